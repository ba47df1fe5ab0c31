#include "ui/charts/table_view.h"

#include "ui/charts/table_header.h"
#include "ui/charts/table_model.h"
#include "ui/charts/table_text.h"

#include <QAction>
#include <QApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include <numeric>
#include <set>

namespace beplan::ui {
namespace {

/// Beyond this many rows, only so many are measured and none wraps.
constexpr int kMeasuredRows = 100;

/// Pads and wraps the text of a cell.
class CellDelegate : public QStyledItemDelegate {
public:
    explicit CellDelegate(QTableView* view) : QStyledItemDelegate(view), view_(view) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem item = option;
        initStyleOption(&item, index);
        QString text = std::exchange(item.text, {});
        view_->style()->drawControl(QStyle::CE_ItemViewItem, &item, painter, view_);
        const QRect box = item.rect.adjusted(kCellPadding, 0, -kCellPadding, 0);
        if (!view_->wordWrap())
            text = item.fontMetrics.elidedText(text, Qt::ElideRight, box.width());
        painter->save();
        painter->setFont(item.font);
        const bool selected = item.state.testFlag(QStyle::State_Selected);
        painter->setPen(item.palette.color(selected ? QPalette::HighlightedText : QPalette::Text));
        painter->drawText(box, item.displayAlignment.toInt() | (view_->wordWrap() ? Qt::TextWordWrap : 0), text);
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem item = option;
        initStyleOption(&item, index);
        const int width = view_->columnWidth(index.column());
        const QRect text =
            item.fontMetrics.boundingRect(0, 0, width - 2 * kCellPadding, 0, Qt::TextWordWrap, item.text);
        return {width, text.height() + item.fontMetrics.height() / 2};
    }

private:
    QTableView* view_;
};

} // namespace

TableView::TableView(QWidget* parent)
    : QTableView(parent), model_(new TableModel(this)), header_(new TableHeader(this)) {
    setHorizontalHeader(header_);
    setModel(model_);
    setItemDelegate(new CellDelegate(this));
    verticalHeader()->hide();
    setShowGrid(false);
    setAlternatingRowColors(true);
    setTabKeyNavigation(false);
    setEditTriggers(NoEditTriggers);
    setHorizontalScrollMode(ScrollPerPixel);
    setAccessibleName(tr("Table"));
    setToolTip(tr("Select cells and copy them, or right-click to copy the whole table."));
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(addAction(tr("&Copy")), &QAction::triggered, this, &TableView::copySelection);
    connect(addAction(tr("Copy &Whole Table")), &QAction::triggered, this, &TableView::copyAll);
}

void TableView::setTable(Table table) {
    if (!table.title.isEmpty())
        setAccessibleName(table.title);
    model_->setTable(std::move(table));
    measureColumns();
}

const Table& TableView::table() const {
    return model_->table();
}

void TableView::setColumnIcons(std::vector<QIcon> icons) {
    model_->setColumnIcons(std::move(icons));
    measureColumns();
}

void TableView::fitHeightToRows(bool fit) {
    fitHeight_ = fit;
    setVerticalScrollBarPolicy(fit ? Qt::ScrollBarAlwaysOff : Qt::ScrollBarAsNeeded);
    setMinimumHeight(0);
    setMaximumHeight(QWIDGETSIZE_MAX);
    arrange();
}

void TableView::copySelection() const {
    const QModelIndexList selected = selectedIndexes();
    if (selected.isEmpty()) {
        copyAll();
        return;
    }
    std::set<int> rows;
    std::set<int> columns;
    for (const QModelIndex& index : selected) {
        rows.insert(index.row());
        columns.insert(index.column());
    }
    Table part;
    if (rows.size() == table().rows.size() && selected.size() > 1 && !table().header.isEmpty()) {
        for (const int column : columns)
            part.header << table().header[column];
    }
    for (const int row : rows) {
        std::vector<Cell>& cells = part.rows.emplace_back();
        for (const int column : columns)
            cells.push_back(selectionModel()->isSelected(model_->index(row, column)) ? table().rows[row][column]
                                                                                     : Cell{});
    }
    copyTable(part);
}

void TableView::copyAll() const {
    copyTable(table());
}

void TableView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy))
        copySelection();
    else
        QTableView::keyPressEvent(event);
}

void TableView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        arrange();
}

void TableView::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        measureColumns();
}

void TableView::measureColumns() {
    QFont boldFont = font();
    boldFont.setBold(true);
    const QFontMetrics plain(font());
    const QFontMetrics bold(boldFont);
    const int wrapsBeyond = 14 * plain.averageCharWidth();
    const int rows = model_->rowCount();
    setWordWrap(rows <= kMeasuredRows);
    naturalWidths_.clear();
    narrowestWidths_.clear();
    for (int column = 0; column < model_->columnCount(); ++column) {
        int widest = 0;
        int longestWord = 0;
        for (int row = 0; row < rows; row += 1 + rows / (kMeasuredRows + 1)) {
            const Cell& cell = table().rows[row][column];
            const QFontMetrics& metrics = cell.emphasised ? bold : plain;
            const int width = metrics.horizontalAdvance(cell.text) + 2;
            widest = std::max(widest, width);
            if (width > wrapsBeyond)
                longestWord =
                    std::max(longestWord, metrics.size(0, QString(cell.text).replace(u' ', u'\n')).width() + 2);
        }
        naturalWidths_.push_back(std::max(widest + 2 * kCellPadding, header_->titleWidth(column)));
        narrowestWidths_.push_back(
            std::max((wordWrap() ? std::min(widest, std::max(wrapsBeyond, longestWord)) : widest) + 2 * kCellPadding,
                     header_->narrowestTitleWidth(column)));
    }
    arrange();
}

void TableView::arrange() {
    header_->setMinimumSectionSize(1);
    // Spare width is shared in proportion; a shortage is taken from the columns that can wrap.
    const int available = viewport()->width();
    const double natural = std::accumulate(naturalWidths_.begin(), naturalWidths_.end(), 0);
    const double narrowest = std::accumulate(narrowestWidths_.begin(), narrowestWidths_.end(), 0);
    const double slack = std::max(0.0, available - narrowest) / std::max(1.0, natural - narrowest);
    double edge = 0;
    for (int column = 0; column < std::ssize(naturalWidths_); ++column) {
        const int left = qRound(edge);
        edge += natural <= available
                    ? naturalWidths_[column] * available / natural
                    : narrowestWidths_[column] + slack * (naturalWidths_[column] - narrowestWidths_[column]);
        setColumnWidth(column, qRound(edge) - left);
    }
    header_->fitHeight();
    verticalHeader()->setDefaultSectionSize(3 * fontMetrics().height() / 2);
    if (wordWrap())
        resizeRowsToContents();
    updateGeometries();
    if (fitHeight_) {
        const int scrollBar = header_->length() > available ? horizontalScrollBar()->sizeHint().height() : 0;
        setFixedHeight(header_->height() + verticalHeader()->length() + 2 * frameWidth() + scrollBar);
    }
}

} // namespace beplan::ui
