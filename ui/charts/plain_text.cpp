#include "ui/charts/plain_text.h"

#include "core/document/formula.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QRegularExpression>
#include <QTextLayout>

#include <cmath>

namespace beplan::ui {
namespace {

QString withoutControls(QString text) {
    text.removeIf([](QChar c) { return (c.unicode() < 0x20 && c != u'\n' && c != u'\t') || c.unicode() >= 0xfffe; });
    return text;
}

constexpr QChar kWordJoiner(0x2060);

/// Forbids a break within "T/R", "TRTR|RTRT", "80–125" and "α = 0.05".
QString withTermsJoined(QString text) {
    static const QRegularExpression kInnerSign(QStringLiteral("(?<=\\w)([/|–])(?=\\w)"));
    return text.replace(kInnerSign, QStringLiteral("\\1") + kWordJoiner)
        .replace(" = ", QStringLiteral("\u00a0=\u00a0"));
}

void drawWithSubscripts(QPainter& painter, QPointF at, const QString& text, const QFont& font) {
    QFont small = font;
    small.setPixelSize(qRound(0.75 * font.pixelSize()));
    for (const auto& [part, subscript] : runsOf(text)) {
        painter.setFont(subscript ? small : font);
        painter.drawText(at + QPointF(0, subscript ? 0.2 * font.pixelSize() : 0), part);
        at.rx() += QFontMetricsF(subscript ? small : font).horizontalAdvance(part);
    }
}

QString withTermsReleased(QString text) {
    return text.remove(kWordJoiner).replace(QStringLiteral("\u00a0=\u00a0"), " = ");
}

} // namespace

TextBlock::TextBlock(const QString& text, const QFont& font, double maximumWidth)
    : font_(font), lineHeight_(std::round(1.3 * font.pixelSize())) {
    if (text.isEmpty())
        return;
    const QFontMetricsF metrics(font);
    const auto add = [this](const QString& line, double width) {
        lines_.append({line, width});
        width_ = std::max(width_, width);
    };
    for (const QString& paragraph : withoutControls(text).replace(u'\t', u' ').split(u'\n')) {
        if (const double width = metrics.horizontalAdvance(paragraph); width <= maximumWidth) {
            add(paragraph, width);
            continue;
        }
        QTextLayout layout(withTermsJoined(paragraph), font);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(std::max(maximumWidth, 1.0 * font.pixelSize()));
            add(withTermsReleased(layout.text().mid(line.textStart(), line.textLength())), line.naturalTextWidth());
        }
        layout.endLayout();
    }
}

TextBlock TextBlock::mid(qsizetype firstLine, qsizetype count) const {
    TextBlock part = *this;
    part.lines_ = lines_.mid(firstLine, count);
    return part;
}

void TextBlock::draw(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QColor& colour) const {
    if (lines_.isEmpty())
        return;
    const auto share = [alignment](Qt::AlignmentFlag middle, Qt::AlignmentFlag end) {
        return alignment.testFlag(middle) ? 0.5 : alignment.testFlag(end) ? 1.0 : 0.0;
    };
    painter.setFont(font_);
    painter.setPen(colour);
    // Capitals and digits, about 0.72 em tall, sit in the middle of their line.
    double baseline = box.top() + share(Qt::AlignVCenter, Qt::AlignBottom) * (box.height() - height()) +
                      0.5 * lineHeight_ + 0.36 * font_.pixelSize();
    for (const Line& line : lines_) {
        const double x = box.left() + share(Qt::AlignHCenter, Qt::AlignRight) * (box.width() - line.width);
        if (subscripts_)
            drawWithSubscripts(painter, {x, baseline}, line.text, font_);
        else
            painter.drawText(QPointF(x, baseline), line.text);
        baseline += lineHeight_;
    }
}

QString escapeMarkup(const QString& text) {
    return withoutControls(text).toHtmlEscaped();
}

QString formulaMarkup(const QString& text) {
    QString markup;
    for (const auto& [part, subscript] : runsOf(text))
        markup += subscript ? "<sub>" + escapeMarkup(part) + "</sub>" : escapeMarkup(part);
    return markup;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? QString() : "<p style='white-space:pre-wrap'>" + escapeMarkup(text) + "</p>";
}

} // namespace beplan::ui
