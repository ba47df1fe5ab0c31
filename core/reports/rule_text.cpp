#include "core/reports/rule_text.h"

#include "core/design/stage_layout.h"
#include "core/document/text.h"
#include "core/numerics/distributions.h"
#include "core/planning/description.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

QString intervalPhrase(double alpha) {
    return Text::tr("the %1 confidence interval (α = %2)").arg(confidenceLevel(alpha), Text::alpha(alpha));
}

/// No `alpha` if it comes from a table.
QString scaledClause(const AcceptanceRule& rule, std::optional<double> alpha) {
    const Scaling& scaling = rule.scaling;
    const QString constant = Text::number(scaling.constant);
    if (scaling.widened)
        return Text::tr("Otherwise the limits are widened to %1.").arg(limitsPhrase(*scaling.widened));
    if (rule.criterion == Criterion::ExpandingLimits)
        return Text::tr("Otherwise the limits are widened to exp(±%1·swR).").arg(constant);
    if (rule.criterion == Criterion::NoncentralT)
        return Text::tr("Otherwise the two one-sided tests are made against the scaled limits exp(±%1·swR), using the "
                        "non-central t distribution with Hedges' correction.")
            .arg(constant);
    return Text::tr("Otherwise the upper %1 confidence bound of (μT − μR)² − %2·σ²wR, by Howe's approximation, must "
                    "not exceed zero.")
        .arg(alpha ? Text::percent(1 - *alpha) : u"1 − α"_s, constant + u'²');
}

QString powerPhrase(const Plan& plan, std::optional<double> ratio) {
    const QString method = powerMethodName(plan.staging->dataPowerMethod.value_or(plan.staging->powerMethod));
    return ratio ? Text::tr("the variance of stage 1 and an assumed ratio of %1 (method: %2)")
                       .arg(Text::percent(*ratio), method)
                 : Text::tr("the variance and the ratio observed in stage 1 (method: %1)").arg(method);
}

QString powerStep(const Plan& plan) {
    const QString condition =
        Text::tr("The power of stage 1 is computed at α = %1 from %2.")
            .arg(Text::alpha(plan.poweredAlpha()), powerPhrase(plan, plan.staging->poweredRatio()));
    const QString target = Text::percent(plan.staging->targetPower);
    if (!plan.staging->powerFirst() && plan.poweredAlpha() <= plan.staging->alpha1)
        return condition + u' ' + Text::tr("If it is at least %1, the metric fails.").arg(target);
    return condition + u' ' +
           Text::tr("If it is at least %1, the metric passes if %2 lies within %3, and otherwise fails.")
               .arg(target, intervalPhrase(plan.poweredAlpha()), limitsPhrase(plan.rule.limits));
}

/// The df of the re-estimation as a formula in N, such as "3·N − 7".
QString dfFormula(const Plan& plan, bool pooled) {
    const StageLayout layout(plan.layout, plan.comparison);
    const int each = layout.df(1) - layout.df(0);
    return (each > 1 ? Text::count(each) + u'·' : QString()) + u"N − "_s +
           Text::count(pooled ? -layout.pooledDf(0) : -layout.df(0));
}

QString sizingStep(const Plan& plan) {
    const QString n2 = Text::count(leastSecondStage(plan));
    if (!plan.staging->reestimates())
        return Text::tr("Otherwise %1 further subjects enter stage 2.").arg(n2);
    QStringList sentences;
    const bool threeLost =
        plan.staging->reestimationDf ? plan.staging->reestimationDf == ReestimationDf::NMinus3 : plan.stageInModel();
    if (plan.staging->sizing == SizeRule::ConditionalPower)
        sentences +=
            Text::tr("Otherwise stage 2 is sized by conditional power. Each one-sided test has the conditional error 1 "
                     "− Φ(min over w of (%3 − √w·z1)/√(1 − w)), with the weights w and the deviate z1 given below. The "
                     "conditional target is 1 − (1 − %1)/(1 − P1), where P1 is the power of stage 1 at α = %4; if P1 "
                     "reaches %1 it is %1. n2 is the smallest multiple of %5 with which two one-sided tests at those "
                     "conditional errors, on the degrees of freedom of stage 2 alone, reach that target, from %2. That "
                     "ratio is taken on the side of 100% on which stage 1's estimate lies.")
                .arg(Text::number(plan.staging->targetPower), powerPhrase(plan, plan.staging->assumedRatio),
                     Text::number(-normalQuantile(plan.alpha), 5), Text::alpha(plan.poweredAlpha()),
                     Text::count(plan.layout.sequenceCount()));

    else if (plan.secondLayout().periods() > 2)
        sentences += Text::tr("Otherwise the total sample size N is re-estimated as the smallest multiple of %1 with a "
                              "power of %2 at α = %3, on %4 degrees of freedom, from %5.")
                         .arg(Text::count(plan.layout.sequenceCount()), Text::percent(plan.staging->targetPower),
                              Text::alpha(plan.alpha), dfFormula(plan, threeLost),
                              powerPhrase(plan, plan.staging->assumedRatio));
    else
        sentences += Text::tr("Otherwise the total sample size N is re-estimated as the smallest even number with a "
                              "power of %1 at α = %2, on N − %3 degrees of freedom, from %4.")
                         .arg(Text::percent(plan.staging->targetPower), Text::alpha(plan.alpha),
                              Text::count(!threeLost       ? 2
                                          : plan.selects() ? 4
                                                           : 3),
                              powerPhrase(plan, plan.staging->assumedRatio));
    if (plan.staging->cap)
        sentences += Text::tr("A total above %1 is lowered to %1.").arg(Text::count(*plan.staging->cap));
    sentences += Text::tr("Stage 2 has at least %1 subjects.").arg(n2);
    return sentences.join(u' ');
}

QString ownAlphaStep(const Plan& plan) {
    return Text::tr("The α stated is that for %1 evaluable subjects in stage 1; with any other number or "
                    "allocation it is adjusted anew in the same way, and rounded down.")
        .arg(Text::count(plan.subjects.total));
}

/// The steps from the size of stage 2 on, where its layout follows from stage 1.
QStringList stepsWithScaling(const Plan& plan) {
    const Staging& staging = plan.staging.value();
    const QString target = Text::percent(staging.targetPower);
    const QString alpha = Text::alpha(plan.alpha);
    const bool scaled = plan.rule.switches();
    QStringList steps{
        Text::tr("Otherwise the metric needs a stage 2. Stage 2 is a full replicate (TRTR|RTRT) if a metric that may "
                 "be scaled needs a stage 2 and has a CV above %1 in stage 1, and else a 2×2 crossover.")
            .arg(Text::percent(staging.second.threshold())),
        Text::tr("For a 2×2 crossover, the total sample size N is the smallest even number with a power of %1 at α = "
                 "%2, on %3 degrees of freedom, from %4. Stage 2 has at least %5 subjects.")
            .arg(target, alpha, dfFormula(plan, staging.reestimationDf != ReestimationDf::NMinus2),
                 powerPhrase(plan, plan.staging->assumedRatio), Text::count(leastSecondStage(plan))),
        Text::tr("For a full replicate, stage 2 has the smallest even number of subjects, at least %1, with which the "
                 "pooled study, taken as one of fixed size, has an exact power of %2 under %3 at α = %4, for the "
                 "variance of stage 1 and an assumed ratio of %5.")
            .arg(Text::count(std::max(SecondStage::kFewestInReplicate, leastSecondStage(plan))), target,
                 criterionName(plan.rule.criterion), alpha, Text::percent(staging.assumedRatio.value()))};
    if (staging.cap)
        steps += Text::tr("A total above %1 is lowered to %1.").arg(Text::count(*staging.cap));
    if (staging.stopAbove)
        steps += Text::tr("If the total exceeds %1, the metric fails in stage 1.").arg(Text::count(*staging.stopAbove));
    steps +=
        (scaled ? Text::tr(
                      "After a 2×2 stage 2 the data of both stages are pooled. The metric passes if %1 lies within %2.")
                : Text::tr("After stage 2 the data of both stages are pooled. The metric passes if %1 lies within %2."))
            .arg(intervalPhrase(plan.alpha), limitsPhrase(plan.rule.limits));
    if (!scaled)
        return steps;
    const Plan finalRule = withAlpha(plan, plan.alpha, Adjusting::Alpha2Only);
    steps += Text::tr("After a replicate stage 2 the data of both stages are pooled, and CVwR is estimated from the "
                      "reference's data of stage 2 alone.") +
             u' ' + acceptanceText(finalRule, plan.alpha);
    if (!plan.alphaRule.isNumber())
        steps += ownAlphaStep(plan);
    return steps;
}

QString finalStep(const Plan& plan) {
    if (!plan.staging->combines())
        return Text::tr("After stage 2 the data of both stages are pooled. The metric passes if %1 lies within %2.")
            .arg(intervalPhrase(plan.alpha), limitsPhrase(plan.rule.limits));
    const CombinationWeights& weights = plan.staging->weights;
    return Text::tr("After stage 2 each one-sided test's stage-wise p-values are turned into normal deviates z1 and "
                    "z2. The metric passes if, for both tests, √w·z1 + √(1 − w)·z2 reaches %1 (α = %2) with w = %3. "
                    "Repeated confidence intervals and the median-unbiased estimate are reported.")
        .arg(Text::number(-normalQuantile(plan.alpha), 5), Text::alpha(plan.alpha),
             weights.second ? Text::tr("%1 or %2, whichever gives the larger value")
                                  .arg(Text::number(weights.first), Text::number(*weights.second))
                            : Text::number(weights.first));
}

QString bindingStep(const Plan& plan) {
    return plan.staging->stopsBind()
               ? Text::tr("All these rules bind: data that are collected after a stop cannot lead to a conclusion of "
                          "bioequivalence. If stage 2 has more evaluable subjects than were asked for, the criteria "
                          "must also be met at the α that keeps the type I error for that size.")
               : Text::tr("Only the tests and their levels bind. The stops without a pass and the size of stage 2, "
                          "with any cap, are the sponsor's intention: the combination test holds its level if the "
                          "study goes on or takes another size, and such a departure is reported.");
}

QString parallelModel(ParallelTest test) {
    return test == ParallelTest::Welch
               ? Text::tr("The log-transformed data of the two groups are compared by Welch's test with "
                          "Satterthwaite's degrees of freedom.")
               : Text::tr(
                     "The log-transformed data of the two groups are compared by the t-test with a pooled variance.");
}

QString replicateModel(const AcceptanceRule& rule) {
    const bool contrasts = rule.estimation == Estimation::Contrasts && rule.model != IntervalModel::RandomSubjects &&
                           rule.model != IntervalModel::RandomSatterthwaite;
    if (contrasts && rule.model == IntervalModel::FixedSubjects)
        return Text::tr("The T/R ratio and the within-subject variances are estimated from intra-subject contrasts of "
                        "the log-transformed data, with sequence as a fixed effect.");
    QStringList sentences{Text::tr("The log-transformed data are analysed with effects for sequence, subject within "
                                   "sequence, period and treatment."),
                          intervalModelText(rule.model)};
    if (rule.usesReference())
        sentences += contrasts ? Text::tr("CVwR comes from intra-subject contrasts.")
                               : Text::tr("CVwR is estimated from the data of the reference alone.");
    if (contrasts && (rule.criterion == Criterion::ScaledBound || rule.criterion == Criterion::NarrowIndex))
        sentences += Text::tr("The scaled criterion takes its estimate from intra-subject contrasts.");
    return sentences.join(u' ');
}

} // namespace

QString hypothesesText(const Plan& plan) {
    const AcceptanceRule& rule = plan.rule;
    if (!rule.role().hasLevel())
        return {};
    if (const Sides sides = sidesOf(rule.limits); sides != Sides::Both)
        return (sides == Sides::Lower ? Text::tr("The null hypothesis is that the ratio of the geometric means, T/R, "
                                                 "is at most %1; the alternative is that it is greater.")
                                      : Text::tr("The null hypothesis is that the ratio of the geometric means, T/R, "
                                                 "is at least %1; the alternative is that it is smaller."))
            .arg(Text::percent(sides == Sides::Lower ? rule.limits.lower : rule.limits.upper, 2));
    QStringList sentences{
        Text::tr("The null hypothesis is that the ratio of the geometric means, T/R, is at most %1 or at least %2; the "
                 "alternative is that it lies between them. It is tested by two one-sided tests.")
            .arg(Text::percent(rule.limits.lower, 2), Text::percent(rule.limits.upper, 2))};
    if (rule.switches())
        sentences += Text::tr(
            "For a highly variable reference, the scaled limits at its true variability take the place of these.");
    if (rule.criterion == Criterion::NarrowIndex)
        sentences += Text::tr("The hypothesis that (μT − μR)² exceeds %1·σ²wR must be rejected too.")
                         .arg(Text::number(rule.scaling.constant) + u'²');
    if (rule.comparesVariances())
        sentences +=
            Text::tr("The hypothesis that σwT/σwR exceeds %1 must be rejected too.").arg(Text::number(rule.maxSdRatio));
    return sentences.join(u' ');
}

QString acceptanceText(const Plan& plan, double alpha) {
    const AcceptanceRule& rule = plan.rule;
    if (!rule.role().hasLevel())
        return Text::tr("The metric passes if the point estimate of the T/R ratio lies within %1.")
            .arg(limitsPhrase(rule.limits));
    if (const Sides sides = sidesOf(rule.limits); sides != Sides::Both)
        return (sides == Sides::Lower
                    ? Text::tr("Non-inferiority is concluded if the lower limit of %1 of the T/R ratio is at least %2.")
                    : Text::tr("Non-superiority is concluded if the upper limit of %1 of the T/R ratio is at most %2."))
            .arg(intervalPhrase(alpha),
                 Text::percent(sides == Sides::Lower ? rule.limits.lower : rule.limits.upper, 2));
    if (!rule.switches()) {
        QStringList sentences{Text::tr("The metric passes if %1 of the T/R ratio lies within %2.")
                                  .arg(intervalPhrase(alpha), limitsPhrase(rule.limits))};
        if (rule.criterion == Criterion::NarrowIndex)
            sentences +=
                Text::tr("In addition, the upper %1 confidence bound of (μT − μR)² − %2·σ²wR must not exceed zero.")
                    .arg(Text::percent(1 - alpha), Text::number(rule.scaling.constant) + u'²');
        if (rule.comparesVariances())
            sentences += Text::tr("The upper limit of the %1 confidence interval of σwT/σwR must not exceed %2.")
                             .arg(confidenceLevel(alpha), Text::number(rule.maxSdRatio));
        if (plan.alphaRule.followsSize() && !plan.staging)
            sentences += Text::tr("The α stated is that for %1 evaluable subjects; with any other number or allocation "
                                  "it is adjusted anew in the same way, and rounded down.")
                             .arg(Text::count(plan.subjects.total));
        return sentences.join(u' ');
    }
    const Scaling& scaling = rule.scaling;
    const bool tabled = plan.alphaRule.isTable();
    QStringList sentences{
        (scaling.observedSwitchSd
             ? Text::tr("If the observed swR is below %1, the metric passes if %2 of the T/R ratio lies within %3.")
             : Text::tr("If the observed CVwR is at most %1, the metric passes if %2 of the T/R ratio lies within %3."))
            .arg(scaling.observedSwitchSd ? Text::number(*scaling.observedSwitchSd) : Text::percent(scaling.switchCv),
                 tabled ? Text::tr("the 1 − 2α confidence interval") : intervalPhrase(alpha),
                 limitsPhrase(rule.limits)),
        scaledClause(rule, tabled ? std::nullopt : std::optional(alpha))};
    if (scaling.capCv && !scaling.widened)
        sentences += Text::tr("Scaling ends at a CVwR of %1, with limits of %2.")
                         .arg(Text::percent(*scaling.capCv), limitsPhrase(rule.limitsAt(*scaling.capCv)));
    if (scaling.estimate)
        sentences += Text::tr("The point estimate must lie within %1.").arg(limitsPhrase(*scaling.estimate));
    if (tabled)
        sentences +=
            Text::tr("The observed CVwR, unrounded, gives α by this table, whatever the number of evaluable subjects:");
    else if (!plan.alphaRule.isNumber())
        sentences += (plan.alphaRule.followsObservedCv()
                          ? Text::tr("The α stated is that for %1 evaluable subjects and the assumed CVwR; it is "
                                     "adjusted anew for the observed CVwR and the evaluable subjects in each sequence.")
                          : Text::tr("The α stated is that for %1 evaluable subjects; with any other number or "
                                     "allocation it is adjusted anew in the same way, and rounded down."))
                         .arg(Text::count(plan.subjects.total));
    return sentences.join(u' ');
}

QStringList schemeSteps(const Plan& plan) {
    const auto region = [](double bound) { return limitsPhrase({bound, 1 / bound}); };
    const QString estimateStop = Text::tr("If the point estimate of stage 1 lies outside %1, the metric is futile.")
                                     .arg(region(plan.staging->futilityPe.value_or(1)));
    QStringList steps;
    if (plan.selects())
        steps += Text::tr("Each candidate is compared with the reference. The one whose estimate lies nearer to 100% "
                          "on the log scale is chosen, and the other is dropped; with several metrics each candidate's "
                          "worst counts, and a tie goes to the first. The rules below apply to the chosen one.");
    if (plan.staging->isBlinded())
        steps += Text::tr("The review is blinded: the variance of stage 1 is that which ignores the treatments. In a "
                          "crossover it is half the variance of the subjects' differences between the periods.");
    if (plan.staging->futilityPe && plan.staging->futilityPeFirst)
        steps += estimateStop;
    if (plan.staging->powerFirst())
        steps += powerStep(plan);
    if (plan.reviews())
        steps +=
            Text::tr("There is no interim test. The power of stage 1 is computed at α = %1 from %2. If it is at "
                     "least %3 for every metric, the study ends there, and the metric passes if %4 lies within %5.")
                .arg(Text::alpha(plan.alpha), powerPhrase(plan, plan.staging->poweredRatio()),
                     Text::percent(plan.staging->targetPower), intervalPhrase(plan.alpha),
                     limitsPhrase(plan.rule.limits));
    else
        steps += Text::tr("If %1 of stage 1 lies within %2, the metric passes in stage 1.")
                     .arg(intervalPhrase(plan.staging->alpha1), limitsPhrase(plan.rule.limits));
    if (plan.staging->order == InterimOrder::TestFirst)
        steps += powerStep(plan);
    if (plan.staging->futilityCi)
        steps += Text::tr("If the 90% confidence interval of stage 1 lies wholly outside %1, the metric is futile.")
                     .arg(region(*plan.staging->futilityCi));
    if (plan.staging->futilityPe && !plan.staging->futilityPeFirst)
        steps += estimateStop;
    if (plan.mayReplicate())
        return steps + stepsWithScaling(plan) << bindingStep(plan);
    steps += sizingStep(plan);
    if (plan.staging->stopAbove)
        steps += Text::tr("If the total exceeds %1, the metric fails in stage 1.")
                     .arg(Text::count(*plan.staging->stopAbove));
    steps += finalStep(plan);
    if (!plan.alphaRule.isNumber())
        steps += ownAlphaStep(plan);
    return steps << bindingStep(plan);
}

QString intervalModelText(IntervalModel model) {
    switch (model) {
    case IntervalModel::FixedSubjects:
        return Text::tr("All effects are fixed (the EMA's Method A).");
    case IntervalModel::RandomSubjects:
        return Text::tr(
            "Subjects are a random effect, fitted by REML with containment degrees of freedom (the EMA's Method B).");
    case IntervalModel::RandomSatterthwaite:
        return Text::tr("Subjects are a random effect, fitted by REML with Satterthwaite's degrees of freedom.");
    case IntervalModel::Mixed:
        break;
    }
    return Text::tr("The confidence interval comes from the FDA's mixed model (Method C): each subject has correlated "
                    "random effects under test and reference, and each treatment its own residual variance. It is "
                    "fitted by REML, with Satterthwaite's degrees of freedom.");
}

QString modelText(const Plan& plan) {
    const QString crossover = Text::tr("The log-transformed data are analysed by an ANOVA with fixed effects for "
                                       "sequence, subject within sequence, period and treatment.");
    if (plan.staging) {
        const bool parallel = plan.layout.parallel();
        const QString pooled =
            plan.staging->combines() ? Text::tr("Each stage is analysed on its own.")
            : !parallel ? Text::tr("The pooled analysis has fixed effects for stage, sequence, sequence × stage, "
                                   "subject within sequence × stage, period within stage, and treatment.")
            : plan.stageInModel() ? Text::tr("The pooled analysis is an ANOVA with effects for stage and treatment.")
            : plan.rule.stageTerm ? Text::tr("The pooled analysis has an effect for the stage as well; Welch's test "
                                             "then fits a variance for each treatment by REML.")
                                  : Text::tr("The pooled analysis joins each group's subjects of both stages.");
        QStringList sentences{parallel ? parallelModel(plan.test) : crossover, pooled};
        if (plan.layout.hasFurtherTreatments())
            sentences += plan.comparison == Comparison::Pairwise
                             ? Text::tr("Each comparison of two treatments leaves out the data of the others.")
                             : Text::tr("The data of all treatments enter the model; a further treatment has an effect "
                                        "of its own in each stage.");
        return sentences.join(u' ');
    }
    if (plan.layout.parallel())
        return parallelModel(plan.test);
    if (plan.layout.model == PeriodModel::None)
        return Text::tr("The log-transformed data are analysed by the paired t-test.");
    QStringList sentences{plan.layout.replicates('T') || plan.layout.replicates('R') ? replicateModel(plan.rule)
                                                                                     : crossover};
    if (plan.layout.hasFurtherTreatments())
        sentences += plan.comparison == Comparison::Pairwise
                         ? Text::tr("Each comparison of two treatments leaves out the data of the others.")
                         : Text::tr("The data of all treatments enter one model, with one residual variance.");
    if (plan.layout.model == PeriodModel::CarryOver)
        sentences += Text::tr("The estimate is adjusted for first-order carry-over.");
    return sentences.join(u' ');
}

QString wholeStageText(const Staging& staging) {
    if (staging.reviews())
        return Text::tr("The rules below give the size that each metric needs under each regulator. The study runs "
                        "the largest, and then judges every metric once, on all data.");
    return Text::tr("The rules below give the outcome of stage 1 for each metric under each regulator. The study stops "
                    "after stage 1 if all pass, or if one fails or is futile; otherwise it runs the largest second "
                    "stage that any of them asks for.") +
           u' ' +
           (staging.retests()
                ? Text::tr("The last analysis then judges every metric on all data, also one that passed in stage 1.")
                : Text::tr("A metric that has passed in stage 1 is not tested again."));
}

QString roundingText(int decimals) {
    return Text::tr("Estimates and confidence limits are rounded to steps of %1 before they are compared with the "
                    "acceptance limits.")
        .arg(Text::percent(std::pow(0.1, decimals + 2), decimals));
}

QString productsSentence(const RuleChoice& rule) {
    return (rule.hasReferences()
                ? Text::tr("It must pass against all %1 references, so α is not adjusted for their number either.")
            : rule.success == Success::All
                ? Text::tr("All %1 test products must pass, so α is not adjusted for their number either.")
            : rule.success == Success::Any
                ? Text::tr("The study succeeds if any of the %1 test products passes, so α is divided by "
                           "their number (Bonferroni).")
                : Text::tr("The %1 test products are tested in the order in which they are named, each only "
                           "if those before it have passed, so α is not adjusted for their number either."))
        .arg(Text::count(rule.tests));
}

} // namespace beplan
