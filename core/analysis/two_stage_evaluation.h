#pragma once

#include "core/analysis/models/evaluable_subjects.h"
#include "core/analysis/outlier_check.h"
#include "core/analysis/two_stage_decision.h"

namespace beplan::analysis {

struct EvaluatedStage {
    StageSummary summary;
    ModelFit model;
};

struct TwoStageEvaluation {
    StudyKind kind = StudyKind::Crossover;
    std::vector<SequenceSize> sizes;
    std::vector<Exclusion> exclusions;
    std::vector<EvaluatedStage> stages; ///< each alone; stage 2 only if it is large enough for that
    std::optional<ModelFit> pooled;     ///< none after stage 1, and for the combination test
    InterimResult interim;
    std::optional<FinalResult> conclusion; ///< none after stage 1
    Layout layout;                         ///< of stage 1
    bool replicateStage = false;           ///< the data of stage 2 have changed to a replicate layout

    std::optional<Layout> otherSecondLayout;  ///< the sequences of a stage 2 that the method does not provide for
    std::optional<OutlierCheck> outlierCheck; ///< where a replicate stage 2 has led to ABEL

    /// These are the conclusion's if there is one, and else the interim's.
    [[nodiscard]] Decision decision() const { return conclusion ? conclusion->decision : interim.decision; }
    [[nodiscard]] const RatioEstimate& estimate() const { return conclusion ? conclusion->estimate : interim.estimate; }
    [[nodiscard]] const std::optional<CombinationTests>& combination() const {
        return conclusion ? conclusion->combination : interim.combination;
    }
    /// With those of stage 1, on which a pass there may rest.
    [[nodiscard]] std::vector<Message> warnings() const;
};

/// The interim decision for the data of stage 1, or the final one for both stages. The data tell the layout.
/// `dropout` is the rate expected in stage 2. Throws InputError.
TwoStageEvaluation evaluateTwoStage(const SubjectData& data, Plan plan, const ModelOptions& options = {},
                                    double dropout = 0);

} // namespace beplan::analysis
