#pragma once

#include "core/document/report.h"
#include "core/numerics/control.h"

namespace beplan::ui {

/// Writes PDF, HTML or DOCX, as the suffix of `path` says, in the language of the thread's LanguageScope.
/// It may run on any thread. Throws InputError(Field::OutputFile), or Cancelled, and then leaves no file.
void exportReport(const Report& report, const QString& path, const Control& control = {});

} // namespace beplan::ui
