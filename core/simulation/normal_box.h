#pragma once
// The probability that correlated standard normals all lie in their intervals, by Genz's (1992) separation of
// variables: each is placed inside its interval in turn, and the conditional probabilities are multiplied.

#include "core/numerics/interval.h"
#include "core/simulation/metric_sampler.h"

namespace beplan::simulation {

/// For each study of a block, the values of a standard normal, or of the estimate, at which it passes.
struct Windows {
    Block<float> lower;
    Block<float> upper;

    [[nodiscard]] BasicInterval<float> at(std::size_t point) const { return {lower[point], upper[point]}; }
    void set(std::size_t point, BasicInterval<float> window) {
        lower[point] = window.lower;
        upper[point] = window.upper;
    }
    [[nodiscard]] Block<float> masses() const;
};

/// The x at which `atZero` + slope·x lies in this range.
inline BasicInterval<float> solved(BasicInterval<float> range, float atZero, float slope) {
    const float from = (range.lower - atZero) / slope;
    const float to = (range.upper - atZero) / slope;
    return {slope > 0 ? from : to, slope > 0 ? to : from};
}

/// A window for each metric, in a block of studies.
class NormalBoxes {
public:
    /// Draws where each variable but the last is placed. The windows start wide open.
    NormalBoxes(const Mixing& mixing, Variates& source);

    void narrow(std::size_t metric, const Windows& windows);
    /// Their mean over the placings is the probability. It varies least if the narrowest window comes first.
    [[nodiscard]] Block<float> probabilities() const;

private:
    const Mixing& mixing_;
    std::vector<Windows> sides_;
    MetricBlocks placings_;
};

} // namespace beplan::simulation
