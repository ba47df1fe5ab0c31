#pragma once

// One decision and one n2 for a study of several parts. A part is one metric under one regulator's rule.

#include "core/analysis/ratio_estimate.h"
#include "core/design/two_stage_scheme.h"

#include <span>

namespace beplan::analysis {

struct PartResult {
    /// What the two-stage scheme says of stage 1, with n2 in place of the total. None for a part outside any scheme:
    /// all parts of a single-stage study, and a metric that is judged by its estimate alone.
    std::optional<Interim> interim;
    Decision last = Decision::Fail; ///< on all the data that there are
};

/// Where a part stands in the study as a whole.
enum class Standing {
    Passed,
    PassedInStage1, ///< and no later data have judged it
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

Decision decisionOf(Branch branch);

/// The study passes if every part does. decideStage() says what follows stage 1; the parts must have their interims for
/// the layout that stage 2 is to have. Data of a stage 2 that it did not call for change nothing, unless no stop binds.
StudyDecision decideStudy(std::span<const PartResult> parts, const std::optional<Staging>& staging, bool hasStage2);

} // namespace beplan::analysis
