#include "core/numerics/thread_pool.h"

#include <algorithm>
#include <utility>

namespace beplan {

struct ThreadPool::Task {
    const Work& work;
    Task* outer;    ///< the task from inside which this one was shared
    int threads;    ///< the most that may be inside, which is no more than for `outer`
    int vacancies;  ///< the helpers that it could still use
    int inside = 1; ///< the threads in it or in its inner tasks, the caller included

    /// Whether a thread that is already counted in `within` may come down to this task.
    [[nodiscard]] bool admits(const Task* within) const {
        const Task* task = this;
        while (task != within && task != nullptr && task->inside < task->threads)
            task = task->outer;
        return task == within && this != within && vacancies > 0;
    }

    void count(int change, const Task* within) {
        for (Task* task = this; task != within; task = task->outer)
            task->inside += change;
    }
};

ThreadPool::ThreadPool(Starter starter) : starter_(std::move(starter)) {}

ThreadPool::~ThreadPool() {
    {
        const std::scoped_lock lock(mutex_);
        closing_ = true;
    }
    changed_.notify_all();
    for (std::thread& worker : workers_)
        worker.join();
}

ThreadPool& ThreadPool::instance() {
    static auto* const pool = new ThreadPool;
    return *pool;
}

ThreadPool::Task*& ThreadPool::current() {
    thread_local Task* task = nullptr;
    return task;
}

void ThreadPool::run(Task& task) {
    Task* const before = std::exchange(current(), &task);
    task.work();
    current() = before;
}

void ThreadPool::share(int threads, int helpers, const Work& work) {
    Task* const outer = current();
    Task task{work, outer, outer != nullptr ? std::min(threads, outer->threads) : threads, helpers};
    if (task.threads <= 1 || helpers <= 0)
        return run(task);

    std::unique_lock lock(mutex_);
    growTo(task.threads - 1);
    open_.push_back(&task);
    lock.unlock();
    changed_.notify_all();
    run(task);

    lock.lock();
    std::erase(open_, &task);
    // Helping any other task could keep this caller long after its own is done, or ask for a lock that it holds.
    while (task.inside > 1)
        if (Task* inner = vacancy(&task))
            help(*inner, &task, lock);
        else
            changed_.wait(lock);
}

void ThreadPool::growTo(int workers) {
    try {
        workers_.reserve(workers);
        while (std::ssize(workers_) < workers)
            workers_.push_back(starter_([this] { serve(); }));
    } catch (const std::exception&) {
        // The threads that there are, or the caller alone, do the work.
        return;
    }
}

void ThreadPool::serve() {
    std::unique_lock lock(mutex_);
    while (!closing_)
        if (Task* task = vacancy(nullptr))
            help(*task, nullptr, lock);
        else
            changed_.wait(lock);
}

ThreadPool::Task* ThreadPool::vacancy(const Task* within) const {
    const auto found = std::ranges::find_if(open_, [within](const Task* task) { return task->admits(within); });
    return found != open_.end() ? *found : nullptr;
}

void ThreadPool::help(Task& task, const Task* within, std::unique_lock<std::mutex>& lock) {
    --task.vacancies;
    task.count(1, within);
    lock.unlock();
    run(task);
    lock.lock();
    task.vacancies = 0;
    task.count(-1, within);
    changed_.notify_all();
}

} // namespace beplan
