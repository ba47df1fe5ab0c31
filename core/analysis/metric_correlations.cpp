#include "core/analysis/metric_correlations.h"

#include "core/analysis/models/descriptive.h"
#include "core/input/input_error.h"

#include <cmath>
#include <map>

namespace beplan::analysis {

std::optional<Correlations> observedCorrelations(const std::vector<const std::vector<Subject>*>& metrics) {
    constexpr int kFewestDf = 6;
    // By stage and sequence, and within those by subject.
    std::map<std::pair<int, std::string>, std::map<std::string, std::vector<double>>> cells;
    for (const std::vector<Subject>* subjects : metrics)
        for (const Subject& subject : *subjects) {
            const std::optional<double> test = geometricMeanOf(subject, Treatment::Test);
            const std::optional<double> reference = geometricMeanOf(subject, Treatment::Reference);
            if ((test && reference) || (subject.sequence.size() == 1 && (test || reference)))
                cells[{subject.stage, subject.sequence}][subject.id].push_back(
                    std::log(test.value_or(1) / reference.value_or(1)));
        }
    const std::size_t count = metrics.size();
    std::vector<double> products(count * count);
    int df = 0;
    for (auto& [cell, subjects] : cells) {
        std::erase_if(subjects, [count](const auto& entry) { return entry.second.size() != count; });
        std::vector<double> means(count);
        for (const auto& [id, values] : subjects)
            for (std::size_t i = 0; i < count; ++i)
                means[i] += values[i] / static_cast<double>(subjects.size());
        for (const auto& [id, values] : subjects)
            for (std::size_t at = 0; at < products.size(); ++at)
                products[at] += (values[at / count] - means[at / count]) * (values[at % count] - means[at % count]);
        df += std::max(0, static_cast<int>(subjects.size()) - 1);
    }
    if (df < kFewestDf + static_cast<int>(count))
        return std::nullopt;
    Correlations found;
    for (std::size_t j = 1; j < count; ++j)
        for (std::size_t i = 0; i < j; ++i)
            found.pairs.push_back(std::round(100 * products[i * count + j] /
                                             std::sqrt(products[i * count + i] * products[j * count + j])) /
                                  100);
    try {
        check(found, count);
    } catch (const InputError&) {
        return std::nullopt;
    }
    return found;
}

} // namespace beplan::analysis
