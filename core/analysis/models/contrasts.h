#pragma once
// Intra-subject contrasts, each analysed with a mean for every sequence (and stage).

#include "core/analysis/models/model_fit.h"
#include "core/data/subject_data.h"

namespace beplan::analysis {

/// Whether the subject has a value in every period that its sequence plans for this treatment.
bool isComplete(const Subject& subject, Treatment treatment);

/// Each complete subject's mean of T less its mean of R, averaged over the sequences with equal weights. The result's
/// variance is that of one subject's contrast. Throws InputError if period effects do not cancel in that average.
StageResult treatmentContrast(const std::vector<Subject>& subjects);

/// s²wR or s²wT from subjects who are complete in that treatment: with two administrations, half the variance of
/// their difference within sequences.
std::optional<VarianceEstimate> withinVarianceByContrasts(const std::vector<Subject>& subjects, Treatment treatment);

} // namespace beplan::analysis
