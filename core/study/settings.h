#pragma once
// The tables of a study's settings.

#include "core/study/study.h"

namespace beplan {

inline constexpr FieldKey kFilingField{"filing"};
inline constexpr FieldKey kStandardField{"standard"};
inline constexpr FieldKey kAimField{"aim"};
inline constexpr FieldKey kChooserField{"designs_by"};

const Settings<Study>& studySettings();
/// Those of them that make up the budget.
std::span<const Field> budgetFields();
/// Their options are those of the first metric; the others' begin with --second, --third and so on.
const Settings<Metric>& metricSettings();
const Settings<Candidate>& designSettings();

/// A name in lower-case letters, digits and single underscores.
std::string keyOf(const QString& name);

} // namespace beplan
