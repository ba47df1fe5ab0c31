#include "ui/tools/data_mapping_form.h"

#include "core/data/vocabulary.h"

#include <QStyle>

using namespace Qt::StringLiterals;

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
    const QString text = QString::fromStdString(answer.value_or(""));
    // An answer that the file does not offer stays in sight, so that it can be taken back.
    if (answer && box.findData(text) < 0)
        box.addItem(text, text);
    box.setCurrentIndex(answer ? box.findData(text) : 0);
}

void offerAnswers(ChoiceBox& box, const std::vector<std::string>& names, const std::optional<std::string>& answer) {
    constexpr int kMostEntries = 1000;
    box.clear();
    box.addItem({});
    for (const std::string& name : names)
        if (const QString text = QString::fromStdString(name); box.count() <= kMostEntries && box.findData(text) < 0)
            box.addItem(text, text);
    selectAnswer(box, answer);
}

} // namespace

DataMappingForm::DataMappingForm(analysis::ReadOptions& options, analysis::MetricScope scope)
    : options_(options), scope_(scope) {
    addAnswers();
    addColumns();
    addFacts();
    setRowVisible(sheet_, false);
    setRowVisible(metric_, scope == analysis::MetricScope::One);
}

QString DataMappingForm::roleName(analysis::ColumnRole role) {
    const analysis::PerRole<QString> names{{tr("Subject"), tr("Period"), tr("Sequence"), tr("Treatment"), tr("Stage"),
                                            tr("Parameter"), tr("Value"), tr("Group"), tr("Flag"), tr("Pre-dose"),
                                            tr("Baseline"), tr("Dose"), tr("Time"), tr("Actual time"),
                                            tr("Time of the dose")}};
    return names[role];
}

QString DataMappingForm::columnTitle(const analysis::DataPreview& preview, int column) {
    const std::string& title = preview.fileColumns[column].title;
    return title.empty() ? tr("Column %1").arg(column + 1) : QString::fromStdString(analysis::excerpt(title));
}

ChoiceBox* DataMappingForm::addChoice(const QString& name, const Row& row,
                                      const std::function<void(const ChoiceBox&)>& take) {
    auto* box = add(row, new ChoiceBox);
    box->setObjectName(name);
    connect(box, &QComboBox::activated, this, [this, box, take] {
        take(*box);
        emit answered();
    });
    return box;
}

void DataMappingForm::addAnswers() {
    analysis::ReadOptions& options = options_;
    sheet_ = addChoice("sheet", {tr("Sheet"), tr("The worksheet or SAS data set to read"), {Field::DataSheet}},
                       [this, &options](const ChoiceBox& box) {
                           // Another sheet has other columns.
                           options = {.sheet = answerIn(box),
                                      .scale = options.scale,
                                      .decimalMark = options.decimalMark,
                                      .exclusions = options.exclusions,
                                      .addsSecondStage = options.addsSecondStage,
                                      .expected = options.expected};
                           headerRow_->clear();
                       });
    notDetected_ = addChoice(
        "notDetected",
        {tr("ND means"), tr("Not detected counts as zero; not done is left out"), {analysis::kNotDetectedField}},
        [&options](const ChoiceBox& box) { options.notDetected = enumeratorIn<analysis::NoValue>(box); });
    notDetected_->addItems({QString(), tr("Not detected"), tr("Not done")});
    notDetected_->setCurrentIndex(options.notDetected ? static_cast<int>(*options.notDetected) + 1 : 0);
    lastDose_ = addNumber("lastDose",
                          {tr("Last dose (h)"),
                           tr("Its time, if the file's times count from the first dose"),
                           {analysis::kLastDoseField}},
                          Unit::Number, options.lastDose);
    metric_ = addChoice("metric", {tr("Metric"), tr("The column or parameter to evaluate"), {Field::DataMetric}},
                        [&options](const ChoiceBox& box) { options.metric = answerIn(box); });
    test_ = addChoice("testLabel", {tr("Test"), tr("The treatment that is the test product"), {Field::DataTreatments}},
                      [&options](const ChoiceBox& box) { options.testLabel = answerIn(box); });
    reference_ = addChoice("referenceLabel",
                           {tr("Reference"), tr("The treatment that is the reference product. Rows with a third "
                                                "treatment are skipped.")},
                           [&options](const ChoiceBox& box) { options.referenceLabel = answerIn(box); });
    scale_ = addChoice(
        "scale", {tr("Scale"), tr("Whether the values are as measured, or logarithms already"), {Field::DataScale}},
        [&options](const ChoiceBox& box) { options.scale = enumeratorIn<analysis::ValueScale>(box); });
    scale_->addItems({tr("Automatic"), tr("Raw"), tr("Natural logarithms"), tr("Decimal logarithms")});
    scale_->setCurrentIndex(options.scale ? static_cast<int>(*options.scale) + 1 : 0);
    decimal_ = addChoice(
        "decimal",
        {tr("Decimal mark"), tr("The sign between a value's whole part and its decimals"), {Field::DataDecimal}},
        [&options](const ChoiceBox& box) { options.decimalMark = enumeratorIn<analysis::DecimalMark>(box); });
    decimal_->addItems({tr("Automatic"), tr("Point"), tr("Comma")});
    decimal_->setCurrentIndex(options.decimalMark ? static_cast<int>(*options.decimalMark) + 1 : 0);

    headerRow_ =
        add({tr("Header row"), tr("The number of the row that holds the headers")}, new NumberEdit(Unit::Whole));
    headerRow_->allowEmpty(tr("Automatic"));
    headerRow_->setValue(options.headerRow);
    connect(headerRow_, &QLineEdit::textEdited, this, &DataMappingForm::answered);
}

void DataMappingForm::addColumns() {
    const analysis::PerRole<QString> help{
        {tr("The column with each subject's code"), tr("The column with the period; parallel groups need none"),
         tr("The column with the sequence; optional if the treatments tell it"), tr("The column with the treatment"),
         tr("The column with the stage, 1 or 2; optional"),
         tr("The column that names the metric, if each metric has rows of its own"),
         tr("The column with the values, if each metric has rows of its own"),
         tr("The column with the dosing group; optional"),
         tr("The column that marks rows to exclude or, like ANL01FL, rows to keep; optional"),
         tr("The column with the concentration before a single dose. A period above 5% of Cmax is excluded; optional"),
         tr("The column with a baseline that is to be subtracted; optional"),
         tr("The column with the dose, by which the values may be divided; optional"),
         tr("Of concentrations: the column with the nominal time, or with the only one"),
         tr("The column with the actual time; optional"),
         tr("The column with the clock time of the dose, if the samples have clock times")}};
    for (const analysis::ColumnRole role : analysis::kColumnRoles) {
        const QString name = QString::fromStdString(std::string(analysis::kRoleKeys[role]));
        columns_[role] = addChoice(name, {roleName(role), help[role]}, [this, role](const ChoiceBox& box) {
            options_.columns[role] = answerIn(box);
            if (role == analysis::ColumnRole::Treatment)
                options_.testLabel = options_.referenceLabel = std::nullopt;
            if (role == analysis::ColumnRole::Parameter)
                options_.metric.reset();
        });
    }
}

NumberEdit* DataMappingForm::addNumber(const char* name, const Row& row, Unit unit, std::optional<double> value) {
    NumberEdit* input = add(row, new NumberEdit(unit));
    input->setObjectName(name);
    input->allowEmpty(tr("none"));
    input->setValue(value);
    connect(input, &QLineEdit::textEdited, this, &DataMappingForm::answered);
    return input;
}

void DataMappingForm::addFacts() {
    auto* codes = add(
        {tr("Sequence codes"), tr("What the file's codes of sequences stand for, if it has no column of treatments")},
        new QLineEdit(QString::fromStdString(options_.sequenceCodes)));
    codes->setObjectName("sequenceCodes");
    codes->setPlaceholderText(u"1=RT; 2=TR"_s);
    connect(codes, &QLineEdit::textEdited, this, [this](const QString& text) {
        options_.sequenceCodes = text.trimmed().toStdString();
        emit answered();
    });
    const QString help = tr("The batch's measured content. The corrected values decide only if the protocol says so.");
    const std::optional<analysis::Contents>& given = options_.contents;
    contents_ = {addNumber("testContent", {tr("Content of T"), help, {analysis::kContentsField}}, Unit::Percent,
                           given ? std::optional(given->test) : std::nullopt),
                 addNumber("referenceContent", {tr("Content of R"), help}, Unit::Percent,
                           given ? std::optional(given->reference) : std::nullopt)};
}

void DataMappingForm::readNumbers() {
    const std::optional<double> row = headerRow_->value(Field::DataColumns);
    options_.headerRow = row ? std::optional(static_cast<int>(std::clamp(*row, 0.0, 1e9))) : std::nullopt;
    options_.lastDose = lastDose_->value(analysis::kLastDoseField);
    const std::optional<double> test = contents_.front()->value(analysis::kContentsField);
    const std::optional<double> reference = contents_.back()->value(analysis::kContentsField);
    // One alone is refused by the reader.
    options_.contents =
        test || reference ? std::optional(analysis::Contents{test.value_or(0), reference.value_or(0)}) : std::nullopt;
}

void DataMappingForm::mark(ChoiceBox& box, bool asked, const QString& found) {
    box.setItemText(0, asked ? tr("Choose…") : found.isEmpty() ? tr("Automatic") : tr("Automatic: %1").arg(found));
    box.setItemIcon(0, asked ? style()->standardIcon(QStyle::SP_MessageBoxWarning) : QIcon());
    if (asked)
        asked_.push_back(&box);
}

void DataMappingForm::focusQuestion() {
    if (!asked_.empty())
        asked_.front()->setFocus();
}

void DataMappingForm::offer(const analysis::DataPreview& preview) {
    asked_.clear();
    offerAnswers(*sheet_, preview.sheets, options_.sheet);
    mark(*sheet_, preview.asks(Field::DataSheet), QString::fromStdString(preview.sheet));
    setRowVisible(sheet_, preview.sheets.size() > 1 || options_.sheet);

    std::vector<std::string> metrics = preview.metrics;
    for (int column = 0; column < std::ssize(preview.fileColumns); ++column)
        if (!preview.wide && !preview.columns[analysis::ColumnRole::Parameter] &&
            std::ranges::count(preview.columns.values, column) == 0)
            metrics.push_back(preview.fileColumns[column].key);
    offerAnswers(*metric_, metrics, options_.metric);
    const bool oneMetric = scope_ == analysis::MetricScope::One;
    mark(*metric_, oneMetric && preview.asks(Field::DataMetric),
         QString::fromStdString(preview.metrics.size() == 1 ? preview.metrics[0] : ""));

    offerAnswers(*test_, preview.treatmentLabels, options_.testLabel);
    offerAnswers(*reference_, preview.treatmentLabels, options_.referenceLabel);
    const bool treatmentsAsked = preview.asks(Field::DataTreatments);
    mark(*test_, treatmentsAsked);
    mark(*reference_, treatmentsAsked && preview.treatmentLabels.size() > 2);
    mark(*scale_, preview.asks(Field::DataScale));
    mark(*decimal_, preview.asks(Field::DataDecimal));
    mark(*notDetected_, preview.asks(analysis::kNotDetectedField));
    setRowVisible(notDetected_, preview.asks(analysis::kNotDetectedField) || options_.notDetected);
    setRowVisible(lastDose_,
                  preview.concentrations && (options_.expected.dosing == Dosing::SteadyState || options_.lastDose));
    setRowVisible(scale_, !preview.concentrations);
    headerRow_->allowEmpty(preview.fileColumns.empty() ? tr("Automatic") : tr("Automatic: %1").arg(preview.headerRow));
    offerColumns(preview);
}

void DataMappingForm::offerColumns(const analysis::DataPreview& preview) {
    for (const analysis::ColumnRole role : analysis::kColumnRoles) {
        ChoiceBox& box = *columns_[role];
        box.clear();
        box.addItem({});
        box.addItem(tr("No such column"), u""_s);
        for (int column = 0; column < std::ssize(preview.fileColumns); ++column)
            box.addItem(columnTitle(preview, column), QString::fromStdString(preview.fileColumns[column].key));
        const std::optional<int> found = preview.columns[role];
        mark(box, std::ranges::count(preview.doubtfulRoles, role) > 0,
             options_.columns[role] ? QString()
             : found                ? columnTitle(preview, *found)
                                    : tr("none"));
        selectAnswer(box, options_.columns[role]);
        using enum analysis::ColumnRole;
        const bool ofMetrics = role == Predose || role == Baseline;
        const bool ofSamples = role == ActualTime || role == DoseTime;
        setRowVisible(&box, options_.columns[role] || (preview.concentrations ? !ofMetrics : !ofSamples));
    }
}

} // namespace beplan::ui
