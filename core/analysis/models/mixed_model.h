#pragma once
// Crossovers with random subjects, by REML and with Satterthwaite's df. Tested against closed forms for complete data,
// and against lmerTest.

#include "core/analysis/models/coding.h"

namespace beplan::analysis {

struct MixedData {
    const std::vector<Subject>& subjects;
    const Coding& coding;
    const std::vector<int>& columns; ///< independent ones, the treatment's last
    /// The variances of the model with one of each, by REML.
    double within;
    double between;
};

struct MixedFit {
    double estimate = 0;
    double se = 0;
    double df = 0;
    TreatmentMeans means;
    MixedVariances variances;
};

/// The FDA's model (Statistical Approaches to Establishing Bioequivalence 2001, appendix E; "Method C"): a subject's
/// effects under T and R have any covariance matrix, and each treatment has a residual variance. Throws InputError.
MixedFit fitMixed(const MixedData& data);

/// For the treatment's effect in the model with one variance between subjects and one within ("Method B").
double satterthwaiteDfOfRandomSubjects(const MixedData& data);

} // namespace beplan::analysis
