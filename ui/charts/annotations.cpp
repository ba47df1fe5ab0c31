#include "ui/charts/annotations.h"

#include "ui/charts/geometry.h"
#include "ui/charts/symbols.h"

#include <cmath>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

QRectF squareAround(QPointF centre, double radius) {
    return {centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)};
}

std::vector<QPointF> cornersAround(QPointF point, double radius, QSizeF size, int rings = 2) {
    std::vector<QPointF> corners;
    for (int ring = 0; ring < rings; ++ring) {
        const double gap = radius + std::max(1.0, 0.7 * ring * size.height());
        for (const QPointF side : {QPointF(1, -1), QPointF(0, -1), QPointF(1, 0), QPointF(-1, 1), QPointF(0, 1),
                                   QPointF(-1, 0), QPointF(1, 1), QPointF(-1, -1)}) {
            const double rise = side.x() == 0 || ring > 1 ? gap : 0.25 * gap;
            corners.push_back(point + QPointF(side.x() * gap + 0.5 * (side.x() - 1) * size.width(),
                                              side.y() * rise + 0.5 * (side.y() - 1) * size.height()));
        }
    }
    return corners;
}

/// Around a marker, but not where the label would seem to belong to another.
std::vector<QPointF> cornersAroundMarker(QPointF own, const std::vector<Marker>& markers, double radius, QSizeF size) {
    const std::vector<QPointF> all = cornersAround(own, radius, size, 4);
    std::vector<QPointF> corners = all;
    std::erase_if(corners, [&](QPointF corner) {
        const QPointF centre = QRectF(corner, size).center();
        return std::ranges::any_of(markers, [&](const Marker& other) {
            return QLineF(centre, other.at).length() < QLineF(centre, own).length();
        });
    });
    return corners.empty() ? all : corners;
}

std::vector<QPointF> cornersAlong(const QLineF& line, Qt::Orientation orientation, QSizeF size) {
    const double gap = orientation == Qt::Horizontal ? 3.5 : 0.4 * size.height();
    // Down a vertical guide, labels can stand one right under the other.
    const int stations =
        orientation == Qt::Horizontal ? 12 : std::clamp(static_cast<int>(line.dy() / (size.height() + 3)) - 1, 1, 40);
    std::vector<QPointF> corners;
    for (int station = 0; station <= stations; ++station) {
        const double share = static_cast<double>(station) / stations;
        if (orientation == Qt::Horizontal) {
            const double x = line.x2() - size.width() - share * (line.dx() - size.width());
            corners.emplace_back(x, line.y1() - size.height() - gap);
            corners.emplace_back(x, line.y1() + gap);
        } else {
            const double y = line.y1() + share * (line.dy() - size.height());
            corners.emplace_back(line.x1() + gap, y);
            corners.emplace_back(line.x1() - size.width() - gap, y);
        }
    }
    return corners;
}

std::vector<QPointF> cornersWithin(const QRectF& area, QSizeF size) {
    const QRectF room = area.adjusted(2, 2, -size.width() - 2, -size.height() - 2);
    return {room.bottomRight(), room.topLeft(), room.topRight(), room.bottomLeft()};
}

/// On the curve itself, from its right end to its left.
std::vector<QPointF> cornersOnCurve(const Curve& curve, const PlotFrame& frame, QSizeF size) {
    std::vector<QPointF> corners;
    for (const QPolygonF& piece : clipPolyline(sceneLineOf(curve, frame), frame.area())) {
        for (const QPointF& point : pointsAlong(piece, frame.area().width() / 24))
            corners.push_back(point - QPointF(0.5 * size.width(), 0.5 * size.height()));
    }
    std::ranges::reverse(corners);
    return corners;
}

std::optional<QLineF> leaderFromPoint(QPointF point, double radius, const QRectF& label) {
    const QLineF line(point, {std::clamp(point.x(), label.left(), label.right()),
                              std::clamp(point.y(), label.top(), label.bottom())});
    if (line.length() < radius + 5)
        return {};
    return QLineF(line.pointAt(radius / line.length()), line.p2());
}

std::optional<QLineF> leaderFromGuide(const QLineF& guide, const QRectF& label) {
    // Vertical guides often stand close together, with a label between them.
    if (guide.dx() != 0)
        return {};
    const double y = label.center().y();
    return QLineF(guide.x1(), y, std::clamp(guide.x1(), label.left(), label.right()), y);
}

} // namespace

Annotations::Annotations(const Figure& figure, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer) {
    const QRectF& area = frame.area();
    for (const Guide& guide : figure.guides) {
        const double x = frame.toX(guide.position);
        const double y = frame.toY(guide.position);
        const QLineF line = guide.orientation == Qt::Horizontal ? QLineF(area.left(), y, area.right(), y)
                                                                : QLineF(x, area.top(), x, area.bottom());
        if (frame.shows(line.p1())) {
            rules_.push_back({line, guide});
            placer.avoid(line);
        }
    }
    for (Marker marker : figure.markers) {
        marker.at = frame.toScene(marker.at);
        if (frame.shows(marker.at)) {
            placer.reserve(squareAround(marker.at, markerRadius(style)));
            if (marker.kind == MarkerKind::Crossing) {
                rules_.push_back({{marker.at, QPointF(marker.at.x(), area.bottom())}, {Qt::Vertical}});
                placer.avoid(rules_.back().line);
            }
            markers_.push_back(std::move(marker));
        }
    }
    if (const auto* plot = std::get_if<LinePlot>(&figure.plot))
        addSymbols(*plot, figure.x, frame, style.em());
    for (const Symbol& symbol : symbols_)
        placer.reserve(squareAround(symbol.at, 0.3 * style.em()));
    if (style.detail != ChartDetail::Tiny)
        addLabels(figure, frame, style, placer);
}

void Annotations::addSymbols(const LinePlot& plot, const Axis& x, const PlotFrame& frame, double em) {
    const bool byCategory = !x.categories.isEmpty();
    double curveNumber = 0;
    const auto marked =
        std::ranges::count_if(plot.curves, [](const Curve& curve) { return curve.kind != CurveKind::Individual; });
    for (const Curve& curve : plot.curves) {
        if (curve.kind == CurveKind::Individual)
            continue;
        for (const PointLabel& label : curve.labels) {
            if (const QPointF at = frame.toScene(label.at); frame.shows(at))
                symbols_.push_back({at, curve.style, curve.kind, label.text});
        }
        // A few symbols tell curves apart without colour; they are staggered, as curves often coincide.
        const double spacing = std::max(frame.area().width() / 4, 12 * em);
        double next = frame.area().left() + spacing * ++curveNumber / (marked + 1.0);
        for (std::size_t index = 0; index < curve.points.size(); ++index) {
            const QPointF at = frame.toScene(curve.points[index]);
            if (!frame.shows(at))
                continue;
            const bool isolated = (index == 0 || !isFinite(curve.points[index - 1])) &&
                                  (index + 1 == curve.points.size() || !isFinite(curve.points[index + 1]));
            const bool due = curve.labels.empty() && curve.member.isEmpty() && at.x() >= next &&
                             !fallsShortAt(curve, curve.points[index].x()) &&
                             std::ranges::none_of(markers_, [&](const Marker& marker) {
                                 return QLineF(marker.at, at).length() < 4 * em;
                             });
            if (isolated || due || curve.kind == CurveKind::Points || byCategory)
                symbols_.push_back({at, curve.style, curve.kind});
            if (due)
                next += spacing * std::floor(1 + (at.x() - next) / spacing);
        }
    }
}

void Annotations::addLabels(const Figure& figure, const PlotFrame& frame, const ChartStyle& style,
                            LabelPlacer& placer) {
    enum class Need { Required, Optional };
    const double em = style.em();
    const auto add = [&](const QString& text, const QFont& font, std::optional<SeriesStyle> series, Need need,
                         const auto& cornersFor, const auto& leaderTo) {
        if (text.isEmpty())
            return;
        TextBlock block(text, font, std::min(frame.area().width() - em, std::max(12 * em, frame.area().width() / 2)));
        const QSizeF size = block.size() + QSizeF(0.5 * em, 0);
        const LabelPlacer::Place place = placer.best(size, cornersFor(size));
        crowded_ = crowded_ || (!place.free && need == Need::Required);
        if (place.box.isNull() || (!place.free && (need == Need::Optional || style.detail != ChartDetail::Full)))
            return;
        placer.reserve(place.box.adjusted(-1, -1, 1, 1));
        labels_.push_back(
            {std::move(block), place.box, series ? style.colour(*series) : style.text, leaderTo(place.box)});
    };
    const QFont bold = style.scaledFont(0.95, QFont::Bold);
    for (const Marker& marker : markers_)
        add(
            marker.label, bold, marker.style, Need::Required,
            [&](QSizeF size) { return cornersAroundMarker(marker.at, markers_, markerRadius(style), size); },
            [&](const QRectF& box) { return leaderFromPoint(marker.at, markerRadius(style), box); });
    const QFont plain = style.scaledFont(0.95);
    for (const Rule& rule : rules_)
        add(
            rule.guide.label, plain, rule.guide.style, Need::Required,
            [&](QSizeF size) { return cornersAlong(rule.line, rule.guide.orientation, size); },
            [&](const QRectF& box) { return leaderFromGuide(rule.line, box); });
    const auto noLeader = [](const QRectF& /*box*/) { return std::optional<QLineF>(); };
    const QFont fine = style.scaledFont(0.9);
    if (const auto* plot = std::get_if<LinePlot>(&figure.plot)) {
        for (const Curve& curve : plot->curves)
            add(
                curve.member, fine, curve.style, curve.kind == CurveKind::Main ? Need::Required : Need::Optional,
                [&](QSizeF size) { return cornersOnCurve(curve, frame, size); }, noLeader);
        // Without a legend, the crosses need a word in the plot.
        if (style.detail == ChartDetail::Compact &&
            std::ranges::any_of(plot->curves, [](const Curve& curve) { return !curve.shortfalls.empty(); }))
            add(
                u"×× "_s + shortfallNameOf(*plot), fine, {}, Need::Optional,
                [&](QSizeF size) { return cornersWithin(frame.area(), size); }, noLeader);
    }
    if (style.detail != ChartDetail::Full)
        return;
    for (const Symbol& symbol : symbols_)
        add(
            symbol.label, fine, symbol.series, Need::Optional,
            [&](QSizeF size) { return cornersAround(symbol.at, 0.35 * em, size); },
            [&](const QRectF& box) { return leaderFromPoint(symbol.at, 0.35 * em, box); });
}

void Annotations::drawGuides(QPainter& painter, const ChartStyle& style) const {
    for (const Rule& rule : rules_) {
        painter.setPen(QPen(style.background, 0.1 * style.em(), Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(rule.line);
        QPen pen(rule.guide.style ? style.colour(*rule.guide.style) : style.muted, 0.085 * style.em(), Qt::SolidLine,
                 Qt::FlatCap);
        pen.setDashPattern(rule.guide.style ? QList<qreal>{8, 3} : QList<qreal>{2, 2});
        painter.setPen(pen);
        painter.drawLine(rule.line);
    }
}

void Annotations::draw(QPainter& painter, const ChartStyle& style) const {
    for (const Symbol& symbol : symbols_)
        drawCurveSymbol(painter, symbol.at, symbol.series, symbol.kind, style);
    for (const Label& label : labels_) {
        drawLabel(painter, label.text, label.box, label.colour, style);
        if (label.leader) {
            painter.setPen(QPen(label.colour, 0.07 * style.em(), Qt::SolidLine, Qt::FlatCap));
            painter.drawLine(*label.leader);
        }
    }
    for (const Marker& marker : markers_)
        drawMarker(painter, marker.at, marker, style);
}

} // namespace beplan::ui
