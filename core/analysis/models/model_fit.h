#pragma once

#include "core/design/stage_statistics.h"

#include <vector>

namespace beplan::analysis {

/// Subjects are nested in sequence × stage, and periods in stages.
enum class Source { Stage, Sequence, SequenceByStage, Subject, Period, Treatment, Residual, Total };

struct AnovaRow {
    Source source = Source::Residual;
    int df = 0;
    double sumOfSquares = 0;
    std::optional<double> meanSquare;
    std::optional<double> f; ///< in a crossover, against the subjects' mean square for stage and sequence terms
    std::optional<double> p;
};

/// A row with its F test against `error`, if there is one and it has a variance.
AnovaRow anovaRow(Source source, int df, double sumOfSquares, const AnovaRow* error = nullptr);

enum class SubjectEffects {
    Fixed, ///< the EMA's Method A
    Random ///< Method B: REML, with the containment degrees of freedom
};

struct ModelOptions {
    SubjectEffects subjects = SubjectEffects::Fixed;
    bool sequenceByStage = true;      ///< the EMA's term in the pooled model of two stages
    std::optional<ParallelTest> test; ///< for parallel groups; none: the two-stage rule's, or Welch's
};

/// A variance on the log scale.
struct VarianceEstimate {
    double variance = 0;
    int df = 0;

    [[nodiscard]] double cv() const { return cvOfVariance(variance); }
};

struct ModelFit {
    std::vector<AnovaRow> anova;           ///< with all effects fixed
    StageResult result;                    ///< ln(T/R)
    VarianceEstimate residual;             ///< within subjects; for parallel groups the pooled total variance
    std::optional<double> betweenVariance; ///< not for parallel groups; never negative
    int subjects = 0;
    int observations = 0;
};

/// Throws InputError (Field::DataFile) unless the residuals give a variance above zero.
VarianceEstimate checkedResidual(double sumOfSquares, int df);

} // namespace beplan::analysis
