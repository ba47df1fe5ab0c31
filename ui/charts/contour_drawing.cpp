#include "ui/charts/contour_drawing.h"

#include "ui/charts/geometry.h"
#include "ui/charts/symbols.h"

#include <cmath>

namespace beplan::ui {
namespace {

struct SlantedLabel {
    QLineF chord; ///< from left to right; the text is centred on it
    TextBlock text;
    QColor ink;
};

/// A stretch of a contour that could give way to its label.
struct ContourGap {
    Interval distances; ///< along the contour
    QLineF chord;
    QRectF box;
    double cost = 0;
};

/// Those that are straight and free enough; the straightest, flattest and most central first.
std::vector<ContourGap> possibleGaps(const QPolygonF& line, QSizeF label, const LabelPlacer& placer) {
    constexpr int kStations = 24;
    constexpr double kMostBend = 0.12;
    const double length = lengthOf(line);
    std::vector<ContourGap> gaps;
    for (int station = 1; station < kStations && length > 2.5 * label.width(); ++station) {
        const double middle = length * station / kStations;
        const Interval distances = Interval{middle, middle}.shrunk(-0.5 * label.width());
        if (distances.lower < 0 || distances.upper > length)
            continue;
        const QPolygonF part = partOf(line, distances);
        const QLineF chord(part.first(), part.last());
        const double margin = 0.4 * label.height();
        const QRectF box = part.boundingRect().adjusted(-margin, -margin, margin, margin);
        const double bend = 1 - chord.length() / label.width();
        if (bend <= kMostBend && placer.isFree(box))
            gaps.push_back({distances, chord, box,
                            40 * bend + std::abs(middle / length - 0.5) + 0.5 * std::abs(chord.dy()) / label.width()});
    }
    std::ranges::sort(gaps, {}, &ContourGap::cost);
    return gaps;
}

bool runsThrough(const QPolygonF& line, const ContourGap& gap, double textHeight) {
    const QTransform upright = QTransform().rotate(gap.chord.angle()).translate(-gap.chord.x1(), -gap.chord.y1());
    return !clipPolyline(upright.map(line), {0, -0.5 * textHeight, gap.chord.length(), textHeight}).empty();
}

} // namespace

Drawing contourDrawing(const std::vector<Isoline>& isolines, const std::vector<QPolygonF>& border,
                       const ChartStyle& style, LabelPlacer& placer) {
    const double em = style.em();
    const auto isClear = [&](const ContourGap& gap, const QPolygonF& own) {
        const auto crosses = [&](const std::vector<QPolygonF>& lines, double height) {
            return std::ranges::any_of(
                lines, [&](const QPolygonF& line) { return &line != &own && runsThrough(line, gap, height); });
        };
        return !crosses(border, 1.2 * em) &&
               std::ranges::none_of(isolines, [&](const Isoline& other) { return crosses(other.lines, 0.8 * em); });
    };
    std::vector<Isoline> broken;
    std::vector<SlantedLabel> labels;
    for (const Isoline& isoline : isolines) {
        std::vector<QPolygonF>& pieces = broken.emplace_back(Isoline{.ink = isoline.ink}).lines;
        for (const QPolygonF& line : isoline.lines) {
            const std::vector<ContourGap> gaps = possibleGaps(line, isoline.label.size() + QSizeF(0.6 * em, 0), placer);
            const auto gap = std::ranges::find_if(gaps, [&](const ContourGap& one) { return isClear(one, line); });
            if (gap == gaps.end()) {
                pieces.push_back(line);
                continue;
            }
            placer.reserve(gap->box);
            pieces.push_back(partOf(line, {0, gap->distances.lower}));
            pieces.push_back(partOf(line, {gap->distances.upper, kInfinity}));
            const QLineF& chord = gap->chord;
            labels.push_back({chord.dx() > 0 ? chord : QLineF(chord.p2(), chord.p1()), isoline.label, isoline.ink});
        }
    }
    return [isolines = std::move(broken), border, labels, style](QPainter& painter) {
        for (const Isoline& isoline : isolines) {
            QColor ink = isoline.ink;
            ink.setAlphaF(0.7F);
            painter.setPen(QPen(ink, 0.07 * style.em(), Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
            for (const QPolygonF& line : isoline.lines)
                painter.drawPolyline(line);
        }
        drawBorder(painter, border, style);
        for (const SlantedLabel& label : labels) {
            painter.save();
            painter.translate(label.chord.center());
            painter.rotate(-label.chord.angle());
            label.text.draw(painter, QRectF(), Qt::AlignCenter, label.ink);
            painter.restore();
        }
    };
}

} // namespace beplan::ui
