#pragma once

#include "core/document/table.h"
#include "core/numerics/control.h"
#include "core/study/study.h"

namespace beplan {

/// What the study takes with one reference product, with a study for each region, and with all references in one.
Table referencesTable(const Study& study, const Control& control = {});

} // namespace beplan
