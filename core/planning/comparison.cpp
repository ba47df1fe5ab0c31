#include "core/planning/comparison.h"

#include "core/design/checks.h"
#include "core/numerics/memo.h"
#include "core/planning/sweep.h"
#include "core/search/joint.h"

#include <map>
#include <numeric>

namespace beplan {
namespace {

/// Assesses the risks of the first two in the order until they stay the first two.
void rank(const Study& truth, ComparedPoint& point, const Control& control) {
    for (std::vector<Merit> merits, before;; before = std::exchange(merits, {})) {
        std::ranges::transform(point.designs, std::back_inserter(merits), &SizedDesign::merit);
        if (merits == before)
            return;
        point.winner = winnerOf(merits);
        point.runnerUp = winnerOf(merits, point.winner);
        for (const std::optional<std::size_t> design : {point.winner, point.runnerUp})
            if (design)
                assessSizedRisk(truth, truth.designs[*design].design, point.designs[*design], control.quiet());
    }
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

/// Every so many of them, and the last.
std::vector<double> thinned(const std::vector<double>& values, std::size_t stride) {
    std::vector<double> kept;
    for (std::size_t index = 0; index < values.size(); index += stride)
        kept.push_back(values[index]);
    return including(kept, values.back());
}

WinnerMap fillWinners(const Study& study, const MapQuestion& whole, const Control& control,
                      const std::function<void(const WinnerMap&)>& partial) {
    std::map<std::pair<double, double>, ComparedPoint> known;
    const auto count = static_cast<double>(whole.cvs.size() * whole.ratios.size());
    WinnerMap map;
    for (const std::size_t stride : {10U, 3U, 1U}) {
        // The first outline keeps clear of the lowest ratios, whose large studies take longest.
        const std::size_t skipped = stride == 10 && whole.ratios.size() > 2 ? whole.ratios.size() / 2 : 0;
        const auto ratios = whole.ratios.front() < 1 ? std::span(whole.ratios).subspan(skipped)
                                                     : std::span(whole.ratios).first(whole.ratios.size() - skipped);
        map = {thinned(whole.cvs, stride), thinned({ratios.begin(), ratios.end()}, stride)};
        std::vector<ComparedPoint*> wanted;
        const auto done = static_cast<double>(known.size());
        for (const double ratio : map.ratios)
            for (const double cv : map.cvs)
                if (const auto [cell, added] = known.try_emplace({ratio, cv}, ComparedPoint{cv, ratio}); added)
                    wanted.push_back(&cell->second);
        parallelFor(wanted.size(), control.step(done / count, static_cast<double>(known.size()) / count),
                    [&](std::size_t index) {
                        *wanted[index] = compareAt(study, wanted[index]->cv, wanted[index]->ratio, Sizing::Contenders,
                                                   control.quiet());
                    });
        for (const double ratio : map.ratios)
            for (const double cv : map.cvs)
                map.cells.push_back(known.at({ratio, cv}));
        if (partial && stride > 1)
            partial(map);
    }
    return map;
}

} // namespace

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
    return withMetricsInOrder(std::move(study), order);
}

ComparedPoint compareAt(const Study& study, double cv, double ratio, Sizing sizing, const Control& control) {
    const Study truth = studyAt(study, cv, ratio);
    ComparedPoint point{cv, ratio, std::vector<SizedDesign>(study.designs.size())};
    const auto sizeThose = [&](const auto& isWanted) {
        parallelFor(point.designs.size(), control, [&](std::size_t index) {
            if (const Design& design = study.designs[index].design; isWanted(design))
                point.designs[index] = findCheapestSize(truth, design, control);
        });
        rank(truth, point, control);
    };
    sizeThose([&](const Design& design) {
        return sizing == Sizing::AllDesigns || (!design.isNew() && isProvided(protocolOf(truth, design)));
    });
    if (sizing == Sizing::Contenders && !point.winner)
        sizeThose([](const Design& design) { return design.isNew(); });
    return point;
}

void assessRisks(const Study& study, ComparedPoint& point, const Control& control) {
    const Study truth = studyAt(study, point.cv, point.ratio);
    for (std::size_t index = 0; index < point.designs.size(); ++index)
        assessSizedRisk(truth, study.designs[index].design, point.designs[index], control);
}

std::vector<double> comparisonCvs(const Study& study) {
    return thinned(cvGrid(study.metrics.front().scenario.cv, Engine::Exact), 2);
}

std::vector<double> comparisonRatios(const Study& study) {
    const double assumed = study.metrics.front().scenario.ratio;
    const Limits limits = protocolOf(study, study.designs.front().design).parts.front().plan.rule.limits;
    // At 72% of the way to the limit, a study needs about eight times the subjects that it needs at a ratio of 95%.
    const double limit = std::clamp(assumed > 1 ? limits.upper : limits.lower, 0.5, 2.0);
    const double span = std::max({std::abs(std::pow(limit, 0.72) - 1), std::abs(assumed - 1), 0.01});
    const double step = span <= 0.09 ? 0.0125 : 0.025 * std::ceil(span / 0.2);
    const int steps = static_cast<int>(std::ceil(span / step - 1e-9));
    std::vector<double> ratios;
    for (int index = 0; index <= steps; ++index)
        ratios.push_back(std::round(1e6 * (1 + step * (assumed > 1 ? index : index - steps))) / 1e6);
    std::erase_if(ratios, [](double ratio) { return !kRatioRange.contains(ratio); });
    return ratios;
}

Study comparedEssence(const Study& study) {
    Study essence = withoutPresentation(studyAt(study, Scenario().cv, Scenario().ratio));
    if (!aimsAtSuccess(study))
        for (Metric& metric : essence.metrics)
            metric.knowledge = {};

    for (Candidate& candidate : essence.designs)
        candidate = {.design = withSubjects(candidate.design, {})};
    return essence;
}

WinnerMap findWinners(const Study& study, const Control& control,
                      const std::function<void(const WinnerMap&)>& partial) {
    MapQuestion question{thinned(cvGrid(study.metrics.front().scenario.cv, Engine::Exact), 5), comparisonRatios(study)};
    question.study = comparedEssence(study);
    return winnerMaps().get(question, [&] { return fillWinners(study, question, control, partial); });
}

} // namespace beplan
