#include "core/design/checks.h"

#include "core/design/open_limits.h"

namespace beplan {
namespace {

/// `complaint` takes the value and the two ends, as percentages.
void checkPercentage(Field field, double value, Interval range, const Message& complaint) {
    if (!range.contains(value))
        throw InputError(field, complaint.with(Percent{value}, Percent{range.lower}, Percent{range.upper}));
}

} // namespace

void checkCv(Field field, double cv) {
    checkPercentage(field, cv, kCvRange, Message::tr("The CV is %1; it must lie between %2 and %3."));
}

void checkCvs(std::span<const double> cvs) {
    if (cvs.empty())
        throw InputError(Field::Cv, Message::tr("Give at least one CV."));
    for (const double cv : cvs)
        checkCv(Field::Cv, cv);
}

Interval checkedCvRange(Interval cvs) {
    checkCv(Field::Cv, cvs.lower);
    checkCv(Field::Cv, cvs.upper);
    if (cvs.empty())
        throw InputError(Field::Cv, Message::tr("The lowest CV must not exceed the highest."));
    return cvs;
}

void checkRatio(Field field, double ratio) {
    checkPercentage(field, ratio, kRatioRange, Message::tr("The T/R ratio is %1; it must lie between %2 and %3."));
}

void checkRatioInside(Field field, double ratio, Limits limits) {
    if (!(ratio > limits.lower * (1 + 1e-9) && ratio < limits.upper * (1 - 1e-9)))
        throw InputError(field, Message::tr("No sample size gives power at a T/R ratio of %1; it must lie strictly "
                                            "between the limits %2 and %3.")
                                    .with(Percent{ratio}, Percent{sidesOf(limits) == Sides::Upper ? 0 : limits.lower},
                                          Percent{endsOf(limits).upper}));
}

void checkAlpha(Field field, double alpha) {
    if (!(alpha >= kMinAlpha && alpha < 0.5))
        throw InputError(field, Message::tr("Alpha is %1; it must be at least %2 and below %3. It is one-sided: %4 "
                                            "gives a 90% confidence interval.")
                                    .with(alpha, kMinAlpha, 0.5, 0.05));
}

void checkTargetPower(Field field, double power) {
    checkPercentage(field, power, kTargetPowerRange,
                    Message::tr("The target power is %1; it must lie between %2 and %3."));
}

void checkDropout(Field field, double rate) {
    checkPercentage(field, rate, {0, kMaxDropout},
                    Message::tr("The dropout rate is %1; it must lie between %2 and %3."));
}

void checkLimits(Field field, Limits limits) {
    if (!Interval{kRatioRange.lower, 0.995}.contains(limits.lower) ||
        !Interval{1.005, kRatioRange.upper}.contains(limits.upper))
        throw InputError(field, Message::tr("The limits are %1 and %2; the lower must lie between %3 and %4, the upper "
                                            "between %5 and %6.")
                                    .with(Percent{limits.lower}, Percent{limits.upper}, Percent{kRatioRange.lower},
                                          Percent{0.995}, Percent{1.005}, Percent{kRatioRange.upper}));
}

void checkVarianceRatio(double ratio) {
    if (!Interval{0.01, 100}.contains(ratio))
        throw InputError(
            Field::VarianceRatio,
            Message::tr("The ratio of the variances is %1; it must lie between %2 and %3.").with(ratio, 0.01, 100));
}

void checkCorrelation(double correlation) {
    if (!Interval{-1, 1}.contains(correlation))
        throw InputError(Field::Correlation,
                         Message::tr("The correlation is %1; it must lie between −1 and 1.").with(correlation));
}

void check(const Scenario& scenario) {
    for (const double ratio : scenario.otherRatios)
        checkRatio(kOtherRatioField, ratio);
    checkCv(Field::Cv, scenario.cv);
    if (scenario.cvTest)
        checkCv(Field::CvTest, *scenario.cvTest);
    checkRatio(Field::Ratio, scenario.ratio);
}

} // namespace beplan
