#include "ui/export/docx_package.h"

#include "core/document/text.h"
#include "ui/charts/plain_text.h"
#include "ui/charts/print.h"
#include "ui/export/office_package.h"
#include "ui/export/report_formats.h"

#include <QRegularExpression>

namespace beplan::ui {
namespace {

constexpr auto kWordNamespaces = R"( xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main")"
                                 R"( xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships")";

QString paragraphStyle(const QString& id, const QString& name, const QString& paragraph, const QString& run) {
    return QStringLiteral(
               R"(<w:style w:type="paragraph" w:styleId="%1"><w:name w:val="%2"/><w:basedOn w:val="Normal"/>)"
               R"(<w:qFormat/><w:pPr>%3</w:pPr><w:rPr>%4</w:rPr></w:style>)")
        .arg(id, name, paragraph, run);
}

QString documentStyles(const QLocale& locale) {
    const QString accent = R"(<w:b/><w:color w:val="17456E"/>)";
    const QString muted = R"(<w:color w:val="4D5966"/><w:sz w:val="17"/>)";
    return R"(<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>)"
           R"(<w:sz w:val="20"/><w:lang w:val=")" +
           locale.name().replace(u'_', u'-') +
           R"("/></w:rPr></w:rPrDefault><w:pPrDefault><w:pPr><w:widowControl/>)"
           R"(<w:spacing w:after="120" w:line="271" w:lineRule="auto"/></w:pPr></w:pPrDefault></w:docDefaults>)"
           R"(<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/>)"
           R"(</w:style>)" +
           paragraphStyle("Title", "Title", R"(<w:spacing w:after="40"/>)", accent + R"(<w:sz w:val="39"/>)") +
           paragraphStyle("Subtitle", "Subtitle",
                          R"(<w:pBdr><w:bottom w:val="single" w:sz="10" w:space="6" w:color="17456E"/></w:pBdr>)"
                          R"(<w:spacing w:after="240"/>)",
                          muted) +
           paragraphStyle("Heading1", "heading 1",
                          R"(<w:keepNext/><w:keepLines/><w:spacing w:before="320"/><w:outlineLvl w:val="0"/>)",
                          accent + R"(<w:sz w:val="27"/>)") +
           paragraphStyle("Heading2", "heading 2",
                          R"(<w:keepNext/><w:keepLines/><w:spacing w:before="240"/><w:outlineLvl w:val="1"/>)",
                          accent + R"(<w:sz w:val="22"/>)") +
           paragraphStyle("Warning", "Warning",
                          R"(<w:pBdr><w:left w:val="single" w:sz="18" w:space="6" w:color="C98A00"/></w:pBdr>)"
                          R"(<w:shd w:val="clear" w:color="auto" w:fill="FFF4D9"/><w:ind w:left="170"/>)",
                          {}) +
           paragraphStyle("Code", "Code", R"(<w:shd w:val="clear" w:color="auto" w:fill="F3F5F7"/>)",
                          R"(<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:noProof/><w:sz w:val="17"/>)") +
           paragraphStyle("Lead", "Lead", R"(<w:keepLines/>)", R"(<w:b/><w:sz w:val="24"/>)") +
           paragraphStyle("Note", "Note", R"(<w:keepLines/>)", muted) +
           paragraphStyle("ListBullet", "List Bullet",
                          R"(<w:numPr><w:numId w:val="1"/></w:numPr><w:spacing w:after="60"/>)", {}) +
           paragraphStyle("Caption", "caption", R"(<w:keepLines/><w:spacing w:before="120" w:after="60"/>)",
                          R"(<w:b/><w:sz w:val="18"/>)") +
           paragraphStyle("Figure", "Figure",
                          R"(<w:keepNext/><w:spacing w:before="120" w:after="0" w:line="240" w:lineRule="auto"/>)",
                          {}) +
           paragraphStyle("TableText", "Table Text",
                          R"(<w:spacing w:before="50" w:after="50" w:line="240" w:lineRule="auto"/>)",
                          R"(<w:sz w:val="18"/>)") +
           paragraphStyle("Footer", "footer", R"(<w:jc w:val="right"/>)", muted) +
           R"(<w:style w:type="table" w:styleId="ReportTable"><w:name w:val="Report Table"/><w:tblPr><w:tblBorders>)"
           R"(<w:top w:val="single" w:sz="6" w:color="4D5966"/><w:bottom w:val="single" w:sz="6" w:color="4D5966"/>)"
           R"(<w:insideH w:val="single" w:sz="4" w:color="D9DEE4"/></w:tblBorders><w:tblCellMar>)"
           R"(<w:left w:w="100" w:type="dxa"/><w:right w:w="100" w:type="dxa"/></w:tblCellMar></w:tblPr></w:style>)";
}

QString pageNumberFooter() {
    static const QRegularExpression kAroundPlaceholders("(?=%[12])|(?<=%[12])");
    QString runs;
    for (const QString& part : Text::tr("Page %1 of %2").split(kAroundPlaceholders, Qt::SkipEmptyParts)) {
        if (part == "%1" || part == "%2")
            runs += QStringLiteral(R"(<w:fldSimple w:instr="%1">%2</w:fldSimple>)")
                        .arg(part == "%1" ? u"PAGE" : u"NUMPAGES", docxRun("1"));
        else
            runs += docxRun(part);
    }
    return R"(<w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr>)" + runs + "</w:p>";
}

QString a4Section() {
    return QStringLiteral(R"(<w:sectPr><w:footerReference w:type="default" r:id="footer"/>)"
                          R"(<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1134" w:right="%1" w:bottom="1360" )"
                          R"(w:left="%1" w:header="567" w:footer="567" w:gutter="0"/></w:sectPr>)")
        .arg(twipsOf(0.5 * (210 - kTextWidthMm)));
}

constexpr auto kBulletNumbering =
    R"(<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/>)"
    R"(<w:pStyle w:val="ListBullet"/><w:lvlText w:val="•"/><w:pPr><w:ind w:left="340" w:hanging="220"/></w:pPr>)"
    R"(</w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>)";

constexpr auto kWordSettings = R"(<w:compat><w:compatSetting w:name="compatibilityMode" )"
                               R"(w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>)";

} // namespace

QByteArray docxPackage(const Report& report, const QString& body, const std::vector<DocxPicture>& pictures) {
    OfficePackage package;
    QString links;
    const auto addLinkedPart = [&](const QString& name, const QString& root, const QString& content) {
        package.addPart("word/" + name + ".xml", "wordprocessingml." + name, xmlPart(root, kWordNamespaces, content));
        links += relationship(name, name, name + ".xml");
    };
    addLinkedPart("styles", "w:styles", documentStyles(report.locale));
    addLinkedPart("numbering", "w:numbering", kBulletNumbering);
    addLinkedPart("settings", "w:settings", kWordSettings);
    addLinkedPart("footer", "w:ftr", pageNumberFooter());
    const auto addMedium = [&](const QString& id, const QString& suffix, const QByteArray& content) {
        package.addMedium("word/media/" + id + suffix, content);
        links += relationship(id, "image", "media/" + id + suffix);
    };
    for (std::size_t at = 0; at < pictures.size(); ++at) {
        addMedium("image" + QString::number(at + 1), ".png", pictures[at].png);
        addMedium("drawing" + QString::number(at + 1), ".svg", pictures[at].svg);
    }
    package.addPart("word/document.xml", "wordprocessingml.document.main",
                    xmlPart("w:document", kWordNamespaces, "<w:body>" + body + a4Section() + "</w:body>"), links);
    return package.zipped("word/document.xml", report.title);
}

QString docxRun(const QString& text, const QString& properties) {
    const QString open = R"(<w:t xml:space="preserve">)";
    return "<w:r><w:rPr>" + properties + "</w:rPr>" + open + escapeMarkup(text).replace(u'\n', "</w:t><w:br/>" + open) +
           "</w:t></w:r>";
}

int twipsOf(double millimetres) {
    return qRound(millimetres / kMmPerInch * 1440);
}

} // namespace beplan::ui
