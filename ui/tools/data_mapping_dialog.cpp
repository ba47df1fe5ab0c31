#include "ui/tools/data_mapping_dialog.h"

#include "core/data/vocabulary.h"
#include "core/document/text.h"
#include "ui/charts/table_view.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QScreen>

namespace beplan::ui {
namespace {

/// The first entry of each list leaves the question to the reader.
std::optional<std::string> answerIn(const ChoiceBox& box) {
    return box.currentIndex() > 0 ? std::optional(box.currentData().toString().toStdString()) : std::nullopt;
}

template <class Enum>
std::optional<Enum> enumeratorIn(const ChoiceBox& box) {
    return box.currentIndex() > 0 ? std::optional(static_cast<Enum>(box.currentIndex() - 1)) : std::nullopt;
}

void selectAnswer(ChoiceBox& box, const std::optional<std::string>& answer) {
    box.setCurrentIndex(answer ? std::max(0, box.findData(QString::fromStdString(*answer))) : 0);
}

void offerAnswers(ChoiceBox& box, const QString& unset, const std::vector<std::string>& names,
                  const std::optional<std::string>& answer) {
    constexpr int kMostEntries = 1000;
    box.clear();
    box.addItem(unset);
    for (const std::string& name : names)
        if (const QString text = QString::fromStdString(name); box.count() <= kMostEntries && box.findData(text) < 0)
            box.addItem(text, text);
    selectAnswer(box, answer);
}

} // namespace

DataMappingDialog::DataMappingDialog(JobRunner& jobs, LoadedData loaded, QWidget* parent)
    : QDialog(parent), jobs_(jobs), loaded_(std::move(loaded)), form_(new Form),
      problem_(new NoticeLabel(NoticeLabel::Kind::Warning)), status_(plainLabel()), preview_(new TableView) {
    setWindowTitle(loaded_.name.isEmpty() ? tr("How to read the pasted cells")
                                          : tr("How to read %1").arg(loaded_.name));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(1040, 560).boundedTo(screen()->availableSize() - QSize(20, 60)));
    problem_->setObjectName("question");
    preview_->setAccessibleName(tr("Preview"));
    preview_->setToolTip(tr("The first rows of the data, with the meaning of each column"));
    form_->setFixedWidth(std::max(340, 20 * fontMetrics().height()));
    addRows();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    accept_->setObjectName("acceptMapping");
    accept_->setToolTip(tr("Read the data in this way"));
    buttons->button(QDialogButtonBox::Cancel)->setToolTip(tr("Discard these answers"));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* right = new QVBoxLayout;
    right->addWidget(problem_);
    right->addWidget(preview_, 1);
    right->addWidget(status_);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(16);
    columns->addWidget(form_);
    columns->addLayout(right, 1);
    auto* page = new QVBoxLayout(this);
    page->addLayout(columns, 1);
    page->addWidget(buttons);
    showState();
    if (loaded_.preview.problem)
        if (QWidget* asked = form_->inputFor(loaded_.preview.problem->field()))
            asked->setFocus();
}

QString DataMappingDialog::roleName(analysis::ColumnRole role) {
    const analysis::PerRole<QString> names{{tr("Subject"), tr("Period"), tr("Sequence"), tr("Treatment"), tr("Stage"),
                                            tr("Parameter"), tr("Value"), tr("Group"), tr("Flag")}};
    return names[role];
}

ChoiceBox* DataMappingDialog::addChoice(const char* name, const Form::Row& row,
                                        const std::function<void(const ChoiceBox&)>& take) {
    auto* box = form_->add(row, new ChoiceBox);
    box->setObjectName(name);
    connect(box, &QComboBox::activated, this, [this, box, take] {
        take(*box);
        reread();
    });
    return box;
}

void DataMappingDialog::addRows() {
    analysis::ReadOptions& options = loaded_.options;
    sheet_ = addChoice("sheet", {tr("Sheet"), tr("The worksheet or SAS data set to read"), {Field::DataSheet}},
                       [this, &options](const ChoiceBox& box) {
                           // Another sheet has other columns.
                           options = {.sheet = answerIn(box),
                                      .scale = options.scale,
                                      .decimalMark = options.decimalMark,
                                      .addsSecondStage = options.addsSecondStage};
                           headerRow_->clear();
                       });
    metric_ = addChoice("metric", {tr("Metric"), tr("The column or parameter to evaluate"), {Field::DataMetric}},
                        [&options](const ChoiceBox& box) { options.metric = answerIn(box); });
    test_ = addChoice("testLabel", {tr("Test"), tr("The treatment that is the test product"), {Field::DataTreatments}},
                      [&options](const ChoiceBox& box) { options.testLabel = answerIn(box); });
    reference_ = addChoice("referenceLabel",
                           {tr("Reference"), tr("The treatment that is the reference product. Rows with a third "
                                                "treatment are skipped.")},
                           [&options](const ChoiceBox& box) { options.referenceLabel = answerIn(box); });
    ChoiceBox* scale = addChoice(
        "scale", {tr("Values"), tr("Whether the values are as measured, or logarithms already"), {Field::DataScale}},
        [&options](const ChoiceBox& box) { options.scale = enumeratorIn<analysis::ValueScale>(box); });
    scale->addItems({tr("Automatic"), tr("Raw"), tr("Natural logarithms"), tr("Decimal logarithms")});
    scale->setCurrentIndex(options.scale ? static_cast<int>(*options.scale) + 1 : 0);
    ChoiceBox* decimal = addChoice(
        "decimal",
        {tr("Decimal mark"), tr("The sign between a value's whole part and its decimals"), {Field::DataDecimal}},
        [&options](const ChoiceBox& box) { options.decimalMark = enumeratorIn<analysis::DecimalMark>(box); });
    decimal->addItems({tr("Automatic"), tr("Point"), tr("Comma")});
    decimal->setCurrentIndex(options.decimalMark ? static_cast<int>(*options.decimalMark) + 1 : 0);

    headerRow_ =
        form_->add({tr("Header row"), tr("The number of the row that holds the headers")}, new NumberEdit(Unit::Whole));
    headerRow_->allowEmpty(tr("Automatic"));
    headerRow_->setValue(options.headerRow);
    connect(headerRow_, &QLineEdit::textEdited, this, &DataMappingDialog::reread);

    const analysis::PerRole<QString> help{
        {tr("The column with each subject's code"), tr("The column with the period; parallel groups need none"),
         tr("The column with the sequence; optional if the treatments tell it"), tr("The column with the treatment"),
         tr("The column with the stage, 1 or 2; optional"),
         tr("The column that names the metric, if each metric has rows of its own")}};
    const analysis::PerRole<const char*> names{
        {"subject", "period", "sequence", "treatment", "stage", "parameter", "value", "group", "exclude"}};
    for (const analysis::ColumnRole role : analysis::kColumnRoles)
        columns_[role] = addChoice(names[role], {roleName(role), help[role]}, [&options, role](const ChoiceBox& box) {
            options.columns[role] = answerIn(box);
            if (role == analysis::ColumnRole::Treatment)
                options.testLabel = options.referenceLabel = std::nullopt;
            if (role == analysis::ColumnRole::Parameter)
                options.metric.reset();
        });
}

void DataMappingDialog::reread() {
    accept_->setEnabled(false);
    const auto fail = [this](const JobFailure& failure) { problem_->setNotice(failure.text); };
    try {
        const std::optional<double> row = headerRow_->value(Field::DataColumns);
        loaded_.options.headerRow = row ? std::optional(static_cast<int>(std::clamp(*row, 0.0, 1e9))) : std::nullopt;
    } catch (const InputError&) {
        jobs_.cancel(this);
        fail(JobFailure::current());
        return;
    }
    jobs_.start(
        this, [loaded = loaded_](const JobContext&) { return interpreted(loaded); },
        [this](LoadedData loaded) {
            loaded_ = std::move(loaded);
            showState();
        },
        fail);
}

QString DataMappingDialog::columnTitle(int column) const {
    const std::string& header = loaded_.preview.header.at(column).text;
    return header.empty() ? tr("Column %1").arg(column + 1) : QString::fromStdString(header);
}

std::string DataMappingDialog::columnKey(int column) const {
    const analysis::Row& header = loaded_.preview.header;
    const std::string key = analysis::labelKey(header.at(column).text);
    const auto same = [&key](const analysis::Cell& cell) { return analysis::labelKey(cell.text) == key; };
    return !key.empty() && std::ranges::count_if(header.cells, same) == 1 ? header.at(column).text
                                                                          : std::to_string(column + 1);
}

void DataMappingDialog::showChoices() {
    const analysis::DataPreview& preview = loaded_.preview;
    const analysis::ReadOptions& options = loaded_.options;
    const auto unset = [&preview](Field field, const std::string& found = {}) {
        if (preview.problem && preview.problem->field() == field)
            return tr("Choose…");
        return found.empty() ? tr("Automatic") : tr("Automatic: %1").arg(QString::fromStdString(found));
    };
    offerAnswers(*sheet_, unset(Field::DataSheet, preview.sheet), preview.sheets, options.sheet);
    form_->setRowVisible(sheet_, preview.sheets.size() > 1);
    offerAnswers(*test_, unset(Field::DataTreatments), preview.treatmentLabels, options.testLabel);
    offerAnswers(*reference_, tr("Automatic"), preview.treatmentLabels, options.referenceLabel);

    std::vector<std::string> keys;
    std::vector<std::string> metrics = preview.metrics;
    for (int column = 0; column < std::ssize(preview.header.cells); ++column) {
        keys.push_back(columnKey(column));
        if (!preview.columns[analysis::ColumnRole::Parameter] &&
            std::ranges::count(preview.columns.values, column) == 0)
            metrics.push_back(keys.back());
    }
    offerAnswers(*metric_, unset(Field::DataMetric, preview.metrics.size() == 1 ? preview.metrics[0] : ""), metrics,
                 options.metric);
    for (const analysis::ColumnRole role : analysis::kColumnRoles) {
        ChoiceBox& box = *columns_[role];
        const std::optional<int> found = preview.columns[role];
        box.clear();
        box.addItem(options.columns[role] ? tr("Automatic")
                    : found               ? tr("Automatic: %1").arg(columnTitle(*found))
                                          : tr("Automatic: none"));
        for (int column = 0; column < std::ssize(keys); ++column)
            box.addItem(columnTitle(column), QString::fromStdString(keys[column]));
        box.addItem(tr("No such column"), u""_qs);
        selectAnswer(box, options.columns[role]);
    }
}

void DataMappingDialog::showPreview() {
    const analysis::DataPreview& preview = loaded_.preview;
    const auto width = static_cast<int>(preview.header.cells.size());
    Table table{tr("Preview"), {tr("Row")}};
    for (int column = 0; column < width; ++column) {
        QString title = columnTitle(column);
        for (const analysis::ColumnRole role : analysis::kColumnRoles)
            if (preview.columns[role] == column && title.compare(roleName(role), Qt::CaseInsensitive) != 0)
                title = u"%1 (%2)"_qs.arg(title, roleName(role));
        table.header += title;
    }
    for (const analysis::Row& row : preview.firstRows) {
        std::vector<Cell>& cells = table.rows.emplace_back();
        cells.push_back({QString::number(row.number)});
        for (int column = 0; column < width; ++column)
            cells.push_back({QString::fromStdString(analysis::excerpt(row.at(column).text))});
    }
    preview_->setTable(std::move(table));
}

void DataMappingDialog::showState() {
    showChoices();
    showPreview();
    const analysis::DataPreview& preview = loaded_.preview;
    problem_->setNotice(preview.problem ? Text::of(preview.problem->message()) : QString());
    const QString rows =
        tr("Rows shown: %1 of %2.").arg(Text::count(std::ssize(preview.firstRows)), Text::count(preview.rowCount));
    status_->setText(loaded_.subjects ? rows + u' ' +
                                            tr("Subjects read: %1. Rows skipped: %2.")
                                                .arg(Text::count(std::ssize(loaded_.subjects->subjects)),
                                                     Text::count(std::ssize(loaded_.subjects->skippedRows)))
                                      : rows);
    // A fault of the file is reported by the evaluation, and these answers are kept meanwhile.
    accept_->setEnabled(!loaded_.hasQuestion());
}

} // namespace beplan::ui
