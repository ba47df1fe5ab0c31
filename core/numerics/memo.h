#pragma once

#include <deque>
#include <mutex>
#include <utility>

namespace beplan {

/// A store of results that outlives the work that asked for them.
class Remembering {
public:
    Remembering(const Remembering&) = delete;
    Remembering& operator=(const Remembering&) = delete;

    /// Empties every store, so that a benchmark or a test can start cold.
    static void forgetAll();

protected:
    Remembering();
    ~Remembering();

private:
    virtual void clear() = 0;
};

/// The values of a pure function that were computed last. Threads may share one; no lock is held while a value is
/// computed, so two of them may compute the same one, and a computation that throws leaves nothing behind.
template <class Key, class Value>
class Memo final : Remembering {
public:
    explicit Memo(std::size_t kept) : kept_(kept) {}

    template <class Compute>
    Value get(const Key& key, const Compute& compute) {
        {
            const std::scoped_lock lock(mutex_);
            for (const auto& [known, value] : entries_)
                if (known == key)
                    return value;
        }
        Value value = compute();
        const std::scoped_lock lock(mutex_);
        entries_.emplace_front(key, value);
        if (entries_.size() > kept_)
            entries_.pop_back();
        return value;
    }

private:
    void clear() override {
        const std::scoped_lock lock(mutex_);
        entries_.clear();
    }

    std::size_t kept_;
    std::mutex mutex_;
    std::deque<std::pair<Key, Value>> entries_;
};

} // namespace beplan
