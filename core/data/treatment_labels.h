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

    /// The label of the product that is read, if it is one of several that are all compared.
    [[nodiscard]] const std::string& product() const { return product_; }
    /// From 0, for a treatment that is not being compared.
    [[nodiscard]] int numberOfFurther(std::string_view label) const;

private:
    /// Where the protocol expects several products, the data have them, and the user has not picked one.
    void takeProduct(std::vector<std::string> labels, const Expectation& expected, std::optional<std::string>& common,
                     std::optional<std::string>& product);

    std::string product_;
    std::map<std::string, Treatment> treatments_;
};

} // namespace beplan::analysis
