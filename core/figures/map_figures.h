#pragma once
// Heat maps of one design.

#include "core/figures/charts.h"
#include "core/planning/curves.h"
#include "core/planning/optimising.h"

namespace beplan {

struct MapRequest {
    Varied varied;
    QString name;
    MapQuantity quantity = MapQuantity::TypeOneError;
    EngineSettings settings;
    double targetPower = 0.80;
    std::vector<double> sizes; ///< empty: around the plan's
    std::vector<double> cvs;   ///< empty: around the scenario's
};

/// Over n (or n1) and the CV. `partial` receives the map a few times a second as its columns fill in.
Figure mapFigure(const MapRequest& request, const Control& control, const FigureSink& partial = {});
/// That of the design and metric in focus.
Figure designMapFigure(const ChartInput& input, MapQuantity quantity);

/// The type I error of the design in focus over CVwR and σ²wT/σ²wR, with α as it is settled.
Figure varianceRatioMapFigure(const ChartInput& input);

/// The objective over α1 and α2 around an optimal design, with the border of the feasible designs (Xu's Figure 3).
Figure costContourFigure(const CostSurface& surface, const Optimum& optimum, Interval cvs);

} // namespace beplan
