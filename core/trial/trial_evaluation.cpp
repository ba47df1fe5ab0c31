#include "core/trial/trial_evaluation.h"

#include "core/data/data_reader.h"
#include "core/data/header_words.h"
#include "core/data/metric_names.h"
#include "core/data/stage_joining.h"
#include "core/data/vocabulary.h"
#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/planning/sizing.h"
#include "core/study/settings.h"
#include "core/trial/candidate_choice.h"
#include "core/trial/products.h"
#include "core/trial/profile_findings.h"

namespace beplan {
namespace {

/// The trial's files, each read once.
class TrialData {
public:
    TrialData(const Trial& trial, const MetricSelection& selection) : trial_(trial) {
        for (std::size_t stage = 0; stage < trial.data.size(); ++stage) {
            analysis::ReadOptions options = trial.data[stage].options;
            options.expected = expectationOf(trial.rules.value());

            stages_.push_back(inStage(stage, [&] {
                return analysis::Dataset(*trial.data[stage].file->workbook(), options,
                                         profileRequestOf(*trial.rules, selection));
            }));
        }
    }

    [[nodiscard]] const std::vector<analysis::Dataset>& stages() const { return stages_; }

    /// Says in which of two files a fault lies.
    template <class Read>
    [[nodiscard]] std::invoke_result_t<Read> inStage(std::size_t stage, const Read& read) const {
        try {
            return read();
        } catch (const InputError& error) {
            if (trial_.data.size() == 1)
                throw;
            throw InputError(
                error.field(),
                Message::tr("Stage %1: %2").with(static_cast<int>(stage) + 1, Text::of(error.message()).toStdString()));
        }
    }

    /// One for each stage that has the metric.
    [[nodiscard]] std::vector<DataSource> sourcesOf(const ChosenMetric& metric, int product) const;

private:
    const Trial& trial_;
    std::vector<analysis::Dataset> stages_;
};

/// What stage 2 calls a metric of stage 1: the same, or else what can only be it. The evaluation warns of the latter.
std::optional<std::string> counterpartOf(const std::string& metric, const std::vector<std::string>& first,
                                         const std::vector<std::string>& second) {
    if (const auto same = std::ranges::find(second, analysis::labelKey(metric), analysis::labelKey);
        same != second.end())
        return *same;
    const auto metricKindOf = [](const std::string& name) { return analysis::metricKindOf(name); };
    const std::optional<MetricKind> kind = metricKindOf(metric);
    if (std::ranges::count(first, kind, metricKindOf) == 1 && std::ranges::count(second, kind, metricKindOf) == 1)
        return *std::ranges::find(second, kind, metricKindOf);
    if (first.size() == 1 && second.size() == 1 && !(kind && metricKindOf(second.front())))
        return second.front();
    return std::nullopt;
}

std::vector<DataSource> TrialData::sourcesOf(const ChosenMetric& metric, int product) const {
    std::vector<DataSource> sources;
    for (std::size_t stage = 0; stage < stages_.size(); ++stage)
        inStage(stage, [&] {
            const std::optional<std::string>& chosen = trial_.data[stage].options.metric;
            std::optional<std::string> name =
                stage == 0 ? metric.name
                           : counterpartOf(metric.name, stages_.front().metrics(),
                                           chosen ? std::vector{*chosen} : stages_.back().metrics());
            if (!name && metric.asked)
                name = stages_[stage].metricNamed(chosen ? chosen : metric.asked);
            const DataFile& file = *trial_.data[stage].file;
            if (name)
                sources.push_back({file.name(),
                                   stages_[stage].read(*name,
                                                       metric.isJudged() ? analysis::MetricRole::Judged
                                                                         : analysis::MetricRole::Described,
                                                       product),
                                   file.checksum()});
        });
    return sources;
}

std::vector<MetricInput> inputsOf(const TrialData& data, const std::vector<ChosenMetric>& metrics, int product,
                                  const Control& control) {
    std::vector<MetricInput> inputs;
    std::vector<std::string> leftOut;
    for (const ChosenMetric& metric : metrics) {
        control.checkpoint();
        if (metric.isJudged())
            inputs.push_back({.kind = metric.stated,
                              .sources = data.sourcesOf(metric, product),
                              .suggested = metric.suggested,
                              .own = metric.own,
                              .onlyWhereAsked = metric.role == ChosenMetric::Role::JudgedWhereAsked});
        else if (metric.role == ChosenMetric::Role::LeftOut)
            leftOut.push_back(metric.name);
    }
    if (inputs.empty())
        return inputs;
    if (data.stages().size() > 1 &&
        std::ranges::all_of(inputs, [](const MetricInput& one) { return one.sources.size() == 1; }))
        throw InputError(Field::DataMetric,
                         Message::tr("Stage 1 has the metrics %1, but stage 2 has %2. Give them the same headers.")
                             .with(analysis::listed(data.stages().front().metrics()),
                                   analysis::listed(data.stages().back().metrics())));
    if (!leftOut.empty())
        inputs.front().sources.front().data.notes.push_back(
            Message::tr("These metrics were left out of the evaluation: %1.").with(analysis::listed(leftOut)));
    return inputs;
}

CandidateChoice choiceIn(const TrialData& data, const std::vector<ChosenMetric>& metrics, const TrialRules& rules) {
    std::array<std::vector<analysis::SubjectData>, 2> candidates;
    for (const ChosenMetric& metric : metrics)
        for (int product = 0; product < 2 && metric.role == ChosenMetric::Role::Judged; ++product)
            candidates.at(product).push_back(data.inStage(
                0, [&] { return data.stages().front().read(metric.name, analysis::MetricRole::Judged, product); }));
    return chooseCandidate(std::move(candidates), rules);
}

/// What cannot be read stands in nobody's way, unless it was asked for by name.
DescribedMetric describedFrom(const TrialData& data, const ChosenMetric& metric, int product, const TrialRules& rules) {
    const QString name = QString::fromStdString(metric.name);
    try {
        const std::vector<DataSource> sources = data.sourcesOf(metric, product);
        analysis::SubjectData all =
            sources.size() > 1 ? analysis::joinStages(sources.front().data, sources.back().data) : sources.front().data;
        if (rules.protocol.terms.prespecified.correction == Correction::Decides && metric.suggested)
            all.subjects = analysis::corrected(std::move(all.subjects));
        return describeMetric(nameForProduct(name, sources.front().data.product), all, modelOptionsOf(rules));
    } catch (const InputError& error) {
        if (metric.asked)
            throw;
        return {.name = name, .problem = error.message()};
    }
}

void checkRules(const TrialRules& rules) {
    designSettings().check(rules.candidate);
    checkDropout(Field::Dropout, rules.protocol.terms.dropout);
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
    if (trial.data.empty())
        return {};
    const std::optional<std::string>& chosen = trial.data.front().options.metric;
    return chosen ? std::vector{*chosen} : TrialData(trial, {}).stages().front().metrics();
}

analysis::Expectation expectationOf(const TrialRules& rules) {
    const Design& design = rules.design();
    const Prespecified& terms = rules.protocol.terms.prespecified;
    const bool planned = rules.layout == LayoutSource::Planned;
    return {.doubts = rules.doubts,
            .dosing = terms.profiles.dosing,
            .layout = planned ? std::optional(design.layout) : std::nullopt,
            .comparison = rules.model.comparison,
            .covariates = !planned || design.layout.parallel() ? terms.covariates : std::vector<std::string>(),
            .products = productsOf(design),
            .oneGoesOn = design.selects(),
            .common = design.rule.hasReferences() ? analysis::Treatment::Test : analysis::Treatment::Reference};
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
    if (!design.staging && design.layout.hasFurtherTreatments())
        rules.model.comparison = design.comparison;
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
    const Comparison comparison = std::exchange(rules.model, before.model).comparison;
    rules.model.comparison = comparison;
    rules.model.parallelGroupTerm = true;
    rules.randomisation = before.randomisation;
    return rules;
}

RecordedVerdict TrialAnalysis::verdict() const {
    return {decision(), outcome.n2, programVersion()};
}

TrialAnalysis analyseSelection(const Trial& trial, MetricSelection selection, const Control& control) {
    const TrialRules& rules = trial.rules.value();
    checkRules(rules);
    if (const std::optional<std::string>& chosen = trial.data.front().options.metric)
        selection.named = {chosen};
    const TrialData data(trial, selection);
    const std::vector<ChosenMetric> metrics =
        data.inStage(0, [&] { return chooseMetrics(data.stages().front(), rules, selection); });
    std::vector<StudyAnalysis> comparisons;
    std::vector<DescribedMetric> described;
    const std::optional<CandidateChoice> choice =
        rules.design().selects() ? std::optional(choiceIn(data, metrics, rules)) : std::nullopt;
    const int first = choice ? choice->product : 0;
    for (int product = first; product < first + rules.design().rule.tests; ++product) {
        const std::vector<MetricInput> inputs = inputsOf(data, metrics, product, control);
        if (!inputs.empty())
            comparisons.push_back(analyseStudy(rules, inputs, control));
        if (choice && !inputs.empty())
            addChoice(comparisons.back(), *choice);
        for (const ChosenMetric& metric : metrics) {
            control.checkpoint();
            if (metric.role == ChosenMetric::Role::Secondary ||
                (metric.role == ChosenMetric::Role::Bystander && selection.rest == MetricSelection::Rest::Described))
                described.push_back(describedFrom(data, metric, product, rules));
        }
        if (inputs.empty() || inputs.front().sources.front().data.product.empty())
            break;
    }

    TrialAnalysis analysed{comparisons.empty()       ? StudyAnalysis{.rules = rules}
                           : comparisons.size() == 1 ? std::move(comparisons.front())
                                                     : ofAllProducts(std::move(comparisons))};
    analysed.described = std::move(described);
    for (const ChosenMetric& metric : metrics)
        if (!trial.data.front().options.metric || metric.asked)
            analysed.ofData.push_back(metric.name);
    for (PartAnalysis& part : analysed.parts)
        for (DataSource& source : part.run.sources)
            std::erase_if(source.data.unusedColumns, [&](const std::string& title) {
                return std::ranges::count(analysed.described,
                                          nameForProduct(QString::fromStdString(title), source.data.product),
                                          &DescribedMetric::name) > 0;
            });
    for (const analysis::Dataset& stage : data.stages()) {
        analysed.profiles.push_back(stage.profiles());
        if (stage.profiles())
            analysed.warnings += findingWarnings(*stage.profiles());
    }
    return analysed;
}

TrialAnalysis analyseTrial(const Trial& trial, const Control& control) {
    const TrialRules& rules = trial.rules.value();
    checkRules(rules);
    std::vector<MetricInput> summaries;
    for (const MetricSummaries& metric : trial.summaries)
        summaries.push_back({.name = metric.metric, .summaries = metric.stages, .layout = trial.summaryLayout});
    TrialAnalysis analysed = trial.data.empty() ? TrialAnalysis{analyseStudy(rules, summaries, control)}
                                                : analyseSelection(trial, {}, control);
    if (analysed.parts.empty())
        throw InputError(Field::DataMetric, Message::tr("No metric is chosen. Choose at least one."));
    analysed.title = trial.title;
    analysed.frozenOn = trial.frozenOn;
    analysed.amendments = trial.amendments;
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

    request.layout = rules.design().secondLayout();
    int last = 0;
    if (const std::optional<analysis::RandomisationRequest>& first = rules.randomisation.front())
        last = analysis::randomise(*first).assignments.back().subject;
    proposal.sized = false;
    if (trial.hasResults()) {
        const TrialAnalysis analysed = analyseTrial(trial, control);
        const Analysis& run = analysed.parts.front().run;
        request.layout = run.applied.secondLayout(analysed.replicateStage2);

        request.subjects = {analysed.n2ToEnrol};
        proposal.sized = analysed.n2ToEnrol > 0;
        last = std::max(last, lastSubjectOf(run));
    }
    request.firstSubject = last + 1;
    return proposal;
}

} // namespace beplan
