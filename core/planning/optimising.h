#pragma once

// Xu's criteria for a two-stage design in a whole study, and the design that is best by them. These throw InputError.

#include "core/design/findings.h"
#include "core/numerics/control.h"
#include "core/study/study.h"

namespace beplan {

/// One metric's CV lies in a range, and its ratio is the one that the design assumes. The others are as in the study.
struct CostRequest {
    std::size_t metric = 0;
    std::vector<double> cvs;
    bool continuous = false; ///< the type I error must hold between the CVs too
};

struct StudyCost {
    Plan plan; ///< of the varied metric, with its α settled
    DesignCost cost;
    WorstCase worst;   ///< of any part, where the request holds the level
    WorstCase between; ///< the same from the lowest CV to the highest
    WorstCase anyCv;
    bool feasible = false;
};

/// The power must reach the one for which the design sizes its second stage.
StudyCost costOf(const Study& study, const Design& design, const CostRequest& request, const Control& control = {});

struct OptimumRequest : CostRequest {
    std::vector<int> firstStages;       ///< the n1 to choose from; empty: a range that suits the rule and the CVs
    std::optional<Objective> objective; ///< none: the usual one for the design
    Holding holding = Holding::AtAnyCv;
};

struct Optimum : StudyCost {
    Design design;
    Objective objective = Objective::XuCost;
};

/// The level is held for every part. Where the other metrics take the whole study below the design's target, stage 2
/// is sized for as much more as makes up for that.
Sought<Optimum> optimiseStudy(const Study& study, const Design& start, const OptimumRequest& request,
                              const Control& control = {});

/// The objective of the varied metric over α1 and α2 around an optimum, row by row.
struct CostSurface {
    std::vector<double> alphas1;
    std::vector<double> alphas2;
    std::vector<double> costs;
    std::vector<double> margins; ///< negative where a design is not feasible
};

CostSurface costSurface(const Study& study, const Optimum& optimum, const OptimumRequest& request,
                        const Control& control = {});

} // namespace beplan
