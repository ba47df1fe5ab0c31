#pragma once
// The plane of stage 1's results, divided as a design divides it: into its branches, and where the study goes on, into
// one band for each size. A study that goes on with some standard error also does so with any larger one, and needs no
// fewer subjects, so each band lies between two borders that are functions of the estimate.
//
// The map belongs to the design alone. It grows as scenarios ask for its parts, and all threads share it.

#include "core/design/two_stage_scheme.h"
#include "core/exact/plane/patch.h"
#include "core/exact/plane/sequel.h"

#include <deque>
#include <map>
#include <mutex>

namespace beplan::exact {

/// The rungs of the size ladder from `begin` up to, but without, `end`.
struct Rungs {
    int begin = 0;
    int end = 0;

    [[nodiscard]] int count() const { return end - begin; }
};

class InterimMap {
public:
    /// A strip of estimates in which no rule jumps.
    struct Sector {
        Interval estimates;
        Tiles branches; ///< labelled with their Branch, which is never TooLarge
        Tiles going;    ///< those of Branch::Continue
        Border kinks;   ///< the stretches of the design's kinks that run through `going`; they may overlap
        bool powered = false;
    };

    /// A part of the plane, with its integrand.
    class Region {
    public:
        Region(const InterimMap& map, Branch branch);
        Region(const InterimMap& map, Rungs rungs, std::optional<int> total);

        [[nodiscard]] const Patch& patchIn(std::size_t sector) const;
        [[nodiscard]] bool goesOn() const { return branch_ == Branch::Continue; }
        /// None where only the probability of the region is asked for.
        [[nodiscard]] const std::optional<Sequel>& sequel() const { return second_; }

    private:
        const InterimMap& map_;
        Branch branch_;
        std::optional<Rungs> rungs_;
        std::optional<Sequel> second_;
        Integrand integrand_;
        std::vector<Lazy<Patch>> patches_;
    };

    /// The borders' errors shift no probability by more than this share of the tolerance.
    static constexpr double kShareOfBorders = 0.1;

    InterimMap(const TwoStageScheme& scheme, double tolerance);
    /// The map of an earlier call with the same arguments, as long as the recent maps fit a budget of memory.
    static std::shared_ptr<const InterimMap> shared(const TwoStageScheme& scheme, double tolerance);

    [[nodiscard]] const TwoStageScheme& scheme() const { return scheme_; }
    [[nodiscard]] const SizeLadder& ladder() const { return ladder_; }
    /// 0 if it is too large.
    [[nodiscard]] int totalOf(int rung) const { return scheme_.bounded(ladder_.evaluable(rung)); }
    /// Whether the sectors hold the positive estimates only, the rest being their mirror image.
    [[nodiscard]] bool mirrored() const { return mirrored_; }
    [[nodiscard]] std::size_t sectorCount() const { return sectors_.size(); }
    /// The sector of a study that goes on.
    [[nodiscard]] std::optional<std::size_t> sectorOf(double estimate, bool powered) const;
    /// Beneath it stage 1 is powered, if the design asks that anywhere.
    [[nodiscard]] const Border& poweredBorder() const { return powered_; }
    /// Beneath it this rung is enough.
    [[nodiscard]] const Border& borderOf(int rung, std::size_t sector) const;

    /// Branch::Continue includes the studies that would be too large.
    [[nodiscard]] const Region& regionOf(Branch branch) const { return branches_[static_cast<std::size_t>(branch)]; }
    /// The studies that go on and take one of these rungs; if a total is given, followed by a stage 2 up to it.
    [[nodiscard]] const Region& regionOf(Rungs rungs, std::optional<int> total = std::nullopt) const;

private:
    [[nodiscard]] StageResult resultAt(double estimate, double se) const;
    [[nodiscard]] Border powerBorder(double power) const;
    void addSector(Interval estimates);
    [[nodiscard]] Tiles tilesOf(Rungs rungs, std::size_t sector) const;
    void addCriticals(kernels::PlanePoints& points, int df2) const;

    TwoStageScheme scheme_;
    SizeLadder ladder_;

    double df_;
    double varianceFactor_;
    double precision_; ///< of the borders, relative
    bool mirrored_;
    Border powered_;
    std::vector<Border> kinks_; ///< where the size or the second stage's levels change their slope
    std::vector<Sector> sectors_;
    mutable std::atomic<std::size_t> bytes_ = 0;
    std::deque<Region> branches_;

    mutable std::mutex mutex_;
    mutable std::map<std::pair<int, std::size_t>, Lazy<Border>> borders_;
    mutable std::map<std::array<int, 3>, Region> regions_; ///< by the two rungs, and the total or 0
};

} // namespace beplan::exact
