#pragma once
// Part of the subject simulator: subjects' observations, and the linear models that are fitted to them.

#include "core/design/stage_statistics.h"
#include "core/numerics/distributions.h"
#include "core/validation/anova.h"
#include "tests/support/subject_simulator.h"

#include <array>
#include <map>
#include <mutex>
#include <numbers>
#include <numeric>
#include <random>
#include <utility>

namespace beplan::testing::subjects {

using validation::Anova;
using Values = std::vector<double>;

struct Observation {
    int stage, sequence, subject, period;
    char treatment;
};
using Schedule = std::vector<Observation>;

inline void enrol(Schedule& schedule, const Layout& layout, const std::vector<int>& sizes, int stage) {
    int subject = schedule.empty() ? 0 : schedule.back().subject + 1;
    for (int sequence = 0; sequence < layout.sequenceCount(); ++sequence)
        for (int added = 0; added < sizes[sequence]; ++added, ++subject)
            for (int period = 0; period < std::ssize(layout.sequences[sequence]); ++period)
                schedule.push_back({stage, sequence, subject, period, layout.sequences[sequence][period]});
}

class Population {
public:
    Population(std::span<const SubjectTest> tests, const Correlations& correlations, std::uint64_t seed)
        : bits_(seed), parallel_(tests.front().plan.layout.parallel()) {
        for (const auto& [metric, plan, scenario] : tests) {
            metrics_.resize(std::max(metrics_.size(), metric + 1));
            metrics_[metric] = {std::log(scenario.ratio), std::sqrt(scenario.testVariance()),
                                std::sqrt(scenario.referenceVariance())};
        }
        // Each metric's error is made of those before it, and of a rest of its own.
        for (std::size_t metric = 0; metric < metrics_.size(); ++metric) {
            Values& own = metrics_[metric].loadings;
            own.assign(metrics_.size(), 0.0);
            for (std::size_t other = 0; other <= metric; ++other) {
                const Values& theirs = metrics_[other].loadings;
                const double rest =
                    correlations.at(metric, other) - std::inner_product(own.begin(), own.end(), theirs.begin(), 0.0);
                own[other] = other == metric ? std::sqrt(std::max(0.0, rest)) : rest / std::max(theirs[other], 1e-6);
            }
        }
    }

    /// For each metric, the logarithms of the observations.
    std::vector<Values> observe(const Schedule& schedule) {
        std::vector<Values> values(metrics_.size());
        Values axes(metrics_.size());
        double level = 0;
        int subject = -1;
        for (const Observation& at : schedule) {
            if (std::exchange(subject, at.subject) != at.subject && !parallel_)
                level = 0.5 * normal() + 0.3 * at.stage;
            std::ranges::generate(axes, [this] { return normal(); });
            for (std::size_t metric = 0; metric < metrics_.size(); ++metric) {
                const Truth& truth = metrics_[metric];
                const double error = std::inner_product(axes.begin(), axes.end(), truth.loadings.begin(), 0.0);
                values[metric].push_back(
                    level + 0.1 * at.period * (1 + at.stage) +
                    (at.treatment == 'T' ? truth.mean + truth.sdTest * error : truth.sdReference * error));
            }
        }
        return values;
    }

private:
    struct Truth {
        double mean = 0, sdTest = 0, sdReference = 0;
        Values loadings; ///< on independent normals
    };

    double normal() {
        const auto uniform = [this] { return (static_cast<double>(bits_() >> 11U) + 0.5) * 0x1p-53; };
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }

    std::mt19937_64 bits_;
    bool parallel_;
    std::vector<Truth> metrics_;
};

template <class Level>
void addTerm(Anova& anova, const Schedule& schedule, Level level) {
    std::vector<int> levels;
    for (const Observation& at : schedule)
        levels.push_back(level(at));
    anova.addTerm(levels);
}

enum class Terms { Crossover, CrossoverWithoutInteraction, Groups, GroupsAndStage };

inline Anova modelFor(const Schedule& schedule, Terms terms) {
    Anova anova(schedule.size());
    if (terms == Terms::Groups || terms == Terms::GroupsAndStage) {
        addTerm(anova, schedule, [terms](const Observation& at) { return terms == Terms::Groups ? 0 : at.stage; });
    } else {
        addTerm(anova, schedule, [](const Observation& at) { return at.subject; });
        addTerm(anova, schedule, [](const Observation& at) { return at.stage; });
        addTerm(anova, schedule, [](const Observation& at) { return at.sequence; });
        if (terms == Terms::Crossover)
            addTerm(anova, schedule, [](const Observation& at) { return 2 * at.sequence + at.stage; });
        addTerm(anova, schedule, [](const Observation& at) { return 2 * at.period + at.stage; });
        addTerm(anova, schedule,
                [](const Observation& at) { return at.treatment < 'U' ? -1 : 2 * (at.treatment - 'U') + at.stage; });
    }
    addTerm(anova, schedule, [](const Observation& at) { return at.treatment == 'T' ? 0 : -1; });
    return anova;
}

inline StageResult fit(const Anova& anova, const Values& values) {
    const double df = anova.residualDf();
    const double variance = anova.residualSquares(values) / df;
    return {anova.lastEffect(values), std::sqrt(variance * anova.lastVarianceFactor()), df, variance};
}

struct Sample {
    double n = 0, sum = 0, squares = 0;

    void add(double value) {
        ++n;
        sum += value;
        squares += value * value;
    }
    [[nodiscard]] double centredSquares() const { return squares - sum * sum / n; }
};

inline StageResult withWelch(StageResult result, const Schedule& schedule, const Values& values) {
    std::array<Sample, 2> groups;
    for (std::size_t at = 0; at < values.size(); ++at)
        groups[schedule[at].sequence].add(values[at]);
    double total = 0;
    double spread = 0;
    for (const Sample& group : groups) {
        const double ofMean = group.centredSquares() / (group.n - 1) / group.n;
        total += ofMean;
        spread += ofMean * ofMean / (group.n - 1);
    }
    result.se = std::sqrt(total);
    result.df = total * total / spread;
    return result;
}

inline double critical(double alpha, double df) {
    static std::map<std::pair<double, double>, double> known;
    static std::mutex mutex;
    if (df != std::floor(df))
        return studentUpperQuantile(alpha, df);
    const std::scoped_lock lock(mutex);
    const auto [entry, added] = known.try_emplace({alpha, df});
    return added ? entry->second = studentUpperQuantile(alpha, df) : entry->second;
}

inline bool within(const StageResult& result, double alpha, Interval limits) {
    const double margin = critical(alpha, result.df) * result.se;
    return result.estimate - margin >= limits.lower && result.estimate + margin <= limits.upper;
}

} // namespace beplan::testing::subjects
