#include "core/analysis/ratio_estimate.h"

#include "core/numerics/distributions.h"

namespace beplan::analysis {
namespace {

double stepsPerUnit(int decimals) {
    return std::round(std::pow(10.0, decimals + 2));
}

} // namespace

RatioEstimate ratioEstimate(const StageResult& result, double alpha) {
    const Interval logs = result.interval(studentUpperQuantile(alpha, result.df));
    return {std::exp(result.estimate), {std::exp(logs.lower), std::exp(logs.upper)}, alpha};
}

double roundedRatio(double ratio, int decimals) {
    return std::round(ratio * stepsPerUnit(decimals)) / stepsPerUnit(decimals);
}

Interval admittedByRounding(Interval logLimits, int decimals) {
    const double lower = roundedRatio(std::exp(logLimits.lower), decimals) - 0.5 / stepsPerUnit(decimals);
    const double upper = roundedRatio(std::exp(logLimits.upper), decimals) + 0.5 / stepsPerUnit(decimals);
    return {lower > 0 ? std::log(lower) : -kInfinity, std::log(upper)};
}

Message passesByRoundingOnly(int decimals) {
    return Message::tr("The limits are met only because percentages are rounded to steps of %1.")
        .with(Percent{1 / stepsPerUnit(decimals)});
}

} // namespace beplan::analysis
