#include "core/results/suggestions.h"

#include "core/catalogue/methods.h"
#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/results/description.h"
#include "core/search/adjust_alpha.h"

namespace beplan {
namespace {

class Adviser {
public:
    Adviser(const Study& study, Interval range, const Control& control) : study_(study), control_(control.quiet()) {
        // A scaled design has its least power near the switch, which must not fall between the points.
        constexpr int kSteps = 8;
        for (int step = 0; step <= (range.width() > 0 ? kSteps : 0); ++step)
            cvs_.push_back(range.lower + range.width() * step / kSteps);
        for (const Regulator& regulator : study.regulators)
            if (const auto& rule = regulator.scaledRule; rule && range.contains(rule->scaling.switchCv))
                extraCv_ = rule->scaling.switchCv;
        risk_ = {{}, {riskRange(range.lower).lower, riskRange(range.upper).upper}, true};
    }

    [[nodiscard]] std::optional<Suggestion> fixed(const Design& plan) const {
        int size = minimumSize(study_, plan);
        std::vector<double> cvs = cvs_;
        cvs.push_back(extraCv_.value_or(cvs_.back()));
        for (const double cv : cvs) {
            const auto found = findStudySize(at(cv), plan, size, control_);
            if (std::holds_alternative<NotReachable>(found))
                return std::nullopt;
            size = std::max(size, std::get<SampleSize>(found).n);
        }
        Suggestion suggestion = assess({.plan = withSubjects(plan, {size})});
        const QString periods = Text::count(plan.layout.periods());
        suggestion.tradeOff =
            plan.rule.mayScale()
                ? Text::tr(
                      "The limits widen with the CV, so few subjects suffice, but each must complete %1 periods, and "
                      "alpha is lowered to %2 to keep the type I error.")
                      .arg(periods, Text::alpha(suggestion.alpha))
                : Text::tr(
                      "The simplest analysis, in %1 periods; it must be sized for the highest CV, and is larger than "
                      "needed if the CV turns out lower.")
                      .arg(periods);
        return suggestion;
    }

    /// Of the first stages that reach the target at every CV, the one with the least expected total.
    [[nodiscard]] std::optional<Suggestion> twoStage(const std::string& origin) const {
        Design plan = designForMethod(origin);
        plan.staging->assumedRatio = study_.metrics.front().scenario.ratio;
        plan.staging->powerMethod = PowerMethod::Exact;
        const auto largest = findStudySize(at(cvs_.back()), designForMethod("abe"), 0, control_);
        if (std::holds_alternative<NotReachable>(largest) || std::get<SampleSize>(largest).n > kMaxFirstStage / 2)
            return std::nullopt;
        const int lowest = minimumSize(study_, plan);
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
    [[nodiscard]] Study at(double cv) const {
        Study study = study_;
        study.metrics.front().scenario = study.metrics.front().scenario.withCv(cv);
        return study;
    }

    [[nodiscard]] std::optional<Suggestion> controlled(Design plan, const std::string& origin) const {
        Region region = risk_;
        region.sizes = {plan.subjects};
        const MetricPlan first = demandOf(at(cvs_.back()), plan, 0).front();
        const auto adjusted = adjustAlpha(first.plan, region, first.scenario, Adjusting::AllStages, {}, control_);
        if (std::holds_alternative<NotReachable>(adjusted))
            return std::nullopt;
        const double alpha = std::floor(1e4 * std::get<Adjustment>(adjusted).alpha) / 1e4;
        plan.alpha = plan.staging->alpha1 = alpha;
        Suggestion suggestion = assess({.plan = plan, .origin = origin});
        suggestion.tradeOff =
            Text::tr("Two periods, and the size follows the CV that is found; but the total is not known "
                     "in advance (up to about %1), and a second stage takes time. Alpha is %2.")
                .arg(Text::count(suggestion.largestTotal), Text::alpha(alpha));
        return suggestion.leastPower.value >= study_.targetPower ? std::optional(suggestion) : std::nullopt;
    }

    [[nodiscard]] Suggestion assess(const Candidate& candidate, bool withRisk = true) const {
        const Probability atSwitch = leastPowered(at(extraCv_.value_or(cvs_.back())), candidate.plan, control_).power();
        Suggestion suggestion{candidate, displayName(study_, candidate), atSwitch};
        for (const double cv : cvs_) {
            const Characteristics result = leastPowered(at(cv), candidate.plan, control_);
            if (result.pass() < suggestion.leastPower.value)
                suggestion.leastPower = result.power();
            const Outlay outlay = outlayOf(study_, candidate.plan.layout, result);
            const auto count = static_cast<double>(cvs_.size());
            suggestion.subjects += outlay.subjects / count;
            suggestion.administrations += outlay.administrations / count;
            if (outlay.cost)
                suggestion.cost = suggestion.cost.value_or(0) + outlay.cost->mean / count;
            suggestion.largestTotal = std::max(suggestion.largestTotal, result.quantileN(0.95));
        }
        if (!withRisk)
            return suggestion;
        const Study highest = at(cvs_.back());
        DesignResult result = evaluateDesign(highest, candidate, control_);
        assessRisks(highest, result, control_);
        suggestion.alpha = result.regulators.front().metrics.front().evaluator.alpha();
        if (const MetricResult* riskiest = result.riskiestMetric())
            suggestion.worst = riskiest->worst.value();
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
    checkRatioInside(Field::Ratio, study.metrics.front().scenario.ratio, {});
    checkTargetPower(Field::TargetPower, study.targetPower);
    if (ranking == Ranking::Cost && !study.budget.hasPrices())
        throw InputError(Field::SubjectCost, Message::tr("Ranking by cost needs a cost per subject or per period."));

    const Adviser adviser(study, cvs, control);
    std::vector<std::function<std::optional<Suggestion>()>> attempts{[&] { return adviser.twoStage("potvin-b"); }};
    if (std::ranges::all_of(study.regulators, &Regulator::acceptsPowerFirst))
        attempts.emplace_back([&] { return adviser.twoStage("potvin-c"); });
    for (const char* name : {"2x2", "2x2x4"})
        if (const Design basic{Layout::parse(name)};
            basic.layout.replicates('T') || usualLayout(basic, study.regulators, study.drugClass) == basic.layout)
            attempts.emplace_back([&, basic] { return adviser.fixed(basic); });
    for (const char* name : {"2x2x4", "2x2x3", "2x3x3"})
        if (const Design scaled{Layout::parse(name), {}, {RuleSource::Scaled}, AlphaPolicy::WorstCase};
            study.drugClass == DrugClass::Usual && appliedPlan(study, scaled, 0, 0).plan.rule.switches())
            attempts.emplace_back([&, scaled] { return adviser.fixed(scaled); });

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
                              powerCell(one.leastPower),
                              errorCell(one.worst.error)});
        if (withCost)
            table.rows.back().push_back({Text::count(std::llround(one.cost.value_or(0))), one.cost});
    }
    return table;
}

} // namespace beplan
