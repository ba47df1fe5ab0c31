#include "ui/charts/table_model.h"

#include "ui/charts/plain_text.h"
#include "ui/charts/table_text.h"

namespace beplan::ui {

void TableModel::setTable(Table table) {
    table = rectangular(std::move(table));
    std::vector<Qt::Alignment> alignments(table.rows.empty() ? table.header.size() : table.rows.front().size());
    for (std::size_t column = 0; column < alignments.size(); ++column)
        alignments[column] = Qt::AlignVCenter | (isNumericColumn(table, column) ? Qt::AlignRight : Qt::AlignLeft);
    const bool sameShape = !table.rows.empty() && !alignments.empty() && table.rows.size() == table_.rows.size() &&
                           alignments.size() == alignments_.size();
    if (!sameShape)
        beginResetModel();
    table_ = std::move(table);
    alignments_ = std::move(alignments);
    if (sameShape) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    } else {
        endResetModel();
    }
}

void TableModel::setColumnIcons(std::vector<QIcon> icons) {
    icons_ = std::move(icons);
    if (columnCount() > 0)
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(table_.rows.size());
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(alignments_.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Cell& cell = table_.rows[index.row()][index.column()];
    switch (role) {
    case Qt::DisplayRole:
        return cell.text;
    case Qt::ToolTipRole:
        return plainToolTip(cell.note);
    case Qt::AccessibleDescriptionRole:
        return cell.note;
    case Qt::TextAlignmentRole:
        return alignments_[index.column()].toInt();
    case Qt::FontRole: {
        QFont font;
        font.setBold(true);
        return cell.emphasised ? QVariant(font) : QVariant();
    }
    default:
        return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    switch (role) {
    case Qt::DisplayRole:
        return table_.header.value(section);
    case Qt::ToolTipRole:
        return plainToolTip(table_.header.value(section));
    case Qt::TextAlignmentRole:
        return alignments_[section].toInt();
    case Qt::DecorationRole:
        return section < std::ssize(icons_) && !icons_[section].isNull() ? QVariant(icons_[section]) : QVariant();
    default:
        return {};
    }
}

} // namespace beplan::ui
