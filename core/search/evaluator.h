#pragma once

// The door to the engines: a plan, checked and with its α settled, evaluated in any scenario.

#include "core/design/level.h"
#include "core/numerics/control.h"
#include "core/numerics/memo.h"
#include "core/simulation/single_stage.h"

namespace beplan {

/// Immutable, so threads may share one.
class Evaluator {
public:
    /// An adjusted α is settled for the assumptions of its rule, and then stays whatever the truth. Throws InputError.
    explicit Evaluator(const Plan& plan, const EngineSettings& settings = {}, const Control& control = {});

    /// With its α settled.
    [[nodiscard]] const Plan& plan() const { return prepared_->plan; }
    [[nodiscard]] const EngineSettings& settings() const { return settings_; }
    /// The same plan and α under other settings.
    [[nodiscard]] Evaluator with(const EngineSettings& settings) const;

    [[nodiscard]] bool canBeExact(const Scenario& scenario) const;
    [[nodiscard]] Engine engineFor(const Scenario& scenario) const;

    /// Unless the settings choose the engine, what has no exact solution is integrated over fixed quasi-random points,
    /// until it is as precise as the settings' number of simulated studies would make it.
    [[nodiscard]] Characteristics at(const Scenario& scenario, const Control& control = {}) const;
    /// The same where the question is likely to come again, as it does for a metric that a chart does not vary.
    [[nodiscard]] Characteristics recalledAt(const Scenario& scenario, const Control& control = {}) const;
    /// Quicker than at(), for when only the branches and the distribution of N are read.
    [[nodiscard]] Characteristics sizesAt(const Scenario& scenario, const Control& control = {}) const;
    /// The probability of meeting one component of a single-stage rule.
    [[nodiscard]] Probability componentPower(Component component, const Scenario& scenario,
                                             const Control& control = {}) const;

    /// On the limit; where the limits are not symmetric, the larger of the two.
    [[nodiscard]] Probability typeOneError(const Scenario& scenario, const Control& control = {}) const;

    /// What the joint power is built from: a single-stage plan as the simulator takes it, and a two-stage plan's
    /// scheme.
    [[nodiscard]] simulation::SingleStageTest sampled(const Scenario& scenario) const;
    /// Whether a single stage passes with this estimate if test and reference both show this variance.
    [[nodiscard]] bool passes(double estimate, double variance) const;
    [[nodiscard]] const TwoStageScheme& scheme() const { return prepared_->scheme.value(); }

private:
    struct SingleStage {
        LinearModel model;
        Acceptance acceptance;
    };
    struct Prepared {
        Plan plan;
        std::optional<SingleStage> single;
        std::optional<TwoStageScheme> scheme;
        mutable Memo<std::pair<Scenario, EngineSettings>, Characteristics> recent{4};
    };

    [[nodiscard]] Characteristics singleStageAt(const Acceptance& acceptance, const Scenario& scenario,
                                                const Control& control) const;

    std::shared_ptr<const Prepared> prepared_;
    EngineSettings settings_;
};

} // namespace beplan
