#pragma once
// What is on show: saved with a study, so that it reopens as it was left, but no part of its results.

#include <cstddef>
#include <string>

namespace beplan {

enum class View { Overview, Compare, Power, SampleSize, TypeOneError, Scheme, Protocol, Evaluation, Programme };

/// What a chart draws one curve of each design for.
enum class Family { None, Size, Cv, Ratio };

/// The id of a record in core/figures/charts.cpp or tables.cpp.
struct ChartId {
    std::string name = "power-by-cv";
    bool operator==(const ChartId&) const = default;
};

struct Display {
    View view = View::Overview;
    ChartId chart; ///< of the view, if it has several
    std::size_t design = 0;
    Family family = Family::None;
    bool operator==(const Display&) const = default;
};

} // namespace beplan
