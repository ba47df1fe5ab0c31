#pragma once

#include "core/data/read_options.h"
#include "core/files/workbook.h"
#include "core/input/message.h"

namespace beplan::analysis {

struct ColumnHeader {
    std::string title; ///< what the column is called
    std::string full;  ///< with two header rows, the words of both
};

struct TableHeader {
    const Row* first = nullptr; ///< the header's upper row
    const Row* last = nullptr;  ///< its lower row, or the same
    std::vector<ColumnHeader> columns;
};

/// Throws InputError if there is no sheet with data, or if it is in doubt.
const Sheet& chooseSheet(const Workbook& workbook, const ReadOptions& options, std::vector<Message>& notes);
/// The header of one or two rows, around the row with this `number` if one is given.
/// Throws InputError if there is none.
TableHeader findHeader(const Sheet& sheet, std::optional<int> number);

bool isComment(const Row& row);
int filledCells(const Row& row);

} // namespace beplan::analysis
