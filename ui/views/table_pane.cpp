#include "ui/views/table_pane.h"

#include "core/document/table_file.h"
#include "ui/base/form.h"
#include "ui/charts/table_view.h"
#include "ui/export/save_dialog.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QToolButton>

namespace beplan::ui {

TablePane::TablePane(QWidget* parent)
    : QWidget(parent), title_(plainLabel()), table_(new TableView), status_(plainLabel()) {
    table_->setObjectName("pageTable");
    table_->setAccessibleName(tr("Table"));
    auto* row = new QHBoxLayout;
    row->addWidget(status_, 1);
    const auto addButton = [&](const char* name, const QString& text, const QString& help, const auto& action) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setToolTip(help);
        button->setFocusPolicy(Qt::StrongFocus);
        row->addWidget(button);
        connect(button, &QToolButton::clicked, this, action);
    };
    addButton("copyTable", tr("Copy"), tr("Copy the table, to paste it into Word or Excel"), [this] {
        table_->copyAll();
        status_->setText(tr("Copied. It pastes into Word and Excel as a table."));
    });
    addButton("exportTable", tr("Export…"), tr("Save the table as XLSX or CSV"), [this] { save(); });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(title_);
    layout->addWidget(table_, 1);
    layout->addLayout(row);
}

void TablePane::setTable(Table table, const QString& fileName, std::vector<QIcon> icons) {
    fileName_ = fileName;
    title_->setText(table.title);
    status_->clear();
    table_->setColumnIcons(std::move(icons));
    table_->setTable(std::move(table));
}

void TablePane::save() {
    // The table may be replaced while the dialog is open.
    const Table table = table_->table();
    const QString path = chooseSavePath(
        this, {tr("Save Table"), {}, fileName_, {tr("Excel workbook (*.xlsx)"), tr("Comma-separated values (*.csv)")}});
    if (path.isEmpty())
        return;
    try {
        exportTable(table, path);
        status_->setText(tr("Saved as %1.").arg(QFileInfo(path).fileName()));
    } catch (const InputError&) {
        status_->setText(JobFailure::current().text);
    }
}

} // namespace beplan::ui
