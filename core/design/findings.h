#pragma once

// What the searches are asked and what they find, as values that need no engine.

#include "core/design/level.h"
#include "core/input/input_error.h"

#include <variant>

namespace beplan {

/// A search that cannot succeed, with the reason and the cure.
struct NotReachable {
    Message reason;
    std::optional<std::size_t> metric; ///< the one that falls furthest short
};

template <class Found>
using Sought = std::variant<Found, NotReachable>;

/// Throws InputError, in `field`, for a search that has not succeeded.
template <class Found>
Found reachedOrThrow(Sought<Found> outcome, Field field = Field::Method) {
    if (const auto* failure = std::get_if<NotReachable>(&outcome))
        throw failure->metric ? InputError(field, failure->reason).inMetric(*failure->metric)
                              : InputError(field, failure->reason);
    return std::get<Found>(std::move(outcome));
}

struct SampleSize {
    int n = 0;
    Probability power;
};

struct Adjustment {
    double alpha = 0;
    double alphaError = 0; ///< a bound, or for a simulated design a standard error
    Plan plan;             ///< with that α
    WorstCase before;      ///< of the plan as it was given
    WorstCase after;       ///< where the level was held
    WorstCase anyCv;       ///< of the adjusted plan, at the region's sizes and any CV
};

/// How far each assumption may move, the others held, before power falls below a floor.
struct Sensitivity {
    Probability power;               ///< as assumed; if it is below the floor already, the rest is empty
    std::optional<double> highestCv; ///< none: power holds up to the largest CV allowed
    std::optional<double> lowestCv;  ///< set only where a lower CV costs power, as it can under scaling
    std::optional<Limits> ratios;
    std::optional<int> fewestSubjects; ///< n or n1
};

enum class Objective { XuCost, ExpectedN, Administrations };

/// Administrations where the layout may change, since subjects then differ in what they cost; otherwise Xu's.
inline Objective usualObjective(const Staging& staging) {
    return staging.second.mayReplicate() ? Objective::Administrations : Objective::XuCost;
}

/// Whether it is a two-stage design of type 1 or 2.
inline bool canBeOptimised(const std::optional<Staging>& staging) {
    return staging && staging->asksPower() && staging->reestimates() && !staging->combines() && !staging->reviews() &&
           !staging->second.selects();
}

/// The CVs from one end to the other in steps of at most 0.05, as Xu et al. take them. Throws InputError.
std::vector<double> costGrid(Interval cvs);

/// The criteria by which Xu et al. (2016) judge a two-stage design over a range of CVs.
struct DesignCost {
    /// With D = E[N] − n(fixed): the mean of D² where D > 1 and of D elsewhere, over the ratios 0.70, 0.75, … 1.00 and
    /// the CVs. A subject of a stage 2 that has changed to a replicate layout counts twice.
    double cost = 0;
    double nDifference = 0;                 ///< the mean of D
    double expectedN = 0;                   ///< the mean of E[N] over the CVs, at the assumed ratio
    double administrations = 0;             ///< likewise
    std::vector<Probability> typeOneErrors; ///< one for each CV
    std::vector<Probability> powers;
    std::vector<double> unpowered; ///< the chance that stage 1 is not decided at the nominal level

    [[nodiscard]] std::size_t worstError() const {
        return std::ranges::max_element(typeOneErrors, {}, &Probability::value) - typeOneErrors.begin();
    }
    [[nodiscard]] std::size_t leastPower() const {
        return std::ranges::min_element(powers, {}, &Probability::value) - powers.begin();
    }
    [[nodiscard]] double of(Objective objective) const {
        return objective == Objective::XuCost ? cost : objective == Objective::ExpectedN ? expectedN : administrations;
    }
};

} // namespace beplan
