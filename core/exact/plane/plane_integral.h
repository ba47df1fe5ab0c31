#pragma once
// The probabilities of regions of an interim map in one scenario.

#include "core/exact/plane/interim_map.h"
#include "core/exact/staged/first_stage.h"

namespace beplan::exact {

struct RegionMass {
    double all = 0;
    double passing = 0; ///< and of passing at stage 2, in a region that has one
    double error = 0;   ///< of either
};

class PlaneIntegral {
public:
    PlaneIntegral(const InterimMap& map, const TwoStageProblem& problem, double tolerance);

    /// Each patch starts as no more than a bound on its mass. The one with the largest error is then halved, or given a
    /// finer rule, until the errors add up to no more than the budget, or until that is out of reach.
    std::vector<RegionMass> integrate(std::span<const InterimMap::Region* const> regions, double budget);
    RegionMass integrate(const InterimMap::Region& region, double budget);

    /// The probability that the study goes on in a sector that was left out.
    [[nodiscard]] double neglectedMass() const { return neglected_; }
    /// A bound on what stage 2's cut-off tails and the error of Φ add to any conditional probability of passing.
    [[nodiscard]] double truncationError() const;

private:
    /// A sector, or its mirror image.
    struct View {
        std::size_t sector = 0;
        const kernels::PlaneLaw* law = nullptr;
    };

    struct Leaf {
        const Patch* patch = nullptr;
        const kernels::PlaneLaw* law = nullptr;
        std::size_t region = 0;
        std::optional<std::size_t> level; ///< none: not integrated
        kernels::PlaneMass mass;
        double error = 0;
    };

    [[nodiscard]] kernels::PlaneMass atLevel(const Leaf& leaf, const std::optional<Sequel>& second,
                                             std::size_t level) const;
    void refine(Leaf& leaf, const std::optional<Sequel>& second) const;

    const InterimMap& map_;
    const TwoStageProblem& problem_;
    std::vector<kernels::PlaneLaw> laws_; ///< of each candidate: as it is, and mirrored
    std::vector<View> allViews_;
    std::vector<View> goingViews_; ///< those in which the study may go on
    double neglected_ = 0;
    double tail_;
    double deviate_;
    std::size_t firstLevel_;
    kernels::Phi phi_;
    std::vector<Leaf> leaves_;
};

} // namespace beplan::exact
