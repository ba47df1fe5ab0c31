#include "core/validation/validation_report.h"

#include "core/document/atomic_file.h"
#include "core/document/text.h"
#include "core/numerics/kernels.h"
#include "core/planning/description.h"

#include <QDateTime>
#include <QSysInfo>

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

using validation::Check;
using CheckVerdict = validation::Verdict;

QStringList checkHeader() {
    return {Text::tr("Quantity"), Text::tr("Published"), Text::tr("Computed"), Text::tr("Tolerance"),
            Text::tr("Verdict")};
}

QString verdictText(const Check& check) {
    const QString second = Text::number(check.independent ? check.independent->value : 0);
    switch (check.verdict) {
    case CheckVerdict::Agrees:
        return Text::tr("agrees");
    case CheckVerdict::KnownErratum:
        return Text::tr("erratum; agrees with %1").arg(second);
    case CheckVerdict::NotReproduced:
        return Text::tr("not reproduced; agrees with %1").arg(second);
    case CheckVerdict::Fails:
        break;
    }
    return Text::tr("FAILS");
}

QString noteOf(const Check& check) {
    QStringList parts;
    if (check.note)
        parts += QString::fromStdString(*check.note);
    if (check.independent)
        parts += Text::tr("%1 comes from %2")
                     .arg(Text::number(check.independent->value), QString::fromStdString(check.independent->call));
    return parts.join(u' ');
}

std::vector<Cell> checkRow(const Check& check) {
    const auto number = [](double value) { return Cell{Text::number(value), value}; };
    return {textCell(QString::fromStdString(check.quantity)),
            number(check.published),
            number(check.computed),
            {Text::locale().toString(check.decidingTolerance(), 'g', 2), check.decidingTolerance()},
            {verdictText(check), std::nullopt, check.verdict == CheckVerdict::Fails, noteOf(check)}};
}

QString markdownRow(QStringList cells) {
    return u"| "_s + cells.replaceInStrings(u"|"_s, u"\\|"_s).join(u" | "_s) + u" |\n"_s;
}

} // namespace

QString validationSummary(std::span<const Check> checks) {
    using enum validation::Basis;
    const auto count = [checks](validation::Basis basis, CheckVerdict verdict) {
        return Text::count(std::ranges::count_if(
            checks, [=](const Check& check) { return check.basis == basis && check.verdict == verdict; }));
    };
    const bool failed = std::ranges::count(checks, CheckVerdict::Fails, &Check::verdict) > 0;
    return QStringList{
        failed ? Text::tr("The validation FAILED; do not use this installation.") : Text::tr("The validation passed."),
        Text::tr("Published values: %1 agree, %2 are errata of their source, %3 are not reproduced by BEplan or by a "
                 "second program, and %4 fail.")
            .arg(count(Publication, CheckVerdict::Agrees), count(Publication, CheckVerdict::KnownErratum),
                 count(Publication, CheckVerdict::NotReproduced), count(Publication, CheckVerdict::Fails)),
        Text::tr("Values of other programs: %1 agree, and %2 fail.")
            .arg(count(OtherProgram, CheckVerdict::Agrees), count(OtherProgram, CheckVerdict::Fails)),
        Text::tr("One of BEplan's engines against the other: %1 agree, and %2 fail.")
            .arg(count(OtherEngine, CheckVerdict::Agrees), count(OtherEngine, CheckVerdict::Fails)),
        Text::tr("Closed forms: %1 agree, and %2 fail.")
            .arg(count(ClosedForm, CheckVerdict::Agrees), count(ClosedForm, CheckVerdict::Fails))}
        .join(u' ');
}

Table validationTable(std::span<const Check> checks) {
    Table table{Text::tr("Validation"), QStringList{Text::tr("Source")} + checkHeader()};
    for (const Check& check : checks) {
        table.rows.push_back(checkRow(check));
        table.rows.back().insert(table.rows.back().begin(), textCell(QString::fromStdString(check.source)));
    }
    return table;
}

Report validationReport(std::span<const Check> checks) {
    Report report = emptyReport(Text::tr("Validation of this installation"));
    report.blocks = {
        Paragraph{validationSummary(checks)},
        Paragraph{Text::tr("Run at %1 on %2 (%3, instruction set %4), with Qt %5.")
                      .arg(QDateTime::currentDateTimeUtc().toString(Qt::ISODate), QSysInfo::prettyProductName(),
                           QSysInfo::currentCpuArchitecture(), kernels::availableTargets().front().name, qVersion())},
        Paragraph{
            Text::tr("The values of a second program were computed with %1.").arg(validation::kIndependentPrograms)}};
    for (auto first = checks.begin(); first != checks.end();) {
        Table table{QString::fromStdString(first->source), checkHeader()};
        QStringList notes;
        const auto last =
            std::find_if(first, checks.end(), [first](const Check& check) { return check.source != first->source; });
        for (; first != last; ++first) {
            table.rows.push_back(checkRow(*first));
            if (const QString note = noteOf(*first); !note.isEmpty())
                notes += note;
        }
        notes.removeDuplicates();
        report.blocks.emplace_back(std::move(table));
        for (const QString& note : std::as_const(notes))
            report.blocks.emplace_back(Paragraph{note, ParagraphKind::Note});
    }
    return report;
}

void saveAsText(const Report& report, const QString& path) {
    QString text = u"# "_s + report.title + u"\n\n"_s + report.subtitle + u'\n';
    for (const ReportBlock& block : report.blocks) {
        if (const auto* paragraph = std::get_if<Paragraph>(&block))
            text += u'\n' + paragraph->text + u'\n';
        if (const auto* table = std::get_if<Table>(&block)) {
            text += u"\n## "_s + table->title + u"\n\n"_s + markdownRow(table->header) +
                    markdownRow(QStringList(table->header.size(), u"---"_s));
            for (const std::vector<Cell>& row : table->rows) {
                QStringList cells;
                for (const Cell& cell : row)
                    cells += cell.text;
                text += markdownRow(cells);
            }
        }
    }
    writeAtomically(path, text.toUtf8());
}

} // namespace beplan
