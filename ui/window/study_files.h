#pragma once

#include "ui/base/study_document.h"

class QMenu;
class QWidget;

namespace beplan::ui {

/// New, Open and Save, with the questions that keep work from being lost.
class StudyFiles : public QObject {
    Q_OBJECT

public:
    StudyFiles(StudyDocument& document, QWidget* window);

    void createNew();
    void chooseAndOpen();
    void open(const QString& path);
    void openExample(const SavedStudy& example);
    /// False if the study was not saved.
    bool save();
    bool saveAs();
    /// Offers to save a modified study; false if the user would rather keep working on it.
    bool mayDiscard();

    /// Makes the menus fill themselves when they open.
    void attachRecentMenu(QMenu* menu);
    void attachExamplesMenu(QMenu* menu);

    /// The file's name without its suffix, or a word for a study that has no file.
    [[nodiscard]] QString baseName() const;

private:
    enum class Resolution { Reload, KeepBoth, Overwrite, Later };

    /// Asks about a change on disk when the user returns to the window, once for each change.
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool saveTo(const QString& path);
    bool write(const QString& path);
    Resolution askAboutChange(const QString& copy);
    /// True if the study of this window is then on disk.
    bool resolveChange();

    StudyDocument& document_;
    QWidget* window_;
    std::optional<QByteArray> askedAbout_;
};

} // namespace beplan::ui
