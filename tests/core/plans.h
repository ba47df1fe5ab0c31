#pragma once
// What the tests of the engines share.

#include "core/catalogue/frameworks.h"
#include "core/catalogue/methods.h"
#include "core/numerics/kernels.h"
#include "core/protocol/protocol.h"
#include "core/validation/sheet.h"
#include "tests/support/testing.h"

#include <climits>

namespace beplan::testing {

using validation::publishedPlan;
using validation::scaledPlan;

#ifdef __SANITIZE_ADDRESS__
inline constexpr int kSlowdown = 20;
#else
inline constexpr int kSlowdown = 1;
#endif

/// A number of random cases or simulated studies, smaller in a build with sanitizers.
constexpr int scaled(int count) {
    return count / kSlowdown;
}

/// With an α rule that assumes this scenario.
inline Plan assuming(Plan plan, const Scenario& scenario) {
    plan.alphaRule.assumedCv = scenario.cv;
    plan.alphaRule.coverage.assumedRatio = Coverage::of(scenario).assumedRatio;
    return plan;
}

inline Evaluator evaluatorOf(const Plan& plan, const Scenario& assumed, const EngineSettings& settings = {}) {
    check(plan, assumed);
    return Evaluator(assuming(plan, assumed), settings);
}

/// A study of this plan alone.
inline Protocol protocolOf(const Plan& plan, const Scenario& scenario) {
    return beplan::protocolOf({.design = designOf(plan),
                               .regulators = {Regulator{}},
                               .metrics = {{"Cmax", MetricKind::Cmax, scenario}},
                               .varianceRatios = std::nullopt});
}

inline Characteristics evaluate(const Plan& plan, const Scenario& scenario, const EngineSettings& settings = {}) {
    return evaluatorOf(plan, scenario, settings).at(scenario);
}

/// 4.5 standard errors of a proportion, and room for the skewness of a small count.
inline double noise(double proportion, double runs) {
    return 4.5 * std::sqrt(std::max(0.0, proportion * (1 - proportion)) / runs) + 4 / runs;
}

/// The largest difference in a branch, in the power, or in the probability of passing or failing with at most some N.
inline double distanceBetween(const Characteristics& one, const Characteristics& other) {
    double distance = std::abs(one.pass() - other.pass());
    for (std::size_t branch = 0; branch < kBranches; ++branch)
        distance = std::max(distance, std::abs(one.branches[branch] - other.branches[branch]));
    double pass = 0;
    double fail = 0;
    for (auto a = one.secondStage.begin(), b = other.secondStage.begin();
         a != one.secondStage.end() || b != other.secondStage.end();) {
        const int total = std::min(a != one.secondStage.end() ? a->total : INT_MAX,
                                   b != other.secondStage.end() ? b->total : INT_MAX);
        const SizeShare first = a != one.secondStage.end() && a->total == total ? *a++ : SizeShare{};
        const SizeShare second = b != other.secondStage.end() && b->total == total ? *b++ : SizeShare{};
        pass += first.pass - second.pass;
        fail += first.fail - second.fail;
        distance = std::max({distance, std::abs(pass), std::abs(fail)});
    }
    return distance;
}

/// Confines the kernels to one instruction set while it lives.
class OnTarget {
public:
    explicit OnTarget(const kernels::Target& target) { kernels::useTarget(target.id); }
    ~OnTarget() { kernels::useTarget(0); }
    OnTarget(const OnTarget&) = delete;
    OnTarget& operator=(const OnTarget&) = delete;
};

} // namespace beplan::testing
