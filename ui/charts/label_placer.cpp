#include "ui/charts/label_placer.h"

#include <algorithm>
#include <limits>

namespace beplan::ui {
namespace {

constexpr double kInkCell = 3;

} // namespace

LabelPlacer::LabelPlacer(const QRectF& area)
    : area_(area), columns_(static_cast<int>(area.width() / kInkCell) + 1),
      rows_(static_cast<int>(area.height() / kInkCell) + 1), inked_(static_cast<std::size_t>(columns_) * rows_) {}

QRect LabelPlacer::cellsOf(const QRectF& box) const {
    const auto cell = [this](QPointF point) {
        const QPointF scaled = (point - area_.topLeft()) / kInkCell;
        return QPoint(std::clamp(static_cast<int>(scaled.x()), 0, columns_ - 1),
                      std::clamp(static_cast<int>(scaled.y()), 0, rows_ - 1));
    };
    return {cell(box.topLeft()), cell(box.bottomRight())};
}

void LabelPlacer::avoid(const QPolygonF& line) {
    for (qsizetype at = 1; at < line.size(); ++at)
        avoid(QLineF(line[at - 1], line[at]));
}

void LabelPlacer::avoid(const QLineF& line) {
    const int steps = static_cast<int>(line.length() / kInkCell) + 1;
    for (int step = 0; step <= steps; ++step)
        avoid(QRectF(line.pointAt(static_cast<double>(step) / steps), QSizeF(0, 0)));
}

void LabelPlacer::avoid(const QRectF& box) {
    const QRect cells = cellsOf(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        std::fill_n(inked_.begin() + row * columns_ + cells.left(), cells.width(), 1);
}

void LabelPlacer::reserve(const QRectF& box) {
    reserved_.push_back(box);
}

bool LabelPlacer::isFree(const QRectF& box) const {
    return area_.contains(box) &&
           std::ranges::none_of(reserved_, [&box](const QRectF& other) { return other.intersects(box); });
}

double LabelPlacer::inkIn(const QRectF& box) const {
    double ink = 0;
    const QRect cells = cellsOf(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        const auto first = inked_.begin() + row * columns_ + cells.left();
        ink += static_cast<double>(std::count(first, first + cells.width(), 1));
    }
    return ink;
}

LabelPlacer::Place LabelPlacer::best(QSizeF size, const std::vector<QPointF>& corners) const {
    Place chosen;
    double lowest = std::numeric_limits<double>::infinity();
    double rank = 0;
    for (const QPointF corner : corners) {
        const QRectF box(QPointF(std::max(area_.left() + 1, std::min(corner.x(), area_.right() - size.width() - 1)),
                                 std::max(area_.top() + 1, std::min(corner.y(), area_.bottom() - size.height() - 1))),
                         size);
        double covered = 0;
        for (const QRectF& other : reserved_) {
            const QRectF overlap = other & box;
            covered += overlap.width() * overlap.height();
        }
        const double cost =
            (covered > 0 ? 1e5 + covered : 0) + rank + 0.1 * (box.topLeft() - corner).manhattanLength() + inkIn(box);
        if (cost < lowest) {
            lowest = cost;
            chosen = {box, covered == 0};
        }
        rank += 0.6;
    }
    return chosen;
}

} // namespace beplan::ui
