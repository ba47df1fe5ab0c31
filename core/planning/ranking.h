#pragma once
// The one order of designs. The headline, the badge, Compare, Suggest, the slides and the summary all ask it.

#include "core/planning/results.h"
#include "core/planning/standing.h"

namespace beplan {

/// Where a design stands in the order, the best first. Within a tier the cheapest leads.
enum class Tier {
    Eligible,
    EligibleButNew,
    Inflated,    ///< and the study's standard does not accept that
    NotProvided, ///< by some regulator
    Underpowered
};

/// All that the order asks of a design.
struct Merit {
    Tier tier = Tier::Underpowered;
    double cost = kInfinity; ///< the mean of what the study compares by
    double administrations = 0;
    double subjects = 0;

    [[nodiscard]] bool isEligible() const { return tier <= Tier::EligibleButNew; }
    /// Whether it comes first, or only a tie in the cost puts it second.
    [[nodiscard]] bool isNoWorseThan(const Merit& other) const {
        return std::pair(tier, cost) <= std::pair(other.tier, other.cost);
    }
    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of the generated comparison for a pointer
    auto operator<=>(const Merit&) const = default;
};

struct Achievement {
    Outlay outlay;
    double power = 0;
    bool inflated = false; ///< as far as that is known
};

Merit meritOf(const Study& study, const Protocol& protocol, const Achievement& achieved);
Merit meritOf(const Study& study, const DesignResult& design);

/// The first of the best, unless none is eligible. `except` plays no part.
std::optional<std::size_t> winnerOf(std::span<const Merit> merits, std::optional<std::size_t> except = {});
/// Of the designs as they are planned. The risks must be assessed.
std::optional<std::size_t> recommendedDesign(const StudyResult& result);

/// A pilot has none to reach.
bool reachesTarget(const Study& study, const DesignResult& design);
/// Whether its type I error is inflated, and the study's standard does not accept that.
bool isAlarming(const Study& study, const DesignResult& design);

} // namespace beplan
