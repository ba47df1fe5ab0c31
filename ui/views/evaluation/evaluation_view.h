#pragma once

#include "ui/base/workspace.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QPushButton;

namespace beplan::ui {

class DataIntake;
class EvaluationOptions;
class EvaluationPages;
class EvaluationSources;
class NoticeLabel;
struct EvaluationContent;

/// The tab of the real study: its data, and the one decision on all its metrics under all its regulators. It is
/// computed while it is visible, and does not wait for the results of the planning.
class EvaluationView : public QWidget {
    Q_OBJECT

public:
    explicit EvaluationView(Workspace& workspace, QWidget* parent = nullptr);

    /// Takes a dropped file as the data, or as stage 2 if the study waits for that. Otherwise it asks.
    void openFile(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* resultArea();
    void invalidate();
    void refresh();
    void present(std::shared_ptr<const EvaluationContent> content, const QString& problem);
    void placeFile(const QString& path);
    void editSummaries();
    void randomise(int stage);
    void useObservedCvs();
    void askForNextStudy();
    void planNext(Purpose purpose);
    void exportReport();

    Workspace& workspace_;
    DataIntake* intake_;
    EvaluationSources* sources_;
    EvaluationOptions* options_;
    EvaluationPages* pages_;
    NoticeLabel* intakeProblem_;
    NoticeLabel* problem_;
    NoticeLabel* warnings_;
    QLabel* conclusion_;
    QWidget* invitation_ = nullptr;
    QWidget* results_ = nullptr;
    QPushButton* useCvs_ = nullptr;
    QPushButton* next_ = nullptr;
    QPushButton* export_ = nullptr;
    std::shared_ptr<const EvaluationContent> content_; ///< null while there is no result
    bool outdated_ = true;
    QString waitingFile_; ///< dropped before it was known whether the study needs a second stage
    QTimer patience_;     ///< results are greyed if their successors take longer
};

} // namespace beplan::ui
