#pragma once
// A study as it is carried out: its randomisation, its data, and how they are evaluated. It is saved and undone with
// the Study, but stands beside it, because no result of the planning depends on it.

#include "core/analysis/randomisation.h"
#include "core/analysis/study_evaluation.h"
#include "core/analysis/summary_evaluation.h"
#include "core/data/read_options.h"
#include "core/study/data_file.h"
#include "core/study/study.h"

#include <map>

namespace beplan {

inline constexpr std::size_t kMaxStages = 2;

/// A file with the user's answers about it, exclusions included.
struct StageData {
    std::shared_ptr<const DataFile> file; ///< never null
    analysis::ReadOptions options;

    /// Files are compared by name and checksum.
    bool operator==(const StageData& other) const;
};

/// What a report prints of one metric, for each stage.
struct MetricSummaries {
    QString metric;
    std::vector<analysis::ReportedStage> stages;

    bool operator==(const MetricSummaries&) const = default;
};

/// As what a metric of the data counts.
enum class MetricUse { ByName, Cmax, Auc, LeftOut };

struct Trial {
    std::optional<Candidate> design;             ///< of the protocol; there is one wherever there are data or summaries
    bool followsPlan = false;                    ///< it is the study's design of the same colour, and changes with that
    std::vector<StageData> data;                 ///< the whole study, or each of its stages
    std::vector<MetricSummaries> summaries;      ///< evaluated only while there are no data
    std::map<std::string, MetricUse> metricUses; ///< by the name in the data; ByName is not listed
    analysis::ModelOptions model;
    std::array<std::optional<analysis::RandomisationRequest>, kMaxStages> randomisation;

    [[nodiscard]] bool hasResults() const { return !data.empty() || !summaries.empty(); }
    [[nodiscard]] MetricUse useOf(const std::string& metric) const;
    bool operator==(const Trial&) const = default;
};

/// Makes one of the study's designs that of the protocol.
void choosePlannedDesign(Trial& trial, const Candidate& design);
/// Makes it a method of the catalogue, as published.
void choosePublishedMethod(Trial& trial, std::string_view id);
/// Takes over an edit of the design that the trial follows. If that was removed, the trial keeps it as it was.
void followPlan(Trial& trial, const Study& study);

} // namespace beplan
