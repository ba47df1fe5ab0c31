#pragma once

#include "core/design/correlations.h"
#include "core/design/findings.h"
#include "core/protocol/demand.h"
#include "core/search/evaluator.h"

#include <variant>

namespace beplan {

/// The largest n1 that leaves room for the design's second stage.
int largestFirstStage(const Staging& rule);

/// The smallest total in equal sequences (under scaling, of two subjects or more) at which the plan has the target
/// power. The plan's own size is ignored; an adjusted α is settled anew for each size. For a two-stage plan this is n1.
/// Throws InputError, also for a ratio on or outside the limits.
Sought<SampleSize> findSampleSize(const Plan& plan, const Scenario& scenario, double targetPower,
                                  const EngineSettings& settings = {}, const Control& control = {});

/// The same for a whole study: the smallest total, not below `fewest`, at which the joint power of every demand reaches
/// the target. The plans share layout and staging. The result has the lowest of those powers.
/// An InputError names its metric.
///
/// Neither search uses the settings' seed. A size counts only if its true power, refined while in doubt, and the one
/// that jointly() reports under the default seed both reach the target.
Sought<SampleSize> findSampleSize(std::span<const Demand> demands, const Correlations& correlations, double targetPower,
                                  int fewest, const EngineSettings& settings, const Control& control);

} // namespace beplan
