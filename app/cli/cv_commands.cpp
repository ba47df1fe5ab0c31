#include "app/cli/command.h"
#include "app/cli/records.h"
#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/reports/advice.h"
#include "core/search/cv_tools.h"
#include "core/search/sensitivity.h"

namespace beplan::cli {
namespace {

/// One for each study: from its confidence interval, or from --cv with --df or with --n.
std::vector<CvEstimate> estimatesOf(const Arguments& arguments, double alpha) {
    const Layout layout = arguments.has(Option::Design) ? Layout::parse(arguments.text(Option::Design)) : Layout{};
    if (arguments.has(Option::Ci)) {
        arguments.refuse(Options{Option::Cv, Option::Df}, "give this or --ci, not both.");
        const std::vector<Subjects> sizes = sizesOf(arguments, false);
        if (sizes.size() != 1)
            throw UsageError(Option::N, "a confidence interval comes from one study; give one size.");
        return {cvFromInterval(arguments.limits(Option::Ci), alpha, layout, sizes.front())};
    }
    if (!arguments.has(Option::Cv))
        throw UsageError(Option::Ci,
                         "give a confidence interval with --n, or the CVs to pool with --cv and --n or --df.");
    const std::vector<double> cvs = arguments.list(Option::Cv, Quantity::Fraction);
    std::vector<double> dfs;
    if (arguments.has(Option::Df))
        dfs = arguments.list(Option::Df, Quantity::Number);
    else
        for (const Subjects& size : sizesOf(arguments, false))
            dfs.push_back(cvOfStudy(cvs.front(), layout, size).df);
    if (dfs.size() != cvs.size())
        throw UsageError(arguments.has(Option::Df) ? Option::Df : Option::N, "give one value for each CV.");
    std::vector<CvEstimate> estimates;
    for (std::size_t study = 0; study < cvs.size(); ++study)
        estimates.push_back({cvs[study], dfs[study]});
    return estimates;
}

Output runCv(const Invocation& invocation) {
    const double alpha = invocation.arguments.valueOr(Option::Alpha, Quantity::Number, 0.05);
    const CvEstimate pooled = poolCvs(estimatesOf(invocation.arguments, alpha));
    const Interval limits = cvConfidenceLimits(pooled, alpha);
    Output output;
    output.results.emplace_back()
        .add("cv", pooled.cv)
        .add("df", pooled.df)
        .add("alpha", alpha)
        .add("cv_lower", limits.lower)
        .add("cv_upper", limits.upper);
    return output;
}

/// One record for each size, begun with its inputs and finished by `finish`.
Output forEachSize(const Invocation& invocation,
                   const std::function<void(Record&, const Evaluator&, const Scenario&)>& finish) {
    const Arguments& arguments = invocation.arguments;
    const Plan plan = planOf(arguments);
    const Scenario scenario = scenarioOf(arguments);
    Output output;
    warnOfRules(output, arguments);
    for (const Subjects& size : sizesOf(arguments, plan.staging.has_value())) {
        const Evaluator evaluator(withSubjects(plan, size), scenario, engineOf(arguments), invocation.control.quiet());
        Record& record = output.results.emplace_back();
        addPlan(record, evaluator.plan(), {});
        addScenario(record, scenario);
        finish(record, evaluator, scenario);
    }
    return output;
}

/// Whether the arguments give a size, or a method of which it is a part.
bool givesSize(const Arguments& arguments) {
    const Framework* framework = findFramework(methodOf(arguments));
    return (framework != nullptr && framework->n1) ||
           std::ranges::any_of(sizeOptions(), [&](OptionRef option) { return arguments.has(option); });
}

Output assuredSize(const Invocation& invocation, const Uncertainty& uncertainty) {
    const Arguments& arguments = invocation.arguments;
    const Study study = assumptionsOf(arguments);
    const Plan plan = planOf(arguments);
    const Scenario scenario = scenarioOf(arguments);
    const auto found =
        findAssuredSize(plan, scenario, uncertainty, study.targetPower, 0, engineOf(arguments), invocation.control);
    Output output;
    warnOfRules(output, arguments);
    Record& record = output.results.emplace_back();
    if (const auto* failure = std::get_if<NotReachable>(&found)) {
        record.add("method", methodFieldOf(plan)).add("n", Record::Value());
        addScenario(record, scenario);
        record.add("reachable", false).add("reason", Text::of(failure->reason));
        output.warn(Text::of(failure->reason));
        return output;
    }
    const auto& size = std::get<SampleSize>(found);
    const Evaluator evaluator(withSubjects(plan, {size.n}), scenario, engineOf(arguments), invocation.control.quiet());
    addPlan(record, evaluator.plan(), {});
    if (plan.staging)
        record.add("n", size.n);
    addScenario(record, scenario);
    record.add("p_pass", evaluator.at(scenario, invocation.control.quiet()).power());
    record.add("p_expected", size.power.value).addEngine(size.power);
    const int evaluable = std::max(size.n, study.regulators.front().minimumSize(plan.rule, plan.layout));
    record.add("n_evaluable", evaluable)
        .add("n_enrol", subjectsToEnrol(evaluable, study.dropout, plan.layout.sequenceCount()));
    record.add("target_power", study.targetPower).add("reachable", true);
    for (const QString& warning :
         planWarnings(evaluator.plan()) + scenarioWarnings(evaluator.plan(), scenario, study.regulators.front()))
        output.warn(warning);
    if (plan.rule.criterion == Criterion::EstimateOnly)
        return output;
    const WorstCase worst =
        findWorstCase(evaluator.with({}), atAnyCv({{}, {scenario.cv}}), scenario, invocation.control.quiet());
    record.add("tie_max", worst.error).add("worst_cv", worst.cv);
    if (isInflated(plan, worst.error))
        output.warn(QStringLiteral("At this size the type I error reaches %1, at a CV of %2; adjust alpha first.")
                        .arg(Text::number(worst.error.value, 5), Text::percent(worst.cv, 1)));
    return output;
}

Output runAssurance(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    const std::string what = arguments.has(Option::Uncertain) ? arguments.text(Option::Uncertain) : "cv";
    if (what != "cv" && what != "ratio" && what != "both")
        throw UsageError(Option::Uncertain, "choose one of cv, ratio, both.");
    Uncertainty uncertainty;
    if (what != "cv" || !arguments.has(Option::Df))
        uncertainty = uncertaintyAfter(
            arguments.has(Option::PilotDesign) ? Layout::parse(arguments.text(Option::PilotDesign)) : Layout{},
            {static_cast<int>(arguments.value(Option::PilotN, Quantity::Whole))});
    arguments.read(Option::Df, Quantity::Number, uncertainty.cvDf);
    if (what == "cv")
        uncertainty.ratioVarianceFactor.reset();
    if (what == "ratio")
        uncertainty.cvDf.reset();
    if (!givesSize(arguments))
        return assuredSize(invocation, uncertainty);
    arguments.refuse(Field::Dropout, "this applies when the size is sought; leave out --n.");
    return forEachSize(invocation, [&](Record& record, const Evaluator& evaluator, const Scenario& scenario) {
        const Probability expected = expectedPower(evaluator, scenario, uncertainty, invocation.control);
        record.add("p_pass", evaluator.at(scenario, invocation.control.quiet()).power());
        record.add("p_expected", expected.value).addEngine(expected);
    });
}

Output runSensitivity(const Invocation& invocation) {
    const double floor = invocation.arguments.valueOr(Option::PowerFloor, Quantity::Share, 0.70);
    return forEachSize(invocation, [&](Record& record, const Evaluator& evaluator, const Scenario& scenario) {
        const Sensitivity found = findSensitivity(evaluator, scenario, floor, invocation.control);
        const auto orNull = [](std::optional<double> value) { return value ? Record::Value(*value) : Record::Value(); };
        record.add("p_pass", found.power.value).addEngine(found.power).add("power_floor", floor);
        record.add("cv_min", orNull(found.lowestCv)).add("cv_max", orNull(found.highestCv));
        if (found.ratios && found.fewestSubjects)
            record.add("ratio_min", found.ratios->lower)
                .add("ratio_max", found.ratios->upper)
                .add("n_min", *found.fewestSubjects);
    });
}

Output runLimits(const Invocation& invocation) {
    Arguments arguments = invocation.arguments;
    if (const Study study = assumptionsOf(arguments);
        !arguments.has(Option::Method) && study.drugClass == DrugClass::Usual)
        arguments.given[OptionRef(Option::Method)->name] =
            arguments.has(Option::Regulator)
                ? nameOf(study.regulators.front().scaledRule.value_or(AcceptanceRule{}).criterion)
                : "abel";
    const Plan plan = planOf(arguments);
    Output output;
    for (const double cv : arguments.list(Option::Cv, Quantity::Fraction)) {
        check(plan, {cv});
        const Limits limits = plan.rule.limitsAt(cv);
        Record& record = output.results.emplace_back()
                             .add("cv", cv)
                             .add("limit_lower", limits.lower)
                             .add("limit_upper", limits.upper);
        if (plan.rule.criterion == Criterion::ScaledBound) {
            const Limits desired = plan.rule.consumerRiskLimitsAt(cv);
            record.add("consumer_risk_lower", desired.lower).add("consumer_risk_upper", desired.upper);
        }
    }
    return output;
}

} // namespace

std::vector<Command> cvCommands() {
    using enum Option;
    const Options design = sizeOptions() + scenarioOptions() + planOptions() + engineOptions();
    return {{"cv",
             "The CV behind a confidence interval, or of several studies pooled, with its confidence limits",
             {Ci, Cv, N, SequenceSizes, Df, Design, Alpha},
             runCv},
            {"assurance",
             "Expected power when the CV or the ratio comes from an earlier study; without --n, the size for it",
             Options{Uncertain, PilotN, PilotDesign, Df, Field::Dropout} + design, runAssurance},
            {"sensitivity", "How far the CV, the ratio and the size may move before power falls below a floor",
             Options{PowerFloor} + design, runSensitivity},
            {"limits", "The acceptance limits at a CVwR", Options{Cv} + planOptions(), runLimits}};
}

} // namespace beplan::cli
