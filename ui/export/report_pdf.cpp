#include "core/document/text.h"
#include "ui/charts/plain_text.h"
#include "ui/charts/print.h"
#include "ui/charts/table_text.h"
#include "ui/export/pagination.h"
#include "ui/export/report_formats.h"
#include "ui/export/table_layout.h"

#include <QPainter>

namespace beplan::ui {
namespace {

constexpr QSizeF kA4Mm(210, 297);
constexpr double kTextWidth = kTextWidthMm * kUnitsPerMm;
constexpr double kTextHeight = 253 * kUnitsPerMm;
constexpr QPointF kTextOrigin(0.5 * (kA4Mm.width() - kTextWidthMm) * kUnitsPerMm, 20 * kUnitsPerMm);
constexpr QRgb kPdfAccent = 0x17456e;
constexpr QRgb kPdfMuted = 0x4d5966;
constexpr QRgb kPdfRule = 0xd9dee4;

QFont pdfFont(int size, QFont::Weight weight = QFont::Normal) {
    QFont font = ChartStyle::print().scaledFont(1, weight);
    font.setPixelSize(size);
    return font;
}

struct TextFormat {
    QFont font = pdfFont(13);
    QRgb colour = 0;
    double spaceBefore = 8;
    double indent = 0;
    bool keepWithNext = false;
    bool bullet = false;
    std::optional<QRgb> ground;
    std::optional<QRgb> bar;
};

/// Cuts a report into strips.
class Typesetter {
public:
    Typesetter(const Report& report, const Control& control) {
        addText(report.title, {.font = pdfFont(26, QFont::Bold), .colour = kPdfAccent});
        addText(report.subtitle, {.font = pdfFont(12), .colour = kPdfMuted, .spaceBefore = 2});
        strips_.push_back({6, [](QPainter& painter) { drawRule(painter, 0, 1.5, kPdfAccent); }, 8});
        forEachBlock(report, control, [this](const ReportBlock& block) {
            std::visit([this](const auto& content) { add(content); }, block);
        });
    }

    [[nodiscard]] const std::vector<Strip>& strips() const { return strips_; }

    static void drawRule(QPainter& painter, double y, double thickness, QRgb colour) {
        painter.fillRect(QRectF(0, y, kTextWidth, thickness), QColor(colour));
    }

private:
    void add(const Heading& heading) {
        const bool major = heading.level == 1;
        addText(heading.text, {.font = pdfFont(major ? 18 : 14, QFont::Bold),
                               .colour = kPdfAccent,
                               .spaceBefore = major ? 22.0 : 16.0,
                               .keepWithNext = true});
    }

    void add(const Paragraph& paragraph) {
        switch (paragraph.kind) {
        case ParagraphKind::Body:
            addText(paragraph.text, {});
            break;
        case ParagraphKind::Lead:
            addText(paragraph.text, {.font = pdfFont(16, QFont::Bold)});
            break;
        case ParagraphKind::Note:
            addText(paragraph.text, {.font = pdfFont(11), .colour = kPdfMuted});
            break;
        case ParagraphKind::Warning:
            addText(paragraph.text, {.indent = 12, .ground = 0xfff4d9, .bar = 0xc98a00});
            break;
        case ParagraphKind::Code: {
            QFont code = pdfFont(11);
            code.setFamilies({"Courier New", "Liberation Mono"});
            code.setStyleHint(QFont::Monospace);
            addText(paragraph.text, {.font = code, .indent = 10, .ground = 0xf3f5f7});
            break;
        }
        }
    }

    void add(const BulletList& list) {
        double space = 8;
        for (const QString& item : list.items)
            addText(item, {.spaceBefore = std::exchange(space, 3), .indent = 20, .bullet = true});
    }

    void add(const Figure& figure) {
        const Picture picture = reportPicture(figure);
        strips_.push_back({picture.sizeMm.height() * kUnitsPerMm, picture.paint, 12, true});
        addText(captions_.next(figure), {.font = pdfFont(12, QFont::Bold), .spaceBefore = 2, .keepWithNext = true});
        addText(figure.caption, {.font = pdfFont(11), .colour = kPdfMuted, .spaceBefore = 1, .keepWithNext = true});
        strips_.push_back({6});
    }

    void add(const FigureRow& row) {
        const Picture picture = pictureOf(row, kTextWidthMm);
        strips_.push_back({picture.sizeMm.height() * kUnitsPerMm, picture.paint, 6});
    }

    void add(const Table& source) {
        const Table table = rectangular(source);
        const TableLayout layout(table, kTextWidth);
        addText(captions_.next(table), {.font = pdfFont(12, QFont::Bold), .spaceBefore = 14, .keepWithNext = true});
        strips_.push_back({.height = 4, .keepWithNext = true});
        std::shared_ptr<const Strip> header;
        if (!table.header.isEmpty()) {
            addRow(headerCells(table), layout, RowKind::Header, nullptr, true);
            header = std::make_shared<const Strip>(strips_.back());
        }
        const std::size_t rows = table.rows.size();
        for (std::size_t row = 0; row < rows; ++row)
            addRow(table.rows[row], layout, RowKind::Body, header, keepsWithNextRow(table, row) || row + 1 == rows);
        strips_.push_back({8, [](QPainter& painter) { drawRule(painter, 0, 0.8, kPdfMuted); }});
    }

    enum class RowKind { Header, Body };

    void addRow(const std::vector<Cell>& cells, const TableLayout& layout, RowKind kind,
                const std::shared_ptr<const Strip>& header, bool keepWithNext) {
        constexpr qsizetype kMostLines = 24; // a taller row is cut, so that it can cross pages
        constexpr double kRise = 3;
        std::vector<TextBlock> texts;
        qsizetype lines = 1;
        for (std::size_t column = 0; column < cells.size(); ++column) {
            texts.emplace_back(cells[column].text, cells[column].emphasised ? layout.bold : layout.font,
                               layout.widths[column] - 2 * TableLayout::kPadding);
            lines = std::max(lines, texts.back().lineCount());
        }
        for (qsizetype first = 0; first < lines && !texts.empty(); first += kMostLines) {
            const double height = std::min(kMostLines, lines - first) * texts.front().lineHeight() + 2 * kRise;
            const auto paint = [=](QPainter& painter) {
                if (kind == RowKind::Header)
                    painter.fillRect(QRectF(0, 0, kTextWidth, height), QColor(0xeef2f6));
                if (first == 0)
                    drawRule(painter, 0, 0.7, kind == RowKind::Header ? kPdfMuted : kPdfRule);
                double left = TableLayout::kPadding;
                for (std::size_t column = 0; column < texts.size(); ++column) {
                    const QRectF box(left, kRise, layout.widths[column] - 2 * TableLayout::kPadding,
                                     height - 2 * kRise);
                    const Qt::Alignment alignment = (layout.numeric[column] ? Qt::AlignRight : Qt::AlignLeft) |
                                                    (kind == RowKind::Header ? Qt::AlignBottom : Qt::AlignTop);
                    texts[column].mid(first, kMostLines).draw(painter, box, alignment, Qt::black);
                    left += layout.widths[column];
                }
            };
            strips_.push_back({height, paint, 0, keepWithNext && lines <= kMostLines, header});
        }
    }

    void addText(const QString& text, const TextFormat& format) {
        TextBlock block(text, format.font, kTextWidth - (format.ground ? 2 : 1) * format.indent);
        if (!format.ground)
            block.lowerSubscripts();
        const qsizetype lines = block.lineCount();
        const double padding = format.ground ? 6 : 0;
        for (qsizetype line = 0; line < lines; ++line) {
            const double top = line == 0 ? padding : 0;
            const double height = top + block.lineHeight() + 1 + (line + 1 == lines ? padding : 0);
            const auto paint = [=, part = block.mid(line, 1)](QPainter& painter) {
                // Grounds overlap a little, or viewers would show a seam between lines.
                if (format.ground)
                    painter.fillRect(QRectF(0, 0, kTextWidth, height + 1), QColor(*format.ground));
                if (format.bar)
                    painter.fillRect(QRectF(0, 0, 3, height + 1), QColor(*format.bar));
                if (format.bullet && line == 0)
                    TextBlock("•", format.font).draw(painter, {7, top, 0, 0}, Qt::AlignLeft, QColor(format.colour));
                part.draw(painter, {format.indent, top, 0, 0}, Qt::AlignLeft, QColor(format.colour));
            };
            const bool wouldStrand = line + 1 < lines && (line == 0 || line + 2 == lines);
            strips_.push_back({height, paint, line == 0 ? format.spaceBefore : 0, format.keepWithNext || wouldStrand});
        }
    }

    Captions captions_;
    std::vector<Strip> strips_;
};

void drawFooter(QPainter& painter, const QString& title, int page, int pages) {
    const QFont font = pdfFont(10);
    const QRectF box(0, kTextHeight + 26, kTextWidth, 16);
    Typesetter::drawRule(painter, box.top() - 4, 0.7, kPdfRule);
    TextBlock(QFontMetricsF(font).elidedText(title.simplified(), Qt::ElideRight, 0.75 * kTextWidth), font)
        .draw(painter, box, Qt::AlignLeft, QColor(kPdfMuted));
    TextBlock(Text::tr("Page %1 of %2").arg(Text::count(page), Text::count(pages)), font)
        .draw(painter, box, Qt::AlignRight, QColor(kPdfMuted));
}

} // namespace

QByteArray reportPdf(const Report& report, const Control& control) {
    const Typesetter typesetter(report, control.step(0, 0.5));
    const std::vector<Page> pages = paginate(typesetter.strips(), kTextHeight);
    const auto count = static_cast<int>(pages.size());
    return paintPdf(report.title, kA4Mm, count, [&](QPainter& painter, int page) {
        control.checkpoint();
        control.report(0.5 + 0.5 * page / count);
        for (const auto& [strip, top] : pages[page]) {
            painter.setTransform(QTransform::fromTranslate(kTextOrigin.x(), kTextOrigin.y() + top));
            if (strip->paint)
                strip->paint(painter);
        }
        painter.setTransform(QTransform::fromTranslate(kTextOrigin.x(), kTextOrigin.y()));
        drawFooter(painter, report.title, page + 1, count);
    });
}

} // namespace beplan::ui
