#pragma once
// What the report of a study holds.

#include <optional>
#include <set>
#include <string>

namespace beplan {

struct ReportChoices {
    bool summary = true; ///< one page, for a manager
    bool comparison = true;
    bool protocol = true;
    bool evaluations = true; ///< of real data
    bool methods = true;
    /// The ids of records in core/figures/charts.cpp and tables.cpp; none for the usual ones.
    std::optional<std::set<std::string>> figures;
    /// Whether each figure of the whole study is drawn for each metric alone too.
    bool everyMetric = false;
    /// Likewise, those that go with one design's protocol text.
    std::optional<std::set<std::string>> protocolFigures;

    static ReportChoices summaryOnly() { return {true, false, false, false, false, std::set<std::string>{}}; }
    bool operator==(const ReportChoices&) const = default;
};

} // namespace beplan
