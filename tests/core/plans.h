#pragma once
// What the tests of the engines share.

#include "core/catalogue/frameworks.h"
#include "core/numerics/kernels.h"
#include "core/validation/sheet.h"
#include "tests/support/testing.h"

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

inline Characteristics evaluate(const Plan& plan, const Scenario& scenario, const EngineSettings& settings = {}) {
    return Evaluator(plan, scenario, settings).at(scenario);
}

/// 4.5 standard errors of a proportion, and room for the skewness of a small count.
inline double noise(double proportion, double runs) {
    return 4.5 * std::sqrt(std::max(0.0, proportion * (1 - proportion)) / runs) + 4 / runs;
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
