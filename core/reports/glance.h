#pragma once
// Power, cost and type I error against the CV, reduced to what a small chart or a slide can hold: one curve a design,
// under a short title that says what it is about.

#include "core/figures/charts.h"

namespace beplan {

struct Glance {
    Figure figure;
    ChartId full; ///< the chart that shows it with its numbers
};

/// Of the whole study, in this order. Empty if they cannot be drawn.
std::vector<Glance> powerAndCostGlances(const StudyResult& result, const Control& control = {});
/// Of the metric and regulator with the most inflated type I error, or else of those that drive the sizes.
std::optional<Glance> riskGlance(const StudyResult& result, const Control& control = {});
/// All three, as far as they can be drawn.
std::vector<Glance> glancesOf(const StudyResult& result, const Control& control = {});

/// None for an unknown id, and where makeFigure() has a reason instead.
std::optional<Figure> figureIfAny(const StudyResult& result, const ChartId& id, Focus focus = {},
                                  const Control& control = {});

} // namespace beplan
