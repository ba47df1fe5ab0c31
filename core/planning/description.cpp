#include "core/planning/description.h"

#include "core/catalogue/frameworks.h"
#include "core/design/open_limits.h"
#include "core/document/text.h"

using namespace Qt::StringLiterals;

namespace beplan {

namespace {

QString withPolicy(const QString& name, const Plan& plan) {
    const AlphaRule& rule = plan.alphaRule;
    if (rule.isTable())
        return Text::tr("Calibrated %1").arg(name);
    if (rule.restsOnAssumedCv())
        return (rule.followsObservedCv() ? Text::tr("%1 adjusted at the observed CV")
                                         : Text::tr("%1 adjusted at the CV"))
            .arg(name);
    return plan.lowersAlpha() && (plan.rule.usesReference() || !rule.isNumber()) ? Text::tr("Adjusted %1").arg(name)
                                                                                 : name;
}

/// Where the design itself names its rule.
std::optional<QString> ownMethodName(const Design& design, const std::string& origin) {
    if (!design.staging && design.rule.source != RuleSource::Named)
        return std::nullopt;
    return methodName(design.under(AcceptanceRule{design.rule.criterion, design.rule.limits.own.value_or(Limits{})}),
                      origin);
}

QString withLayoutAndSize(QString name, const Design& design, std::optional<int> size) {
    if (!design.staging || design.secondLayout().periods() > 2)
        name += u' ' + QString::fromStdString(design.layout.name()).replace(u'x', u'×');
    return size ? name + (design.staging ? u", n1\u00a0"_s : u", n\u00a0"_s) + Text::count(*size) : name;
}

} // namespace

QString listPhrase(const QStringList& items) {
    return items.size() < 2 ? items.value(0)
                            : Text::tr("%1 and %2").arg(items.first(items.size() - 1).join(u", "_s), items.back());
}

QStringList regulatorNames(const Study& study) {
    QStringList names;
    for (const Regulator& regulator : study.regulators)
        names += QString::fromStdString(regulator.name);
    return names;
}

QStringList metricNames(const Study& study) {
    QStringList names;
    for (const Metric& metric : study.metrics)
        names += metric.name();
    return names;
}

QString focusPhrase(const Study& study, std::size_t metric, std::size_t regulator) {
    QStringList parts;
    if (study.metrics.size() > 1)
        parts += study.metrics.at(metric).name();
    if (study.regulators.size() > 1)
        parts += QString::fromStdString(study.regulators.at(regulator).name);
    return parts.join(u", "_s);
}

QString lensSentence(const Study& study, Focus focus) {
    if (study.metrics.size() * study.regulators.size() == 1)
        return {};
    if (focus.lens == Lens::OnePart)
        return Text::tr("%1 alone, as if it were the only metric.")
            .arg(focusPhrase(study, focus.metric, focus.regulator));
    return study.metrics.size() == 1 ? Text::tr("The whole study, under all its regulators.")
                                     : Text::tr("The whole study; %1 is varied, and the other metrics are as assumed.")
                                           .arg(study.metrics[focus.metric].name());
}

QString driverPhrase(const Study& study, const DesignResult& design) {
    const QString& metric = design.drivingMetric().name;
    if (design.protocol.regulatorsDiffer())
        return Text::tr("%1 under %2").arg(metric, design.regulators[design.drivingPart().regulator].name);
    return study.metrics.size() > 1 ? metric : QString();
}

QString testName(const DesignResult& design, const MetricResult& metric) {
    QStringList names;
    for (const RegulatorResult& regulator : design.regulators)
        if (plannedAlike(regulator.metrics[metric.index].plan, metric.plan))
            names += regulator.name;
    return names.size() == std::ssize(design.regulators) ? metric.name
                                                         : Text::tr("%1 under %2").arg(metric.name, listPhrase(names));
}

QString correlationPhrase(const Study& study) {
    QStringList pairs;
    bool alike = true;
    for (std::size_t second = 1; second < study.metrics.size(); ++second)
        for (std::size_t first = 0; first < second; ++first) {
            const double value = study.correlations.at(first, second);
            alike = alike && value == study.correlations.at(0, 1);
            pairs += Text::tr("%1 for %2 with %3")
                         .arg(Text::number(value), study.metrics[first].name(), study.metrics[second].name());
        }
    return alike ? Text::number(study.correlations.at(0, 1)) : pairs.join(u"; "_s);
}

QString provenanceText(const Regulator& regulator) {
    const QString name = QString::fromStdString(regulator.name);
    QStringList sentences{
        (regulator.confirmation == Confirmation::Notice
             ? Text::tr("The rules for %1 rest on the agency's own notice and on secondary sources; the guideline "
                        "itself was not read in full.")
         : regulator.confirmation == Confirmation::Secondary
             ? Text::tr("The rules for %1 rest on secondary sources only.")
             : Text::tr("The rules for %1 are the user's own."))
            .arg(name)};
    if (!regulator.source.empty())
        sentences += Text::tr("Source: %1.").arg(QString::fromStdString(regulator.source));
    if (!regulator.date.empty())
        sentences += Text::tr("As of %1.").arg(QString::fromStdString(regulator.date));
    if (const std::optional<Message> remark = remarkOn(regulator))
        sentences += Text::of(*remark);
    return (sentences << Text::tr("Check the current guideline.")).join(u' ');
}

QString criterionName(Criterion criterion) {
    return criterion == Criterion::EstimateOnly ? Text::tr("Point estimate only")
                                                : QString::fromStdString(abbreviationOf(criterion));
}

QString componentName(Component component) {
    switch (component) {
    case Component::Average:
        return Text::tr("Power of the ABE criterion");
    case Component::Scaled:
        return Text::tr("Power of the scaled criterion");
    case Component::Estimate:
        return Text::tr("Power of the point-estimate constraint");
    case Component::VarianceRatio:
        return Text::tr("Power of the limit on swT/swR");
    case Component::All:
        break;
    }
    return {};
}

QString powerMethodName(PowerMethod method) {
    return method == PowerMethod::Exact         ? Text::tr("exact (Owen's Q)")
           : method == PowerMethod::NoncentralT ? Text::tr("non-central t")
                                                : Text::tr("shifted central t");
}

QString layoutName(const Layout& layout) {
    return layout.parallel() && !layout.hasFurtherTreatments() ? Text::tr("parallel groups")
                                                               : QString::fromStdString(layout.joinedSequences());
}

QString methodName(const Plan& plan, const std::string& origin) {
    if (!plan.staging)
        return withPolicy(criterionName(plan.rule.criterion), plan);
    if (const Framework* framework = matchFramework(plan))
        return Text::of(framework->name);
    const Framework* source = findFramework(origin);
    // A metric that such a design does not scale has levels of its own, which are no departure from it.
    if (source != nullptr && plan.mayReplicate() && !plan.rule.switches())
        return Text::of(source->name);
    if (source != nullptr && source->plan.staging->combines() && plan.staging->combines())
        return Text::tr("%1, adapted").arg(Text::of(source->name));
    return source != nullptr ? Text::tr("%1, custom").arg(Text::of(source->name)) : Text::tr("Custom two-stage design");
}

QString methodName(const Protocol& protocol, const std::string& origin) {
    if (const std::optional<QString> own = ownMethodName(protocol.design(), origin))
        return *own;
    // The scaled rules that the regulators apply to it, or else the others.
    const auto rank = [](const Part& part) {
        return part.plan.rule.usesReference() ? 2 : part.role().hasLevel() ? 1 : 0;
    };
    const Part& leading = *std::ranges::max_element(protocol.parts, {}, rank);
    QStringList names;
    for (const Part& part : protocol.parts)
        if (rank(part) == rank(leading))
            names += criterionName(part.plan.rule.criterion);
    names.removeDuplicates();
    return withPolicy(names.join(u'/'), leading.plan);
}

QString methodName(const Study& study, const Candidate& candidate) {
    if (const std::optional<QString> own = ownMethodName(candidate.design, candidate.origin))
        return *own;
    try {
        const Protocol protocol = protocolOf(study, candidate.design);
        return protocol.parts.empty() ? Text::tr("Regulator's rule") : methodName(protocol, candidate.origin);
    } catch (const InputError&) {
        return Text::tr("Regulator's rule"); // the form says what is wrong with it
    }
}

QString displayName(const Study& study, const Candidate& candidate, std::optional<int> size) {
    if (!candidate.name.trimmed().isEmpty())
        return candidate.name;
    return withLayoutAndSize(methodName(study, candidate), candidate.design,
                             size || candidate.sizedForPower ? size : candidate.design.subjects.total);
}

QString displayName(const Protocol& protocol, const Candidate& candidate) {
    if (!candidate.name.trimmed().isEmpty())
        return candidate.name;
    return withLayoutAndSize(methodName(protocol, candidate.origin), protocol.design(),
                             protocol.design().subjects.total);
}

QString cvPhrase(const Scenario& scenario) {
    const auto rounded = [](double cv) { return Text::percent(std::round(1e4 * cv) / 1e4); };
    return scenario.equalVariances()
               ? Text::tr("CV %1").arg(rounded(scenario.cv))
               : Text::tr("CVwR %1, CVwT %2").arg(rounded(scenario.cv), rounded(scenario.cvTest.value()));
}

QString trueCvLabel(const Scenario& scenario) {
    return scenario.equalVariances() ? Text::tr("True CV") : Text::tr("True CVwR");
}

QStringList heldVarianceRatio(const Scenario& scenario) {
    if (scenario.equalVariances())
        return {};
    return {Text::tr("The test's variance is %1 times the reference's")
                .arg(Text::number(scenario.testVariance() / scenario.referenceVariance(), 2))};
}

QString worstRatioSentence(const Study& study) {
    const Interval ratios = study.varianceRatios.value_or(kUsualVarianceRatios);
    return Text::tr("Where it matters, the error is the highest for a test variance of %1 to %2 times the reference's")
        .arg(Text::number(ratios.lower), Text::number(ratios.upper));
}

QString variedLabel(const QString& label, const Study& study, Focus focus) {
    return focus.lens == Lens::WholeStudy && study.metrics.size() > 1
               ? Text::tr("%1 of %2").arg(label, study.metrics[focus.metric].name())
               : label;
}

QString otherRatiosPhrase(const Scenario& scenario) {
    QStringList ratios;
    for (const double ratio : scenario.otherRatios)
        ratios += Text::percent(std::round(1e4 * ratio) / 1e4);
    return ratios.isEmpty() ? QString() : u", "_s + Text::tr("further tests %1").arg(listPhrase(ratios));
}

QString scenarioPhrase(const Scenario& scenario) {
    return Text::tr("%1, true ratio %2")
               .arg(cvPhrase(scenario), Text::percent(std::round(1e4 * scenario.ratio) / 1e4)) +
           otherRatiosPhrase(scenario);
}

QString confidenceLevel(double alpha) {
    return Text::percent(1 - 2 * Text::alpha(alpha).replace(Text::locale().decimalPoint(), u"."_s).toDouble());
}

QString limitsPhrase(Limits limits, int decimals) {
    const Sides sides = sidesOf(limits);
    return sides == Sides::Lower   ? Text::percent(limits.lower, decimals) + u"–∞"_s
           : sides == Sides::Upper ? u"0–"_s + Text::percent(limits.upper, decimals)
                                   : Text::percentRange(limits.lower, limits.upper, decimals);
}

QString claimName(Limits limits) {
    const Sides sides = sidesOf(limits);
    return sides == Sides::Lower   ? Text::tr("Non-inferiority")
           : sides == Sides::Upper ? Text::tr("Non-superiority")
                                   : Text::tr("Bioequivalence");
}

QStringList alphaTableLines(const AlphaTable& table) {
    QStringList lines;
    double from = 0;
    for (const auto& [upTo, alpha] : table.bands) {
        const QString band = from == 0 && std::isinf(upTo) ? Text::tr("Any CVwR")
                             : from == 0                   ? Text::tr("CVwR up to %1").arg(Text::percent(upTo))
                             : std::isinf(upTo)
                                 ? Text::tr("CVwR above %1").arg(Text::percent(from))
                                 : Text::tr("CVwR above %1 and up to %2").arg(Text::percent(from), Text::percent(upTo));
        lines +=
            Text::tr("%1: α = %2, the %3 confidence interval").arg(band, Text::alpha(alpha), confidenceLevel(alpha));
        from = upTo;
    }
    return lines;
}

QString powerText(const Probability& power) {
    // A standard error that cannot reach the last digit shown is left to the tooltip.
    if (power.engine == Engine::Exact || (!power.seed && power.error < 5e-4))
        return Text::percent(power.value, 1);
    return Text::number(100 * power.value, 2) + u"\u00a0±\u00a0"_s + Text::percent(std::max(power.error, 1e-4), 2);
}

QString errorText(const Probability& error) {
    const QString value = Text::number(error.value, 4);
    return error.engine == Engine::Exact ? value
                                         : value + u"\u00a0±\u00a0"_s + Text::number(std::max(error.error, 1e-4), 4);
}

QString riskText(double nominal, const Probability& error) {
    return Text::percent(error.value, error.exceeds(toleratedError(nominal)) && error.value < nominal + 5e-4 ? 2 : 1);
}

QString precisionPhrase(const Probability& probability) {
    if (probability.seed)
        return enginePhrase(probability);
    const double bound = std::pow(10.0, std::ceil(std::log10(std::max(probability.margin(), 1e-4)) - 1e-9));
    return Text::tr("Numerical error below %1")
        .arg(Text::number(std::min(bound, std::ceil(1e3 * probability.margin() + 1e-9) / 1e3)));
}

QStringList limitingSettings(const Design& design) {
    QStringList settings;
    if (!design.staging)
        return settings;
    const Staging& staging = *design.staging;
    if (staging.cap)
        settings += Text::tr("a cap of %1 subjects").arg(Text::count(*staging.cap));
    if (staging.stopAbove)
        settings += Text::tr("a stop above %1 subjects").arg(Text::count(*staging.stopAbove));
    if (staging.futilityCi)
        settings += Text::tr("a stop if the interval lies outside %1")
                        .arg(Text::percentRange(*staging.futilityCi, 1 / *staging.futilityCi, 1));
    if (staging.futilityPe)
        settings += Text::tr("a stop if the estimate lies outside %1")
                        .arg(Text::percentRange(*staging.futilityPe, 1 / *staging.futilityPe, 1));
    if (staging.reestimates() && staging.assumedRatio)
        settings += Text::tr("stage 2 sized for a ratio of %1 and a power of %2")
                        .arg(Text::percent(*staging.assumedRatio), Text::percent(staging.targetPower));
    return settings;
}

QString enginePhrase(const Probability& probability) {
    const double unit = std::pow(10.0, std::floor(std::log10(std::max(probability.error, 1e-12))));
    if (probability.engine == Engine::Exact)
        return Text::tr("Exact; error below %1").arg(Text::number(std::ceil(probability.error / unit - 1e-9) * unit));
    const QString error = Text::number(std::round(10 * probability.error / unit) * unit / 10);
    if (!probability.seed)
        return Text::tr("Integrated over %1 fixed quasi-random points; standard error %2")
            .arg(Text::count(probability.runs), error);
    return Text::tr("%1 simulated studies, seed %2; standard error %3")
        .arg(Text::count(probability.runs), QString::number(*probability.seed), error);
}

QString coveragePhrase(const Plan& plan, double assumedCv) {
    const Interval cvs = riskRange(assumedCv);
    const QString range = Text::percentRange(cvs.lower, cvs.upper, 0);
    const Coverage& coverage = plan.alphaRule.coverage;
    if (!seesVarianceRatio(plan))
        return Text::tr("true CVs of %1").arg(range);
    if (coveredRatios(plan).size() > 1)
        return Text::tr("true CVs of %1 and a test variance of %2 to %3 times the reference's")
            .arg(range, Text::number(std::round(100 * coverage.ratioRange().lower) / 100),
                 Text::number(std::round(100 * coverage.ratioRange().upper) / 100));
    return coverage.assumedRatio == 1
               ? Text::tr("true CVs of %1, for equal variances of test and reference only").arg(range)
               : Text::tr("true CVs of %1, for a test variance of %2 times the reference's only")
                     .arg(range, Text::number(coverage.assumedRatio, 2));
}

QString worstCasePhrase(const Plan& plan, const WorstCase& worst) {
    const bool flat =
        plan.staging ? plan.staging->powerFirst() && !exceedsNominal(plan, worst.error) : !plan.rule.usesReference();
    return flat ? errorText(worst.error)
                : Text::tr("%1 at CV %2").arg(errorText(worst.error), Text::percent(worst.cv, 0));
}

QString worstCasePhrase(const MetricResult& metric) {
    return worstCasePhrase(metric.plan, metric.worst.value());
}

Cell textCell(const QString& text) {
    return {text};
}

Cell countCell(int count) {
    return {Text::count(count), count};
}

Cell numberCell(double value, int decimals) {
    return {Text::number(value, decimals), value};
}

Cell percentilesCell(const Characteristics& result) {
    return {QStringLiteral("%1 / %2 / %3")
                .arg(Text::count(result.quantileN(0.05)), Text::count(result.quantileN(0.5)),
                     Text::count(result.quantileN(0.95)))};
}

Cell powerCell(const Probability& power) {
    return {powerText(power), 100 * power.value, false, enginePhrase(power)};
}

Cell errorCell(const Probability& error) {
    return {errorText(error), error.value, false, enginePhrase(error)};
}

QString productPhrase(Release release, const ProfileRules& rules) {
    return (release == Release::Modified ? Text::tr("modified release") : Text::tr("immediate release")) +
           QStringLiteral(", ") +
           (!rules.atSteadyState() ? Text::tr("single dose")
            : rules.tau            ? Text::tr("at steady state with doses every %1 h").arg(Text::number(*rules.tau))
                                   : Text::tr("at steady state"));
}

} // namespace beplan
