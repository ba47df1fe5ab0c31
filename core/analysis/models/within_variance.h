#pragma once
// The model of one treatment's data alone: subject and period, for the subjects who received it more than once.

#include "core/analysis/models/model_fit.h"
#include "core/data/subject_data.h"

namespace beplan::analysis {

/// s²wR or s²wT as the EMA defines it: that model's residual variance.
std::optional<VarianceEstimate> withinVarianceByAnova(const std::vector<Subject>& subjects, Treatment treatment);

struct Outlier {
    std::string subject;
    double residual = 0;
};

struct OutlierSearch {
    Interval fences;
    std::vector<Outlier> outliers;
};

/// The box plot of Schütz et al. (2020, AAPS Journal 22:44): the externally studentised residual of each subject's
/// first reference value is an outlier if it lies more than twice the interquartile range beyond Tukey's hinges.
/// None if the model has too few degrees of freedom.
std::optional<OutlierSearch> findReferenceOutliers(const std::vector<Subject>& subjects);

} // namespace beplan::analysis
