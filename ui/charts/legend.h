#pragma once

#include "ui/charts/plain_text.h"
#include "ui/charts/theme.h"

#include <functional>

namespace beplan::ui {

/// The key to a figure, in as many rows as its width demands.
class Legend {
public:
    Legend() = default;
    Legend(const Figure& figure, const ChartStyle& style, double width);

    [[nodiscard]] double height() const { return height_; }
    void draw(QPainter& painter, QPointF topLeft, const ChartStyle& style) const;

private:
    using Sample = std::function<void(QPainter&, const QRectF&, const ChartStyle&)>;
    struct Entry {
        TextBlock name;
        Sample sample;
        double sampleWidth = 0;
        QPointF at;
    };
    void arrange(double width, double em);

    std::vector<Entry> entries_;
    double height_ = 0;
};

} // namespace beplan::ui
