#include "core/trial/part_evaluation.h"

#include "core/catalogue/frameworks.h"
#include "core/catalogue/methods.h"
#include "core/data/stage_joining.h"
#include "core/data/vocabulary.h"
#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/planning/results.h"
#include "core/search/adjust_alpha.h"
#include "core/search/calibrated_alpha.h"
#include "core/search/cv_tools.h"
#include "core/search/scaled_alpha.h"
#include "core/search/staged_alpha.h"

#include <map>

namespace beplan {
namespace {

void warnOfOtherLayout(Analysis& run, const analysis::SubjectData& data) {
    if (!run.plan.expectedLayout)
        return;
    const Layout& expected = *run.plan.expectedLayout;
    std::vector<std::string> planned = expected.sequences;
    for (std::string& sequence : planned)
        std::ranges::replace_if(
            sequence, [](char letter) { return letter != 'T' && letter != 'R'; },
            static_cast<char>(analysis::Treatment::Other));
    const Layout observed{analysis::sequencesOf(data.subjects)};
    if (expected.sequenceCount() == 1 && observed.sequenceCount() == 1 && !observed.parallel())
        return;
    if (const std::optional<Staging>& staging = run.plan.design.plan.staging; staging && staging->replicateAbove)
        return; // its evaluation takes no other sequences
    if (!std::ranges::is_permutation(planned, observed.sequences))
        run.warnings.push_back(Message::tr("The design has the sequences %1, but the data have %2. The data were "
                                           "evaluated as they are.")
                                   .with(expected.joinedSequences(), observed.joinedSequences()));
    else if (expected.model != PeriodModel::Periods && !expected.parallel())
        run.warnings.push_back(Message::tr("The design %1 was planned with a model of its own. The data were evaluated "
                                           "with one effect for each period, and without carry-over.")
                                   .with(expected.name()));
}

/// The rule depends on the layout that the data have, whatever was planned.
void applyRulesTo(Analysis& run, const analysis::SubjectData* data) {
    Design design = run.plan.design.plan;
    JudgedMetric metric = run.plan.metric;
    if (data != nullptr) {
        // What may be scaled is settled before the layout of stage 2 is known.
        const bool changes = design.staging && design.staging->replicateAbove;
        if (std::vector<std::string> sequences = analysis::sequencesOf(data->subjects); !sequences.empty() && !changes)
            design.layout = {std::move(sequences)};
        metric.name = metric.name.empty() ? data->metric : metric.name;
        metric.kind = metric.kind ? metric.kind : metricKindOf(data->metric);
    }
    // The data may hold only one of the comparisons, but α is that of the planned ones.
    if (design.rule.tests > 1)
        design.layout = run.plan.design.plan.layout;
    // The models leave further treatments out.
    if (data != nullptr)
        design.comparison = Comparison::Pairwise;
    AppliedPlan applied = applyRules(design, run.plan.regulator, metric);
    run.applied = std::move(applied.plan);
    run.warnings.insert(run.warnings.end(), applied.warnings.begin(), applied.warnings.end());
    // Such a metric takes no part in the scheme: it is judged on all the data that there are.
    if (run.applied.rule.criterion == Criterion::EstimateOnly && data != nullptr)
        run.applied.staging.reset();
}

void concludeTwoStage(Analysis& run, analysis::TwoStageEvaluation study) {
    auto& plan = run.applied;
    plan.subjects = {study.interim.stage1.subjects.total};
    std::ranges::copy(study.warnings(), std::back_inserter(run.warnings));
    if (const Framework* framework = matchFramework(plan);
        framework != nullptr && !framework->n1Range.contains(plan.subjects.total))
        run.warnings.push_back(Message::tr("Stage 1 has %1 evaluable subjects, which lies outside the sizes for which "
                                           "the method was published.")
                                   .with(plan.subjects.total));
    run.result = std::move(study);
}

/// The plan with the sequences and sizes that were evaluated; or as planned, where the engines cannot take those.
Plan asEvaluated(Analysis& run, const std::vector<analysis::SequenceSize>& sizes) {
    Plan planned = run.applied;
    planned.layout = run.plan.design.plan.layout;
    Plan evaluated = planned;
    std::map<std::string, int> counts;
    for (const analysis::SequenceSize& size : sizes)
        counts[size.sequence] += size.subjects;
    std::vector<std::string> sequences;
    sequences.reserve(counts.size());
    for (const auto& [sequence, count] : counts)
        sequences.push_back(sequence);
    if (!std::ranges::is_permutation(sequences, planned.layout.sequences))
        evaluated.layout = {sequences};
    std::vector<int> inSequences;
    for (const std::string& sequence : evaluated.layout.sequences)
        inSequences.push_back(counts[sequence]);
    evaluated.subjects = Subjects::ofSequences(inSequences);
    if (std::ranges::min(inSequences) == std::ranges::max(inSequences))
        evaluated.subjects.perSequence.clear();
    try {
        check(evaluated, run.plan.assumed.value_or(Scenario{}));
        return evaluated;
    } catch (const InputError&) {
        run.warnings.push_back(Message::tr("Alpha cannot be adjusted for the sequences that the data have, so it is "
                                           "that of the planned design, and may not hold the level."));
        return planned;
    }
}

/// The table is that of the planned study, so it is checked for the one that was run.
double alphaOfTable(Analysis& run, const analysis::StudyEvaluation& study, const Control& control) {
    Plan planned = run.applied;
    planned.layout = run.plan.design.plan.layout;
    const Scenario assumed = run.plan.assumed.value_or(Scenario{});
    const AlphaTable table = calibratedAlphas(planned, assumed, control);
    const Plan evaluated = withAlpha(asEvaluated(run, study.sizes), planned.nominalAlpha);
    const WorstCase worst = findWorstCase(Evaluator(evaluated, assumed).withAlphaTable(table, assumed.cv),
                                          atAnyCv({{evaluated.subjects}, {assumed.cv}}), assumed, control.quiet());
    if (isInflated(evaluated, worst.error))
        run.warnings.push_back(
            Message::tr("The table of alphas was calibrated for %1 subjects. With the %2 who are "
                        "evaluable, its type I error reaches %3.")
                .with(planned.subjects.total, evaluated.subjects.total, std::ceil(1e5 * worst.error.value) / 1e5));
    return table.at(study.referenceVariance.value().cv());
}

/// `evaluate` applies the plan as it stands.
template <class Evaluate>
void analyseSingleStage(Analysis& run, const Evaluate& evaluate, const Control& control) {
    Plan& plan = run.applied;
    if (plan.policy == AlphaPolicy::AtCv && !run.plan.assumed)
        throw InputError(Field::Alpha, Message::tr("The design adjusts alpha at the assumed CV, but the study plans no "
                                                   "such metric. Add it to the study, or leave it out."));
    plan.test = run.plan.model.test.value_or(ParallelTest::Welch);
    analysis::StudyEvaluation study = evaluate(plan);
    if (plan.policy == AlphaPolicy::Calibrated && study.referenceVariance) {
        plan.alpha = alphaOfTable(run, study, control);
        study = evaluate(plan);
    } else if (plan.policy != AlphaPolicy::Given && study.referenceVariance) {
        const Plan evaluated = asEvaluated(run, study.sizes);
        plan.alpha = alphaAsPrinted(plan.policy == AlphaPolicy::AtObservedCv
                                        ? alphaByObservedCv(evaluated, control)(study.referenceVariance->cv())
                                        : settledAlpha(evaluated, run.plan.assumed.value_or(Scenario{}), {}, control));
        study = evaluate(plan);
    }
    run.warnings.insert(run.warnings.end(), study.warnings.begin(), study.warnings.end());
    run.result = std::move(study);
}

/// An α that follows n1 is found for the subjects who are evaluable.
void settleLevels(Analysis& run, const Subjects& n1, const Control& control) {
    checkedFirstStage(withSubjects(forObservedData(run.applied), n1));
    run.applied = withSettledLevels(withSubjects(run.applied, n1), run.plan.assumed.value_or(Scenario{}), control);
}

void analyseTwoStages(Analysis& run, const analysis::SubjectData& data, const Control& control) {
    if (run.applied.policy != AlphaPolicy::Given) {
        const analysis::TwoStageEvaluation trial = analysis::evaluateTwoStage(data, run.applied, run.plan.model);
        run.applied.layout = trial.layout;
        settleLevels(run, trial.interim.stage1.subjects, control);
    }
    analysis::TwoStageEvaluation study =
        analysis::evaluateTwoStage(data, run.applied, run.plan.model, run.plan.dropout);
    run.applied.layout = study.layout;
    run.applied.test = run.plan.model.test.value_or(run.applied.test);
    for (const auto& [summary, model] : study.stages)
        run.stages.push_back({summary.subjects, model.residual.cv(), std::exp(summary.result.estimate)});
    concludeTwoStage(run, std::move(study));
}

} // namespace

std::optional<MetricKind> metricKindOf(const std::string& header) {
    const QString name = QString::fromStdString(header).toLower();
    if (name.contains(u"auc") == name.contains(u"cmax"))
        return std::nullopt;
    return name.contains(u"auc") ? MetricKind::Auc : MetricKind::Cmax;
}

analysis::StudyKind Analysis::kind() const {
    return single() != nullptr ? single()->kind : twoStage()->kind;
}

analysis::Decision Analysis::decision() const {
    return single() != nullptr ? single()->decision : twoStage()->decision();
}

const analysis::RatioEstimate& Analysis::estimate() const {
    return single() != nullptr ? single()->estimate : twoStage()->estimate();
}

Limits Analysis::limits() const {
    if (single() != nullptr)
        return single()->limits;
    return twoStage()->conclusion ? twoStage()->conclusion->limits : twoStage()->interim.limits;
}

const std::vector<analysis::SequenceSize>& Analysis::sizes() const {
    return single() != nullptr ? single()->sizes : twoStage()->sizes;
}

const std::vector<analysis::Exclusion>& Analysis::exclusions() const {
    return single() != nullptr ? single()->exclusions : twoStage()->exclusions;
}

const analysis::ModelFit* Analysis::lastModel() const {
    if (sources.empty())
        return nullptr;
    if (single() != nullptr)
        return &single()->model;
    return twoStage()->pooled ? &*twoStage()->pooled : &twoStage()->stages.front().model;
}

double Analysis::cv() const {
    if (single() != nullptr)
        return single()->model.residual.cv();
    const std::optional<analysis::FinalResult>& conclusion = twoStage()->conclusion;
    if (!conclusion)
        return cvOfVariance(twoStage()->interim.stage1.result.variance);
    if (conclusion->pooled)
        return cvOfVariance(conclusion->pooled->variance);
    std::vector<CvEstimate> estimates;
    for (const analysis::ReportedStage& stage : stages) {
        if (!applied.layout.parallel()) {
            estimates.push_back({stage.cv, 1.0 * StageLayout(applied.layout, applied.comparison).df(stage.n.total)});
            continue;
        }
        const std::vector<int> sizes = stage.n.over(2);
        for (const CvEstimate part :
             {CvEstimate{stage.cvTest.value_or(stage.cv), sizes[0] - 1.0}, CvEstimate{stage.cv, sizes[1] - 1.0}})
            if (part.df > 0)
                estimates.push_back(part);
    }
    return poolCvs(estimates).cv;
}

Scenario Analysis::withObservedCv(const Scenario& assumed) const {
    if (applied.staging || !applied.rule.usesReference())
        return {analysis::roundedRatio(cv()), assumed.ratio};
    Scenario observed{analysis::roundedRatio(single()->referenceVariance.value().cv()), assumed.ratio};
    if (const auto& test = single()->testVariance)
        observed.cvTest = analysis::roundedRatio(test->cv());
    return observed;
}

Analysis analyseSubjects(AnalysisPlan plan, std::vector<DataSource> sources, const Control& control) {
    Analysis run{std::move(plan), std::move(sources)};
    const analysis::SubjectData& first = run.sources.at(0).data;
    const analysis::SubjectData& last = run.sources.back().data;
    const std::optional<Staging>& staging = run.plan.design.plan.staging;
    const analysis::SubjectData data =
        run.sources.size() > 1 ? analysis::joinStages(first, last, staging && staging->replicateAbove) : first;
    if (analysis::labelKey(first.metric) != analysis::labelKey(last.metric))
        run.warnings.push_back(Message::tr("The metric is \"%1\" in stage 1, but \"%2\" in stage 2. Check that they "
                                           "are the same.")
                                   .with(first.metric, last.metric));
    warnOfOtherLayout(run, data);
    applyRulesTo(run, &data);
    if (!run.applied.staging)
        analyseSingleStage(
            run,
            [&](const Plan& applied) {
                return analysis::evaluateStudy(data, applied.rule, applied.alpha, run.plan.model);
            },
            control);
    else
        analyseTwoStages(run, data, control);
    run.subjects = analysis::selectEvaluable(data.subjects, run.plan.model).subjects;
    return run;
}

Analysis analyseSummaries(AnalysisPlan plan, std::vector<analysis::ReportedStage> stages) {
    Analysis run{std::move(plan), {}, std::move(stages)};
    applyRulesTo(run, nullptr);
    if (run.applied.staging && run.applied.rule.criterion == Criterion::EstimateOnly)
        throw InputError(Field::Method,
                         Message::tr("%1 judges %2 by its last point estimate alone, so it takes no part "
                                     "in the two-stage decision. Enter another metric, or evaluate the "
                                     "subject data.")
                             .with(run.plan.regulator.name, run.plan.metric.name));
    if (!run.applied.staging) {
        if (run.stages.size() != 1)
            throw InputError(Field::Method, Message::tr("There are summaries of two stages, but the method has one. "
                                                        "Choose a two-stage method."));
        analyseSingleStage(
            run, [&run](const Plan& applied) { return analysis::evaluateSummary(applied, run.stages.front()); }, {});
        return run;
    }
    const bool parallel = run.applied.layout.parallel();
    run.applied.test = run.plan.model.test.value_or(run.applied.test);
    analysis::TwoStageEvaluation study{parallel ? analysis::StudyKind::Parallel : analysis::StudyKind::Crossover};
    if (run.applied.policy != AlphaPolicy::Given)
        settleLevels(run, run.stages.at(0).n, {});
    study.interim = analysis::evaluateInterim(run.applied, run.stages.at(0), run.plan.dropout);
    if (run.stages.size() > 1) {
        study.conclusion = analysis::evaluateFinal(run.applied, run.stages[0], run.stages[1]);
        study.replicateStage = run.stages[1].replicate;
    }
    for (int stage = 0; stage < std::ssize(run.stages); ++stage) {
        const Layout& layout = stage > 0 ? analysis::secondLayoutOf(run.applied, run.stages[1]) : run.applied.layout;
        for (int sequence = 0; sequence < layout.sequenceCount(); ++sequence)
            study.sizes.push_back(
                {stage, layout.sequences[sequence], run.stages[stage].n.over(layout.sequenceCount())[sequence]});
    }
    concludeTwoStage(run, std::move(study));
    return run;
}

} // namespace beplan
