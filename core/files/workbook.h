#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace beplan::analysis {

struct Cell {
    enum class Kind {
        Text,
        Number, ///< stored as a number: `text` has a decimal point, whatever the user's locale
        Date,   ///< a number that a spreadsheet shows as a date or time
        Formula ///< saved without its value
    };
    std::string text; ///< UTF-8, without surrounding blanks
    Kind kind = Kind::Text;

    /// The shortest text that gives `value` back; an empty cell unless it is finite.
    static Cell ofNumber(double value);
};

struct Row {
    int number = 0; ///< the line of a text file, the row of a spreadsheet or the observation of a SAS data set
    std::vector<Cell> cells;

    /// An empty cell beyond the row's end.
    [[nodiscard]] const Cell& at(int column) const;
};

/// Cells of one column that a spreadsheet shows as one. Only the first has the content.
struct MergedCells {
    int column = 0;
    int firstRow = 0; ///< a Row::number
    int lastRow = 0;
};

/// The rows that hold anything.
struct Sheet {
    std::string name;
    std::vector<Row> rows;
    char delimiter = 0; ///< of a text file; a space stands for any run of blanks
    int hiddenRows = 0; ///< rows among `rows` that the spreadsheet does not show
    std::vector<MergedCells> merged;
    bool hidden = false;
    std::size_t width = 0; ///< in columns; the cells beyond the limit are not kept
};

/// The cells of a file, not yet interpreted.
using Workbook = std::vector<Sheet>;

/// Reads delimited text (also pasted cells), XLSX, XLS, ODS, SAS transport or SAS7BDAT, told apart by their content.
/// Throws InputError (Field::DataFile) for other formats, damage, and sizes beyond data_limits.h.
Workbook parseWorkbook(std::string_view bytes);
Workbook loadWorkbook(const std::filesystem::path& file);

} // namespace beplan::analysis
