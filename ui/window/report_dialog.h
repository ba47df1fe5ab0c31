#pragma once

#include "ui/base/study_document.h"

#include <QDialog>

class QCheckBox;

namespace beplan::ui {

/// The sections and figures of the report. The choice becomes an edit of the study when the dialog is accepted.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(StudyDocument& document, QWidget* parent);

signals:
    /// After the choice has reached the study.
    void exportRequested();

private:
    QWidget* sectionTicks();
    QWidget* figureTicks();
    void present(const ReportChoices& choices);
    void keep();

    StudyDocument& document_;
    ReportChoices choices_;
    std::vector<std::pair<QCheckBox*, std::function<bool()>>> ticks_; ///< with what each is to show
    QPushButton* export_;
};

} // namespace beplan::ui
