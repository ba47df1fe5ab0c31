#pragma once

// A study as it is carried out: its frozen protocol, its randomisation, its data and its verdict. It is saved and
// undone with the Study, but no edit of that reaches it.

#include "core/analysis/models/model_fit.h"
#include "core/analysis/randomisation.h"
#include "core/analysis/summary_evaluation.h"
#include "core/data/read_options.h"
#include "core/study/data_file.h"
#include "core/study/study.h"

#include <QDate>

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
enum class MetricUse { ByName, Cmax, Auc, PartialAuc, Trough, Secondary, LeftOut };

enum class LayoutSource {
    Planned, ///< data in other sequences get a warning
    Data     ///< a published method was chosen, and the data tell the layout
};

/// All that decides a verdict beside the data, as values.
struct TrialRules {
    Candidate candidate; ///< the design's name and origin, and its id in the plan that it came from
    Protocol protocol;   ///< with its size settled, and every α for that size
    LayoutSource layout = LayoutSource::Planned;
    std::map<std::string, MetricUse> metricUses; ///< by the name in the data; ByName is not listed
    analysis::ModelOptions model;
    analysis::Doubts doubts = analysis::Doubts::Withhold;
    std::array<std::optional<analysis::RandomisationRequest>, kMaxStages> randomisation;

    [[nodiscard]] const Design& design() const { return protocol.design(); }
    [[nodiscard]] MetricUse useOf(const std::string& metric) const;
    bool operator==(const TrialRules&) const = default;
};

struct Amendment {
    QDate date;
    QString reason;
    TrialRules before;
    std::optional<analysis::Decision> decisionBefore; ///< none if there was no result yet

    bool operator==(const Amendment&) const = default;
};

/// The verdict as it was first shown for these data under these rules.
struct RecordedVerdict {
    analysis::Decision decision = analysis::Decision::Undecided;
    int n2 = 0;
    QString version;

    bool operator==(const RecordedVerdict&) const = default;
};

struct Trial {
    QString title; ///< of its reports
    /// Frozen when the randomisation or the first results arrive, and changed only by amend().
    std::optional<TrialRules> rules;
    QDate frozenOn; ///< not known of a trial from BEplan 1
    std::vector<Amendment> amendments;
    std::vector<StageData> data;            ///< the whole study, or each of its stages
    std::vector<MetricSummaries> summaries; ///< evaluated only while there are no data
    std::optional<Layout> summaryLayout;    ///< of the summaries, where the protocol leaves it to the data
    std::optional<RecordedVerdict> verdict;

    [[nodiscard]] bool hasResults() const { return !data.empty() || !summaries.empty(); }
    /// Whether its verdict would rest on the same as the other's.
    [[nodiscard]] bool restsOnSameAs(const Trial& other) const;
    bool operator==(const Trial&) const = default;
};

/// Gives a trial without rules these.
void freeze(Trial& trial, TrialRules rules, QDate today);

/// Throws InputError without a reason.
void amend(Trial& trial, TrialRules rules, const QString& reason, QDate today,
           std::optional<analysis::Decision> decisionBefore);

/// A method of the catalogue, as it was published.
Candidate publishedMethod(std::string_view id);

} // namespace beplan
