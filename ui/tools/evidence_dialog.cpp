#include "ui/tools/evidence_dialog.h"

#include "core/document/text.h"
#include "core/document/typed_number.h"
#include "core/planning/description.h"
#include "ui/charts/table_view.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QRegularExpression>

namespace beplan::ui {

using namespace Qt::StringLiterals;

namespace {

bool isBlank(const EarlierResult& result) {
    return !result.interval && !result.cv && !result.ratio;
}

std::optional<Limits> parseInterval(const QString& text) {
    static const QRegularExpression separators(u"(,\\s|[-–;%\\s])+"_s);
    std::vector<double> ends;
    for (const QString& word : text.split(separators, Qt::SkipEmptyParts))
        ends.push_back(parseNumber(word, Magnitude::Small, Field::ConfidenceInterval).value_or(0));
    if (ends.empty())
        return std::nullopt;
    if (ends.size() != 2 || std::ranges::min(ends) < 10)
        throw InputError(Field::ConfidenceInterval, Message::tr("Enter the two limits in percent, such as 82-112."));
    return Limits{ends[0] / 100, ends[1] / 100};
}

std::vector<std::vector<EarlierResult>> earlierStudiesOf(const Study& study) {
    std::vector<std::vector<EarlierResult>> studies;
    for (std::size_t metric = 0; metric < study.metrics.size(); ++metric)
        for (const EarlierResult& result : study.metrics[metric].knowledge.evidence) {
            auto same = std::ranges::find_if(studies, [&](const auto& known) {
                return isBlank(known[metric]) && known[metric].isOfSameStudy(result);
            });
            if (same == studies.end())
                same = studies.emplace(same, study.metrics.size(),
                                       EarlierResult{.name = result.name,
                                                     .layout = result.layout,
                                                     .sizes = result.sizes,
                                                     .confidence = result.confidence});
            (*same)[metric] = result;
        }
    return studies;
}

} // namespace

EvidenceDialog::EvidenceDialog(Workspace& shared, QWidget* parent)
    : ToolDialog(
          shared, tr("Earlier studies"),
          tr("Enter what a pilot or a paper reports of each metric: its confidence interval, or its CV and ratio. "
             "Several studies are pooled."),
          parent),
      studies_(earlierStudiesOf(shared.document.study())),
      study_(form->add({tr("Study"), tr("The study that is shown below. One without results is dropped.")},
                       new ChoiceBox)),
      name_(addText({tr("Citation"), tr("Your name for this study. The protocol cites it.")}, {})),
      layout_(addChoice({tr("Layout"), tr("The layout of this study.")}, {})),
      sizes_(addText({tr("Subjects"),
                      tr("Its evaluable subjects in all, or in each sequence."),
                      {Field::N, Field::SequenceSizes, Field::PilotSize}},
                     {})),
      level_(addNumber({tr("Level"), tr("The confidence level of its intervals."), {Field::IntervalLevel}},
                       Unit::Percent, {})),
      estimates_(new TableView), designs_(new TableView) {
    study_->setObjectName("earlierStudy");
    name_->setObjectName("citation");
    name_->setPlaceholderText(tr("such as Pilot study P-01"));
    sizes_->setObjectName("sizes");
    addMetricRows();
    informing_ = addChoice({tr("Take from them"), tr("A ratio carries over only if the formulation is the same.")},
                           {tr("The CVs and the ratios"), tr("The CVs only"), tr("The ratios only")});
    informing_->setObjectName("informing");
    for (const Metric& metric : shared.document.study().metrics)
        if (!metric.knowledge.evidence.empty() && metric.knowledge.informing != Informing::Nothing)
            informing_->setCurrentIndex(static_cast<int>(metric.knowledge.informing));
    confidence_ =
        addNumber({tr("Upper limit at"),
                   tr("The one-sided confidence of the CV's upper limit. Planning with one of 75% or 80% is common."),
                   {Field::NominalAlpha}},
                  Unit::Percent, 0.80);

    estimates_->setObjectName("estimates");
    estimates_->setAccessibleName(tr("What the earlier studies say"));
    designs_->setObjectName("assuredSizes");
    designs_->setAccessibleName(tr("What that means for the designs"));
    results->setSpacing(10);
    for (TableView* table : {estimates_, designs_}) {
        table->fitHeightToRows(true);
        results->addWidget(table);
    }
    results->addWidget(
        plainLabel(tr("The power takes the estimates as true. The chance of success is the power averaged "
                      "over what the earlier studies leave unknown. Both are those of the whole study.")));
    results->addStretch();
    addResultButton(tr("Use this evidence"), tr("Plan with these estimates, and with what they leave unknown"), [this] {
        apply(std::identity());
    })->setObjectName("apply");
    addResultButton(tr("Use the upper limits"), tr("Plan with each CV's upper confidence limit as if it were known"),
                    [this] {
                        apply([this](Study study) {
                            return withUpperCvLimits(std::move(study), confidence_->value(Field::NominalAlpha).value());
                        });
                    })
        ->setObjectName("applyUpper");

    connect(study_, &QComboBox::activated, this, [this](int chosen) {
        try {
            readShownStudy();
            static_cast<void>(informedStudy());
            showStudy(chosen);
        } catch (const InputError&) {
            study_->setCurrentIndex(static_cast<int>(shown_)); // its fault is marked, and would be out of sight
        }
    });
    listStudies();
    showStudy(0);
    setComputesLive();
    compute();
}

void EvidenceDialog::addMetricRows() {
    const std::vector<int> shares{7, 10, 8, 8, 5};
    form->beginLine(shares);
    for (const QString& heading : {QString(), tr("Interval (%)"), tr("or CV"), tr("Ratio"), tr("df")})
        form->add({heading, heading}, new QLabel(heading))->setContentsMargins(3, 6, 0, 0);
    const std::vector<Metric>& metrics = workspace.document.study().metrics;
    for (std::size_t index = 0; index < metrics.size(); ++index) {
        const QString name = metrics[index].name();
        const auto rowOf = [&](const QString& label, const QString& help, Field field) {
            return Form::Row{label + u", "_s + name, help, {field}, index};
        };
        form->beginLine(shares);
        QLabel* label = form->add({name, name}, new QLabel(name));
        label->setTextFormat(Qt::PlainText);
        const MetricRow& row = rows_.emplace_back(
            MetricRow{addText(rowOf(tr("Interval"), tr("The confidence interval of the T/R ratio, such as 82-112."),
                                    Field::ConfidenceInterval),
                              {}),
                      addNumber(rowOf(tr("CV"),
                                      tr("The CV, if it is reported. Of a replicate study give the reference's, which "
                                         "its interval does not tell."),
                                      Field::Cv),
                                Unit::Percent, {}),
                      addNumber(rowOf(tr("Ratio"), tr("The point estimate, if there is no interval."), Field::Estimate),
                                Unit::Percent, {}),
                      addNumber(rowOf(tr("Degrees of freedom"),
                                      tr("Only where they do not follow from the subjects and the layout."), Field::Df),
                                Unit::Number, {})});
        const QString number = index > 0 ? QString::number(index + 1) : QString();
        row.interval->setObjectName(u"interval"_s + number);
        row.cv->setObjectName(u"earlierCv"_s + number);
        for (NumberEdit* input : {row.cv, row.ratio, row.df})
            input->allowEmpty(u"–"_s);
    }
    form->endLine();
}

void EvidenceDialog::listStudies() {
    if (studies_.empty() || !std::ranges::all_of(studies_.back(), isBlank))
        studies_.emplace_back(rows_.size());
    study_->clear();
    for (const EarlierStudy& study : studies_)
        study_->addItem(!study.front().name.empty()                         ? QString::fromStdString(study.front().name)
                        : &study == &studies_.back() && studies_.size() > 1 ? tr("A further study")
                                                                            : tr("Study %1").arg(study_->count() + 1));
    study_->setCurrentIndex(static_cast<int>(shown_));
}

void EvidenceDialog::showStudy(std::size_t study) {
    shown_ = study;
    const EarlierResult& first = studies_.at(study).front();
    name_->setText(QString::fromStdString(first.name));
    layout_->clear();
    for (const NamedLayout& named : namedLayouts())
        layout_->addItem(Text::of(named.description), QString::fromStdString(named.name));
    const QString layout = QString::fromStdString(first.layout.name());
    if (layout_->findData(layout) < 0)
        layout_->addItem(layout, layout);
    layout_->setCurrentIndex(layout_->findData(layout));
    QStringList sizes;
    for (const int size : first.sizes)
        sizes += QString::number(size);
    sizes_->setText(sizes.join(u", "_s));
    level_->setValue(first.confidence);
    for (std::size_t metric = 0; metric < rows_.size(); ++metric) {
        const EarlierResult& result = studies_[study][metric];
        rows_[metric].interval->setText(result.interval ? Text::number(100 * result.interval->lower) + u'–' +
                                                              Text::number(100 * result.interval->upper)
                                                        : QString());
        rows_[metric].cv->setValue(result.cv);
        rows_[metric].ratio->setValue(result.ratio);
        rows_[metric].df->setValue(result.df);
    }
}

void EvidenceDialog::readShownStudy() {
    const EarlierResult common{.name = name_->text().trimmed().toStdString(),
                               .layout = Layout::parse(layout_->currentData().toString().toStdString()),
                               .sizes = sizes_->text().trimmed().isEmpty() ? std::vector<int>()
                                                                           : parseWholeList(sizes_->text(), Field::N),
                               .confidence = level_->value(Field::IntervalLevel).value()};
    for (std::size_t metric = 0; metric < rows_.size(); ++metric)
        try {
            EarlierResult& result = studies_[shown_][metric] = common;
            result.interval = parseInterval(rows_[metric].interval->text());
            result.cv = rows_[metric].cv->value(Field::Cv);
            result.ratio = rows_[metric].ratio->value(Field::Estimate);
            result.df = rows_[metric].df->value(Field::Df);
            if (result.cv > 0 && result.cv < 0.01)
                throw InputError(
                    Field::Cv,
                    Message::tr("This field is in percent: for a CV of 30% enter 30. The smallest CV here is 1%."));
        } catch (const InputError& error) {
            throw error.inMetric(metric);
        }
    listStudies();
}

Study EvidenceDialog::informedStudy() const {
    StudyEvidence evidence(rows_.size());
    for (const EarlierStudy& study : studies_)
        for (std::size_t metric = 0; metric < study.size(); ++metric)
            if (!isBlank(study[metric]))
                evidence[metric].push_back(study[metric]);
    return withEvidence(workspace.document.study(), evidence, static_cast<Informing>(informing_->currentIndex()));
}

void EvidenceDialog::start() {
    readShownStudy();
    run(
        [study = informedStudy(), planned = workspace.results.isCurrent() ? workspace.results.result() : nullptr,
         confidence = confidence_->value(Field::NominalAlpha).value()](const JobContext& job) {
            return examineEvidence(study,
                                   planned && isUncertain(study) ? planned->designs : std::span<const DesignResult>(),
                                   confidence, job.control);
        },
        [this](EvidenceFindings found) {
            setConclusion(found.conclusion);
            estimates_->setVisible(!found.estimates.rows.empty());
            designs_->setVisible(!found.designs.rows.empty());
            estimates_->setTable(std::move(found.estimates));
            designs_->setTable(std::move(found.designs));
        });
}

void EvidenceDialog::apply(const std::function<Study(Study)>& finish) {
    workspace.document.edit(windowTitle(), [informed = finish(informedStudy())](Study& study) { study = informed; });
    accept();
}

} // namespace beplan::ui
