#pragma once

#include "ui/base/report_saving.h"
#include "ui/base/tool_dialog.h"

namespace beplan::ui {

/// The tool "Evaluate data": the decision of a real study, from summary statistics or from subject data.
class EvaluateDialog : public ToolDialog {
    Q_OBJECT

public:
    EvaluateDialog(Workspace& shared, QWidget* parent);

    /// Evaluates this file, in place of any data that were loaded before.
    void openFile(const QString& path);

signals:
    /// The builder holds the results by value. Its blocks start with a heading of level 1.
    void addToReport(beplan::ui::ReportBuilder builder);

private:
    void start() override;
};

} // namespace beplan::ui
