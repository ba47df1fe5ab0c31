#pragma once

#include <QMenu>

namespace beplan::ui {

/// The theme, the window's language and the language of reports, each remembered as soon as it is chosen.
class SettingsMenu : public QMenu {
    Q_OBJECT

public:
    explicit SettingsMenu(QWidget* parent);

signals:
    void languageChanged();
    void reportLanguageChanged();
};

} // namespace beplan::ui
