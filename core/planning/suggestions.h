#pragma once
// The designs that a study's regulators provide for its drug, each fitted to a range of CVs, and ranked.

#include "core/planning/cv_span.h"
#include "core/planning/ranking.h"
#include "core/planning/results.h"

namespace beplan {

/// Beyond this many subjects in a single stage, only the designs that need no search are fitted.
inline constexpr int kLargestFitted = 2000;

struct Suggestion {
    Candidate candidate; ///< with its size settled
    SpanOutcome outcome;
    WorstError worst; ///< at any CV, not only in the range
    Merit merit;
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
    NeedsOneStage, ///< for several test products, or a one-sided limit

    TooLarge,                  ///< for two stages to be fitted
    CalibrationSavesNothing,   ///< against the α for the worst case
    ReplicateStageSavesNothing ///< against two stages without scaling
};

struct Suggestions {
    CvSpan span;
    std::vector<Suggestion> ranked; ///< by their merit
    std::vector<Omission> omissions;
    std::optional<std::size_t> own; ///< the place of the design that the study itself recommends
};

/// All are in the frame of `own`, or else of the study's first design: crossover or parallel groups, its test products
/// and their aim, and its sides. Of the study's own designs only `own` is ranked with them. Throws InputError, also if
/// no design reaches the target.
Suggestions suggestDesigns(CvSpan span, const std::optional<Candidate>& own = {}, const Control& control = {});

/// The study with designs that are the user's. If they were the program's to choose, they are the best suggestion for
/// the assumptions and two rivals: the best under the other standard, the best with the other number of stages, or
/// else the best of another kind. Throws InputError.
Study withChosenDesigns(Study study, const Control& control = {});

} // namespace beplan
