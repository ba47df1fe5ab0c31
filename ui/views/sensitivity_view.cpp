#include "ui/views/sensitivity_view.h"

#include "core/results/cross_checks.h"
#include "ui/base/form.h"
#include "ui/charts/table_view.h"
#include "ui/charts/theme.h"

#include <QBoxLayout>

namespace beplan::ui {

SensitivityView::SensitivityView(Workspace& shared, QWidget* parent)
    : ResultView(shared, parent), form_(new Form),
      floor_(form_->add({tr("Power floor"), tr("The least power that you would still accept."), {Field::PowerFloor}},
                        new NumberEdit(Unit::Percent))),
      table_(new TableView) {
    floor_->setObjectName("floor");
    floor_->setValue(0.70);
    table_->setAccessibleName(tr("Sensitivity"));
    table_->fitHeightToRows(true);
    auto* bar = new QHBoxLayout;
    bar->addWidget(form_, 2);
    addFocusChoices(bar);
    bar->addStretch(4);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 12, 14, 12);
    layout->setSpacing(10);
    layout->addWidget(plainLabel(
        tr("How far each assumption may move before power falls below the floor, while the others stay as assumed "
           "and the protocol's alpha is kept. Each metric is taken alone. In a two-stage design the sizes are those of "
           "stage 1.")));
    layout->addLayout(bar);
    layout->addWidget(table_);
    layout->addStretch();
    connect(floor_, &QLineEdit::textEdited, this, &SensitivityView::invalidate);
}

void SensitivityView::refresh(const std::shared_ptr<const StudyResult>& result) {
    const auto fail = [this](const JobFailure& failure) { form_->complain(floor_, failure.text); };
    try {
        workspace.jobs.start(
            this,
            [result, shown = focus(), floor = floor_->value(Field::PowerFloor).value()](const JobContext& job) {
                return sensitivityTable(*result, shown, floor, job.control);
            },
            [this, result](Table table) {
                std::vector<QIcon> icons(1);
                for (const DesignResult& design : result->designs)
                    icons.push_back(seriesIcon(design.candidate.style));
                form_->clearComplaints();
                table_->setColumnIcons(std::move(icons));
                table_->setTable(std::move(table));
                markCurrent();
            },
            fail);
    } catch (const InputError&) {
        workspace.jobs.cancel(this);
        fail(JobFailure::current());
    }
}

} // namespace beplan::ui
