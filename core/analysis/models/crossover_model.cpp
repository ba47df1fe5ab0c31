#include "core/analysis/models/crossover_model.h"

#include "core/analysis/models/cross_products.h"
#include "core/input/input_error.h"
#include "core/numerics/roots.h"

#include <map>

namespace beplan::analysis {
namespace {

/// The columns of the model without subjects, in sum-to-zero coding: the intercept first, then the terms, of which
/// the treatment is the last, and the response.
class Coding {
public:
    Coding(const std::vector<Subject>& subjects, bool sequenceByStage) : sequences_(sequencesOf(subjects)) {
        for (const Subject& subject : subjects)
            for (const Observation& observation : subject.observations)
                periods_[subject.stage] = std::max(periods_[subject.stage], observation.period + 1);
        const int stageColumns = periods_[0] > 0 && periods_[1] > 0 ? 1 : 0;
        const auto append = [this](Source source, int count) {
            const int first = static_cast<int>(sources_.size());
            sources_.insert(sources_.end(), std::max(count, 0), source);
            return first;
        };
        append(Source::Total, 1);
        append(Source::Stage, stageColumns);
        const int sequenceColumns = static_cast<int>(sequences_.size()) - 1;
        firstSequence_ = append(Source::Sequence, sequenceColumns);
        append(Source::SequenceByStage, sequenceByStage ? stageColumns * sequenceColumns : 0);
        firstPeriod_ = {append(Source::Period, periods_[0] - 1), append(Source::Period, periods_[1] - 1)};
        append(Source::Treatment, 1);
    }

    [[nodiscard]] int size() const { return static_cast<int>(sources_.size()) + 1; }

    /// All columns but those of one term.
    [[nodiscard]] std::vector<int> without(Source source) const {
        std::vector<int> columns;
        for (int column = 0; column + 1 < size(); ++column)
            if (sources_[column] != source)
                columns.push_back(column);
        return columns;
    }
    [[nodiscard]] std::vector<int> all() const { return without(Source::Residual); }

    [[nodiscard]] std::vector<double> row(const Subject& subject, const Observation& observation) const {
        const auto contrast = [](int level, int column, int levels) {
            return level == column ? 1.0 : level == levels - 1 ? -1.0 : 0.0;
        };
        const auto sequences = static_cast<int>(sequences_.size());
        const auto sequence =
            static_cast<int>(std::find(sequences_.begin(), sequences_.end(), subject.sequence) - sequences_.begin());
        const double stage = contrast(subject.stage, 0, 2);
        std::vector<double> values(size());
        values[0] = 1;
        for (int column = 1; column < firstPeriod_[0]; ++column) {
            if (sources_[column] == Source::Stage)
                values[column] = stage;
            else if (sources_[column] == Source::Sequence)
                values[column] = contrast(sequence, column - firstSequence_, sequences);
            else
                values[column] = stage * values[column - sequences + 1];
        }
        const int periods = periods_[subject.stage];
        for (int column = 0; column + 1 < periods; ++column)
            values[firstPeriod_[subject.stage] + column] = contrast(observation.period, column, periods);
        values[size() - 2] = observation.treatment == Treatment::Test ? 1 : 0;
        values[size() - 1] = observation.logValue;
        return values;
    }

private:
    std::vector<std::string> sequences_;
    std::array<int, 2> periods_{};
    std::vector<Source> sources_;
    int firstSequence_ = 0;
    std::array<int, 2> firstPeriod_{};
};

/// The data split into deviations from each subject's mean, and the means of subjects with equally many observations.
struct Strata {
    struct Means {
        CrossProducts products;
        int subjects = 0;
    };
    CrossProducts within;
    std::map<int, Means> between;
    int subjects = 0;
    int observations = 0;

    Strata(const std::vector<Subject>& all, const Coding& coding) : within(coding.size()) {
        const double origin = all.front().observations.front().logValue;
        for (const Subject& subject : all) {
            const auto count = static_cast<int>(subject.observations.size());
            std::vector<std::vector<double>> rows;
            std::vector<double> mean(coding.size());
            for (const Observation& observation : subject.observations) {
                rows.push_back(coding.row(subject, observation));
                rows.back().back() -= origin;
                std::transform(mean.begin(), mean.end(), rows.back().begin(), mean.begin(), std::plus());
            }
            for (double& sum : mean)
                sum /= count;
            for (std::vector<double>& row : rows) {
                std::transform(row.begin(), row.end(), mean.begin(), row.begin(), std::minus());
                within.addRow(row);
            }
            if (!between.contains(count))
                between.emplace(count, Means{CrossProducts(coding.size())});
            between.at(count).products.addRow(mean, count);
            ++between.at(count).subjects;
            ++subjects;
            observations += count;
        }
    }

    /// [X y]'V⁻¹[X y] for V = I + ratio·ZZ', with ratio = σ²between/σ²within. At 0 the model has no subjects.
    [[nodiscard]] CrossProducts weighted(double ratio) const {
        CrossProducts products = within;
        for (const auto& [count, means] : between)
            products.add(means.products, 1 / (1 + count * ratio));
        return products;
    }
};

/// The ratio σ²between/σ²within, at least zero, that maximises the restricted likelihood with σ²within profiled out.
double remlRatio(const Strata& strata, const std::vector<int>& columns) {
    const auto likelihood = [&](double logOnePlusRatio) {
        const double ratio = std::expm1(logOnePlusRatio);
        const LeastSquares fit = strata.weighted(ratio).regress(columns);
        double deviance = (strata.observations - fit.rank) * std::log(fit.squares) + fit.logDeterminant;
        for (const auto& [count, means] : strata.between)
            deviance += means.subjects * std::log1p(count * ratio);
        return -deviance;
    };
    // A scan first, because unbalanced data can have two maxima.
    constexpr double step = 0.125;
    FunctionPoint best{0, likelihood(0)};
    for (int index = 1; index <= 320; ++index)
        if (const double value = likelihood(index * step); value > best.value)
            best = {index * step, value};
    const FunctionPoint refined = findMaximum(likelihood, {std::max(0.0, best.x - step), best.x + step}, 26);
    return std::expm1(refined.value > best.value ? refined.x : best.x);
}

std::vector<AnovaRow> crossoverAnova(const Strata& strata, const Coding& coding, const AnovaRow& residual) {
    const CrossProducts total = strata.weighted(0);
    const LeastSquares noSubjects = total.regress(coding.all());
    const AnovaRow subjects = anovaRow(Source::Subject, strata.observations - noSubjects.rank - residual.df,
                                       noSubjects.squares - residual.sumOfSquares, &residual);
    std::vector<AnovaRow> table;
    const auto addTerm = [&](Source source, const CrossProducts& products, const AnovaRow& error) {
        const LeastSquares full = products.regress(coding.all());
        const LeastSquares reduced = products.regress(coding.without(source));
        table.push_back(anovaRow(source, full.rank - reduced.rank, reduced.squares - full.squares, &error));
    };
    for (const Source source : {Source::Stage, Source::Sequence, Source::SequenceByStage})
        addTerm(source, total, subjects);
    table.push_back(subjects);
    for (const Source source : {Source::Period, Source::Treatment})
        addTerm(source, strata.within, residual);
    table.push_back(residual);
    table.push_back(anovaRow(Source::Total, strata.observations - 1, total.regress({0}).squares));
    std::erase_if(table, [](const AnovaRow& row) { return row.df == 0; });
    return table;
}

} // namespace

ModelFit fitCrossover(const std::vector<Subject>& subjects, const ModelOptions& options) {
    if (subjects.empty())
        throw InputError(Field::DataFile, Message::tr("No subject has values for both treatments. Check the subjects' "
                                                      "codes and the missing values."));
    const Coding coding(subjects, options.sequenceByStage);
    const Strata strata(subjects, coding);
    const LeastSquares fixed = strata.within.regress(coding.all());
    if (!fixed.lastEstimable)
        throw InputError(Field::DataFile,
                         Message::tr("The effect of the treatment cannot be told from those of periods and subjects. A "
                                     "crossover needs evaluable subjects in at least two sequences."));
    ModelFit fit{.residual = checkedResidual(fixed.squares, strata.observations - strata.subjects - fixed.rank),
                 .subjects = strata.subjects,
                 .observations = strata.observations};
    fit.anova = crossoverAnova(strata, coding, anovaRow(Source::Residual, fit.residual.df, fixed.squares));

    const double ratio = remlRatio(strata, coding.all());
    const LeastSquares mixed = strata.weighted(ratio).regress(coding.all());
    const double mixedVariance = mixed.squares / (strata.observations - mixed.rank);
    if (strata.observations - mixed.rank > fit.residual.df)
        fit.betweenVariance = ratio * mixedVariance;
    const bool random = options.subjects == SubjectEffects::Random;
    if (random)
        fit.residual.variance = mixedVariance;
    const LeastSquares& used = random ? mixed : fixed;
    fit.result = {used.lastCoefficient, std::sqrt(used.lastVarianceFactor * fit.residual.variance),
                  static_cast<double>(fit.residual.df), fit.residual.variance};
    return fit;
}

std::optional<VarianceEstimate> withinVarianceByAnova(const std::vector<Subject>& subjects, Treatment treatment) {
    std::vector<Subject> replicated;
    for (const Subject& subject : subjects) {
        if (observedCount(subject, treatment) < 2)
            continue;
        replicated.push_back(subject);
        std::erase_if(replicated.back().observations,
                      [treatment](const Observation& one) { return one.treatment != treatment; });
    }
    if (replicated.empty())
        return std::nullopt;
    const Coding coding(replicated, false);
    const Strata strata(replicated, coding);
    const LeastSquares fit = strata.within.regress(coding.all());
    const int df = strata.observations - strata.subjects - fit.rank;
    return df > 0 ? std::optional(VarianceEstimate{fit.squares / df, df}) : std::nullopt;
}

} // namespace beplan::analysis
