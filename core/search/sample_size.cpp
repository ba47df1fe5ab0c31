#include "core/search/sample_size.h"

#include "core/design/checks.h"
#include "core/numerics/integer_search.h"
#include "core/search/joint_power.h"

#include <list>
#include <map>

namespace beplan {
namespace {

/// The normal approximation for ABE, in subjects a sequence.
int guessPerSequence(const Plan& plan, const Scenario& scenario, double targetPower, int highest) {
    const Interval limits = plan.rule.limitsAt(scenario.cv).logarithmic();
    const double t = !plan.rule.role().hasLevel() ? 0 : 1.7;
    const double se = approximateStandardError({limits, kInfinity, t, t}, std::log(scenario.ratio), targetPower);
    const LinearModel oneEach(plan.layout, std::vector(plan.layout.sequenceCount(), 1), plan.rule.estimation,
                              plan.comparison);
    const double variance = scenario.meanVariance();
    return static_cast<int>(std::min<double>(highest, 1 + oneEach.varianceFactor() * variance / (se * se)));
}

/// The fewest subjects a sequence with which the search can start. Throws InputError.
int checkedLowest(const Hurdle& metric) {
    const auto& [plan, scenario, index] = metric;
    const int sequences = plan.layout.sequenceCount();
    const int lowest = plan.staging ? smallestSize(plan) / sequences : 2;
    check(withSubjects(plan, {lowest * sequences}), scenario);
    checkRatioInside(Field::Ratio, scenario.ratio, plan.rule.reachableRatios(scenario.cv));
    return plan.staging || plan.rule.usesReference() ? lowest : smallestSize(plan) / sequences;
}

template <class Action>
void forEachMetric(const Demand& demand, Action action) {
    for (const Hurdle& hurdle : demand)
        try {
            action(hurdle);
        } catch (const InputError& error) {
            throw error.inMetric(hurdle.metric);
        }
}

/// The demands' joint powers at the sizes that the search asks about.
class SizeTrials {
public:
    SizeTrials(std::span<const Demand> demands, const Correlations& correlations, double target,
               const EngineSettings& settings, const Control& control)
        : correlations_(correlations), target_(target), settings_(settings), control_(control.quiet()) {
        settings_.seed = EngineSettings().seed;
        for (const Demand& demand : demands)
            if (std::ranges::count(demands_, demand, &Trials::demand) == 0)
                demands_.push_back({demand});
    }

    bool enough(int n) {
        const auto missed =
            std::ranges::find_if(demands_, [&](Trials& trials) { return !trialOf(trials, n).reaches(target_); });
        if (missed == demands_.end())
            return true;
        // This demand is the likeliest to rule out the next size too.
        missed->bySize.erase(n);
        demands_.splice(demands_.begin(), demands_, missed);
        return false;
    }

    struct Weakest {
        SampleSize size;
        const Hurdle* plan = nullptr;
    };

    /// The demand with the lowest power, and its metric that passes least often.
    Weakest weakest(int n) {
        Weakest found;
        for (Trials& trials : demands_) {
            const JointResult result = trialOf(trials, n).result();
            if (found.plan != nullptr && result.study.pass() >= found.size.power.value)
                continue;
            const auto metric = static_cast<std::size_t>(
                std::ranges::min_element(result.tests, {}, &Probability::value) - result.tests.begin());
            found = {{n, result.study.power()}, &trials.demand[metric]};
        }
        return found;
    }

private:
    struct Trials {
        Demand demand;
        std::map<int, JointPower> bySize;
    };

    JointPower& trialOf(Trials& trials, int n) const {
        if (const auto known = trials.bySize.find(n); known != trials.bySize.end())
            return known->second;
        std::vector<JointTest> tests;
        forEachMetric(trials.demand, [&](const Hurdle& own) {
            tests.push_back({own.metric, own.scenario, Evaluator(withSubjects(own.plan, {n}), settings_, control_)});
        });
        return trials.bySize.try_emplace(n, tests, correlations_, control_).first->second;
    }

    std::list<Trials> demands_;
    const Correlations& correlations_;
    double target_;
    EngineSettings settings_;
    Control control_;
};

NotReachable shortfallOf(const SizeTrials::Weakest& largest) {
    const auto& [plan, scenario, metric] = *largest.plan;
    const Message reason =
        plan.rule.comparesVariances() &&
                scenario.testVariance() >= std::pow(plan.rule.maxSdRatio, 2) * scenario.referenceVariance()
            ? Message::tr("Even %1 subjects give a power of only %2, because the test varies more than the rule "
                          "allows; no size can cure that.")
            : Message::tr("Even %1 subjects give a power of only %2; assume a ratio further from the limits, lower the "
                          "target, or relax the design's limits on size.");
    return {reason.with(largest.size.n, Percent{std::round(1000 * largest.size.power.value) / 1000}), metric};
}

} // namespace

int largestFirstStage(const Staging& rule) {
    return std::min(
        {kMaxFirstStage, rule.cap.value_or(kMaxTwoStageTotal) - 4, rule.stopAbove.value_or(kMaxFirstStage)});
}

Sought<SampleSize> findSampleSize(const Plan& plan, const Scenario& scenario, double targetPower,
                                  const EngineSettings& settings, const Control& control) {
    // The caller knows which metric this is, if any.
    try {
        auto found = findSampleSize(std::array{Demand{{plan, scenario}}}, {}, targetPower, 0, settings, control);
        if (auto* failure = std::get_if<NotReachable>(&found))
            failure->metric.reset();
        return found;
    } catch (const InputError& error) {
        throw InputError(error.field(), error.message());
    }
}

Sought<SampleSize> findSampleSize(std::span<const Demand> demands, const Correlations& correlations, double targetPower,
                                  int fewest, const EngineSettings& settings, const Control& control) {
    if (demands.empty() || std::ranges::any_of(demands, &Demand::empty))
        throw std::logic_error("a study without a test");
    checkTargetPower(Field::TargetPower, targetPower);
    check(settings);
    const Plan& shared = demands.front().front().plan;
    const int sequences = shared.layout.sequenceCount();
    int highest = (shared.staging ? largestFirstStage(*shared.staging) : kMaxSubjects) / sequences;
    int lowest = 1 + (std::max(1, fewest) - 1) / sequences;
    int guess = 0;
    for (const Demand& demand : demands)
        forEachMetric(demand, [&](const Hurdle& own) {
            lowest = std::max(lowest, checkedLowest(own));
            if (!shared.staging)
                guess = std::max(guess, guessPerSequence(own.plan, own.scenario, targetPower, highest));
        });
    highest = std::max(highest, lowest);

    SizeTrials trials(demands, correlations, targetPower, settings, control);
    const auto enough = [&](int perSequence) { return trials.enough(perSequence * sequences); };
    // Power can dip over the smallest sizes, and a two-stage design's over many, so those are tried one by one.
    const int scanned = std::min(highest, shared.staging ? 60 : guess < 10 ? 4 : 0);
    const auto firstEnoughFrom = [&](int perSequence) {
        for (; perSequence <= scanned; ++perSequence)
            if (enough(perSequence))
                return perSequence;
        return firstTrue(perSequence, highest + 1, guess, enough);
    };
    // A simulated power may miss a target that the true one reaches. Where one subject adds next to nothing, that can
    // go on for many sizes, so the steps grow.
    for (int found = firstEnoughFrom(lowest), misses = 0; found <= highest; ++misses) {
        if (const SampleSize size = trials.weakest(found * sequences).size; size.power.value >= targetPower)
            return size;
        found = firstEnoughFrom(std::min(highest + 1, found + std::max(1, (1 << std::min(misses, 24)) / 4)));
    }
    return shortfallOf(trials.weakest(highest * sequences));
}

} // namespace beplan
