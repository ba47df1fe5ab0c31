#include "core/design/plan.h"

#include "core/design/checks.h"
#include "core/design/two_stage_scheme.h"

namespace beplan {
namespace {

bool estimable(const FixedPlan& plan, DegreesOfFreedom df) {
    const bool needsReference = plan.rule.usesReference() || plan.welch();
    const bool needsTest = plan.rule.comparesVariances() || plan.welch();
    return df.error > 0 && (df.reference > 0 || !needsReference) && (df.test > 0 || !needsTest);
}

void checkSettings(const FixedPlan& plan) {
    check(plan.rule);
    checkLayoutSuits(plan.layout, plan.rule);
    checkAlpha(Field::NominalAlpha, plan.nominalAlpha);
    checkAlpha(Field::Alpha, plan.alpha);
    if (plan.policy == AlphaPolicy::Given)
        return;
    if (!plan.rule.usesReference())
        throw InputError(Field::Alpha, Message::tr("Only reference scaling needs an adjusted alpha; give a number."));
    if (plan.policy != AlphaPolicy::AtCv && !plan.rule.switches())
        throw InputError(Field::Alpha,
                         Message::tr("This method has no switching CV at which to adjust alpha; adjust it "
                                     "at the assumed CV, or give a number."));
    if (plan.policy == AlphaPolicy::AtObservedCv && plan.rule.criterion == Criterion::NoncentralT)
        throw InputError(Field::Alpha, Message::tr("Alpha can follow the observed CV in ABEL and RSABE only; choose "
                                                   "another adjustment."));
}

} // namespace

LinearModel modelOf(const FixedPlan& plan) {
    checkSettings(plan);
    check(plan.subjects, plan.layout.sequenceCount(), kMaxSubjects, Field::N);
    LinearModel model(plan.layout, plan.subjects.over(plan.layout.sequenceCount()), plan.rule.estimation);
    if (!estimable(plan, model.df()))
        throw InputError(
            plan.subjects.perSequence.empty() ? Field::N : Field::SequenceSizes,
            Message::tr("%1 subjects leave no degrees of freedom for the variance in the design %2; use at "
                        "least %3, in equal sequences.")
                .with(plan.subjects.total, plan.layout.name(), smallestSize(plan)));
    return model;
}

int smallestSize(const FixedPlan& plan) {
    const int sequences = plan.layout.sequenceCount();
    const LinearModel oneEach(plan.layout, std::vector(sequences, 1), plan.rule.estimation);
    return estimable(plan, oneEach.df()) ? sequences : 2 * sequences;
}

void check(const Plan& plan, const Scenario& scenario) {
    check(scenario);
    if (const auto* twoStage = std::get_if<TwoStagePlan>(&plan)) {
        checkedFirstStage(twoStage->rule, twoStage->subjects);
        return;
    }
    const auto& fixed = std::get<FixedPlan>(plan);
    modelOf(fixed);
    if (!scenario.equalVariances() && fixed.layout.joinedSequences().find_first_not_of("TR|") != std::string::npos)
        throw InputError(Field::CvTest,
                         Message::tr("A design with further treatments assumes one CV for all; leave the "
                                     "test's CV out, or choose a design with T and R only."));
}

Layout layoutOf(const Plan& plan) {
    if (const auto* fixed = std::get_if<FixedPlan>(&plan))
        return fixed->layout;
    return std::get<TwoStagePlan>(plan).rule.groups == Groups::Parallel ? Layout{{"T", "R"}} : Layout{};
}

const Subjects& subjectsOf(const Plan& plan) {
    return std::visit([](const auto& either) -> const Subjects& { return either.subjects; }, plan);
}

Plan withSubjects(Plan plan, Subjects subjects) {
    std::visit([&subjects](auto& either) { either.subjects = std::move(subjects); }, plan);
    return plan;
}

double nominalAlphaOf(const Plan& plan) {
    const auto* fixed = std::get_if<FixedPlan>(&plan);
    return fixed != nullptr ? fixed->nominalAlpha : std::get<TwoStagePlan>(plan).rule.nominalAlpha;
}

Limits limitsOf(const Plan& plan, double cv) {
    const auto* fixed = std::get_if<FixedPlan>(&plan);
    return fixed != nullptr ? fixed->rule.limitsAt(cv) : std::get<TwoStagePlan>(plan).rule.limits;
}

} // namespace beplan
