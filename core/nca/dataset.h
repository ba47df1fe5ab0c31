#pragma once

#include "core/data/data_preview.h"
#include "core/data/data_reader.h"
#include "core/nca/profile_set.h"

#include <memory>

// A file as metrics, whether it holds those or concentrations. Profiles become a table with a row for each, which then
// meets the same reader, questions and exclusions as any other.

namespace beplan::analysis {

/// What the protocol says of profiles.
struct ProfileRequest {
    ProfileRules rules;
    std::vector<std::string> names; ///< of metrics, among which may be partial areas
};

/// The workbook must outlive it. All members throw InputError, as DataReader's do.
class Dataset {
public:
    Dataset(const Workbook& workbook, const ReadOptions& options, const ProfileRequest& request);

    /// Null unless the file holds concentrations.
    [[nodiscard]] std::shared_ptr<const ProfileSet> profiles() const { return profiles_; }

    [[nodiscard]] std::vector<std::string> metrics() const;
    [[nodiscard]] std::string metricNamed(const std::optional<std::string>& name) const;
    [[nodiscard]] SubjectData read(const std::string& metric, MetricRole role, int product) const;

private:
    std::shared_ptr<ProfileSet> profiles_;
    std::unique_ptr<const Workbook> derived_;
    std::unique_ptr<const DataReader> reader_;
    std::vector<Message> notes_; ///< on the file of concentrations
    std::vector<SkippedRow> skippedRows_;
};

/// The profiles alone, for which a subject, a time and a concentration are enough. Throws InputError.
ProfileSet profilesIn(const Workbook& workbook, const ReadOptions& options, const ProfileRequest& request,
                      std::vector<Message>& notes);

/// As inspect(), with the questions about profiles too.
DataPreview inspectDataset(const Workbook& workbook, const ReadOptions& options, const ProfileRequest& request,
                           MetricScope scope, int previewRows = 20);

} // namespace beplan::analysis
