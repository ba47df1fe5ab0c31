#pragma once
// The limits on input, and the checks that enforce them. Each check throws InputError; NaN fails them all.

#include "core/design/scenario.h"
#include "core/input/input_error.h"

#include <span>

namespace beplan {

inline constexpr Interval kCvRange{0.001, 5};
inline constexpr Interval kRatioRange{0.1, 10};
inline constexpr Interval kTargetPowerRange{0.5, 0.999};
inline constexpr double kMinAlpha = 1e-6;
inline constexpr double kMaxDropout = 0.9;
inline constexpr int kMaxSubjects = 10'000'000;
inline constexpr int kMaxFirstStage = 10'000;
/// A two-stage study that would need more subjects than this counts as stopped.
inline constexpr int kMaxTwoStageTotal = 100'000;

void checkCv(Field field, double cv);
/// At least one, and each in range.
void checkCvs(std::span<const double> cvs);
Interval checkedCvRange(Interval cvs);
void checkRatio(Field field, double ratio);
void checkRatioInside(Field field, double ratio, Limits limits);
void checkAlpha(Field field, double alpha);
void checkTargetPower(Field field, double power);
void checkDropout(Field field, double rate);
void checkLimits(Field field, Limits limits);
void checkVarianceRatio(double ratio);
void checkCorrelation(double correlation);
inline constexpr FieldKey kOtherRatioField{"other_ratios"};

void check(const Scenario& scenario);

} // namespace beplan
