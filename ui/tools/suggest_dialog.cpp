#include "ui/tools/suggest_dialog.h"

#include "core/document/text.h"
#include "core/results/description.h"
#include "ui/base/document_view.h"
#include "ui/charts/table_view.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace beplan::ui {

SuggestDialog::SuggestDialog(Workspace& shared, QWidget* parent)
    : ToolDialog(shared, tr("Suggest designs"),
                 tr("Lists the designs that the regulator allows, each sized to reach the target power at every CV of "
                    "the range, and with its "
                    "type I error controlled. Select rows to add them to the study."),
                 parent),
      lowestCv_(addNumber({tr("Lowest CV"), tr("The lowest CV that you think plausible.")}, Unit::Percent,
                          std::max(0.05, shared.document.study().metrics.front().scenario.cv - 0.05))),
      highestCv_(addNumber({tr("Highest CV"), tr("The highest CV that you think plausible."), {Field::Cv}},
                           Unit::Percent, shared.document.study().metrics.front().scenario.cv + 0.10)),
      ranking_(addChoice({tr("Rank by"),
                          tr("Means over the range of CVs. The cost needs a price under More assumptions."),
                          {Field::SubjectCost}},
                         {tr("Subjects"), tr("Administrations"), tr("Cost")})),
      table_(new TableView), tradeOffs_(new DocumentView) {
    lowestCv_->setObjectName("lowestCv");
    highestCv_->setObjectName("highestCv");
    table_->setAccessibleName(tr("Suggested designs"));
    table_->fitHeightToRows(true);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    tradeOffs_->setAccessibleName(tr("Trade-offs"));
    tradeOffs_->setToolTip(tr("What speaks for and against each design"));
    results->addWidget(table_);
    results->addWidget(tradeOffs_, 1);
    addResultButton(tr("Add to the study"), tr("Add the selected designs to the comparison"), [this] {
        const QModelIndexList rows = table_->selectionModel()->selectedRows();
        if (std::ranges::all_of(
                rows, [this](const QModelIndex& row) { return addToStudy(suggestions_[row.row()].candidate); }))
            accept();
    })->setObjectName("apply");
    setComputesLive();
    compute();
}

void SuggestDialog::start() {
    const Study& study = workspace.document.study();
    run([study, cvs = Interval{lowestCv_->value(Field::Cv).value(), highestCv_->value(Field::Cv).value()},
         ranking = static_cast<Ranking>(ranking_->currentIndex())](
            const JobContext& job) { return suggestDesigns(study, cvs, ranking, job.control); },
        [this, &study](std::vector<Suggestion> found) {
            suggestions_ = std::move(found);
            setConclusion(tr("For %1 under %2, at a true ratio of %3 and a target power of %4. Check the current "
                             "guideline before you rely on a design.")
                              .arg(listPhrase(metricNames(study)), listPhrase(regulatorNames(study)),
                                   Text::percent(study.metrics.front().scenario.ratio),
                                   Text::percent(study.targetPower)));
            table_->setTable(tableOf(suggestions_));
            table_->selectRow(0);
            BulletList list;
            for (const Suggestion& suggestion : suggestions_)
                list.items += suggestion.name + u": "_qs + suggestion.tradeOff;
            tradeOffs_->setBlocks({list});
        });
}

} // namespace beplan::ui
