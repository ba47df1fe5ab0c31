#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace beplan::analysis {

/// What a column tells about a row.
enum class ColumnRole {
    Subject,
    Period,
    Sequence,
    Treatment,
    Stage,
    Parameter, ///< names the metric, in files that have a row for each
    Value,     ///< holds the parameter's value in such files
    Group,     ///< the dosing group
    Exclude,   ///< flags the rows to leave out or, under a header such as ANL01FL, those to keep
    Predose,   ///< the concentration before a single dose
    Baseline   ///< to be subtracted; it is never taken unasked
};
inline constexpr std::array kColumnRoles{ColumnRole::Subject,   ColumnRole::Period,  ColumnRole::Sequence,
                                         ColumnRole::Treatment, ColumnRole::Stage,   ColumnRole::Parameter,
                                         ColumnRole::Value,     ColumnRole::Group,   ColumnRole::Exclude,
                                         ColumnRole::Predose,   ColumnRole::Baseline};

template <class Value>
struct PerRole {
    std::array<Value, kColumnRoles.size()> values{};

    constexpr Value& operator[](ColumnRole role) { return values[static_cast<std::size_t>(role)]; }
    constexpr const Value& operator[](ColumnRole role) const { return values[static_cast<std::size_t>(role)]; }
    bool operator==(const PerRole&) const = default;
};

/// The roles' names on the command line and in study files.
inline constexpr PerRole<std::string_view> kRoleKeys{{"subject", "period", "sequence", "treatment", "stage",
                                                      "parameter", "value", "group", "exclude", "predose", "baseline"}};

enum class ValueScale { Raw, NaturalLog, DecimalLog };
enum class DecimalMark { Point, Comma };

/// Keeps the rows with this entry. Filters on one column are alternatives; those on different columns must all hold.
struct RowFilter {
    std::string column; ///< a header or a position from 1
    std::string value;

    bool operator==(const RowFilter&) const = default;
};

/// Data that the user leaves out.
struct DataExclusion {
    std::string subject;
    std::optional<int> period; ///< as the file numbers it; unset for the whole subject
    std::string reason;        ///< may be empty

    bool operator==(const DataExclusion&) const = default;
};

/// What becomes of a doubt that stands in the way of a conclusion.
enum class Doubts {
    Withhold, ///< a question is asked, or no conclusion is drawn
    Note      ///< it is stated beside the conclusion, which stays as BEplan 1 showed it
};

/// The user's answers. What is unset is taken from the file if the file leaves no doubt; otherwise reading throws an
/// InputError with the field named here. Names are matched without regard to letter case.
struct ReadOptions {
    std::optional<std::string> sheet; ///< Field::DataSheet
    std::optional<int> headerRow;     ///< Field::DataColumns; a row number of the file
    /// Field::DataColumns; a header or a position from 1, or an empty string for "there is no such column".
    PerRole<std::optional<std::string>> columns;
    std::optional<std::string> metric;         ///< Field::DataMetric; a header, a position or a parameter's name
    std::optional<std::string> testLabel;      ///< Field::DataTreatments
    std::optional<std::string> referenceLabel; ///< Field::DataTreatments; with both set, other treatments are skipped
    std::optional<ValueScale> scale;           ///< Field::DataScale
    std::optional<DecimalMark> decimalMark;    ///< Field::DataDecimal
    std::vector<RowFilter> filters;            ///< Field::DataFilter
    std::vector<DataExclusion> exclusions;     ///< Field::DataExclusions
    /// The file will be joined to that of stage 1, so its stage may be 2 and its periods may go on counting.
    bool addsSecondStage = false;
    Doubts doubts = Doubts::Withhold; ///< about the scale of small values, and about several studies in one table

    bool operator==(const ReadOptions&) const = default;
};

} // namespace beplan::analysis
