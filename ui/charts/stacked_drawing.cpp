#include "ui/charts/geometry.h"
#include "ui/charts/plot_drawings.h"
#include "ui/charts/symbols.h"

#include <cmath>

namespace beplan::ui {
namespace {

/// The layers at one position, in scene coordinates: levels[0] is the base, levels[k + 1] the top of layer k.
struct Stack {
    double x = 0;
    std::vector<double> levels;
};

using LayerShapes = std::vector<std::vector<QPolygonF>>;

std::vector<Stack> stacksOf(const StackedPlot& plot, const PlotFrame& frame) {
    std::vector<Stack> stacks;
    for (std::size_t at = 0; at < plot.positions.size(); ++at) {
        if (!std::isfinite(plot.positions[at]))
            continue;
        Stack& stack = stacks.emplace_back(Stack{frame.toX(plot.positions[at]), {frame.toY(0)}});
        double total = 0;
        for (const Layer& layer : plot.layers) {
            if (at < layer.values.size() && std::isfinite(layer.values[at]))
                total += std::max(0.0, layer.values[at]);
            stack.levels.push_back(frame.toY(total));
        }
    }
    return stacks;
}

LayerShapes barShapes(const std::vector<Stack>& stacks, double width, std::size_t layers, const PlotFrame& frame,
                      LabelPlacer& placer) {
    // Where bars are too narrow to see, the tallest stands for its neighbours, so that no spike is lost.
    constexpr double kNarrowest = 2;
    std::vector<const Stack*> shown;
    for (const Stack& stack : stacks) {
        if (shown.empty() || std::floor(stack.x / kNarrowest) != std::floor(shown.back()->x / kNarrowest))
            shown.push_back(&stack);
        else if (stack.levels.back() < shown.back()->levels.back())
            shown.back() = &stack;
    }
    LayerShapes shapes(layers);
    for (const Stack* stack : shown) {
        const bool narrow = !(width > kNarrowest);
        const double left = narrow ? kNarrowest * std::floor(stack->x / kNarrowest) : stack->x - 0.5 * width;
        const double right = left + (narrow ? kNarrowest : width);
        const double gap = width > 4 ? std::min(1.0, 0.08 * width) : 0;
        for (std::size_t layer = 0; layer < layers; ++layer) {
            const QRectF bar(frame.clamped({left + gap, stack->levels[layer + 1]}),
                             frame.clamped({right - gap, stack->levels[layer]}));
            if (bar.width() > 0 && bar.height() > 0.02)
                shapes[layer].emplace_back(bar);
        }
        placer.reserve({frame.clamped({left, stack->levels.back()}), frame.clamped({right, stack->levels.front()})});
    }
    return shapes;
}

/// The line through one level of the stacks, pressed into the plot area.
QPolygonF levelLine(const std::vector<Stack>& stacks, std::size_t level, const PlotFrame& frame) {
    QPolygonF line;
    for (const Stack& stack : stacks)
        line << QPointF(stack.x, stack.levels[level]);
    return pressedInto(line, frame.area());
}

LayerShapes areaShapes(const std::vector<Stack>& stacks, std::size_t layers, const PlotFrame& frame) {
    LayerShapes shapes(layers);
    for (std::size_t layer = 0; layer < layers; ++layer) {
        QPolygonF outline = levelLine(stacks, layer, frame);
        std::reverse(outline.begin(), outline.end());
        shapes[layer].emplace_back(outline << levelLine(stacks, layer + 1, frame));
    }
    return shapes;
}

} // namespace

PlotMarks marksOf(const StackedPlot& plot, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer) {
    const std::vector<Stack> stacks = stacksOf(plot, frame);
    LayerShapes shapes =
        plot.barWidth ? barShapes(stacks, frame.toX(*plot.barWidth) - frame.toX(0), plot.layers.size(), frame, placer)
                      : areaShapes(stacks, plot.layers.size(), frame);
    std::vector<Outcome> outcomes;
    outcomes.reserve(plot.layers.size());
    for (const Layer& layer : plot.layers)
        outcomes.push_back(layer.outcome);
    return {[shapes = std::move(shapes), outcomes, style](QPainter& painter) {
        for (std::size_t layer = 0; layer < shapes.size(); ++layer)
            drawOutcome(painter, shapes[layer], outcomes[layer], style);
    }};
}

} // namespace beplan::ui
