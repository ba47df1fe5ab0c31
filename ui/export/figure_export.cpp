#include "ui/export/figure_export.h"

#include "core/document/atomic_file.h"
#include "ui/charts/axis_scale.h"
#include "ui/charts/plain_text.h"
#include "ui/charts/print.h"
#include "ui/export/pdf_canvas.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace beplan::ui {
namespace {

constexpr double kMostMegapixels = 150;

/// A figure with the options applied.
struct PrintJob {
    Figure figure;
    QSizeF sizeMm;

    PrintJob(Figure source, const ExportOptions& options)
        : figure(std::move(source)), sizeMm(options.sizeMm ? *options.sizeMm : printSizeMm(figure)) {
        if (!kExportSizeMm.contains(sizeMm.width()) || !kExportSizeMm.contains(sizeMm.height()))
            refuseOutput(Message::tr("The figure is %1 × %2 mm; each side must be between %3 and %4 mm.")
                             .with(sizeMm.width(), sizeMm.height(), kExportSizeMm.lower, kExportSizeMm.upper));
        figure.title = options.title.value_or(figure.title);
        setRange(figure.x, options.xRange);
        setRange(figure.y, options.yRange);
    }

    static void setRange(Axis& axis, std::optional<Interval> range) {
        if (!range)
            return;
        if (!isDrawable(*range))
            refuseOutput(Message::tr("The range of the axis “%1” is empty. Set its upper end above its lower end.")
                             .with(axis.title.toStdString()));
        axis.range = range;
    }

    [[nodiscard]] QRectF bounds() const { return {QPointF(), sizeMm * kUnitsPerMm}; }
};

QByteArray figurePdf(const Figure& figure, const ExportOptions& options) {
    const PrintJob job(figure, options);
    return paintPdf(figure.title, job.sizeMm, 1, [&](QPainter& painter, int /*page*/) {
        printFigure(painter, job.bounds(), job.figure, options.colours);
    });
}

} // namespace

QImage figureImage(const Figure& figure, const ExportOptions& options) {
    const PrintJob job(figure, options);
    if (!kExportDpi.contains(options.dpi))
        refuseOutput(Message::tr("The resolution is %1 dpi; it must be between %2 and %3 dpi.")
                         .with(options.dpi, kExportDpi.lower, kExportDpi.upper));
    const QSizeF pixels = job.sizeMm * options.dpi / kMmPerInch;
    const double megapixels = pixels.width() * pixels.height() / 1e6;
    QImage image =
        megapixels <= kMostMegapixels ? printedImage(job.figure, job.sizeMm, options.dpi, options.colours) : QImage();
    if (image.isNull())
        refuseOutput(Message::tr("A picture of %1 million pixels is too large. Lower the resolution or the size, or "
                                 "save it as SVG or PDF.")
                         .with(qRound(megapixels)));
    return image;
}

QByteArray figureSvg(const Figure& figure, const ExportOptions& options) {
    const PrintJob job(figure, options);
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(job.bounds().size().toSize());
    QPainter painter(&generator);
    printFigure(painter, job.bounds(), job.figure, options.colours);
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
                             .arg(QString::number(job.sizeMm.width()), QString::number(job.sizeMm.height()),
                                  QString::number(job.bounds().width()), QString::number(job.bounds().height()),
                                  escapeMarkup(job.figure.title.isEmpty() ? figure.title : job.figure.title),
                                  escapeMarkup(figure.caption));
    return (head + u'\n' + body).toUtf8();
}

void exportFigure(const Figure& figure, const ExportOptions& options, const QString& path) {
    const QString suffix = suffixOf(path);
    if (suffix == "svg")
        writeAtomically(path, R"(<?xml version="1.0" encoding="UTF-8"?>)" + figureSvg(figure, options));
    else if (suffix == "pdf")
        writeAtomically(path, figurePdf(figure, options));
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
