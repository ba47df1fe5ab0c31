#include "ui/tools/check_dialogs.h"

#include "core/planning/cross_checks.h"
#include "core/validation/validation_report.h"
#include "ui/base/report_saving.h"
#include "ui/charts/table_view.h"

#include <QDate>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace beplan::ui {

SimulationCheckDialog::SimulationCheckDialog(Workspace& shared, QWidget* parent)
    : ToolDialog(shared, tr("Check by simulation"),
                 tr("Simulates every design of the study, and puts the result beside the exact one. Differences of up "
                    "to about three standard errors are chance."),
                 parent),
      runs_(addNumber({tr("Simulated studies"), tr("How many studies are simulated for each number."), {Field::Runs}},
                      Unit::Whole, static_cast<double>(shared.document.study().engine.runs))),
      seed_(addNumber(
          {tr("Seed"), tr("The same seed gives the same simulated results on every computer."), {Field::Engine}},
          Unit::Whole, static_cast<double>(shared.document.study().engine.seed))),
      table_(new TableView) {
    runs_->setObjectName("runs");
    table_->setAccessibleName(tr("Check by simulation"));
    results->addWidget(table_, 1);
    compute();
}

void SimulationCheckDialog::start() {
    EngineSettings settings = workspace.document.study().engine;
    settings.runs = static_cast<std::int64_t>(runs_->value(Field::Runs).value());
    settings.seed = static_cast<std::uint64_t>(std::abs(seed_->value(Field::Engine).value()));
    run([study = workspace.results.result(),
         settings](const JobContext& job) { return checkBySimulation(*study, settings, job.control); },
        [this](SimulationCheck found) {
            setConclusion(found.conclusion);
            table_->setTable(std::move(found.table));
        });
}

ValidationDialog::ValidationDialog(Workspace& shared, QWidget* parent)
    : ToolDialog(shared, tr("Validate this installation"),
                 tr("Recomputes the published tables and worked examples of five papers on this computer, and compares "
                    "the exact engine with "
                    "simulation. Save the dated report for your qualification records."),
                 parent),
      table_(new TableView) {
    table_->setAccessibleName(tr("Validation"));
    results->addWidget(table_, 1);
    addResultButton(tr("Save the report…"), tr("Save every row as PDF, DOCX or HTML"), [this] {
        saveReportAs(this, workspace.jobs, u"beplan-validation-"_s + QDate::currentDate().toString(Qt::ISODate),
                     [checks = checks_](const Control&) { return validationReport(checks); });
    });
    compute();
}

void ValidationDialog::start() {
    run([](const JobContext& job) { return validation::runValidation(job.control); },
        [this](std::vector<validation::Check> checks) {
            checks_ = std::move(checks);
            setConclusion(validationSummary(checks_));
            table_->setTable(validationTable(checks_));
        });
}

} // namespace beplan::ui
