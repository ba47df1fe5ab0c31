#pragma once

#include "ui/views/evaluation/data_intake.h"

class QLabel;
class QPushButton;

namespace beplan::ui {

/// A line for the data of each stage, or for the summaries, with what can be done with them.
class EvaluationSources : public QWidget {
    Q_OBJECT

public:
    EvaluationSources(StudyDocument& document, DataIntake& intake, QWidget* parent = nullptr);

    enum class Stage2 {
        NotOffered, ///< the design has one stage, the data have both, or stage 1 has no result
        NotNeeded,  ///< stage 1 has decided, but the study may have gone on
        Awaited
    };
    void setStage2(Stage2 state);

signals:
    void summariesRequested();
    void randomisationRequested();

private:
    QWidget* stageLine(std::size_t stage);
    void load();

    StudyDocument& document_;
    DataIntake& intake_;
    std::array<QWidget*, kMaxStages> lines_{};
    std::array<QLabel*, kMaxStages> names_{};
    QWidget* nextStage_;
    QWidget* summaries_;
    QLabel* nextStageText_;
    Stage2 stage2_ = Stage2::NotOffered;
};

/// What the tab shows while the study has no data.
class EvaluationInvitation : public QWidget {
    Q_OBJECT

public:
    explicit EvaluationInvitation(DataIntake& intake, QWidget* parent = nullptr);

signals:
    void summariesRequested();
    void randomisationRequested();

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace beplan::ui
