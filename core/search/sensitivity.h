#pragma once

#include "core/search/evaluator.h"

namespace beplan {

/// How far each assumption may move, the others held, before power falls below a floor.
struct Sensitivity {
    Probability power;               ///< as assumed; if it is below the floor already, the rest is empty
    std::optional<double> highestCv; ///< none: power holds up to the largest CV allowed
    std::optional<double> lowestCv;  ///< set only where a lower CV costs power, as it can under scaling
    std::optional<Limits> ratios;
    std::optional<int> fewestSubjects; ///< n or n1
};

/// α stays as the evaluator settled it. Throws InputError.
Sensitivity findSensitivity(const Evaluator& evaluator, const Scenario& scenario, double floor,
                            const Control& control = {});

/// The evaluator's plan and α with another number of subjects.
Evaluator resized(const Evaluator& evaluator, int subjects, const Scenario& scenario);

} // namespace beplan
