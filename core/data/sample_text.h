#pragma once

#include "core/data/read_options.h"
#include "core/files/workbook.h"

// The ways in which laboratories write times, and what is not a concentration.

namespace beplan::analysis {

/// The hours in one unit that a header or an entry names; none if it names none.
std::optional<double> hoursOfUnit(std::string_view text);

/// A time since the dose: "1.5", "90 min", "1 h 30 min", "1:30", "PT1.5H" or "Pre-dose". `unit` is that of a bare
/// number, in hours.
std::optional<double> elapsedHours(const Cell& cell, double unit);

struct ClockTime {
    double hours = 0; ///< since some midnight
    bool dated = false;
};

/// "08:30", an ISO date with a time, a spreadsheet's date, or SAS's seconds.
std::optional<ClockTime> clockTimeOf(const Cell& cell);

bool meansBelowLimit(std::string_view text);

/// ND, which is "not detected" to some and "not done" to others.
bool isNd(std::string_view text);

bool meansNoSample(std::string_view text);

} // namespace beplan::analysis
