#pragma once

#include <QToolButton>

namespace beplan::ui {

/// A button with an arrow that shows and hides `content`, which starts hidden.
QToolButton* foldButton(const QString& text, const QString& help, const char* name, QWidget* content);

} // namespace beplan::ui
