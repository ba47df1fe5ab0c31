#pragma once

#include "core/document/figure.h"

#include <QGraphicsView>
#include <QTimer>

namespace beplan::ui {

class FigureScene;
class PlotDrawing;

/// A figure in the colours of the palette, with a cursor that follows the pointer and the arrow keys. A click on the
/// legend hides a curve, dragging zooms, and a double click undoes both.
class ChartView : public QGraphicsView {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    /// A figure with the id and the axes of the last keeps its zoom and its hidden curves.
    void setFigure(Figure figure);
    [[nodiscard]] const Figure& figure() const { return figure_; }
    /// As the user has zoomed it, and without the hidden curves.
    [[nodiscard]] Figure shownFigure() const;
    [[nodiscard]] bool isAdjusted() const { return zoom_ || !hidden_.isEmpty(); }
    void resetView();

    void setPickable(bool pickable);
    /// Where in the viewport a point in the units of the axes lies.
    [[nodiscard]] QPoint positionOf(QPointF value) const;
    [[nodiscard]] QPoint legendPositionOf(const QString& name) const;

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
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;

private:
    struct Zoom {
        std::optional<Interval> x;
        std::array<std::optional<Interval>, 2> y; ///< of each panel
    };
    struct Place {
        std::size_t panel = 0;
        QPointF value; ///< in the units of its axes
    };
    struct Drag {
        std::size_t panel = 0;
        QPointF from;
        std::optional<QRectF> box; ///< once the pointer has moved far enough
    };

    [[nodiscard]] Figure zoomedFigure() const;
    [[nodiscard]] const PlotDrawing* plotOf(std::size_t panel) const;
    [[nodiscard]] std::optional<Place> placeAt(QPointF position) const;
    void redraw();
    void dragTo(QPointF position);
    void zoomTo(std::size_t panel, const QRectF& box);
    bool toggleCurveAt(QPointF position);
    void moveCursor(std::optional<Place> place);
    void stepCursor(int right, int up);
    void pick(QPointF value);

    FigureScene* scene_;
    Figure figure_;
    std::optional<Zoom> zoom_;
    QStringList hidden_;
    bool pickable_ = false;
    std::optional<Place> cursor_;
    std::optional<double> cursorX_; ///< where the readout was taken
    std::optional<Drag> drag_;
    QTimer pickDelay_;
    QPointF delayedPick_;
};

} // namespace beplan::ui
