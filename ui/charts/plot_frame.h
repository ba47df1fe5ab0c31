#pragma once

#include "ui/charts/axis_scale.h"
#include "ui/charts/plain_text.h"
#include "ui/charts/theme.h"

#include <QPen>

namespace beplan::ui {

/// The part of a figure that one plot and its axes may fill.
struct PlotRoom {
    QRectF box;
    bool xLabels = true;
    std::optional<Interval> columns; ///< the left and right of the plot area, if it lines up with another
};

/// Everything around a plot: axes, grid, tick labels, axis titles and colour bar; and the room that they leave.
class PlotFrame {
public:
    /// How much of an axis is drawn.
    enum class AxisInk { None, Line, LineAndGrid };

    PlotFrame() = default;
    PlotFrame(const Figure& figure, const ChartStyle& style, const PlotRoom& room);

    [[nodiscard]] const QRectF& area() const { return area_; }
    [[nodiscard]] const AxisScale& x() const { return x_; }
    [[nodiscard]] const AxisScale& y() const { return y_; }
    [[nodiscard]] AxisInk xInk() const { return xInk_; }
    [[nodiscard]] AxisInk yInk() const { return yInk_; }

    [[nodiscard]] double toX(double value) const { return area_.left() + x_.share(value) * area_.width(); }
    [[nodiscard]] double toY(double value) const { return area_.bottom() - y_.share(value) * area_.height(); }
    [[nodiscard]] QPointF toScene(QPointF value) const { return {toX(value.x()), toY(value.y())}; }
    [[nodiscard]] QPointF toValue(QPointF position) const;
    /// The nearest position in the plot area.
    [[nodiscard]] QPointF clamped(QPointF position) const;
    /// Whether a position lies in the plot area or on its border; never if it is NaN.
    [[nodiscard]] bool shows(QPointF position) const;

    void drawGrid(QPainter& painter, const ChartStyle& style) const;
    void drawAxes(QPainter& painter, const ChartStyle& style) const;
    void drawLabels(QPainter& painter, const Figure& figure, const ChartStyle& style) const;

private:
    struct Tick {
        double value = 0;
        TextBlock label;
        QColor colour;
    };
    static std::vector<Tick> ticksOf(const AxisScale& scale, const ChartStyle& style);
    static double widest(const std::vector<Tick>& ticks);
    void layOutY(const Figure& figure, Interval range, const ChartStyle& style);
    void layOutRows(const IntervalPlot& plot, AxisUnit unit, const ChartStyle& style);
    void layOutX(const Axis& axis, Interval range, const ChartStyle& style);
    double layOutColourBar(const HeatMap& map, const ChartStyle& style);
    void drawColourBar(QPainter& painter, const HeatMap& map, const ChartStyle& style) const;

    QRectF content_;
    QRectF area_;
    AxisScale x_;
    AxisScale y_;
    AxisScale bar_;
    AxisInk xInk_ = AxisInk::None;
    AxisInk yInk_ = AxisInk::None;
    TextBlock xTitle_;
    TextBlock yTitle_;
    TextBlock barTitle_;
    std::vector<Tick> xTicks_;
    std::vector<Tick> yTicks_;
    std::vector<Tick> barTicks_;
    std::vector<Tick> verdicts_;
};

QPen axisPen(const ChartStyle& style);
QPen gridPen(const ChartStyle& style);

} // namespace beplan::ui
