#pragma once

// The power and the size of a design for the whole study: all its metrics, under all its regulators.

#include "core/design/findings.h"
#include "core/numerics/control.h"
#include "core/planning/prospects.h"
#include "core/study/study.h"

namespace beplan {

/// The largest single stage, and the largest first stage, that are tried for a chance of success.
inline constexpr int kLargestAssured = 5000;
inline constexpr int kLargestAssuredStage = 500;

/// Those that are to reach the target: as assumed, or averaged if the study aims at success. Throws InputError, like
/// the others.
Prospects prospectsOf(const Study& study, const Design& design, const Control& control = {});

/// Averaged over what is not known, whatever the study aims at.
Prospects expectedProspects(const Study& study, const Design& design, const Control& control = {});

WorstError worstErrorOf(const Study& study, const Design& design, const Control& control = {});

/// The smallest size, from the regulators' minimum or from `fewest` if that is given, whose power, or chance of
/// success, reaches the target.
Sought<SampleSize> findStudySize(const Study& study, const Design& design, std::optional<int> fewest = {},
                                 const Control& control = {});

/// The candidate's design, sized if it asks for that.
Design settledDesign(const Study& study, const Candidate& candidate, const Control& control = {});

/// With every α as its rule gives it.
Protocol settled(const Protocol& protocol, const Control& control = {});

AdjustmentPrice adjustmentPrice(const Study& study, const Design& design, const Control& control = {});

} // namespace beplan
