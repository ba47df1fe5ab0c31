#pragma once

#include "core/design/prespecified.h"
#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/data/subject_data.h"
#include "core/design/sampling_law.h"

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
    Baseline,  ///< to be subtracted; it is never taken unasked
    Dose,      ///< to be divided by; nor is this
    // Of concentrations:
    Time, ///< nominal, or the only one
    ActualTime,
    DoseTime ///< the clock time from which those of the samples count

};
inline constexpr std::array kColumnRoles{
    ColumnRole::Subject,   ColumnRole::Period, ColumnRole::Sequence, ColumnRole::Treatment,  ColumnRole::Stage,
    ColumnRole::Parameter, ColumnRole::Value,  ColumnRole::Group,    ColumnRole::Exclude,    ColumnRole::Predose,
    ColumnRole::Baseline,  ColumnRole::Dose,   ColumnRole::Time,     ColumnRole::ActualTime, ColumnRole::DoseTime};

template <class Value>
struct PerRole {
    std::array<Value, kColumnRoles.size()> values{};

    constexpr Value& operator[](ColumnRole role) { return values[static_cast<std::size_t>(role)]; }
    constexpr const Value& operator[](ColumnRole role) const { return values[static_cast<std::size_t>(role)]; }
    bool operator==(const PerRole&) const = default;
};

/// The roles' names on the command line and in study files.
inline constexpr PerRole<std::string_view> kRoleKeys{{"subject", "period", "sequence", "treatment", "stage",
                                                      "parameter", "value", "group", "exclude", "predose", "baseline",
                                                      "dose", "time", "actual_time", "dose_time"}};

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

inline constexpr FieldKey kContentsField{"potency"};
inline constexpr FieldKey kNotDetectedField{"nd"};
inline constexpr FieldKey kLastDoseField{"last_dose"};

/// The measured content of each batch, as a share of its label's.
struct Contents {
    double test = 1;
    double reference = 1;

    bool operator==(const Contents&) const = default;
};

/// What stands in place of a concentration.
enum class NoValue { BelowLimit, Missing };

enum class SampleUse { AsFound, InFit, OutOfFit, Excluded };

/// What the user makes of one sample.
struct SampleChoice {
    std::string profile; ///< Profile::key
    double time = 0;     ///< nominal
    SampleUse use = SampleUse::Excluded;
    std::string reason;

    bool operator==(const SampleChoice&) const = default;
};

enum class MetricRole {
    Judged,
    Described ///< its values may be zero, and small ones are not suspected of being logarithms
};

/// What the protocol tells the reader. It is no answer about a file, and is not saved with one.
struct Expectation {
    Doubts doubts = Doubts::Withhold; ///< about the scale of small values, and about several studies in one table
    Dosing dosing = Dosing::Single;
    std::optional<Layout> layout;
    Comparison comparison = Comparison::Pairwise;
    std::vector<std::string> covariates;
    int products = 1;                        ///< that are each compared with one other
    bool oneGoesOn = false;                  ///< a file of stage 2 has only one of them
    Treatment common = Treatment::Reference; ///< which that other is
    int product = 0;                         ///< the one to read
    MetricRole role = MetricRole::Judged;

    bool operator==(const Expectation&) const = default;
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
    std::string sequenceCodes;        ///< Field::DataColumns; what the file's codes stand for: "1=RT; 2=TR"
    std::optional<Contents> contents; ///< kContentsField
    // Of concentrations:
    std::optional<NoValue> notDetected; ///< kNotDetectedField; what ND means
    std::optional<double> lastDose;     ///< kLastDoseField; its time, where the file's count from the first
    std::vector<SampleChoice> samples;
    Expectation expected;

    bool operator==(const ReadOptions&) const = default;
};

} // namespace beplan::analysis
