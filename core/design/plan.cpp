#include "core/design/plan.h"

#include "core/design/checks.h"
#include "core/design/two_stage_scheme.h"

namespace beplan {
namespace {

bool estimable(const Plan& plan, DegreesOfFreedom df) {
    const bool needsReference = plan.rule.usesReference() || plan.welch();
    const bool needsTest = plan.rule.comparesVariances() || plan.welch();
    return df.error > 0 && (df.reference > 0 || !needsReference) && (df.test > 0 || !needsTest);
}

void checkSettings(const Plan& plan) {
    check(plan.rule);
    checkLayoutSuits(plan.layout, plan.rule);
    checkAlpha(Field::NominalAlpha, plan.nominalAlpha);
    checkAlpha(Field::Alpha, plan.alpha);
    const AlphaRule& alphaRule = plan.alphaRule;
    if (alphaRule.isNumber() || (alphaRule.isForWorstCase() && (plan.rule.usesReference() || seesVarianceRatio(plan))))
        return;
    if (!plan.rule.usesReference())
        throw InputError(Field::Alpha, Message::tr("Only reference scaling needs an adjusted alpha; give a number."));
    if (alphaRule.followsObservedCv() && (!plan.rule.switches() || plan.rule.criterion == Criterion::NoncentralT))
        throw InputError(Field::Alpha, Message::tr("Alpha can follow the observed CV in ABEL and RSABE only; choose "
                                                   "another adjustment."));
}

} // namespace

Plan keepingAlpha(Plan plan, const Subjects& subjects) {
    plan.subjects = subjects;
    if (!plan.alphaRule.followsObservedCv())
        plan.alphaRule = plan.alphaRule.asNumber();
    return plan;
}

bool plannedAlike(const Plan& one, const Plan& other) {
    Plan alike = other;
    alike.rule.model = one.rule.model;
    alike.rule.decimals = one.rule.decimals;
    alike.rule.stageTerm = one.rule.stageTerm;
    return one == alike;
}

bool seesVarianceRatio(const Plan& plan) {
    if (plan.layout.parallel()) {
        const Layout distinct = plan.layout.distinct();
        const std::vector<int> groups = plan.layout.overDistinct(plan.subjects.over(plan.layout.sequenceCount()));
        return plan.test != ParallelTest::Welch &&
               std::abs(groups.at(distinct.groupOf('T')) - groups.at(distinct.groupOf('R'))) > 1;
    }
    return plan.layout.replicates('T') || plan.layout.replicates('R') || plan.selects() ||
           (plan.mayReplicate() && plan.rule.switches());
}

Plan forObservedData(Plan plan) {
    plan.rule = plan.rule.forObservedData();
    plan.interactionSd = 0;
    if (std::optional<Staging>& staging = plan.staging) {
        staging->powerMethod = staging->dataPowerMethod.value_or(staging->powerMethod);
        staging->dropout1 = staging->dropout2 = 0;
    }
    return plan;
}

LinearModel modelOf(const Plan& plan) {
    checkSettings(plan);
    if (plan.interactionSd > 0 && (plan.alphaRule.followsObservedCv() ||
                                   (plan.layout.hasFurtherTreatments() && plan.comparison == Comparison::Pooled)))
        throw InputError(kInteractionField,
                         Message::tr("An interaction cannot be planned with an alpha that follows the observed CV, or "
                                     "with pooled further treatments. Adjust alpha for the worst case, and compare "
                                     "pairwise."));
    check(plan.subjects, plan.layout.sequenceCount(), kMaxSubjects, Field::N);
    LinearModel model(plan.layout, plan.subjects.over(plan.layout.sequenceCount()), plan.rule.estimation,
                      plan.comparison, plan.interactionSd);
    if (!estimable(plan, model.df()))
        throw InputError(
            plan.subjects.perSequence.empty() ? Field::N : Field::SequenceSizes,
            Message::tr("%1 subjects leave no degrees of freedom for the variance in the design %2; use at "
                        "least %3, in equal sequences.")
                .with(plan.subjects.total, plan.layout.name(), smallestSize(plan)));
    return model;
}

int smallestSize(const Plan& plan) {
    const int sequences = plan.layout.sequenceCount();
    if (const std::optional<Staging>& staging = plan.staging) {
        const auto tooSmall = [&](int n1) {
            return n1 * (1 - staging->dropout1) <= 3.5 || (staging->n2.kind != SecondStageSize::Kind::Count &&
                                                           staging->n2.at(n1) < staging->fewestInStageTwo());
        };
        int n1 = 2 * sequences;
        while (n1 < 100 && tooSmall(n1))
            n1 += sequences;
        return n1;
    }
    const LinearModel oneEach(plan.layout, std::vector(sequences, 1), plan.rule.estimation, plan.comparison);
    return estimable(plan, oneEach.df()) ? sequences : 2 * sequences;
}

int leastSecondStage(const Plan& plan) {
    const Staging& staging = plan.staging.value();
    const int sequences = plan.secondLayout().sequenceCount();
    const int asked = staging.n2.at(plan.subjects.total);
    if (sequences == 2)
        return asked;
    return sequences * std::max(staging.fewestInStageTwo() / 2, (asked + sequences - 1) / sequences);
}

bool isStageable(const Layout& layout) {
    const auto compared = [](const std::string& sequence) {
        return std::ranges::count(sequence, 'T') + std::ranges::count(sequence, 'R');
    };
    const auto suits = [&](const std::string& sequence) {
        return sequence.find('T') != std::string::npos && sequence.find('R') != std::string::npos &&
               compared(sequence) == compared(layout.sequences.front());
    };
    const bool crossover = layout.model == PeriodModel::Periods && layout.sequenceCount() > 1;
    return layout.parallel() ? layout.sequenceCount() == 2 : crossover && std::ranges::all_of(layout.sequences, suits);
}

void checkStageable(const Layout& layout) {
    if (!isStageable(layout))
        throw InputError(
            Field::Layout,
            Message::tr("Two stages need two parallel groups, or a crossover in which every sequence gives "
                        "both T and R, in equally many periods. Choose such a design in place of %1, or a "
                        "single-stage method.")
                .with(layout.name()));
}

void check(const Plan& plan, const Scenario& scenario) {
    check(scenario);
    if (plan.staging)
        checkedFirstStage(plan);
    else
        modelOf(plan);
    if (!scenario.equalVariances() && plan.layout.hasFurtherTreatments() && plan.comparison == Comparison::Pooled)
        throw InputError(Field::CvTest,
                         Message::tr("Pooling further treatments assumes one CV for all; leave the test's CV out, or "
                                     "compare the treatments pairwise."));
}

} // namespace beplan
