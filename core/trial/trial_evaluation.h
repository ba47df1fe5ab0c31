#pragma once
// Evaluating the data or summaries that a study holds.

#include "core/study/trial.h"
#include "core/trial/trial_decision.h"

namespace beplan {

/// The metrics of the trial's data, those that are left out too; none for summaries. Throws InputError.
std::vector<std::string> metricsOfData(const Trial& trial);

/// The trial must have results. Throws InputError.
StudyAnalysis analyseTrial(const Study& study, const Trial& trial, const Control& control = {});

struct RandomisationProposal {
    analysis::RandomisationRequest request; ///< without a seed of its own
    bool sized = true;                      ///< false for a stage 2 that no interim analysis has asked for
};

/// The layout of a stage, and as many subjects as are to be enrolled. Stage 2 is numbered on from stage 1. Throws
/// InputError.
RandomisationProposal proposedRandomisation(Study study, const Trial& trial, const Candidate& design, int stage,
                                            const Control& control = {});

} // namespace beplan
