#include "core/figures/trade_figures.h"

#include "core/document/text.h"
#include "core/planning/comparison_text.h"
#include "core/planning/cv_results.h"
#include "core/planning/description.h"
#include "core/planning/knowledge_text.h"

namespace beplan {

using namespace Qt::StringLiterals;

Figure tradeOffFigure(const StudyResult& result, const std::vector<TradeCurve>& curves) {
    const Study& study = result.study;
    const QStringList names = unsizedNames(study);
    Figure figure{.id = u"success-by-cost"_s};
    figure.x = {Text::tr("%1, expected").arg(measureName(study)), AxisUnit::Count};
    figure.y = {Text::tr("Chance of success"), AxisUnit::Percent};
    figure.guides = {{Qt::Horizontal, study.targetPower, Text::tr("Target %1").arg(Text::percent(study.targetPower))}};
    LinePlot plot{.shortfallName = Text::tr("Not eligible")};
    Curve frontier{Text::tr("Frontier"), {}, CurveKind::Points};
    while (std::ranges::count(study.designs, frontier.style, &Candidate::style) > 0)
        ++frontier.style.index;

    for (std::size_t index = 0; index < curves.size(); ++index) {
        const DesignResult& design = result.designs[index];
        Curve mean{names[static_cast<qsizetype>(index)], design.candidate.style};
        Curve dear{Text::tr("%1, 95th percentile").arg(mean.name), mean.style, CurveKind::Secondary};
        for (const TradePoint& point : curves[index].points) {
            mean.points.emplace_back(point.cost.mean, point.success.value);
            if (dear.points.empty() || point.cost.p95 > dear.points.back().x())
                dear.points.emplace_back(point.cost.p95, point.success.value);
            if (point.onFrontier)
                frontier.points.push_back(mean.points.back());
            if (point.n == design.design().subjects.total)
                mean.labels.push_back(
                    {mean.points.back(), (design.twoStage() ? u"n1\u00a0"_s : u"n\u00a0"_s) + Text::count(point.n)});
        }
        if (curves[index].tier > Tier::EligibleButNew && !mean.points.empty())
            mean.shortfalls = {{mean.points.front().x(), mean.points.back().x()}};
        plot.curves.push_back(std::move(mean));
        if (design.twoStage())
            plot.curves.push_back(std::move(dear));
    }
    std::ranges::sort(frontier.points, {}, &QPointF::x);
    plot.curves.push_back(std::move(frontier));
    figure.plot = std::move(plot);

    QStringList sentences{
        Text::tr("Each curve runs over a design's sizes; the planned one is labelled. On the frontier no "
                 "eligible design succeeds more often for the same mean cost.")};
    for (const Metric& metric : study.metrics)
        sentences += metric.name() + u": "_s + knowledgePhrase(metric) + u'.';
    sentences += ceilingSentence(result.designs.front());
    figure.caption = sentences.join(u' ').trimmed();
    return figure;
}

Figure tradeOffFigure(const ChartInput& input) {
    StudyResult result = input.result;
    if (!result.risksAssessed)
        assessRisks(result, input.control.quiet());
    return tradeOffFigure(result, tradeOffOf(result, input.control));
}

QString tradeOffSentence(const StudyResult& result, const std::vector<TradeCurve>& curves) {
    const Study& study = result.study;
    std::vector<Merit> merits;
    double highest = 0;
    for (const TradeCurve& curve : curves) {
        const std::optional<double> cost = curve.costFor(study.targetPower);
        merits.push_back({cost ? curve.tier : Tier::Underpowered, cost.value_or(kInfinity)});
        if (curve.tier <= Tier::EligibleButNew && !curve.points.empty())
            highest = std::max(highest, curve.points.back().success.value);
    }
    const QString target = Text::percent(study.targetPower);
    const std::optional<std::size_t> winner = winnerOf(merits);
    if (!winner)
        return Text::tr("With what is not known, even twice the cost buys a chance of success of only %1.")
            .arg(Text::percent(highest, 0));
    const QStringList names = unsizedNames(study);
    const QString& name = names[static_cast<qsizetype>(*winner)];
    // The rival that matters has the other number of stages.
    for (std::size_t index = 0; index < merits.size(); ++index)
        if (result.designs[index].twoStage() == result.designs[*winner].twoStage())
            merits[index].tier = index == *winner ? merits[index].tier : Tier::Underpowered;
    const std::optional<std::size_t> rival = winnerOf(merits, winner);
    if (!rival)
        return Text::tr("With what is not known, “%1” succeeds %2 of the time for the least.").arg(name, target);
    return Text::tr("With what is not known, “%1” succeeds %2 of the time for %3 less than “%4”.")
        .arg(name, target, Text::percent(std::max(0.0, 1 - merits[*winner].cost / merits[*rival].cost), 0),
             names[static_cast<qsizetype>(*rival)]);
}

} // namespace beplan
