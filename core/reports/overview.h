#pragma once
// The comparison as tables.

#include "core/planning/results.h"

namespace beplan {

/// A column for each design. The type I errors are left open until they are assessed.
Table overviewTable(const StudyResult& result);

/// The study's assumptions, a row each.
Table inputsTable(const Study& study);

/// Every probability of the overview with its engine, error and seed.
Table provenanceTable(const StudyResult& result);

} // namespace beplan
