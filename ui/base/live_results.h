#pragma once

#include "core/planning/results.h"
#include "ui/base/job_runner.h"
#include "ui/base/study_document.h"

namespace beplan::ui {

/// Keeps the results of the document's study current. Bad input leaves the last valid results in place, marked stale.
class LiveResults : public QObject {
    Q_OBJECT

public:
    LiveResults(StudyDocument& document, JobRunner& jobs, QObject* parent = nullptr);

    /// Null before the first evaluation has ended.
    [[nodiscard]] std::shared_ptr<const StudyResult> result() const { return result_; }
    /// Whether result() is that of the study as it stands.
    [[nodiscard]] bool isCurrent() const { return current_; }
    /// What is wrong with the study, if anything.
    [[nodiscard]] const std::optional<JobFailure>& problem() const { return problem_; }

    /// Computes afresh; every edit does so by itself.
    void restart();

signals:
    /// Power and sizes are known; the type I errors may follow.
    void resultChanged();
    void risksAssessed();
    /// isCurrent() or problem() has changed.
    void stateChanged();

private:
    void fail(const JobFailure& failure);

    StudyDocument& document_;
    JobRunner& jobs_;
    std::shared_ptr<const StudyResult> result_;
    bool current_ = false;
    bool following_ = false; ///< the document is taking the designs of this very result
    std::optional<JobFailure> problem_;
};

} // namespace beplan::ui
