#include "core/numerics/roots.h"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <cmath>
#include <stdexcept>

namespace beplan {

double findRoot(const Function& f, FunctionPoint a, FunctionPoint b, double tolerance) {
    if (a.x > b.x)
        std::swap(a, b);
    if (a.x == b.x)
        return a.x;
    std::uintmax_t steps = 200;
    const auto closeEnough = [tolerance](double x, double y) { return std::abs(x - y) <= tolerance; };
    const auto [left, right] =
        boost::math::tools::toms748_solve(std::cref(f), a.x, b.x, a.value, b.value, closeEnough, steps);
    return 0.5 * (left + right);
}

double findRoot(const Function& f, Interval bracket, double tolerance) {
    return findRoot(f, {bracket.lower, f(bracket.lower)}, {bracket.upper, f(bracket.upper)}, tolerance);
}

double findRootOfDecreasing(const Function& f, double guess, double step, double tolerance) {
    FunctionPoint near{guess, f(guess)};
    const double direction = near.value > 0 ? 1 : -1;
    for (int doubling = 0; doubling < 64; ++doubling, step *= 2) {
        const double x = near.x + direction * step;
        const FunctionPoint far{x, f(x)};
        if (far.value * direction <= 0)
            return findRoot(f, near, far, tolerance);
        near = far;
    }
    throw std::domain_error("findRootOfDecreasing: the function does not change sign");
}

FunctionPoint findMaximum(const Function& f, Interval range, int bits) {
    std::uintmax_t steps = 100;
    const auto [x, negated] = boost::math::tools::brent_find_minima([&f](double at) { return -f(at); }, range.lower,
                                                                    range.upper, bits, steps);
    return {x, -negated};
}

} // namespace beplan
