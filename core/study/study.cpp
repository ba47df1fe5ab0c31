#include "core/study/study.h"

#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/study/methods.h"

namespace beplan {
namespace {

void checkCost(Field field, std::optional<double> cost) {
    if (cost && !Interval{0, 1e12}.contains(*cost))
        throw InputError(field, Message::tr("The cost is %1; give an amount of zero or more, or none.").with(*cost));
}

} // namespace

void check(const Study& study) {
    check(study.scenario);
    if (study.second) {
        checkCv(Field::SecondCv, study.second->cv);
        checkCv(Field::SecondCvTest, study.second->cvTest.value_or(study.second->cv));
        checkRatio(Field::SecondRatio, study.second->ratio);
        checkCorrelation(study.correlation);
    }
    checkTargetPower(Field::TargetPower, study.targetPower);
    checkDropout(Field::Dropout, study.dropout);
    checkCost(Field::SubjectCost, study.subjectCost);
    checkCost(Field::PeriodCost, study.periodCost);
    check(study.engine);
    if (study.designs.empty() || study.designs.size() > kMaxDesigns)
        throw InputError(Field::Method,
                         Message::tr("A study compares between 1 and %1 designs.").with(static_cast<int>(kMaxDesigns)));
    for (std::size_t index = 0; index < study.designs.size(); ++index) {
        const Candidate& design = study.designs[index];
        const Plan plan =
            design.sizedForPower ? withSubjects(design.plan, {6 * layoutOf(design.plan).sequenceCount()}) : design.plan;
        try {
            check(plan, study.scenario);
            if (study.second)
                check(plan, *study.second);
        } catch (const InputError& error) {
            throw DesignError(error, index);
        }
    }
}

Study openingExample() {
    Study study;
    study.title = Text::tr("Two stages or reference scaling?");
    addDesign(study, {.plan = planForMethod("molins-b", nullptr), .origin = "molins-b"});
    Plan scaled = planForMethod("abel", &study.regulator);
    std::get<FixedPlan>(scaled).policy = AlphaPolicy::WorstCase;
    addDesign(study, {.plan = scaled});
    return study;
}

void addDesign(Study& study, Candidate candidate) {
    candidate.style = {};
    while (std::ranges::count(study.designs, candidate.style, &Candidate::style) > 0)
        ++candidate.style.index;
    study.designs.push_back(std::move(candidate));
}

void setRegulator(Study& study, const Regulator& regulator) {
    // After a regulator without scaling, a design still follows whichever catalogue rule it has.
    const auto follows = [&study](const AcceptanceRule& rule) {
        return study.regulator.scaledRule
                   ? rule == study.regulator.scaledRule
                   : std::ranges::count(regulators(), std::optional(rule), &Regulator::scaledRule) > 0;
    };
    for (Candidate& design : study.designs)
        if (auto* fixed = std::get_if<FixedPlan>(&design.plan);
            fixed != nullptr && regulator.scaledRule && follows(fixed->rule))
            fixed->rule = *regulator.scaledRule;
    study.regulator = regulator;
}

Plan planForMetric(const Study& study, const Plan& plan, std::size_t metric) {
    const auto* fixed = std::get_if<FixedPlan>(&plan);
    if (fixed == nullptr || !study.second)
        return plan;
    FixedPlan applied = *fixed;
    applied.rule = study.regulator.ruleApplied(fixed->rule, study.kindOf(metric), fixed->layout);
    // An α that was lowered on account of scaling does not apply to a metric that is not scaled.
    if (fixed->rule.usesReference() && !applied.rule.usesReference()) {
        applied.policy = AlphaPolicy::Given;
        applied.alpha = fixed->nominalAlpha;
    }
    return applied;
}

Scenario likeForLike(const Plan& plan, const Scenario& scenario) {
    const auto* fixed = std::get_if<FixedPlan>(&plan);
    if (fixed == nullptr)
        return scenario;
    const auto side = scenario.ratio < 1 ? &Limits::lower : &Limits::upper;
    const double lambda = std::log(scenario.ratio) / std::log(fixed->rule.limits.*side);
    return scenario.withRatio(std::pow(fixed->rule.limitsAt(scenario.cv).*side, lambda));
}

} // namespace beplan
