#pragma once

#include "core/analysis/conditions.h"
#include "core/analysis/models/evaluable_subjects.h"
#include "core/analysis/models/within_variance.h"

namespace beplan::analysis {

/// Within subjects if the treatment is replicated; that group's total variance in a parallel study.
std::optional<VarianceEstimate> varianceOfTreatment(const EvaluableSubjects& evaluable, Treatment treatment,
                                                    Estimation estimation);

/// Whether the CVwR that widens the limits comes from outliers. The test itself uses all data.
struct OutlierCheck : OutlierSearch {
    VarianceEstimate referenceVariance; ///< without the outliers
    Judgement judgement;                ///< of the same estimate, with that variance
};

/// `evaluable` are the subjects who give CVwR. None if they are too few.
std::optional<OutlierCheck> checkOutliers(EvaluableSubjects evaluable, const Evidence& evidence, Estimation estimation,
                                          const AcceptanceRule& rule, double alpha);

} // namespace beplan::analysis
