#pragma once
// The data of each kind of plot. Each is laid out once, and tells the placer where its data lie.

#include "ui/charts/label_placer.h"
#include "ui/charts/plot_frame.h"

#include <QPen>

#include <functional>

namespace beplan::ui {

using Drawing = std::function<void(QPainter&)>;

/// A piece of a curve, in scene coordinates and within the plot area.
struct Stroke {
    QPolygonF line;
    QPen pen;
};

/// From the bottom up. Any part may be missing.
struct PlotMarks {
    Drawing ground;
    std::vector<Stroke> strokes;
    /// Lays out what carries labels of the plot's own, in the room that guides and markers leave.
    std::function<Drawing(LabelPlacer&)> lettering;
};

PlotMarks marksOf(const LinePlot& plot, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer);
PlotMarks marksOf(const StackedPlot& plot, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer);
PlotMarks marksOf(const HeatMap& map, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer);
PlotMarks marksOf(const CategoryMap& map, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer);
PlotMarks marksOf(const ZoneMap& map, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer);
PlotMarks marksOf(const IntervalPlot& plot, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer);
PlotMarks marksOf(const Flowchart& chart, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer);

/// A curve's line in scene coordinates, with its steps and gaps, not yet clipped.
QPolygonF sceneLineOf(const Curve& curve, const PlotFrame& frame);

} // namespace beplan::ui
