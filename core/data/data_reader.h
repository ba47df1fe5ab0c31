#pragma once

#include "core/data/data_table.h"

namespace beplan::analysis {

/// One administration, as the reader has understood it.
struct Administration {
    int row = 0;
    std::string label; ///< of its treatment
    std::optional<Treatment> treatment;
    std::optional<int> period; ///< as the file numbers it
    bool excluded = false;
};

/// A workbook's table under the user's answers. The workbook must outlive it. All members throw InputError: with the
/// field of a ReadOptions member if that must be settled, or with Field::DataFile and the row if the file must be
/// corrected.
class DataReader {
public:
    DataReader(const Workbook& workbook, ReadOptions options);

    [[nodiscard]] const DataTable& table() const { return table_; }

    /// In the file's order, and without the logarithms of others.
    [[nodiscard]] std::vector<std::string> metrics() const;
    /// What the file calls the metric that this name or position stands for; without a name, its only one.
    [[nodiscard]] std::string metricNamed(const std::optional<std::string>& name) const;
    /// The subjects' codes in the file's order, the excluded ones too.
    [[nodiscard]] std::vector<std::string> subjects() const;

    /// One metric as checked subject data, for one of the products that are expected.
    [[nodiscard]] SubjectData read(const std::optional<std::string>& name, MetricRole role = MetricRole::Judged,
                                   int product = 0) const;
    [[nodiscard]] std::vector<Administration> administrations(const std::string& metric) const;

private:
    ReadOptions options_;
    DataTable table_;
};

/// The metric of the options, or the only one.
inline SubjectData readSubjectData(const Workbook& workbook, const ReadOptions& options = {}) {
    return DataReader(workbook, options).read(options.metric);
}

} // namespace beplan::analysis
