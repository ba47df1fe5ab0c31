#pragma once
// Figures for paper. One unit of length is 1/96 inch.

#include "ui/charts/theme.h"

#include <QImage>

namespace beplan::ui {

inline constexpr double kMmPerInch = 25.4;
inline constexpr double kUnitsPerMm = 96 / kMmPerInch;

/// The size that suits a figure of this width; by default that of the text on an A4 page.
QSizeF printSizeMm(const Figure& figure, double widthMm = 160);

void printFigure(QPainter& painter, const QRectF& target, const Figure& figure, ColourMode mode = ColourMode::Colour);
/// With its resolution recorded; null if there is not memory enough.
QImage printedImage(const Figure& figure, QSizeF sizeMm, double dpi, ColourMode mode = ColourMode::Colour);

QByteArray pngOf(const QImage& image);
void copyPicture(const QImage& image);

} // namespace beplan::ui
