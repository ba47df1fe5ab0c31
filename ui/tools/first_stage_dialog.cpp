#include "ui/tools/first_stage_dialog.h"

#include "core/figures/size_figures.h"
#include "core/planning/sweep.h"
#include "ui/charts/figure_pane.h"
#include "ui/charts/table_view.h"

#include <QPushButton>
#include <QSplitter>
#include <QVBoxLayout>

namespace beplan::ui {

FirstStageDialog::FirstStageDialog(Workspace& shared, QWidget* parent)
    : ToolDialog(shared, tr("Choose n1"),
                 tr("What each size of the first stage costs in the whole study, at the assumed CVs and ratios. Select "
                    "a row to use its n1."),
                 parent),
      study_(shared.results.result()), choice_(*study_, shared.document.display().design, &DesignResult::twoStage),
      design_(addChoice({tr("Design"), tr("A two-stage design of this study.")}, choice_.names)),
      sizes_(addText({tr("Sizes"), tr("The sizes of stage 1 to try, such as “12:60:2”."), {Field::N1}}, {})),
      stageOnePower_(addNumber({tr("Stage-1 power"),
                                tr("The smallest n1 that passes in stage 1 with this probability is marked."),
                                {Field::PowerFloor}},
                               Unit::Percent, 0.70)),
      table_(new TableView), chart_(exportableFigurePane()) {
    sizes_->setPlaceholderText(tr("automatic"));
    design_->setCurrentIndex(choice_.preferred);
    table_->setAccessibleName(tr("Cost of the first stage"));
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(table_);
    splitter->addWidget(chart_);
    splitter->setSizes({240, 340});
    results->addWidget(splitter, 1);
    apply_ = addResultButton(tr("Use this n1"), tr("Give the design the first stage of the selected row"),
                             [this] { apply(); });
    apply_->setObjectName("apply");
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this] { apply_->setEnabled(table_->selectionModel()->hasSelection()); });
    setComputesLive();
    compute();
}

void FirstStageDialog::start() {
    if (choice_.indices.empty())
        throw InputError(Field::Method, Message::tr("The study has no two-stage design; add one first."));
    const DesignResult& design = study_->designs[choice_.indices.at(design_->currentIndex())];
    Study study = study_->study;

    run([study, plan = design.design(),
         sizes = sizes_->text().trimmed().isEmpty() ? std::vector<int>() : parseWholeList(sizes_->text(), Field::N1),
         power = stageOnePower_->value(Field::PowerFloor).value()](
            const JobContext& job) { return chooseFirstStage(study, plan, sizes, power, job.control); },
        [this, &design](const FirstStageChoice& choice) {
            table_->setTable(tableOf(choice));
            table_->setCurrentIndex({});
            setConclusion(conclusionOf(choice));
            if (choice.cheapest) {
                table_->selectRow(static_cast<int>(*choice.cheapest));
                table_->scrollTo(table_->currentIndex(), QAbstractItemView::PositionAtCenter);
            }
            apply_->setEnabled(choice.cheapest.has_value());
            chart_->setFigure(figureOf(choice, design.name, design.candidate.style));
        });
}

void FirstStageDialog::apply() {
    const int row = table_->currentIndex().row();
    if (row < 0)
        return;
    const auto n1 = static_cast<int>(table_->table().rows[row].front().value.value());
    workspace.document.edit(tr("Choose n1"), [&](Study& study) {
        Candidate& candidate = study.designs[choice_.indices.at(design_->currentIndex())];
        candidate.design = withSubjects(candidate.design, {n1});
        candidate.sizedForPower = false;
    });
    accept();
}

} // namespace beplan::ui
