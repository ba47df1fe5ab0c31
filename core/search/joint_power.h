#pragma once
// The work behind jointly(), done only as far as a question needs it, and never twice.

#include "core/design/sampled_study.h"
#include "core/search/joint.h"
#include "core/simulation/quasi_integral.h"
#include "core/simulation/staged_test.h"

namespace beplan {

class JointPower {
public:
    /// Throws InputError.
    JointPower(std::span<const JointTest> tests, const Correlations& correlations, Control control);
    JointPower(const JointPower&) = delete;
    JointPower& operator=(const JointPower&) = delete;

    /// What jointly() returns; an exact power that reaches() has had to tighten stays so.
    JointResult result();
    /// Whether the true power reaches the target, refined for as long as that is in doubt. It uses no seed.
    bool reaches(double target);

    /// Some hundreds of studies, drawn with the seed.
    [[nodiscard]] std::vector<SampledStudy> sample(std::size_t shownTest) const;

    enum class Effort {
        Glance, ///< the points taken so far, or else the first block
        Goal
    };
    /// The outcomes of a two-stage study, by the exact engine or from the points; never simulated with a seed.
    Characteristics outcomes(Effort effort);

private:
    [[nodiscard]] bool staged() const { return tests_.front().evaluator.plan().staging.has_value(); }
    [[nodiscard]] bool exactAlone() const { return tests_.size() == 1 && canBeExact(0); }
    [[nodiscard]] bool canBeExact(std::size_t test) const;
    /// The standard error to aim at.
    [[nodiscard]] double goal() const;

    /// A test as a study of its own.
    const Characteristics& exactly(std::size_t test);
    bool reachesExactly(double target);
    /// What the tests' own powers say of a single stage's.
    Interval bounds();
    /// Of a single stage, if the tests' own powers settle it.
    std::optional<Probability> withoutPoints();
    void takeMorePoints();
    Probability estimate();
    simulation::Simulated ofDistinctTests();

    EngineSettings settings_;
    Control control_;
    /// The distinct tests. Their metrics are numbered anew, the hardest first.
    std::vector<JointTest> tests_;
    std::vector<std::size_t> distinctOf_; ///< for each test that was given
    Correlations correlations_;
    std::vector<std::size_t> controls_;
    std::vector<std::optional<Characteristics>> exact_;
    std::optional<simulation::QuasiIntegral> integral_;
    std::optional<simulation::Simulated> settled_; ///< the integral, when it first met the goal
};

} // namespace beplan
