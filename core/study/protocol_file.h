#pragma once

// A frozen protocol in a study file: its terms, and each part's rule and α as values.

#include "core/study/json_fields.h"
#include "core/study/study.h"

namespace beplan {

/// `candidate` gives the design's name and origin.
QJsonObject toJson(Candidate candidate, const Protocol& protocol);

/// The parts are those that were saved, whatever this version would make of the terms. Throws InputError.
Protocol readProtocol(const JsonFields& section, Candidate& candidate);

} // namespace beplan
