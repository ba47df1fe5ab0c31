#include "ui/charts/slide_view.h"

#include "ui/charts/figure_drawing.h"

namespace beplan::ui {
namespace {

/// In the largest type, among these multiples of the style's, in which it needs at most `lines` lines.
TextBlock fittedText(const QString& text, const ChartStyle& style, Interval factors, QFont::Weight weight, double width,
                     int lines) {
    constexpr int kSizes = 6;
    TextBlock block;
    for (int size = 0; size <= kSizes; ++size) {
        block = TextBlock(text, style.scaledFont(factors.upper - factors.width() * size / kSizes, weight), width);
        if (block.lineCount() <= lines)
            break;
    }
    return block;
}

void drawTitleSlide(QPainter& painter, QSizeF size, const Slide& slide, const ChartStyle& style) {
    const double em = style.em();
    const double width = size.width() - 9 * em;
    const TextBlock title = fittedText(slide.sentence, style, {1.4, 2.4}, QFont::Bold, width, 4);
    const TextBlock detail = fittedText(slide.detail, style, {0.9, 1.3}, QFont::Normal, width, 7);
    const double gap = detail.height() > 0 ? em : 0;
    const double height = title.height() + gap + detail.height();
    const QRectF box(5 * em, 0.46 * (size.height() - height), width, height);
    painter.fillRect(QRectF(box.left() - 1.5 * em, box.top(), 0.35 * em, height), style.colour(SeriesStyle{}));
    title.draw(painter, box, Qt::AlignLeft, style.text);
    detail.draw(painter, box, Qt::AlignLeft | Qt::AlignBottom, style.muted);
}

} // namespace

void drawSlideFigure(QPainter& painter, QSizeF size, Figure figure, const ChartStyle& projected) {
    figure.title.clear();
    ChartStyle style = projected;
    // These have long legends or two plots.
    if (figure.beneath || std::holds_alternative<ZoneMap>(figure.plot))
        style.font = projected.scaledFont(0.85);
    FigureDrawing(figure, style, size).draw(painter);
}

void drawSlide(QPainter& painter, QSizeF size, const Slide& slide, const ChartStyle& style) {
    const ChartStyle large = style.projected(size);
    const double em = large.em();
    painter.fillRect(QRectF(QPointF(), size), large.background);
    if (!slide.figure) {
        drawTitleSlide(painter, size, slide, large);
        return;
    }
    const QRectF page = QRectF(QPointF(), size).adjusted(1.5 * em, em, -1.5 * em, -0.6 * em);
    const TextBlock sentence = fittedText(slide.sentence, large, {1.1, 1.5}, QFont::Bold, page.width(), 2);
    const TextBlock footnote = fittedText(slide.detail, large, {0.55, 0.7}, QFont::Normal, page.width(), 1);
    sentence.draw(painter, page, Qt::AlignLeft, large.text);
    footnote.draw(painter, page, Qt::AlignLeft | Qt::AlignBottom, large.muted);
    // The figure brings a margin of its own.
    const QRectF box = page.adjusted(-em, sentence.height(), em, -footnote.height() + 0.3 * em);
    painter.save();
    painter.translate(box.topLeft());
    drawSlideFigure(painter, box.size(), *slide.figure, large);
    painter.restore();
}

SlideView::SlideView(QWidget* parent) : QWidget(parent) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(480, 300);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void SlideView::setSlide(Slide slide) {
    slide_ = std::move(slide);
    setAccessibleName(slide_.sentence);
    setAccessibleDescription(slide_.detail);
    update();
}

void SlideView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawSlide(painter, size(), slide_, ChartStyle::screen(palette(), font()));
}

} // namespace beplan::ui
