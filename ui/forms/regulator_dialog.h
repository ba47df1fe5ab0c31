#pragma once

#include "ui/forms/bound_form.h"

#include <QDialog>

class QPushButton;

namespace beplan::ui {

/// The records of the study's regulators with their sources. The user's own can be edited, saved and opened.
class RegulatorDialog : public QDialog {
    Q_OBJECT

public:
    explicit RegulatorDialog(StudyDocument& document, QWidget* parent = nullptr);

    /// Adds the regulator in this file to the study, or says what is wrong with it.
    void openFile(const QString& path);
    void saveFile(const QString& path);

private:
    QWidget* addButtons();
    void add(const Regulator& regulator);
    void load(const void* source);
    [[nodiscard]] const Regulator* shown() const;

    StudyDocument& document_;
    ChoiceBox* choice_;
    QLabel* provenance_;
    NoticeLabel* problem_;
    std::vector<BoundForm*> forms_;
    std::vector<QPushButton*> needShown_;
    std::string id_; ///< of the regulator that is shown
};

} // namespace beplan::ui
