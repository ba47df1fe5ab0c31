#include "core/catalogue/regulator.h"

#include <algorithm>

namespace beplan {
namespace {

std::vector<Regulator> makeRegulators() {
    using enum MetricRule;
    const AcceptanceRule european = standardRule(Criterion::ExpandingLimits);
    AcceptanceRule canadian = european;
    canadian.scaling.capCv = 0.57382;
    canadian.estimation = Estimation::Contrasts;
    AcceptanceRule gulf = european;
    gulf.scaling.capCv.reset();
    gulf.scaling.widened = Limits{0.75, 1 / 0.75};

    // These are secondary sources: the guidelines themselves are the user's to check.
    const std::string scaling = "Schütz H, PowerTOST vignette “Reference-Scaled Average Bioequivalence”, 2022-02-19";
    const std::string twoStage = "Schütz H, “Two-Stage Sequential Designs in Bioequivalence”, Barcelona, 2015-01-27";
    const std::string both = scaling + "; " + twoStage;
    return {{"ema", "EMA", european, Scaled, Unscaled, 12, 12, 12, false, both},
            {"fda", "FDA", standardRule(Criterion::ScaledBound), Scaled, Scaled, 12, 24, 0, true, both},
            {"hc", "Health Canada", canadian, EstimateOnly, Scaled, 12, 12, 0, true, both},
            {"who", "WHO", european, Scaled, ScaledInFullReplicate, 12, 12, 0, false, scaling},
            {"gcc-2022", "GCC", european, Scaled, Unscaled, 18, 18, 0, false, "PowerTOST 1.5-7, NEWS, 2025-09-16"},
            {"gcc", "GCC (< 2022)", gulf, Scaled, Unscaled, 18, 18, 0, false, scaling},
            {"japan", "PMDA (Japan)", std::nullopt, Unscaled, Unscaled, 12, 12, 0, false, twoStage}};
}

} // namespace

bool Regulator::allowsScaling(MetricKind metric, const Layout& layout) const {
    const MetricRule rule = ruleFor(metric);
    return scaledRule && (rule == MetricRule::Scaled || (rule == MetricRule::ScaledInFullReplicate &&
                                                         layout.periods() >= 4 && layout.replicates('T')));
}

AcceptanceRule Regulator::ruleApplied(const AcceptanceRule& planned, MetricKind metric, const Layout& layout) const {
    AcceptanceRule applied = planned;
    if (ruleFor(metric) == MetricRule::EstimateOnly) {
        applied.criterion = Criterion::EstimateOnly;
        applied.limits = {};
    } else if (planned.switches() && !allowsScaling(metric, layout)) {
        applied.criterion = Criterion::Average;
    }
    return applied;
}

int Regulator::minimumSize(const AcceptanceRule& rule, const Layout& layout) const {
    const auto roundedUp = [](int subjects, int step) { return (subjects + step - 1) / step; };
    int perSequence = roundedUp(rule.switches() ? minSubjectsScaled : minSubjects, layout.sequenceCount());
    const auto replicating = std::ranges::count_if(
        layout.sequences, [](const std::string& sequence) { return std::ranges::count(sequence, 'R') > 1; });
    if (rule.switches() && replicating > 0)
        perSequence = std::max(perSequence, roundedUp(minReplicatedReference, static_cast<int>(replicating)));
    return perSequence * layout.sequenceCount();
}

std::span<const Regulator> regulators() {
    static const std::vector<Regulator> catalogue = makeRegulators();
    return catalogue;
}

const Regulator& findRegulator(std::string_view id) {
    std::string ids;
    for (const Regulator& regulator : regulators()) {
        if (regulator.id == id)
            return regulator;
        ids += (ids.empty() ? "" : ", ") + regulator.id;
    }
    throw InputError(Field::Regulator,
                     Message::tr("“%1” is not a known regulator; choose one of %2.").with(std::string(id), ids));
}

} // namespace beplan
