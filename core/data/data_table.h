#pragma once

#include "core/data/subject_data.h"
#include "core/data/table_header.h"
#include "core/input/input_error.h"

#include <list>

namespace beplan::analysis {

inline constexpr int kNoColumn = -1;

/// One of the columns among which a metric is spread.
struct Slot {
    int column = kNoColumn;
    std::string treatment;     ///< in a table with a column for each treatment
    std::optional<int> period; ///< in a table with a column for each period
    int companion = kNoColumn; ///< the column with this period's treatment, or this treatment's period
};

/// A metric with a column for each treatment or period.
struct WideMetric {
    std::string name; ///< empty if the headers name only treatments or periods
    std::vector<Slot> spread;
};

/// One of the columns of a table that has a column for each sampling time.
struct TimeColumn {
    int column = kNoColumn;
    double hours = 0;
};

/// What a table of concentrations has beside its roles.
struct SampleColumns {
    std::vector<TimeColumn> times; ///< empty if each sample has a row
    std::vector<int> remarks;      ///< which may say that a value is below the limit
};

/// A sheet's header, the meaning of its columns, and its rows of data. It points into the workbook.
struct DataTable {
    const Sheet* sheet = nullptr;
    TableHeader header;
    PerRole<int> columns;                 ///< from 0, or kNoColumn
    std::vector<int> parameterNames;      ///< further columns that name the parameters, such as PARAM beside PARAMCD
    std::vector<int> settledColumns;      ///< without a role, but accounted for: filtered, or repeating another column
    std::vector<WideMetric> wide;         ///< empty if each observation has a row
    std::optional<SampleColumns> samples; ///< set if it holds concentrations over time
    std::vector<int> covariates;

    std::vector<const Row*> rows; ///< those that pass the filters
    std::list<Row> completedRows; ///< copies in which entries that were written once are filled in
    std::vector<SkippedRow> skippedRows;
    std::vector<Message> notes;
    /// Why the columns or rows are not settled. The rest is then a best guess, good for a preview only.
    std::vector<InputError> questions;
    std::vector<ColumnRole> doubtfulRoles;

    [[nodiscard]] int width() const { return static_cast<int>(header.columns.size()); }
    [[nodiscard]] const std::string& title(int column) const { return header.columns[column].title; }
    [[nodiscard]] std::vector<std::string> titles() const;
    [[nodiscard]] bool has(ColumnRole role) const { return columns[role] != kNoColumn; }
    [[nodiscard]] bool hasRole(int column) const;
    /// Whether its role is to hold measured values, which are never repeated downwards.
    [[nodiscard]] bool isMeasured(int column) const;
    /// Whether the column has a role, is settled, or belongs to a wide metric.
    [[nodiscard]] bool isUsed(int column) const;
    [[nodiscard]] const std::string& text(const Row& row, ColumnRole role) const { return row.at(columns[role]).text; }
    /// The distinct entries of a column, as first spelled and in the order of the file; at most `most`.
    [[nodiscard]] std::vector<std::string> labels(int column, std::size_t most = std::string::npos) const;
    /// The columns with this header or, if there is none, the one at this position from 1.
    [[nodiscard]] std::vector<int> columnsNamed(const std::string& name) const;
    /// Whether most of the column's first entries are numbers, or formulas that should give them.
    [[nodiscard]] bool holdsNumbers(int column) const;
    /// Whether rows with one entry in the column `from` have one entry in the column `to`.
    [[nodiscard]] bool determines(int from, int to) const;
    /// Whether the columns divide the rows in the same way.
    [[nodiscard]] bool equivalent(int first, int second) const;

    void ask(ColumnRole role, const Message& question);
    void askAboutFilter(const Message& question) { questions.emplace_back(Field::DataFilter, question); }
};

} // namespace beplan::analysis
