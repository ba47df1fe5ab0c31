#include "ui/charts/geometry.h"

#include <algorithm>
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

QPolygonF pressedInto(const QPolygonF& line, const QRectF& bounds) {
    QPolygonF pressed;
    for (qsizetype at = 1; at < line.size(); ++at) {
        const QLineF segment(line[at - 1], line[at]);
        std::vector<double> cuts{0, 1};
        if (segment.dx() != 0)
            cuts.insert(cuts.end(), {(bounds.left() - segment.x1()) / segment.dx(),
                                     (bounds.right() - segment.x1()) / segment.dx()});
        if (segment.dy() != 0)
            cuts.insert(cuts.end(), {(bounds.top() - segment.y1()) / segment.dy(),
                                     (bounds.bottom() - segment.y1()) / segment.dy()});
        std::ranges::sort(cuts);
        for (const double cut : cuts) {
            const QPointF point = segment.pointAt(cut);
            if (cut >= 0 && cut <= 1 && (cut > 0 || at == 1))
                pressed << QPointF(std::clamp(point.x(), bounds.left(), bounds.right()),
                                   std::clamp(point.y(), bounds.top(), bounds.bottom()));
        }
    }
    return pressed;
}

QPolygonF simplified(const QPolygonF& line) {
    constexpr double kInvisible = 0.03;
    QPolygonF kept;
    for (qsizetype at = 0; at < line.size(); ++at) {
        if (at > 0 && at + 1 < line.size()) {
            const QPointF step = line[at] - kept.last();
            const QPointF chord = line[at + 1] - kept.last();
            const double offset = std::abs(step.x() * chord.y() - step.y() * chord.x());
            if (offset <= kInvisible * chord.manhattanLength() && QPointF::dotProduct(step, chord - step) >= 0)
                continue;
        }
        kept << line[at];
    }
    return kept;
}

double lengthOf(const QPolygonF& line) {
    double length = 0;
    for (qsizetype at = 1; at < line.size(); ++at)
        length += QLineF(line[at - 1], line[at]).length();
    return length;
}

QPolygonF partOf(const QPolygonF& line, Interval distances) {
    QPolygonF part;
    double start = 0;
    for (qsizetype at = 1; at < line.size() && start <= distances.upper; ++at) {
        const QLineF segment(line[at - 1], line[at]);
        const double length = segment.length();
        const Interval shared = distances.intersected({start, start + length});
        if (length > 0 && !shared.empty()) {
            if (part.isEmpty())
                part << segment.pointAt((shared.lower - start) / length);
            part << segment.pointAt((shared.upper - start) / length);
        }
        start += length;
    }
    return part.isEmpty() && !line.isEmpty() ? part << line.last() : part;
}

std::vector<QPointF> pointsAlong(const QPolygonF& line, double spacing) {
    const double length = lengthOf(line);
    const int count = std::max(1, qRound(length / spacing));
    std::vector<QPointF> points;
    for (int point = 0; point < count && !line.isEmpty(); ++point) {
        const double distance = length * (point + 0.5) / count;
        points.push_back(partOf(line, {distance, distance}).first());
    }
    return points;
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

Interval spanOf(std::span<const double> centres) {
    if (centres.size() > 1)
        return {centres.front(), centres.back()};
    const std::vector<double> edges = cellEdges(centres);
    return edges.empty() ? Interval{kInfinity, -kInfinity} : Interval{edges.front(), edges.back()};
}

std::vector<double> cellEdges(std::span<const double> centres) {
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
