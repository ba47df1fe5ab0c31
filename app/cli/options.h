#pragma once

#include "core/input/input_error.h"

#include <optional>
#include <span>

namespace beplan::cli {

/// The options that are no setting of a study. Those that are follow from their declarations (setting_options.h).
enum class Option {
    Method,
    Design,
    Regulator,
    N,
    N1,
    SequenceSizes,
    Alpha,
    Cv,
    CvTest,
    OtherRatio,
    VarianceRatio,
    Ratio,
    Metric,
    Threads,
    HoldAlpha1,
    HoldLevel,
    Objective,
    StageOnePower,
    RankBy,
    Ci,
    CiLevel,
    LimitUpper,
    Df,
    PilotN,
    PilotDesign,
    Uncertain,
    SecondCi,
    CvRange,
    RatioRange,
    Candidates,
    Go,
    PivotalSizes,
    FedCv,
    FedN,
    FedCorrelation,
    AtOnce,
    Pilots,
    CandidateCost,
    ApprovalValue,
    Study,
    PowerFloor,
    Pe,
    ReferenceMean,
    ObservedN2,
    SequenceSizes2,
    Cv2,
    CvTest2,
    Design2,
    CvReference2,
    Pe2,
    ReferenceMean2,
    Model,
    NoSequenceByStage,
    NoGroups,
    Kind,
    BlockSize,
    RandomisationSeed,
    Stage,
    FirstSubject,
    SecondStageFile,
    DataMetric,
    Sheet,
    HeaderRow,
    Columns,
    TestLabel,
    ReferenceLabel,
    Scale,
    Decimal,
    Where,
    Exclude,
    SequenceCodes,
    Potency,
    Covariates,
    Secondary,
    Nonparametric,
    Incomplete,
    SteadyState,
    Tau,
    LastDose,
    Partial,
    Baseline,
    NotDetected,
    Output,
    File
};

struct OptionInfo {
    std::string name;  ///< without dashes it is positional
    std::string value; ///< what the help calls its value; empty for a flag
    std::string help;
    std::vector<Field> fields;         ///< whose errors name this option …
    std::optional<std::size_t> metric; ///< … if they are about this metric
    bool repeatable = false;           ///< its values are in Arguments::repeated
    bool namesMetrics = false;         ///< those of its values that begin with NAME= are there too
};

/// An option of either kind.
class OptionRef {
public:
    OptionRef(const OptionInfo& info) : info_(&info) {}
    OptionRef(Option option);
    /// That of the setting with this key.
    OptionRef(FieldKey setting);

    const OptionInfo* operator->() const { return info_; }
    bool operator==(const OptionRef& other) const { return info_ == other.info_; }

private:
    const OptionInfo* info_;
};

using Options = std::vector<OptionRef>;

/// Without repeating a name.
Options operator+(Options first, const Options& second);
Options operator-(Options first, const Options& second);

/// Bad input that the command line itself finds.
class UsageError : public std::invalid_argument {
public:
    UsageError(OptionRef option, const std::string& cure) : std::invalid_argument(option->name + ": " + cure) {}
};

} // namespace beplan::cli
