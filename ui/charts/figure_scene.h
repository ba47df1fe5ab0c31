#pragma once

#include "ui/charts/figure_drawing.h"

#include <QGraphicsScene>

namespace beplan::ui {

class PanelChart;

/// A figure with each plot on a QChart, which draws the axes, the grid and the curves. All text is drawn by items on
/// the charts, since Qt Charts would read it as HTML and truncate it. The scene is reused from one figure to the next.
class FigureScene : public QGraphicsScene {
public:
    explicit FigureScene(QObject* parent = nullptr);

    void setFigure(const Figure& figure, const ChartStyle& style, QSizeF size, const QStringList& hidden = {});

    [[nodiscard]] const FigureDrawing& drawing() const { return drawing_; }

protected:
    void drawForeground(QPainter* painter, const QRectF& rect) override;

private:
    std::vector<PanelChart*> charts_;
    FigureDrawing drawing_;
};

} // namespace beplan::ui
