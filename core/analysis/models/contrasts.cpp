#include "core/analysis/models/contrasts.h"

#include "core/input/input_error.h"

#include <map>

namespace beplan::analysis {
namespace {

using StageAndSequence = std::pair<int, std::string>;

void checkPeriodsCancel(const std::map<StageAndSequence, GroupSums>& groups) {
    std::map<std::pair<int, std::size_t>, double> weightOfPeriod;
    for (const auto& group : groups) {
        const auto& [stage, sequence] = group.first;
        for (std::size_t period = 0; period < sequence.size(); ++period)
            if (const auto treatment = static_cast<Treatment>(sequence[period]); treatment != Treatment::Other)
                weightOfPeriod[{stage, period}] +=
                    (treatment == Treatment::Test ? 1.0 : -1.0) / plannedCount(sequence, treatment);
    }
    for (const auto& entry : weightOfPeriod)
        if (std::abs(entry.second) > 1e-9)
            throw InputError(
                Field::Estimation,
                Message::tr("Period effects do not cancel among the sequences of the complete subjects, so "
                            "intra-subject contrasts would be biased. Estimate by ANOVA instead."));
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

StageResult treatmentContrast(const std::vector<Subject>& subjects) {
    std::map<StageAndSequence, GroupSums> groups;
    for (const Subject& subject : subjects) {
        const auto serves = [&subject](Treatment treatment) {
            return observedCount(subject, treatment) > 0 && isComplete(subject, treatment);
        };
        if (!serves(Treatment::Test) || !serves(Treatment::Reference))
            continue;
        GroupSums& group = groups[{subject.stage, subject.sequence}];
        group = merge(group, {meanOf(subject, Treatment::Test) - meanOf(subject, Treatment::Reference), 0, 1});
    }
    checkPeriodsCancel(groups);
    const auto count = static_cast<double>(groups.size());
    StageSums sums;
    for (const auto& entry : groups) {
        const GroupSums& group = entry.second;
        sums.estimate += group.mean / count;
        sums.squares += group.squares;
        sums.varianceFactor += 1 / (count * count * group.n);
        sums.df += group.n - 1;
    }
    checkedResidual(sums.squares, sums.df);
    return sums.result();
}

std::optional<VarianceEstimate> withinVarianceByContrasts(const std::vector<Subject>& subjects, Treatment treatment) {
    // Helmert contrasts, scaled to unit variance: each value against the mean of the subject's earlier ones.
    std::map<std::pair<StageAndSequence, int>, GroupSums> groups;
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
                GroupSums& group = groups[{{subject.stage, subject.sequence}, earlier}];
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

} // namespace beplan::analysis
