#include "ui/charts/table_header.h"

#include "ui/charts/plain_text.h"
#include "ui/charts/theme.h"

#include <QPainter>
#include <QtMath>

namespace beplan::ui {

TableHeader::TableHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) {
    setSectionsClickable(true);
    setHighlightSections(false);
}

QString TableHeader::title(int section) const {
    return model()->headerData(section, Qt::Horizontal).toString();
}

QFont TableHeader::titleFont() const {
    QFont bold = parentWidget()->font();
    bold.setPixelSize(QFontInfo(bold).pixelSize());
    bold.setBold(true);
    return bold;
}

int TableHeader::iconRoom(int section) const {
    return model()->headerData(section, Qt::Horizontal, Qt::DecorationRole).isValid() ? 3 * titleFont().pixelSize() : 0;
}

int TableHeader::titleWidth(int section) const {
    return qCeil(TextBlock(title(section), titleFont()).width()) + iconRoom(section) + 2 * kCellPadding + 1;
}

int TableHeader::narrowestTitleWidth(int section) const {
    const TextBlock words(title(section).replace(u' ', u'\n'), titleFont(), 14 * titleFont().pixelSize());
    return qCeil(words.width()) + iconRoom(section) + 2 * kCellPadding + 1;
}

void TableHeader::fitHeight() {
    double tallest = 0;
    for (int section = 0; section < count(); ++section) {
        const TextBlock text(title(section), titleFont(), sectionSize(section) - iconRoom(section) - 2 * kCellPadding);
        tallest = std::max(tallest, text.height());
    }
    setFixedHeight(tallest > 0 ? qCeil(tallest) + titleFont().pixelSize() : 0);
}

void TableHeader::paintSection(QPainter* painter, const QRect& rect, int section) const {
    painter->fillRect(rect, blend(palette().color(QPalette::Base), palette().color(QPalette::Text), 0.07));
    painter->fillRect(QRect(rect.left(), rect.bottom(), rect.width(), 1), palette().mid());
    const auto alignment =
        Qt::Alignment::fromInt(model()->headerData(section, Qt::Horizontal, Qt::TextAlignmentRole).toInt());
    const int room = iconRoom(section);
    const QRect box = rect.adjusted(kCellPadding + room, 0, -kCellPadding, 0);
    const TextBlock text(title(section), titleFont(), box.width());
    text.draw(*painter, box, alignment, palette().color(QPalette::Text));
    const int left = alignment.testFlag(Qt::AlignRight) ? box.right() - qCeil(text.width()) : box.left();
    const int height = titleFont().pixelSize() + 2;
    model()
        ->headerData(section, Qt::Horizontal, Qt::DecorationRole)
        .value<QIcon>()
        .paint(painter, QRect(left - room, box.center().y() - height / 2 + 1, room * 5 / 6, height));
}

} // namespace beplan::ui
