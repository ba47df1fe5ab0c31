#pragma once

#include <QByteArray>
#include <QSizeF>
#include <QString>

#include <functional>

class QPainter;

namespace beplan::ui {

/// A PDF of `pages` pages without margins, each painted in units of 1/96 inch.
QByteArray paintPdf(const QString& title, QSizeF pageMm, int pages,
                    const std::function<void(QPainter&, int page)>& paint);

} // namespace beplan::ui
