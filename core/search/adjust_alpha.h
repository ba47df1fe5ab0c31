#pragma once

#include "core/search/sample_size.h"
#include "core/search/worst_case.h"

namespace beplan {

enum class Adjusting { AllStages, Alpha2Only };

struct Adjustment {
    double alpha = 0;
    double alphaError = 0; ///< a bound, or for a simulated design a standard error
    Plan plan;             ///< with that α
    WorstCase before;      ///< of the plan as it was given
    WorstCase after;       ///< where the level was held
    WorstCase anyCv;       ///< of the adjusted plan, at the region's sizes and any CV
};

/// The plan with `alpha` in all its stages, or in the second only.
Plan withAlpha(Plan plan, double alpha, Adjusting what = Adjusting::AllStages);

/// The largest α, up to the nominal level, whose maximum type I error over the region, or at its sizes and any
/// CV, is at most that level.
/// An excess within the engine's error, such as a type 2 design's plateau at low CV, is not inflation. A simulated
/// design uses the same random numbers for every α.
std::variant<Adjustment, NotReachable> adjustAlpha(const Plan& plan, const Region& region, const Scenario& assumed,
                                                   Adjusting what, const EngineSettings& settings,
                                                   const Control& control = {}, Holding holding = Holding::InRegion);

} // namespace beplan
