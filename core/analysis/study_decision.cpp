#include "core/analysis/study_decision.h"

namespace beplan::analysis {
namespace {

Standing standingOnLastData(const PartResult& part) {
    return part.last == Decision::Pass ? Standing::Passed : Standing::Failed;
}

bool stopsStudy(const PartResult& part, bool hasStage2) {
    return (part.interim == Decision::Fail || part.interim == Decision::Futile) && (part.stopBinds || !hasStage2);
}

Standing standingOf(const PartResult& part, bool stopped, bool open, bool hasStage2) {
    if (!part.interim)
        return open ? Standing::Pending : standingOnLastData(part);
    if (part.interim == Decision::Pass)
        return Standing::PassedInStage1;
    if (stopsStudy(part, hasStage2))
        return Standing::FailedInStage1;
    if (stopped)
        return Standing::Undecided;
    return open ? Standing::NeedsStage2 : standingOnLastData(part);
}

} // namespace

StudyDecision decideStudy(std::span<const PartResult> parts, bool hasStage2) {
    const auto any = [parts](const auto& holds) { return std::ranges::any_of(parts, holds); };
    const bool staged = any([](const PartResult& part) { return part.interim.has_value(); });
    const bool stopped = any([hasStage2](const PartResult& part) { return stopsStudy(part, hasStage2); });
    const bool goesOn =
        !stopped && any([](const PartResult& part) { return part.interim && part.interim != Decision::Pass; });
    const bool open = goesOn && !hasStage2;

    StudyDecision study{.decision = open ? Decision::Continue : Decision::Pass, .endedInStage1 = staged && !goesOn};
    for (const PartResult& part : parts) {
        study.standings.push_back(standingOf(part, stopped, open, hasStage2));
        if (goesOn && part.interim == Decision::Continue)
            study.n2 = std::max(study.n2, part.n2);
    }
    for (std::size_t at = 0; at < parts.size(); ++at) {
        const Standing standing = study.standings[at];
        if (standing == Standing::NeedsStage2 && parts[at].n2 == study.n2)
            study.decisive.push_back(at);
        if (standing != Standing::Failed && standing != Standing::FailedInStage1)
            continue;
        study.decisive.push_back(at);
        const bool futile = standing == Standing::FailedInStage1 && parts[at].interim == Decision::Futile;
        study.decision = futile && study.decision != Decision::Fail ? Decision::Futile : Decision::Fail;
    }
    return study;
}

} // namespace beplan::analysis
