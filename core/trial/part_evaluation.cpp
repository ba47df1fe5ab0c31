#include "core/trial/part_evaluation.h"

#include "core/catalogue/frameworks.h"
#include "core/catalogue/methods.h"
#include "core/data/metric_names.h"
#include "core/data/stage_joining.h"
#include "core/data/vocabulary.h"
#include "core/design/cv_estimates.h"
#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/search/settled_alpha.h"

#include <map>

namespace beplan {
namespace {

void warnOfOtherLayout(Analysis& run, const analysis::SubjectData& data) {
    if (run.plan.layout == LayoutSource::Data)
        return;
    const Layout& expected = run.plan.planned.layout;
    std::vector<std::string> planned = expected.sequences;
    for (std::string& sequence : planned)
        std::ranges::replace_if(
            sequence, [](char letter) { return letter != 'T' && letter != 'R'; },
            static_cast<char>(analysis::Treatment::Other));
    const Layout observed{analysis::sequencesOf(data.subjects)};
    if (expected.sequenceCount() == 1 && observed.sequenceCount() == 1 && !observed.parallel())
        return;
    if (run.plan.planned.mayReplicate())
        return; // its evaluation takes no other sequences

    std::ranges::sort(planned, std::greater<>());
    planned.erase(std::unique(planned.begin(), planned.end()), planned.end());
    if (planned != observed.sequences)
        run.warnings.push_back(Message::tr("The design has the sequences %1, but the data have %2. The data were "
                                           "evaluated as they are.")
                                   .with(expected.joinedSequences(), observed.joinedSequences()));
    else if (expected.model != PeriodModel::Periods && !expected.parallel())
        run.warnings.push_back(Message::tr("The design %1 was planned with a model of its own. The data were evaluated "
                                           "with one effect for each period, and without carry-over.")
                                   .with(expected.name()));
}

Analysis begun(AnalysisPlan plan) {
    Analysis run{std::move(plan)};
    run.evaluated = run.applied = run.plan.part.plan;
    run.warnings = run.plan.part.warnings;
    return run;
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
    run.evaluated = keepingAlpha(forObservedData(plan), study.interim.stage1.subjects);
    run.evaluated.comparison = Comparison::Pairwise;
    for (std::string& sequence : run.evaluated.layout.sequences)
        std::ranges::replace(sequence, static_cast<char>(analysis::Treatment::Other), 'A');
    run.result = std::move(study);
}

/// The plan with the sequences and sizes that were evaluated; none where the engines cannot take those.
std::optional<Plan> asEvaluated(const Analysis& run, const std::vector<analysis::SequenceSize>& sizes) {
    Plan planned = run.applied;
    planned.layout = run.plan.planned.layout;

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
        check(evaluated, {});
        return evaluated;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// The α that the protocol's rule gives for these data.
double alphaFor(const Plan& plan, const analysis::StudyEvaluation& study, const Control& control) {
    if (!plan.alphaRule.followsObservedCv())
        return settled(plan, control).alpha;
    const double cv = study.referenceVariance.value().cv();
    return plan.alphaRule.table ? plan.alphaRule.table->at(cv) : roundedAlpha(alphaByObservedCv(plan, control)(cv));
}

/// `evaluate` applies the plan as it stands.
template <class Evaluate>
void analyseSingleStage(Analysis& run, const Evaluate& evaluate, const Control& control) {
    Plan& plan = run.applied;
    const AlphaRule& rule = plan.alphaRule;
    if ((rule.restsOnAssumedCv() && !rule.followsObservedCv() && !run.plan.metric.assumed) ||
        (rule.isTable() && !run.plan.metric.assumed && !rule.table))
        throw InputError(Field::Alpha,
                         Message::tr("This alpha rests on what was planned, and no plan of this metric is known. "
                                     "Give the protocol's alpha as a number, or evaluate the study's file."));
    plan.test = run.plan.model.test.value_or(plan.test);
    Plan planned = plan;
    planned.layout = run.plan.planned.layout;
    if (rule.isTable())
        plan.alphaRule = planned.alphaRule = settled(planned, control).alphaRule;
    analysis::StudyEvaluation study = evaluate(plan);
    const std::optional<Plan> evaluated = asEvaluated(run, study.sizes);
    if (!rule.isNumber()) {
        if (!evaluated)
            run.doubts.push_back(Message::tr("Alpha cannot be adjusted for the sequences that the data have, so it is "
                                             "that of the planned design, and may not hold the level."));
        plan.alpha = alphaFor(evaluated.value_or(planned), study, control);
        study = evaluate(plan);
    }
    run.evaluated = evaluated.value_or(planned);
    run.evaluated.alpha = plan.alpha;
    run.evaluated = keepingAlpha(run.evaluated, run.evaluated.subjects);
    // Contrasts stand in for the mixed model, which allows each product its own variance.
    if (study.model.mixed)
        run.evaluated.rule.estimation = Estimation::Contrasts;
    run.warnings.insert(run.warnings.end(), study.warnings.begin(), study.warnings.end());
    run.result = std::move(study);
}

/// An α that follows n1 is found for the subjects who are evaluable.
void settleLevels(Analysis& run, const Subjects& n1, const Control& control) {
    checkedFirstStage(withSubjects(forObservedData(run.applied), n1));
    run.applied = settled(withSubjects(run.applied, n1), control);
}

void analyseTwoStages(Analysis& run, const analysis::SubjectData& data, const Control& control) {
    if (!run.applied.alphaRule.isNumber()) {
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

const std::optional<analysis::OutlierCheck>& Analysis::outlierCheck() const {
    return single() != nullptr ? single()->outlierCheck : twoStage()->outlierCheck;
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
    Analysis run = begun(std::move(plan));
    run.sources = std::move(sources);
    const analysis::SubjectData& first = run.sources.at(0).data;
    const analysis::SubjectData& last = run.sources.back().data;
    const analysis::SubjectData joined =
        run.sources.size() > 1 ? analysis::joinStages(first, last) : analysis::SubjectData();
    const analysis::SubjectData& data = run.sources.size() > 1 ? joined : first;
    if (analysis::labelKey(first.metric) != analysis::labelKey(last.metric))
        (analysis::extrapolates(first.metric) != analysis::extrapolates(last.metric) ? run.doubts : run.warnings)
            .push_back(Message::tr("The metric is \"%1\" in stage 1, but \"%2\" in stage 2. Check that they "
                                   "are the same.")
                           .with(first.metric, last.metric));
    warnOfOtherLayout(run, first);
    // Such a metric takes no part in the scheme: it is judged on all the data that there are.
    if (!run.applied.rule.role().steersStages())
        run.applied.staging.reset();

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

Analysis analyseSummaries(AnalysisPlan plan, std::vector<analysis::ReportedStage> stages, const Control& control) {
    Analysis run = begun(std::move(plan));
    run.stages = std::move(stages);
    if (run.applied.staging && !run.applied.rule.role().hasLevel())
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
            run, [&run](const Plan& applied) { return analysis::evaluateSummary(applied, run.stages.front()); },
            control);
        return run;
    }
    const bool parallel = run.applied.layout.parallel();
    run.applied.test = run.plan.model.test.value_or(run.applied.test);
    analysis::TwoStageEvaluation study{parallel ? analysis::StudyKind::Parallel : analysis::StudyKind::Crossover};
    if (!run.applied.alphaRule.isNumber())
        settleLevels(run, run.stages.at(0).n, control);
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
