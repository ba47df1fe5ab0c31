#pragma once
// How the studies of one two-stage design end.

#include "core/figures/charts.h"
#include "core/planning/first_stage_choice.h"

namespace beplan {

/// The histogram of the total sample size by outcome, with the study's fixed designs marked.
Figure distributionFigure(const ChartInput& input);
Figure administrationsFigure(const ChartInput& input);

/// The shares of the outcomes against the true ratio (Xu et al. 2016, Figures 5 to 8).
Figure outcomesFigure(const ChartInput& input);

Figure figureOf(const FirstStageChoice& choice, const QString& designName, SeriesStyle style);
/// That of the design in focus, for the whole study.
Figure firstStageFigure(const ChartInput& input);

} // namespace beplan
