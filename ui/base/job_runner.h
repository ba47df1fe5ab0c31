#pragma once

#include "core/input/input_error.h"
#include "core/numerics/control.h"

#include <QObject>

#include <deque>
#include <future>
#include <map>
#include <memory>
#include <mutex>
#include <optional>

namespace beplan::ui {

/// What a job's work is given.
struct JobContext {
    Control control;
    /// Runs an action on the GUI thread, unless the job has been cancelled by then.
    std::function<void(std::function<void()>)> post;
};

/// What went wrong in a job.
struct JobFailure {
    QString text;
    std::optional<Field> field;        ///< for bad input
    std::optional<std::size_t> design; ///< if that input is a design's
    std::optional<std::size_t> metric; ///< if it is a metric's

    /// Of the exception that is being handled.
    static JobFailure current();
};

/// Owns the worker threads. Each owner has at most one job: starting another cancels it, and nothing of a cancelled
/// job, or of one whose owner is gone, reaches the GUI thread. Work must hold its inputs by value.
class JobRunner : public QObject {
    Q_OBJECT

public:
    explicit JobRunner(QObject* parent = nullptr);
    /// Cancels all jobs and waits for them.
    ~JobRunner() override;

    using FailureHandler = std::function<void(const JobFailure&)>;

    /// `work(const JobContext&)` runs on a worker thread; `done` receives its result on the GUI thread.
    template <class Work, class Done>
    void start(QObject* owner, Work work, Done done, const FailureHandler& failed) {
        launch(
            owner,
            [work = std::move(work), done = std::move(done)](const JobContext& job) -> std::function<void()> {
                auto result = std::make_shared<std::invoke_result_t<Work, const JobContext&>>(work(job));
                return [done, result] { done(std::move(*result)); };
            },
            failed);
    }

    void cancel(const QObject* owner);
    void cancelAllAndWait();
    [[nodiscard]] bool isRunning(const QObject* owner) const { return jobs_.contains(owner); }
    [[nodiscard]] bool isIdle() const { return jobs_.empty(); }

signals:
    void progressed(const QObject* owner, int percent);
    /// A job has started, ended or been cancelled.
    void activityChanged();
    /// Internal: wakes the GUI thread.
    void mailArrived();

private:
    struct Job {
        std::atomic<bool> stop = false;
        std::atomic<int> percent = 0;
        QMetaObject::Connection ownerGone;
    };

    void launch(QObject* owner, std::function<std::function<void()>(const JobContext&)> work, FailureHandler failed);

    void deliverMail();

    std::map<const QObject*, std::shared_ptr<Job>> jobs_;
    // Standard threads and locks rather than Qt's, which ThreadSanitizer cannot see through.
    std::mutex mailMutex_;
    std::deque<std::function<void()>> mail_; ///< actions for the GUI thread
    std::vector<std::future<void>> workers_;
};

} // namespace beplan::ui
