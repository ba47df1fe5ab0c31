#pragma once

#include "core/reports/study_report.h"
#include "ui/base/workspace.h"

#include <QDialog>

class QCheckBox;

namespace beplan::ui {

/// The sections and figures of the report. The choice becomes an edit of the study when the dialog is accepted.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(Workspace& workspace, Document kind, QWidget* parent);

signals:
    /// After the choice has reached the study.
    void exportRequested();

private:
    QWidget* sectionTicks();
    QWidget* figureTicks();
    void present(const ReportChoices& choices);
    void keep();

    Workspace& workspace_;
    Document kind_;
    ReportChoices choices_;
    std::vector<std::pair<QCheckBox*, std::function<bool()>>> ticks_; ///< with what each is to show
    QPushButton* export_;
};

} // namespace beplan::ui
