#pragma once

// The section "trial" of a study file. The readers throw InputError for damage, and for data that no longer have their
// checksum.

#include "core/study/json_fields.h"
#include "core/study/trial.h"

namespace beplan {

QJsonObject toJson(const Trial& trial);
Trial readTrial(const JsonFields& section);

// The pieces that format 2 holds elsewhere.
void readResults(const JsonFields& section, Trial& trial);
void readChoices(const JsonFields& section, std::string_view usesKey, TrialRules& rules);
void readRandomisation(const JsonFields& section, TrialRules& rules);

} // namespace beplan
