#include "ui/charts/legend.h"

#include "core/document/text.h"
#include "ui/charts/colour_scale.h"
#include "ui/charts/plot_frame.h"
#include "ui/charts/symbols.h"

#include <cmath>

namespace beplan::ui {
namespace {

constexpr double kSampleGap = 0.45; // em

QRectF swatchIn(const QRectF& box, const ChartStyle& style) {
    return box.adjusted(0, 0.2 * style.em(), 0, -0.2 * style.em());
}

QPolygonF midlineOf(const QRectF& box) {
    return QList<QPointF>{{box.left(), box.center().y()}, {box.right(), box.center().y()}};
}

} // namespace

Legend::Legend(std::span<const Figure> figures, const ChartStyle& style, double width, const QStringList& hidden) {
    for (const Figure& figure : figures)
        addSeries(figure);
    for (const Figure& figure : figures)
        addSigns(figure);
    for (Entry& entry : entries_)
        entry.hidden = entry.curve && hidden.contains(entry.name);
    arrange(style, width);
}

void Legend::add(Entry entry) {
    if (!entry.name.isEmpty() && std::ranges::find(entries_, entry.name, &Entry::name) == entries_.end())
        entries_.push_back(std::move(entry));
}

void Legend::addSeries(const Figure& figure) {
    if (const auto* lines = std::get_if<LinePlot>(&figure.plot)) {
        for (const Curve& curve : lines->curves) {
            const auto sample = [series = curve.style, kind = curve.kind](QPainter& painter, const QRectF& box,
                                                                          const ChartStyle& ink) {
                drawCurveSample(painter, box, series, kind, ink);
            };
            if (curve.kind != CurveKind::Individual)
                add({curve.name, curve.kind == CurveKind::Points ? 0.8 : 2.8, sample, true});
        }
    } else if (const auto* stacked = std::get_if<StackedPlot>(&figure.plot)) {
        for (const Layer& layer : stacked->layers) {
            add({layer.name, 1.3,
                 [outcome = layer.outcome](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                     drawOutcome(painter, {QPolygonF(swatchIn(box, ink))}, outcome, ink);
                 }});
        }
    } else if (const auto* zones = std::get_if<ZoneMap>(&figure.plot)) {
        addSigns(*zones);
    } else if (const auto* map = std::get_if<CategoryMap>(&figure.plot)) {
        for (const CategoryMap::Category& category : map->categories) {
            const auto wins = [&](const CategoryMap::Cell& cell) {
                return cell.state == CategoryMap::State::Won && &map->categories.at(cell.winner) == &category;
            };
            add({std::ranges::any_of(map->cells, wins) ? category.name : QString(), 1.3,
                 [series = category.style](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                     painter.fillRect(swatchIn(box, ink), blend(ink.background, categoryColour(series, ink), 0.8));
                     drawCategorySymbol(painter, box.center(), series, ink);
                 }});
        }
    }
}

void Legend::addSigns(const LinePlot& plot) {
    // The shades of a lone family are worth a key: where its curves run close, a label could belong to either.
    const bool oneStyle =
        std::ranges::all_of(plot.curves, [&](const Curve& curve) { return curve.style == plot.curves.front().style; });
    for (const Curve& curve : plot.curves) {
        if (!oneStyle || curve.member.isEmpty())
            continue;
        add({curve.member, 1.4, [plot, curve](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                 painter.setPen(QPen(curveColour(plot, curve, ink), 0.25 * ink.em(), Qt::SolidLine, Qt::FlatCap));
                 painter.drawPolyline(midlineOf(box));
             }});
    }
    if (std::ranges::any_of(plot.curves, [](const Curve& curve) { return !curve.shortfalls.empty(); })) {
        add({shortfallNameOf(plot), 2.8, [](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                 painter.setPen(shortfallPen(ink.muted, ink));
                 painter.drawPolyline(midlineOf(box));
                 for (const double ems : {-0.65, 0.65})
                     drawShortfallCross(painter, box.center() + QPointF(ems * ink.em(), 0), ink.muted, ink);
             }});
    }
    if (std::ranges::any_of(plot.curves, [](const Curve& curve) { return !curve.band.empty(); })) {
        add({bandNameOf(plot), 1.8, [](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                 drawBand(painter, swatchIn(box, ink), ink.muted);
             }});
    }
}

void Legend::addSigns(const ZoneMap& map) {
    for (const ZoneMap::Zone& zone : map.zones)
        add({zone.name, 1.3,
             [outcome = zone.outcome, depth = zone.label.isEmpty() ? zone.depth : 0.6](
                 QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                 painter.fillRect(swatchIn(box, ink), zoneColour(outcome, depth, ink));
             }});
    if (!map.limits.empty())
        add({Text::tr("Limits"), 1.8, [](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                 painter.setPen(limitPen(ink));
                 painter.drawPolyline(midlineOf(box));
             }});
    for (const bool passed : {true, false})
        if (!map.dots.empty())
            add({passed ? Text::tr("Passed in the end") : Text::tr("Failed in the end"), 0.7,
                 [passed](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                     drawStudyDot(painter, box.center(), passed, 0.2 * ink.em(), ink);
                 }});
}

void Legend::addSigns(const CategoryMap& map) {
    const auto holds = [&map](CategoryMap::State state) {
        return std::ranges::find(map.cells, state, &CategoryMap::Cell::state) != map.cells.end();
    };
    if (holds(CategoryMap::State::Nobody)) {
        add({nobodyNameOf(map), 1.3, [](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                 painter.fillRect(swatchIn(box, ink), unwonColour(ink));
                 drawUnwonHatching(painter, {QPolygonF(swatchIn(box, ink))}, ink);
             }});
    }
    if (map.levelBelow > 0) {
        add({Text::tr("About equal: within %1").arg(Text::percent(map.levelBelow)), 1.3,
             [](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                 painter.setPen(axisPen(ink));
                 painter.setBrush(levelColour(ink));
                 painter.drawRect(swatchIn(box, ink));
             }});
    }
    if (!map.margin.title.isEmpty() && map.categories.size() > 1) {
        const MarginScale shades(map);
        const QString deepest =
            map.margin.unit == AxisUnit::Percent ? Text::percent(shades.deepest()) : Text::number(shades.deepest());
        add({Text::tr("%1: deepest at %2 or more").arg(map.margin.title, deepest), 3,
             [shades](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                 constexpr int kSwatches = 5;
                 for (int at = 0; at < kSwatches; ++at)
                     painter.fillRect(
                         swatchIn(box, ink).adjusted(box.width() * at / kSwatches, 0, 0, 0),
                         shades.shade(ink.mode == ColourMode::Greyscale ? categoryColour({}, ink) : ink.muted,
                                      shades.deepest() * at / (kSwatches - 1), ink));
             }});
    }
    if (holds(CategoryMap::State::Pending)) {
        add({Text::tr("Not yet computed"), 1.3, [](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                 painter.fillRect(swatchIn(box, ink), unwonColour(ink));
             }});
    }
}

void Legend::addSigns(const Figure& figure) {
    if (const auto* lines = std::get_if<LinePlot>(&figure.plot)) {
        addSigns(*lines);
        if (figure.beneath)
            addSigns(figure.beneath->plot);
    } else if (const auto* categories = std::get_if<CategoryMap>(&figure.plot)) {
        addSigns(*categories);
    } else if (const auto* map = std::get_if<HeatMap>(&figure.plot); map != nullptr && map->border) {
        add({map->border->name, 1.8, [](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                 drawBorder(painter, {midlineOf(box)}, ink);
             }});
    } else if (const auto* intervals = std::get_if<IntervalPlot>(&figure.plot);
               intervals != nullptr && std::ranges::any_of(intervals->rows, [](const IntervalPlot::Row& row) {
                   return std::isfinite(row.limits.lower) || std::isfinite(row.limits.upper);
               })) {
        add({Text::tr("Acceptance range"), 1.8, [](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                 drawLimits(painter, box, {box.left(), box.right()}, ink);
             }});
    }
    if (std::ranges::any_of(figure.markers, [](const Marker& marker) {
            return marker.kind == MarkerKind::Scenario && marker.label.isEmpty();
        })) {
        add({Text::tr("Current scenario"), 1.2, [](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                 drawMarker(painter, box.center(), {}, ink);
             }});
    }
    if (std::ranges::count(figure.markers, MarkerKind::Fitted, &Marker::kind) > 0) {
        add({Text::tr("In the fit"), 1.2, [](QPainter& painter, const QRectF& box, const ChartStyle& ink) {
                 drawMarker(painter, box.center(), {}, ink);
             }});
    }
}

void Legend::arrange(const ChartStyle& style, double width) {
    const double em = style.em();
    QPointF next;
    for (Entry& entry : entries_) {
        const double indent = (entry.sampleEms + kSampleGap) * em;
        entry.text = TextBlock(entry.name, style.font, width - indent);
        const double needed = indent + entry.text.width();
        if (next.x() > 0 && next.x() + needed > width)
            next = {0, height_ + 0.2 * em};
        entry.box = {next, QSizeF(needed, entry.text.height())};
        next.rx() += needed + 1.4 * em;
        height_ = std::max(height_, entry.box.bottom());
    }
}

void Legend::draw(QPainter& painter, const ChartStyle& style) const {
    for (const Entry& entry : entries_) {
        const QRectF box = entry.box.translated(topLeft_);
        painter.setOpacity(entry.hidden ? 0.3 : 1);
        entry.sample(painter, {box.topLeft(), QSizeF(entry.sampleEms * style.em(), entry.text.lineHeight())}, style);
        entry.text.draw(painter, box.adjusted(box.width() - entry.text.width(), 0, 0, 0), Qt::AlignLeft, style.text);
    }
    painter.setOpacity(1);
}

QString Legend::curveAt(QPointF position) const {
    const auto hit = std::ranges::find_if(
        entries_, [&](const Entry& entry) { return entry.curve && entry.box.contains(position - topLeft_); });
    return hit == entries_.end() ? QString() : hit->name;
}

QRectF Legend::boxOf(const QString& name) const {
    const auto entry = std::ranges::find(entries_, name, &Entry::name);
    return entry == entries_.end() ? QRectF() : entry->box.translated(topLeft_);
}

} // namespace beplan::ui
