#include "ui/charts/figure_scene.h"

#include <QChart>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QValueAxis>

#include <cmath>

namespace beplan::ui {

/// A layer of a chart that paints in scene coordinates, between its grid and its axes.
class GroundItem : public QGraphicsItem {
public:
    explicit GroundItem(QChart* chart) : QGraphicsItem(chart) {
        // Qt Charts stacks its grid at 2, its axes at 3 and its series at 4.
        setZValue(2.5);
    }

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

void applyScale(QValueAxis& axis, const AxisScale& scale, PlotFrame::AxisInk ink, const ChartStyle& style) {
    axis.setVisible(ink != PlotFrame::AxisInk::None);
    axis.setGridLineVisible(ink == PlotFrame::AxisInk::LineAndGrid);
    // The axis lays out its ticks at every change, so the old step must never meet a far wider range.
    if (scale.step > axis.tickInterval())
        axis.setTickInterval(scale.step);
    axis.setRange(scale.range.lower, scale.range.upper);
    axis.setTickInterval(scale.step);
    axis.setTickAnchor(scale.step * std::floor(scale.range.lower / scale.step));
    axis.setLinePen(axisPen(style));
    axis.setGridLinePen(gridPen(style));
}

} // namespace

class PanelChart : public QChart {
public:
    PanelChart() : xAxis_(new QValueAxis), yAxis_(new QValueAxis), ground_(new GroundItem(this)) {
        legend()->hide();
        setBackgroundVisible(false);
        setMargins({});
        setMinimumSize(1, 1);
        layout()->setContentsMargins(0, 0, 0, 0);
        for (QValueAxis* axis : {xAxis_, yAxis_}) {
            axis->setLabelsVisible(false);
            axis->setLabelFormat(" ");
            axis->setTickInterval(1);
            axis->setTickType(QValueAxis::TicksDynamic);
        }
        addAxis(xAxis_, Qt::AlignBottom);
        addAxis(yAxis_, Qt::AlignLeft);
    }

    /// `plot` must live for as long as the chart shows it.
    void setPlot(const PlotDrawing& plot, const ChartStyle& style) {
        // Curves that stayed on the chart would be laid out again, dash by dash, for every change of its axes.
        for (QLineSeries* line : lines_)
            line->clear();
        const PlotFrame& frame = plot.frame();
        applyScale(*xAxis_, frame.x(), frame.xInk(), style);
        applyScale(*yAxis_, frame.y(), frame.yInk(), style);
        fitTo(frame.area());
        setStrokes(plot);
        ground_->set(scene()->sceneRect(), [&plot, style](QPainter& painter) { plot.drawUnderCurves(painter, style); });
    }

private:
    void fitTo(const QRectF& wanted) {
        // The chart keeps room for its axes, which shows only once it is laid out.
        for (int attempt = 0; attempt < 4; ++attempt) {
            layout()->activate();
            const QRectF actual = plotArea().translated(pos());
            if (actual == wanted)
                return;
            const QRectF outer = geometry();
            setGeometry(actual.isValid() ? QRectF(outer.topLeft() + wanted.topLeft() - actual.topLeft(),
                                                  outer.bottomRight() + wanted.bottomRight() - actual.bottomRight())
                                         : wanted.adjusted(-50, -50, 50, 50));
        }
    }

    void setStrokes(const PlotDrawing& plot) {
        std::size_t used = 0;
        for (Stroke stroke : plot.strokes()) {
            if (used == lines_.size()) {
                QLineSeries* added = lines_.emplace_back(new QLineSeries);
                addSeries(added);
                added->attachAxis(xAxis_);
                added->attachAxis(yAxis_);
            }
            for (QPointF& point : stroke.line)
                point = plot.frame().toValue(point);
            QLineSeries& line = *lines_[used++];
            line.setPen(stroke.pen);
            line.replace(stroke.line);
            line.show();
        }
        for (; used < lines_.size(); ++used)
            lines_[used]->hide();
    }

    QValueAxis* xAxis_;
    QValueAxis* yAxis_;
    std::vector<QLineSeries*> lines_;
    GroundItem* ground_;
};

FigureScene::FigureScene(QObject* parent) : QGraphicsScene(parent) {
    setItemIndexMethod(NoIndex);
}

void FigureScene::setFigure(const Figure& figure, const ChartStyle& style, QSizeF size, const QStringList& hidden) {
    setSceneRect({QPointF(), size});
    setBackgroundBrush(style.background);
    drawing_ = FigureDrawing(figure, style, size, hidden);
    const std::vector<PlotDrawing>& plots = drawing_.plots();
    while (charts_.size() < plots.size())
        addItem(charts_.emplace_back(new PanelChart));
    for (std::size_t at = 0; at < charts_.size(); ++at) {
        charts_[at]->setVisible(at < plots.size());
        if (at < plots.size())
            charts_[at]->setPlot(plots[at], style);
    }
    update();
}

void FigureScene::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    painter->save();
    drawing_.drawOverCurves(*painter);
    painter->restore();
}

} // namespace beplan::ui
