#include "core/planning/sizing.h"

#include "core/planning/performance.h"
#include "core/search/sample_size.h"

namespace beplan {

Prospects prospectsOf(const Study& study, const Design& design, const Control& control) {
    return Performance(protocolOf(study, design), study.engine, control).prospects(control.quiet());
}

WorstError worstErrorOf(const Study& study, const Design& design, const Control& control) {
    return worstErrorOf(protocolOf(study, design), study.engine, control);
}

Sought<SampleSize> findStudySize(const Study& study, const Design& design, std::optional<int> fewest,
                                 const Control& control) {
    const Protocol protocol = protocolOf(study, design);
    return findSampleSize(demandsOf(protocol), correlationsOf(protocol, protocol.assumed()), study.targetPower,
                          fewest.value_or(protocol.fewest()), study.engine, control);
}

Design settledDesign(const Study& study, const Candidate& candidate, const Control& control) {
    if (!candidate.sizedForPower)
        return candidate.design;
    return withSubjects(candidate.design,
                        {reachedOrThrow(findStudySize(study, candidate.design, {}, control), Field::Ratio).n});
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
    return {prospectsOf(study, unadjusted, control).power, sizeOf(unadjusted), sizeOf(design)};
}

} // namespace beplan
