#include "ui/charts/app_style.h"

#include "ui/charts/theme.h"

#include <QPainter>
#include <QStyleOption>

namespace beplan::ui {

int AppStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                        QStyleHintReturn* data) const {
    return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, data);
}

void AppStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                             const QWidget* widget) const {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    const QColor window = option->palette.color(QPalette::Window);
    const QColor text = option->palette.color(QPalette::WindowText);
    if (window.lightness() > text.lightness())
        return;
    if (element == PE_FrameTabWidget)
        painter->fillRect(option->rect.adjusted(1, 1, -1, -1), blend(window, text, 0.03));
    // Fusion's outline is darker than the window, and so all but invisible.
    if ((element == PE_IndicatorCheckBox || element == PE_FrameLineEdit) && !option->state.testFlag(State_HasFocus)) {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(blend(window, text, element == PE_IndicatorCheckBox ? 0.5 : 0.25));
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
        painter->restore();
    }
}

QFont magnified(QFont font, double factor) {
    if (font.pointSizeF() > 0)
        font.setPointSizeF(factor * font.pointSizeF());
    else
        font.setPixelSize(qRound(factor * font.pixelSize()));
    return font;
}

} // namespace beplan::ui
