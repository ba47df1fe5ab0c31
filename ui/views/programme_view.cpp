#include "ui/views/programme_view.h"

#include "core/figures/programme_figures.h"
#include "core/reports/programme_report.h"
#include "ui/base/report_saving.h"
#include "ui/base/tool_dialog.h"
#include "ui/charts/app_style.h"
#include "ui/charts/figure_pane.h"
#include "ui/charts/table_view.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTabBar>
#include <QTabWidget>

namespace beplan::ui {
namespace {

QWidget* tableAboveFigure(TableView* table, FigurePane* figure) {
    table->fitHeightToRows(true);
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(4, 6, 4, 0);
    column->addWidget(table);
    column->addWidget(figure, 1);
    return page;
}

bool isTaken(const ProgrammePlan& plan, const Opening& opening) {
    if (!plan.pilot || opening.kind != Opening::Kind::Pilot)
        return !plan.pilot && opening.kind == Opening::Kind::AsPlanned;
    const Design& design = plan.pilot->design.design();
    return design.subjects.total == opening.subjects && design.rule.tests == opening.candidates &&
           plan.pilot->study.place.go == opening.go;
}

} // namespace

ProgrammeView::ProgrammeView(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), headline_(plainLabel()), advice_(plainLabel()),
      warnings_(new NoticeLabel(NoticeLabel::Kind::Warning)), pages_(new QTabWidget), studies_(new TableView),
      outcomes_(exportableFigurePane()), openings_(new TableView), pilots_(exportableFigurePane()) {
    take_ = namedButton("takeOpening", tr("Plan it so"), tr("Give the programme this start; Undo takes it back"),
                        [this] { takeBest(); });
    QFont large = magnified(font(), 1.17);
    large.setWeight(QFont::DemiBold);
    headline_->setFont(large);
    headline_->setObjectName("programmeHeadline");
    advice_->setObjectName("pilotAdvice");
    studies_->setObjectName("programmeStudies");
    studies_->setAccessibleName(tr("The studies"));
    openings_->setObjectName("openings");
    openings_->setAccessibleName(tr("Ways to begin"));
    pages_->setObjectName("programmePages");
    pages_->setDocumentMode(true);
    pages_->tabBar()->setAccessibleName(tr("Programme"));
    pages_->addTab(tableAboveFigure(studies_, outcomes_), tr("Outcomes"));
    pages_->addTab(tableAboveFigure(openings_, pilots_), tr("Is a pilot worth it?"));
    take_->hide();

    auto* second = new QHBoxLayout;
    second->addWidget(advice_, 1);
    second->addWidget(take_, 0, Qt::AlignTop);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 10, 14, 4);
    column->setSpacing(4);
    column->addWidget(headline_);
    column->addLayout(second);
    column->addWidget(warnings_);
    column->addWidget(pages_, 100);
    column->addStretch(1);
    column->addLayout(exportButtons());
    connect(&workspace.document, &StudyDocument::programmeChanged, this, &ProgrammeView::invalidate);
}

QLayout* ProgrammeView::exportButtons() {
    const StudyDocument& document = workspace_.document;
    exports_ = {namedButton("exportProgramme", tr("Export the page…"), tr("Save one page for management"),
                            [this, &document] {
                                saveReportAs(window(), workspace_.jobs, tr("programme"),
                                             std::bind_front(programmeReport, document.programme()));
                            }),
                namedButton("exportProgrammeSlides", tr("Export the slides…"), tr("Save the programme as a short talk"),
                            [this, &document] {
                                saveSlidesAs(window(), workspace_.jobs, tr("programme"),
                                             std::bind_front(programmeTalk, document.programme()));
                            })};
    auto* bar = new QHBoxLayout;
    bar->addStretch(1);
    for (QPushButton* button : exports_)
        bar->addWidget(button);
    return bar;
}

void ProgrammeView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (outdated_)
        invalidate();
}

void ProgrammeView::invalidate() {
    workspace_.jobs.cancel(this);
    outdated_ = !isVisible();
    take_->setEnabled(false);
    for (QWidget* late : std::initializer_list<QWidget*>{headline_, advice_, pages_})
        late->setEnabled(false);
    if (outdated_)
        return;
    using Compared = std::pair<ProgrammePlan, std::optional<PilotComparison>>;
    workspace_.jobs.start(
        this,
        [this, programme = workspace_.document.programme()](const JobContext& job) {
            const ProgrammeOutlook outlook = outlookOf(planOf(programme, job.control.step(0, 0.4)), job.control);
            job.post([this, outlook] { showOutlook(outlook); });
            Compared compared{outlook.plan, std::nullopt};
            if (outlook.plan.isOpen() && mayGainByPilot(outlook.plan))
                compared.second = comparePilots(outlook.plan, job.control.step(0.4, 1));
            return compared;
        },
        [this](const Compared& compared) { showPilots(compared.first, compared.second); },
        [this](const JobFailure& failure) { showFailure(failure); });
}

void ProgrammeView::showOutlook(const ProgrammeOutlook& outlook) {
    const bool open = outlook.plan.isOpen();
    headline_->setText(headlineOf(outlook));
    headline_->setEnabled(true);
    warnings_->setNotice(open ? warningsOf(outlook.plan).join(u'\n') : QString());
    pages_->setVisible(open);
    pages_->setEnabled(true);
    pages_->widget(1)->setEnabled(false);
    for (QPushButton* button : exports_)
        button->setEnabled(true);
    if (open) {
        studies_->setTable(studiesTable(outlook));
        outcomes_->setFigure(outcomesFigure(outlook));
    }
    emit problemChanged(std::nullopt);
}

void ProgrammeView::showPilots(const ProgrammePlan& plan, const std::optional<PilotComparison>& comparison) {
    advice_->setText(comparison ? conclusionOf(plan, *comparison) : QString());
    advice_->setVisible(comparison.has_value());
    advice_->setEnabled(true);
    openings_->setVisible(comparison.has_value());
    pages_->widget(1)->setEnabled(true);
    take_->setVisible(comparison && !isTaken(plan, comparison->openings[comparison->best]));
    if (!comparison) {
        pilots_->setMessage(plan.isUnderWay
                                ? tr("The programme is under way.")
                                : tr("A pilot tells a good formulation from a poor one. Under Plan, type a range "
                                     "such as 85-110 for the true ratio to see what that is worth."));
        return;
    }
    best_ = comparison->openings[comparison->best];
    take_->setEnabled(true);
    openings_->setTable(tableOf(plan, *comparison));
    pilots_->setFigure(pilotsFigure(plan, *comparison));
}

void ProgrammeView::showFailure(const JobFailure& failure) {
    warnings_->setNotice(failure.text);
    for (QPushButton* button : exports_)
        button->setEnabled(false);
    emit problemChanged(failure);
}

void ProgrammeView::takeBest() {
    workspace_.document.editProgramme(take_->text(), [this](Programme& programme) {
        takeOpening(programme, best_);
        return std::size_t{0};
    });
}

} // namespace beplan::ui
