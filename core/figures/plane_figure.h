#pragma once
// The picture that explains a design: what the study does at each observed CV and ratio.

#include "core/figures/charts.h"

namespace beplan {

/// With the cloud of studies that the assumptions produce.
Figure planeFigure(const ChartInput& input);
/// With one real study, whose first analysis saw this CV and ratio. It has no id or title.
Figure planeFigure(const Plan& plan, const Scenario& observed);

} // namespace beplan
