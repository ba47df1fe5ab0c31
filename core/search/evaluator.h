#pragma once
// The door to both engines: a plan, checked and with its α settled, evaluated in any scenario.

#include "core/design/acceptance.h"
#include "core/design/plan.h"
#include "core/simulation/single_stage.h"

namespace beplan {

/// Which limit the true ratio sits on when the type I error is asked for.
enum class NullLimit {
    Upper,
    Lower,
    ConsumerRisk ///< the upper limit of the FDA's "desired consumer risk" model
};

/// Immutable, so threads may share one.
class Evaluator {
public:
    /// `assumed` is the scenario of the protocol: an adjusted α is settled for it, and then stays whatever the truth.
    /// Throws InputError.
    Evaluator(Plan plan, const Scenario& assumed, const EngineSettings& settings = {}, const Control& control = {});

    [[nodiscard]] const Plan& plan() const { return plan_; }
    [[nodiscard]] const EngineSettings& settings() const { return settings_; }
    /// The same plan and α under other settings.
    [[nodiscard]] Evaluator with(const EngineSettings& settings) const;
    /// The same single-stage plan with this table in place of its α.
    [[nodiscard]] Evaluator withAlphaTable(const AlphaTable& table, double assumedCv) const;
    /// None unless α is calibrated.
    [[nodiscard]] const std::optional<AlphaTable>& alphaTable() const { return table_; }
    /// The level of a single-stage test, or α2. If α follows the observed CV, its value at the assumed one.
    [[nodiscard]] double alpha() const { return alpha_; }
    [[nodiscard]] bool canBeExact(const Scenario& scenario) const;
    [[nodiscard]] Engine engineFor(const Scenario& scenario) const;

    [[nodiscard]] Characteristics at(const Scenario& scenario, const Control& control = {}) const;
    /// Quicker than at(), for when only the branches and the distribution of N are read.
    [[nodiscard]] Characteristics sizesAt(const Scenario& scenario, const Control& control = {}) const;
    /// The probability of meeting one component of a single-stage rule.
    [[nodiscard]] Probability componentPower(Component component, const Scenario& scenario,
                                             const Control& control = {}) const;
    /// The scenario with its ratio moved to a limit that applies at its CV.
    [[nodiscard]] Scenario onLimit(const Scenario& scenario, NullLimit limit = NullLimit::Upper) const;
    /// On the limit; where the limits are not symmetric, the larger of the two.
    [[nodiscard]] Probability typeOneError(const Scenario& scenario, const Control& control = {}) const;

    /// What the joint power is built from: a single-stage plan as the simulator takes it, and a two-stage plan's
    /// scheme.
    [[nodiscard]] simulation::SingleStageTest sampled(const Scenario& scenario) const;
    [[nodiscard]] const TwoStageScheme& scheme() const { return scheme_.value(); }

private:
    struct SingleStage {
        LinearModel model;
        Acceptance acceptance;
    };

    [[nodiscard]] Characteristics singleStageAt(const Acceptance& acceptance, const Scenario& scenario,
                                                const Control& control) const;

    Plan plan_;
    EngineSettings settings_;
    double alpha_ = 0;
    std::optional<AlphaTable> table_;
    std::optional<SingleStage> single_;
    std::optional<TwoStageScheme> scheme_;
};

} // namespace beplan
