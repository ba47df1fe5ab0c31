#include "core/analysis/models/parallel_model.h"

#include "core/analysis/models/cross_products.h"
#include "core/input/input_error.h"

#include <array>

namespace beplan::analysis {

GroupSums groupSums(const std::vector<Subject>& subjects, Treatment treatment) {
    GroupSums sums;
    for (const Subject& subject : subjects)
        for (const Observation& observation : subject.observations)
            if (observation.treatment == treatment)
                sums = merge(sums, {observation.logValue, 0, 1});
    return sums;
}

ModelFit fitParallel(const std::vector<Subject>& subjects, ParallelTest test) {
    const GroupSums ofTest = groupSums(subjects, Treatment::Test);
    const GroupSums ofReference = groupSums(subjects, Treatment::Reference);
    const int fewest = test == ParallelTest::Welch ? 2 : 1;
    if (std::min(ofTest.n, ofReference.n) < fewest)
        throw InputError(Field::DataFile, Message::tr("The test group has %1 values and the reference group %2; each "
                                                      "needs at least %3. Check the missing values.")
                                              .with(ofTest.n, ofReference.n, fewest));
    enum Column { Intercept, Stage, Product, Response };
    CrossProducts products(Response + 1);
    for (const Subject& subject : subjects) {
        const Observation& observation = subject.observations.front();
        products.addRow(std::array{1.0, test == ParallelTest::Anova ? subject.stage : 0.0,
                                   observation.treatment == Treatment::Test ? 1.0 : 0.0,
                                   observation.logValue - ofReference.mean});
    }
    const LeastSquares full = products.regress({Intercept, Stage, Product});
    if (!full.lastEstimable)
        throw InputError(Field::DataFile, Message::tr("The effect of the treatment cannot be told from that of the "
                                                      "stage. Check the stages' column."));
    const int count = ofTest.n + ofReference.n;
    ModelFit fit{
        .residual = checkedResidual(full.squares, count - full.rank), .subjects = count, .observations = count};
    const AnovaRow residual = anovaRow(Source::Residual, fit.residual.df, full.squares);
    if (const LeastSquares noStage = products.regress({Intercept, Product}); noStage.rank < full.rank)
        fit.anova.push_back(anovaRow(Source::Stage, 1, noStage.squares - full.squares, &residual));
    fit.anova.push_back(
        anovaRow(Source::Treatment, 1, products.regress({Intercept, Stage}).squares - full.squares, &residual));
    fit.anova.push_back(residual);
    fit.anova.push_back(anovaRow(Source::Total, count - 1, products.regress({Intercept}).squares));
    fit.result = test == ParallelTest::Anova
                     ? StageSums{full.lastCoefficient, full.squares, full.lastVarianceFactor, fit.residual.df}.result()
                     : compareGroups(ofTest, ofReference, test);
    return fit;
}

} // namespace beplan::analysis
