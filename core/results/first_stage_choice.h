#pragma once
// The cost table of Schütz's slides: a two-stage design at each n1, against the fixed design.

#include "core/document/figure.h"
#include "core/search/evaluator.h"

namespace beplan {

struct FirstStageChoice {
    std::vector<Characteristics> rows; ///< by ascending n1
    int fixedSize = 0;                 ///< of the single-stage design with the target power
    Probability fixedPower;
    std::size_t cheapest = 0;            ///< the row with the least expected N
    std::optional<std::size_t> reaching; ///< the first row with the wanted stage-1 power
    double wantedStageOnePower = 0;
    double targetPower = 0; ///< that of the plan
    Scenario scenario;
    EngineSettings settings;
};

/// `sizes` may be empty, for even sizes from 12 to well beyond the fixed design's. Throws InputError.
FirstStageChoice chooseFirstStage(const Plan& plan, const Scenario& scenario, std::vector<int> sizes,
                                  double wantedStageOnePower, const EngineSettings& settings,
                                  const Control& control = {});

Table tableOf(const FirstStageChoice& choice);

} // namespace beplan
