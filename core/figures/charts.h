#pragma once
// The charts of a study. Each is one record; the views, the exports and the report follow from it.

#include "core/planning/results.h"
#include "core/study/display.h"

namespace beplan {

/// Receives a map while it fills in, from a worker thread.
using FigureSink = std::function<void(const Figure&)>;

/// What a chart is built from.
struct ChartInput {
    const StudyResult& result;
    Focus focus;
    const Control& control;
    const FigureSink& partial;
    Family family = Family::None; ///< if any, the figure is one member, and its caption leaves out what varies

    [[nodiscard]] const Study& study() const { return result.study; }
    [[nodiscard]] const DesignResult& design() const { return result.designs.at(focus.design); }
    [[nodiscard]] const MetricResult& metric() const { return metricAt(result, focus); }
};

/// What a view needs to know of a chart or a table.
struct Page {
    enum class Designs { All, One };
    /// What else of the focus it depends on.
    enum class Subject {
        Study,
        StudyOrPart, ///< the whole study, or on request one part alone
        Part
    };

    std::string_view id;
    View view = View::Power;
    Message name;
    Designs designs = Designs::All;
    Subject subject = Subject::StudyOrPart;
    std::vector<Field> inputs; ///< the settings of the study that are offered above it
    /// Whether it has something to show of this design; null if of any.
    bool (*suits)(const DesignResult&) = nullptr;

    [[nodiscard]] bool shows(const DesignResult& design) const { return suits == nullptr || suits(design); }
    /// Otherwise it is neither offered nor exported.
    [[nodiscard]] bool showsAnyOf(const StudyResult& result) const {
        return std::ranges::any_of(result.designs, [this](const DesignResult& design) { return shows(design); });
    }
};

struct Chart {
    using Designs = Page::Designs;
    using Subject = Page::Subject;

    std::string_view id; ///< in study files, and the stem of its files' names
    View view = View::Power;
    Message name;
    Designs designs = Designs::All;
    Subject subject = Subject::StudyOrPart;
    bool (*suits)(const DesignResult&) = nullptr;
    bool inReport = false;
    /// Takes the chart's name as its title if it has none. Throws InputError, with the reason, if there is none to
    /// draw.
    std::function<Figure(const ChartInput&)> build;
    /// What a click on this point of it does to the study; empty if nothing.
    std::function<void(Study&, Focus, QPointF)> pick;
    std::vector<Family> families; ///< those that it can draw; only for a chart of curves
    std::vector<Field> inputs;
    /// What it adds to the recommendation, in a sentence; empty if it does not bear on that.
    std::function<QString(const Study&, const Control&)> headline;

    /// What its caption says of the whole study, if it does not vary one metric among the others.
    std::optional<Message> ofWholeStudy;

    enum class Shows {
        EachDesign,
        Rivalry, ///< which needs several designs, and so has no place in a protocol
        Rules    ///< the regulators', whatever the designs
    };
    Shows shows = Shows::EachDesign;

    [[nodiscard]] QString stem() const { return QString::fromUtf8(id.data(), std::ssize(id)); }
    [[nodiscard]] Page page() const { return {id, view, name, designs, subject, inputs, suits}; }
};

/// In the order in which the views list them.
std::span<const Chart> charts();
std::vector<const Chart*> chartsOf(View view);
/// Null for an id that is not known.
const Chart* findChart(const ChartId& id);

/// Why there is nothing to draw.
struct NoFigure {
    QString reason;
};

/// A chart of one design falls back on the first that it suits, if it does not suit the one asked for. None if it suits
/// no design.
std::optional<Focus> resolved(const StudyResult& result, const Chart& chart, Focus focus);

/// A family that the chart cannot draw is ignored.
std::variant<Figure, NoFigure> makeFigure(const StudyResult& result, const Chart& chart, Focus focus = {},
                                          const Control& control = {}, const FigureSink& partial = {},
                                          Family family = Family::None);

/// Whether it is what the chart shows unasked: the whole study, unless the chart is always about one part.
bool isMainFocus(const Chart& chart, Focus focus);

enum class Selection {
    Main, ///< those of the report
    All
};

/// Each chart for the whole study and for each part, without a regulator that would repeat an earlier one's figure.
std::vector<Figure> figuresWhere(const StudyResult& result, const std::function<bool(const Chart&, Focus)>& wanted,
                                 const Control& control = {});
std::vector<Figure> allFigures(const StudyResult& result, Selection selection, const Control& control = {});

} // namespace beplan
