#pragma once

#include "core/study/display.h"

#include <QDialog>

class QTextBrowser;

namespace beplan::ui {

/// The pages of docs/, which are built into the program.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

    /// A page's file name, with "#" and a heading's anchor if wanted.
    void showPage(const QString& link);
    static QString linkFor(View view);

private:
    QTextBrowser* browser_;
};

} // namespace beplan::ui
