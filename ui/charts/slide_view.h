#pragma once

#include "core/document/slides.h"
#include "ui/charts/theme.h"

#include <QWidget>

namespace beplan::ui {

/// With its background, and in type that suits `size`, whatever the size of the style's font.
void drawSlide(QPainter& painter, QSizeF size, const Slide& slide, const ChartStyle& style);

/// A slide that fills the widget, in the colours of the palette.
class SlideView : public QWidget {
    Q_OBJECT

public:
    explicit SlideView(QWidget* parent = nullptr);

    void setSlide(Slide slide);
    [[nodiscard]] const Slide& slide() const { return slide_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Slide slide_;
};

} // namespace beplan::ui
