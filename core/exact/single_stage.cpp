#include "core/exact/single_stage.h"

#include "core/numerics/adaptive_integral.h"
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

/// The probability of passing given s²wR: the integral over the chi variable y of the rest of the standard error.
class RestIntegral {
public:
    RestIntegral(const SimpleLaw& law, double mean, double deviate)
        : law_(law), mean_(mean), deviate_(deviate), rest_(law.dfRest), range_(rest_.range(deviate)) {}

    /// `base` is what s²wR adds to SE². Splits the integral at the kinks of the passing interval.
    void prepare(const Requirement& asked, double base) {
        asked_ = asked;
        base_ = base;
        constexpr int kScans = 6;
        std::array<double, 2 + 3 * kScans> cuts{range_.lower, range_.upper};
        std::size_t count = 2;
        const int scans = straight() ? 1 : kScans;
        double left = std::max(seAt(range_.lower), 1e-9 * law_.sd);
        Gaps leftGaps = gapsAt(asked, left);
        for (int scan = 1; scan <= scans; ++scan) {
            const double right = seAt(range_.lower + range_.width() * scan / scans);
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

        parts_.clear();
        for (std::size_t cut = 1; cut < count; ++cut) {
            const Interval range{cuts[cut - 1], cuts[cut]};
            if (range.width() < 1e-9 || edgesAt(range.middle()).empty())
                continue;
            const Interval inner = range.shrunk(1e-4 * range.width());
            const Interval from = edgesAt(inner.lower);
            const Interval to = edgesAt(inner.upper);
            const double sweep = std::max(sweepOf(from.lower, to.lower), sweepOf(from.upper, to.upper));
            const Interval roots{rootAt(inner.lower), rootAt(inner.upper)};
            parts_.push_back({range, std::min(1000.0, std::sqrt(2 * range.width() * range.width() + sweep * sweep)),
                              lineThrough(roots, from.lower, to.lower), lineThrough(roots, from.upper, to.upper)});
        }
    }

    /// `effort` multiplies the number of nodes.
    double value(double effort) {
        double sum = 0;
        for (const Part& part : parts_) {
            const int nodes = static_cast<int>(std::ceil((3 + 1.1 * part.length) * effort));
            sum += straight() ? alongLines(part, nodes) : alongCurves(part, nodes);
        }
        return sum;
    }

private:
    /// A range of y without a kink. If the edges are straight, they are these lines in rootAt(y).
    struct Part {
        Interval range;
        double length = 0; ///< in units over which the integrand changes about as a normal density does
        Line lower;
        Line upper;
    };

    [[nodiscard]] bool straight() const {
        return asked_.test == Requirement::Test::ConfidenceInterval || asked_.test == Requirement::Test::None;
    }
    [[nodiscard]] double seAt(double y) const { return std::sqrt(base_ + law_.errorPerRest * y * y); }
    [[nodiscard]] double rootAt(double y) const { return std::sqrt(base_ / law_.errorPerRest + y * y); }

    [[nodiscard]] Interval edgesAt(double y) const {
        const Interval passing = asked_.passing(seAt(y));
        return {(passing.lower - mean_) / law_.sd, (passing.upper - mean_) / law_.sd};
    }

    /// How far an edge moves, or zero if it stays in a tail.
    [[nodiscard]] double sweepOf(double from, double to) const {
        return std::min(from, to) > deviate_ || std::max(from, to) < -deviate_ ? 0 : std::abs(to - from);
    }

    static Line lineThrough(Interval roots, double from, double to) {
        if (std::isinf(from) || roots.width() <= 0)
            return {std::clamp(from, -40.0, 40.0), 0};
        const double slope = (to - from) / roots.width();
        return {from - slope * roots.lower, slope};
    }

    [[nodiscard]] double alongLines(const Part& part, int nodes) const {
        const int panels = 1 + (nodes - 1) / kMaxGaussOrder;
        const GaussRule& rule = legendreRule(4 * (1 + (nodes - 1) / (4 * panels)));
        const double width = part.range.width() / panels;
        double sum = 0;
        for (int panel = 0; panel < panels; ++panel) {
            const double from = part.range.lower + panel * width;
            sum += kernels::chiNormalMassAtRoot(rest_, {from, from + width}, rule, base_ / law_.errorPerRest,
                                                part.lower, part.upper);
        }
        return sum;
    }

    double alongCurves(const Part& part, int nodes) {
        nodes_.clear();
        weights_.clear();
        edges_.clear();
        forEachLegendreNode(part.range.lower, part.range.upper, nodes, [this](double y, double weight) {
            const Interval edges = edgesAt(y);
            nodes_.push_back(y);
            weights_.push_back(weight);
            edges_.push_back(edges.lower);
            edges_.push_back(edges.upper);
        });
        kernels::weighByChiDensity(rest_, nodes_, weights_);
        kernels::normalCdf(edges_);
        double sum = 0;
        for (std::size_t node = 0; node < weights_.size(); ++node)
            sum += weights_[node] * std::max(0.0, edges_[2 * node + 1] - edges_[2 * node]);
        return sum;
    }

    const SimpleLaw& law_;
    double mean_;
    double deviate_;
    ChiLaw rest_;
    Interval range_;
    Requirement asked_;
    double base_ = 0;
    std::vector<Part> parts_;
    std::vector<double> nodes_, weights_, edges_;
};

/// The range of the chi variable behind s²wR, cut where the rule changes its form.
std::vector<Panel> referencePanels(const Acceptance& acceptance, const SimpleLaw& law, const ChiLaw& reference,
                                   double deviate) {
    const Interval range = reference.range(deviate);
    std::vector<Panel> panels{{range}};
    for (const double variance : acceptance.referenceBreaks())
        if (const double at = std::sqrt(variance / law.referenceVariance) * reference.centre; range.contains(at)) {
            panels.back().range.upper = at;
            panels.push_back({{at, range.upper}});
        }
    const AcceptanceRule& rule = acceptance.rule();
    double slope = rule.scaling.constant * std::sqrt(law.referenceVariance) / reference.centre / law.sd;
    if (rule.comparesVariances())
        slope += rule.maxSdRatio * std::sqrt(law.referenceVariance / law.testVariance);
    for (Panel& panel : panels)
        panel.nodes = static_cast<int>(
            deviate * (1.4 + 0.3 * std::min(100.0, panel.range.width() * std::sqrt(2 + slope * slope))));
    return panels;
}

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

    // The four tails that are cut off, and a floor under the estimates of error.
    const double floor = tolerance / 10;
    const double deviate = -normalQuantile(floor / 40);
    const ChiLaw reference(law.df.reference);
    const std::vector<Panel> panels = referencePanels(acceptance, law, reference, deviate);
    RestIntegral rest(law, mean, deviate);
    constexpr double kGrowth = 1.4;
    double effort = tolerance < 1e-6 ? kGrowth : 1;
    std::vector<double> densities;

    // The inner rule is compared with a coarser one at every third node, which stands for its neighbours.
    const BatchFunction integrand = [&](std::span<const double> nodes, std::span<Bounded> values) {
        densities.assign(nodes.size(), 1);
        kernels::weighByChiDensity(reference, nodes, densities);
        for (std::size_t node = 0; node < nodes.size(); ++node) {
            const double chiSquare = nodes[node] * nodes[node];
            const Requirement asked = acceptance.given(law.referenceVariance * chiSquare / reference.df);
            double weight = densities[node];
            if (std::isfinite(asked.maxTestVariance))
                weight *= chiSquareCdf(asked.maxTestVariance / law.testVariance * law.df.test, law.df.test);
            rest.prepare(asked, law.errorPerReference * chiSquare);
            const double fine = rest.value(kGrowth * effort);
            values[node] = {weight * fine, node % 3 == 1 ? 4 * weight * std::abs(fine - rest.value(effort)) : 0};
        }
    };
    constexpr double kMostEffort = 12;
    for (;; effort *= kGrowth) {
        const AdaptiveIntegral found = integrateAdaptively(integrand, panels, 0.5 * tolerance);
        const double error = floor + found.error + found.integrandError;
        if (error <= tolerance || effort > kMostEffort)
            return {std::clamp(found.value, 0.0, 1.0), error};
    }
}

} // namespace beplan::exact
