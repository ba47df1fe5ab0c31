#pragma once

#include "core/design/characteristics.h"
#include "core/numerics/control.h"

namespace beplan::exact {

/// Whether the design's probabilities are the integrals of first_stage.h and second_stage.h.
bool applies(const TwoStageScheme& scheme, const Scenario& scenario);

enum class Depth {
    SizesOnly, ///< the branches and the distribution of N; every second stage is booked as failed
    Full
};

/// The bound is at most `tolerance` unless the result says otherwise. Of the control, only the stop flag is used.
Characteristics characteristics(const TwoStageScheme& scheme, const Scenario& scenario, double tolerance,
                                Depth depth = Depth::Full, const Control& control = {});

} // namespace beplan::exact
