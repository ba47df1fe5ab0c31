#include "ui/charts/print.h"

#include "ui/charts/figure_scene.h"
#include "ui/charts/flowchart_layout.h"

#include <QBuffer>
#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>
#include <QPainter>

#include <cmath>

namespace beplan::ui {

QSizeF printSizeMm(const Figure& figure, double widthMm) {
    double height = std::max(70.0, 0.625 * widthMm);
    if (const auto* intervals = std::get_if<IntervalPlot>(&figure.plot)) {
        height = 28 + 14.0 * static_cast<double>(intervals->rows.size());
    } else if (const auto* chart = std::get_if<Flowchart>(&figure.plot); chart != nullptr && !chart->steps.empty()) {
        const ChartStyle style = ChartStyle::print();
        const QSizeF natural = FlowchartLayout::of(*chart, style, 17 * style.em()).size;
        height = 14 + natural.height() * std::min(1 / kUnitsPerMm, (widthMm - 6) / natural.width());
    }
    return {widthMm, std::clamp(std::round(height), 40.0, 200.0)};
}

void printFigure(QPainter& painter, const QRectF& target, const Figure& figure, ColourMode mode) {
    // A figure too small for the usual type is drawn larger and reduced.
    const double enlargement = std::max({1.0, 340 / target.width(), 150 / target.height()});
    FigureScene scene;
    scene.setFigure(figure, ChartStyle::print(mode), enlargement * target.size());
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    scene.render(&painter, target, scene.sceneRect(), Qt::IgnoreAspectRatio);
    painter.restore();
}

QImage printedImage(const Figure& figure, QSizeF sizeMm, double dpi, ColourMode mode) {
    QImage image((sizeMm * dpi / kMmPerInch).toSize(), QImage::Format_RGB32);
    if (image.isNull())
        return image;
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(dpi / 96, dpi / 96);
    printFigure(painter, QRectF(QPointF(), sizeMm * kUnitsPerMm), figure, mode);
    painter.end();
    const int dotsPerMetre = qRound(1000 * dpi / kMmPerInch);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

QByteArray pngOf(const QImage& image) {
    constexpr int kFastCompression = 70;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    image.save(&buffer, "PNG", kFastCompression);
    return buffer.data();
}

void copyPicture(const QImage& image) {
    auto* data = new QMimeData;
    data->setImageData(image);
    // Word takes the size from a PNG's resolution; Windows knows the format by a name of its own.
    const QByteArray png = pngOf(image);
    data->setData("image/png", png);
    data->setData(R"(application/x-qt-windows-mime;value="PNG")", png);
    QGuiApplication::clipboard()->setMimeData(data);
}

} // namespace beplan::ui
