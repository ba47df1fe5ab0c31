#include "core/reports/advice.h"

#include "core/catalogue/frameworks.h"
#include "core/design/checks.h"
#include "core/design/combination_test.h"
#include "core/document/text.h"
#include "core/results/description.h"

namespace beplan {
namespace {

bool isValidatedFor(const Framework& framework, int n1, double cv) {
    return framework.n1Range.contains(n1) && framework.cvRange.shrunk(-1e-9).contains(cv);
}

/// The combination test keeps its proof under any edit that leaves its levels valid.
bool keepsProof(const Plan& plan) {
    return plan.staging->combines() && !plan.staging->powerFirst() &&
           combinationSize(plan.staging->weights, plan.staging->alpha1, plan.alpha) <= plan.nominalAlpha + 1e-9;
}

QStringList twoStageWarnings(const Plan& plan, const Regulator* regulator) {
    QStringList warnings;
    if (plan.staging->powerFirst() && regulator != nullptr && !regulator->acceptsPowerFirst)
        warnings += Text::tr("A type 2 design may test stage 1 at the unadjusted alpha, which European assessors have "
                             "rejected. For %1 a type 1 design is the safer choice; check the current guideline.")
                        .arg(QString::fromStdString(regulator->name));
    const Framework* framework = matchFramework(plan);
    if (framework != nullptr && framework->caveat)
        warnings += Text::of(*framework->caveat);
    if (framework == nullptr && !keepsProof(plan))
        warnings += Text::tr("This is a custom design: no publication covers these settings, so the protocol must show "
                             "that its type I error is controlled.");
    return warnings;
}

QStringList resultWarnings(const Study& study, const DesignResult& design) {
    QStringList warnings;
    const Characteristics& overall = design.overall;
    if (!design.plan.staging) {
        if (design.plan.rule.switches() && !study.second &&
            !study.regulator.allowsScaling(study.metric, design.plan.layout))
            warnings += Text::tr("%1 does not allow scaling of %2 in this design; check the current guideline.")
                            .arg(QString::fromStdString(study.regulator.name), metricName(study.metric));
        else if (design.plan.rule.switches() && study.regulator.scaledRule &&
                 design.plan.rule != *study.regulator.scaledRule)
            warnings += Text::tr("Its scaling rule is not that of %1; check whether it would be accepted.")
                            .arg(QString::fromStdString(study.regulator.name));
        return warnings;
    }
    if (!study.second && overall.pass() + overall.power().margin() < study.targetPower &&
        (design.plan.staging->cap || design.plan.staging->stopAbove || design.plan.staging->futilityCi ||
         design.plan.staging->futilityPe)) {
        const double capped =
            !overall.secondStage.empty() && overall.secondStage.back().total == design.plan.staging->cap
                ? overall.secondStage.back().pass + overall.secondStage.back().fail
                : 0;
        if (capped + overall.stopped() > 0.01)
            warnings += Text::tr("Its power of %1 is below the target, while %2 of studies are stopped for futility or "
                                 "held down by a limit on their size. Relax those rules or enlarge stage 1.")
                            .arg(powerText(overall.power()), Text::percent(capped + overall.stopped(), 0));
    }
    if (design.plan.staging->reestimates() && overall.stage2() > 0.75)
        warnings += Text::tr("Stage 1 is so small that %1 of studies go on to stage 2; a larger n1 would save time at "
                             "little cost in subjects.")
                        .arg(Text::percent(overall.stage2(), 0));
    return warnings;
}

} // namespace

QStringList planWarnings(const Plan& plan, const Regulator* regulator) {
    if (plan.staging)
        return twoStageWarnings(plan, regulator);
    QStringList warnings;
    const auto& fixed = plan;
    if (fixed.policy == AlphaPolicy::AtObservedCv)
        warnings += Text::tr("Adjusting alpha at each study's observed CVwR does not control the type I error; adjust "
                             "for the worst case instead.");
    if (fixed.layout.model == PeriodModel::CarryOver)
        warnings += Text::tr("Balaam's design is planned as in PowerTOST, with the estimate adjusted for carry-over. "
                             "Without that term the variance is half as large; type the sequences TR|RT|TT|RR for it.");
    return warnings;
}

QStringList scenarioWarnings(const Plan& plan, const Scenario& scenario, const Regulator* regulator) {
    QStringList warnings;
    const int size = plan.subjects.total;
    if (regulator != nullptr)
        if (const int least = regulator->minimumSize(plan.rule, plan.layout); size < least)
            warnings += Text::tr("%1 subjects are fewer than the %2 evaluable ones that %3 asks for in this design; "
                                 "check the current guideline.")
                            .arg(Text::count(size), Text::count(least), QString::fromStdString(regulator->name));
    if (!plan.staging)
        return warnings;
    if (const Framework* framework = matchFramework(plan);
        framework != nullptr && !isValidatedFor(*framework, size, scenario.cv)) {
        const Interval sizes = framework->n1Range;
        warnings +=
            std::isinf(sizes.upper)
                ? Text::tr("This design calls for at least %1 subjects in stage 1.").arg(Text::number(sizes.lower))
                : Text::tr("It was validated for n1 %1 and CVs of %2 only; outside that range it counts as a "
                           "custom design, whose type I error the protocol must show.")
                      .arg(sizes.width() == 0 ? Text::number(sizes.lower)
                                              : Text::number(sizes.lower) + u'–' + Text::number(sizes.upper),
                           Text::percentRange(framework->cvRange.lower, framework->cvRange.upper, 0));
    }
    const int smallest = size + plan.staging->n2.at(size);
    if (plan.staging->cap && smallest > *plan.staging->cap)
        warnings += Text::tr("The smallest second stage takes the total to %1, above the cap; the minimum prevails.")
                        .arg(Text::count(smallest));
    if (plan.staging->stopAbove && smallest > *plan.staging->stopAbove)
        warnings += Text::tr("The smallest second stage takes the total to %1, at which the study stops; no study "
                             "reaches stage 2.")
                        .arg(Text::count(smallest));
    return warnings;
}

QStringList engineWarnings(const Evaluator& evaluator, const Characteristics& result) {
    QStringList warnings;
    if (result.engine == Engine::Exact && result.bound > evaluator.settings().tolerance)
        warnings += Text::tr("The exact engine did not reach the tolerance; see each result's own error.");
    if (evaluator.plan().staging && !evaluator.plan().staging->stopAbove &&
        result[Branch::TooLarge] > evaluator.settings().tolerance)
        warnings += Text::tr("Some studies would need more than %1 subjects, and are counted as stopped.")
                        .arg(Text::count(kMaxTwoStageTotal));
    return warnings;
}

bool isCustom(const Plan& plan, const Scenario& scenario) {
    if (!plan.staging)
        return false;
    const Framework* framework = matchFramework(plan);
    return framework == nullptr || !isValidatedFor(*framework, plan.subjects.total, scenario.cv);
}

bool isInflated(const DesignResult& design) {
    const std::optional<WorstCase> worst = design.worstCase();
    return worst && isInflated(design.plan, worst->error);
}

std::vector<Warning> warningsFor(const StudyResult& result) {
    const Study& study = result.study;
    std::vector<Warning> warnings;
    for (std::size_t index = 0; index < result.designs.size(); ++index) {
        const DesignResult& design = result.designs[index];
        const MetricResult& metric = design.drivingMetric();
        const auto about = [&design](const QString& text) { return design.name + u": "_qs + text; };
        if (const std::optional<WorstCase> worst = design.worstCase(); worst && isInflated(design)) {
            // Four decimals could print a slight excess as the nominal level itself.
            const bool slight = worst->error.value < design.plan.nominalAlpha + 1e-4;
            warnings.push_back({about(Text::tr("The type I error reaches %1 at a CV of %2, above the nominal %3.")
                                          .arg(slight ? Text::number(worst->error.value, 6) : errorText(worst->error),
                                               Text::percent(worst->cv, 0), Text::number(design.plan.nominalAlpha))),
                                index});
        }
        for (const QString& text : planWarnings(design.plan, &study.regulator) +
                                       scenarioWarnings(design.plan, metric.scenario, &study.regulator) +
                                       resultWarnings(study, design) + engineWarnings(metric.evaluator, design.overall))
            warnings.push_back({about(text)});
    }
    if (study.scenario.cv > 0.30 && std::abs(std::log(study.scenario.ratio)) < -std::log(0.949))
        warnings.push_back({Text::tr("A ratio of %1 is optimistic for a highly variable drug; the usual advice is to "
                                     "plan with 90%.")
                                .arg(Text::percent(study.scenario.ratio))});
    if (!study.second && study.regulator.ruleFor(study.metric) == MetricRule::EstimateOnly)
        warnings.push_back({Text::tr("%1 judges %2 by its point estimate alone. Plan for the other metric, or add it "
                                     "as a second one.")
                                .arg(QString::fromStdString(study.regulator.name), metricName(study.metric))});
    return warnings;
}

} // namespace beplan
