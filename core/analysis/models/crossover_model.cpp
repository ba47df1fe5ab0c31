#include "core/analysis/models/crossover_model.h"

#include "core/analysis/models/mixed_model.h"
#include "core/analysis/models/strata.h"
#include "core/input/input_error.h"

namespace beplan::analysis {
namespace {

std::vector<AnovaRow> crossoverAnova(const Strata& strata, const Coding& coding, const AnovaRow& residual) {
    using enum Source;
    const CrossProducts total = strata.weighted(0);
    const LeastSquares noSubjects = total.regress(coding.all());
    const AnovaRow subjects = anovaRow(Subject, strata.observations - noSubjects.rank - residual.df,
                                       noSubjects.squares - residual.sumOfSquares, &residual);
    std::vector<AnovaRow> table;
    for (const Source source : {Stage, Group, Sequence, SequenceByStage, SequenceByGroup})
        table.push_back(testOfTerm(total, coding, source, subjects));
    table.push_back(subjects);
    for (const Source source : {Period, Treatment})
        table.push_back(testOfTerm(strata.within, coding, source, residual));
    table.push_back(residual);
    table.push_back(anovaRow(Total, strata.observations - 1, total.regress({0}).squares));
    std::erase_if(table, [](const AnovaRow& row) { return row.df == 0; });
    return table;
}

/// The subjects' fixed effects, averaged within each cell and then over the cells.
double meanSubjectEffect(const std::vector<Subject>& subjects, const Coding& coding, const LeastSquares& fit) {
    std::map<int, GroupSums> cells;
    for (const Subject& subject : subjects) {
        const std::vector<double> mean = centredRows(subject, coding).mean;
        GroupSums& cell = cells[coding.cellOf(subject)];
        cell = merge(cell, {mean.back() - fitted(fit.coefficients, mean), 0, 1});
    }
    double sum = 0;
    for (const auto& entry : cells)
        sum += entry.second.mean;
    return sum / static_cast<double>(cells.size());
}

std::optional<AnovaRow> crossoverGroupByTreatment(const std::vector<Subject>& subjects, Terms terms) {
    terms.groupByTreatment = true;
    const Coding coding(subjects, terms);
    const Strata strata(subjects, coding);
    return testOfGroupByTreatment(strata.within, coding, strata.withinDf());
}

StageResult resultOf(const LeastSquares& fit, const VarianceEstimate& residual) {
    return {fit.lastCoefficient, std::sqrt(fit.lastVarianceFactor * residual.variance),
            static_cast<double>(residual.df), residual.variance};
}

} // namespace

ModelFit fitCrossover(const std::vector<Subject>& subjects, const ModelOptions& options) {
    if (subjects.empty())
        throw InputError(Field::DataFile, Message::tr("No subject has values for both treatments. Check the subjects' "
                                                      "codes and the missing values."));
    const bool oneSequence = sequencesOf(subjects).size() == 1;
    if (oneSequence && !options.paired)
        throw InputError(Field::DataFile, Message::tr("A crossover needs evaluable subjects in at least two sequences, "
                                                      "to tell the treatment from the period. If all were to have one "
                                                      "sequence, choose the paired design."));
    const Terms terms{.sequenceByStage = options.sequenceByStage, .periods = !oneSequence};
    const Coding coding(subjects, terms);
    const Strata strata(subjects, coding);
    const LeastSquares fixed = strata.within.regress(coding.all());
    if (!fixed.lastEstimable)
        throw InputError(Field::DataFile,
                         Message::tr("The effect of the treatment cannot be told from those of periods and subjects. A "
                                     "crossover needs evaluable subjects in at least two sequences."));
    const VarianceEstimate variance = checkedResidual(fixed.squares, strata.withinDf() - fixed.rank);
    ModelFit fit{.model = options.model.value_or(IntervalModel::FixedSubjects),
                 .periodEffects = terms.periods,
                 .groups = coding.groups(),
                 .residual = variance,
                 .subjects = strata.subjects,
                 .observations = strata.observations,
                 .furtherTreatments = coding.furtherTreatments()};
    fit.anova = crossoverAnova(strata, coding, anovaRow(Source::Residual, fit.residual.df, fixed.squares));
    if (fit.groups > 0)
        fit.groupByTreatment = crossoverGroupByTreatment(subjects, terms);

    const double ratio = strata.remlRatio(coding.all());
    const LeastSquares random = strata.weighted(ratio).regress(coding.all());
    const double within = random.squares / (strata.observations - random.rank);
    if (strata.observations - random.rank > fit.residual.df)
        fit.betweenVariance = ratio * within;

    const MixedData data{subjects, coding, random.independent, within, ratio * within};
    if (fit.model == IntervalModel::FixedSubjects) {
        fit.result = resultOf(fixed, fit.residual);
        fit.means = coding.means(fixed.coefficients, meanSubjectEffect(subjects, coding, fixed));
    } else if (fit.model == IntervalModel::Mixed) {
        const MixedFit mixed = fitMixed(data);
        fit.result = {mixed.estimate, mixed.se, mixed.df, fit.residual.variance};
        fit.means = mixed.means;
        fit.mixed = mixed.variances;
    } else {
        fit.residual.variance = within;
        fit.result = resultOf(random, fit.residual);
        fit.means = coding.means(random.coefficients);
        if (fit.model == IntervalModel::RandomSatterthwaite)
            fit.result.df = satterthwaiteDfOfRandomSubjects(data);
    }
    return fit;
}

} // namespace beplan::analysis
