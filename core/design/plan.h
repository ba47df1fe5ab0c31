#pragma once
// A plan is a plain value: everything that a protocol fixes. The engines are functions of it.

#include "core/design/acceptance_rule.h"
#include "core/design/alpha_rule.h"
#include "core/design/staging.h"

namespace beplan {

inline constexpr FieldKey kInteractionField{"interaction_sd"};

enum class ParallelTest { Student, Welch, Anova };

/// `Rule` is the acceptance rule or, in a design that no regulator has been asked about yet, the choice of one.
template <class Rule>
struct BasicPlan {
    Layout layout;
    Subjects subjects; ///< n, or n1
    Rule rule;
    AlphaRule alphaRule;
    double alpha = 0.05; ///< of the final test: as given, or as its rule was last settled
    double nominalAlpha = 0.05;
    ParallelTest test = ParallelTest::Student; ///< for parallel groups
    Comparison comparison = Comparison::Pooled;
    std::optional<Staging> staging;
    double interactionSd = 0; ///< σD, of subject by formulation, as it is assumed for a replicate layout

    [[nodiscard]] Groups groups() const { return layout.parallel() ? Groups::Parallel : Groups::Crossover; }
    [[nodiscard]] bool welch() const { return layout.parallel() && test == ParallelTest::Welch; }
    /// Whether it is one of the designs that no guideline describes, and that need the agency's advice.
    [[nodiscard]] bool isNew() const { return staging ? mayReplicate() || layout.periods() > 2 : alphaRule.isTable(); }
    /// Whether a stage 2 may change to a replicate layout.
    [[nodiscard]] bool mayReplicate() const { return staging && staging->second.mayReplicate(); }
    /// Whether stage 1 has two candidates, of which one goes on.
    [[nodiscard]] bool selects() const { return staging && staging->second.selects(); }
    [[nodiscard]] bool reviews() const { return staging && staging->reviews(); }
    [[nodiscard]] const Layout& secondLayout(bool replicate = false) const {
        return staging ? staging->second.layoutAfter(layout, replicate) : layout;
    }
    /// Whether α is lowered, or may be, on account of scaling.
    [[nodiscard]] bool lowersAlpha() const { return !staging && (!alphaRule.isNumber() || alpha < nominalAlpha); }
    /// Whether the pooled analysis of two stages has a stage term, and so N − 3 df.
    [[nodiscard]] bool stageInModel() const { return !layout.parallel() || test == ParallelTest::Anova; }
    /// The level at which stage 1's power is computed, and at which a powered study is decided.
    [[nodiscard]] double poweredAlpha() const {
        const Staging& stages = staging.value();
        return stages.powerFirst() ? nominalAlpha : stages.asksPower() && !stages.combines() ? alpha : stages.alpha1;
    }
    template <class Other>
    [[nodiscard]] BasicPlan<Other> under(Other other) const {
        return {layout,       subjects, std::move(other), alphaRule, alpha,
                nominalAlpha, test,     comparison,       staging,   interactionSd};
    }
    bool operator==(const BasicPlan&) const = default;
};
using Plan = BasicPlan<AcceptanceRule>;

/// The plan made for another size, to which its α rule applies anew.
template <class Rule>
BasicPlan<Rule> withSubjects(BasicPlan<Rule> plan, const Subjects& subjects) {
    plan.subjects = subjects;
    plan.alphaRule.table.reset();
    return plan;
}

enum class Adjusting { AllStages, Alpha2Only };

/// The plan with this number as the α of all its stages, or of the second only.
template <class Rule>
BasicPlan<Rule> withAlpha(BasicPlan<Rule> plan, double alpha, Adjusting what = Adjusting::AllStages) {
    plan.alphaRule = plan.alphaRule.asNumber();
    plan.alpha = alpha;
    if (plan.staging && (what == Adjusting::AllStages || plan.reviews()))
        plan.staging->alpha1 = alpha;
    return plan;
}

/// A settled plan that is run with other subjects, and keeps its α or its table.
Plan keepingAlpha(Plan plan, const Subjects& subjects);

/// Whether two plans differ only in how real data are treated.
bool plannedAlike(const Plan& one, const Plan& other);

/// Whether its type I error depends on σ²wT/σ²wR. A crossover without replicates sees only their mean.
bool seesVarianceRatio(const Plan& plan);

/// The plan as it is applied to real data.
Plan forObservedData(Plan plan);

/// The linear model of a checked plan's single stage, or of its first. Throws InputError.
LinearModel modelOf(const Plan& plan);
/// The smallest total in equal sequences for which the plan can be evaluated, and with two stages carried out.
int smallestSize(const Plan& plan);

/// The dosed subjects of a second stage of fixed size, or the fewest of one that is re-estimated. More than two
/// sequences are filled evenly.
int leastSecondStage(const Plan& plan);

/// Whether a study in this layout can have two stages; the second throws if not.
bool isStageable(const Layout& layout);
void checkStageable(const Layout& layout);
/// Throws InputError. Quick enough to run on every keystroke.
void check(const Plan& plan, const Scenario& scenario);

} // namespace beplan
