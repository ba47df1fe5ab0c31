#include "core/exact/fixed/rest_integral.h"

#include "core/numerics/kernels.h"

#include <utility>

namespace beplan::exact {
namespace {

/// A Gauss rule of higher order for the chi variable would reach far into tails where kinks were not looked for.
constexpr int kHighestSmoothOrder = 12;

/// The three differences whose zeros are the kinks of the passing interval as a function of the standard error.
using Gaps = std::array<double, 3>;

inline Gaps gapsAt(const Requirement& asked, double se) {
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

/// The line from `from` at `start` to `to` at `start` + 1/`inverseLength`.
Line lineThrough(double start, double inverseLength, double from, double to) {
    if (std::isinf(from) || std::isinf(inverseLength))
        return {std::clamp(from, -40.0, 40.0), 0};
    const double slope = (to - from) * inverseLength;
    return {from - slope * start, slope};
}

} // namespace

RestIntegral::RestIntegral(const SimpleLaw& law, Line mean, double tolerance)
    : law_(law), mean_(mean), tolerance_(tolerance), precision_(1 / law.sd),
      rootPerError_(1 / std::sqrt(law.errorPerRest)), rest_(law.dfRest) {
    constexpr std::size_t kUsualNodes = 256;
    weights_.reserve(kUsualNodes);
    edges_.reserve(2 * kUsualNodes);
    pending_.reserve(kUsualNodes / 4);
}

bool RestIntegral::straightInError() const {
    return asked_.test == Requirement::Test::ConfidenceInterval || asked_.test == Requirement::Test::None;
}

inline Interval RestIntegral::edgesAt(double y, double se) const {
    const Interval passing = asked_.passing(se);
    return {(passing.lower - mean_(y)) * precision_, (passing.upper - mean_(y)) * precision_};
}

void RestIntegral::prepare(const Requirement& asked, double base, const Reach& reach) {
    asked_ = asked;
    base_ = base;
    offset_ = base * rootPerError_ * rootPerError_;
    deviate_ = reach.deviate;
    const Interval range = reach.range;
    const Interval errors{std::max(seAt(range.lower), 1e-9 * law_.sd), seAt(range.upper)};

    constexpr int kScans = 6;
    std::array<double, 3 * kScans> kinks;
    std::size_t count = 0;
    const int scans = straightInError() ? 1 : kScans;
    double left = errors.lower;
    Gaps leftGaps = gapsAt(asked, left);
    for (int scan = 1; scan <= scans; ++scan) {
        const double right = scan == scans ? errors.upper : seAt(range.lower + range.width() * scan / kScans);
        const Gaps rightGaps = gapsAt(asked, right);
        // Symmetric limits bend on both sides at once.
        const bool symmetric = std::abs(leftGaps[1] + leftGaps[2]) + std::abs(rightGaps[1] + rightGaps[2]) < 1e-14;
        for (std::size_t gap = 0; gap < (symmetric ? 2 : 3); ++gap)
            if (leftGaps[gap] * rightGaps[gap] < 0)
                kinks[count++] = kinkBetween(asked, gap, {left, leftGaps[gap]}, {right, rightGaps[gap]});
        left = right;
        leftGaps = rightGaps;
    }
    sortFew(kinks.data(), count);

    parts_.clear();
    double y = range.lower;
    double se = errors.lower;
    for (const double kink : std::span(kinks).first(count)) {
        const double next = std::sqrt(std::max(0.0, kink * kink * rootPerError_ * rootPerError_ - offset_));
        addPart({std::exchange(y, next), next}, {std::exchange(se, kink), kink});
    }
    addPart({y, range.upper}, {se, errors.upper});
    kinked_ = count > 0;
}

void RestIntegral::addPart(Interval range, Interval errors) {
    if (range.width() < 1e-9)
        return;
    // Just inside, where the sign of the interval's width is the part's own.
    const Interval inner = errors.shrunk(1e-4 * errors.width());
    const Interval from = edgesAt(range.lower, inner.lower);
    const Interval to = edgesAt(range.upper, inner.upper);
    if (from.empty() && to.empty())
        return;
    const auto sweepOf = [this](double a, double b) {
        const bool staysInTail = std::min(a, b) > deviate_ || std::max(a, b) < -deviate_;
        return staysInTail ? 0 : std::abs(b - a);
    };
    const double start = inner.lower * rootPerError_;
    const double inverseLength = 1 / (rootPerError_ * inner.width());
    parts_.push_back({range, std::max(sweepOf(from.lower, to.lower), sweepOf(from.upper, to.upper)),
                      lineThrough(start, inverseLength, from.lower, to.lower),
                      lineThrough(start, inverseLength, from.upper, to.upper)});
}

int RestIntegral::smoothOrder() const {
    if (kinked_ || parts_.empty())
        return kHighestSmoothOrder + 1;
    // With s the sweep over one standard deviation of y, each node of a Gauss rule divides the error of E[Φ] by about
    // 2/s², unless the bend of the root in SE limits that to about ten times the df.
    const double sweep = parts_.front().sweep / (2 * deviate_);
    const double gain = sweep * sweep / 2 + 0.1 / (offset_ + rest_.df);
    int order = 3;
    for (double error = gain * gain * gain; error > tolerance_ && order <= kHighestSmoothOrder; error *= gain)
        ++order;
    return order;
}

void RestIntegral::add(double effort) {
    double sum = 0;
    if (const int order = static_cast<int>(smoothOrder() * effort); order <= kHighestSmoothOrder)
        addAllOfY(order);
    else
        for (const Part& part : parts_) {
            // In units over which the integrand changes about as a normal density does.
            const double width = part.range.width();
            const double length = std::min(1000.0, std::sqrt(2 * width * width + part.sweep * part.sweep));
            const int nodes = 1 + static_cast<int>((3 + 1.1 * length) * effort);
            if (straight())
                sum += alongLines(part, nodes);
            else
                addAlongCurves(part, nodes);
        }
    pending_.push_back({sum, weights_.size()});
}

std::span<const double> RestIntegral::finish() {
    kernels::normalCdf(edges_);
    integrals_.clear();
    std::size_t node = 0;
    for (auto [sum, end] : pending_) {
        for (; node < end; ++node)
            sum += weights_[node] * std::max(0.0, edges_[2 * node + 1] - edges_[2 * node]);
        integrals_.push_back(sum);
    }
    pending_.clear();
    weights_.clear();
    edges_.clear();
    return integrals_;
}

inline void RestIntegral::addNode(double weight, Interval edges) {
    weights_.push_back(weight);
    edges_.push_back(edges.lower);
    edges_.push_back(edges.upper);
}

void RestIntegral::addAllOfY(int nodes) {
    const GaussRule& rule = chiRule(law_.dfRest, nodes);
    const Part part = parts_.front();
    const bool lines = straight();
    for (int node = 0; node < rule.order; ++node) {
        const double y = rule.nodes[node];
        const double root = std::sqrt(offset_ + y * y);
        addNode(rule.weights[node], lines ? Interval{part.lower(root), part.upper(root)} : edgesAt(y, seAt(y)));
    }
}

void RestIntegral::addAlongCurves(const Part& part, int nodes) {
    nodes_.clear();
    forEachLegendreNode(part.range.lower, part.range.upper, nodes, [this](double y, double weight) {
        nodes_.push_back(y);
        addNode(weight, edgesAt(y, seAt(y)));
    });
    kernels::weighByChiDensity(rest_, nodes_, std::span(weights_).last(nodes_.size()));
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

} // namespace beplan::exact
