#include "core/design/cv_estimates.h"

#include "core/design/checks.h"
#include "core/numerics/distributions.h"

namespace beplan {

void check(CvEstimate estimate) {
    checkCv(Field::Cv, estimate.cv);
    if (!Interval{1, 1e8}.contains(estimate.df))
        throw InputError(Field::Df,
                         Message::tr("The degrees of freedom are %1; they must be at least 1.").with(estimate.df));
}

CvEstimate cvOfStudy(double cv, const Layout& layout, const Subjects& subjects) {
    const DegreesOfFreedom df = modelOf({layout, subjects}).df();
    return {cv, static_cast<double>(layout.replicates('R') && df.reference > 0 ? df.reference : df.error)};
}

CvEstimate cvFromInterval(const PublishedInterval& interval, const Layout& layout, const Subjects& subjects) {
    const Limits& limits = interval.limits;
    if (!(limits.lower > 0 && limits.upper > limits.lower && std::isfinite(limits.upper)))
        throw InputError(Field::ConfidenceInterval,
                         Message::tr("The confidence limits are %1 and %2; give the lower first, both above zero.")
                             .with(Percent{limits.lower}, Percent{limits.upper}));
    if (!Interval{0.51, 0.9999}.contains(interval.confidence))
        throw InputError(Field::IntervalLevel, Message::tr("The confidence is %1; it must lie between %2 and %3.")
                                                   .with(Percent{interval.confidence}, Percent{0.51}, Percent{0.9999}));
    const LinearModel model = modelOf({.layout = layout, .subjects = subjects});
    CvEstimate estimate{Scenario().cv, interval.df.value_or(model.df().error)};
    check(estimate);
    const double t = studentUpperQuantile((1 - interval.confidence) / 2, estimate.df);
    const double se = limits.logarithmic().width() / (2 * t);
    estimate.cv = cvOfVariance(se * se / model.varianceFactor());
    checkCv(Field::ConfidenceInterval, estimate.cv);
    return estimate;
}

double cvFromLimit(double upperLimit, const AcceptanceRule& rule) {
    if (!rule.switches() || rule.scaling.widened)
        throw InputError(Field::Regulator,
                         Message::tr("Its limits do not follow CVwR; choose a regulator that scales."));
    // A report rounds its limits, and at the cap every larger CV gives the same.
    const Interval telling{rule.limits.upper, rule.limitsAt(rule.scaling.capCv.value_or(kCvRange.upper)).upper};
    if (!telling.shrunk(5e-5).contains(upperLimit))
        throw InputError(
            Field::UpperLimit,
            Message::tr("The upper limit is %1. Only one above %2 and below %3 tells the CV, since the "
                        "limits widen no further.")
                .with(Percent{upperLimit}, Percent{telling.lower}, Percent{std::round(1e4 * telling.upper) / 1e4}));
    return cvOfVariance(std::pow(std::log(upperLimit) / rule.scaling.constant, 2));
}

CvEstimate poolCvs(std::span<const CvEstimate> studies) {
    if (studies.empty())
        throw InputError(Field::Cv, Message::tr("Give the CV of at least one study."));
    double squares = 0;
    double df = 0;
    for (const CvEstimate& study : studies) {
        check(study);
        squares += study.df * varianceOfCv(study.cv);
        df += study.df;
    }
    return {cvOfVariance(squares / df), df};
}

Interval cvConfidenceLimits(CvEstimate estimate, double alpha) {
    check(estimate);
    checkAlpha(Field::Alpha, alpha);
    const double squares = estimate.df * varianceOfCv(estimate.cv);
    return {cvOfVariance(squares / chiSquareQuantile(1 - alpha, estimate.df)),
            cvOfVariance(squares / chiSquareQuantile(alpha, estimate.df))};
}

Uncertainty uncertaintyAfter(const Layout& layout, const Subjects& subjects) {
    try {
        return {cvOfStudy(Scenario().cv, layout, subjects).df, modelOf({layout, subjects}).varianceFactor()};
    } catch (const InputError& error) {
        throw InputError(Field::PilotSize, error.message());
    }
}

} // namespace beplan
