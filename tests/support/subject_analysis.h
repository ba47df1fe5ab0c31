#pragma once
// Part of the subject simulator: a single-stage study's decision, from each rule's definition.

#include "core/design/alpha_table.h"
#include "tests/support/subject_data.h"

namespace beplan::testing::subjects {

class SingleStageAnalysis {
public:
    SingleStageAnalysis(const Plan& plan, const Schedule& schedule, std::vector<AlphaTable::Band> bands)
        : plan_(plan), schedule_(schedule), bands_(std::move(bands)),
          compared_(plan.comparison == Comparison::Pairwise ? "TR" : plan.layout.joinedSequences()),
          full_(modelFor(only(schedule, compared_), plan.layout.parallel() ? Terms::Groups : Terms::Crossover)),
          reference_(modelOfOne("R")), test_(modelOfOne("T")) {}

    [[nodiscard]] bool passes(const Values& values) const {
        const AcceptanceRule& rule = plan_.rule;
        const Interval limits = rule.limits.logarithmic();
        const bool contrasts = rule.estimation == Estimation::Contrasts && !plan_.layout.parallel();
        StageResult result = contrasts ? meanContrast(values) : fit(full_, only(values, compared_));
        if (rule.criterion == Criterion::EstimateOnly)
            return limits.contains(result.estimate);
        if (plan_.welch())
            result = withWelch(result, schedule_, values);
        if (!rule.usesReference())
            return within(result, plan_.alpha, limits);

        const StageResult reference = contrasts ? repeatContrast(values, 'R') : fit(reference_, only(values, "R"));
        const double cv = cvOfVariance(reference.variance);
        const double alpha = alphaAt(cv);
        const bool average = within(result, alpha, limits);
        const double k = rule.scaling.constant;
        if (rule.comparesVariances()) {
            const StageResult test = contrasts ? repeatContrast(values, 'T') : fit(test_, only(values, "T"));
            const double limit =
                std::sqrt(test.variance / reference.variance / fisherQuantile(plan_.alpha, test.df, reference.df));
            return average && limit <= rule.maxSdRatio &&
                   (rule.criterion != Criterion::NarrowIndex || howeBound(result, reference, alpha) <= 0);
        }
        if (cv <= rule.scaling.switchCv)
            return average;
        if (!limits.contains(result.estimate))
            return false;
        if (rule.criterion == Criterion::ScaledBound)
            return howeBound(result, reference, alpha) <= 0;
        const double half = k * std::sqrt(varianceOfCv(std::min(cv, rule.scaling.capCv.value_or(cv))));
        return within(result, alpha,
                      rule.scaling.widened ? rule.scaling.widened->logarithmic() : Interval{-half, half});
    }

private:
    [[nodiscard]] double alphaAt(double cv) const {
        for (const auto& [upTo, alpha] : bands_)
            if (cv <= upTo)
                return alpha;
        return plan_.alpha;
    }

    [[nodiscard]] Anova modelOfOne(std::string_view treatment) const {
        const Schedule own = only(schedule_, treatment);
        Anova anova(own.size());
        addTerm(anova, own, [](const Observation& at) { return at.subject; });
        addTerm(anova, own, [](const Observation& at) { return at.period; });
        return anova;
    }

    /// The entries, one an observation, of these treatments.
    template <class Entry>
    [[nodiscard]] std::vector<Entry> only(const std::vector<Entry>& entries, std::string_view treatments) const {
        std::vector<Entry> own;
        own.reserve(entries.size());
        for (std::size_t at = 0; at < entries.size(); ++at)
            if (std::ranges::count(treatments, schedule_[at].treatment) > 0)
                own.push_back(entries[at]);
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
                weights.push_back((letter == 'T'   ? 1.0
                                   : letter == 'R' ? -1.0
                                                   : 0.0) /
                                  std::ranges::count(sequence, letter));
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

    [[nodiscard]] double howeBound(const StageResult& result, const StageResult& reference, double alpha) const {
        const double em = result.estimate * result.estimate - result.se * result.se;
        const double cm = std::pow(std::abs(result.estimate) + critical(alpha, result.df) * result.se, 2);
        const double es = std::pow(plan_.rule.scaling.constant, 2) * reference.variance;
        const double cs = es * reference.df / chiSquareQuantile(1 - alpha, reference.df);
        return em - es + std::hypot(cm - em, cs - es);
    }

    const Plan& plan_;
    const Schedule& schedule_;
    std::vector<AlphaTable::Band> bands_;
    std::string compared_; ///< the treatments whose data enter the model
    Anova full_;
    Anova reference_;
    Anova test_;
};

} // namespace beplan::testing::subjects
