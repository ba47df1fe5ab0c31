#include "ui/tools/data_slot.h"

#include "core/data/vocabulary.h"
#include "ui/base/preferences.h"
#include "ui/charts/plain_text.h"
#include "ui/tools/data_mapping_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QGridLayout>
#include <QPushButton>

namespace beplan::ui {

DataSlot::DataSlot(JobRunner& jobs, Content content, QWidget* parent)
    : QWidget(parent), jobs_(jobs), content_(content), grid_(new QGridLayout(this)), name_(new QLineEdit) {
    const bool second = content == Content::SecondStage;
    name_->setObjectName("source");
    name_->setReadOnly(true);
    name_->setPlaceholderText(second ? tr("None yet") : tr("Open a file, or paste cells"));
    name_->setAccessibleName(second ? tr("Data of stage 2") : tr("Data loaded"));
    name_->setToolTip(tr("Where the data come from"));
    grid_->setContentsMargins(0, 0, 0, 6);
    grid_->setSpacing(4);
    grid_->addWidget(name_, 0, 0, 1, 2);
    addButton("open", tr("Open…"), tr("Read a text file, a workbook or a SAS file"), [this] { chooseFile(); });
    addButton("paste", tr("Paste"), tr("Read cells copied from a spreadsheet, with their headers"),
              [this] { paste(); });
    mapping_ =
        addButton("mapping", tr("Columns…"), tr("See the data, and choose the metric, the columns and the scale"),
                  [this] { askForMapping(); });
    remove_ = addButton("remove", tr("Remove"), tr("Forget these data; the file stays as it is"), [this] { clear(); });
    mapping_->setEnabled(false);
    remove_->setEnabled(false);
}

QPushButton* DataSlot::addButton(const char* name, const QString& text, const QString& help,
                                 const std::function<void()>& action) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAccessibleName(content_ == Content::SecondStage ? tr("Stage 2: %1").arg(text) : text);
    button->setToolTip(plainToolTip(help));
    button->setAutoDefault(false);
    const int index = grid_->count() - 1;
    grid_->addWidget(button, 1 + index / 2, index % 2);
    connect(button, &QPushButton::clicked, this, action);
    return button;
}

void DataSlot::chooseFile() {
    const QString path = QFileDialog::getOpenFileName(
        this, tr("Open subject data"), preferences::folder(),
        tr("Subject data (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.xpt *.sas7bdat)") + u";;"_qs + tr("All files (*)"));
    if (path.isEmpty())
        return;
    preferences::noteFolderOf(path);
    openFile(path);
}

void DataSlot::openFile(const QString& path) {
    load(QFileInfo(path).fileName(), [path] { return analysis::loadWorkbook(path.toStdU16String()); });
}

void DataSlot::paste() {
    const QString text = QApplication::clipboard()->text();
    if (text.trimmed().isEmpty())
        emit failed({tr("The clipboard holds no text. Copy the cells with their headers, and paste again.")});
    else
        load({}, [text] { return analysis::parseWorkbook(text.toStdString()); });
}

void DataSlot::clear() {
    jobs_.cancel(this);
    setLoaded(std::nullopt);
}

void DataSlot::load(const QString& name, std::function<analysis::Workbook()> open) {
    read([name, open = std::move(open), metric = preferredMetric_, second = content_ == Content::SecondStage] {
        return interpreted({name, std::make_shared<const analysis::Workbook>(open()), {.addsSecondStage = second}},
                           metric);
    });
}

void DataSlot::followMetric(const std::string& metric) {
    if (std::exchange(preferredMetric_, metric) == metric || !loaded_ || jobs_.isRunning(this))
        return;
    const std::vector<std::string>& metrics = loaded_->preview.metrics;
    if (metrics.size() < 2 || std::ranges::count(metrics, analysis::labelKey(metric), analysis::labelKey) == 0)
        return;
    LoadedData other = *loaded_;
    other.options.metric.reset();
    read([other, metric] { return interpreted(other, metric); });
}

void DataSlot::read(std::function<LoadedData()> work) {
    emit readingStarted();
    jobs_.start(
        this, [work = std::move(work)](const JobContext&) { return work(); },
        [this](LoadedData loaded) {
            const bool asks = loaded.hasQuestion();
            setLoaded(std::move(loaded));
            if (asks)
                askForMapping();
        },
        [this](const JobFailure& failure) { emit failed(failure); });
}

void DataSlot::askForMapping() {
    auto* dialog = new DataMappingDialog(jobs_, loaded_.value().name, loaded_.value().workbook, loaded_.value().options,
                                         analysis::MetricScope::One, window());
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        if (loaded_)
            read(
                [data = LoadedData{loaded_->name, loaded_->workbook, dialog->options()}] { return interpreted(data); });
    });
    // Its answers are about the data that it was opened for.
    connect(this, &DataSlot::readingStarted, dialog, [dialog] {
        if (dialog->isVisible())
            dialog->reject();
    });
    dialog->open();
}

void DataSlot::setLoaded(std::optional<LoadedData> loaded) {
    loaded_ = std::move(loaded);
    name_->setText(!loaded_ ? QString() : loaded_->name.isEmpty() ? tr("Pasted cells") : loaded_->name);
    name_->setCursorPosition(0);
    mapping_->setEnabled(loaded_.has_value());
    remove_->setEnabled(loaded_.has_value());
    emit changed();
}

} // namespace beplan::ui
