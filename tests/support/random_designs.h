#pragma once
// Seeded random plans and scenarios over the whole range of input, with extra weight on its corners.

#include "core/design/plan.h"

#include <random>
#include <sstream>

namespace beplan::testing {

struct RandomCase {
    Plan plan;
    Scenario scenario;
    std::string text; ///< for the message of a failed test
};

/// Uses the engine's bits alone, so that every standard library draws the same cases.
class RandomDesigns {
public:
    explicit RandomDesigns(std::uint64_t seed) : bits_(seed) {}

    double uniform(double from, double to) {
        return from + (to - from) * static_cast<double>(bits_() >> 11U) * 0x1p-53;
    }
    double logUniform(double from, double to) { return std::exp(uniform(std::log(from), std::log(to))); }
    bool chance(double probability) { return uniform(0, 1) < probability; }
    int whole(int from, int to) { return static_cast<int>(uniform(from, to + 1)); }
    template <class Value>
    Value oneOf(std::initializer_list<Value> values) {
        return values.begin()[whole(0, static_cast<int>(values.size()) - 1)];
    }

    /// With `exactOnly`, of the kinds that the exact engine covers.
    RandomCase twoStage(bool exactOnly) {
        return firstValid([&] { return drawTwoStage(exactOnly); });
    }
    /// With the observed ratio or the combination test, in any order of stage 1's questions and with any rule for n2.
    RandomCase estimateDependent() {
        return firstValid([&] { return drawEstimateDependent(); });
    }
    RandomCase singleStage() {
        return firstValid([&] { return drawSingleStage(); });
    }

private:
    template <class Draw>
    static RandomCase firstValid(Draw draw) {
        for (;;)
            try {
                RandomCase drawn = draw();
                check(drawn.plan, drawn.scenario);
                return drawn;
            } catch (const InputError&) {
                continue;
            }
    }

    double alpha() { return chance(0.8) ? uniform(0.01, 0.05) : oneOf({1e-6, 1e-4, 0.003, 0.1, 0.25, 0.49}); }

    Limits limits() {
        return chance(0.8) ? Limits{} : oneOf<Limits>({{0.9, 1 / 0.9}, {0.75, 1 / 0.75}, {0.85, 1.3}, {0.5, 2}});
    }

    Scenario scenario(Limits around) {
        Scenario drawn;
        drawn.cv = chance(0.7) ? logUniform(0.1, 0.8) : chance(0.6) ? logUniform(0.001, 5) : oneOf({0.01, 0.3, 3.0});
        drawn.ratio = chance(0.4) ? oneOf({around.upper, around.lower, 1.249, 1.0, 0.95}) : logUniform(0.7, 1.43);
        if (chance(0.2))
            drawn.cvTest = drawn.cv * logUniform(0.4, 2.5);
        return drawn;
    }

    int subjects() { return static_cast<int>(chance(0.8) ? logUniform(4, 80) : oneOf({4.0, logUniform(80, 3000)})); }

    RandomCase drawTwoStage(bool exactOnly) {
        using enum SchemeType;
        Plan plan{.staging = withType({}, !exactOnly && chance(0.3) ? Combination
                                                                    : oneOf({One, Two, One, Two, GroupSequential}))};
        plan.staging->alpha1 = alpha();
        plan.alpha = chance(0.5) ? plan.staging->alpha1 : alpha();
        plan.rule.limits = limits();
        plan.staging->assumedRatio = chance(0.7) ? uniform(0.9, 1.05) : oneOf({0.81, 1.0, 1.249});
        if (!exactOnly && chance(0.4))
            plan.staging->assumedRatio.reset();
        plan.staging->targetPower = oneOf({0.8, 0.8, 0.9, 0.5, 0.99});
        plan.staging->powerMethod = oneOf({PowerMethod::Exact, PowerMethod::NoncentralT, PowerMethod::ShiftedT});
        const int n1 = subjects();
        plan.staging->n2 = {static_cast<SecondStageSize::Kind>(chance(0.6) ? 0 : whole(1, 2)),
                            oneOf({2, 2, 3, 4, 12, 200})};
        if (chance(0.3))
            plan.staging->cap = n1 + whole(2, 6 * n1);
        if (chance(0.3))
            plan.staging->stopAbove = n1 + whole(0, 10 * n1);
        if (chance(0.4))
            plan.staging->futilityCi = uniform(0.8, 1);
        if (chance(0.25))
            plan.staging->futilityPe = uniform(0.7, 0.97);
        plan.staging->futilityPeFirst = chance(0.5);
        if (chance(0.2))
            plan.layout = Layout::parallelGroups();
        plan.test =
            exactOnly ? ParallelTest::Anova : oneOf({ParallelTest::Anova, ParallelTest::Student, ParallelTest::Welch});
        if (exactOnly && chance(0.3))
            plan.test = ParallelTest::Student;
        plan.staging->dropout1 = chance(0.1) ? uniform(0, 0.3) : 0;
        plan.staging->dropout2 = chance(0.1) ? uniform(0, 0.3) : 0;
        const int inFirst = whole(1, n1 - 1);
        const Subjects sizes = chance(0.15) ? Subjects::ofSequences({inFirst, n1 - inFirst}) : Subjects{n1};
        const Scenario truth = scenario(plan.rule.limits);
        std::ostringstream text;
        text << "type " << static_cast<int>(typeOf(*plan.staging).value()) << " n1 " << n1 << '/' << sizes.over(2)[0]
             << " alphas " << plan.staging->alpha1 << ' ' << plan.alpha << " assumed "
             << plan.staging->assumedRatio.value_or(0) << " target " << plan.staging->targetPower << " n2 "
             << plan.staging->n2.at(n1) << " cap " << plan.staging->cap.value_or(0) << " stop "
             << plan.staging->stopAbove.value_or(0) << " futility " << plan.staging->futilityCi.value_or(0) << ' '
             << plan.staging->futilityPe.value_or(0) << " groups " << static_cast<int>(plan.groups()) << " dropout2 "
             << plan.staging->dropout2;
        return {withSubjects(plan, sizes), truth, text.str() + described(truth, plan.rule.limits)};
    }

    RandomCase drawEstimateDependent() {
        using enum SizeRule;
        RandomCase drawn = drawTwoStage(true);
        Staging& staging = drawn.plan.staging.value();
        staging.finalTest = chance(0.65) ? FinalTest::Combination : FinalTest::Pooled;
        staging.sizing = staging.combines()
                             ? oneOf({Fixed, TotalPower, ConditionalPower, ConditionalPower, ConditionalPower})
                             : staging.sizing;
        staging.n2.count = std::max(staging.n2.count, staging.fewestInStageTwo());
        if (!staging.combines() || chance(0.3))
            staging.assumedRatio.reset();
        if (chance(0.3))
            staging.weights = {uniform(0.01, 0.99), chance(0.5) ? std::optional(uniform(0.01, 0.99)) : std::nullopt};
        std::ostringstream text;
        text << " final test " << static_cast<int>(staging.finalTest) << " sizing " << static_cast<int>(staging.sizing)
             << " observed " << !staging.assumedRatio << " power method " << static_cast<int>(staging.powerMethod)
             << " weights " << staging.weights.first << ' ' << staging.weights.second.value_or(0);
        drawn.text += text.str();
        return drawn;
    }

    RandomCase drawSingleStage() {
        Plan plan;
        plan.rule = standardRule(static_cast<Criterion>(whole(0, 6)));
        plan.layout = namedLayouts()[whole(0, static_cast<int>(namedLayouts().size()) - 1)].layout;
        if (chance(0.1))
            plan.layout = Layout::parse(oneOf({"TRR|RTT", "TRR|RTR", "TTRR|RRTT", "TRRT|RTTR", "TRRRT|RTTTR"}));
        if (chance(0.3))
            plan.rule.estimation = oneOf({Estimation::Anova, Estimation::Contrasts});
        if (plan.rule.criterion == Criterion::ExpandingLimits && chance(0.2))
            plan.rule.scaling.widened = Limits{0.75, 1 / 0.75};
        if (chance(0.1))
            plan.rule.scaling.capCv = chance(0.5) ? std::optional(uniform(0.3, 1)) : std::nullopt;
        if (chance(0.1))
            plan.rule.scaling.estimate.reset();
        plan.rule.limits = limits();
        plan.alpha = chance(0.5) ? 0.05 : alpha();
        plan.subjects = {subjects()};
        if (chance(0.2)) {
            std::vector<int> sizes(plan.layout.sequenceCount());
            for (int& size : sizes)
                size = whole(1, 20);
            plan.subjects = Subjects::ofSequences(sizes);
        }
        const Scenario truth = scenario(plan.rule.limits);
        std::ostringstream text;
        text << "criterion " << static_cast<int>(plan.rule.criterion) << ' ' << plan.layout.name() << " n "
             << plan.subjects.total << " alpha " << plan.alpha << " estimation "
             << static_cast<int>(plan.rule.estimation) << " cap " << plan.rule.scaling.capCv.value_or(0);
        return {plan, truth, text.str() + described(truth, plan.rule.limits)};
    }

    static std::string described(const Scenario& truth, Limits limits) {
        std::ostringstream text;
        text << " limit " << limits.upper << " cv " << truth.cv << ' ' << truth.cvTest.value_or(truth.cv) << " ratio "
             << truth.ratio;
        return text.str();
    }

    std::mt19937_64 bits_;
};

} // namespace beplan::testing
