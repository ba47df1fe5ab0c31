#include "ui/charts/flowchart_layout.h"

namespace beplan::ui {
namespace {

using FlowNode = FlowchartLayout::Node;
using FlowShape = FlowchartLayout::Shape;

/// A step and what lies beside it, measured but not yet placed.
struct FlowRow {
    FlowNode step;
    std::optional<FlowNode> question;
    std::vector<FlowNode> ends;
    TextBlock sideLabel;
    std::vector<TextBlock> endLabels;
    TextBlock nextLabel;
    std::optional<FlowNode> action; ///< above the question
};

class FlowBuilder {
public:
    FlowBuilder(const ChartStyle& style, double stepWidth)
        : style_(style), em_(style.em()), labelFont_(style.scaledFont(0.92)), stepWidth_(stepWidth),
          questionWidth_(0.7 * stepWidth), endWidth_(std::min(0.75 * stepWidth, 15 * em_)) {}

    FlowchartLayout build(const Flowchart& chart) {
        std::vector<FlowRow> rows;
        rows.reserve(chart.steps.size());
        for (const Flowchart::Step& step : chart.steps)
            rows.push_back(measure(step));
        chooseColumns(rows);
        const FlowRow* previous = nullptr;
        for (FlowRow& row : rows) {
            place(row, previous);
            previous = &row;
        }
        QRectF bounds;
        for (const FlowNode& node : layout_.nodes)
            bounds |= node.box;
        for (const FlowchartLayout::Arrow& arrow : layout_.arrows)
            bounds |= arrow.labelBox;
        layout_.size = {bounds.right(), bounds.bottom()};
        return std::move(layout_);
    }

private:
    [[nodiscard]] FlowNode node(FlowShape shape, const QString& text, double width, bool taken) const {
        TextBlock block(text, style_.font, width - (shape == FlowShape::Action ? 1.4 : 2.4) * em_);
        const QRectF box(0, 0, width, std::max(block.height(), block.lineHeight()) + 0.9 * em_);
        return {shape, std::move(block), box, taken};
    }

    [[nodiscard]] FlowRow measure(const Flowchart::Step& step) const {
        const auto label = [this](const QString& text) { return TextBlock(text, labelFont_, 9 * em_); };
        FlowRow row{node(step.question ? FlowShape::Question : FlowShape::Action, step.text, stepWidth_, step.taken)};
        const bool endsHere = std::ranges::any_of(step.ends, &Flowchart::End::taken);
        if (!step.sideQuestion.isEmpty())
            row.question = node(FlowShape::Question, step.sideQuestion, questionWidth_, endsHere);
        if (!step.sideAction.isEmpty())
            row.action = node(FlowShape::Action, step.sideAction, questionWidth_, step.sideTaken);
        const bool oneArrow = !row.question && step.ends.size() == 1;
        if (!oneArrow)
            row.sideLabel = label(step.sideEdge);
        for (const Flowchart::End& end : step.ends) {
            row.ends.push_back(node(FlowShape::End, end.text, endWidth_, end.taken));
            row.ends.back().outcome = end.outcome;
            row.endLabels.push_back(label(oneArrow && end.edge.isEmpty() ? step.sideEdge : end.edge));
        }
        row.nextLabel = TextBlock(step.nextEdge, labelFont_, 0.5 * stepWidth_);
        return row;
    }

    void chooseColumns(const std::vector<FlowRow>& rows) {
        double side = 0;
        double branch = 0;
        bool questions = false;
        for (const FlowRow& row : rows) {
            side = std::max(side, row.sideLabel.width());
            questions = questions || row.question;
            for (const TextBlock& label : row.endLabels)
                branch = std::max(branch, label.width());
        }
        questionLeft_ = stepWidth_ + side + (questions ? 1.8 : 1) * em_;
        fork_ = questionLeft_ + (questions ? questionWidth_ + 0.8 * em_ : 0);
        endLeft_ = fork_ + branch + 1.6 * em_;
    }

    void place(FlowRow& row, const FlowRow* previous) {
        const double endGap = 0.5 * em_;
        double endsHeight = -endGap;
        for (std::size_t end = 0; end < row.ends.size(); ++end)
            endsHeight += slotHeight(row, end) + endGap;
        const double sideHeight =
            std::max({endsHeight, row.question ? row.question->box.height() : 0, 2 * row.sideLabel.height()});
        // The columns stack apart, so a tall group of ends may reach up beside the arrow that leads to its step.
        const double stepTop = previous != nullptr ? previous->step.box.bottom() +
                                                         std::max(1.5 * em_, previous->nextLabel.height() + 0.7 * em_)
                                                   : 0;
        const double besideStep =
            row.action ? std::max(row.action->box.height(), 2 * row.sideLabel.height()) : sideHeight;
        double y = std::max(stepTop + 0.5 * row.step.box.height(), besideStep > 0 ? sideTop_ + 0.5 * besideStep : 0);

        add(row.step, 0, y);
        if (previous != nullptr) {
            const QLineF down(0.5 * stepWidth_, previous->step.box.bottom(), 0.5 * stepWidth_, row.step.box.top());
            const TextBlock& label = previous->nextLabel;
            addArrow({down.p1(), down.p2()}, label, down.center() + QPointF(0.6 * em_, -0.5 * label.height()),
                     previous->step.taken && row.step.taken);
        }
        const QPointF sideCorner(stepWidth_ + 0.5 * em_, y - row.sideLabel.height() - 1);
        double from = stepWidth_;
        if (row.action) {
            add(*row.action, questionLeft_, y);
            addArrow({{from, y}, {questionLeft_, y}}, row.sideLabel, sideCorner, row.action->taken);
            FlowNode& question = row.question.value();
            const QPointF foot(row.action->box.center().x(), row.action->box.bottom());
            y = foot.y() + 1.5 * em_ + 0.5 * question.box.height();
            add(question, questionLeft_, y);
            addArrow({foot, {foot.x(), question.box.top()}}, {}, foot, question.taken);
            from = question.box.right();
        } else if (row.question) {
            add(*row.question, questionLeft_, y);
            addArrow({{from, y}, {questionLeft_, y}}, row.sideLabel, sideCorner, row.question->taken);
            from = row.question->box.right();
        } else {
            addArrow({}, row.sideLabel, sideCorner, std::ranges::any_of(row.ends, &FlowNode::taken));
        }
        if (sideHeight > 0)
            sideTop_ = y + 0.5 * sideHeight + 0.9 * em_;
        double top = y - 0.5 * endsHeight;
        for (std::size_t end = 0; end < row.ends.size(); ++end) {
            const double endY = top + 0.5 * slotHeight(row, end);
            top += slotHeight(row, end) + endGap;
            add(row.ends[end], endLeft_, endY);
            const TextBlock& label = row.endLabels[end];
            const double labelLeft = (row.ends.size() == 1 ? from : fork_) + 0.5 * em_;
            addArrow({{from, y}, {fork_, y}, {fork_, endY}, {endLeft_, endY}}, label,
                     {labelLeft, endY - label.height() - 1}, row.ends[end].taken);
        }
    }

    static double slotHeight(const FlowRow& row, std::size_t end) {
        return std::max(row.ends[end].box.height(), 2 * row.endLabels[end].height());
    }

    void add(FlowNode& placed, double left, double middle) {
        placed.box.moveTopLeft({left, middle - 0.5 * placed.box.height()});
        layout_.nodes.push_back(placed);
    }

    void addArrow(const QList<QPointF>& route, const TextBlock& label, QPointF labelCorner, bool taken) {
        layout_.arrows.push_back({QPolygonF(route), label, QRectF(labelCorner, label.size()), taken});
    }

    const ChartStyle& style_;
    double em_;
    QFont labelFont_;
    double stepWidth_;
    double questionWidth_;
    double endWidth_;
    double questionLeft_ = 0;
    double fork_ = 0;
    double endLeft_ = 0;
    double sideTop_ = 0;
    FlowchartLayout layout_;
};

} // namespace

FlowchartLayout FlowchartLayout::of(const Flowchart& chart, const ChartStyle& style, double stepWidth) {
    return FlowBuilder(style, stepWidth).build(chart);
}

} // namespace beplan::ui
