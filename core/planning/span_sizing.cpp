#include "core/planning/span_sizing.h"

#include "core/design/checks.h"
#include "core/numerics/integer_search.h"
#include "core/planning/comparison.h"
#include "core/planning/fair_design.h"
#include "core/planning/results.h"
#include "core/planning/sizing.h"

namespace beplan {
namespace {

/// Enough to compare first stages; the one that is chosen is evaluated afresh.
constexpr double kScoutingTolerance = 3e-4;
/// What a design must save to be preferred to one that departs less from the publication.
constexpr double kWorthADeparture = 0.03;

/// An α that follows n1 is dear to find, so sizes are scouted at one that is close to it.
Candidate variantOf(Candidate candidate, double ratio, double power) {
    constexpr double kScoutingAlpha = 0.0225;
    if (!candidate.design.alphaRule.isNumber())
        candidate.design = withAlpha(candidate.design, kScoutingAlpha);
    return sizingFor(candidate, ratio, power);
}

std::optional<double> safeAlpha(const CvSpan& span, const Design& design, const Control& control) {
    return safeAlpha(span.at(span.cvs.upper), design, {design.subjects}, control);
}

class SpanStageSearch {
public:
    SpanStageSearch(const CvSpan& span, int fewest, int most, const Control& control)
        : span_(span), rough_(span), fewest_(fewest), most_(std::max(fewest, most)), control_(control.quiet()) {
        rough_.study.engine = roughly({.tolerance = kScoutingTolerance});
    }

    /// The mean over the range, by the midpoint rule.
    [[nodiscard]] double roughCost(const Design& design) const {
        const int points = span_.cvs.width() > 0 ? 3 : 1;
        double sum = 0;
        for (int point = 0; point < points; ++point) {
            const Study study = rough_.at(span_.cvs.lower + span_.cvs.width() * (point + 0.5) / points);
            sum += outlayOf(study, design, prospectsOf(study, design, control_).sizes).in(comparedBy(study));
        }
        return sum / points;
    }

    /// Whatever its power. The cost is flat around its minimum, so a dozen sizes suffice.
    [[nodiscard]] int cheapest(const Design& design) const {
        const int step = 2 * (1 + (most_ - fewest_) / 24);
        const auto costAt = [&](int n1) { return roughCost(withSubjects(design, {n1})); };
        int best = fewest_ + (most_ - fewest_) / step / 2 * step;
        double least = costAt(best);
        for (const int move : {-step, step}) {
            const int start = best;
            while (best + move >= fewest_ && best + move <= most_) {
                const double cost = costAt(best + move);
                if (cost >= least)
                    break;
                least = cost;
                best += move;
            }
            if (best != start)
                break;
        }
        return best;
    }

    /// The design with the first size, from its own on, that seems to have the power at the highest CV and, if it
    /// scales, just above its threshold, where it has the least.
    [[nodiscard]] std::optional<Design> powered(const Design& design) const {
        std::vector<Study> hardest{rough_.at(span_.cvs.upper)};
        if (design.mayReplicate())
            hardest.push_back(
                rough_.at(std::clamp(design.staging->second.threshold() + 0.04, span_.cvs.lower, span_.cvs.upper)));
        const auto enough = [&](int half) {
            return std::ranges::all_of(hardest, [&](const Study& study) {
                const Probability power = prospectsOf(study, withSubjects(design, {2 * half}), control_).power;
                return power.value - std::min(power.error, 3e-4) >= study.targetPower;
            });
        };
        const int from = design.subjects.total / 2;
        const int half = firstTrue(from, most_ / 2 + 1, from, enough);
        return 2 * half <= most_ ? std::optional(withSubjects(design, {2 * half})) : std::nullopt;
    }

    /// Lowers α and enlarges stage 1 until both the level and the power hold.
    [[nodiscard]] std::optional<FittedDesign> verified(Candidate candidate) const {
        Design& design = candidate.design;
        for (int step = 2; design.subjects.total <= most_;) {
            const std::optional<double> alpha = safeAlpha(span_, design, control_);
            if (!alpha)
                return std::nullopt;
            if (*alpha < design.alpha) {
                const std::optional<Design> larger = powered(withAlpha(design, *alpha));
                if (!larger)
                    return std::nullopt;
                design = *larger;
                continue;
            }
            const SpanOutcome outcome = outcomeOver(span_, design, control_);
            if (outcome.leastPower.value >= span_.study.targetPower)
                return FittedDesign{candidate, outcome};
            design.subjects = {design.subjects.total + step};
            step *= 2;
        }
        return std::nullopt;
    }

private:
    const CvSpan& span_;
    CvSpan rough_;
    int fewest_;
    int most_;
    Control control_;
};

} // namespace

std::optional<FittedDesign> fitSingleStage(const CvSpan& span, const Design& design, const Control& control) {
    int size = protocolOf(span.study, design).fewest();
    std::vector<double> hardest{span.cvs.upper};
    if (design.rule.mayScale())
        hardest.push_back(std::clamp(Scaling().switchCv, span.cvs.lower, span.cvs.upper));
    for (int fewest = size;; fewest = size + 1) {
        for (const double cv : hardest) {
            const auto found = findStudySize(span.at(cv), design, fewest, control);
            if (std::holds_alternative<NotReachable>(found))
                return std::nullopt;
            fewest = size = std::get<SampleSize>(found).n;
        }
        const Candidate candidate{.design = withSubjects(design, {size})};
        const SpanOutcome outcome = outcomeOver(span, candidate.design, control);
        if (outcome.leastPower.value >= span.study.targetPower)
            return FittedDesign{candidate, outcome};
        hardest = {outcome.leastPowerCv};
    }
}

std::optional<FittedDesign> fitWithLowerAlpha(const CvSpan& span, Design design, const Control& control) {
    std::optional<FittedDesign> fitted;
    for (;;) {
        const std::optional<double> alpha = safeAlpha(span, design, control);
        if (!alpha || *alpha == design.alpha)
            return alpha ? fitted : std::nullopt;
        design.alpha = *alpha;
        fitted = fitSingleStage(span, design, control);
        if (!fitted)
            return fitted;
        design = fitted->candidate.design;
    }
}

std::optional<FittedDesign> fitTwoStages(const CvSpan& span, const std::string& framework, const Layout& layout,
                                         int fixedSize, const Control& control) {
    const Study highest = span.at(span.cvs.upper);
    Design published = designForMethod(framework);
    published.layout = layout;
    const Candidate start{.design = published, .origin = framework};
    if (span.cvs.width() == 0) {
        const std::optional<Candidate> fair = fairlySized(highest, start, control);
        if (!fair)
            return std::nullopt;
        return FittedDesign{*fair, outcomeOver(span, fair->design, control)};
    }
    const int fewest = std::max(protocolOf(highest, published).fewest(), Regulator().minSubjects);
    const SpanStageSearch search(span, fewest, std::min(fixedSize, kMaxFirstStage), control);
    const double ratio = highest.metrics[hardestMetric(highest)].scenario.ratio;
    const double target = highest.targetPower;
    const int cheapest = search.cheapest(variantOf(start, ratio, target).design);

    // Sizing from an uncertain variance, and for each metric by itself, falls short of its own target.
    std::vector<std::pair<double, Candidate>> variants;
    for (const double share : {0.0, 0.1, 0.25, 0.5}) {
        const double power = share == 0 ? target : std::ceil(1e3 * (target + share * (1 - target)) - 1e-6) / 1e3;
        if (!kTargetPowerRange.contains(power))
            break;
        Candidate variant = variantOf(start, ratio, power);
        const std::optional<Design> powered = search.powered(withSubjects(variant.design, {cheapest}));
        if (!powered)
            continue;
        variant.design = *powered;
        variants.emplace_back(search.roughCost(*powered) * (share == 0 ? 1 - kWorthADeparture : 1), variant);
        // One more leaves room for an α that has to be lowered.
        if (variants.size() > 1 && variants[variants.size() - 2].second.design.subjects.total == cheapest)
            break;
    }
    std::ranges::stable_sort(variants, {}, [](const auto& variant) { return variant.first; });
    for (auto& [cost, variant] : variants) {
        if (!published.alphaRule.isNumber()) {
            variant.design = withAlpha(variant.design, published.alpha);
            variant.design.alphaRule = published.alphaRule;
        }
        if (std::optional<FittedDesign> fitted = search.verified(variant))
            return fitted;
    }
    return std::nullopt;
}

} // namespace beplan
