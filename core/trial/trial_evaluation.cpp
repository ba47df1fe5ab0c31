#include "core/trial/trial_evaluation.h"

#include "core/data/data_reader.h"
#include "core/data/header_words.h"
#include "core/data/vocabulary.h"
#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/planning/sizing.h"
#include "core/study/settings.h"

namespace beplan {
namespace {

/// Says in which of two files a fault lies.
template <class Read>
auto fromStage(const Trial& trial, std::size_t stage, const Read& read) {
    try {
        analysis::ReadOptions options = trial.data[stage].options;
        options.doubts = trial.rules.value().doubts;
        return read(*trial.data[stage].file->workbook(), options);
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

/// A column that is neither a Cmax, an AUC nor a metric of the protocol is judged only if there is nothing else.
bool isBystander(const std::string& metric, const std::vector<std::string>& all, const TrialRules& rules) {
    const auto isKnown = [&rules](const std::string& name) {
        const auto keyOfPlanned = [](const ProtocolMetric& planned) { return analysis::labelKey(planned.name); };
        return metricKindOf(name) ||
               std::ranges::count(rules.protocol.terms.metrics, analysis::labelKey(name), keyOfPlanned) > 0;
    };
    return rules.doubts == analysis::Doubts::Withhold && !isKnown(metric) && !analysis::isExposureMetric(metric) &&
           std::ranges::any_of(all, isKnown);
}

std::vector<MetricInput> inputsOfData(const Trial& trial, const Control& control) {
    const std::vector<std::string> first = metricsOfStage(trial, 0);
    const std::vector<std::string> second =
        trial.data.size() > 1 ? metricsOfStage(trial, 1) : std::vector<std::string>();
    std::vector<MetricInput> inputs;
    std::vector<std::string> leftOut;
    for (const std::string& metric : first) {
        control.checkpoint();
        const MetricUse use = trial.rules.value().useOf(metric);
        if (use == MetricUse::LeftOut || (use == MetricUse::ByName && isBystander(metric, first, *trial.rules))) {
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

TrialRules rulesFor(const Study& study, const Candidate& candidate, LayoutSource layout, const Control& control) {
    checkAssumptions(study);
    designSettings().check(candidate);
    TrialRules rules{.candidate = candidate, .layout = layout};
    Design& design = rules.candidate.design;
    if (layout == LayoutSource::Data)
        design.layout = usualLayout(design, study.regulators, study.drugClass);
    design = settledDesign(study, rules.candidate, control);
    rules.candidate.sizedForPower = false;
    const Protocol protocol = protocolOf(study, design);
    requireProvidedRules(protocol);
    check(protocol);
    rules.protocol = settled(protocol, control);
    return rules;
}

TrialRules rulesForAnyMetrics(const Study& study, const Candidate& candidate, LayoutSource layout) {
    if (const AlphaRule& rule = candidate.design.alphaRule; !rule.isNumber() && !rule.isForWorstCase())
        throw InputError(Field::Alpha, Message::tr("This alpha rests on the planning. Give the protocol's alpha as a "
                                                   "number, or evaluate the trial in its study file."));
    TrialRules rules{.candidate = candidate, .protocol = {termsOf(study, candidate.design)}, .layout = layout};
    rules.protocol.terms.metrics.clear();
    return rules;
}

TrialRules amendedRules(const TrialRules& before, const Study& study, const Candidate& candidate, LayoutSource layout,
                        const Control& control) {
    TrialRules rules = rulesFor(study, candidate, layout, control);
    rules.metricUses = before.metricUses;
    rules.model = before.model;
    rules.model.parallelGroupTerm = true;
    rules.randomisation = before.randomisation;
    return rules;
}

RecordedVerdict TrialAnalysis::verdict() const {
    return {decision(), outcome.n2, programVersion()};
}

TrialAnalysis analyseTrial(const Trial& trial, const Control& control) {
    const TrialRules& rules = trial.rules.value();
    designSettings().check(rules.candidate);
    checkDropout(Field::Dropout, rules.protocol.terms.dropout);
    std::vector<MetricInput> inputs;
    if (trial.data.empty()) {
        for (const MetricSummaries& summaries : trial.summaries)
            inputs.push_back({.name = summaries.metric, .summaries = summaries.stages, .layout = trial.summaryLayout});
    } else {
        inputs = inputsOfData(trial, control);
    }
    TrialAnalysis analysed{analyseStudy(rules, inputs, control), trial.title, trial.frozenOn, trial.amendments};
    if (trial.verdict && (trial.verdict->decision != analysed.decision() || trial.verdict->n2 != analysed.outcome.n2))
        analysed.recorded = trial.verdict;
    return analysed;
}

RandomisationProposal proposedRandomisation(const Trial& trial, int stage, const Control& control) {
    const TrialRules& rules = trial.rules.value();
    RandomisationProposal proposal;
    analysis::RandomisationRequest& request = proposal.request;
    request.layout = rules.design().layout;
    request.stage = stage;
    if (stage == 1) {
        request.subjects = {rules.protocol.enrolled()};
        return proposal;
    }

    int last = 0;
    if (const std::optional<analysis::RandomisationRequest>& first = rules.randomisation.front())
        last = analysis::randomise(*first).assignments.back().subject;
    proposal.sized = false;
    if (trial.hasResults()) {
        const TrialAnalysis analysed = analyseTrial(trial, control);
        const Analysis& run = analysed.parts.front().run;
        request.layout = SecondStage::layoutAfter(run.applied.layout, analysed.replicateStage2);

        request.subjects = {analysed.n2ToEnrol};
        proposal.sized = analysed.n2ToEnrol > 0;
        last = std::max(last, lastSubjectOf(run));
    }
    request.firstSubject = last + 1;
    return proposal;
}

} // namespace beplan
