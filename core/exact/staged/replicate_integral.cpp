#include "core/exact/staged/replicate_integral.h"

#include "core/numerics/distributions.h"
#include "core/numerics/roots.h"

namespace beplan::exact {
namespace {

/// Gauss–Legendre nodes for each unit over which the integrand changes about as a normal density does.
constexpr std::array kNodesPerLength{0.8, 1.1, 1.5, 2.0, 2.7, 3.6};
constexpr std::array kNodesOfRest{2, 3, 5, 8, 12, 18};

int nodesAtLevel(double length, int level) {
    return 2 + level + static_cast<int>(kNodesPerLength[level] * std::min(length, 60.0));
}

/// Each w at which curvature·√(squares + w²) = distance + slope·w.
void addHyperbolaCrossings(double curvature, double squares, double distance, double slope, std::vector<double>& cuts) {
    const double leading = curvature * curvature - slope * slope;
    const double discriminant = distance * distance - leading * squares;
    if (std::isinf(distance) || discriminant < 0)
        return;
    const double q = distance * slope + std::copysign(curvature * std::sqrt(discriminant), distance * slope);
    for (const double w : {q / leading, (curvature * curvature * squares - distance * distance) / q})
        if (distance + slope * w >= 0)
            cuts.push_back(w);
}

/// The rule for Y, and for `further` squared normals with it. `testShare` is σ²wT over the mean variance.
GaussRule restRule(const StageShape& stage, double testShare, int further, int order) {
    const int df = stage.df - stage.referenceDf + further;
    if (testShare == 1)
        return chiSquareRule(df, order);
    // Two df compare the test in one sequence with the reference in the other, and lean to the smaller sequence.
    const double lean = (testShare - 1) * (stage.sizes.first - stage.sizes.second) / stage.total();
    GaussRule rule = chiSquareRule(df - stage.referenceDf - (lean != 0 ? 2 : 0), order);
    if (lean != 0)
        rule = plusChiSquare(plusChiSquare(rule, 1 + lean, 1), 1 - lean, 1);
    return plusChiSquare(rule, testShare, stage.referenceDf);
}

} // namespace

/// The pooled test for one N.
struct ReplicateIntegral::Pooled {
    double sd = 0; ///< of u
    double critical = 0;
    double curvature = 0; ///< t·SE over sd and the root of the sum of squares
    double slant = 0;     ///< c over sd
    StageShape second;
    ChiLaw reference;
};

ReplicateIntegral::ReplicateIntegral(const TwoStageProblem& problem, const ReplicateStage& stage, Accuracy accuracy)
    : problem_(problem), stage_(stage), breaks_(stage.referenceBreaks()),
      referenceShare_(problem.referenceVariance / problem.variance), rigour_(accuracy.rigour),
      tail_(accuracy.tolerance / 100), deviate_(-normalQuantile(tail_)) {}

Probability ReplicateIntegral::conditionalPass(const Piece& piece, double tolerance) {
    const double continues = piece.continues / piece.mass;
    if (continues < tolerance)
        return {0.5 * continues, 0.5 * continues};
    const StageShape second = stage_.shapeOf(piece.total);
    const double v1 = problem_.varianceFactor;
    const double v2 = second.varianceFactor;
    const double df = problem_.chi.df + second.df + 1;
    const double critical = problem_.scheme.finalCritical(df);
    const Pooled pooled{std::sqrt(problem_.variance * v1 * v2 / (v1 + v2)),
                        critical,
                        critical / std::sqrt(df),
                        std::sqrt(v1 / v2),
                        second,
                        ChiLaw(second.referenceDf)};
    const auto refined = [&](auto term, double allowed) {
        Probability found{(this->*term)(pooled, piece.range, 0) / piece.mass, rigour_ == Rigour::Rough ? 0 : kInfinity};
        for (int level = 1; found.error > allowed && level < std::ssize(kNodesOfRest); ++level) {
            const double finer = (this->*term)(pooled, piece.range, level) / piece.mass;
            found = {finer, 1.5 * std::abs(finer - found.value)};
        }
        return found;
    };
    // The second term is the dearer one by far, and gets what the first leaves of the tolerance.
    const Probability all = refined(&ReplicateIntegral::ifAllWentOn, 0.3 * tolerance);
    const double ends = 1 - continues;
    const Probability ended = ends < 0.1 * tolerance ? Probability{0.5 * ends, 0.5 * std::abs(ends)}
                                                     : refined(&ReplicateIntegral::ofThoseThatEnd,
                                                               std::max(0.7 * tolerance, tolerance - all.error));
    return {std::clamp(all.value - ended.value, 0.0, continues), all.error + ended.error};
}

double ReplicateIntegral::takeSum() {
    kernels::normalCdf(edges_);
    double sum = std::exchange(summed_, 0);
    for (std::size_t term = 0; term < weights_.size(); ++term)
        sum += weights_[term] * (edges_[2 * term + 1] - edges_[2 * term]);
    edges_.clear();
    weights_.clear();
    return sum;
}

void ReplicateIntegral::add(Interval passing, double weight) {
    if (passing.empty())
        return;
    edges_.push_back(passing.lower);
    edges_.push_back(passing.upper);
    weights_.push_back(weight);
}

template <class Visit>
void ReplicateIntegral::overReference(const Pooled& pooled, double squares, int level, const Visit& visit) {
    const ChiLaw& law = pooled.reference;
    const auto askedAt = [&](double x) {
        return stage_.finalTest(problem_.referenceVariance * x * x / law.df, pooled.critical);
    };
    const auto standard = [&](Interval estimates) {
        return Interval{(estimates.lower - problem_.mean) / pooled.sd, (estimates.upper - problem_.mean) / pooled.sd};
    };
    // Each changes its sign at a kink: where the interval opens, and where the constraint takes over one of its ends.
    const auto gapsAt = [&](double x) {
        const Requirement asked = askedAt(x);
        const Interval test =
            asked.limits.shrunk(pooled.sd * pooled.curvature * std::sqrt(squares + referenceShare_ * x * x));
        return std::array{test.width(), test.upper - asked.constraint.upper, test.lower - asked.constraint.lower};
    };

    const Interval range = law.range(deviate_);
    cuts_ = {range.lower};
    for (const double variance : breaks_)
        if (const double at = law.centre * std::sqrt(variance / problem_.referenceVariance); range.contains(at))
            cuts_.push_back(at);
    cuts_.push_back(range.upper);
    constexpr double kInside = 1e-7;
    for (std::size_t panel = cuts_.size() - 1; panel > 0; --panel) {
        const Interval ends = Interval{cuts_[panel - 1], cuts_[panel]}.shrunk(kInside);
        const auto from = gapsAt(ends.lower);
        const auto to = gapsAt(ends.upper);
        for (std::size_t gap = 0; gap < from.size() && !ends.empty(); ++gap)
            if (from[gap] * to[gap] < 0 && (gap < 2 || std::abs(from[2] + from[1]) > 1e-12))
                cuts_.push_back(findRoot([&](double x) { return gapsAt(x)[gap]; }, {ends.lower, from[gap]},
                                         {ends.upper, to[gap]}, 1e-4));
    }
    sortFew(cuts_.data(), cuts_.size());

    nodes_.clear();
    nodeWeights_.clear();
    for (std::size_t cut = 1; cut < cuts_.size(); ++cut) {
        const Interval panel = Interval{cuts_[cut - 1], cuts_[cut]}.shrunk(kInside);
        if (panel.empty() || gapsAt(panel.middle())[0] <= 0)
            continue;
        const double widening = (askedAt(panel.upper).limits.upper - askedAt(panel.lower).limits.upper) / pooled.sd;
        const double length = std::sqrt(2 * panel.width() * panel.width() + widening * widening);
        forEachLegendreNode(cuts_[cut - 1], cuts_[cut], nodesAtLevel(1.3 * length, level),
                            [this](double x, double weight) {
                                nodes_.push_back(x);
                                nodeWeights_.push_back(weight);
                            });
    }
    kernels::weighByChiDensity(law, nodes_, nodeWeights_);
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
        const Requirement asked = askedAt(nodes_[node]);
        visit(standard(asked.limits), standard(asked.constraint),
              squares + referenceShare_ * nodes_[node] * nodes_[node], nodeWeights_[node]);
    }
}

void ReplicateIntegral::takeOffBand(const Pooled& pooled, Interval limits, Interval constraint, Interval band,
                                    double squares, double weight, int level) {
    const double curvature = pooled.curvature;
    const double slant = pooled.slant;
    const Interval widest =
        limits.shrunk(curvature * std::sqrt(squares)).intersected(constraint).intersected({-deviate_, deviate_});
    const Interval reach =
        Interval{(band.lower - widest.upper) / slant, (band.upper - widest.lower) / slant}.intersected(
            {-deviate_, deviate_});
    if (widest.empty() || reach.empty())
        return;
    slices_ = {reach.lower, reach.upper};
    for (const double distance : {limits.width() / 2, limits.upper - constraint.upper, constraint.lower - limits.lower})
        if (distance > 0)
            addHyperbolaCrossings(curvature, squares, distance, 0, slices_);
    for (const double edge : {band.lower, band.upper}) {
        addHyperbolaCrossings(curvature, squares, limits.upper - edge, slant, slices_);
        addHyperbolaCrossings(curvature, squares, edge - limits.lower, -slant, slices_);
        for (const double end : {constraint.lower, constraint.upper})
            if (widest.shrunk(-1e-9).contains(end))
                slices_.push_back((edge - end) / slant);
    }
    std::erase_if(slices_, [reach](double w) { return !reach.contains(w); });
    sortFew(slices_.data(), slices_.size());

    const auto testAt = [&](double w) { return limits.shrunk(curvature * std::sqrt(squares + w * w)); };
    const auto passingAt = [&](double w) {
        return testAt(w).intersected(constraint).intersected({band.lower - slant * w, band.upper - slant * w});
    };
    const double stretch = std::sqrt(1 + slant * slant);
    withinTest_.clear();
    withinConstraint_.clear();
    for (std::size_t cut = 1; cut < slices_.size(); ++cut) {
        const Interval slice{slices_[cut - 1], slices_[cut]};
        if (slice.width() <= 1e-9 || passingAt(slice.middle()).empty())
            continue;
        const int nodes = nodesAtLevel(stretch * slice.width(), level);
        const Interval test = testAt(slice.middle());
        const bool constrained = constraint.upper < test.upper;
        // The kernel takes a slice whose edges are of one kind, as they are under symmetric limits.
        if (nodes <= kMaxGaussOrder && constrained == (constraint.lower > test.lower))
            (constrained ? withinConstraint_ : withinTest_)
                .push_back({slice, band, squares, weight, &legendreRule(nodes)});
        else
            forEachLegendreNode(slice.lower, slice.upper, nodes,
                                [&](double w, double own) { add(passingAt(w), weight * own * normalDensity(w)); });
    }
    if (!withinTest_.empty())
        summed_ += kernels::lensMass({limits, curvature, slant}, withinTest_);
    if (!withinConstraint_.empty())
        summed_ += kernels::lensMass({constraint, 0, slant}, withinConstraint_);
}

template <class Visit>
void ReplicateIntegral::overFirstVariance(Interval range, int level, const Visit& visit) const {
    std::vector<double> nodes;
    std::vector<double> weights;
    // As in second_stage.cpp, the narrow pieces of a large N need few nodes.
    const double length = 1.3 * problem_.lengthOf(range);
    const int count = nodesAtLevel(length, level) - (length < 0.1 ? 1 : 0);
    forEachLegendreNode(range.lower, range.upper, count, [&](double s, double weight) {
        nodes.push_back(s);
        weights.push_back(weight);
    });
    kernels::weighByChiDensity(problem_.chi, nodes, weights);
    for (std::size_t node = 0; node < nodes.size(); ++node)
        visit(nodes[node], weights[node]);
}

double ReplicateIntegral::ifAllWentOn(const Pooled& pooled, Interval range, int level) {
    const GaussRule rest = restRule(pooled.second, 2 - referenceShare_, 1, kNodesOfRest[level]);
    overFirstVariance(range, level, [&](double s, double ofFirst) {
        for (int node = 0; node < rest.order; ++node)
            overReference(pooled, s * s + rest.nodes[node], level,
                          [&](Interval limits, Interval constraint, double squares, double weight) {
                              add(limits.shrunk(pooled.curvature * std::sqrt(squares)).intersected(constraint),
                                  ofFirst * weight * rest.weights[node]);
                          });
    });
    return takeSum();
}

double ReplicateIntegral::ofThoseThatEnd(const Pooled& pooled, Interval range, int level) {
    const GaussRule rest = restRule(pooled.second, 2 - referenceShare_, 0, kNodesOfRest[level]);
    const Interval likely{problem_.mean - deviate_ * problem_.sd, problem_.mean + deviate_ * problem_.sd};
    overFirstVariance(range, level, [&](double s, double ofFirst) {
        const Gates gates = problem_.scheme.tests().gates(problem_.seAt(s), false);
        const Interval hopeful = gates.hopefulInterval.intersected(gates.hopefulEstimate);
        for (const Interval ending : {gates.firstTest.intersected(hopeful), Interval{-kInfinity, hopeful.lower},
                                      Interval{hopeful.upper, kInfinity}}) {
            if (ending.intersected(likely).empty())
                continue;
            const Interval band{(ending.lower - problem_.mean) / pooled.sd, (ending.upper - problem_.mean) / pooled.sd};
            for (int node = 0; node < rest.order; ++node)
                overReference(pooled, s * s + rest.nodes[node], level,
                              [&](Interval limits, Interval constraint, double squares, double weight) {
                                  takeOffBand(pooled, limits, constraint, band, squares,
                                              ofFirst * weight * rest.weights[node], level);
                              });
        }
    });
    return takeSum();
}

} // namespace beplan::exact
