#pragma once
// The designs side by side, for the whole study. The axes are the first metric's CV and ratio.

#include "core/figures/charts.h"

namespace beplan {

/// What each design needs when it is sized anew at each CV, with its type I error beneath.
Figure breakEvenFigure(const ChartInput& input);

Figure winnerFigure(const ChartInput& input);

/// The same over the assumed CV and how uncertain it is.
Figure uncertaintyWinnerFigure(const ChartInput& input);

/// What each design takes as it stands if the true CV is another, with its power beneath.
Figure standingFigure(const ChartInput& input);

} // namespace beplan
