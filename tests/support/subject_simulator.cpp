#include "tests/support/subject_simulator.h"

#include "core/design/stage_statistics.h"
#include "core/numerics/distributions.h"
#include "core/validation/anova.h"

#include <array>
#include <map>
#include <mutex>
#include <numbers>
#include <random>

namespace beplan::testing {
namespace {

using validation::Anova;
using Values = std::vector<double>;

struct Observation {
    int stage, sequence, subject, period;
    char treatment;
};
using Schedule = std::vector<Observation>;

void enrol(Schedule& schedule, const Layout& layout, const std::vector<int>& sizes, int stage) {
    int subject = schedule.empty() ? 0 : schedule.back().subject + 1;
    for (int sequence = 0; sequence < layout.sequenceCount(); ++sequence)
        for (int added = 0; added < sizes[sequence]; ++added, ++subject)
            for (int period = 0; period < std::ssize(layout.sequences[sequence]); ++period)
                schedule.push_back({stage, sequence, subject, period, layout.sequences[sequence][period]});
}

class Population {
public:
    Population(const Scenario& scenario, const SubjectRun& run, bool parallel)
        : bits_(run.seed), correlation_(run.correlation), parallel_(parallel) {
        for (const std::optional<Scenario>& metric : {std::optional(scenario), run.secondMetric})
            if (metric)
                metrics_.push_back({std::log(metric->ratio), std::sqrt(metric->testVariance()),
                                    std::sqrt(metric->referenceVariance())});
    }

    /// For each metric, the logarithms of the observations.
    std::vector<Values> observe(const Schedule& schedule) {
        std::vector<Values> values(metrics_.size());
        double level = 0;
        for (const Observation& at : schedule) {
            if (at.period == 0 && !parallel_)
                level = 0.5 * normal() + 0.3 * at.stage;
            double error = normal();
            for (std::size_t metric = 0; metric < metrics_.size(); ++metric) {
                if (metric > 0)
                    error = correlation_ * error + std::sqrt(1 - correlation_ * correlation_) * normal();
                const Truth& truth = metrics_[metric];
                values[metric].push_back(
                    level + 0.1 * at.period * (1 + at.stage) +
                    (at.treatment == 'T' ? truth.mean + truth.sdTest * error : truth.sdReference * error));
            }
        }
        return values;
    }

private:
    struct Truth {
        double mean, sdTest, sdReference;
    };

    double normal() {
        const auto uniform = [this] { return (static_cast<double>(bits_() >> 11U) + 0.5) * 0x1p-53; };
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }

    std::mt19937_64 bits_;
    double correlation_;
    bool parallel_;
    std::vector<Truth> metrics_;
};

template <class Level>
void addTerm(Anova& anova, const Schedule& schedule, Level level) {
    std::vector<int> levels;
    for (const Observation& at : schedule)
        levels.push_back(level(at));
    anova.addTerm(levels);
}

enum class Terms { Crossover, CrossoverWithoutInteraction, Groups, GroupsAndStage };

Anova modelFor(const Schedule& schedule, Terms terms) {
    Anova anova(schedule.size());
    if (terms == Terms::Groups || terms == Terms::GroupsAndStage) {
        addTerm(anova, schedule, [terms](const Observation& at) { return terms == Terms::Groups ? 0 : at.stage; });
    } else {
        addTerm(anova, schedule, [](const Observation& at) { return at.subject; });
        addTerm(anova, schedule, [](const Observation& at) { return at.stage; });
        addTerm(anova, schedule, [](const Observation& at) { return at.sequence; });
        if (terms == Terms::Crossover)
            addTerm(anova, schedule, [](const Observation& at) { return 2 * at.sequence + at.stage; });
        addTerm(anova, schedule, [](const Observation& at) { return 2 * at.period + at.stage; });
        addTerm(anova, schedule, [](const Observation& at) { return at.treatment - 'U'; });
    }
    addTerm(anova, schedule, [](const Observation& at) { return at.treatment == 'T' ? 0 : -1; });
    return anova;
}

StageResult fit(const Anova& anova, const Values& values) {
    const double df = anova.residualDf();
    const double variance = anova.residualSquares(values) / df;
    return {anova.lastEffect(values), std::sqrt(variance * anova.lastVarianceFactor()), df, variance};
}

struct Sample {
    double n = 0, sum = 0, squares = 0;

    void add(double value) {
        ++n;
        sum += value;
        squares += value * value;
    }
    [[nodiscard]] double centredSquares() const { return squares - sum * sum / n; }
};

StageResult withWelch(StageResult result, const Schedule& schedule, const Values& values) {
    std::array<Sample, 2> groups;
    for (std::size_t at = 0; at < values.size(); ++at)
        groups[schedule[at].sequence].add(values[at]);
    double total = 0;
    double spread = 0;
    for (const Sample& group : groups) {
        const double ofMean = group.centredSquares() / (group.n - 1) / group.n;
        total += ofMean;
        spread += ofMean * ofMean / (group.n - 1);
    }
    result.se = std::sqrt(total);
    result.df = total * total / spread;
    return result;
}

double critical(double alpha, double df) {
    static std::map<std::pair<double, double>, double> known;
    static std::mutex mutex;
    if (df != std::floor(df))
        return studentUpperQuantile(alpha, df);
    const std::scoped_lock lock(mutex);
    const auto [entry, added] = known.try_emplace({alpha, df});
    return added ? entry->second = studentUpperQuantile(alpha, df) : entry->second;
}

bool within(const StageResult& result, double alpha, Interval limits) {
    const double margin = critical(alpha, result.df) * result.se;
    return result.estimate - margin >= limits.lower && result.estimate + margin <= limits.upper;
}

class SingleStageAnalysis {
public:
    SingleStageAnalysis(const Plan& plan, const Schedule& schedule)
        : plan_(plan), schedule_(schedule),
          full_(modelFor(schedule, plan.layout.parallel() ? Terms::Groups : Terms::Crossover)),
          reference_(modelOfOne('R')), test_(modelOfOne('T')) {}

    [[nodiscard]] bool passes(const Values& values) const {
        const AcceptanceRule& rule = plan_.rule;
        const Interval limits = rule.limits.logarithmic();
        const bool contrasts = rule.estimation == Estimation::Contrasts;
        StageResult result = contrasts ? meanContrast(values) : fit(full_, values);
        if (plan_.welch())
            result = withWelch(result, schedule_, values);
        const bool average = within(result, plan_.alpha, limits);
        if (!rule.usesReference())
            return average;

        const StageResult reference = contrasts ? repeatContrast(values, 'R') : fit(reference_, only(values, 'R'));
        const double k = rule.scaling.constant;
        if (rule.comparesVariances()) {
            const StageResult test = contrasts ? repeatContrast(values, 'T') : fit(test_, only(values, 'T'));
            const double limit =
                std::sqrt(test.variance / reference.variance / fisherQuantile(plan_.alpha, test.df, reference.df));
            return average && limit <= rule.maxSdRatio &&
                   (rule.criterion != Criterion::NarrowIndex || howeBound(result, reference) <= 0);
        }
        const double cv = cvOfVariance(reference.variance);
        if (cv <= rule.scaling.switchCv)
            return average;
        if (!limits.contains(result.estimate))
            return false;
        if (rule.criterion == Criterion::ScaledBound)
            return howeBound(result, reference) <= 0;
        const double half = k * std::sqrt(varianceOfCv(std::min(cv, rule.scaling.capCv.value_or(cv))));
        return within(result, plan_.alpha,
                      rule.scaling.widened ? rule.scaling.widened->logarithmic() : Interval{-half, half});
    }

private:
    [[nodiscard]] Anova modelOfOne(char treatment) const {
        Schedule own = schedule_;
        std::erase_if(own, [treatment](const Observation& at) { return at.treatment != treatment; });
        Anova anova(own.size());
        addTerm(anova, own, [](const Observation& at) { return at.subject; });
        addTerm(anova, own, [](const Observation& at) { return at.period; });
        return anova;
    }

    [[nodiscard]] Values only(const Values& values, char treatment) const {
        Values own;
        for (std::size_t at = 0; at < values.size(); ++at)
            if (schedule_[at].treatment == treatment)
                own.push_back(values[at]);
        return own;
    }

    /// The mean over the sequences of a contrast within subjects; `weightsOf` is empty for a sequence without it.
    template <class WeightsOf>
    [[nodiscard]] StageResult contrast(const Values& values, WeightsOf weightsOf) const {
        std::vector<Values> weights;
        for (const std::string& sequence : plan_.layout.sequences)
            weights.push_back(weightsOf(sequence));
        std::vector<Sample> samples(weights.size());
        for (std::size_t at = 0; at < values.size(); at += plan_.layout.periods()) {
            const Values& own = weights[schedule_[at].sequence];
            double value = 0;
            for (std::size_t period = 0; period < own.size(); ++period)
                value += own[period] * values[at + period];
            if (!own.empty())
                samples[schedule_[at].sequence].add(value);
        }
        std::erase_if(samples, [](const Sample& sample) { return sample.n == 0; });
        const auto used = static_cast<double>(samples.size());
        StageResult result;
        double factor = 0;
        for (const Sample& sample : samples) {
            result.estimate += sample.sum / sample.n / used;
            result.variance += sample.centredSquares();
            result.df += sample.n - 1;
            factor += 1 / (sample.n * used * used);
        }
        result.variance /= result.df;
        result.se = std::sqrt(result.variance * factor);
        return result;
    }

    [[nodiscard]] StageResult meanContrast(const Values& values) const {
        return contrast(values, [](const std::string& sequence) {
            Values weights;
            for (const char letter : sequence)
                weights.push_back((letter == 'T' ? 1.0 : -1.0) / std::ranges::count(sequence, letter));
            return weights;
        });
    }

    [[nodiscard]] StageResult repeatContrast(const Values& values, char treatment) const {
        return contrast(values, [treatment](const std::string& sequence) {
            if (std::ranges::count(sequence, treatment) != 2)
                return Values();
            Values weights(sequence.size());
            weights.at(sequence.find(treatment)) = std::sqrt(0.5);
            weights.at(sequence.rfind(treatment)) = -std::sqrt(0.5);
            return weights;
        });
    }

    [[nodiscard]] double howeBound(const StageResult& result, const StageResult& reference) const {
        const double em = result.estimate * result.estimate - result.se * result.se;
        const double cm = std::pow(std::abs(result.estimate) + critical(plan_.alpha, result.df) * result.se, 2);
        const double es = std::pow(plan_.rule.scaling.constant, 2) * reference.variance;
        const double cs = es * reference.df / chiSquareQuantile(1 - plan_.alpha, reference.df);
        return em - es + std::hypot(cm - em, cs - es);
    }

    const Plan& plan_;
    const Schedule& schedule_;
    Anova full_;
    Anova reference_;
    Anova test_;
};

/// The protocol of a two-stage study, step by step.
class Protocol {
public:
    static constexpr int kPassed = -1;
    static constexpr int kFailed = 0;

    Protocol(const Plan& plan, int n1, int evaluable)
        : plan_(plan), limits_(plan.rule.limits.logarithmic()), n1_(n1), evaluable_(evaluable) {}

    /// kPassed, kFailed, or the number of subjects to dose in stage 2.
    [[nodiscard]] int interim(const StageResult& one) const {
        const auto outside = [](Interval estimates, std::optional<double> bound) {
            return bound && (estimates.upper < std::log(*bound) || estimates.lower > -std::log(*bound));
        };
        const bool futileEstimate = outside(one.interval(0), plan_.staging->futilityPe);
        if (futileEstimate && plan_.staging->futilityPeFirst)
            return kFailed;
        if (plan_.staging->powerFirst() && power(one, plan_.nominalAlpha) >= plan_.staging->targetPower)
            return within(one, plan_.nominalAlpha, limits_) ? kPassed : kFailed;
        if (within(one, plan_.staging->alpha1, limits_))
            return kPassed;
        if (plan_.staging->order == InterimOrder::TestFirst && !plan_.staging->combines() &&
            power(one, plan_.alpha) >= plan_.staging->targetPower)
            return within(one, plan_.alpha, limits_) ? kPassed : kFailed;
        if (plan_.staging->combines() && power(one, plan_.staging->alpha1) >= plan_.staging->targetPower)
            return kFailed;
        if (futileEstimate || outside(one.interval(critical(0.05, one.df)), plan_.staging->futilityCi))
            return kFailed;
        int n2 = !plan_.staging->reestimates() ? 0
                 : plan_.staging->combines()   ? conditionalSize(one)
                                               : totalSize(one) - evaluable_;
        n2 = std::max(std::min(n2, plan_.staging->cap.value_or(kLargest) - n1_), plan_.staging->n2.at(n1_));
        return n1_ + n2 > plan_.staging->stopAbove.value_or(kLargest) ? kFailed : n2;
    }

    [[nodiscard]] bool passesCombined(const StageResult& one, const StageResult& two) const {
        return deviate(two, -1) >= neededDeviate(one, -1) && deviate(two, 1) >= neededDeviate(one, 1);
    }

private:
    static constexpr int kLargest = 1 << 16;

    [[nodiscard]] double assumed(const StageResult& one) const {
        return plan_.staging->assumedRatio ? std::log(*plan_.staging->assumedRatio) : one.estimate;
    }
    [[nodiscard]] double power(const StageResult& one, double alpha) const {
        const double t = critical(alpha, one.df);
        return tostPower(plan_.staging->powerMethod, {limits_, one.df, t, t}, assumed(one), one.se);
    }
    [[nodiscard]] double sdFor(const StageResult& one, int subjects) const {
        return std::sqrt((!plan_.layout.parallel() ? 2 : 4) * one.variance / subjects);
    }

    template <class Enough>
    static int smallestEven(Enough enough) {
        int tooFew = 2;
        int plenty = 4;
        for (; plenty < kLargest && !enough(plenty); plenty *= 2)
            tooFew = plenty;
        while (plenty - tooFew > 2) {
            const int middle = (tooFew + plenty) / 4 * 2;
            (enough(middle) ? plenty : tooFew) = middle;
        }
        return plenty;
    }

    [[nodiscard]] int totalSize(const StageResult& one) const {
        return smallestEven([&](int total) {
            const double df = total - (!plan_.layout.parallel() || plan_.test == ParallelTest::Anova ? 3 : 2);
            const double t = critical(plan_.alpha, df);
            return tostPower(plan_.staging->powerMethod, {limits_, df, t, t}, assumed(one), sdFor(one, total)) >=
                   plan_.staging->targetPower;
        });
    }

    /// Of the test against the lower limit (side −1) or the upper.
    [[nodiscard]] double deviate(const StageResult& stage, int side) const {
        const double distance = side < 0 ? stage.estimate - limits_.lower : limits_.upper - stage.estimate;
        return -normalQuantile(std::clamp(studentCdf(-distance / stage.se, stage.df), 1e-15, 1 - 1e-15));
    }

    [[nodiscard]] double neededDeviate(const StageResult& one, int side) const {
        const double z1 = deviate(one, side);
        double needed = kInfinity;
        for (const double w :
             {plan_.staging->weights.first, plan_.staging->weights.second.value_or(plan_.staging->weights.first)})
            needed = std::min(needed, (-normalQuantile(plan_.alpha) - std::sqrt(w) * z1) / std::sqrt(1 - w));
        return needed;
    }

    [[nodiscard]] int conditionalSize(const StageResult& one) const {
        const double errorLower = normalCdf(-neededDeviate(one, -1));
        const double errorUpper = normalCdf(-neededDeviate(one, 1));
        const double target = 1 - (1 - plan_.staging->targetPower) / (1 - power(one, plan_.staging->alpha1));
        return smallestEven([&](int n2) {
            const Tost tost{limits_, n2 - 2.0, studentUpperQuantile(errorLower, n2 - 2),
                            studentUpperQuantile(errorUpper, n2 - 2)};
            return tostPower(plan_.staging->powerMethod, tost, std::copysign(assumed(one), one.estimate),
                             sdFor(one, n2)) >= target;
        });
    }

    const Plan& plan_;
    Interval limits_;
    int n1_;
    int evaluable_;
};

/// The observations and models of a study with a given second stage.
struct Continuation {
    Schedule second;
    Schedule both;
    Anova alone;
    Anova pooled;
};

SubjectOutcome simulateOneStage(const Plan& plan, const Scenario& scenario, const SubjectRun& run) {
    Schedule schedule;
    enrol(schedule, plan.layout, plan.subjects.over(plan.layout.sequenceCount()), 0);
    const SingleStageAnalysis analysis(plan, schedule);
    Population population(scenario, run, plan.layout.parallel());
    double passes = 0;
    for (int study = 0; study < run.studies; ++study)
        if (std::ranges::all_of(population.observe(schedule), [&](const Values& own) { return analysis.passes(own); }))
            ++passes;
    return {passes / run.studies, passes / run.studies, 0, static_cast<double>(plan.subjects.total)};
}

SubjectOutcome simulateTwoStages(const Plan& plan, const Scenario& scenario, const SubjectRun& run) {
    const Layout layout = plan.layout;
    const int n1 = plan.subjects.total;
    const Terms terms = !layout.parallel() ? run.sequenceByStage ? Terms::Crossover : Terms::CrossoverWithoutInteraction
                        : plan.test == ParallelTest::Anova ? Terms::GroupsAndStage
                                                           : Terms::Groups;
    std::vector<int> sizes = plan.subjects.over(2);
    for (long lost = std::lround(plan.staging->dropout1 * n1); lost > 0; --lost)
        --sizes[sizes[0] > sizes[1] ? 0 : 1];
    Schedule first;
    enrol(first, layout, sizes, 0);
    const Anova firstModel = modelFor(first, terms);
    const Protocol protocol(plan, n1, sizes[0] + sizes[1]);
    const auto analyse = [&plan](const Anova& anova, const Schedule& schedule, const Values& values) {
        return plan.welch() ? withWelch(fit(anova, values), schedule, values) : fit(anova, values);
    };

    std::map<int, Continuation> continuations;
    const auto continuationFor = [&](int dosed) -> const Continuation& {
        if (const auto known = continuations.find(dosed); known != continuations.end())
            return known->second;
        // After one subject in each sequence, each goes to the smaller: of the stage, or for groups of the study.
        std::vector<int> added{1, 1};
        for (long left = dosed - std::lround(plan.staging->dropout2 * dosed) - 2; left > 0; --left)
            ++added[added[0] + (layout.parallel() ? sizes[0] - sizes[1] : 0) > added[1] ? 1 : 0];
        Schedule second;
        Schedule both = first;
        enrol(second, layout, added, 1);
        enrol(both, layout, added, 1);
        return continuations.emplace(dosed, Continuation{second, both, modelFor(second, terms), modelFor(both, terms)})
            .first->second;
    };

    Population population(scenario, run, layout.parallel());
    SubjectOutcome counts;
    Sample totals;
    for (int study = 0; study < run.studies; ++study) {
        std::vector<Values> values = population.observe(first);
        std::vector<StageResult> results;
        std::vector<int> decisions;
        decisions.reserve(values.size());
        for (const Values& own : values)
            decisions.push_back(protocol.interim(results.emplace_back(analyse(firstModel, first, own))));
        const int n2 = std::ranges::count(decisions, Protocol::kFailed) > 0 ? 0 : std::ranges::max(decisions);
        totals.add(n1 + std::max(0, n2));
        bool pass = n2 != Protocol::kFailed;
        if (n2 > 0) {
            const Continuation& next = continuationFor(n2);
            const std::vector<Values> more = population.observe(next.second);
            for (std::size_t metric = 0; metric < values.size(); ++metric) {
                values[metric].insert(values[metric].end(), more[metric].begin(), more[metric].end());
                if (decisions[metric] != Protocol::kPassed && pass)
                    pass =
                        plan.staging->combines()
                            ? protocol.passesCombined(results[metric], analyse(next.alone, next.second, more[metric]))
                            : within(analyse(next.pooled, next.both, values[metric]), plan.alpha,
                                     plan.rule.limits.logarithmic());
            }
        }
        counts.pass += static_cast<int>(pass);
        counts.passStage1 += static_cast<int>(n2 == Protocol::kPassed);
        counts.stage2 += static_cast<int>(n2 > 0);
    }
    return {counts.pass / totals.n, counts.passStage1 / totals.n, counts.stage2 / totals.n, totals.sum / totals.n,
            std::sqrt(totals.centredSquares()) / totals.n};
}

} // namespace

SubjectOutcome simulateSubjects(const Plan& plan, const Scenario& scenario, const SubjectRun& run) {
    return plan.staging ? simulateTwoStages(plan, scenario, run) : simulateOneStage(plan, scenario, run);
}

} // namespace beplan::testing
