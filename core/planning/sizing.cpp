#include "core/planning/sizing.h"

#include "core/numerics/integer_search.h"
#include "core/planning/performance.h"
#include "core/search/sample_size.h"

#include <map>

namespace beplan {

namespace {

Sought<SampleSize> findAssuredSize(const Study& study, const Protocol& protocol, int fewest, int certain,
                                   const Control& control) {
    const Uncertainties uncertainties = uncertaintiesOf(study);
    const Design& design = protocol.design();
    const int sequences = design.layout.sequenceCount();
    const auto percent = [](const Probability& chance) { return Percent{std::floor(1000 * chance.value) / 1000}; };
    if (const Probability most = Performance(protocol.resized({certain}), study.engine, control).ceiling(uncertainties);
        most.value <= study.targetPower)
        return NotReachable{Message::tr("No size gives a chance of success above %1, which is the chance that the true "
                                        "ratios lie within their limits. Lower the target, or gather more data.")
                                .with(percent(most))};

    std::map<int, SampleSize> tried;
    const auto enough = [&](int perSequence) {
        const int n = perSequence * sequences;
        if (!tried.contains(n))
            tried[n] = {
                n, Performance(protocol.resized({n}), study.engine, control).expected(uncertainties, control).power};
        return tried[n].power.value >= study.targetPower;
    };
    const int guess = certain / sequences;
    const int lowest =
        std::max({2, smallestSize(protocol.parts.front().plan) / sequences, (fewest + sequences - 1) / sequences});
    const int highest = std::max(
        {lowest, guess,
         (design.staging ? std::min(kLargestAssuredStage, largestFirstStage(*design.staging)) : kLargestAssured) /
             sequences});

    // Growing steps find an unreachable target in a few.
    int below = lowest - 1;
    int above = std::max(lowest, guess);
    for (int step = 1 + above / 8; !enough(above); step *= 3) {
        if (above == highest)
            return NotReachable{Message::tr("Even %1 subjects give a chance of success of only %2, because too much is "
                                            "unknown. Lower the target, or gather more data.")
                                    .with(highest * sequences, percent(tried[highest * sequences].power))};
        below = above;
        above = std::min(highest, above + step);
    }
    return tried.at(firstTrue(below + 1, above, below < lowest ? above : (below + above) / 2, enough) * sequences);
}

} // namespace

Prospects prospectsOf(const Study& study, const Design& design, const Control& control) {
    return Performance(protocolOf(study, design), study.engine, control)
        .expected(aimedUncertainties(study), control.quiet());
}

Prospects expectedProspects(const Study& study, const Design& design, const Control& control) {
    const Protocol protocol = protocolOf(study, design);
    check(protocol);
    return Performance(protocol, study.engine, control).expected(uncertaintiesOf(study), control);
}

WorstError worstErrorOf(const Study& study, const Design& design, const Control& control) {
    return worstErrorOf(protocolOf(study, design), study.engine, control);
}

Sought<SampleSize> findStudySize(const Study& study, const Design& design, std::optional<int> fewest,
                                 const Control& control) {
    const Protocol protocol = protocolOf(study, design);
    const int least = fewest.value_or(protocol.fewest());
    auto certain = findSampleSize(demandsOf(protocol), correlationsOf(protocol, protocol.assumed()), study.targetPower,
                                  least, study.engine, control);
    const auto* size = std::get_if<SampleSize>(&certain);
    return size != nullptr && aimsAtSuccess(study) ? findAssuredSize(study, protocol, least, size->n, control.quiet())
                                                   : certain;
}

Design settledDesign(const Study& study, const Candidate& candidate, const Control& control) {
    if (!candidate.sizedForPower)
        return candidate.design;
    return withSubjects(candidate.design, {reachedOrThrow(findStudySize(study, candidate.design, {}, control),
                                                          aimsAtSuccess(study) ? Field::TargetPower : Field::Ratio)
                                               .n});
}

Protocol settled(const Protocol& protocol, const Control& control) {
    return Performance(protocol, {}, control).protocol();
}

AdjustmentPrice adjustmentPrice(const Study& study, const Design& design, const Control& control) {
    const auto sizeOf = [&](const Design& which) -> std::optional<int> {
        try {
            return reachedOrThrow(findStudySize(study, which, {}, control)).n;
        } catch (const InputError&) {
            return std::nullopt; // also a ratio outside the limits
        }
    };
    const Design unadjusted = withAlpha(design, design.nominalAlpha);
    return {Performance(protocolOf(study, unadjusted), study.engine, control).prospects(control.quiet()).power,
            sizeOf(unadjusted), sizeOf(design)};
}

} // namespace beplan
