#pragma once
// The designs that a study's regulators provide for its drug, each fitted to a range of CVs, and ranked.

#include "core/planning/cv_span.h"
#include "core/planning/results.h"

namespace beplan {

/// Beyond this many subjects in a single stage, only the designs that need no search are fitted.
inline constexpr int kLargestFitted = 2000;

struct Suggestion {
    Candidate candidate; ///< with its size settled
    SpanOutcome outcome;
    WorstError worst;              ///< at any CV, not only in the range
    std::vector<StudyResult> ends; ///< the study with this design alone, at the highest CV and at any lower end

    [[nodiscard]] const DesignResult& design() const { return ends.front().designs.front(); }
};

/// Why a kind of design is not listed.
enum class Omission {
    ScalingNotProvided, ///< for this class of drug, these metrics or these regulators
    NothingWidens,
    ScalingSavesNothing,
    TwoStagesNotProvided,
    TwoStagesFallShort,
    TooLarge,                  ///< for two stages to be fitted
    CalibrationSavesNothing,   ///< against the α for the worst case
    ReplicateStageSavesNothing ///< against two stages without scaling
};

struct Suggestions {
    CvSpan span;
    /// The cheapest first, in the measure by which the study compares. The new designs come after the established ones,
    /// and those that inflate the type I error last.
    std::vector<Suggestion> ranked;
    std::vector<Omission> omissions;
};

/// The study's own designs play no part. Throws InputError, also if no design reaches the target.
Suggestions suggestDesigns(CvSpan span, const Control& control = {});

} // namespace beplan
