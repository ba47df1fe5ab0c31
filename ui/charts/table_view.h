#pragma once

#include "core/document/table.h"

#include <QIcon>
#include <QTableView>

namespace beplan::ui {

class TableHeader;
class TableModel;

/// A read-only Table that copies itself as text and as HTML.
class TableView : public QTableView {
    Q_OBJECT

public:
    explicit TableView(QWidget* parent = nullptr);

    void setTable(Table table);
    [[nodiscard]] const Table& table() const;
    /// One icon for each column from the first; a null icon leaves its column without.
    void setColumnIcons(std::vector<QIcon> icons);
    /// Makes the view as tall as its rows, for use inside a scrolling page.
    void fitHeightToRows(bool fit);

    /// Copies the selected cells, or the whole table if none is selected.
    void copySelection() const;
    void copyAll() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void measureColumns();
    void arrange();

    TableModel* model_;
    TableHeader* header_;
    std::vector<int> naturalWidths_;
    std::vector<int> narrowestWidths_;
    bool fitHeight_ = false;
};

} // namespace beplan::ui
