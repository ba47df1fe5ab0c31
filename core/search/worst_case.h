#pragma once

#include "core/search/evaluator.h"

namespace beplan {

/// The settings with which a search takes its highest points afresh.
EngineSettings finalEstimates(EngineSettings settings);

/// The largest type I error at the region's CVs and the plan's covered ratios of the variances.
/// The exact engine looks roughly at all of them, over a continuum more finely than any peak is wide, and then climbs
/// each high one. Any other design is scanned with a tenth of the runs, and its highest points are taken afresh, since
/// the largest of many noisy values is biased upwards.
WorstCase findWorstCase(const Evaluator& evaluator, const Region& region, const Control& control = {});
/// The same if it exceeds the nominal level, which spares a close look at all that is lower.
std::optional<WorstCase> findExcess(const Evaluator& evaluator, const Region& region, const Control& control = {});

/// The same at each of the region's sizes, to which the α rule applies anew.
WorstCase findWorstCase(const Plan& plan, const Region& region, const EngineSettings& settings,
                        const Control& control = {});

/// At any CV, and on to `assumedCv`. The latest answers are remembered.
WorstCase worstCaseAtAnyCv(const Evaluator& evaluator, double assumedCv, const Control& control = {});

} // namespace beplan
