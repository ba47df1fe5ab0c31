#include "ui/views/results_panel.h"

#include "ui/base/form.h"
#include "ui/charts/plain_text.h"
#include "ui/views/evaluation/evaluation_view.h"
#include "ui/views/figure_view.h"
#include "ui/views/overview_view.h"
#include "ui/views/programme_view.h"
#include "ui/views/protocol_view.h"

#include <QButtonGroup>
#include <QEvent>
#include <QPainter>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

/// Dims the widget that it covers, and lets the mouse through.
class Veil : public QWidget {
public:
    explicit Veil(QWidget* covered) : QWidget(covered) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        covered->installEventFilter(this);
        hide();
    }

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Resize)
            setGeometry(parentWidget()->rect());
        return false;
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QColor wash = palette().color(QPalette::Window);
        wash.setAlphaF(0.55F);
        QPainter(this).fillRect(rect(), wash);
    }
};

} // namespace

QString ResultsPanel::viewName(View view) {
    const std::array names{tr("Overview"),    tr("Compare"),      tr("Power"),
                           tr("Sample size"), tr("Type I error"), tr("Decision scheme"),
                           tr("Protocol"),    tr("Evaluation"),   tr("Programme")};
    return names.at(static_cast<std::size_t>(view));
}

ResultsPanel::ResultsPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), notes_(plainLabel()), tabs_(new QTabWidget),
      veil_(new Veil(tabs_->findChild<QStackedWidget*>())), state_(new NoticeLabel(NoticeLabel::Kind::Warning)),
      protocol_(new ProtocolView(workspace)), evaluation_(new EvaluationView(workspace)),
      programme_(new ProgrammeView(workspace)), workspaces_(new QButtonGroup(this)) {
    auto* overview = new OverviewView(workspace);
    std::vector<ResultView*> views{overview};
    for (const View view : {View::Compare, View::Power, View::SampleSize, View::TypeOneError, View::Scheme})
        views.push_back(new FigureView(workspace, view));
    views.push_back(protocol_);
    for (ResultView* view : views) {
        tabs_->addTab(view, viewName(static_cast<View>(tabs_->count())));
        connect(view, &ResultView::outdatedChanged, this, &ResultsPanel::showState);
    }
    tabs_->addTab(evaluation_, viewName(View::Evaluation));
    tabs_->addTab(programme_, viewName(View::Programme));
    tabs_->setObjectName("views");
    tabs_->tabBar()->setAccessibleName(tr("Views"));
    tabs_->tabBar()->setToolTip(tr("The views of the results"));
    notes_->setTextFormat(Qt::RichText);
    state_->setObjectName("state");

    tabs_->setCornerWidget(workspaceSwitch());

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 8, 8, 4);
    layout->addWidget(notes_);
    layout->addWidget(tabs_, 1);
    layout->addWidget(state_);

    patience_.setSingleShot(true);
    patience_.setInterval(300);
    StudyDocument& document = workspace.document;
    connect(&patience_, &QTimer::timeout, this, &ResultsPanel::showState);
    connect(overview, &OverviewView::adjustRequested, this, &ResultsPanel::adjustRequested);
    connect(tabs_, &QTabWidget::currentChanged, this, [&document](int index) {
        Display display = document.display();
        display.view = static_cast<View>(index);
        document.setDisplay(display);
    });
    connect(&document, &StudyDocument::displayChanged, this, &ResultsPanel::followDisplay);
    connect(&document, &StudyDocument::studyChanged, this, &ResultsPanel::showNotes);
    connect(&workspace.results, &LiveResults::stateChanged, this, &ResultsPanel::showState);
    followDisplay();
    showNotes();
}

QWidget* ResultsPanel::workspaceSwitch() {
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(0, 0, 0, 2);
    row->setSpacing(0);
    const auto add = [&](const char* name, const QString& text, const QString& help, View first) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setToolTip(help);
        button->setCheckable(true);
        workspaces_->addButton(button, static_cast<int>(first));
        row->addWidget(button);
    };
    add("planWorkspace", tr("Plan"), tr("Choose, size and describe a design"), View::Overview);
    add("programmeWorkspace", tr("Programme"), tr("Plan a pilot, or several studies together"), View::Programme);
    add("evaluateWorkspace", tr("Evaluate"), tr("Evaluate the real study"), View::Evaluation);
    connect(workspaces_, &QButtonGroup::idClicked, this, [this](int first) {
        Display display = workspace_.document.display();
        display.view = static_cast<View>(first) != View::Overview ? static_cast<View>(first) : planningView_;
        workspace_.document.setDisplay(display);
    });
    return bar;
}

void ResultsPanel::followDisplay() {
    const View view = workspace_.document.display().view;
    const auto firstOfWorkspace = [](View one) { return one < View::Evaluation ? View::Overview : one; };
    planningView_ = view < View::Evaluation ? view : planningView_;
    workspaces_->button(static_cast<int>(firstOfWorkspace(view)))->setChecked(true);
    const QSignalBlocker quiet(tabs_);
    tabs_->setTabVisible(static_cast<int>(view), true);
    tabs_->setCurrentIndex(static_cast<int>(view));
    for (int tab = 0; tab < tabs_->count(); ++tab)
        tabs_->setTabVisible(tab, firstOfWorkspace(static_cast<View>(tab)) == firstOfWorkspace(view));
    showState();
}

ResultView* ResultsPanel::currentView() const {
    return qobject_cast<ResultView*>(tabs_->currentWidget());
}

void ResultsPanel::setFormHasTypo(bool typo) {
    formHasTypo_ = typo;
    showState();
}

void ResultsPanel::showNotes() {
    constexpr qsizetype kLongestShown = 400;
    const Study& study = workspace_.document.study();
    const QString notes = study.notes.simplified();
    notes_->setText(u"<b>"_s + escapeMarkup(study.title) + u"</b>&nbsp; "_s +
                    escapeMarkup(notes.size() > kLongestShown ? notes.left(kLongestShown) + u'…' : notes));
    notes_->setVisible(!notes.isEmpty());
}

void ResultsPanel::showState() {
    const bool invalid = formHasTypo_ || (currentView() != nullptr && workspace_.results.problem());
    const bool waiting = !invalid && currentView() != nullptr && currentView()->isOutdated();
    if (waiting && !waiting_)
        patience_.start();
    waiting_ = waiting;
    const bool veiled = invalid || (waiting && !patience_.isActive());
    const std::optional<JobFailure>& problem = workspace_.results.problem();
    state_->setNotice(invalid ? tr("Outdated: these are the last valid results.") + u' ' +
                                    (problem ? problem->text : tr("Correct the marked field."))
                              : QString());

    veil_->setVisible(veiled);
    veil_->raise();
}

} // namespace beplan::ui
