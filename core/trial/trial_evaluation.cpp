#include "core/trial/trial_evaluation.h"

#include "core/data/data_reader.h"
#include "core/data/vocabulary.h"
#include "core/document/text.h"
#include "core/study/settings.h"

namespace beplan {
namespace {

/// Says in which of two files a fault lies.
template <class Read>
auto fromStage(const Trial& trial, std::size_t stage, const Read& read) {
    try {
        return read(*trial.data[stage].file->workbook(), trial.data[stage].options);
    } catch (const InputError& error) {
        if (trial.data.size() == 1)
            throw;
        throw InputError(
            error.field(),
            Message::tr("Stage %1: %2").with(static_cast<int>(stage) + 1, Text::of(error.message()).toStdString()));
    }
}

std::vector<std::string> metricsOfStage(const Trial& trial, std::size_t stage) {
    if (const std::optional<std::string>& chosen = trial.data[stage].options.metric)
        return {*chosen};
    return fromStage(trial, stage, analysis::listMetrics);
}

DataSource sourceOfStage(const Trial& trial, std::size_t stage, const std::string& metric) {
    analysis::SubjectData data =
        fromStage(trial, stage, [&metric](const analysis::Workbook& workbook, analysis::ReadOptions options) {
            options.metric = metric;
            return analysis::readSubjectData(workbook, options);
        });
    return {trial.data[stage].file->name(), std::move(data), trial.data[stage].file->checksum()};
}

/// What stage 2 calls a metric of stage 1: the same, or else what can only be it. The evaluation warns of the latter.
std::optional<std::string> counterpartOf(const std::string& metric, const std::vector<std::string>& first,
                                         const std::vector<std::string>& second) {
    if (const auto same = std::ranges::find(second, analysis::labelKey(metric), analysis::labelKey);
        same != second.end())
        return *same;
    const std::optional<MetricKind> kind = metricKindOf(metric);
    if (std::ranges::count(first, kind, metricKindOf) == 1 && std::ranges::count(second, kind, metricKindOf) == 1)
        return *std::ranges::find(second, kind, metricKindOf);
    if (first.size() == 1 && second.size() == 1 && !(kind && metricKindOf(second.front())))
        return second.front();
    return std::nullopt;
}

std::vector<MetricInput> inputsOfData(const Trial& trial, const Control& control) {
    const std::vector<std::string> first = metricsOfStage(trial, 0);
    const std::vector<std::string> second =
        trial.data.size() > 1 ? metricsOfStage(trial, 1) : std::vector<std::string>();
    std::vector<MetricInput> inputs;
    std::vector<std::string> leftOut;
    for (const std::string& metric : first) {
        control.checkpoint();
        const MetricUse use = trial.useOf(metric);
        if (use == MetricUse::LeftOut) {
            leftOut.push_back(metric);
            continue;
        }
        MetricInput& input = inputs.emplace_back();
        if (use != MetricUse::ByName)
            input.kind = use == MetricUse::Cmax ? MetricKind::Cmax : MetricKind::Auc;
        input.sources.push_back(sourceOfStage(trial, 0, metric));
        if (const std::optional<std::string> later = counterpartOf(metric, first, second))
            input.sources.push_back(sourceOfStage(trial, 1, *later));
    }
    if (inputs.empty())
        return inputs;
    if (!second.empty() && std::ranges::all_of(inputs, [](const MetricInput& one) { return one.sources.size() == 1; }))
        throw InputError(Field::DataMetric,
                         Message::tr("Stage 1 has the metrics %1, but stage 2 has %2. Give them the same headers.")
                             .with(analysis::listed(first), analysis::listed(second)));
    if (!leftOut.empty())
        inputs.front().sources.front().data.notes.push_back(
            Message::tr("These metrics were left out of the evaluation: %1.").with(analysis::listed(leftOut)));
    return inputs;
}

/// The highest number among the subjects' codes, or their count if that is higher.
int lastSubjectOf(const Analysis& run) {
    if (run.sources.empty())
        return run.stages.front().n.total;
    int count = 0;
    int highest = 0;
    for (const analysis::Subject& subject : run.sources.front().data.subjects)
        if (subject.stage == 0) {
            ++count;
            highest = std::max(highest, std::min(QString::fromStdString(subject.id).toInt(), 100'000'000));
        }
    return std::max(count, highest);
}

} // namespace

std::vector<std::string> metricsOfData(const Trial& trial) {
    return trial.data.empty() ? std::vector<std::string>() : metricsOfStage(trial, 0);
}

StudyAnalysis analyseTrial(const Study& study, const Trial& trial, const Control& control) {
    const Candidate& design = trial.design.value();
    checkAssumptions(study);
    designSettings().check(design);
    std::vector<MetricInput> inputs;
    if (trial.data.empty()) {
        for (const MetricSummaries& summaries : trial.summaries)
            inputs.push_back({.name = summaries.metric, .summaries = summaries.stages});
    } else {
        inputs = inputsOfData(trial, control);
    }
    const bool checksLayout = trial.followsPlan || design.plan.staging || trial.data.empty();
    return analyseStudy(study, {design, checksLayout, trial.model, study.dropout}, inputs, control);
}

RandomisationProposal proposedRandomisation(Study study, const Trial& trial, const Candidate& design, int stage,
                                            const Control& control) {
    RandomisationProposal proposal;
    analysis::RandomisationRequest& request = proposal.request;
    request.layout = design.plan.layout;
    request.stage = stage;
    if (stage == 1) {
        study.designs = {design};
        request.subjects = {evaluate(study, control).designs.front().enrol};
        return proposal;
    }
    int last = 0;
    if (const std::optional<analysis::RandomisationRequest>& first = trial.randomisation.front())
        last = analysis::randomise(*first).assignments.back().subject;
    proposal.sized = false;
    if (trial.hasResults()) {
        const StudyAnalysis analysed = analyseTrial(study, trial, control);
        const Analysis& run = analysed.parts.front().run;
        const bool replicate = std::ranges::any_of(analysed.parts, [](const PartAnalysis& part) {
            return part.run.twoStage() != nullptr && part.run.twoStage()->interim.replicate;
        });
        request.layout = replicate ? replicateStageLayout() : run.applied.layout;
        request.subjects = {analysed.n2ToEnrol};
        proposal.sized = analysed.n2ToEnrol > 0;
        last = std::max(last, lastSubjectOf(run));
    }
    request.firstSubject = last + 1;
    return proposal;
}

} // namespace beplan
