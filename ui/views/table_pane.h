#pragma once

#include "core/document/table.h"

#include <QIcon>
#include <QWidget>

class QLabel;

namespace beplan::ui {

class TableView;

/// A table under its title, with Copy and Export.
class TablePane : public QWidget {
    Q_OBJECT

public:
    explicit TablePane(QWidget* parent = nullptr);

    /// `fileName` is suggested for an export; `icons` are those of the columns.
    void setTable(Table table, const QString& fileName, std::vector<QIcon> icons = {});

private:
    void save();

    QLabel* title_;
    TableView* table_;
    QLabel* status_;
    QString fileName_;
};

} // namespace beplan::ui
