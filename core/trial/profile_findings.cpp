#include "core/trial/profile_findings.h"

#include "core/document/text.h"
#include <algorithm>

namespace beplan {

using analysis::Finding;

QString findingName(Finding finding) {
    switch (finding) {
    case Finding::CarriedOver:
        return Text::tr("Pre-dose value above 5% of Cmax");
    case Finding::LowCoverage:
        return Text::tr("AUC0-t covers less than 80% of AUC0-∞");
    case Finding::EarlyPeak:
        return Text::tr("Cmax at the first sample");
    case Finding::LowExposure:
        return Text::tr("AUC below 5% of the geometric mean");
    case Finding::PoorFit:
        return Text::tr("Adjusted R² of λz below 0.80");
    case Finding::NoFit:
        break;
    }
    return Text::tr("No λz");
}

std::vector<Finding> findingsUnder(const ProfileRules& rules) {
    if (rules.atSteadyState())
        return {Finding::EarlyPeak, Finding::LowExposure};
    std::vector<Finding> all(analysis::kFindings.begin(), analysis::kFindings.end());
    if (rules.substance == Substance::Endogenous)
        std::erase(all, Finding::CarriedOver);
    return all;
}

QStringList findingWarnings(const analysis::ProfileSet& profiles) {
    QStringList warnings;
    const auto add = [&](Finding finding, const QString& sentence) {
        if (const int count = profiles.count(finding); count > 0)
            warnings += sentence.arg(Text::count(count), Text::count(profiles.measured()));
    };
    add(Finding::CarriedOver, Text::tr("In %1 of %2 profiles the pre-dose value exceeds 5% of Cmax."));
    // A truncated area is meant to leave the tail out.
    const bool truncated = std::ranges::count(profiles.parameters, "AUC0-72", &analysis::Parameter::name) > 0;
    if (5 * profiles.count(Finding::LowCoverage) > profiles.measured() && !truncated)
        add(Finding::LowCoverage, Text::tr("In %1 of %2 profiles AUC0-t covers less than 80% of AUC0-∞, so ICH M13A "
                                           "asks that the study's validity be discussed."));
    add(Finding::EarlyPeak,
        Text::tr("In %1 of %2 profiles Cmax lies at the first sample, so the true peak may have been missed."));
    return warnings;
}

} // namespace beplan
