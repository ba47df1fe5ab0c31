#include "ui/charts/legend.h"

#include "core/document/text.h"
#include "ui/charts/symbols.h"

namespace beplan::ui {
namespace {

constexpr double kSampleGap = 0.45; // em

} // namespace

Legend::Legend(const Figure& figure, const ChartStyle& style, double width) {
    const double em = style.em();
    const auto add = [&](const QString& name, double sampleEms, Sample sample) {
        if (!name.isEmpty())
            entries_.push_back({TextBlock(name, style.font, width - (sampleEms + kSampleGap) * em), std::move(sample),
                                sampleEms * em});
    };
    if (const auto* lines = std::get_if<LinePlot>(&figure.plot)) {
        for (const Curve& curve : lines->curves) {
            add(curve.name, 2.8,
                [series = curve.style, kind = curve.kind](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                    drawCurveSample(painter, box, series, kind, ink);
                });
        }
    } else if (const auto* stacked = std::get_if<StackedPlot>(&figure.plot)) {
        for (const Layer& layer : stacked->layers) {
            add(layer.name, 1.3,
                [outcome = layer.outcome](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                    drawOutcome(painter, {QPolygonF(box.adjusted(0, 0.2 * ink.em(), 0, -0.2 * ink.em()))}, outcome,
                                ink);
                });
        }
    } else if (const auto* map = std::get_if<HeatMap>(&figure.plot); map != nullptr && map->border) {
        add(map->border->name, 1.8, [](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
            drawContour(painter, {QLineF(box.left(), box.center().y(), box.right(), box.center().y())}, ink);
        });
    } else if (std::holds_alternative<IntervalPlot>(figure.plot)) {
        add(Text::tr("Acceptance range"), 1.8, [](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
            drawLimits(painter, box, {box.left(), box.right()}, ink);
        });
    }
    if (std::ranges::any_of(figure.markers, [](const Marker& marker) {
            return marker.kind == MarkerKind::Scenario && marker.label.isEmpty();
        })) {
        add(Text::tr("Current scenario"), 1.2, [](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
            drawMarker(painter, box.center(), {}, ink);
        });
    }
    arrange(width, em);
}

void Legend::arrange(double width, double em) {
    QPointF next;
    for (Entry& entry : entries_) {
        const double needed = entry.sampleWidth + kSampleGap * em + entry.name.width();
        if (next.x() > 0 && next.x() + needed > width)
            next = {0, height_ + 0.2 * em};
        entry.at = next;
        next.rx() += needed + 1.4 * em;
        height_ = std::max(height_, entry.at.y() + entry.name.height());
    }
}

void Legend::draw(QPainter& painter, QPointF topLeft, const ChartStyle& style) const {
    for (const Entry& entry : entries_) {
        const QRectF box(topLeft + entry.at, QSizeF(entry.sampleWidth, entry.name.lineHeight()));
        entry.sample(painter, box, style);
        entry.name.draw(painter, QRectF(box.topRight() + QPointF(kSampleGap * style.em(), 0), entry.name.size()),
                        Qt::AlignLeft, style.text);
    }
}

} // namespace beplan::ui
