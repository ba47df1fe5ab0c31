#include "ui/charts/chart_view.h"

#include "ui/charts/figure_scene.h"
#include "ui/charts/map_grid.h"
#include "ui/charts/readout.h"

#include <QApplication>
#include <QKeyEvent>

namespace beplan::ui {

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
    pickDelay_.setSingleShot(true);
    connect(&pickDelay_, &QTimer::timeout, this, [this] { pick(delayedPick_); });
}

void ChartView::setFigure(Figure figure) {
    if (figure.plot.index() != figure_.plot.index() || figure.x.title != figure_.x.title)
        cursor_.reset();
    if (figure.plot.index() != figure_.plot.index() || figure.id != figure_.id || figure.x.title != figure_.x.title ||
        figure.y.title != figure_.y.title) {
        zoom_.reset();
        hidden_.clear();
        drag_.reset();
        pickDelay_.stop();
    }
    figure_ = std::move(figure);
    setAccessibleName(figure_.title.isEmpty() ? tr("Chart") : figure_.title);
    setAccessibleDescription(figure_.caption);
    redraw();
    moveCursor(cursor_);
}

Figure ChartView::zoomedFigure() const {
    Figure figure = figure_;
    const auto narrow = [](Axis& axis, std::optional<Interval> range) { axis.range = range ? range : axis.range; };
    const Zoom zoom = zoom_.value_or(Zoom());
    narrow(figure.x, zoom.x);
    narrow(figure.y, zoom.y[0]);
    if (figure.beneath)
        narrow(figure.beneath->y, zoom.y[1]);
    return figure;
}

Figure ChartView::shownFigure() const {
    return withoutCurves(zoomedFigure(), hidden_);
}

void ChartView::resetView() {
    zoom_.reset();
    hidden_.clear();
    redraw();
}

void ChartView::setPickable(bool pickable) {
    pickable_ = pickable;
    setToolTip((pickable ? tr("Click a cell, or use the arrow keys and Enter, to make it the scenario.")
                         : tr("Point at the chart, or use the arrow keys, to read its values.")) +
               u'\n' + tr("Drag to zoom, click a curve's name to hide it, double-click to see all again."));
}

const PlotDrawing* ChartView::plotOf(std::size_t panel) const {
    const std::vector<PlotDrawing>& plots = scene_->drawing().plots();
    return panel < plots.size() ? &plots[panel] : nullptr;
}

QPoint ChartView::positionOf(QPointF value) const {
    const PlotDrawing* plot = plotOf(0);
    return plot == nullptr ? QPoint() : mapFromScene(plot->frame().toScene(value));
}

QPoint ChartView::legendPositionOf(const QString& name) const {
    return mapFromScene(scene_->drawing().legend().boxOf(name).center());
}

std::optional<ChartView::Place> ChartView::placeAt(QPointF position) const {
    for (std::size_t panel = 0; const PlotDrawing* plot = plotOf(panel); ++panel) {
        if (plot->frame().shows(position))
            return Place{panel, plot->frame().toValue(position)};
    }
    return {};
}

void ChartView::redraw() {
    if (!isVisible())
        return;
    const ChartStyle style = ChartStyle::screen(palette(), font());
    const QSizeF size = viewport()->size();
    scene_->setFigure(zoomedFigure(), style, size, hidden_);
}

bool ChartView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave)
        moveCursor({});
    // A tooltip over the plot would hide the values that the user points at.
    if (event->type() == QEvent::ToolTip && cursor_)
        return true;
    // The menu is the parent's.
    if (event->type() == QEvent::ContextMenu)
        return false;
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
    if (drag_ && event->buttons().testFlag(Qt::LeftButton))
        dragTo(event->position());
    moveCursor(placeAt(event->position()));
    if (!scene_->drawing().legend().curveAt(event->position()).isEmpty())
        viewport()->setCursor(Qt::PointingHandCursor);
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    moveCursor(placeAt(event->position()));
    drag_.reset();
    if (event->button() == Qt::LeftButton && !toggleCurveAt(event->position()) && cursor_)
        drag_ = Drag{cursor_->panel, event->position()};
}

void ChartView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    dragTo(event->position());
    const std::optional<Drag> drag = std::exchange(drag_, {});
    const std::optional<Place> place = drag ? placeAt(drag->from) : std::nullopt;
    if (!drag || !place)
        return;
    if (drag->box) {
        zoomTo(drag->panel, *drag->box);
    } else if (zoom_) {
        // The click may be the first half of the double click that ends the zoom, which must not change the study.
        delayedPick_ = place->value;
        pickDelay_.start(QApplication::doubleClickInterval());
    } else {
        pick(place->value);
    }
}

void ChartView::mouseDoubleClickEvent(QMouseEvent* event) {
    pickDelay_.stop();
    drag_.reset();
    if (event->button() == Qt::LeftButton && !toggleCurveAt(event->position()))
        resetView();
}

void ChartView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right)
        stepCursor(key == Qt::Key_Right ? 1 : -1, 0);
    else if (key == Qt::Key_Up || key == Qt::Key_Down)
        stepCursor(0, key == Qt::Key_Up ? 1 : -1);
    else if (pickable_ && cursor_ && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space))
        pick(cursor_->value);
    else
        event->ignore();
}

void ChartView::dragTo(QPointF position) {
    const PlotDrawing* plot = drag_ ? plotOf(drag_->panel) : nullptr;
    if (!drag_ || plot == nullptr || std::holds_alternative<Flowchart>(figure_.plot))
        return;
    const QRectF& area = plot->frame().area();
    QRectF box = QRectF(drag_->from, plot->frame().clamped(position)).normalized();
    const bool across = box.width() >= QApplication::startDragDistance();
    const bool down =
        box.height() >= QApplication::startDragDistance() && !std::holds_alternative<IntervalPlot>(figure_.plot);
    // A drag along one axis leaves the other as it is.
    if (!across)
        box = {area.left(), box.top(), area.width(), box.height()};
    if (!down)
        box = {box.left(), area.top(), box.width(), area.height()};
    if (across || down || drag_->box)
        drag_->box = box;
}

void ChartView::zoomTo(std::size_t panel, const QRectF& box) {
    const PlotFrame& frame = plotOf(panel)->frame();
    const QPointF lower = frame.toValue(box.bottomLeft());
    const QPointF upper = frame.toValue(box.topRight());
    Zoom zoom = zoom_.value_or(Zoom());
    if (const Interval x{lower.x(), upper.x()}; box.width() < frame.area().width() && isDrawable(x))
        zoom.x = x;
    if (const Interval y{lower.y(), upper.y()}; box.height() < frame.area().height() && isDrawable(y))
        zoom.y[panel] = y;
    if (zoom.x || zoom.y[panel])
        zoom_ = zoom;
    redraw();
    moveCursor({});
}

bool ChartView::toggleCurveAt(QPointF position) {
    const QString name = scene_->drawing().legend().curveAt(position);
    if (name.isEmpty())
        return false;
    if (!hidden_.removeOne(name))
        hidden_ << name;
    redraw();
    return true;
}

void ChartView::moveCursor(std::optional<Place> place) {
    const PlotDrawing* plot = place ? plotOf(place->panel) : nullptr;
    cursor_ = plot != nullptr ? place : std::nullopt;
    const Readout readout = cursor_ ? readoutAt(plot->figure(), cursor_->value) : Readout{};
    cursorX_ = readout.x;
    viewport()->setCursor(cursor_ && pickable_ ? Qt::PointingHandCursor : Qt::ArrowCursor);
    viewport()->update();
    emit readoutChanged(!cursor_ && zoom_ ? tr("Zoomed in. Double-click the chart to see all of it.") : readout.text);
}

void ChartView::stepCursor(int right, int up) {
    // Up and down lead from one panel to the other.
    const std::size_t panel = !figure_.beneath || up > 0 ? 0 : up < 0 ? 1 : cursor_.value_or(Place()).panel;
    const PlotDrawing* plot = plotOf(panel);
    if (plot == nullptr)
        return;
    const PlotRanges ranges{plot->frame().x().range, plot->frame().y().range};
    const auto scenario = std::ranges::find(figure_.markers, MarkerKind::Scenario, &Marker::kind);
    const QPointF start =
        scenario != figure_.markers.end() ? scenario->at : QPointF(ranges.x.middle(), ranges.y.middle());
    moveCursor(Place{panel, steppedCursor(plot->figure(), ranges, cursor_ ? cursor_->value : start, {right, up})});
}

void ChartView::pick(QPointF value) {
    if (const std::optional<MapGrid> grid = MapGrid::of(figure_); grid && pickable_)
        emit pointPicked(grid->centreOf(grid->nearest(value)));
    const auto* lines = std::get_if<LinePlot>(&figure_.plot);
    if (lines == nullptr || !pickable_)
        return;
    std::optional<QPointF> nearest;
    const auto distance = [&](QPointF point) { return (positionOf(point) - positionOf(value)).manhattanLength(); };
    for (const Curve& curve : lines->curves)
        for (const QPointF& point : curve.points)
            if (curve.kind == CurveKind::Points && std::isfinite(point.y()) &&
                (!nearest || distance(point) < distance(*nearest)))
                nearest = point;
    if (nearest)
        emit pointPicked(*nearest);
}

void ChartView::drawForeground(QPainter* painter, const QRectF& rect) {
    QGraphicsView::drawForeground(painter, rect);
    QColor ink = palette().color(QPalette::Text);
    if (drag_ && drag_->box) {
        painter->setPen(QPen(ink, 1, Qt::DashLine));
        ink.setAlphaF(0.12F);
        painter->setBrush(ink);
        painter->drawRect(*drag_->box);
        return;
    }
    ink.setAlphaF(0.35F);
    for (const PlotDrawing& plot : scene_->drawing().plots()) {
        const PlotFrame& frame = plot.frame();
        if (cursorX_ && frame.x().range.contains(*cursorX_))
            painter->fillRect(QRectF(frame.toX(*cursorX_) - 0.5, frame.area().top(), 1, frame.area().height()), ink);
        const std::optional<MapGrid> grid = MapGrid::of(plot.figure());
        if (!grid || !cursor_)
            continue;
        const QRectF box = CellBoxes(*grid, frame).at(grid->nearest(cursor_->value));
        painter->setBrush(Qt::NoBrush);
        painter->setPen(QPen(palette().base(), 3.5));
        painter->drawRect(box);
        painter->setPen(QPen(palette().text(), 1.5));
        painter->drawRect(box);
    }
}

} // namespace beplan::ui
