#include "app/cli/analysis_records.h"

#include "core/document/text.h"
#include "core/reports/analysis_omissions.h"
#include "core/reports/analysis_report.h"
#include "core/reports/analysis_tables.h"
#include "core/study/names.h"

namespace beplan::cli {
namespace {

/// The word at the enumerator's position.
template <class Enum, class... Words>
const char* wordFor(Enum value, Words... words) {
    return std::array{words...}.at(static_cast<std::size_t>(value));
}

const char* decisionWord(analysis::Decision decision) {
    return wordFor(decision, "pass", "fail", "continue", "futile");
}

Record::Value valueOrNull(std::optional<double> value) {
    return value ? Record::Value(*value) : Record::Value();
}

void addSingleStageFields(Record& record, const analysis::StudyEvaluation& study) {
    record.add("df", study.result.df).add("estimation", nameOf(study.estimation)).add("scaled", study.scaled);
    if (study.referenceVariance)
        record.add("cv_reference", study.referenceVariance->cv()).add("df_reference", study.referenceVariance->df);
    if (study.testVariance)
        record.add("cv_test", study.testVariance->cv()).add("df_test", study.testVariance->df);
    if (const auto bound = study.condition(analysis::Condition::Kind::HoweBound))
        record.add("howe_bound", valueOrNull(bound->value));
    if (const auto ratio = study.condition(analysis::Condition::Kind::SdRatio))
        record.add("sd_ratio_upper", valueOrNull(ratio->value));
}

void addTwoStageFields(Record& record, const analysis::TwoStageEvaluation& study) {
    const analysis::InterimResult& interim = study.interim;
    record.add("branch", wordFor(interim.branch, "estimate-outside", "pass-first-test", "pass-powered", "fail-powered",
                                 "futile-interval", "futile-estimate", "continue", "too-large"));
    record.add("interim_power", valueOrNull(interim.power));
    if (interim.power)
        record.add("alpha_power", interim.powerAlpha);
    if (interim.futilityInterval)
        record.add("futility_ci_lower", interim.futilityInterval->lower)
            .add("futility_ci_upper", interim.futilityInterval->upper);
    if (!study.conclusion) {
        record.add("df", interim.stage1.result.df).add("n2", interim.n2).add("n2_enrol", interim.n2ToEnrol);
        record.add("n_total", interim.total);
        return;
    }
    if (study.conclusion->pooled)
        record.add("df", study.conclusion->pooled->df);
    record.add("pe_kind", study.conclusion->pooled ? "pooled" : "median-unbiased");
    record.add("interim_decision", decisionWord(interim.decision)).add("n2_required", interim.n2);
    record.add("n2", study.conclusion->n2).add("n_total", study.conclusion->total);
}

} // namespace

void addAnalysis(Record& record, const Analysis& run) {
    const analysis::RatioEstimate& estimate = run.estimate();
    record.add("decision", decisionWord(run.decision())).add("pe", estimate.ratio);
    record.add("ci_lower", estimate.interval.lower).add("ci_upper", estimate.interval.upper);
    record.add("alpha", estimate.alpha).add("limit_lower", run.limits().lower).add("limit_upper", run.limits().upper);
    if (run.kind() == analysis::StudyKind::Parallel) {
        const Plan& plan = run.applied;
        record.add("test", nameOf(plan.test));
    }
    if (run.single() != nullptr)
        addSingleStageFields(record, *run.single());
    else
        addTwoStageFields(record, *run.twoStage());
    record.add("conclusion", decisionSentence(run));
}

void addAnalysisLists(Record& record, const Analysis& run) {
    std::vector<Record> sizes;
    for (const analysis::SequenceSize& size : run.sizes())
        sizes.emplace_back().add("stage", size.stage + 1).add("sequence", size.sequence).add("n", size.subjects);
    record.add("sequences", Record::Value(std::move(sizes)));

    for (const FittedModel& model : fittedModels(run)) {
        std::vector<Record> rows;
        for (const analysis::AnovaRow& row : model.fit.anova)
            rows.emplace_back()
                .add("source",
                     wordFor(row.source, "stage", "group", "sequence", "sequence-by-stage", "sequence-by-group",
                             "subject", "period", "group-by-treatment", "treatment", "residual", "total"))
                .add("df", row.df)
                .add("sum_of_squares", row.sumOfSquares)
                .add("mean_square", valueOrNull(row.meanSquare))
                .add("f", valueOrNull(row.f))
                .add("p", valueOrNull(row.p));
        record.add(wordFor(model.scope, "anova", "anova_stage1", "anova_stage2", "anova"),
                   Record::Value(std::move(rows)));
    }

    std::vector<Record> exclusions;
    for (const analysis::Exclusion& exclusion : run.exclusions())
        exclusions.emplace_back()
            .add("subject", exclusion.subject)
            .add("from", wordFor(exclusion.from, "all", "pe", "cv_reference", "cv_test", "howe_bound"))
            .add("reason", Text::of(exclusion.reason));
    record.add("exclusions", Record::Value(std::move(exclusions)));

    std::vector<Record> skipped;
    for (const DataSource& source : run.sources)
        for (const analysis::SkippedRow& row : source.data.skippedRows) {
            Record& entry = skipped.emplace_back();
            if (run.sources.size() > 1)
                entry.add("file", source.name);
            entry.add("row", row.row).add("reason", Text::of(row.reason));
        }
    record.add("skipped_rows", Record::Value(std::move(skipped)));
}

void addAnalysisWarnings(Output& output, const Analysis& run, Format format) {
    const auto addOmissions = [&](const QString& prefix, const Table& table) {
        if (format != Format::Table)
            for (const std::vector<Cell>& row : table.rows)
                output.warn(u"%1%2 (%3): %4"_qs.arg(prefix, table.title, row[0].text, row[1].text));
    };
    for (const Message& warning : run.warnings)
        output.warn(Text::of(warning));
    addOmissions({}, exclusionsTable(run.exclusions()));
    for (const DataSource& source : run.sources) {
        const QString prefix = run.sources.size() > 1 ? source.name + u": "_qs : QString();
        addOmissions(prefix, skippedRowsTable(source.data.skippedRows));
        for (const Message& note : source.data.notes)
            output.warn(prefix + Text::of(note));
    }
}

} // namespace beplan::cli
