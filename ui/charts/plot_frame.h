#pragma once

#include "ui/charts/axis_scale.h"
#include "ui/charts/legend.h"

namespace beplan::ui {

/// Everything around a plot: title, legend, tick labels, axis titles and colour bar; and the room that they leave.
class PlotFrame {
public:
    PlotFrame() = default;
    PlotFrame(const Figure& figure, const ChartStyle& style, QSizeF size);

    [[nodiscard]] const QRectF& area() const { return area_; }
    [[nodiscard]] const AxisScale& x() const { return x_; }
    [[nodiscard]] const AxisScale& y() const { return y_; }

    [[nodiscard]] double toX(double value) const { return area_.left() + x_.share(value) * area_.width(); }
    [[nodiscard]] double toY(double value) const { return area_.bottom() - y_.share(value) * area_.height(); }
    [[nodiscard]] QPointF toScene(QPointF value) const { return {toX(value.x()), toY(value.y())}; }
    [[nodiscard]] QPointF toValue(QPointF position) const;
    /// The nearest position in the plot area.
    [[nodiscard]] QPointF clamped(QPointF position) const;
    /// Whether a position lies in the plot area or on its border; never if it is NaN.
    [[nodiscard]] bool shows(QPointF position) const;

    void draw(QPainter& painter, const Figure& figure, const ChartStyle& style) const;

private:
    struct Tick {
        double value = 0;
        TextBlock label;
    };
    static std::vector<Tick> ticksOf(const AxisScale& scale, const QFont& font);
    static double widest(const std::vector<Tick>& ticks);
    void layOutAxes(const Figure& figure, const ChartStyle& style);
    double layOutColourBar(const HeatMap& map, const ChartStyle& style);
    void drawColourBar(QPainter& painter, const HeatMap& map, const ChartStyle& style) const;

    QRectF content_;
    QRectF area_;
    AxisScale x_;
    AxisScale y_;
    AxisScale bar_;
    TextBlock title_;
    TextBlock xTitle_;
    TextBlock yTitle_;
    TextBlock barTitle_;
    Legend legend_;
    double legendTop_ = 0;
    std::vector<Tick> xTicks_;
    std::vector<Tick> yTicks_;
    std::vector<Tick> barTicks_;
};

} // namespace beplan::ui
