#pragma once
// Part of the subject simulator: a two-stage study's decisions, from their definitions.

#include "tests/support/subject_data.h"

namespace beplan::testing::subjects {

/// The protocol of a two-stage study, step by step.
class Protocol {
public:
    static constexpr int kPassed = -1;
    static constexpr int kFailed = 0;
    static constexpr int kGoesOn = 1;

    Protocol(const Plan& plan, int n1, int evaluable)
        : plan_(plan), staging_(plan.staging.value()), limits_(plan.rule.limits.logarithmic()), n1_(n1),
          evaluable_(evaluable), sequences_(plan.layout.sequenceCount()), twoEach_(modelWith(2)),
          threeEach_(modelWith(3)) {}

    /// kPassed, kFailed or kGoesOn.
    [[nodiscard]] int ask(const StageResult& one) const {
        const auto outside = [](Interval estimates, std::optional<double> bound) {
            return bound && (estimates.upper < std::log(*bound) || estimates.lower > -std::log(*bound));
        };
        const bool futileEstimate = outside(one.interval(0), staging_.futilityPe);
        if (futileEstimate && staging_.futilityPeFirst)
            return kFailed;
        if (staging_.powerFirst() && power(one, plan_.nominalAlpha) >= staging_.targetPower)
            return within(one, plan_.nominalAlpha, limits_) ? kPassed : kFailed;
        if (within(one, staging_.alpha1, limits_))
            return kPassed;
        if (staging_.order == InterimOrder::TestFirst && power(one, levelOfPower()) >= staging_.targetPower)
            return within(one, levelOfPower(), limits_) ? kPassed : kFailed;
        if (futileEstimate || outside(one.interval(critical(0.05, one.df)), staging_.futilityCi))
            return kFailed;
        return kGoesOn;
    }

    /// The number of subjects to dose in a stage 2 of the same layout, or kFailed.
    [[nodiscard]] int size(const StageResult& one) const {
        int n2 = staging_.sizing == SizeRule::Fixed        ? 0
                 : staging_.sizing == SizeRule::TotalPower ? totalSize(one) - evaluable_
                                                           : conditionalSize(one);
        n2 = std::max(std::min(n2, staging_.cap.value_or(kLargest) - n1_), fewestInStageTwo());
        return n1_ + n2 > staging_.stopAbove.value_or(kLargest) ? kFailed : n2;
    }

    [[nodiscard]] bool passesCombined(const StageResult& one, const StageResult& two) const {
        return deviate(two, -1) >= neededDeviate(one, -1) && deviate(two, 1) >= neededDeviate(one, 1);
    }

private:
    static constexpr int kLargest = 1 << 16;

    /// The combination test has spent α1 on stage 1, and cannot test it again at another level.
    [[nodiscard]] double levelOfPower() const {
        if (staging_.order == InterimOrder::PowerFirst)
            return plan_.nominalAlpha;
        const bool asksAtAlpha2 = staging_.order == InterimOrder::TestFirst && staging_.finalTest == FinalTest::Pooled;
        return asksAtAlpha2 ? plan_.alpha : staging_.alpha1;
    }
    [[nodiscard]] double assumed(const StageResult& one) const {
        return staging_.assumedRatio ? std::log(*staging_.assumedRatio) : one.estimate;
    }
    [[nodiscard]] double power(const StageResult& one, double alpha) const {
        const double t = critical(alpha, one.df);
        return tostPower(staging_.powerMethod, {limits_, one.df, t, t},
                         staging_.interimRatio ? std::log(*staging_.interimRatio) : assumed(one), one.se);
    }
    [[nodiscard]] double sdFor(const StageResult& one, int subjects) const {
        return std::sqrt(twoEach_.lastVarianceFactor() * 2 * sequences_ * one.variance / subjects);
    }

    /// Of a single stage with this many subjects in each sequence.
    [[nodiscard]] Anova modelWith(int each) const {
        Schedule schedule;
        enrol(schedule, plan_.layout, std::vector(sequences_, each), 0);
        if (plan_.comparison == Comparison::Pairwise)
            std::erase_if(schedule, [](const Observation& at) { return at.treatment != 'T' && at.treatment != 'R'; });
        return modelFor(schedule, plan_.layout.parallel() ? Terms::Groups : Terms::Crossover);
    }
    [[nodiscard]] double dfOf(int subjects) const {
        const int ofEach = (threeEach_.residualDf() - twoEach_.residualDf()) / sequences_;
        return twoEach_.residualDf() + ofEach * (subjects - 2 * sequences_);
    }
    [[nodiscard]] int fewestInStageTwo() const {
        int n2 = staging_.n2.at(n1_);
        while (sequences_ > 2 && (n2 % sequences_ != 0 || n2 < (staging_.combines() ? 2 : 1) * sequences_))
            ++n2;
        return n2;
    }

    template <class Enough>
    [[nodiscard]] int smallestBalanced(Enough enough) const {
        int tooFew = 1;
        int plenty = 2;
        for (; plenty * sequences_ < kLargest && !enough(plenty * sequences_); plenty *= 2)
            tooFew = plenty;
        while (plenty - tooFew > 1) {
            const int middle = (tooFew + plenty) / 2;
            (enough(middle * sequences_) ? plenty : tooFew) = middle;
        }
        return plenty * sequences_;
    }

    [[nodiscard]] int totalSize(const StageResult& one) const {
        return smallestBalanced([&](int total) {
            const bool stageTerm = staging_.reestimationDf
                                       ? staging_.reestimationDf == ReestimationDf::NMinus3
                                       : !plan_.layout.parallel() || plan_.test == ParallelTest::Anova;
            const double df = stageTerm ? dfOf(n1_) + dfOf(total - n1_) + 1 : dfOf(total);
            const double t = critical(plan_.alpha, df);
            return tostPower(staging_.powerMethod, {limits_, df, t, t}, assumed(one), sdFor(one, total)) >=
                   staging_.targetPower;
        });
    }

    /// Of the test against the lower limit (side −1) or the upper.
    [[nodiscard]] double deviate(const StageResult& stage, int side) const {
        const double distance = side < 0 ? stage.estimate - limits_.lower : limits_.upper - stage.estimate;
        return -normalQuantile(std::clamp(studentCdf(-distance / stage.se, stage.df), 1e-15, 1 - 1e-15));
    }

    [[nodiscard]] double neededDeviate(const StageResult& one, int side) const {
        const double z1 = deviate(one, side);
        double needed = kInfinity;
        for (const double w : {staging_.weights.first, staging_.weights.second.value_or(staging_.weights.first)})
            needed = std::min(needed, (-normalQuantile(plan_.alpha) - std::sqrt(w) * z1) / std::sqrt(1 - w));
        return needed;
    }

    [[nodiscard]] int conditionalSize(const StageResult& one) const {
        const double errorLower = normalCdf(-neededDeviate(one, -1));
        const double errorUpper = normalCdf(-neededDeviate(one, 1));
        const double reached = power(one, levelOfPower());
        const double target =
            reached >= staging_.targetPower ? staging_.targetPower : 1 - (1 - staging_.targetPower) / (1 - reached);
        return smallestBalanced([&](int n2) {
            const double df = dfOf(n2);
            const Tost tost{limits_, df, studentUpperQuantile(errorLower, df), studentUpperQuantile(errorUpper, df)};
            return tostPower(staging_.powerMethod, tost, std::copysign(assumed(one), one.estimate), sdFor(one, n2)) >=
                   target;
        });
    }

    const Plan& plan_;
    const Staging& staging_;
    Interval limits_;
    int n1_;
    int evaluable_;
    int sequences_;
    Anova twoEach_;
    Anova threeEach_;
};

} // namespace beplan::testing::subjects
