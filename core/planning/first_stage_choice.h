#pragma once

#include "core/planning/results.h"
// The cost table of Schütz's slides: a two-stage design at each n1, against the fixed design, for the whole study.

namespace beplan {

/// Why a size cannot be recommended.
enum class FirstStageFault { None, BelowMinimum, BelowTarget, Inflated };

struct FirstStageRow {
    Characteristics outcomes; ///< of the whole study
    Probability power;
    /// Where it must be simulated it is sought only for a size that would otherwise be marked.
    std::optional<WorstError> worst;
    FirstStageFault fault = FirstStageFault::None;
};

/// Only sizes without a fault are marked.
struct FirstStageChoice {
    Study study;
    std::vector<FirstStageRow> rows; ///< by ascending n1
    int fixedSize = 0;               ///< of the single-stage design with the target power
    Probability fixedPower;
    std::optional<std::size_t> cheapest; ///< the row with the least expected N
    std::optional<std::size_t> reaching; ///< the first row with the wanted stage-1 power
    double wantedStageOnePower = 0;
};

/// `sizes` may be empty, for even sizes from 12 to well beyond the fixed design's. Throws InputError.
FirstStageChoice chooseFirstStage(const Study& study, const Design& design, std::vector<int> sizes,
                                  double wantedStageOnePower, const Control& control = {});

/// "Cmax: CV 30%, true ratio 95%; AUC: CV 20%, true ratio 95%"
QString assumptionsPhrase(const FirstStageChoice& choice);
/// The size to take, or why there is none and what would help.
QString conclusionOf(const FirstStageChoice& choice);
/// Empty for a size without a fault.
QString faultText(const FirstStageRow& row);
Table tableOf(const FirstStageChoice& choice);

} // namespace beplan
