#include "core/analysis/ratio_estimate.h"

#include "core/numerics/distributions.h"

namespace beplan::analysis {
namespace {

constexpr double kStepsPerUnit = 10'000;

} // namespace

RatioEstimate ratioEstimate(const StageResult& result, double alpha) {
    const Interval logs = result.interval(studentUpperQuantile(alpha, result.df));
    return {std::exp(result.estimate), {std::exp(logs.lower), std::exp(logs.upper)}, alpha};
}

double roundedRatio(double ratio) {
    return std::round(ratio * kStepsPerUnit) / kStepsPerUnit;
}

Interval admittedByRounding(Interval logLimits) {
    const double lower = roundedRatio(std::exp(logLimits.lower)) - 0.5 / kStepsPerUnit;
    const double upper = roundedRatio(std::exp(logLimits.upper)) + 0.5 / kStepsPerUnit;
    return {lower > 0 ? std::log(lower) : -kInfinity, std::log(upper)};
}

Message passesByRoundingOnly() {
    return Message::tr("The study passes only because percentages are rounded to two decimals.");
}

} // namespace beplan::analysis
