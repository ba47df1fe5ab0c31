#pragma once

#include "core/design/characteristics.h"
#include "core/exact/staged/depth.h"
#include "core/numerics/control.h"

namespace beplan::exact {

/// Whether the design's probabilities are known integrals: those of staged/ where N depends on
/// stage 1's variance alone and the stages are pooled, and otherwise those of plane/.
bool applies(const TwoStageScheme& scheme, const Scenario& scenario);

/// The bound is at most the tolerance unless the result says otherwise. Of the control, only the stop flag is used.
Characteristics characteristics(const TwoStageScheme& scheme, const Scenario& scenario, Accuracy accuracy,
                                Depth depth = Depth::Full, const Control& control = {});

} // namespace beplan::exact
