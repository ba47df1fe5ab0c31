#pragma once
// A region of the plane as a tree of ever smaller patches, each with ever finer cubature rules. None of it depends on
// the true CV or ratio, which only choose among the patches and the rules; each is built when it is first chosen.

#include "core/exact/plane/lazy.h"
#include "core/exact/plane/tiles.h"
#include "core/numerics/plane_kernels.h"

namespace beplan::exact {

/// The nodes that each level adds to a rule, in every direction.
inline constexpr std::array kExtraNodesByLevel{0, 1, 2, 3, 5, 8, 12};

/// What the rules must know of an integrand.
struct Integrand {
    double df = 0; ///< of stage 1
    /// How many times faster than the density of the estimate it may change, with the estimate and with the SE.
    double paceOfEstimate = 1;
    double paceOfError = 1;
    /// Adds what else it needs at each point, if anything.
    std::function<void(kernels::PlanePoints&)> complete;
    std::atomic<std::size_t>* bytes = nullptr; ///< counts the memory that the patches take
};

class Patch {
public:
    /// The integrand must outlive the patch.
    Patch(Tiles tiles, const Integrand& integrand);

    [[nodiscard]] bool empty() const { return tiles_.empty(); }
    /// A bound on its probability, which is the tighter the smaller it is.
    [[nodiscard]] double massBound(const kernels::PlaneLaw& law) const;
    /// Whether its rules are fine enough for an estimate with this standard deviation.
    [[nodiscard]] bool resolves(double sd) const;
    [[nodiscard]] const std::array<Patch, 2>& halves() const;
    [[nodiscard]] const kernels::PlanePoints& points(std::size_t level) const;

private:
    [[nodiscard]] double length() const;
    [[nodiscard]] kernels::PlanePoints makePoints(int extraNodes) const;

    Tiles tiles_;
    const Integrand& integrand_;
    Interval estimates_{kInfinity, -kInfinity};
    Interval errors_{kInfinity, -kInfinity};
    double area_ = 0;
    double thickness_ = 0;
    Lazy<std::array<Patch, 2>> halves_;
    std::array<Lazy<kernels::PlanePoints>, kExtraNodesByLevel.size()> points_;
};

} // namespace beplan::exact
