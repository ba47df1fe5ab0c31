#include "core/analysis/models/descriptive.h"

#include "core/design/stage_statistics.h"

namespace beplan::analysis {

std::optional<Descriptive> describe(const std::vector<Subject>& subjects, Treatment treatment) {
    std::vector<double> values;
    GroupSums raw;
    GroupSums logs;
    int contributing = 0;
    for (const Subject& subject : subjects) {
        contributing += observedCount(subject, treatment) > 0 ? 1 : 0;
        for (const Observation& observation : subject.observations) {
            if (observation.treatment != treatment)
                continue;
            values.push_back(std::exp(observation.logValue));
            raw = merge(raw, {values.back(), 0, 1});
            logs = merge(logs, {observation.logValue, 0, 1});
        }
    }
    if (values.empty())
        return std::nullopt;
    std::ranges::sort(values);
    Descriptive described{.values = raw.n,
                          .subjects = contributing,
                          .mean = raw.mean,
                          .geometricMean = values.front() > 0 ? std::exp(logs.mean) : 0,
                          .minimum = values.front(),
                          .median = medianOfSorted(values),
                          .maximum = values.back()};
    if (raw.n > 1) {
        described.sd = std::sqrt(raw.squares / (raw.n - 1));
        if (raw.mean > 0)
            described.cv = *described.sd / raw.mean;
        if (values.front() > 0)
            described.geometricCv = cvOfVariance(logs.squares / (logs.n - 1));
    }
    return described;
}

std::optional<double> geometricMeanOf(const Subject& subject, Treatment treatment) {
    GroupSums logs;
    for (const Observation& observation : subject.observations)
        if (observation.treatment == treatment)
            logs = merge(logs, {observation.logValue, 0, 1});
    return logs.n > 0 ? std::optional(std::exp(logs.mean)) : std::nullopt;
}

double medianOfSorted(std::span<const double> values) {
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

} // namespace beplan::analysis
