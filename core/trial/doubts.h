#pragma once

// What stands between a part's test and the study's conclusion.

#include "core/trial/trial_decision.h"

namespace beplan {

/// Data of two stages under a method of one.
std::optional<Message> stagesWithoutMethod(const Design& design, const std::vector<DataSource>& sources);

/// The reasons not to conclude. The study's parts must have their standings.
std::vector<Message> doubtsAbout(const StudyAnalysis& study, const PartAnalysis& part, const Control& control);

/// What a conclusion must state: an α that does not hold the level, and what was taken for granted.
std::vector<Message> provisosOf(const StudyAnalysis& study, const PartAnalysis& part, const Control& control);

} // namespace beplan
