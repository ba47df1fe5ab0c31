#include "core/validation/validation_report.h"

#include "core/document/atomic_file.h"
#include "core/document/text.h"
#include "core/numerics/kernels.h"
#include "core/results/description.h"

#include <QDateTime>
#include <QSysInfo>

namespace beplan {
namespace {

using validation::Check;
using CheckVerdict = validation::Verdict;

QStringList checkHeader() {
    return {Text::tr("Quantity"), Text::tr("Published"), Text::tr("Computed"), Text::tr("Tolerance"),
            Text::tr("Verdict")};
}

std::vector<Cell> checkRow(const Check& check) {
    const auto number = [](double value) { return Cell{Text::number(value), value}; };
    const QString verdict = check.verdict == CheckVerdict::Agrees ? Text::tr("agrees")
                            : check.verdict == CheckVerdict::Fails
                                ? Text::tr("FAILS")
                                : Text::tr("erratum; agrees with %1").arg(Text::number(check.independent.value_or(0)));
    return {
        textCell(QString::fromStdString(check.quantity)),
        number(check.published),
        number(check.computed),
        {Text::locale().toString(check.tolerance, 'g', 2), check.tolerance},
        {verdict, std::nullopt, check.verdict == CheckVerdict::Fails, QString::fromStdString(check.note.value_or(""))}};
}

QString markdownRow(QStringList cells) {
    return u"| "_qs + cells.replaceInStrings(u"|"_qs, u"\\|"_qs).join(u" | "_qs) + u" |\n"_qs;
}

} // namespace

QString validationSummary(std::span<const Check> checks) {
    const auto count = [checks](CheckVerdict verdict) {
        return Text::count(std::ranges::count(checks, verdict, &Check::verdict));
    };
    const bool failed = std::ranges::count(checks, CheckVerdict::Fails, &Check::verdict) > 0;
    return (failed ? Text::tr("The validation FAILED; do not use this installation.")
                   : Text::tr("The validation passed.")) +
           u' ' +
           Text::tr("Values that agree with their source: %1. Known errata of a source, confirmed by an independent "
                    "calculation: %2. Failures: %3.")
               .arg(count(CheckVerdict::Agrees), count(CheckVerdict::KnownErratum), count(CheckVerdict::Fails));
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
                           QSysInfo::currentCpuArchitecture(), kernels::availableTargets().front().name, qVersion())}};
    for (auto first = checks.begin(); first != checks.end();) {
        Table table{QString::fromStdString(first->source), checkHeader()};
        QStringList notes;
        const auto last =
            std::find_if(first, checks.end(), [first](const Check& check) { return check.source != first->source; });
        for (; first != last; ++first) {
            table.rows.push_back(checkRow(*first));
            if (first->note)
                notes += QString::fromStdString(*first->note);
        }
        notes.removeDuplicates();
        report.blocks.emplace_back(std::move(table));
        for (const QString& note : std::as_const(notes))
            report.blocks.emplace_back(Paragraph{note, ParagraphKind::Note});
    }
    return report;
}

void saveAsText(const Report& report, const QString& path) {
    QString text = u"# "_qs + report.title + u"\n\n"_qs + report.subtitle + u'\n';
    for (const ReportBlock& block : report.blocks) {
        if (const auto* paragraph = std::get_if<Paragraph>(&block))
            text += u'\n' + paragraph->text + u'\n';
        if (const auto* table = std::get_if<Table>(&block)) {
            text += u"\n## "_qs + table->title + u"\n\n"_qs + markdownRow(table->header) +
                    markdownRow(QStringList(table->header.size(), u"---"_qs));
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
