#pragma once

#include "ui/charts/plain_text.h"
#include "ui/charts/theme.h"

#include <QPolygonF>

namespace beplan::ui {

/// A decision scheme in up to three columns: the steps, the further questions and the ends.
struct FlowchartLayout {
    enum class Shape { Action, Question, End };
    struct Node {
        Shape shape = Shape::Action;
        TextBlock text;
        QRectF box;
        bool taken = false;
        Outcome outcome = Outcome::PassedStage1; ///< of an End
    };
    struct Arrow {
        QPolygonF route;
        TextBlock label;
        QRectF labelBox;
        bool taken = false;
    };

    std::vector<Node> nodes;
    std::vector<Arrow> arrows;
    QSizeF size;

    /// With boxes `stepWidth` wide in the first column and in proportion in the others.
    static FlowchartLayout of(const Flowchart& chart, const ChartStyle& style, double stepWidth);
};

} // namespace beplan::ui
