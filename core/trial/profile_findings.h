#pragma once

#include "core/nca/profile_set.h"

#include <QStringList>

// The checks on profiles, in words.

namespace beplan {

/// "Cmax at the first sample"
QString findingName(analysis::Finding finding);

/// Those that these rules look for.
std::vector<analysis::Finding> findingsUnder(const ProfileRules& rules);

/// What must be discussed in a study's report.
QStringList findingWarnings(const analysis::ProfileSet& profiles);

} // namespace beplan
