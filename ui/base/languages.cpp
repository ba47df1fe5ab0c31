#include "ui/base/languages.h"

#include <QLibraryInfo>
#include <QPointer>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

/// The language that stands for the system's: the first of its preferences that there is a translation for.
Language spoken(Language language) {
    if (language != Language::System)
        return language;
    for (const QString& name : QLocale::system().uiLanguages())
        if (const std::optional<Language> known = languageOfCode(name.left(2)))
            return *known;
    return Language::English;
}

/// The system's own where it fits the language, so that regional habits are kept.
QLocale localeFor(Language language) {
    const QLocale general = spoken(language) == Language::English ? QLocale(QLocale::English, QLocale::UnitedKingdom)
                                                                  : QLocale(languageCode(spoken(language)));
    const QLocale system = QLocale::system();
    return system.language() != QLocale::C && (language == Language::System || system.language() == general.language())
               ? system
               : general;
}

const QTranslator* loaded(QTranslator& translator, Language language) {
    return translator.load(u":/translations/beplan_"_s + languageCode(spoken(language))) ? &translator : nullptr;
}

} // namespace

QString languageName(Language language) {
    const std::array names{QCoreApplication::translate("Language", "As the system"), u"English"_s, u"Deutsch"_s,
                           u"Español"_s};
    return names.at(static_cast<std::size_t>(language));
}

QString languageCode(Language language) {
    return std::array{"system", "en", "de", "es"}.at(static_cast<std::size_t>(language));
}

std::optional<Language> languageOfCode(const QString& code) {
    for (const Language language : kLanguages)
        if (languageCode(language) == code)
            return language;
    return std::nullopt;
}

void useLanguage(Language language) {
    static std::array<QPointer<QTranslator>, 2> installed;
    for (QPointer<QTranslator>& translator : installed) {
        delete translator;
        translator = new QTranslator(QCoreApplication::instance());
    }
    QLocale::setDefault(localeFor(language));
    if (loaded(*installed[0], language) != nullptr)
        QCoreApplication::installTranslator(installed[0]);
    if (installed[1]->load(u"qtbase_"_s + languageCode(spoken(language)),
                           QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(installed[1]);
}

SpokenLanguage::SpokenLanguage(Language language) : scope_(localeFor(language), loaded(translator_, language)) {}

} // namespace beplan::ui
