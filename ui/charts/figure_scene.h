#pragma once

#include "ui/charts/annotations.h"

#include <QGraphicsScene>

class QChart;
class QLineSeries;
class QValueAxis;

namespace beplan::ui {

class DrawingItem;

/// A figure on a QChart, which draws the axes, the grid and the curves. All text is drawn by items on the chart,
/// since Qt Charts would read it as HTML and truncate it. The scene is reused from one figure to the next.
class FigureScene : public QGraphicsScene {
public:
    explicit FigureScene(QObject* parent = nullptr);

    void setFigure(const Figure& figure, const ChartStyle& style, QSizeF size);

    [[nodiscard]] const PlotFrame& frame() const { return frame_; }
    [[nodiscard]] const Annotations& annotations() const { return annotations_; }

private:
    void setAxes(const Figure& figure, const ChartStyle& style);
    void setCurves(const Figure& figure, const ChartStyle& style, LabelPlacer& placer);
    void fitChartToFrame();

    QChart* chart_;
    QValueAxis* xAxis_;
    QValueAxis* yAxis_;
    std::vector<QLineSeries*> series_;
    DrawingItem* data_;
    DrawingItem* overlay_;
    PlotFrame frame_;
    Annotations annotations_;
};

} // namespace beplan::ui
