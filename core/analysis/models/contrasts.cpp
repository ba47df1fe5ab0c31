#include "core/analysis/models/contrasts.h"

#include "core/numerics/distributions.h"

#include <map>
#include <tuple>

namespace beplan::analysis {
namespace {

/// A stage and a dosing group.
using ContrastBlock = std::pair<int, std::string>;
using SumsBySequence = std::map<std::string, GroupSums>;

bool periodsCancel(const SumsBySequence& sequences) {
    std::map<std::size_t, double> weightOfPeriod;
    for (const auto& entry : sequences) {
        const std::string& sequence = entry.first;
        for (std::size_t period = 0; period < sequence.size(); ++period)
            if (const auto treatment = static_cast<Treatment>(sequence[period]); treatment != Treatment::Other)
                weightOfPeriod[period] +=
                    (treatment == Treatment::Test ? 1.0 : -1.0) / plannedCount(sequence, treatment);
    }
    return std::ranges::all_of(weightOfPeriod, [](const auto& entry) { return std::abs(entry.second) < 1e-9; });
}

StageSums meanOverSequences(const SumsBySequence& sequences) {
    const auto count = static_cast<double>(sequences.size());
    StageSums sums;
    for (const auto& entry : sequences) {
        const GroupSums& group = entry.second;
        sums.estimate += group.mean / count;
        sums.squares += group.squares;
        sums.varianceFactor += 1 / (count * count * group.n);
        sums.df += group.n - 1;
    }
    return sums;
}

double meanOf(const Subject& subject, Treatment treatment) {
    double sum = 0;
    for (const Observation& observation : subject.observations)
        sum += observation.treatment == treatment ? observation.logValue : 0;
    return sum / observedCount(subject, treatment);
}

} // namespace

bool isComplete(const Subject& subject, Treatment treatment) {
    return observedCount(subject, treatment) == plannedCount(subject.sequence, treatment);
}

std::optional<StageResult> treatmentContrast(const std::vector<Subject>& subjects, bool periodEffects) {
    std::map<ContrastBlock, SumsBySequence> blocks;
    bool grouped = false;
    for (const Subject& subject : subjects) {
        const auto serves = [&subject](Treatment treatment) {
            return observedCount(subject, treatment) > 0 && isComplete(subject, treatment);
        };
        if (!serves(Treatment::Test) || !serves(Treatment::Reference))
            continue;
        grouped = grouped || !subject.group.empty();
        GroupSums& sums = blocks[{subject.stage, subject.group}][subject.sequence];
        sums = merge(sums, {meanOf(subject, Treatment::Test) - meanOf(subject, Treatment::Reference), 0, 1});
    }
    StageSums all;
    double weights = 0;
    for (const auto& entry : blocks) {
        const bool unbiased = !periodEffects || periodsCancel(entry.second);
        if (!unbiased && !grouped)
            return std::nullopt;
        const StageSums block = meanOverSequences(entry.second);
        const double weight = !unbiased ? 0
                              : grouped ? 1 / block.varianceFactor
                                        : static_cast<double>(entry.second.size());
        weights += weight;
        all = {all.estimate + weight * block.estimate, all.squares + block.squares,
               all.varianceFactor + weight * weight * block.varianceFactor, all.df + block.df};
    }
    if (weights == 0 || all.df == 0)
        return std::nullopt;
    all.estimate /= weights;
    all.varianceFactor /= weights * weights;
    checkedResidual(all.squares, all.df);
    return all.result();
}

std::optional<VarianceEstimate> withinVarianceByContrasts(const std::vector<Subject>& subjects, Treatment treatment) {
    // Helmert contrasts, scaled to unit variance: each value against the mean of the subject's earlier ones.
    std::map<std::tuple<ContrastBlock, std::string, int>, GroupSums> groups;
    for (const Subject& subject : subjects) {
        if (!isComplete(subject, treatment))
            continue;
        int earlier = 0;
        double sum = 0;
        for (const Observation& observation : subject.observations) {
            if (observation.treatment != treatment)
                continue;
            if (earlier > 0) {
                const double contrast = (observation.logValue - sum / earlier) * std::sqrt(earlier / (earlier + 1.0));
                GroupSums& group = groups[{{subject.stage, subject.group}, subject.sequence, earlier}];
                group = merge(group, {contrast, 0, 1});
            }
            sum += observation.logValue;
            ++earlier;
        }
    }
    double squares = 0;
    int df = 0;
    for (const auto& entry : groups) {
        squares += entry.second.squares;
        df += entry.second.n - 1;
    }
    return df > 0 ? std::optional(VarianceEstimate{squares / df, df}) : std::nullopt;
}

std::optional<Interaction> interactionByContrasts(const std::vector<Subject>& subjects, bool periodEffects) {
    const int times = subjects.empty() ? 0 : plannedCount(subjects.front().sequence, Treatment::Test);
    const auto givesAlike = [times](const Subject& subject) {
        return plannedCount(subject.sequence, Treatment::Test) == times &&
               plannedCount(subject.sequence, Treatment::Reference) == times;
    };
    if (times < 2 || !std::ranges::all_of(subjects, givesAlike))
        return std::nullopt;
    const std::optional<StageResult> contrast = treatmentContrast(subjects, periodEffects);
    if (!contrast)
        return std::nullopt;
    constexpr double kLevel = 0.05;
    double variance = contrast->variance;
    double squares = std::pow(variance * (contrast->df / chiSquareQuantile(kLevel, contrast->df) - 1), 2);
    for (const Treatment treatment : {Treatment::Test, Treatment::Reference}) {
        const std::optional<VarianceEstimate> within = withinVarianceByContrasts(subjects, treatment);
        if (!within)
            return std::nullopt;
        const double share = within->variance / times;
        variance -= share;
        squares += std::pow(share * (within->df / chiSquareQuantile(1 - kLevel, within->df) - 1), 2);
    }
    return Interaction{variance, variance + std::sqrt(squares)};
}

} // namespace beplan::analysis
