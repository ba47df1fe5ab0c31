#include "core/reports/analysis_tables.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/reports/analysis_statistics.h"

#include <map>

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

/// Its values are all text, so that they line up.
class QuantityTable {
public:
    QuantityTable(const QString& title, const Analysis& run)
        : table{title, {Text::tr("Quantity"), Text::tr("Value")}}, decimals_(run.applied.rule.decimals),
          parallel_(run.kind() == analysis::StudyKind::Parallel) {}

    void add(const QString& name, const QString& value, bool emphasised = false) {
        table.rows.push_back({textCell(name), Cell{value, std::nullopt, emphasised}});
    }

    void addSubjects(const QString& name, const std::vector<analysis::SequenceSize>& sizes, std::optional<int> stage) {
        int total = 0;
        std::map<std::string, int, std::greater<>> bySequence;
        for (const analysis::SequenceSize& size : sizes)
            if (size.stage == stage.value_or(size.stage)) {
                total += size.subjects;
                bySequence[size.sequence] += size.subjects;
            }
        QStringList parts;
        for (const auto& [sequence, subjects] : bySequence)
            parts += u"%1: %2"_s.arg(QString::fromStdString(sequence), Text::count(subjects));
        add(name, u"%1 (%2)"_s.arg(Text::count(total), parts.join(u", "_s)));
    }

    void addInterval(const analysis::RatioEstimate& estimate, bool repeated) {
        add((repeated ? Text::tr("Repeated %1 confidence interval (α = %2)")
                      : Text::tr("%1 confidence interval (α = %2)"))
                .arg(confidenceLevel(estimate.alpha), Text::alpha(estimate.alpha)),
            roundedRange(estimate.interval.lower, estimate.interval.upper, decimals_), true);
    }

    void addBeside(const std::vector<SideAnalysis>& analyses) {
        const QStringList names{Text::tr("Corrected for content or dose, for information"),
                                Text::tr("Uncorrected, for information"),
                                Text::tr("Without the covariates, for information")};
        for (const auto& [kind, estimate] : analyses)
            add(names.at(static_cast<int>(kind)),
                u"%1 (%2)"_s.arg(roundedPercent(estimate.ratio, decimals_),
                                 roundedRange(estimate.interval.lower, estimate.interval.upper, decimals_)));
    }

    void addRatio(const QString& name, double ratio) { add(name, roundedPercent(ratio, decimals_)); }
    void addLimits(const QString& name, Limits limits) {
        add(name, roundedRange(limits.lower, limits.upper, decimals_));
    }

    void addMeans(const analysis::ModelFit& fit) {
        add(Text::tr("Geometric least-squares mean of the test"), measuredText(std::exp(fit.means.test)));
        add(Text::tr("Geometric least-squares mean of the reference"), measuredText(std::exp(fit.means.reference)));
    }

    void addBetween(const analysis::ModelFit& fit) {
        if (fit.betweenVariance)
            add(Text::tr("Between-subject CV"), roundedPercent(cvOfVariance(*fit.betweenVariance)));
    }

    void addMixed(const QString& name, const analysis::TreatmentVariances& variances) {
        add(name, variances.within ? Text::tr("%1 within and %2 between subjects")
                                         .arg(roundedPercent(cvOfVariance(*variances.within)),
                                              roundedPercent(cvOfVariance(variances.between().value())))
                                   : Text::tr("%1 in total").arg(roundedPercent(cvOfVariance(variances.total))));
    }

    void addDf(double df) { add(Text::tr("Degrees of freedom"), Text::number(std::round(100 * df) / 100)); }

    void addCv(double cv) {
        add(parallel_ ? Text::tr("Total CV, both groups pooled") : Text::tr("Within-subject CV"), roundedPercent(cv));
    }

    void addVariance(const QString& name, const std::optional<analysis::VarianceEstimate>& estimate) {
        if (estimate)
            add(name, Text::tr("%1 (s = %2, %3 df)")
                          .arg(roundedPercent(estimate->cv()), Text::number(std::sqrt(estimate->variance), 4),
                               Text::count(estimate->df)));
    }

    /// What was typed for parallel groups beyond the size, the CV and the estimate.
    void addGroups(const analysis::ReportedStage& stage, int number) {
        if (stage.cvTest)
            add(Text::tr("CVs of the test and the reference in stage %1").arg(Text::count(number)),
                u"%1; %2"_s.arg(roundedPercent(*stage.cvTest), roundedPercent(stage.cv)));
        if (stage.referenceMean)
            add(Text::tr("Geometric mean of the reference in stage %1").arg(Text::count(number)),
                Text::number(*stage.referenceMean));
    }

    Table table;

private:
    int decimals_;
    bool parallel_;
};

QString limitsName(const analysis::StudyEvaluation& study) {
    using Kind = analysis::Condition::Kind;
    if (study.scaled && (study.condition(Kind::HoweBound) || study.condition(Kind::NoncentralT)))
        return Text::tr("Implied limits at the observed CVwR");
    return study.scaled ? Text::tr("Acceptance limits at the observed CVwR") : Text::tr("Acceptance limits");
}

} // namespace

Table partsTable(const StudyAnalysis& study) {
    Table table{Text::tr("Results by metric"),
                {Text::tr("Metric"), Text::tr("Method"), u"n"_s, Text::tr("T/R ratio"), Text::tr("Level"),
                 Text::tr("Confidence interval"), Text::tr("Limits"), Text::tr("Criteria")}};
    for (const DistinctPart& distinct : distinctParts(study)) {
        const PartAnalysis& part = *distinct.part;
        const analysis::RatioEstimate& estimate = part.estimate();
        const int decimals = part.run.applied.rule.decimals;
        table.rows.push_back({textCell(distinct.name), textCell(methodName(part.run.applied, part.run.plan.origin)),
                              countCell(part.subjects()),
                              Cell{roundedPercent(estimate.ratio, decimals), 100 * estimate.ratio},
                              textCell(confidenceLevel(estimate.alpha)),
                              textCell(roundedRange(estimate.interval.lower, estimate.interval.upper, decimals)),
                              textCell(roundedRange(part.limits().lower, part.limits().upper, decimals)),
                              Cell{standingPhrase(part), std::nullopt, true}});
    }
    return table;
}

Table singleStageTable(const Analysis& run) {
    const analysis::StudyEvaluation& study = *run.single();
    const bool parallel = study.kind == analysis::StudyKind::Parallel;
    QuantityTable rows(Text::tr("Result"), run);
    rows.addSubjects(Text::tr("Evaluable subjects"), study.sizes, std::nullopt);
    if (!run.sources.empty())
        rows.addMeans(study.model);
    rows.addRatio(study.resultByContrasts ? Text::tr("Point estimate of T/R, by contrasts")
                                          : Text::tr("Point estimate of T/R"),
                  study.estimate.ratio);
    rows.addInterval(study.estimate, false);
    rows.addLimits(limitsName(study), study.limits);
    rows.addBeside(run.beside);
    rows.addDf(study.result.df);
    if (study.model.mixed) {
        rows.addMixed(Text::tr("CV of the reference in the mixed model"), study.model.mixed->reference);
        rows.addMixed(Text::tr("CV of the test in the mixed model"), study.model.mixed->test);
    } else {
        rows.addCv(run.cv());
        rows.addBetween(study.model);
    }
    rows.addVariance(parallel ? Text::tr("Total CV of the reference") : Text::tr("CVwR"), study.referenceVariance);
    rows.addVariance(parallel ? Text::tr("Total CV of the test") : Text::tr("CVwT"), study.testVariance);
    if (study.interaction)
        rows.add(Text::tr("Subject-by-formulation variance; its upper 95% bound"),
                 Text::number(study.interaction->variance, 4) + QStringLiteral("; ") +
                     Text::number(study.interaction->bound, 4));
    if (study.resultByContrasts && study.model.mixed) {
        const Interval mixed = analysis::ratioEstimate(study.model.result, study.estimate.alpha).interval;
        rows.addLimits(Text::tr("Interval of the mixed model, for information"), {mixed.lower, mixed.upper});
    }
    return rows.table;
}

Table conditionsTable(const analysis::StudyEvaluation& study, const AcceptanceRule& rule) {
    using enum analysis::Condition::Kind;
    Table table{Text::tr("Conditions for bioequivalence"),
                {Text::tr("Condition"), Text::tr("Observed"), Text::tr("Met")}};
    for (const analysis::Condition& condition : study.conditions) {
        const Limits limits = condition.limits.value_or(study.limits);
        const QString range = roundedRange(limits.lower, limits.upper, rule.decimals);
        const auto add = [&](const QString& name, const QString& observed) {
            table.rows.push_back({textCell(name), textCell(observed),
                                  Cell{condition.met ? Text::tr("yes") : Text::tr("no"), {}, !condition.met}});
        };
        switch (condition.kind) {
        case IntervalWithinLimits:
            add(Text::tr("Confidence interval within %1").arg(range),
                roundedRange(study.estimate.interval.lower, study.estimate.interval.upper, rule.decimals));
            break;
        case EstimateWithinLimits:
            add(Text::tr("Point estimate within %1").arg(range),
                roundedPercent(condition.value.value(), rule.decimals));
            break;
        case HoweBound:
            add(Text::tr("Upper bound of the scaled criterion at most 0"), Text::number(condition.value.value()));
            break;
        case NoncentralT:
            add(Text::tr("Both non-central t-tests significant"), u"–"_s);
            break;
        case SdRatio:
            add(Text::tr("Upper confidence limit of σwT/σwR at most %1").arg(Text::number(rule.maxSdRatio)),
                Text::number(condition.value.value()));
            break;
        }
    }
    return table;
}

Table outlierTable(const Analysis& run) {
    constexpr qsizetype mostListed = 50;
    const analysis::OutlierCheck& check = run.outlierCheck().value();
    QStringList subjects;
    for (const analysis::Outlier& outlier : check.outliers)
        subjects += u"%1 (%2)"_s.arg(QString::fromStdString(outlier.subject), Text::number(outlier.residual, 2));
    const QString listed = subjects.mid(0, mostListed).join(u"; "_s);
    QuantityTable rows(Text::tr("Without the outliers in CVwR"), run);
    rows.add(Text::tr("Subjects (studentised residual)"),
             subjects.size() > mostListed
                 ? Text::tr("%1 and %2 more").arg(listed, Text::count(subjects.size() - mostListed))
                 : listed);
    rows.addVariance(Text::tr("CVwR"), check.referenceVariance);
    rows.addLimits(Text::tr("Limits"), check.judgement.limits);
    rows.add(Text::tr("Criteria"),
             check.judgement.decision == analysis::Decision::Pass ? Text::tr("met") : Text::tr("not met"), true);
    return rows.table;
}

Table interimTable(const Analysis& run) {
    const analysis::InterimResult& interim = run.twoStage()->interim;
    const Staging& rule = run.applied.staging.value();
    QuantityTable rows(Text::tr("Interim analysis of stage 1"), run);
    rows.addSubjects(Text::tr("Evaluable subjects"), run.sizes(), 0);
    const std::vector<analysis::EvaluatedStage>& stages = run.twoStage()->stages;
    if (!stages.empty())
        rows.addMeans(stages.front().model);
    rows.addRatio(Text::tr("Point estimate of T/R"), interim.estimate.ratio);
    rows.addInterval(interim.estimate, rule.combines());
    rows.addLimits(Text::tr("Acceptance limits"), interim.limits);
    if (!run.twoStage()->conclusion)
        rows.addBeside(run.beside);
    rows.addDf(interim.stage1.result.df);
    rows.addCv(cvOfVariance(interim.stage1.result.variance));
    if (!stages.empty())
        rows.addBetween(stages.front().model);
    rows.addGroups(run.stages.front(), 1);
    if (interim.futilityInterval)
        rows.add(Text::tr("90% confidence interval, for the futility rule"),
                 roundedRange(interim.futilityInterval->lower, interim.futilityInterval->upper));
    if (interim.power)
        rows.add(Text::tr("Interim power (α = %1, ratio %2; %3)")
                     .arg(Text::alpha(interim.powerAlpha),
                          roundedPercent(rule.assumedRatio.value_or(interim.estimate.ratio)),
                          powerMethodName(rule.dataPowerMethod.value_or(rule.powerMethod))),
                 Text::percent(*interim.power, 2));
    if (interim.decision == analysis::Decision::Continue && rule.second.mayReplicate())
        rows.add(Text::tr("Layout of stage 2"),
                 layoutName(interim.replicate ? SecondStage::replicateLayout() : Layout{}), true);
    if (interim.decision == analysis::Decision::Continue)
        rows.add(Text::tr("Evaluable subjects that this metric needs in stage 2"), Text::count(interim.n2), true);
    return rows.table;
}

Table finalTable(const PartAnalysis& part) {
    const Analysis& run = part.run;
    const std::optional<analysis::ModelFit>& pooled = run.twoStage()->pooled;
    const analysis::FinalResult& conclusion = run.twoStage()->conclusion.value();
    QuantityTable rows(part.settledInStage1() ? Text::tr("Both stages, for information only")
                                              : Text::tr("Final analysis of both stages"),
                       run);
    rows.addSubjects(Text::tr("Evaluable subjects"), run.sizes(), std::nullopt);
    if (pooled)
        rows.addMeans(*pooled);
    rows.addRatio(conclusion.pooled ? Text::tr("Point estimate of T/R") : Text::tr("Median-unbiased estimate of T/R"),
                  conclusion.estimate.ratio);
    rows.addInterval(conclusion.estimate, !conclusion.pooled);
    rows.addLimits(Text::tr("Acceptance limits"), conclusion.limits);
    rows.addBeside(run.beside);
    rows.addVariance(Text::tr("CVwR in stage 2"), conclusion.referenceVariance);
    if (conclusion.pooled) {
        rows.addDf(conclusion.pooled->df);
        rows.addCv(run.cv());
        if (pooled)
            rows.addBetween(*pooled);
    } else {
        rows.add(Text::tr("CV of both stages' variances pooled"), roundedPercent(run.cv()));
    }
    rows.addSubjects(Text::tr("Evaluable subjects in stage 2"), run.sizes(), 1);
    if (run.stages.size() > 1) {
        const analysis::ReportedStage& second = run.stages[1];
        rows.add(Text::tr("Point estimate of stage 2 alone"), roundedPercent(second.ratio));
        if (!second.cvTest)
            rows.add(Text::tr("CV of stage 2 alone"), roundedPercent(second.cv));
        if (!pooled && run.twoStage()->stages.size() > 1) {
            const analysis::TreatmentMeans& means = run.twoStage()->stages[1].model.means;
            rows.add(Text::tr("Geometric least-squares means of T and R in stage 2"),
                     u"%1; %2"_s.arg(measuredText(std::exp(means.test)), measuredText(std::exp(means.reference))));
        }
        rows.addGroups(second, 2);
    }
    return rows.table;
}

} // namespace beplan
