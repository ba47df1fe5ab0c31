#include "ui/base/job_runner.h"

#include "core/document/text.h"

namespace beplan::ui {

JobFailure JobFailure::current() {
    try {
        throw;
    } catch (const InputError& error) {
        return {Text::of(error.message()), error.field(), error.design(), error.metric()};
    } catch (const std::exception& error) {
        return {JobRunner::tr("The computation failed (%1). Save the study and report this.")
                    .arg(QString::fromUtf8(error.what()))};
    }
}

JobRunner::JobRunner(QObject* parent) : QObject(parent) {
    connect(this, &JobRunner::mailArrived, this, &JobRunner::deliverMail, Qt::QueuedConnection);
}

void JobRunner::deliverMail() {
    std::unique_lock lock(mailMutex_);
    const std::function<void()> action = std::move(mail_.front());
    mail_.pop_front();
    lock.unlock();
    action();
}

JobRunner::~JobRunner() {
    for (const auto& entry : jobs_)
        entry.second->stop = true;
    workers_.clear();
}

void JobRunner::cancelAllAndWait() {
    while (!jobs_.empty())
        cancel(jobs_.begin()->first);
    workers_.clear();
}

void JobRunner::cancel(const QObject* owner) {
    const auto running = jobs_.find(owner);
    if (running == jobs_.end())
        return;
    running->second->stop = true;
    disconnect(running->second->ownerGone);
    jobs_.erase(running);
    emit activityChanged();
}

void JobRunner::launch(QObject* owner, std::function<std::function<void()>(const JobContext&)> work,
                       FailureHandler failed) {
    cancel(owner);
    const auto job = std::make_shared<Job>();
    job->ownerGone = connect(owner, &QObject::destroyed, this, [this, owner] {
        disconnect(owner); // it is half destroyed, and must not hear of the cancelling
        cancel(owner);
    });
    jobs_[owner] = job;

    JobContext context;
    context.post = [this, job](std::function<void()> action) {
        {
            const std::scoped_lock lock(mailMutex_);
            mail_.emplace_back([job, action = std::move(action)] {
                if (!job->stop)
                    action();
            });
        }
        emit mailArrived();
    };
    context.control.stop = &job->stop;
    context.control.progress = [this, owner, job, post = context.post](double share) {
        const auto percent = static_cast<int>(100 * share);
        if (percent > job->percent && job->percent.exchange(percent) != percent)
            post([this, owner, percent] { emit progressed(owner, percent); });
    };
    std::erase_if(workers_, [](const auto& worker) {
        return worker.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    });
    // A thread for each job, so that a long tool never keeps the live views waiting.
    workers_.push_back(
        std::async(std::launch::async, [this, owner, context, work = std::move(work), failed = std::move(failed)] {
            std::function<void()> conclude;
            try {
                context.control.checkpoint();
                conclude = work(context);
            } catch (const Cancelled&) {
                return;
            } catch (const std::exception&) {
                conclude = [failed, failure = JobFailure::current()] { failed(failure); };
            }
            context.post([this, owner, conclude = std::move(conclude)] {
                // Retired first, since its conclusion may start the owner's next job.
                disconnect(jobs_.extract(owner).mapped()->ownerGone);
                conclude();
                emit activityChanged();
            });
        }));
    emit activityChanged();
}

} // namespace beplan::ui
