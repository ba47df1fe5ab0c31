#include "ui/charts/print.h"

#include "ui/charts/figure_drawing.h"
#include "ui/charts/flowchart_layout.h"

#include <QBuffer>
#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>
#include <QPainter>

#include <cmath>

using namespace Qt::StringLiterals;

namespace beplan::ui {

namespace {

/// Up to this width a figure fills one column of a journal, and takes type of 7 points.
constexpr double kColumnMm = 95;

ChartStyle printStyleFor(double widthMm, ColourMode mode) {
    ChartStyle style = ChartStyle::print(mode);
    if (widthMm <= kColumnMm)
        style.font.setPixelSize(9);
    return style;
}

/// The least at which the plots of an untitled figure get three quarters of it.
double heightInColumn(Figure figure, double widthMm) {
    constexpr double kTallMm = 150;
    figure.title.clear();
    const FigureDrawing drawing(figure, printStyleFor(widthMm, ColourMode::Colour),
                                QSizeF(widthMm, kTallMm) * kUnitsPerMm);
    const double plots = drawing.plots().back().frame().area().bottom() - drawing.plots().front().frame().area().top();
    return std::ceil(4 * (kTallMm - plots / kUnitsPerMm)) + 2;
}

} // namespace

QSizeF printSizeMm(const Figure& figure, double widthMm) {
    double height = std::max(70.0, 0.625 * widthMm);
    if (const auto* intervals = std::get_if<IntervalPlot>(&figure.plot)) {
        height = 28 + 14.0 * static_cast<double>(intervals->rows.size());
    } else if (figure.beneath) {
        height = std::max(95.0, 0.8 * widthMm);
    } else if (const auto* chart = std::get_if<Flowchart>(&figure.plot); chart != nullptr && !chart->steps.empty()) {
        const ChartStyle style = ChartStyle::print();
        const QSizeF natural = FlowchartLayout::of(*chart, style, 17 * style.em()).size;
        height = 14 + natural.height() * std::min(1 / kUnitsPerMm, (widthMm - 6) / natural.width());
    }
    if (widthMm <= kColumnMm && !std::holds_alternative<Flowchart>(figure.plot))
        height = std::max(height, heightInColumn(figure, widthMm));
    return {widthMm, std::clamp(std::round(height), 40.0, 200.0)};
}

Picture pictureOf(const Figure& figure, QSizeF sizeMm, ColourMode mode) {
    // A figure too small for the usual type is drawn larger and reduced.
    const QSizeF size = sizeMm * kUnitsPerMm;
    const double enlargement = std::max({1.0, 300 / size.width(), (figure.beneath ? 300 : 150) / size.height()});
    const auto drawing =
        std::make_shared<const FigureDrawing>(figure, printStyleFor(sizeMm.width(), mode), enlargement * size);
    return {figure.title, figure.caption, sizeMm, [drawing, enlargement, size](QPainter& painter) {
                painter.save();
                painter.fillRect(QRectF(QPointF(), size), Qt::white);
                painter.scale(1 / enlargement, 1 / enlargement);
                drawing->draw(painter);
                painter.restore();
            }};
}

Picture pictureOf(const FigureRow& row, double widthMm) {
    const QSizeF sizeMm(widthMm, std::clamp(row.heightMm, 30.0, 200.0));
    if (row.figures.size() == 1)
        return pictureOf(row.figures.front(), sizeMm);
    ChartStyle style = ChartStyle::print();
    style.font.setPixelSize(10);
    style.detail = ChartDetail::Compact;
    const QSizeF size = sizeMm * kUnitsPerMm;
    Legend legend(row.figures, style, size.width() - style.em());
    legend.moveTo({0.5 * style.em(), size.height() - legend.height()});
    const QSizeF each(size.width() / std::max(1.0, static_cast<double>(row.figures.size())),
                      size.height() - legend.height() - 0.3 * style.em());
    QStringList titles;
    std::vector<FigureDrawing> drawings;
    for (const Figure& figure : row.figures) {
        titles << figure.title;
        drawings.emplace_back(figure, style, each);
    }
    return {titles.join(u"; "_s), {}, sizeMm, [drawings = std::move(drawings), legend, each, style](QPainter& painter) {
                painter.save();
                painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
                legend.draw(painter, style);
                for (const FigureDrawing& drawing : drawings) {
                    drawing.draw(painter);
                    painter.translate(each.width(), 0);
                }
                painter.restore();
            }};
}

QImage imageOf(const Picture& picture, double dpi) {
    QImage image((picture.sizeMm * dpi / kMmPerInch).toSize(), QImage::Format_RGB32);
    if (image.isNull())
        return image;
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(dpi / 96, dpi / 96);
    picture.paint(painter);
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
