#pragma once
// One test's last analysis, for a block of studies that have gone on.

#include "core/design/acceptance.h"
#include "core/simulation/df_polynomial.h"
#include "core/simulation/normal_box.h"
#include "core/simulation/stage_data.h"
#include "core/simulation/staged_test.h"

namespace beplan::exact {
class ReplicateStage;
} // namespace beplan::exact

namespace beplan::simulation {

/// One metric's two stages.
struct BothStages {
    const StageData& first;
    const StageShapes& firstShapes;
    const StageResults& firstResults;
    const StageData& second;
    const StageShapes& secondShapes;
};

/// Threads may share one.
class FinalRule {
public:
    explicit FinalRule(const StagedTest& test);

    /// The scheme's own test of complete data.
    [[nodiscard]] bool passes(const BothStages& stages, std::size_t point) const;
    /// The values of the normal that stage 2 sets apart at which it passes.
    [[nodiscard]] Windows windows(const BothStages& stages) const;

private:
    [[nodiscard]] bool combines() const;
    /// `critical` is t(α2, df).
    [[nodiscard]] Requirement requirement(const BothStages& stages, std::size_t point, double critical) const;
    [[nodiscard]] Windows combinedWindows(const BothStages& stages) const;
    [[nodiscard]] Windows pooledWindows(const BothStages& stages) const;
    [[nodiscard]] Windows mergedWindows(const BothStages& stages) const;

    const TwoStageScheme* scheme_;
    DfPolynomial critical_;
    std::shared_ptr<const exact::ReplicateStage> scaled_; ///< where a replicate stage 2 widens its limits
};

} // namespace beplan::simulation
