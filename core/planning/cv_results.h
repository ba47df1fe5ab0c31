#pragma once
// What earlier studies say about the CV, and what that means for a study's designs.

#include "core/planning/results.h"
#include "core/search/cv_tools.h"

namespace beplan {

/// A confidence interval with the study's total or its sequence sizes; or CVs, each with a total or with its df.
struct CvEvidence {
    Layout layout;
    std::optional<Limits> interval;
    double intervalAlpha = 0.05;
    std::vector<double> cvs;
    std::vector<int> sizes;
    std::vector<int> dfs;
};

/// The expected power for which a size is sought, and what it allows for.
struct AssuranceGoal {
    double target = 0.80;
    bool ratioUncertain = false;
};

struct CvFindings {
    CvEstimate estimate;
    Interval limits;
    Table summary;
    Table assurance; ///< a row for each design
    Table sizes;     ///< the same
    double confidence = 0;
    QString evidence; ///< in words
};

/// `confidence` is that of each one-sided limit. The powers are those of this metric alone, under the regulator that
/// gives each design the least. Throws InputError.
CvFindings examineCv(const CvEvidence& evidence, double confidence, AssuranceGoal goal, const StudyResult& result,
                     std::size_t metricIndex, const Control& control = {});

enum class PlanningCv { Estimate, UpperLimit };

/// Gives the metric this CV, to four decimals, and a source that says how it follows from the evidence. `citation` is
/// the user's name for the earlier studies, and may be empty.
void adoptCv(Metric& metric, PlanningCv which, const CvFindings& findings, const QString& citation);

} // namespace beplan
