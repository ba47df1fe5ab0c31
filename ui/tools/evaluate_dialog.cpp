#include "ui/tools/evaluate_dialog.h"

#include "core/document/text.h"
#include "core/reports/analysis_report.h"
#include "core/results/description.h"
#include "ui/tools/data_slot.h"
#include "ui/tools/evaluate_results.h"
#include "ui/tools/evaluate_stage_inputs.h"

#include <QBoxLayout>
#include <QPushButton>

namespace beplan::ui {

EvaluateDialog::EvaluateDialog(Workspace& shared, QWidget* parent)
    : ToolDialog(shared, tr("Evaluate data"), tr("The decision of a real study, one metric at a time."), parent),
      study_(shared.document.study()) {
    if (study_.regulators.empty())
        study_.regulators = {noRegulator()};
    addDesignRows();
    addInputRows();
    addOptionRows();
    addResults();
    setTabOrder(sequenceByStage_, findChild<QPushButton*>("compute"));
    design_->setFocus();
    designChanged();
}

void EvaluateDialog::addResults() {
    tabs_ = new EvaluationTabs;
    receipt_ = plainLabel();
    receipt_->setObjectName("receipt");
    receipt_->hide();
    results->addWidget(tabs_, 1);
    results->addWidget(receipt_);
    const auto addButton = [this](const char* name, const QString& text, const QString& help,
                                  const std::function<void()>& action) {
        QPushButton* button = addResultButton(text, help, action);
        button->setObjectName(name);
        button->setAccessibleName(text);
    };
    addButton("useCv", tr("Use this CV"), tr("Put the observed CV into the planning form; Undo takes it back"),
              [this] { useObservedCv(); });
    addButton("addToReport", tr("Add to the report"), tr("Append this result to the study's report"), [this] {
        emit addToReport(reportBuilder());
        receipt_->setText(tr("This result has been added to the study's report."));
        receipt_->show();
    });
    addButton("exportResult", tr("Export the result…"), tr("Save this result as a PDF, Word or HTML document"),
              [this] { saveReportAs(this, workspace.jobs, tr("evaluation"), reportBuilder()); });
}

void EvaluateDialog::openFile(const QString& path) {
    input_->setCurrentIndex(0);
    slots_[1]->clear();
    slots_[0]->openFile(path);
}

void EvaluateDialog::designChanged() {
    if (const std::optional<Plan> rule = twoStagePlan())
        groups_->setCurrentIndex(rule->layout.parallel() ? 1 : 0);
    optionChanged();
}

void EvaluateDialog::dataChanged() {
    if (const analysis::SubjectData* read = slots_[0]->subjects(); read != nullptr && read->metric != metricRead_) {
        metricRead_ = read->metric;
        if (const std::optional<std::size_t> metric = metricFor(study_, metricRead_))
            metric_->setCurrentIndex(static_cast<int>(*metric));
        slots_[1]->followMetric(metricRead_);
    }
    optionChanged();
}

void EvaluateDialog::optionChanged() {
    showRows();
    inputEdited();
    if (!fromSummaries() || std::ranges::all_of(stages_, &StageInputs::isFilled)) {
        compute();
        return;
    }
    // A form that is half filled in draws no complaints until Compute is pressed.
    form->clearComplaints();
    showFailure({});
    showInstructions();
}

void EvaluateDialog::showInstructions() {
    setConclusion({});
    receipt_->hide();
    // Unlike an outdated result, instructions are not greyed.
    tabs_->parentWidget()->setEnabled(true);
    if (fromSummaries()) {
        tabs_->setBlocks({Paragraph{tr("Enter the size, the point estimate and the CV of stage 1, and press Compute "
                                       "for the interim decision. Add stage 2 for the final one.")}});
        return;
    }
    const QStringList headers{u"Subject"_qs, u"Sequence"_qs, u"Period"_qs, u"Treatment"_qs, u"Cmax"_qs};
    Table example{tr("For example"), headers};
    for (const QString& line : {u"1 TR 1 T 953"_qs, u"1 TR 2 R 894"_qs, u"2 RT 1 R 1600"_qs, u"2 RT 2 T 1471"_qs}) {
        std::vector<Cell>& row = example.rows.emplace_back();
        for (const QString& word : line.split(u' '))
            row.push_back({word});
    }
    tabs_->setBlocks({Paragraph{tr("Open a CSV, XLSX or SAS transport file, or paste cells from a spreadsheet. The "
                                   "data need a header, and a row for each subject and period.")},
                      example});
}

EvaluateDialog::Evaluation EvaluateDialog::evaluationOfSummaries() {
    if (!twoStagePlan())
        throw InputError(Field::Method, Message::tr("Summary statistics serve two-stage designs only. Choose one of "
                                                    "those, or evaluate the subject data."));
    std::vector<analysis::ReportedStage> stages;
    const std::size_t count = secondStage_->isChecked() ? 2 : 1;
    for (std::size_t index = 0; index < count; ++index) {
        const std::optional<analysis::ReportedStage> stage = stages_[index]->read();
        if (!stage)
            return {};
        stages.push_back(*stage);
    }
    return [stages, layout = parallel() ? Layout::parallelGroups() : Layout{}](Design& design) {
        design.layout = layout;
        return MetricInput{.summaries = stages};
    };
}

EvaluateDialog::Evaluation EvaluateDialog::evaluationOfSubjects() {
    if (!slots_[0]->loaded()) {
        showInstructions();
        return {};
    }
    std::vector<LoadedData> loaded;
    for (const DataSlot* slot : slots_) {
        const std::optional<LoadedData>& content = slot->loaded();
        if (content && !content->preview.problems.empty()) {
            const QString problem = Text::of(content->preview.problems.front().message());
            const QString text = content->hasQuestion() ? tr("%1 Answer under “Columns…”.").arg(problem) : problem;
            showFailure({slot == slots_[1] ? tr("Stage 2: %1").arg(text) : text});
            showInstructions();
            return {};
        }
        if (content)
            loaded.push_back(*content);
    }
    return [loaded](Design& /*design*/) {
        std::vector<DataSource> sources;
        sources.reserve(loaded.size());
        for (const LoadedData& content : loaded)
            sources.push_back({content.name, *content.subjects});
        return MetricInput{.sources = std::move(sources)};
    };
}

void EvaluateDialog::start() {
    workspace.jobs.cancel(this);
    receipt_->hide();
    const Evaluation evaluation = fromSummaries() ? evaluationOfSummaries() : evaluationOfSubjects();
    if (!evaluation)
        return;
    const bool random = !model_->isHidden() && model_->currentIndex() == 1;
    const analysis::ModelOptions model{random ? std::optional(IntervalModel::RandomSubjects) : std::nullopt,
                                       sequenceByStage_->isChecked(), chosenTest()};
    const double dropout = dropout_->isHidden() ? 0 : dropout_->value(Field::Dropout).value_or(0);
    const auto* design = std::get_if<std::size_t>(&choice());
    const Focus focus{design != nullptr ? *design : 0, static_cast<std::size_t>(metric_->currentIndex()),
                      static_cast<std::size_t>(regulator_->currentIndex())};
    struct Evaluated {
        std::shared_ptr<const StudyAnalysis> analysis;
        std::vector<ReportBlock> blocks;
    };
    run(
        [evaluation, model, dropout, focus, study = study_, chosen = choice()](const JobContext& job) {
            const auto* method = std::get_if<Method>(&chosen);
            AnalysisRequest request{study.designs.empty() ? Candidate() : study.designs.at(focus.design), true, model,
                                    dropout};
            if (method != nullptr) {
                request.design = {.plan = designForMethod(method->id), .origin = method->id};
                request.checksLayout = request.design.plan.staging.has_value();
            }
            Study judged = study;
            judged.regulators = {study.regulators.at(focus.regulator)};
            MetricInput input = evaluation(request.design.plan);
            input.kind = study.metrics.at(focus.metric).kind;
            if (input.sources.empty())
                input.name = study.metrics[focus.metric].name();
            const auto result =
                std::make_shared<const StudyAnalysis>(analyseStudy(judged, request, {input}, job.control));
            std::vector<ReportBlock> blocks = analysisBlocks(*result);
            blocks.erase(blocks.begin(), blocks.begin() + 2);
            return Evaluated{result, blocks};
        },
        [this](Evaluated result) {
            analysis_ = std::move(result.analysis);
            // The decision stands above the tabs, so that it shows with the figures too.
            setConclusion(studyConclusion(*analysis_));
            tabs_->setBlocks(result.blocks);
        });
}

void EvaluateDialog::useObservedCv() {
    Scenario taken;
    workspace.document.edit(tr("Use the observed CV"), [this, &taken](Study& study) {
        Scenario& scenario = study.metrics.at(metric_->currentIndex()).scenario;
        taken = scenario = analysis_->parts.front().run.withObservedCv(scenario);
    });
    receipt_->setText(tr("The planning form now assumes %1.").arg(cvPhrase(taken)));
    receipt_->show();
}

ReportBuilder EvaluateDialog::reportBuilder() const {
    return [result = analysis_, title = workspace.document.study().title](const Control&) {
        return analysisReport(*result, title);
    };
}

} // namespace beplan::ui
