#pragma once

#include "core/design/two_stage_scheme.h"
#include "core/simulation/prior.h"

namespace beplan::simulation {

/// One rule put to one metric's data in a two-stage study.
struct StagedTest {
    const TwoStageScheme* scheme = nullptr; ///< it must outlive all that is made from the test
    Belief belief;
    std::size_t metric = 0;
    bool counts = true; ///< otherwise it only steers the stages, and the study may pass without it

    [[nodiscard]] Role role() const { return scheme->plan().rule.role(); }
};

} // namespace beplan::simulation
