#pragma once

#include "ui/base/report_saving.h"
#include "ui/base/workspace.h"

class QMenu;

namespace beplan::ui {

class EvaluateDialog;

/// Opens the tools, and the exports of the whole study. Those that work on the study wait until it is valid.
class ToolActions : public QObject {
    Q_OBJECT

public:
    ToolActions(Workspace& workspace, QWidget* window);

    void fillToolsMenu(QMenu* menu);
    void adjustAlpha(std::size_t design);
    EvaluateDialog* evaluateData();
    void validateInstallation();
    void exportReport(const QString& suggestedName);
    void exportFigures(const QString& studyName);
    /// Enables the action only while the results are those of a valid study.
    void enableWithResults(QAction* action);

private:
    template <class Dialog>
    Dialog* openTool() {
        auto* dialog = new Dialog(workspace_, window_);
        dialog->open();
        return dialog;
    }

    Workspace& workspace_;
    QWidget* window_;
    std::vector<ReportBuilder> appendices_; ///< evaluations of real data, for the report
};

} // namespace beplan::ui
