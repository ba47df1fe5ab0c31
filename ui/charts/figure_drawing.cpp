#include "ui/charts/figure_drawing.h"

#include <QPainter>

namespace beplan::ui {
namespace {

bool hasBars(const Figure& figure) {
    const auto* stacked = std::get_if<StackedPlot>(&figure.plot);
    return stacked != nullptr && stacked->barWidth;
}

void drawApart(QPainter& painter, const Drawing& drawing) {
    if (!drawing)
        return;
    painter.save();
    drawing(painter);
    painter.restore();
}

void dropCurves(LinePlot& plot, std::vector<Marker>& markers, const QStringList& names) {
    const auto shows = [&plot](SeriesStyle style) {
        return std::ranges::find(plot.curves, style, &Curve::style) != plot.curves.end();
    };
    std::vector<SeriesStyle> affected;
    std::erase_if(plot.curves, [&](const Curve& curve) {
        const bool hidden = names.contains(curve.name);
        if (hidden)
            affected.push_back(curve.style);
        return hidden;
    });
    for (const SeriesStyle style : affected) {
        if (!shows(style))
            std::erase_if(markers, [style](const Marker& marker) { return marker.style == style; });
    }
}

} // namespace

PlotDrawing::PlotDrawing(Figure figure, const ChartStyle& style, const PlotRoom& room) : figure_(std::move(figure)) {
    layOut(style, room);
    if (!hasBars(figure_) || figure_.y.range)
        return;
    // Labels that find no place beside the bars get room above them.
    const Interval bars = frame_.y().range;
    const double height = frame_.area().height();
    const double line = 1.5 * style.em();
    for (int lines = 1; annotations_.isCrowded() && lines * line < 0.6 * height; ++lines) {
        figure_.y.range = {bars.lower, bars.lower + bars.width() * height / (height - lines * line)};
        layOut(style, room);
    }
}

void PlotDrawing::layOut(const ChartStyle& style, const PlotRoom& room) {
    frame_ = PlotFrame(figure_, style, room);
    LabelPlacer placer(frame_.area());
    marks_ = std::visit([&](const auto& plot) { return marksOf(plot, frame_, style, placer); }, figure_.plot);
    annotations_ = Annotations(figure_, frame_, style, placer);
    lettering_ = marks_.lettering ? marks_.lettering(placer) : Drawing();
}

void PlotDrawing::drawUnderCurves(QPainter& painter, const ChartStyle& style) const {
    // A guide lies over cells and areas, which would hide it, but under bars and intervals, which it would hide.
    const bool under = hasBars(figure_) || std::holds_alternative<IntervalPlot>(figure_.plot);
    if (under)
        annotations_.drawGuides(painter, style);
    drawApart(painter, marks_.ground);
    if (!under)
        annotations_.drawGuides(painter, style);
}

void PlotDrawing::drawOverCurves(QPainter& painter, const ChartStyle& style) const {
    drawApart(painter, lettering_);
    frame_.drawLabels(painter, figure_, style);
    annotations_.draw(painter, style);
}

FigureDrawing::FigureDrawing(const Figure& figure, const ChartStyle& style, QSizeF size, const QStringList& hidden)
    : style_(style) {
    const double em = style.em();
    const bool full = style.detail == ChartDetail::Full;
    const double margin = full ? em : style.detail == ChartDetail::Compact ? 0.5 * em : 0;
    content_ = QRectF(QPointF(), size).adjusted(margin, 0.8 * margin, -margin, -0.7 * margin);
    if (style.detail != ChartDetail::Tiny)
        title_ = TextBlock(figure.title, style.scaledFont(full ? 1.17 : 1.05, QFont::Bold), content_.width());
    if (full)
        legend_ = Legend({&figure, 1}, style, content_.width(), hidden);
    const double legendTop = content_.top() + title_.height() + (title_.height() > 0 ? 0.5 * em : 0);
    legend_.moveTo({content_.left(), legendTop});
    PlotRoom room{content_};
    room.box.setTop(legendTop + legend_.height() + (legend_.height() > 0 ? 1.1 : 0.4) * margin);

    Figure upper = withoutCurves(figure, hidden);
    // Hiding a curve leaves the x axis as it is, and both panels share it.
    upper.x.range = rangesOf(figure).x;
    if (!upper.beneath || !std::holds_alternative<LinePlot>(upper.plot)) {
        plots_.emplace_back(std::move(upper), style, room);
        return;
    }
    Figure lower = lowerFigureOf(upper);
    PlotRoom lowerRoom = room;
    room.xLabels = false;
    room.box.setHeight(0.62 * (room.box.height() - 4.8 * em));
    lowerRoom.box.setTop(room.box.bottom() + 1.4 * em);
    const QRectF first = PlotFrame(upper, style, room).area();
    const QRectF second = PlotFrame(lower, style, lowerRoom).area();
    room.columns = lowerRoom.columns = {std::max(first.left(), second.left()), std::min(first.right(), second.right())};
    plots_.emplace_back(std::move(upper), style, room);
    plots_.emplace_back(std::move(lower), style, lowerRoom);
}

void FigureDrawing::draw(QPainter& painter) const {
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    for (const PlotDrawing& plot : plots_)
        plot.frame().drawGrid(painter, style_);
    drawUnderCurves(painter);
    for (const PlotDrawing& plot : plots_) {
        plot.frame().drawAxes(painter, style_);
        for (const Stroke& stroke : plot.strokes()) {
            painter.setPen(stroke.pen);
            painter.drawPolyline(stroke.line);
        }
    }
    drawOverCurves(painter);
    painter.restore();
}

void FigureDrawing::drawUnderCurves(QPainter& painter) const {
    for (const PlotDrawing& plot : plots_)
        plot.drawUnderCurves(painter, style_);
}

void FigureDrawing::drawOverCurves(QPainter& painter) const {
    title_.draw(painter, content_, Qt::AlignLeft, style_.text);
    legend_.draw(painter, style_);
    for (const PlotDrawing& plot : plots_)
        plot.drawOverCurves(painter, style_);
}

Figure withoutCurves(Figure figure, const QStringList& names) {
    if (auto* plot = std::get_if<LinePlot>(&figure.plot))
        dropCurves(*plot, figure.markers, names);
    if (figure.beneath)
        dropCurves(figure.beneath->plot, figure.beneath->markers, names);
    return figure;
}

} // namespace beplan::ui
