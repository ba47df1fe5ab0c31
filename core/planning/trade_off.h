#pragma once
// The fair trade-off: designs compared by their chance of success and their expected cost.

#include "core/planning/comparison.h"

namespace beplan {

/// A design at one size, averaged over what is not known. The costs are in what the study compares by.
struct TradePoint {
    int n = 0;
    Probability success;
    Spread cost;
    bool onFrontier = false; ///< no rival succeeds more often for the same mean cost
};

struct TradeCurve {
    /// By ascending cost, without the sizes that a cheaper one of the same design outdoes.
    std::vector<TradePoint> points;
    Tier tier = Tier::Eligible; ///< as it is planned, whatever its power; only the best tier makes the frontier

    /// None outside its points.
    [[nodiscard]] std::optional<double> costFor(double success) const;
};

/// One for each design, over sizes from the regulators' minimum on. The risks must be assessed.
std::vector<TradeCurve> tradeOffOf(const StudyResult& result, const Control& control = {});

/// The study with a chance of success as its aim, and its first metric's CV known to within this factor. A ratio stays
/// uncertain only if the study aims at success already.
Study withCvKnownWithin(Study study, double factor);

/// The rows of this map are by how much the first metric's CV may be higher than assumed, in place of ratios.
WinnerMap findWinnersByUncertainty(const Study& study, const Control& control = {},
                                   const std::function<void(const WinnerMap&)>& partial = {});

} // namespace beplan
