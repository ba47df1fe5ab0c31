#include "ui/export/report_export.h"

#include "core/document/atomic_file.h"
#include "core/document/text.h"
#include "ui/export/figure_export.h"
#include "ui/export/report_formats.h"

#include <QFileInfo>

namespace beplan::ui {

QString Captions::next(const Figure& figure) {
    return Text::tr("Figure %1. %2").arg(Text::count(++figures_), figure.title).trimmed();
}

QString Captions::next(const Table& table) {
    return Text::tr("Table %1. %2").arg(Text::count(++tables_), table.title).trimmed();
}

Picture reportPicture(const Figure& figure) {
    QSizeF size = printSizeMm(figure, kTextWidthMm);
    // Two charts and their captions fit a page.
    if (!std::holds_alternative<Flowchart>(figure.plot) && !std::holds_alternative<IntervalPlot>(figure.plot))
        size.setHeight(figure.beneath ? 125 : 92);
    return figurePicture(figure, {.sizeMm = size, .title = QString()});
}

void forEachBlock(const Report& report, const Control& control, const std::function<void(const ReportBlock&)>& write) {
    double done = 0;
    for (const ReportBlock& block : report.blocks) {
        control.checkpoint();
        write(block);
        control.report(++done / static_cast<double>(report.blocks.size()));
    }
}

void exportReport(const Report& report, const QString& path, const Control& control) {
    const QString suffix = suffixOf(path);
    if (suffix == "pdf")
        writeAtomically(path, reportPdf(report, control));
    else if (suffix == "html" || suffix == "htm")
        writeAtomically(path, reportHtml(report, control));
    else if (suffix == "docx")
        writeAtomically(path, reportDocx(report, control));
    else
        refuseOutput(Message::tr("A report cannot be saved as “%1”. End the name with .pdf, .html or .docx.")
                         .with(QFileInfo(path).fileName().toStdString()));
}

} // namespace beplan::ui
