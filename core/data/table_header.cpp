#include "core/data/table_header.h"

#include "core/data/header_words.h"
#include "core/data/number_text.h"
#include "core/data/vocabulary.h"
#include "core/data/wide_columns.h"
#include "core/input/input_error.h"

#include <algorithm>
#include <map>
#include <set>

namespace beplan::analysis {
namespace {

constexpr std::size_t kHeaderSearchRows = 200;

/// The row that names the most roles, and at least two; columns for treatments or periods count as one.
const Row* recognisedHeader(const Sheet& sheet) {
    const Row* best = nullptr;
    std::size_t bestScore = 3;
    for (std::size_t index = 0; index < std::min(sheet.rows.size(), kHeaderSearchRows); ++index) {
        const Row& row = sheet.rows[index];
        std::set<ColumnRole> roles;
        int spread = 0;
        for (const Cell& cell : row.cells) {
            if (const auto role = roleOfHeader(cell.text))
                roles.insert(*role);
            else
                spread += namesTreatmentOrPeriod(cell.text) ? 1 : 0;
        }
        const std::size_t named = roles.size() + (spread > 1 ? 1 : 0);
        if (const std::size_t score = 2 * named + (isComment(row) ? 0 : 1); score > bestScore) {
            best = &row;
            bestScore = score;
        }
    }
    return best;
}

const Row& mainHeaderRow(const Sheet& sheet, std::optional<int> number) {
    if (!number)
        if (const Row* header = recognisedHeader(sheet))
            return *header;
    for (const Row& row : sheet.rows)
        if (number ? row.number == *number : filledCells(row) >= 3 && !isComment(row))
            return row;
    if (number)
        throw InputError(Field::DataColumns,
                         Message::tr("Row %1 is empty. Choose the row that holds the headers.").with(*number));
    throw InputError(Field::DataFile, Message::tr("No table was found. The data need a header row and at least the "
                                                  "columns Subject, Treatment and one metric."));
}

/// The first column that has a role, or else the first with a header.
int leadingColumn(const Row& header) {
    auto found =
        std::ranges::find_if(header.cells, [](const Cell& cell) { return roleOfHeader(cell.text).has_value(); });
    if (found == header.cells.end())
        found = std::ranges::find_if(header.cells, [](const Cell& cell) { return !cell.text.empty(); });
    return static_cast<int>(found - header.cells.begin());
}

/// Whether the upper row's cell at `column` is, or lies under, one that heads several columns.
bool isSpanned(const Row& upper, const Row& lower, int column) {
    return upper.at(column).text.empty() || (upper.at(column + 1).text.empty() && !lower.at(column + 1).text.empty()) ||
           upper.at(column).text == upper.at(column + 1).text || upper.at(column).text == upper.at(column - 1).text;
}

/// Whether `lower` goes on with the headers of `upper`, and is not an observation.
bool continuesHeader(const Row& upper, const Row& lower) {
    const int lead = leadingColumn(upper);
    const std::string& below = lower.at(lead).text;
    if (lower.number != upper.number + 1 || isComment(lower) ||
        !(below.empty() || below == upper.at(lead).text || isOneOf(bareWord(below), "no nr number id code")))
        return false;
    bool adds = false;
    for (int column = 0; column < std::ssize(lower.cells); ++column) {
        const Cell& cell = lower.cells[column];
        if (isNumeric(cell) && !(cell.text.size() == 1 && isSpanned(upper, lower, column)))
            return false;
        adds = adds || (!cell.text.empty() && cell.text != upper.at(column).text && !isUnit(cell.text));
    }
    return adds;
}

/// Whether `upper` heads some of the columns of `lower`, and is not a title.
bool precedesHeader(const Row& upper, const Row& lower) {
    if (lower.number != upper.number + 1 || isComment(upper))
        return false;
    for (int column = 0; column < std::ssize(upper.cells); ++column)
        if (!upper.cells[column].text.empty() && column <= leadingColumn(lower))
            return false;
    std::set<std::string> seen;
    for (int column = 0; column < std::ssize(lower.cells); ++column) {
        const std::string& text = lower.cells[column].text;
        const std::string& above = upper.at(column).text;
        const bool vague = text.empty() ? !above.empty() : !seen.insert(labelKey(text)).second || isUnit(text);
        if (vague || (!above.empty() && !roleOfHeader(text) &&
                      (isExposureMetric(above) || namesTreatmentOrPeriod(above) || roleOfHeader(above) ||
                       isOneOf(bareWord(above), "ln log log10 logtransformed lntransformed"))))
            return true;
    }
    return false;
}

std::vector<ColumnHeader> joinedHeaders(const Row& upper, const Row& lower) {
    std::map<std::string, int> uses;
    for (const Cell& cell : lower.cells)
        ++uses[labelKey(cell.text)];
    std::vector<ColumnHeader> columns;
    std::string above;
    for (int column = 0; column < std::max(std::ssize(upper.cells), std::ssize(lower.cells)); ++column) {
        const std::string& own = upper.at(column).text;
        const std::string& below = lower.at(column).text;
        const bool belowHasRole = roleOfHeader(below).has_value();
        if (!own.empty() || below.empty() || belowHasRole || lower.at(column - 1).text.empty())
            above = own.size() <= 100 ? own : excerpt(own);
        ColumnHeader& header = columns.emplace_back();
        if (above.empty() || below.empty() || above == below) {
            header.title = header.full = below.empty() ? above : below;
            continue;
        }
        header.full.append(above).append(" ").append(below);
        const bool saysMore = isExposureMetric(above) || namesLogarithm(above) || namesTreatmentOrPeriod(above) ||
                              roleOfHeader(above) == ColumnRole::Period || uses[labelKey(below)] > 1;
        if (isUnit(below))
            header.title = header.full = above;
        else if (isSpanned(upper, lower, column) || isExposureMetric(below))
            header.title = saysMore ? header.full : below;
        else
            header.title = above;
    }
    return columns;
}

} // namespace

bool isComment(const Row& row) {
    const std::string& first = row.at(0).text;
    const bool entry = meansMissing(first) || isSpreadsheetError(first) ||
                       (first.size() > 2 && first.find_first_not_of('#') == std::string::npos && filledCells(row) > 2);
    return (first.starts_with('#') && !entry) || first.starts_with("//");
}

int filledCells(const Row& row) {
    return static_cast<int>(
        std::count_if(row.cells.begin(), row.cells.end(), [](const Cell& cell) { return !cell.text.empty(); }));
}

const Sheet& chooseSheet(const Workbook& workbook, const ReadOptions& options, std::vector<Message>& notes) {
    std::vector<const Sheet*> candidates;
    std::vector<std::string> names;
    for (const Sheet& sheet : workbook) {
        if (sheet.rows.empty() && sheet.width == 0)
            continue;
        names.push_back(sheet.name);
        if (options.sheet && labelKey(sheet.name) == labelKey(*options.sheet))
            return sheet;
        candidates.push_back(&sheet);
    }
    if (candidates.empty())
        throw InputError(Field::DataFile, Message::tr("There are no data. Choose a file or paste cells that hold the "
                                                      "subjects' values."));
    if (options.sheet && candidates[0]->delimiter != 0)
        throw InputError(Field::DataSheet, Message::tr("A text file has no sheets. Leave the sheet unset."));
    if (options.sheet)
        throw InputError(Field::DataSheet, Message::tr("There is no sheet \"%1\" with data. Choose one of these: %2.")
                                               .with(*options.sheet, listed(names)));
    const bool alone = candidates.size() == 1;
    std::erase_if(candidates, [alone](const Sheet* sheet) { return !alone && recognisedHeader(*sheet) == nullptr; });
    if (candidates.size() != 1)
        throw InputError(Field::DataSheet,
                         Message::tr("The file has several sheets. Choose one of these: %1.").with(listed(names)));
    if (candidates[0]->hidden && options.expected.doubts == Doubts::Withhold)
        throw InputError(
            Field::DataSheet,
            Message::tr(
                "The sheet \"%1\" has the headers of subject data, but is hidden. Choose one of these sheets: %2.")
                .with(candidates[0]->name, listed(names)));
    if (!alone)
        notes.push_back(Message::tr("The sheet \"%1\" was read; no other has the headers of subject data.")
                            .with(candidates[0]->name));
    return *candidates[0];
}

TableHeader findHeader(const Sheet& sheet, std::optional<int> number) {
    const Row* main = &mainHeaderRow(sheet, number);
    TableHeader header{main, main};
    if (main != &sheet.rows.back() && continuesHeader(*main, main[1]))
        header.last = main + 1;
    else if (main != &sheet.rows.front() && precedesHeader(main[-1], *main))
        header.first = main - 1;
    if (header.first != header.last)
        header.columns = joinedHeaders(*header.first, *header.last);
    else
        for (const Cell& cell : main->cells)
            header.columns.push_back({cell.text, cell.text});
    return header;
}

} // namespace beplan::analysis
