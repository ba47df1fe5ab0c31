#pragma once
// Estimation after both stages of a combination test (Wassmer and Brannath 2016, Group Sequential and Confirmatory
// Adaptive Designs in Clinical Trials, chapter 8). All values are logarithms, found to 1e-10. Tested against
// Power2Stage's final.tsd.in().

#include "core/design/stage_statistics.h"

namespace beplan::analysis {

/// The means that neither one-sided combination test rejects at α2. With two weights and stages that contradict each
/// other it can be empty.
Interval repeatedInterval(const Plan& plan, const StageResult& stage1, const StageResult& stage2);

/// The mean at which the one-sided p-value of the stage-wise ordering is one half, where stage 1's boundary is that
/// of a test of ratio 1 at α1. Each direction gives one; the one further from zero is returned.
double medianUnbiasedEstimate(const Plan& plan, const StageResult& stage1, const StageResult& stage2);

} // namespace beplan::analysis
