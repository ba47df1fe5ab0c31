#include "ui/views/result_view.h"

#include "core/planning/description.h"
#include "ui/base/form.h"
#include "ui/charts/theme.h"

#include <QHBoxLayout>
#include <QStandardItemModel>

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
        const auto result = workspace.results.result();
        if (!result)
            return;
        int shown = -1;
        for (const DesignResult& design : result->designs) {
            const int place = box->count();
            box->addItem(seriesIcon(design.candidate.style), design.name);
            static_cast<QStandardItemModel*>(box->model())->item(place)->setEnabled(offers(design));
            if (offers(design) && (shown < 0 || place == static_cast<int>(document.display().design)))
                shown = place;
        }
        box->setCurrentIndex(shown);
    };
    connect(&workspace.results, &LiveResults::resultChanged, box, load);
    connect(&document, &StudyDocument::displayChanged, box, load, Qt::QueuedConnection);
    connect(box, &QComboBox::activated, this, [&document](int index) {
        Display display = document.display();
        display.design = static_cast<std::size_t>(index);
        document.setDisplay(display);
    });
    return box;
}

} // namespace beplan::ui
