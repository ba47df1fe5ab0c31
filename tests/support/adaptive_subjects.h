#pragma once
// Reviews of the sample size and the choice between two candidates, by drawing subjects and following the designs'
// definitions. Of the product it uses only the t quantile and the power of the two one-sided tests.

#include "core/design/tost_power.h"
#include "core/numerics/distributions.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>
#include <random>
#include <vector>

namespace beplan::testing {

struct AdaptiveDesign {
    enum class Kind { Review, BlindedReview, Selection };

    Kind kind = Kind::Review;
    int n1 = 12;
    double alpha = 0.05;
};

/// The metrics' errors are independent.
struct AdaptiveMetric {
    double cv = 0.2;
    std::array<double, 2> ratios{0.95, 0.95};
};

struct AdaptiveShares {
    double pass = 0;
    double stage2 = 0;
    double firstChosen = 0;
    double meanN = 0;
    double meanEstimate = 0; ///< of the first metric's log ratio
};

class AdaptiveSubjects {
public:
    AdaptiveSubjects(AdaptiveDesign design, std::vector<AdaptiveMetric> metrics)
        : design_(design), metrics_(std::move(metrics)) {}

    AdaptiveShares run(int studies) {
        AdaptiveShares sums;
        for (int study = 0; study < studies; ++study)
            addStudy(sums);
        return {sums.pass / studies, sums.stage2 / studies, sums.firstChosen / studies, sums.meanN / studies,
                sums.meanEstimate / studies};
    }

private:
    /// Of the differences T − R.
    struct Fit {
        int n = 0;
        double mean = 0;
        double squares = 0;
        int df = 0;

        [[nodiscard]] double variance() const { return squares / (2 * df); }
    };

    [[nodiscard]] bool selects() const { return design_.kind == AdaptiveDesign::Kind::Selection; }

    /// Every order of the treatments equally often; the reference is treatment 0. One fit for each of the others.
    std::vector<Fit> drawStage(int n, double cv, const std::vector<double>& ratios) {
        const std::size_t periods = ratios.size() + 1;
        std::vector<std::size_t> periodOf(periods);
        std::iota(periodOf.begin(), periodOf.end(), 0);
        std::vector<Fit> fits(ratios.size(), {.n = n, .df = n - static_cast<int>(periods)});
        std::vector<std::array<double, 3>> byPeriod(ratios.size());
        const double sd = std::sqrt(std::log1p(cv * cv));
        const auto errorOf = [&](std::size_t treatment) {
            return 0.1 * static_cast<double>(periodOf[treatment]) + sd * normal_(random_);
        };
        for (int subject = 0; subject < n; ++subject, std::ranges::next_permutation(periodOf)) {
            const double reference = errorOf(0);
            for (std::size_t test = 0; test < ratios.size(); ++test) {
                const double difference = std::log(ratios[test]) + errorOf(test + 1) - reference;
                fits[test].mean += difference / n;
                fits[test].squares += difference * difference;
                byPeriod[test].at(periodOf[test + 1]) += difference;
                byPeriod[test].at(periodOf[0]) -= difference;
            }
        }
        // In a balanced stage the periods' columns are orthogonal to the mean, and each has the length² 2n/(p − 1).
        for (std::size_t test = 0; test < ratios.size(); ++test) {
            const auto& sums = byPeriod[test];
            fits[test].squares -= n * fits[test].mean * fits[test].mean +
                                  std::inner_product(sums.begin(), sums.end(), sums.begin(), 0.0) *
                                      static_cast<double>(periods - 1) / (2 * n);
        }
        return fits;
    }

    double critical(int df) {
        const auto [entry, added] = criticals_.try_emplace(df);
        return added ? entry->second = studentUpperQuantile(design_.alpha, df) : entry->second;
    }

    bool passes(const Fit& fit) {
        return std::abs(fit.mean) + critical(fit.df) * std::sqrt(2 * fit.variance() / fit.n) <= std::log(1.25);
    }

    bool isPowered(double variance, int n, int df) {
        const auto [entry, added] = largestErrors_.try_emplace(df);
        if (added)
            entry->second = largestStandardError(
                PowerMethod::Exact, {{std::log(0.8), std::log(1.25)}, 1.0 * df, critical(df), critical(df)},
                std::log(0.95), 0.8);
        return std::sqrt(2 * variance / n) <= entry->second;
    }

    int totalFor(const Fit& first) {
        const double variance = design_.kind == AdaptiveDesign::Kind::BlindedReview
                                    ? (first.squares + first.n * first.mean * first.mean) / (2 * (first.n - 1))
                                    : first.variance();
        if (isPowered(variance, first.n, first.df))
            return first.n;
        int total = first.n + 2;
        while (!isPowered(variance, total, total - (selects() ? 4 : 2)))
            total += 2;
        return total;
    }

    void addStudy(AdaptiveShares& sums) {
        std::vector<std::vector<Fit>> first;
        std::array<double, 2> worst{};
        for (const AdaptiveMetric& metric : metrics_) {
            first.push_back(
                drawStage(design_.n1, metric.cv, {metric.ratios.begin(), metric.ratios.begin() + (selects() ? 2 : 1)}));
            for (std::size_t test = 0; test < first.back().size(); ++test)
                worst.at(test) = std::max(worst.at(test), std::abs(first.back()[test].mean));
        }
        const std::size_t chosen = selects() && worst[1] < worst[0] ? 1 : 0;
        int total = design_.n1;
        bool stops = false;
        for (const std::vector<Fit>& fits : first)
            if (!selects() || !passes(fits[chosen])) {
                const int own = totalFor(fits[chosen]);
                stops = stops || (selects() && own == design_.n1);
                total = std::max(total, own);
            }
        total = stops ? design_.n1 : total;
        bool all = true;
        for (std::size_t metric = 0; metric < metrics_.size(); ++metric) {
            Fit fit = first[metric][chosen];
            if (total > design_.n1) {
                const Fit second =
                    drawStage(total - fit.n, metrics_[metric].cv, {metrics_[metric].ratios.at(chosen)})[0];
                fit = {total, (fit.n * fit.mean + second.n * second.mean) / total,
                       fit.squares + second.squares + std::pow(fit.mean - second.mean, 2) * fit.n * second.n / total,
                       fit.df + second.df + 1};
            }
            all = passes(fit) && all;
            sums.meanEstimate += metric == 0 ? fit.mean : 0;
        }
        sums.pass += all ? 1 : 0;
        sums.stage2 += total > design_.n1 ? 1 : 0;
        sums.firstChosen += chosen == 0 ? 1 : 0;
        sums.meanN += total;
    }

    AdaptiveDesign design_;
    std::vector<AdaptiveMetric> metrics_;
    std::mt19937_64 random_{2027};
    std::normal_distribution<double> normal_;
    std::map<int, double> criticals_;
    std::map<int, double> largestErrors_;
};

} // namespace beplan::testing
