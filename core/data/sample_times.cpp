#include "core/data/sample_times.h"

#include "core/data/sample_text.h"
#include "core/data/vocabulary.h"

#include <algorithm>
#include <cmath>

namespace beplan::analysis {

SampleTimes::SampleTimes(const DataTable& table, const ReadOptions& options) : table_(table) {
    for (int column = 0; column < table.width(); ++column)
        if (isOneOf(bareWord(table.title(column)), "rrltu frltu timeunit timeunits timeu zeiteinheit"))
            unitColumn_ = column;
    for (const ColumnRole role : {ColumnRole::Time, ColumnRole::ActualTime}) {
        if (!table.has(role))
            continue;
        const int column = table.columns[role];
        // The unit may stand in a row beneath the header.
        const Row* beneath = table.header.last + 1;
        units_[role] =
            hoursOfUnit(table.header.columns[column].full)
                .value_or(hoursOfUnit(table.header.last->at(column).text)
                              .value_or(beneath < table.rows.front() ? hoursOfUnit(beneath->at(column).text).value_or(1)
                                                                     : 1));
        const auto filled =
            std::ranges::find_if(table.rows, [column](const Row* row) { return !meansNoSample(row->at(column).text); });
        const std::optional<ClockTime> first =
            filled != table.rows.end() ? clockTimeOf((*filled)->at(column)) : std::nullopt;
        if (!first || (role == ColumnRole::Time && table.has(ColumnRole::ActualTime)))
            continue;
        if (table.has(ColumnRole::DoseTime))
            clock_ = role;
        else if (first->dated || (first->hours > 0 && !options.columns[ColumnRole::DoseTime]))
            throw InputError(Field::DataColumns,
                             Message::tr("The column \"%1\" may hold clock times. Choose the column with the time of "
                                         "the dose, or say that there is none if they count from the dose.")
                                 .with(table.title(column)));
    }
}

void SampleTimes::refuse(const Row& row, ColumnRole role) const {
    throw InputError(Field::DataFile,
                     Message::tr("\"%1\" in row %2 is not a time that the column \"%3\" can hold. Write hours, such as "
                                 "1.5, or a clock time, such as 2027-03-01 08:30.")
                         .with(excerpt(table_.text(row, role)), row.number, table_.title(table_.columns[role])));
}

std::optional<double> SampleTimes::elapsed(const Row& row, ColumnRole role) const {
    if (!table_.has(role) || role == clock_)
        return std::nullopt;
    const std::string& unit = row.at(unitColumn_).text;
    const std::optional<double> hours =
        elapsedHours(row.at(table_.columns[role]),
                     unit.empty() || unit == "h" ? units_[role] : hoursOfUnit(unit).value_or(units_[role]));
    if (!hours && !meansNoSample(table_.text(row, role)))
        refuse(row, role);
    return hours;
}

std::optional<double> SampleTimes::sinceDose(const Row& row, const Cell& dose, std::optional<double> nominal,
                                             double previous) const {
    const Cell& cell = row.at(table_.columns[clock_.value()]);
    if (meansNoSample(cell.text))
        return std::nullopt;
    const std::optional<ClockTime> taken = clockTimeOf(cell);
    const std::optional<ClockTime> given = clockTimeOf(dose);
    if (!taken || !given)
        refuse(row, taken ? ColumnRole::DoseTime : *clock_);
    // To the second, since dates are large numbers.
    const double hours = std::round(3600 * (taken->hours - given->hours)) / 3600;
    if (taken->dated && given->dated)
        return hours;
    if (!nominal && hours <= previous)
        throw InputError(
            Field::DataFile,
            Message::tr("The clock time in row %1 does not tell its day. Add the dates, or a column of nominal times.")
                .with(row.number));
    return hours + 24 * std::round((nominal.value_or(hours) - hours) / 24);
}

void SampleTimes::read(std::span<const Row* const> rows, std::span<Sample> samples) const {
    const int doses = table_.columns[ColumnRole::DoseTime];
    const auto dosed =
        std::ranges::find_if(rows, [doses](const Row* row) { return !meansMissing(row->at(doses).text); });
    double previous = -kInfinity;
    for (std::size_t at = 0; at < rows.size(); ++at) {
        const Row& row = *rows[at];
        const std::optional<double> nominal = elapsed(row, ColumnRole::Time);
        const std::optional<double> actual =
            clock_ ? sinceDose(row, (dosed != rows.end() ? **dosed : row).at(doses), nominal, previous)
                   : elapsed(row, ColumnRole::ActualTime);
        if (!nominal && !actual && samples[at].lack != NoValue::Missing)
            refuse(row, table_.has(ColumnRole::Time) ? ColumnRole::Time : ColumnRole::ActualTime);
        samples[at].nominal = nominal.value_or(actual.value_or(0));
        previous = samples[at].time = actual.value_or(samples[at].nominal);
        // No sample is taken that far from its time, but minutes lie that far from hours.
        constexpr double kFarthest = 10;
        if (nominal > 0 && samples[at].counts() &&
            (previous <= 0 || (nominal >= 1 && std::abs(std::log(previous / *nominal)) > std::log(kFarthest))))
            throw InputError(Field::DataFile, Message::tr("The sample in row %1 has the nominal time %2 h, but the "
                                                          "actual time %3 h. Correct it, and give both in one unit.")
                                                  .with(row.number, *nominal, previous));
    }
}

} // namespace beplan::analysis
