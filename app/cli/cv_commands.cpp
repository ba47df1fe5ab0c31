#include "app/cli/command.h"
#include "app/cli/records.h"
#include "app/cli/study_arguments.h"
#include "core/planning/points.h"
#include "core/planning/robustness.h"
#include "core/planning/sizing.h"
#include "core/reports/advice.h"
#include "core/study/names.h"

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

EarlierResult intervalOf(const Arguments& arguments, EarlierResult study, Option interval) {
    study.interval = arguments.limits(interval);
    arguments.read(Option::CiLevel, Quantity::Share, study.confidence);
    return study;
}

std::vector<EarlierResult> evidenceOf(const Arguments& arguments) {
    EarlierResult common{.layout = layoutOf(arguments, Option::Design)};
    const std::vector<double> dfs =
        arguments.has(Option::Df) ? arguments.list(Option::Df, Quantity::Number) : std::vector<double>();
    if (arguments.has(Option::Ci)) {
        arguments.refuse(Options{Option::Cv, Option::LimitUpper}, "give this or --ci, not both.");
        const std::vector<Subjects> sizes = sizesOf(arguments, false);
        if (sizes.size() != 1 || dfs.size() > 1)
            throw UsageError(dfs.size() > 1 ? Option::Df : Option::N,
                             "a confidence interval comes from one study; give one value.");
        common.sizes = sizes.front().perSequence.empty() ? std::vector{sizes.front().total} : sizes.front().perSequence;
        arguments.read(Option::Df, Quantity::Number, common.df);
        return {intervalOf(arguments, common, Option::Ci)};
    }

    arguments.refuse(Option::CiLevel, "this is the level of --ci; for the CV's limits give --alpha.");
    std::vector<double> cvs;
    if (arguments.has(Option::LimitUpper)) {
        arguments.refuse(Option::Cv, "give this or --limit-upper, not both.");
        const Study study = scalingStudyOf(arguments.without({Option::Design, Option::Alpha}));
        if (study.regulators.size() > 1)
            throw UsageError(Option::Regulator, "widened limits follow one regulator's rule; name one.");
        const Plan plan = protocolOf(study, study.designs.front().design).parts.front().plan;
        common.layout = layoutOf(arguments, Option::Design, plan.layout);
        cvs = {cvFromLimit(arguments.value(Option::LimitUpper, Quantity::Fraction), plan.rule)};
    } else if (arguments.has(Option::Cv)) {
        cvs = arguments.list(Option::Cv, Quantity::Fraction);
    } else {
        throw UsageError(Option::Ci,
                         "give a confidence interval with --n, or the CVs to pool with --cv and --n or --df.");
    }
    const bool sized = dfs.empty() && (givesSize(arguments) || !arguments.has(Option::LimitUpper));
    const std::vector<Subjects> sizes = sized ? sizesOf(arguments, false) : std::vector<Subjects>();
    if ((sized || !dfs.empty()) && (sized ? sizes.size() : dfs.size()) != cvs.size())
        throw InputError(sized ? Field::N : Field::Df, Message::tr("Give one value for each CV."));
    std::vector<EarlierResult> studies(cvs.size(), common);
    for (std::size_t index = 0; index < cvs.size(); ++index) {
        studies[index].cv = cvs[index];
        if (sized)
            studies[index].sizes = {sizes[index].total};
        else if (!dfs.empty())
            studies[index].df = dfs[index];
    }
    return studies;
}

Output runCv(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    if (!arguments.has(Option::LimitUpper))
        arguments.refuse(Option::Regulator, "this names the rule behind --limit-upper.");
    const std::vector<EarlierResult> evidence = evidenceOf(arguments);
    Output output;
    Record& record = output.results.emplace_back();
    if (const EarlierResult& first = evidence.front(); first.sizes.empty() && !first.df) {
        record.add("cv", first.cv.value());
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

void addExpectation(Record& record, const Study& study, const PointResult& point, const Control& control) {
    const DesignResult design = assessDesign(study, {.design = point.design()}, control);
    const auto& expected = design.expected.value();
    record.add("p_pass", point.power()).add("p_expected", expected.power.value).addEngine(expected.power);
    record.add("p_ceiling", expected.ceiling);
    if (design.twoStage())
        record.add("n_mean", expected.sizes.meanN()).add("n_p95", expected.sizes.quantileN(0.95));
}

Output assuredSize(const Study& study, const Control& control) {
    const Design& design = study.designs.front().design;
    const auto found = findStudySize(study, design, {}, control);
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
    addExpectation(record, study, point, control);
    record.add("n_evaluable", size.n).add("n_enrol", point.enrol());
    record.add("target_power", study.targetPower).add("reachable", true);
    if (const MetricResult* riskiest = point.riskiestMetric())
        record.add("tie_max", riskiest->worst->error).add("worst_cv", riskiest->worst->cv);
    return output;
}

/// The CVs and ratios are those of one earlier study, unless they are given as ranges.
Study uncertainStudyOf(Arguments arguments) {
    const bool byInterval = arguments.has(Option::Ci);
    const std::string secondCv = "--" + ordinalOf(1) + "-cv";
    if (byInterval) {
        arguments.refuse(Options{Option::Cv, Option::CvRange}, "give this or --ci, not both.");
        arguments.given[OptionRef(Option::Cv)->name] = "0.3";
        if (arguments.has(Option::SecondCi) && !arguments.given.emplace(secondCv, "0.3").second)
            throw UsageError(Option::SecondCi, "give this or " + secondCv + ", not both.");
    } else {
        arguments.refuse(Options{Option::SecondCi, Option::CiLevel}, "this goes with --ci.");
    }
    Study study = assumedStudyOf(arguments);
    study.aim = Aim::Success;
    if (isUncertain(study) && !byInterval && !arguments.has(Option::PilotN) && !arguments.has(Option::Df)) {
        arguments.refuse(Options{Option::Uncertain, Option::PilotDesign},
                         "this describes an earlier study; give --pilot-n.");
        return study;
    }

    const Informing what =
        arguments.choice<Informing>(Option::Uncertain).value_or(byInterval ? Informing::Both : Informing::Cv);
    if (what == Informing::Nothing)
        throw UsageError(Option::Uncertain, "choose one of cv, ratio, both.");
    EarlierResult pilot{.layout = layoutOf(arguments, Option::PilotDesign)};
    if (what != Informing::Cv || byInterval || !arguments.has(Option::Df)) {
        pilot.sizes = {static_cast<int>(arguments.value(Option::PilotN, Quantity::Whole))};
        uncertaintyAfter(pilot.layout, pilot.subjects()); // blames the pilot's size, and not the study's
    }
    arguments.read(Option::Df, Quantity::Number, pilot.df);
    for (std::size_t index = 0; index < study.metrics.size(); ++index) {
        Metric& metric = study.metrics[index];
        EarlierResult own = pilot;
        if (const Option interval = index == 0 ? Option::Ci : Option::SecondCi; index < 2 && arguments.has(interval)) {
            own = intervalOf(arguments, pilot, interval);
            const bool ownRatio =
                index == 0 ? arguments.has(Option::Ratio) : arguments.given.contains("--second-ratio");
            own.ratio = ownRatio ? std::optional(metric.scenario.ratio) : std::nullopt;
            metric.scenario = Knowledge{.evidence = {own}}.centreOf(metric.scenario);
        } else {
            own.cv = metric.scenario.cv;
            own.ratio = metric.scenario.ratio;
        }
        metric.knowledge.evidence = {own};
        metric.knowledge.informing = what;
        metric.followKnowledge();
    }
    return study;
}

Output runAssurance(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    const Study study = uncertainStudyOf(arguments);
    if (!givesSize(arguments))
        return assuredSize(study, invocation.control);
    arguments.refuse(Field::Dropout, "this applies when the size is sought; leave out --n.");
    Output output;
    for (const Subjects& size : sizesOf(arguments, study.designs.front().design.staging.has_value())) {
        const PointResult point = beginRecord(output, study, size, Detail::Numbers, invocation.control);
        addExpectation(output.results.back(), study, point, invocation.control);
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
    return {
        {"cv",
         "The CV behind a confidence interval or widened limits, or of several studies pooled, with its confidence "
         "limits",
         {Ci, CiLevel, LimitUpper, Regulator, Cv, N, SequenceSizes, Df, Design, Alpha},
         runCv},
        {"assurance",
         "The chance of success when CVs or ratios come from an earlier study, or are ranges; without --n, the size "
         "for it",
         Options{Uncertain, Ci, SecondCi, CiLevel, PilotN, PilotDesign, Df, Field::Dropout} + rangeOptions() + design,
         runAssurance},
        {"sensitivity", "How far the CV, the ratio and the size may move before power falls below a floor",
         Options{PowerFloor} + design, runSensitivity},
        {"limits", "The acceptance limits at a CVwR", Options{Cv} + planOptions(), runLimits}};
}

} // namespace beplan::cli
