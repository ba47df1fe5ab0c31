#pragma once

#include "core/data/data_reader.h"

namespace beplan::analysis {

/// Whether one metric will be evaluated, so that ReadOptions::metric may be a question, or each in turn.
enum class MetricScope { One, All };

struct PreviewColumn {
    std::string title;
    std::string key;                  ///< what ReadOptions call it: its header if that is unique, else its position
    std::vector<std::string> entries; ///< the first distinct ones, whatever the filters
};

struct PreviewValue {
    std::string text;             ///< as in the file
    std::optional<double> number; ///< as it was read, on the raw scale
    std::optional<Message> omission;
};

/// One administration as it will be read.
struct PreviewRow {
    int row = 0;
    std::string subject;
    std::string sequence;
    std::optional<int> period; ///< as the file numbers it, and as exclusions name it
    std::string treatment;     ///< T or R once that is known, else the label
    int stage = 0;
    std::string group;
    std::vector<PreviewValue> values; ///< one for each of DataPreview::shownMetrics
};

/// What a dialog shows so that the user can fill in the ReadOptions. Parts that cannot be found yet are empty.
struct DataPreview {
    std::vector<std::string> sheets; ///< empty for a text file
    std::string sheet;
    int headerRow = 0;
    std::vector<PreviewColumn> fileColumns;
    std::vector<Row> firstRows; ///< of the file, as they stand
    int rowCount = 0;
    PerRole<std::optional<int>> columns; ///< from 0
    bool wide = false;                   ///< the file has a column for each treatment or period
    bool concentrations = false;         ///< over time; the rows as they are read hold the metrics of the profiles

    std::vector<std::string> metrics;
    std::vector<std::string> treatmentLabels;
    std::vector<std::string> subjects;

    std::vector<std::string> shownMetrics;
    std::vector<PreviewRow> readRows; ///< the first ones; a best guess while there are problems
    int subjectCount = 0;             ///< with a value of the first metric; 0 while there are problems
    int omittedValues = 0;
    std::vector<Message> notes;

    /// All that stands in the way of readSubjectData() and can be known yet. The first is what that throws.
    std::vector<InputError> problems;
    /// The roles whose columns are in question.
    std::vector<ColumnRole> doubtfulRoles;
    std::optional<int> seriesColumn; ///< by which the rows need to be filtered

    /// Whether a problem is one that an answer can cure, and not only a correction of the file.
    [[nodiscard]] bool hasQuestion() const;
    [[nodiscard]] bool asks(Field field) const;
};

/// Of concentrations it knows the columns only; see inspectDataset(). Throws no InputError.
DataPreview inspect(const Workbook& workbook, const ReadOptions& options = {}, MetricScope scope = MetricScope::One,
                    int previewRows = 20);

} // namespace beplan::analysis
