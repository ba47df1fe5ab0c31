#pragma once
// The designs that a regulator allows for a drug whose CV is known only within a range, each sized to reach the
// target power over the whole range, and with its type I error controlled.

#include "core/search/worst_case.h"
#include "core/study/study.h"

namespace beplan {

struct Suggestion {
    Candidate candidate;
    QString name;
    Probability leastPower; ///< over the range
    WorstCase worst;        ///< over all CVs, not only the range
    double alpha = 0;
    double subjects = 0;  ///< the mean over the range of the expected total
    int largestTotal = 0; ///< the 95th percentile at the highest CV
    double administrations = 0;
    std::optional<double> cost;
    QString tradeOff;
};

/// For the whole study; `cvs` replaces its first metric's CV. Best first. Throws InputError.
std::vector<Suggestion> suggestDesigns(const Study& study, Interval cvs, Ranking ranking, const Control& control = {});

Table tableOf(const std::vector<Suggestion>& suggestions);

} // namespace beplan
