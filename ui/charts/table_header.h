#pragma once

#include <QHeaderView>

namespace beplan::ui {

/// A flat header whose titles wrap, and whose icons are wide enough for a sample of a line.
class TableHeader : public QHeaderView {
public:
    explicit TableHeader(QWidget* parent);

    /// The width that a title needs on one line, or with a line for each word.
    [[nodiscard]] int titleWidth(int section) const;
    [[nodiscard]] int narrowestTitleWidth(int section) const;
    /// Makes room for the titles at the present widths of the sections.
    void fitHeight();

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override;

private:
    [[nodiscard]] QString title(int section) const;
    [[nodiscard]] QFont titleFont() const;
    [[nodiscard]] int iconRoom(int section) const;
};

/// To the left and right of the text of a cell or title.
inline constexpr int kCellPadding = 8;

} // namespace beplan::ui
