#include "core/trial/doubts.h"

#include "core/data/vocabulary.h"
#include "core/design/checks.h"
#include "core/design/combination_test.h"
#include "core/search/adjust_alpha.h"

namespace beplan {
namespace {

using analysis::Decision;
using analysis::Treatment;

/// Enough to tell an inflation from the level, also where points must stand in for the exact engine.
constexpr EngineSettings kLevelSettings{.tolerance = 2e-5};

/// The subjects on whom a part's standing rests, as a regulator's minima count them.
struct Counts {
    int evaluable = 0; ///< with a value under both products
    int referenceTwice = 0;
    std::array<int, 2> inGroups{};
    int known = 0; ///< evaluable or not
};

Counts countsOf(const StudyAnalysis& study, const PartAnalysis& part) {
    const Analysis& run = part.run;
    const int lastStage = part.settledInStage1() ? 0 : 1;
    Counts counts;
    const auto add = [&](int subjects, std::ptrdiff_t tests, std::ptrdiff_t references) {
        counts.evaluable += run.kind() == analysis::StudyKind::Parallel || (tests > 0 && references > 0) ? subjects : 0;
        counts.referenceTwice += references > 1 ? subjects : 0;
        counts.inGroups.at(tests > 0 ? 0 : 1) += subjects;
    };
    for (const analysis::Subject& subject : run.subjects)
        if (subject.stage <= lastStage)
            add(1, observedCount(subject, Treatment::Test), observedCount(subject, Treatment::Reference));
    for (const analysis::SequenceSize& size : run.sizes())
        if (run.sources.empty() && size.stage <= lastStage)
            add(size.subjects, std::ranges::count(size.sequence, 'T'), std::ranges::count(size.sequence, 'R'));
    counts.known = counts.inGroups.front() + counts.inGroups.back();
    int inFiles = 0;
    for (const DataSource& source : run.sources)
        inFiles += static_cast<int>(source.data.subjects.size());
    const auto& list = study.rules.randomisation.front();
    counts.known = std::max({counts.known, inFiles, list ? list->subjects.total : 0});
    return counts;
}

/// Whether CVwR entered the part's decision.
bool estimatesReference(const PartAnalysis& part) {
    const Analysis& run = part.run;
    if (run.single() != nullptr)
        return run.applied.rule.switches();
    return !part.settledInStage1() && run.twoStage()->conclusion && run.twoStage()->conclusion->referenceVariance;
}

bool lacksEnrolled(const PartAnalysis& part, const Counts& counts) {
    const Regulator& regulator = part.run.plan.regulator;
    return estimatesReference(part) && regulator.scaledMinimumOf == Counted::Enrolled &&
           counts.known < regulator.minSubjectsScaled;
}

std::optional<Message> belowMinimum(const StudyAnalysis& study, const PartAnalysis& part) {
    // A file need not list those who dropped out, so a minimum of enrolled subjects is in doubt only beyond this loss.
    constexpr double kMostUnlisted = 0.25;
    const Regulator& regulator = part.run.plan.regulator;
    const Counts counts = countsOf(study, part);
    const bool scaled = estimatesReference(part);
    const int fewest =
        scaled && regulator.scaledMinimumOf == Counted::Evaluable ? regulator.minSubjectsScaled : regulator.minSubjects;
    if (counts.evaluable < fewest)
        return Message::tr("There are %1 evaluable subjects, and %2 asks for at least %3.")
            .with(counts.evaluable, regulator.name, fewest);
    if (const int smaller = std::ranges::min(counts.inGroups);
        part.run.kind() == analysis::StudyKind::Parallel && smaller < regulator.minInGroup)
        return Message::tr("One group has %1 evaluable subjects, and %2 asks for at least %3 in each.")
            .with(smaller, regulator.name, regulator.minInGroup);
    if (scaled && counts.referenceTwice < regulator.minReplicatedReference)
        return Message::tr("%1 subjects have the reference twice, and %2 asks for at least %3.")
            .with(counts.referenceTwice, regulator.name, regulator.minReplicatedReference);
    if (lacksEnrolled(part, counts) && counts.known < (1 - kMostUnlisted) * regulator.minSubjectsScaled)
        return Message::tr("There are %1 subjects, and %2 asks that at least %3 be enrolled.")
            .with(counts.known, regulator.name, regulator.minSubjectsScaled);
    return std::nullopt;
}

std::optional<Message> withoutRule(const StudyAnalysis& study, const PartAnalysis& part) {
    const AnalysisPlan& plan = part.run.plan;
    if (study.rules.protocol.terms.drugClass == DrugClass::Narrow && plan.regulator.narrow == NarrowRule::NotOnRecord)
        return Message::tr(
                   "BEplan has no rule of %1 for a narrow therapeutic index; enter it as a regulator of your own.")
            .with(plan.regulator.name);
    return plan.part.objection;
}

/// The first subject who was not given the sequence of the randomisation list.
std::optional<Message> againstList(const StudyAnalysis& study, const PartAnalysis& part) {
    std::map<std::string, std::string> assigned;
    for (const std::optional<analysis::RandomisationRequest>& request : study.rules.randomisation)
        for (const analysis::Assignment& one :
             request ? analysis::randomise(*request).assignments : std::vector<analysis::Assignment>())
            assigned[analysis::labelKey(std::to_string(one.subject))] =
                analysis::treatmentsOf(request->layout, one.sequence);
    // Of several products the data call the evaluated one T or R, so the periods of the one that all share are
    // compared.
    const auto isShared = [shared = study.rules.design().rule.hasReferences() ? 'T' : 'R'](char letter) {
        return letter == shared;
    };
    std::vector<const analysis::Subject*> strays;
    for (const analysis::Subject& subject : part.run.subjects)
        if (const auto found = assigned.find(analysis::labelKey(subject.id));
            found != assigned.end() && !std::ranges::equal(found->second, subject.sequence, {}, isShared, isShared))
            strays.push_back(&subject);
    if (strays.empty())
        return std::nullopt;
    return Message::tr("The data contradict the randomisation list (subjects: %1). Subject %2 has the sequence %3, but "
                       "was assigned "
                       "%4. Correct the data, exclude such subjects, or amend the list.")
        .with(static_cast<int>(strays.size()), strays.front()->id, strays.front()->sequence,
              assigned[analysis::labelKey(strays.front()->id)]);
}

std::optional<Message> productNotEvaluated(const StudyAnalysis& study, const PartAnalysis& part) {
    const RuleChoice& rule = study.rules.design().rule;
    const bool passes = study.byTests() == Decision::Pass;
    const bool first = !part.run.sources.empty() && part.run.sources.front().data.testComesFirst;
    const bool needsOthers = rule.jointTests() > 1 ? passes : rule.success == Success::Any ? !passes : !first;
    if (rule.tests == 1 || !needsOthers ||
        (!part.run.sources.empty() && !part.run.sources.front().data.product.empty()))
        return std::nullopt;
    if (rule.hasReferences())
        return Message::tr("The test must pass against all %1 references, and only one was evaluated.")
            .with(rule.tests);
    return (rule.success == Success::All ? Message::tr("All %1 test products must pass, and only one was evaluated.")
            : rule.success == Success::Any
                ? Message::tr("Any of the %1 test products may pass, and only one was evaluated.")
                : Message::tr("Each of the %1 test products is tested only if those before it have passed, "
                              "and only one was evaluated."))
        .with(rule.tests);
}

std::optional<Message> notCorrected(const StudyAnalysis& study, const PartAnalysis& part) {
    const auto isCorrectable = [](const DataSource& source) { return source.data.correctable; };
    if (study.rules.protocol.terms.prespecified.correction != Correction::Decides ||
        std::ranges::all_of(part.run.sources, isCorrectable))
        return std::nullopt;
    return Message::tr("The protocol corrects for content or dose, but the data give neither. Enter the batches' "
                       "content, or choose the doses' column.");
}

std::optional<Message> restsOnOutliers(const PartAnalysis& part) {
    const std::optional<analysis::OutlierCheck>& check = part.run.outlierCheck();
    if (!check || !estimatesReference(part) || !part.run.applied.rule.examinesOutliers() ||
        check->judgement.decision == Decision::Pass)
        return std::nullopt;
    return Message::tr("The pass rests on outliers in CVwR: without them the criteria are not met.");
}

std::optional<Message> otherSecondLayout(const StudyAnalysis& study, const PartAnalysis& part) {
    const analysis::TwoStageEvaluation* staged = part.run.twoStage();
    if (staged == nullptr || !staged->conclusion || part.settledInStage1() ||
        (!staged->otherSecondLayout && staged->replicateStage == study.replicateStage2))
        return std::nullopt;
    const Plan& plan = part.run.applied;
    return Message::tr("Stage 2 has the sequences %1, but for the metrics evaluated the protocol asks for %2.")
        .with(staged->otherSecondLayout.value_or(plan.secondLayout(staged->replicateStage)).joinedSequences(),
              plan.secondLayout(study.replicateStage2).joinedSequences());
}

std::optional<Message> contradictedByStage2(const StudyAnalysis& study, const PartAnalysis& part) {
    const analysis::TwoStageEvaluation* staged = part.run.twoStage();
    if (staged == nullptr || !staged->conclusion || !study.outcome.endedInStage1 ||
        !part.run.applied.staging.value().retests() || staged->conclusion->decision == Decision::Pass)
        return std::nullopt;
    return Message::tr("The criteria were met in stage 1, but the study went on, and they are not met on all data.");
}

/// A larger stage 2 than was asked for is another design, whose level the protocol's α may not hold.
std::optional<Message> tooLargeForAlpha(const StudyAnalysis& study, const PartAnalysis& part, const Control& control) {
    const analysis::TwoStageEvaluation* staged = part.run.twoStage();
    if (staged == nullptr || !staged->conclusion || !staged->conclusion->pooled || part.settledInStage1() ||
        staged->conclusion->n2 <= study.outcome.n2)
        return std::nullopt;
    const analysis::FinalResult& last = *staged->conclusion;
    Plan plan = part.run.evaluated;
    const auto passesAt = [&](double alpha) {
        AcceptanceRule rule = plan.rule;
        rule.criterion = last.referenceVariance ? rule.criterion : Criterion::Average;
        return analysis::judge({.result = *last.pooled, .referenceVariance = last.referenceVariance}, rule, alpha)
                   .decision == Decision::Pass;
    };
    Staging& staging = plan.staging.value();
    // Bonferroni's share holds the level of an unscaled test whatever the size.
    if (const double rest = plan.nominalAlpha - staging.alpha1;
        !plan.mayReplicate() && !plan.selects() && !staging.powerFirst() && rest > kMinAlpha && passesAt(rest))
        return std::nullopt;
    staging.n2 = {SecondStageSize::Kind::Count, std::min(last.n2, kMaxFirstStage)};
    for (std::optional<int>* limit : {&staging.cap, &staging.stopAbove})
        *limit = *limit ? std::optional(std::max(**limit, std::min(last.total, kMaxTwoStageTotal))) : std::nullopt;
    if (plan.layout.parallel())
        plan.test = ParallelTest::Anova;
    if (!isInflated(plan, worstCaseAtAnyCv(Evaluator(plan, kLevelSettings), kAnyCv.upper, control.quiet()).error))
        return std::nullopt;
    const auto found = adjustAlpha(plan, {{plan.subjects}, {kAnyCv.upper}}, Holding::AtAnyCv, Adjusting::Alpha2Only,
                                   kLevelSettings, control.quiet());
    const auto* adjusted = std::get_if<Adjustment>(&found);
    if (adjusted == nullptr)
        return Message::
            tr("Stage 2 has %1 evaluable subjects where %2 were asked for, and at that size no alpha keeps the level.")
                .with(last.n2, study.outcome.n2);
    if (passesAt(std::min(adjusted->alpha, plan.alpha)))
        return std::nullopt;
    return Message::
        tr("Stage 2 has %1 evaluable subjects where %2 were asked for. At that size the level needs an alpha of %3, "
           "at which the criteria are not met.")
            .with(last.n2, study.outcome.n2, adjusted->alpha);
}

std::optional<Message> levelNotHeld(const PartAnalysis& part, const Control& control) {
    const Plan& plan = part.run.evaluated;
    const bool exactTest = !plan.staging && plan.rule.criterion == Criterion::Average && !seesVarianceRatio(plan);
    const bool proven =
        plan.staging && plan.staging->combines() && plan.layout.periods() <= 2 && !plan.staging->powerFirst() &&
        combinationSize(plan.staging->weights, plan.staging->alpha1, plan.alpha) <= plan.nominalAlpha + 1e-9;
    if (!plan.rule.role().hasLevel() || proven || (exactTest && plan.alpha <= plan.nominalAlpha))
        return std::nullopt;
    try {
        const WorstCase worst = worstCaseAtAnyCv(Evaluator(plan, kLevelSettings), kAnyCv.upper, control.quiet());
        if (!isInflated(plan, worst.error))
            return std::nullopt;
        return Message::tr(
                   "The protocol's alpha does not hold the type I error at %1: a product that is not equivalent passes "
                   "in up to %2 of such studies.")
            .with(Percent{plan.nominalAlpha}, Percent{std::ceil(1e3 * worst.error.value) / 1e3});
    } catch (const InputError&) {
        return Message::tr("The type I error cannot be computed for the sequences that the data have.");
    }
}

std::optional<Message> kindTakenFor(const PartAnalysis& part) {
    const AnalysisPlan& plan = part.run.plan;
    const bool scalesCmax = plan.regulator.cmax == MetricRule::Scaled;
    if (plan.metric.kind || plan.regulator.cmax == plan.regulator.auc || !plan.planned.rule.maySwitch())
        return std::nullopt;
    if (!part.run.applied.rule.switches())
        return Message::tr("It is not known whether “%1” is a Cmax or an AUC, so it was not scaled.")
            .with(plan.metric.name);
    return Message::tr("“%1” was taken for %2, which %3 lets be scaled.")
        .with(plan.metric.name, std::string(scalesCmax ? "Cmax" : "AUC"), plan.regulator.name);
}

void addAny(std::vector<Message>& messages, std::initializer_list<std::optional<Message>> candidates) {
    for (const std::optional<Message>& candidate : candidates)
        if (candidate)
            messages.push_back(*candidate);
}

} // namespace

std::optional<Message> stagesWithoutMethod(const Design& design, const std::vector<DataSource>& sources) {
    if (design.staging || sources.empty())
        return std::nullopt;
    const std::vector<analysis::Subject>& subjects = sources.front().data.subjects;
    const auto isObserved = [&subjects](int stage) {
        return std::ranges::any_of(subjects, [stage](const analysis::Subject& one) {
            return one.stage == stage && !one.observations.empty();
        });
    };
    if (sources.size() == 1 && !(isObserved(0) && isObserved(1)))
        return std::nullopt;
    return Message::tr(
        "The data have two stages, but the method has one, so its alpha does not hold the level. Choose the "
        "two-stage method of the protocol.");
}

std::vector<Message> doubtsAbout(const StudyAnalysis& study, const PartAnalysis& part, const Control& control) {
    std::vector<Message> doubts;
    for (const DataSource& source : part.run.sources)
        doubts.insert(doubts.end(), source.data.doubts.begin(), source.data.doubts.end());
    addAny(doubts, {withoutRule(study, part), notCorrected(study, part), againstList(study, part),
                    stagesWithoutMethod(study.rules.design(), part.run.sources)});
    if (study.byTests() != Decision::Continue)
        addAny(doubts, {belowMinimum(study, part), productNotEvaluated(study, part), otherSecondLayout(study, part)});
    if (study.byTests() != Decision::Pass)
        return doubts;
    doubts.insert(doubts.end(), part.run.doubts.begin(), part.run.doubts.end());
    addAny(doubts, {restsOnOutliers(part), contradictedByStage2(study, part), tooLargeForAlpha(study, part, control)});
    return doubts;
}

std::vector<Message> provisosOf(const StudyAnalysis& study, const PartAnalysis& part, const Control& control) {
    const AnalysisPlan& plan = part.run.plan;
    std::vector<Message> provisos;
    addAny(provisos, {kindTakenFor(part)});
    if (plan.model.comparison == Comparison::Pooled && plan.regulator.pairwise && part.run.lastModel() != nullptr &&
        part.run.lastModel()->furtherTreatments > 0)
        provisos.push_back(
            Message::tr(
                "All treatments share one model, though %1 asks that each comparison leave out the others' data.")
                .with(plan.regulator.name));
    if (plan.part.ownLimits || plan.metric.own.any())
        provisos.push_back(Message::tr("The limits or scaling constants are the protocol's own, not those of %1.")
                               .with(plan.regulator.name));
    if (study.byTests() == Decision::Pass && lacksEnrolled(part, countsOf(study, part)))
        provisos.push_back(Message::tr("%1 asks that at least %2 subjects were enrolled, which the data do not show.")
                               .with(plan.regulator.name, plan.regulator.minSubjectsScaled));
    if (study.byTests() == Decision::Pass || study.byTests() == Decision::Continue)
        addAny(provisos, {levelNotHeld(part, control)});
    return provisos;
}

} // namespace beplan
