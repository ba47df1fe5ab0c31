#include "core/exact/second_stage.h"

#include "core/numerics/distributions.h"

namespace beplan::exact {
namespace {

/// The nodes that each level adds to the rules over SS1 and SS2.
constexpr std::array kExtraNodes{0, 1, 3, 6, 10, 16, 24, 36};

int firstLevelFor(double tolerance) {
    return tolerance > 5e-5 ? 0 : tolerance > 5e-7 ? 1 : 2;
}

/// Appends each w at which curvature·√(offset + w²) = distance + slant·w, multiplied by `side`.
inline void addCrossings(const kernels::Lens& lens, double offset, double distance, double side, double reach,
                         double*& cut) {
    const double squared = lens.curvature * lens.curvature;
    const double leading = squared - lens.slant * lens.slant;
    const double discriminant = distance * distance - leading * offset;
    if (discriminant < 0)
        return;
    const double q = distance * lens.slant + std::copysign(lens.curvature * std::sqrt(discriminant), distance);
    for (const double w : {q / leading, (squared * offset - distance * distance) / q})
        if (std::abs(w) < reach && distance + lens.slant * w >= 0)
            *cut++ = side * w;
}

/// P(χ²(df) > x) by the approximation of Wilson and Hilferty.
double roughChiSquareTail(double x, int df) {
    const double variance = 2.0 / (9 * df);
    return x <= 0 ? 1 : normalCdf((1 - variance - std::cbrt(x / df)) / std::sqrt(variance));
}

} // namespace

SecondStageIntegral::SecondStageIntegral(const TwoStageProblem& problem, double tolerance)
    : problem_(problem), tail_(tolerance / 400), deviate_(-normalQuantile(tail_)),
      firstLevel_(firstLevelFor(tolerance)), phi_(firstLevel_ == 0 ? kernels::Phi::Rough : kernels::Phi::Precise) {}

SecondStageIntegral::Pooled SecondStageIntegral::pooledTest(int total) const {
    const TwoStageScheme& scheme = problem_.scheme;
    const StageSizes sizes = scheme.secondStage(total);
    const double v1 = problem_.varianceFactor;
    const double v2 = sizes.varianceFactor(scheme.plan().groups());
    Pooled pooled;
    pooled.sd = std::sqrt(problem_.variance * v1 * v2 / (v1 + v2));
    // Without a stage term, the difference between the stages' means stays in the residual.
    pooled.df2 = sizes.total() - (scheme.plan().stageInModel() ? 2 : 1);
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
    const bool closingInReach = beyond > 0.1 * tolerance;

    // A wide piece is taken in parts, so that the errors of its parts cannot cancel in the estimate.
    const Interval open{piece.range.lower, lastOpen};
    const double length = std::hypot(problem_.lengthOf(open), pooled.lens.curvature * open.width());
    // With few df the integrand's kinks carry weight and two levels can agree by accident, so three must.
    const bool rough = problem_.chi.df < 10;
    // A tiny SS2 does not smooth those kinks, so the parts are made short.
    const int parts = static_cast<int>(std::ceil(length / (rough && pooled.df2 <= 2 ? 0.3 : 2.5)));
    Probability total{0, closingInReach ? 0 : beyond};
    for (int part = 0; part < parts; ++part) {
        const Interval range{open.lower + open.width() * part / parts, open.lower + open.width() * (part + 1) / parts};
        double share = 1;
        if (range != piece.range)
            share = kernels::chiNormalMass(problem_.chi, range, legendreRule(12), {-40, 0}, {40, 0}) / piece.mass;
        const double allowed = parts == 1 ? 0.9 * tolerance : 0.45 * tolerance * (1 + 1 / (parts * share));
        int level = firstLevel_;
        Probability found{atLevel(pooled, range, level, closingInReach), kInfinity};
        double lastChange = rough ? kInfinity : 0;
        while (found.error > allowed && ++level < std::ssize(kExtraNodes)) {
            const double finer = atLevel(pooled, range, level, closingInReach);
            const double change = std::abs(finer - found.value);
            found = {finer, std::max(1.5 * change, 0.5 * lastChange)};
            lastChange = rough ? change : 0;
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
    const int count = 1 + static_cast<int>(length > 0.03) + static_cast<int>(1.3 * length) + kExtraNodes[level];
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
    const int count = 4 + static_cast<int>(2 * range.width()) + 3 * kExtraNodes[level];
    forEachLegendreNode(0, 1, count, [&](double x, double weight) {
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

    std::array<double, 15> cuts;
    double* end = cuts.data();
    *end++ = -reach;
    // A small offset makes the hyperbolas nearly a corner at w = 0.
    if (offset < 2 && reach > 1)
        *end++ = 0;
    for (const double edge : {band.lower, band.upper}) {
        if (std::isinf(edge))
            continue;
        addCrossings(lens, offset, lens.limits.upper - edge, 1, reach, end);
        addCrossings(lens, offset, edge - lens.limits.lower, -1, reach, end);
        // A steep edge matters only while it is among the likely values of u.
        for (const double u : {-deviate_, deviate_})
            if (const double w = (edge - u) / lens.slant; lens.slant > 1 && widest.contains(u) && std::abs(w) < reach)
                *end++ = w;
    }
    sortFew(cuts.data() + 1, end - cuts.data() - 1);
    *end++ = reach;

    const double arcSlope = lens.curvature * reach / std::sqrt(offset + reach * reach);
    const double arcStretch = std::sqrt(1 + arcSlope * arcSlope);
    const double lineStretch = std::max(arcStretch, std::sqrt(1 + lens.slant * lens.slant));
    for (const double* cut = cuts.data() + 1; cut < end; ++cut) {
        const Interval range{cut[-1], cut[0]};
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
        const int vectors = 1 + static_cast<int>(0.4 + 0.27 * length) + level * (1 + static_cast<int>(length / 12));
        if (4 * vectors <= kMaxGaussOrder) {
            slices_.push_back({range, band, offset, weight, &legendreRule(4 * vectors)});
            continue;
        }
        const int panels = 1 + (4 * vectors - 1) / kMaxGaussOrder;
        const GaussRule& rule = legendreRule(4 * ((vectors + panels - 1) / panels));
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
