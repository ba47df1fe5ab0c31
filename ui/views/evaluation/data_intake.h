#pragma once

#include "ui/base/workspace.h"

#include <QDialog>
#include <QPointer>

namespace beplan::ui {

/// Brings files and pasted cells into the study, and asks what the reader cannot tell. Stages count from 0.
class DataIntake : public QObject {
    Q_OBJECT

public:
    DataIntake(Workspace& workspace, QWidget* parent);

    void chooseFile(std::size_t stage);
    void openFile(const QString& path, std::size_t stage);
    void paste(std::size_t stage);
    /// Opens the columns, filters and exclusions of data that the study holds.
    void review(std::size_t stage);
    /// Writes the file as it came.
    void saveCopy(std::size_t stage);
    void remove(std::size_t stage);

signals:
    /// Empty when another attempt begins.
    void problemChanged(const QString& text);

private:
    using Source = std::function<std::shared_ptr<const DataFile>()>;

    void read(std::size_t stage, Source source);
    void ask(std::size_t stage, const StageData& data, const QString& description);
    void store(std::size_t stage, const StageData& data, const QString& description);
    void abandon();

    Workspace& workspace_;
    QWidget* parent_;
    QPointer<QDialog> question_;
};

/// The file's name, or "Pasted cells".
QString shownNameOf(const DataFile& file);

} // namespace beplan::ui
