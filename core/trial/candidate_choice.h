#pragma once

#include "core/trial/trial_decision.h"

#include <array>

// Which of two candidates goes on after stage 1.

namespace beplan {

struct CandidateChoice {
    int product = 0;
    std::array<std::string, 2> labels;
    std::array<double, 2> worstRatios{1, 1}; ///< each candidate's estimate that lies furthest from 100%
};

/// From each candidate's data of every metric that is judged. Throws InputError.
CandidateChoice chooseCandidate(std::array<std::vector<analysis::SubjectData>, 2> candidates, const TrialRules& rules);

/// Says in the chosen candidate's evaluation how it was chosen, and doubts it if stage 2 gave the other.
void addChoice(StudyAnalysis& study, const CandidateChoice& choice);

} // namespace beplan
