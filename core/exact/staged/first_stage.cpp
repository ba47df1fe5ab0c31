#include "core/exact/staged/first_stage.h"

#include "core/design/checks.h"
#include "core/design/selection.h"
#include "core/exact/staged/replicate_stage.h"
#include "core/numerics/distributions.h"
#include "core/numerics/kernels.h"

#include <utility>

namespace beplan::exact {
namespace {

/// The standard errors at which two of stage 1's boundaries meet, or the power step flips.
std::vector<double> kinksOf(const StageOneTests& tests) {
    const std::array<Line, 4> futility{Line{tests.futilityRegion.lower, -tests.tFutility},
                                       {tests.futilityRegion.upper, tests.tFutility},
                                       {tests.hopefulEstimate.lower, 0},
                                       {tests.hopefulEstimate.upper, 0}};
    std::vector<double> kinks{tests.poweredSe};
    const auto addCrossing = [&kinks](Line a, Line b, double below) {
        if (const double se = (b.intercept - a.intercept) / (a.slope - b.slope); se > 0 && se < below)
            kinks.push_back(se);
    };
    for (const auto& [t, usedBelow] : {std::pair{tests.tFirst, kInfinity}, {tests.tPowered, tests.poweredSe}}) {
        const Line lower{tests.limits.lower, t};
        const Line upper{tests.limits.upper, -t};
        addCrossing(lower, upper, usedBelow);
        for (const Line& bound : futility)
            for (const Line& edge : {lower, upper})
                addCrossing(edge, bound, std::min(usedBelow, tests.limits.width() / (2 * t)));
    }
    addCrossing(futility[0], futility[2], kInfinity);
    std::ranges::sort(kinks);
    return kinks;
}

/// Those of both layouts of stage 2.
std::vector<SizeStep> stepsOver(const TwoStageScheme& scheme, Interval variances, Rigour rigour) {
    const double threshold = scheme.replicateVariance();
    if (variances.upper <= threshold)
        return scheme.sizeSteps(variances);
    std::vector<SizeStep> steps;
    if (variances.lower < threshold) {
        steps = scheme.sizeSteps({variances.lower, threshold});
        steps.back().variance = threshold;
    }
    const std::vector<SizeStep> further =
        ReplicateStage::shared(scheme, rigour)->sizeSteps(variances.intersected({threshold, kInfinity}));
    steps.insert(steps.end(), further.begin(), further.end());
    return steps;
}

std::vector<Piece> cutIntoPieces(const TwoStageProblem& problem, Interval range, Rigour rigour) {
    const std::vector<double> kinks = kinksOf(problem.scheme.tests());
    const double perChiSquare = problem.variance / problem.chi.df;
    const std::vector<SizeStep> steps = stepsOver(
        problem.scheme, {perChiSquare * range.lower * range.lower, perChiSquare * range.upper * range.upper}, rigour);
    std::vector<Piece> pieces;
    pieces.reserve(steps.size() + kinks.size());
    double from = range.lower;
    auto kink = kinks.begin();
    for (const SizeStep& step : steps) {
        const double to = std::min(range.upper, std::sqrt(step.variance / perChiSquare));
        // A step that several sizes share (the minimum, the cap) or that the range cuts short is like no other.
        bool whole = &step != &steps.front() && &step != &steps.back() &&
                     step.total > problem.scheme.n1() + problem.scheme.leastN2();
        // Nor is one at which the layout changes, or the size of a replicate stage turns.
        if (whole) {
            const auto [before, after] = std::pair{*std::prev(&step), *std::next(&step)};
            whole = before.replicate == after.replicate &&
                    (!step.replicate ||
                     (std::abs(step.total - before.total) == 2 && after.total + before.total == 2 * step.total));
        }

        for (; kink != kinks.end() && problem.chiAt(*kink) < to; ++kink)
            if (const double at = problem.chiAt(*kink); at > from) {
                pieces.push_back({.range = {std::exchange(from, at), at},
                                  .total = step.total,
                                  .wholeStep = false,
                                  .replicate = step.replicate});
                whole = false;
            }
        if (to > from)
            pieces.push_back({.range = {std::exchange(from, to), to},
                              .total = step.total,
                              .wholeStep = whole,
                              .replicate = step.replicate});
    }
    return pieces;
}

/// Enough Gauss–Legendre nodes for an error of about 1e-10 on a stretch of this length.
int nodesForLength(double length) {
    return length < 0.015 ? 2 : length < 0.15 ? 3 : length < 0.45 ? 4 : static_cast<int>(std::ceil(4.5 + 1.9 * length));
}

double massOf(Interval probabilities) {
    return std::max(0.0, probabilities.width());
}

} // namespace

TwoStageProblem::TwoStageProblem(const TwoStageScheme& design, const Scenario& scenario)
    : scheme(design), mean(std::log(scenario.ratio)), variance(scenario.meanVariance()),
      referenceVariance(scenario.referenceVariance()), varianceFactor(design.firstStage().varianceFactor),
      sd(std::sqrt(variance * varianceFactor)), chi(design.firstStage().df),
      otherMean(std::log(scenario.ofProduct(1).ratio)), correlation(candidatesCorrelation(scenario)) {}

double TwoStageProblem::lengthOf(Interval range) const {
    const StageOneTests& tests = scheme.tests();
    const double se = seAt(range.middle());
    double t = scheme.staging().futilityCi ? tests.tFutility : 0;
    if (2 * tests.tFirst * se < tests.limits.width())
        t = std::max(t, tests.tFirst);
    if (se < tests.poweredSe)
        t = std::max(t, tests.tPowered);
    return range.width() * std::sqrt(2 + t * t / chi.df);
}

FirstStage integrateFirstStage(const TwoStageProblem& problem, Accuracy accuracy) {
    const StageOneTests& tests = problem.scheme.tests();
    std::vector<Piece> pieces = cutIntoPieces(
        problem, problem.chi.range(-normalQuantile(accuracy.tolerance / (accuracy.isRough() ? 20 : 1000))),
        accuracy.rigour);
    const auto isPowered = [&](const Piece& piece) { return problem.seAt(piece.range.middle()) <= tests.poweredSe; };

    // Each node has two intervals that move with s: the first test, and the powered test or else the futility rule.
    std::vector<double> nodes;
    std::vector<double> weights;
    std::vector<double> edges;
    std::vector<std::size_t> ends;
    for (const Piece& piece : pieces) {
        const bool powered = isPowered(piece);
        const int count = nodesForLength(problem.lengthOf(piece.range));
        forEachLegendreNode(piece.range.lower, piece.range.upper, count, [&](double s, double weight) {
            const Gates gates = tests.gates(problem.seAt(s), powered);
            const Interval other = powered ? gates.poweredTest : gates.hopefulInterval;
            nodes.push_back(s);
            weights.push_back(weight);
            for (const double edge : {gates.firstTest.lower, gates.firstTest.upper, other.lower, other.upper})
                edges.push_back((edge - problem.mean) / problem.sd);
        });
        ends.push_back(nodes.size());
    }
    kernels::weighByChiDensity(problem.chi, nodes, weights);
    kernels::normalCdf(edges);

    // From here on intervals are on the scale of Φ, where a width is a probability.
    const auto onProbabilityScale = [&](Interval estimates) {
        return Interval{normalCdf((estimates.lower - problem.mean) / problem.sd),
                        normalCdf((estimates.upper - problem.mean) / problem.sd)};
    };
    const Interval admitted = onProbabilityScale(tests.admitted);
    const Interval hopefulEstimate = onProbabilityScale(tests.hopefulEstimate);
    FirstStage stage;
    const auto add = [&stage](Branch branch, double mass) {
        stage.branches[static_cast<std::size_t>(branch)] += std::max(0.0, mass);
    };
    double covered = 0;
    std::size_t node = 0;
    for (std::size_t index = 0; index < pieces.size(); ++index) {
        Piece& piece = pieces[index];
        const bool powered = isPowered(piece);
        for (; node < ends[index]; ++node) {
            const double weight = weights[node];
            const Interval first = admitted.intersected({edges[4 * node], edges[4 * node + 1]});
            const Interval other = admitted.intersected({edges[4 * node + 2], edges[4 * node + 3]});
            const auto notPassed = [&](Interval part) { return massOf(part) - massOf(part.intersected(first)); };
            piece.mass += weight;
            add(Branch::PassFirstTest, weight * massOf(first));
            add(powered ? Branch::FailPowered : Branch::FutileInterval,
                weight * (notPassed(admitted) - notPassed(other)));
            if (powered) {
                add(Branch::PassPowered, weight * notPassed(other));
            } else {
                const double hopeful = notPassed(other.intersected(hopefulEstimate));
                add(Branch::FutileEstimate, weight * (notPassed(other) - hopeful));
                piece.continues += weight * hopeful;
            }
        }
        add(piece.total > 0 ? Branch::Continue : Branch::TooLarge, piece.continues);
        covered += piece.mass;
    }
    add(Branch::EstimateOutside, covered * (1 - admitted.width()));

    stage.largestTotal =
        pieces.back().total > 0 ? pieces.back().total : problem.scheme.staging().stopAbove.value_or(kMaxTwoStageTotal);
    stage.largestTotal = std::max(stage.largestTotal, std::ranges::max(pieces, {}, &Piece::total).total);
    std::erase_if(pieces, [](const Piece& piece) { return piece.total == 0 || piece.continues <= 0; });
    // Where the size of a replicate stage falls, the pieces are put in the order of their sizes.
    const auto doesNotFall = [](const Piece& one, const Piece& next) {
        return !one.replicate || next.total >= one.total;
    };
    for (auto first = pieces.begin(); first != pieces.end();) {
        const auto last = std::adjacent_find(first, pieces.end(), doesNotFall);
        const auto end = last == pieces.end() ? last : std::next(last);
        std::reverse(std::exchange(first, end), end);
    }
    for (double& branch : stage.branches)
        branch = std::min(1.0, branch / covered);
    for (Piece& piece : pieces)
        piece.continues /= covered;
    stage.pieces = std::move(pieces);
    stage.error = std::abs(1 - covered) + 2e-9;
    return stage;
}

} // namespace beplan::exact
