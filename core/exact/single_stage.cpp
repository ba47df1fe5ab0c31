#include "core/exact/single_stage.h"

#include "core/numerics/distributions.h"
#include "core/numerics/kernels.h"

namespace beplan::exact {
namespace {

/// The three differences whose zeros are the kinks of the passing interval as a function of the standard error.
using Gaps = std::array<double, 3>;

Gaps gapsAt(const Requirement& asked, double se) {
    const Interval test = asked.testInterval(se);
    const Interval constraint = asked.constraintInterval(se);
    return {test.intersected(constraint).width(), test.upper - constraint.upper, test.lower - constraint.lower};
}

/// Regula falsi (Illinois), which needs a single step for the straight edges of a confidence interval.
double kinkBetween(const Requirement& asked, std::size_t gap, FunctionPoint a, FunctionPoint b) {
    for (int step = 0; step < 40; ++step) {
        const double x = (a.x * b.value - b.x * a.value) / (b.value - a.value);
        const double value = gapsAt(asked, x)[gap];
        if (std::abs(value) < 1e-7 * x)
            return x;
        if ((value > 0) != (b.value > 0))
            a = b;
        else
            a.value /= 2;
        b = {x, value};
    }
    return b.x;
}

class ScaledIntegral {
public:
    ScaledIntegral(const Acceptance& acceptance, const SimpleLaw& law, double mean, double deviate)
        : acceptance_(acceptance), law_(law), mean_(mean), deviate_(deviate), reference_(law.df.reference),
          rest_(law.dfRest), restRange_(rest_.range(deviate)) {}

    [[nodiscard]] std::vector<Interval> panels() const {
        const Interval range = reference_.range(deviate_);
        std::vector<Interval> parts{range};
        for (const double variance : acceptance_.referenceBreaks())
            if (const double at = std::sqrt(variance / law_.referenceVariance) * reference_.centre;
                range.contains(at)) {
                parts.back().upper = at;
                parts.push_back({at, range.upper});
            }
        return parts;
    }

    /// `effort` multiplies the number of nodes in both directions.
    double over(Interval panel, double effort) {
        const AcceptanceRule& rule = acceptance_.rule();
        double slope = rule.scaling.constant * std::sqrt(law_.referenceVariance) / reference_.centre / law_.sd;
        if (rule.comparesVariances())
            slope += rule.maxSdRatio * std::sqrt(law_.referenceVariance / law_.testVariance);
        std::vector<double> nodes;
        std::vector<double> weights;
        forEachLegendreNode(panel.lower, panel.upper, nodeCount(panel.width(), slope * panel.width(), effort),
                            [&](double x, double weight) {
                                nodes.push_back(x);
                                weights.push_back(weight);
                            });
        kernels::weighByChiDensity(reference_, nodes, weights);

        nodes_.clear();
        weights_.clear();
        edges_.clear();
        for (std::size_t node = 0; node < nodes.size(); ++node)
            addInnerNodes(nodes[node] * nodes[node], weights[node], effort);
        kernels::weighByChiDensity(rest_, nodes_, weights_);
        kernels::normalCdf(edges_);
        double sum = 0;
        for (std::size_t node = 0; node < weights_.size(); ++node)
            sum += weights_[node] * std::max(0.0, edges_[2 * node + 1] - edges_[2 * node]);
        return sum;
    }

private:
    /// For a stretch of a chi variable over which the argument of Φ moves by `sweep`.
    static int nodeCount(double width, double sweep, double effort) {
        const double length = std::min(150.0, std::sqrt(2 * width * width + sweep * sweep));
        return static_cast<int>(std::ceil((3 + 1.1 * length) * effort));
    }

    void addInnerNodes(double chiSquare, double weight, double effort) {
        const Requirement asked = acceptance_.given(law_.referenceVariance * chiSquare / reference_.df);
        if (std::isfinite(asked.maxTestVariance))
            weight *= chiSquareCdf(asked.maxTestVariance / law_.testVariance * law_.df.test, law_.df.test);
        const double base = law_.errorPerReference * chiSquare;
        const auto seAt = [&](double y) { return std::sqrt(base + law_.errorPerRest * y * y); };
        const auto edgesAt = [&](double y) {
            const Interval passing = asked.passing(seAt(y));
            return Interval{(passing.lower - mean_) / law_.sd, (passing.upper - mean_) / law_.sd};
        };

        constexpr int kScans = 4;
        std::array<double, 2 + 3 * kScans> cuts{restRange_.lower, restRange_.upper};
        std::size_t count = 2;
        const int scans = asked.test == Requirement::Test::ConfidenceInterval ? 1 : kScans;
        double left = std::max(seAt(restRange_.lower), 1e-9 * law_.sd);
        Gaps leftGaps = gapsAt(asked, left);
        for (int scan = 1; scan <= scans; ++scan) {
            const double right = seAt(restRange_.lower + restRange_.width() * scan / scans);
            const Gaps rightGaps = gapsAt(asked, right);
            for (std::size_t gap = 0; gap < leftGaps.size(); ++gap)
                if (leftGaps[gap] * rightGaps[gap] < 0) {
                    const double se = kinkBetween(asked, gap, {left, leftGaps[gap]}, {right, rightGaps[gap]});
                    cuts[count++] = std::sqrt(std::max(0.0, se * se - base) / law_.errorPerRest);
                }
            left = right;
            leftGaps = rightGaps;
        }
        sortFew(cuts.data(), count);

        for (std::size_t cut = 1; cut < count; ++cut) {
            const Interval part{cuts[cut - 1], cuts[cut]};
            if (part.width() < 1e-12 || edgesAt(part.middle()).empty())
                continue;
            const Interval from = edgesAt(part.lower + 1e-6 * part.width());
            const Interval to = edgesAt(part.upper);
            const double sweep = std::max(sweepOf(from.lower, to.lower), sweepOf(from.upper, to.upper));
            forEachLegendreNode(part.lower, part.upper, nodeCount(part.width(), sweep, effort),
                                [&](double y, double w) {
                                    const Interval edges = edgesAt(y);
                                    nodes_.push_back(y);
                                    weights_.push_back(weight * w);
                                    edges_.push_back(edges.lower);
                                    edges_.push_back(edges.upper);
                                });
        }
    }

    /// How far an edge moves, or zero if it stays in a tail.
    [[nodiscard]] double sweepOf(double from, double to) const {
        return std::min(from, to) > deviate_ || std::max(from, to) < -deviate_ ? 0 : std::abs(to - from);
    }

    const Acceptance& acceptance_;
    const SimpleLaw& law_;
    double mean_;
    double deviate_;
    ChiLaw reference_;
    ChiLaw rest_;
    Interval restRange_;
    std::vector<double> nodes_;
    std::vector<double> weights_;
    std::vector<double> edges_;
};

} // namespace

bool applies(const AcceptanceRule& rule, const SimpleLaw& law) {
    return !rule.usesReference() || (law.dfRest > 0 && (!rule.comparesVariances() || law.testVarianceIndependent));
}

Probability passProbability(const Acceptance& acceptance, const SimpleLaw& law, double mean, double tolerance) {
    if (!acceptance.rule().usesReference()) {
        const Requirement asked = acceptance.given(0);
        const Tost tost{asked.passing(0), static_cast<double>(law.df.error), asked.t, asked.t};
        return {tostPower(PowerMethod::Exact, tost, mean, law.sd), kChiExpectationError};
    }

    // The four tails that are cut off, and a floor that guards against two levels agreeing by accident.
    const double floor = tolerance / 10;
    ScaledIntegral integral(acceptance, law, mean, -normalQuantile(floor / 40));
    constexpr double kGrowth = 1.4;
    constexpr double kMostEffort = 16;
    const std::vector<Interval> panels = integral.panels();
    const double allowed = (tolerance - floor) / static_cast<double>(panels.size());
    Probability total{0, floor};
    for (const Interval& panel : panels) {
        double effort = tolerance < 1e-6 ? kGrowth : 1;
        Probability part{integral.over(panel, effort), kInfinity};
        while (part.error > allowed && effort < kMostEffort) {
            effort *= kGrowth;
            const double finer = integral.over(panel, effort);
            part = {finer, 3 * std::abs(finer - part.value)};
        }
        total.value += part.value;
        total.error += part.error;
    }
    total.value = std::clamp(total.value, 0.0, 1.0);
    return total;
}

} // namespace beplan::exact
