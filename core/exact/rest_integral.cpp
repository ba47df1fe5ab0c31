#include "core/exact/rest_integral.h"

#include "core/numerics/kernels.h"

namespace beplan::exact {
namespace {

/// A Gauss rule of higher order for the chi variable would reach far into tails where kinks were not looked for.
constexpr int kHighestSmoothOrder = 12;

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

Line lineThrough(Interval roots, double from, double to) {
    if (std::isinf(from) || roots.width() <= 0)
        return {std::clamp(from, -40.0, 40.0), 0};
    const double slope = (to - from) / roots.width();
    return {from - slope * roots.lower, slope};
}

} // namespace

RestIntegral::RestIntegral(const SimpleLaw& law, Line mean, double tolerance)
    : law_(law), mean_(mean), logTolerance_(std::log(tolerance)), rest_(law.dfRest) {}

bool RestIntegral::straightInError() const {
    return asked_.test == Requirement::Test::ConfidenceInterval || asked_.test == Requirement::Test::None;
}

Interval RestIntegral::edgesAt(double y) const {
    const Interval passing = asked_.passing(seAt(y));
    return {(passing.lower - mean_(y)) / law_.sd, (passing.upper - mean_(y)) / law_.sd};
}

void RestIntegral::prepare(const Requirement& asked, double base, double reach) {
    asked_ = asked;
    base_ = base;
    offset_ = base / law_.errorPerRest;
    reach_ = reach;
    const Interval range = rest_.range(reach);
    constexpr int kScans = 6;
    std::array<double, 2 + 3 * kScans> cuts{range.lower, range.upper};
    std::size_t count = 2;
    const int scans = straightInError() ? 1 : kScans;
    double left = std::max(seAt(range.lower), 1e-9 * law_.sd);
    Gaps leftGaps = gapsAt(asked, left);
    for (int scan = 1; scan <= scans; ++scan) {
        const double right = seAt(range.lower + range.width() * scan / scans);
        const Gaps rightGaps = gapsAt(asked, right);
        // Symmetric limits bend on both sides at once.
        const bool symmetric = leftGaps[1] == -leftGaps[2] && rightGaps[1] == -rightGaps[2];
        for (std::size_t gap = 0; gap < (symmetric ? 2 : 3); ++gap)
            if (leftGaps[gap] * rightGaps[gap] < 0) {
                const double se = kinkBetween(asked, gap, {left, leftGaps[gap]}, {right, rightGaps[gap]});
                cuts[count++] = std::sqrt(std::max(0.0, se * se - base) / law_.errorPerRest);
            }
        left = right;
        leftGaps = rightGaps;
    }
    sortFew(cuts.data(), count);

    parts_.clear();
    for (std::size_t cut = 1; cut < count; ++cut)
        addPart({cuts[cut - 1], cuts[cut]});

    smoothOrder_ = kInfinity;
    if (count == 2 && !parts_.empty()) {
        // With s the sweep over one standard deviation of y, each node of a Gauss rule divides the error of E[Φ] by
        // about 2/s², unless the bend of the root in SE limits it to about ten times the df.
        const double sweep = parts_.front().sweep / (2 * reach);
        if (const double gain = sweep * sweep / 2 + 0.1 / (offset_ + rest_.df); gain < 1)
            smoothOrder_ = std::max(2.5, logTolerance_ / std::log(gain));
    }
}

void RestIntegral::addPart(Interval range) {
    if (range.width() < 1e-9)
        return;
    const Interval inner = range.shrunk(1e-4 * range.width());
    const Interval from = edgesAt(inner.lower);
    const Interval to = edgesAt(inner.upper);
    if (from.empty() && to.empty())
        return;
    const auto sweepOf = [this](double a, double b) {
        const bool staysInTail = std::min(a, b) > reach_ || std::max(a, b) < -reach_;
        return staysInTail ? 0 : std::abs(b - a);
    };
    const Interval roots{rootAt(inner.lower), rootAt(inner.upper)};
    parts_.push_back({range, std::max(sweepOf(from.lower, to.lower), sweepOf(from.upper, to.upper)),
                      lineThrough(roots, from.lower, to.lower), lineThrough(roots, from.upper, to.upper)});
}

double RestIntegral::value(double effort) {
    if (smoothOrder_ * effort <= kHighestSmoothOrder)
        return overAllOfY(static_cast<int>(std::ceil(smoothOrder_ * effort)));
    double sum = 0;
    for (const Part& part : parts_) {
        // In units over which the integrand changes about as a normal density does.
        const double width = part.range.width();
        const double length = std::min(1000.0, std::sqrt(2 * width * width + part.sweep * part.sweep));
        const int nodes = static_cast<int>(std::ceil((3 + 1.1 * length) * effort));
        sum += straightInError() && mean_.slope == 0 ? alongLines(part, nodes) : alongCurves(part, nodes);
    }
    return sum;
}

double RestIntegral::overAllOfY(int nodes) const {
    const GaussRule& rule = chiRule(law_.dfRest, nodes);
    // Whole registers are quicker than a remainder.
    std::array<double, 2 * kHighestSmoothOrder> edges{};
    std::size_t count = 0;
    for (int node = 0; node < rule.order; ++node) {
        const Interval passing = edgesAt(rule.nodes[node]);
        edges[count++] = passing.lower;
        edges[count++] = passing.upper;
    }
    kernels::normalCdf(std::span(edges).first(GaussRule::kPadding * (1 + (count - 1) / GaussRule::kPadding)));
    double sum = 0;
    for (std::size_t node = 0; 2 * node < count; ++node)
        sum += rule.weights[node] * std::max(0.0, edges[2 * node + 1] - edges[2 * node]);
    return sum;
}

double RestIntegral::alongLines(const Part& part, int nodes) const {
    const int panels = 1 + (nodes - 1) / kMaxGaussOrder;
    const GaussRule& rule = legendreRule(4 * (1 + (nodes - 1) / (4 * panels)));
    const double width = part.range.width() / panels;
    double sum = 0;
    for (int panel = 0; panel < panels; ++panel) {
        const double from = part.range.lower + panel * width;
        sum += kernels::chiNormalMassAtRoot(rest_, {from, from + width}, rule, offset_, part.lower, part.upper);
    }
    return sum;
}

double RestIntegral::alongCurves(const Part& part, int nodes) {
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

} // namespace beplan::exact
