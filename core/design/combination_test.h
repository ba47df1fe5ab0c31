#pragma once
// The inverse-normal combination test (Maurer, Jones and Chen 2018, Statistics in Medicine 37:1587).

#include "core/design/staging.h"

namespace beplan {

/// The larger of √w·z1 + √(1 − w)·z2 over the weights.
double combinedStatistic(const CombinationWeights& weights, double z1, double z2);

/// The z2 that takes the combined statistic to `critical`; the conditional error is 1 − Φ of it.
double conditionalCritical(const CombinationWeights& weights, double critical, double z1);

/// The same as a function of z1.
template <class Real>
class ConditionalCritical {
public:
    ConditionalCritical(const CombinationWeights& weights, double critical)
        : one_(lineOf(weights.first, critical)), other_(lineOf(weights.second.value_or(weights.first), critical)) {}

    Real operator()(Real z1) const {
        return std::min(one_.atZero - one_.slope * z1, other_.atZero - other_.slope * z1);
    }

private:
    struct Bar {
        Real atZero;
        Real slope;
    };

    static Bar lineOf(double weight, double critical) {
        return {static_cast<Real>(critical / std::sqrt(1 - weight)),
                static_cast<Real>(std::sqrt(weight / (1 - weight)))};
    }

    Bar one_;
    Bar other_;
};

/// The z1 at which the other weight begins to give the smaller conditional critical value.
double weightsMeetAt(const CombinationWeights& weights, double critical);

/// The probability that one true null hypothesis is rejected in either stage, which bounds the type I error
/// whatever the second stage's size.
double combinationSize(const CombinationWeights& weights, double alpha1, double alpha2);

/// The level, common to both stages, for which that probability is `nominal`.
double combinationLevel(const CombinationWeights& weights, double nominal);

} // namespace beplan
