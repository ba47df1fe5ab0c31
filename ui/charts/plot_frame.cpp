#include "ui/charts/plot_frame.h"

#include "core/document/text.h"
#include "ui/charts/colour_scale.h"
#include "ui/charts/readout.h"
#include "ui/charts/symbols.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QtMath>

#include <cmath>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

// In em.
constexpr double kTickGap = 0.65;
constexpr double kTitleGap = 0.5;
constexpr double kBarWidth = 1.1;

void drawUpright(QPainter& painter, const TextBlock& text, QPointF centre, const QColor& colour) {
    painter.save();
    painter.translate(centre);
    painter.rotate(-90);
    text.draw(painter, QRectF(), Qt::AlignCenter, colour);
    painter.restore();
}

} // namespace

QPen axisPen(const ChartStyle& style) {
    return {blend(style.muted, style.background, 0.3), std::max(0.8, 0.06 * style.em())};
}

QPen gridPen(const ChartStyle& style) {
    return {style.grid, std::max(0.8, 0.06 * style.em())};
}

PlotFrame::PlotFrame(const Figure& figure, const ChartStyle& style, const PlotRoom& room)
    : content_(room.box), area_(room.box) {
    const double em = style.em();
    if (!std::holds_alternative<Flowchart>(figure.plot)) {
        const PlotRanges ranges = rangesOf(figure);
        const bool tiny = style.detail == ChartDetail::Tiny;
        if (room.xLabels && !tiny)
            xTitle_ = TextBlock(style.detail == ChartDetail::Full ? axisTitle(figure.x) : figure.x.title, style.font,
                                0.75 * content_.width());
        if (room.xLabels)
            area_.setBottom(content_.bottom() - xTitle_.height() -
                            (style.detail == ChartDetail::Full ? 2.1 : 1.7) * em);
        layOutY(figure, ranges.y, style);
        if (room.columns)
            area_ = {room.columns->lower, area_.top(), room.columns->width(), area_.height()};
        layOutX(figure.x, ranges.x, style);
        if (room.columns)
            area_.setRight(room.columns->upper);
        if (!room.xLabels)
            xTicks_.clear();
        const bool plain = tiny || std::holds_alternative<StackedPlot>(figure.plot) || !figure.x.categories.isEmpty();
        xInk_ = plain ? AxisInk::Line : AxisInk::LineAndGrid;
    }
    area_ = QRectF(std::round(area_.left()), std::round(area_.top()), std::max(em, std::round(area_.width())),
                   std::max(em, std::round(area_.height())));
}

std::vector<PlotFrame::Tick> PlotFrame::ticksOf(const AxisScale& scale, const ChartStyle& style) {
    // A small chart has no room for the unit in the title of its axis.
    const bool withSign = style.detail != ChartDetail::Full && scale.unit == AxisUnit::Percent;
    std::vector<Tick> ticks;
    for (const double value : scale.ticks())
        ticks.push_back(
            {value, TextBlock(withSign ? Text::percent(value) : scale.label(value), style.font), style.muted});
    return ticks;
}

double PlotFrame::widest(const std::vector<Tick>& ticks) {
    double width = 0;
    for (const Tick& tick : ticks)
        width = std::max(width, tick.label.width());
    return width;
}

void PlotFrame::layOutY(const Figure& figure, Interval range, const ChartStyle& style) {
    const double em = style.em();
    const bool full = style.detail == ChartDetail::Full;
    y_ = AxisScale::over(range, figure.y.unit, area_.height() / (area_.height() < 14 * em ? 1.7 * em : 2.5 * em));
    area_.adjust(0.7 * em, 0, -0.7 * em, 0);
    if (style.detail == ChartDetail::Tiny)
        return;
    if (const auto* intervals = std::get_if<IntervalPlot>(&figure.plot)) {
        layOutRows(*intervals, figure.x.unit, style);
    } else {
        yInk_ = AxisInk::LineAndGrid;
        yTicks_ = ticksOf(y_, style);
        if (full)
            yTitle_ = TextBlock(axisTitle(figure.y), style.slantedFont(1), std::max(area_.height() + em, 8 * em));
    }
    area_.setLeft(content_.left() + yTitle_.height() + widest(yTicks_) + (kTickGap + (full ? kTitleGap : 0)) * em);
    if (const auto* map = std::get_if<HeatMap>(&figure.plot))
        area_.setRight(content_.right() - layOutColourBar(*map, style));
}

void PlotFrame::layOutRows(const IntervalPlot& plot, AxisUnit unit, const ChartStyle& style) {
    const double em = style.em();
    const bool twoLines = area_.height() / y_.range.upper > 2.8 * em;
    double position = y_.range.upper + 0.5;
    for (const IntervalPlot::Row& row : plot.rows) {
        const QString text = row.name + (twoLines ? u"\n"_s : u"   "_s) + intervalText(row, unit);
        TextBlock label(text, style.font, 0.45 * content_.width());
        if (!twoLines && label.lineCount() > 1)
            label = TextBlock(row.name, style.font, 0.45 * content_.width());
        yTicks_.push_back({--position, std::move(label), style.text});
        verdicts_.push_back({position,
                             TextBlock(row.verdict, style.scaledFont(1, QFont::Bold), 0.22 * content_.width()),
                             verdictColour(row, style)});
    }
    if (widest(verdicts_) > 0)
        area_.setRight(content_.right() - widest(verdicts_) - kTickGap * em);
}

void PlotFrame::layOutX(const Axis& axis, Interval range, const ChartStyle& style) {
    const double em = style.em();
    if (!axis.categories.isEmpty()) {
        x_ = {range, 1, AxisUnit::Count};
        // A few names may wrap. Of many, such as subjects, as many are written as fit in one line.
        constexpr double kMostWrapped = 12;
        const double slot = area_.width() / range.width();
        qsizetype step = 1;
        for (const QString& name : axis.categories)
            if (range.width() > kMostWrapped)
                step = std::max<qsizetype>(
                    step, qCeil((QFontMetricsF(style.font).horizontalAdvance(name) + 0.6 * em) / std::max(slot, 0.01)));
        for (qsizetype at = 0; at < axis.categories.size(); at += step) {
            if (const auto position = static_cast<double>(at); range.contains(position))
                xTicks_.push_back({position,
                                   TextBlock(axis.categories[at], style.font, slot * static_cast<double>(step)),
                                   style.text});
        }
        double tallest = 0;
        for (const Tick& tick : xTicks_)
            tallest = std::max(tallest, tick.label.height() - tick.label.lineHeight());
        area_.setBottom(area_.bottom() - tallest);
        return;
    }
    const double pitch = (style.detail == ChartDetail::Full ? 3.6 : 2.6) * em;
    x_ = AxisScale::over(range, axis.unit, area_.width() / pitch);
    const double labelWidth = widest(ticksOf(x_, style));
    x_ = AxisScale::over(range, axis.unit, area_.width() / std::max(pitch, labelWidth + 0.33 * pitch));
    xTicks_ = ticksOf(x_, style);
    const double margin = style.detail == ChartDetail::Full ? em : 0;
    area_.setRight(std::min(area_.right(), content_.right() + 0.5 * (margin - labelWidth)));
}

double PlotFrame::layOutColourBar(const HeatMap& map, const ChartStyle& style) {
    const double em = style.em();
    bar_ = AxisScale::over(ColourScale(map, style).range(), map.scale.unit, area_.height() / (2.8 * em));
    barTicks_ = ticksOf(bar_, style);
    if (map.centre && bar_.range.contains(*map.centre)) {
        const double centre = *map.centre;
        std::erase_if(barTicks_, [&](const Tick& tick) {
            return std::abs(bar_.share(tick.value) - bar_.share(centre)) * area_.height() < 1.3 * em;
        });
        const bool round = std::abs(std::remainder(centre / bar_.step, 1.0)) < 1e-6;
        const double shown = map.scale.unit == AxisUnit::Percent ? 100 * centre : centre;
        barTicks_.push_back(
            {centre, TextBlock(round ? bar_.label(centre) : Text::number(shown), style.scaledFont(1, QFont::Bold)),
             style.text});
    }
    barTitle_ = TextBlock(axisTitle(map.scale), style.slantedFont(1), std::max(area_.height() + em, 8 * em));
    return (1.2 + kBarWidth + kTickGap + kTitleGap) * em + widest(barTicks_) + barTitle_.height();
}

QPointF PlotFrame::toValue(QPointF position) const {
    return {x_.range.lower + (position.x() - area_.left()) / area_.width() * x_.range.width(),
            y_.range.lower + (area_.bottom() - position.y()) / area_.height() * y_.range.width()};
}

QPointF PlotFrame::clamped(QPointF position) const {
    return {std::clamp(position.x(), area_.left(), area_.right()),
            std::clamp(position.y(), area_.top(), area_.bottom())};
}

bool PlotFrame::shows(QPointF position) const {
    return (position - clamped(position)).manhattanLength() < 0.01;
}

void PlotFrame::drawGrid(QPainter& painter, const ChartStyle& style) const {
    painter.setPen(gridPen(style));
    for (const double x : xInk_ == AxisInk::LineAndGrid ? x_.ticks() : std::vector<double>())
        painter.drawLine(QLineF(toX(x), area_.top(), toX(x), area_.bottom()));
    for (const double y : yInk_ == AxisInk::LineAndGrid ? y_.ticks() : std::vector<double>())
        painter.drawLine(QLineF(area_.left(), toY(y), area_.right(), toY(y)));
}

void PlotFrame::drawAxes(QPainter& painter, const ChartStyle& style) const {
    const double length = 0.3 * style.em();
    painter.setPen(axisPen(style));
    if (xInk_ != AxisInk::None) {
        painter.drawLine(area_.bottomLeft(), area_.bottomRight());
        for (const double x : x_.ticks())
            painter.drawLine(QLineF(toX(x), area_.bottom(), toX(x), area_.bottom() + length));
    }
    if (yInk_ != AxisInk::None) {
        painter.drawLine(area_.topLeft(), area_.bottomLeft());
        for (const double y : y_.ticks())
            painter.drawLine(QLineF(area_.left() - length, toY(y), area_.left(), toY(y)));
    }
}

void PlotFrame::drawLabels(QPainter& painter, const Figure& figure, const ChartStyle& style) const {
    const double em = style.em();
    const double drop = (style.detail == ChartDetail::Full ? 0.5 : 0.35) * em;
    for (const Tick& tick : xTicks_)
        tick.label.draw(painter, {toX(tick.value), area_.bottom() + drop, 0, 0}, Qt::AlignHCenter, tick.colour);
    for (const Tick& tick : yTicks_)
        tick.label.draw(painter, {area_.left() - kTickGap * em, toY(tick.value), 0, 0},
                        Qt::AlignRight | Qt::AlignVCenter, tick.colour);
    for (const Tick& tick : verdicts_)
        tick.label.draw(painter, {area_.right() + kTickGap * em, toY(tick.value), 0, 0}, Qt::AlignVCenter, tick.colour);
    const double titleCentre = std::min(area_.center().x(), content_.right() - 0.5 * xTitle_.width());
    xTitle_.draw(painter, {titleCentre, content_.bottom(), 0, 0}, Qt::AlignHCenter | Qt::AlignBottom, style.text);
    drawUpright(painter, yTitle_, {content_.left() + 0.5 * yTitle_.height(), area_.center().y()}, style.text);
    if (const auto* map = std::get_if<HeatMap>(&figure.plot); map != nullptr && !barTicks_.empty())
        drawColourBar(painter, *map, style);
}

void PlotFrame::drawColourBar(QPainter& painter, const HeatMap& map, const ChartStyle& style) const {
    const double em = style.em();
    const QRectF bar(std::round(area_.right() + 1.2 * em), area_.top(), std::round(kBarWidth * em), area_.height());
    const ColourScale colours(map, style);
    painter.fillRect(bar, colours.colour(bar_.range.lower));
    for (std::size_t step = 0; step < colours.steps().size(); ++step) {
        // Each shade reaches to the top and the next covers it, which leaves no seams.
        if (const double share = bar_.share(colours.steps()[step]); share >= 0 && share < 1)
            painter.fillRect(bar.adjusted(0, 0, 0, -share * bar.height()), colours.colourAbove(step));
    }
    for (const Tick& tick : barTicks_) {
        const double y = bar.bottom() - bar_.share(tick.value) * bar.height();
        painter.setPen(QPen(style.muted, 0.8));
        painter.drawLine(QLineF(tick.value == map.centre ? bar.left() : bar.right(), y, bar.right() + 0.3 * em, y));
        tick.label.draw(painter, {bar.right() + kTickGap * em, y, 0, 0}, Qt::AlignVCenter, tick.colour);
    }
    drawUpright(painter, barTitle_, {content_.right() - 0.5 * barTitle_.height(), bar.center().y()}, style.text);
}

} // namespace beplan::ui
