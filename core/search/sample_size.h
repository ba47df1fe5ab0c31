#pragma once

#include "core/search/evaluator.h"

#include <variant>

namespace beplan {

struct SampleSize {
    int n = 0;
    double alpha = 0;
    Probability power;
};

/// A search that cannot succeed, with the reason and the cure.
struct NotReachable {
    Message reason;
};

/// The smallest total in equal sequences (under scaling, of two subjects or more) at which the plan has the target
/// power. The plan's own size is ignored; an adjusted α is settled anew for each size. For a two-stage plan this is n1.
/// Throws InputError, also for a ratio on or outside the limits.
std::variant<SampleSize, NotReachable> findSampleSize(const Plan& plan, const Scenario& scenario, double targetPower,
                                                      const EngineSettings& settings = {}, const Control& control = {});

} // namespace beplan
