#include "ui/charts/plot_drawings.h"
#include "ui/charts/symbols.h"

#include <cmath>

namespace beplan::ui {
namespace {

/// One row in scene coordinates.
struct IntervalMarks {
    QRectF band; ///< between the limits
    std::vector<double> limits;
    QLineF whisker;
    std::vector<double> caps;
    std::optional<double> estimate;
    QColor colour;
    QRectF bar; ///< from zero, for an amount without limits
};

void drawIntervalMarks(QPainter& painter, const IntervalMarks& marks, const ChartStyle& style) {
    const double em = style.em();
    const double y = marks.whisker.y1();
    drawLimits(painter, marks.band, marks.limits, style);
    painter.fillRect(marks.bar, blend(style.background, marks.colour, 0.25));
    painter.setPen(QPen(marks.colour, 0.17 * em, Qt::SolidLine, Qt::RoundCap));
    if (marks.whisker.dx() > 0)
        painter.drawLine(marks.whisker);
    for (const double x : marks.caps)
        painter.drawLine(QLineF(x, y - 0.35 * em, x, y + 0.35 * em));
    if (marks.estimate)
        painter.fillRect(QRectF(*marks.estimate - 0.35 * em, y - 0.35 * em, 0.7 * em, 0.7 * em), marks.colour);
}

} // namespace

PlotMarks marksOf(const IntervalPlot& plot, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer) {
    const double em = style.em();
    const Interval range = frame.x().range;
    const double pitch = frame.area().height() / frame.y().range.width();
    const auto endsInRange = [&](Interval interval) {
        std::vector<double> ends;
        for (const double end : {interval.lower, interval.upper}) {
            if (range.contains(end))
                ends.push_back(frame.toX(end));
        }
        return ends;
    };
    std::vector<IntervalMarks> rows;
    double y = frame.area().top() - 0.5 * pitch;
    for (const IntervalPlot::Row& row : plot.rows) {
        y += pitch;
        const auto span = [&](Interval interval) {
            const Interval visible = interval.intersected(range);
            return visible.width() >= 0 ? QLineF(frame.toX(visible.lower), y, frame.toX(visible.upper), y)
                                        : QLineF(frame.area().center().x(), y, frame.area().center().x(), y);
        };
        const bool limited = std::isfinite(row.limits.lower) || std::isfinite(row.limits.upper);
        const QLineF limits = span(limited ? row.limits : Interval{1, 0});
        const double half = std::min(0.4 * pitch, 2.5 * em);
        IntervalMarks marks{QRectF(limits.x1(), y - half, limits.dx(), 2 * half), endsInRange(row.limits),
                            span(row.interval), endsInRange(row.interval)};
        marks.colour = verdictColour(row, style);
        if (range.contains(row.estimate))
            marks.estimate = frame.toX(row.estimate);
        if (!limited && marks.estimate && range.lower == 0)
            marks.bar = QRectF(QPointF(frame.toX(0), y - 0.7 * half), QPointF(*marks.estimate, y + 0.7 * half));
        placer.avoid(marks.whisker);
        rows.push_back(std::move(marks));
    }
    return {[rows = std::move(rows), style](QPainter& painter) {
        for (const IntervalMarks& marks : rows)
            drawIntervalMarks(painter, marks, style);
    }};
}

} // namespace beplan::ui
