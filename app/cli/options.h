#pragma once

#include "core/input/input_error.h"

#include <optional>
#include <span>

namespace beplan::cli {

enum class Option {
    Method,
    Design,
    Regulator,
    N,
    N1,
    N2,
    SequenceSizes,
    Limits,
    Alpha,
    NominalAlpha,
    Test,
    Cv,
    CvTest,
    VarianceRatio,
    Ratio,
    LikeForLike,
    TargetPower,
    Dropout,
    Metric,
    SecondCv,
    SecondCvTest,
    SecondRatio,
    Correlation,
    Estimation,
    SwitchCv,
    ScalingConstant,
    CapCv,
    WidenedLimits,
    EstimateLimits,
    Type,
    Alpha1,
    Alpha2,
    AssumedRatio,
    PowerMethod,
    MinN2,
    StopAbove,
    Cap,
    FutilityCi,
    FutilityPe,
    ReestimateDf,
    Weights,
    Dropout1,
    Dropout2,
    Engine,
    Runs,
    Seed,
    Tolerance,
    Threads,
    HoldAlpha1,
    Objective,
    StageOnePower,
    RankBy,
    SubjectCost,
    PeriodCost,
    Ci,
    Df,
    PilotN,
    PilotDesign,
    Uncertain,
    PowerFloor,
    Pe,
    ReferenceMean,
    ObservedN2,
    SequenceSizes2,
    Cv2,
    CvTest2,
    Pe2,
    ReferenceMean2,
    Model,
    NoSequenceByStage,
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
    Output,
    File
};

struct OptionInfo {
    Option option;
    std::string_view name;  ///< without dashes it is positional
    std::string_view value; ///< what the help calls its value; empty for a flag
    std::string_view help;
    std::vector<Field> fields; ///< whose errors name this option
    bool repeatable = false;   ///< its values are in Arguments::repeated
};

std::span<const OptionInfo> optionTable();
const OptionInfo& infoOf(Option option);

/// Bad input that the command line itself finds.
class UsageError : public std::invalid_argument {
public:
    UsageError(Option option, const std::string& cure)
        : std::invalid_argument(std::string(infoOf(option).name) + ": " + cure) {}
};

} // namespace beplan::cli
