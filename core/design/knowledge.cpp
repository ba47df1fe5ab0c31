#include "core/design/knowledge.h"

#include "core/design/checks.h"
#include "core/numerics/distributions.h"

#include <algorithm>

namespace beplan {
namespace {

CvEstimate cvEstimateOf(const EarlierResult& result) {
    if (result.sizes.empty() && !(result.cv && result.df))
        throw InputError(Field::N, Message::tr("Without its subjects or its degrees of freedom, a study does not say "
                                               "how well the CV is known. Give the subjects."));
    if (result.cv)
        return result.df ? CvEstimate{*result.cv, *result.df} : cvOfStudy(*result.cv, result.layout, result.subjects());
    if (!result.interval)
        throw InputError(Field::ConfidenceInterval, Message::tr("Give the study's confidence interval, or its CV."));
    return cvFromInterval({*result.interval, result.confidence, result.df}, result.layout, result.subjects());
}

bool tellsRatio(const EarlierResult& result) {
    return (result.ratio || result.interval) && !result.sizes.empty();
}

double logRatioOf(const EarlierResult& result) {
    const double ratio = result.ratio ? *result.ratio : std::exp(result.interval.value().logarithmic().middle());
    checkRatio(result.ratio ? Field::Estimate : Field::ConfidenceInterval, ratio);
    return std::log(ratio);
}

double middleOfRange(Field field, Interval range, void (*checkEnd)(Field, double)) {
    checkEnd(field, range.lower);
    checkEnd(field, range.upper);
    if (range.empty())
        throw InputError(field, Message::tr("The range runs from %1 to %2; give its lower end first.")
                                    .with(Percent{range.lower}, Percent{range.upper}));
    return std::sqrt(range.lower * range.upper);
}

double spreadOfRange(Interval range) {
    return std::log(range.upper / range.lower) / (2 * normalQuantile(0.95));
}

} // namespace

PooledEvidence pooledEvidence(std::span<const EarlierResult> results) {
    if (results.size() > kMaxEarlierStudies)
        throw InputError(Field::Cv,
                         Message::tr("At most %1 studies can be pooled.").with(static_cast<int>(kMaxEarlierStudies)));
    std::vector<CvEstimate> estimates;
    double information = 0;
    double weighted = 0;
    for (const EarlierResult& result : results) {
        estimates.push_back(cvEstimateOf(result));
        if (!tellsRatio(result))
            continue;
        const double own = 1 / uncertaintyAfter(result.layout, result.subjects()).ratioVarianceFactor.value();
        information += own;
        weighted += own * logRatioOf(result);
    }
    PooledEvidence pooled{poolCvs(estimates)};
    if (information > 0)
        pooled.ratio = {std::exp(weighted / information), 1 / information};
    // One study's own figures come back to the last digit, which matters at a switching CV.
    if (results.size() == 1) {
        pooled.estimate = estimates.front();
        if (pooled.ratio)
            pooled.ratio->estimate = results.front().ratio.value_or(pooled.ratio->estimate);
    }
    return pooled;
}

Basis Knowledge::ofCv() const {
    const bool informed = !evidence.empty() && (informing == Informing::Both || informing == Informing::Cv);
    return cvRange ? Basis::Range : informed ? Basis::Evidence : Basis::Value;
}

Basis Knowledge::ofRatio() const {
    const bool informed =
        std::ranges::any_of(evidence, tellsRatio) && (informing == Informing::Both || informing == Informing::Ratio);
    return ratioRange ? Basis::Range : informed ? Basis::Evidence : Basis::Value;
}

void Knowledge::takeCvAsKnown() {
    cvRange.reset();
    if (ofCv() == Basis::Evidence)
        informing = informing == Informing::Both ? Informing::Ratio : Informing::Nothing;
}

void Knowledge::takeRatioAsKnown() {
    ratioRange.reset();
    if (ofRatio() == Basis::Evidence)
        informing = informing == Informing::Both ? Informing::Cv : Informing::Nothing;
}

Scenario Knowledge::centreOf(Scenario given) const {
    const double cv = cvRange                     ? middleOfRange(kCvRangeField, *cvRange, checkCv)
                      : ofCv() == Basis::Evidence ? pooledEvidence(evidence).estimate.cv
                                                  : given.cv;
    if (cv != given.cv)
        given = given.withCv(cv);
    if (ratioRange)
        given.ratio = middleOfRange(kRatioRangeField, *ratioRange, checkRatio);
    else if (ofRatio() == Basis::Evidence)
        given.ratio = pooledEvidence(evidence).ratio.value().estimate;
    return given;
}

Uncertainty Knowledge::uncertaintyAround(const Scenario& centre) const {
    Uncertainty uncertainty;
    if (cvRange)
        uncertainty.cvSpread = spreadOfRange(*cvRange);
    if (ratioRange)
        uncertainty.ratioSpread = spreadOfRange(*ratioRange);
    if (ofCv() != Basis::Evidence && ofRatio() != Basis::Evidence)
        return uncertainty;

    const PooledEvidence pooled = pooledEvidence(evidence);
    if (ofCv() == Basis::Evidence)
        uncertainty.cvDf = pooled.estimate.df;
    // The estimate is as precise as the earlier studies' own variance made it, whatever CV is planned with.
    if (ofRatio() == Basis::Evidence)
        uncertainty.ratioVarianceFactor =
            pooled.ratio.value().varianceFactor *
            (uncertainty.cvDf ? 1 : varianceOfCv(pooled.estimate.cv) / centre.referenceVariance());
    return uncertainty;
}

} // namespace beplan
