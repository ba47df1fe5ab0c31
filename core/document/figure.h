#pragma once
// What a chart shows, apart from how it is drawn. All text is plain text, and may be the user's.

#include "core/document/table.h"
#include "core/numerics/interval.h"

#include <QPointF>

#include <variant>

namespace beplan {

enum class AxisUnit {
    Number,
    Count,  ///< whole numbers only
    Percent ///< the values are fractions, shown as percentages
};

struct Axis {
    QString title; ///< without the unit: a Percent axis adds "(%)"
    AxisUnit unit = AxisUnit::Number;
    std::optional<Interval> range; ///< by default a round range around the data
};

/// A colour, dash pattern and marker shape that a design keeps in every chart. Any index ≥ 0 is valid.
struct SeriesStyle {
    int index = 0;
    bool operator==(const SeriesStyle&) const = default;
};

enum class CurveKind {
    Main,
    Secondary ///< thin and dashed, in its style's colour: stage-1 power, a percentile
};

struct PointLabel {
    QPointF at;
    QString text;
};

/// Points with a NaN ordinate are gaps.
struct Curve {
    QString name;
    SeriesStyle style;
    CurveKind kind = CurveKind::Main;
    std::vector<QPointF> points;
    std::vector<PointLabel> labels; ///< small markers with text along the curve, such as the median N
};

/// A labelled straight line across the plot: a target, a limit, a mean, the current scenario.
struct Guide {
    Qt::Orientation orientation = Qt::Horizontal;
    double position = 0;
    QString label;
    std::optional<SeriesStyle> style; ///< neutral if none
};

enum class MarkerKind { Scenario, Extreme };

struct Marker {
    QPointF at;
    MarkerKind kind = MarkerKind::Scenario;
    QString label; ///< may be empty
    std::optional<SeriesStyle> style;
};

struct LinePlot {
    std::vector<Curve> curves;
};

/// How a study ends. Each has one colour, and one hatching for greyscale, everywhere.
enum class Outcome { PassedStage1, FailedStage1, Stopped, PassedStage2, FailedStage2 };

struct Layer {
    QString name;
    Outcome outcome = Outcome::PassedStage1;
    std::vector<double> values; ///< one for each position
};

/// Layers stacked from zero at ascending positions on a numeric axis, so that gaps between positions show.
struct StackedPlot {
    std::vector<double> positions;
    std::vector<Layer> layers;
    std::optional<double> barWidth; ///< bars of this width in axis units; without it, areas
};

struct HeatMap {
    std::vector<double> xs; ///< cell centres, ascending
    std::vector<double> ys;
    std::vector<double> values; ///< values[row * xs.size() + column]; NaN where there is none (yet)
    Axis scale;                 ///< title, unit and range of the colour bar
    int decimals = 4;           ///< of a value as shown
    /// With a centre the colours diverge from it; without, they are sequential.
    std::optional<double> centre;
    /// Values up to this far above the centre get the centre's colour: the engine's error is not inflation.
    double noise = 0;

    /// The contour on which `field` (laid out as `values`) crosses `level`.
    struct Border {
        QString name;
        std::vector<double> field;
        double level = 0;
    };
    std::optional<Border> border;
};

/// A decision scheme: a chain of steps from top to bottom, each of which may end the study to its side.
struct Flowchart {
    struct End {
        QString edge; ///< "yes", with the probability of this branch
        QString text;
        Outcome outcome = Outcome::PassedStage1;
        bool taken = false;
    };
    struct Step {
        QString text;
        bool question = true;
        /// Beside the step: one or two ends, reached directly or through a further question.
        QString sideEdge;
        QString sideQuestion;
        std::vector<End> ends;
        QString nextEdge;   ///< on the arrow down to the next step
        bool taken = false; ///< lies on the path of an evaluated study
    };
    std::vector<Step> steps;
};

/// Confidence intervals against their acceptance limits, one row each, along the x axis.
struct IntervalPlot {
    struct Row {
        QString name;
        double estimate = 1;
        Interval interval;
        Interval limits;
    };
    std::vector<Row> rows;
};

struct Figure {
    QString id; ///< lower-case letters, digits and hyphens; the stem of an exported file's name
    QString title;
    QString caption; ///< states the assumptions and the engine
    Axis x;
    Axis y;
    std::variant<LinePlot, StackedPlot, HeatMap, Flowchart, IntervalPlot> plot;
    std::vector<Guide> guides;
    std::vector<Marker> markers;
};

/// The numbers behind a figure.
Table tableOf(const Figure& figure);

} // namespace beplan
