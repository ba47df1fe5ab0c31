#include "core/simulation/interim_rule.h"

#include "core/exact/plane/interim_table.h"
#include "core/exact/staged/replicate_stage.h"
#include "core/numerics/chi_law.h"

namespace beplan::simulation {
namespace {

/// Each doubling of the variance has 128 keys.
int keyOf(float variance) {
    return std::bit_cast<std::int32_t>(variance) >> 16;
}

/// Those of stage 1 that lie within this many standard deviations.
Interval likelyVariances(const StagedTest& test, double deviate) {
    // The truth and the estimate are rarely both far out.
    const double each = test.belief.uncertainty.ofCv() ? 0.75 * deviate : deviate;
    const ChiLaw law(test.scheme->firstStage().df);
    const Interval roots = law.range(each).intersected({0.05, kInfinity});
    const Interval factors = test.belief.varianceFactors(each);
    const double perChiSquare = test.belief.scenario.meanVariance() / law.df;
    return {perChiSquare * factors.lower * roots.lower * roots.lower,
            perChiSquare * factors.upper * roots.upper * roots.upper};
}

BasicStageOneTests<float> inSinglePrecision(const StageOneTests& tests) {
    const auto single = [](double value) { return static_cast<float>(value); };
    return {tests.limits.as<float>(),          tests.admitted.as<float>(), tests.futilityRegion.as<float>(),
            tests.hopefulEstimate.as<float>(), single(tests.tFirst),       single(tests.tPowered),
            single(tests.tFutility),           tests.powerFirst,           single(tests.poweredSe)};
}

} // namespace

StepTable::StepTable(std::span<const SizeStep> steps, Interval variances)
    : steps_{{static_cast<float>(variances.lower)}}, lowestKey_(keyOf(static_cast<float>(variances.lower))) {
    for (const SizeStep& step : steps)
        steps_.push_back({static_cast<float>(step.variance), step.total});
    steps_.emplace_back();
    firstSteps_.resize(keyOf(static_cast<float>(variances.upper)) - lowestKey_ + 1);
    int step = 0;
    for (int key = 0; key < std::ssize(firstSteps_); ++key) {
        while (keyOf(steps_[step].variance) < lowestKey_ + key)
            ++step;
        firstSteps_[key] = step;
    }
}

Block<int> StepTable::totals(const Block<float>& variances) const {
    Block<int> found;
    eachPoint([&, lowest = lowestKey_, last = static_cast<int>(firstSteps_.size()) - 1](std::size_t point) {
        found[point] = std::min(std::max(keyOf(variances[point]) - lowest, 0), last);
    });
    for (std::size_t point = 0; point < kBlockSize; ++point) {
        const Step* step = &steps_[firstSteps_[found[point]]];
        // One step on is usual, and takes no jump.
        step += static_cast<int>(variances[point] > step->variance);
        while (variances[point] > step->variance)
            ++step;
        found[point] = step->total;
    }
    return found;
}

InterimRule::InterimRule(const StagedTest& test, bool resized) : scheme_(test.scheme) {
    const TwoStageScheme& scheme = *scheme_;
    if (!test.role().steersStages())
        return;
    if (scheme.plan().welch()) {
        const auto curveOf = [&scheme](double StageOneTests::*constant) {
            return DfPolynomial([&scheme, constant](double df) { return scheme.testsAt(df).*constant; });
        };
        welch_ = {curveOf(&StageOneTests::tFirst), curveOf(&StageOneTests::tPowered),
                  curveOf(&StageOneTests::tFutility), curveOf(&StageOneTests::poweredSe)};
    }
    if (scheme.staging().followsEstimate()) {
        if (!scheme.plan().welch() && scheme.sizeRisesWithVariance())
            table_ = std::make_shared<const exact::InterimTable>(scheme);
        return;
    }
    // Beyond these the tables would be read too rarely to pay. A replicate's size costs a thousand times as much.
    constexpr double kTabulatedDeviate = 3;
    constexpr double kReplicateDeviate = 4;
    const double threshold = scheme.replicateVariance();
    if (const Interval range = likelyVariances(test, kTabulatedDeviate).intersected({0, threshold}); !range.empty())
        steps_ = {scheme.sizeSteps(range), range};
    if (!scheme.scales() && !resized)
        return;
    replicate_ = exact::ReplicateStage::shared(scheme);
    if (const Interval range =
            likelyVariances(test, kReplicateDeviate).intersected({resized ? 0 : threshold, kInfinity});
        !range.empty())
        replicateSteps_ = {replicate_->sizeSteps(range), range};
}

template <class Visit>
void InterimRule::eachGates(const StageResults& stage1, const Visit& visit) const {
    const BasicStageOneTests<float> tests = inSinglePrecision(scheme_->tests());
    if (!welch_)
        return eachPoint([&se = stage1.se, visit, tests](std::size_t at) {
            visit(at, tests.gates(se[at], se[at] <= tests.poweredSe));
        });
    const Block<float> first = welch_->first(stage1.df);
    const Block<float> powered = welch_->powered(stage1.df);
    const Block<float> futility = welch_->futility(stage1.df);
    const Block<float> poweredSe = welch_->poweredSe(stage1.df);
    eachPoint([&, &se = stage1.se, visit, tests](std::size_t at) {
        visit(at, tests.gates(se[at], se[at] <= poweredSe[at], first[at], powered[at], futility[at]));
    });
}

Windows InterimRule::passing(const StageResults& stage1) const {
    const BasicInterval<float> limits = scheme_->tests().limits.as<float>();
    Windows found{blockOf(limits.lower), blockOf(limits.upper)};
    if (scheme_->plan().rule.role().steersStages())
        eachGates(stage1, [&found](std::size_t point, const BasicGates<float>& gates) {
            found.set(point, {std::min(gates.firstTest.lower, gates.poweredTest.lower),
                              std::max(gates.firstTest.upper, gates.poweredTest.upper)});
        });
    return found;
}

template <class TotalOf>
void InterimRule::setTotals(const StepTable& table, const StageResults& stage1, const Block<int>& wanted,
                            bool replicate, const TotalOf& totalOf, Interims& interims) const {
    Block<int> totals = table.totals(stage1.variance);
    Block<int> sized;
    eachPoint([&](std::size_t point) { sized[point] = needsStageTwo(interims.branch[point]) ? wanted[point] : 0; });
    eachChosenPoint([&](std::size_t point) { return sized[point] * totals[point] == StepTable::kUnknown; },
                    [&](std::size_t point) { totals[point] = totalOf(stage1.at(point)); });
    eachPoint([&, n1 = scheme_->n1(), changed = replicate ? 1 : 0](std::size_t point) {
        const bool chosen = sized[point] != 0;
        const Interim before = interims.at(point);
        const Interim own = goingOn(totals[point], n1);
        interims.branch[point] = chosen ? own.branch : before.branch;
        interims.total[point] = chosen ? own.total : before.total;
        interims.replicate[point] |= sized[point] & changed;
    });
}

Interims InterimRule::decide(const StageResults& stage1) const {
    const TwoStageScheme& scheme = *scheme_;
    Interims interims{.total = blockOf(scheme.n1())};
    if (!scheme.plan().rule.role().steersStages()) {
        eachPoint([&, limits = scheme.tests().limits.as<float>()](std::size_t point) {
            interims.branch[point] =
                limits.contains(stage1.estimate[point]) ? Branch::PassFirstTest : Branch::FailPowered;
        });
        return interims;
    }
    if (scheme.staging().followsEstimate()) {
        for (std::size_t point = 0; point < kBlockSize; ++point)
            interims.set(point, table_ ? table_->interim(stage1.at(point)) : scheme.interim(stage1.at(point)));
        return interims;
    }
    Block<float> numbers;
    eachGates(stage1, [&](std::size_t point, const BasicGates<float>& gates) {
        numbers[point] = gates.numberOfBranch(stage1.estimate[point]);
    });
    Block<int> variable;
    Block<int> others;
    eachPoint([&, threshold = static_cast<float>(scheme.replicateVariance())](std::size_t point) {
        interims.branch[point] = static_cast<Branch>(static_cast<int>(numbers[point]));
        variable[point] = stage1.variance[point] > threshold ? 1 : 0;
        others[point] = 1 - variable[point];
    });
    setTotals(
        steps_, stage1, others, false, [&scheme](const StageResult& result) { return scheme.totalAfter(result); },
        interims);
    if (scheme.scales())
        makeReplicate(stage1, variable, interims);
    return interims;
}

void InterimRule::makeReplicate(const StageResults& stage1, const Block<int>& wanted, Interims& interims) const {
    setTotals(
        replicateSteps_, stage1, wanted, true,
        [this](const StageResult& result) { return replicate_->totalFor(result.variance); }, interims);
}

} // namespace beplan::simulation
