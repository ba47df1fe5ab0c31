#include "ui/views/result_view.h"

#include "core/results/description.h"
#include "ui/base/form.h"
#include "ui/charts/theme.h"

#include <QHBoxLayout>

namespace beplan::ui {

ResultView::ResultView(Workspace& shared, QWidget* parent) : QWidget(parent), workspace(shared) {
    connect(&shared.results, &LiveResults::resultChanged, this, &ResultView::invalidate);
    connect(&shared.document, &StudyDocument::studyChanged, this, [this] {
        workspace.jobs.cancel(this);
        setOutdated(true);
    });
}

void ResultView::setOutdated(bool outdated) {
    if (std::exchange(outdated_, outdated) != outdated)
        emit outdatedChanged();
}

void ResultView::markCurrent() {
    setOutdated(!workspace.results.isCurrent());
}

void ResultView::invalidate() {
    setOutdated(true);
    // After bad input, a view that is opened shows the last valid results.
    if (isVisible() && workspace.results.result() && (workspace.results.isCurrent() || workspace.results.problem()))
        refresh(workspace.results.result());
}

void ResultView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (outdated_)
        invalidate();
}

void ResultView::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    if (workspace.jobs.isRunning(this)) {
        workspace.jobs.cancel(this);
        setOutdated(true);
    }
}

ChoiceBox* ResultView::addDesignChoice(QHBoxLayout* bar) {
    auto* box = new ChoiceBox;
    box->setObjectName("designChoice");
    box->setAccessibleName(tr("Design"));
    box->setToolTip(tr("The design that is shown"));
    box->setIconSize({28, 14});
    bar->addWidget(box, 3);
    StudyDocument& document = workspace.document;
    const auto load = [this, box, &document] {
        box->clear();
        if (const auto result = workspace.results.result())
            for (const DesignResult& design : result->designs)
                box->addItem(seriesIcon(design.candidate.style), design.name);
        box->setCurrentIndex(static_cast<int>(document.display().design));
    };
    connect(&workspace.results, &LiveResults::resultChanged, box, load);
    connect(&document, &StudyDocument::displayChanged, box, load, Qt::QueuedConnection);
    connect(box, &QComboBox::activated, this, [&document](int index) {
        document.setDisplay({document.display().view, document.display().chart, static_cast<std::size_t>(index)});
    });
    return box;
}

ChoiceBox* ResultView::addMetricChoice(QHBoxLayout* bar) {
    auto* box = new ChoiceBox;
    box->setAccessibleName(tr("Metric"));
    box->setToolTip(tr("The metric that is shown, as if it were the only one"));
    box->addItems({QString(), QString()});
    bar->addWidget(box, 1);
    const auto load = [this, box] {
        const Study& study = workspace.document.study();
        for (int index = 0; index < 2; ++index)
            box->setItemText(index, metricName(study.kindOf(index)));
        box->setVisible(study.second.has_value());
    };
    connect(&workspace.document, &StudyDocument::studyChanged, box, load);
    connect(box, &QComboBox::activated, this, &ResultView::invalidate);
    box->hide();
    return box;
}

} // namespace beplan::ui
