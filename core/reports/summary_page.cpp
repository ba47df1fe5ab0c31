#include "core/reports/summary_page.h"

#include "core/document/text.h"
#include "core/planning/break_even.h"
#include "core/planning/comparison_text.h"
#include "core/planning/cv_results.h"
#include "core/planning/description.h"
#include "core/reports/advice.h"
#include "core/reports/design_card.h"
#include "core/reports/glance.h"
#include "core/reports/plain_words.h"
#include "core/reports/verdict.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

/// What is left of an A4 page, reckoned from the lengths of the texts in DejaVu Sans, which stands in for Arial on
/// some systems and is a sixth wider.
class PageRoom {
public:
    void take(const QString& text, double charactersInLine, double lineMm, double spaceMm) {
        mm -= spaceMm + lineMm * std::ceil(static_cast<double>(text.size()) / charactersInLine);
    }

    double mm = 246;
};

Cell spreadCell(const DesignResult& design, const QString& mean, const QString& p95) {
    return textCell(design.twoStage() ? QStringLiteral("%1 (%2)").arg(mean, p95) : mean);
}

Table summaryTable(const StudyResult& result) {
    const Study& study = result.study;
    const bool varies = std::ranges::any_of(result.designs, &DesignResult::twoStage);
    const std::optional<std::size_t> winner = recommendedDesign(result);

    Table table{varies ? Text::tr("The designs as planned; in brackets, what 95% of studies do not exceed")
                       : Text::tr("The designs as planned"),
                {Text::tr("Design"), Text::tr("Power"), Text::tr("Risk"), Text::tr("To enrol"), costName(study)}};
    if (study.budget.hasTimes())
        table.header += Text::tr("Weeks");
    if (isUncertain(study))
        table.header.insert(2, Text::tr("Success"));
    const auto whole = [](double value) { return Text::count(std::llround(value)); };
    for (const DesignResult& design : result.designs) {
        const Outlay& outlay = design.outlay;
        const MetricResult* riskiest = design.riskiestMetric();

        const Spread cost = costOf(design);
        std::vector<Cell> row{
            textCell(design.name), powerCell(design.power()),
            riskiest != nullptr ? Cell{riskText(design), 100 * riskiest->worst->error.value} : textCell(u"–"_s),
            textCell(design.twoStage() ? Text::tr("%1 first").arg(whole(design.enrol())) : whole(design.enrol())),
            spreadCell(design, whole(cost.mean), whole(cost.p95))};
        if (outlay.weeks)
            row.push_back(spreadCell(design, whole(outlay.weeks->mean), whole(outlay.weeks->p95)));
        row[3].value = design.enrol();
        row[4].value = cost.mean;
        if (outlay.weeks)
            row[5].value = outlay.weeks->mean;
        if (design.expected)
            row.insert(row.begin() + 2, powerCell(design.expected->power));
        for (Cell& cell : row)
            cell.emphasised = result.designs.size() > 1 && winner == table.rows.size();
        table.rows.push_back(std::move(row));
    }
    return table;
}

/// Of those about the recommended design, the gravest few in full, and the number of the rest.
QStringList summaryWarnings(const StudyResult& result) {
    const std::size_t most = result.designs.size() > 8 ? 1 : 2;
    // The table has the others' risks.
    StudyResult concerned = result;
    if (const std::optional<std::size_t> winner = recommendedDesign(result))
        concerned.designs = {result.designs[*winner]};
    std::vector<Warning> warnings = warningsFor(concerned);
    std::stable_partition(warnings.begin(), warnings.end(),
                          [](const Warning& warning) { return warning.adjust.has_value(); });
    QStringList texts;
    for (std::size_t index = 0; index < std::min(most, warnings.size()); ++index)
        texts += warnings[index].text;
    if (warnings.size() > most)
        texts.back() += u' ' + Text::tr("Further warnings, in the full comparison: %1.")
                                   .arg(Text::count(static_cast<qint64>(warnings.size() - most)));
    return texts;
}

QString summaryNote(const Study& study) {
    QStringList sentences{assumptionsPhrase(study), termsPhrase(study)};
    if (study.regulators.size() > 1)
        sentences += study.filing == Filing::Together && !study.likeForLike
                         ? Text::tr("A study passes only if it satisfies all of them.")
                         : Text::tr("Power and type I error are the worst under any of these regulators.");
    sentences += Text::tr("Power is the chance that the study passes. The risk is the highest chance that a product "
                          "that is not equivalent passes.");
    if (isUncertain(study))
        sentences += Text::tr(
            "Success is the power averaged over what is not known, of which the brackets give the central 90%.");
    return sentences.join(u' ').simplified();
}

} // namespace

std::vector<ReportBlock> summaryPage(const StudyResult& result, const Control& control) {
    const Study& study = result.study;
    const QString headline = headlineOf(result);
    QStringList changes = alternativeSentences(result, control.step(0, 0.2)).mid(0, 3);
    changes += breakEvenSentence(study, control.step(0.2, 0.6));
    const QString change = changes.join(u' ').trimmed();
    const QString note = (summaryNote(study) + u' ' + ceilingSentence(result.designs.front())).trimmed();
    std::vector<ReportBlock> blocks{Paragraph{headline, ParagraphKind::Lead}};
    if (!change.isEmpty())
        blocks.emplace_back(Paragraph{change});
    blocks.emplace_back(summaryTable(result));

    PageRoom room;
    room.take(titleOf(study), 36, 9.5, 0);
    room.take(headline, 57, 6.1, 2.2);
    room.take(change, 78, 5, 2.2);

    room.take(note, 94, 4.3, 2.2);
    room.mm -= 22; // the table's caption and header
    for (const DesignResult& design : result.designs)
        room.take(design.name, (study.budget.hasTimes() ? 19 : 27) - (design.expected ? 6 : 0), 4.3, 1.7);
    for (const QString& warning : summaryWarnings(result)) {
        blocks.emplace_back(Paragraph{warning, ParagraphKind::Warning});
        room.take(warning, 75, 5, 5.4);
    }

    constexpr Interval kBreakEvenMm{55, 85};
    const double glancesMm = 46 + 4 * std::ceil(static_cast<double>(result.designs.size()) / 2);
    const bool both = room.mm >= kBreakEvenMm.lower + 15 + glancesMm;
    if (const double height = room.mm - 4 - (both ? glancesMm : 0); height >= kBreakEvenMm.lower)
        if (std::optional<Figure> figure =
                figureIfAny(result, {isUncertain(study) ? "success-by-cost" : "break-even"}, {}, control.quiet())) {
            figure->beneath.reset(); // the table has the risks
            blocks.emplace_back(FigureRow{{std::move(*figure)}, std::min(height, kBreakEvenMm.upper)});
        }
    if (both) {
        FigureRow row{{}, glancesMm};
        for (Glance& glance : glancesOf(result, control.step(0.6, 1)))
            row.figures.push_back(std::move(glance.figure));
        blocks.emplace_back(std::move(row));
    }
    blocks.emplace_back(Paragraph{note, ParagraphKind::Note});
    return blocks;
}

} // namespace beplan
