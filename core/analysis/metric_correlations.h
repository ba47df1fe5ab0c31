#pragma once

#include "core/data/subject_data.h"
#include "core/design/correlations.h"

namespace beplan::analysis {

/// Those of the subjects' T − R contrasts within sequences, or of their values within parallel groups, from the
/// subjects who have all these metrics; to two decimals. None if those are too few, or the rounded values cannot all
/// hold.
std::optional<Correlations> observedCorrelations(const std::vector<const std::vector<Subject>*>& metrics);

} // namespace beplan::analysis
