#include "core/planning/cheapest_size.h"

#include "core/numerics/memo.h"
#include "core/planning/performance.h"
#include "core/planning/sizing.h"
#include "core/planning/sweep.h"
#include "core/search/joint_power.h"
#include "core/search/sample_size.h"

#include <list>
#include <map>

namespace beplan {
namespace {

/// Between two sizes a quarter apart, the mean cost is taken to fall no further below both than this share, and the
/// power to rise no further above both than that. Each is about twice what a minimum n2 that follows n1 can cause.
constexpr double kCostRipple = 0.03;
constexpr double kPowerRipple = 0.01;
/// Of the power that the study reports at the default tolerance: three standard errors.
constexpr double kReportedMargin = 0.001;

SizedDesign sizedWith(const Study& study, const Design& design, const Prospects& prospects) {
    SizedDesign sized{prospects.sizes.n1, prospects.power, outlayOf(study, design, prospects.sizes)};
    sized.merit = meritOf(study, protocolOf(study, withSubjects(design, {sized.n})), {sized.outlay, sized.power.value});
    return sized;
}

SizedDesign withoutSize(const Message& reason) {
    SizedDesign sized;
    sized.shortfall = reason;
    return sized;
}

/// Neither the power nor the cost of two stages is monotone in n1. So a ladder of sizes is glanced at, and then every
/// gap in it that could hide a cheaper one. Only the cheapest is examined closely, and if it falls short, the next.
class FirstStageSearch {
public:
    FirstStageSearch(const Study& study, const Design& design, const Control& control)
        : study_(study), design_(design), layout_(design.layout), protocol_(protocolOf(study, design)),
          demands_(demandsOf(protocol_)), uncertainties_(aimedUncertainties(study)),
          settings_(comparisonSettings(study)), control_(control.quiet()), unit_(layout_.sequenceCount()) {
        settings_.tolerance = std::min(kToleranceRange.upper, 10 * settings_.tolerance);
        int fewest = protocol_.fewest();
        for (const Demand& demand : demands_)
            for (const Hurdle& metric : demand)
                fewest = std::max(fewest, smallestSize(metric.plan));
        lowest_ = (fewest + unit_ - 1) / unit_ * unit_;
        const int largest = largestFirstStage(design.staging.value());
        highest_ = std::max(lowest_, (uncertainties_.empty() ? largest : std::min(largest, kLargestAssuredStage)) /
                                         unit_ * unit_);
        // Each stage's enrolment is rounded up to whole sequences, which makes steps in the cost.
        if (study.dropout > 0 && comparedBy(study) == Ranking::Cost)
            rounding_ = unit_ * (study.budget.subjectCost.value_or(0) +
                                 layout_.periods() * study.budget.periodCost.value_or(0));
    }

    SizedDesign run() {
        if (!uncertainties_.empty() &&
            Performance(protocol_.resized({lowest_}), settings_, control_).ceiling(uncertainties_).value <=
                study_.targetPower)
            return shortfall();
        glanceAt(lowest_);
        for (;;) {
            Trial* best = nullptr;
            for (auto& [n1, trial] : trials_)
                if (trial.mayReach && (best == nullptr || trial.cost < best->cost))
                    best = &trial;
            if (const std::optional<int> n1 = nextSize(best != nullptr ? best->cost : kInfinity))
                glanceAt(*n1);
            else if (best == nullptr)
                return shortfall();
            else if (std::optional<SizedDesign> sized = examine(*best))
                return *sized;
        }
    }

private:
    struct Trial {
        std::list<JointPower> powers; ///< one for each demand
        Probability power;
        double cost = 0;
        bool mayReach = false;
    };

    static Prospects prospectsAt(Trial& trial, JointPower::Effort effort) {
        std::vector<Characteristics> outcomes;
        for (JointPower& power : trial.powers)
            outcomes.push_back(power.outcomes(effort));
        return prospectsOf(outcomes);
    }

    [[nodiscard]] double costOf(const Characteristics& outcomes) const {
        return outlayOf(study_, design_, outcomes).in(comparedBy(study_));
    }

    void glanceAt(int n1) {
        Trial& trial = trials_[n1];
        for (const Demand& demand : demands_) {
            std::vector<JointTest> tests;
            for (const auto& [plan, scenario, metric] : demand)
                tests.push_back({metric, scenario, Evaluator(withSubjects(plan, {n1}), roughly(settings_), control_),
                                 true, uncertaintyAt(uncertainties_, metric)});
            trial.powers.emplace_back(tests, study_.correlations, control_);
        }
        const Prospects prospects = prospectsAt(trial, JointPower::Effort::Glance);
        trial.power = prospects.power;
        trial.cost = costOf(prospects.sizes);
        trial.mayReach = trial.power.value + 1.5 * trial.power.margin() >= study_.targetPower;
    }

    /// A size that has not been tried, and might reach the target for less than `best`.
    [[nodiscard]] std::optional<int> nextSize(double best) const {
        const auto hasRoomAbove = [&](int n1) { return costOf(Characteristics::ofSingleStage(n1 + unit_, 1)) < best; };
        if (const int last = trials_.rbegin()->first; last < highest_ && hasRoomAbove(last))
            return std::min(highest_, last + unit_ * std::max(2, last / (4 * unit_)));
        std::optional<int> next;
        double lowestHope = best;
        for (auto left = trials_.begin(), right = std::next(left); right != trials_.end(); left = right++) {
            const int steps = (right->first - left->first) / unit_;
            const auto& [one, other] = std::tie(left->second, right->second);
            const double hope = (1 - kCostRipple) * std::min(one.cost, other.cost) - rounding_;
            const double power =
                std::max(one.power.value + one.power.margin(), other.power.value + other.power.margin());
            if (steps > 1 && hope < lowestHope && power + kPowerRipple >= study_.targetPower &&
                hasRoomAbove(left->first)) {
                next = left->first + steps / 2 * unit_;
                lowestHope = hope;
            }
        }
        return next;
    }

    std::optional<SizedDesign> examine(Trial& trial) const {
        trial.mayReach = false;
        if (!std::ranges::all_of(trial.powers, [this](JointPower& power) { return power.reaches(study_.targetPower); }))
            return std::nullopt;
        Prospects found = prospectsAt(trial, JointPower::Effort::Goal);
        // A size counts only if the power that the study reports for it reaches the target too.
        if (!found.sizes.measured || found.power.value - found.power.margin() < study_.targetPower + kReportedMargin) {
            Study reported = study_;
            reported.engine = found.sizes.measured ? comparisonSettings(study_) : settings_;
            found = prospectsOf(reported, withSubjects(design_, {found.sizes.n1}), control_);
        }
        return found.power.value >= study_.targetPower ? std::optional(sizedWith(study_, design_, found))
                                                       : std::nullopt;
    }

    [[nodiscard]] SizedDesign shortfall() const {
        return withoutSize(
            Message::tr("No first stage of up to %1 subjects gives a power of %2; assume a ratio further "
                        "from the limits, lower the target, or relax the design's limits on size.")
                .with(highest_, Percent{study_.targetPower}));
    }

    const Study& study_;
    const Design& design_;
    const Layout& layout_;
    Protocol protocol_;
    std::vector<Demand> demands_;
    Uncertainties uncertainties_;
    EngineSettings settings_;
    Control control_;
    int unit_;
    int lowest_ = 0;
    int highest_ = 0;
    double rounding_ = 0;
    std::map<int, Trial> trials_;
};

/// The cost of one stage grows with its size, so the smallest is the cheapest.
SizedDesign smallestSingleStage(const Study& study, const Design& design, const Control& control) {
    Study compared = study;
    compared.engine = comparisonSettings(study);
    const auto found = findStudySize(compared, design, {}, control);

    if (const auto* failure = std::get_if<NotReachable>(&found))
        return withoutSize(failure->reason);
    const auto& size = std::get<SampleSize>(found);
    return sizedWith(study, design, {size.power, Characteristics::ofSingleStage(size.n, size.power.value)});
}

} // namespace

EngineSettings comparisonSettings(const Study& study) {
    EngineSettings settings = chartSettings(study);
    settings.tolerance = study.engine.tolerance;
    settings.engine.reset();
    return settings;
}

SizedDesign findCheapestSize(const Study& study, const Design& design, const Control& control) {
    try {
        return design.staging ? FirstStageSearch(study, design, control).run()
                              : smallestSingleStage(study, design, control.quiet());
    } catch (const InputError& error) {
        return withoutSize(error.message()); // such as a ratio outside the limits that apply at this CV
    }
}

void assessSizedRisk(const Study& study, const Design& design, SizedDesign& sized, const Control& control) {
    if (sized.shortfall || sized.worst)
        return;
    const Performance performance(protocolOf(study, withSubjects(design, {sized.n})), comparisonSettings(study),
                                  control);
    if (performance.protocol().tests().empty())
        return;
    const WorstError worst = performance.worstError(control);
    sized.worst = worst.at;
    sized.inflated = worst.inflated;
    sized.merit = meritOf(study, performance.protocol(), {sized.outlay, sized.power.value, worst.inflated});
    const Scenario& first = study.metrics.front().scenario;
    for (const Part* part : performance.protocol().tests())
        if (part->metric == 0) {
            const Probability here = performance.evaluatorOf(*part).typeOneError(first, control.quiet());
            if (!sized.errorAtCv || here.value > sized.errorAtCv->value)
                sized.errorAtCv = here;
        }
}

} // namespace beplan
