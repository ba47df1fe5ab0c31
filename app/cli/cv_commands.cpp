#include "app/cli/command.h"
#include "app/cli/records.h"
#include "app/cli/study_arguments.h"
#include "core/planning/cv_results.h"
#include "core/planning/points.h"
#include "core/planning/robustness.h"
#include "core/reports/advice.h"
#include "core/study/names.h"

namespace beplan {

enum class Uncertain { Cv, Ratio, Both };

template <>
inline const Names<Uncertain> kNames<Uncertain>{
    {Uncertain::Cv, "cv"}, {Uncertain::Ratio, "ratio"}, {Uncertain::Both, "both"}};

} // namespace beplan

namespace beplan::cli {
namespace {

Layout layoutOf(const Arguments& arguments, Option option, const Layout& usual = {}) {
    return arguments.has(option) ? Layout::parse(arguments.text(option)) : usual;
}

/// Without a method, the one regulator's own kind of scaling, or each regulator's where it provides one.
Study scalingStudyOf(Arguments arguments) {
    Study study = studyOf(arguments);
    if (arguments.has(Option::Method) || study.drugClass != DrugClass::Usual)
        return study;
    const bool one = arguments.has(Option::Regulator) && study.regulators.size() == 1;
    arguments.given[OptionRef(Option::Method)->name] =
        one ? nameOf(study.regulators.front().scaledRule.value_or(AcceptanceRule{}).criterion)
        : arguments.has(Option::Regulator) ? std::string(kScaledMethod)
                                           : nameOf(Criterion::ExpandingLimits);
    return studyOf(arguments);
}

CvEvidence evidenceOf(const Arguments& arguments) {
    CvEvidence evidence{layoutOf(arguments, Option::Design)};
    if (arguments.has(Option::Df))
        evidence.dfs = arguments.list(Option::Df, Quantity::Number);
    if (arguments.has(Option::Ci)) {
        arguments.refuse(Options{Option::Cv, Option::LimitUpper}, "give this or --ci, not both.");
        const std::vector<Subjects> sizes = sizesOf(arguments, false);
        if (sizes.size() != 1)
            throw UsageError(Option::N, "a confidence interval comes from one study; give one size.");
        evidence.sizes =
            sizes.front().perSequence.empty() ? std::vector{sizes.front().total} : sizes.front().perSequence;
        evidence.interval = arguments.limits(Option::Ci);
        arguments.read(Option::CiLevel, Quantity::Share, evidence.intervalConfidence);
        return evidence;
    }
    arguments.refuse(Option::CiLevel, "this is the level of --ci; for the CV's limits give --alpha.");
    if (arguments.has(Option::LimitUpper)) {
        arguments.refuse(Option::Cv, "give this or --limit-upper, not both.");
        const Study study = scalingStudyOf(arguments.without({Option::Design, Option::Alpha}));
        if (study.regulators.size() > 1)
            throw UsageError(Option::Regulator, "widened limits follow one regulator's rule; name one.");
        const Plan plan = protocolOf(study, study.designs.front().design).parts.front().plan;
        evidence.layout = layoutOf(arguments, Option::Design, plan.layout);
        evidence.cvs = {cvFromLimit(arguments.value(Option::LimitUpper, Quantity::Fraction), plan.rule)};
    } else if (arguments.has(Option::Cv)) {
        evidence.cvs = arguments.list(Option::Cv, Quantity::Fraction);
    } else {
        throw UsageError(Option::Ci,
                         "give a confidence interval with --n, or the CVs to pool with --cv and --n or --df.");
    }
    if (evidence.dfs.empty() && (givesSize(arguments) || !arguments.has(Option::LimitUpper)))
        for (const Subjects& size : sizesOf(arguments, false))
            evidence.sizes.push_back(size.total);
    return evidence;
}

Output runCv(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    if (!arguments.has(Option::LimitUpper))
        arguments.refuse(Option::Regulator, "this names the rule behind --limit-upper.");
    const CvEvidence evidence = evidenceOf(arguments);
    Output output;
    Record& record = output.results.emplace_back();
    if (evidence.sizes.empty() && evidence.dfs.empty()) {
        record.add("cv", evidence.cvs.front());
        return output;
    }
    const double alpha = arguments.valueOr(Option::Alpha, Quantity::Number, 0.05);
    const CvEstimate pooled = pooledEvidence(evidence).estimate;
    const Interval limits = cvConfidenceLimits(pooled, alpha);
    record.add("cv", pooled.cv)
        .add("df", pooled.df)
        .add("alpha", alpha)
        .add("cv_lower", limits.lower)
        .add("cv_upper", limits.upper);
    return output;
}

Study assumedStudyOf(const Arguments& arguments) {
    Study study = studyOf(arguments);
    study.metrics.front().scenario = scenarioOf(arguments);
    return study;
}

/// Appends a record that begins with the design and its assumptions.
PointResult beginRecord(Output& output, Study study, const Subjects& size, Detail detail, const Control& control) {
    study.designs.front().design.subjects = size;
    auto point = std::get<PointResult>(PointEvaluator()(study, Question::Power, detail, control.quiet()));
    output.warn(detail == Detail::All ? inflationWarnings(study, point) + partWarnings(study, point)
                                      : departureWarnings(point.protocol));
    addPlan(output.results.emplace_back(), point.drivingMetric().plan, {});
    addScenario(output.results.back(), study.metrics.front().scenario);
    return point;
}

Output assuredSize(const Study& study, const Uncertainty& uncertainty, const Control& control) {
    const Design& design = study.designs.front().design;
    const auto found = findAssuredSize(study, design, uncertainty, control);
    Output output;
    if (const auto* failure = std::get_if<NotReachable>(&found)) {
        Record& record = output.results.emplace_back();
        record.add("method", methodFieldOf(protocolOf(study, design).parts.front().plan)).add("n", Record::Value());
        addScenario(record, study.metrics.front().scenario);
        addFailure(output, record, "reachable", *failure);
        return output;
    }
    const auto& size = std::get<SampleSize>(found);
    const PointResult point = beginRecord(output, study, {size.n}, Detail::All, control);
    Record& record = output.results.back();
    if (design.staging)
        record.add("n", size.n);
    record.add("p_pass", point.power()).add("p_expected", size.power.value).addEngine(size.power);
    record.add("n_evaluable", size.n).add("n_enrol", point.enrol());
    record.add("target_power", study.targetPower).add("reachable", true);
    if (const MetricResult* riskiest = point.riskiestMetric())
        record.add("tie_max", riskiest->worst->error).add("worst_cv", riskiest->worst->cv);
    return output;
}

Uncertainty uncertaintyOf(const Arguments& arguments) {
    const Uncertain what = arguments.choice<Uncertain>(Option::Uncertain).value_or(Uncertain::Cv);
    Uncertainty uncertainty;
    if (what != Uncertain::Cv || !arguments.has(Option::Df))
        uncertainty = uncertaintyAfter(layoutOf(arguments, Option::PilotDesign),
                                       {static_cast<int>(arguments.value(Option::PilotN, Quantity::Whole))});
    arguments.read(Option::Df, Quantity::Number, uncertainty.cvDf);
    if (what == Uncertain::Cv)
        uncertainty.ratioVarianceFactor.reset();
    if (what == Uncertain::Ratio)
        uncertainty.cvDf.reset();
    return uncertainty;
}

Output runAssurance(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    const Uncertainty uncertainty = uncertaintyOf(arguments);
    const Study study = assumedStudyOf(arguments);
    if (!givesSize(arguments))
        return assuredSize(study, uncertainty, invocation.control);
    arguments.refuse(Field::Dropout, "this applies when the size is sought; leave out --n.");
    Output output;
    for (const Subjects& size : sizesOf(arguments, study.designs.front().design.staging.has_value())) {
        const PointResult point = beginRecord(output, study, size, Detail::Numbers, invocation.control);
        const Probability expected = expectedPower(point.protocol, uncertainty, study.engine, invocation.control);
        output.results.back().add("p_pass", point.power()).add("p_expected", expected.value).addEngine(expected);
    }
    return output;
}

Output runSensitivity(const Invocation& invocation) {
    const Study study = assumedStudyOf(invocation.arguments);
    const double floor = invocation.arguments.valueOr(Option::PowerFloor, Quantity::Share, study.tables.powerFloor);
    const auto orNull = [](std::optional<double> value) { return value ? Record::Value(*value) : Record::Value(); };
    Output output;
    for (const Subjects& size : sizesOf(invocation.arguments, study.designs.front().design.staging.has_value())) {
        const PointResult point = beginRecord(output, study, size, Detail::Numbers, invocation.control);
        const Sensitivity found = findSensitivity({point.protocol}, floor, study.engine, invocation.control);
        Record& record = output.results.back();
        record.add("p_pass", found.power.value).addEngine(found.power).add("power_floor", floor);
        record.add("cv_min", orNull(found.lowestCv)).add("cv_max", orNull(found.highestCv));
        if (found.ratios && found.fewestSubjects)
            record.add("ratio_min", found.ratios->lower)
                .add("ratio_max", found.ratios->upper)
                .add("n_min", *found.fewestSubjects);
    }
    return output;
}

Output runLimits(const Invocation& invocation) {
    Study study = scalingStudyOf(invocation.arguments);
    Output output;
    for (const double cv : invocation.arguments.list(Option::Cv, Quantity::Fraction)) {
        study.metrics.front().scenario.cv = cv;
        const Protocol protocol = protocolOf(study, study.designs.front().design);
        check(protocol);
        output.warn(departureWarnings(protocol));
        for (const Part& part : protocol.parts) {
            const double own = study.metrics[part.metric].scenario.cv;
            const Limits limits = part.plan.rule.limitsAt(own);
            Record& record = output.results.emplace_back();
            if (protocol.parts.size() > 1)
                record.add("metric", study.metrics[part.metric].key()).add("regulator", protocol.regulatorOf(part).id);
            record.add("cv", own).add("limit_lower", limits.lower).add("limit_upper", limits.upper);
            if (part.plan.rule.criterion == Criterion::ScaledBound) {
                const Limits desired = part.plan.rule.consumerRiskLimitsAt(own);
                record.add("consumer_risk_lower", desired.lower).add("consumer_risk_upper", desired.upper);
            }
        }
    }
    return output;
}

} // namespace

std::vector<Command> cvCommands() {
    using enum Option;
    const Options design = sizeOptions() + scenarioOptions() + planOptions() + engineOptions();
    return {{"cv",
             "The CV behind a confidence interval or widened limits, or of several studies pooled, with its confidence "
             "limits",
             {Ci, CiLevel, LimitUpper, Regulator, Cv, N, SequenceSizes, Df, Design, Alpha},
             runCv},
            {"assurance",
             "Expected power when the CV or the ratio comes from an earlier study; without --n, the size for it",
             Options{Uncertain, PilotN, PilotDesign, Df, Field::Dropout} + design, runAssurance},
            {"sensitivity", "How far the CV, the ratio and the size may move before power falls below a floor",
             Options{PowerFloor} + design, runSensitivity},
            {"limits", "The acceptance limits at a CVwR", Options{Cv} + planOptions(), runLimits}};
}

} // namespace beplan::cli
