#pragma once

#include <array>
#include <optional>
#include <string>

namespace beplan::analysis {

/// What a column tells about a row. `Parameter` names the metric, in files that have a row for each.
enum class ColumnRole { Subject, Period, Sequence, Treatment, Stage, Parameter };
inline constexpr std::array kColumnRoles{ColumnRole::Subject,   ColumnRole::Period, ColumnRole::Sequence,
                                         ColumnRole::Treatment, ColumnRole::Stage,  ColumnRole::Parameter};

template <class Value>
struct PerRole {
    std::array<Value, kColumnRoles.size()> values{};

    Value& operator[](ColumnRole role) { return values[static_cast<std::size_t>(role)]; }
    const Value& operator[](ColumnRole role) const { return values[static_cast<std::size_t>(role)]; }
};

enum class ValueScale { Raw, NaturalLog, DecimalLog };
enum class DecimalMark { Point, Comma };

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
    /// The file will be joined to that of stage 1, so its stage may be 2 and its periods may go on counting.
    bool addsSecondStage = false;
};

} // namespace beplan::analysis
