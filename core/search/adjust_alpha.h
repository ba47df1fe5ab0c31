#pragma once

#include "core/design/findings.h"
#include "core/search/sample_size.h"
#include "core/search/worst_case.h"

namespace beplan {

/// The largest α, up to the nominal level, whose maximum type I error over the region, or at its sizes and any
/// CV, is at most that level.
/// An excess within the engine's error, such as a type 2 design's plateau at low CV, is not inflation. A simulated
/// design uses the same random numbers for every α. The α is rounded as it is printed.
Sought<Adjustment> adjustAlpha(const Plan& given, const Region& region, Holding holding,
                               Adjusting what = Adjusting::AllStages, const EngineSettings& settings = {},
                               const Control& control = {});

} // namespace beplan
