#pragma once
// Intra-subject contrasts, each analysed with a mean for every sequence (and stage and dosing group).

#include "core/analysis/models/model_fit.h"
#include "core/data/subject_data.h"

namespace beplan::analysis {

/// Whether the subject has a value in every period that its sequence plans for this treatment.
bool isComplete(const Subject& subject, Treatment treatment);

/// Each complete subject's mean of T less its mean of R, averaged over the sequences with equal weights, and over
/// dosing groups by their precision. The result's variance is that of one subject's contrast. None if too few
/// subjects are complete, or period effects do not cancel; a group in which they do not adds to the variance only.
std::optional<StageResult> treatmentContrast(const std::vector<Subject>& subjects, bool periodEffects);

/// s²wR or s²wT from subjects who are complete in that treatment: with two administrations, half the variance of
/// their difference within sequences.
std::optional<VarianceEstimate> withinVarianceByContrasts(const std::vector<Subject>& subjects, Treatment treatment);

/// σ²D, of subject by formulation.
struct Interaction {
    double variance = 0; ///< by the method of moments, so it may be negative
    double bound = 0;    ///< its upper 95% confidence bound, by Howe's approximation
};

/// None unless every sequence gives both treatments equally often, and at least twice.
std::optional<Interaction> interactionByContrasts(const std::vector<Subject>& subjects, bool periodEffects);

} // namespace beplan::analysis
