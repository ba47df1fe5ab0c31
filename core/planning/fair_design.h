#pragma once
// A design as a fair rival in a study: with the size, and in two stages the rules, that suit the study's assumptions.

#include "core/study/study.h"

#include "core/numerics/control.h"

namespace beplan {

/// A two-stage design that sizes stage 2 for this ratio and power, without a futility rule that would stop the very
/// studies that are expected. It takes the α of a publication that covers the result, if there is one.
Candidate sizingFor(Candidate candidate, double ratio, double power);

/// The design's own α if that holds the level at these sizes for every metric and regulator; else the largest that
/// does.
std::optional<double> safeAlpha(Study study, const Design& design, const std::vector<Subjects>& sizes,
                                const Control& control);

/// A single stage gets the smallest size that reaches the target, and keeps its α. Two stages get the first stage that
/// costs least. They size stage 2 for the ratio of the hardest metric and for what the other metrics take from its
/// power, lose a limit on their size that would bind, and have α lowered as far as the level needs.
/// None if no size will do. Throws InputError.
std::optional<Candidate> fairlySized(const Study& study, Candidate candidate, const Control& control = {});

} // namespace beplan
