#include "core/exact/plane/tiles.h"

#include "core/numerics/roots.h"

#include <cmath>
#include <numbers>

namespace beplan::exact {
namespace {

/// Relative to the standard error. To move a crossing by this much misplaces an area of only its square.
constexpr double kCrossingPrecision = 1e-6;
/// Relative to the standard error: arcs that lie closer than this are one.
constexpr double kThinnestTile = 1e-11;

/// cos(π·k/12): all that the interpolation on 4, 7 or 13 points needs.
double cosineOfTwelfths(std::size_t twelfths) {
    static const std::array<double, 24> cosines = [] {
        std::array<double, 24> values{};
        for (std::size_t k = 0; k < values.size(); ++k)
            values[k] = std::cos(std::numbers::pi * static_cast<double>(k) / 12);
        return values;
    }();
    return cosines[twelfths % cosines.size()];
}

/// Adds the estimates at which two arcs cross, unless they are in `cuts` already.
void addMeetings(const Arc& one, const Arc& other, Interval range, std::vector<double>& cuts) {
    const auto gap = [&](double estimate) { return one(estimate) - other(estimate); };
    const int steps = one.straight() && other.straight() ? 1 : 4;
    FunctionPoint left{range.lower, gap(range.lower)};
    for (int step = 1; step <= steps; ++step) {
        const double x = step == steps ? range.upper : range.lower + range.width() * step / steps;
        const FunctionPoint right{x, gap(x)};
        if ((left.value < 0) != (right.value < 0)) {
            const double root = findRoot(std::cref(gap), left, right, 1e-11);
            const double near = std::max(kCrossingPrecision * std::abs(one(root)), 1e-10);
            if (std::ranges::none_of(cuts, [&](double cut) { return std::abs(cut - root) <= near; }))
                cuts.push_back(root);
        }
        left = right;
    }
}

void appendJoined(Tiles& tiles, Tile tile) {
    if (tile.label < 0)
        return;
    const auto before = std::ranges::find_if(tiles, [&](const Tile& known) {
        return known.range.upper == tile.range.lower && known.lower == tile.lower && known.upper == tile.upper &&
               known.label == tile.label;
    });
    if (before != tiles.end())
        before->range.upper = tile.range.upper;
    else
        tiles.push_back(std::move(tile));
}

/// The estimates between which the tile's arcs and the stretches keep their order, ascending.
std::vector<double> cutsOf(const Tile& tile, std::span<const Stretch* const> stretches) {
    std::vector<double> cuts{tile.range.lower, tile.range.upper};
    for (const Stretch* stretch : stretches)
        for (const double end : {stretch->range.lower, stretch->range.upper})
            if (tile.range.contains(end))
                cuts.push_back(end);
    for (std::size_t index = 0; index < stretches.size(); ++index) {
        const Arc& arc = *stretches[index]->arc;
        const Interval range = stretches[index]->range.intersected(tile.range);
        addMeetings(arc, *tile.lower, range, cuts);
        addMeetings(arc, *tile.upper, range, cuts);
        for (const Stretch* other : stretches.first(index))
            if (const Interval both = range.intersected(other->range); both.width() > 0)
                addMeetings(arc, *other->arc, both, cuts);
    }
    std::ranges::sort(cuts);
    cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
    return cuts;
}

} // namespace

Arc::Arc(Line line) : coefficients_{line.intercept, line.slope} {}

Arc::Arc(Interval range, std::span<const double> values)
    : middle_(range.middle()), inverseHalfWidth_(2 / range.width()), terms_(values.size()) {
    const std::size_t last = terms_ - 1;
    const auto halvedAtEnds = [last](std::size_t index) { return index == 0 || index == last ? 0.5 : 1.0; };
    for (std::size_t term = 0; term <= last; ++term) {
        for (std::size_t point = 0; point <= last; ++point)
            coefficients_[term] +=
                halvedAtEnds(point) * values[point] * cosineOfTwelfths(term * (last - point) * (12 / last));
        coefficients_[term] *= 2 * halvedAtEnds(term) / static_cast<double>(last);
    }
}

double Arc::pointOf(Interval range, std::size_t index, std::size_t count) {
    return range.middle() - 0.5 * range.width() * cosineOfTwelfths(index * (12 / (count - 1)));
}

double Arc::error() const {
    return std::max(std::abs(coefficients_[terms_ - 1]), 0.2 * std::abs(coefficients_[terms_ - 2]));
}

Border straightBorder(Line line) {
    return {{Interval{}, std::make_shared<const Arc>(line)}};
}

void addEdges(Interval range, double t, std::vector<Border>& borders) {
    if (std::isinf(range.width()))
        return;
    borders.push_back(straightBorder({-range.lower / t, 1 / t}));
    borders.push_back(straightBorder({range.upper / t, -1 / t}));
}

double heightOf(const Border& border, double estimate) {
    for (const Stretch& stretch : border)
        if (stretch.range.contains(estimate))
            return (*stretch.arc)(estimate);
    return -kInfinity;
}

Tiles partition(const Tiles& tiles, std::span<const Border> borders, const Labelling& labelOf) {
    Tiles parts;
    std::vector<const Stretch*> stretches;
    std::vector<std::pair<double, const SharedArc*>> levels;
    for (const Tile& tile : tiles) {
        stretches.clear();
        for (const Border& border : borders)
            for (const Stretch& stretch : border)
                if (stretch.range.intersected(tile.range).width() > 0)
                    stretches.push_back(&stretch);
        const std::vector<double> cuts = cutsOf(tile, stretches);
        for (std::size_t cut = 1; cut < cuts.size(); ++cut) {
            const Interval range{cuts[cut - 1], cuts[cut]};
            const double estimate = range.middle();
            const Interval inside{(*tile.lower)(estimate), (*tile.upper)(estimate)};
            levels.assign({{inside.upper, &tile.upper}});
            for (const Stretch* stretch : stretches)
                if (stretch->range.contains(estimate))
                    if (const double se = (*stretch->arc)(estimate); se > inside.lower && se < inside.upper)
                        levels.emplace_back(se, &stretch->arc);
            std::ranges::sort(levels, {}, &decltype(levels)::value_type::first);

            Tile layer{range, tile.lower, tile.lower, -1};
            double bottom = inside.lower;
            for (const auto& [top, arc] : levels) {
                if (top - bottom <= kThinnestTile * top)
                    continue;
                if (const int label = labelOf(estimate, (bottom + top) / 2); label != layer.label) {
                    appendJoined(parts, layer);
                    layer.lower = layer.upper;
                    layer.label = label;
                }
                layer.upper = *arc;
                bottom = top;
            }
            appendJoined(parts, std::move(layer));
        }
    }
    return parts;
}

Tiles below(const Tiles& tiles, const Border& border) {
    return partition(tiles, {&border, 1}, [&](double x, double se) { return se < heightOf(border, x) ? 0 : -1; });
}

Tiles above(const Tiles& tiles, const Border& border) {
    return partition(tiles, {&border, 1}, [&](double x, double se) { return se > heightOf(border, x) ? 0 : -1; });
}

Tiles cutAlong(const Tiles& tiles, std::span<const Border> borders) {
    if (borders.empty())
        return tiles;
    return partition(tiles, borders, [&](double estimate, double se) {
        int sides = 0;
        for (const Border& border : borders)
            sides = 2 * sides + static_cast<int>(se > heightOf(border, estimate));
        return sides;
    });
}

Tiles within(const Tiles& tiles, Interval estimates) {
    Tiles parts;
    for (const Tile& tile : tiles)
        if (const Interval range = tile.range.intersected(estimates); range.width() > 0)
            parts.push_back({range, tile.lower, tile.upper, tile.label});
    return parts;
}

} // namespace beplan::exact
