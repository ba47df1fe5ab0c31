#pragma once

#include "core/document/table_file.h"

#include <QFont>

namespace beplan::ui {

/// The columns of a table that spans the text of a page, in units of 1/96 inch.
struct TableLayout {
    static constexpr double kPadding = 7; ///< to the left and right of a cell's text

    QFont font; ///< smaller than usual if the table has many columns
    QFont bold;
    std::vector<double> widths;
    std::vector<bool> numeric;

    /// The table must be rectangular.
    TableLayout(const Table& table, double width);
};

/// Neither the first nor the last row stands alone on a page, and a short table stays whole.
bool keepsWithNextRow(const Table& table, std::size_t row);

} // namespace beplan::ui
