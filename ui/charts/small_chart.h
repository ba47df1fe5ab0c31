#pragma once

#include "core/document/figure.h"

#include <QPixmap>
#include <QWidget>

namespace beplan::ui {

/// A figure to take in at a glance. It is drawn only when it is in sight, and only once for each figure and size.
class SmallChart : public QWidget {
    Q_OBJECT

public:
    enum class Kind {
        Compact, ///< without a legend or a title on the y axis
        Tiny     ///< nothing but the data and the x axis, on the ground of its parent
    };

    explicit SmallChart(Kind kind, QWidget* parent = nullptr);

    void setFigure(Figure figure);
    void clear();
    [[nodiscard]] const Figure& figure() const { return figure_; }
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void clicked();

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    Kind kind_;
    Figure figure_;
    bool blank_ = true;
    QPixmap picture_; ///< null while it is out of date
};

} // namespace beplan::ui
