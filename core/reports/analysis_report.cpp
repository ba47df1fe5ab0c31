#include "core/reports/analysis_report.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/reports/analysis_omissions.h"
#include "core/reports/analysis_statistics.h"
#include "core/reports/analysis_tables.h"
#include "core/reports/profile_report.h"
#include "core/reports/secondary_report.h"
#include "core/reports/trial_protocol.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

void addNote(std::vector<ReportBlock>& blocks, const QString& text) {
    blocks.emplace_back(Paragraph{text, ParagraphKind::Note});
}

void addOutlierBlocks(std::vector<ReportBlock>& blocks, const Analysis& run) {
    const std::optional<analysis::OutlierCheck>& check = run.outlierCheck();
    if (!check)
        return;
    const QString fences = Text::tr("A subject is an outlier in CVwR if its studentised residual in the model of the "
                                    "reference lies outside %1 to %2, twice the interquartile range beyond the "
                                    "quartiles.")
                               .arg(Text::number(check->fences.lower, 2), Text::number(check->fences.upper, 2));
    if (check->outliers.empty()) {
        addNote(blocks, fences + u' ' + Text::tr("There is none."));
        return;
    }
    blocks.emplace_back(outlierTable(run));
    addNote(blocks, fences + u' ' + Text::tr("The test uses all data."));
}

void addResultBlocks(std::vector<ReportBlock>& blocks, const PartAnalysis& part) {
    const Analysis& run = part.run;
    if (run.single() != nullptr) {
        blocks.emplace_back(singleStageTable(run));
        if (run.applied.rule.usesReference())
            blocks.emplace_back(conditionsTable(*run.single(), run.applied.rule));
        addOutlierBlocks(blocks, run);
        return;
    }
    const analysis::TwoStageEvaluation& staged = *run.twoStage();
    if (staged.conclusion && !part.settledInStage1())
        blocks.emplace_back(finalTable(part));
    addOutlierBlocks(blocks, run);
    blocks.emplace_back(interimTable(run));
    if (staged.interim.power == 0.0)
        addNote(blocks, Text::tr("The approximation of power gives zero when, at this CV and size, the interval is "
                                 "expected to be about as wide as the limits or wider."));
    if (staged.conclusion && part.settledInStage1())
        blocks.emplace_back(finalTable(part));
    if (staged.combination())
        blocks.emplace_back(combinationTable(*staged.combination()));
}

void addAnovaBlocks(std::vector<ReportBlock>& blocks, const Analysis& run) {
    for (const FittedModel& model : fittedModels(run)) {
        blocks.emplace_back(anovaTable(model));
        if (const std::optional<analysis::AnovaRow>& test = model.fit.groupByTreatment)
            addNote(blocks, Text::tr("Group × treatment, tested in a model of its own: F = %1 on %2 df, p: %3. This "
                                     "test decides nothing.")
                                .arg(Text::number(test->f.value(), 2), Text::count(test->df),
                                     pValueCell(test->p.value()).text));
    }
    if (run.kind() != analysis::StudyKind::Parallel)
        addNote(blocks, Text::tr("Terms above the subject are tested against the subjects' mean square, and the others "
                                 "against the residual."));
}

/// Tables of which several metrics have the same appear once.
class SharedTables {
public:
    void add(const QString& owner, Table table) {
        const auto sameCells = [&table](const auto& entry) {
            return entry.first.title == table.title &&
                   std::ranges::equal(entry.first.rows, table.rows, [](const auto& one, const auto& other) {
                       return std::ranges::equal(one, other, {}, &Cell::text, &Cell::text);
                   });
        };
        if (table.rows.empty())
            return;
        if (const auto known = std::ranges::find_if(tables_, sameCells); known != tables_.end())
            known->second += owner;
        else
            tables_.emplace_back(std::move(table), QStringList{owner});
    }

    [[nodiscard]] bool empty() const { return tables_.empty(); }

    void appendTo(std::vector<ReportBlock>& blocks) const {
        for (const auto& [table, owners] : tables_) {
            Table titled = table;
            titled.title = Text::tr("%1: %2").arg(table.title, listPhrase(owners));
            blocks.emplace_back(std::move(titled));
        }
    }

private:
    std::vector<std::pair<Table, QStringList>> tables_;
};

QString sourceName(const DataSource& source) {
    return source.name.isEmpty() ? Text::tr("Pasted cells") : source.name;
}

} // namespace

std::vector<ReportBlock> conclusionBlocks(const TrialAnalysis& study) {
    std::vector<ReportBlock> blocks{Paragraph{trialConclusion(study), ParagraphKind::Lead}};
    BulletList parts;
    for (const DistinctPart& distinct : distinctParts(study))
        parts.items += partSentence(*distinct.part, distinct.name);
    if (parts.items.size() > 1)
        blocks.emplace_back(std::move(parts));
    else
        blocks.emplace_back(Paragraph{partReason(study.parts.front())});
    for (const QString& warning : study.warnings)
        blocks.emplace_back(Paragraph{warning, ParagraphKind::Warning});
    if (!study.amendments.empty())
        blocks.emplace_back(Paragraph{Text::tr("The protocol was amended after it was frozen; see “Protocol”."),
                                      ParagraphKind::Warning});
    blocks.emplace_back(forestFigure(study));
    blocks.emplace_back(partsTable(study));
    if (std::ranges::any_of(study.parts, [](const PartAnalysis& part) { return !part.run.exclusions().empty(); }))
        addNote(blocks, Text::tr("Some subjects were left out, wholly or in part; they are listed under “Data”."));
    return blocks;
}

std::vector<ReportBlock> metricBlocks(const StudyAnalysis& study, std::size_t metric) {
    std::vector<ReportBlock> blocks;
    for (const DistinctPart& distinct : distinctParts(study)) {
        if (distinct.part->metric != metric)
            continue;
        if (!distinct.regulators.isEmpty())
            blocks.emplace_back(Heading{distinct.regulators, 2});
        blocks.emplace_back(Paragraph{partSentence(*distinct.part, distinct.name)});
        addResultBlocks(blocks, *distinct.part);
    }
    const Analysis& run = study.firstPartOf(metric).run;
    if (run.sources.empty())
        return blocks;
    blocks.emplace_back(Heading{Text::tr("Subjects"), 2});
    blocks.emplace_back(descriptiveTable(run));
    for (Figure& figure : subjectFigures(study, metric))
        blocks.emplace_back(std::move(figure));
    blocks.emplace_back(Heading{Text::tr("Analysis of variance"), 2});
    addAnovaBlocks(blocks, run);
    return blocks;
}

std::vector<ReportBlock> dataBlocks(const StudyAnalysis& study) {
    QStringList sources;
    QStringList notes;
    SharedTables skipped;
    for (const PartAnalysis& part : study.parts) {
        if (&part != &study.firstPartOf(part.metric))
            continue;
        if (part.run.sources.empty())
            notes += Text::tr("The study was evaluated from summary statistics. If these were rounded, the last digits "
                              "can differ from those of the subject data.");
        for (const DataSource& source : part.run.sources) {
            const QString name = sourceName(source);
            sources += source.checksum.isEmpty() ? name : Text::tr("%1, SHA-256 %2").arg(name, source.checksum);
            for (const Message& note : study.notesOn(source))
                notes += Text::tr("%1: %2").arg(name, Text::of(note));
            Table rows = skippedRowsTable(source.data.skippedRows);
            rows.title = u"%1 (%2)"_s.arg(rows.title, name);
            skipped.add(study.metrics[part.metric].name, std::move(rows));
        }
    }
    SharedTables excluded;
    for (const DistinctPart& distinct : distinctParts(study))
        excluded.add(distinct.name, exclusionsTable(distinct.part->run.exclusions()));

    std::vector<ReportBlock> blocks;
    sources.removeDuplicates();
    notes.removeDuplicates();
    if (!sources.isEmpty())
        blocks = {Paragraph{Text::tr("The data were read from:")}, BulletList{sources}};
    for (const QString& note : notes)
        blocks.emplace_back(Paragraph{note});
    excluded.appendTo(blocks);
    if (excluded.empty() && !sources.isEmpty())
        blocks.emplace_back(Paragraph{Text::tr("No subject was left out.")});
    skipped.appendTo(blocks);
    return blocks;
}

std::vector<ReportBlock> analysisBlocks(const TrialAnalysis& study) {
    std::vector<ReportBlock> blocks;
    const auto addSection = [&blocks](const QString& heading, std::vector<ReportBlock> section) {
        blocks.emplace_back(Heading{heading});
        std::ranges::move(section, std::back_inserter(blocks));
    };
    addSection(Text::tr("Conclusion"), conclusionBlocks(study));
    for (std::size_t metric = 0; metric < study.metrics.size(); ++metric) {
        const QString& name = study.metrics[metric].name;
        addSection(name.isEmpty() ? Text::tr("Result") : name, metricBlocks(study, metric));
    }
    if (!study.described.empty())
        addSection(Text::tr("Secondary metrics"), secondaryBlocks(study.described));
    const auto addForProfiles = [&](const QString& heading,
                                    std::vector<ReportBlock> (*blocksOf)(const analysis::ProfileSet&)) {
        for (std::size_t stage = 0; stage < study.profiles.size(); ++stage)
            if (study.profiles[stage])
                addSection(study.profiles.size() > 1
                               ? Text::tr("%1, stage %2").arg(heading, Text::count(static_cast<qint64>(stage) + 1))
                               : heading,
                           blocksOf(*study.profiles[stage]));
    };
    addForProfiles(Text::tr("Concentrations"), profileSummaryBlocks);
    addSection(Text::tr("Data"), dataBlocks(study));
    addSection(Text::tr("Protocol"), protocolBlocks(study.rules, study.frozenOn, study.amendments));
    addSection(Text::tr("Methods"), methodBlocks(study));
    addForProfiles(Text::tr("Each subject's profiles"), profileListingBlocks);
    return blocks;
}

Report analysisReport(const TrialAnalysis& study) {
    Report report = emptyReport(study.title.trimmed().isEmpty() ? Text::tr("Bioequivalence study") : study.title);
    report.blocks = analysisBlocks(study);
    return report;
}

} // namespace beplan
