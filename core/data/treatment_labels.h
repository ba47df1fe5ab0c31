#pragma once

#include "core/data/data_table.h"

#include <map>

namespace beplan::analysis {

/// Which of a file's labels stand for the test and the reference.
class TreatmentLabels {
public:
    /// Throws InputError (Field::DataTreatments) if that is in doubt.
    TreatmentLabels(const DataTable& table, const ReadOptions& options);

    /// Nothing for a label that the file does not have.
    [[nodiscard]] std::optional<Treatment> find(std::string_view label) const;
    /// The treatments that a label such as "TRT", "A-B" or "Test/Reference" spells; nothing for a mere code.
    [[nodiscard]] std::optional<std::string> spelledSequence(std::string_view label) const;

private:
    std::map<std::string, Treatment> treatments_;
};

} // namespace beplan::analysis
