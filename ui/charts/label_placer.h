#pragma once

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

#include <vector>

namespace beplan::ui {

/// Finds room for labels inside a plot: off other labels and markers first, then off as much data as it can.
class LabelPlacer {
public:
    explicit LabelPlacer(const QRectF& area);

    /// Data that a label should rather not cover. They must lie in the area.
    void avoid(const QPolygonF& line);
    void avoid(const QLineF& line);
    void avoid(const QRectF& box);
    /// A marker, a bar or a label, which no other label may cover.
    void reserve(const QRectF& box);

    /// Whether a box lies in the area, and off everything reserved.
    [[nodiscard]] bool isFree(const QRectF& box) const;
    /// A measure of the data that a box covers.
    [[nodiscard]] double inkIn(const QRectF& box) const;

    struct Place {
        QRectF box;
        bool free = false; ///< of everything reserved
    };
    /// The best of the places with these top left corners, each moved into the area; earlier ones are preferred.
    [[nodiscard]] Place best(QSizeF size, const std::vector<QPointF>& corners) const;

private:
    [[nodiscard]] QRect cellsOf(const QRectF& box) const;

    QRectF area_;
    int columns_;
    int rows_;
    std::vector<unsigned char> inked_;
    std::vector<QRectF> reserved_;
};

} // namespace beplan::ui
