#include "ui/window/tool_actions.h"

#include "core/reports/study_report.h"
#include "core/reports/talk.h"
#include "ui/tools/adjust_alpha_dialog.h"
#include "ui/tools/check_dialogs.h"
#include "ui/tools/evidence_dialog.h"
#include "ui/tools/first_stage_dialog.h"
#include "ui/tools/optimise_dialog.h"
#include "ui/tools/randomisation_dialog.h"
#include "ui/tools/suggest_dialog.h"
#include "ui/views/report_dialog.h"
#include "ui/window/figure_batch_dialog.h"

#include <QMenu>

namespace beplan::ui {

ToolActions::ToolActions(Workspace& workspace, QWidget* window)
    : QObject(window), workspace_(workspace), window_(window) {}

void ToolActions::enableWithResults(QAction* action) {
    const auto follow = [this, action] { action->setEnabled(workspace_.results.isCurrent()); };
    connect(&workspace_.results, &LiveResults::stateChanged, action, follow);
    follow();
}

void ToolActions::fillToolsMenu(QMenu* menu) {
    const auto add = [this, menu](const char* name, const QString& text, const QString& help, auto action) {
        QAction* added = menu->addAction(text, this, action);
        added->setObjectName(name);
        added->setStatusTip(help);
        return added;
    };
    // These need the assumptions only, and are the cure for a design that does not fit them.
    add("suggest", tr("&Suggest designs…"), tr("List the designs that suit a range of CVs"),
        &ToolActions::suggestDesigns);
    add("evidence", tr("Ear&lier studies…"), tr("Take the CVs and ratios from a pilot or from papers"),
        &ToolActions::editEvidence);
    for (QAction* action :
         {add("adjust", tr("&Adjust alpha…"),
              tr("Find the largest alpha that keeps the type I error at the nominal level"),
              [this] { openTool<AdjustAlphaDialog>(); }),
          add("chooseN1", tr("Choose &n1…"), tr("Compare the sizes of the first stage"),
              [this] { openTool<FirstStageDialog>(); }),
          add("optimise", tr("&Optimise design…"), tr("Find the best two-stage design for a range of CVs"),
              [this] { openTool<OptimiseDialog>(); }),

          add("simulate", tr("Check by s&imulation…"), tr("Put simulated results beside the exact ones"),
              [this] { openTool<SimulationCheckDialog>(); })})
        enableWithResults(action);
    menu->addSeparator();
    add("randomise", tr("&Randomisation list…"), tr("Assign the subjects to the sequences"),
        [this] { RandomisationDialog::openFor(workspace_, window_, 1); });
    add("evaluate", tr("&Evaluate data"), tr("Evaluate a real study, from summary statistics or subject data"), [this] {
        Display display = workspace_.document.display();
        display.view = View::Evaluation;
        workspace_.document.setDisplay(display);
    });
}

void ToolActions::editEvidence() {
    openTool<EvidenceDialog>();
}

void ToolActions::suggestDesigns() {
    openTool<SuggestDialog>();
}

void ToolActions::adjustAlpha(std::size_t design) {
    if (!workspace_.results.isCurrent())
        return;
    Display display = workspace_.document.display();
    display.design = design;
    workspace_.document.setDisplay(display);
    openTool<AdjustAlphaDialog>();
}

void ToolActions::validateInstallation() {
    openTool<ValidationDialog>();
}

void ToolActions::exportReport(const QString& suggestedName) {
    auto* dialog = new ReportDialog(workspace_, Document::Report, window_);
    connect(dialog, &ReportDialog::exportRequested, this,
            [this, suggestedName] { writeReportOf(workspace_.document.study(), suggestedName); });
    dialog->open();
}

void ToolActions::exportSummary(const QString& suggestedName) {
    Study study = workspace_.document.study();
    study.report = ReportChoices::summaryOnly();
    writeReportOf(study, tr("%1 summary").arg(suggestedName));
}

void ToolActions::writeReportOf(const Study& study, const QString& suggestedName) {
    saveReportAs(window_, workspace_.jobs, suggestedName,
                 [study, trial = workspace_.document.trial()](const Control& control) {
                     return studyReport(study, trial, control);
                 });
}

void ToolActions::exportSlides(const Study& study, const QString& suggestedName) {
    saveSlidesAs(window_, workspace_.jobs, tr("%1 slides").arg(suggestedName),
                 [study, design = workspace_.document.display().design](const Control& control) {
                     return talkOf(study, design, control);
                 });
}

void ToolActions::exportFigures(const QString& studyName) {
    auto* dialog = new FigureBatchDialog(workspace_, studyName, window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

} // namespace beplan::ui
