#pragma once

#include "core/data/metric_records.h"

#include <map>

namespace beplan::analysis {

/// The distinct treatments of the records that are not excluded, as first spelled and in the order of the file.
std::vector<std::string> treatmentLabelsOf(const MetricRecords& metric);

/// Which of a file's labels stand for the test and the reference.
class TreatmentLabels {
public:
    /// Throws InputError (Field::DataTreatments) if that is in doubt.
    TreatmentLabels(const MetricRecords& metric, const ReadOptions& options);

    /// Nothing for a label that the file does not have.
    [[nodiscard]] std::optional<Treatment> find(std::string_view label) const;
    /// The treatments that a label such as "TRT", "A-B" or "Test/Reference" spells; nothing for a mere code.
    [[nodiscard]] std::optional<std::string> spelledSequence(std::string_view label) const;

private:
    std::map<std::string, Treatment> treatments_;
};

} // namespace beplan::analysis
