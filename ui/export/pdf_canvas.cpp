#include "ui/export/pdf_canvas.h"

#include "core/document/text.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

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

} // namespace beplan::ui
