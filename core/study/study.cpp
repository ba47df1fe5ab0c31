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
            design.sizedForPower ? withSubjects(design.plan, {6 * design.plan.layout.sequenceCount()}) : design.plan;
        try {
            check(plan, study.scenario);
            if (study.second)
                check(plan, *study.second);
        } catch (const InputError& error) {
            throw error.inDesign(index);
        }
    }
}

Study openingExample() {
    Study study;
    study.title = Text::tr("Two stages or reference scaling?");
    addDesign(study, {.plan = planForMethod("molins-b", nullptr), .origin = "molins-b"});
    Plan scaled = planForMethod("abel", &study.regulator);
    scaled.policy = AlphaPolicy::WorstCase;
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
        if (!design.plan.staging && regulator.scaledRule && follows(design.plan.rule))
            design.plan.rule = *regulator.scaledRule;
    study.regulator = regulator;
}

Plan planForMetric(const Study& study, const Plan& plan, std::size_t metric) {
    if (plan.staging || !study.second)
        return plan;
    Plan applied = plan;
    applied.rule = study.regulator.ruleApplied(plan.rule, study.kindOf(metric), plan.layout);
    // An α that was lowered on account of scaling does not apply to a metric that is not scaled.
    if (plan.rule.usesReference() && !applied.rule.usesReference()) {
        applied.policy = AlphaPolicy::Given;
        applied.alpha = plan.nominalAlpha;
    }
    return applied;
}

Scenario likeForLike(const Plan& plan, const Scenario& scenario) {
    if (plan.staging)
        return scenario;
    const auto side = scenario.ratio < 1 ? &Limits::lower : &Limits::upper;
    const double lambda = std::log(scenario.ratio) / std::log(plan.rule.limits.*side);
    return scenario.withRatio(std::pow(plan.rule.limitsAt(scenario.cv).*side, lambda));
}

} // namespace beplan
