#pragma once

#include <algorithm>
#include <list>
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

/// The values of a pure function that were used last. Threads may share one; no lock is held while a value is
/// computed, so two of them may compute the same one, and a computation that throws leaves nothing behind.
template <class Key, class Value>
class Memo final : Remembering {
public:
    using Weight = std::size_t (*)(const Value&);

    /// It keeps the latest value, and others until their weights, which may grow, add up to `capacity`.
    explicit Memo(
        std::size_t capacity, Weight weightOf = [](const Value&) -> std::size_t { return 1; })
        : capacity_(capacity), weightOf_(weightOf) {}

    template <class Compute>
    Value get(const Key& key, const Compute& compute) {
        if (const std::scoped_lock lock(mutex_); bringToFront(key))
            return entries_.front().second;
        Value value = compute();
        Entries dropped; // freed after the lock is
        const std::scoped_lock lock(mutex_);
        if (!bringToFront(key))
            entries_.emplace_front(key, std::move(value));
        std::size_t weight = weightOf_(entries_.front().second);
        auto beyond = std::next(entries_.begin());
        while (beyond != entries_.end() && (weight += weightOf_(beyond->second)) <= capacity_)
            ++beyond;
        dropped.splice(dropped.end(), entries_, beyond, entries_.end());
        return entries_.front().second;
    }

private:
    using Entries = std::list<std::pair<Key, Value>>;

    bool bringToFront(const Key& key) {
        const auto known = std::ranges::find(entries_, key, &Entries::value_type::first);
        if (known == entries_.end())
            return false;
        entries_.splice(entries_.begin(), entries_, known);
        return true;
    }

    void clear() override {
        const std::scoped_lock lock(mutex_);
        entries_.clear();
    }

    std::size_t capacity_;
    Weight weightOf_;
    std::mutex mutex_;
    Entries entries_; ///< the latest first
};

} // namespace beplan
