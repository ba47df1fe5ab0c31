#pragma once

#include "core/document/slides.h"
#include "ui/charts/theme.h"

#include <QWidget>

namespace beplan::ui {

inline constexpr QSizeF kSlideSize(1280, 720); ///< PowerPoint's, 13⅓ × 7½ inches

/// Without its title.
void drawSlideFigure(QPainter& painter, QSizeF size, Figure figure, const ChartStyle& projected);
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
