#include "ui/charts/flowchart_layout.h"
#include "ui/charts/plot_drawings.h"
#include "ui/charts/symbols.h"

namespace beplan::ui {
namespace {

/// Parts on the taken path stand out and the others recede; without such a path all are alike.
struct FlowInk {
    QPen pen;
    QColor text;
    double tint = 0;

    FlowInk(const ChartStyle& style, bool hasPath, bool taken) {
        const bool recedes = hasPath && !taken;
        const QColor line =
            taken ? style.colour(SeriesStyle{}) : blend(style.muted, style.background, recedes ? 0.55 : 0.2);
        pen = QPen(line, (taken ? 0.19 : 0.085) * style.em(), Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin);
        text = recedes ? style.muted : style.text;
        tint = recedes ? 0.35 : 1;
    }
};

void drawFlowNode(QPainter& painter, const FlowchartLayout::Node& node, const FlowInk& ink, const ChartStyle& style) {
    const double em = style.em();
    const QRectF& box = node.box;
    QRectF textBox = box;
    painter.setPen(ink.pen);
    switch (node.shape) {
    case FlowchartLayout::Shape::Action:
        painter.setBrush(blend(style.background, style.text, 0.06 * ink.tint));
        painter.drawRoundedRect(box, 0.35 * em, 0.35 * em);
        break;
    case FlowchartLayout::Shape::Question: {
        const QRectF core = box.adjusted(em, 0, -em, 0);
        painter.setBrush(style.background);
        painter.drawPolygon(QPolygonF({core.topLeft(), core.topRight(), QPointF(box.right(), box.center().y()),
                                       core.bottomRight(), core.bottomLeft(), QPointF(box.left(), box.center().y())}));
        break;
    }
    case FlowchartLayout::Shape::End:
        textBox.setLeft(box.left() + 0.9 * em);
        painter.fillRect(box, blend(style.background, style.colour(node.outcome), 0.16 * ink.tint));
        drawOutcome(painter, {QPolygonF(QRectF(box.topLeft(), textBox.bottomLeft()))}, node.outcome, style);
        painter.setPen(ink.pen);
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(box);
        break;
    }
    node.text.draw(painter, textBox, Qt::AlignCenter, ink.text);
}

void drawFlowArrow(QPainter& painter, const FlowchartLayout::Arrow& arrow, const FlowInk& ink, double em) {
    arrow.label.draw(painter, arrow.labelBox, Qt::AlignLeft, ink.text);
    if (arrow.route.isEmpty())
        return;
    QPolygonF shaft = arrow.route;
    const QPointF tip = shaft.last();
    const QLineF backwards = QLineF(tip, shaft[shaft.size() - 2]).unitVector();
    const QPointF along = 0.6 * em * QPointF(backwards.dx(), backwards.dy());
    const QPointF across(-0.5 * along.y(), 0.5 * along.x());
    shaft.last() += 0.9 * along;
    painter.setPen(ink.pen);
    painter.setBrush(Qt::NoBrush);
    painter.drawPolyline(shaft);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink.pen.color());
    painter.drawPolygon(QPolygonF({tip, tip + along + across, tip + along - across}));
}

} // namespace

PlotMarks marksOf(const Flowchart& chart, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& /*placer*/) {
    const QRectF& area = frame.area();
    if (chart.steps.empty())
        return {};
    // Hinted letters would be spaced for another size than the one they are scaled to.
    ChartStyle scalable = style;
    scalable.font.setHintingPreference(QFont::PreferNoHinting);
    // Narrow boxes make a tall scheme and wide ones a broad one: keep the shape that allows the largest type.
    constexpr double kLargest = 1.2;
    FlowchartLayout layout;
    double scale = 0;
    for (const double ems : {32, 26, 21, 17, 14}) {
        FlowchartLayout trial = FlowchartLayout::of(chart, scalable, ems * style.em());
        const double fit = std::min({kLargest, area.width() / trial.size.width(), area.height() / trial.size.height()});
        if (fit <= scale)
            break;
        scale = fit;
        layout = std::move(trial);
    }
    const QPointF origin = area.center() - 0.5 * scale * QPointF(layout.size.width(), layout.size.height());
    const bool hasPath = std::ranges::any_of(layout.nodes, &FlowchartLayout::Node::taken);
    std::stable_partition(layout.arrows.begin(), layout.arrows.end(),
                          [](const FlowchartLayout::Arrow& arrow) { return !arrow.taken; });
    return {[layout = std::move(layout), origin, scale, hasPath, style](QPainter& painter) {
        painter.translate(origin);
        painter.scale(scale, scale);
        for (const FlowchartLayout::Arrow& arrow : layout.arrows)
            drawFlowArrow(painter, arrow, FlowInk(style, hasPath, arrow.taken), style.em());
        for (const FlowchartLayout::Node& node : layout.nodes)
            drawFlowNode(painter, node, FlowInk(style, hasPath, node.taken), style);
    }};
}

} // namespace beplan::ui
