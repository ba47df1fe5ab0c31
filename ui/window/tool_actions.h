#pragma once

#include "ui/base/report_saving.h"
#include "ui/base/workspace.h"

class QMenu;

namespace beplan::ui {

/// Opens the tools, and the exports of the whole study. Those that work on the study wait until it is valid.
class ToolActions : public QObject {
    Q_OBJECT

public:
    ToolActions(Workspace& workspace, QWidget* window);

    void fillToolsMenu(QMenu* menu);
    void suggestDesigns();
    void editEvidence();
    void adjustAlpha(std::size_t design);
    void validateInstallation();
    /// Asks what it is to hold, and then where it is to go.
    void exportReport(const QString& suggestedName);
    void exportFigures(const QString& studyName);
    void exportSummary(const QString& suggestedName);
    void exportSlides(const Study& study, const QString& suggestedName);
    /// Enables the action only while the results are those of a valid study.
    void enableWithResults(QAction* action);

private:
    template <class Dialog>
    Dialog* openTool() {
        auto* dialog = new Dialog(workspace_, window_);
        dialog->open();
        return dialog;
    }

    void writeReportOf(const Study& study, const QString& suggestedName);

    Workspace& workspace_;
    QWidget* window_;
};

} // namespace beplan::ui
