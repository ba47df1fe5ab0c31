#pragma once
// One test's decisions after stage 1, for a block of studies. They are the scheme's, with N looked up where a table can
// hold it.

#include "core/simulation/df_polynomial.h"
#include "core/simulation/normal_box.h"
#include "core/simulation/stage_data.h"
#include "core/simulation/staged_test.h"

namespace beplan::exact {
class InterimTable;
class ReplicateStage;
} // namespace beplan::exact

namespace beplan::simulation {

/// The total as a step function of stage 1's variance, over a range of it.
class StepTable {
public:
    static constexpr int kUnknown = -1;

    StepTable() = default;
    StepTable(std::span<const SizeStep> steps, Interval variances);

    /// kUnknown beyond the range.
    [[nodiscard]] Block<int> totals(const Block<float>& variances) const;

private:
    struct Step {
        float variance = kInfinityOf<float>;
        int total = kUnknown;
    };

    std::vector<Step> steps_{{}};
    /// The leading bits of a variance say at which step to start.
    std::vector<int> firstSteps_{0};
    int lowestKey_ = 0;
};

/// Threads may share one.
class InterimRule {
public:
    /// `resized` says whether another test can make its stage 2 a replicate.
    InterimRule(const StagedTest& test, bool resized);

    /// The estimates that pass in stage 1. Where its power depends on the estimate, those that pass its first test.
    [[nodiscard]] Windows passing(const StageResults& stage1) const;
    /// As a study of its own. A test of the estimate only passes or fails.
    [[nodiscard]] Interims decide(const StageResults& stage1) const;
    /// Sizes a replicate stage 2 for the `wanted` studies that need a second stage.
    void makeReplicate(const StageResults& stage1, const Block<int>& wanted, Interims& interims) const;

private:
    /// Calls visit(point, its gates) for the whole block.
    template <class Visit>
    void eachGates(const StageResults& stage1, const Visit& visit) const;
    template <class TotalOf>
    void setTotals(const StepTable& table, const StageResults& stage1, const Block<int>& wanted, bool replicate,
                   const TotalOf& totalOf, Interims& interims) const;

    /// Welch's df vary from study to study.
    struct WelchTests {
        DfPolynomial first;
        DfPolynomial powered;
        DfPolynomial futility;
        DfPolynomial poweredSe;
    };

    const TwoStageScheme* scheme_;
    std::optional<WelchTests> welch_;
    StepTable steps_;                                        ///< where N depends on the variance alone
    std::shared_ptr<const exact::InterimTable> table_;       ///< where it depends on the estimate too
    std::shared_ptr<const exact::ReplicateStage> replicate_; ///< where stage 2 may change its layout
    StepTable replicateSteps_;
};

} // namespace beplan::simulation
