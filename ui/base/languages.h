#pragma once

#include "core/document/text.h"

#include <QTranslator>

namespace beplan::ui {

enum class Language { System, English, German, Spanish };

inline constexpr std::array kLanguages{Language::System, Language::English, Language::German, Language::Spanish};

/// In its own language.
QString languageName(Language language);
/// "system", "en", "de" or "es"
QString languageCode(Language language);
std::optional<Language> languageOfCode(const QString& code);

/// Sets the application's texts and its way of writing numbers. Widgets that exist already keep theirs.
void useLanguage(Language language);

/// While it lives, Text speaks this language on this thread.
class SpokenLanguage {
public:
    explicit SpokenLanguage(Language language);

private:
    QTranslator translator_;
    LanguageScope scope_;
};

} // namespace beplan::ui
