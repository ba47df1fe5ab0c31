#include "core/reports/advice.h"

#include "core/catalogue/frameworks.h"
#include "core/design/checks.h"
#include "core/design/combination_test.h"
#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/planning/knowledge_text.h"
#include "core/planning/ranking.h"
#include "core/protocol/demand.h"
#include "core/study/regulator_settings.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

QStringList twoStageWarnings(const Plan& plan) {
    if (plan.mayReplicate())
        return {Text::tr("Two stages with scaling are a new design that no guideline describes. Ask the agency for "
                         "advice before you use it.")};
    QStringList warnings;
    if (plan.selects())
        warnings += Text::tr("Two candidates in one study are a new design that no guideline describes. Ask the "
                             "agency for advice before you use it.");
    else if (plan.isNew())
        warnings += Text::tr("Two stages in this layout are a new design that no guideline describes. Ask the agency "
                             "for advice before you use it.");
    const Framework* framework = matchFramework(plan);
    if (framework != nullptr && framework->caveat)
        warnings += Text::of(*framework->caveat);
    if (const std::optional<QString> condition = conditionOfProof(plan); condition && coveredRatios(plan).size() == 1)
        warnings += *condition + u' ' + Text::tr("Where they may differ, check the type I error with the test's CV.");
    if (framework == nullptr && !keepsProof(plan, {}))
        warnings += Text::tr("This is a custom design: no publication covers these settings, so the protocol must show "
                             "that its type I error is controlled.");
    return warnings;
}

QStringList resultWarnings(const Study& study, const DesignResult& design) {
    QStringList warnings;
    const Characteristics& overall = design.sizes();
    if (!design.design().staging)
        return warnings;
    const Staging& staging = *design.design().staging;
    if (design.protocol.regulatorsDiffer() && filingsOf(design.protocol).size() > 1)
        warnings +=
            Text::tr("The regulators judge it by different rules, and each is planned for alone. One study for all "
                     "takes the largest of their second stages, so it may need more.");

    const double truth = design.drivingMetric().scenario.ratio;
    if (staging.reestimates() && staging.assumedRatio &&
        std::abs(std::log(truth)) > std::abs(std::log(*staging.assumedRatio)) + 0.005)
        warnings +=
            Text::tr("It sizes stage 2 for a ratio of %1, but you expect %2, so stage 1 has to make up for the "
                     "difference. Find the size, or an assumed ratio of %2 under Advanced, lets stage 2 do that.")
                .arg(Text::percent(*staging.assumedRatio), Text::percent(truth));
    if (design.power().value + design.power().margin() < study.targetPower && !aimsAtSuccess(study) &&
        (staging.cap || staging.stopAbove || staging.futilityCi || staging.futilityPe)) {
        const double capped = !overall.secondStage.empty() && overall.secondStage.back().total == staging.cap
                                  ? overall.secondStage.back().pass + overall.secondStage.back().fail
                                  : 0;
        if (capped + overall.stopped() > 0.01)
            warnings += Text::tr("Its power of %1 is below the target, while %2 of studies are stopped for futility or "
                                 "held down by a limit on their size. Relax those rules or enlarge stage 1.")
                            .arg(powerText(design.power()), Text::percent(capped + overall.stopped(), 0));
    }
    // A study that goes on in a replicate layout gains by it, so those do not count.
    if (staging.reestimates() && overall.stage2() - overall.replicated() > 0.75)
        warnings += Text::tr("Stage 1 is so small that %1 of studies go on to stage 2; a larger n1 would save time at "
                             "little cost in subjects.")
                        .arg(Text::percent(overall.stage2(), 0));
    return warnings;
}

} // namespace

QStringList inflationWarnings(const Study& study, const DesignResult& design) {
    if (!isAlarming(study, design))
        return {};
    const bool alike = !design.protocol.regulatorsDiffer();
    QStringList warnings;
    for (const RegulatorResult& regulator : design.regulators) {
        const MetricResult* metric = regulator.riskiestMetric();
        if (metric == nullptr || !metric->isInflated())
            continue;
        const WorstCase& worst = *metric->worst;
        const QString text =
            (coveredRatios(metric->plan).size() > 1 && worst.varianceRatio != 1
                 ? Text::tr("The type I error reaches %1 at a CV of %2 if the test's variance is %4 times the "
                            "reference's, above the nominal %3.")
                 : Text::tr("The type I error reaches %1 at a CV of %2, above the nominal %3."))
                .arg(errorText(worst.error), Text::percent(worst.cv, 0), Text::number(design.design().nominalAlpha))
                .replace(u"%4"_s, Text::number(std::round(100 * worst.varianceRatio) / 100));

        warnings += alike ? text : regulator.name + u": "_s + text;
    }
    warnings.removeDuplicates();
    return warnings;
}

QStringList planWarnings(const Plan& plan) {
    if (plan.staging)
        return twoStageWarnings(plan);
    QStringList warnings;

    if (plan.alphaRule.isTable())
        warnings += Text::tr("No guideline or paper describes a calibrated alpha; seek the agency's advice first.");
    if (plan.alphaRule.followsObservedCv() && !plan.alphaRule.isTable())
        warnings += Text::tr("Adjusting alpha at each study's observed CVwR does not control the type I error; adjust "
                             "for the worst case instead.");
    if (plan.layout.model == PeriodModel::CarryOver)
        warnings += Text::tr("Balaam's design is planned as in PowerTOST, with the estimate adjusted for carry-over. "
                             "Without that term the variance is half as large; type the sequences TR|RT|TT|RR for it.");
    return warnings;
}

QStringList scenarioWarnings(const Plan& plan, const Scenario& scenario, const Regulator& regulator) {
    QStringList warnings;
    const int size = plan.subjects.total;
    if (const int least = regulator.minimumSize(plan.rule, plan.layout); size < least)
        warnings +=
            Text::tr("%1 subjects are fewer than the %2 that %3 asks for in this design; check the current guideline.")
                .arg(Text::count(size), Text::count(least), QString::fromStdString(regulator.name));
    if (!plan.staging)
        return warnings;
    if (plan.rule.switches() && !plan.alphaRule.coverage.isWide())
        warnings +=
            Text::tr("Its type I error is held for the assumed variances only, and rises if the test varies more.");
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
    const int smallest = size + leastSecondStage(plan);
    if (plan.staging->cap && smallest > *plan.staging->cap)
        warnings += Text::tr("The smallest second stage takes the total to %1, above the cap; the minimum prevails.")
                        .arg(Text::count(smallest));
    if (plan.staging->stopAbove && smallest > *plan.staging->stopAbove)
        warnings += Text::tr("The smallest second stage takes the total to %1, at which the study stops; no study "
                             "reaches stage 2.")
                        .arg(Text::count(smallest));
    return warnings;
}

QStringList engineWarnings(const MetricResult& metric, const EngineSettings& settings) {
    const Characteristics& result = metric.alone;
    QStringList warnings;
    if (result.engine == Engine::Exact && result.bound > settings.tolerance)
        warnings += Text::tr("The exact engine did not reach the tolerance; see each result's own error.");
    if (metric.plan.staging && !metric.plan.staging->stopAbove && result[Branch::TooLarge] > settings.tolerance)
        warnings += Text::tr("Some studies would need more than %1 subjects, and are counted as stopped.")
                        .arg(Text::count(kMaxTwoStageTotal));
    return warnings;
}

std::optional<QString> conditionOfProof(const Plan& plan) {
    if (!plan.staging || !keepsProof(plan, {}) || keepsProof(plan, Scenario::ofPooledCv(Scenario().cv, 2, 1)))
        return std::nullopt;
    return Text::tr("In this layout the combination test's proof needs equal CVs of test and reference.");
}

QStringList departureWarnings(const Protocol& protocol) {
    QStringList warnings;
    for (const Part& part : protocol.parts)
        std::ranges::transform(part.warnings, std::back_inserter(warnings), Text::of);
    return warnings;
}

QStringList ruleWarnings(const Protocol& protocol) {
    QStringList warnings = departureWarnings(protocol);
    for (const Part& part : protocol.parts)
        if (part.role().steersStages() || !part.plan.staging)
            warnings += planWarnings(part.plan);
    warnings.removeDuplicates();
    return warnings;
}

QStringList partWarnings(const Study& study, const DesignResult& design) {
    QStringList warnings = ruleWarnings(design.protocol);
    for (const Part& part : design.protocol.parts)
        if (const MetricResult& metric = design.resultOf(part); part.role().steersStages() || !design.twoStage()) {
            warnings += scenarioWarnings(part.plan, metric.scenario, design.protocol.regulatorOf(part));
            warnings += engineWarnings(metric, study.engine);
        }

    warnings.removeDuplicates();
    return warnings;
}

QStringList designWarnings(const Study& study, const DesignResult& design) {
    QStringList warnings =
        partWarnings(study, design) + resultWarnings(study, design) + evidenceWarnings(study, design.protocol);
    const RuleChoice& rule = design.design().rule;
    if (const auto regions = std::ssize(regionsOf(study.regulators)); rule.hasReferences() && regions > rule.tests)
        warnings += Text::tr("It has %1 reference products, and the regulators are of %2 regions.")
                        .arg(Text::count(rule.tests), Text::count(regions));
    return warnings;
}

std::optional<QString> outdatedRecordWarning(const Regulator& regulator) {
    const QStringList changes = changesInCatalogue(regulator);
    if (changes.isEmpty())
        return std::nullopt;
    return Text::tr(
               "This study keeps the rules for %1 that it was saved with. BEplan's record has changed since, in: %2.")
        .arg(QString::fromStdString(regulator.name), changes.join(u"; "_s));
}

QStringList studyWarnings(const Study& study) {
    QStringList warnings;
    for (const Regulator& regulator : study.regulators)
        if (const std::optional<QString> outdated = outdatedRecordWarning(regulator))
            warnings += *outdated;
    if (study.place.repeats)
        warnings += repeatSentence(study, Design().nominalAlpha);
    // "Highly variable" is said of the CV within subjects, which parallel groups do not have.
    const bool crossover = study.designs.empty() || !std::ranges::all_of(study.designs, [](const Candidate& one) {
                               return one.design.layout.parallel();
                           });
    const auto optimistic = std::ranges::find_if(study.metrics, [crossover](const Metric& metric) {
        return crossover && metric.knowledge.ofRatio() == Basis::Value && metric.scenario.cv > 0.30 &&
               std::abs(std::log(metric.scenario.ratio)) < -std::log(0.949);
    });
    if (optimistic != study.metrics.end())
        warnings += Text::tr("A ratio of %1 is optimistic for a highly variable drug; the usual advice is to "
                             "plan with 90%.")
                        .arg(Text::percent(optimistic->scenario.ratio));
    return warnings;
}

std::vector<Warning> warningsFor(const StudyResult& result) {
    const Study& study = result.study;
    std::vector<Warning> warnings;
    for (std::size_t index = 0; index < result.designs.size(); ++index) {
        const DesignResult& design = result.designs[index];
        const auto about = [&design](const QString& text) { return design.name + u": "_s + text; };
        for (const QString& text : inflationWarnings(study, design))
            warnings.push_back({about(text), index});
        for (const QString& text : designWarnings(study, design))
            warnings.push_back({about(text)});
    }
    for (const QString& text : studyWarnings(study))
        warnings.push_back({text});
    return warnings;
}

} // namespace beplan
