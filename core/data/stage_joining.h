#pragma once

#include "core/data/subject_data.h"

namespace beplan::analysis {

/// The subjects of two files as stages 1 and 2 of one study, whether or not the second has a column for the stage.
/// Notes and skipped rows stay with their files. Throws InputError (Field::DataFile) if the two do not fit together.
SubjectData joinStages(const SubjectData& first, const SubjectData& second);

} // namespace beplan::analysis
