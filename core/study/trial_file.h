#pragma once
// The sections "evaluation" and "randomisation" of a study file.

#include "core/study/json_fields.h"
#include "core/study/trial.h"

namespace beplan {

void insertTrial(QJsonObject& root, const Trial& trial);
/// Throws InputError for damage, and for data that no longer have their checksum.
Trial readTrial(const JsonFields& root);

} // namespace beplan
