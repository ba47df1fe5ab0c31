#include "core/results/cv_results.h"

#include "core/document/text.h"
#include "core/results/description.h"
#include "core/results/sweep.h"

namespace beplan {
namespace {

struct PooledEvidence {
    CvEstimate estimate;
    std::optional<double> ratioVarianceFactor; ///< unknown if only the df are given
};

PooledEvidence pooledEvidence(const CvEvidence& evidence) {
    if (evidence.interval) {
        const Subjects subjects =
            evidence.sizes.size() == 1 ? Subjects{evidence.sizes.front()} : Subjects::ofSequences(evidence.sizes);
        return {cvFromInterval(*evidence.interval, evidence.intervalAlpha, evidence.layout, subjects),
                uncertaintyAfter(evidence.layout, subjects).ratioVarianceFactor};
    }
    const bool byDf = !evidence.dfs.empty();
    if (!evidence.cvs.empty() && (byDf ? evidence.dfs : evidence.sizes).size() != evidence.cvs.size())
        throw InputError(byDf ? Field::Df : Field::N, Message::tr("Give one value for each CV."));
    std::vector<CvEstimate> studies;
    double information = 0;
    for (std::size_t study = 0; study < evidence.cvs.size(); ++study) {
        studies.push_back(byDf ? CvEstimate{evidence.cvs[study], 1.0 * evidence.dfs[study]}
                               : cvOfStudy(evidence.cvs[study], evidence.layout, {evidence.sizes[study]}));
        if (!byDf)
            information += 1 / uncertaintyAfter(evidence.layout, {evidence.sizes[study]}).ratioVarianceFactor.value();
    }
    return {poolCvs(studies), byDf ? std::nullopt : std::optional(1 / information)};
}

} // namespace

CvFindings examineCv(const CvEvidence& evidence, double confidence, const StudyResult& result, std::size_t metricIndex,
                     const Control& control) {
    if (!Interval{0.51, 0.999}.contains(confidence))
        throw InputError(Field::NominalAlpha, Message::tr("The confidence is %1; it must lie between %2 and %3.")
                                                  .with(Percent{confidence}, Percent{0.51}, Percent{0.999}));
    const PooledEvidence pooled = pooledEvidence(evidence);
    CvFindings findings{pooled.estimate, cvConfidenceLimits(pooled.estimate, 1 - confidence)};
    const auto percentage = [](double cv) { return Cell{Text::percent(cv, 2), 100 * cv}; };
    findings.summary = {Text::tr("The estimated CV"),
                        {Text::tr("Estimate"), Text::tr("Degrees of freedom"),
                         Text::tr("Lower %1 limit").arg(Text::percent(confidence)),
                         Text::tr("Upper %1 limit").arg(Text::percent(confidence))},
                        {{percentage(pooled.estimate.cv), numberCell(pooled.estimate.df, 0),
                          percentage(findings.limits.lower), percentage(findings.limits.upper)}}};
    findings.assurance = {Text::tr("Expected power"),
                          {Text::tr("Design"), Text::tr("Power at the estimate"), Text::tr("Expected: CV uncertain"),
                           Text::tr("Expected: CV and ratio uncertain")}};
    EngineSettings settings = chartSettings(result.study);
    settings.tolerance = std::max(settings.tolerance, 3e-4);
    const auto count = static_cast<double>(result.designs.size());
    for (std::size_t index = 0; index < result.designs.size(); ++index) {
        const MetricResult& metric = result.designs[index].drivingRegulator().metrics.at(metricIndex);
        const Evaluator evaluator = metric.evaluator.with(settings);
        const Scenario estimated = metric.scenario.withCv(pooled.estimate.cv);
        const Control part = control.step(index / count, (index + 1) / count);
        findings.assurance.rows.push_back(
            {textCell(result.designs[index].name), powerCell(evaluator.at(estimated, part.quiet()).power()),
             powerCell(expectedPower(evaluator, estimated, {pooled.estimate.df}, part.quiet())),
             pooled.ratioVarianceFactor
                 ? powerCell(
                       expectedPower(evaluator, estimated, {pooled.estimate.df, pooled.ratioVarianceFactor}, part))
                 : textCell(QStringLiteral("–"))});
    }
    return findings;
}

} // namespace beplan
