#include "core/exact/plane/patch.h"

#include <cmath>
#include <numbers>

namespace beplan::exact {
namespace {

/// In units over which the integrand changes as a standard normal density does, like all lengths here.
constexpr double kLongestPatch = 7;

/// Enough Gauss–Legendre nodes for a relative error of about 2e-5.
int nodesAcross(double length) {
    return length < 0.02 ? 1 : static_cast<int>(2.6 + length);
}

} // namespace

Patch::Patch(Tiles tiles, const Integrand& integrand) : tiles_(std::move(tiles)), integrand_(integrand) {
    for (const Tile& tile : tiles_) {
        estimates_ = {std::min(estimates_.lower, tile.range.lower), std::max(estimates_.upper, tile.range.upper)};
        double thickest = 0;
        for (const double estimate : {tile.range.lower, tile.range.middle(), tile.range.upper}) {
            const Interval errors{std::max(0.0, (*tile.lower)(estimate)), (*tile.upper)(estimate)};
            errors_ = {std::min(errors_.lower, errors.lower), std::max(errors_.upper, errors.upper)};
            thickest = std::max(thickest, errors.width());
        }
        area_ += thickest * tile.range.width();
        thickness_ = std::max(thickness_, thickest);
    }
    *integrand_.bytes += sizeof(Patch) + tiles_.capacity() * sizeof(Tile);
}

double Patch::massBound(const kernels::PlaneLaw& law) const {
    if (area_ <= 0)
        return 0;
    const double offset = std::clamp(law.mean, estimates_.lower, estimates_.upper) - law.mean;
    const double se = std::max(std::min(law.sd * std::sqrt(1 - 1 / law.df), errors_.upper), errors_.lower);
    const double logPeak =
        law.logScale + (law.df - 1) * std::log(se) - (law.df * se * se + offset * offset) / (2 * law.sd * law.sd);
    // Away from its peak the density falls at least as fast as a normal one.
    const double bell = std::sqrt(2 * std::numbers::pi) * law.sd;
    const double area =
        std::min(area_, std::min(estimates_.width(), bell) * std::min(errors_.width(), bell / std::sqrt(law.df)));
    // The factor allows for arcs that bulge between the points at which they were measured.
    return std::min(1.0, 2 * area * std::exp(std::max(logPeak, -100.0)));
}

double Patch::length() const {
    return std::max(estimates_.width() * integrand_.paceOfEstimate, errors_.width() * integrand_.paceOfError);
}

bool Patch::resolves(double sd) const {
    return length() <= kLongestPatch * sd;
}

const std::array<Patch, 2>& Patch::halves() const {
    return halves_.get([this]() -> std::array<Patch, 2> {
        // A thin band is halved along its course, however steep that is.
        if (estimates_.width() * integrand_.paceOfEstimate >= length() || thickness_ < 0.5 * errors_.width())
            return {Patch(within(tiles_, {-kInfinity, estimates_.middle()}), integrand_),
                    Patch(within(tiles_, {estimates_.middle(), kInfinity}), integrand_)};
        // Most of the plane's height is out of any one scenario's reach, so a tall patch is cut low.
        const bool tall = errors_.upper > 4 * errors_.lower && errors_.width() > 4 * estimates_.width();
        const Border cut = straightBorder({tall ? errors_.lower + errors_.width() / 8 : errors_.middle(), 0});
        return {Patch(below(tiles_, cut), integrand_), Patch(above(tiles_, cut), integrand_)};
    });
}

const kernels::PlanePoints& Patch::points(std::size_t level) const {
    return points_[level].get([&] { return makePoints(kExtraNodesByLevel[level]); });
}

kernels::PlanePoints Patch::makePoints(int extraNodes) const {
    // The patch matters most to the scenarios whose standard deviation is near its own standard errors.
    const double sd = std::max(errors_.middle() / (1 + 1 / std::sqrt(2 * integrand_.df)), length() / kLongestPatch);
    kernels::PlanePoints points;
    for (const Tile& tile : tiles_) {
        const auto errorsAt = [&](double x) { return Interval{(*tile.lower)(x), (*tile.upper)(x)}; };
        const Interval left = errorsAt(tile.range.lower);
        const Interval centre = errorsAt(tile.range.middle());
        const Interval right = errorsAt(tile.range.upper);
        const double climb = std::max(std::abs(centre.lower - left.lower) + std::abs(right.lower - centre.lower),
                                      std::abs(centre.upper - left.upper) + std::abs(right.upper - centre.upper));
        const double along = std::hypot(tile.range.width() * integrand_.paceOfEstimate, climb * integrand_.paceOfError);
        const double across = std::max({left.width(), centre.width(), right.width()}) * integrand_.paceOfError;
        const int rows = nodesAcross(across / sd) + extraNodes;
        forEachLegendreNode(tile.range.lower, tile.range.upper, nodesAcross(along / sd) + extraNodes,
                            [&](double estimate, double columnWeight) {
                                const Interval errors = errorsAt(estimate).intersected({0, kInfinity});
                                if (errors.width() <= 0)
                                    return;
                                forEachLegendreNode(errors.lower, errors.upper, rows, [&](double se, double weight) {
                                    points.estimates.push_back(estimate);
                                    points.errors.push_back(se);
                                    points.logWeights.push_back(std::log(columnWeight * weight) +
                                                                (integrand_.df - 1) * std::log(se));
                                });
                            });
    }
    if (integrand_.complete)
        integrand_.complete(points);
    const std::size_t count = points.errors.size();
    const std::size_t padded = (count + GaussRule::kPadding - 1) / GaussRule::kPadding * GaussRule::kPadding;
    for (auto* column : {&points.estimates, &points.errors, &points.logWeights, &points.tLower, &points.tUpper})
        if (!column->empty()) {
            column->resize(padded, column == &points.logWeights ? -kInfinity : column->back());
            column->shrink_to_fit();
            *integrand_.bytes += padded * sizeof(double);
        }
    *integrand_.bytes += sizeof points;
    return points;
}

} // namespace beplan::exact
