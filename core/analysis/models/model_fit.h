#pragma once

#include "core/design/stage_statistics.h"

#include <vector>

namespace beplan::analysis {

/// Dosing groups are nested in stages, periods in groups, and subjects in sequence × group.
enum class Source {
    Stage,
    Group,
    Sequence,
    SequenceByStage,
    SequenceByGroup,
    Covariate,
    Subject,
    Period,
    GroupByTreatment,
    Treatment,
    Residual,
    Total
};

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

/// What becomes of a subject of a crossover who has one of the two products only.
enum class Incomplete { Drop, Keep };

struct ModelOptions {
    /// None: the rule's for a replicate study, and fixed subjects for any other.
    std::optional<IntervalModel> model;
    bool sequenceByStage = true;      ///< the EMA's term in the pooled model of two stages
    std::optional<ParallelTest> test; ///< for parallel groups; none: the two-stage rule's, or Welch's
    bool parallelGroupTerm = true;    ///< dosing groups enter the t-test and Welch's test too
    bool stageTerm = false;           ///< and so does the stage
    bool paired = false;              ///< data in a single sequence are evaluated, without period effects
    Comparison comparison = Comparison::Pairwise;
    Incomplete incomplete = Incomplete::Drop;

    bool operator==(const ModelOptions&) const = default;
};

/// A variance on the log scale.
struct VarianceEstimate {
    double variance = 0;
    int df = 0;

    [[nodiscard]] double cv() const { return cvOfVariance(variance); }
};

/// Least-squares means of the logarithms: sequences, periods, groups and stages weigh equally.
struct TreatmentMeans {
    double test = 0;
    double reference = 0;
};

/// What the mixed model says of one treatment. A design that does not repeat it gives only the sum of the two.
struct TreatmentVariances {
    double total = 0;
    std::optional<double> within;

    [[nodiscard]] std::optional<double> between() const {
        return within ? std::optional(total - *within) : std::nullopt;
    }
};

struct MixedVariances {
    TreatmentVariances test;
    TreatmentVariances reference;
    double covariance = 0; ///< of a subject's values under T and R
};

struct ModelFit {
    IntervalModel model = IntervalModel::FixedSubjects;
    bool periodEffects = true;
    int groups = 0;              ///< dosing groups in the model, over both stages; 0 if it has no term for them
    std::vector<AnovaRow> anova; ///< with all effects fixed
    StageResult result;          ///< ln(T/R)
    VarianceEstimate residual;   ///< within subjects; for parallel groups the pooled total variance
    std::optional<double> betweenVariance; ///< not for parallel groups; never negative
    TreatmentMeans means;
    std::optional<MixedVariances> mixed;      ///< under IntervalModel::Mixed, whose `residual` is the ANOVA's
    std::optional<AnovaRow> groupByTreatment; ///< from a model of its own; it decides nothing
    int subjects = 0;
    int observations = 0;
    int covariates = 0; ///< columns for them in the model
    int furtherTreatments = 0;
};

/// Throws InputError (Field::DataFile) unless the residuals give a variance above zero.
VarianceEstimate checkedResidual(double sumOfSquares, int df);

} // namespace beplan::analysis
