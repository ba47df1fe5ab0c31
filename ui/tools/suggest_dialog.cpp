#include "ui/tools/suggest_dialog.h"

#include "core/planning/description.h"
#include "core/reports/suggestion_report.h"
#include "ui/base/document_view.h"
#include "ui/charts/figure_pane.h"
#include "ui/charts/plain_text.h"
#include "ui/charts/table_view.h"

#include <QPushButton>
#include <QScreen>
#include <QVBoxLayout>

namespace beplan::ui {

namespace {

/// None if none is eligible, or if the study's designs do not fit its assumptions, for which a suggestion is the cure.
std::optional<Candidate> ownChoiceOf(const Study& study, const Control& control) {
    try {
        const StudyResult result = assessFully(study, control);
        const std::optional<std::size_t> winner = recommendedDesign(result);
        return winner ? std::optional(result.study.designs[*winner]) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace

SuggestDialog::SuggestDialog(Workspace& shared, QWidget* parent)
    : ToolDialog(shared, tr("Suggest designs"),
                 tr("Designs for this study's assumptions, regulators and budget. Give a range of CVs to size each for "
                    "all of it."),
                 parent),
      metric_(addChoice({tr("Metric"), tr("The metric whose CV is uncertain. The others keep theirs.")},
                        metricNames(shared.document.study()))),
      lowestCv_(addNumber({tr("Lowest CV"), tr("The lowest CV that you think plausible.")}, Unit::Percent, {})),
      highestCv_(addNumber({tr("Highest CV"), tr("The highest CV that you think plausible."), {Field::Cv}},
                           Unit::Percent, {})),
      chart_(exportableFigurePane()), table_(new TableView), notes_(plainLabel()), details_(new DocumentView) {
    const Study& study = shared.document.study();
    resize(size().expandedTo(QSize(width(), 760).boundedTo(screen()->availableSize() - QSize(20, 60))));

    lowestCv_->setObjectName("lowestCv");
    highestCv_->setObjectName("highestCv");
    const auto cvOf = [](const Metric& metric) { return metric.scenario.meanVariance(); };
    metric_->setCurrentIndex(
        static_cast<int>(std::ranges::max_element(study.metrics, {}, cvOf) - study.metrics.begin()));
    form->setRowVisible(metric_, study.metrics.size() > 1);
    form->beginLine({1});
    const QString label = tr("Allow for an uncertain CV");
    auto* widen = form->add({label, tr("From 5 points below the assumed CV to 10 above it")}, new QPushButton(label));
    form->endLine();
    widen->setObjectName("widenRange");

    widen->setAutoDefault(false);

    connect(widen, &QPushButton::clicked, this, [this] {
        const double cv = workspace.document.study().metrics.at(metric_->currentIndex()).scenario.cv;
        lowestCv_->setValue(std::max(std::min(cv, 0.05), cv - 0.05));
        highestCv_->setValue(cv + 0.10);
        compute();
    });
    connect(metric_, &QComboBox::currentIndexChanged, this, &SuggestDialog::proposeRange);

    table_->setAccessibleName(tr("Suggested designs"));
    table_->setObjectName("suggestions");
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &SuggestDialog::showSelected);
    details_->setAccessibleName(tr("The selected design"));
    details_->setToolTip(tr("Why the selected design has its rank, and its settings"));
    details_->document()->setDocumentMargin(8);
    addAside(details_);
    results->addWidget(chart_, 3);
    results->addWidget(table_, 2);
    results->addWidget(notes_);
    addResultButton(tr("Add to the study"), tr("Add the selected designs to the comparison"), [this] {
        apply();
    })->setObjectName("apply");
    proposeRange();
    setComputesLive();
    compute();
}

void SuggestDialog::proposeRange() {
    const double cv = workspace.document.study().metrics.at(metric_->currentIndex()).scenario.cv;
    lowestCv_->setValue(cv);
    highestCv_->setValue(cv);
}

void SuggestDialog::start() {
    const Interval cvs{lowestCv_->value(Field::Cv).value(), highestCv_->value(Field::Cv).value()};
    const CvSpan span{workspace.document.study(), cvs, static_cast<std::size_t>(metric_->currentIndex())};

    if (found_.ranked.empty())
        chart_->setMessage(tr("Sizing the designs…"));
    run(
        [span](const JobContext& job) {
            return suggestDesigns(span, ownChoiceOf(span.study, job.control.quiet()), job.control);
        },
        [this](Suggestions found) { showSuggestions(std::move(found)); });
}

void SuggestDialog::showSuggestions(Suggestions found) {
    found_ = std::move(found);
    setConclusion(conclusionOf(found_));
    chart_->setFigure(figureOf(found_));
    table_->setTable(tableOf(found_));
    table_->selectRow(0);
    notes_->setText((omissionTexts(found_) + warningsOf(found_)).join(u' '));
    notes_->setVisible(!notes_->text().isEmpty());
    showSelected();
}

void SuggestDialog::showSelected() {
    if (const int row = table_->currentIndex().row(); row >= 0 && row < std::ssize(found_.ranked))
        details_->setBlocks(detailsOf(found_, row));
}

void SuggestDialog::apply() {
    QModelIndexList rows = table_->selectionModel()->selectedRows();
    if (rows.isEmpty())
        return;
    rows.removeIf([this](const QModelIndex& row) { return found_.own == static_cast<std::size_t>(row.row()); });
    if (rows.isEmpty())
        return accept();
    if (workspace.document.study().designs.size() + rows.size() > kMaxDesigns) {
        showFailure({.text = tr("The study has no room for these designs; remove some of its own first.")});
        return;
    }
    workspace.document.edit(tr("Suggest designs"), [&](Study& study) {
        for (const QModelIndex& row : rows)
            addDesign(study, found_.ranked.at(row.row()).candidate);
    });
    Display display = workspace.document.display();
    display.design = workspace.document.study().designs.size() - 1;
    workspace.document.setDisplay(display);
    accept();
}

} // namespace beplan::ui
