#include "core/reports/randomisation_report.h"

#include "core/document/text.h"
#include "core/planning/description.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

QString listTitle(const analysis::Randomisation& list) {
    return list.request.stage == 2 ? Text::tr("Randomisation list of stage 2") : Text::tr("Randomisation list");
}

} // namespace

Table randomisationTable(const analysis::Randomisation& list) {
    const Layout& layout = list.request.layout;
    Table table{listTitle(list), {Text::tr("Subject"), Text::tr("Block")}};
    table.header += layout.parallel() ? Text::tr("Treatment") : Text::tr("Sequence");
    for (int period = 1; !layout.parallel() && period <= layout.periods(); ++period)
        table.header += Text::tr("Period %1").arg(Text::count(period));
    for (const analysis::Assignment& assignment : list.assignments) {
        const QString sequence = QString::fromStdString(analysis::treatmentsOf(layout, assignment.sequence));
        // A subject's number is a code, and takes no separator of thousands.
        std::vector<Cell> row{Cell{QString::number(assignment.subject), assignment.subject},
                              countCell(assignment.block), textCell(sequence)};
        for (qsizetype period = 0; !layout.parallel() && period < sequence.size(); ++period)
            row.push_back(textCell(sequence.mid(period, 1)));
        table.rows.push_back(std::move(row));
    }
    return table;
}

Table randomisationSheet(const analysis::Randomisation& list) {
    Table table = randomisationTable(list);
    table.header += QStringList{Text::tr("Stage"), Text::tr("Seed")};
    for (std::vector<Cell>& row : table.rows)
        row.insert(row.end(), {countCell(list.request.stage), textCell(QString::number(list.request.seed))});
    return table;
}

QString randomisationRecipe(const analysis::Randomisation& list) {
    const analysis::RandomisationRequest& request = list.request;
    QStringList sizes;
    const std::vector<int> subjects = request.subjects.over(request.layout.sequenceCount());
    for (int sequence = 0; sequence < request.layout.sequenceCount(); ++sequence)
        sizes += u"%1: %2"_s.arg(QString::fromStdString(analysis::treatmentsOf(request.layout, sequence)),
                                 Text::count(subjects[sequence]));
    return Text::tr("%1 subjects (%2), numbered from %3, in blocks of %4. Stage %5, seed %6, generator SplitMix64.")
        .arg(Text::count(request.subjects.total), sizes.join(u", "_s), QString::number(request.firstSubject),
             Text::count(list.blockSize), Text::count(request.stage), QString::number(request.seed));
}

Report randomisationReport(const analysis::Randomisation& list, const QString& studyTitle) {
    Report report = emptyReport(studyTitle.trimmed().isEmpty() ? listTitle(list) : studyTitle);
    report.blocks = {Paragraph{randomisationRecipe(list)},
                     Paragraph{Text::tr("T is the test and R the reference. The same settings give the same list on "
                                        "any computer, so keep the seed as confidential as the list."),
                               ParagraphKind::Note}};
    for (const Message& warning : list.warnings)
        report.blocks.emplace_back(Paragraph{Text::of(warning), ParagraphKind::Warning});
    report.blocks.emplace_back(randomisationTable(list));
    return report;
}

} // namespace beplan
