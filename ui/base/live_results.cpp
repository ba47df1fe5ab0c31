#include "ui/base/live_results.h"

namespace beplan::ui {

LiveResults::LiveResults(StudyDocument& document, JobRunner& jobs, QObject* parent)
    : QObject(parent), document_(document), jobs_(jobs) {
    connect(&document, &StudyDocument::studyChanged, this, [this] {
        if (!following_)
            restart();
    });
    restart();
}

void LiveResults::fail(const JobFailure& failure) {
    problem_ = failure;
    current_ = false;
    emit stateChanged();
}

void LiveResults::restart() {
    jobs_.cancel(this);
    try {
        check(document_.study());
    } catch (const InputError&) {
        fail(JobFailure::current());
        return;
    }
    problem_.reset();
    current_ = false;
    const auto publish = [this](StudyResult result) {
        result_ = std::make_shared<const StudyResult>(std::move(result));
        following_ = true;
        document_.followChoice(result_->study.designs);
        following_ = false;
        if (!std::exchange(current_, true)) {
            emit stateChanged();
            emit resultChanged();
        }
        if (result_->risksAssessed)
            emit risksAssessed();
    };
    jobs_.start(
        this,
        [study = document_.study(), publish](const JobContext& job) {
            StudyResult result = assess(study, job.control.step(0, 0.2));
            job.post([publish, result] { publish(result); });
            assessRisks(result, job.control.step(0.2, 1));
            return result;
        },
        publish, [this](const JobFailure& failure) { fail(failure); });
    emit stateChanged();
}

} // namespace beplan::ui
