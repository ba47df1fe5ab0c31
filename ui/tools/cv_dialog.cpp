#include "ui/tools/cv_dialog.h"

#include "core/document/text.h"
#include "core/document/typed_number.h"
#include "core/planning/description.h"
#include "ui/charts/table_view.h"

#include <QPushButton>
#include <QRegularExpression>
#include <QVBoxLayout>

namespace beplan::ui {
namespace {

QStringList layoutDescriptions() {
    QStringList descriptions;
    for (const NamedLayout& named : namedLayouts())
        descriptions += Text::of(named.description);
    return descriptions;
}

/// A comma may be a decimal mark, so only one that a space follows separates values.
std::vector<double> parsePercentages(const QString& text) {
    static const QRegularExpression separators(QStringLiteral("(,\\s|[;%\\s])+"));
    std::vector<double> fractions;
    for (const QString& word : text.split(separators, Qt::SkipEmptyParts)) {
        const std::optional<double> number = parseNumber(word, Magnitude::Small, Field::Cv);
        if (!number)
            throw InputError(Field::Cv, Message::tr("Enter percentages separated by semicolons, such as “25; 31.5”."));
        fractions.push_back(*number / 100);
    }
    return fractions;
}

} // namespace

CvDialog::CvDialog(Workspace& shared, QWidget* parent)
    : ToolDialog(shared, tr("CV tools"),
                 tr("Estimates the CV from earlier studies, and shows what its uncertainty does to the power of this "
                    "study's designs."),
                 parent),
      metric_(addChoice({tr("Metric"), tr("The metric that the earlier studies measured.")},
                        metricNames(shared.document.study()))),
      source_(addChoice({tr("Source"), tr("What you know of the earlier studies.")},
                        {tr("A confidence interval"), tr("The CVs of one or more studies")})),
      lower_(addNumber({tr("Lower limit"), tr("The published confidence interval of the T/R ratio.")}, Unit::Percent,
                       0.91)),
      upper_(addNumber(
          {tr("Upper limit"), tr("The published confidence interval of the T/R ratio."), {Field::ConfidenceInterval}},
          Unit::Percent, 1.15)),
      level_(addNumber({tr("Its level"), tr("The confidence level of that interval."), {Field::IntervalLevel}},
                       Unit::Percent, 0.90)),
      cvs_(addText({tr("CVs (%)"), tr("One CV for each study, separated by semicolons."), {Field::Cv}},
                   Text::number(100 * shared.document.study().metrics.front().scenario.cv))),
      layout_(addChoice({tr("Layout"), tr("The layout of the earlier studies.")}, layoutDescriptions())),
      sizes_(addText(
          {tr("Subjects"),
           tr("The total of each study. For a confidence interval you may give the size of each sequence instead."),
           {Field::N, Field::SequenceSizes}},
          QStringLiteral("24"))),
      dfs_(addText(
          {tr("Degrees of freedom"),
           tr("Those of the interval or of each CV, where they do not follow from the subjects and the layout."),
           {Field::Df}},
          {})),
      citation_(form->add(
          {tr("Citation"), tr("Your name for the earlier studies. It is kept with the CV, for the protocol.")},
          new QLineEdit)),
      confidence_(addNumber({tr("Confidence"),
                             tr("The one-sided confidence of each limit of the CV. Planning with an upper limit of 75% "
                                "or 80% is common."),
                             {Field::NominalAlpha}},
                            Unit::Percent, 0.80)),
      target_(addNumber(
          {tr("Target assurance"), tr("The expected power for which a size is sought."), {Field::TargetPower}},
          Unit::Percent, shared.document.study().targetPower)),
      uncertain_(
          addChoice({tr("Uncertain"),
                     tr("What that size allows for. With an uncertain ratio, high targets may be out of reach.")},
                    {tr("The CV"), tr("The CV and the ratio")})),
      estimate_(new TableView), assurance_(new TableView), assuredSizes_(new TableView) {
    citation_->setObjectName("citation");
    citation_->setPlaceholderText(tr("such as Pilot study P-01"));
    assuredSizes_->setObjectName("assuredSizes");
    assuredSizes_->setAccessibleName(tr("The size for a target assurance"));
    source_->setObjectName("source");
    cvs_->setObjectName("cvs");
    sizes_->setObjectName("sizes");
    dfs_->setPlaceholderText(tr("from the subjects"));
    estimate_->setAccessibleName(tr("The estimated CV"));
    assurance_->setAccessibleName(tr("Expected power"));
    for (TableView* table : {estimate_, assurance_, assuredSizes_})
        table->fitHeightToRows(true);
    results->setSpacing(10);
    results->addWidget(estimate_);
    results->addWidget(plainLabel(
        tr("Expected power (assurance) averages the power over what the earlier studies leave unknown. It takes the "
           "estimated CV, and the study's true ratio as the estimated one. Powers and sizes are those of the whole "
           "study.")));
    results->addWidget(assurance_);
    results->addWidget(assuredSizes_);
    results->addStretch();
    addResultButton(tr("Use this CV"), tr("Put the estimate into the form"), [this] {
        use(PlanningCv::Estimate);
    })->setObjectName("apply");
    addResultButton(tr("Use the upper limit"), tr("Put the upper confidence limit into the form"),
                    [this] { use(PlanningCv::UpperLimit); });
    connect(source_, &QComboBox::activated, this, &CvDialog::showRows);
    showRows();
    setComputesLive();
    compute();
}

void CvDialog::showRows() {
    const bool interval = static_cast<Source>(source_->currentIndex()) == Source::Interval;
    for (QWidget* input : {lower_, upper_, level_})
        form->setRowVisible(input, interval);
    form->setRowVisible(cvs_, !interval);
}

CvEvidence CvDialog::evidence() const {
    CvEvidence known{.layout = namedLayouts()[layout_->currentIndex()].layout};
    if (static_cast<Source>(source_->currentIndex()) == Source::Interval) {
        known.interval = {lower_->value(Field::ConfidenceInterval).value(),
                          upper_->value(Field::ConfidenceInterval).value()};
        known.intervalConfidence = level_->value(Field::IntervalLevel).value();
    } else {
        known.cvs = parsePercentages(cvs_->text());
    }
    if (!dfs_->text().trimmed().isEmpty())
        for (const int df : parseWholeList(dfs_->text(), Field::Df))
            known.dfs.push_back(df);
    if (known.dfs.empty() || known.interval)
        known.sizes = parseWholeList(sizes_->text(), Field::N);
    return known;
}

void CvDialog::start() {
    const AssuranceGoal goal{target_->value(Field::TargetPower).value(), uncertain_->currentIndex() == 1};
    run([study = workspace.results.result(), known = evidence(), metric = metric_->currentIndex(), goal,
         confidence = confidence_->value(Field::NominalAlpha).value()](
            const JobContext& job) { return examineCv(known, confidence, goal, *study, metric, job.control); },
        [this](CvFindings found) {
            findings_ = std::move(found);
            estimate_->setTable(findings_.summary);
            assurance_->setTable(findings_.assurance);
            assuredSizes_->setTable(findings_.sizes);
        });
}

void CvDialog::use(PlanningCv which) {
    workspace.document.edit(tr("CV tools"), [this, which](Study& study) {
        adoptCv(study.metrics.at(metric_->currentIndex()), which, findings_, citation_->text());
    });
    accept();
}

} // namespace beplan::ui
