#include "core/study/trial.h"

namespace beplan {

bool StageData::operator==(const StageData& other) const {
    return file->name() == other.file->name() && file->checksum() == other.file->checksum() && options == other.options;
}

MetricUse TrialRules::useOf(const std::string& metric) const {
    const auto found = metricUses.find(metric);
    return found != metricUses.end() ? found->second : MetricUse::ByName;
}

bool Trial::restsOnSameAs(const Trial& other) const {
    return rules == other.rules && data == other.data && summaries == other.summaries &&
           summaryLayout == other.summaryLayout;
}

void freeze(Trial& trial, TrialRules rules, QDate today) {
    if (trial.rules)
        throw std::logic_error("a frozen trial is changed by an amendment");
    trial.rules = std::move(rules);
    trial.frozenOn = today;
}

void amend(Trial& trial, TrialRules rules, const QString& reason, QDate today,
           std::optional<analysis::Decision> decisionBefore) {
    if (reason.trimmed().isEmpty())
        throw InputError(Field::AmendmentReason,
                         Message::tr("An amendment needs a reason, which the report will state."));
    trial.amendments.push_back(
        {today, reason.trimmed(), std::exchange(trial.rules.value(), std::move(rules)), decisionBefore});
    trial.verdict.reset();
}

Candidate publishedMethod(std::string_view id) {
    Design design = designForMethod(id);
    const std::string origin(design.staging ? id : "");
    return {.design = std::move(design), .origin = origin, .id = -1};
}

} // namespace beplan
