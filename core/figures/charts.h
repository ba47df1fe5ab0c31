#pragma once
// The figures of a study.

#include "core/results/evaluation.h"
#include "core/study/display.h"

namespace beplan {

struct ChartRequest {
    Chart chart = Chart::PowerByCv;
    std::size_t design = 0; ///< for a chart of one design
    std::size_t metric = 0;
    bool operator==(const ChartRequest&) const = default;
};

/// Why there is nothing to draw.
struct NoFigure {
    QString reason;
};

/// Receives a map while it fills in, from a worker thread.
using FigureSink = std::function<void(const Figure&)>;

/// A chart that needs two stages falls back on the first two-stage design if the one asked for has a single stage.
/// None if there is no such design.
std::optional<ChartRequest> resolved(const StudyResult& result, ChartRequest request);
bool showsOneDesign(Chart chart);

std::variant<Figure, NoFigure> makeFigure(const StudyResult& result, ChartRequest request, const Control& control = {},
                                          const FigureSink& partial = {});

/// Its entry in a list of charts.
QString chartName(Chart chart);
std::vector<Chart> chartsOf(View view);

enum class Selection {
    Main, ///< those of the report
    All
};

std::vector<Figure> allFigures(const StudyResult& result, Selection selection, const Control& control = {});

} // namespace beplan
