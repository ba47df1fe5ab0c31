#pragma once

#include "core/reports/talk.h"
#include "ui/base/workspace.h"

#include <QTimer>
#include <QWidget>

class QButtonGroup;
class QPushButton;

namespace beplan::ui {

class PresentationBar;
class SlideView;

/// The open study as a talk, a slide at a time. It starts afresh whenever it is shown.
class Presentation : public QWidget {
    Q_OBJECT

public:
    explicit Presentation(Workspace& workspace, QWidget* parent = nullptr);

    /// The study with what the sliders suppose.
    [[nodiscard]] Study shownStudy() const;

signals:
    void leaveRequested();
    void exportRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void followStudy();
    void goTo(std::ptrdiff_t place);
    void followSliders();
    void compute();
    void runStudies();
    void showCurrentSlide();

    Workspace& workspace_;
    SlideView* slide_;
    PresentationBar* sliders_;
    QButtonGroup* stepButtons_; ///< their ids are the steps
    QPushButton* reset_;
    QPushButton* run_;
    QTimer falling_;
    Slide computed_;
    std::size_t runs_ = 0;   ///< of a hundred studies, so far
    std::size_t fallen_ = 0; ///< of the last of them; none while the whole cloud is shown
    std::vector<TalkStep> steps_;
    TalkStep step_ = TalkStep::Question;
    std::shared_ptr<const StudyResult> result_; ///< of the last slide that was computed
    bool behind_ = false;                       ///< the sliders have moved since the running job began
};

} // namespace beplan::ui
