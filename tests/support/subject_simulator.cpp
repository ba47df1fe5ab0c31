#include "tests/support/subject_simulator.h"

#include "tests/support/subject_analysis.h"
#include "tests/support/subject_protocol.h"

namespace beplan::testing {
namespace {

using namespace subjects;

/// Counts the studies' ends.
class Ends {
public:
    explicit Ends(std::size_t tests) { counts_.tests.resize(tests); }

    void add(const std::vector<bool>& passes, int n1, int n2) {
        const bool all = std::ranges::count(passes, false) == 0;
        for (std::size_t test = 0; test < passes.size(); ++test)
            counts_.tests[test] += static_cast<int>(passes[test]);
        counts_.pass += static_cast<int>(all);
        counts_.passStage1 += static_cast<int>(all && n2 == 0);
        counts_.stage2 += static_cast<int>(n2 > 0);
        totals_.add(n1 + n2);
    }

    [[nodiscard]] SubjectOutcome shares() const {
        const double n = totals_.n;
        SubjectOutcome found{counts_.pass / n, counts_.passStage1 / n, counts_.stage2 / n, totals_.sum / n,
                             std::sqrt(std::max(0.0, totals_.centredSquares())) / n};
        for (const double count : counts_.tests)
            found.tests.push_back(count / n);
        return found;
    }

private:
    SubjectOutcome counts_;
    Sample totals_;
};

SubjectOutcome simulateOneStage(std::span<const SubjectTest> tests, Population population, const SubjectRun& run) {
    const Plan& shared = tests.front().plan;
    Schedule schedule;
    enrol(schedule, shared.layout, shared.subjects.over(shared.layout.sequenceCount()), 0);
    std::vector<SingleStageAnalysis> analyses;
    for (const SubjectTest& test : tests)
        analyses.emplace_back(test.plan, schedule);
    Ends ends(tests.size());
    std::vector<bool> passes(tests.size());
    for (int study = 0; study < run.studies; ++study) {
        const std::vector<Values> values = population.observe(schedule);
        for (std::size_t test = 0; test < tests.size(); ++test)
            passes[test] = analyses[test].passes(values[tests[test].metric]);
        ends.add(passes, shared.subjects.total, 0);
    }
    return ends.shares();
}

/// Observations with their model.
struct Analysis {
    Analysis(Schedule observations, Terms terms, bool byWelch)
        : schedule(std::move(observations)), model(modelFor(schedule, terms)), welch(byWelch) {}

    [[nodiscard]] StageResult of(const Values& values) const {
        return welch ? withWelch(fit(model, values), schedule, values) : fit(model, values);
    }

    Schedule schedule;
    Anova model;
    bool welch;
};

/// Stage 1, and each second stage that a study has needed.
class Stages {
public:
    struct Continuation {
        Analysis alone;
        Analysis pooled;
    };

    Stages(const Plan& plan, const SubjectRun& run)
        : plan_(plan),
          terms_(!plan.layout.parallel() ? run.sequenceByStage ? Terms::Crossover : Terms::CrossoverWithoutInteraction
                 : plan.test == ParallelTest::Anova ? Terms::GroupsAndStage
                                                    : Terms::Groups),
          sizes_(evaluableOf(plan)), first_(analysisOf({}, sizes_, 0)) {}

    [[nodiscard]] int evaluable() const { return sizes_[0] + sizes_[1]; }
    [[nodiscard]] const Analysis& first() const { return first_; }

    const Continuation& continuation(int dosed) {
        if (const auto known = continuations_.find(dosed); known != continuations_.end())
            return known->second;
        // After the fewest in each sequence, each subject goes to the smaller: of the stage, or for groups of the study.
        const int fewest = plan_.staging->finalTest == FinalTest::Combination ? 2 : 1;
        std::vector<int> added{fewest, fewest};
        for (long left = dosed - std::lround(plan_.staging->dropout2 * dosed) - 2L * fewest; left > 0; --left)
            ++added[added[0] + (plan_.layout.parallel() ? sizes_[0] - sizes_[1] : 0) > added[1] ? 1 : 0];
        return continuations_.emplace(dosed, Continuation{analysisOf({}, added, 1), analysisOf(first_.schedule, added, 1)})
            .first->second;
    }

private:
    static std::vector<int> evaluableOf(const Plan& plan) {
        std::vector<int> sizes = plan.subjects.over(2);
        for (long lost = std::lround(plan.staging->dropout1 * plan.subjects.total); lost > 0; --lost)
            --sizes[sizes[0] > sizes[1] ? 0 : 1];
        return sizes;
    }

    [[nodiscard]] Analysis analysisOf(Schedule before, const std::vector<int>& added, int stage) const {
        enrol(before, plan_.layout, added, stage);
        return {std::move(before), terms_, plan_.welch()};
    }

    const Plan& plan_;
    Terms terms_;
    std::vector<int> sizes_;
    Analysis first_;
    std::map<int, Continuation> continuations_;
};

SubjectOutcome simulateTwoStages(std::span<const SubjectTest> tests, Population population, const SubjectRun& run) {
    const int n1 = tests.front().plan.subjects.total;
    Stages stages(tests.front().plan, run);
    std::vector<Protocol> protocols;
    for (const SubjectTest& test : tests)
        protocols.emplace_back(test.plan, n1, stages.evaluable());
    const auto byEstimate = [&](std::size_t test) { return tests[test].plan.rule.criterion == Criterion::EstimateOnly; };

    Ends ends(tests.size());
    std::vector<bool> passes(tests.size());
    std::vector<StageResult> results(tests.size());
    for (int study = 0; study < run.studies; ++study) {
        const std::vector<Values> values = population.observe(stages.first().schedule);
        int n2 = 0;
        bool stops = false;
        for (std::size_t test = 0; test < tests.size(); ++test) {
            results[test] = stages.first().of(values[tests[test].metric]);
            if (byEstimate(test)) {
                passes[test] = tests[test].plan.rule.limits.logarithmic().contains(results[test].estimate);
                continue;
            }
            const int decision = protocols[test].interim(results[test]);
            passes[test] = decision == Protocol::kPassed;
            stops = stops || decision == Protocol::kFailed;
            n2 = std::max(n2, decision);
        }
        if (stops || n2 == 0) {
            ends.add(passes, n1, 0);
            continue;
        }
        const Stages::Continuation& next = stages.continuation(n2);
        const std::vector<Values> more = population.observe(next.alone.schedule);
        for (std::size_t test = 0; test < tests.size(); ++test) {
            const auto& [metric, plan, scenario] = tests[test];
            const Interval limits = plan.rule.limits.logarithmic();
            Values both = values[metric];
            both.insert(both.end(), more[metric].begin(), more[metric].end());
            if (byEstimate(test))
                passes[test] = limits.contains(next.pooled.of(both).estimate);
            else if (!passes[test])
                passes[test] = plan.staging->finalTest == FinalTest::Combination
                                   ? protocols[test].passesCombined(results[test], next.alone.of(more[metric]))
                                   : within(next.pooled.of(both), plan.alpha, limits);
        }
        ends.add(passes, n1, n2);
    }
    return ends.shares();
}

} // namespace

SubjectOutcome simulateSubjects(std::span<const SubjectTest> tests, const Correlations& correlations,
                                const SubjectRun& run) {
    const Population population(tests, correlations, run.seed);
    return tests.front().plan.staging ? simulateTwoStages(tests, population, run)
                                      : simulateOneStage(tests, population, run);
}

SubjectOutcome simulateSubjects(const Plan& plan, const Scenario& scenario, const SubjectRun& run) {
    return simulateSubjects(std::array{SubjectTest{0, plan, scenario}}, {}, run);
}

} // namespace beplan::testing
