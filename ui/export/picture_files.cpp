#include "ui/export/picture_files.h"

#include "core/document/text.h"
#include "ui/charts/plain_text.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace beplan::ui {

QByteArray paintPdf(const QString& title, QSizeF pageMm, int pages,
                    const std::function<void(QPainter&, int page)>& paint) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setCreator("BEplan " + programVersion());
    writer.setResolution(96);
    writer.setPageLayout(QPageLayout(QPageSize(pageMm, QPageSize::Millimeter, {}, QPageSize::ExactMatch),
                                     QPageLayout::Portrait, QMarginsF()));
    QPainter painter(&writer);
    for (int page = 0; page < pages; ++page) {
        if (page > 0)
            writer.newPage();
        paint(painter, page);
    }
    painter.end();
    return buffer.data();
}

QByteArray pdfOf(const Picture& picture) {
    return paintPdf(picture.title, picture.sizeMm, 1, [&](QPainter& painter, int /*page*/) { picture.paint(painter); });
}

QByteArray svgOf(const Picture& picture) {
    const QSizeF size = picture.sizeMm * kUnitsPerMm;
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(size.toSize());
    QPainter painter(&generator);
    picture.paint(painter);
    painter.end();

    // The generator rounds the size, does not escape a title, and opens a group for every change of the painter.
    static const QRegularExpression kEmptyGroup(R"(<g [^>]*>\s*</g>\s*)");
    static const QRegularExpression kFontFamily(R"((<(?:g|text) [^>]*?)font-family="[^"]*")");
    QString body = QString::fromUtf8(buffer.data());
    body = body.mid(body.indexOf("<g "))
               .remove(kEmptyGroup)
               .replace(kFontFamily, R"(\1font-family="Arial, 'Liberation Sans', Helvetica, sans-serif")");
    const QString head = QStringLiteral(R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" width="%1mm" )"
                                        R"(height="%2mm" viewBox="0 0 %3 %4"><title>%5</title><desc>%6</desc>)")
                             .arg(QString::number(picture.sizeMm.width()), QString::number(picture.sizeMm.height()),
                                  QString::number(size.width()), QString::number(size.height()),
                                  escapeMarkup(picture.title), escapeMarkup(picture.description));
    return (head + u'\n' + body).toUtf8();
}

QByteArray svgFileOf(const Picture& picture) {
    return R"(<?xml version="1.0" encoding="UTF-8"?>)" + svgOf(picture);
}

} // namespace beplan::ui
