#pragma once
// The axes of the charts, and the engine settings with which their many points are computed.

#include "core/planning/results.h"

namespace beplan {

/// Round CVs around the assumed one; fewer if they must be simulated.
std::vector<double> cvGrid(double cv, Engine engine);
/// Ratios from beyond one limit to beyond the other.
std::vector<double> ratioGrid(Limits widest, Engine engine);
/// Sizes in equal sequences, from the usual minimum to well beyond `size`.
std::vector<double> sizeGrid(int size, int sequences, Engine engine);
/// `grid` with one more value, in its place.
std::vector<double> including(std::vector<double> grid, double value);

/// The study's, with a twentieth of its runs and ten times its tolerance.
EngineSettings chartSettings(const Study& study);

/// "Exact; error below …", or the number of runs a point.
QString chartEnginePhrase(Engine engine, const EngineSettings& settings);

/// One result for each x, in parallel. Where `resultAt` throws InputError there is none.
template <class ResultAt>
auto sweep(const std::vector<double>& xs, const Control& control, ResultAt resultAt) {
    std::vector<std::optional<std::invoke_result_t<ResultAt, double>>> results(xs.size());
    parallelFor(xs.size(), control, [&](std::size_t point) {
        try {
            results[point] = resultAt(xs[point]);
        } catch (const InputError&) {
            results[point].reset(); // such as a size that the design's cap does not allow
        }
    });
    return results;
}

} // namespace beplan
