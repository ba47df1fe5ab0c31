#pragma once

#include "core/document/report.h"
#include "core/trial/trial_evaluation.h"

#include <QTabWidget>

namespace beplan::ui {

class ChoiceBox;
class DocumentView;
class FigurePane;
class ProfilesPage;
class StudyDocument;

/// An evaluation, worded and drawn on a worker thread.
struct EvaluationContent {
    explicit EvaluationContent(TrialAnalysis result);

    TrialAnalysis analysed;
    QString conclusion;
    qsizetype subjectsLeftOut = 0; ///< of any metric, wholly or in part
    Figure forest;
    std::vector<Figure> subjects;
    std::vector<Figure> paths;
    std::vector<ReportBlock> numbers;
    std::vector<ReportBlock> data;
    std::vector<ReportBlock> methods;
};

/// The forest plot, and the details behind it.
class EvaluationPages : public QTabWidget {
    Q_OBJECT

public:
    /// `options` becomes the last page.
    EvaluationPages(StudyDocument& document, QWidget* options, QWidget* parent = nullptr);

    /// Without content, only the options remain.
    void setContent(const EvaluationContent* content);

private:
    class FigureChoice;

    FigureChoice* forest_;
    ProfilesPage* profiles_;
    FigureChoice* subjects_;
    FigureChoice* paths_;
    DocumentView* numbers_;
    DocumentView* data_;
    DocumentView* methods_;
};

} // namespace beplan::ui
