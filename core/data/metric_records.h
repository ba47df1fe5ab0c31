#pragma once

#include "core/data/data_table.h"

namespace beplan::analysis {

inline constexpr int kNoPeriod = -1;

/// One value of a metric on its way from a cell to an observation. It points into the table.
struct ValueRecord {
    const Row* row = nullptr;
    const Cell* value = nullptr;
    std::string_view treatment;       ///< the label
    std::optional<Treatment> meaning; ///< of the label
    std::optional<int> filePeriod;    ///< as the file numbers it
    int period = kNoPeriod;           ///< from 0, within the stage
    int stage = 0;
    int replicate = 0; ///< which of the subject's administrations of this treatment, from 1; 0 if not told
    /// By the user or by a flag. Nothing in such a record is checked.
    bool excluded = false;
    std::optional<Message> omission; ///< why it is not an observation
    std::optional<double> logValue;
    double logAmount = 0;
};

struct MetricRecords {
    std::string name;
    int column = kNoColumn; ///< of the values, unless they are spread over several
    std::vector<ValueRecord> records;
    std::vector<SkippedRow> skippedRows; ///< those of other metrics
    std::vector<Message> notes;
    std::vector<Message> doubts;
    bool testComesFirst = true;
    std::string product;
};

/// The columns of numbers without another meaning or, in a file with a row for each parameter, the parameters.
/// Half-lives and the like are left out unless there is nothing else.
std::vector<std::string> candidateMetrics(const DataTable& table);
/// The candidates, without the logarithms of others among them.
std::vector<std::string> distinctMetrics(const DataTable& table);

/// The same with the half-lives and the like.
std::vector<std::string> allMetrics(const DataTable& table);

/// The positions of `wanted` among `names`: as written, or else without punctuation, or else without a unit.
std::vector<std::size_t> matchesOf(const std::string& wanted, const std::vector<std::string>& names);

/// The values of the metric with this name, or of the only one. Throws InputError (Field::DataMetric) if in doubt.
MetricRecords recordsOf(const DataTable& table, const std::optional<std::string>& name);

} // namespace beplan::analysis
