#pragma once
// An assessor who has nothing but the printed rules for one metric, and a study's summary statistics.

#include "core/analysis/summary_evaluation.h"
#include "core/design/tost_power.h"
#include "core/numerics/distributions.h"

#include <QRegularExpression>

namespace beplan::testing {

class ProtocolReader {
public:
    struct StageOne {
        analysis::Decision decision = analysis::Decision::Continue;
        int n2 = 0;
        bool replicate = false;
    };

    /// The sentences that state the rule, each step of a scheme on its own.
    ProtocolReader(QStringList steps, bool parallel)
        : steps_(std::move(steps)), text_(steps_.join(u' ')), parallel_(parallel) {}

    /// In a 2×2 crossover, in parallel groups, or in TRTR|RTRT with equal CVs.
    [[nodiscard]] bool passesSingleStage(const analysis::ReportedStage& stage, bool replicate) const {
        const bool byContrasts = text_.contains("intra-subject contrasts");
        Estimate result = estimateOf(stage, replicate);
        if (byContrasts)
            result.df = stage.n.total - 2;
        return meetsRule(text_, result, varianceOfCv(stage.cv), stage.n.total - 2);
    }

    [[nodiscard]] StageOne afterStageOne(const analysis::ReportedStage& stage) const {
        using enum analysis::Decision;
        const Estimate one = estimateOf(stage, false);
        StageOne found;
        for (const QString& step : steps_) {
            if (step.contains("passes in stage 1") && within(one, step))
                return {Pass};
            if (step.startsWith("The power of stage 1") && powerOf(one, step) >= percentAfter("at least ", step))
                return {step.contains("passes if") && within(one, step.section("passes if", 1)) ? Pass : Fail};
            if (step.contains("is futile") && isFutile(one, step))
                return {Futile};
            if (step.contains("Stage 2 is a full replicate"))
                found.replicate = stage.cv > percentAfter("CV above ", step);
            found.n2 = std::max(found.n2, sizeBy(step, stage, found.replicate));
            if (step.startsWith("A total above"))
                found.n2 = std::min(found.n2, static_cast<int>(numberAfter("above ", step)) - stage.n.total);
            if (step.startsWith("If the total exceeds") && stage.n.total + found.n2 > numberAfter("exceeds ", step))
                return {Futile};
        }
        return found;
    }

    [[nodiscard]] bool passesBothStages(const analysis::ReportedStage& first,
                                        const analysis::ReportedStage& second) const {
        const Estimate one = estimateOf(first, false);
        const Estimate two = estimateOf(second, second.replicate);
        if (text_.contains("normal deviates"))
            return deviate(two, -1) >= neededDeviate(one, -1) && deviate(two, 1) >= neededDeviate(one, 1);
        const double information = one.information + two.information;
        const double df = one.df + two.df + 1;
        const double between = one.information * two.information / information * std::pow(one.value - two.value, 2);
        const Estimate pooled{(one.information * one.value + two.information * two.value) / information,
                              (one.df * one.variance + two.df * two.variance + between) / df, df, information};
        const QString step =
            steps_.filter(QRegularExpression(second.replicate ? "^After a replicate" : "^After (a 2×2 )?stage 2"))
                .at(0);
        return meetsRule(step, pooled, varianceOfCv(second.cvReference.value_or(0)), second.n.total - 2);
    }

private:
    struct Estimate {
        double value;
        double variance;
        double df;
        double information; ///< σ² over the estimate's variance
        [[nodiscard]] double se() const { return std::sqrt(variance / information); }
    };

    static double numberAfter(const QString& words, const QString& text) {
        const QRegularExpressionMatch match =
            QRegularExpression(QRegularExpression::escape(words) + R"((\d+(\.\d+)?))").match(text);
        if (!match.hasMatch())
            throw std::logic_error(("no number after “" + words + "” in: " + text).toStdString());
        return match.captured(1).toDouble();
    }
    static double percentAfter(const QString& words, const QString& text) { return numberAfter(words, text) / 100; }
    static Interval rangeAfter(const QString& words, const QString& text) {
        const QString rest = text.mid(text.indexOf(words));
        return {std::log(percentAfter(words, rest)), std::log(percentAfter("–", rest))};
    }
    static PowerMethod methodIn(const QString& step) {
        return step.contains("shifted")       ? PowerMethod::ShiftedT
               : step.contains("non-central") ? PowerMethod::NoncentralT
                                              : PowerMethod::Exact;
    }

    [[nodiscard]] double informationOf(int n) const { return n / (parallel_ ? 4.0 : 2.0); }
    [[nodiscard]] Estimate estimateOf(const analysis::ReportedStage& stage, bool replicate) const {
        const int n = stage.n.total;
        return {std::log(stage.ratio), varianceOfCv(stage.cv), replicate ? 3.0 * n - 4 : n - 2.0,
                replicate ? n : informationOf(n)};
    }
    [[nodiscard]] Interval limits() const { return rangeAfter("lies within ", text_); }

    static bool within(const Estimate& result, const QString& step, std::optional<Interval> limits = std::nullopt) {
        const double margin = studentUpperQuantile(numberAfter("(α = ", step), result.df) * result.se();
        const auto rounded = [](double logarithm) { return std::round(1e4 * std::exp(logarithm)); };
        const Interval allowed = limits.value_or(rangeAfter("lies within ", step));
        return rounded(result.value - margin) >= rounded(allowed.lower) &&
               rounded(result.value + margin) <= rounded(allowed.upper);
    }

    static bool meetsRule(const QString& rule, const Estimate& result, double reference, double referenceDf) {
        const bool scaled =
            rule.contains("CVwR is at most")
                ? cvOfVariance(reference) > percentAfter("CVwR is at most ", rule)
                : rule.contains("swR is below") && std::sqrt(reference) >= numberAfter("swR is below ", rule);
        if (!scaled)
            return within(result, rule);
        if (!rangeAfter("must lie within ", rule).contains(result.value))
            return false;
        if (rule.contains("widened to exp")) {
            const double capped = std::min(reference, varianceOfCv(percentAfter("ends at a CVwR of ", rule)));
            const double limit = numberAfter("exp(±", rule) * std::sqrt(capped);
            return within(result, rule, Interval{-limit, limit});
        }
        const double alpha = 1 - percentAfter("Otherwise the upper ", rule);
        const double x = std::pow(result.value, 2) - std::pow(result.se(), 2);
        const double boundX =
            std::pow(std::abs(result.value) + studentUpperQuantile(alpha, result.df) * result.se(), 2);
        const double y = -std::pow(numberAfter("² − ", rule), 2) * reference;
        return x + y + std::hypot(boundX - x, y * referenceDf / chiSquareQuantile(1 - alpha, referenceDf) - y) <= 0;
    }

    static bool isFutile(const Estimate& one, const QString& step) {
        const double margin = step.contains("point estimate") ? 0 : studentUpperQuantile(0.05, one.df) * one.se();
        return !rangeAfter("outside ", step).shrunk(-margin).contains(one.value);
    }

    static double ratioIn(const QString& step, const Estimate& one) {
        return step.contains("ratio observed") ? one.value : std::log(percentAfter("assumed ratio of ", step));
    }

    [[nodiscard]] double powerOf(const Estimate& one, const QString& step) const {
        return tostPower(methodIn(step), Tost::at(numberAfter("at α = ", step), limits(), one.df), ratioIn(step, one),
                         one.se());
    }

    [[nodiscard]] double deviate(const Estimate& stage, int side) const {
        return normalQuantile(studentCdf(
            (side < 0 ? stage.value - limits().lower : limits().upper - stage.value) / stage.se(), stage.df));
    }

    [[nodiscard]] double neededDeviate(const Estimate& one, int side) const {
        const QString weights = text_.section("with w = ", 1).section(". Repeated", 0, 0);
        double needed = kInfinity;
        for (const double w : {numberAfter("", weights), numberAfter(weights.contains(" or ") ? " or " : "", weights)})
            needed = std::min(needed, (numberAfter("z2 reaches ", text_) - std::sqrt(w) * deviate(one, side)) /
                                          std::sqrt(1 - w));
        return needed;
    }

    /// The pooled study's, by the midpoint rule over the quantiles of both chi-squares.
    [[nodiscard]] double scaledPower(const Estimate& one, int n2, const QString& step) const {
        constexpr int kPoints = 120;
        const double df = one.df + 3 * n2 - 3;
        const double sd = std::sqrt(one.variance / (one.information + n2));
        const double t = studentUpperQuantile(numberAfter("at α = ", step), df);
        const double truth = ratioIn(step, one);
        const double cap = varianceOfCv(percentAfter("ends at a CVwR of ", text_));
        const double start = varianceOfCv(percentAfter("CVwR is at most ", text_));
        const double constant = numberAfter("exp(±", text_);
        const double usual = limits().upper;
        std::vector<double> rests(kPoints);
        for (int point = 0; point < kPoints; ++point)
            rests[point] = chiSquareQuantile((point + 0.5) / kPoints, df - (n2 - 2));
        double sum = 0;
        for (int point = 0; point < kPoints; ++point) {
            const double x = chiSquareQuantile((point + 0.5) / kPoints, n2 - 2);
            const double reference = one.variance * x / (n2 - 2);
            const double limit = reference <= start ? usual : constant * std::sqrt(std::min(reference, cap));
            for (const double rest : rests) {
                const double half = std::clamp(limit - t * sd * std::sqrt((x + rest) / df), 0.0, usual);
                sum += normalCdf((half - truth) / sd) - normalCdf((-half - truth) / sd);
            }
        }
        return sum / (kPoints * kPoints);
    }

    /// Zero for a step that sizes nothing.
    [[nodiscard]] int sizeBy(const QString& step, const analysis::ReportedStage& stage, bool replicate) const {
        const Estimate one = estimateOf(stage, false);
        const int n1 = stage.n.total;
        std::function<bool(int)> isEnough;
        if (step.contains("further subjects"))
            return static_cast<int>(numberAfter("Otherwise ", step));
        if (step.contains("by conditional power")) {
            const double first = powerOf(one, steps_.filter("The power of stage 1").at(0));
            const double target = 1 - (1 - numberAfter("is 1 − (1 − ", step)) / (1 - first);
            isEnough = [&, target](int n2) {
                const auto critical = [&](int side) {
                    return studentUpperQuantile(normalCdf(-neededDeviate(one, side)), n2 - 2);
                };
                return n2 > 2 && tostPower(methodIn(step), {limits(), n2 - 2.0, critical(-1), critical(1)},
                                           std::copysign(ratioIn(step, one), one.value),
                                           std::sqrt(one.variance / informationOf(n2))) >= target;
            };
        } else if (step.contains("total sample size N") && !replicate) {
            isEnough = [&](int n2) {
                return tostPower(
                           methodIn(step),
                           Tost::at(numberAfter("at α = ", step), limits(), n1 + n2 - numberAfter("on N − ", step)),
                           ratioIn(step, one),
                           std::sqrt(one.variance / informationOf(n1 + n2))) >= percentAfter("a power of ", step);
            };
        } else if (step.startsWith("For a full replicate") && replicate) {
            isEnough = [&](int n2) {
                return n2 >= numberAfter("at least ", step) &&
                       scaledPower(one, n2, step) >= percentAfter("exact power of ", step);
            };
        } else {
            return 0;
        }
        constexpr int kLargest = 4000;
        int n2 = 2;
        while (n2 < kLargest && !isEnough(n2))
            n2 += 2;
        if (step.contains("A total above"))
            n2 = std::min(n2, static_cast<int>(numberAfter("A total above ", step)) - n1);
        return std::max(n2, static_cast<int>(numberAfter("at least ", step)));
    }

    QStringList steps_;
    QString text_;
    bool parallel_;
};

} // namespace beplan::testing
