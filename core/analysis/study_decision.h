#pragma once
// One decision and one n2 for a study of several parts. A part is one metric under one regulator's rule.

#include "core/analysis/ratio_estimate.h"

#include <span>

namespace beplan::analysis {

struct PartResult {
    /// What the two-stage scheme says of stage 1. None for a part outside any scheme: all parts of a single-stage
    /// study, and a metric that is judged by its estimate alone.
    std::optional<Decision> interim;
    int n2 = 0;                     ///< that it asks for
    Decision last = Decision::Fail; ///< on all the data that there are
    bool stopBinds = true;          ///< false for the combination test, whose level holds even if a stop is overruled
};

/// Where a part stands in the study as a whole.
enum class Standing {
    Passed,
    PassedInStage1, ///< and stays passed, whatever stage 2 shows
    Failed,
    FailedInStage1, ///< stage 1 had the power, or the part is futile
    NeedsStage2,
    Pending,  ///< judged by its last estimate, which stage 2 will still change
    Undecided ///< it would have continued, but another part stopped the study
};

struct StudyDecision {
    Decision decision = Decision::Fail;
    int n2 = 0; ///< the largest that a part asks for; 0 if the study ends with stage 1
    bool endedInStage1 = false;
    std::vector<Standing> standings;
    std::vector<std::size_t> decisive; ///< the parts that fail or stop the study, or that set n2; none if it passes
};

/// The study passes if every part does. After stage 1 it stops if one part fails or is futile, and otherwise runs
/// the largest n2. Data of a stage 2 that the scheme did not call for change nothing, unless no stop was binding.
StudyDecision decideStudy(std::span<const PartResult> parts, bool hasStage2);

} // namespace beplan::analysis
