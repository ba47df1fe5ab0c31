#include "core/planning/suggestions.h"

#include "core/design/checks.h"
#include "core/numerics/memo.h"
#include "core/planning/comparison.h"
#include "core/planning/design_outcomes.h"
#include "core/planning/sizing.h"
#include "core/planning/span_sizing.h"

namespace beplan {
namespace {

using Fit = std::optional<FittedDesign>;
using Attempt = std::function<Fit()>;

/// What a suggestion must keep of the user's design.
struct Frame {
    Groups groups = Groups::Crossover;
    int tests = 1;
    Success success = Success::All;
    Sides sides = Sides::Both;
    double alpha = Design().alpha;

    static Frame of(const std::vector<Candidate>& designs) {
        if (designs.empty())
            return {};
        const Design& design = designs.front().design;
        return {design.groups(), design.rule.tests, design.rule.success, design.rule.sides,
                design.rule.sides != Sides::Both ? design.alpha : Design().alpha};
    }

    [[nodiscard]] Design around(Design design) const {
        if (groups == Groups::Parallel || (tests > 1 && !design.layout.hasFurtherTreatments()))
            design.layout = Layout::forProducts(tests, groups);
        design.rule.tests = tests;
        design.rule.success = success;
        design.rule.sides = sides;
        design.alpha = design.nominalAlpha = alpha;
        return design;
    }

    bool operator==(const Frame&) const = default;
};

Design singleStageDesign(std::string_view method, const char* layout, AlphaPolicy policy = AlphaPolicy::Given) {
    Design design = designForMethod(method);
    design.layout = Layout::parse(layout);
    design.alphaRule.policy = policy;
    return design;
}

std::optional<Omission> objectionToScaling(const Study& highest, const Design& scaled) {
    if (highest.drugClass == DrugClass::Narrow)
        return Omission::ScalingNotProvided;
    std::vector<Part> parts = protocolOf(highest, scaled).parts;
    std::erase_if(parts, [](const Part& part) { return !part.plan.rule.switches(); });
    const auto widens = [&highest](const Part& part) {
        return highest.metrics[part.metric].scenario.cv > part.plan.rule.scaling.switchCv;
    };
    if (std::ranges::any_of(parts, widens))
        return std::nullopt;
    return parts.empty() ? Omission::ScalingNotProvided : Omission::NothingWidens;
}

/// A scaled design is worth its conditions only if it is smaller than the unscaled one in its layout.
Fit fitScaled(const CvSpan& span, const Design& scaled, const Control& control) {
    Fit fit = fitSingleStage(span, scaled, control);
    if (!fit)
        return fit;
    Design unscaled = designForMethod(kBasicMethod);
    unscaled.layout = scaled.layout;
    unscaled.subjects = fit->candidate.design.subjects;
    const Study highest = span.at(span.cvs.upper);
    return prospectsOf(highest, unscaled, control).power.value < highest.targetPower ? fit : std::nullopt;
}

Suggestion suggestionOf(const CvSpan& span, const FittedDesign& fit, const Control& control) {
    Suggestion suggestion{fit.candidate, fit.outcome};
    std::vector<double> ends = span.grid(2);
    std::ranges::reverse(ends);
    for (const double cv : ends) {
        Study study = span.at(cv);
        study.designs = {fit.candidate};
        suggestion.ends.push_back(assess(study, control));
    }
    StudyResult& highest = suggestion.ends.front();
    const Performance performance(highest.designs.front().protocol, {}, control);
    assessWorstCases(performance, highest.designs.front(), control);
    suggestion.worst = performance.worstError(control);
    suggestion.merit = meritOf(span.study, performance.protocol(),
                               {fit.outcome.mean, fit.outcome.leastPower.value, suggestion.worst.inflated});
    return suggestion;
}

std::vector<Attempt> scaledAttempts(const CvSpan& span, const Control& control) {
    std::vector<Design> unadjusted;
    for (const char* layout : {"2x2x4", "2x3x3", "2x2x3"})
        if (const Design scaled = singleStageDesign(kScaledMethod, layout);
            !objectionToScaling(span.at(span.cvs.upper), scaled))
            unadjusted.push_back(scaled);
    // The regulators' own method is listed once, in its cheapest layout.
    std::vector<Attempt> attempts{[&span, control, unadjusted] {
        Fit best;
        for (const Design& design : unadjusted)
            if (Fit fit = fitScaled(span, design, control);
                fit &&
                (!best || fit->outcome.mean.in(comparedBy(span.study)) < best->outcome.mean.in(comparedBy(span.study))))
                best = std::move(fit);
        return best;
    }};
    for (Design adjusted : unadjusted) {
        adjusted.alphaRule.policy = AlphaPolicy::WorstCase;
        attempts.emplace_back([&span, control, adjusted] { return fitScaled(span, adjusted, control); });
    }
    return attempts;
}

std::vector<std::string> accepted(std::vector<std::string> ids, const Study& study) {
    std::erase_if(ids, [&](const std::string& id) { return !isProvided(protocolOf(study, designForMethod(id))); });
    return ids;
}

void addSuggestions(Suggestions& found, const std::vector<Attempt>& attempts, const Control& control) {
    std::vector<std::optional<Suggestion>> results(attempts.size());
    parallelFor(attempts.size(), control, [&](std::size_t index) {
        if (const Fit fit = attempts[index]())
            results[index] = suggestionOf(found.span, *fit, control.quiet());
    });
    for (std::optional<Suggestion>& result : results)
        if (result)
            found.ranked.push_back(std::move(*result));
    // Ties go to the one that was tried first, the more usual one.
    std::ranges::stable_sort(found.ranked, {}, &Suggestion::merit);
}

/// It takes the place of a suggestion that is the same design, and comes before one that is merely as good.
void addOwn(Suggestions& found, Candidate own, const Control& control) {
    own.design = settledDesign(found.span.study, own, control);
    own.sizedForPower = false;
    const Suggestion added = suggestionOf(found.span, {own, outcomeOver(found.span, own.design, control)}, control);
    std::erase_if(found.ranked, [&added](const Suggestion& one) {
        return one.design().protocol.parts == added.design().protocol.parts;
    });
    const auto place =
        found.ranked.insert(std::ranges::lower_bound(found.ranked, added.merit, {}, &Suggestion::merit), added);
    found.own = place - found.ranked.begin();
}

/// Each kind keeps its colour as the assumptions change.
SeriesStyle usualStyleOf(const Design& design) {
    return {design.staging ? 0 : !design.rule.mayScale() ? 2 : design.lowersAlpha() ? 1 : 3};
}

std::vector<Candidate> leadingDesigns(const Suggestions& found) {
    constexpr std::size_t kShown = 3;
    const Study other = underOtherStandard(found.span.study);
    std::vector<const Suggestion*> chosen{&found.ranked.front()};
    const auto add = [&chosen](const Suggestion& one) {
        if (chosen.size() < kShown && std::ranges::count(chosen, &one) == 0)
            chosen.push_back(&one);
    };
    add(*std::ranges::min_element(found.ranked, {},
                                  [&other](const Suggestion& one) { return meritOf(other, one.design()); }));
    const auto rival =
        std::ranges::find_if(found.ranked, [staged = found.ranked.front().design().twoStage()](const Suggestion& one) {
            return one.merit.isEligible() && one.design().twoStage() != staged;
        });
    if (rival != found.ranked.end())
        add(*rival);
    for (const Suggestion& one : found.ranked) {
        const auto isOfItsKind = [&one](const Suggestion* known) {
            return usualStyleOf(known->candidate.design) == usualStyleOf(one.candidate.design);
        };
        if (one.merit.tier == Tier::Eligible && std::ranges::none_of(chosen, isOfItsKind))
            add(one);
    }
    Study study;
    for (const Suggestion* one : chosen) {
        addDesign(study, one->candidate);
        Candidate& added = study.designs.back();
        added.sizedForPower = !added.design.staging;
        if (std::ranges::count(study.designs, usualStyleOf(added.design), &Candidate::style) == 0)
            added.style = usualStyleOf(added.design);
    }
    return study.designs;
}

/// A new design is worth the agency's advice only if it takes less than the best established one of its kind.
void addNewDesigns(Suggestions& found, int fixedSize, const Control& control) {
    const CvSpan& span = found.span;
    const Control quiet = control.quiet();
    const auto bestOf = [&found](const auto& isOfKind) -> const Suggestion* {
        const auto best = std::ranges::find_if(
            found.ranked, isOfKind, [](const Suggestion& one) -> const Design& { return one.candidate.design; });
        return best != found.ranked.end() ? &*best : nullptr;
    };
    const auto cheaperThan = [&span](const Suggestion* rival, const Fit& fit) {
        const Ranking measure = comparedBy(span.study);
        return fit && (rival == nullptr || fit->outcome.mean.in(measure) < rival->outcome.mean.in(measure))
                   ? fit
                   : std::nullopt;
    };
    const Suggestion* adjusted = bestOf([](const Design& design) { return design.alphaRule.isForWorstCase(); });
    const Suggestion* staged = bestOf([](const Design& design) { return design.staging.has_value(); });
    const Study highest = span.at(span.cvs.upper);
    const bool scalesLate = fixedSize <= kLargestFitted && !accepted({"two-stage-abel"}, highest).empty() &&
                            !objectionToScaling(highest, designForMethod("two-stage-abel"));

    std::vector<Attempt> attempts;
    if (scalesLate)
        attempts.emplace_back(
            [&] { return cheaperThan(staged, fitTwoStages(span, "two-stage-abel", {}, fixedSize, quiet)); });
    if (adjusted != nullptr)
        attempts.emplace_back([&] {
            Design calibrated = adjusted->candidate.design;
            calibrated.alphaRule.policy = AlphaPolicy::Calibrated;
            try {
                return cheaperThan(adjusted, fitSingleStage(span, calibrated, quiet));
            } catch (const InputError&) {
                return Fit(); // no table can be found for these variances
            }
        });
    // Two more periods halve the subjects, and save no administrations.
    if (staged != nullptr && comparedBy(span.study) != Ranking::Administrations &&
        std::ranges::all_of(span.study.metrics, &Scenario::equalVariances, &Metric::scenario))
        attempts.emplace_back([&] {
            return cheaperThan(
                staged, fitTwoStages(span, "potvin-b", SecondStage::replicateLayout(), fixedSize / 2 + 2, quiet));
        });
    const bool calibrates = adjusted != nullptr;
    addSuggestions(found, attempts, control);

    if (calibrates && bestOf([](const Design& design) { return design.alphaRule.isTable(); }) == nullptr)
        found.omissions.push_back(Omission::CalibrationSavesNothing);
    if (scalesLate && bestOf([](const Design& design) { return design.mayReplicate(); }) == nullptr)
        found.omissions.push_back(Omission::ReplicateStageSavesNothing);
}

void checkRequest(const CvSpan& span) {
    checkedCvRange(span.cvs);
    checkAssumptions(span.study);
    for (const double cv : span.grid(2))
        checkAssumptions(span.at(cv));
    if (span.study.compareBy == Ranking::Cost && !span.study.budget.hasPrices())
        throw InputError(Field::SubjectCost, Message::tr("Ranking by cost needs a cost per subject or per period."));
}

/// All but the new designs. It also gives the size of the regulators' basic design, if there is one.
std::pair<Suggestions, std::optional<int>> suggestKnownDesigns(CvSpan span, const Frame& frame,
                                                               const Control& control) {
    checkRequest(span);
    span.study.designs.clear();
    span.study.designsBy = Chooser::User;
    span.study.engine.engine.reset();
    const Control quiet = control.quiet();
    Suggestions found{span};

    // The regulators' basic rule is the yardstick, and says what is wrong with assumptions that no design can meet.
    const Design basic = frame.around(basicDesign(span.study).design);
    const Fit yardstick = fitSingleStage(span, basic, quiet);
    if (!yardstick)
        settledDesign(span.at(span.cvs.upper), {.design = basic, .sizedForPower = true}, quiet);
    std::vector<Attempt> attempts{[&yardstick] { return Fit(yardstick); }};
    const bool plainCrossover = frame.groups == Groups::Crossover && frame.tests == 1;
    if (!basic.layout.replicates('R')) {
        if (plainCrossover)
            attempts.emplace_back(
                [&] { return fitSingleStage(span, frame.around(singleStageDesign(kBasicMethod, "2x2x4")), quiet); });
    } else if (yardstick) { // the procedure for a narrow therapeutic index exceeds the level a little
        attempts.emplace_back([&] { return fitWithLowerAlpha(span, yardstick->candidate.design, quiet); });
    }
    const bool oneStage =
        frame.tests > 1 || frame.sides != Sides::Both ||
        std::ranges::any_of(span.study.metrics, [](const Metric& metric) { return metric.own.sides != Sides::Both; });
    const std::vector<std::string> frameworkIds =
        accepted(oneStage                           ? std::vector<std::string>()
                 : frame.groups == Groups::Parallel ? std::vector<std::string>{"fuglsang-parallel-b"}
                                                    : std::vector<std::string>{"potvin-b", "potvin-c", "maurer"},
                 span.study);
    const bool staged = yardstick && yardstick->candidate.design.subjects.total <= kLargestFitted;
    for (const std::string& id : frameworkIds)
        if (staged)
            attempts.emplace_back([&, id] {
                return fitTwoStages(span, id, Layout::forProducts(1, frame.groups),
                                    yardstick->candidate.design.subjects.total, quiet);
            });
    const bool scalable = plainCrossover && frame.sides == Sides::Both;
    if (scalable)
        std::ranges::move(scaledAttempts(span, quiet), std::back_inserter(attempts));

    addSuggestions(found, attempts, control);
    if (found.ranked.empty())
        throw InputError(
            Field::Ratio,
            Message::tr("No design of a practicable size reaches the target; assume a ratio further from the limits."));

    if (scalable &&
        std::ranges::none_of(found.ranked, [](const Suggestion& one) { return one.candidate.design.rule.mayScale(); }))
        found.omissions.push_back(objectionToScaling(span.at(span.cvs.upper), singleStageDesign(kScaledMethod, "2x2x4"))
                                      .value_or(Omission::ScalingSavesNothing));
    if (std::ranges::none_of(found.ranked, [](const Suggestion& one) { return one.design().twoStage(); }))
        found.omissions.push_back(oneStage               ? Omission::NeedsOneStage
                                  : frameworkIds.empty() ? Omission::TwoStagesNotProvided
                                  : staged               ? Omission::TwoStagesFallShort
                                                         : Omission::TooLarge);
    return {found, yardstick && plainCrossover && !oneStage ? std::optional(yardstick->candidate.design.subjects.total)
                                                            : std::nullopt};
}

} // namespace

Suggestions suggestDesigns(CvSpan span, const std::optional<Candidate>& own, const Control& control) {
    const Frame frame = Frame::of(own ? std::vector{*own} : span.study.designs);
    auto [found, fixedSize] = suggestKnownDesigns(std::move(span), frame, control.step(0, 0.5));
    if (fixedSize)
        addNewDesigns(found, *fixedSize, control.step(0.5, 1));
    if (own)
        addOwn(found, *own, control.quiet());
    return found;
}

Study withChosenDesigns(Study study, const Control& control) {
    static Memo<std::pair<Frame, Study>, std::vector<Candidate>> chosen(32);
    if (std::exchange(study.designsBy, Chooser::User) == Chooser::User)
        return study;
    const Frame frame = Frame::of(study.designs);
    Study question = withoutPresentation(study);
    question.prespecified = {};
    question.designs.clear();
    question.compareBy = comparedBy(study);
    study.designs = chosen.get({frame, question}, [&] {
        const std::size_t metric = hardestMetric(question);
        const double cv = question.metrics[metric].scenario.cv;
        return leadingDesigns(suggestKnownDesigns({question, {cv, cv}, metric}, frame, control).first);
    });
    return study;
}

} // namespace beplan
