#pragma once
// A plan is a plain value: everything that a protocol fixes. The engines are functions of it.

#include "core/design/acceptance_rule.h"
#include "core/design/two_stage_rule.h"

#include <variant>

namespace beplan {

enum class AlphaPolicy {
    Given,
    WorstCase,   ///< adjusted at the switching CV (Molins et al. 2017)
    AtCv,        ///< adjusted at the assumed CVwR (Labes and Schütz 2016)
    AtObservedCv ///< adjusted at each study's observed CVwR, which inflates the type I error again
};

struct FixedPlan {
    Layout layout;
    Subjects subjects;
    AcceptanceRule rule;
    AlphaPolicy policy = AlphaPolicy::Given;
    double alpha = 0.05; ///< under the policy Given
    double nominalAlpha = 0.05;
    ParallelTest test = ParallelTest::Student; ///< for parallel groups

    [[nodiscard]] bool welch() const { return layout.parallel() && test == ParallelTest::Welch; }
    bool operator==(const FixedPlan&) const = default;
};

struct TwoStagePlan {
    TwoStageRule rule;
    Subjects subjects; ///< in stage 1
    bool operator==(const TwoStagePlan&) const = default;
};

using Plan = std::variant<FixedPlan, TwoStagePlan>;

/// The linear model of a checked plan. Throws InputError.
LinearModel modelOf(const FixedPlan& plan);
/// The smallest total in equal sequences for which the plan can be evaluated.
int smallestSize(const FixedPlan& plan);

/// Throws InputError. Quick enough to run on every keystroke.
void check(const Plan& plan, const Scenario& scenario);

Layout layoutOf(const Plan& plan);
/// n, or n1
const Subjects& subjectsOf(const Plan& plan);
Plan withSubjects(Plan plan, Subjects subjects);
double nominalAlphaOf(const Plan& plan);
/// The limits that apply at the true CVwR.
Limits limitsOf(const Plan& plan, double cv);

} // namespace beplan
