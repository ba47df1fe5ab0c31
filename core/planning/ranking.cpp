#include "core/planning/ranking.h"

namespace beplan {

namespace {

bool reachesTarget(const Study& study, double power) {
    return power >= study.targetPower || study.place.purpose == Purpose::Pilot;
}

bool acceptsInflation(const Study& study, const Protocol& protocol) {
    return study.standard == Standard::Guideline && standingOf(protocol) == DesignStanding::Guideline;
}

} // namespace

Merit meritOf(const Study& study, const Protocol& protocol, const Achievement& achieved) {
    const Tier tier = !reachesTarget(study, achieved.power)                     ? Tier::Underpowered
                      : !isProvided(protocol)                                   ? Tier::NotProvided
                      : achieved.inflated && !acceptsInflation(study, protocol) ? Tier::Inflated
                      : protocol.design().isNew()                               ? Tier::EligibleButNew
                                                                                : Tier::Eligible;
    return {tier, achieved.outlay.in(comparedBy(study)), achieved.outlay.administrations, achieved.outlay.subjects};
}

Merit meritOf(const Study& study, const DesignResult& design) {
    return meritOf(study, design.protocol, {design.outlay, design.aimed().power.value, design.isInflated()});
}

std::optional<std::size_t> winnerOf(std::span<const Merit> merits, std::optional<std::size_t> except) {
    std::optional<std::size_t> best;
    for (std::size_t index = 0; index < merits.size(); ++index)
        if (index != except && merits[index].isEligible() && (!best || merits[index] < merits[*best]))
            best = index;
    return best;
}

std::optional<std::size_t> recommendedDesign(const StudyResult& result) {
    std::vector<Merit> merits;
    merits.reserve(result.designs.size());
    for (const DesignResult& design : result.designs)
        merits.push_back(meritOf(result.study, design));
    return winnerOf(merits);
}

bool reachesTarget(const Study& study, const DesignResult& design) {
    return reachesTarget(study, design.aimed().power.value);
}

bool isAlarming(const Study& study, const DesignResult& design) {
    return design.isInflated() && !acceptsInflation(study, design.protocol);
}

} // namespace beplan
