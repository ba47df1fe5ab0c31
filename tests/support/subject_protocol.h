#pragma once
// Part of the subject simulator: a two-stage study's decisions, from their definitions.

#include "tests/support/subject_data.h"

namespace beplan::testing::subjects {

/// The protocol of a two-stage study, step by step.
class Protocol {
public:
    static constexpr int kPassed = -1;
    static constexpr int kFailed = 0;

    Protocol(const Plan& plan, int n1, int evaluable)
        : plan_(plan), staging_(plan.staging.value()), limits_(plan.rule.limits.logarithmic()), n1_(n1), evaluable_(evaluable) {}

    /// kPassed, kFailed, or the number of subjects to dose in stage 2.
    [[nodiscard]] int interim(const StageResult& one) const {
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
        int n2 = staging_.sizing == SizeRule::Fixed        ? 0
                 : staging_.sizing == SizeRule::TotalPower ? totalSize(one) - evaluable_
                                                           : conditionalSize(one);
        n2 = std::max(std::min(n2, staging_.cap.value_or(kLargest) - n1_), staging_.n2.at(n1_));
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
        return tostPower(staging_.powerMethod, {limits_, one.df, t, t}, assumed(one), one.se);
    }
    [[nodiscard]] double sdFor(const StageResult& one, int subjects) const {
        return std::sqrt((!plan_.layout.parallel() ? 2 : 4) * one.variance / subjects);
    }

    template <class Enough>
    static int smallestEven(Enough enough) {
        int tooFew = 2;
        int plenty = 4;
        for (; plenty < kLargest && !enough(plenty); plenty *= 2)
            tooFew = plenty;
        while (plenty - tooFew > 2) {
            const int middle = (tooFew + plenty) / 4 * 2;
            (enough(middle) ? plenty : tooFew) = middle;
        }
        return plenty;
    }

    [[nodiscard]] int totalSize(const StageResult& one) const {
        return smallestEven([&](int total) {
            const bool stageTerm = staging_.reestimationDf ? staging_.reestimationDf == ReestimationDf::NMinus3
                                                           : !plan_.layout.parallel() || plan_.test == ParallelTest::Anova;
            const double df = total - (stageTerm ? 3 : 2);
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
        for (const double w :
             {staging_.weights.first, staging_.weights.second.value_or(staging_.weights.first)})
            needed = std::min(needed, (-normalQuantile(plan_.alpha) - std::sqrt(w) * z1) / std::sqrt(1 - w));
        return needed;
    }

    [[nodiscard]] int conditionalSize(const StageResult& one) const {
        const double errorLower = normalCdf(-neededDeviate(one, -1));
        const double errorUpper = normalCdf(-neededDeviate(one, 1));
        const double reached = power(one, levelOfPower());
        const double target = reached >= staging_.targetPower ? staging_.targetPower : 1 - (1 - staging_.targetPower) / (1 - reached);
        return smallestEven([&](int n2) {
            const Tost tost{limits_, n2 - 2.0, studentUpperQuantile(errorLower, n2 - 2),
                            studentUpperQuantile(errorUpper, n2 - 2)};
            return tostPower(staging_.powerMethod, tost, std::copysign(assumed(one), one.estimate),
                             sdFor(one, n2)) >= target;
        });
    }

    const Plan& plan_;
    const Staging& staging_;
    Interval limits_;
    int n1_;
    int evaluable_;
};

} // namespace beplan::testing::subjects
