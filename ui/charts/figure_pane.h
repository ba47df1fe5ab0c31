#pragma once

#include "core/document/figure.h"

#include <QWidget>

class QLabel;
class QStackedWidget;
class QToolButton;

namespace beplan::ui {

class ChartView;
class TableView;

/// A figure on screen: its chart or its numbers, the value under the pointer, its caption, Copy and Export.
class FigurePane : public QWidget {
    Q_OBJECT

public:
    explicit FigurePane(QWidget* parent = nullptr);

    /// Shows the figure, in place of any message.
    void setFigure(Figure figure);
    [[nodiscard]] const Figure& figure() const;
    /// As the user has zoomed it, and without the hidden curves.
    [[nodiscard]] Figure shownFigure() const;
    /// Shows plain text in place of the chart until the next figure. An empty text brings the chart back.
    void setMessage(const QString& message);
    /// Lets the user choose a cell of a map or one of a plot's single points, by a click or with the arrow keys and
    /// Enter.
    void setPickable(bool pickable);

signals:
    /// The centre of the chosen cell, in the units of the axes.
    void pointPicked(QPointF point);
    void exportRequested();

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void showCurrentPage();
    void copyChart();
    void copyNumbers();

    ChartView* chart_;
    TableView* table_;
    QLabel* message_;
    QStackedWidget* pages_;
    QLabel* readout_;
    QLabel* caption_;
    QWidget* buttons_;
    QToolButton* tableButton_ = nullptr;
    bool tableIsCurrent_ = false;
};

} // namespace beplan::ui
