#pragma once

#include "ui/base/job_runner.h"

#include <QScrollArea>

namespace beplan::ui {

class BoundForm;
class StudyDocument;

/// The left side of the Programme workspace: adding and removing studies, the place of the one that is shown, and what
/// all of them share.
class ProgrammePanel : public QScrollArea {
    Q_OBJECT

public:
    explicit ProgrammePanel(StudyDocument& document, QWidget* parent = nullptr);

    /// Marks the field of the problem, if it is here.
    void setProblem(const std::optional<JobFailure>& problem);

    [[nodiscard]] bool hasTypo() const;

signals:
    void typosChanged();

private:
    QLayout* studyButtons();
    void showProblems();

    StudyDocument& document_;
    std::vector<BoundForm*> forms_;
    std::optional<JobFailure> problem_;
};

} // namespace beplan::ui
