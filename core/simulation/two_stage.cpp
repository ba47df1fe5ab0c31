#include "core/simulation/two_stage.h"

#include "core/simulation/tabulated_crossover.h"

namespace beplan::simulation {
namespace {

/// One stage's variates for a block: a crossover uses the first pair, parallel groups one pair each.
class StageDraws {
public:
    StageDraws(Groups groups, const Block<StageSizes>& sizes, MetricSampler& sampler) : groups_(groups), sizes_(sizes) {
        const bool parallel = groups == Groups::Parallel;
        for (std::size_t group = 0; group < (parallel ? 2 : 1); ++group) {
            Block<float> df;
            std::ranges::transform(sizes, df.begin(), [&](StageSizes n) {
                return static_cast<float>(
                    std::max(0, !parallel ? n.total() - 2 : (group == 0 ? n.first : n.second) - 1));
            });
            sampler.normals(normals_[group]);
            sampler.chiSquares(df, chiSquares_[group]);
        }
    }

    struct Truth {
        double mean = 0;
        std::array<double, 2> variances{}; ///< test, reference
    };

    [[nodiscard]] GroupSums group(std::size_t group, std::size_t metric, std::size_t study, const Truth& truth) const {
        const int n = group == 0 ? sizes_[study].first : sizes_[study].second;
        const double variance = truth.variances[group];
        return {(group == 0 ? truth.mean : 0) + std::sqrt(variance / n) * normals_[group][metric][study],
                variance * chiSquares_[group][metric][study], n};
    }

    [[nodiscard]] StageSums sums(std::size_t metric, std::size_t study, const Truth& truth) const {
        if (groups_ == Groups::Parallel)
            return sumsOfGroups(group(0, metric, study, truth), group(1, metric, study, truth));
        const double variance = 0.5 * (truth.variances[0] + truth.variances[1]);
        const double factor = sizes_[study].varianceFactor(groups_);
        return {truth.mean + std::sqrt(variance * factor) * normals_[0][metric][study],
                variance * chiSquares_[0][metric][study], factor, sizes_[study].total() - 2};
    }

private:
    Groups groups_;
    const Block<StageSizes>& sizes_;
    std::array<MetricBlocks, 2> normals_;
    std::array<MetricBlocks, 2> chiSquares_;
};

/// Any two-stage design, with one or two metrics.
class GeneralTwoStage {
public:
    GeneralTwoStage(const TwoStageScheme& scheme, std::span<const TwoStageMetric> metrics, double correlation)
        : scheme_(scheme), plan_(scheme.plan()), correlation_(correlation) {
        for (const auto& [scenario, estimateOnly] : metrics) {
            truths_.push_back({std::log(scenario.ratio), {scenario.testVariance(), scenario.referenceVariance()}});
            estimateOnly_.push_back(estimateOnly ? std::optional(estimateOnly->logarithmic()) : std::nullopt);
        }
    }

    void operator()(Sampler& source, std::size_t studies, Tally& tally) const {
        MetricSampler sampler(source, truths_.size(), correlation_);
        Block<StageSizes> firstSizes;
        firstSizes.fill(scheme_.firstStage());
        const StageDraws first(plan_.groups(), firstSizes, sampler);

        Block<Progress> progress;
        Block<StageSizes> secondSizes;
        for (std::size_t study = 0; study < studies; ++study) {
            progress[study] = afterStageOne(first, study);
            if (progress[study].overall.branch == Branch::Continue)
                secondSizes[study] = scheme_.secondStage(progress[study].overall.total);
        }
        const StageDraws second(plan_.groups(), secondSizes, sampler);

        for (std::size_t study = 0; study < studies; ++study) {
            const Interim overall = progress[study].overall;
            const bool continues = overall.branch == Branch::Continue;
            bool all = true;
            for (std::size_t metric = 0; metric < truths_.size(); ++metric) {
                bool pass = progress[study].passed[metric];
                if (continues && (!pass || estimateOnly_[metric]))
                    pass = passesStageTwo(first, second, metric, study);
                tally.metricPasses[metric] += static_cast<int>(pass);
                all = all && pass;
            }
            tally.count(passed(overall.branch) && !all ? Branch::FailPowered : overall.branch);
            if (continues)
                tally.countSecondStage(overall.total - scheme_.n1(), all);
        }
    }

private:
    struct Progress {
        Interim overall{Branch::PassFirstTest, 0};
        std::array<bool, 2> passed{};
    };

    [[nodiscard]] StageResult resultOf(const StageDraws& stage, std::size_t metric, std::size_t study) const {
        const StageDraws::Truth& truth = truths_[metric];
        if (plan_.welch())
            return compareGroups(stage.group(0, metric, study, truth), stage.group(1, metric, study, truth),
                                 plan_.test);
        return stage.sums(metric, study, truth).result();
    }

    [[nodiscard]] Progress afterStageOne(const StageDraws& first, std::size_t study) const {
        // An end outweighs going on, which outweighs passing.
        const auto weight = [](Branch branch) { return passed(branch) ? 0 : branch == Branch::Continue ? 1 : 2; };
        Progress progress;
        for (std::size_t metric = 0; metric < truths_.size(); ++metric) {
            const StageResult result = resultOf(first, metric, study);
            if (const std::optional<Interval>& limits = estimateOnly_[metric]) {
                progress.passed[metric] = limits->contains(result.estimate);
                continue;
            }
            const Interim own = scheme_.interim(result);
            progress.passed[metric] = passed(own.branch);
            if (progress.overall.total == 0 || weight(own.branch) > weight(progress.overall.branch))
                progress.overall.branch = own.branch;
            progress.overall.total = std::max(progress.overall.total, own.total);
        }
        return progress;
    }

    [[nodiscard]] bool passesStageTwo(const StageDraws& first, const StageDraws& second, std::size_t metric,
                                      std::size_t study) const {
        const std::optional<Interval>& limits = estimateOnly_[metric];
        if (plan_.staging->combines() && !limits)
            return scheme_.passesCombined(resultOf(first, metric, study), resultOf(second, metric, study));
        const StageDraws::Truth& truth = truths_[metric];
        const auto merged = [&](std::size_t group) {
            return merge(first.group(group, metric, study, truth), second.group(group, metric, study, truth));
        };
        const StageResult pooled =
            plan_.stageInModel() ? pool(first.sums(metric, study, truth), second.sums(metric, study, truth)).result()
                                 : compareGroups(merged(0), merged(1), plan_.test);
        return limits ? limits->contains(pooled.estimate) : scheme_.passesPooled(pooled);
    }

    const TwoStageScheme& scheme_;
    const Plan& plan_;
    double correlation_;
    std::vector<StageDraws::Truth> truths_;
    std::vector<std::optional<Interval>> estimateOnly_;
};

} // namespace

Simulated twoStage(const TwoStageScheme& scheme, std::span<const TwoStageMetric> metrics, double correlation,
                   const EngineSettings& settings, const Control& control) {
    if (metrics.size() > 1 || scheme.plan().layout.parallel() || !scheme.dependsOnVarianceOnly())
        return run(scheme.n1(), GeneralTwoStage(scheme, metrics, correlation), settings, control);
    Simulated result = run(scheme.n1(), TabulatedCrossover(scheme, metrics.front().scenario), settings, control);
    result.metrics[0] = result.study.power();
    return result;
}

} // namespace beplan::simulation
