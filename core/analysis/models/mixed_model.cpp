#include "core/analysis/models/mixed_model.h"

#include "core/analysis/models/restricted_likelihood.h"

namespace beplan::analysis {
namespace {

Pattern emptyPattern(const Subject& subject, const MixedData& data) {
    const std::size_t size = subject.observations.size();
    Pattern pattern{.mean = std::vector<double>(size), .scatter = std::vector<double>(size * size)};
    for (const Observation& observation : subject.observations) {
        const std::vector<double> all = data.coding.row(subject, observation);
        pattern.treatments.push_back(observation.treatment);
        std::vector<double>& row = pattern.rows.emplace_back();
        for (const int column : data.columns)
            row.push_back(all[column]);
    }
    return pattern;
}

/// In units of the within-subject standard deviation, by Welford's updates.
std::vector<Pattern> patternsOf(const MixedData& data) {
    std::map<std::pair<int, std::vector<int>>, std::size_t> numbers;
    std::vector<Pattern> patterns;
    for (const Subject& subject : data.subjects) {
        std::vector<int> periods;
        std::vector<double> deviations;
        for (const Observation& observation : subject.observations) {
            periods.push_back(observation.period);
            deviations.push_back(data.coding.row(subject, observation).back() / std::sqrt(data.within));
        }
        const auto [entry, isNew] = numbers.try_emplace({data.coding.cellOf(subject), periods}, patterns.size());
        if (isNew)
            patterns.push_back(emptyPattern(subject, data));
        Pattern& pattern = patterns[entry->second];
        const double count = ++pattern.subjects;
        const std::size_t size = periods.size();
        for (std::size_t i = 0; i < size; ++i) {
            deviations[i] -= pattern.mean[i];
            pattern.mean[i] += deviations[i] / count;
        }
        for (std::size_t i = 0; i < size; ++i)
            for (std::size_t j = 0; j < size; ++j)
                pattern.scatter[i * size + j] += deviations[i] * deviations[j] * (count - 1) / count;
    }
    return patterns;
}

template <Treatment kTreatment>
bool linksSubject(Treatment first, Treatment second, bool /*same*/) {
    return first == kTreatment && second == kTreatment;
}

template <Treatment kTreatment>
bool linksResidual(Treatment first, Treatment /*second*/, bool same) {
    return same && first == kTreatment;
}

bool someSubjectRepeats(const std::vector<Subject>& subjects, Treatment treatment) {
    return std::ranges::any_of(subjects, [treatment](const Subject& one) { return observedCount(one, treatment) > 1; });
}

/// The likelihood of a small study can have several maxima, which differ in the sign of the correlation and in what
/// they ascribe to subjects or to residuals.
std::vector<std::vector<double>> mixedStarts(double between) {
    std::vector<std::vector<double>> starts;
    const double sd = std::sqrt(std::max(between, 0.5));
    for (const double correlation : {0.9, 0.0, -0.9})
        for (const double imbalance : {1.0, 3.0, 1 / 3.0})
            starts.push_back(
                {sd, sd * correlation, sd * std::sqrt(1 - correlation * correlation), imbalance, 1 / imbalance});
    return starts;
}

} // namespace

MixedFit fitMixed(const MixedData& data) {
    using enum Treatment;
    // θ is the Cholesky factor of the subjects' covariance matrix, and the two residual standard deviations. Where no
    // subject repeats a treatment, its residual variance cannot be told from its subjects', which then stands for both.
    enum Component { OfTest, Covariance, OfReference, WithinTest, WithinReference };
    std::vector<VarianceComponent> components{
        {linksSubject<Test>, {{0, 0}}},
        {[](Treatment first, Treatment second, bool) { return first != second; }, {{0, 1}}},
        {linksSubject<Reference>, {{1, 1}, {2, 2}}},
        {linksResidual<Test>, {{3, 3}}},
        {linksResidual<Reference>, {{4, 4}}}};
    if (!someSubjectRepeats(data.subjects, Test))
        components[WithinTest].products.clear();
    if (!someSubjectRepeats(data.subjects, Reference))
        components[WithinReference].products.clear();
    const RemlFit fit =
        maximiseRestrictedLikelihood(patternsOf(data), components, mixedStarts(data.between / data.within));

    const double unit = std::sqrt(data.within);
    std::vector<double> coefficients(data.coding.size());
    for (std::size_t at = 0; at < data.columns.size(); ++at)
        coefficients[data.columns[at]] = unit * fit.coefficients[at];
    const auto variancesOf = [&](Component between, Component within) {
        const double residual = data.within * fit.components[within];
        return TreatmentVariances{data.within * fit.components[between] + residual,
                                  components[within].products.empty() ? std::nullopt : std::optional(residual)};
    };
    return {unit * fit.coefficients.back(),
            unit * fit.se,
            fit.df,
            data.coding.means(coefficients),
            {variancesOf(OfTest, WithinTest), variancesOf(OfReference, WithinReference),
             data.within * fit.components[Covariance]}};
}

double satterthwaiteDfOfRandomSubjects(const MixedData& data) {
    const std::vector<VarianceComponent> components{{[](Treatment, Treatment, bool) { return true; }, {{0, 0}}},
                                                    {[](Treatment, Treatment, bool same) { return same; }, {{1, 1}}}};
    return maximiseRestrictedLikelihood(patternsOf(data), components, {{std::sqrt(data.between / data.within), 1}}).df;
}

} // namespace beplan::analysis
