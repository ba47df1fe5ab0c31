#pragma once
// Fitting a design to a range of CVs: it reaches the target power at each. These throw InputError.

#include "core/planning/cv_span.h"

namespace beplan {

struct FittedDesign {
    Candidate candidate;
    SpanOutcome outcome;
};

/// At its smallest size that the regulators accept. None if no size will do.
std::optional<FittedDesign> fitSingleStage(const CvSpan& span, const Design& design, const Control& control = {});

/// A sized single-stage design with its α lowered until the level holds at any CV. None if it holds already, or cannot.
std::optional<FittedDesign> fitWithLowerAlpha(const CvSpan& span, Design design, const Control& control = {});

/// The framework, or its published variant for the study's ratio and target, with the first stage that costs least. It
/// sizes stage 2 for the true ratio of the hardest metric, for more than the target if that is cheaper than a larger
/// first stage, and has its α lowered if that does not hold the level at any CV. `fixedSize` is that of the
/// single-stage study in that layout. None if no first stage up to that size will do.
std::optional<FittedDesign> fitTwoStages(const CvSpan& span, const std::string& framework, const Layout& layout,
                                         int fixedSize, const Control& control = {});

} // namespace beplan
