#include "ui/charts/contours.h"

#include <array>
#include <cmath>
#include <deque>
#include <map>

namespace beplan::ui {
namespace {

/// The monotone cubic through the nodes at ascending places; constant beyond the ends.
std::vector<double> monotoneCubic(const std::vector<double>& nodes, const std::vector<double>& values,
                                  const std::vector<double>& places) {
    const std::size_t last = nodes.size() - 1;
    std::vector<double> result(places.size(), values.front());
    if (last == 0)
        return result;
    const auto secant = [&](std::size_t at) { return (values[at + 1] - values[at]) / (nodes[at + 1] - nodes[at]); };
    std::vector<double> slopes(nodes.size());
    slopes.front() = secant(0);
    slopes.back() = secant(last - 1);
    for (std::size_t at = 1; at < last; ++at) {
        const double before = secant(at - 1);
        const double after = secant(at);
        const double weight = (1 + (nodes[at + 1] - nodes[at]) / (nodes[at + 1] - nodes[at - 1])) / 3;
        slopes[at] = before * after > 0 ? before * after / (weight * after + (1 - weight) * before) : 0;
    }
    std::size_t at = 0;
    for (std::size_t place = 0; place < places.size(); ++place) {
        while (at + 1 < last && places[place] >= nodes[at + 1])
            ++at;
        const double width = nodes[at + 1] - nodes[at];
        const double t = std::max(0.0, (places[place] - nodes[at]) / width);
        const double rise = values[at + 1] - values[at];
        const double bend = (1 - t) * (width * slopes[at] - rise) - t * (width * slopes[at + 1] - rise);
        result[place] = t < 1 ? values[at] + t * (rise + (1 - t) * bend) : values[at + 1];
    }
    return result;
}

/// False if no value is finite.
bool fillFromNeighbours(std::vector<double>& values, std::size_t columns) {
    std::deque<std::size_t> front;
    for (std::size_t at = 0; at < values.size(); ++at) {
        if (std::isfinite(values[at]))
            front.push_back(at);
    }
    const bool any = !front.empty();
    for (; !front.empty(); front.pop_front()) {
        const std::size_t at = front.front();
        const std::size_t column = at % columns;
        for (const std::size_t next : {column > 0 ? at - 1 : at, column + 1 < columns ? at + 1 : at,
                                       at >= columns ? at - columns : at, at + columns}) {
            if (next < values.size() && !std::isfinite(values[next])) {
                values[next] = values[at];
                front.push_back(next);
            }
        }
    }
    return any;
}

/// Marches over the grid within a ring of nodes that lie below every level, so that every contour closes.
class ContourTracer {
public:
    ContourTracer(const Surface& surface, const std::vector<double>& levels)
        : surface_(surface), levels_(levels), columns_(surface.xs.size() + 2), rows_(surface.ys.size() + 2),
          exceeded_(columns_ * rows_), links_(levels.size()) {
        for (std::size_t node = 0; node < exceeded_.size(); ++node) {
            if (!inRing(node))
                exceeded_[node] = std::ranges::lower_bound(levels, valueAt(node)) - levels.begin();
        }
        for (std::size_t row = 0; row + 1 < rows_; ++row) {
            for (std::size_t node = row * columns_; node + 1 < (row + 1) * columns_; ++node) {
                const Square square{node, node + 1, node + columns_ + 1, node + columns_};
                const auto [least, most] = std::minmax(
                    {exceeded_[square[0]], exceeded_[square[1]], exceeded_[square[2]], exceeded_[square[3]]});
                for (std::size_t level = least; level < most; ++level)
                    link(square, level);
            }
        }
    }

    Region takeRegion(std::size_t level) {
        Region region;
        std::map<Edge, Edge>& links = links_[level];
        while (!links.empty()) {
            QPolygonF& outline = region.outlines.emplace_back();
            QPolygonF& contour = region.contours.emplace_back();
            for (auto link = links.extract(links.begin()); link; link = links.extract(link.mapped())) {
                outline << crossing(link.key(), levels_[level]);
                contour << (inRing(link.key().second) ? QPointF(std::nan(""), std::nan("")) : outline.last());
            }
            const auto rim = std::ranges::find_if(contour, [](QPointF point) { return std::isnan(point.x()); });
            std::rotate(contour.begin(), rim, contour.end());
            contour << QPointF(contour.first());
        }
        return region;
    }

private:
    using Square = std::array<std::size_t, 4>;
    using Edge = std::pair<std::size_t, std::size_t>; ///< from the node above the level to the one that is not

    [[nodiscard]] bool inRing(std::size_t node) const {
        const std::size_t column = node % columns_;
        return column == 0 || column + 1 == columns_ || node < columns_ || node >= (rows_ - 1) * columns_;
    }
    [[nodiscard]] double valueAt(std::size_t node) const {
        return surface_.values[(node / columns_ - 1) * surface_.xs.size() + node % columns_ - 1];
    }
    [[nodiscard]] QPointF placeOf(std::size_t node) const {
        return {surface_.xs[node % columns_ - 1], surface_.ys[node / columns_ - 1]};
    }
    [[nodiscard]] QPointF crossing(Edge edge, double level) const {
        const auto [above, below] = edge;
        if (inRing(below))
            return placeOf(above);
        const double share = (valueAt(above) - level) / (valueAt(above) - valueAt(below));
        return placeOf(above) + share * (placeOf(below) - placeOf(above));
    }

    /// Joins each side on which a walk around the square leaves the region to one on which it enters.
    void link(const Square& square, std::size_t level) {
        const auto above = [&](std::size_t corner) { return exceeded_[square[corner % 4]] > level; };
        const bool saddle = above(0) == above(2) && above(1) == above(3);
        const bool parted =
            saddle &&
            valueAt(square[0]) + valueAt(square[1]) + valueAt(square[2]) + valueAt(square[3]) <= 4 * levels_[level];
        for (std::size_t exit = 0; exit < 4; ++exit) {
            if (!above(exit) || above(exit + 1))
                continue;
            std::size_t entry = exit + (parted ? 3 : 1);
            while (!above(entry + 1))
                ++entry;
            links_[level].emplace(Edge(square[exit], square[(exit + 1) % 4]),
                                  Edge(square[(entry + 1) % 4], square[entry % 4]));
        }
    }

    const Surface& surface_;
    const std::vector<double>& levels_;
    std::size_t columns_;
    std::size_t rows_;
    std::vector<std::size_t> exceeded_; ///< how many levels each node lies above
    std::vector<std::map<Edge, Edge>> links_;
};

} // namespace

std::vector<double> subdivided(const std::vector<double>& nodes, Interval range, double step) {
    std::vector<double> places{range.lower};
    const auto reach = [&](double end) {
        const double start = places.back();
        const auto parts = static_cast<int>(std::ceil((end - start) / step));
        for (int part = 1; part < parts; ++part)
            places.push_back(start + (end - start) * part / parts);
        places.push_back(end);
    };
    for (const double node : nodes) {
        if (range.lower < node && node < range.upper)
            reach(node);
    }
    reach(range.upper);
    return places;
}

Surface resampled(Surface surface, std::vector<double> xs, std::vector<double> ys) {
    const auto columns = std::ssize(surface.xs);
    surface.values.resize(surface.xs.size() * surface.ys.size(), std::nan(""));
    if (!fillFromNeighbours(surface.values, surface.xs.size()))
        return {};
    std::vector<std::vector<double>> rows;
    for (auto first = surface.values.begin(); first != surface.values.end(); first += columns)
        rows.push_back(monotoneCubic(surface.xs, {first, first + columns}, xs));
    std::vector<double> values(xs.size() * ys.size());
    std::vector<double> coarse(rows.size());
    for (std::size_t column = 0; column < xs.size(); ++column) {
        for (std::size_t row = 0; row < rows.size(); ++row)
            coarse[row] = rows[row][column];
        const std::vector<double> fine = monotoneCubic(surface.ys, coarse, ys);
        for (std::size_t row = 0; row < ys.size(); ++row)
            values[row * xs.size() + column] = fine[row];
    }
    return {std::move(xs), std::move(ys), std::move(values)};
}

std::vector<Region> regionsAbove(const Surface& surface, const std::vector<double>& levels) {
    ContourTracer tracer(surface, levels);
    std::vector<Region> regions;
    regions.reserve(levels.size());
    for (std::size_t level = 0; level < levels.size(); ++level)
        regions.push_back(tracer.takeRegion(level));
    return regions;
}

} // namespace beplan::ui
