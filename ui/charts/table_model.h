#pragma once

#include "core/document/table.h"

#include <QAbstractTableModel>
#include <QIcon>

namespace beplan::ui {

class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// A table of the same shape as the last keeps the view's selection and scroll position.
    void setTable(Table table);
    [[nodiscard]] const Table& table() const { return table_; }
    void setColumnIcons(std::vector<QIcon> icons);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    Table table_;
    std::vector<Qt::Alignment> alignments_; ///< one for each column
    std::vector<QIcon> icons_;
};

} // namespace beplan::ui
