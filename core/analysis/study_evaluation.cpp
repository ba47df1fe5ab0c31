#include "core/analysis/study_evaluation.h"

#include "core/analysis/models/contrasts.h"
#include "core/analysis/models/parallel_model.h"
#include "core/data/vocabulary.h"
#include "core/design/checks.h"

namespace beplan::analysis {
namespace {

/// Lists the subjects of a replicate study who enter some estimates but not others.
void listPartialExclusions(const std::vector<Subject>& subjects, StudyEvaluation& study) {
    using From = Exclusion::From;
    const bool contrasts = study.estimation == Estimation::Contrasts;
    for (const Subject& subject : subjects) {
        const auto lacks = [&](Treatment treatment) {
            return plannedCount(subject.sequence, treatment) > 1 &&
                   (contrasts ? !isComplete(subject, treatment) : observedCount(subject, treatment) < 2);
        };
        const bool complete = isComplete(subject, Treatment::Test) && isComplete(subject, Treatment::Reference);
        if (!complete && study.resultByContrasts)
            study.exclusions.push_back(
                {subject.id, From::TreatmentContrast,
                 Message::tr("The subject missed a period, and so does not enter the estimate of the T/R ratio.")});
        else if (!complete && study.contrast && study.condition(Condition::Kind::HoweBound))
            study.exclusions.push_back(
                {subject.id, From::ScaledCriterion,
                 Message::tr("The subject missed a period, and so does not enter the scaled criterion.")});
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

bool isRandom(IntervalModel model) {
    return model == IntervalModel::RandomSubjects || model == IntervalModel::RandomSatterthwaite;
}

/// Contrasts stand in for a random effect of subjects in planning only; Howe's bound is defined on them.
Estimation estimationFor(const AcceptanceRule& rule, IntervalModel model) {
    if (rule.estimation == Estimation::Anova || !isRandom(model))
        return rule.estimation;
    if (rule.model == IntervalModel::FixedSubjects)
        throw InputError(Field::Model, Message::tr("Intra-subject contrasts have no random effect of subjects. Choose "
                                                   "the model with fixed effects, or estimate by ANOVA."));
    return isRandom(rule.model) ? Estimation::Anova : Estimation::Contrasts;
}

void takeContrastAsResult(StudyEvaluation& study) {
    if (!study.contrast)
        throw InputError(Field::Estimation,
                         Message::tr("Period effects do not cancel among the sequences of the complete subjects, or "
                                     "too few are complete, so intra-subject contrasts give no sound estimate. "
                                     "Estimate by ANOVA instead."));
    study.result = *study.contrast;
    study.resultByContrasts = true;
}

void warnOfMethod(StudyEvaluation& study, const AcceptanceRule& rule) {
    if (study.byRoundingOnly)
        study.warnings.push_back(passesByRoundingOnly(rule.decimals));
    if (study.resultByContrasts && study.condition(Condition::Kind::IntervalWithinLimits))
        study.warnings.push_back(Message::tr("The confidence interval comes from intra-subject contrasts. A regulator "
                                             "may ask for a mixed model with a variance for each treatment, whose "
                                             "interval can differ."));
    if (study.estimation == Estimation::Contrasts && !study.contrast && study.condition(Condition::Kind::HoweBound))
        study.warnings.push_back(Message::tr("Intra-subject contrasts give no unbiased estimate in these sequences, so "
                                             "the scaled criterion takes the model's estimate. No guideline describes "
                                             "that: ask the regulator."));
    if (!study.model.periodEffects)
        study.warnings.push_back(Message::tr("All subjects had the same sequence, so the model has no period effects. "
                                             "Any change over time is taken for an effect of the treatment."));
}

} // namespace

StudyEvaluation evaluateStudy(const SubjectData& data, const AcceptanceRule& rule, double alpha,
                              const ModelOptions& options) {
    check(rule);
    checkAlpha(Field::Alpha, alpha);
    const EvaluableSubjects evaluable = selectEvaluable(data.subjects, options);
    const bool replicate = evaluable.kind == StudyKind::Replicate;
    ModelOptions chosen = options;
    chosen.model = options.model.value_or(replicate ? rule.model : IntervalModel::FixedSubjects);

    StudyEvaluation study;
    study.kind = evaluable.kind;
    study.sizes = evaluable.sizes();
    study.exclusions = evaluable.exclusions;
    study.warnings = evaluable.warnings;
    study.model = evaluable.fit(chosen);
    study.result = study.model.result;
    study.estimation = replicate ? estimationFor(rule, study.model.model) : Estimation::Anova;
    if (study.estimation == Estimation::Contrasts) {
        study.contrast = treatmentContrast(evaluable.subjects, study.model.periodEffects);
        if (study.model.model == IntervalModel::FixedSubjects)
            takeContrastAsResult(study);
    }
    study.referenceVariance = varianceOfTreatment(evaluable, Treatment::Reference, study.estimation);
    study.testVariance = varianceOfTreatment(evaluable, Treatment::Test, study.estimation);
    study.interaction = interactionByContrasts(evaluable.subjects, study.model.periodEffects);
    checkStudySuits(study, rule);

    static_cast<Judgement&>(study) = judge(study, rule, alpha);
    if (rule.switches())
        study.outlierCheck = checkOutliers(evaluable, study, study.estimation, rule, alpha);
    if (study.contrast && !options.model && study.condition(Condition::Kind::HoweBound) &&
        !study.condition(Condition::Kind::IntervalWithinLimits))
        takeContrastAsResult(study);
    study.estimate = ratioEstimate(study.result, alpha);
    if (replicate)
        listPartialExclusions(evaluable.subjects, study);
    warnOfMethod(study, rule);

    return study;
}

} // namespace beplan::analysis
