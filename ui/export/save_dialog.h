#pragma once

#include <QStringList>

class QWidget;

namespace beplan::ui {

struct SaveRequest {
    QString title;
    QString folder;
    QString suggestedName; ///< with or without its suffix
    QStringList filters;   ///< each as "PDF document (*.pdf)"
};

/// A file name that ends in the suffix of one of the filters; empty if the user declines. Any other dot is part of the
/// name. The user has agreed to replace the file if it exists.
QString chooseSavePath(QWidget* parent, const SaveRequest& request);

/// Whether the user agrees that those of the files which exist are replaced. If none does, nobody is asked.
bool mayReplace(QWidget* parent, const QStringList& paths);

} // namespace beplan::ui
