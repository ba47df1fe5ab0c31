#include "core/document/formula.h"
#include "ui/charts/plain_text.h"
#include "ui/charts/print.h"
#include "ui/charts/table_text.h"
#include "ui/export/docx_package.h"
#include "ui/export/report_formats.h"
#include "ui/export/table_layout.h"

#include <future>

namespace beplan::ui {
namespace {

constexpr auto kKeepNext = "<w:keepNext/>";

/// %1 is the picture's number, %2 and %3 its size, %4 its description. Programs that know the extension show the SVG,
/// the others the PNG.
constexpr auto kInlinePicture =
    R"(<w:r><w:drawing><wp:inline xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing")"
    R"( distT="0" distB="0" distL="0" distR="0">)"
    R"(<wp:extent cx="%2" cy="%3"/><wp:docPr id="%1" name="image%1" descr="%4"/>)"
    R"(<a:graphic xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main">)"
    R"(<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">)"
    R"(<pic:pic xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture">)"
    R"(<pic:nvPicPr><pic:cNvPr id="%1" name="image%1"/><pic:cNvPicPr/></pic:nvPicPr>)"
    R"(<pic:blipFill><a:blip r:embed="image%1"><a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}">)"
    R"(<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="drawing%1"/>)"
    R"(</a:ext></a:extLst></a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill>)"
    R"(<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="%2" cy="%3"/></a:xfrm>)"
    R"(<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>)"
    R"(</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>)";

QString docxParagraph(const QString& style, const QString& runs, const QString& properties = {}) {
    return R"(<w:p><w:pPr><w:pStyle w:val=")" + style + R"("/>)" + properties + "</w:pPr>" + runs + "</w:p>";
}

QString formulaRuns(const QString& text) {
    QString runs;
    for (const auto& [part, subscript] : runsOf(text))
        runs += docxRun(part, subscript ? R"(<w:vertAlign w:val="subscript"/>)" : "");
    return runs;
}

QString columnTwips(double width) {
    return QString::number(twipsOf(width / kUnitsPerMm));
}

enum class DocxRow { Header, KeptWithNext, Free };

QString docxRow(const std::vector<Cell>& cells, const TableLayout& layout, DocxRow kind) {
    const bool header = kind == DocxRow::Header;
    const QString halfPoints = QStringLiteral(R"(<w:sz w:val="%1"/>)").arg(layout.font.pixelSize() * 3 / 2);
    QString row =
        header ? "<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>" : "<w:tr><w:trPr><w:cantSplit/></w:trPr>";
    for (std::size_t column = 0; column < cells.size(); ++column) {
        const QString properties = QString(kind == DocxRow::Free ? "" : kKeepNext) +
                                   (layout.numeric[column] ? R"(<w:jc w:val="right"/>)" : "");
        row += R"(<w:tc><w:tcPr><w:tcW w:type="dxa" w:w=")" + columnTwips(layout.widths[column]) + R"("/>)" +
               (header ? R"(<w:shd w:val="clear" w:color="auto" w:fill="EEF2F6"/><w:vAlign w:val="bottom"/>)" : "") +
               "</w:tcPr>" +
               docxParagraph("TableText",
                             docxRun(cells[column].text, (cells[column].emphasised ? "<w:b/>" : "") + halfPoints),
                             properties) +
               "</w:tc>";
    }
    return row + "</w:tr>";
}

struct DocxWriter {
    Captions captions;
    QByteArrayList svgs;
    std::vector<std::future<QByteArray>> pngs; ///< compressed while the next figure is drawn

    QString pictureParagraph(const Picture& picture, const QString& properties = {}) {
        constexpr double kEmuPerMm = 36'000;
        constexpr double kFallbackDpi = 150;
        pngs.push_back(std::async(std::launch::async, pngOf, imageOf(picture, kFallbackDpi)));
        svgs << svgFileOf(picture);
        const QSize size = (picture.sizeMm * kEmuPerMm).toSize();
        return docxParagraph("Figure",
                             QString(kInlinePicture)
                                 .arg(QString::number(svgs.size()), QString::number(size.width()),
                                      QString::number(size.height()), escapeMarkup(picture.title)),
                             properties);
    }

    QString operator()(const Heading& heading) const {
        return docxParagraph(heading.level == 1 ? "Heading1" : "Heading2", docxRun(heading.text));
    }

    QString operator()(const Paragraph& paragraph) const {
        const QString runs = docxRun(paragraph.text);
        switch (paragraph.kind) {
        case ParagraphKind::Warning:
            return docxParagraph("Warning", runs);
        case ParagraphKind::Note:
            return docxParagraph("Note", runs);
        case ParagraphKind::Code:
            return docxParagraph("Code", runs);
        case ParagraphKind::Lead:
            return docxParagraph("Lead", runs);
        case ParagraphKind::Body:
            break;
        }
        return docxParagraph("Normal", formulaRuns(paragraph.text));
    }

    QString operator()(const BulletList& list) const {
        QString items;
        for (const QString& item : list.items)
            items += docxParagraph("ListBullet", formulaRuns(item));
        return items;
    }

    QString operator()(const Table& source) {
        const Table table = rectangular(source);
        const TableLayout layout(table, kTextWidthMm * kUnitsPerMm);
        QString xml = docxParagraph("Caption", docxRun(captions.next(table)), kKeepNext);
        if (layout.widths.empty())
            return xml;
        xml += R"(<w:tbl><w:tblPr><w:tblStyle w:val="ReportTable"/><w:tblW w:w="5000" w:type="pct"/>)"
               R"(<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>)";
        for (const double width : layout.widths)
            xml += R"(<w:gridCol w:w=")" + columnTwips(width) + R"("/>)";
        xml += "</w:tblGrid>";
        if (!table.header.isEmpty())
            xml += docxRow(headerCells(table), layout, DocxRow::Header);
        for (std::size_t row = 0; row < table.rows.size(); ++row)
            xml +=
                docxRow(table.rows[row], layout, keepsWithNextRow(table, row) ? DocxRow::KeptWithNext : DocxRow::Free);
        // A table has no space after it other than a paragraph's.
        return xml + "</w:tbl>" +
               docxParagraph("Normal", {}, R"(<w:spacing w:after="0" w:line="160" w:lineRule="exact"/>)");
    }

    QString operator()(const FigureRow& row) {
        return pictureParagraph(pictureOf(row, kTextWidthMm), R"(<w:keepNext w:val="0"/><w:spacing w:after="80"/>)");
    }

    QString operator()(const Figure& figure) {
        const bool explained = !figure.caption.isEmpty();
        return pictureParagraph(reportPicture(figure)) +
               docxParagraph("Caption", docxRun(captions.next(figure)), explained ? kKeepNext : "") +
               (explained ? docxParagraph("Note", docxRun(figure.caption)) : QString());
    }
};

} // namespace

QByteArray reportDocx(const Report& report, const Control& control) {
    QString body = docxParagraph("Title", docxRun(report.title)) + docxParagraph("Subtitle", docxRun(report.subtitle));
    DocxWriter writer;
    forEachBlock(report, control, [&](const ReportBlock& block) { body += std::visit(writer, block); });
    std::vector<DocxPicture> pictures;
    for (std::future<QByteArray>& png : writer.pngs)
        pictures.push_back({png.get(), writer.svgs.takeFirst()});
    return docxPackage(report, body, pictures);
}

} // namespace beplan::ui
