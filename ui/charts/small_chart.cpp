#include "ui/charts/small_chart.h"

#include "ui/charts/figure_drawing.h"

#include <QMouseEvent>

namespace beplan::ui {

SmallChart::SmallChart(Kind kind, QWidget* parent) : QWidget(parent), kind_(kind) {
    setSizePolicy(QSizePolicy::Expanding, kind == Kind::Tiny ? QSizePolicy::Fixed : QSizePolicy::Expanding);
}

void SmallChart::clear() {
    setFigure({});
    blank_ = true;
}

void SmallChart::setFigure(Figure figure) {
    blank_ = false;
    figure_ = std::move(figure);
    setAccessibleName(figure_.title);
    setAccessibleDescription(figure_.caption);
    picture_ = {};
    update();
}

QSize SmallChart::sizeHint() const {
    return (kind_ == Kind::Tiny ? QSize(10, 3) : QSize(16, 12)) * fontMetrics().height();
}

QSize SmallChart::minimumSizeHint() const {
    return (kind_ == Kind::Tiny ? QSize(4, 3) : QSize(9, 8)) * fontMetrics().height();
}

void SmallChart::paintEvent(QPaintEvent* /*event*/) {
    if (blank_)
        return;
    const QSize pixels = size() * devicePixelRatio();
    if (picture_.size() != pixels) {
        ChartStyle style = ChartStyle::screen(palette(), font(), 0.9);
        style.detail = kind_ == Kind::Tiny ? ChartDetail::Tiny : ChartDetail::Compact;
        picture_ = QPixmap(pixels);
        picture_.setDevicePixelRatio(devicePixelRatio());
        picture_.fill(kind_ == Kind::Tiny ? QColor(Qt::transparent) : style.background);
        QPainter painter(&picture_);
        FigureDrawing(figure_, style, size()).draw(painter);
    }
    QPainter(this).drawPixmap(0, 0, picture_);
}

void SmallChart::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    const QEvent::Type type = event->type();
    if (type == QEvent::PaletteChange || type == QEvent::FontChange || type == QEvent::LocaleChange)
        picture_ = {};
}

void SmallChart::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && rect().contains(event->position().toPoint()))
        emit clicked();
    QWidget::mouseReleaseEvent(event);
}

} // namespace beplan::ui
