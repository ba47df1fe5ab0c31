#pragma once

#include "core/study/json_fields.h"
#include "core/study/study.h"

namespace beplan {

/// A study of format 1, in which every field is required. It keeps its regulator's record and the pooled comparison,
/// and each design names its criterion with the constants that were saved. Throws InputError.
Study readFormat1(const JsonFields& root);

} // namespace beplan
