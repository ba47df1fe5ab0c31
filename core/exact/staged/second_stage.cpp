#include "core/exact/staged/second_stage.h"

#include "core/numerics/distributions.h"

namespace beplan::exact {
namespace {

// A length is measured in units over which the integrand changes about as a standard normal density does. The numbers
// of nodes are the fewest with which the first level usually meets a tolerance of 1e-4; they decide the speed, while
// the comparison of levels decides the accuracy.

/// The nodes that each level adds to the rules over SS1 and SS2.
constexpr std::array kExtraNodes{0, 1, 3, 6, 10, 16, 24, 36};

/// Each cut-off normal tail, as a share of the tolerance.
constexpr double kTailShare = 1.0 / 400;
/// The share of a piece's tolerance that may go to ignoring that the lens vanishes; the rest goes to the rules.
constexpr double kClosingShare = 0.1;

/// With fewer df in stage 1 the integrand's kinks carry weight, and two levels can agree by accident; then three must.
constexpr double kSmoothFromDf = 10;
/// A piece is taken in parts no longer than this, so that errors of opposite sign cannot cancel in the estimate …
constexpr double kLongestPart = 2.5;
/// … and in shorter ones where SS2 has too few df to smooth the kinks.
constexpr double kLongestKinkedPart = 0.3;
constexpr int kKinkedUpToDf2 = 2;

/// The error of a level is taken to be this many times its change from the level before, and where three levels must
/// agree, at least this share of the change before that.
constexpr double kErrorPerChange = 1.5;
constexpr double kErrorPerEarlierChange = 0.5;

/// Below this sum of squares the hyperbolas are nearly a corner at w = 0.
constexpr double kCornerOffset = 2;

/// Starting higher saves the levels that would not agree anyway.
int firstLevelFor(double tolerance) {
    return tolerance > 5e-5 ? 0 : tolerance > 5e-7 ? 1 : 2;
}

/// Over stage 1's chi variable; the midpoint alone serves for the narrow pieces of a large N.
int firstNodeCount(double length, int level) {
    return 1 + static_cast<int>(length > 0.03) + static_cast<int>(1.3 * length) + kExtraNodes[level];
}

/// Over stage 2's chi variable, up to the point where the lens vanishes.
int closingNodeCount(double width, int level) {
    return 4 + static_cast<int>(2 * width) + 3 * kExtraNodes[level];
}

/// Over w, in fours so that they fill the vectors.
int sliceNodeCount(double length, int level) {
    return 4 * (1 + static_cast<int>(0.4 + 0.27 * length) + level * (1 + static_cast<int>(length / 12)));
}

/// The values of w inside (−reach, reach) at which the integrand over w has a kink.
class SliceCuts {
public:
    explicit SliceCuts(double reach) : reach_(reach) { points_[0] = -reach; }

    void add(double w) {
        if (std::abs(w) < reach_)
            points_[count_++] = w;
    }

    /// Each w at which curvature·√(offset + w²) = distance + slant·w, multiplied by `side`.
    void addCrossings(const kernels::Lens& lens, double offset, double distance, double side) {
        const double squared = lens.curvature * lens.curvature;
        const double leading = squared - lens.slant * lens.slant;
        const double discriminant = distance * distance - leading * offset;
        if (discriminant < 0)
            return;
        const double q = distance * lens.slant + std::copysign(lens.curvature * std::sqrt(discriminant), distance);
        for (const double w : {q / leading, (squared * offset - distance * distance) / q})
            if (distance + lens.slant * w >= 0)
                add(side * w);
    }

    /// Ascending, with both ends.
    std::span<const double> sorted() {
        sortFew(points_.data() + 1, count_ - 1);
        points_[count_] = reach_;
        return {points_.data(), count_ + 1};
    }

private:
    /// The two ends and the corner, and for each edge of the band two points on each hyperbola and two where it is
    /// steep.
    static constexpr std::size_t kMost = 3 + 2 * (2 * 2 + 2);
    double reach_;
    std::array<double, kMost> points_;
    std::size_t count_ = 1;
};

/// P(χ²(df) > x) by the approximation of Wilson and Hilferty.
double roughChiSquareTail(double x, int df) {
    const double variance = 2.0 / (9 * df);
    return x <= 0 ? 1 : normalCdf((1 - variance - std::cbrt(x / df)) / std::sqrt(variance));
}

} // namespace

SecondStageIntegral::SecondStageIntegral(const TwoStageProblem& problem, Accuracy accuracy)
    : problem_(problem), tail_(kTailShare * accuracy.tolerance), deviate_(-normalQuantile(tail_)),
      rigour_(accuracy.rigour), firstLevel_(firstLevelFor(accuracy.tolerance)),
      phi_(firstLevel_ == 0 ? kernels::Phi::Rough : kernels::Phi::Precise) {}

SecondStageIntegral::Pooled SecondStageIntegral::pooledTest(int total) const {
    const TwoStageScheme& scheme = problem_.scheme;
    const double v1 = problem_.varianceFactor;
    const double v2 = scheme.secondStage(total).varianceFactor;
    Pooled pooled;
    pooled.sd = std::sqrt(problem_.variance * v1 * v2 / (v1 + v2));
    pooled.df2 = scheme.secondStageDf(total);
    const double df = problem_.chi.df + pooled.df2 + 1;
    const Interval limits = scheme.tests().limits;
    pooled.lens = {{(limits.lower - problem_.mean) / pooled.sd, (limits.upper - problem_.mean) / pooled.sd},
                   scheme.finalCritical(df) / std::sqrt(df),
                   std::sqrt(v1 / v2)};
    const double closingRoot = pooled.lens.limits.width() / (2 * pooled.lens.curvature);
    pooled.closing = closingRoot * closingRoot;
    return pooled;
}

Probability SecondStageIntegral::conditionalPass(const Piece& piece, double tolerance) {
    const Pooled pooled = pooledTest(piece.total);
    const double lastOpen = std::min(piece.range.upper, std::sqrt(pooled.closing));
    if (lastOpen <= piece.range.lower)
        return {};
    const double beyond = pooled.df2 > 0 ? roughChiSquareTail(pooled.closing - lastOpen * lastOpen, pooled.df2) : 0;
    const bool closingInReach = beyond > kClosingShare * tolerance;

    const Interval open{piece.range.lower, lastOpen};
    const double length = std::hypot(problem_.lengthOf(open), pooled.lens.curvature * open.width());
    const bool kinked = problem_.chi.df < kSmoothFromDf;
    const double longest = kinked && pooled.df2 <= kKinkedUpToDf2 ? kLongestKinkedPart : kLongestPart;
    const int parts = static_cast<int>(std::ceil(length / longest));
    Probability total{0, closingInReach ? 0 : beyond};
    for (int part = 0; part < parts; ++part) {
        const Interval range{open.lower + open.width() * part / parts, open.lower + open.width() * (part + 1) / parts};
        double share = 1;
        if (range != piece.range)
            share = kernels::chiNormalMass(problem_.chi, range, legendreRule(12), {-40, 0}, {40, 0}) / piece.mass;
        // Half of the tolerance is shared out by mass and half by count.
        const double allowed = (1 - kClosingShare) * tolerance * (parts == 1 ? 1 : 0.5 + 0.5 / (parts * share));
        int level = firstLevel_;
        Probability found{atLevel(pooled, range, level, closingInReach),
                          rigour_ == Rigour::Rough && !kinked ? 0 : kInfinity};
        double lastChange = kinked ? kInfinity : 0;
        while (found.error > allowed && ++level < std::ssize(kExtraNodes)) {
            const double finer = atLevel(pooled, range, level, closingInReach);
            const double change = std::abs(finer - found.value);
            found = {finer, std::max(kErrorPerChange * change, kErrorPerEarlierChange * lastChange)};
            lastChange = kinked ? change : 0;
        }
        total.value += share * found.value;
        total.error += share * found.error;
    }
    return total;
}

double SecondStageIntegral::atLevel(const Pooled& pooled, Interval range, int level, bool closingInReach) {
    const double length = std::hypot(problem_.lengthOf(range), pooled.lens.curvature * range.width());
    firstNodes_.clear();
    firstWeights_.clear();
    const int count = firstNodeCount(length, level);
    forEachLegendreNode(range.lower, range.upper, count, [this](double s, double weight) {
        firstNodes_.push_back(s);
        firstWeights_.push_back(weight);
    });
    kernels::weighByChiDensity(problem_.chi, firstNodes_, firstWeights_);

    const Interval likely{problem_.mean - deviate_ * problem_.sd, problem_.mean + deviate_ * problem_.sd};
    double mass = 0;
    slices_.clear();
    for (std::size_t first = 0; first < firstNodes_.size(); ++first) {
        const double squares1 = firstNodes_[first] * firstNodes_[first];
        mass += firstWeights_[first];
        if (first == 0 || closingInReach)
            drawSecondSquares(pooled, pooled.closing - squares1, level, closingInReach);

        const Gates gates = problem_.scheme.tests().gates(problem_.seAt(firstNodes_[first]), false);
        const Interval hopeful = gates.hopefulInterval.intersected(gates.hopefulEstimate);
        const Interval passing = gates.firstTest;
        const std::array<Interval, 2> bands{
            passing.empty() ? hopeful : hopeful.intersected({-kInfinity, passing.lower}),
            passing.empty() ? passing : hopeful.intersected({passing.upper, kInfinity})};
        for (const Interval& band : bands) {
            if (band.intersected(likely).empty())
                continue;
            const Interval standardised{(band.lower - problem_.mean) / pooled.sd,
                                        (band.upper - problem_.mean) / pooled.sd};
            for (std::size_t second = 0; second < secondNodes_.size(); ++second)
                addSlices(pooled, standardised, squares1 + secondNodes_[second],
                          firstWeights_[first] * secondWeights_[second], level);
        }
    }
    return kernels::lensMass(pooled.lens, slices_, phi_) / mass;
}

void SecondStageIntegral::drawSecondSquares(const Pooled& pooled, double room, int level, bool closingInReach) {
    if (pooled.df2 == 0) {
        secondNodes_ = {0};
        secondWeights_ = {1};
        return;
    }
    if (!closingInReach) {
        const GaussRule& rule = chiSquareRule(pooled.df2, 2 + kExtraNodes[level]);
        secondNodes_.assign(rule.nodes.begin(), rule.nodes.begin() + rule.order);
        secondWeights_.assign(rule.weights.begin(), rule.weights.begin() + rule.order);
        return;
    }
    secondNodes_.clear();
    secondWeights_.clear();
    const ChiLaw law(pooled.df2);
    const Interval range = law.range(deviate_).intersected({0, std::sqrt(room)});
    if (range.empty())
        return;
    // The lens's area falls as the power 3/2 of the room left; nodes crowded towards that end make it smooth.
    forEachLegendreNode(0, 1, closingNodeCount(range.width(), level), [&](double x, double weight) {
        secondNodes_.push_back(range.upper - range.width() * x * x * (2 - x));
        secondWeights_.push_back(weight * range.width() * x * (4 - 3 * x));
    });
    kernels::weighByChiDensity(law, secondNodes_, secondWeights_);
    for (double& node : secondNodes_)
        node *= node;
}

void SecondStageIntegral::addSlices(const Pooled& pooled, Interval band, double offset, double weight, int level) {
    const kernels::Lens& lens = pooled.lens;
    if (offset >= pooled.closing)
        return;
    const double reach = std::min(deviate_, std::sqrt(pooled.closing - offset));
    const auto lensAt = [&](double w) { return lens.limits.shrunk(lens.curvature * std::sqrt(offset + w * w)); };
    const Interval widest = lensAt(0);

    SliceCuts kinks(reach);
    if (offset < kCornerOffset && reach > 1)
        kinks.add(0);
    for (const double edge : {band.lower, band.upper}) {
        if (std::isinf(edge))
            continue;
        kinks.addCrossings(lens, offset, lens.limits.upper - edge, 1);
        kinks.addCrossings(lens, offset, edge - lens.limits.lower, -1);
        // A steep edge matters only while it is among the likely values of u.
        for (const double u : {-deviate_, deviate_})
            if (lens.slant > 1 && widest.contains(u))
                kinks.add((edge - u) / lens.slant);
    }
    const std::span<const double> cuts = kinks.sorted();

    const double arcSlope = lens.curvature * reach / std::sqrt(offset + reach * reach);
    const double arcStretch = std::sqrt(1 + arcSlope * arcSlope);
    const double lineStretch = std::max(arcStretch, std::sqrt(1 + lens.slant * lens.slant));
    for (std::size_t cut = 1; cut < cuts.size(); ++cut) {
        const Interval range{cuts[cut - 1], cuts[cut]};
        const Interval arcs = lensAt(range.middle());
        const Interval lines{band.lower - lens.slant * range.middle(), band.upper - lens.slant * range.middle()};
        if (arcs.intersected(lines).width() <= 0)
            continue;
        const Interval hull =
            widest.intersected({band.lower - lens.slant * range.upper, band.upper - lens.slant * range.lower});
        const double nearestU = std::max({0.0, hull.lower, -hull.upper});
        const double nearestW = std::max({0.0, range.lower, -range.upper});
        if (nearestU * nearestU + nearestW * nearestW >= deviate_ * deviate_ * (1 - 1e-9))
            continue;
        const bool slanted = (lines.lower > arcs.lower && lines.lower > -deviate_) ||
                             (lines.upper < arcs.upper && lines.upper < deviate_);
        const double length = range.width() * (slanted ? lineStretch : arcStretch);
        const int nodes = sliceNodeCount(length, level);
        if (nodes <= kMaxGaussOrder) {
            slices_.push_back({range, band, offset, weight, &legendreRule(nodes)});
            continue;
        }
        const int panels = 1 + (nodes - 1) / kMaxGaussOrder;
        const GaussRule& rule = legendreRule(4 * ((nodes / 4 + panels - 1) / panels));
        for (int panel = 0; panel < panels; ++panel)
            slices_.push_back(
                {{range.lower + range.width() * panel / panels, range.lower + range.width() * (panel + 1) / panels},
                 band,
                 offset,
                 weight,
                 &rule});
    }
}

} // namespace beplan::exact
