#pragma once

#include "core/data/profiles.h"

#include <span>

namespace beplan::analysis {

/// Reads the nominal and actual times of a table with a row for each sample. Both members throw InputError.
class SampleTimes {
public:
    SampleTimes(const DataTable& table, const ReadOptions& options);

    /// One profile's, in the order of its rows.
    void read(std::span<const Row* const> rows, std::span<Sample> samples) const;

private:
    [[nodiscard]] std::optional<double> elapsed(const Row& row, ColumnRole role) const;
    /// A clock without a date shows the day that lies nearest to the nominal time. Without one it must be past the
    /// `previous` sample.
    [[nodiscard]] std::optional<double> sinceDose(const Row& row, const Cell& dose, std::optional<double> nominal,
                                                  double previous) const;
    [[noreturn]] void refuse(const Row& row, ColumnRole role) const;

    const DataTable& table_;
    PerRole<double> units_; ///< in hours
    int unitColumn_ = kNoColumn;
    std::optional<ColumnRole> clock_; ///< the role of the column that holds clock times
};

} // namespace beplan::analysis
