#pragma once

#include "ui/charts/plain_text.h"
#include "ui/charts/theme.h"

#include <functional>
#include <span>

namespace beplan::ui {

/// The key to one or more figures, in as many rows as its width demands. Each name stands in it once.
class Legend {
public:
    Legend() = default;
    /// The curves named in `hidden` are shown as switched off.
    Legend(std::span<const Figure> figures, const ChartStyle& style, double width, const QStringList& hidden = {});

    [[nodiscard]] double height() const { return height_; }
    void moveTo(QPointF topLeft) { topLeft_ = topLeft; }
    void draw(QPainter& painter, const ChartStyle& style) const;

    /// The name of the curves whose entry lies there; empty if there is none.
    [[nodiscard]] QString curveAt(QPointF position) const;
    /// Null if no entry has this name.
    [[nodiscard]] QRectF boxOf(const QString& name) const;

private:
    using Sample = std::function<void(QPainter&, const QRectF&, const ChartStyle&)>;
    struct Entry {
        QString name;
        double sampleEms = 0;
        Sample sample;
        bool curve = false;
        bool hidden = false;
        TextBlock text;
        QRectF box; ///< from the legend's corner
    };
    void add(Entry entry);
    void addSeries(const Figure& figure);
    void addSigns(const LinePlot& plot);
    void addSigns(const ZoneMap& map);
    void addSigns(const CategoryMap& map);
    void addSigns(const Figure& figure);
    void arrange(const ChartStyle& style, double width);

    std::vector<Entry> entries_;
    QPointF topLeft_;
    double height_ = 0;
};

} // namespace beplan::ui
