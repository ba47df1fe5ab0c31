#pragma once

#include "core/data/data_table.h"

// A table of concentrations as one profile for each administration.

namespace beplan::analysis {

struct Sample {
    int row = 0;
    double nominal = 0; ///< hours since the dose; a pre-dose sample has none above zero
    double time = 0;    ///< the actual one, where there is any
    double value = 0;   ///< zero below the limit of quantification
    std::optional<NoValue> lack;
    SampleUse use = SampleUse::AsFound;
    std::string reason; ///< for that use

    [[nodiscard]] bool counts() const { return lack != NoValue::Missing && use != SampleUse::Excluded; }
};

struct Profile {
    const Row* row = nullptr; ///< its first
    std::string key;          ///< tells it from the others, also in a corrected file
    std::string subject;
    std::string period; ///< these three as the file has them, and empty if it does not
    std::string treatment;
    std::string analyte;
    std::vector<Sample> samples; ///< by time
    bool excluded = false;       ///< by the user, with its subject or period
};

/// They point into the table.
struct Profiles {
    std::vector<Profile> all;         ///< in the order of the file
    std::string unit;                 ///< of the concentrations, if the file names it
    std::vector<int> constantColumns; ///< those that say the same in all rows of a profile
    std::vector<Message> notes;
};

/// The table must hold samples, and have no open question. Throws InputError, with the row.
Profiles readProfiles(const DataTable& table, const ReadOptions& options);

} // namespace beplan::analysis
