#include "core/planning/standing.h"

#include "core/design/combination_test.h"
#include "core/document/text.h"

namespace beplan {

namespace {

DesignStanding standingOfPart(const Protocol& protocol, const Part& part) {
    const Plan& plan = part.plan;
    const Scenario scenario = protocol.terms.metrics[part.metric].assumed.value_or(Scenario{});
    const bool unrecorded =
        protocol.terms.drugClass == DrugClass::Narrow && protocol.regulatorOf(part).narrow == NarrowRule::NotOnRecord;
    if (unrecorded || part.ownLimits)
        return DesignStanding::Custom;
    if (plan.staging)
        return part.role().hasLevel() && !keepsProof(plan, scenario) && isCustom(plan, scenario)
                   ? DesignStanding::Custom
                   : DesignStanding::Published;
    if (plan.lowersAlpha() && plan.rule.usesReference())
        return plan.rule.criterion == Criterion::ExpandingLimits ? DesignStanding::Published : DesignStanding::Custom;
    // No guideline has a level above 5%.
    if (std::max(plan.alpha, plan.nominalAlpha) > Plan().nominalAlpha)
        return DesignStanding::Custom;
    return part.objection ? DesignStanding::Published : DesignStanding::Guideline;
}

} // namespace

DesignStanding standingOf(const Protocol& protocol) {
    DesignStanding standing = protocol.design().isNew() ? DesignStanding::New : DesignStanding::Guideline;
    for (const Part& part : protocol.parts)
        standing = std::max(standing, standingOfPart(protocol, part));
    return standing;
}

QString standingName(DesignStanding standing) {
    const std::array names{Text::tr("In the guideline"), Text::tr("Published"), Text::tr("Custom"),
                           Text::tr("New design")};
    return names.at(static_cast<std::size_t>(standing));
}

QString standingText(DesignStanding standing) {
    const std::array texts{
        Text::tr("It is the regulators' own rule; check the current guideline."),
        Text::tr("It is published, which is no promise that an agency accepts it."),
        Text::tr("Its kind is known, but no publication covers these settings; its protocol shows the type I error."),
        Text::tr("No guideline or paper describes a design of this kind; seek the agency's advice first.")};
    return texts.at(static_cast<std::size_t>(standing));
}

bool isProvided(const Protocol& protocol) {
    return std::ranges::none_of(protocol.parts,
                                [](const Part& part) { return part.objection || part.rejectedConduct; });
}

bool isValidatedFor(const Framework& framework, int n1, double cv) {
    return framework.n1Range.contains(n1) && framework.cvRange.shrunk(-1e-9).contains(cv);
}

bool keepsProof(const Plan& plan, const Scenario& scenario) {
    const bool exactTests = plan.layout.parallel() ? scenario.equalVariances() : !mixesVariances(plan.layout, scenario);
    return exactTests && plan.staging->combines() && !plan.staging->powerFirst() &&
           combinationSize(plan.staging->weights, plan.staging->alpha1, plan.alpha) <= plan.nominalAlpha + 1e-9;
}

bool isCustom(const Plan& plan, const Scenario& scenario) {
    if (!plan.staging)
        return false;
    const Framework* framework = matchFramework(plan);
    return framework == nullptr || plan.staging->findsOwnAlpha() || mixesVariances(plan.layout, scenario) ||
           !isValidatedFor(*framework, plan.subjects.total, scenario.cv);
}

} // namespace beplan
