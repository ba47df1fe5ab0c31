#pragma once

#include "ui/charts/annotations.h"
#include "ui/charts/legend.h"

namespace beplan::ui {

/// One plot of a figure, laid out: its frame, its data and their annotations.
class PlotDrawing {
public:
    PlotDrawing(Figure figure, const ChartStyle& style, const PlotRoom& room);

    [[nodiscard]] const Figure& figure() const { return figure_; }
    [[nodiscard]] const PlotFrame& frame() const { return frame_; }
    [[nodiscard]] const Annotations& annotations() const { return annotations_; }
    [[nodiscard]] const std::vector<Stroke>& strokes() const { return marks_.strokes; }

    void drawUnderCurves(QPainter& painter, const ChartStyle& style) const;
    void drawOverCurves(QPainter& painter, const ChartStyle& style) const;

private:
    void layOut(const ChartStyle& style, const PlotRoom& room);

    Figure figure_;
    PlotFrame frame_;
    PlotMarks marks_;
    Annotations annotations_;
    Drawing lettering_;
};

/// A figure laid out for one size. It needs nothing but a QPainter, and so works on any thread.
class FigureDrawing {
public:
    FigureDrawing() = default;
    /// The curves named in `hidden` stand only in the legend.
    FigureDrawing(const Figure& figure, const ChartStyle& style, QSizeF size, const QStringList& hidden = {});

    /// The figure's own, and that of the panel beneath if there is one.
    [[nodiscard]] const std::vector<PlotDrawing>& plots() const { return plots_; }
    [[nodiscard]] const Legend& legend() const { return legend_; }

    /// All of it, without a background.
    void draw(QPainter& painter) const;
    /// The parts around the axes, grid and strokes, for a caller that draws those itself.
    void drawUnderCurves(QPainter& painter) const;
    void drawOverCurves(QPainter& painter) const;

private:
    ChartStyle style_;
    QRectF content_;
    TextBlock title_;
    Legend legend_;
    std::vector<PlotDrawing> plots_;
};

/// `figure` without the curves of these names, nor the markers of a style that has no curve left.
Figure withoutCurves(Figure figure, const QStringList& names);

} // namespace beplan::ui
