#include "core/results/analysis_run.h"

#include "core/catalogue/frameworks.h"
#include "core/data/stage_joining.h"
#include "core/data/vocabulary.h"
#include "core/document/text.h"
#include "core/results/evaluation.h"
#include "core/search/cv_tools.h"
#include "core/search/scaled_alpha.h"
#include "core/study/methods.h"

namespace beplan {
namespace {

/// Rounded down, as the protocol prints it, so that a reader can repeat the evaluation.
double alphaAsPrinted(double alpha) {
    return Text::parseNumber(Text::alpha(alpha)).value_or(alpha);
}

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
    if (!std::ranges::is_permutation(planned, observed.sequences))
        run.warnings.push_back(Message::tr("The design has the sequences %1, but the data have %2. The data were "
                                           "evaluated as they are.")
                                   .with(expected.joinedSequences(), observed.joinedSequences()));
    else if (expected.model != PeriodModel::Periods && !expected.parallel())
        run.warnings.push_back(Message::tr("The design %1 was planned with a model of its own. The data were evaluated "
                                           "with one effect for each period, and without carry-over.")
                                   .with(expected.name()));
}

void warnOfScaledMetric(Analysis& run, const Plan& plan, const std::string& header) {
    const std::optional<Regulator>& regulator = run.plan.regulator;
    const std::optional<MetricKind> metric = metricKindOf(header);
    if (regulator && metric && plan.rule.switches() && regulator->ruleFor(*metric) != MetricRule::Scaled &&
        regulator->ruleFor(*metric) != MetricRule::ScaledInFullReplicate)
        run.warnings.push_back(Message::tr("\"%1\" was judged by a method that scales the limits, which %2 does not "
                                           "provide for this metric. Check the method against the protocol.")
                                   .with(header, regulator->name));
}

void warnOfDeparture(Analysis& run, const analysis::InterimResult& interim, int n2) {
    if (interim.decision == analysis::Decision::Pass)
        run.warnings.push_back(Message::tr("The study had already passed in stage 1, so the method would not have "
                                           "continued. Both stages were evaluated as given."));
    else if (interim.decision != analysis::Decision::Continue)
        run.warnings.push_back(Message::tr("The method would have stopped the study after stage 1 without a pass. "
                                           "Both stages were evaluated as given, but the type I error may exceed "
                                           "that of the method."));
    else if (n2 != interim.n2)
        run.warnings.push_back(
            Message::tr("Stage 2 has %1 evaluable subjects; the method asks for %2.").with(n2, interim.n2));
}

void concludeTwoStage(Analysis& run, analysis::TwoStageEvaluation study) {
    auto& plan = run.plan.design.plan;
    plan.subjects = {study.interim.stage1.sizes.total()};
    if (study.conclusion)
        warnOfDeparture(run, study.interim, study.conclusion->n2);
    std::ranges::copy(study.warnings(), std::back_inserter(run.warnings));
    if (const Framework* framework = matchFramework(plan);
        framework != nullptr && !framework->n1Range.contains(plan.subjects.total))
        run.warnings.push_back(Message::tr("Stage 1 has %1 evaluable subjects, which lies outside the sizes for which "
                                           "the method was published.")
                                   .with(plan.subjects.total));
    run.result = std::move(study);
}

void analyseSingleStage(Analysis& run, const analysis::SubjectData& data, const Control& control) {
    auto& plan = run.plan.design.plan;
    if (plan.policy != AlphaPolicy::Given && plan.policy != AlphaPolicy::AtObservedCv)
        throw InputError(Field::Alpha, Message::tr("Give the adjusted alpha of the protocol as a number."));
    plan.test = run.plan.model.test.value_or(ParallelTest::Welch);
    analysis::StudyEvaluation study = analysis::evaluateStudy(data, plan.rule, plan.alpha, run.plan.model);
    if (plan.policy == AlphaPolicy::AtObservedCv && study.referenceVariance) {
        plan.alpha = alphaAsPrinted(alphaByObservedCv(plan, control)(study.referenceVariance->cv()));
        study = analysis::evaluateStudy(data, plan.rule, plan.alpha, run.plan.model);
    }
    warnOfScaledMetric(run, plan, data.metric);
    run.warnings.insert(run.warnings.end(), study.warnings.begin(), study.warnings.end());
    run.result = std::move(study);
}

void analyseTwoStages(Analysis& run, const analysis::SubjectData& data) {
    analysis::TwoStageEvaluation study =
        analysis::evaluateTwoStage(data, run.plan.design.plan, run.plan.model, run.plan.dropout);
    run.plan.design.plan.layout = study.kind == analysis::StudyKind::Parallel ? Layout::parallelGroups() : Layout{};
    run.plan.design.plan.test = run.plan.model.test.value_or(run.plan.design.plan.test);
    for (const auto& [summary, model] : study.stages)
        run.stages.push_back({Subjects::ofSequences({summary.sizes.first, summary.sizes.second}), model.residual.cv(),
                              std::exp(summary.result.estimate)});
    concludeTwoStage(run, std::move(study));
}

} // namespace

AnalysisPlan analysisPlanOfDesign(const Study& study, std::size_t design, std::size_t metric, const Control& control) {
    AnalysisPlan plan{study.designs.at(design), study.designs.at(design).plan.layout, study.regulator};
    plan.design.plan = planForMetric(study, plan.design.plan, metric);
    if (plan.design.plan.staging)
        return plan;
    if (plan.design.plan.layout.parallel())
        plan.model.test = plan.design.plan.test;
    if (plan.design.plan.policy == AlphaPolicy::Given)
        return plan;
    Study alone = study;
    alone.designs = {study.designs[design]};
    const Evaluator evaluator = evaluate(alone, control).designs.front().metrics.at(metric).evaluator;
    plan.design.plan.subjects = evaluator.plan().subjects;
    plan.design.plan.alpha = alphaAsPrinted(evaluator.alpha());
    if (plan.design.plan.policy != AlphaPolicy::AtObservedCv)
        plan.design.plan.policy = AlphaPolicy::Given;
    return plan;
}

AnalysisPlan analysisPlanOfMethod(const std::string& id, const Regulator& regulator) {
    // A criterion that is not this regulator's keeps the constants of the one that introduced it.
    const Plan standard = planForMethod(id, nullptr);
    if (standard.staging)
        return {{.plan = standard, .origin = id}, standard.layout, regulator};
    const bool own = regulator.scaledRule && regulator.scaledRule->criterion == standard.rule.criterion;
    return {{.plan = own ? planForMethod(id, &regulator) : standard}, std::nullopt, regulator};
}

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
    return single() != nullptr ? single()->limits : twoStage()->interim.limits;
}

const std::vector<analysis::SequenceSize>& Analysis::sizes() const {
    return single() != nullptr ? single()->sizes : twoStage()->sizes;
}

const std::vector<analysis::Exclusion>& Analysis::exclusions() const {
    return single() != nullptr ? single()->exclusions : twoStage()->exclusions;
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
        const std::vector<int> sizes = stage.n.over(2);
        for (const CvEstimate part :
             {CvEstimate{stage.cvTest.value_or(stage.cv), sizes[0] - 1.0}, CvEstimate{stage.cv, sizes[1] - 1.0}})
            if (part.df > 0)
                estimates.push_back(part);
    }
    return poolCvs(estimates).cv;
}

Scenario Analysis::withObservedCv(const Scenario& assumed) const {
    if (plan.design.plan.staging || !plan.design.plan.rule.usesReference())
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
    const analysis::SubjectData data = run.sources.size() > 1 ? analysis::joinStages(first, last) : first;
    if (analysis::labelKey(first.metric) != analysis::labelKey(last.metric))
        run.warnings.push_back(Message::tr("The metric is \"%1\" in stage 1, but \"%2\" in stage 2. Check that they "
                                           "are the same.")
                                   .with(first.metric, last.metric));
    warnOfOtherLayout(run, data);
    if (!run.plan.design.plan.staging)
        analyseSingleStage(run, data, control);
    else
        analyseTwoStages(run, data);
    return run;
}

Analysis analyseSummaries(AnalysisPlan plan, std::vector<analysis::ReportedStage> stages) {
    Analysis run{std::move(plan), {}, std::move(stages)};
    if (!run.plan.design.plan.staging)
        throw InputError(Field::Method, Message::tr("Summary statistics serve two-stage designs only. Choose one of "
                                                    "those, or evaluate the subject data."));
    const bool parallel = run.plan.design.plan.layout.parallel();
    run.plan.design.plan.test = run.plan.model.test.value_or(run.plan.design.plan.test);
    analysis::TwoStageEvaluation study{parallel ? analysis::StudyKind::Parallel : analysis::StudyKind::Crossover};
    study.interim = analysis::evaluateInterim(run.plan.design.plan, run.stages.at(0), run.plan.dropout);
    if (run.stages.size() > 1)
        study.conclusion = analysis::evaluateFinal(run.plan.design.plan, run.stages[0], run.stages[1]);
    const Layout layout = run.plan.design.plan.layout;
    for (int stage = 0; stage < std::ssize(run.stages); ++stage)
        for (const int sequence : {0, 1})
            study.sizes.push_back({stage, layout.sequences[sequence], run.stages[stage].n.over(2)[sequence]});
    concludeTwoStage(run, std::move(study));
    return run;
}

} // namespace beplan
