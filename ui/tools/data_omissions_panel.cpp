#include "ui/tools/data_omissions_panel.h"

#include "core/data/vocabulary.h"
#include "ui/tools/data_mapping_form.h"

#include <QListWidget>
#include <QPushButton>
#include <QStyle>

#include <set>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

void describeControl(QWidget* control, const char* name, const QString& label, const QString& help) {
    control->setObjectName(name);
    control->setAccessibleName(label);
    control->setToolTip(help);
    if (auto* button = qobject_cast<QPushButton*>(control)) {
        button->setText(label);
        button->setAutoDefault(false);
    }
}

/// Fills the list anew, and keeps its choice if that is still on offer.
void refill(ChoiceBox& box, const QString& none, const std::vector<std::pair<QString, QVariant>>& items) {
    const QVariant chosen = box.currentData();
    box.clear();
    box.addItem(none);
    for (const auto& [text, value] : items)
        box.addItem(text, value);
    box.setCurrentIndex(chosen.isValid() ? std::max(0, box.findData(chosen)) : 0);
}

std::vector<std::pair<QString, QVariant>> itemsOf(const std::vector<std::string>& entries) {
    std::vector<std::pair<QString, QVariant>> items;
    items.reserve(entries.size());
    for (const std::string& entry : entries)
        items.emplace_back(QString::fromStdString(analysis::excerpt(entry)), QString::fromStdString(entry));
    return items;
}

} // namespace

DataOmissionsPanel::DataOmissionsPanel(analysis::ReadOptions& options)
    : options_(options), column_(new ChoiceBox), entry_(new ChoiceBox), filter_(new QPushButton),
      subject_(new ChoiceBox), period_(new ChoiceBox), reason_(new QLineEdit), exclude_(new QPushButton),
      list_(new QListWidget), remove_(new QPushButton) {
    describeControl(column_, "filterColumn", tr("Column to filter by"), tr("The column that tells the rows apart"));
    describeControl(entry_, "filterEntry", tr("Entry to keep"),
                    tr("Rows with this entry are kept. Choose a further one to keep both."));
    describeControl(filter_, "addFilter", tr("Filter"), tr("Evaluate only these rows"));
    describeControl(subject_, "excludedSubject", tr("Subject to exclude"),
                    tr("Choose a subject here, or click its row in the table"));
    describeControl(period_, "excludedPeriod", tr("Period to exclude"), tr("One period, or the whole subject"));
    describeControl(reason_, "reason", tr("Reason"), tr("Why these data are excluded; the report states it"));
    describeControl(exclude_, "addExclusion", tr("Exclude"), tr("Leave these data out. A reason is needed."));
    describeControl(list_, "omissions", tr("Filters and exclusions"), tr("Select one to take it back"));
    describeControl(remove_, "takeBack", tr("Take back"), tr("Remove the selected filter or exclusion"));
    reason_->setPlaceholderText(tr("Reason, such as vomiting after the dose"));
    list_->setFixedHeight(4 * fontMetrics().height() + 10);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    const auto addLine = [grid](int line, const QString& text, QWidget* first, QWidget* second, QWidget* button) {
        auto* label = new QLabel(text);
        label->setBuddy(first);
        grid->addWidget(label, line, 0);
        grid->addWidget(first, line, 1);
        grid->addWidget(second, line, 2);
        grid->addWidget(button, line, 4);
    };
    addLine(0, tr("Keep only"), column_, entry_, filter_);
    addLine(1, tr("Leave out"), subject_, period_, exclude_);
    grid->addWidget(reason_, 1, 3);
    grid->addWidget(list_, 2, 0, 1, 4);
    grid->addWidget(remove_, 2, 4, Qt::AlignTop);
    for (const int column : {1, 2, 3})
        grid->setColumnStretch(column, column == 3 ? 2 : 1);
    setTabOrder(period_, reason_);
    setTabOrder(reason_, exclude_);

    connect(column_, &QComboBox::activated, this, &DataOmissionsPanel::offerEntries);
    connect(entry_, &QComboBox::activated, this, &DataOmissionsPanel::enableButtons);
    connect(subject_, &QComboBox::activated, this, &DataOmissionsPanel::enableButtons);
    connect(reason_, &QLineEdit::textChanged, this, &DataOmissionsPanel::enableButtons);
    connect(list_, &QListWidget::currentRowChanged, this, &DataOmissionsPanel::enableButtons);
    connect(filter_, &QPushButton::clicked, this, &DataOmissionsPanel::addFilter);
    connect(exclude_, &QPushButton::clicked, this, &DataOmissionsPanel::addTypedExclusion);
    connect(remove_, &QPushButton::clicked, this, &DataOmissionsPanel::removeSelected);
    showList();
}

void DataOmissionsPanel::offer(const analysis::DataPreview& preview) {
    fileColumns_ = preview.fileColumns;
    std::vector<std::pair<QString, QVariant>> items;
    items.reserve(fileColumns_.size());
    for (int column = 0; column < std::ssize(fileColumns_); ++column)
        items.emplace_back(DataMappingForm::columnTitle(preview, column), column);
    refill(*column_, tr("Column…"), items);
    if (preview.seriesColumn)
        column_->setCurrentIndex(*preview.seriesColumn + 1);
    refill(*subject_, tr("Subject…"), itemsOf(preview.subjects));
    std::set<int> periods;
    for (const analysis::PreviewRow& row : preview.readRows)
        if (row.period)
            periods.insert(*row.period);
    items.clear();
    for (const int period : periods)
        items.emplace_back(tr("Period %1").arg(period), period);
    refill(*period_, tr("All periods"), items);
    offerEntries();
    if (preview.seriesColumn) {
        entry_->setItemText(0, tr("Choose…"));
        entry_->setItemIcon(0, style()->standardIcon(QStyle::SP_MessageBoxWarning));
    }
    showList();
}

void DataOmissionsPanel::offerEntries() {
    const int column = column_->currentIndex() - 1;
    refill(*entry_, tr("Entry…"), itemsOf(column >= 0 ? fileColumns_[column].entries : std::vector<std::string>()));
    enableButtons();
}

void DataOmissionsPanel::propose(const analysis::PreviewRow& row) {
    subject_->setCurrentIndex(std::max(0, subject_->findData(QString::fromStdString(row.subject))));
    enableButtons();
}

void DataOmissionsPanel::addFilter() {
    const analysis::RowFilter filter{fileColumns_[column_->currentIndex() - 1].key,
                                     entry_->currentData().toString().toStdString()};
    if (std::ranges::count(options_.filters, filter) == 0)
        options_.filters.push_back(filter);
    entry_->setCurrentIndex(0);
    showList();
    emit changed();
}

bool DataOmissionsPanel::addTypedExclusion() {
    if (!exclude_->isEnabled())
        return false;
    const analysis::DataExclusion exclusion{subject_->currentData().toString().toStdString(),
                                            period_->currentIndex() > 0 ? std::optional(period_->currentData().toInt())
                                                                        : std::nullopt,
                                            reason_->text().trimmed().toStdString()};
    std::erase_if(options_.exclusions, [&exclusion](const analysis::DataExclusion& earlier) {
        return earlier.subject == exclusion.subject && earlier.period == exclusion.period;
    });
    options_.exclusions.push_back(exclusion);
    subject_->setCurrentIndex(0);
    period_->setCurrentIndex(0);
    reason_->clear();
    showList();
    emit changed();
    return true;
}

void DataOmissionsPanel::removeSelected() {
    const int row = list_->currentRow();
    if (row < std::ssize(options_.filters))
        options_.filters.erase(options_.filters.begin() + row);
    else
        options_.exclusions.erase(options_.exclusions.begin() + (row - std::ssize(options_.filters)));
    showList();
    emit changed();
}

void DataOmissionsPanel::showList() {
    list_->clear();
    for (const analysis::RowFilter& filter : options_.filters)
        list_->addItem(tr("Only rows with %1 = %2")
                           .arg(QString::fromStdString(filter.column), QString::fromStdString(filter.value)));
    for (const analysis::DataExclusion& exclusion : options_.exclusions) {
        const QString subject = QString::fromStdString(exclusion.subject);
        const QString what =
            exclusion.period ? tr("Without period %1 of subject %2").arg(QString::number(*exclusion.period), subject)
                             : tr("Without subject %1").arg(subject);
        list_->addItem(exclusion.reason.empty() ? what : what + u": "_s + QString::fromStdString(exclusion.reason));
    }
    list_->setCurrentRow(list_->count() - 1);
    list_->setVisible(list_->count() > 0);
    remove_->setVisible(list_->count() > 0);
    enableButtons();
}

void DataOmissionsPanel::enableButtons() {
    filter_->setEnabled(column_->currentIndex() > 0 && entry_->currentIndex() > 0);
    exclude_->setEnabled(subject_->currentIndex() > 0 && !reason_->text().trimmed().isEmpty());
    remove_->setEnabled(list_->currentRow() >= 0);
}

} // namespace beplan::ui
