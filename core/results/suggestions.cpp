#include "core/results/suggestions.h"

#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/results/description.h"
#include "core/search/adjust_alpha.h"
#include "core/study/methods.h"

namespace beplan {
namespace {

class Adviser {
public:
    Adviser(const Study& study, Interval range, const Control& control) : study_(study), control_(control.quiet()) {
        // A scaled design has its least power near the switch, which must not fall between the points.
        constexpr int kSteps = 8;
        for (int step = 0; step <= (range.width() > 0 ? kSteps : 0); ++step)
            cvs_.push_back(range.lower + range.width() * step / kSteps);
        if (const auto& rule = study.regulator.scaledRule; rule && range.contains(rule->scaling.switchCv))
            extraCv_ = rule->scaling.switchCv;
        risk_ = {{}, {riskRange(range.lower).lower, riskRange(range.upper).upper}, true};
    }

    [[nodiscard]] std::optional<Suggestion> fixed(const Plan& plan) const {
        const auto& single = plan;
        int size = study_.regulator.minimumSize(single.rule, single.layout);
        std::vector<std::pair<Plan, Scenario>> demands{{plan, at(extraCv_.value_or(cvs_.back()))}};
        for (const double cv : cvs_)
            demands.emplace_back(plan, at(cv));
        if (study_.second)
            demands.emplace_back(planForMetric(study_, plan, 1), *study_.second);
        for (const auto& [applied, scenario] : demands) {
            const auto found = findSampleSize(applied, scenario, study_.targetPower, {.runs = 100'000}, control_);
            if (std::holds_alternative<NotReachable>(found))
                return std::nullopt;
            size = std::max(size, std::get<SampleSize>(found).n);
        }
        Suggestion suggestion = assess({.plan = withSubjects(plan, {size})});
        const QString periods = Text::count(single.layout.periods());
        suggestion.tradeOff =
            single.rule.usesReference()
                ? Text::tr(
                      "The limits widen with the CV, so few subjects suffice, but each must complete %1 periods, and "
                      "alpha is lowered to %2 to keep the type I error.")
                      .arg(periods, Text::alpha(Evaluator(suggestion.candidate.plan, at(cvs_.back())).alpha()))
                : Text::tr(
                      "The simplest analysis, in %1 periods; it must be sized for the highest CV, and is larger than "
                      "needed if the CV turns out lower.")
                      .arg(periods);
        return suggestion;
    }

    /// Of the first stages that reach the target at every CV, the one with the least expected total.
    [[nodiscard]] std::optional<Suggestion> twoStage(const std::string& origin) const {
        Plan plan = planForMethod(origin, nullptr);
        plan.staging->assumedRatio = study_.scenario.ratio;
        plan.staging->powerMethod = PowerMethod::Exact;
        const auto largest = findSampleSize(Plan{}, at(cvs_.back()), study_.targetPower, {}, control_);
        if (std::holds_alternative<NotReachable>(largest) || std::get<SampleSize>(largest).n > kMaxFirstStage / 2)
            return std::nullopt;
        const int lowest = study_.regulator.minimumSize({}, Layout{});
        const int highest = std::max(lowest, std::get<SampleSize>(largest).n);

        // Re-estimation from an uncertain variance falls a little short of its own target, so that may have to be
        // raised.
        for (const double extra : {0.0, 0.01, 0.02, 0.04}) {
            plan.staging->targetPower = std::min(kTargetPowerRange.upper, study_.targetPower + extra);
            std::vector<std::pair<double, int>> sizes;
            for (int n1 = lowest; n1 <= highest; n1 += 2 * (1 + highest / 100)) {
                const Suggestion rough = assess({.plan = withSubjects(plan, {n1})}, false);
                if (rough.leastPower.value >= study_.targetPower)
                    sizes.emplace_back(rough.subjects, n1);
            }
            std::ranges::sort(sizes);
            sizes.resize(std::min<std::size_t>(sizes.size(), 4));
            for (const auto& [subjects, n1] : sizes)
                if (std::optional<Suggestion> found = controlled(withSubjects(plan, {n1}), origin))
                    return found;
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] Scenario at(double cv) const { return {cv, study_.scenario.ratio}; }

    [[nodiscard]] std::optional<Suggestion> controlled(const Plan& plan, const std::string& origin) const {
        Region region = risk_;
        region.sizes = {plan.subjects};
        const auto adjusted = adjustAlpha(plan, region, at(cvs_.back()), Adjusting::AllStages, {}, control_);
        if (std::holds_alternative<NotReachable>(adjusted))
            return std::nullopt;
        const double alpha = std::floor(1e4 * std::get<Adjustment>(adjusted).alpha) / 1e4;
        Suggestion suggestion = assess({.plan = withAlpha(plan, alpha), .origin = origin});
        suggestion.tradeOff =
            Text::tr("Two periods, and the size follows the CV that is found; but the total is not known "
                     "in advance (up to about %1), and a second stage takes time. Alpha is %2.")
                .arg(Text::count(suggestion.largestTotal), Text::alpha(alpha));
        return suggestion.leastPower.value >= study_.targetPower ? std::optional(suggestion) : std::nullopt;
    }

    [[nodiscard]] Suggestion assess(const Candidate& candidate, bool withRisk = true) const {
        const Evaluator evaluator(candidate.plan, at(cvs_.back()));
        Suggestion suggestion{candidate, displayName(candidate),
                              evaluator.at(at(extraCv_.value_or(cvs_.back())), control_).power()};
        for (const double cv : cvs_) {
            const Characteristics result = evaluator.at(at(cv), control_);
            if (result.pass() < suggestion.leastPower.value)
                suggestion.leastPower = result.power();
            suggestion.subjects += result.meanN() / static_cast<double>(cvs_.size());
            suggestion.largestTotal = std::max(suggestion.largestTotal, result.quantileN(0.95));
        }
        const int periods = candidate.plan.layout.periods();
        suggestion.administrations = suggestion.subjects * periods;
        suggestion.cost = study_.costOf(suggestion.subjects, periods);
        if (withRisk)
            suggestion.worst = findWorstCase(evaluator, risk_, at(cvs_.back()), control_);
        return suggestion;
    }

    const Study& study_;
    Control control_;
    std::vector<double> cvs_;
    std::optional<double> extraCv_;
    Region risk_;
};

} // namespace

std::vector<Suggestion> suggestDesigns(const Study& study, Interval cvs, Ranking ranking, const Control& control) {
    checkedCvRange(cvs);
    checkRatioInside(Field::Ratio, study.scenario.ratio, {});
    checkTargetPower(Field::TargetPower, study.targetPower);
    if (ranking == Ranking::Cost && !study.subjectCost && !study.periodCost)
        throw InputError(Field::SubjectCost, Message::tr("Ranking by cost needs a cost per subject or per period."));

    const Adviser adviser(study, cvs, control);
    const Regulator& regulator = study.regulator;
    std::vector<std::function<std::optional<Suggestion>()>> attempts{[&] { return adviser.twoStage("potvin-b"); }};
    if (regulator.acceptsPowerFirst)
        attempts.emplace_back([&] { return adviser.twoStage("potvin-c"); });
    for (const char* name : {"2x2", "2x2x4"})
        attempts.emplace_back([&, name] { return adviser.fixed(Plan{Layout::parse(name)}); });
    for (const char* name : {"2x2x4", "2x2x3", "2x3x3"})
        if (const Layout layout = Layout::parse(name);
            regulator.scaledRule && regulator.allowsScaling(study.metric, layout))
            attempts.emplace_back([&, layout] {
                return adviser.fixed(Plan{layout, {}, *regulator.scaledRule, AlphaPolicy::WorstCase});
            });

    std::vector<std::optional<Suggestion>> found(attempts.size());
    parallelFor(attempts.size(), control, [&](std::size_t index) { found[index] = attempts[index](); });
    std::vector<Suggestion> suggestions;
    for (const std::optional<Suggestion>& suggestion : found)
        if (suggestion)
            suggestions.push_back(*suggestion);
    if (suggestions.empty())
        throw InputError(
            Field::Ratio,
            Message::tr("No design of a practicable size reaches the target; assume a ratio further from the limits."));
    const auto rank = [ranking](const Suggestion& one) {
        return ranking == Ranking::Subjects ? one.subjects
               : ranking == Ranking::Cost   ? one.cost.value_or(0)
                                            : one.administrations;
    };
    std::stable_sort(suggestions.begin(), suggestions.end(),
                     [&rank](const Suggestion& a, const Suggestion& b) { return rank(a) < rank(b); });
    return suggestions;
}

Table tableOf(const std::vector<Suggestion>& suggestions) {
    const bool withCost = !suggestions.empty() && suggestions.front().cost;
    Table table{Text::tr("Suggested designs"),
                {Text::tr("Design"), Text::tr("Mean subjects"), Text::tr("Administrations"), Text::tr("Least power"),
                 Text::tr("Worst type I error")}};
    if (withCost)
        table.header += Text::tr("Cost");
    for (const Suggestion& one : suggestions) {
        table.rows.push_back({{.text = one.name, .note = one.tradeOff},
                              numberCell(one.subjects, 1),
                              numberCell(one.administrations, 0),
                              powerCell(one.leastPower, {}),
                              errorCell(one.worst.error, {})});
        if (withCost)
            table.rows.back().push_back({Text::count(std::llround(one.cost.value_or(0))), one.cost});
    }
    return table;
}

} // namespace beplan
