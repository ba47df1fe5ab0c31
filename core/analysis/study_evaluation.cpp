#include "core/analysis/study_evaluation.h"

#include "core/analysis/models/contrasts.h"
#include "core/analysis/models/crossover_model.h"
#include "core/analysis/models/parallel_model.h"
#include "core/design/checks.h"
#include "core/numerics/distributions.h"

namespace beplan::analysis {
namespace {

std::optional<VarianceEstimate> varianceOfTreatment(const EvaluableSubjects& evaluable, Treatment treatment,
                                                    Estimation estimation) {
    if (evaluable.kind == StudyKind::Parallel) {
        const GroupSums group = groupSums(evaluable.subjects, treatment);
        return group.n > 1 ? std::optional(VarianceEstimate{group.squares / (group.n - 1), group.n - 1}) : std::nullopt;
    }
    return estimation == Estimation::Contrasts ? withinVarianceByContrasts(evaluable.subjects, treatment)
                                               : withinVarianceByAnova(evaluable.subjects, treatment);
}

/// Lists the subjects of a replicate study who enter some estimates but not others.
void listPartialExclusions(const std::vector<Subject>& subjects, StudyEvaluation& study) {
    using From = Exclusion::From;
    const bool contrasts = study.estimation == Estimation::Contrasts;
    for (const Subject& subject : subjects) {
        const auto lacks = [&](Treatment treatment) {
            return plannedCount(subject.sequence, treatment) > 1 &&
                   (contrasts ? !isComplete(subject, treatment) : observedCount(subject, treatment) < 2);
        };
        if (contrasts && !(isComplete(subject, Treatment::Test) && isComplete(subject, Treatment::Reference)))
            study.exclusions.push_back(
                {subject.id, From::TreatmentContrast,
                 Message::tr("The subject missed a period, and so does not enter the estimate of the T/R ratio.")});
        if (lacks(Treatment::Reference))
            study.exclusions.push_back(
                {subject.id, From::ReferenceVariance,
                 Message::tr("The subject lacks a value for the reference, and so does not enter CVwR.")});
        if (lacks(Treatment::Test))
            study.exclusions.push_back(
                {subject.id, From::TestVariance,
                 Message::tr("The subject lacks a value for the test, and so does not enter CVwT.")});
    }
}

void checkStudySuits(const StudyEvaluation& study, const AcceptanceRule& rule) {
    const bool replicate = study.kind == StudyKind::Replicate;
    if (rule.usesReference() && !(replicate && study.referenceVariance))
        throw InputError(Field::Method, Message::tr("This method needs CVwR, but too few subjects received the "
                                                    "reference twice. Choose average bioequivalence."));
    if (rule.comparesVariances() && !study.testVariance)
        throw InputError(Field::Method, Message::tr("This method needs CVwT, but too few subjects received the test "
                                                    "twice. Choose another method."));
    if (rule.usesReference())
        checkedResidual(study.referenceVariance->variance * study.referenceVariance->df, study.referenceVariance->df);
}

void judge(StudyEvaluation& study, const AcceptanceRule& rule, double alpha) {
    using Kind = Condition::Kind;
    using Test = Requirement::Test;
    const StageResult& result = study.result;
    const VarianceEstimate reference = study.referenceVariance.value_or(VarianceEstimate{});
    const VarianceEstimate test = study.testVariance.value_or(VarianceEstimate{});
    const Acceptance acceptance(rule, alpha,
                                {.error = static_cast<int>(result.df), .reference = reference.df, .test = test.df});
    Requirement exact = acceptance.given(reference.variance);
    if (study.kind == StudyKind::Parallel) // Welch's df are fractional
        exact.t = studentUpperQuantile(alpha, result.df);
    Requirement rounded = exact;
    rounded.limits = admittedByRounding(exact.limits);
    rounded.constraint = admittedByRounding(exact.constraint);

    const bool testMet = rounded.testInterval(result.se).contains(result.estimate);
    if (exact.test == Test::ConfidenceInterval)
        study.conditions.push_back({Kind::IntervalWithinLimits, testMet, Limits::ofLogarithms(exact.limits)});
    else if (exact.test == Test::HoweBound)
        study.conditions.push_back({Kind::HoweBound, testMet, {}, exact.howeBound(result.estimate, result.se)});
    else if (exact.test == Test::NoncentralT)
        study.conditions.push_back({Kind::NoncentralT, testMet});
    if (exact.constraint != Interval{})
        study.conditions.push_back({exact.constraintT > 0 ? Kind::IntervalWithinLimits : Kind::EstimateWithinLimits,
                                    rounded.constraintInterval(result.se).contains(result.estimate),
                                    Limits::ofLogarithms(exact.constraint)});
    if (rule.comparesVariances())
        study.conditions.push_back(
            {Kind::SdRatio,
             test.variance <= exact.maxTestVariance,
             {},
             acceptance.sdRatioUpperLimit({.reference = reference.variance, .test = test.variance})});

    const bool passes = std::all_of(study.conditions.begin(), study.conditions.end(),
                                    [](const Condition& condition) { return condition.met; });
    study.decision = passes ? Decision::Pass : Decision::Fail;
    study.limits = rule.limitsAt(reference.cv());
    study.scaled =
        std::abs(study.limits.lower - rule.limits.lower) + std::abs(study.limits.upper - rule.limits.upper) > 1e-12;
    if (passes && !exact.passing(result.se).contains(result.estimate))
        study.warnings.push_back(passesByRoundingOnly());
}

} // namespace

std::optional<Condition> StudyEvaluation::condition(Condition::Kind wanted) const {
    const auto found = std::find_if(conditions.begin(), conditions.end(),
                                    [wanted](const Condition& one) { return one.kind == wanted; });
    return found != conditions.end() ? std::optional(*found) : std::nullopt;
}

StudyEvaluation evaluateStudy(const SubjectData& data, const AcceptanceRule& rule, double alpha,
                              const ModelOptions& options) {
    check(rule);
    checkAlpha(Field::Alpha, alpha);
    const EvaluableSubjects evaluable = selectEvaluable(data.subjects);
    const bool replicate = evaluable.kind == StudyKind::Replicate;
    StudyEvaluation study{.kind = evaluable.kind,
                          .sizes = evaluable.sizes(),
                          .exclusions = evaluable.exclusions,
                          .model = evaluable.fit(options),
                          .estimation = replicate ? rule.estimation : Estimation::Anova};
    const bool contrasts = study.estimation == Estimation::Contrasts;
    if (contrasts && options.subjects == SubjectEffects::Random)
        throw InputError(Field::Model, Message::tr("Intra-subject contrasts have no random effect of subjects. Choose "
                                                   "the model with fixed effects, or estimate by ANOVA."));
    study.result = contrasts ? treatmentContrast(evaluable.subjects) : study.model.result;
    study.estimate = ratioEstimate(study.result, alpha);
    study.referenceVariance = varianceOfTreatment(evaluable, Treatment::Reference, study.estimation);
    study.testVariance = varianceOfTreatment(evaluable, Treatment::Test, study.estimation);
    if (replicate)
        listPartialExclusions(evaluable.subjects, study);
    checkStudySuits(study, rule);
    judge(study, rule.forObservedData(), alpha);

    if (contrasts && study.condition(Condition::Kind::IntervalWithinLimits))
        study.warnings.push_back(Message::tr("The confidence interval comes from intra-subject contrasts. A regulator "
                                             "may ask for a mixed model with a variance for each treatment, whose "
                                             "interval can differ."));
    if (hasSecondStage(evaluable.subjects))
        study.warnings.push_back(Message::tr("The data have two stages, but were pooled and judged at an alpha of %1 "
                                             "without a two-stage method. Choose the method of the protocol.")
                                     .with(alpha));
    return study;
}

} // namespace beplan::analysis
