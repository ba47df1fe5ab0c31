#pragma once

#include "core/data/subject_data.h"

#include <optional>
#include <span>

namespace beplan::analysis {

/// The values of one treatment as they were measured, not their logarithms.
struct Descriptive {
    int values = 0;
    int subjects = 0;
    double mean = 0;
    std::optional<double> sd; ///< none for a single value, as the two CVs
    std::optional<double> cv;
    double geometricMean = 0;
    std::optional<double> geometricCv;
    double minimum = 0;
    double median = 0;
    double maximum = 0;
};

/// None if the treatment has no value.
std::optional<Descriptive> describe(const std::vector<Subject>& subjects, Treatment treatment);

/// The geometric mean of a subject's values for a treatment, if it has any.
std::optional<double> geometricMeanOf(const Subject& subject, Treatment treatment);

/// For at least one value, in ascending order.
double medianOfSorted(std::span<const double> values);

} // namespace beplan::analysis
