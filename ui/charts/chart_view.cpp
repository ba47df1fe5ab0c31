#include "ui/charts/chart_view.h"

#include "ui/charts/figure_scene.h"
#include "ui/charts/geometry.h"
#include "ui/charts/readout.h"

#include <QKeyEvent>

namespace beplan::ui {
namespace {

/// The places along each axis at which the arrow keys stop, ascending.
struct CursorStops {
    std::vector<double> xs;
    std::vector<double> ys;

    explicit CursorStops(const Figure& figure) {
        if (const auto* map = std::get_if<HeatMap>(&figure.plot)) {
            xs = map->xs;
            ys = map->ys;
        } else if (const auto* stacked = std::get_if<StackedPlot>(&figure.plot)) {
            xs = stacked->positions;
        } else if (const auto* lines = std::get_if<LinePlot>(&figure.plot)) {
            for (const Curve& curve : lines->curves) {
                for (const QPointF& point : curve.points) {
                    if (isFinite(point))
                        xs.push_back(point.x());
                }
            }
            std::ranges::sort(xs);
            xs.erase(std::unique(xs.begin(), xs.end(), [](double a, double b) { return b - a < 1e-9; }), xs.end());
        } else if (const auto* intervals = std::get_if<IntervalPlot>(&figure.plot)) {
            for (std::size_t row = 0; row < intervals->rows.size(); ++row)
                ys.push_back(static_cast<double>(row) + 0.5);
        }
    }
};

double steppedStop(std::vector<double> stops, Interval range, double from, int steps) {
    std::erase_if(stops, [range](double stop) { return !range.shrunk(-1e-9).contains(stop); });
    if (stops.empty())
        return from;
    const auto nearest = std::ranges::min_element(stops, {}, [from](double stop) { return std::abs(stop - from); });
    return stops[std::clamp<std::ptrdiff_t>(nearest - stops.begin() + steps, 0, std::ssize(stops) - 1)];
}

} // namespace

ChartView::ChartView(QWidget* parent) : QGraphicsView(parent), scene_(new FigureScene(this)) {
    setScene(scene_);
    setInteractive(false);
    setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    setViewportUpdateMode(FullViewportUpdate);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setAcceptDrops(false);
    setMinimumSize(320, 220);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setAccessibleName(tr("Chart"));
    viewport()->setMouseTracking(true);
    setPickable(false);
}

void ChartView::setFigure(Figure figure) {
    if (figure.plot.index() != figure_.plot.index() || figure.x.title != figure_.x.title)
        cursor_.reset();
    figure_ = std::move(figure);
    setAccessibleName(figure_.title.isEmpty() ? tr("Chart") : figure_.title);
    setAccessibleDescription(figure_.caption);
    redraw();
    moveCursor(cursor_);
}

void ChartView::setMagnification(double magnification) {
    magnification_ = magnification;
    redraw();
}

void ChartView::setPickable(bool pickable) {
    pickable_ = pickable;
    setToolTip(pickable ? tr("Click a cell, or use the arrow keys and Enter, to make it the scenario.")
                        : tr("Point at the chart, or use the arrow keys, to read its values."));
}

QPoint ChartView::positionOf(QPointF value) const {
    return mapFromScene(scene_->frame().toScene(value));
}

void ChartView::redraw() {
    if (isVisible())
        scene_->setFigure(figure_, ChartStyle::screen(palette(), font(), magnification_), viewport()->size());
}

bool ChartView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave)
        moveCursor({});
    // A tooltip over the plot would hide the values that the user points at.
    if (event->type() == QEvent::ToolTip && cursor_)
        return true;
    return QGraphicsView::viewportEvent(event);
}

void ChartView::changeEvent(QEvent* event) {
    QGraphicsView::changeEvent(event);
    const QEvent::Type type = event->type();
    if (type == QEvent::PaletteChange || type == QEvent::FontChange || type == QEvent::LocaleChange)
        redraw();
}

void ChartView::showEvent(QShowEvent* event) {
    QGraphicsView::showEvent(event);
    redraw();
}

void ChartView::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    redraw();
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
    pointAt(event->position());
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    pointAt(event->position());
    if (event->button() == Qt::LeftButton)
        pick();
}

void ChartView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right)
        stepCursor(key == Qt::Key_Right ? 1 : -1, 0);
    else if (key == Qt::Key_Up || key == Qt::Key_Down)
        stepCursor(0, key == Qt::Key_Up ? 1 : -1);
    else if (pickable_ && cursor_ && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space))
        pick();
    else
        event->ignore();
}

void ChartView::pointAt(QPointF position) {
    const PlotFrame& frame = scene_->frame();
    moveCursor(frame.shows(position) ? std::optional(frame.toValue(position)) : std::nullopt);
}

void ChartView::moveCursor(std::optional<QPointF> value) {
    cursor_ = value;
    const Readout readout = value ? readoutAt(figure_, *value) : Readout{};
    cursorX_ = readout.x;
    viewport()->setCursor(value && pickable_ ? Qt::PointingHandCursor : Qt::ArrowCursor);
    viewport()->update();
    emit readoutChanged(readout.text);
}

void ChartView::stepCursor(int right, int up) {
    const Interval x = scene_->frame().x().range;
    const Interval y = scene_->frame().y().range;
    const auto scenario = std::ranges::find(figure_.markers, MarkerKind::Scenario, &Marker::kind);
    const QPointF from =
        cursor_.value_or(scenario != figure_.markers.end() ? scenario->at : QPointF(x.middle(), y.middle()));
    const CursorStops stops(figure_);
    moveCursor(QPointF(steppedStop(stops.xs, x, from.x(), right), steppedStop(stops.ys, y, from.y(), up)));
}

void ChartView::pick() {
    const auto* map = std::get_if<HeatMap>(&figure_.plot);
    if (!pickable_ || !cursor_ || map == nullptr)
        return;
    if (const std::optional<HeatCell> cell = nearestCell(*map, *cursor_))
        emit pointPicked({map->xs[cell->column], map->ys[cell->row]});
}

void ChartView::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    const PlotFrame& frame = scene_->frame();
    if (cursorX_ && frame.x().range.contains(*cursorX_)) {
        QColor ink = palette().color(QPalette::Text);
        ink.setAlphaF(0.35F);
        painter->fillRect(QRectF(frame.toX(*cursorX_) - 0.5, frame.area().top(), 1, frame.area().height()), ink);
    }
    const auto* map = std::get_if<HeatMap>(&figure_.plot);
    const std::optional<HeatCell> cell = map != nullptr && cursor_ ? nearestCell(*map, *cursor_) : std::nullopt;
    if (!cell)
        return;
    const std::vector<double> xs = cellEdges(map->xs);
    const std::vector<double> ys = cellEdges(map->ys);
    const QRectF box(frame.clamped(frame.toScene({xs[cell->column], ys[cell->row + 1]})),
                     frame.clamped(frame.toScene({xs[cell->column + 1], ys[cell->row]})));
    painter->setBrush(Qt::NoBrush);
    painter->setPen(QPen(palette().base(), 3.5));
    painter->drawRect(box);
    painter->setPen(QPen(palette().text(), 1.5));
    painter->drawRect(box);
}

} // namespace beplan::ui
