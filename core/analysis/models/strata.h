#pragma once
// A crossover's data split into deviations from each subject's mean and the subjects' means. That absorbs the
// subjects, so time and memory are linear in the observations.

#include "core/analysis/models/coding.h"

namespace beplan::analysis {

struct CentredRows {
    std::vector<double> mean;
    std::vector<std::vector<double>> deviations; ///< for each observation
};

CentredRows centredRows(const Subject& subject, const Coding& coding);

struct Strata {
    struct Means {
        CrossProducts products;
        int subjects = 0;
    };
    CrossProducts within;
    std::map<int, Means> between; ///< by the number of a subject's observations
    int subjects = 0;
    int observations = 0;

    Strata(const std::vector<Subject>& all, const Coding& coding);

    [[nodiscard]] int withinDf() const { return observations - subjects; }
    /// [X y]'V⁻¹[X y] for V = I + ratio·ZZ', with ratio = σ²between/σ²within. At 0 the model has no subjects.
    [[nodiscard]] CrossProducts weighted(double ratio) const;
    /// The ratio, at least zero, that maximises the restricted likelihood with σ²within profiled out.
    [[nodiscard]] double remlRatio(const std::vector<int>& columns) const;
};

} // namespace beplan::analysis
