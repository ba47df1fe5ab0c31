#include "core/search/joint_power.h"

#include "core/simulation/integrands.h"

#include <numeric>

namespace beplan {
namespace {

constexpr std::size_t kMostControls = 8;
/// With fewer points the replicates' spread says too little, and only a clear answer is taken from them.
constexpr std::int64_t kFewestPoints = 1024;
constexpr std::int64_t kMostPoints = 1 << 18;
/// A power that is this many standard errors from the target lies on that side of it.
constexpr double kClear = 4.5;
/// In doubt, the standard error is brought down to this share of the goal.
constexpr double kCloseCall = 0.25;

/// The plan without what cannot change its decisions.
Plan essenceOf(const Evaluator& evaluator) {
    Plan plan = keepingAlpha(evaluator.plan(), evaluator.plan().subjects);
    plan.alphaRule.coverage = {};

    if (!plan.rule.usesReference())
        plan.rule = {.criterion = plan.rule.criterion, .limits = plan.rule.limits, .estimation = plan.rule.estimation};
    if (plan.layout.periods() <= 2 && plan.layout.sequenceCount() <= 2)
        plan.rule.estimation = Estimation::Anova;
    return plan;
}

/// Roughly the normal deviate of a test's power.
double easeOf(const JointTest& test) {
    const Plan& plan = test.evaluator.plan();
    const Interval limits = plan.rule.limitsAt(test.scenario.cv).logarithmic();
    const double mean = std::log(test.scenario.ratio);
    const double variance = test.scenario.referenceVariance() + test.scenario.testVariance();
    const double se = std::sqrt(2 * variance / (plan.subjects.total * plan.layout.periods()));
    return std::min(mean - limits.lower, limits.upper - mean) / se - (!plan.rule.role().hasLevel() ? 0 : 1.7);
}

} // namespace

JointPower::JointPower(std::span<const JointTest> tests, const Correlations& correlations, Control control)
    : control_(std::move(control)) {
    if (tests.empty())
        throw std::logic_error("a study without a test");
    settings_ = tests.front().evaluator.settings();
    check(correlations, simulation::metricsOf(tests));
    for (const JointTest& test : tests) {
        const auto twin = std::ranges::find_if(tests_, [&](const JointTest& known) {
            return known.metric == test.metric && known.scenario == test.scenario &&
                   essenceOf(known.evaluator) == essenceOf(test.evaluator);
        });
        distinctOf_.push_back(static_cast<std::size_t>(twin - tests_.begin()));
        if (twin == tests_.end())
            tests_.push_back(test);
        else
            twin->counts = twin->counts || test.counts;
    }
    exact_.resize(tests_.size());

    std::vector<std::size_t> order(tests_.size());
    std::iota(order.begin(), order.end(), 0);
    // The simulator gains nothing from the order, and keeps a seed's studies the same whatever the scenario.
    if (settings_.engine != Engine::Simulation)
        std::ranges::stable_sort(order, {}, [this](std::size_t test) { return easeOf(tests_[test]); });
    std::vector<std::size_t> metrics;
    for (const std::size_t index : order) {
        JointTest& test = tests_[index];
        if (std::ranges::count(metrics, test.metric) == 0)
            metrics.push_back(test.metric);
        test.metric = static_cast<std::size_t>(std::ranges::find(metrics, test.metric) - metrics.begin());
        // Alone, a metric would choose another candidate.
        const Plan& plan = test.evaluator.plan();
        const bool bystander = staged() && (!plan.rule.role().steersStages() || plan.selects());
        if (tests_.size() > 1 && controls_.size() < kMostControls && !bystander && canBeExact(index))
            controls_.push_back(index);
    }
    correlations_ = correlations.among(metrics);
}

bool JointPower::canBeExact(std::size_t test) const {
    return !tests_[test].uncertainty.any() && tests_[test].evaluator.canBeExact(tests_[test].scenario);
}

double JointPower::goal() const {
    const bool averaged = std::ranges::any_of(tests_, &Uncertainty::any, &JointTest::uncertainty);
    return (staged()   ? (averaged ? 5e-4 : 3e-4)
            : averaged ? 3e-4
                       : 1e-4) *
           std::sqrt(settings_.tolerance / EngineSettings().tolerance);
}

const Characteristics& JointPower::exactly(std::size_t test) {
    if (!exact_[test]) {
        // As a control variate, a power need not be much better than the goal.
        const double tolerance = staged() && tests_.size() > 1 ? goal() / 2 : 0;
        exact_[test] =
            tests_[test]
                .evaluator.with({.tolerance = std::max(settings_.tolerance, tolerance), .rigour = settings_.rigour})
                .recalledAt(tests_[test].scenario, control_.quiet());
    }
    return *exact_[test];
}

bool JointPower::reachesExactly(double target) {
    const JointTest& test = tests_.front();
    for (const double tolerance : {1e-5, 3e-7, kToleranceRange.lower})
        if (const Probability power = exactly(0).power();
            std::abs(power.value - target) < power.error && tolerance < power.error)
            exact_[0] = test.evaluator.with({.tolerance = tolerance}).at(test.scenario, control_.quiet());
    return exactly(0).pass() >= target;
}

Interval JointPower::bounds() {
    // Fréchet's: the study fails at least as often as one test, and at most as often as all in turn.
    Interval found{1, 1};
    for (std::size_t test = 0; test < tests_.size(); ++test) {
        const Probability own = canBeExact(test) ? exactly(test).power() : Probability{0.5, 0.5};
        found = {found.lower - (1 - own.value + own.error), std::min(found.upper, own.value + own.error)};
    }
    return {std::max(0.0, found.lower), found.upper};
}

std::optional<Probability> JointPower::withoutPoints() {
    for (std::size_t test = 0; test < tests_.size(); ++test)
        if (!canBeExact(test))
            return std::nullopt;
    if (const Interval range = bounds(); range.width() <= 2 * settings_.tolerance)
        return Probability{range.middle(), range.width() / 2};
    const bool independent = simulation::metricsOf(tests_) == tests_.size() &&
                             std::ranges::all_of(correlations_.pairs, [](double pair) { return pair == 0; });
    if (!independent)
        return std::nullopt;
    Probability product{1};
    for (std::size_t test = 0; test < tests_.size(); ++test)
        product = {product.value * exactly(test).pass(), product.error + exactly(test).bound};
    return product;
}

void JointPower::takeMorePoints() {
    if (!integral_)
        integral_.emplace(tests_.front().evaluator.plan().subjects.total,
                          staged() ? twoStageIntegrand(stagedTests(tests_), correlations_, controls_)
                                   : singleStageIntegrand(singleStageTests(tests_), correlations_, controls_));
    integral_->refine(control_);
    // Two stages never meet the goal with the fewest points, which leaves their exact powers unasked until then.
    if (settled_ || integral_->points() < (staged() ? 2 : 1) * kFewestPoints)
        return;
    if (const Probability power = estimate(); power.error <= goal() || integral_->points() >= kMostPoints)
        settled_ = integral_->result(power);
}

Probability JointPower::estimate() {
    std::vector<Probability> known;
    if (!staged() || integral_->points() > kFewestPoints)
        for (const std::size_t test : controls_) {
            Probability& own = known.emplace_back(exactly(test).power());
            // A rough power is seldom off by a tenth of what it allows for, and more points would not help.
            if (settings_.rigour == Rigour::Rough)
                own.error = std::min(own.error, goal() / static_cast<double>(controls_.size()));
        }
    Probability power = integral_->power(known);
    if (!staged()) {
        const Interval range = bounds();
        power.value = std::max(range.lower, std::min(power.value, range.upper));
    }
    return power;
}

bool JointPower::reaches(double target) {
    const Evaluator& first = tests_.front().evaluator;
    if (exactAlone() && (!staged() || first.scheme().dependsOnVarianceOnly()))
        return reachesExactly(target);
    if (!staged()) {
        const Interval range = bounds();
        if (!range.contains(target))
            return range.lower > target;
        if (const std::optional<Probability> power = withoutPoints())
            return power->value >= target;
    }
    if (!integral_)
        takeMorePoints();
    for (;; takeMorePoints()) {
        if (settled_ && settled_->study.pass() < target)
            return false;
        const Probability power = estimate();
        const auto points = static_cast<double>(integral_->points());
        if (std::abs(power.value - target) > kClear * power.error + 1 / points)
            return power.value > target;
        if (exactAlone() && integral_->points() >= kFewestPoints)
            return reachesExactly(target);
        if (settled_ && (power.error <= kCloseCall * goal() || integral_->points() >= kMostPoints))
            return power.value >= target;
    }
}

Characteristics JointPower::outcomes(Effort effort) {
    if (exactAlone())
        return exactly(0);
    while (!integral_ || (effort == Effort::Goal && !settled_))
        takeMorePoints();
    return integral_->result(estimate()).study;
}

simulation::Simulated JointPower::ofDistinctTests() {
    const JointTest& first = tests_.front();
    const int subjects = first.evaluator.plan().subjects.total;
    if (tests_.size() == 1 && !first.uncertainty.any()) {
        const bool known = exact_[0] && first.evaluator.engineFor(first.scenario) == Engine::Exact;
        const Characteristics alone = known ? *exact_[0] : first.evaluator.at(first.scenario, control_);
        return {alone, {alone.power()}};
    }
    if (settings_.engine == Engine::Simulation)
        return staged() ? twoStage(stagedTests(tests_), correlations_, settings_, control_)
                        : singleStage(singleStageTests(tests_), correlations_, subjects, settings_, control_);

    simulation::Simulated found;
    if (const std::optional<Probability> power = staged() ? std::nullopt : withoutPoints()) {
        found = {Characteristics::ofSingleStage(subjects, power->value), std::vector<Probability>(tests_.size())};
        found.study.bound = found.study.stageOneBound = power->error;
    } else {
        while (!settled_) {
            takeMorePoints();
            control_.report(std::log2(static_cast<double>(integral_->points())) / std::log2(kMostPoints));
        }
        found = *settled_;
    }
    for (std::size_t test = 0; test < tests_.size(); ++test)
        if (!staged() && canBeExact(test))
            found.tests[test] = exactly(test).power();
    return found;
}

std::vector<SampledStudy> JointPower::sample(std::size_t shownTest) const {
    const std::size_t shown = distinctOf_.at(shownTest);
    return staged() ? sampleTwoStages(stagedTests(tests_), correlations_, shown, settings_.seed)
                    : sampleSingleStage(singleStageTests(tests_), correlations_, shown,
                                        tests_.front().evaluator.plan().subjects.total, settings_.seed);
}

JointResult JointPower::result() {
    simulation::Simulated found = ofDistinctTests();
    JointResult result{std::move(found.study)};
    for (const std::size_t test : distinctOf_)
        result.tests.push_back(found.tests[test]);
    return result;
}

} // namespace beplan
