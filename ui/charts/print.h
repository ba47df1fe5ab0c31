#pragma once
// Figures for paper. One unit of length is 1/96 inch.

#include "core/document/report.h"
#include "ui/charts/theme.h"

#include <QImage>

#include <functional>

namespace beplan::ui {

inline constexpr double kMmPerInch = 25.4;
inline constexpr double kUnitsPerMm = 96 / kMmPerInch;

/// The size that suits a figure of this width; by default that of the text on an A4 page.
QSizeF printSizeMm(const Figure& figure, double widthMm = 160);

/// Something laid out for paper, to be painted on any device and thread.
struct Picture {
    QString title;
    QString description;
    QSizeF sizeMm;
    std::function<void(QPainter&)> paint; ///< from the origin
};

Picture pictureOf(const Figure& figure, QSizeF sizeMm, ColourMode mode = ColourMode::Colour);
Picture pictureOf(const FigureRow& row, double widthMm);

/// With its resolution recorded; null if there is not memory enough.
QImage imageOf(const Picture& picture, double dpi);

QByteArray pngOf(const QImage& image);
void copyPicture(const QImage& image);

} // namespace beplan::ui
