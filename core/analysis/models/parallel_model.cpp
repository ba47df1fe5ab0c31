#include "core/analysis/models/parallel_model.h"

#include "core/analysis/models/blocked_groups.h"
#include "core/analysis/models/coding.h"
#include "core/input/input_error.h"

#include <map>

namespace beplan::analysis {
namespace {

std::optional<AnovaRow> parallelGroupByTreatment(const std::vector<Subject>& subjects) {
    const Coding coding(subjects, {.sequences = false, .groupByTreatment = true});
    CrossProducts products(coding.size());
    for (const Subject& subject : subjects)
        products.addRow(coding.row(subject, subject.observations.front()));
    return testOfGroupByTreatment(products, coding, static_cast<int>(subjects.size()));
}

} // namespace

GroupSums groupSums(const std::vector<Subject>& subjects, Treatment treatment) {
    GroupSums sums;
    for (const Subject& subject : subjects)
        for (const Observation& observation : subject.observations)
            if (observation.treatment == treatment)
                sums = merge(sums, {observation.logValue, 0, 1});
    return sums;
}

ModelFit fitParallel(const std::vector<Subject>& subjects, ParallelTest test, bool stageTerm) {
    const GroupSums ofTest = groupSums(subjects, Treatment::Test);
    const GroupSums ofReference = groupSums(subjects, Treatment::Reference);
    const int fewest = test == ParallelTest::Welch ? 2 : 1;
    if (std::min(ofTest.n, ofReference.n) < fewest)
        throw InputError(Field::DataFile, Message::tr("The test group has %1 values and the reference group %2; each "
                                                      "needs at least %3. Check the missing values.")
                                              .with(ofTest.n, ofReference.n, fewest));
    const bool grouped = std::ranges::any_of(subjects, [](const Subject& subject) { return !subject.group.empty(); });
    const bool blocked = test == ParallelTest::Anova || grouped || stageTerm;
    const Coding coding(subjects, {.stages = blocked, .sequences = false});
    CrossProducts products(coding.size());
    for (const Subject& subject : subjects)
        products.addRow(coding.row(subject, subject.observations.front()));
    const LeastSquares full = products.regress(coding.all());
    if (!full.lastEstimable)
        throw InputError(Field::DataFile, Message::tr("The effect of the treatment cannot be told from that of the "
                                                      "stage. Check the stages' column."));
    const auto count = static_cast<int>(subjects.size());
    const VarianceEstimate variance = checkedResidual(full.squares, count - full.rank);
    ModelFit fit{.groups = coding.groups(),
                 .residual = variance,
                 .means = coding.means(full.coefficients),
                 .subjects = count,
                 .observations = count,
                 .covariates = coding.covariates(),
                 .furtherTreatments = coding.furtherTreatments()};
    const AnovaRow residual = anovaRow(Source::Residual, fit.residual.df, full.squares);
    for (const Source source : {Source::Stage, Source::Group, Source::Covariate, Source::Treatment})
        if (const AnovaRow row = testOfTerm(products, coding, source, residual); row.df > 0)
            fit.anova.push_back(row);
    fit.anova.push_back(residual);
    fit.anova.push_back(anovaRow(Source::Total, count - 1, products.regress({0}).squares));
    if (fit.groups > 0)
        fit.groupByTreatment = parallelGroupByTreatment(subjects);
    if (fit.covariates + fit.furtherTreatments > 0) {
        fit.result = {full.lastCoefficient, std::sqrt(full.lastVarianceFactor * variance.variance),
                      static_cast<double>(variance.df), variance.variance};
        return fit;
    }
    std::map<std::pair<int, std::string>, GroupBlock> blocks;
    for (const Subject& subject : subjects) {
        GroupBlock& block = blocks[blocked ? std::pair(subject.stage, subject.group) : std::pair(0, std::string())];
        const Observation& value = subject.observations.front();
        GroupSums& sums = value.treatment == Treatment::Test ? block.test : block.reference;
        sums = merge(sums, {value.logValue, 0, 1});
    }
    std::vector<GroupBlock> listed;
    std::ranges::transform(blocks, std::back_inserter(listed), [](const auto& entry) { return entry.second; });
    fit.result = compareBlocks(listed, test);

    return fit;
}

} // namespace beplan::analysis
