#include "core/planning/cv_results.h"

#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/planning/robustness.h"
#include "core/planning/sizing.h"
#include "core/planning/sweep.h"

#include <numeric>

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

QString evidencePhrase(const CvEvidence& evidence, double df) {
    if (evidence.interval)
        return Text::tr("the %1 confidence interval %2 of a study in %3 subjects (%4)")
            .arg(Text::percent(evidence.intervalConfidence), limitsPhrase(*evidence.interval),
                 Text::count(std::reduce(evidence.sizes.begin(), evidence.sizes.end())), layoutName(evidence.layout));
    if (evidence.cvs.size() == 1)
        return Text::tr("a study with a CV of %1 on %2 degrees of freedom")
            .arg(Text::percent(evidence.cvs.front()), Text::number(df));
    QStringList cvs;
    for (const double cv : evidence.cvs)
        cvs += Text::percent(cv);
    return Text::tr("studies with CVs of %1, pooled on %2 degrees of freedom").arg(listPhrase(cvs), Text::number(df));
}

Cell sizeCell(const Study& study, const Design& design, const std::function<Sought<SampleSize>()>& search,
              const Control& control) {
    try {
        const int size = reachedOrThrow(search()).n;
        QString text = (design.staging ? u"n1\u00a0"_s : u"n\u00a0"_s) + Text::count(size);
        if (worstErrorOf(study, withSubjects(design, {size}), control).inflated)
            text += u" (%1)"_s.arg(Text::tr("inflates the type I error"));
        return {text, size};
    } catch (const InputError& error) {
        return {.text = Text::tr("not reachable"), .note = Text::of(error.message())};
    }
}

Table assuredSizeTable(const Study& estimated, const Uncertainty& uncertainty, const Control& control) {
    const QString target = Text::percent(estimated.targetPower);
    Table table{Text::tr("The size for a target assurance"),
                {Text::tr("Design"), Text::tr("Size for a power of %1").arg(target),
                 Text::tr("Size for an assurance of %1").arg(target)}};
    for (const Candidate& candidate : estimated.designs) {
        const Design& design = candidate.design;
        const Cell certain = sizeCell(
            estimated, design, [&] { return findStudySize(estimated, design, {}, control); }, control);
        Cell assured = sizeCell(
            estimated, design, [&] { return findAssuredSize(estimated, design, uncertainty, control); }, control);
        assured.emphasised = true;
        table.rows.push_back({textCell(methodName(estimated, candidate)), certain, assured});
        if (!design.staging)
            table.rows.back().front().text += u", "_s + layoutName(design.layout);
    }
    return table;
}

} // namespace

PooledEvidence pooledEvidence(const CvEvidence& evidence) {
    if (evidence.interval) {
        const Subjects subjects =
            evidence.sizes.size() == 1 ? Subjects{evidence.sizes.front()} : Subjects::ofSequences(evidence.sizes);
        if (evidence.dfs.size() > 1)
            throw InputError(Field::Df, Message::tr("Give one value for each CV."));
        const std::optional<double> df = evidence.dfs.empty() ? std::nullopt : std::optional(evidence.dfs.front());
        return {cvFromInterval({*evidence.interval, evidence.intervalConfidence, df}, evidence.layout, subjects),
                uncertaintyAfter(evidence.layout, subjects).ratioVarianceFactor};
    }
    const bool byDf = !evidence.dfs.empty();
    if (!evidence.cvs.empty() && (byDf ? evidence.dfs.size() : evidence.sizes.size()) != evidence.cvs.size())
        throw InputError(byDf ? Field::Df : Field::N, Message::tr("Give one value for each CV."));
    std::vector<CvEstimate> studies;
    double information = 0;
    for (std::size_t study = 0; study < evidence.cvs.size(); ++study) {
        studies.push_back(byDf ? CvEstimate{evidence.cvs[study], evidence.dfs[study]}
                               : cvOfStudy(evidence.cvs[study], evidence.layout, {evidence.sizes[study]}));
        if (!byDf)
            information += 1 / uncertaintyAfter(evidence.layout, {evidence.sizes[study]}).ratioVarianceFactor.value();
    }
    return {poolCvs(studies), byDf ? std::nullopt : std::optional(1 / information)};
}

CvFindings examineCv(const CvEvidence& evidence, double confidence, AssuranceGoal goal, const StudyResult& result,
                     std::size_t metricIndex, const Control& control) {
    if (!Interval{0.51, 0.999}.contains(confidence))
        throw InputError(Field::NominalAlpha, Message::tr("The confidence is %1; it must lie between %2 and %3.")
                                                  .with(Percent{confidence}, Percent{0.51}, Percent{0.999}));
    const PooledEvidence pooled = pooledEvidence(evidence);
    checkTargetPower(Field::TargetPower, goal.target);
    if (goal.ratioUncertain && !pooled.ratioVarianceFactor)
        throw InputError(Field::Df, Message::tr("The degrees of freedom do not say how well the ratio is known; give "
                                                "the subjects instead."));
    CvFindings findings{pooled.estimate, cvConfidenceLimits(pooled.estimate, 1 - confidence)};
    findings.confidence = confidence;
    findings.evidence = evidencePhrase(evidence, pooled.estimate.df);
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
    Study estimated = result.study;
    estimated.engine = chartSettings(estimated);
    estimated.engine.tolerance = std::max(estimated.engine.tolerance, 3e-4);
    estimated.targetPower = goal.target;
    estimated.likeForLike = false;
    Scenario& scenario = estimated.metrics.at(metricIndex).scenario;
    scenario = scenario.withCv(pooled.estimate.cv);
    const auto count = static_cast<double>(result.designs.size());
    for (std::size_t index = 0; index < result.designs.size(); ++index) {
        const Design& design = result.designs[index].design();
        const Control part = control.step(index / count, (index + 1) / count);
        const auto expected = [&](std::optional<double> ratioFactor) {
            return powerCell(expectedPower(protocolOf(estimated, design), {pooled.estimate.df, ratioFactor},
                                           estimated.engine, part));
        };
        findings.assurance.rows.push_back(
            {textCell(result.designs[index].name), powerCell(prospectsOf(estimated, design, part).power),
             expected(std::nullopt),
             pooled.ratioVarianceFactor ? expected(pooled.ratioVarianceFactor) : textCell(QStringLiteral("–"))});
    }
    findings.sizes = assuredSizeTable(
        estimated, {pooled.estimate.df, goal.ratioUncertain ? pooled.ratioVarianceFactor : std::nullopt},
        control.quiet());

    return findings;
}

void adoptCv(Metric& metric, PlanningCv which, const CvFindings& findings, const QString& citation) {
    const bool upper = which == PlanningCv::UpperLimit;
    metric.scenario =
        metric.scenario.withCv(std::round(1e4 * (upper ? findings.limits.upper : findings.estimate.cv)) / 1e4);
    const QString how = upper ? Text::tr("the upper %1 confidence limit from %2")
                                    .arg(Text::percent(findings.confidence), findings.evidence)
                              : findings.evidence;
    metric.setCvSource(citation.trimmed().isEmpty() ? how : citation.trimmed() + u"; "_s + how);
}

} // namespace beplan
