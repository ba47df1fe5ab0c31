#include "ui/export/slide_export.h"

#include "core/document/atomic_file.h"
#include "ui/charts/slide_view.h"
#include "ui/export/picture_files.h"
#include "ui/export/slides_pptx.h"

#include <QFileInfo>

namespace beplan::ui {
namespace {

constexpr double kSlideDpi = 192;

Picture slidePicture(const Slide& slide) {
    return {slide.sentence, slide.detail, kSlideSize / kUnitsPerMm,
            [&slide](QPainter& painter) { drawSlide(painter, kSlideSize, slide, ChartStyle::print()); }};
}

} // namespace

void copySlide(const Slide& slide) {
    copyPicture(imageOf(slidePicture(slide), kSlideDpi));
}

QStringList slidePaths(const SlideDeck& deck, const QString& path) {
    const QString suffix = suffixOf(path);
    if (suffix == "pdf" || suffix == "pptx")
        return {path};
    if (suffix != "png" && suffix != "svg")
        refuseOutput(Message::tr("Slides cannot be saved as “%1”. End the name with .pptx, .pdf, .png or .svg.")
                         .with(QFileInfo(path).fileName().toStdString()));
    const qsizetype digits = QString::number(deck.slides.size()).size();
    QStringList paths;
    for (std::size_t number = 1; number <= deck.slides.size(); ++number)
        paths << path.chopped(suffix.size() + 1) + u'-' + QString::number(number).rightJustified(digits, u'0') +
                     path.right(suffix.size() + 1);
    return paths;
}

void exportSlides(const SlideDeck& deck, const QString& path, const Control& control) {
    const QStringList paths = slidePaths(deck, path);
    const auto count = static_cast<int>(deck.slides.size());
    const auto next = [&](int slide) {
        control.checkpoint();
        control.report(static_cast<double>(slide) / count);
        return slidePicture(deck.slides[slide]);
    };
    const QString suffix = suffixOf(path);
    if (suffix == "pptx") {
        writeAtomically(path, slidesPptx(deck, control));
        return;
    }
    if (suffix == "pdf") {
        writeAtomically(path, paintPdf(deck.title, kSlideSize / kUnitsPerMm, count,
                                       [&](QPainter& painter, int page) { next(page).paint(painter); }));
        return;
    }
    for (int slide = 0; slide < count; ++slide)
        writeAtomically(paths[slide],
                        suffix == "svg" ? svgFileOf(next(slide)) : pngOf(imageOf(next(slide), kSlideDpi)));
}

} // namespace beplan::ui
