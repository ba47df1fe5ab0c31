#pragma once

#include "ui/base/workspace.h"

#include <QWidget>

class QAction;
class QCheckBox;
class QListWidget;

namespace beplan::ui {

/// The candidate designs, with buttons to add, duplicate, rename and remove one.
class DesignList : public QWidget {
    Q_OBJECT

public:
    explicit DesignList(Workspace& workspace, QWidget* parent = nullptr);

    /// For the Edit menu.
    [[nodiscard]] QList<QAction*> designActions() const { return {add_, duplicate_, rename_, remove_}; }

signals:
    void renameRequested();

private:
    void load();

    Workspace& workspace_;
    QCheckBox* automatic_;
    QListWidget* list_;
    QAction* add_;
    QAction* duplicate_;
    QAction* rename_;
    QAction* remove_;
};

} // namespace beplan::ui
