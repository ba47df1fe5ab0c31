#include "ui/charts/geometry.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace beplan::ui {

bool isFinite(QPointF point) {
    return std::isfinite(point.x()) && std::isfinite(point.y());
}

std::optional<QLineF> clipLine(const QLineF& line, const QRectF& bounds) {
    if (!isFinite(line.p1()) || !isFinite(line.p2()))
        return {};
    double enter = 0;
    double leave = 1;
    const auto narrow = [&](double start, double step, double low, double high) {
        constexpr double kSlack = 1e-6; // keeps a line that runs along the border
        if (std::abs(step) < kSlack)
            return low - kSlack <= start && start <= high + kSlack;
        const double first = (low - start) / step;
        const double second = (high - start) / step;
        enter = std::max(enter, std::min(first, second));
        leave = std::min(leave, std::max(first, second));
        return enter <= leave;
    };
    if (!narrow(line.x1(), line.dx(), bounds.left(), bounds.right()) ||
        !narrow(line.y1(), line.dy(), bounds.top(), bounds.bottom()))
        return {};
    return QLineF(line.pointAt(enter), line.pointAt(leave));
}

std::vector<QPolygonF> clipPolyline(const QPolygonF& points, const QRectF& bounds) {
    std::vector<QPolygonF> pieces;
    for (qsizetype at = 1; at < points.size(); ++at) {
        const std::optional<QLineF> line = clipLine({points[at - 1], points[at]}, bounds);
        if (!line)
            continue;
        if (pieces.empty() || (pieces.back().last() - line->p1()).manhattanLength() > 1e-6)
            pieces.emplace_back() << line->p1();
        pieces.back() << line->p2();
    }
    return pieces;
}

std::vector<QLineF> hatchLines(const QPolygonF& polygon, HatchDirection direction, double spacing) {
    // Diagonal k is x + slope·y = k·spacing.
    const double slope = direction == HatchDirection::Rising ? 1 : -1;
    std::map<int, std::vector<QPointF>> crossings;
    for (qsizetype at = 0; at < polygon.size(); ++at) {
        const QLineF edge(polygon[at], polygon[(at + 1) % polygon.size()]);
        const double from = (edge.x1() + slope * edge.y1()) / spacing;
        const double to = (edge.x2() + slope * edge.y2()) / spacing;
        for (int k = static_cast<int>(std::ceil(std::min(from, to))); k < std::max(from, to); ++k)
            crossings[k].push_back(edge.pointAt((k - from) / (to - from)));
    }
    std::vector<QLineF> lines;
    for (auto& [k, points] : crossings) {
        std::ranges::sort(points, {}, &QPointF::x);
        for (std::size_t at = 1; at < points.size(); at += 2) {
            if (points[at].x() - points[at - 1].x() > 0.3)
                lines.emplace_back(points[at - 1], points[at]);
        }
    }
    return lines;
}

std::vector<QLineF> contourLines(const std::vector<double>& xs, const std::vector<double>& ys,
                                 const std::vector<double>& field, double level) {
    std::vector<QLineF> lines;
    if (field.size() != xs.size() * ys.size())
        return lines;
    for (std::size_t row = 1; row < ys.size(); ++row) {
        for (std::size_t column = 1; column < xs.size(); ++column) {
            const std::size_t at = row * xs.size() + column;
            const std::array heights{field[at - xs.size() - 1] - level, field[at - xs.size()] - level,
                                     field[at] - level, field[at - 1] - level};
            const double sum = heights[0] + heights[1] + heights[2] + heights[3];
            if (!std::isfinite(sum))
                continue;
            const std::array corners{QPointF(xs[column - 1], ys[row - 1]), QPointF(xs[column], ys[row - 1]),
                                     QPointF(xs[column], ys[row]), QPointF(xs[column - 1], ys[row])};
            std::array<QPointF, 4> cuts;
            std::size_t count = 0;
            for (std::size_t side = 0; side < 4; ++side) {
                const std::size_t next = (side + 1) % 4;
                if ((heights[side] > 0) != (heights[next] > 0))
                    cuts[count++] =
                        QLineF(corners[side], corners[next]).pointAt(heights[side] / (heights[side] - heights[next]));
            }
            // At a saddle, cut off the two corners that differ from the middle of the square.
            if (count == 4 && (sum > 0) != (heights[0] > 0))
                std::swap(cuts[1], cuts[3]);
            for (std::size_t cut = 1; cut < count; cut += 2)
                lines.emplace_back(cuts[cut - 1], cuts[cut]);
        }
    }
    return lines;
}

std::vector<double> cellEdges(const std::vector<double>& centres) {
    if (centres.empty())
        return {};
    if (centres.size() == 1) {
        const double half = centres[0] == 0 ? 0.5 : 0.05 * std::abs(centres[0]);
        return {centres[0] - half, centres[0] + half};
    }
    std::vector<double> edges{1.5 * centres[0] - 0.5 * centres[1]};
    for (std::size_t at = 1; at < centres.size(); ++at)
        edges.push_back(0.5 * (centres[at - 1] + centres[at]));
    edges.push_back(2 * centres.back() - edges.back());
    return edges;
}

} // namespace beplan::ui
