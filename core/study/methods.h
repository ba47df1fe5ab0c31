#pragma once
// The methods that a user chooses from: the single-stage criteria and the two-stage frameworks, by id.

#include "core/catalogue/regulator.h"
#include "core/design/plan.h"

#include <QString>

namespace beplan {

struct Method {
    std::string id;
    QString label;
    bool twoStage = false;
};

std::vector<Method> methods();

/// The method in its usual layout, with the regulator's constants if it scales and a regulator is given.
/// Throws InputError for an unknown id, or for scaling under a regulator that has none.
Plan planForMethod(std::string_view id, const Regulator* regulator);

/// The criterion's or the framework's id; empty for a custom two-stage design.
std::string methodIdOf(const Plan& plan);

/// Puts a two-stage plan into parallel groups or a 2×2 crossover, or a fixed plan into any layout. Throws InputError.
void setLayout(Plan& plan, const Layout& layout);

} // namespace beplan
