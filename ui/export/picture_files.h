#pragma once

#include "ui/charts/print.h"

namespace beplan::ui {

/// A PDF of `pages` pages without margins, each painted in units of 1/96 inch.
QByteArray paintPdf(const QString& title, QSizeF pageMm, int pages,
                    const std::function<void(QPainter&, int page)>& paint);

QByteArray pdfOf(const Picture& picture);
/// The <svg> element alone, to stand in a page.
QByteArray svgOf(const Picture& picture);
QByteArray svgFileOf(const Picture& picture);

} // namespace beplan::ui
