#include "core/exact/staged/replicate_stage.h"

#include "core/design/checks.h"
#include "core/exact/fixed/single_stage.h"
#include "core/numerics/integer_search.h"
#include "core/numerics/memo.h"
#include "core/numerics/roots.h"
#include "core/numerics/sparse_interpolation.h"

#include <utility>

namespace beplan::exact {
namespace {

/// Steps are sought in cells of this width in ln σ², over which a power is close to a parabola.
constexpr double kCellWidth = 0.2;
constexpr double kInnerPowerTolerance = 1e-6;

struct StepPrecision {
    double found = 0;
    double interpolated = 0; ///< by which a parabola may miss; the quartic that is used is a hundred times closer
};

StepPrecision precisionFor(Rigour rigour) {
    return rigour == Rigour::Rough ? StepPrecision{1e-4, 1e-3} : StepPrecision{1e-7, 3e-5};
}

/// Two evaluations nearly always suffice, with inverse interpolation through the latest three points.
double zeroBetween(const Function& f, FunctionPoint from, FunctionPoint to, double precision) {
    const auto throughThree = [](FunctionPoint a, FunctionPoint b, FunctionPoint c) {
        const auto term = [](FunctionPoint own, FunctionPoint one, FunctionPoint other) {
            return own.x * one.value * other.value / ((own.value - one.value) * (own.value - other.value));
        };
        return term(a, b, c) + term(b, c, a) + term(c, a, b);
    };
    const Interval cell{from.x, to.x};
    FunctionPoint last{from.x + cell.width() * from.value / (from.value - to.value)};
    last.value = f(last.x);
    FunctionPoint before = last.x < cell.middle() ? from : to;
    double x = throughThree(from, to, last);
    for (int step = 0; step < 3 && cell.contains(x); ++step) {
        const FunctionPoint next{x, f(x)};
        x = throughThree(before, last, next);
        // The error is about the product of the distances to the three points.
        if (std::abs((x - next.x) * (x - last.x) * (x - before.x)) < 0.1 * precision && cell.contains(x))
            return x;
        before = std::exchange(last, next);
    }
    return findRoot(f, from, to, precision);
}

/// One zero where the signs at the ends differ, and two where the function crosses and comes back.
std::vector<double> zerosInCell(const Function& f, FunctionPoint from, FunctionPoint to, double precision) {
    const auto differ = [](FunctionPoint a, FunctionPoint b) { return (a.value >= 0) != (b.value >= 0); };
    if (differ(from, to))
        return {zeroBetween(f, from, to, precision)};
    // No power bends by more than this within a cell.
    constexpr double kLargestBulge = 0.005;
    if (std::min(std::abs(from.value), std::abs(to.value)) > kLargestBulge)
        return {};
    FunctionPoint inner{0.5 * (from.x + to.x)};
    inner.value = f(inner.x);
    const double vertex = 0.5 * (from.value - to.value) / (from.value + to.value - 2 * inner.value);
    if (!differ(from, inner) && std::abs(vertex) < 1) {
        inner.x += 0.5 * (to.x - from.x) * vertex;
        inner.value = f(inner.x);
    }
    if (!differ(from, inner))
        return {};
    return {findRoot(f, from, inner, precision), findRoot(f, inner, to, precision)};
}

} // namespace

ReplicateStage::ReplicateStage(const TwoStageScheme& scheme, Rigour rigour)
    : scheme_(scheme), rigour_(rigour), layout_(SecondStage::replicateLayout()),
      acceptance_(scheme.plan().rule, scheme.plan().alpha, {scheme.firstStage().df}) {
    const Staging& staging = scheme.staging();
    const int largest =
        std::min(staging.cap.value_or(kMaxTwoStageTotal), staging.stopAbove.value_or(kMaxTwoStageTotal));
    largestUseful_ = std::max(SecondStage::kFewestInReplicate, 2 * ((largest - scheme.n1()) / 2 + 1));
}

std::shared_ptr<const ReplicateStage> ReplicateStage::shared(const TwoStageScheme& scheme, Rigour rigour) {
    static Memo<std::tuple<int, Rigour, Plan>, std::shared_ptr<const ReplicateStage>> stages(256);
    Plan key = scheme.plan();
    key.alphaRule = {};
    // These decide which studies reach such a stage, and nothing within it.
    key.staging->alpha1 = 0;
    key.staging->second = {};
    key.staging->futilityCi = key.staging->futilityPe = std::nullopt;
    return stages.get({scheme.n1(), rigour, key},
                      [&] { return std::make_shared<const ReplicateStage>(scheme, rigour); });
}

StageShape ReplicateStage::shapeOf(int total) const {
    StageShape shape = layout_.evenly(std::max(4, scheme_.secondStage(total).total()));
    shape.referenceDf = shape.total() - 2;
    return shape;
}

double ReplicateStage::surplus(int n2, double variance) const {
    const StageShape& first = scheme_.firstStage();
    const DegreesOfFreedom df{first.df + layout_.df(n2) + 1, n2 - 2};
    const double ofEstimate = variance / (1 / first.varianceFactor + 1 / layout_.varianceFactor(n2));
    const SimpleLaw law{.df = df,
                        .sd = std::sqrt(ofEstimate),
                        .referenceVariance = variance,
                        .testVariance = variance,
                        .errorPerReference = ofEstimate / df.error,
                        .errorPerRest = ofEstimate / df.error,
                        .dfRest = df.error - df.reference};
    const Plan& plan = scheme_.plan();
    const double mean = std::log(scheme_.staging().assumedRatio.value());
    const Accuracy accuracy = rigour_ == Rigour::Rough ? roughly().accuracy() : Accuracy{kInnerPowerTolerance};
    return passProbability({plan.rule, plan.alpha, df}, law, mean, accuracy).value - scheme_.staging().targetPower;
}

double ReplicateStage::surplusAtEdge(int n2, int edge) const {
    std::unique_lock lock(mutex_);
    if (const auto known = edges_.find({edge, n2}); known != edges_.end())
        return known->second;
    lock.unlock();
    const double found = surplus(n2, std::exp(edge * kCellWidth));
    lock.lock();
    return edges_[{edge, n2}] = found;
}

int ReplicateStage::required(double variance, const std::function<double(int)>& surplusOf) const {
    // The normal approximation within the limits that this variance implies.
    const Requirement asked = finalTest(variance, scheme_.finalCritical(kMaxTwoStageTotal));
    const double se = approximateStandardError({asked.limits, kInfinity, asked.t, asked.t},
                                               std::clamp(std::log(scheme_.staging().assumedRatio.value()),
                                                          0.99 * asked.limits.lower, 0.99 * asked.limits.upper),
                                               scheme_.staging().targetPower);
    const double guess = variance / (se * se) - 1 / scheme_.firstStage().varianceFactor + 2;
    const int lowest = SecondStage::kFewestInReplicate / 2;
    const int highest = largestUseful_ / 2;
    const int start = std::isfinite(guess) ? static_cast<int>(std::clamp<double>(guess / 2, lowest, highest)) : lowest;
    return 2 * firstTrue(lowest, highest, start, [&](int half) { return surplusOf(2 * half) >= 0; });
}

int ReplicateStage::bounded(int n2) const {
    return scheme_.bounded(scheme_.firstStage().total() + n2);
}

int ReplicateStage::totalFor(double variance) const {
    return bounded(required(variance, [&](int n2) { return surplus(n2, variance); }));
}

ReplicateStage::Changes ReplicateStage::changesAround(int n2, int cell) const {
    const FunctionPoint from{cell * kCellWidth, surplusAtEdge(n2, cell)};
    const FunctionPoint to{(cell + 1) * kCellWidth, surplusAtEdge(n2, cell + 1)};
    Changes changes;
    bool enough = from.value >= 0;
    for (const double zero :
         zerosInCell([&](double x) { return surplus(n2, std::exp(x)); }, from, to, precisionFor(rigour_).found)) {
        enough = !enough;
        changes.emplace_back(zero, enough ? n2 : n2 + 2);
    }
    return changes;
}

void ReplicateStage::addChanges(int first, int count, int cell, Changes& changes) const {
    constexpr int kSamples = 5;
    if (count <= kSamples + 1) {
        for (int step = 0; step < count; ++step)
            std::ranges::copy(changesAround(first + 2 * step, cell), std::back_inserter(changes));
        return;
    }
    const SparseInterpolation<kSamples> sizes(first, count);
    SparseInterpolation<kSamples>::Values zeros{};
    const int rise = surplusAtEdge(first, cell) >= 0 ? 2 : 0;
    bool smooth = true;
    for (std::size_t sample = 0; sample < kSamples && smooth; ++sample) {
        const int n2 = first + 2 * sizes.steps()[sample];
        const Changes found = changesAround(n2, cell);
        smooth = found.size() == 1 && found.front().second == n2 + rise;
        zeros[sample] = smooth ? found.front().first : 0;
    }
    const auto polynomial = sizes.through(zeros);
    Changes interpolated;
    for (int step = 0; step < count && smooth; ++step) {
        const Bounded zero = polynomial(sizes.abscissa(step));
        smooth = zero.error <= precisionFor(rigour_).interpolated;
        interpolated.emplace_back(zero.value, first + 2 * step + rise);
    }
    if (smooth) {
        std::ranges::copy(interpolated, std::back_inserter(changes));
        return;
    }
    addChanges(first, count / 2, cell, changes);
    addChanges(first + 2 * (count / 2), count - count / 2, cell, changes);
}

std::vector<SizeStep> ReplicateStage::stepsInCell(int cell) const {
    const Interval logs{cell * kCellWidth, (cell + 1) * kCellWidth};
    const int atStart = required(std::exp(logs.lower), [&](int n2) { return surplusAtEdge(n2, cell); });
    const int atEnd = required(std::exp(logs.upper), [&](int n2) { return surplusAtEdge(n2, cell + 1); });
    const auto [fewest, most] = std::minmax(atStart, atEnd);
    Changes changes;
    addChanges(fewest, (most - fewest) / 2, cell, changes);
    // The size may also turn within the cell.
    for (const int n2 : {fewest - 2, most})
        if (n2 >= SecondStage::kFewestInReplicate && n2 < largestUseful_)
            addChanges(n2, 1, cell, changes);

    std::ranges::sort(changes);
    std::vector<SizeStep> steps{{std::exp(logs.upper), bounded(atStart), true}};
    for (const auto& [x, n2] : changes) {
        steps.back().variance = std::exp(x);
        steps.push_back({std::exp(logs.upper), bounded(n2), true});
    }
    return steps;
}

std::vector<SizeStep> ReplicateStage::sizeSteps(Interval variances) const {
    std::vector<SizeStep> steps;
    for (auto cell = static_cast<int>(std::floor(std::log(variances.lower) / kCellWidth));; ++cell) {
        std::unique_lock lock(mutex_);
        auto known = cells_.find(cell);
        if (known == cells_.end()) {
            lock.unlock();
            std::vector<SizeStep> found = stepsInCell(cell);
            lock.lock();
            known = cells_.try_emplace(cell, std::move(found)).first;
        }
        for (const SizeStep& step : known->second) {
            if (step.variance <= variances.lower)
                continue;
            if (!steps.empty() && steps.back().total == step.total)
                steps.pop_back();
            steps.push_back(step);
            if (step.variance >= variances.upper)
                return steps;
        }
    }
}

} // namespace beplan::exact
