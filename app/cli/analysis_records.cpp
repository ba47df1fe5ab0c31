#include "app/cli/analysis_records.h"

#include "core/analysis/models/descriptive.h"
#include "core/document/text.h"
#include "core/reports/analysis_omissions.h"
#include "core/reports/analysis_statistics.h"
#include "core/reports/analysis_wording.h"
#include "core/study/names.h"

using namespace Qt::StringLiterals;

namespace beplan::cli {
namespace {

/// The word at the enumerator's position.
template <class Enum, class... Words>
const char* wordFor(Enum value, Words... words) {
    return std::array{words...}.at(static_cast<std::size_t>(value));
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
    if (study.interaction)
        record.add("interaction_variance", study.interaction->variance)
            .add("interaction_bound", study.interaction->bound);
    if (const auto bound = study.condition(analysis::Condition::Kind::HoweBound))
        record.add("howe_bound", valueOrNull(bound->value));
    if (const auto ratio = study.condition(analysis::Condition::Kind::SdRatio))
        record.add("sd_ratio_upper", valueOrNull(ratio->value));
}

void addTwoStageFields(Record& record, const PartAnalysis& part) {
    const analysis::TwoStageEvaluation& study = *part.run.twoStage();
    const analysis::InterimResult& interim = study.interim;
    record.add("branch", wordFor(interim.branch, "estimate-outside", "pass-first-test", "pass-powered", "fail-powered",
                                 "futile-interval", "futile-estimate", "continue", "too-large"));
    record.add("interim_power", valueOrNull(interim.power));
    if (interim.power)
        record.add("alpha_power", interim.powerAlpha);
    if (interim.futilityInterval)
        record.add("futility_ci_lower", interim.futilityInterval->lower)
            .add("futility_ci_upper", interim.futilityInterval->upper);
    if (part.run.applied.mayReplicate() && interim.decision == analysis::Decision::Continue)
        record.add("design_stage2", (interim.replicate ? SecondStage::replicateLayout() : Layout{}).name());
    if (study.conclusion && study.conclusion->referenceVariance)
        record.add("cv_reference", study.conclusion->referenceVariance->cv());
    if (!study.conclusion) {
        record.add("df", interim.stage1.result.df).add("n2", interim.n2).add("n2_enrol", interim.n2ToEnrol);
        record.add("n_total", interim.total);
        return;
    }
    if (part.settledInStage1())
        record.add("df", interim.stage1.result.df).add("pe_kind", "stage-1");
    else if (study.conclusion->pooled)
        record.add("df", study.conclusion->pooled->df).add("pe_kind", "pooled");
    else
        record.add("pe_kind", "median-unbiased");
    record.add("interim_decision", nameOf(interim.decision)).add("n2_required", interim.n2);
    record.add("n2", study.conclusion->n2).add("n_total", study.conclusion->total);
}

void addCombinationFields(Record& record, const analysis::CombinationTests& tests) {
    const auto addSides = [&record](const std::string& name, analysis::Sides sides) {
        record.add(name + "_lower", sides.lower).add(name + "_upper", sides.upper);
    };
    addSides("p1", tests.stage1.p);
    addSides("z1", tests.stage1.z);
    addSides("conditional_alpha", tests.conditionalError);
    if (tests.stage2 && tests.combined) {
        addSides("p2", tests.stage2->p);
        addSides("z2", tests.stage2->z);
        addSides("z", *tests.combined);
    }
    record.add("z_critical", tests.combined ? tests.critical2 : tests.critical1);
}

void addModelFields(Record& record, const Analysis& run) {
    const analysis::ModelFit& fit = *run.lastModel();
    // The combination test has no model of both stages.
    if (run.twoStage() == nullptr || !run.twoStage()->conclusion || run.twoStage()->pooled) {
        record.add("mean_test", std::exp(fit.means.test)).add("mean_reference", std::exp(fit.means.reference));
        if (fit.betweenVariance)
            record.add("cv_between", cvOfVariance(*fit.betweenVariance));
        if (fit.groups > 0)
            record.add("groups", fit.groups);
        if (fit.groupByTreatment)
            record.add("p_group_by_treatment", valueOrNull(fit.groupByTreatment->p));
    }
    const analysis::StudyEvaluation* study = run.single();
    if (study == nullptr)
        return;
    if (study->contrast && study->condition(analysis::Condition::Kind::HoweBound))
        record.add("pe_contrasts", std::exp(study->contrast->estimate));
    if (fit.mixed) {
        const Interval mixed = analysis::ratioEstimate(fit.result, study->estimate.alpha).interval;
        record.add("mixed_ci_lower", mixed.lower).add("mixed_ci_upper", mixed.upper);
    }
    if (study->outlierCheck)
        record.add("cv_reference_without_outliers", study->outlierCheck->referenceVariance.cv())
            .add("decision_without_outliers", nameOf(study->outlierCheck->judgement.decision));
}

std::vector<Record> descriptiveRecords(const std::optional<analysis::Descriptive>& test,
                                       const std::optional<analysis::Descriptive>& reference) {
    std::vector<Record> records;
    for (const auto& [treatment, described] : {std::pair{"T", &test}, {"R", &reference}}) {
        if (!*described)
            continue;
        const analysis::Descriptive& values = **described;
        Record& record = records.emplace_back().add("treatment", treatment);
        record.add("subjects", values.subjects).add("values", values.values).add("mean", values.mean);
        record.add("sd", valueOrNull(values.sd)).add("cv", valueOrNull(values.cv));
        record.add("geometric_mean", values.geometricMean).add("geometric_cv", valueOrNull(values.geometricCv));
        record.add("min", values.minimum).add("median", values.median).add("max", values.maximum);
    }
    return records;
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
                             "covariates", "subject", "period", "group-by-treatment", "treatment", "residual", "total"))
                .add("df", row.df)
                .add("sum_of_squares", row.sumOfSquares)
                .add("mean_square", valueOrNull(row.meanSquare))
                .add("f", valueOrNull(row.f))
                .add("p", valueOrNull(row.p));
        record.add(wordFor(model.scope, "anova", "anova_stage1", "anova_stage2", "anova"),
                   Record::Value(std::move(rows)));
    }

    record.add("descriptive",
               Record::Value(descriptiveRecords(analysis::describe(run.subjects, analysis::Treatment::Test),
                                                analysis::describe(run.subjects, analysis::Treatment::Reference))));
    if (run.outlierCheck()) {
        std::vector<Record> outliers;
        for (const analysis::Outlier& outlier : run.outlierCheck()->outliers)
            outliers.emplace_back().add("subject", outlier.subject).add("studentised_residual", outlier.residual);
        record.add("outliers", Record::Value(std::move(outliers)));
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

/// A part that passed in stage 1 and is evaluated alone may be one of a study that went on for another's sake, so its
/// own decision is that of all its data.
PartAnalysis asReported(const StudyAnalysis& study, PartAnalysis part) {
    if (study.parts.size() == 1 && study.hasStage2 && part.standing == analysis::Standing::PassedInStage1)
        part.standing =
            part.run.decision() == analysis::Decision::Pass ? analysis::Standing::Passed : analysis::Standing::Failed;
    return part;
}

QString conclusionField(const StudyAnalysis& study, const PartAnalysis& part) {
    if (!part.run.sources.empty() || study.metrics.size() > 1)
        return partSentence(part, study.nameOf(part));
    if (study.parts.size() > 1 || (study.hasStage2 && study.outcome.endedInStage1))
        return partReason(part);
    return studyConclusion(study) + u' ' + partReason(part);
}

} // namespace

QStringList modelWords() {
    return {"a", "b", "b-satterthwaite", "c"};
}

void addAnalysis(Record& record, const StudyAnalysis& study, const PartAnalysis& part) {
    const Analysis& run = part.run;
    const PartAnalysis reported = asReported(study, part);
    const analysis::RatioEstimate& estimate = reported.estimate();
    record.add("decision", nameOf(reported.decision())).add("pe", estimate.ratio);
    record.add("ci_lower", estimate.interval.lower).add("ci_upper", estimate.interval.upper);
    record.add("alpha", estimate.alpha)
        .add("limit_lower", reported.limits().lower)
        .add("limit_upper", reported.limits().upper);
    if (run.kind() == analysis::StudyKind::Parallel)
        record.add("test", nameOf(run.applied.test));
    if (run.single() != nullptr)
        addSingleStageFields(record, *run.single());
    else
        addTwoStageFields(record, reported);
    record.add("conclusion", conclusionField(study, reported));
    if (run.twoStage() != nullptr && run.twoStage()->combination())
        addCombinationFields(record, *run.twoStage()->combination());
}

void addDataAnalysis(Record& record, const StudyAnalysis& study, const PartAnalysis& part) {
    const Analysis& run = part.run;
    record.add("metric", run.sources.front().data.metric);
    if (const std::string& product = run.sources.front().data.product; !product.empty())
        record.add("product", product);
    const bool byContrasts = run.single() != nullptr && run.single()->resultByContrasts;
    record.add("model", modelWords().at(byContrasts ? 0 : static_cast<int>(run.lastModel()->model)));
    record.add("n", static_cast<int>(run.subjects.size())).add("cv", run.cv());
    for (std::size_t stage = 0; stage < run.stages.size(); ++stage) {
        const std::string number = std::to_string(stage + 1);
        if (stage == 0)
            record.add("n1", run.stages[stage].n.total);
        record.add("cv" + number, run.stages[stage].cv).add("pe" + number, run.stages[stage].ratio);
    }
    addAnalysis(record, study, part);
    for (const auto& [kind, estimate] : run.beside) {
        const std::string suffix = wordFor(kind, "_corrected", "_uncorrected", "_without_covariates");
        record.add("pe" + suffix, estimate.ratio)
            .add("ci_lower" + suffix, estimate.interval.lower)
            .add("ci_upper" + suffix, estimate.interval.upper);
    }
    addModelFields(record, run);
    addAnalysisLists(record, run);
}

void addStudyDecision(Record& record, const StudyAnalysis& study, const PartAnalysis& part) {
    record.add("regulator", part.run.plan.regulator.id);
    record.add("rule", abbreviationOf(part.run.applied.rule.criterion));
    record.add("standing", wordFor(part.standing, "passed", "passed-in-stage-1", "failed", "failed-in-stage-1",
                                   "needs-stage-2", "pending", "undecided"));
    record.add("study_decision", nameOf(study.decision()));
    if (study.rules.design().staging)
        record.add("study_n2", study.outcome.n2);
    if (study.decision() == analysis::Decision::Continue)
        record.add("study_n2_enrol", study.n2ToEnrol);
    record.add("study_conclusion", studyConclusion(study));
}

void addAnalysisWarnings(Output& output, const StudyAnalysis& study, Format format) {
    const auto addOmissions = [&](const QString& prefix, const Table& table) {
        if (format != Format::Table)
            for (const std::vector<Cell>& row : table.rows)
                output.warn(u"%1%2 (%3): %4"_s.arg(prefix, table.title, row[0].text, row[1].text));
    };
    output.warn(study.doubts + study.provisos + study.warnings);
    for (const PartAnalysis& part : study.parts) {
        const QString ofPart = study.parts.size() > 1 ? study.nameOf(part) + u": "_s : QString();
        addOmissions(ofPart, exclusionsTable(part.run.exclusions()));
        for (const DataSource& source : part.run.sources) {
            const QString ofFile = part.run.sources.size() > 1 ? source.name + u": "_s : QString();
            addOmissions(ofPart + ofFile, skippedRowsTable(source.data.skippedRows));
            for (const Message& note : study.notesOn(source))
                output.warn(ofFile + Text::of(note));
        }
    }
}

void addShift(Record& record, const std::optional<analysis::Shift>& shift) {
    if (!shift)
        return;
    record.add("difference", shift->estimate)
        .add("difference_lower", shift->interval ? Record::Value(shift->interval->lower) : Record::Value())
        .add("difference_upper", shift->interval ? Record::Value(shift->interval->upper) : Record::Value())
        .add("ties", shift->ties);
}

void addDescribed(Record& record, const DescribedMetric& metric) {
    record.add("metric", metric.name).add("role", "secondary");
    if (metric.ratio)
        record.add("pe", metric.ratio->ratio)
            .add("ci_lower", metric.ratio->interval.lower)
            .add("ci_upper", metric.ratio->interval.upper)
            .add("df", metric.df);
    addShift(record, metric.shift);
    record.add("descriptive", Record::Value(descriptiveRecords(metric.test, metric.reference)));
}

} // namespace beplan::cli
