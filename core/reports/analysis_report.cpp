#include "core/reports/analysis_report.h"

#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/figures/scheme_figure.h"
#include "core/reports/analysis_omissions.h"
#include "core/reports/analysis_tables.h"
#include "core/reports/rule_text.h"
#include "core/reports/study_report.h"
#include "core/results/description.h"

namespace beplan {
namespace {

QString observedIntervalClause(const analysis::RatioEstimate& estimate, Limits limits, bool within) {
    return (within ? Text::tr("The %1 confidence interval, %2, lies within %3.")
                   : Text::tr("The %1 confidence interval, %2, does not lie within %3."))
        .arg(confidenceLevel(estimate.alpha), roundedRange(estimate.interval.lower, estimate.interval.upper),
             roundedRange(limits.lower, limits.upper));
}

QString conditionClause(const analysis::Condition& condition, const analysis::RatioEstimate& estimate) {
    using Kind = analysis::Condition::Kind;
    const bool met = condition.met;
    switch (condition.kind) {
    case Kind::IntervalWithinLimits:
        return observedIntervalClause(estimate, condition.limits.value(), met);
    case Kind::EstimateWithinLimits:
        return (met ? Text::tr("The point estimate, %1, lies within %2.")
                    : Text::tr("The point estimate, %1, lies outside %2."))
            .arg(roundedPercent(estimate.ratio),
                 roundedRange(condition.limits.value().lower, condition.limits.value().upper));
    case Kind::HoweBound:
        return met ? Text::tr("The upper bound of the scaled criterion does not exceed zero.")
                   : Text::tr("The upper bound of the scaled criterion exceeds zero.");
    case Kind::NoncentralT:
        return met ? Text::tr("Both non-central t-tests are significant.")
                   : Text::tr("At least one non-central t-test is not significant.");
    case Kind::SdRatio:
        break;
    }
    return met ? Text::tr("The upper confidence limit of σwT/σwR is acceptable.")
               : Text::tr("The upper confidence limit of σwT/σwR is too high.");
}

QStringList interimClauses(const analysis::InterimResult& interim, const Staging& rule, double dropout) {
    const QString interval = observedIntervalClause(interim.estimate, interim.limits, passed(interim.branch));
    const QString futile = Text::tr("The study stops for futility; bioequivalence is not concluded.");
    const auto region = [](std::optional<double> bound) { return limitsPhrase({bound.value(), 1 / bound.value()}); };
    switch (interim.branch) {
    case Branch::PassFirstTest:
    case Branch::PassPowered:
        return {Text::tr("Bioequivalence is concluded in stage 1."), interval};
    case Branch::FailPowered:
        return {Text::tr("The study stops after stage 1; bioequivalence is not concluded."), interval,
                Text::tr("The interim power, %1, reaches the target of %2.")
                    .arg(Text::percent(interim.power.value(), 2), Text::percent(rule.targetPower))};
    case Branch::EstimateOutside:
    case Branch::FutileEstimate:
        return {futile, Text::tr("The point estimate, %1, lies outside %2.")
                            .arg(roundedPercent(interim.estimate.ratio), region(rule.futilityPe))};
    case Branch::FutileInterval:
        return {futile,
                Text::tr("The 90% confidence interval, %1, lies wholly outside %2.")
                    .arg(roundedRange(interim.futilityInterval.value().lower, interim.futilityInterval.value().upper),
                         region(rule.futilityCi))};
    case Branch::TooLarge:
        return {futile, Text::tr("It would need more than %1 subjects in all.")
                            .arg(Text::count(rule.stopAbove.value_or(kMaxTwoStageTotal)))};
    case Branch::Continue:
        break;
    }
    QStringList clauses{Text::tr("The study continues with %1 evaluable subjects in stage 2, %2 in all.")
                            .arg(Text::count(interim.n2), Text::count(interim.total))};
    if (dropout > 0)
        clauses += Text::tr("With %1 dropouts, enrol %2.").arg(Text::percent(dropout), Text::count(interim.n2ToEnrol));
    return clauses << interval;
}

QString evaluatedMetric(const Analysis& run) {
    return run.sources.empty() ? QString() : QString::fromStdString(run.sources.front().data.metric);
}

/// The model as it was fitted, which the data and the options decide.
QString fittedModelText(const Analysis& run) {
    Plan plan = run.applied;
    const bool parallel = run.kind() == analysis::StudyKind::Parallel;
    const analysis::StudyEvaluation* single = run.single();
    const bool staged = std::ranges::count(run.sizes(), 1, &analysis::SequenceSize::stage) > 0;
    if (!plan.staging) {
        if (parallel && plan.test == ParallelTest::Anova && staged)
            return Text::tr("The log-transformed data are analysed by an ANOVA with effects for stage and treatment.");
        plan.layout = parallel ? Layout::parallelGroups() : Layout{};
        plan.rule.estimation = single->estimation;
    }
    if (parallel || run.sources.empty())
        return modelText(plan);
    if (single != nullptr && single->estimation == Estimation::Contrasts)
        return modelText(plan) + u' ' + Text::tr("The ANOVA table is given for information only.");

    const bool pooled = staged && (!plan.staging || !plan.staging->combines());
    QStringList sentences{Text::tr("The log-transformed data are analysed with effects for sequence, subject within "
                                   "sequence, period and treatment.")};
    if (pooled)
        sentences += run.plan.model.sequenceByStage
                         ? Text::tr("The pooled analysis adds stage and sequence × stage, and nests periods in stages.")
                         : Text::tr("The pooled analysis adds stage, without sequence × stage, and nests periods in "
                                    "stages.");
    sentences += run.plan.model.model != IntervalModel::RandomSubjects
                     ? Text::tr("All effects are fixed (the EMA's Method A).")
                     : Text::tr("Subjects are a random effect, fitted by REML with containment degrees of freedom (the "
                                "EMA's Method B); the ANOVA table has fixed effects.");
    if (single != nullptr && single->referenceVariance)
        sentences += Text::tr("CVwR is estimated from the data of the reference alone.");
    return sentences.join(u' ');
}

void addSourceBlocks(std::vector<ReportBlock>& blocks, const Analysis& run) {
    blocks.emplace_back(Heading{Text::tr("Data"), 2});
    if (run.sources.empty())
        blocks.emplace_back(
            Paragraph{Text::tr("The study was evaluated from summary statistics. If these were rounded, "
                               "the last digits can differ from those of the subject data.")});
    for (const auto& [name, data] : run.sources) {
        QStringList sentences{Text::tr("%1: %2 subjects, metric “%3”.")
                                  .arg(name.isEmpty() ? Text::tr("Pasted cells") : name,
                                       Text::count(std::ssize(data.subjects)), QString::fromStdString(data.metric))};
        for (const Message& note : data.notes)
            sentences += Text::of(note);
        blocks.emplace_back(Paragraph{sentences.join(u' ')});
        if (!data.skippedRows.empty())
            blocks.emplace_back(skippedRowsTable(data.skippedRows));
    }
    if (!run.exclusions().empty())
        blocks.emplace_back(exclusionsTable(run.exclusions()));
    else if (!run.sources.empty())
        blocks.emplace_back(Paragraph{Text::tr("No subject was left out.")});
}

void addMethodBlocks(std::vector<ReportBlock>& blocks, const Analysis& run) {
    blocks.emplace_back(Heading{Text::tr("Method: %1").arg(methodName(run.applied, run.plan.design.origin)), 2});
    blocks.emplace_back(Paragraph{fittedModelText(run)});
    if (run.applied.staging) {
        blocks.emplace_back(BulletList{schemeSteps(run.applied)});
    } else {
        // The α is already the one for the observed CV.
        Plan applied = run.applied;
        applied.policy = AlphaPolicy::Given;
        blocks.emplace_back(Paragraph{acceptanceText(applied, applied.alpha)});
    }
    blocks.emplace_back(Paragraph{Text::tr("Estimates and confidence limits are compared with the acceptance limits as "
                                           "percentages rounded to two decimals."),
                                  ParagraphKind::Note});
}

} // namespace

QString decisionSentence(const Analysis& run) {
    const bool pass = run.decision() == analysis::Decision::Pass;
    QStringList clauses;
    if (const analysis::StudyEvaluation* study = run.single()) {
        clauses += pass ? Text::tr("Bioequivalence is concluded.") : Text::tr("Bioequivalence is not concluded.");
        for (const analysis::Condition& condition : study->conditions)
            if (condition.met == pass)
                clauses += conditionClause(condition, study->estimate);
    } else if (const auto& conclusion = run.twoStage()->conclusion) {
        clauses += pass ? Text::tr("Bioequivalence is concluded after stage 2.")
                        : Text::tr("Bioequivalence is not concluded after stage 2.");
        clauses += conclusion->pooled ? observedIntervalClause(conclusion->estimate, conclusion->limits, pass)
                   : pass             ? Text::tr("Both combination tests are significant.")
                                      : Text::tr("At least one combination test is not significant.");
    } else {
        clauses = interimClauses(run.twoStage()->interim, run.applied.staging.value(), run.plan.dropout);
    }
    return clauses.join(u' ');
}

Figure intervalFigure(const Analysis& run) {
    IntervalPlot plot;
    QStringList caption;
    const auto add = [&](const QString& name, const analysis::RatioEstimate& estimate) {
        plot.rows.push_back({name, estimate.ratio, estimate.interval, {run.limits().lower, run.limits().upper}});
        caption += Text::tr("%1: estimate %2, %3 confidence interval %4.")
                       .arg(name, roundedPercent(estimate.ratio), confidenceLevel(estimate.alpha),
                            roundedRange(estimate.interval.lower, estimate.interval.upper));
    };
    if (const analysis::TwoStageEvaluation* study = run.twoStage()) {
        add(Text::tr("Stage 1"), study->interim.estimate);
        if (study->conclusion)
            add(Text::tr("Both stages"), study->conclusion->estimate);
    } else {
        add(evaluatedMetric(run), run.estimate());
    }
    caption += Text::tr("The band marks the limits, %1.").arg(roundedRange(run.limits().lower, run.limits().upper));
    if (const analysis::StudyEvaluation* study = run.single()) {
        const auto interval = study->condition(analysis::Condition::Kind::IntervalWithinLimits);
        if (!interval || study->conditions.size() > 1)
            caption += Text::tr("The picture alone does not decide: see the conditions of the method.");
    }
    return {.id = u"confidence-interval"_qs,
            .title = Text::tr("Confidence interval and acceptance limits"),
            .caption = caption.join(u' '),
            .x = {Text::tr("T/R ratio"), AxisUnit::Percent},
            .plot = plot,
            .guides = {{Qt::Vertical, 1}}};
}

std::optional<Figure> pathFigure(const Analysis& run) {
    const analysis::TwoStageEvaluation* study = run.twoStage();
    if (study == nullptr)
        return std::nullopt;
    SchemePath path{study->interim.branch};
    // A second stage that the method did not ask for lies on no path.
    if (study->conclusion && path.branch == Branch::Continue)
        path.passedStage2 = study->decision() == analysis::Decision::Pass;
    Flowchart chart = flowchartOf(run.applied, nullptr, path);
    if (!study->conclusion)
        chart.steps.back().taken = false;
    return Figure{
        .id = u"decision-path"_qs,
        .title = Text::tr("Path through the decision scheme: %1").arg(methodName(run.applied, run.plan.design.origin)),
        .caption = Text::tr("The steps that this study took are highlighted."),
        .plot = chart};
}

std::vector<ReportBlock> analysisBlocks(const Analysis& run, Opening opening) {
    const QString metric = evaluatedMetric(run);
    std::vector<ReportBlock> blocks;
    if (opening == Opening::Decision)
        blocks = {
            Heading{metric.isEmpty() ? Text::tr("Evaluation of the study") : Text::tr("Evaluation of %1").arg(metric)},
            Paragraph{decisionSentence(run)}};
    for (const Message& warning : run.warnings)
        blocks.emplace_back(Paragraph{Text::of(warning), ParagraphKind::Warning});
    if (!run.exclusions().empty())
        blocks.emplace_back(Paragraph{Text::tr("Some subjects were left out, wholly or in part; they are listed under "
                                               "“Data”."),
                                      ParagraphKind::Note});
    if (const analysis::StudyEvaluation* study = run.single()) {
        blocks.emplace_back(singleStageTable(run));
        if (const AcceptanceRule& rule = run.applied.rule; rule.usesReference())
            blocks.emplace_back(conditionsTable(*study, rule));
    } else {
        if (run.twoStage()->conclusion)
            blocks.emplace_back(finalTable(run));
        blocks.emplace_back(interimTable(run));
        if (run.twoStage()->interim.power == 0.0)
            blocks.emplace_back(
                Paragraph{Text::tr("The approximation of power gives zero when, at this CV and size, the interval is "
                                   "expected to be about as wide as the limits or wider."),
                          ParagraphKind::Note});
    }
    blocks.emplace_back(intervalFigure(run));
    for (const FittedModel& model : fittedModels(run))
        blocks.emplace_back(anovaTable(model));
    if (!run.sources.empty() && run.kind() != analysis::StudyKind::Parallel)
        blocks.emplace_back(Paragraph{Text::tr("Sequence and stage are tested against the subjects' mean square, and "
                                               "the other terms against the residual."),
                                      ParagraphKind::Note});
    addSourceBlocks(blocks, run);
    addMethodBlocks(blocks, run);
    if (std::optional<Figure> path = pathFigure(run))
        blocks.emplace_back(std::move(*path));
    return blocks;
}

Report analysisReport(const Analysis& run, const QString& studyTitle) {
    Report report = emptyReport(studyTitle.trimmed().isEmpty() ? Text::tr("Bioequivalence study") : studyTitle);
    report.blocks = analysisBlocks(run);
    return report;
}

} // namespace beplan
