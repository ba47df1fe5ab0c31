#pragma once
// The choices for the report, in a study file and in the window.

#include "core/study/json_fields.h"
#include "core/study/report_choices.h"

namespace beplan {

/// All but the list of figures. The sections are placed as Main.
const Settings<ReportChoices>& reportSettings();

QJsonObject toJson(const ReportChoices& choices);
/// Throws InputError.
ReportChoices readReportChoices(const JsonFields& fields);

} // namespace beplan
