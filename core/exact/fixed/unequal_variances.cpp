#include "core/exact/fixed/unequal_variances.h"

#include "core/numerics/chi_square_sum.h"

#include <numeric>

namespace beplan::exact {
namespace {

/// Gauss rules for the scale gain a factor of at least ((√r + 1)/(√r − 1))² a node, for weights in the ratio r.
/// The limit is no round number, so that rounding cannot put a ratio that was typed on both sides of it.
constexpr double kWidestWeightRatio = 16.001;
/// The most of the estimate's variance that it may share with the residuals.
constexpr double kMostSharedVariance = 0.2;
constexpr int kMostScales = 12;
constexpr int kMostDrifts = 5;

struct MixedLaw {
    SimpleLaw common; ///< with the whole standard deviation of the estimate, and without errorPerRest
    ChiSquareSum rest;

    [[nodiscard]] double sharedPart() const { return rest.sharedVariance() / (common.sd * common.sd); }
    /// Balanced sequences leave only rounding errors in common.
    [[nodiscard]] bool drifts() const { return sharedPart() > 1e-14; }
};

/// With `apartFromReference`, the rest leaves out what s²wR adds to SE².
std::optional<MixedLaw> mixedLawOf(const LinearModel& model, const Scenario& scenario, bool apartFromReference) {
    const SamplingLaw law = model.law(scenario);
    MixedLaw mixed;
    const double variance = std::inner_product(law.estimate.begin(), law.estimate.end(), law.estimate.begin(), 0.0);
    mixed.common = {law.df, std::sqrt(variance), scenario.referenceVariance(), scenario.testVariance()};
    mixed.common.testVarianceIndependent = law.errorRows.empty();
    mixed.rest.addSquares(law.errorRows, law.estimate);
    std::optional<double> errorPerReference;
    for (const SamplingLaw::ChiSquare& term : law.chiSquares) {
        const Variances& weight = term.weight;
        if (weight.error > 0)
            mixed.rest.add(weight.error, term.df);
        if (weight.error > 0 && weight.test > 0)
            mixed.common.testVarianceIndependent = false;
        if (weight.reference > 0)
            errorPerReference = weight.error;
    }
    if (apartFromReference) {
        if (!errorPerReference || (*errorPerReference > 0 && !mixed.rest.remove(*errorPerReference, law.df.reference)))
            return std::nullopt;
        mixed.common.errorPerReference = *errorPerReference;
    }
    mixed.common.dfRest = mixed.rest.df();
    return mixed;
}

struct MixtureOrder {
    int scales = 1;
    int drifts = 0;
};

/// What the error of a mixture would be if scale and drift were normal. It chooses the first order to try, and keeps
/// two orders that agree by accident from ending the refinement.
class ExpectedError {
public:
    ExpectedError(const MixedLaw& law, const Requirement& asked)
        : sweep_(std::min(1.0, std::max(std::abs(asked.t), 1.0) / std::sqrt(2.0 * law.common.df.error))),
          driftGain_(law.sharedPart() / 2) {
        // The scale moves Φ's argument, and moves the kinks, which only the chi variable smooths.
        const double spread = law.rest.weightSpread() * law.rest.weightSpread();
        scaleGain_ = spread * std::max(sweep_ * sweep_ / 2, 1 / (2 + spread));
    }

    [[nodiscard]] double ofScales(int order) const { return kSteepestPhi * sweep_ * std::pow(scaleGain_, order); }
    [[nodiscard]] double ofDrifts(int order) const { return kSteepestPhi * std::pow(driftGain_, 2 * order); }

private:
    static constexpr double kSteepestPhi = 0.4;
    double sweep_; ///< how far an edge moves over one standard deviation of SE, in those of the estimate
    double driftGain_;
    double scaleGain_ = 0;
};

Probability mixture(const Acceptance& acceptance, const MixedLaw& law, double mean, MixtureOrder order,
                    Accuracy accuracy) {
    const std::vector<ChiSquareSum::Direction> directions = law.rest.directions(order.scales, order.drifts);
    SimpleLaw simple = law.common;
    simple.sd *= order.drifts > 0 ? std::sqrt(1 - law.sharedPart()) : 1;
    // A direction of little weight gets a wider tolerance.
    double roots = 0;
    for (const ChiSquareSum::Direction& direction : directions)
        roots += std::sqrt(std::abs(direction.weight));
    Probability sum;
    for (const auto& [scale, drift, weight] : directions) {
        simple.errorPerRest = scale;
        const double own = std::min(kToleranceRange.upper, accuracy.tolerance / (roots * std::sqrt(std::abs(weight))));
        const Probability part = passProbability(acceptance, simple, mean, {own, accuracy.rigour}, drift);
        sum.value += weight * part.value;
        sum.error += std::abs(weight) * part.error;
    }
    return sum;
}

} // namespace

bool applies(const AcceptanceRule& rule, const LinearModel& model, const Scenario& scenario) {
    if (const std::optional<SimpleLaw> simple = model.simpleLaw(scenario))
        return applies(rule, *simple);
    if (model.hasInteraction())
        return false;
    const std::optional<MixedLaw> law = mixedLawOf(model, scenario, rule.usesReference());
    if (!law || law->common.dfRest == 0 || !applies(rule, law->common))
        return false;
    const Interval weights = law->rest.weightRange();
    return weights.upper <= kWidestWeightRatio * weights.lower && law->sharedPart() <= kMostSharedVariance;
}

Probability passProbability(const Acceptance& acceptance, const LinearModel& model, const Scenario& scenario,
                            Accuracy accuracy) {
    const double mean = std::log(scenario.ratio);
    if (const std::optional<SimpleLaw> simple = model.simpleLaw(scenario))
        return passProbability(acceptance, *simple, mean, accuracy);

    const MixedLaw law = mixedLawOf(model, scenario, acceptance.usesReference()).value();
    if (accuracy.isRough() && acceptance.usesReference()) {
        constexpr double kNegligibleShare = 0.003;
        const MixtureOrder lowest{2, law.sharedPart() > kNegligibleShare ? 1 : 0};
        const double value = std::clamp(mixture(acceptance, law, mean, lowest, accuracy).value, 0.0, 1.0);
        return {value, roughError(value)};
    }
    const double tolerance = accuracy.tolerance;
    const ExpectedError expected(law, acceptance.given(scenario.referenceVariance()));
    // The first order is only there to be compared with the second, and is usually better than expected.
    const double first = 5 * tolerance;
    MixtureOrder order{1, law.drifts() ? 1 : 0};
    while (order.scales + 1 < kMostScales && expected.ofScales(order.scales) > first)
        ++order.scales;
    while (law.drifts() && order.drifts + 1 < kMostDrifts && expected.ofDrifts(order.drifts) > first)
        ++order.drifts;

    Probability coarse = mixture(acceptance, law, mean, order, {tolerance / 2});
    for (;;) {
        order = {order.scales + 1, law.drifts() ? std::min(order.drifts + 1, kMostDrifts) : 0};
        const Probability fine = mixture(acceptance, law, mean, order, {tolerance / 2});
        const double error = fine.error + 2 * std::abs(fine.value - coarse.value) + expected.ofScales(order.scales) +
                             (law.drifts() ? expected.ofDrifts(order.drifts) : 0);
        if (error <= tolerance || order.scales == kMostScales)
            return {std::clamp(fine.value, 0.0, 1.0), error};
        coarse = fine;
    }
}

} // namespace beplan::exact
