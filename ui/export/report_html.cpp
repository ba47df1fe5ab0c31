#include "ui/charts/plain_text.h"
#include "ui/charts/table_text.h"
#include "ui/export/report_formats.h"

namespace beplan::ui {
namespace {

constexpr auto kStyleSheet = R"(
body { max-width: 50rem; margin: 2.5rem auto; padding: 0 1.25rem; background: #fff; color: #1c2430;
       font: 16px/1.5 Arial, 'Liberation Sans', Helvetica, sans-serif; overflow-wrap: break-word; }
header { border-bottom: 2px solid #17456e; margin-bottom: 1.5rem; }
h1, h2, h3 { color: #17456e; line-height: 1.25; margin: 1.6em 0 .5em; break-after: avoid; }
h1 { font-size: 1.9rem; margin: 0; } h2 { font-size: 1.35rem; } h3 { font-size: 1.1rem; }
p, li { white-space: pre-line; }
header p, .note, figcaption span { color: #4d5966; font-size: .9rem; }
.lead { font-size: 1.25rem; font-weight: bold; line-height: 1.35; }
.warning { background: #fff4d9; border-left: 4px solid #c98a00; padding: .5rem .8rem; }
pre { background: #f3f5f7; padding: .6rem .8rem; font-size: .85rem; white-space: pre-wrap; }
.table { overflow-x: auto; margin: 1.5rem 0; }
table { border-collapse: collapse; width: 100%; font-size: .9rem; border-bottom: 1px solid #4d5966; }
caption, figcaption { text-align: left; font-size: .9rem; padding: .4rem 0; }
th, td { text-align: left; vertical-align: top; padding: .3rem .55rem; border-top: 1px solid #d9dee4; }
th { background: #eef2f6; border-top-color: #4d5966; vertical-align: bottom; }
figure { margin: 1.5rem 0; break-inside: avoid; }
figcaption span { display: block; }
svg { width: 100%; height: auto; }
)";

QString htmlElement(const QString& tag, const QString& text, const QString& attributes = {}) {
    return u'<' + tag + attributes + u'>' + escapeMarkup(text) + "</" + tag + ">\n";
}

struct HtmlWriter {
    Captions captions;

    QString operator()(const Heading& heading) const {
        return htmlElement(heading.level == 1 ? "h2" : "h3", heading.text);
    }

    QString operator()(const Paragraph& paragraph) const {
        switch (paragraph.kind) {
        case ParagraphKind::Warning:
            return htmlElement("p", paragraph.text, R"( class="warning")");
        case ParagraphKind::Note:
            return htmlElement("p", paragraph.text, R"( class="note")");
        case ParagraphKind::Code:
            return htmlElement("pre", paragraph.text);
        case ParagraphKind::Lead:
            return htmlElement("p", paragraph.text, R"( class="lead")");
        case ParagraphKind::Body:
            break;
        }
        return "<p>" + formulaMarkup(paragraph.text) + "</p>\n";
    }

    QString operator()(const BulletList& list) const {
        QString items;
        for (const QString& item : list.items)
            items += "<li>" + formulaMarkup(item) + "</li>\n";
        return "<ul>\n" + items + "</ul>\n";
    }

    QString operator()(const Table& table) {
        return R"(<div class="table"><table><caption>)" + htmlElement("strong", captions.next(table)) + "</caption>\n" +
               htmlRows(rectangular(table)) + "</table></div>\n";
    }

    QString operator()(const FigureRow& row) const {
        return "<figure>" + QString::fromUtf8(svgOf(pictureOf(row, kTextWidthMm))) + "</figure>\n";
    }

    QString operator()(const Figure& figure) {
        return "<figure>" + QString::fromUtf8(svgOf(reportPicture(figure))) + "<figcaption>" +
               htmlElement("strong", captions.next(figure)) + htmlElement("span", figure.caption) +
               "</figcaption></figure>\n";
    }
};

} // namespace

QByteArray reportHtml(const Report& report, const Control& control) {
    QString html = "<!DOCTYPE html>\n<html lang=\"" + report.locale.bcp47Name() +
                   R"("><head><meta charset="utf-8"/><meta name="viewport" content="width=device-width"/>)" +
                   htmlElement("title", report.title) + "<style>" + kStyleSheet + "</style></head>\n<body><header>" +
                   htmlElement("h1", report.title) + htmlElement("p", report.subtitle) + "</header>\n";
    HtmlWriter writer;
    forEachBlock(report, control, [&](const ReportBlock& block) { html += std::visit(writer, block); });
    return (html + "</body></html>\n").toUtf8();
}

} // namespace beplan::ui
