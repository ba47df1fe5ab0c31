#include "core/study/trial.h"

namespace beplan {

bool StageData::operator==(const StageData& other) const {
    return file->name() == other.file->name() && file->checksum() == other.file->checksum() && options == other.options;
}

MetricUse Trial::useOf(const std::string& metric) const {
    const auto found = metricUses.find(metric);
    return found != metricUses.end() ? found->second : MetricUse::ByName;
}

void choosePlannedDesign(Trial& trial, const Candidate& design) {
    trial.design = design;
    trial.followsPlan = true;
}

void choosePublishedMethod(Trial& trial, std::string_view id) {
    Design plan = designForMethod(id);
    const std::string origin(plan.staging ? id : "");
    trial.design = Candidate{.plan = std::move(plan), .origin = origin};
    trial.followsPlan = false;
}

void followPlan(Trial& trial, const Study& study) {
    if (!trial.design || !trial.followsPlan)
        return;
    const auto planned = std::ranges::find(study.designs, trial.design->style, &Candidate::style);
    trial.followsPlan = planned != study.designs.end();
    if (trial.followsPlan)
        trial.design = *planned;
}

} // namespace beplan
