#include "ui/export/figure_export.h"

#include "core/document/atomic_file.h"
#include "ui/charts/axis_scale.h"
#include "ui/export/picture_files.h"

#include <QFileInfo>

namespace beplan::ui {
namespace {

constexpr double kMostMegapixels = 150;

void setRange(Axis& axis, std::optional<Interval> range) {
    if (!range)
        return;
    if (!isDrawable(*range))
        refuseOutput(Message::tr("The range of the axis “%1” is empty. Set its upper end above its lower end.")
                         .with(axis.title.toStdString()));
    axis.range = range;
}

} // namespace

Picture figurePicture(const Figure& figure, const ExportOptions& options) {
    const QSizeF sizeMm = options.sizeMm ? *options.sizeMm : printSizeMm(figure);
    if (!kExportSizeMm.contains(sizeMm.width()) || !kExportSizeMm.contains(sizeMm.height()))
        refuseOutput(Message::tr("The figure is %1 × %2 mm; each side must be between %3 and %4 mm.")
                         .with(sizeMm.width(), sizeMm.height(), kExportSizeMm.lower, kExportSizeMm.upper));
    Figure shown = figure;
    shown.title = options.title.value_or(figure.title);
    setRange(shown.x, options.xRange);
    setRange(shown.y, options.yRange);
    Picture picture = pictureOf(shown, sizeMm, options.colours);
    if (picture.title.isEmpty())
        picture.title = figure.title;
    return picture;
}

QImage figureImage(const Figure& figure, const ExportOptions& options) {
    const Picture picture = figurePicture(figure, options);
    if (!kExportDpi.contains(options.dpi))
        refuseOutput(Message::tr("The resolution is %1 dpi; it must be between %2 and %3 dpi.")
                         .with(options.dpi, kExportDpi.lower, kExportDpi.upper));
    const QSizeF pixels = picture.sizeMm * options.dpi / kMmPerInch;
    const double megapixels = pixels.width() * pixels.height() / 1e6;
    QImage image = megapixels <= kMostMegapixels ? imageOf(picture, options.dpi) : QImage();
    if (image.isNull())
        refuseOutput(Message::tr("A picture of %1 million pixels is too large. Lower the resolution or the size, or "
                                 "save it as SVG or PDF.")
                         .with(qRound(megapixels)));
    return image;
}

void exportFigure(const Figure& figure, const ExportOptions& options, const QString& path) {
    const QString suffix = suffixOf(path);
    if (suffix == "svg")
        writeAtomically(path, svgFileOf(figurePicture(figure, options)));
    else if (suffix == "pdf")
        writeAtomically(path, pdfOf(figurePicture(figure, options)));
    else if (suffix == "png")
        writeAtomically(path, pngOf(figureImage(figure, options)));
    else
        refuseOutput(Message::tr("A figure cannot be saved as “%1”. End the name with .svg, .pdf or .png.")
                         .with(QFileInfo(path).fileName().toStdString()));
}

void copyFigure(const Figure& figure, const ExportOptions& options) {
    copyPicture(figureImage(figure, options));
}

} // namespace beplan::ui
