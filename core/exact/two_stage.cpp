#include "core/exact/two_stage.h"

#include "core/exact/plane/over_plane.h"
#include "core/exact/staged/replicate_integral.h"
#include "core/exact/staged/second_stage.h"

#include <numbers>

namespace beplan::exact {
namespace {

/// Finds each piece's conditional probability of passing at stage 2. Along a run of whole steps that probability is
/// a smooth function of N, so a long run is integrated at a few N and interpolated in between.
class PieceSolver {
public:
    /// A piece's probability of passing over its mass, to this tolerance.
    using Integral = std::function<Probability(const Piece&, double)>;

    PieceSolver(const TwoStageProblem& problem, Integral integral, std::span<const Piece> pieces, double tolerance,
                const Control& control)
        : integral_(std::move(integral)), pieces_(pieces), control_(control), tolerance_(tolerance),
          n1_(problem.scheme.n1()), step_(problem.scheme.layout().sequences()), conditional_(pieces.size()),
          integrated_(pieces.size()) {
        // Dropouts are rounded to whole subjects, which makes the probability jump from one N to the next.
        const bool smooth = problem.scheme.staging().dropout2 == 0;
        for (std::size_t begin = 0, end = 0; begin < pieces.size(); begin = end) {
            for (end = begin + 1; smooth && end < pieces.size() && pieces[end - 1].wholeStep && pieces[end].wholeStep &&
                                  pieces[end].total == pieces[end - 1].total + step_;)
                ++end;
            solve(begin, end);
        }
    }

    [[nodiscard]] double pass(std::size_t piece) const {
        return std::clamp(conditional_[piece] * pieces_[piece].mass, 0.0, pieces_[piece].continues);
    }
    [[nodiscard]] double error() const { return error_; }

private:
    static constexpr std::size_t kNodes = 8;
    /// In ln N. Over a wider span a bump could hide between the nodes.
    static constexpr double kWidestSpan = 2.5;
    using NodeValues = std::array<double, kNodes>;

    void solve(std::size_t begin, std::size_t end) {
        double mass = 0;
        double continues = 0;
        for (std::size_t piece = begin; piece < end; ++piece) {
            mass += pieces_[piece].mass;
            continues += pieces_[piece].continues;
        }
        // Half of the tolerance is shared out by mass and half by count.
        const double budget = 0.4 * tolerance_ * (mass + static_cast<double>(end - begin) / pieces_.size());
        if (continues < 0.1 * budget) {
            std::fill(conditional_.begin() + begin, conditional_.begin() + end, 0.0);
            error_ += continues;
        } else if (end - begin == 1) {
            const Probability found = integrated(begin, budget / mass);
            conditional_[begin] = found.value;
            error_ += mass * found.error;
        } else if (end - begin <= kNodes + 1 || !interpolate(begin, end, mass, budget)) {
            solve(begin, (begin + end) / 2);
            solve((begin + end) / 2, end);
        }
    }

    Probability integrated(std::size_t piece, double tolerance) {
        control_.checkpoint();
        if (!integrated_[piece] || integrated_[piece]->error > tolerance)
            integrated_[piece] = integral_(pieces_[piece], tolerance);
        return *integrated_[piece];
    }

    [[nodiscard]] double abscissa(std::size_t piece) const { return std::log(pieces_[piece].total - n1_ + 4); }

    /// The Lagrange polynomials at x, from their barycentric weights.
    static NodeValues basisAt(double x, const NodeValues& nodes, const NodeValues& weights) {
        NodeValues basis{};
        double sum = 0;
        for (std::size_t node = 0; node < kNodes; ++node)
            sum += basis[node] = weights[node] / (x == nodes[node] ? 1e-200 : x - nodes[node]);
        for (double& value : basis)
            value /= sum;
        return basis;
    }

    /// Whether interpolation meets the budget. Its error is judged by the polynomial that omits two of the nodes.
    bool interpolate(std::size_t begin, std::size_t end, double mass, double budget) {
        const Interval span{abscissa(begin), abscissa(end - 1)};
        if (span.width() > kWidestSpan)
            return false;
        NodeValues nodes{};
        std::array<Probability, kNodes> values;
        std::size_t next = begin;
        for (std::size_t node = 0; node < kNodes; ++node) {
            const double x = span.middle() - 0.5 * span.width() * std::cos(std::numbers::pi * node / (kNodes - 1));
            const auto steps = static_cast<std::size_t>(std::lround((std::exp(x) - std::exp(span.lower)) / step_));
            const std::size_t piece = std::clamp(begin + steps, next, end - (kNodes - node));
            nodes[node] = abscissa(piece);
            values[node] = integrated(piece, 0.5 * budget / mass);
            next = piece + 1;
        }
        NodeValues fine{};
        NodeValues coarse{};
        for (std::size_t node = 0; node < kNodes; ++node) {
            fine[node] = 1;
            for (std::size_t other = 0; other < kNodes; ++other)
                fine[node] /= other == node ? 1 : nodes[node] - nodes[other];
            coarse[node] = fine[node] * (nodes[node] - nodes[2]) * (nodes[node] - nodes[5]);
        }

        double error = 0;
        NodeValues influence{};
        for (std::size_t piece = begin; piece < end; ++piece) {
            const NodeValues full = basisAt(abscissa(piece), nodes, fine);
            const NodeValues reduced = basisAt(abscissa(piece), nodes, coarse);
            double value = 0;
            double difference = 0;
            for (std::size_t node = 0; node < kNodes; ++node) {
                value += full[node] * values[node].value;
                difference += (full[node] - reduced[node]) * values[node].value;
                influence[node] += pieces_[piece].mass * full[node];
            }
            conditional_[piece] = value;
            error += pieces_[piece].mass * std::abs(difference);
        }
        for (std::size_t node = 0; node < kNodes; ++node)
            error += std::abs(influence[node]) * values[node].error;
        if (error <= budget)
            error_ += error;
        return error <= budget;
    }

    Integral integral_;
    std::span<const Piece> pieces_;
    const Control& control_;
    double tolerance_;
    int n1_;
    int step_; ///< from one N to the next
    std::vector<double> conditional_;
    std::vector<std::optional<Probability>> integrated_;
    double error_ = 0;
};

/// Each piece's probability of passing, with the error of all added to `bound`.
template <class Integral>
std::vector<double> passesOf(const TwoStageProblem& problem, Integral integral, std::span<const Piece> pieces,
                             double tolerance, const Control& control, double& bound) {
    const PieceSolver solver(problem, std::bind_front(&Integral::conditionalPass, &integral), pieces, tolerance,
                             control);
    bound += integral.truncationError() + solver.error();
    std::vector<double> passes(pieces.size());
    for (std::size_t piece = 0; piece < pieces.size(); ++piece)
        passes[piece] = solver.pass(piece);
    return passes;
}

void addPiece(const Piece& piece, double pass, std::vector<SizeShare>& shares) {
    // Only the totals of a replicate stage can fall.
    auto share = !shares.empty() && shares.back().total < piece.total
                     ? shares.end()
                     : std::ranges::lower_bound(shares, piece.total, {}, &SizeShare::total);
    if (share == shares.end() || share->total != piece.total)
        share = shares.insert(share, {piece.total});
    share->pass += pass;
    share->fail += piece.continues - pass;
    if (piece.replicate) {
        share->replicated += piece.continues;
        share->replicatedPass += pass;
    }
}

} // namespace

bool applies(const TwoStageScheme& scheme, const Scenario& scenario) {
    const Plan& plan = scheme.plan();
    if (plan.welch() || !scheme.sizeRisesWithVariance() || mixesVariances(plan.layout, scenario))
        return false;
    if (!plan.layout.parallel())
        return true;
    // The t-test ignores the stage, which comes to the precision-weighted mean only while the groups are equal.
    const StageSizes first = scheme.firstStage().sizes;
    const bool staysBalanced = first.first == first.second && plan.staging->dropout1 == 0 &&
                               plan.staging->dropout2 == 0 && plan.staging->n2.at(scheme.n1()) % 2 == 0 &&
                               plan.staging->cap.value_or(0) % 2 == 0;
    return scenario.equalVariances() && (plan.test == ParallelTest::Anova || plan.staging->combines() || staysBalanced);
}

Characteristics characteristics(const TwoStageScheme& scheme, const Scenario& scenario, Accuracy accuracy, Depth depth,
                                const Control& control) {
    // Cruder rules would save little time, and their estimates of error could not be trusted.
    double tolerance = std::min(accuracy.tolerance, 1e-4);
    if (!scheme.dependsOnVarianceOnly())
        return characteristicsOverPlane(scheme, scenario, tolerance, depth, control);
    const TwoStageProblem problem(scheme, scenario);
    const FirstStage first = integrateFirstStage(problem, {tolerance, accuracy.rigour});
    const auto firstReplicate = std::ranges::find(first.pieces, true, &Piece::replicate);
    const std::span<const Piece> alike(first.pieces.begin(), firstReplicate);
    const std::span<const Piece> replicates(firstReplicate, first.pieces.end());
    if (!replicates.empty())
        tolerance /= 2;

    Characteristics result{.bound = first.error,
                           .stageOneBound = first.error,
                           .meanNBound = 2 * first.error * first.largestTotal,
                           .n1 = scheme.n1(),
                           .branches = first.branches};
    std::vector<double> passes;
    if (depth == Depth::Full)
        passes = passesOf(problem, SecondStageIntegral(problem, {tolerance, accuracy.rigour}), alike, tolerance,
                          control, result.bound);
    if (depth == Depth::Full && !replicates.empty()) {
        const std::shared_ptr<const ReplicateStage> stage = ReplicateStage::shared(scheme, accuracy.rigour);
        std::ranges::copy(passesOf(problem, ReplicateIntegral(problem, *stage, {tolerance, accuracy.rigour}),
                                   replicates, tolerance, control, result.bound),
                          std::back_inserter(passes));
    }
    passes.resize(first.pieces.size());
    for (std::size_t index = 0; index < passes.size(); ++index)
        addPiece(first.pieces[index], passes[index], result.secondStage);
    if (accuracy.isRough() && depth == Depth::Full)
        result.bound += roughError(result.passStage2());
    return result;
}

} // namespace beplan::exact
