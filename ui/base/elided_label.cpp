#include "ui/base/elided_label.h"

#include "ui/charts/plain_text.h"

#include <QPainter>

namespace beplan::ui {

ElidedLabel::ElidedLabel(Qt::TextElideMode mode, QWidget* parent) : QLabel(parent), mode_(mode) {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void ElidedLabel::setLine(const QString& text) {
    setText(QString(text).replace(u'\n', u' '));
    setToolTip(plainToolTip(text));
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(palette().color(foregroundRole()));
    painter.drawText(contentsRect(), Qt::AlignVCenter, fontMetrics().elidedText(text(), mode_, contentsRect().width()));
}

} // namespace beplan::ui
