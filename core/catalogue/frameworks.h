#pragma once
// The published two-stage frameworks: settings of the one scheme, with their source and validated range.

#include "core/design/plan.h"
#include "core/input/message.h"

#include <span>
#include <string_view>

namespace beplan {

/// What stands behind a framework's claim to control the type I error.
enum class Evidence {
    Simulated, ///< simulations over the stated range of n1 and CV
    Proven,
    None
};

struct Framework {
    std::string id;
    Message name;
    Plan plan; ///< of any size
    Evidence evidence = Evidence::Simulated;
    Interval n1Range; ///< for which it was validated or is allowed
    Interval cvRange;
    std::string citation;
    std::optional<int> n1;                 ///< if it is part of the design
    std::optional<Interval> n1SearchRange; ///< over which its authors optimised
    std::optional<Message> caveat;         ///< where the published figures do not reproduce, or it was withdrawn
};

std::span<const Framework> frameworks();
const Framework* findFramework(std::string_view id);
/// The framework with exactly these settings, apart from those that do not apply; null for a custom design, or one of a
/// single stage.
const Framework* matchFramework(const Plan& plan);

} // namespace beplan
