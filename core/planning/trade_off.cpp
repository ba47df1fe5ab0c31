#include "core/planning/trade_off.h"

#include "core/numerics/memo.h"
#include "core/planning/sizing.h"
#include "core/planning/sweep.h"
#include "core/search/sample_size.h"

#include <set>

namespace beplan {
namespace {

Spread costOf(const Study& study, const Design& design, const Characteristics& sizes) {
    const Outlay outlay = outlayOf(study, design, sizes);
    if (comparedBy(study) == Ranking::Cost)
        return outlay.cost.value();
    return comparedBy(study) == Ranking::Subjects ? Spread{outlay.subjects, 1.0 * sizes.quantileN(0.95)}
                                                  : Spread{outlay.administrations, outlay.administrationsP95};
}

/// In even factors up to the size whose first stage alone costs `most`, with the planned one.
std::set<int> ladderOf(const Study& study, const DesignResult& planned, double most) {
    constexpr int kRungs = 9;
    const Design& design = planned.design();
    const int unit = design.layout.sequenceCount();
    const int fewest = std::max(planned.protocol.fewest(), smallestSize(planned.protocol.parts.front().plan));
    const int largest =
        design.staging ? std::min(kLargestAssuredStage, largestFirstStage(*design.staging)) : kLargestAssured;
    int top = fewest;
    while (top < largest && costOf(study, design, Characteristics::ofSingleStage(top, 1)).mean < most)
        top = std::min(largest, top + 1 + top / 16);
    std::set<int> sizes{design.subjects.total};
    for (int rung = 0; rung <= kRungs; ++rung)
        sizes.insert(unit * static_cast<int>(
                                std::ceil(fewest * std::pow(1.0 * top / fewest, 1.0 * rung / kRungs) / unit - 1e-9)));
    return sizes;
}

std::optional<double> successFor(const TradeCurve& curve, double cost) {
    const auto above =
        std::ranges::upper_bound(curve.points, cost, {}, [](const TradePoint& one) { return one.cost.mean; });
    if (above == curve.points.begin())
        return std::nullopt;
    const TradePoint& below = *std::prev(above);
    return above == curve.points.end() ? below.success.value
                                       : std::lerp(below.success.value, above->success.value,
                                                   (cost - below.cost.mean) / (above->cost.mean - below.cost.mean));
}

void keepEfficient(std::vector<TradePoint>& points) {
    std::erase_if(points, [](const TradePoint& point) { return point.n == 0; });
    std::ranges::sort(points, {}, [](const TradePoint& point) { return point.cost.mean; });
    std::vector<TradePoint> kept;
    for (const TradePoint& point : points)
        if (kept.empty() ||
            (point.success.value > kept.back().success.value && point.cost.mean > kept.back().cost.mean))
            kept.push_back(point);
    points = std::move(kept);
}

void markFrontier(std::vector<TradeCurve>& curves) {
    const Tier best = std::ranges::min(curves, {}, &TradeCurve::tier).tier;
    for (TradeCurve& curve : curves)
        for (TradePoint& point : curve.points)
            point.onFrontier = curve.tier == best && std::ranges::none_of(curves, [&](const TradeCurve& rival) {
                                   return &rival != &curve && rival.tier == best &&
                                          successFor(rival, point.cost.mean) > point.success.value;
                               });
}

WinnerMap fillWinners(const Study& study, const std::vector<double>& cvs, const Control& control,
                      const std::function<void(const WinnerMap&)>& partial) {
    const std::vector excesses{0.0, 0.2, 0.4, 0.6, 0.8};
    const auto cellsAt = [&](const std::vector<double>& columns, const std::vector<double>& rows,
                             const WinnerMap& known, const Control& part) {
        WinnerMap map{columns, rows, std::vector<ComparedPoint>(columns.size() * rows.size())};
        parallelFor(map.cells.size(), part, [&](std::size_t index) {
            const double cv = columns[index % columns.size()];
            const double excess = rows[index / columns.size()];
            const auto same = std::ranges::find_if(
                known.cells, [&](const ComparedPoint& cell) { return cell.cv == cv && cell.ratio == excess; });
            map.cells[index] = same != known.cells.end() ? *same
                                                         : compareAt(withCvKnownWithin(study, 1 + excess), cv,
                                                                     study.metrics.front().scenario.ratio,
                                                                     Sizing::Contenders, control.quiet());
            map.cells[index].ratio = excess;
        });
        return map;
    };
    WinnerMap outline;
    if (partial)
        partial(outline = cellsAt({cvs.front(), cvs[cvs.size() / 2]}, {excesses[0], excesses[2]}, {}, control.quiet()));
    return cellsAt(cvs, excesses, outline, control);
}

} // namespace

std::optional<double> TradeCurve::costFor(double success) const {
    const auto above =
        std::ranges::lower_bound(points, success, {}, [](const TradePoint& one) { return one.success.value; });
    if (above == points.end())
        return std::nullopt;
    if (above == points.begin())
        return above->cost.mean;
    const TradePoint& below = *std::prev(above);
    return std::lerp(below.cost.mean, above->cost.mean,
                     (success - below.success.value) / (above->success.value - below.success.value));
}

std::vector<TradeCurve> tradeOffOf(const StudyResult& result, const Control& control) {
    Study study = result.study;
    study.engine.tolerance = std::min(kToleranceRange.upper, 4 * study.engine.tolerance); // a standard error of 0.001
    study.engine.runs = chartSettings(study).runs;
    double most = 0;
    for (const DesignResult& design : result.designs)
        most = std::max(most,
                        costOf(study, design.design(), design.expected ? design.expected->sizes : design.sizes()).mean);

    std::vector<TradeCurve> curves;
    std::vector<std::pair<std::size_t, std::size_t>> places;
    for (const DesignResult& design : result.designs) {
        curves.push_back({.tier = meritOf(study, design.protocol, {design.outlay, 1, design.isInflated()}).tier});
        for (const int n : ladderOf(study, design, 2 * most)) {
            places.emplace_back(curves.size() - 1, curves.back().points.size());
            curves.back().points.push_back({n});
        }
    }
    parallelFor(places.size(), control, [&](std::size_t index) {
        TradePoint& point = curves[places[index].first].points[places[index].second];
        const DesignResult& planned = result.designs[places[index].first];
        try {
            const Prospects found =
                point.n != planned.design().subjects.total
                    ? expectedProspects(study, withSubjects(planned.design(), {point.n}), control.quiet())
                : planned.expected ? *planned.expected
                                   : planned.whole;
            point = {point.n, found.power, costOf(study, planned.design(), found.sizes)};
        } catch (const InputError&) {
            point = {}; // the design does not allow this size
        }
    });
    for (TradeCurve& curve : curves)
        keepEfficient(curve.points);
    markFrontier(curves);
    return curves;
}

Study withCvKnownWithin(Study study, double factor) {
    if (!aimsAtSuccess(study))
        for (Metric& metric : study.metrics)
            metric.knowledge.takeRatioAsKnown();
    Metric& first = study.metrics.front();
    first.knowledge.takeCvAsKnown();
    if (factor > 1)
        first.knowledge.cvRange = {first.scenario.cv / factor, first.scenario.cv * factor};
    study.aim = Aim::Success;
    return study;
}

WinnerMap findWinnersByUncertainty(const Study& study, const Control& control,
                                   const std::function<void(const WinnerMap&)>& partial) {
    static Memo<std::pair<std::vector<double>, Study>, WinnerMap> maps(4);
    const std::vector<double> all = cvGrid(study.metrics.front().scenario.cv, Engine::Exact);
    std::vector<double> cvs;
    for (std::size_t index = 0; index < all.size(); index += 10)
        cvs.push_back(all[index]);
    Study essence = comparedEssence(withCvKnownWithin(studyAt(study, Scenario().cv, Scenario().ratio), 2));
    essence.metrics.front().scenario.ratio = study.metrics.front().scenario.ratio;
    return maps.get({cvs, essence}, [&] { return fillWinners(study, cvs, control, partial); });
}

} // namespace beplan
