#include "core/design/size_thresholds.h"

#include <deque>
#include <mutex>

namespace beplan {
namespace {

/// The curves built last. They never change once built, so threads share them freely.
template <class Key>
class RecentCurves {
public:
    template <class Build>
    std::shared_ptr<const DfCurve> get(const Key& key, Build build) {
        {
            const std::scoped_lock lock(mutex_);
            for (const auto& [known, curve] : entries_)
                if (known == key)
                    return curve;
        }
        auto curve = std::make_shared<const DfCurve>(build());
        const std::scoped_lock lock(mutex_);
        entries_.emplace_front(key, curve);
        if (entries_.size() > kKept)
            entries_.pop_back();
        return curve;
    }

    void clear() {
        const std::scoped_lock lock(mutex_);
        entries_.clear();
    }

private:
    static constexpr std::size_t kKept = 64;
    std::mutex mutex_;
    std::deque<std::pair<Key, std::shared_ptr<const DfCurve>>> entries_;
};

RecentCurves<PowerGoal>& thresholdStore() {
    static RecentCurves<PowerGoal> store;
    return store;
}

RecentCurves<std::pair<double, DfCurve::Domain>>& criticalStore() {
    static RecentCurves<std::pair<double, DfCurve::Domain>> store;
    return store;
}

} // namespace

std::shared_ptr<const DfCurve> criticalValues(double alpha, DfCurve::Domain domain) {
    return criticalStore().get({alpha, domain}, [=] { return studentQuantileCurve(alpha, domain); });
}

std::shared_ptr<const DfCurve> standardErrorThresholds(const PowerGoal& goal) {
    return thresholdStore().get(goal, [&goal] {
        const auto critical = criticalValues(goal.alpha, goal.domain);
        return DfCurve(
            [&](double df) {
                const double t = (*critical)(df);
                return largestStandardError(goal.method, {goal.limits, df, t, t}, goal.mean, goal.target);
            },
            goal.domain);
    });
}

void forgetThresholds() {
    thresholdStore().clear();
    criticalStore().clear();
}

} // namespace beplan
