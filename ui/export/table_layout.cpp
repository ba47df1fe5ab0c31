#include "ui/export/table_layout.h"

#include "ui/charts/plain_text.h"
#include "ui/charts/table_text.h"
#include "ui/charts/theme.h"

#include <numeric>

namespace beplan::ui {

TableLayout::TableLayout(const Table& table, double width) : font(ChartStyle::print().font), bold(font) {
    constexpr int kUsualSize = 12;
    constexpr int kSmallestSize = 8;
    font.setPixelSize(kUsualSize);
    bold.setPixelSize(kUsualSize);
    bold.setBold(true);

    // For each column, the width of its text unbroken, and when broken wherever that does no harm.
    const std::size_t columns = table.rows.empty() ? table.header.size() : table.rows.front().size();
    std::vector<double> natural(columns, kUsualSize);
    std::vector<double> narrowest(columns, kUsualSize);
    const auto measure = [&](std::size_t column, QString text, const QFont& type, double unbrokenUpTo) {
        const double whole = TextBlock(text, type).width();
        natural[column] = std::max(natural[column], std::min(whole, width));
        if (whole > narrowest[column]) {
            const double word = TextBlock(text.replace(u' ', u'\n'), type).width();
            narrowest[column] = std::max({narrowest[column], std::min(word, width / 3), std::min(whole, unbrokenUpTo)});
        }
    };
    for (std::size_t column = 0; column < columns; ++column) {
        numeric.push_back(isNumericColumn(table, column));
        measure(column, table.header.value(static_cast<qsizetype>(column)), bold, 0);
        for (const std::vector<Cell>& row : table.rows)
            measure(column, row[column].text, row[column].emphasised ? bold : font, 0.7 * width / columns);
    }

    constexpr double kMargin = 2 * kPadding + 2;
    const double room = std::max(1.0, width - kMargin * columns);
    const double least = std::accumulate(narrowest.begin(), narrowest.end(), 0.0);
    const double most = std::accumulate(natural.begin(), natural.end(), 0.0);
    for (std::size_t column = 0; column < columns; ++column) {
        double text = narrowest[column] * room / least;
        if (most <= room)
            text = natural[column] + (room - most) / columns;
        else if (least < room)
            text = narrowest[column] + (natural[column] - narrowest[column]) * (room - least) / (most - least);
        widths.push_back(text + kMargin);
    }
    if (least > room) {
        font.setPixelSize(std::max(kSmallestSize, static_cast<int>(kUsualSize * room / least)));
        bold.setPixelSize(font.pixelSize());
    }
}

bool keepsWithNextRow(const Table& table, std::size_t row) {
    const std::size_t rows = table.rows.size();
    return row + 1 < rows && (rows <= 8 || row == 0 || row + 2 == rows);
}

} // namespace beplan::ui
