#include "ui/views/evaluation/summaries_dialog.h"

#include "core/design/checks.h"
#include "core/planning/description.h"
#include "ui/tools/subjects_text.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>

namespace beplan::ui {
namespace {

constexpr int kTestCvColumn = 4;
constexpr int kMeanColumn = 5;
constexpr int kReferenceCvColumn = 6;

} // namespace

SummariesDialog::SummariesDialog(StudyDocument& document, Trial frozen, QWidget* parent)
    : QDialog(parent), document_(document), start_(std::move(frozen)), layout_(new ChoiceBox),
      secondLayout_(new ChoiceBox), grid_(new QGridLayout),
      problem_(new NoticeLabel(NoticeLabel::Kind::Error)), headers_{tr("Evaluable subjects"),
                                                                    tr("Point estimate"),
                                                                    tr("CV"),
                                                                    tr("CV of the test"),
                                                                    tr("Mean of R"),
                                                                    QStringLiteral("CVwR")} {
    setWindowTitle(tr("Summary statistics"));
    setAttribute(Qt::WA_DeleteOnClose);
    const TrialRules& rules = start_.rules.value();
    Design design = rules.design();
    design.layout = start_.summaryLayout.value_or(design.layout);
    auto* form = new Form;
    form->add({tr("Layout"), tr("How the treatments were given.")}, layout_)->setObjectName("summaryLayout");
    layout_->addItem(layoutName(design.layout), QString::fromStdString(design.layout.name()));
    const bool changesLayout = design.mayReplicate();
    for (const NamedLayout& named : namedLayouts())
        if (named.layout != design.layout && (!design.staging || (!changesLayout && isStageable(named.layout))))
            layout_->addItem(layoutName(named.layout), QString::fromStdString(named.name));
    layout_->setEnabled(rules.layout == LayoutSource::Data);
    connect(layout_, &QComboBox::activated, this, &SummariesDialog::showColumns);
    form->add({tr("Layout of stage 2"),
               tr("The layout that stage 2 had. The interim decision says which the method asks for.")},
              secondLayout_)
        ->setObjectName("secondLayout");
    form->setRowVisible(secondLayout_, changesLayout);
    secondLayout_->addItems({layoutName(Layout{}), layoutName(SecondStage::replicateLayout())});
    if (changesLayout &&
        std::ranges::any_of(start_.summaries, [](const MetricSummaries& one) { return one.stages.back().replicate; }))
        secondLayout_->setCurrentIndex(1);
    connect(secondLayout_, &QComboBox::activated, this, &SummariesDialog::showColumns);

    for (int column = 0; column < headers_.size(); ++column)
        grid_->addWidget(new QLabel(headers_[column]), 0, column + 1);
    QStringList metrics;
    for (const ProtocolMetric& metric : rules.protocol.terms.metrics)
        metrics += QString::fromStdString(metric.name);
    for (const MetricSummaries& summaries : start_.summaries)
        metrics += summaries.metric;
    metrics.removeDuplicates();
    for (std::size_t stage = 0; stage < kMaxStages; ++stage)
        for (const QString& metric : metrics) {
            const auto known = std::ranges::find(start_.summaries, metric, &MetricSummaries::metric);
            const bool given = known != start_.summaries.end() && stage < known->stages.size();
            if (stage == 0 || design.staging || given)
                addLine(metric, stage, given ? &known->stages[stage] : nullptr);
        }

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("acceptSummaries");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* page = new QVBoxLayout(this);
    page->setSpacing(12);
    page->addWidget(form);
    page->addLayout(grid_);
    if (design.staging)
        page->addWidget(plainLabel(tr("Enter each stage alone. Leave stage 2 empty for the interim decision.")));
    page->addWidget(problem_);
    page->addStretch();
    page->addWidget(buttons);
    showColumns();
    lines_.front().size->setFocus();
}

void SummariesDialog::addLine(const QString& metric, std::size_t stage, const analysis::ReportedStage* given) {
    const QString number = QString::number(stage + 1);
    const bool staged = start_.rules->design().staging || stage > 0;
    const Line line{metric,
                    stage,
                    staged ? tr("%1, stage %2").arg(metric, number) : metric,
                    new QLineEdit,
                    {new NumberEdit(Unit::Percent), new NumberEdit(Unit::Percent), new NumberEdit(Unit::Percent),
                     new NumberEdit(Unit::Number), new NumberEdit(Unit::Percent)}};
    const int row = grid_->rowCount();
    auto* label = new QLabel(line.name);
    label->setTextFormat(Qt::PlainText);
    grid_->addWidget(label, row, 0);
    int column = 0;
    const auto place = [&](QLineEdit* input, const char* name, const QString& help) {
        input->setObjectName(name + number + u' ' + metric);
        input->setAccessibleName(tr("%1: %2").arg(line.name, headers_[column]));
        input->setToolTip(help);
        grid_->addWidget(input, row, ++column);
    };
    const auto [ratio, cv, cvTest, mean, cvReference] = line.numbers;
    place(line.size, "n", tr("Their total, or the size of each sequence or group, such as “13; 11”."));
    place(ratio, "pe", tr("The point estimate of the T/R ratio in this stage alone."));
    place(cv, "cv",
          tr("The within-subject CV; for parallel groups the total CV. With a CV of the test, it is the reference's."));
    place(cvTest, "cvTest", tr("The CV of the test alone, if the report gives it."));
    place(mean, "mean",
          tr("The geometric mean of the reference group in this stage. The t-test and Welch's test need it to pool "
             "each group over the stages."));
    place(cvReference, "cvReference", tr("The reference's within-subject CV in the replicate stage 2 alone."));
    cvReference->allowEmpty(tr("If scaled"));
    cvTest->allowEmpty(tr("The same"));
    mean->allowEmpty(tr("For stage 2"));
    if (given != nullptr) {
        line.size->setText(typedSubjects(given->n));
        ratio->setValue(given->ratio);
        cv->setValue(given->cv);
        cvTest->setValue(given->cvTest);
        mean->setValue(given->referenceMean);
        cvReference->setValue(given->cvReference);
    }
    lines_.push_back(line);
}

Layout SummariesDialog::chosenLayout() const {
    return layout_->currentIndex() == 0 ? start_.summaryLayout.value_or(start_.rules->design().layout)
                                        : Layout::parse(layout_->currentData().toString().toStdString());
}

void SummariesDialog::showColumns() {
    const Layout layout = chosenLayout();
    const std::optional<Staging>& staging = start_.rules->design().staging;
    for (int row = 0; row < grid_->rowCount(); ++row) {
        grid_->itemAtPosition(row, kTestCvColumn)
            ->widget()
            ->setVisible(layout.parallel() || (!staging && layout.replicates('R')));
        grid_->itemAtPosition(row, kReferenceCvColumn)
            ->widget()
            ->setVisible(secondLayout_->currentIndex() == 1 && (row == 0 || lines_[row - 1].stage > 0));
        grid_->itemAtPosition(row, kMeanColumn)
            ->widget()
            ->setVisible(layout.parallel() && staging && !staging->combines());
    }
}

std::optional<analysis::ReportedStage> SummariesDialog::read(const Line& line) {
    const auto isEmpty = [](const QLineEdit* input) { return input->isHidden() || input->text().trimmed().isEmpty(); };
    if (isEmpty(line.size) && std::ranges::all_of(line.numbers, isEmpty))
        return std::nullopt;
    const auto take = [](NumberEdit* input, Field field) {
        if (input->isHidden())
            return std::optional<double>();
        input->setFocus();
        const std::optional<double> value = input->value(field);
        if (value && field != Field::Estimate)
            checkCv(field, *value);
        if (value && *value <= 0)
            throw InputError(field, Message::tr("Enter a number greater than zero."));
        return value;
    };
    analysis::ReportedStage stage;
    line.size->setFocus();
    stage.n = parseSubjects(line.size->text());
    stage.ratio = take(line.numbers[0], Field::Estimate).value();
    stage.cv = take(line.numbers[1], Field::Cv).value();
    stage.cvTest = take(line.numbers[2], Field::CvTest);
    stage.referenceMean = take(line.numbers[3], Field::Estimate);
    stage.cvReference = take(line.numbers[4], Field::CvReference2);
    return stage;
}

void SummariesDialog::accept() {
    std::vector<MetricSummaries> summaries;
    for (const Line& line : lines_) {
        try {
            const std::optional<analysis::ReportedStage> stage = read(line);
            if (!stage)
                continue;
            if (line.stage == 0)
                summaries.push_back({line.metric});
            const auto metric = std::ranges::find(summaries, line.metric, &MetricSummaries::metric);
            if (metric == summaries.end())
                throw InputError(Field::N1, Message::tr("Enter stage 1 as well."));
            metric->stages.emplace_back(*stage).replicate = line.stage > 0 && secondLayout_->currentIndex() == 1;
        } catch (const InputError&) {
            problem_->setNotice(tr("%1: %2").arg(line.name, JobFailure::current().text));
            return;
        }
    }
    if (!summaries.empty() || document_.trial().rules) {
        if (start_.rules->layout == LayoutSource::Data)
            start_.summaryLayout = chosenLayout();
        start_.summaries = summaries;
        document_.editTrial(windowTitle(), [this](Trial& trial) { trial = start_; });
    }

    QDialog::accept();
}

} // namespace beplan::ui
