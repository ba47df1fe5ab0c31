#include "core/analysis/study_decision.h"

#include "core/design/stage_decision.h"

namespace beplan::analysis {
Decision decisionOf(Branch branch) {
    if (passed(branch))
        return Decision::Pass;
    if (branch == Branch::Continue)
        return Decision::Continue;
    return branch == Branch::FailPowered ? Decision::Fail : Decision::Futile;
}

StudyDecision decideStudy(std::span<const PartResult> parts, const std::optional<Staging>& staging, bool hasStage2) {
    const auto ownOf = [parts](std::size_t part) { return parts[part].interim; };
    const Interim stage = decideStage(
        parts.size(), 0, ownOf, [&](std::size_t part) { return ownOf(part).value(); },
        staging.value_or(Staging{}).order);
    const bool stops = !passed(stage.branch) && stage.branch != Branch::Continue;
    const bool goesOn = stage.branch == Branch::Continue || (stops && hasStage2 && !staging.value().stopsBind());
    const bool open = goesOn && !hasStage2;
    const auto standingOf = [&](const PartResult& part) {
        const Standing onLastData = part.last == Decision::Pass ? Standing::Passed : Standing::Failed;
        if (!part.interim)
            return open ? Standing::Pending : onLastData;
        const Branch own = part.interim->branch;
        if (!goesOn)
            return passed(own)               ? Standing::PassedInStage1
                   : own == Branch::Continue ? Standing::Undecided
                                             : Standing::FailedInStage1;
        if (!isJudgedFinally(staging.value(), Role(Criterion::Average), own))
            return Standing::PassedInStage1;
        return !open                                ? onLastData
               : passed(own) && !staging->reviews() ? Standing::PassedInStage1
                                                    : Standing::NeedsStage2;
    };

    StudyDecision study{open ? Decision::Continue : Decision::Pass, stage.total, staging && !goesOn};
    for (std::size_t at = 0; at < parts.size(); ++at) {
        const Standing standing = study.standings.emplace_back(standingOf(parts[at]));
        if (standing == Standing::NeedsStage2 && parts[at].interim->total == study.n2)
            study.decisive.push_back(at);
        if (standing != Standing::Failed && standing != Standing::FailedInStage1)
            continue;
        study.decisive.push_back(at);
        const bool futile = standing == Standing::FailedInStage1 && parts[at].interim->branch != Branch::FailPowered;
        study.decision = futile && study.decision != Decision::Fail ? Decision::Futile : Decision::Fail;
    }
    return study;
}

} // namespace beplan::analysis
