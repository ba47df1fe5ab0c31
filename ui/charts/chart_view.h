#pragma once

#include "core/document/figure.h"

#include <QGraphicsView>

namespace beplan::ui {

class FigureScene;

/// A figure in the colours of the palette, with a cursor that follows the pointer and the arrow keys.
class ChartView : public QGraphicsView {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    void setFigure(Figure figure);
    [[nodiscard]] const Figure& figure() const { return figure_; }
    void setMagnification(double magnification);
    void setPickable(bool pickable);
    /// Where in the viewport a point in the units of the axes lies.
    [[nodiscard]] QPoint positionOf(QPointF value) const;

signals:
    void readoutChanged(const QString& text);
    void pointPicked(QPointF point);

protected:
    bool viewportEvent(QEvent* event) override;
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;

private:
    void redraw();
    void pointAt(QPointF position);
    void moveCursor(std::optional<QPointF> value);
    void stepCursor(int right, int up);
    void pick();

    FigureScene* scene_;
    Figure figure_;
    double magnification_ = 1;
    bool pickable_ = false;
    std::optional<QPointF> cursor_; ///< in the units of the axes
    std::optional<double> cursorX_; ///< where the readout was taken
};

} // namespace beplan::ui
