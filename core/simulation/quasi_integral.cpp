#include "core/simulation/quasi_integral.h"

#include <numeric>

namespace beplan::simulation {
namespace {

/// What the tables of the normal and chi-square laws and single precision may add.
constexpr double kTableError = 3e-6;
/// Refining stops at the first spread that is small enough, which favours one that is too small by chance.
constexpr double kStoppingAllowance = 1.2;

/// A block's 32 terms lose no digits that count in single precision.
template <class Sums, class Value>
Sums sumsByReplicate(const Value& valueAt) {
    Block<float> values;
    eachPoint([&values, valueAt](std::size_t point) { values[point] = valueAt(point); });
    std::array<float, kReplicates> sums{};
    for (std::size_t first = 0; first < kBlockSize; first += kReplicates)
        for (std::size_t replicate = 0; replicate < kReplicates; ++replicate)
            sums[replicate] += values[first + replicate];
    Sums found;
    std::ranges::copy(sums, found.begin());
    return found;
}

double totalOf(const std::array<double, kReplicates>& sums) {
    return std::accumulate(sums.begin(), sums.end(), 0.0);
}

} // namespace

void QuasiIntegral::Sums::add(const Sums& other, double factor) {
    for (std::size_t replicate = 0; replicate < kReplicates; ++replicate)
        (*this)[replicate] += factor * other[replicate];
}

void QuasiIntegral::Totals::add(const Totals& other) {
    const auto addEach = [](auto& own, const auto& more) {
        for (std::size_t index = 0; index < more.size(); ++index)
            own[index].add(more[index]);
    };
    tests.resize(other.tests.size());
    controls.resize(other.controls.size());
    products.resize(other.products.size());
    weights.add(other.weights);
    study.add(other.study);
    n2.add(other.n2);
    addEach(tests, other.tests);
    addEach(controls, other.controls);
    addEach(branches, other.branches);
    std::ranges::transform(products, other.products, products.begin(), std::plus());
}

QuasiIntegral::Totals QuasiIntegral::totalsOf(const PointValues& values) const {
    const Block<float> weights = values.staged ? values.staged->weights : blockOf(1.0F);
    const auto weighted = [&weights](const auto& valueAt) {
        return sumsByReplicate<Sums>(
            [&weights, valueAt](std::size_t point) { return weights[point] * valueAt(point); });
    };
    const auto sumsOf = [&](const Block<float>& block) {
        return weighted([&block](std::size_t point) { return block[point]; });
    };
    Totals totals{.weights = weighted([](std::size_t /*point*/) { return 1.0F; }), .study = sumsOf(values.study)};
    std::ranges::transform(values.tests, std::back_inserter(totals.tests), sumsOf);
    std::ranges::transform(values.controls, std::back_inserter(totals.controls), sumsOf);
    for (const Block<float>& control : values.controls) {
        const auto addProduct = [&](const Block<float>& other) {
            totals.products.push_back(
                totalOf(weighted([&](std::size_t point) { return control[point] * other[point]; })));
        };
        std::ranges::for_each(values.controls, addProduct);
        addProduct(values.study);
    }
    if (!values.staged)
        return totals;
    const Interims& interims = values.staged->interims;
    for (std::size_t branch = 0; branch < kBranches; ++branch)
        totals.branches[branch] = weighted([&interims, own = static_cast<Branch>(branch)](std::size_t point) {
            return interims.branch[point] == own ? 1.0F : 0.0F;
        });
    totals.n2 =
        weighted([&interims, n1 = n1_](std::size_t point) { return static_cast<float>(interims.total[point] - n1); });
    return totals;
}

void QuasiIntegral::addSizes(const PointValues& values) {
    const auto& [interims, weights] = values.staged.value();
    byN2_.resize(std::max<std::size_t>(byN2_.size(), std::ranges::max(interims.total) - n1_ + 1));
    for (std::size_t point = 0; point < kBlockSize; ++point) {
        Ends& ends = byN2_[interims.total[point] - n1_][interims.replicate[point]];
        ends.all += weights[point];
        ends.passes += weights[point] * values.study[point];
    }
}

void QuasiIntegral::refine(const Control& control) {
    // The blocks of a batch are computed side by side and added in their order, so that threads change nothing.
    constexpr std::size_t kBatch = 64;
    constexpr std::size_t kFewestForThreads = 4;
    const std::size_t end = std::max<std::size_t>(1, 2 * blocks_);
    while (blocks_ < end) {
        std::vector<PointValues> values(std::min(kBatch, end - blocks_));
        std::vector<Totals> totals(values.size());
        const Control team{values.size() < kFewestForThreads ? 1 : control.threads, control.stop};
        parallelFor(values.size(), team, [&](std::size_t index) {
            QuasiSampler sampler(blocks_ + index);
            values[index] = integrand_(sampler);
            totals[index] = totalsOf(values[index]);
        });
        for (std::size_t index = 0; index < values.size(); ++index, ++blocks_) {
            totals_.add(totals[index]);
            staged_ = values[index].staged.has_value();
            if (staged_)
                addSizes(values[index]);
        }
    }
}

Probability meanOfReplicates(const std::array<double, kReplicates>& sums,
                             const std::array<double, kReplicates>& weights, std::int64_t points) {
    const double count = totalOf(weights);
    const double total = totalOf(sums);
    double squares = 0;
    for (std::size_t replicate = 0; replicate < kReplicates; ++replicate)
        squares += std::pow(sums[replicate] - total / count * weights[replicate], 2);
    const double error = kStoppingAllowance * std::sqrt(squares * kReplicates / (kReplicates - 1)) / count;
    return {total / count, std::hypot(error, kTableError), Engine::Simulation, points};
}

Probability QuasiIntegral::meanOf(const Sums& sums) const {
    return meanOfReplicates(sums, totals_.weights, points());
}

std::vector<double> QuasiIntegral::coefficients() const {
    const std::size_t count = totals_.controls.size();
    const auto covariance = [&](std::size_t row, std::size_t column) {
        const double other = totalOf(column < count ? totals_.controls[column] : totals_.study);
        return totals_.products[row * (count + 1) + column] -
               totalOf(totals_.controls[row]) * other / totalOf(totals_.weights);
    };
    // Least squares, one coefficient at a time. A test cannot cost the study more than it loses itself, and holding the
    // coefficients to that keeps them sound where tests are nearly alike or nearly always pass.
    constexpr int kSweeps = 12;
    std::vector<double> found(count, 0.0);
    for (int sweep = 0; sweep < kSweeps; ++sweep)
        for (std::size_t row = 0; row < count; ++row) {
            double rest = covariance(row, count);
            for (std::size_t column = 0; column < count; ++column)
                rest -= column == row ? 0 : found[column] * covariance(row, column);
            found[row] = std::clamp(rest / std::max(covariance(row, row), 1e-12), 0.0, 1.0);
        }
    return found;
}

Probability QuasiIntegral::power(std::span<const Probability> controls) const {
    const std::vector<double> weights = controls.empty() ? std::vector<double>() : coefficients();
    Sums rest = totals_.study;
    Probability known;
    for (std::size_t index = 0; index < controls.size(); ++index) {
        rest.add(totals_.controls[index], -weights[index]);
        known.value += weights[index] * controls[index].value;
        known.error += weights[index] * controls[index].error;
    }
    Probability found = meanOf(rest);
    found.value = std::clamp(found.value + known.value, 0.0, 1.0);
    // A bound counts as three standard errors. An outcome of stage 1 may be so rare that no point has met it.
    const double unseen = staged_ ? 0.5 / static_cast<double>(points()) : 0;
    found.error = std::hypot(found.error, known.error / 3, unseen);
    return found;
}

Simulated QuasiIntegral::result(const Probability& power) const {
    Simulated found{Characteristics::ofSingleStage(n1_, power.value)};
    Characteristics& study = found.study;
    study.engine = Engine::Simulation;
    study.runs = points();
    study.measured = {.pass = power.error, .others = power.error};
    for (const Sums& test : totals_.tests)
        found.tests.push_back(meanOf(test));
    if (!staged_)
        return found;

    const double count = totalOf(totals_.weights);
    const double plain = totalOf(totals_.study) / count;
    const bool scalable = plain > 0 && plain < 1;
    const double ofPass = (scalable ? power.value / plain : 1) / count;
    const double ofFail = (scalable ? (1 - power.value) / (1 - plain) : 1) / count;
    double variance = std::pow(meanOf(totals_.study).error, 2);
    for (std::size_t branch = 0; branch < kBranches; ++branch) {
        const Sums& sums = totals_.branches[branch];
        study.branches[branch] = totalOf(sums) * (passed(static_cast<Branch>(branch)) ? ofPass : ofFail);
        variance += std::pow(meanOf(sums).error, 2);
    }
    study[Branch::Continue] = 0;
    for (int n2 = 1; n2 < std::ssize(byN2_); ++n2)
        if (const auto [alike, replicate] = byN2_[n2]; alike.all + replicate.all > 0) {
            const double passes = (alike.passes + replicate.passes) * ofPass;
            const double fails = (alike.all - alike.passes + replicate.all - replicate.passes) * ofFail;
            study.secondStage.push_back({n1_ + n2, passes, fails,
                                         replicate.passes * ofPass + (replicate.all - replicate.passes) * ofFail,
                                         replicate.passes * ofPass});
            study[Branch::Continue] += passes + fails;
        }

    study.measured = {power.error, std::sqrt(variance), meanOf(totals_.n2).error};
    for (Probability& test : found.tests)
        test.error = std::hypot(test.error, 0.5 / count);
    return found;
}

} // namespace beplan::simulation
