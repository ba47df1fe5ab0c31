#pragma once

#include <atomic>
#include <memory>

namespace beplan::exact {

/// A value that is built when it is first asked for. Two threads may both build it, so it must come out the same.
template <class Value>
class Lazy {
public:
    Lazy() = default;
    Lazy(const Lazy&) = delete;
    Lazy& operator=(const Lazy&) = delete;
    ~Lazy() { delete value_.load(); }

    template <class Build>
    const Value& get(Build build) const {
        Value* known = value_.load(std::memory_order_acquire);
        if (known != nullptr)
            return *known;
        std::unique_ptr<Value> built(new Value(build())); // NOLINT(modernize-make-unique): Value need not be movable
        return value_.compare_exchange_strong(known, built.get()) ? *built.release() : *known;
    }

private:
    mutable std::atomic<Value*> value_ = nullptr;
};

} // namespace beplan::exact
