#include "core/planning/comparison_text.h"

#include "core/document/text.h"
#include "core/planning/description.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

QString comparedCvText(double cv) {
    return Text::percent(std::round(1e4 * cv) / 1e4);
}

/// The first at which the design that leads at the assumed CV is overtaken; or null.
const Crossing* nextCrossing(const BreakEven& found) {
    for (const Crossing& crossing : found.crossings)
        if (crossing.point > found.assumedPoint && crossing.dearer == found.assumed().winner)
            return &crossing;
    return nullptr;
}

} // namespace

QStringList unsizedNames(const Study& study) {
    QStringList names;
    for (Candidate candidate : study.designs) {
        candidate.sizedForPower = true;
        const QString name = displayName(study, candidate);
        names += names.contains(name) ? QStringLiteral("%1 (%2)").arg(name, QString::number(names.size() + 1)) : name;
    }
    return names;
}

QString leadSentence(const Study& study, const BreakEven& breakEven) {
    if (!breakEven.assumed().winner)
        return Text::tr("At a CV of %1 no size makes one of these designs eligible.")
            .arg(comparedCvText(breakEven.assumed().cv));
    const QStringList names = unsizedNames(study);
    const auto nameOfDesign = [&names](std::size_t design) { return names[static_cast<qsizetype>(design)]; };
    const std::size_t leader = *breakEven.assumed().winner;
    if (const Crossing* crossing = nextCrossing(breakEven))
        return Text::tr("From a CV of %1 on, “%2” is never dearer than “%3”.")
            .arg(comparedCvText(crossing->cv), nameOfDesign(crossing->cheaper), nameOfDesign(leader));

    const std::vector<ComparedPoint>& points = breakEven.points;
    std::size_t first = breakEven.assumedPoint;
    std::size_t last = first;
    while (first > 0 && points[first - 1].leads(leader))
        --first;
    while (last + 1 < points.size() && points[last + 1].leads(leader))
        ++last;
    if (const auto next = last + 1 < points.size() ? points[last + 1].winner : std::nullopt)
        return Text::tr("Just above a CV of %1, “%2” takes the lead from “%3”.")
            .arg(comparedCvText(points[last].cv), nameOfDesign(*next), nameOfDesign(leader));
    if (const auto before = first > 0 ? points[first - 1].winner : std::nullopt)
        return Text::tr("Just below a CV of %1, “%2” takes the lead from “%3”.")
            .arg(comparedCvText(points[first].cv), nameOfDesign(*before), nameOfDesign(leader));
    return Text::tr("Sized anew, “%3” leads at every CV from %1 to %2.")
        .arg(comparedCvText(points[first].cv), comparedCvText(points[last].cv), nameOfDesign(leader));
}

QString breakEvenSentence(const Study& study, const Control& control) {
    const Study led = ledByHardestMetric(study);
    return study.designs.size() > 1 ? leadSentence(led, findBreakEven(led, control)) : QString();
}

QString reservationAbout(const Study& study, std::size_t design, std::span<const ComparedPoint> points) {
    const SizedDesign* worst = nullptr;
    const auto gravity = [](const SizedDesign& sized) {
        return std::pair(sized.merit.tier, sized.inflated ? sized.worst.value().error.value : 0);
    };
    for (const ComparedPoint& point : points) {
        const SizedDesign& sized = point.designs[design];
        const bool cheaper = !point.winner || sized.merit.cost < point.designs[*point.winner].merit.cost;
        if ((point.leads(design) ? sized.inflated : cheaper && sized.merit.tier != Tier::Underpowered) &&
            (worst == nullptr || gravity(sized) > gravity(*worst)))
            worst = &sized;
    }
    if (worst == nullptr)
        return {};
    const QString name = unsizedNames(study)[static_cast<qsizetype>(design)];
    if (worst->merit.tier == Tier::NotProvided)
        return Text::tr("“%1” cannot win: a regulator does not provide its rule.").arg(name);
    if (!worst->inflated)
        return Text::tr("“%1” is cheaper in places, but is a new design that needs the agency's advice.").arg(name);
    if (!worst->merit.isEligible())
        return Text::tr("“%1” does not win where its type I error is inflated.").arg(name);
    return Text::tr("Where “%1” wins, it passes up to %2 of products that are not equivalent.")
        .arg(name, riskText(study.designs[design].design.nominalAlpha, worst->worst.value().error));
}

QString shortfallNote(const Study& study, const Design& design) {
    const QString target = Text::percent(study.targetPower);
    const std::optional<int> most = !design.staging             ? std::nullopt
                                    : design.staging->stopAbove ? design.staging->stopAbove
                                                                : design.staging->cap;
    return most ? Text::tr("Cannot reach %1 within %2 subjects").arg(target, Text::count(*most))
                : Text::tr("Cannot reach %1").arg(target);
}

QString otherMetricsSentence(const Study& study) {
    QStringList others;
    for (const Metric& metric : std::span(study.metrics).subspan(1))
        others += QStringLiteral("%1 (%2)").arg(metric.name(), scenarioPhrase(metric.scenario));
    return others.isEmpty() ? QString()
                            : Text::tr("The power is the whole study's; only %1 is varied, with %2 as assumed.")
                                  .arg(study.metrics.front().name(), listPhrase(others));
}

} // namespace beplan
