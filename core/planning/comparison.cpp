#include "core/planning/comparison.h"

#include "core/design/checks.h"
#include "core/numerics/memo.h"
#include "core/planning/sweep.h"
#include "core/search/joint.h"

#include <numeric>

namespace beplan {
namespace {

std::optional<std::size_t> cheapestOf(const std::vector<SizedDesign>& designs, std::optional<std::size_t> except) {
    std::optional<std::size_t> best;
    for (std::size_t index = 0; index < designs.size(); ++index)
        if (index != except && !designs[index].shortfall && (!best || designs[index].cost < designs[*best].cost))
            best = index;
    return best;
}

struct MapQuestion {
    std::vector<double> cvs;
    std::vector<double> ratios;
    Study study;
    bool operator==(const MapQuestion&) const = default;
};

Memo<MapQuestion, WinnerMap>& winnerMaps() {
    static Memo<MapQuestion, WinnerMap> maps(4);
    return maps;
}

/// The nearest place that is a multiple of `stride`.
std::size_t nearestKnown(std::size_t place, std::size_t stride, std::size_t count) {
    return std::min((place + stride / 2) / stride, (count - 1) / stride) * stride;
}

WinnerMap fillWinners(const Study& study, WinnerMap map, const Control& control,
                      const std::function<void(const WinnerMap&)>& partial) {
    const std::size_t columns = map.cvs.size();
    const std::size_t count = columns * map.ratios.size();
    map.cells.resize(count);
    double done = 0;
    for (const std::size_t stride : {5U, 2U, 1U}) {
        const auto sourceOf = [&](std::size_t cell) {
            return nearestKnown(cell / columns, stride, map.ratios.size()) * columns +
                   nearestKnown(cell % columns, stride, columns);
        };
        std::vector<std::size_t> wanted;
        for (std::size_t cell = 0; cell < count; ++cell)
            if (sourceOf(cell) == cell && map.cells[cell].designs.empty())
                wanted.push_back(cell);
        const double share = 0.8 * static_cast<double>(wanted.size()) / static_cast<double>(count);
        parallelFor(wanted.size(), control.step(done, done + share), [&](std::size_t index) {
            const std::size_t cell = wanted[index];
            map.cells[cell] = compareAt(study, map.cvs[cell % columns], map.ratios[cell / columns], control.quiet());
        });
        done += share;
        if (!partial || stride == 1)
            continue;
        WinnerMap coarse{map.cvs, map.ratios};
        for (std::size_t cell = 0; cell < count; ++cell)
            coarse.cells.push_back(map.cells[map.cells[cell].designs.empty() ? sourceOf(cell) : cell]);
        partial(coarse);
    }
    parallelFor(count, control.step(done, 1), [&](std::size_t index) {
        if (ComparedPoint& cell = map.cells[index]; cell.winner)
            assessSizedRisk(studyAt(study, cell.cv, cell.ratio), study.designs[*cell.winner].design,
                            cell.designs[*cell.winner], control.quiet());
    });
    return map;
}

} // namespace

std::optional<std::size_t> ComparedPoint::runnerUp() const {
    return cheapestOf(designs, winner);
}

Study studyAt(Study study, double cv, double ratio) {
    Scenario& scenario = study.metrics.front().scenario;
    scenario = (cv == scenario.cv ? scenario : scenario.withCv(cv)).withRatio(ratio);
    return study;
}

std::size_t hardestMetric(const Study& study) {
    const Protocol basic = protocolOf(study, basicDesign(study).design);
    const auto need = [&study](const Part& part) {
        const Scenario& scenario = study.metrics[part.metric].scenario;
        const Interval limits = part.plan.rule.limits.logarithmic();
        const double margin =
            std::min(std::log(scenario.ratio) - limits.lower, limits.upper - std::log(scenario.ratio));
        return part.role().hasLevel() ? scenario.meanVariance() / std::pow(std::max(margin, 1e-9), 2) : 0;
    };
    return std::ranges::max_element(basic.parts, {}, need)->metric;
}

Study ledByHardestMetric(const Study& study) {
    return ledByMetric(study, hardestMetric(study));
}

Study ledByMetric(Study study, std::size_t metric) {
    std::vector<std::size_t> order(study.metrics.size());
    std::iota(order.begin(), order.end(), 0);
    if (metric == 0)
        return study;
    std::swap(order.front(), order[metric]);
    std::swap(study.metrics.front(), study.metrics[metric]);
    study.correlations = study.correlations.among(order);
    return study;
}

ComparedPoint compareAt(const Study& study, double cv, double ratio, const Control& control) {
    const Study truth = studyAt(study, cv, ratio);
    ComparedPoint point{cv, ratio, std::vector<SizedDesign>(study.designs.size())};
    parallelFor(point.designs.size(), control, [&](std::size_t index) {
        point.designs[index] = findCheapestSize(truth, study.designs[index].design, control);
    });
    point.winner = cheapestOf(point.designs, std::nullopt);
    return point;
}

void assessRisks(const Study& study, ComparedPoint& point, const Control& control) {
    const Study truth = studyAt(study, point.cv, point.ratio);
    for (std::size_t index = 0; index < point.designs.size(); ++index)
        assessSizedRisk(truth, study.designs[index].design, point.designs[index], control);
}

std::vector<double> comparisonCvs(const Study& study) {
    const std::vector<double> fine = cvGrid(study.metrics.front().scenario.cv, Engine::Exact);
    std::vector<double> cvs;
    for (std::size_t index = 0; index < fine.size(); index += 2)
        cvs.push_back(fine[index]);
    return including(cvs, fine.back());
}

std::vector<double> comparisonRatios(const Study& study) {
    const double assumed = study.metrics.front().scenario.ratio;
    const Limits limits = protocolOf(study, study.designs.front().design).parts.front().plan.rule.limits;
    // At 72% of the way to the limit, a study needs about eight times the subjects that it needs at a ratio of 95%.
    const double limit = std::clamp(assumed > 1 ? limits.upper : limits.lower, 0.5, 2.0);
    const double span = std::max({std::abs(std::pow(limit, 0.72) - 1), std::abs(assumed - 1), 0.01});
    const double step = span <= 0.09 ? 0.005 : 0.01 * std::ceil(span / 0.2);
    const int steps = static_cast<int>(std::ceil(span / step - 1e-9));
    std::vector<double> ratios;
    for (int index = 0; index <= steps; ++index)
        ratios.push_back(std::round(1e6 * (1 + step * (assumed > 1 ? index : index - steps))) / 1e6);
    std::erase_if(ratios, [](double ratio) { return !kRatioRange.contains(ratio); });
    return ratios;
}

Study comparedEssence(const Study& study) {
    Study essence = studyAt(study, Scenario().cv, Scenario().ratio);
    essence.title.clear();
    essence.notes.clear();
    essence.tables = {};
    essence.report = {};
    for (Candidate& candidate : essence.designs)
        candidate = {.design = withSubjects(candidate.design, {})};
    return essence;
}

WinnerMap findWinners(const Study& study, const Control& control,
                      const std::function<void(const WinnerMap&)>& partial) {
    MapQuestion question{comparisonCvs(study), comparisonRatios(study)};
    question.study = comparedEssence(study);
    return winnerMaps().get(question, [&] {
        return fillWinners(study, {question.cvs, question.ratios}, control, partial);
    });
}

} // namespace beplan
