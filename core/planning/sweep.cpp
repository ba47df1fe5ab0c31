#include "core/planning/sweep.h"

#include "core/design/checks.h"
#include "core/design/open_limits.h"
#include "core/document/text.h"

namespace beplan {
namespace {

std::vector<double> evenGrid(Interval range, double step) {
    std::vector<double> grid;
    for (int index = 0; range.lower + index * step <= range.upper + 1e-9; ++index)
        grid.push_back(std::round(1e9 * (range.lower + index * step)) / 1e9);
    return grid;
}

} // namespace

std::vector<double> cvGrid(double cv, Engine engine) {
    const double coarseness = engine == Engine::Exact ? 1 : 2.5;
    if (cv < 0.05)
        return evenGrid({0.0025, 0.10}, 0.0025 * coarseness);
    if (cv <= 0.15)
        return evenGrid({0.05, 0.30}, 0.005 * coarseness);
    if (cv <= 0.50)
        return evenGrid({0.10, 0.60}, 0.01 * coarseness);
    const double step = cv <= 0.9 ? 0.02 : cv <= 2 ? 0.05 : 0.1;
    return evenGrid({0.10, std::min(kCvRange.upper, 0.10 + 50 * step)}, step * coarseness);
}

std::vector<double> ratioGrid(Limits widest, Engine engine) {
    const Limits ends =
        Limits::ofLogarithms(closed(widest).logarithmic().shrunk(-0.2 * closed(widest).logarithmic().width()));
    const Interval range{std::max(kRatioRange.lower, std::floor(20 * ends.lower) / 20),
                         std::min(kRatioRange.upper, std::ceil(20 * ends.upper) / 20)};
    const double step = range.width() < 0.45 ? 0.005 : 0.01 * std::ceil(range.width());
    return evenGrid(range, engine == Engine::Exact ? step : 2.5 * step);
}

std::vector<double> sizeGrid(int size, int sequences, Engine engine) {
    const int highest = std::max(60, size + size / 2);
    const int unit = std::max(2, sequences);
    const int step = unit * (1 + highest / (unit * (engine == Engine::Exact ? 32 : 16)));
    const int lowest = std::max(unit, std::min(12, size) / unit * unit);
    return evenGrid({1.0 * std::max(lowest, highest > 200 ? step : 0), 1.0 * highest}, step);
}

std::vector<double> including(std::vector<double> grid, double value) {
    const auto place = std::ranges::lower_bound(grid, value - 1e-12);
    if (place == grid.end() || *place > value + 1e-12)
        grid.insert(place, value);
    return grid;
}

EngineSettings chartSettings(const Study& study) {
    EngineSettings settings = study.engine;
    settings.runs = std::max(kMinRuns, settings.runs / 20);
    settings.tolerance = std::min(kToleranceRange.upper, 10 * settings.tolerance);
    return settings;
}

QString chartEnginePhrase(Engine engine, const EngineSettings& settings) {
    if (engine == Engine::Exact)
        return Text::tr("Exact; error below %1").arg(Text::number(settings.tolerance));
    if (settings.engine != Engine::Simulation)
        return Text::tr("Integrated over fixed quasi-random points; standard error about %1 or less")
            .arg(Text::number(std::ceil(500 / std::sqrt(settings.runs)) / 1000));
    return Text::tr("Simulated: %1 studies a point, seed %2")
        .arg(Text::count(settings.runs), QString::number(settings.seed));
}

} // namespace beplan
