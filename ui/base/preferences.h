#pragma once
// What is remembered between runs. A value that cannot be read falls back on its default.

#include "ui/base/languages.h"
#include "ui/charts/theme.h"

namespace beplan::ui::preferences {

Theme theme();
void setTheme(Theme theme);

Language language();
void setLanguage(Language language);

/// None: the window's.
std::optional<Language> reportLanguage();
void setReportLanguage(std::optional<Language> language);
/// The one in which reports are written.
Language effectiveReportLanguage();

QStringList recentFiles();
void noteRecentFile(const QString& path);
void forgetRecentFiles();

/// Where file dialogs start.
QString folder();
void noteFolderOf(const QString& path);

} // namespace beplan::ui::preferences
