#pragma once
// The rules of a stage 2 that follows a 2×2 crossover in a full replicate layout: its size and its final test. They
// are here and not in TwoStageScheme because the size rests on the exact power of ABEL.

#include "core/design/acceptance.h"
#include "core/design/characteristics.h"
#include "core/design/two_stage_scheme.h"

#include <map>
#include <mutex>

namespace beplan::exact {

/// Threads may share one.
class ReplicateStage {
public:
    /// For a plan whose stage 2 may be a replicate. A metric that is not scaled is sized and judged by ABE.
    explicit ReplicateStage(const TwoStageScheme& scheme, Rigour rigour = Rigour::Checked);
    /// One of those used last, so that the steps of its size are found once for all scenarios.
    static std::shared_ptr<const ReplicateStage> shared(const TwoStageScheme& scheme, Rigour rigour = Rigour::Checked);

    /// The evaluable subjects of stage 2 in a study of `total` dosed subjects.
    [[nodiscard]] StageShape shapeOf(int total) const;
    /// The total for this variance of stage 1, with cap and minimum applied; 0 if it is too large.
    [[nodiscard]] int totalFor(double variance) const;
    /// The steps that cover this range of stage 1's variance, ascending. Their totals may fall, since the limits widen.
    [[nodiscard]] std::vector<SizeStep> sizeSteps(Interval variances) const;

    /// What the final test asks of a study with this s²wR, given t(α2, df).
    [[nodiscard]] Requirement finalTest(double referenceVariance, double critical) const {
        Requirement asked = acceptance_.given(referenceVariance);
        asked.t = critical;
        return asked;
    }
    [[nodiscard]] std::vector<double> referenceBreaks() const { return acceptance_.referenceBreaks(); }

private:
    /// The power of the pooled study, taken as fixed, less the target.
    [[nodiscard]] double surplus(int n2, double variance) const;
    /// The same where two cells meet; it is remembered.
    [[nodiscard]] double surplusAtEdge(int n2, int edge) const;
    [[nodiscard]] int required(double variance, const std::function<double(int)>& surplusOf) const;
    [[nodiscard]] int bounded(int n2) const;
    /// Each ln σ² at which the size changes, with the n2 that is required from there on.
    using Changes = std::vector<std::pair<double, int>>;
    [[nodiscard]] Changes changesAround(int n2, int cell) const;
    /// Of `count` sizes from `first` on, each of which is enough at one end of the cell.
    void addChanges(int first, int count, int cell, Changes& changes) const;
    [[nodiscard]] std::vector<SizeStep> stepsInCell(int cell) const;

    TwoStageScheme scheme_;
    Rigour rigour_; ///< of the powers behind its sizes
    StageLayout layout_;
    Acceptance acceptance_;
    int largestUseful_; ///< from this n2 on, the cap or the stop applies
    mutable std::mutex mutex_;
    mutable std::map<int, std::vector<SizeStep>> cells_;
    mutable std::map<std::pair<int, int>, double> edges_; ///< by edge and n2
};

} // namespace beplan::exact
