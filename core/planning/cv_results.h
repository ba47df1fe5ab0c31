#pragma once
// What earlier studies say about the CV, and what that means for a study's designs.

#include "core/design/cv_estimates.h"
#include "core/planning/results.h"

namespace beplan {

/// A confidence interval with the study's total or its sequence sizes; or CVs, each with a total or with its df.
struct CvEvidence {
    Layout layout;
    std::optional<Limits> interval;
    double intervalConfidence = PublishedInterval().confidence;
    std::vector<double> cvs;
    std::vector<int> sizes;
    std::vector<double> dfs;
};

/// The expected power for which a size is sought, and what it allows for.
struct AssuranceGoal {
    double target = 0.80;
    bool ratioUncertain = false;
};

struct PooledEvidence {
    CvEstimate estimate;
    std::optional<double> ratioVarianceFactor; ///< unknown if only the df are given
};

/// Throws InputError.
PooledEvidence pooledEvidence(const CvEvidence& evidence);

struct CvFindings {
    CvEstimate estimate;
    Interval limits;
    Table summary;
    Table assurance; ///< a row for each design
    Table sizes;     ///< the same
    double confidence = 0;
    QString evidence; ///< in words
};

/// `confidence` is that of each one-sided limit. The powers are those of the whole study, with this metric's CV as
/// estimated and all metrics as uncertain. Throws InputError.
CvFindings examineCv(const CvEvidence& evidence, double confidence, AssuranceGoal goal, const StudyResult& result,
                     std::size_t metricIndex, const Control& control = {});

enum class PlanningCv { Estimate, UpperLimit };

/// Gives the metric this CV, to four decimals, and a source that says how it follows from the evidence. `citation` is
/// the user's name for the earlier studies, and may be empty.
void adoptCv(Metric& metric, PlanningCv which, const CvFindings& findings, const QString& citation);

} // namespace beplan
