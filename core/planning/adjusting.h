#pragma once

// The largest α with which a design holds the level for every metric under every regulator.

#include "core/design/findings.h"
#include "core/numerics/control.h"
#include "core/study/study.h"

namespace beplan {

/// A level that is held in a range of CVs only is held for the assumed variances only.
Study heldAs(Study study, Holding holding);

struct AlphaRequest {
    Region region;
    Holding holding = Holding::AtAnyCv;
    Adjusting what = Adjusting::AllStages;
};

/// The adjustment is that of the strictest part; its error at any CV is the highest of all.
struct StudyAdjustment : Adjustment {
    Design design; ///< with that α
    std::size_t metric = 0;
    std::size_t regulator = 0;
};

/// Where some parts of a single stage are scaled, α is theirs; the others follow the design's own rule for unscaled
/// parts. Throws InputError.
Sought<StudyAdjustment> adjustStudy(const Study& study, const Design& design, const AlphaRequest& request,
                                    const Control& control = {});

} // namespace beplan
