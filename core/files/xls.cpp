#include "core/files/xls.h"

#include "core/files/cell_budget.h"
#include "core/files/text_encoding.h"
#include "core/files/xls_survey.h"
#include "core/input/input_error.h"

#include <freexl.h>

#include <algorithm>
#include <fstream>
#include <memory>
#include <random>

namespace beplan::analysis {
namespace {

/// FreeXL reads only from a file. This one lies in a new folder that only its owner can enter.
class TemporaryCopy {
public:
    explicit TemporaryCopy(std::string_view bytes) {
        namespace fs = std::filesystem;
        std::error_code error;
        std::random_device random;
        const fs::path folder =
            fs::temp_directory_path(error) / ("beplan-" + std::to_string(random()) + std::to_string(random()));
        if (error || !fs::create_directory(folder, error))
            return;
        folder_ = folder;
        fs::permissions(folder_, fs::perms::owner_all, error);
        std::ofstream out(file(), std::ios::binary);
        written_ = !error && out.write(bytes.data(), std::ssize(bytes)).flush().good();
    }
    TemporaryCopy(const TemporaryCopy&) = delete;
    TemporaryCopy& operator=(const TemporaryCopy&) = delete;
    ~TemporaryCopy() {
        std::error_code error;
        if (!folder_.empty())
            std::filesystem::remove_all(folder_, error);
    }

    [[nodiscard]] bool written() const { return written_; }
    [[nodiscard]] std::filesystem::path file() const { return folder_ / "data.xls"; }

private:
    std::filesystem::path folder_;
    bool written_ = false;
};

void checkXls(int status) {
    if (status != FREEXL_OK)
        refuseWorkbook();
}

std::string xlsText(const char* text) {
    return text != nullptr ? tidied(decodeNarrowText(text)) : std::string();
}

Cell xlsCell(const void* handle, unsigned row, unsigned short column) {
    FreeXL_CellValue cell{};
    checkXls(freexl_get_cell_value(handle, row, column, &cell));
    switch (cell.type) {
    case FREEXL_CELL_INT:
        return Cell::ofNumber(cell.value.int_value);
    case FREEXL_CELL_DOUBLE:
        return Cell::ofNumber(cell.value.double_value);
    case FREEXL_CELL_TEXT:
    case FREEXL_CELL_SST_TEXT:
        return {xlsText(cell.value.text_value)};
    case FREEXL_CELL_DATE:
    case FREEXL_CELL_DATETIME:
    case FREEXL_CELL_TIME:
        return {xlsText(cell.value.text_value), Cell::Kind::Date};
    default:
        return {};
    }
}

Sheet readXlsSheet(const void* handle, unsigned short index, XlsSheetSurvey& survey, CellBudget& budget) {
    const char* name = nullptr;
    unsigned rows = 0;
    unsigned short columns = 0;
    checkXls(freexl_get_worksheet_name(handle, index, &name));
    checkXls(freexl_select_active_worksheet(handle, index));
    checkXls(freexl_worksheet_dimensions(handle, &rows, &columns));
    checkColumnCount(columns);
    checkTableSize(rows, std::size_t{rows} * columns);
    std::ranges::sort(survey.hiddenRows);

    Sheet sheet{.name = xlsText(name)};
    std::size_t constants = 0;
    std::size_t surveyed = 0;
    for (int number = 0; number < static_cast<int>(rows); ++number) {
        Row row{.number = number + 1};
        for (unsigned short column = 0; column < columns; ++column) {
            Cell cell = xlsCell(handle, static_cast<unsigned>(number), column);
            if (const auto own = survey.cells.find({number, column}); own != survey.cells.end()) {
                if (cell.kind != Cell::Kind::Date)
                    cell = own->second;
                ++surveyed;
            } else if (cell.kind != Cell::Kind::Text) {
                ++constants;
            }
            if (cell.text.empty())
                continue;
            budget.spend(cell.text.size());
            row.cells.resize(column);
            row.cells.push_back(std::move(cell));
        }
        if (budget.append(sheet, std::move(row)) && std::ranges::binary_search(survey.hiddenRows, number))
            ++sheet.hiddenRows;
    }
    // A cell that got lost would pass for a missing value.
    if (constants < survey.constants || surveyed < survey.cells.size())
        refuseWorkbook();
    for (const MergedCells& range : survey.merged)
        budget.merge(sheet, range);
    return sheet;
}

} // namespace

Workbook parseXls(std::string_view bytes) {
    std::vector<XlsSheetSurvey> surveys = surveyXls(bytes);
    const TemporaryCopy copy(bytes);
    if (!copy.written())
        throw InputError(Field::DataFile, Message::tr("An XLS file is read through the folder for temporary files, "
                                                      "which cannot be written. Save the data as XLSX or CSV."));
    const void* handle = nullptr;
    const int opened = freexl_open(copy.file().string().c_str(), &handle);
    const std::unique_ptr<const void, int (*)(const void*)> owner(handle, freexl_close);
    checkXls(opened);
    unsigned sheets = 0;
    checkXls(freexl_get_info(handle, FREEXL_BIFF_SHEET_COUNT, &sheets));
    if (sheets != surveys.size())
        refuseWorkbook();
    Workbook workbook;
    CellBudget budget;
    for (unsigned index = 0; index < sheets; ++index)
        workbook.push_back(readXlsSheet(handle, static_cast<unsigned short>(index), surveys[index], budget));
    return workbook;
}

} // namespace beplan::analysis
