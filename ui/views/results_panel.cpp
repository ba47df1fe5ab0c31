#include "ui/views/results_panel.h"

#include "ui/base/form.h"
#include "ui/charts/plain_text.h"
#include "ui/views/evaluation/evaluation_view.h"
#include "ui/views/figure_view.h"
#include "ui/views/overview_view.h"
#include "ui/views/protocol_view.h"

#include <QEvent>
#include <QPainter>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>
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
    const std::array names{tr("Overview"),     tr("Compare"),         tr("Power"),    tr("Sample size"),
                           tr("Type I error"), tr("Decision scheme"), tr("Protocol"), tr("Evaluation")};
    return names.at(static_cast<std::size_t>(view));
}

ResultsPanel::ResultsPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), notes_(plainLabel()), tabs_(new QTabWidget),
      veil_(new Veil(tabs_->findChild<QStackedWidget*>())), state_(new NoticeLabel(NoticeLabel::Kind::Warning)),
      protocol_(new ProtocolView(workspace)), evaluation_(new EvaluationView(workspace)) {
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
    tabs_->setObjectName("views");
    tabs_->tabBar()->setAccessibleName(tr("Views"));
    tabs_->tabBar()->setToolTip(tr("The views of the results"));
    notes_->setTextFormat(Qt::RichText);
    state_->setObjectName("state");

    auto* badge = new QVBoxLayout(veil_);
    badge->addStretch();
    badge->addWidget(state_);
    badge->setContentsMargins(60, 0, 60, 60);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 8, 8, 4);
    layout->addWidget(notes_);
    layout->addWidget(tabs_, 1);

    patience_.setSingleShot(true);
    patience_.setInterval(300);
    StudyDocument& document = workspace.document;
    connect(&patience_, &QTimer::timeout, this, &ResultsPanel::showState);
    connect(overview, &OverviewView::adjustRequested, this, &ResultsPanel::adjustRequested);
    connect(tabs_, &QTabWidget::currentChanged, this, [this, &document](int index) {
        Display display = document.display();
        display.view = static_cast<View>(index);
        document.setDisplay(display);
        showState();
    });
    const auto followDisplay = [this, &document] { tabs_->setCurrentIndex(static_cast<int>(document.display().view)); };
    connect(&document, &StudyDocument::displayChanged, this, followDisplay);
    connect(&document, &StudyDocument::studyChanged, this, &ResultsPanel::showNotes);
    connect(&workspace.results, &LiveResults::stateChanged, this, &ResultsPanel::showState);
    followDisplay();
    showNotes();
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
    if (invalid)
        state_->setNotice(tr("Outdated: these are the last valid results.") + u' ' +
                          (problem ? problem->text : tr("Correct the marked field.")));
    else
        state_->setNotice(veiled ? tr("Outdated: these results are for earlier input.") : QString());
    veil_->setVisible(veiled);
    veil_->raise();
}

} // namespace beplan::ui
