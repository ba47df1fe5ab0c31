#pragma once

#include <QString>
#include <QStringList>

#include <optional>
#include <vector>

namespace beplan {

/// One cell: what people read and, for a number, its unrounded value in the unit shown (83.86 for "83.9%").
struct Cell {
    QString text;
    std::optional<double> value;
    bool emphasised = false;
    QString note; ///< how the number was obtained; a tooltip on screen
};

/// A table of plain text and numbers, for the screen, the clipboard, CSV, XLSX and reports.
struct Table {
    QString title;
    QStringList header;
    std::vector<std::vector<Cell>> rows;
};

} // namespace beplan
