#pragma once

// What a study does after stage 1, for all its parts at once. The integrators, the simulator and the evaluation of real
// data all ask this.

#include "core/design/two_stage_scheme.h"

#include <utility>

namespace beplan {

/// An end outweighs going on, which outweighs passing. Of equals, the earlier part's branch counts. A review tests
/// nothing before its size is known, so there a part fails only if none goes on.
inline Branch weightier(Branch earlier, Branch later, InterimOrder order) {
    const auto weight = [order](Branch branch) {
        const int ofEnd = order == InterimOrder::Review ? (branch == Branch::FailPowered ? 1 : 3) : 3;
        return passed(branch) ? 0 : branch == Branch::Continue ? 2 : ofEnd;
    };
    return weight(later) > weight(earlier) ? later : earlier;
}

/// One part that fails or is futile stops the study. Otherwise it passes if all parts do, or goes on with the largest
/// second stage that one asks for, in a replicate layout if one calls for that.
///
/// `ownOf(part)` is what a part would do as a study of its own, or none if it does not steer the stages.
/// `inReplicate(part)` is the same for a part that needs a stage 2, once another has made that a replicate.
template <class OwnOf, class InReplicate>
Interim decideStage(std::size_t parts, int n1, const OwnOf& ownOf, const InReplicate& inReplicate,
                    InterimOrder order = InterimOrder::TestFirst) {

    Interim study{Branch::PassFirstTest, 0};
    bool first = true;
    for (std::size_t part = 0; part < parts; ++part)
        study.replicate = study.replicate || ownOf(part).value_or(Interim{}).replicate;
    for (std::size_t part = 0; part < parts; ++part) {
        std::optional<Interim> own = ownOf(part);
        if (!own)
            continue;
        if (study.replicate && !own->replicate && needsStageTwo(own->branch))
            own = inReplicate(part);
        study.branch = std::exchange(first, false) ? own->branch : weightier(study.branch, own->branch, order);
        study.total = std::max(study.total, own->total);
    }
    return study.branch == Branch::Continue ? study : Interim{study.branch, n1};
}

/// Whether the last analysis of a study that went on judges a part with this outcome of stage 1.
inline bool isJudgedFinally(const Staging& staging, Role role, Branch own) {
    return !passed(own) || !role.steersStages() || staging.retests();
}

} // namespace beplan
