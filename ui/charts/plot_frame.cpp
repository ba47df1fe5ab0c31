#include "ui/charts/plot_frame.h"

#include "core/document/text.h"
#include "ui/charts/colour_scale.h"
#include "ui/charts/readout.h"

#include <QPainter>

#include <cmath>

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

PlotFrame::PlotFrame(const Figure& figure, const ChartStyle& style, QSizeF size) {
    const double em = style.em();
    content_ = QRectF(QPointF(), size).adjusted(em, 0.8 * em, -em, -0.7 * em);
    title_ = TextBlock(figure.title, style.scaledFont(1.17, QFont::Bold), content_.width());
    legend_ = Legend(figure, style, content_.width());
    legendTop_ = content_.top() + title_.height() + (title_.height() > 0 ? kTitleGap * em : 0);
    area_ = content_;
    area_.setTop(legendTop_ + legend_.height() + (legend_.height() > 0 ? 1.1 : 0.4) * em);
    if (!std::holds_alternative<Flowchart>(figure.plot))
        layOutAxes(figure, style);
    area_ = QRectF(std::round(area_.left()), std::round(area_.top()), std::max(em, std::round(area_.width())),
                   std::max(em, std::round(area_.height())));
}

std::vector<PlotFrame::Tick> PlotFrame::ticksOf(const AxisScale& scale, const QFont& font) {
    std::vector<Tick> ticks;
    for (const double value : scale.ticks())
        ticks.push_back({value, TextBlock(scale.label(value), font)});
    return ticks;
}

double PlotFrame::widest(const std::vector<Tick>& ticks) {
    double width = 0;
    for (const Tick& tick : ticks)
        width = std::max(width, tick.label.width());
    return width;
}

void PlotFrame::layOutAxes(const Figure& figure, const ChartStyle& style) {
    const double em = style.em();
    const PlotRanges ranges = rangesOf(figure);
    xTitle_ = TextBlock(axisTitle(figure.x), style.font, 0.75 * content_.width());
    area_.setBottom(content_.bottom() - xTitle_.height() - 2.1 * em);

    y_ = AxisScale::over(ranges.y, figure.y.unit, area_.height() / (2.8 * em));
    if (const auto* intervals = std::get_if<IntervalPlot>(&figure.plot)) {
        double position = ranges.y.upper + 0.5;
        const bool roomForNumbers = area_.height() / ranges.y.upper > 2.8 * em;
        for (const IntervalPlot::Row& row : intervals->rows) {
            const QString text = roomForNumbers ? row.name + u'\n' + intervalText(row, figure.x.unit) : row.name;
            yTicks_.push_back({--position, TextBlock(text, style.font, 0.45 * content_.width())});
        }
    } else {
        yTicks_ = ticksOf(y_, style.font);
        yTitle_ = TextBlock(axisTitle(figure.y), style.font, std::max(area_.height() + em, 8 * em));
    }
    area_.setLeft(content_.left() + yTitle_.height() + widest(yTicks_) + (kTickGap + kTitleGap) * em);
    const auto* map = std::get_if<HeatMap>(&figure.plot);
    area_.setRight(content_.right() - (map != nullptr ? layOutColourBar(*map, style) : 0.7 * em));

    x_ = AxisScale::over(ranges.x, figure.x.unit, area_.width() / (3.6 * em));
    const double labelWidth = widest(ticksOf(x_, style.font));
    x_ = AxisScale::over(ranges.x, figure.x.unit, area_.width() / std::max(3.6 * em, labelWidth + 1.5 * em));
    xTicks_ = ticksOf(x_, style.font);
    area_.setRight(std::min(area_.right(), content_.right() + 0.5 * (em - labelWidth)));
}

double PlotFrame::layOutColourBar(const HeatMap& map, const ChartStyle& style) {
    const double em = style.em();
    bar_ = AxisScale::over(ColourScale(map, style).range(), map.scale.unit, area_.height() / (2.8 * em));
    barTicks_ = ticksOf(bar_, style.font);
    if (map.centre && bar_.range.contains(*map.centre)) {
        const double centre = *map.centre;
        std::erase_if(barTicks_, [&](const Tick& tick) {
            return std::abs(bar_.share(tick.value) - bar_.share(centre)) * area_.height() < 1.3 * em;
        });
        const bool round = std::abs(std::remainder(centre / bar_.step, 1.0)) < 1e-6;
        const double shown = map.scale.unit == AxisUnit::Percent ? 100 * centre : centre;
        barTicks_.push_back(
            {centre, TextBlock(round ? bar_.label(centre) : Text::number(shown), style.scaledFont(1, QFont::Bold))});
    }
    barTitle_ = TextBlock(axisTitle(map.scale), style.font, std::max(area_.height() + em, 8 * em));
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

void PlotFrame::draw(QPainter& painter, const Figure& figure, const ChartStyle& style) const {
    const double em = style.em();
    title_.draw(painter, content_, Qt::AlignLeft, style.text);
    legend_.draw(painter, {content_.left(), legendTop_}, style);
    for (const Tick& tick : xTicks_)
        tick.label.draw(painter, {toX(tick.value), area_.bottom() + 0.5 * em, 0, 0}, Qt::AlignHCenter, style.muted);
    const QColor rowInk = std::holds_alternative<IntervalPlot>(figure.plot) ? style.text : style.muted;
    for (const Tick& tick : yTicks_)
        tick.label.draw(painter, {area_.left() - kTickGap * em, toY(tick.value), 0, 0},
                        Qt::AlignRight | Qt::AlignVCenter, rowInk);
    const double titleCentre = std::min(area_.center().x(), content_.right() - 0.5 * xTitle_.width());
    xTitle_.draw(painter, {titleCentre, content_.bottom(), 0, 0}, Qt::AlignHCenter | Qt::AlignBottom, style.text);
    drawUpright(painter, yTitle_, {content_.left() + 0.5 * yTitle_.height(), area_.center().y()}, style.text);
    if (const auto* map = std::get_if<HeatMap>(&figure.plot))
        drawColourBar(painter, *map, style);
}

void PlotFrame::drawColourBar(QPainter& painter, const HeatMap& map, const ChartStyle& style) const {
    const double em = style.em();
    const QRectF bar(std::round(area_.right() + 1.2 * em), area_.top(), std::round(kBarWidth * em), area_.height());
    const ColourScale colours(map, style);
    painter.setRenderHint(QPainter::Antialiasing, false);
    QColor previous;
    for (int row = 0; row < bar.height(); ++row) {
        const QColor colour = colours.colour(bar_.range.upper - (row + 0.5) / bar.height() * bar_.range.width());
        // Each shade reaches to the bottom and the next covers it, which leaves no seams in a vector file.
        if (colour != previous)
            painter.fillRect(bar.adjusted(0, row, 0, 0), colour);
        previous = colour;
    }
    for (const Tick& tick : barTicks_) {
        const double y = bar.bottom() - bar_.share(tick.value) * bar.height();
        painter.setPen(QPen(style.muted, 0.8));
        painter.drawLine(QLineF(tick.value == map.centre ? bar.left() : bar.right(), y, bar.right() + 0.3 * em, y));
        tick.label.draw(painter, {bar.right() + kTickGap * em, y, 0, 0}, Qt::AlignVCenter, style.muted);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    drawUpright(painter, barTitle_, {content_.right() - 0.5 * barTitle_.height(), bar.center().y()}, style.text);
}

} // namespace beplan::ui
