#include "app/cli/plan_arguments.h"

#include "core/catalogue/frameworks.h"
#include "core/design/checks.h"
#include "core/design/combination_test.h"
#include "core/study/methods.h"

namespace beplan::cli {
namespace {

Options scalingOptions() {
    using enum Option;
    return {SwitchCv, ScalingConstant, CapCv, WidenedLimits, EstimateLimits};
}

Options twoStageOptions() {
    using enum Option;
    return {Type, Alpha1,     Alpha2,     AssumedRatio, N2,      MinN2,    StopAbove,
            Cap,  FutilityCi, FutilityPe, ReestimateDf, Weights, Dropout1, Dropout2};
}

std::string methodOf(const Arguments& arguments) {
    return arguments.has(Option::Method) ? arguments.text(Option::Method) : "abe";
}

void readLimits(const Arguments& arguments, Option option, std::optional<Limits>& target) {
    if (arguments.has(option))
        target = arguments.is(option, "none") ? std::nullopt : std::optional(arguments.limits(option));
}

void readFixed(const Arguments& arguments, Plan& plan) {
    arguments.refuse(twoStageOptions(), "this applies to two-stage designs only; choose one with --method.");
    AcceptanceRule& rule = plan.rule;
    if (!rule.usesReference())
        arguments.refuse(scalingOptions(), "this applies to reference scaling only; choose --method abel or rsabe.");
    if (arguments.has(Option::Limits)) {
        rule.limits = arguments.limits(Option::Limits);
        if (rule.scaling.estimate)
            rule.scaling.estimate = rule.limits;
    }
    rule.estimation = arguments.choice<Estimation>(Option::Estimation).value_or(rule.estimation);
    if (arguments.has(Option::Estimation))
        rule.model = IntervalModel::FixedSubjects;
    if (arguments.has(Option::SwitchCv))
        rule.scaling.observedSwitchSd.reset();
    arguments.read(Option::SwitchCv, Quantity::Fraction, rule.scaling.switchCv);
    arguments.read(Option::ScalingConstant, Quantity::Number, rule.scaling.constant);
    arguments.read(Option::CapCv, Quantity::Fraction, rule.scaling.capCv);
    readLimits(arguments, Option::WidenedLimits, rule.scaling.widened);
    readLimits(arguments, Option::EstimateLimits, rule.scaling.estimate);
    plan.test = arguments.choice<ParallelTest>(Option::Test).value_or(plan.test);

    arguments.read(Option::NominalAlpha, Quantity::Number, plan.nominalAlpha);
    plan.alpha = plan.nominalAlpha;
    if (!arguments.has(Option::Alpha))
        return;
    if (const std::optional<AlphaPolicy> policy = valueNamed<AlphaPolicy>(arguments.text(Option::Alpha)))
        plan.policy = *policy;
    else
        plan.alpha = arguments.value(Option::Alpha, Quantity::Number);
}

void readLevels(const Arguments& arguments, Plan& plan) {
    arguments.read(Option::NominalAlpha, Quantity::Number, plan.nominalAlpha);
    if (arguments.has(Option::Alpha)) {
        if (valueNamed<AlphaPolicy>(arguments.text(Option::Alpha)))
            throw UsageError(Option::Alpha, "a two-stage design takes a number; the command 'adjust' finds one.");
        plan.staging->alpha1 = plan.alpha = arguments.value(Option::Alpha, Quantity::Number);
        checkAlpha(Field::Alpha, plan.staging->alpha1);
    }
    if (!plan.staging->combines()) {
        arguments.refuse(Option::Weights, "this applies to the combination test only; choose --method maurer.");
    } else {
        if (arguments.has(Option::Weights)) {
            const std::vector<double> weights = arguments.list(Option::Weights, Quantity::Share);
            if (weights.size() > 2)
                throw UsageError(Option::Weights,
                                 "give one weight for the standard test, or two for the maximum test.");
            plan.staging->weights = {weights[0], weights.size() == 2 ? std::optional(weights[1]) : std::nullopt};
        }
        if (!arguments.has(Option::Alpha))
            plan.staging->alpha1 = plan.alpha = combinationLevel(plan.staging->weights, plan.nominalAlpha);
    }
    arguments.read(Option::Alpha1, Quantity::Number, plan.staging->alpha1);
    arguments.read(Option::Alpha2, Quantity::Number, plan.alpha);
}

void readSecondStage(const Arguments& arguments, Plan& plan) {
    arguments.refuse(plan.staging->reestimates() ? Option::N2 : Option::MinN2,
                     plan.staging->reestimates()
                         ? "this design re-estimates its second stage; set a minimum with --min-n2."
                         : "this design has a second stage of fixed size; set it with --n2.");
    const Option option = plan.staging->reestimates() ? Option::MinN2 : Option::N2;
    if (plan.staging->combines())
        plan.staging->n2.count = std::max(plan.staging->n2.count, 4);
    if (!arguments.has(option))
        return;
    plan.staging->n2.kind =
        valueNamed<SecondStageSize::Kind>(arguments.text(option)).value_or(SecondStageSize::Kind::Count);
    if (plan.staging->n2.kind == SecondStageSize::Kind::Count)
        arguments.read(option, Quantity::Whole, plan.staging->n2.count);
    // No minimum still leaves one subject in each sequence.
    if (plan.staging->reestimates() && (plan.staging->n2.count == 0 || plan.staging->n2.count == 1))
        plan.staging->n2.count = 2;
}

void readTwoStage(const Arguments& arguments, Plan& plan) {
    arguments.refuse(scalingOptions() + Options{Option::Estimation},
                     "this applies to single-stage designs with reference scaling only.");
    if (const std::optional<SchemeType> type = arguments.choice<SchemeType>(Option::Type))
        plan.staging = withType(*plan.staging, *type);
    if (arguments.has(Option::Limits))
        plan.rule.limits = arguments.limits(Option::Limits);
    readLevels(arguments, plan);
    readSecondStage(arguments, plan);
    arguments.read(Option::AssumedRatio, Quantity::Fraction, plan.staging->assumedRatio, "observed");
    arguments.read(Option::TargetPower, Quantity::Share, plan.staging->targetPower);
    if (const std::optional<PowerMethod> method = arguments.choice<PowerMethod>(Option::PowerMethod)) {
        plan.staging->powerMethod = *method;
        plan.staging->dataPowerMethod.reset();
    }
    plan.staging->reestimationDf = arguments.choice<ReestimationDf>(Option::ReestimateDf);
    plan.test = arguments.choice<ParallelTest>(Option::Test).value_or(plan.test);
    arguments.read(Option::Cap, Quantity::Whole, plan.staging->cap);
    arguments.read(Option::StopAbove, Quantity::Whole, plan.staging->stopAbove);
    arguments.read(Option::FutilityCi, Quantity::Fraction, plan.staging->futilityCi);
    arguments.read(Option::FutilityPe, Quantity::Fraction, plan.staging->futilityPe);
    arguments.read(Option::Dropout1, Quantity::Share, plan.staging->dropout1);
    arguments.read(Option::Dropout2, Quantity::Share, plan.staging->dropout2);
}

} // namespace

Options operator+(Options first, const Options& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Options planOptions() {
    using enum Option;
    return Options{Method, Design, Regulator, Limits, Alpha, NominalAlpha, Test, TargetPower, PowerMethod, Estimation} +
           scalingOptions() + twoStageOptions();
}

Options scenarioOptions() {
    return {Option::Cv, Option::CvTest, Option::VarianceRatio, Option::Ratio};
}

Options sizeOptions() {
    return {Option::N, Option::N1, Option::SequenceSizes};
}

Options engineOptions() {
    return {Option::Engine, Option::Runs, Option::Seed, Option::Tolerance, Option::Threads};
}

const Regulator* regulatorOf(const Arguments& arguments) {
    if (arguments.has(Option::Regulator))
        return &findRegulator(QString::fromStdString(arguments.text(Option::Regulator)).toLower().toStdString());
    const AcceptanceRule rule = standardRule(valueNamed<Criterion>(methodOf(arguments)).value_or(Criterion::Average));
    return rule.usesReference() ? &findRegulator(rule.estimation == Estimation::Anova ? "ema" : "fda") : nullptr;
}

Plan planOf(const Arguments& arguments) {
    Plan plan = planForMethod(methodOf(arguments), regulatorOf(arguments));
    if (arguments.has(Option::Design))
        setLayout(plan, Layout::parse(arguments.text(Option::Design)));
    if (!plan.layout.parallel())
        arguments.refuse(Option::Test, "this applies to parallel groups only; add --design parallel.");
    if (!plan.staging)
        readFixed(arguments, plan);
    else
        readTwoStage(arguments, plan);
    return plan;
}

std::vector<Subjects> sizesOf(const Arguments& arguments, const Plan& plan) {
    const bool twoStage = plan.staging.has_value();
    const Option total = twoStage ? Option::N1 : Option::N;
    arguments.refuse(twoStage ? Option::N : Option::N1,
                     twoStage ? "give the size of a two-stage design's first stage with --n1."
                              : "this is for two-stage designs; give the total with --n.");
    if (arguments.has(Option::SequenceSizes)) {
        const Subjects subjects = Subjects::ofSequences(arguments.wholeList(Option::SequenceSizes));
        if (arguments.has(total) && arguments.wholeList(total) != std::vector{subjects.total})
            throw UsageError(total, "this is not the sum of --sequence-sizes; give one of the two.");
        return {subjects};
    }
    if (const Framework* framework = findFramework(methodOf(arguments));
        framework != nullptr && framework->n1 && !arguments.has(total))
        return {{*framework->n1}};
    std::vector<Subjects> sizes;
    for (const int n : arguments.wholeList(total))
        sizes.push_back({n});
    return sizes;
}

Scenario scenarioOf(const Arguments& arguments, double cv, double ratio) {
    Scenario scenario{cv, ratio};
    if (arguments.has(Option::VarianceRatio)) {
        arguments.refuse(Option::CvTest, "give this or --variance-ratio, not both.");
        const double varianceRatio = arguments.value(Option::VarianceRatio, Quantity::Number);
        checkVarianceRatio(varianceRatio);
        checkCv(Field::Cv, cv);
        scenario = Scenario::ofPooledCv(cv, varianceRatio, ratio);
    }
    arguments.read(Option::CvTest, Quantity::Fraction, scenario.cvTest);
    check(scenario);
    return scenario;
}

Scenario scenarioOf(const Arguments& arguments) {
    return scenarioOf(arguments, arguments.value(Option::Cv, Quantity::Fraction),
                      arguments.valueOr(Option::Ratio, Quantity::Fraction, 0.95));
}

Region regionOf(const Arguments& arguments, const Plan& plan) {
    Region region{sizesOf(arguments, plan)};
    if (const std::optional<Interval> span = arguments.span(Option::Cv, Quantity::Fraction)) {
        region.cvs = {span->lower, span->upper};
        region.continuous = true;
    } else {
        region.cvs = arguments.list(Option::Cv, Quantity::Fraction);
    }
    if (region.sizes.size() * (region.continuous ? 50 : region.cvs.size()) > kMaxCombinations)
        throw UsageError(Option::Cv, "the region is too large; give fewer sizes or CVs.");
    return region;
}

EngineSettings engineOf(const Arguments& arguments) {
    EngineSettings settings{arguments.choice<Engine>(Option::Engine)};
    arguments.read(Option::Tolerance, Quantity::Number, settings.tolerance);
    settings.runs = std::llround(std::clamp(arguments.valueOr(Option::Runs, Quantity::Number, 1e6), -1e18, 1e18));
    if (arguments.has(Option::Seed)) {
        bool ok = false;
        settings.seed = QString::fromStdString(arguments.text(Option::Seed)).toLongLong(&ok);
        if (!ok || settings.seed >= (1ULL << 53U))
            throw UsageError(Option::Seed, "give a whole number from 0 to 2^53 - 1.");
    }
    check(settings);
    return settings;
}

} // namespace beplan::cli
