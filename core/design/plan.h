#pragma once
// A plan is a plain value: everything that a protocol fixes. The engines are functions of it.

#include "core/design/acceptance_rule.h"
#include "core/design/staging.h"

namespace beplan {

enum class AlphaPolicy {
    Given,
    WorstCase,    ///< adjusted at the switching CV (Molins et al. 2017)
    AtCv,         ///< adjusted at the assumed CVwR (Labes and Schütz 2016)
    AtObservedCv, ///< adjusted at each study's observed CVwR, which inflates the type I error again
    Calibrated    ///< from a table of the observed CVwR that holds the level at every true CV
};

enum class Groups { Crossover, Parallel };

enum class ParallelTest { Student, Welch, Anova };

/// `Rule` is the acceptance rule or, in a design that no regulator has been asked about yet, the choice of one.
template <class Rule>
struct BasicPlan {
    Layout layout;
    Subjects subjects; ///< n, or n1
    Rule rule;
    AlphaPolicy policy = AlphaPolicy::Given;
    double alpha = 0.05; ///< of the final test, under the policy Given
    double nominalAlpha = 0.05;
    ParallelTest test = ParallelTest::Student; ///< for parallel groups
    Comparison comparison = Comparison::Pooled;
    std::optional<Staging> staging;

    [[nodiscard]] Groups groups() const { return layout.parallel() ? Groups::Parallel : Groups::Crossover; }
    [[nodiscard]] bool welch() const { return layout.parallel() && test == ParallelTest::Welch; }
    /// Whether it is one of the designs that no guideline describes, and that need the agency's advice.
    [[nodiscard]] bool isNew() const {
        return staging ? staging->replicateAbove || layout.periods() > 2 : policy == AlphaPolicy::Calibrated;
    }
    /// Whether the pooled analysis of two stages has a stage term, and so N − 3 df.
    [[nodiscard]] bool stageInModel() const { return !layout.parallel() || test == ParallelTest::Anova; }
    /// The level at which stage 1's power is computed, and at which a powered study is decided.
    [[nodiscard]] double poweredAlpha() const {
        const Staging& stages = staging.value();
        return stages.powerFirst() ? nominalAlpha : stages.asksPower() && !stages.combines() ? alpha : stages.alpha1;
    }
    template <class Other>
    [[nodiscard]] BasicPlan<Other> under(Other other) const {
        return {layout, subjects, std::move(other), policy, alpha, nominalAlpha, test, comparison, staging};
    }
    bool operator==(const BasicPlan&) const = default;
};
using Plan = BasicPlan<AcceptanceRule>;

template <class Rule>
BasicPlan<Rule> withSubjects(BasicPlan<Rule> plan, const Subjects& subjects) {
    plan.subjects = subjects;
    return plan;
}

/// The plan as it is applied to real data.
Plan forObservedData(Plan plan);

/// The linear model of a checked plan's single stage, or of its first. Throws InputError.
LinearModel modelOf(const Plan& plan);
/// The smallest total in equal sequences for which the plan can be evaluated, and with two stages carried out.
int smallestSize(const Plan& plan);

/// The dosed subjects of a second stage of fixed size, or the fewest of one that is re-estimated. More than two
/// sequences are filled evenly.
int leastSecondStage(const Plan& plan);

/// The layout of stage 2 above Staging::replicateAbove, and the fewest subjects that it then has.
const Layout& replicateStageLayout();
inline constexpr int kFewestInReplicateStage = 12;

/// Whether a study in this layout can have two stages; the second throws if not.
bool isStageable(const Layout& layout);
void checkStageable(const Layout& layout);
/// Throws InputError. Quick enough to run on every keystroke.
void check(const Plan& plan, const Scenario& scenario);

} // namespace beplan
