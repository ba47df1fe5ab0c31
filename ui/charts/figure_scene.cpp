#include "ui/charts/figure_scene.h"

#include "ui/charts/geometry.h"
#include "ui/charts/plot_drawings.h"
#include "ui/charts/symbols.h"

#include <QChart>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QValueAxis>

#include <cmath>

namespace beplan::ui {

/// A layer of the chart that paints in scene coordinates.
class DrawingItem : public QGraphicsItem {
public:
    DrawingItem(QChart* chart, double z) : QGraphicsItem(chart) { setZValue(z); }

    void set(const QRectF& bounds, Drawing drawing) {
        prepareGeometryChange();
        setPos(-parentItem()->pos());
        bounds_ = bounds;
        drawing_ = std::move(drawing);
        update();
    }

    [[nodiscard]] QRectF boundingRect() const override { return bounds_; }

    void paint(QPainter* painter, const QStyleOptionGraphicsItem* /*option*/, QWidget* /*widget*/) override {
        if (drawing_)
            drawing_(*painter);
    }

private:
    QRectF bounds_;
    Drawing drawing_;
};

namespace {

// Qt Charts stacks its grid at 2, its axes at 3 and its series at 4.
constexpr double kDataZ = 2.5;
constexpr double kOverlayZ = 10;

void setScale(QValueAxis& axis, const AxisScale& scale, const ChartStyle& style) {
    // The axis lays out its ticks at every change, so the old step must never meet a far wider range.
    if (scale.step > axis.tickInterval())
        axis.setTickInterval(scale.step);
    axis.setRange(scale.range.lower, scale.range.upper);
    axis.setTickInterval(scale.step);
    axis.setTickAnchor(scale.step * std::floor(scale.range.lower / scale.step));
    axis.setLinePen(QPen(blend(style.muted, style.background, 0.3), 0.8));
    axis.setGridLinePen(QPen(style.grid, 0.8));
}

} // namespace

FigureScene::FigureScene(QObject* parent)
    : QGraphicsScene(parent), chart_(new QChart), xAxis_(new QValueAxis), yAxis_(new QValueAxis),
      data_(new DrawingItem(chart_, kDataZ)), overlay_(new DrawingItem(chart_, kOverlayZ)) {
    setItemIndexMethod(NoIndex);
    addItem(chart_);
    chart_->legend()->hide();
    chart_->setBackgroundVisible(false);
    chart_->setMargins({});
    chart_->setMinimumSize(1, 1);
    chart_->layout()->setContentsMargins(0, 0, 0, 0);
    for (QValueAxis* axis : {xAxis_, yAxis_}) {
        axis->setLabelsVisible(false);
        axis->setLabelFormat(" ");
        axis->setTickInterval(1);
        axis->setTickType(QValueAxis::TicksDynamic);
    }
    chart_->addAxis(xAxis_, Qt::AlignBottom);
    chart_->addAxis(yAxis_, Qt::AlignLeft);
}

void FigureScene::setFigure(const Figure& figure, const ChartStyle& style, QSizeF size) {
    const QRectF bounds(QPointF(), size);
    setSceneRect(bounds);
    setBackgroundBrush(style.background);
    frame_ = PlotFrame(figure, style, size);
    LabelPlacer placer(frame_.area());
    // Curves that stayed on the chart would be laid out again, dash by dash, for every change of its axes.
    for (QLineSeries* series : series_)
        series->clear();
    setAxes(figure, style);
    fitChartToFrame();
    setCurves(figure, style, placer);

    Drawing data;
    const auto* stacked = std::get_if<StackedPlot>(&figure.plot);
    if (stacked != nullptr)
        data = stackedDrawing(*stacked, frame_, style, placer);
    else if (const auto* map = std::get_if<HeatMap>(&figure.plot))
        data = heatDrawing(*map, frame_, style, placer);
    else if (const auto* intervals = std::get_if<IntervalPlot>(&figure.plot))
        data = intervalDrawing(*intervals, frame_, style, placer);
    else if (const auto* flowchart = std::get_if<Flowchart>(&figure.plot))
        data = flowchartDrawing(*flowchart, frame_.area(), style);
    annotations_ = Annotations(figure, frame_, style, std::move(placer));

    // A guide lies over cells and areas, which would hide it, but under bars and lines, which it would hide.
    const bool filled = std::holds_alternative<HeatMap>(figure.plot) || (stacked != nullptr && !stacked->barWidth);
    data_->set(bounds, [this, data = std::move(data), filled, style](QPainter& painter) {
        if (!filled)
            annotations_.drawGuides(painter, style);
        if (data)
            data(painter);
        if (filled)
            annotations_.drawGuides(painter, style);
    });
    overlay_->set(bounds, [this, figure, style](QPainter& painter) {
        frame_.draw(painter, figure, style);
        annotations_.draw(painter, style);
    });
}

void FigureScene::setAxes(const Figure& figure, const ChartStyle& style) {
    const bool flowchart = std::holds_alternative<Flowchart>(figure.plot);
    xAxis_->setVisible(!flowchart);
    yAxis_->setVisible(!flowchart && !std::holds_alternative<IntervalPlot>(figure.plot));
    xAxis_->setGridLineVisible(!std::holds_alternative<StackedPlot>(figure.plot));
    setScale(*xAxis_, frame_.x(), style);
    setScale(*yAxis_, frame_.y(), style);
}

void FigureScene::fitChartToFrame() {
    // The chart keeps room for its axes, which shows only once it is laid out.
    const QRectF& wanted = frame_.area();
    for (int attempt = 0; attempt < 4; ++attempt) {
        chart_->layout()->activate();
        const QRectF actual = chart_->plotArea().translated(chart_->pos());
        if (actual == wanted)
            return;
        const QRectF outer = chart_->geometry();
        chart_->setGeometry(actual.isValid() ? QRectF(outer.topLeft() + wanted.topLeft() - actual.topLeft(),
                                                      outer.bottomRight() + wanted.bottomRight() - actual.bottomRight())
                                             : wanted.adjusted(-50, -50, 50, 50));
    }
}

void FigureScene::setCurves(const Figure& figure, const ChartStyle& style, LabelPlacer& placer) {
    std::size_t used = 0;
    const auto addPiece = [&](QPolygonF piece, const QPen& pen) {
        if (used == series_.size()) {
            QLineSeries* added = series_.emplace_back(new QLineSeries);
            chart_->addSeries(added);
            added->attachAxis(xAxis_);
            added->attachAxis(yAxis_);
        }
        for (qsizetype at = 1; at < piece.size(); ++at)
            placer.avoid(QLineF(piece[at - 1], piece[at]));
        for (QPointF& point : piece)
            point = frame_.toValue(point);
        QLineSeries& series = *series_[used++];
        series.setPen(pen);
        series.replace(piece);
        series.show();
    };
    if (const auto* plot = std::get_if<LinePlot>(&figure.plot)) {
        for (const Curve& curve : plot->curves) {
            QPolygonF line;
            for (const QPointF& point : curve.points)
                line << frame_.toScene(point);
            for (QPolygonF& piece : clipPolyline(line, frame_.area()))
                addPiece(std::move(piece), curvePen(curve.style, curve.kind, style));
        }
    }
    for (; used < series_.size(); ++used)
        series_[used]->hide();
}

} // namespace beplan::ui
