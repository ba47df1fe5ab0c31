#pragma once
// What qualifies a curve: where its design lacks the power, and the error of a simulation.

#include "core/design/characteristics.h"
#include "core/document/figure.h"

#include <limits>

namespace beplan {

inline constexpr double kGap = std::numeric_limits<double>::quiet_NaN();

/// The stretches on which the line through these powers lies below the target. A gap belongs to none.
std::vector<Interval> shortfallsOf(const std::vector<QPointF>& powers, double target);

/// A value with its standard error, which is zero unless random studies were drawn.
struct Plotted {
    double value = kGap;
    double error = 0;

    static Plotted of(const Probability& probability) {
        return {probability.value, probability.seed ? probability.error : 0};
    }
    /// Of anything that is in proportion to the mean total.
    static Plotted ofMean(double mean, const Characteristics& outcomes) {
        return {mean, outcomes.seed ? mean * outcomes.meanNError() / outcomes.meanN() : 0};
    }
};

/// Adds a curve through one value for each x, with a band of two standard errors if any has an error.
Curve& addCurve(LinePlot& plot, Curve curve, const std::vector<double>& xs, const std::vector<Plotted>& values);

/// It spans enough around the nominal level that noise does not look like a slope.
Axis errorAxis(double nominal);

} // namespace beplan
