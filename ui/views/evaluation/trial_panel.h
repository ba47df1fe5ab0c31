#pragma once

#include "ui/base/workspace.h"

#include <QWidget>

class QLineEdit;

namespace beplan::ui {

class DocumentView;

/// The frozen protocol and its amendments, which stand in place of the planning form while a trial is evaluated.
class TrialPanel : public QWidget {
    Q_OBJECT

public:
    explicit TrialPanel(Workspace& workspace, QWidget* parent = nullptr);

private:
    void load();
    void discard();

    Workspace& workspace_;
    QLineEdit* title_;
    DocumentView* text_;
};

} // namespace beplan::ui
