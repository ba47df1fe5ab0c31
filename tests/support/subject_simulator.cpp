#include "tests/support/subject_simulator.h"

#include "core/exact/staged/replicate_stage.h"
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
        analyses.emplace_back(test.plan, schedule, run.alphas.bands);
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
        std::optional<Anova> reference; ///< of a replicate stage 2
    };

    Stages(const Plan& plan, const SubjectRun& run)
        : plan_(plan),
          terms_(!plan.layout.parallel() ? run.sequenceByStage ? Terms::Crossover : Terms::CrossoverWithoutInteraction
                 : plan.test == ParallelTest::Anova ? Terms::GroupsAndStage
                                                    : Terms::Groups),
          sizes_(evaluableOf(plan)), first_(analysisOf({}, sizes_, 0)) {}

    [[nodiscard]] int evaluable() const { return std::accumulate(sizes_.begin(), sizes_.end(), 0); }
    [[nodiscard]] const Analysis& first() const { return first_; }

    const Continuation& continuation(int dosed, bool replicate) {
        if (const auto known = continuations_.find({dosed, replicate}); known != continuations_.end())
            return known->second;
        // After the fewest in each sequence, each subject goes to the smaller: of the stage, or for groups of the
        // study.
        const int fewest = plan_.staging->finalTest == FinalTest::Combination ? 2 : 1;
        std::vector<int> added(sizes_.size(), fewest);
        for (long left = dosed - std::lround(plan_.staging->dropout2 * dosed) - std::ssize(added) * fewest; left > 0;
             --left)
            ++(plan_.layout.parallel() ? added[added[0] + sizes_[0] - sizes_[1] > added[1] ? 1 : 0]
                                       : *std::ranges::min_element(added));
        Continuation next{analysisOf({}, added, 1, replicate), analysisOf(first_.schedule, added, 1, replicate)};
        if (replicate) {
            Schedule own = next.alone.schedule;
            std::erase_if(own, [](const Observation& at) { return at.treatment != 'R'; });
            addTerm(next.reference.emplace(own.size()), own, [](const Observation& at) { return at.subject; });
            addTerm(*next.reference, own, [](const Observation& at) { return at.period; });
        }
        return continuations_.emplace(std::pair(dosed, replicate), std::move(next)).first->second;
    }

private:
    static std::vector<int> evaluableOf(const Plan& plan) {
        std::vector<int> sizes = plan.subjects.over(plan.layout.sequenceCount());
        for (long lost = std::lround(plan.staging->dropout1 * plan.subjects.total); lost > 0; --lost)
            --*std::max_element(sizes.rbegin(), sizes.rend());
        return sizes;
    }

    [[nodiscard]] Analysis analysisOf(Schedule before, const std::vector<int>& added, int stage,
                                      bool replicate = false) const {
        enrol(before, replicate ? Layout::parse("TRTR|RTRT") : plan_.layout, added, stage);
        if (plan_.comparison == Comparison::Pairwise)
            std::erase_if(before, [](const Observation& at) { return at.treatment != 'T' && at.treatment != 'R'; });
        return {std::move(before), terms_, plan_.welch()};
    }

    const Plan& plan_;
    Terms terms_;
    std::vector<int> sizes_;
    Analysis first_;
    std::map<std::pair<int, bool>, Continuation> continuations_;
};

/// ABEL from its definition, with s²wR from the reference's values in stage 2.
bool passesScaled(const Plan& plan, const StageResult& pooled, const Stages::Continuation& next, const Values& second) {
    Values ofReference;
    for (std::size_t at = 0; at < second.size(); ++at)
        if (next.alone.schedule[at].treatment == 'R')
            ofReference.push_back(second[at]);
    const Scaling& scaling = plan.rule.scaling;
    const double cv = cvOfVariance(fit(next.reference.value(), ofReference).variance);
    const double half = scaling.constant * std::sqrt(varianceOfCv(std::min(cv, scaling.capCv.value_or(cv))));
    const Interval limits = plan.rule.limits.logarithmic();
    const Interval widened = scaling.widened ? scaling.widened->logarithmic() : Interval{-half, half};
    return limits.contains(pooled.estimate) && within(pooled, plan.alpha, cv > scaling.switchCv ? widened : limits);
}

/// The one thing that is taken from the engine, since it needs the power of ABEL; replicate_stage_test checks it.
int replicateSize(const Plan& plan, const TwoStageScheme& scheme, double variance) {
    const int total = exact::ReplicateStage::shared(scheme)->sizeSteps({variance, variance}).front().total;
    return total > 0 ? total - plan.subjects.total : Protocol::kFailed;
}

SubjectOutcome simulateTwoStages(std::span<const SubjectTest> tests, Population population, const SubjectRun& run) {
    const int n1 = tests.front().plan.subjects.total;
    Stages stages(tests.front().plan, run);
    std::vector<Protocol> protocols;
    for (const SubjectTest& test : tests)
        protocols.emplace_back(test.plan, n1, stages.evaluable());
    const Staging& staging = tests.front().plan.staging.value();
    std::vector<TwoStageScheme> schemes;
    for (const SubjectTest& test : tests)
        schemes.emplace_back(test.plan);
    const auto byEstimate = [&](std::size_t test) {
        return tests[test].plan.rule.criterion == Criterion::EstimateOnly;
    };

    Ends ends(tests.size());
    std::vector<bool> passes(tests.size());
    std::vector<StageResult> results(tests.size());
    for (int study = 0; study < run.studies; ++study) {
        const std::vector<Values> values = population.observe(stages.first().schedule);
        int n2 = 0;
        bool stops = false;
        bool replicate = false;
        for (std::size_t test = 0; test < tests.size(); ++test) {
            results[test] = stages.first().of(values[tests[test].metric]);
            replicate = replicate || (tests[test].plan.rule.switches() &&
                                      cvOfVariance(results[test].variance) > staging.second.threshold() &&
                                      protocols[test].ask(results[test]) == Protocol::kGoesOn);
        }
        for (std::size_t test = 0; test < tests.size(); ++test) {
            if (byEstimate(test)) {
                passes[test] = tests[test].plan.rule.limits.logarithmic().contains(results[test].estimate);
                continue;
            }
            int decision = protocols[test].ask(results[test]);
            if (decision == Protocol::kGoesOn)
                decision = replicate ? replicateSize(tests[test].plan, schemes[test], results[test].variance)
                                     : protocols[test].size(results[test]);
            passes[test] = decision == Protocol::kPassed;
            stops = stops || decision == Protocol::kFailed;
            n2 = std::max(n2, decision);
        }
        if (stops || n2 == 0) {
            ends.add(passes, n1, 0);
            continue;
        }
        const Stages::Continuation& next = stages.continuation(n2, replicate);
        const std::vector<Values> more = population.observe(next.alone.schedule);
        for (std::size_t test = 0; test < tests.size(); ++test) {
            const auto& [metric, plan, scenario] = tests[test];
            const Interval limits = plan.rule.limits.logarithmic();
            Values both = values[metric];
            both.insert(both.end(), more[metric].begin(), more[metric].end());
            passes[test] = passes[test] && staging.passedParts == PassedParts::Stay;
            if (byEstimate(test))
                passes[test] = limits.contains(next.pooled.of(both).estimate);
            else if (!passes[test] && replicate && plan.rule.switches())
                passes[test] = passesScaled(plan, next.pooled.of(both), next, more[metric]);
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
