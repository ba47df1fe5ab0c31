#include "core/analysis/models/model_fit.h"

#include "core/design/checks.h"
#include "core/numerics/distributions.h"

namespace beplan::analysis {
namespace {

/// A CV of 0.0001%: below it, a variance is rounding error.
constexpr double kSmallestVariance = 1e-12;
/// Beyond this the CV and the confidence limits leave the range of a double.
constexpr double kLargestVariance = 100;

} // namespace

AnovaRow anovaRow(Source source, int df, double sumOfSquares, const AnovaRow* error) {
    AnovaRow row{source, df, std::max(0.0, sumOfSquares)};
    if (df > 0 && source != Source::Total)
        row.meanSquare = row.sumOfSquares / df;
    if (row.meanSquare && error != nullptr && error->meanSquare > kSmallestVariance) {
        row.f = *row.meanSquare / *error->meanSquare;
        row.p = fisherUpperTail(*row.f, df, error->df);
    }
    return row;
}

VarianceEstimate checkedResidual(double sumOfSquares, int df) {
    if (df < 1)
        throw InputError(Field::DataFile, Message::tr("There are too few evaluable subjects to estimate the "
                                                      "variance. Check that the data are complete."));
    if (sumOfSquares / df < kSmallestVariance)
        throw InputError(Field::DataFile, Message::tr("The values have no residual variance, so there is no confidence "
                                                      "interval. Check that the right column is evaluated."));
    if (sumOfSquares / df > kLargestVariance)
        throw InputError(Field::DataScale, Message::tr("The values vary too much to be a pharmacokinetic metric. "
                                                       "Check the column and whether it holds logarithms."));
    return {sumOfSquares / df, df};
}

} // namespace beplan::analysis
