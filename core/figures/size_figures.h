#pragma once
// How the studies of one two-stage design end.

#include "core/results/evaluation.h"

namespace beplan {

/// The histogram of the total sample size by outcome, with the study's fixed designs marked.
Figure distributionFigure(const StudyResult& result, const DesignResult& design);

/// The shares of the outcomes against the true ratio (Xu et al. 2016, Figures 5 to 8).
Figure outcomesFigure(const Study& study, const DesignResult& design, const MetricResult& metric,
                      const Control& control);

} // namespace beplan
