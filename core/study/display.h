#pragma once
// What is on show: saved with a study, so that it reopens as it was left, but no part of its results.

#include <cstddef>
#include <string>

namespace beplan {

enum class View { Overview, Power, SampleSize, TypeOneError, Scheme, Limits, Sensitivity, Protocol };

/// The id of a record in core/figures/charts.cpp.
struct ChartId {
    std::string name = "power-by-cv";
    bool operator==(const ChartId&) const = default;
};

struct Display {
    View view = View::Overview;
    ChartId chart; ///< of the view, if it has several
    std::size_t design = 0;
    bool operator==(const Display&) const = default;
};

} // namespace beplan
