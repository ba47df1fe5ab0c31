#include "core/planning/knowledge_text.h"

#include "core/document/text.h"
#include "core/numerics/distributions.h"
#include "core/planning/description.h"
#include "core/study/reference_products.h"

namespace beplan {

using namespace Qt::StringLiterals;

namespace {

QString likelyText(double centre, std::optional<Interval> range) {
    if (!range)
        return Text::percent(std::round(1e4 * centre) / 1e4);
    return u"%1 (%2)"_s.arg(Text::percent(std::round(1e3 * centre) / 1e3),
                            Text::percentRange(range->lower, range->upper, 0));
}

QString earlierResultPhrase(const EarlierResult& result) {
    QStringList findings;
    if (result.interval)
        findings += Text::tr("the %1 confidence interval %2")
                        .arg(Text::percent(result.confidence), limitsPhrase(*result.interval));
    if (result.cv)
        findings += Text::tr("a CV of %1").arg(Text::percent(*result.cv, 2));
    if (result.ratio)
        findings += Text::tr("a ratio of %1").arg(Text::percent(*result.ratio, 2));
    QStringList details;
    if (!result.name.empty())
        details += QString::fromStdString(result.name);
    if (!result.sizes.empty())
        details << Text::tr("%1 subjects").arg(Text::count(result.subjects().total)) << layoutName(result.layout);
    if (result.df)
        details += Text::tr("%1 degrees of freedom").arg(Text::number(*result.df));
    return u"%1 (%2)"_s.arg(listPhrase(findings), details.join(u", "_s));
}

} // namespace

QString aimName(const Study& study) {
    return aimsAtSuccess(study) ? Text::tr("Chance of success") : Text::tr("Power");
}

QString targetPhrase(const Study& study) {
    return (aimsAtSuccess(study) ? Text::tr("a chance of success of %1") : Text::tr("a power of %1"))
        .arg(Text::percent(study.targetPower));
}

std::optional<Interval> likelyCvs(const Metric& metric) {
    const Uncertainty unknown = metric.knowledge.uncertaintyAround(metric.scenario);
    if (unknown.cvDf)
        return cvConfidenceLimits({metric.scenario.cv, *unknown.cvDf}, 0.05);
    if (!metric.knowledge.cvRange)
        return std::nullopt;
    const double factor = std::exp(normalQuantile(0.95) * unknown.cvSpread);
    return Interval{metric.scenario.cv / factor, metric.scenario.cv * factor};
}

std::optional<Interval> likelyRatios(const Metric& metric) {
    if (metric.knowledge.ofRatio() == Basis::Value)
        return std::nullopt;
    const Uncertainty unknown = metric.knowledge.uncertaintyAround(metric.scenario);
    const double sd =
        unknown.ratioSpread + std::sqrt(unknown.ratioVarianceFactor.value_or(0) * metric.scenario.referenceVariance());
    const double factor =
        std::exp(sd * (unknown.cvDf && unknown.ratioVarianceFactor ? studentUpperQuantile(0.05, *unknown.cvDf)
                                                                   : normalQuantile(0.95)));
    return Interval{metric.scenario.ratio / factor, metric.scenario.ratio * factor};
}

QString knowledgePhrase(const Metric& metric) {
    const Scenario& scenario = metric.scenario;
    const std::optional<Interval> cvs = likelyCvs(metric);
    QString cv = cvPhrase(scenario);
    if (cvs)
        cv = scenario.equalVariances()
                 ? Text::tr("CV %1").arg(likelyText(scenario.cv, cvs))
                 : Text::tr("CVwR %1, CVwT %2")
                       .arg(likelyText(scenario.cv, cvs), likelyText(scenario.cvTest.value(), {}));
    return Text::tr("%1, true ratio %2").arg(cv, likelyText(scenario.ratio, likelyRatios(metric))) +
           otherRatiosPhrase(scenario);
}

QString evidencePhrase(std::span<const EarlierResult> evidence) {
    QStringList each;
    std::ranges::transform(evidence, std::back_inserter(each), earlierResultPhrase);
    return each.size() > 1 ? Text::tr("these studies, pooled: %1").arg(each.join(u"; "_s)) : each.value(0);
}

QStringList sourceSentences(const Metric& metric) {
    const Knowledge& known = metric.knowledge;
    QStringList sentences;
    if (const QString source = metric.cvSource(); !source.isEmpty())
        sentences += Text::tr("The source of that CV is: %1.").arg(source);
    const bool cv = known.ofCv() == Basis::Evidence;
    const bool ratio = known.ofRatio() == Basis::Evidence;
    if (cv || ratio)
        sentences += (cv && ratio ? Text::tr("The CV and the ratio come from %1.")
                      : cv        ? Text::tr("The CV comes from %1.")
                                  : Text::tr("The ratio comes from %1."))
                         .arg(evidencePhrase(known.evidence));
    return sentences;
}

QStringList evidenceWarnings(const Study& study, const Protocol& protocol) {
    QStringList warnings;
    for (const Part& part : protocol.parts) {
        const Metric& metric = study.metrics.at(part.metric);
        if (metric.knowledge.ofCv() != Basis::Evidence)
            continue;
        for (const EarlierResult& result : metric.knowledge.evidence)
            if (result.layout.parallel() != part.plan.layout.parallel())
                warnings +=
                    Text::tr("Parallel groups give and need the total CV, and a crossover that within subjects. "
                             "The evidence on %1 is of the other kind.")
                        .arg(metric.name());
            else if (part.plan.rule.usesReference() && !(result.cv && result.layout.replicates('R')))
                warnings += Text::tr("The evidence on %1 does not give the reference's own CV, so its CV of test and "
                                     "reference together is taken for that.")
                                .arg(metric.name());
    }
    warnings.removeDuplicates();
    return warnings;
}

QString referencesSentence(const Study& study, const Design& design) {
    if (design.rule.hasReferences())
        return Text::tr("The study has %1 reference products, and the test must pass against each.")
            .arg(Text::count(design.rule.tests));
    return hasSeveralRegions(study) ? Text::tr("One reference product is taken to serve all of them.") : QString();
}

QString repeatSentence(const Study& study, double nominalAlpha) {
    if (!study.place.repeats)
        return {};
    return Text::tr("This study repeats one that has failed. With two attempts a product that is not equivalent passes "
                    "in up to %1, not %2, and no alpha of this study undoes that (Fuglsang 2015). Both studies must be "
                    "reported.")
        .arg(Text::percent(1 - std::pow(1 - nominalAlpha, 2)), Text::percent(nominalAlpha));
}

} // namespace beplan
