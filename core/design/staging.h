#pragma once
// What a two-stage plan adds to a plan of one stage: independent choices. Every published framework is one value.

#include "core/design/layout.h"
#include "core/design/scenario.h"
#include "core/design/tost_power.h"

#include <optional>

namespace beplan {

/// The order of stage 1's questions.
enum class InterimOrder {
    TestOnly,   ///< test at α1, and go on if that fails
    TestFirst,  ///< type 1: test at α1; otherwise, if stage 1 was powered, decide and stop
    PowerFirst, ///< type 2: if powered at the nominal level, decide there; otherwise test at α1
    Review      ///< no interim test: if powered, the study's one test follows at once
};

/// The variance from which stage 1's power and the size of stage 2 are found.
enum class InterimVariance {
    Residual,
    Blinded ///< that which ignores the treatments (Golkowski, Friede and Kieser 2014)
};

/// How the size of stage 2 is found.
enum class SizeRule {
    Fixed,
    TotalPower,      ///< both stages together have the target power
    ConditionalPower ///< stage 2 has the power that is still missing, at the combination test's conditional errors
};

enum class FinalTest {
    Pooled,
    Combination ///< the inverse-normal combination test of Maurer, Jones and Chen (2018)
};

/// Named as in a 2×2 crossover: the df of a single stage of that size, or those of the pooled analysis.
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

/// The layout of stage 2: that of stage 1; or a full replicate where stage 1 finds a scaled metric highly variable; or
/// a 2×2 crossover of the better of two candidates.
class SecondStage {
public:
    static constexpr int kFewestInReplicate = 12;

    SecondStage() = default;
    static SecondStage replicateAbove(double cv) { return SecondStage(cv); }
    /// TRTR|RTRT
    static const Layout& replicateLayout();
    static SecondStage ofChosenCandidate() {
        SecondStage second;
        second.selects_ = true;
        return second;
    }
    [[nodiscard]] const Layout& layoutAfter(const Layout& first, bool replicate) const;

    [[nodiscard]] bool selects() const { return selects_; }
    [[nodiscard]] bool mayReplicate() const { return threshold_.has_value(); }
    /// The CV of stage 1 above which it does.
    [[nodiscard]] double threshold() const { return threshold_.value_or(kInfinity); }
    bool operator==(const SecondStage&) const = default;

private:
    explicit SecondStage(double threshold) : threshold_(threshold) {}

    std::optional<double> threshold_;
    bool selects_ = false;
};

/// What becomes of a part that has passed in stage 1 when another calls for a stage 2.
enum class PassedParts {
    Retest, ///< the last analysis judges it again, on all data
    Stay
};

struct Staging {
    InterimOrder order = InterimOrder::TestFirst;
    SizeRule sizing = SizeRule::TotalPower;
    FinalTest finalTest = FinalTest::Pooled;
    double alpha1 = 0.0294;

    std::optional<double> assumedRatio = 0.95; ///< none: the ratio observed in stage 1
    std::optional<double> interimRatio;        ///< at which stage 1's power is judged, if n2 follows another
    double targetPower = 0.80;
    PowerMethod powerMethod = PowerMethod::ShiftedT;
    std::optional<PowerMethod> dataPowerMethod;   ///< for real data, if it differs
    std::optional<ReestimationDf> reestimationDf; ///< none: that of the final test

    SecondStageSize n2;               ///< the minimum, or the fixed size
    std::optional<int> cap;           ///< a larger total is lowered to this
    std::optional<int> stopAbove;     ///< a larger total stops the study
    std::optional<double> futilityCi; ///< stop if the 90% interval lies wholly outside [f, 1/f]
    std::optional<double> futilityPe; ///< stop if the estimate lies outside [p, 1/p] …
    bool futilityPeFirst = false;     ///< … and ask that before any test

    CombinationWeights weights;
    InterimVariance variance = InterimVariance::Residual;
    SecondStage second;
    PassedParts passedParts = PassedParts::Retest;

    /// Shares of each stage's subjects who drop out and are not replaced, rounded to whole subjects.
    double dropout1 = 0;
    double dropout2 = 0;

    [[nodiscard]] bool asksPower() const { return order != InterimOrder::TestOnly; }
    [[nodiscard]] bool powerFirst() const { return order == InterimOrder::PowerFirst; }
    [[nodiscard]] bool reviews() const { return order == InterimOrder::Review; }
    [[nodiscard]] bool isBlinded() const { return variance == InterimVariance::Blinded; }
    [[nodiscard]] bool reestimates() const { return sizing != SizeRule::Fixed; }
    /// Whether the assumed ratio, the target and the power method have any effect.
    [[nodiscard]] bool usesPower() const { return asksPower() || reestimates(); }
    [[nodiscard]] bool combines() const { return finalTest == FinalTest::Combination; }
    /// Whether the decision to go on, or n2, depends on stage 1's estimate through more than a test.
    [[nodiscard]] bool followsEstimate() const { return combines() || isBlinded() || (usesPower() && !assumedRatio); }
    /// At which stage 1's power is computed; none for the observed one.
    [[nodiscard]] std::optional<double> poweredRatio() const { return interimRatio ? interimRatio : assumedRatio; }
    [[nodiscard]] bool retests() const { return passedParts == PassedParts::Retest; }
    /// Whether a study that goes on against a rule of stage 1 loses its level. The combination test keeps it.
    [[nodiscard]] bool stopsBind() const { return !combines(); }
    /// Whether no publication has its α, so that BEplan may find that for the n1 in hand.
    [[nodiscard]] bool findsOwnAlpha() const { return reviews() || second.selects() || second.mayReplicate(); }
    /// The combination test needs a variance from stage 2 alone.
    [[nodiscard]] int fewestInStageTwo() const { return combines() ? 4 : 2; }
    bool operator==(const Staging&) const = default;
};

/// The four sets of choices that have a name in the literature.
enum class SchemeType { One, Two, GroupSequential, Combination };

/// `staging` with that type's order, rule for n2 and final test.
Staging withType(Staging staging, SchemeType type);
std::optional<SchemeType> typeOf(const Staging& staging);

/// The confidence interval of the futility rule is always the 90% one.
inline constexpr double kFutilityAlpha = 0.05;

void check(const CombinationWeights& weights);
void check(const Staging& staging, int n1, Limits limits);

} // namespace beplan
