#pragma once

#include "core/design/message.h"

#include <stdexcept>

namespace beplan {

/// An input that can be wrong. The form marks the field; the command line names its option.
enum class Field {
    // Assumptions
    Regulator,
    Cv,
    CvTest,
    VarianceRatio,
    Ratio,
    SecondCv,
    SecondCvTest,
    SecondRatio,
    Correlation,
    TargetPower,
    Dropout,
    SubjectCost,
    PeriodCost,
    // Any design
    Method,
    Layout,
    N,
    SequenceSizes,
    Limits,
    Alpha,
    NominalAlpha,
    Test,
    // Reference scaling
    Estimation,
    SwitchCv,
    ScalingConstant,
    CapCv,
    WidenedLimits,
    EstimateLimits,
    // Two stages
    N1,
    N2,
    Alpha1,
    Alpha2,
    AssumedRatio,
    InnerTargetPower,
    PowerMethod,
    MinN2,
    StopAbove,
    Cap,
    FutilityCi,
    FutilityPe,
    Weights,
    Dropout1,
    Dropout2,
    // Engines
    Engine,
    Tolerance,
    Runs,
    // CV tools
    ConfidenceInterval,
    Df,
    PilotSize,
    PowerFloor,
    // Observed results and subject data
    Estimate,
    Cv2,
    Estimate2,
    DataFile,
    DataColumns,
    DataMetric,
    DataTreatments,
    DataScale,
    DataDecimal,
    DataSheet,
    Model,
    // Documents
    StudyFile,
    OutputFile
};

/// Bad input. The message says what is wrong with the field and how to cure it.
class InputError : public std::invalid_argument {
public:
    InputError(Field field, Message message)
        : std::invalid_argument(message.english()), field_(field), message_(std::move(message)) {}

    [[nodiscard]] Field field() const { return field_; }
    [[nodiscard]] const Message& message() const { return message_; }

private:
    Field field_;
    Message message_;
};

} // namespace beplan
