#pragma once

#include "core/design/plan.h"

#include <QString>

namespace beplan {

/// The call of PowerTOST or Power2Stage that gives the same power; none where they have no equivalent.
std::optional<QString> equivalentRCall(const Plan& plan, const Scenario& scenario);

} // namespace beplan
