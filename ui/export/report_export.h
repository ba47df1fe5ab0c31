#pragma once

#include "core/document/report.h"

namespace beplan::ui {

/// Writes PDF, HTML or DOCX, as the suffix of `path` says, in the language of the thread's LanguageScope.
/// Qt Charts draws the figures, so call it on the GUI thread. Throws InputError(Field::OutputFile).
void exportReport(const Report& report, const QString& path);

} // namespace beplan::ui
