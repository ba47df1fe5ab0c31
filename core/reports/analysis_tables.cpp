#include "core/reports/analysis_tables.h"

#include "core/document/text.h"
#include "core/results/description.h"

#include <map>

namespace beplan {
namespace {

/// Its values are all text, so that they line up.
class QuantityTable {
public:
    explicit QuantityTable(const QString& title) : table{title, {Text::tr("Quantity"), Text::tr("Value")}} {}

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
            parts += u"%1: %2"_qs.arg(QString::fromStdString(sequence), Text::count(subjects));
        add(name, u"%1 (%2)"_qs.arg(Text::count(total), parts.join(u", "_qs)));
    }

    void addInterval(const analysis::RatioEstimate& estimate, bool repeated) {
        add((repeated ? Text::tr("Repeated %1 confidence interval (α = %2)")
                      : Text::tr("%1 confidence interval (α = %2)"))
                .arg(confidenceLevel(estimate.alpha), Text::alpha(estimate.alpha)),
            roundedRange(estimate.interval.lower, estimate.interval.upper), true);
    }

    void addDf(double df) { add(Text::tr("Degrees of freedom"), Text::number(std::round(100 * df) / 100)); }

    void addCv(const Analysis& run, double cv) {
        add(run.kind() == analysis::StudyKind::Parallel ? Text::tr("Total CV, both groups pooled")
                                                        : Text::tr("Within-subject CV"),
            roundedPercent(cv));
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
                u"%1; %2"_qs.arg(roundedPercent(*stage.cvTest), roundedPercent(stage.cv)));
        if (stage.referenceMean)
            add(Text::tr("Geometric mean of the reference in stage %1").arg(Text::count(number)),
                Text::number(*stage.referenceMean));
    }

    Table table;
};

QString anovaSourceName(analysis::Source source) {
    using enum analysis::Source;
    switch (source) {
    case Stage:
        return Text::tr("Stage");
    case Group:
        return Text::tr("Group");
    case SequenceByGroup:
        return Text::tr("Sequence × group");
    case GroupByTreatment:
        return Text::tr("Group × treatment");
    case Sequence:
        return Text::tr("Sequence");
    case SequenceByStage:
        return Text::tr("Sequence × stage");
    case Subject:
        return Text::tr("Subject");
    case Period:
        return Text::tr("Period");
    case Treatment:
        return Text::tr("Treatment");
    case Residual:
        return Text::tr("Residual");
    case Total:
        break;
    }
    return Text::tr("Total");
}

} // namespace

QString roundedPercent(double ratio) {
    return Text::percent(analysis::roundedRatio(ratio), 2);
}

QString roundedRange(double lower, double upper) {
    return Text::percentRange(analysis::roundedRatio(lower), analysis::roundedRatio(upper));
}

Table singleStageTable(const Analysis& run) {
    const analysis::StudyEvaluation& study = *run.single();
    const bool parallel = study.kind == analysis::StudyKind::Parallel;
    const bool implied = study.scaled && (study.condition(analysis::Condition::Kind::HoweBound) ||
                                          study.condition(analysis::Condition::Kind::NoncentralT));
    QuantityTable rows(Text::tr("Result"));
    rows.addSubjects(Text::tr("Evaluable subjects"), study.sizes, std::nullopt);
    rows.add(Text::tr("Point estimate of T/R"), roundedPercent(study.estimate.ratio));
    rows.addInterval(study.estimate, false);
    rows.add(implied        ? Text::tr("Implied limits at the observed CVwR")
             : study.scaled ? Text::tr("Acceptance limits at the observed CVwR")
                            : Text::tr("Acceptance limits"),
             roundedRange(study.limits.lower, study.limits.upper));
    rows.addDf(study.result.df);
    if (study.estimation == Estimation::Anova)
        rows.addCv(run, run.cv());
    rows.addVariance(parallel ? Text::tr("Total CV of the reference") : Text::tr("CVwR"), study.referenceVariance);
    rows.addVariance(parallel ? Text::tr("Total CV of the test") : Text::tr("CVwT"), study.testVariance);
    return rows.table;
}

Table conditionsTable(const analysis::StudyEvaluation& study, const AcceptanceRule& rule) {
    using enum analysis::Condition::Kind;
    Table table{Text::tr("Conditions for bioequivalence"),
                {Text::tr("Condition"), Text::tr("Observed"), Text::tr("Met")}};
    for (const analysis::Condition& condition : study.conditions) {
        const Limits limits = condition.limits.value_or(study.limits);
        const QString range = roundedRange(limits.lower, limits.upper);
        const auto add = [&](const QString& name, const QString& observed) {
            table.rows.push_back({textCell(name), textCell(observed),
                                  Cell{condition.met ? Text::tr("yes") : Text::tr("no"), {}, !condition.met}});
        };
        switch (condition.kind) {
        case IntervalWithinLimits:
            add(Text::tr("Confidence interval within %1").arg(range),
                roundedRange(study.estimate.interval.lower, study.estimate.interval.upper));
            break;
        case EstimateWithinLimits:
            add(Text::tr("Point estimate within %1").arg(range), roundedPercent(study.estimate.ratio));
            break;
        case HoweBound:
            add(Text::tr("Upper bound of the scaled criterion at most 0"), Text::number(condition.value.value()));
            break;
        case NoncentralT:
            add(Text::tr("Both non-central t-tests significant"), u"–"_qs);
            break;
        case SdRatio:
            add(Text::tr("Upper confidence limit of σwT/σwR at most %1").arg(Text::number(rule.maxSdRatio)),
                Text::number(condition.value.value()));
            break;
        }
    }
    return table;
}

Table interimTable(const Analysis& run) {
    const analysis::InterimResult& interim = run.twoStage()->interim;
    const Staging& rule = run.applied.staging.value();
    QuantityTable rows(Text::tr("Interim analysis of stage 1"));
    rows.addSubjects(Text::tr("Evaluable subjects"), run.sizes(), 0);
    rows.add(Text::tr("Point estimate of T/R"), roundedPercent(interim.estimate.ratio));
    rows.addInterval(interim.estimate, rule.combines());
    rows.add(Text::tr("Acceptance limits"), roundedRange(interim.limits.lower, interim.limits.upper));
    rows.addDf(interim.stage1.result.df);
    rows.addCv(run, cvOfVariance(interim.stage1.result.variance));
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
    if (interim.decision == analysis::Decision::Continue) {
        rows.add(Text::tr("Evaluable subjects needed in stage 2 (n2)"), Text::count(interim.n2), true);
        if (run.plan.dropout > 0)
            rows.add(Text::tr("To enrol in stage 2, with %1 dropouts").arg(Text::percent(run.plan.dropout)),
                     Text::count(interim.n2ToEnrol));
        rows.add(Text::tr("Evaluable subjects needed in both stages"), Text::count(interim.total));
    }
    return rows.table;
}

Table finalTable(const Analysis& run) {
    const analysis::FinalResult& conclusion = run.twoStage()->conclusion.value();
    QuantityTable rows(Text::tr("Final analysis of both stages"));
    rows.addSubjects(Text::tr("Evaluable subjects"), run.sizes(), std::nullopt);
    rows.add(conclusion.pooled ? Text::tr("Point estimate of T/R") : Text::tr("Median-unbiased estimate of T/R"),
             roundedPercent(conclusion.estimate.ratio));
    rows.addInterval(conclusion.estimate, !conclusion.pooled);
    rows.add(Text::tr("Acceptance limits"), roundedRange(conclusion.limits.lower, conclusion.limits.upper));
    if (conclusion.pooled) {
        rows.addDf(conclusion.pooled->df);
        rows.addCv(run, run.cv());
    } else {
        rows.add(Text::tr("CV of both stages' variances pooled"), roundedPercent(run.cv()));
    }
    rows.addSubjects(Text::tr("Evaluable subjects in stage 2"), run.sizes(), 1);
    if (run.stages.size() > 1) {
        const analysis::ReportedStage& second = run.stages[1];
        rows.add(Text::tr("Point estimate of stage 2 alone"), roundedPercent(second.ratio));
        if (!second.cvTest)
            rows.add(Text::tr("CV of stage 2 alone"), roundedPercent(second.cv));
        rows.addGroups(second, 2);
    }
    return rows.table;
}

std::vector<FittedModel> fittedModels(const Analysis& run) {
    using Scope = FittedModel::Scope;
    if (run.single() != nullptr)
        return {{Scope::Study, run.single()->model}};
    const analysis::TwoStageEvaluation& study = *run.twoStage();
    std::vector<FittedModel> models;
    if (!study.stages.empty())
        models.push_back({Scope::Stage1, study.stages[0].model});
    if (study.pooled)
        models.push_back({Scope::Pooled, *study.pooled});
    else if (study.stages.size() > 1)
        models.push_back({Scope::Stage2, study.stages[1].model});
    return models;
}

Table anovaTable(const FittedModel& model) {
    using Scope = FittedModel::Scope;
    Table table{
        model.scope == Scope::Stage1   ? Text::tr("ANOVA of the natural logarithms, stage 1")
        : model.scope == Scope::Stage2 ? Text::tr("ANOVA of the natural logarithms, stage 2")
        : model.scope == Scope::Pooled ? Text::tr("ANOVA of the natural logarithms, both stages")
                                       : Text::tr("ANOVA of the natural logarithms"),
        {Text::tr("Source"), Text::tr("df"), Text::tr("Sum of squares"), Text::tr("Mean square"), u"F"_qs, u"p"_qs}};
    const auto optional = [](std::optional<double> value, int decimals) {
        return value ? numberCell(*value, decimals) : Cell{};
    };
    for (const analysis::AnovaRow& row : model.fit.anova)
        table.rows.push_back(
            {textCell(anovaSourceName(row.source)), countCell(row.df), numberCell(row.sumOfSquares, 6),
             optional(row.meanSquare, 6), optional(row.f, 2),
             row.p && *row.p < 1e-4 ? Cell{u"<\u00a0"_qs + Text::number(1e-4, 4), row.p} : optional(row.p, 4)});
    return table;
}

} // namespace beplan
