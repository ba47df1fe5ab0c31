#pragma once

// Parallel groups that were dosed in blocks (dosing groups or stages), with an effect for each block.

#include "core/design/stage_statistics.h"

#include <span>

namespace beplan::analysis {

struct GroupBlock {
    GroupSums test;
    GroupSums reference;
};

/// Welch's test has a variance for each treatment, fitted by REML, and Satterthwaite's df from the observed
/// information; in one block that is the usual test. The others are the ANOVA. Some block must hold both treatments.
/// Throws InputError.
StageResult compareBlocks(std::span<const GroupBlock> blocks, ParallelTest test);

} // namespace beplan::analysis
