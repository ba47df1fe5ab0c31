#include "core/reports/study_report.h"

#include "core/document/text.h"
#include "core/figures/charts.h"
#include "core/reports/advice.h"
#include "core/reports/overview.h"
#include "core/reports/protocol.h"
#include "core/results/description.h"

namespace beplan {
namespace {

void appendBlocks(Report& report, const std::vector<ReportBlock>& blocks) {
    report.blocks.insert(report.blocks.end(), blocks.begin(), blocks.end());
}

void addComparison(Report& report, const StudyResult& result) {
    const Verdict verdict = verdictOf(result);
    BulletList designs;
    for (std::size_t index = 0; index < result.designs.size(); ++index)
        designs.items += result.designs[index].name + u": "_qs + verdict.designs[static_cast<qsizetype>(index)];
    appendBlocks(report, {Heading{Text::tr("Comparison")}, Paragraph{verdict.summary}, designs,
                          inputsTable(result.study), overviewTable(result)});
    const std::vector<Warning> warnings = warningsFor(result);
    if (!warnings.empty())
        report.blocks.emplace_back(Heading{Text::tr("Warnings")});
    for (const Warning& warning : warnings)
        report.blocks.emplace_back(Paragraph{warning.text, ParagraphKind::Warning});
}

void addMethods(Report& report, const StudyResult& result) {
    appendBlocks(
        report,
        {Heading{Text::tr("Methods of computation")},
         Paragraph{Text::tr(
             "A study depends on its data only through a normal estimate and independent chi-square variances. "
             "The exact engine integrates over these by Gauss quadrature and reports a bound on its error. Where "
             "no such integral is available, the same statistics are simulated, and the standard error is "
             "reported. The type I error is the probability of passing when the true ratio lies on the limit "
             "that applies at the true CV. Sample sizes are totals over all sequences.")},
         provenanceTable(result)});
    for (const Regulator& regulator : result.study.regulators)
        report.blocks.emplace_back(Paragraph{provenanceText(regulator), ParagraphKind::Note});
}

} // namespace

Report studyReport(const Study& study, const std::vector<ReportBlock>& appendix, const Control& control) {
    const StudyResult result = evaluateFully(study, control.step(0, 0.3));
    Report report =
        emptyReport(study.title.trimmed().isEmpty() ? Text::tr("Comparison of bioequivalence designs") : study.title);
    for (const QString& note : study.notes.split(u'\n', Qt::SkipEmptyParts))
        report.blocks.emplace_back(Paragraph{note});
    addComparison(report, result);
    report.blocks.emplace_back(Heading{Text::tr("Figures")});
    for (Figure& figure : allFigures(result, Selection::Main, control.step(0.3, 0.9)))
        report.blocks.emplace_back(std::move(figure));
    for (std::size_t design = 0; design < result.designs.size(); ++design) {
        report.blocks.emplace_back(Heading{Text::tr("Protocol text: %1").arg(result.designs[design].name)});
        appendBlocks(report, protocolSection(result, design, control.quiet()));
    }
    appendBlocks(report, appendix);
    addMethods(report, result);
    return report;
}

Report protocolReport(const Study& study, std::size_t design, const Control& control) {
    Study single = study;
    single.designs = {study.designs.at(design)};
    const StudyResult result = evaluateFully(single, control.step(0, 0.7));
    Report report = emptyReport(Text::tr("Statistical methods"));
    report.blocks.emplace_back(Heading{result.designs.front().name});
    appendBlocks(report, protocolSection(result, 0, control.quiet()));
    for (const auto& [regulator, metric] : result.designs.front().distinctTests())
        if (auto scheme =
                makeFigure(result, *findChart({"scheme"}), {0, metric->index, regulator->index}, control.quiet());
            std::holds_alternative<Figure>(scheme))
            report.blocks.insert(report.blocks.end() - 2, std::get<Figure>(std::move(scheme)));
    return report;
}

} // namespace beplan
