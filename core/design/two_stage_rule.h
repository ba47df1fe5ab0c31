#pragma once
// The settings of the one two-stage scheme. Every published framework is a value of TwoStageRule.

#include "core/design/scenario.h"
#include "core/design/tost_power.h"

#include <optional>

namespace beplan {

enum class SchemeType {
    TestFirst,   ///< type 1: test at α1; otherwise, if powered at α2, decide at α2
    PowerFirst,  ///< type 2: if powered at the nominal level, decide there; otherwise test at α1
    FixedSecond, ///< group-sequential and add-on designs: test at α1, then a second stage of fixed size
    Combination  ///< the inverse-normal combination test of Maurer, Jones and Chen (2018)
};

enum class Groups { Crossover, Parallel };

enum class ParallelTest { Student, Welch, Anova };

enum class ReestimationDf { NMinus2, NMinus3 };

/// A second-stage size that may follow n1.
struct SecondStageSize {
    enum class Kind { Count, HalfOfN1, SameAsN1 };
    Kind kind = Kind::Count;
    int count = 2;

    /// Half of n1 is rounded up to even.
    [[nodiscard]] int at(int n1) const {
        return kind == Kind::Count ? count : kind == Kind::SameAsN1 ? n1 : 2 * ((n1 + 3) / 4);
    }
    bool operator==(const SecondStageSize&) const = default;
};

/// The weights of stage 1 in the combination test: one for the standard test, two for the maximum test.
struct CombinationWeights {
    double first = 0.5;
    std::optional<double> second = 0.25;
    bool operator==(const CombinationWeights&) const = default;
};

struct TwoStageRule {
    SchemeType type = SchemeType::TestFirst;
    double alpha1 = 0.0294;
    double alpha2 = 0.0294;
    double nominalAlpha = 0.05;
    Limits limits;

    std::optional<double> assumedRatio = 0.95; ///< none: the ratio observed in stage 1
    double targetPower = 0.80;
    PowerMethod powerMethod = PowerMethod::ShiftedT;
    std::optional<PowerMethod> dataPowerMethod;   ///< for real data, if it differs
    std::optional<ReestimationDf> reestimationDf; ///< none: that of the final test

    SecondStageSize n2;               ///< the minimum; for FixedSecond the size
    std::optional<int> cap;           ///< a larger total is lowered to this
    std::optional<int> stopAbove;     ///< a larger total stops the study
    std::optional<double> futilityCi; ///< stop if the 90% interval lies wholly outside [f, 1/f]
    std::optional<double> futilityPe; ///< stop if the estimate lies outside [p, 1/p] …
    bool futilityPeFirst = false;     ///< … and ask that before any test

    CombinationWeights weights;
    Groups groups = Groups::Crossover;
    ParallelTest test = ParallelTest::Welch; ///< for parallel groups

    /// Shares of each stage's subjects who drop out and are not replaced, rounded to whole subjects.
    double dropout1 = 0;
    double dropout2 = 0;

    [[nodiscard]] bool reestimates() const { return type != SchemeType::FixedSecond; }
    [[nodiscard]] bool welch() const { return groups == Groups::Parallel && test == ParallelTest::Welch; }
    /// Whether the pooled analysis has a stage term, and so N − 3 df.
    [[nodiscard]] bool stageInModel() const { return groups == Groups::Crossover || test == ParallelTest::Anova; }
    /// The level at which stage 1's power is computed, and at which a powered study is decided.
    [[nodiscard]] double poweredAlpha() const {
        return type == SchemeType::PowerFirst ? nominalAlpha : type == SchemeType::TestFirst ? alpha2 : alpha1;
    }
    /// The rule as it is applied to real data.
    [[nodiscard]] TwoStageRule forObservedData() const;
    bool operator==(const TwoStageRule&) const = default;
};

/// The confidence interval of the futility rule is always the 90% one.
inline constexpr double kFutilityAlpha = 0.05;

void check(const CombinationWeights& weights);
void check(const TwoStageRule& rule, int n1);

} // namespace beplan
