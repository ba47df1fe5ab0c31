#include "core/nca/profile_set.h"

#include "core/data/predose_rule.h"
#include "core/data/vocabulary.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace beplan::analysis {

namespace {

void checkProfile(AnalysedProfile& profile) {
    const Exposure& exposure = profile.exposure.value();
    const auto note = [&profile](Finding finding, bool found) {
        profile.findings[static_cast<std::size_t>(finding)] = found;
    };
    note(Finding::EarlyPeak, exposure.peaksAtFirstSample());
    if (exposure.rules().atSteadyState())
        return;
    note(Finding::CarriedOver, exposure.rules().substance == Substance::Foreign &&
                                   isCarriedOver(exposure.predose().value_or(0), exposure.peak().value));
    note(Finding::LowCoverage, exposure.extrapolatedShare() > 0.20);
    note(Finding::PoorFit, exposure.fit() && exposure.fit()->adjustedR2 < 0.80);
    note(Finding::NoFit, !exposure.fit());
}

} // namespace

int ProfileSet::count(Finding finding) const {
    return static_cast<int>(
        std::ranges::count_if(profiles, [finding](const AnalysedProfile& one) { return one.has(finding); }));
}

int ProfileSet::measured() const {
    return static_cast<int>(
        std::ranges::count_if(profiles, [](const AnalysedProfile& one) { return one.exposure.has_value(); }));
}

ProfileSet analyseProfiles(std::vector<Profile> profiles, const ProfileRules& rules,
                           std::span<const std::string> names) {
    if (rules.atSteadyState() && !(rules.tau > 0))
        throw InputError(kTauField,
                         Message::tr("Concentrations at steady state need the dosing interval. Give it in hours."));
    ProfileSet set{.rules = rules, .parameters = parametersFor(rules.dosing, names)};
    set.profiles.reserve(profiles.size());
    for (Profile& given : profiles) {
        AnalysedProfile& profile = set.profiles.emplace_back(AnalysedProfile{std::move(given)});
        profile.firstRow = std::exchange(profile.row, nullptr)->number;
        profile.values.resize(set.parameters.size());
        try {
            profile.exposure = Exposure::of(profile, rules);
            if (profile.exposure && profile.exposure->peak().value <= 0)
                throw InputError(Field::DataFile, Message::tr("The profile of subject %1 that begins in row %2 has no "
                                                              "value above zero. Correct it, or exclude that period.")
                                                      .with(excerpt(profile.subject), profile.firstRow));
        } catch (const InputError&) {
            if (!profile.excluded)
                throw;
            profile.exposure.reset();
        }
        if (!profile.exposure)
            continue;
        std::ranges::transform(set.parameters, profile.values.begin(),
                               [&](const Parameter& parameter) { return parameter.of(*profile.exposure); });
        checkProfile(profile);
    }
    return set;
}

std::vector<std::size_t> veryLowAmong(std::span<const SubjectValue> values) {
    struct Sum {
        double logs = 0;
        int count = 0;
    };
    // No mean lies above the highest value.
    const auto [lowest, highest] = std::ranges::minmax_element(values, {}, &SubjectValue::logValue);
    if (values.empty() || lowest->logValue >= std::log(0.05) + highest->logValue)
        return {};
    Sum all;
    std::unordered_map<std::string_view, Sum> own;
    for (const SubjectValue& value : values)
        for (Sum* sum : {&all, &own[value.subject]})
            *sum = {sum->logs + value.logValue, sum->count + 1};
    std::vector<std::size_t> low;
    for (std::size_t at = 0; at < values.size(); ++at)
        if (const Sum& left = own[values[at].subject];
            all.count > left.count &&
            values[at].logValue < std::log(0.05) + (all.logs - left.logs) / (all.count - left.count))
            low.push_back(at);
    return low;
}

} // namespace beplan::analysis
