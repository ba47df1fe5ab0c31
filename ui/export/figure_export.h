#pragma once
// Figures in print style, whatever the theme. Only the clipboard needs the GUI thread.

#include "ui/charts/print.h"

namespace beplan::ui {

struct ExportOptions {
    std::optional<QSizeF> sizeMm; ///< by default 160 mm wide and as tall as suits the figure
    int dpi = 300;                ///< of PNG files and the clipboard
    std::optional<QString> title; ///< by default the figure's; empty for none
    std::optional<Interval> xRange;
    std::optional<Interval> yRange;
    ColourMode colours = ColourMode::Colour;
};

inline constexpr Interval kExportSizeMm{40, 420};
inline constexpr Interval kExportDpi{72, 1200};

/// Writes SVG, PDF or PNG, as the suffix of `path` says. Throws InputError(Field::OutputFile).
void exportFigure(const Figure& figure, const ExportOptions& options, const QString& path);
/// Puts a picture on the clipboard that word processors paste at its size. Throws InputError(Field::OutputFile).
void copyFigure(const Figure& figure, const ExportOptions& options = {});

QImage figureImage(const Figure& figure, const ExportOptions& options = {});
Picture figurePicture(const Figure& figure, const ExportOptions& options = {});

} // namespace beplan::ui
