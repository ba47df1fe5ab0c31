#include "core/planning/performance.h"

#include "core/search/joint_power.h"
#include "core/search/worst_case.h"

namespace beplan {

Performance::Performance(Protocol protocol, const EngineSettings& settings, const Control& control)
    : protocol_(std::move(protocol)) {
    std::vector<Part>& parts = protocol_.parts;
    for (Part& part : parts)
        try {
            evaluators_.emplace_back(part.plan, settings, control.quiet());
            part.plan = evaluators_.back().plan();
        } catch (const InputError& error) {
            throw error.inMetric(part.metric);
        }
}

const Evaluator& Performance::evaluatorOf(const Part& part) const {
    return evaluators_.at(part.metric * protocol_.terms.regulators.size() + part.regulator);
}

std::vector<JointTest> Performance::testsOf(const std::vector<const Part*>& parts, const Truth& truth,
                                            Products products) const {
    std::vector<JointTest> tests;
    for (int product = 0; product < (products == Products::One ? 1 : protocol_.design().rule.jointTests()); ++product)
        for (const Part* part : parts)
            tests.push_back(
                {part->metric + product * truth.size(), protocol_.truthOf(*part, truth, product), evaluatorOf(*part)});
    return tests;
}

Prospects Performance::prospects(const Truth& truth, const Control& control) const {
    if (const Part& first = protocol_.parts.front();
        evaluators_.size() == 1 && protocol_.design().rule.jointTests() == 1) {
        Characteristics alone = evaluators_.front().at(protocol_.truthOf(first, truth), control);
        return {alone.power(), std::move(alone)};
    }
    std::vector<Characteristics> outcomes;
    for (const std::vector<const Part*>& filing : filingsOf(protocol_))
        outcomes.push_back(
            jointly(testsOf(filing, truth, Products::AllThatMustPass), correlationsOf(protocol_, truth), control)
                .study);
    return prospectsOf(outcomes);
}

Characteristics Performance::sizes(const Truth& truth, const Control& control) const {
    return evaluators_.size() == 1
               ? evaluators_.front().sizesAt(protocol_.truthOf(protocol_.parts.front(), truth), control)
               : prospects(truth, control).sizes;
}

std::vector<JointTest> Performance::uncertainTests(const std::vector<const Part*>& parts,
                                                   const Uncertainties& uncertainties) const {
    std::vector<JointTest> tests = testsOf(parts, protocol_.assumed(), Products::AllThatMustPass);
    for (JointTest& test : tests)
        test.uncertainty = uncertaintyAt(uncertainties, test.metric);
    return tests;
}

std::vector<JointTest> Performance::allTests(const Uncertainties& uncertainties) const {
    return uncertainTests(protocol_.distinctParts(), uncertainties);
}

Prospects Performance::expected(const Uncertainties& uncertainties, const Control& control) const {
    if (std::ranges::none_of(uncertainties, &Uncertainty::any))
        return prospects(control);
    std::vector<Characteristics> outcomes;
    for (const std::vector<const Part*>& filing : filingsOf(protocol_))
        outcomes.push_back(expectedOutcomes(uncertainTests(filing, uncertainties),
                                            correlationsOf(protocol_, protocol_.assumed()), control));
    return prospectsOf(outcomes);
}

Probability Performance::ceiling(const Uncertainties& uncertainties) const {
    std::vector<Probability> chances;
    for (const std::vector<const Part*>& filing : filingsOf(protocol_))
        chances.push_back(
            chanceOfEquivalence(uncertainTests(filing, uncertainties), correlationsOf(protocol_, protocol_.assumed())));
    return std::ranges::min(chances, {}, &Probability::value);
}

std::vector<SampledStudy> Performance::sample(const Part& shown) const {
    const std::vector<const Part*> parts = protocol_.distinctParts();
    const Truth assumed = protocol_.assumed();
    const auto place = std::ranges::find_if(parts, [&shown](const Part* part) { return *part == shown; });
    return JointPower(testsOf(parts, assumed, Products::AllThatMustPass), correlationsOf(protocol_, assumed), {})
        .sample(static_cast<std::size_t>(place - parts.begin()));
}

Engine Performance::engine() const {
    const Part& first = protocol_.parts.front();
    const bool alone = protocol_.distinctParts().size() == 1 && protocol_.design().rule.jointTests() == 1;
    return alone ? evaluatorOf(first).engineFor(protocol_.assumed().front()) : Engine::Simulation;
}

/// Its own parts first, and then those of the others that share its second stage.
std::vector<const Part*> Performance::partsAround(std::size_t regulator) const {
    std::vector<const Part*> parts;
    for (const Part& part : protocol_.parts)
        if (part.regulator == regulator)
            parts.push_back(&part);
    if (protocol_.design().staging && filingsOf(protocol_).size() == 1)
        for (const Part* part : protocol_.distinctParts())
            if (!plannedAlike(part->plan, protocol_.part(part->metric, regulator).plan))
                parts.push_back(part);
    return parts;
}

JointResult Performance::under(std::size_t regulator, std::vector<JointTest> tests, const Truth& truth,
                               const Control& control) const {
    for (JointTest& test : tests)
        test.counts = plannedAlike(test.evaluator.plan(), protocol_.part(test.metric % truth.size(), regulator).plan);
    return jointly(tests, correlationsOf(protocol_, truth), control);
}

JointResult Performance::under(std::size_t regulator, const Truth& truth, Products products,
                               const Control& control) const {
    return under(regulator, testsOf(partsAround(regulator), truth, products), truth, control);
}

JointResult Performance::onLimitOf(const Part& part, const Truth& truth, const Control& control) const {
    // One product on its limit is the worst case, not all of them at once.
    std::vector<JointTest> tests = testsOf(partsAround(part.regulator), truth, Products::One);
    for (JointTest& test : tests)
        if (test.metric == part.metric)
            test.scenario = onLimit(part.plan, truth[part.metric]);
    return under(part.regulator, std::move(tests), truth, control);
}

Probability Performance::errorAt(double cv, NullLimit limit, const Control& control) const {
    Probability highest;
    std::vector<const Plan*> known;
    for (const Part& part : protocol_.parts) {
        const auto isAlike = [&part](const Plan* plan) { return plannedAlike(*plan, part.plan); };
        if (!part.role().hasLevel() || std::ranges::any_of(known, isAlike))
            continue;
        known.push_back(&part.plan);
        const Evaluator& evaluator = evaluatorOf(part);
        for (const double ratio : coveredRatios(part.plan)) {
            const Scenario truth = Scenario::ofReferenceCv(cv, ratio);
            const Probability error = limit == NullLimit::Upper
                                          ? evaluator.typeOneError(truth, control)
                                          : evaluator.at(onLimit(part.plan, truth, limit), control).power();
            highest = error.value > highest.value ? error : highest;
        }
    }
    return highest;
}

/// A part that stays passed can gain from the larger stage 2 that a more variable metric asks for. That metric is taken
/// to be equivalent, so that it takes the least from the chance that the study passes.
WorstCase Performance::worstBesideOthers(const Part& part, WorstCase alone, const Control& control) const {
    constexpr std::array kOwnCvs{0.15, 0.25, 0.40, 0.60};
    constexpr std::array kOtherCvs{0.35, 0.60, 1.0};
    const auto truthAt = [&](std::size_t point) {
        Truth truth(protocol_.terms.metrics.size(), {kOtherCvs.at(point % kOtherCvs.size()), 1});
        truth[part.metric] = Scenario::ofReferenceCv(kOwnCvs.at(point / kOtherCvs.size()), alone.varianceRatio);
        return truth;
    };
    std::array<Probability, kOwnCvs.size() * kOtherCvs.size()> errors;
    parallelFor(errors.size(), control, [&](std::size_t point) {
        errors[point] = onLimitOf(part, truthAt(point), control.quiet()).study.power();
    });
    const auto highest =
        static_cast<std::size_t>(std::ranges::max_element(errors, {}, &Probability::value) - errors.begin());
    return worseOf(alone, {errors[highest], alone.size, truthAt(highest)[part.metric].cv, alone.varianceRatio});
}

WorstCase Performance::worstOf(const Part& part, const Control& control) const {
    const Plan& plan = evaluatorOf(part).plan();
    WorstCase worst = worstCaseAtAnyCv(evaluatorOf(part), protocol_.assumed()[part.metric].cv, control);
    if (plan.staging && !plan.staging->retests() && plan.alphaRule.coverage.isWide() &&
        protocol_.terms.metrics.size() > 1)
        return worstBesideOthers(part, worst, control.quiet());
    return worst;
}

WorstError Performance::worstError(const Control& control) const {
    WorstError worst;
    for (const Part* part : protocol_.tests()) {
        const WorstCase own = worstOf(*part, control.quiet());
        worst.inflated = worst.inflated || isInflated(part->plan, own.error);
        if (own.error.value > worst.at.error.value)
            worst.at = own;
    }
    return worst;
}

WorstError worstErrorOf(const Protocol& protocol, EngineSettings settings, const Control& control) {
    settings.engine.reset();
    settings.tolerance = std::min(settings.tolerance, EngineSettings().tolerance);
    return Performance(protocol, settings, control).worstError(control);
}

} // namespace beplan
