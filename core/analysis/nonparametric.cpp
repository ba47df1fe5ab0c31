#include "core/analysis/nonparametric.h"

#include "core/numerics/distributions.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

namespace beplan::analysis {

namespace {

/// Values come back from their logarithms with an error in the last bits, which must not undo a tie.
double snapped(double value) {
    return std::round(1e9 * value) / 1e9;
}

std::optional<double> measuredMean(const Subject& subject, Treatment treatment) {
    double sum = 0;
    for (const Observation& one : subject.observations)
        sum += one.treatment == treatment ? std::exp(one.logValue) : 0;
    const int count = observedCount(subject, treatment);
    return count > 0 ? std::optional(sum / count) : std::nullopt;
}

/// A rank statistic under the null hypothesis. It runs from 0 to `largest`, and is symmetric.
struct RankLaw {
    double largest = 0;
    double variance = 0;
    std::vector<double> probabilities; ///< of the lower half; empty if it is taken as normal

    /// The smallest value with at least this probability at or below it.
    [[nodiscard]] double quantile(double probability) const {
        if (probabilities.empty())
            return std::ceil(largest / 2 + normalQuantile(probability) * std::sqrt(variance) - 0.5);
        std::size_t value = 0;
        for (double sum = probabilities[0]; sum < probability - 1e-12 && value + 1 < probabilities.size();)
            sum += probabilities[++value];
        return static_cast<double>(value);
    }
};

/// The coefficients of the Gaussian binomial, factor by factor.
RankLaw rankSumLaw(std::size_t m, std::size_t n) {
    constexpr std::size_t kLargestExact = 100;
    RankLaw law{static_cast<double>(m * n), static_cast<double>(m * n) * static_cast<double>(m + n + 1) / 12};
    if (std::max(m, n) > kLargestExact)
        return law;
    std::vector<double>& terms = law.probabilities;
    terms.assign(m * n / 2 + 1, 0);
    terms[0] = 1;
    for (std::size_t i = 1; i <= m; ++i) {
        for (std::size_t k = terms.size(); k-- > n + i;)
            terms[k] -= terms[k - n - i];
        for (std::size_t k = i; k < terms.size(); ++k)
            terms[k] += terms[k - i];
        for (double& term : terms)
            term *= static_cast<double>(i) / static_cast<double>(n + i);
    }
    return law;
}

RankLaw signedRankLaw(std::size_t n) {
    constexpr std::size_t kLargestExact = 300;
    const auto count = static_cast<double>(n);
    RankLaw law{count * (count + 1) / 2, count * (count + 1) * (2 * count + 1) / 24};
    if (n > kLargestExact)
        return law;
    std::vector<double>& terms = law.probabilities;
    terms.assign(n * (n + 1) / 4 + 1, 0);
    terms[0] = 1;
    for (std::size_t rank = 1; rank <= n; ++rank)
        for (std::size_t k = terms.size(); k-- > 0;)
            terms[k] = (terms[k] + (k >= rank ? terms[k - rank] : 0)) / 2;
    return law;
}

enum class Pairs { All, Unordered };

/// The k-th smallest of the sums a[i] + b[j], from 1, without listing them. Both are ascending.
double kthSum(const std::vector<double>& a, const std::vector<double>& b, Pairs pairs, double k) {
    const auto countUpTo = [&](double bound) {
        double count = 0;
        std::size_t end = b.size();
        for (std::size_t i = 0; i < a.size(); ++i) {
            while (end > 0 && a[i] + b[end - 1] > bound)
                --end;
            count += static_cast<double>(end - std::min(end, pairs == Pairs::Unordered ? i : 0));
        }
        return count;
    };
    Interval bracket{a.front() + b.front() - 1, a.back() + b.back()};
    for (int step = 0; step < 80; ++step)
        (countUpTo(bracket.middle()) >= k ? bracket.upper : bracket.lower) = bracket.middle();
    return snapped(bracket.upper);
}

Shift shiftOf(std::vector<double> a, std::vector<double> b, Shift::Basis basis, double alpha) {
    const Pairs pairs = basis == Shift::Basis::WalshAverages ? Pairs::Unordered : Pairs::All;
    const RankLaw law = pairs == Pairs::All ? rankSumLaw(a.size(), b.size()) : signedRankLaw(a.size());
    std::ranges::sort(a);
    std::ranges::sort(b);
    const auto kth = [&](double k) { return kthSum(a, b, pairs, k); };
    Shift shift{.estimate = (kth(std::floor((law.largest + 1) / 2)) + kth(std::ceil((law.largest + 1) / 2))) / 2,
                .basis = basis,
                .exact = !law.probabilities.empty()};
    if (const double beyond = law.quantile(alpha); beyond >= 1)
        shift.interval = {kth(beyond), kth(law.largest + 1 - beyond)};
    // What is ranked: both samples, of which the second has changed its sign; or the sizes of the differences, and
    // zero.
    std::vector<double> ranked = pairs == Pairs::All ? a : std::vector{0.0};
    for (const double value : b)
        ranked.push_back(pairs == Pairs::All ? -value : std::abs(value));
    std::ranges::transform(ranked, ranked.begin(), snapped);
    std::ranges::sort(ranked);
    shift.ties = std::ranges::adjacent_find(ranked) != ranked.end();
    return shift;
}

} // namespace

std::optional<Shift> hodgesLehmann(const std::vector<Subject>& subjects, double alpha) {
    using enum Shift::Basis;
    const Shift::Basis basis = kindOf(subjects) == StudyKind::Parallel                         ? Groups
                               : sequencesOf(subjects) == std::vector<std::string>{"TR", "RT"} ? PeriodDifferences
                                                                                               : WalshAverages;
    std::vector<double> first;
    std::vector<double> second;
    for (const Subject& subject : subjects) {
        const std::optional<double> test = measuredMean(subject, Treatment::Test);
        const std::optional<double> reference = measuredMean(subject, Treatment::Reference);
        if (basis == Groups && test)
            first.push_back(*test);
        else if (basis == Groups && reference)
            second.push_back(-*reference);
        else if (test && reference)
            (basis == PeriodDifferences && subject.sequence == "RT" ? second : first)
                .push_back((*test - *reference) / 2);
    }
    if (basis == WalshAverages)
        second = first;
    return first.empty() || second.empty() ? std::nullopt : std::optional(shiftOf(first, second, basis, alpha));
}

} // namespace beplan::analysis
