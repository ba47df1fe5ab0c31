#pragma once
// What a user must enter to get a design: its method, its size, and each setting in which it departs from that method.

#include "core/study/study.h"

namespace beplan {

struct RecipeStep {
    QString label;   ///< as in the form
    QString value;   ///< as the form shows it
    QString options; ///< the same on the command line: "--assumed-ratio 0.9"
};

/// In the order in which to enter them. It follows from the settings' declarations, so it cannot leave one out. The
/// candidate's size must be settled, and a two-stage candidate must have its origin.
std::vector<RecipeStep> recipeOf(const Study& study, const Candidate& candidate);

} // namespace beplan
