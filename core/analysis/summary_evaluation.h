#pragma once
// A study evaluated from what a study report prints about each stage.

#include "core/analysis/study_evaluation.h"
#include "core/analysis/two_stage_decision.h"

namespace beplan::analysis {

struct ReportedStage {
    Subjects n;       ///< evaluable; by sequence or group, in the layout's order, if they are unequal
    double cv = 0.30; ///< within subjects; for parallel groups the total CV, pooled or, with `cvTest`, the reference's
    double ratio = 1; ///< the point estimate
    std::optional<double> cvTest; ///< of the test group; in a replicate design CVwT, with `cv` as CVwR
    /// Parallel groups only: the reference's geometric mean. The final t-test and Welch's test pool each group over
    /// the stages, and so need it.
    std::optional<double> referenceMean;
    /// Stage 2 of two stages with scaling only: it was a full replicate, and `cv` is that of its residual.
    bool replicate = false;
    std::optional<double> cvReference; ///< CVwR of such a stage, which a scaled metric needs

    bool operator==(const ReportedStage&) const = default;
};

/// A study of one stage, in any layout and under any rule, whose subjects are all complete. The residual variance is
/// the one that the CVs lead to expect, which is exact unless a replicate design has two CVs. Throws InputError.
StudyEvaluation evaluateSummary(Plan plan, ReportedStage reported);

/// `dropout` is the rate expected in stage 2. Throws InputError.
InterimResult evaluateInterim(const Plan& plan, const ReportedStage& stage1, double dropout = 0);

/// Throws InputError if the plan does not provide for it.
const Layout& secondLayoutOf(const Plan& plan, const ReportedStage& stage2);

/// `stage2` describes stage 2 alone, whatever size the interim rule asked for. Throws InputError.
FinalResult evaluateFinal(const Plan& plan, const ReportedStage& stage1, const ReportedStage& stage2);

} // namespace beplan::analysis
