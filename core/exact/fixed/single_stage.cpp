#include "core/exact/fixed/single_stage.h"

#include "core/exact/fixed/rest_integral.h"
#include "core/numerics/adaptive_integral.h"
#include "core/numerics/distributions.h"
#include "core/numerics/kernels.h"

#include <numbers>

namespace beplan::exact {
namespace {

/// Where s²wR plays no part, what is asked is a TOST, whose critical values take up the scale of SE and the drift.
Probability passWithoutReference(const Requirement& asked, const SimpleLaw& law, Line mean) {
    const double t = asked.test == Requirement::Test::None ? asked.constraintT : asked.t;
    const double narrowing = t * std::sqrt(law.errorPerRest * law.df.error) / law.sd;
    const double shift = mean.slope * std::sqrt(law.df.error) / law.sd;
    const Tost tost{asked.passing(0), static_cast<double>(law.df.error), narrowing - shift, narrowing + shift};
    return {tostPower(PowerMethod::Exact, tost, mean.intercept, law.sd), kChiExpectationError};
}

/// Cuts the panels where, at a usual standard error, the constraint takes over from the test. A fixed rule would miss
/// that.
void cutAtConstraint(const Acceptance& acceptance, const SimpleLaw& law, std::vector<IntegralPanel>& panels) {
    const auto gapAt = [&](double chi) {
        const Requirement asked = acceptance.given(law.referenceVariance / law.df.reference * chi * chi);
        const double se = std::sqrt(law.errorPerReference * chi * chi + law.errorPerRest * law.dfRest);
        return asked.testInterval(se).upper - asked.constraintInterval(se).upper;
    };
    for (std::size_t panel = panels.size(); panel-- > 0;) {
        const Interval ends = panels[panel].range.shrunk(1e-7);
        const FunctionPoint from{ends.lower, gapAt(ends.lower)};
        const FunctionPoint to{ends.upper, gapAt(ends.upper)};
        if (ends.empty() || !std::isfinite(from.value + to.value) || from.value * to.value >= 0)
            continue;
        const double at = findRoot(gapAt, from, to, 0.02);
        const double upper = std::exchange(panels[panel].range.upper, at);
        panels.push_back({{at, upper}});
    }
}

/// The range of the chi variable behind s²wR, cut where the rule changes its form.
std::vector<IntegralPanel> referencePanels(const Acceptance& acceptance, const SimpleLaw& law, const ChiLaw& reference,
                                           double deviate, Rigour rigour) {
    const auto chiOf = [&](double variance) { return std::sqrt(variance / law.referenceVariance) * reference.centre; };
    const Interval counted = acceptance.countedVariances();
    const Interval range = reference.range(deviate).intersected({chiOf(counted.lower), chiOf(counted.upper)});
    if (range.upper <= range.lower)
        return {};
    std::vector<IntegralPanel> panels{{range}};
    for (const double variance : acceptance.referenceBreaks())
        if (const double at = chiOf(variance); at > range.lower && at < range.upper) {
            panels.back().range.upper = at;
            panels.push_back({{at, range.upper}});
        }
    if (rigour == Rigour::Rough)
        cutAtConstraint(acceptance, law, panels);

    const AcceptanceRule& rule = acceptance.rule();
    double slope = rule.scaling.constant * std::sqrt(law.referenceVariance) / reference.centre / law.sd;
    if (rule.comparesVariances())
        slope += rule.maxSdRatio * std::sqrt(law.referenceVariance / law.testVariance);
    for (IntegralPanel& panel : panels) {
        const double length = std::min(100.0, panel.range.width() * std::sqrt(2 + slope * slope));
        panel.nodes = static_cast<int>(rigour == Rigour::Rough ? 2.8 + 1.2 * length : deviate * (1.4 + 0.3 * length));
    }

    return panels;
}

/// Taken as normal deviates, the two chi variables are integrated over a disc. Where the density of one is low, the
/// other need reach less far, and so meets fewer kinks.
class Disc {
public:
    Disc(const RestIntegral& rest, double radius) {
        for (std::size_t step = 0; step < chords_.size(); ++step) {
            const double squaredDistance = 2 * kLogStep * static_cast<double>(step);
            chords_[step] = rest.reach(std::sqrt(std::max(kShortest * kShortest, radius * radius - squaredDistance)));
        }
    }

    [[nodiscard]] const RestIntegral::Reach& reachAt(double density) const {
        std::size_t step = 0;
        for (double level = std::numbers::inv_sqrtpi / 8; density < level && step + 1 < chords_.size(); level /= 8)
            ++step;
        return chords_[step];
    }

private:
    static constexpr double kLogStep = 3 * std::numbers::ln2; ///< a chord for each eightfold fall in density
    static constexpr double kShortest = 2.5;
    std::array<RestIntegral::Reach, 7> chords_;
};

} // namespace

bool applies(const AcceptanceRule& rule, const SimpleLaw& law) {
    return !rule.usesReference() || (law.dfRest > 0 && (!rule.comparesVariances() || law.testVarianceIndependent));
}

Probability passProbability(const Acceptance& acceptance, const SimpleLaw& law, double mean, Accuracy accuracy,
                            double drift) {
    if (!acceptance.usesReference())
        return passWithoutReference(acceptance.given(0), law, {mean, drift});

    // A floor under the estimates of error, of which less than half lies outside the disc.
    const double tolerance = accuracy.tolerance;
    const double floor = tolerance / 10;
    const double deviate = -normalQuantile(accuracy.isRough() ? floor / 4 : floor / 40);
    const ChiLaw reference(law.df.reference);
    const std::vector<IntegralPanel> panels = referencePanels(acceptance, law, reference, deviate, accuracy.rigour);
    if (panels.empty())
        return {0, floor};
    RestIntegral rest(law, {mean, drift}, tolerance);
    const Disc disc(rest, deviate);
    constexpr double kGrowth = 1.4;
    double effort = tolerance < 1e-6 ? kGrowth : 1;
    std::vector<double> weights;

    // The inner rule is compared with a coarser one at every third node, which stands for its neighbours.
    const auto isCompared = [accuracy](std::size_t node) { return !accuracy.isRough() && node % 3 == 1; };
    const BatchFunction integrand = [&](std::span<const double> nodes, std::span<Bounded> values) {
        weights.assign(nodes.size(), 1);
        kernels::weighByChiDensity(reference, nodes, weights);
        for (std::size_t node = 0; node < nodes.size(); ++node) {
            const double chiSquare = nodes[node] * nodes[node];
            const Requirement asked = acceptance.given(law.referenceVariance / reference.df * chiSquare);
            rest.prepare(asked, law.errorPerReference * chiSquare, disc.reachAt(weights[node]));
            rest.add(accuracy.isRough() ? effort : kGrowth * effort);
            if (isCompared(node))
                rest.add(effort);
            if (std::isfinite(asked.maxTestVariance))
                weights[node] *= chiSquareCdf(asked.maxTestVariance / law.testVariance * law.df.test, law.df.test);
        }
        const std::span<const double> integrals = rest.finish();
        for (std::size_t node = 0, next = 0; node < nodes.size(); ++node) {
            const double fine = integrals[next++];
            const double error = isCompared(node) ? 4 * std::abs(fine - integrals[next++]) : 0;
            values[node] = {weights[node] * fine, weights[node] * error};
        }
    };
    if (accuracy.isRough()) {
        const double value = std::clamp(integrateOnce(integrand, panels), 0.0, 1.0);
        return {value, roughError(value)};
    }
    constexpr double kMostEffort = 12;
    for (;; effort *= kGrowth) {
        const AdaptiveIntegral found = integrateAdaptively(integrand, panels, 0.5 * tolerance);
        const double error = floor + found.error + found.integrandError;
        if (error <= tolerance || effort > kMostEffort)
            return {std::clamp(found.value, 0.0, 1.0), error};
    }
}

} // namespace beplan::exact
