#include "core/protocol/demand.h"

namespace beplan {

std::vector<std::vector<const Part*>> filingsOf(const Protocol& protocol) {
    if (protocol.terms.filing == Filing::Together && protocol.hasOneTruth())
        return {protocol.distinctParts()};
    std::vector<std::vector<const Part*>> filings;
    for (std::size_t regulator = 0; regulator < protocol.terms.regulators.size(); ++regulator) {
        if (std::ranges::any_of(
                filings, [&](const auto& known) { return protocol.judgeAlike(known.front()->regulator, regulator); }))
            continue;
        filings.emplace_back();
        for (const Part& part : protocol.parts)
            if (part.regulator == regulator)
                filings.back().push_back(&part);
    }
    return filings;
}

std::vector<Demand> demandsOf(const Protocol& protocol) {
    const Truth assumed = protocol.assumed();
    std::vector<Demand> demands;
    for (const std::vector<const Part*>& filing : filingsOf(protocol)) {
        Demand& demand = demands.emplace_back();
        for (int product = 0; product < protocol.design().rule.jointTests(); ++product)
            for (const Part* part : filing)
                demand.push_back(
                    {part->plan, protocol.truthOf(*part, assumed, product), part->metric + product * assumed.size()});
    }
    return demands;
}

Correlations correlationsOf(const Protocol& protocol, const Truth& truth) {
    const std::size_t metrics = truth.size();
    const auto sharedPart = [&](std::size_t metric) {
        const double ofReference = 1 / (1 + truth[metric].varianceRatio());
        return protocol.design().rule.hasReferences() ? 1 - ofReference : ofReference;
    };
    Correlations correlations;
    for (std::size_t second = 1; second < metrics * protocol.design().rule.jointTests(); ++second)
        for (std::size_t first = 0; first < second; ++first) {
            const double shared = first / metrics == second / metrics
                                      ? 1
                                      : std::sqrt(sharedPart(first % metrics) * sharedPart(second % metrics));
            correlations.pairs.push_back(shared * protocol.terms.correlations.at(first % metrics, second % metrics));
        }
    return correlations;
}

} // namespace beplan
