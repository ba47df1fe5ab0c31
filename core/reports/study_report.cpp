#include "core/reports/study_report.h"

#include "core/document/text.h"
#include "core/figures/tables.h"
#include "core/planning/description.h"
#include "core/planning/suggestions.h"
#include "core/reports/advice.h"
#include "core/reports/analysis_report.h"
#include "core/reports/glance.h"
#include "core/reports/overview.h"
#include "core/reports/protocol.h"
#include "core/reports/summary_page.h"
#include "core/reports/verdict.h"
#include "core/trial/trial_evaluation.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

void appendBlocks(Report& report, const std::vector<ReportBlock>& blocks) {
    report.blocks.insert(report.blocks.end(), blocks.begin(), blocks.end());
}

void addComparison(Report& report, const StudyResult& result) {

    BulletList designs;
    for (const DesignResult& design : result.designs)
        designs.items += design.name + u": "_s + verdictOn(result.study, design);
    report.blocks.emplace_back(Heading{Text::tr("Comparison")});
    for (const QString& note : result.study.notes.split(u'\n', Qt::SkipEmptyParts))
        report.blocks.emplace_back(Paragraph{note});
    appendBlocks(report, {Paragraph{headlineOf(result)}, designs, inputsTable(result.study), overviewTable(result)});
    const std::vector<Warning> warnings = warningsFor(result);
    if (!warnings.empty())
        report.blocks.emplace_back(Heading{Text::tr("Warnings")});
    for (const Warning& warning : warnings)
        report.blocks.emplace_back(Paragraph{warning.text, ParagraphKind::Warning});
}

/// Data that cannot be evaluated yet do not hold up the report of the planning.
void addEvaluation(Report& report, const Trial& trial, const Control& control) {
    if (!trial.hasResults())
        return;
    try {
        std::vector<ReportBlock> blocks = analysisBlocks(analyseTrial(trial, control));
        for (ReportBlock& block : blocks)
            if (auto* heading = std::get_if<Heading>(&block); heading != nullptr && heading->level == 1)
                heading->text = Text::tr("Evaluation: %1").arg(heading->text);
        appendBlocks(report, blocks);
    } catch (const InputError& error) {
        appendBlocks(report, {Heading{Text::tr("Evaluation")},
                              Paragraph{Text::tr("The data could not be evaluated. %1").arg(Text::of(error.message())),
                                        ParagraphKind::Warning}});
    }
}

void addMethods(Report& report, const StudyResult& result) {
    appendBlocks(
        report, {Heading{Text::tr("Methods of computation")},
                 Paragraph{Text::tr(
                     "A study depends on its data only through a normal estimate and independent chi-square variances. "
                     "The exact engine integrates over these by Gauss quadrature and reports a bound on its error. "
                     "Where no such integral is available, as for several metrics, it averages over a fixed set of "
                     "quasi-random points, and reports the standard error. The type I error is the probability of "
                     "passing when the true ratio lies on the limit "
                     "that applies at the true CV. Sample sizes are totals over all sequences.")},
                 provenanceTable(result)});
    for (const Regulator& regulator : result.study.regulators)
        report.blocks.emplace_back(Paragraph{provenanceText(regulator), ParagraphKind::Note});
}

std::vector<ReportBlock> figureBlocks(const StudyResult& result, Document document, const Control& control) {
    const ReportChoices& choices = result.study.report;
    const std::set<std::string> ids = chosenFigures(choices, document);
    const auto wanted = [&](const Chart& chart, Focus focus) {
        return ids.contains(std::string(chart.id)) && (choices.everyMetric || isMainFocus(chart, focus));
    };
    std::vector<ReportBlock> blocks;
    for (const Tabulation& table : tabulations())
        for (std::size_t design = 0; ids.contains(std::string(table.id)) && table.showsAnyOf(result) &&
                                     design < (table.designs == Page::Designs::One ? result.designs.size() : 1);
             ++design)
            blocks.emplace_back(makeTable(result, table, {design}, control.quiet()));
    std::ranges::move(figuresWhere(result, wanted, control), std::back_inserter(blocks));
    return blocks;
}

void addFigures(Report& report, const StudyResult& result, const Control& control) {
    const std::vector<ReportBlock> blocks = figureBlocks(result, Document::Report, control);
    if (!blocks.empty())
        report.blocks.emplace_back(Heading{Text::tr("Figures")});
    appendBlocks(report, blocks);
}

} // namespace

std::vector<Page> pagesFor(Document document) {
    std::vector<Page> pages(tabulations().begin(), tabulations().end());
    for (const Chart& chart : charts())
        if (document == Document::Report || chart.shows != Chart::Shows::Rivalry)
            pages.push_back(chart.page());
    return pages;
}

std::set<std::string> chosenFigures(const ReportChoices& choices, Document document) {
    const auto& chosen = document == Document::Report ? choices.figures : choices.protocolFigures;
    if (!chosen && document == Document::Protocol)
        return {"size-table", "scheme", "decision-plane"};
    std::set<std::string> ids;
    for (const Page& page : pagesFor(document))
        if (const Chart* chart = findChart({std::string(page.id)});
            chosen ? chosen->contains(std::string(page.id)) : chart != nullptr && chart->inReport)
            ids.emplace(page.id);
    return ids;
}

void chooseFigures(ReportChoices& choices, Document document, const std::set<std::string>& ids) {
    (document == Document::Report ? choices.figures : choices.protocolFigures) =
        ids != chosenFigures({}, document) ? std::optional(ids) : std::nullopt;
}

bool choosesNothing(const ReportChoices& choices) {
    return !choices.summary && !choices.comparison && !choices.protocol && !choices.evaluations && !choices.methods &&
           chosenFigures(choices).empty();
}

Report studyReport(const Study& study, const Trial& trial, const Control& control) {
    const ReportChoices& choices = study.report;
    if (choosesNothing(choices))
        throw InputError(Field::StudyFile, Message::tr("Nothing is chosen for the report; choose a section or a figure "
                                                       "under File → Export the report."));
    const StudyResult result = assessFully(study, control.step(0, 0.2));
    Report report = emptyReport(titleOf(study));
    if (choices.summary)
        appendBlocks(report, summaryPage(result, control.step(0.2, 0.5)));
    if (choices.comparison)
        addComparison(report, result);
    addFigures(report, result, control.step(0.5, 0.9));
    for (std::size_t design = 0; choices.protocol && design < result.designs.size(); ++design) {
        report.blocks.emplace_back(Heading{Text::tr("Protocol text: %1").arg(result.designs[design].name)});
        appendBlocks(report, protocolSection(result, design, control.quiet()));
    }
    if (choices.evaluations)
        addEvaluation(report, trial, control.quiet());
    if (choices.methods)
        addMethods(report, result);
    return report;
}

Report protocolReport(const Study& study, std::size_t design, const Control& control) {
    Study single = withChosenDesigns(study, control.quiet());
    single.designs = {single.designs.at(design)};
    single.budget = {}; // a protocol is filed, and the sponsor's prices are not
    const StudyResult result = assessFully(single, control.step(0, 0.3));
    Report report = emptyReport(Text::tr("Statistical methods"));
    report.blocks.emplace_back(Heading{result.designs.front().name});
    appendBlocks(report, protocolSection(result, 0, control.quiet()));
    // Before the references.
    const std::vector<ReportBlock> figures = figureBlocks(result, Document::Protocol, control.step(0.3, 1));
    if (!figures.empty())
        report.blocks.insert(report.blocks.end() - 2, Heading{Text::tr("Tables and figures"), 2});
    report.blocks.insert(report.blocks.end() - 2, figures.begin(), figures.end());

    return report;
}

} // namespace beplan
