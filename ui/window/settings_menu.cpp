#include "ui/window/settings_menu.h"

#include "ui/base/preferences.h"

#include <QActionGroup>

namespace beplan::ui {
namespace {

template <class Value, class Choose>
void addExclusiveChoices(QMenu* menu, const std::vector<std::pair<Value, QString>>& choices, Value current,
                         Choose choose) {
    auto* group = new QActionGroup(menu);
    for (const auto& choice : choices) {
        QAction* action =
            group->addAction(menu->addAction(choice.second, menu, [choose, value = choice.first] { choose(value); }));
        action->setCheckable(true);
        action->setChecked(choice.first == current);
    }
}

} // namespace

SettingsMenu::SettingsMenu(QWidget* parent) : QMenu(tr("&Settings"), parent) {
    addExclusiveChoices<Theme>(
        addMenu(tr("&Theme")),
        {{Theme::System, tr("As the system")}, {Theme::Light, tr("Light")}, {Theme::Dark, tr("Dark")}},
        preferences::theme(), [](Theme theme) {
            preferences::setTheme(theme);
            applyTheme(theme);
        });
    std::vector<std::pair<Language, QString>> forWindow;
    std::vector<std::pair<std::optional<Language>, QString>> forReports{{std::nullopt, tr("As the window")}};
    for (const Language language : kLanguages) {
        forWindow.emplace_back(language, languageName(language));
        if (language != Language::System)
            forReports.emplace_back(language, languageName(language));
    }
    addExclusiveChoices(addMenu(tr("&Language")), forWindow, preferences::language(), [this](Language language) {
        preferences::setLanguage(language);
        emit languageChanged();
    });
    addExclusiveChoices(addMenu(tr("Language of &reports")), forReports, preferences::reportLanguage(),
                        [this](std::optional<Language> language) {
                            preferences::setReportLanguage(language);
                            emit reportLanguageChanged();
                        });
}

} // namespace beplan::ui
