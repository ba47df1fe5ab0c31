#include "core/exact/plane/tracing.h"

#include "core/numerics/roots.h"

#include <cmath>

namespace beplan::exact {
namespace {

constexpr Interval kTracedErrors{1e-13, 2 * kPlaneExtent};

/// A surplus may jump at the end of a range, so it is asked just inside.
Interval inset(Interval range) {
    return range.shrunk(1e-7 * range.width());
}

/// The parts of a stretch on which the surplus is positive.
std::vector<Interval> positiveParts(const Surplus& surplus, Interval range, const Arc& arc, double precision) {
    constexpr std::size_t kSamples = 4;
    const auto along = [&](double x) { return surplus(x, std::max(arc(x), kTracedErrors.lower)); };
    std::array<FunctionPoint, kSamples> samples;
    for (std::size_t index = 0; index < kSamples; ++index) {
        const double x = Arc::pointOf(inset(range), index, kSamples);
        samples[index] = {x, along(x)};
    }
    // A hump between two samples may reach across zero although none of them does.
    for (std::size_t index = 1; index + 1 < kSamples; ++index) {
        const double towardsZero = samples[index].value > 0 ? -1 : 1;
        const double own = towardsZero * samples[index].value;
        const auto [lower, higher] =
            std::minmax({towardsZero * samples[index - 1].value, towardsZero * samples[index + 1].value});
        if (own > higher && own + (own - lower) > 0) {
            const FunctionPoint peak = findMaximum([&](double x) { return towardsZero * along(x); },
                                                   {samples[index - 1].x, samples[index + 1].x}, 12);
            if (peak.value > 0)
                samples[index] = {peak.x, towardsZero * peak.value};
        }
    }
    std::vector<Interval> parts;
    if (samples.front().value > 0)
        parts.push_back(range);
    for (std::size_t index = 1; index < kSamples; ++index) {
        if ((samples[index - 1].value > 0) == (samples[index].value > 0))
            continue;
        const double root = findRoot(std::cref(along), samples[index - 1], samples[index], precision * range.width());
        if (samples[index].value > 0)
            parts.push_back({root, range.upper});
        else
            parts.back().upper = root;
    }
    return parts;
}

class BorderFitter {
public:
    BorderFitter(const Surplus& surplus, const Tiles& tiles, double precision)
        : surplus_(surplus), tiles_(tiles), precision_(precision) {}

    /// Doubles the points of the interpolation until it is good enough, or else halves the range.
    void fit(Interval range, Border& border) {
        const Interval inner = inset(range);
        std::array<double, Arc::kMostTerms> values{};
        std::size_t count = 4;
        for (std::size_t index = 0; index < count; ++index)
            last_ = values[index] = solve(Arc::pointOf(inner, index, count), last_);
        for (;;) {
            const Arc arc(inner, std::span(values).first(count));
            const auto [least, most] = std::ranges::minmax(std::span(values).first(count));
            // A range that is much shorter than the standard error holds only that share of the probability.
            const double share = std::min(1.0, 4 * range.width() / most);
            if (arc.error() * share <= precision_ * (least + 0.05 * most) || range.width() < 1e-9) {
                border.push_back({range, std::make_shared<const Arc>(arc)});
                return;
            }
            if (count == Arc::kMostTerms)
                break;
            for (std::size_t index = count; index-- > 1;)
                values[2 * index] = values[index];
            count = 2 * count - 1;
            for (std::size_t index = 1; index < count; index += 2) {
                const double estimate = Arc::pointOf(inner, index, count);
                values[index] = solve(estimate, arc(estimate));
            }
        }
        last_ = values.front();
        fit({range.lower, range.middle()}, border);
        fit({range.middle(), range.upper}, border);
    }

private:
    [[nodiscard]] double floorAt(double estimate) const {
        for (const Tile& tile : tiles_)
            if (tile.range.contains(estimate))
                return std::max((*tile.lower)(estimate), kTracedErrors.lower);
        return kTracedErrors.lower;
    }

    /// The secant method in ln SE, starting with the slope at the last point; bisection where it strays.
    double solve(double estimate, double guess) {
        const auto at = [&](double logSe) { return surplus_(estimate, std::exp(logSe)); };
        const double floor = floorAt(estimate);
        // Beneath the floor the border is of no use, but the polynomial must not meet a corner just there.
        const Interval allowed{std::log(std::max(0.5 * floor, kTracedErrors.lower)), std::log(kTracedErrors.upper)};
        const double wanted = 0.1 * precision_;
        FunctionPoint point{std::log(std::clamp(guess, floor, kTracedErrors.upper))};
        point.value = at(point.x);
        constexpr int kMostSteps = 12;
        constexpr double kLongestStep = 0.5;
        double lastStep = 1;
        for (int round = 0; round < kMostSteps; ++round) {
            const double step = std::clamp(-point.value / slope_, -kLongestStep, kLongestStep);
            // The error after a secant step is about the product of the last two steps.
            if (std::abs(step) * std::min(1.0, 5 * std::abs(lastStep)) <= wanted)
                return std::exp(point.x + step);
            if (!allowed.contains(point.x + step))
                break;
            const FunctionPoint next{point.x + step, at(point.x + step)};
            if (const double slope = (next.value - point.value) / step; slope < 0)
                slope_ = slope;
            point = next;
            lastStep = step;
        }
        slope_ = -1;
        const FunctionPoint low{allowed.lower, at(allowed.lower)};
        const FunctionPoint high{allowed.upper, at(allowed.upper)};
        return std::exp(low.value <= 0 ? low.x : high.value >= 0 ? high.x : findRoot(std::cref(at), low, high, wanted));
    }

    const Surplus& surplus_;
    const Tiles& tiles_;
    double precision_;
    double last_ = 0.1;
    double slope_ = -1;
};

} // namespace

Border traceBorder(const Surplus& surplus, const Tiles& tiles, std::span<const Stretch> kinks, double precision) {
    std::vector<Interval> ranges;
    for (const Tile& tile : tiles)
        for (const Interval& part : positiveParts(surplus, tile.range, *tile.lower, precision))
            if (!ranges.empty() && ranges.back().upper == part.lower)
                ranges.back().upper = part.upper;
            else if (part.width() > 0)
                ranges.push_back(part);

    Border border;
    BorderFitter fitter(surplus, tiles, precision);
    for (const Interval& range : ranges) {
        std::vector<double> corners{range.lower, range.upper};
        for (const Stretch& kink : kinks) {
            const Interval both = kink.range.intersected(range);
            if (both.width() > 0)
                for (const Interval& part : positiveParts(surplus, both, *kink.arc, precision))
                    for (const double end : {part.lower, part.upper})
                        if (end != both.lower && end != both.upper)
                            corners.push_back(end);
        }
        std::ranges::sort(corners);
        for (std::size_t corner = 1; corner < corners.size(); ++corner)
            if (corners[corner] > corners[corner - 1])
                fitter.fit({corners[corner - 1], corners[corner]}, border);
    }
    return border;
}

} // namespace beplan::exact
