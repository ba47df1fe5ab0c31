#include "ui/base/document_view.h"

#include "ui/charts/plain_text.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QScrollBar>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

QString element(const char* tag, const QString& text, const char* attributes = "") {
    return u"<%1%2>%3</%1>"_s.arg(tag, attributes,
                                  tag == std::string_view("code") ? escapeMarkup(text) : formulaMarkup(text));
}

QString markupOf(const Heading& heading) {
    return element(heading.level == 1 ? "h2" : "h3", heading.text);
}

QString markupOf(const Paragraph& paragraph) {
    if (paragraph.kind == ParagraphKind::Code)
        return u"<p>"_s + element("code", paragraph.text) + u"</p>"_s;
    if (paragraph.kind == ParagraphKind::Lead)
        return element("p", paragraph.text, " style='font-size:large;font-weight:600'");
    return element("p", paragraph.text, paragraph.kind == ParagraphKind::Warning ? " style='font-weight:600'" : "");
}

QString markupOf(const BulletList& list) {
    QString markup;
    for (const QString& item : list.items)
        markup += element("li", item, " style='margin-bottom:4px'");
    return u"<ul>"_s + markup + u"</ul>"_s;
}

QString markupOf(const Table& table) {
    QString markup = element("p", table.title, " style='font-style:italic'") +
                     u"<table border='1' cellpadding='4' style='border-collapse:collapse;border-color:#999'><tr>"_s;
    for (const QString& title : table.header)
        markup += element("th", title);
    for (const std::vector<Cell>& row : table.rows) {
        markup += u"</tr><tr>"_s;
        for (const Cell& cell : row)
            markup += element(
                "td", cell.text,
                (QByteArray(cell.value ? " align='right'" : "") + (cell.emphasised ? " style='font-weight:600'" : ""))
                    .constData());
    }
    return markup + u"</tr></table>"_s;
}

QString markupOf(const Figure& /*figure*/) {
    return {};
}

QString markupOf(const FigureRow& /*row*/) {
    return {};
}

} // namespace

DocumentView::DocumentView(QWidget* parent) : QTextBrowser(parent) {
    setOpenLinks(false);
    document()->setDocumentMargin(14);
    document()->setIndentWidth(22);
}

void DocumentView::setBlocks(const std::vector<ReportBlock>& blocks) {
    QString markup;
    for (const ReportBlock& block : blocks)
        markup += std::visit([](const auto& content) { return markupOf(content); }, block);
    const int position = verticalScrollBar()->value();
    setHtml(markup);
    verticalScrollBar()->setValue(position);
}

void DocumentView::copyAll() {
    auto* content = new QMimeData;
    content->setHtml(toHtml());
    content->setText(toPlainText());
    QApplication::clipboard()->setMimeData(content);
}

} // namespace beplan::ui
