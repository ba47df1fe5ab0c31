#pragma once

#include <QFont>
#include <QProxyStyle>

namespace beplan::ui {

/// Fusion, without icons on dialog buttons, and with the outlines and panes that it gets wrong in a dark palette.
class AppStyle : public QProxyStyle {
public:
    AppStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override;
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
};

/// `font` at this multiple of its size, whether that is in points or in pixels.
QFont magnified(QFont font, double factor);

} // namespace beplan::ui
