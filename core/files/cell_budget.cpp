#include "core/files/cell_budget.h"

#include "core/files/data_limits.h"
#include "core/input/input_error.h"

#include <algorithm>

namespace beplan::analysis {

void checkColumnCount(std::size_t columns) {
    if (columns > kMaxColumns)
        throw InputError(
            Field::DataFile,
            Message::tr("The data have more than %1 columns. Keep only the columns to evaluate.").with(kMaxColumns));
}

bool admitsColumns(Sheet& sheet, std::size_t columns) {
    sheet.width = std::max(sheet.width, columns);
    return columns <= kMaxColumns;
}

void checkSheetCount(std::size_t sheets) {
    if (sheets > kMaxSheets)
        throw InputError(
            Field::DataFile,
            Message::tr("The file has more than %1 sheets. Save only the sheet to evaluate.").with(kMaxSheets));
}

void checkTableSize(std::size_t rows, std::size_t cells) {
    if (rows > kMaxRows || cells > kMaxCells)
        throw InputError(Field::DataFile, Message::tr("The data have more than %1 rows or %2 cells. Keep only the "
                                                      "rows and columns to evaluate.")
                                              .with(kMaxRows, kMaxCells));
}

void refuseWorkbook() {
    throw InputError(Field::DataFile, Message::tr("The file is not a workbook, is damaged or has a password. Save it "
                                                  "again as XLSX or CSV, without a password."));
}

void CellBudget::merge(Sheet& sheet, const MergedCells& range) {
    if (range.lastRow <= range.firstRow)
        return;
    checkTableSize(rows_, ++cells_);
    sheet.merged.push_back(range);
}

bool CellBudget::append(Sheet& sheet, Row row) {
    if (std::all_of(row.cells.begin(), row.cells.end(), [](const Cell& cell) { return cell.text.empty(); }))
        return false;
    cells_ += row.cells.size();
    checkTableSize(++rows_, cells_);
    sheet.rows.push_back(std::move(row));
    return true;
}

void CellBudget::spend(std::size_t bytes) {
    if (bytes > kMaxUnpackedBytes - bytes_)
        throw InputError(Field::DataFile, Message::tr("The workbook unpacks to more than %1 MB. Save only the sheet "
                                                      "to evaluate.")
                                              .with(static_cast<int>(kMaxUnpackedBytes / kMegabyte)));
    bytes_ += bytes;
}

} // namespace beplan::analysis
