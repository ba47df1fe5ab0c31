#pragma once
// What would change a study's recommendation.

#include "core/planning/ranking.h"

namespace beplan {

struct Alternative {
    enum class Kind {
        Resized,       ///< one of the study's designs at its fair size; with a lower α too if none is eligible without
        OtherStandard, ///< the winner under that, which may be the twin of a design with or without its adjusted α
        Passed         ///< one of the study's designs that is cheaper, and not eligible or new
    };

    Kind kind = Kind::Resized;
    DesignResult design;
    std::vector<Candidate> designs; ///< those of a study that takes it

    /// Makes it the study's recommendation. One that was passed over changes nothing.
    void applyTo(Study& study) const;
};

/// The weightiest first. The risks must be assessed.
std::vector<Alternative> alternativesTo(const StudyResult& result, const Control& control = {});

/// A scaled single stage with α for the worst case if it has the nominal one, and with the nominal one if not.
std::optional<Candidate> twinOf(const Study& study, Candidate candidate);

} // namespace beplan
