#pragma once
// What a chart shows, apart from how it is drawn. All text is plain text, and may be the user's.

#include "core/document/table.h"
#include "core/numerics/interval.h"

#include <QPointF>

#include <variant>

namespace beplan {

enum class AxisUnit {
    Number,
    Count,    ///< whole numbers only
    Percent,  ///< the values are fractions, shown as percentages
    Logarithm ///< the values are decimal logarithms of what is shown
};

struct Axis {
    QString title; ///< without the unit: a Percent axis adds "(%)"
    AxisUnit unit = AxisUnit::Number;
    std::optional<Interval> range; ///< by default a round range around the data
    QStringList categories;        ///< if any, they name the positions 0, 1, 2… in place of numbers
    std::optional<Interval> spans; ///< what the default range covers at least, so that a flat curve looks flat
};

/// A colour, dash pattern and marker shape that a design keeps in every chart. Any index ≥ 0 is valid.
struct SeriesStyle {
    int index = 0;
    bool operator==(const SeriesStyle&) const = default;
};

enum class CurveKind {
    Main,
    Secondary,  ///< thin and dashed, in its style's colour: stage-1 power, a percentile
    Individual, ///< one of many, such as a subject: thin, pale, with a dot at each point, and not in the legend
    Points      ///< symbols without a line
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
    std::vector<Interval> band;     ///< the error of a simulated curve: none, or the ordinates around each point
    /// Stretches of the x axis on which the curve is not to be taken at face value: the design lacks its power there.
    std::vector<Interval> shortfalls;
    /// "n1 = 24". Curves of one style that have it are a family: shaded in their order, and labelled at the curve.
    QString member;
    bool stepped = false; ///< each ordinate holds until the next point
};

/// A labelled straight line across the plot: a target, a limit, a mean, the current scenario.
struct Guide {
    Qt::Orientation orientation = Qt::Horizontal;
    double position = 0;
    QString label;
    std::optional<SeriesStyle> style; ///< neutral if none
};

enum class MarkerKind { Scenario, Extreme, Crossing, Fitted };

struct Marker {
    QPointF at;
    MarkerKind kind = MarkerKind::Scenario;
    QString label; ///< may be empty
    std::optional<SeriesStyle> style;
};

struct LinePlot {
    std::vector<Curve> curves;
    QString bandName;      ///< in the legend; by default "Simulation error"
    QString shortfallName; ///< in the legend; by default "Below the target power"
};

/// How a study ends. Each has one colour, and one hatching for greyscale, everywhere.
enum class Outcome {
    PassedStage1,
    FailedStage1,
    Stopped,
    PassedStage2,
    FailedStage2,
    PassedReplicate,
    FailedReplicate
};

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
    /// A level that must not be exceeded: the colours brighten towards it, and turn red above it.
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
    /// Of the labelled contours; by default round ones.
    std::optional<std::vector<double>> levels;
};

/// Which of several series wins in each cell of a grid, and by how much.
struct CategoryMap {
    struct Category {
        QString name;
        SeriesStyle style;
    };
    enum class State { Pending, Nobody, Won };
    struct Cell {
        State state = State::Pending;
        std::size_t winner = 0; ///< among the categories
        double margin = 0;      ///< the winner's lead: the greater, the deeper the shade. Infinite without a rival.
        QString note;           ///< for the readout and the table
        std::optional<std::size_t> runnerUp;
    };
    std::vector<double> xs; ///< cell centres, ascending
    std::vector<double> ys;
    std::vector<Cell> cells; ///< cells[row * xs.size() + column]
    std::vector<Category> categories;
    Axis margin;           ///< title and unit; the upper end of its range gets the deepest shade
    QString nobodyName;    ///< in the legend; by default "None"
    double levelBelow = 0; ///< a smaller margin counts as "about equal"

    /// Pending if the cell is missing, or if its winner is.
    [[nodiscard]] Cell at(std::size_t column, std::size_t row) const;
};

/// A plane divided by what happens to a study there, with simulated studies on it.
struct ZoneMap {
    using Line = std::vector<QPointF>;
    struct Zone {
        QString name; ///< zones of one name share an entry in the legend
        Outcome outcome = Outcome::PassedStage1;
        double depth = 0; ///< of its shade, from 0 to 1
        QString label;    ///< written in it, if there is room
        std::vector<Line> outlines;
    };
    struct Dot {
        QPointF at;
        bool passed = false;
        int subjects = 0;
    };

    std::vector<Zone> zones;
    std::vector<Dot> dots;
    std::vector<Line> limits;

    /// Null outside all of them.
    [[nodiscard]] const Zone* zoneAt(QPointF point) const;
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
        QString nextEdge;       ///< on the arrow down to the next step
        bool taken = false;     ///< lies on the path of an evaluated study
        QString sideAction;     ///< what is done before the further question is asked
        bool sideTaken = false; ///< the path leads to that action
    };
    std::vector<Step> steps;
};

/// Confidence intervals against their acceptance limits, one row each, along the x axis.
struct IntervalPlot {
    struct Row {
        QString name;
        double estimate = 1;
        Interval interval;
        Interval limits;                ///< NaN if there are none
        QString verdict;                ///< written to the right of the plot
        std::optional<Outcome> outcome; ///< colours the interval and the verdict
    };
    std::vector<Row> rows;
};

/// A second plot beneath a figure's own, on the same x axis. The legend is that of the upper plot.
struct Panel {
    Axis y;
    LinePlot plot;
    std::vector<Guide> guides; ///< the figure's vertical guides and crossings run through it too
    std::vector<Marker> markers;
};

struct Figure {
    QString id; ///< lower-case letters, digits and hyphens; the stem of an exported file's name
    QString title;
    QString caption; ///< states the assumptions and the engine
    Axis x;
    Axis y;
    std::variant<LinePlot, StackedPlot, HeatMap, Flowchart, IntervalPlot, CategoryMap, ZoneMap> plot;
    std::vector<Guide> guides;
    std::vector<Marker> markers;
    std::optional<Panel> beneath; ///< only under a LinePlot
};

/// The names of a plot's error bands and shortfalls, and of the cells that nobody wins.
QString bandNameOf(const LinePlot& plot);
QString shortfallNameOf(const LinePlot& plot);
QString nobodyNameOf(const CategoryMap& map);
/// "Potvin B, n1 = 24"
QString fullNameOf(const Curve& curve);
bool fallsShortAt(const Curve& curve, double x);

/// The panel beneath as a figure of its own. The figure must have one.
Figure lowerFigureOf(const Figure& figure);

/// The numbers behind a figure.
Table tableOf(const Figure& figure);

} // namespace beplan
