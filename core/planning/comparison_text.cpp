#include "core/planning/comparison_text.h"

#include "core/document/text.h"
#include "core/planning/description.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

QString comparedCvText(double cv) {
    return Text::percent(std::round(1e4 * cv) / 1e4);
}

/// "Potvin B, n1 28: 82.1 administrations on average"
QString needText(const Study& study, const ComparedPoint& point, std::size_t design) {
    const SizedDesign& sized = point.designs[design];
    return (study.designs[design].design.staging ? Text::tr("%2 on average, with n1\u00a0%1")
                                                 : Text::tr("%2, with n\u00a0%1"))
        .arg(Text::count(sized.n), amountText(study, sized.cost));
}

QString leadClause(const Study& study, const ComparedPoint& point, const QStringList& names) {
    const QString cv = comparedCvText(point.cv);
    const QString target = Text::percent(study.targetPower);
    if (!point.winner)
        return Text::tr("At a CV of %1 no design can reach %2 power").arg(cv, target);
    const QString pattern = names.size() == 1  ? Text::tr("At a CV of %1, %3 reaches %2 power (%4)")
                            : point.runnerUp() ? Text::tr("At a CV of %1, %3 is the cheapest way to %2 power (%4)")
                                               : Text::tr("At a CV of %1, only %3 can reach %2 power (%4)");
    return pattern.arg(cv, target, names[static_cast<qsizetype>(*point.winner)], needText(study, point, *point.winner));
}

/// The first at which the design that leads at the assumed CV is overtaken; or null.
const Crossing* nextCrossing(const BreakEven& found) {
    for (const Crossing& crossing : found.crossings)
        if (crossing.point > found.assumedPoint && crossing.dearer == found.assumed().winner)
            return &crossing;
    return nullptr;
}

/// How the lead changes, and the other design that this names.
std::pair<QString, std::optional<std::size_t>> changeClause(const BreakEven& found, const QStringList& names) {
    const std::size_t leader = found.assumed().winner.value();
    const auto nameOfDesign = [&names](std::size_t design) { return names[static_cast<qsizetype>(design)]; };
    if (const Crossing* crossing = nextCrossing(found))
        return {Text::tr("from a CV of %1 on, %2 is never dearer")
                    .arg(comparedCvText(crossing->cv), nameOfDesign(crossing->cheaper)),
                crossing->cheaper};

    std::size_t first = found.assumedPoint;
    std::size_t last = first;
    while (first > 0 && found.points[first - 1].isCheapest(leader))
        --first;
    while (last + 1 < found.points.size() && found.points[last + 1].isCheapest(leader))
        ++last;
    const QString from = comparedCvText(found.points[first].cv);
    const QString to = comparedCvText(found.points[last].cv);
    if (const auto next = last + 1 < found.points.size() ? found.points[last + 1].winner : std::nullopt)
        return {Text::tr("that holds up to a CV of %1, and just above it %2 is cheaper").arg(to, nameOfDesign(*next)),
                next};
    if (const auto before = first > 0 ? found.points[first - 1].winner : std::nullopt)
        return {Text::tr("that holds for CVs from %1 to %2, and just below them %3 is cheaper")
                    .arg(from, to, nameOfDesign(*before)),
                before};
    return {Text::tr("that holds for CVs from %1 to %2").arg(from, to), std::nullopt};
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

QString verdictSentence(const Study& study, const BreakEven& breakEven) {
    const QStringList names = unsizedNames(study);
    const ComparedPoint& here = breakEven.assumed();
    const QString lead = leadClause(study, here, names);
    if (!here.winner)
        return lead + u'.';
    QStringList sentences{lead + u'.', inflationSentence(study, *here.winner, {&here, 1})};
    if (names.size() > 1) {
        const auto [change, other] = changeClause(breakEven, names);
        sentences.front() = lead + u"; "_s + change + u'.';
        // Unless it names a break-even, that clause calls the design the winner at other CVs too.
        if (sentences.back().isEmpty() && nextCrossing(breakEven) == nullptr)
            sentences += inflationSentence(study, *here.winner, breakEven.points);
        if (other)
            sentences += inflationSentence(study, *other, breakEven.points);
    }
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

QString breakEvenSentence(const Study& study, const Control& control) {
    const Study led = ledByHardestMetric(study);
    return verdictSentence(led, findBreakEven(led, control));
}

QString inflationSentence(const Study& study, std::size_t design, std::span<const ComparedPoint> points) {
    const SizedDesign* worst = nullptr;
    for (const ComparedPoint& point : points)
        if (const SizedDesign& sized = point.designs[design];
            point.isCheapest(design) && sized.inflated &&
            (worst == nullptr || sized.worst.value().error.value > worst->worst.value().error.value))
            worst = &sized;
    if (worst == nullptr)
        return {};
    const Design& chosen = study.designs[design].design;
    const double error = worst->worst.value().error.value;
    return (chosen.staging ? Text::tr("With n1\u00a0%2, the type I error of %1 is inflated, to %3.")
                           : Text::tr("With n\u00a0%2, the type I error of %1 is inflated, to %3."))
        .arg(unsizedNames(study)[static_cast<qsizetype>(design)], Text::count(worst->n),
             Text::number(error, error - chosen.nominalAlpha < 1e-4 ? 5 : 4));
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
