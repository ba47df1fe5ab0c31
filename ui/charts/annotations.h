#pragma once

#include "ui/charts/plot_drawings.h"

namespace beplan::ui {

/// What lies over a plot's data: guides, markers, the symbols on curves, and the labels of all these and of curves.
class Annotations {
public:
    struct Label {
        TextBlock text;
        QRectF box;
        QColor colour;
        std::optional<QLineF> leader; ///< to what it names, where that could be in doubt
    };

    Annotations() = default;
    /// `placer` knows where the data are. A label along a curve, or any label of a compact chart, that finds no free
    /// place is left out.
    Annotations(const Figure& figure, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer);

    [[nodiscard]] const std::vector<Label>& labels() const { return labels_; }
    /// Whether a label that must be there found no free place.
    [[nodiscard]] bool isCrowded() const { return crowded_; }
    void drawGuides(QPainter& painter, const ChartStyle& style) const;
    /// All but the lines of the guides.
    void draw(QPainter& painter, const ChartStyle& style) const;

private:
    struct Rule {
        QLineF line;
        Guide guide;
    };
    struct Symbol {
        QPointF at;
        SeriesStyle series;
        CurveKind kind;
        QString label;
    };
    void addSymbols(const LinePlot& plot, const Axis& x, const PlotFrame& frame, double em);
    void addLabels(const Figure& figure, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer);

    std::vector<Rule> rules_;
    std::vector<Symbol> symbols_;
    std::vector<Marker> markers_; ///< in scene coordinates
    std::vector<Label> labels_;
    bool crowded_ = false;
};

} // namespace beplan::ui
