#pragma once
// The threads behind parallelFor. A caller always works on its own task and never waits for a thread to become free,
// so any number of callers, at any depth of nesting, share the pool without deadlock.

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace beplan {

class ThreadPool {
public:
    using Work = std::function<void()>;
    /// Throws if the system has no thread to give.
    using Starter = std::function<std::thread(const Work&)>;

    explicit ThreadPool(Starter starter = [](const Work& work) { return std::thread(work); });
    /// No call of share() may be running.
    ~ThreadPool();
    ThreadPool(const ThreadPool&) = delete;
    ThreadPool& operator=(const ThreadPool&) = delete;

    /// The program's pool. It is never destroyed, so the program may end at any time.
    static ThreadPool& instance();

    /// Runs `work` on this thread, and on up to `helpers` others as they become free; returns when all have left it.
    /// `work` must not throw, and returns only when nothing is left for a newcomer to do. At most `threads` threads
    /// work at once on this call and on those made from inside it.
    void share(int threads, int helpers, const Work& work);

private:
    struct Task;

    void growTo(int workers);
    void serve();
    /// The outermost task inside `within`, or anywhere if that is null, that has room for this thread.
    [[nodiscard]] Task* vacancy(const Task* within) const;
    void help(Task& task, const Task* within, std::unique_lock<std::mutex>& lock);
    static void run(Task& task);

    /// The innermost task that this thread works on.
    static Task*& current();

    Starter starter_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::vector<std::thread> workers_;
    std::vector<Task*> open_; ///< oldest first
    bool closing_ = false;
};

} // namespace beplan
