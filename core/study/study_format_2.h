#pragma once

// Format 2, which BEplan 1.1 saved. These throw InputError.

#include "core/study/json_fields.h"
#include "core/study/trial.h"

namespace beplan {

Study readFormat2(const JsonFields& root);

/// Its evaluation followed the planning form, and is frozen as that stood. `shown` is the design that it would have
/// taken if it names none.
Trial readTrialOfFormat2(const JsonFields& root, const Study& study, const Candidate& shown);

} // namespace beplan
