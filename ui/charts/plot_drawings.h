#pragma once
// The plots for which Qt Charts has no series. Each is laid out once, and tells the placer where its data lie.

#include "ui/charts/label_placer.h"
#include "ui/charts/plot_frame.h"

namespace beplan::ui {

using Drawing = std::function<void(QPainter&)>;

Drawing stackedDrawing(const StackedPlot& plot, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer);
Drawing heatDrawing(const HeatMap& map, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer);
Drawing intervalDrawing(const IntervalPlot& plot, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer);
Drawing flowchartDrawing(const Flowchart& chart, const QRectF& area, const ChartStyle& style);

} // namespace beplan::ui
