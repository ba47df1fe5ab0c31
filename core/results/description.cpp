#include "core/results/description.h"

#include "core/catalogue/frameworks.h"
#include "core/document/text.h"

namespace beplan {

QString metricName(MetricKind metric) {
    return metric == MetricKind::Cmax ? QStringLiteral("Cmax") : QStringLiteral("AUC");
}

QString criterionName(Criterion criterion) {
    switch (criterion) {
    case Criterion::Average:
        return QStringLiteral("ABE");
    case Criterion::ExpandingLimits:
        return QStringLiteral("ABEL");
    case Criterion::ScaledBound:
        return QStringLiteral("RSABE");
    case Criterion::NarrowIndex:
        return QStringLiteral("NTID");
    case Criterion::VariableNarrowIndex:
        return QStringLiteral("HVNTID");
    case Criterion::NoncentralT:
        return QStringLiteral("ncTOST");
    case Criterion::EstimateOnly:
        break;
    }
    return Text::tr("Point estimate only");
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
    return layout.parallel() ? Text::tr("parallel groups") : QString::fromStdString(layout.joinedSequences());
}

QString methodName(const Candidate& candidate) {
    if (!candidate.plan.staging) {
        const QString name = criterionName(candidate.plan.rule.criterion);
        if (candidate.plan.policy == AlphaPolicy::AtCv)
            return Text::tr("%1 adjusted at the CV").arg(name);
        if (candidate.plan.policy == AlphaPolicy::AtObservedCv)
            return Text::tr("%1 adjusted at the observed CV").arg(name);
        const bool adjusted =
            candidate.plan.rule.usesReference() &&
            (candidate.plan.policy != AlphaPolicy::Given || candidate.plan.alpha < candidate.plan.nominalAlpha);
        return adjusted ? Text::tr("Adjusted %1").arg(name) : name;
    }
    if (const Framework* framework = matchFramework(candidate.plan))
        return Text::of(framework->name);
    const Framework* origin = findFramework(candidate.origin);
    return origin != nullptr ? Text::tr("%1, custom").arg(Text::of(origin->name)) : Text::tr("Custom two-stage design");
}

QString displayName(const Candidate& candidate, std::optional<int> size) {
    if (!candidate.name.trimmed().isEmpty())
        return candidate.name;
    QString name = methodName(candidate);
    if (!candidate.plan.staging)
        name += u' ' + QString::fromStdString(candidate.plan.layout.name()).replace(u'x', u'×');
    if (!size && candidate.sizedForPower)
        return name;
    return name + (!candidate.plan.staging ? u", n\u00a0"_qs : u", n1\u00a0"_qs) +
           Text::count(size.value_or(candidate.plan.subjects.total));
}

QString cvPhrase(const Scenario& scenario) {
    const auto rounded = [](double cv) { return Text::percent(std::round(1e4 * cv) / 1e4); };
    return scenario.equalVariances()
               ? Text::tr("CV %1").arg(rounded(scenario.cv))
               : Text::tr("CVwR %1, CVwT %2").arg(rounded(scenario.cv), rounded(scenario.cvTest.value()));
}

QString scenarioPhrase(const Scenario& scenario) {
    return Text::tr("%1, true ratio %2").arg(cvPhrase(scenario), Text::percent(std::round(1e4 * scenario.ratio) / 1e4));
}

QString confidenceLevel(double alpha) {
    // Rounded up, as α is rounded down.
    return Text::percent(std::ceil(1e4 * (1 - 2 * alpha) - 1e-6) / 1e4);
}

QString limitsPhrase(Limits limits) {
    return Text::percentRange(limits.lower, limits.upper);
}

QString powerText(const Probability& power) {
    if (power.engine == Engine::Exact)
        return Text::percent(power.value, 1);
    return Text::number(100 * power.value, 2) + u"\u00a0±\u00a0"_qs + Text::percent(std::max(power.error, 1e-4), 2);
}

QString errorText(const Probability& error) {
    const QString value = Text::number(error.value, 4);
    return error.engine == Engine::Exact ? value
                                         : value + u"\u00a0±\u00a0"_qs + Text::number(std::max(error.error, 1e-4), 4);
}

QString enginePhrase(const Probability& probability, const EngineSettings& settings) {
    const double unit = std::pow(10.0, std::floor(std::log10(std::max(probability.error, 1e-12))));
    if (probability.engine == Engine::Exact)
        return Text::tr("Exact; error below %1").arg(Text::number(std::ceil(probability.error / unit - 1e-9) * unit));
    return Text::tr("%1 simulated studies, seed %2; standard error %3")
        .arg(Text::count(settings.runs), QString::number(settings.seed),
             Text::number(std::round(10 * probability.error / unit) * unit / 10));
}

QString worstCasePhrase(const MetricResult& metric) {
    const WorstCase& worst = metric.worst.value();
    const bool flat = metric.evaluator.plan().staging ? metric.evaluator.plan().staging->powerFirst() &&
                                                            !isInflated(metric.evaluator.plan(), worst.error)
                                                      : !metric.evaluator.plan().rule.usesReference();
    return flat ? errorText(worst.error)
                : Text::tr("%1 at CV %2").arg(errorText(worst.error), Text::percent(worst.cv, 0));
}

EngineSettings settingsOfWorstCase(const MetricResult& metric, EngineSettings settings) {
    if (metric.worst.value().cv != metric.scenario.cv || metric.worst->error.value != metric.errorAtCv.value().value)
        ++settings.seed;
    return settings;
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

Cell powerCell(const Probability& power, const EngineSettings& settings) {
    return {powerText(power), 100 * power.value, false, enginePhrase(power, settings)};
}

Cell errorCell(const Probability& error, const EngineSettings& settings) {
    return {errorText(error), error.value, false, enginePhrase(error, settings)};
}

} // namespace beplan
