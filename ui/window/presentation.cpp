#include "ui/window/presentation.h"

#include "ui/charts/slide_view.h"
#include "ui/export/slide_export.h"
#include "ui/window/presentation_bar.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QKeyEvent>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace beplan::ui {

Presentation::Presentation(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), slide_(new SlideView), sliders_(new PresentationBar),
      stepButtons_(new QButtonGroup(this)) {
    setFocusPolicy(Qt::StrongFocus);
    auto* buttons = new QHBoxLayout;
    const auto addButton = [buttons](const QString& name, const QString& text, const QString& help) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setToolTip(help);
        button->setFocusPolicy(Qt::TabFocus);
        buttons->addWidget(button);
        return button;
    };
    for (int id = 0; id <= static_cast<int>(TalkStep::Recommendation); ++id) {
        QPushButton* button = addButton(u"step%1"_s.arg(id + 1), nameOfStep(static_cast<TalkStep>(id)),
                                        tr("Go to this slide; the arrow keys step through them"));
        button->setCheckable(true);
        stepButtons_->addButton(button, id);
    }
    buttons->addStretch();
    run_ = addButton(u"runStudies"_s, tr("Run 100 studies"), tr("Let a hundred simulated studies fall, one by one"));
    reset_ = addButton(u"resetSliders"_s, tr("As planned"), tr("Put the sliders back at the study's own values"));
    connect(addButton(u"copySlide"_s, tr("Copy"), tr("Copy this slide, to paste it into another talk")),
            &QPushButton::clicked, this, [this] { copySlide(slide_->slide()); });
    connect(addButton(u"exportShownSlides"_s, tr("Export…"), tr("Save all slides, with the sliders as they stand")),
            &QPushButton::clicked, this, &Presentation::exportRequested);
    connect(addButton(u"leave"_s, tr("Leave"), tr("Leave the presentation mode (Esc)")), &QPushButton::clicked, this,
            &Presentation::leaveRequested);

    auto* controls = new QVBoxLayout;
    controls->setContentsMargins(24, 4, 24, 0);
    controls->setSpacing(6);
    controls->addWidget(sliders_);
    controls->addLayout(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(slide_, 1);
    layout->addLayout(controls);

    falling_.setInterval(45);
    connect(&falling_, &QTimer::timeout, this, [this] {
        if (++fallen_ >= kStudiesInRun)
            falling_.stop();
        showCurrentSlide();
    });
    connect(run_, &QPushButton::clicked, this, &Presentation::runStudies);
    connect(reset_, &QPushButton::clicked, this, &Presentation::followStudy);
    connect(sliders_, &PresentationBar::changed, this, &Presentation::followSliders);
    connect(&workspace.document, &StudyDocument::studyChanged, this, &Presentation::followStudy);
    connect(stepButtons_, &QButtonGroup::idClicked, this,
            [this](int id) { goTo(std::ranges::find(steps_, static_cast<TalkStep>(id)) - steps_.begin()); });
}

Study Presentation::shownStudy() const {
    return supposing(workspace_.document.study(), sliders_->whatIf());
}

void Presentation::showEvent(QShowEvent* event) {
    if (event->spontaneous())
        return;
    step_ = TalkStep::Question;
    slide_->setSlide({});
    followStudy();
    setFocus();
}

void Presentation::hideEvent(QHideEvent* event) {
    if (event->spontaneous())
        return;
    workspace_.jobs.cancel(this);
    falling_.stop();
}

void Presentation::keyPressEvent(QKeyEvent* event) {
    const std::ptrdiff_t place = std::ranges::find(steps_, step_) - steps_.begin();
    switch (event->key()) {
    case Qt::Key_Right:
    case Qt::Key_Down:
    case Qt::Key_PageDown:
    case Qt::Key_Space:
        goTo(place + 1);
        break;
    case Qt::Key_Left:
    case Qt::Key_Up:
    case Qt::Key_PageUp:
        goTo(place - 1);
        break;
    case Qt::Key_Home:
        goTo(0);
        break;
    case Qt::Key_End:
        goTo(std::ssize(steps_) - 1);
        break;
    default:
        QWidget::keyPressEvent(event);
    }
}

void Presentation::followStudy() {
    if (!isVisible())
        return;
    const StudyDocument& document = workspace_.document;
    steps_ = talkSteps(document.study());
    for (QAbstractButton* button : stepButtons_->buttons())
        button->setVisible(std::ranges::count(steps_, static_cast<TalkStep>(stepButtons_->id(button))) > 0);
    sliders_->reset(document.study(), document.display().design);
    result_ = workspace_.results.result();
    goTo(std::ranges::lower_bound(steps_, step_) - steps_.begin());
}

void Presentation::goTo(std::ptrdiff_t place) {
    if (place < 0 || place >= std::ssize(steps_))
        return;
    step_ = steps_[place];
    stepButtons_->button(static_cast<int>(step_))->setChecked(true);
    sliders_->setSizeMatters(step_ != TalkStep::BreakEven && step_ != TalkStep::TradeOff);
    run_->setVisible(step_ == TalkStep::Why);
    falling_.stop();
    fallen_ = 0;
    compute();
}

void Presentation::followSliders() {
    // During a drag each job is left to end, or the slide would not move until the slider rests.
    if (sliders_->isDragged() && workspace_.jobs.isRunning(this))
        behind_ = true;
    else
        compute();
}

void Presentation::runStudies() {
    ++runs_;
    fallen_ = 0;
    falling_.start();
}

void Presentation::showCurrentSlide() {
    slide_->setSlide(withStudiesRun(computed_, runs_, fallen_));
}

void Presentation::compute() {
    behind_ = false;
    reset_->setEnabled(sliders_->whatIf().changesAnything());
    const std::size_t design = sliders_->whatIf().design;
    const auto present = [this](Slide slide) {
        computed_ = std::move(slide);
        showCurrentSlide();
        if (behind_)
            compute();
    };
    workspace_.jobs.start(
        this,
        [study = shownStudy(), known = result_, step = step_, design](const JobContext& job) {
            StudyResult result = known && known->study == study ? *known : assess(study, job.control.quiet());
            if (needsRisks(step) && !result.risksAssessed)
                assessRisks(result, job.control.quiet());
            Slide slide = slideOf(result, step, design, job.control);
            return std::pair(std::move(result), std::move(slide));
        },
        [this, present, design](std::pair<StudyResult, Slide> made) {
            result_ = std::make_shared<const StudyResult>(std::move(made.first));
            sliders_->showSize(result_->designs.at(design).design().subjects.total);
            present(std::move(made.second));
        },
        [present](const JobFailure& failure) {
            present({tr("There is no result for these values."), {}, failure.text});
        });
}

} // namespace beplan::ui
