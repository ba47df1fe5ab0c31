#include "ui/views/evaluation/evaluation_view.h"

#include "core/planning/description.h"
#include "core/reports/analysis_report.h"
#include "core/trial/next_study.h"
#include "core/trial/trial_evaluation.h"
#include "ui/base/report_saving.h"
#include "ui/charts/app_style.h"
#include "ui/charts/plain_text.h"
#include "ui/tools/protocol_dialog.h"
#include "ui/tools/randomisation_dialog.h"
#include "ui/views/evaluation/evaluation_options.h"
#include "ui/views/evaluation/evaluation_pages.h"
#include "ui/views/evaluation/evaluation_sources.h"
#include "ui/views/evaluation/summaries_dialog.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QMainWindow>
#include <QMessageBox>
#include <QPushButton>
#include <QStatusBar>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

struct EvaluationAttempt {
    std::vector<std::string> metrics; ///< known even if the evaluation fails, so that one can be left out
    std::shared_ptr<const EvaluationContent> content;
    QString problem;
};

EvaluationAttempt attemptEvaluation(const Trial& trial, const Control& control) {
    EvaluationAttempt attempt;
    try {
        attempt.content = std::make_shared<const EvaluationContent>(analyseTrial(trial, control));
        attempt.metrics = attempt.content->analysed.ofData;
    } catch (const InputError&) {
        attempt.problem = JobFailure::current().text;
    }
    try {
        if (!attempt.content)
            attempt.metrics = metricsOfData(trial);
    } catch (const InputError&) {
        attempt.metrics.clear();
    }
    return attempt;
}

EvaluationSources::Stage2 stage2Of(const EvaluationContent* content) {
    using enum EvaluationSources::Stage2;
    if (content == nullptr || !content->analysed.rules.design().staging || content->analysed.hasStage2)
        return NotOffered;
    const bool decided =
        content->analysed.missing.isEmpty() && content->analysed.byTests() != analysis::Decision::Continue;
    return decided ? NotNeeded : Awaited;
}

} // namespace

EvaluationView::EvaluationView(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), intake_(new DataIntake(workspace, this)),
      sources_(new EvaluationSources(workspace.document, *intake_)), options_(new EvaluationOptions(workspace)),
      pages_(new EvaluationPages(workspace.document, options_)),
      intakeProblem_(new NoticeLabel(NoticeLabel::Kind::Error)), problem_(new NoticeLabel(NoticeLabel::Kind::Error)),
      warnings_(new NoticeLabel(NoticeLabel::Kind::Warning)), conclusion_(plainLabel()) {
    useCvs_ = namedButton("useCvs", tr("Use these CVs"),
                          tr("Put the observed CVs into the planning form; the trial stays as it is"),
                          [this] { useObservedCvs(); });
    next_ = namedButton("planNext", tr("Plan the next study"),
                        tr("Make these results the evidence for the next study, or for a repeat of this one"),
                        [this] { askForNextStudy(); });
    export_ = namedButton("exportResults", tr("Export the results…"),
                          tr("Save the results report as a PDF, Word or HTML document"), [this] { exportReport(); });
    auto* bar = new QHBoxLayout;
    bar->addStretch(1);

    bar->addWidget(useCvs_);
    bar->addWidget(next_);
    bar->addWidget(export_);

    auto* invitation = new EvaluationInvitation(*intake_);
    invitation_ = invitation;
    results_ = resultArea();
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(4);
    layout->addWidget(sources_);
    layout->addWidget(intakeProblem_);
    layout->addWidget(invitation_, 1);
    layout->addWidget(results_, 1);
    layout->addLayout(bar);

    patience_.setSingleShot(true);
    patience_.setInterval(300);
    connect(&patience_, &QTimer::timeout, this, [this] { results_->setEnabled(false); });
    connect(intake_, &DataIntake::problemChanged, intakeProblem_, &NoticeLabel::setNotice);
    connect(invitation, &EvaluationInvitation::summariesRequested, this, &EvaluationView::editSummaries);
    connect(invitation, &EvaluationInvitation::randomisationRequested, this, [this] { randomise(1); });
    connect(sources_, &EvaluationSources::summariesRequested, this, &EvaluationView::editSummaries);
    connect(sources_, &EvaluationSources::randomisationRequested, this, [this] { randomise(2); });

    connect(&workspace.document, &StudyDocument::trialChanged, this, &EvaluationView::invalidate);
    connect(&workspace.document, &StudyDocument::replaced, this, [this] {
        waitingFile_.clear();
        present(nullptr, {});
    });
    present(nullptr, {});
    invalidate();
}

QWidget* EvaluationView::resultArea() {
    QFont large = magnified(conclusion_->font(), 1.3);
    large.setWeight(QFont::DemiBold);
    conclusion_->setFont(large);
    conclusion_->setObjectName("studyConclusion");
    auto* area = new QWidget;
    auto* column = new QVBoxLayout(area);
    column->setContentsMargins(0, 8, 0, 0);
    column->setSpacing(8);
    column->addWidget(problem_);
    column->addWidget(conclusion_);
    column->addWidget(warnings_);
    column->addWidget(pages_, 1);
    return area;
}

void EvaluationView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (outdated_)
        refresh();
}

void EvaluationView::invalidate() {
    workspace_.jobs.cancel(this);
    outdated_ = true;
    const bool filled = workspace_.document.trial().hasResults();
    invitation_->setVisible(!filled);
    for (QWidget* widget : std::initializer_list<QWidget*>{results_, useCvs_, next_, export_})
        widget->setVisible(filled);
    useCvs_->setEnabled(false);
    next_->setEnabled(false);
    if (isVisible())
        refresh();
}

void EvaluationView::refresh() {
    const StudyDocument& document = workspace_.document;
    if (!document.trial().hasResults()) {
        present(nullptr, {});
        return;
    }
    if (!patience_.isActive())
        patience_.start();
    workspace_.jobs.start(
        this, [trial = document.trial()](const JobContext& job) { return attemptEvaluation(trial, job.control); },
        [this](const EvaluationAttempt& attempt) {
            const auto& content = attempt.content;
            options_->offer(attempt.metrics,
                            content ? std::optional(content->analysed.parts.front().run.kind()) : std::nullopt);
            if (content)
                workspace_.document.recordVerdict(content->analysed.verdict());
            present(content, attempt.problem);
        },
        [this](const JobFailure& failure) { present(nullptr, failure.text); });
}

void EvaluationView::present(std::shared_ptr<const EvaluationContent> content, const QString& problem) {
    content_ = std::move(content);
    outdated_ = false;
    patience_.stop();
    results_->setEnabled(true);
    problem_->setNotice(problem);
    conclusion_->setText(content_ ? content_->conclusion : QString());
    conclusion_->setVisible(content_ != nullptr);
    pages_->setContent(content_.get());
    pages_->setVisible(content_ || !problem.isEmpty());

    constexpr qsizetype kMostShown = 3;
    const QStringList warnings = content_ ? content_->analysed.warnings : QStringList();
    QStringList shown = warnings.mid(0, warnings.size() > kMostShown ? kMostShown - 1 : kMostShown);
    if (shown.size() < warnings.size())
        shown += tr("Further warnings are under “Numbers”.");
    warnings_->setNotice(shown.join(u'\n'));

    export_->setEnabled(content_ != nullptr);
    useCvs_->setEnabled(content_ != nullptr);
    next_->setEnabled(content_ && content_->analysed.decision() != analysis::Decision::Continue);
    sources_->setStage2(stage2Of(content_.get()));

    if (!waitingFile_.isEmpty())
        placeFile(std::exchange(waitingFile_, {}));
}

void EvaluationView::openFile(const QString& path) {
    Display display = workspace_.document.display();
    display.view = View::Evaluation;
    workspace_.document.setDisplay(display);
    if (outdated_ && !workspace_.document.trial().data.empty())
        waitingFile_ = path;
    else
        placeFile(path);
}

void EvaluationView::placeFile(const QString& path) {
    const Trial& trial = workspace_.document.trial();
    const QString name = QFileInfo(path).fileName();
    const bool awaited = content_ && content_->analysed.byTests() == analysis::Decision::Continue;
    if (trial.data.empty() || (trial.data.size() == 1 && awaited && name != trial.data.front().file->name())) {
        intake_->openFile(path, trial.data.size());
        return;
    }
    auto* question =
        new QMessageBox(QMessageBox::Question, tr("Open subject data"),
                        tr("The study has data already. What is “%1”?").arg(name), QMessageBox::Cancel, this);
    question->setTextFormat(Qt::PlainText);
    question->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](const char* button, const QString& text, std::size_t stage) {
        QPushButton* added = question->addButton(text, QMessageBox::AcceptRole);
        added->setObjectName(button);
        connect(added, &QPushButton::clicked, this, [this, path, stage] { intake_->openFile(path, stage); });
    };
    const bool staged = trial.rules.value().design().staging || trial.data.size() > 1;
    offer("asStage1", staged ? tr("New data of stage 1") : tr("New data of the study"), 0);
    if (staged)
        offer("asStage2", trial.data.size() > 1 ? tr("New data of stage 2") : tr("Stage 2"), 1);
    question->open();
}

void EvaluationView::editSummaries() {
    ProtocolDialog::withFrozenTrial(workspace_, this, [this](const Trial& frozen) {
        (new SummariesDialog(workspace_.document, frozen, this))->open();
    });
}

void EvaluationView::randomise(int stage) {
    RandomisationDialog::openFor(workspace_, window(), stage);
}

void EvaluationView::useObservedCvs() {
    workspace_.document.edit(tr("Use the observed CVs"),
                             [content = content_](Study& study) { study = withObservedCvs(study, content->analysed); });
    QStringList assumed;
    for (const Metric& metric : workspace_.document.study().metrics)
        assumed += tr("%1: %2").arg(metric.name(), cvPhrase(metric.scenario));
    if (const auto* frame = qobject_cast<QMainWindow*>(window()))
        frame->statusBar()->showMessage(tr("The planning form now assumes %1.").arg(assumed.join(u"; "_s)), 10'000);
}

void EvaluationView::askForNextStudy() {
    const StudyDocument& document = workspace_.document;
    const Purpose purpose = document.study().place.purpose;
    // A study of its own has not had to say what it is, and the answer decides whether the next is a second attempt.
    if (document.programme().studies.size() > 1 || purpose == Purpose::Pilot) {
        planNext(purpose);
        return;
    }
    auto* question = new QMessageBox(QMessageBox::Question, next_->text(),
                                     tr("Was this study a pilot, or a pivotal one?"), QMessageBox::Cancel, this);
    question->setAttribute(Qt::WA_DeleteOnClose);
    for (const auto& [name, text, answer] :
         {std::tuple{"wasPilot", tr("A pilot"), Purpose::Pilot}, {"wasPivotal", tr("Pivotal"), Purpose::Pivotal}}) {
        QPushButton* button = question->addButton(text, QMessageBox::AcceptRole);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, [this, answer = answer] { planNext(answer); });
    }
    question->open();
}

void EvaluationView::planNext(Purpose purpose) {
    StudyDocument& document = workspace_.document;
    try {
        document.editProgramme(next_->text(), [&document, purpose, content = content_](Programme& programme) {
            Place& place = programme.studies[document.shown()].study.place;
            if (std::exchange(place.purpose, purpose) != purpose && place.name.isEmpty())
                place.name = tr("Pilot");
            return planNextStudy(programme, document.shown(), content->analysed);
        });
        document.setDisplay({View::Overview});
    } catch (const InputError& error) {
        showProblem(window(), next_->text(), Text::of(error.message()));
    }
}

void EvaluationView::exportReport() {
    const StudyDocument& document = workspace_.document;
    const QString stem = QFileInfo(document.path()).completeBaseName();
    saveReportAs(
        window(), workspace_.jobs, stem.isEmpty() ? tr("results") : tr("%1 results").arg(stem),
        [trial = document.trial()](const Control& control) { return analysisReport(analyseTrial(trial, control)); });
}

} // namespace beplan::ui
