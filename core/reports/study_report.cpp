#include "core/reports/study_report.h"

#include "core/document/text.h"
#include "core/planning/description.h"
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
    const Verdict verdict = verdictOf(result);
    BulletList designs;
    for (std::size_t index = 0; index < result.designs.size(); ++index)
        designs.items += result.designs[index].name + u": "_s + verdict.designs[static_cast<qsizetype>(index)];
    report.blocks.emplace_back(Heading{Text::tr("Comparison")});
    for (const QString& note : result.study.notes.split(u'\n', Qt::SkipEmptyParts))
        report.blocks.emplace_back(Paragraph{note});
    appendBlocks(report, {Paragraph{verdict.summary}, designs, inputsTable(result.study), overviewTable(result)});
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

void addFigures(Report& report, const StudyResult& result, const Control& control) {
    const ReportChoices& choices = result.study.report;
    const std::set<std::string> ids = chosenFigures(choices);
    const auto wanted = [&](const Chart& chart, Focus focus) {
        return ids.contains(std::string(chart.id)) && (choices.everyMetric || isMainFocus(chart, focus));
    };

    std::vector<Figure> figures = figuresWhere(result, wanted, control);
    if (!figures.empty())
        report.blocks.emplace_back(Heading{Text::tr("Figures")});
    std::ranges::move(figures, std::back_inserter(report.blocks));
}

} // namespace

std::set<std::string> chosenFigures(const ReportChoices& choices) {
    std::set<std::string> ids;
    for (const Chart& chart : charts())
        if (choices.figures ? choices.figures->contains(std::string(chart.id)) : chart.inReport)
            ids.emplace(chart.id);
    return ids;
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
    Study single = study;
    single.designs = {study.designs.at(design)};
    const StudyResult result = assessFully(single, control.step(0, 0.7));
    Report report = emptyReport(Text::tr("Statistical methods"));
    report.blocks.emplace_back(Heading{result.designs.front().name});
    appendBlocks(report, protocolSection(result, 0, control.quiet()));
    if (std::optional<Figure> scheme = figureIfAny(result, {"scheme"}, {}, control.quiet()))
        report.blocks.insert(report.blocks.end() - 2, std::move(*scheme));

    return report;
}

} // namespace beplan
