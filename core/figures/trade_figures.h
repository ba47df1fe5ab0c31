#pragma once
// The designs side by side, averaged over what is not known.

#include "core/figures/charts.h"
#include "core/planning/trade_off.h"

namespace beplan {

/// The chance of success against the expected cost, with a curve over the sizes for each design.
Figure tradeOffFigure(const StudyResult& result, const std::vector<TradeCurve>& curves);
Figure tradeOffFigure(const ChartInput& input);

/// Which design reaches the target for the least on those curves, or else comes closest.
QString tradeOffSentence(const StudyResult& result, const std::vector<TradeCurve>& curves);

} // namespace beplan
