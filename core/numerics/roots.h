#pragma once

#include "core/numerics/interval.h"

#include <functional>

namespace beplan {

using Function = std::function<double(double)>;

struct FunctionPoint {
    double x = 0;
    double value = 0;
};

/// A zero of `f` between two points whose values differ in sign, to `tolerance` in x (TOMS 748).
double findRoot(const Function& f, FunctionPoint a, FunctionPoint b, double tolerance);
double findRoot(const Function& f, Interval bracket, double tolerance);

/// The zero of a decreasing function on the whole line; the bracket grows from `guess` by doubling `step`.
double findRootOfDecreasing(const Function& f, double guess, double step, double tolerance);

/// A local maximum inside `range`, located to about `bits` binary digits (Brent).
FunctionPoint findMaximum(const Function& f, Interval range, int bits);

} // namespace beplan
