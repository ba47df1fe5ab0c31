#include "app/cli/plan_arguments.h"

#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/study/regulator_file.h"

#include <QFileInfo>

namespace beplan::cli {
namespace {

std::vector<Regulator> regulatorsOf(const Arguments& arguments) {
    if (!arguments.has(Option::Regulator)) {
        const RuleChoice rule = designForMethod(methodOf(arguments)).rule;
        if (!rule.mayScale())
            return {noRegulator()};
        return {findRegulator(standardRule(rule.criterion).estimation == Estimation::Anova ? "ema" : "fda")};
    }
    const QString words = QString::fromStdString(arguments.text(Option::Regulator));
    std::vector<Regulator> named;
    for (const QString& word : QFileInfo(words).isFile() ? QStringList{words} : words.split(u',')) {
        const std::string id = word.trimmed().toLower().toStdString();
        const bool isFile = catalogued(id) == nullptr && (QFileInfo::exists(word) || word.contains(u'.'));
        named.push_back(isFile ? loadRegulator(word) : findRegulator(id));
    }
    return named;
}

/// Whether a single stage has Welch's test, or unequal variances that leave its residual more than one chi-square.
bool mixesVariances(const Arguments& arguments, const Plan& plan) {
    if (plan.welch())
        return true;
    bool unequal = arguments.valueOr(Option::VarianceRatio, Quantity::Number, 1) != 1;
    if (arguments.has(Option::CvTest))
        unequal = arguments.span(Option::Cv, Quantity::Fraction) ||
                  arguments.list(Option::Cv, Quantity::Fraction) !=
                      std::vector{arguments.value(Option::CvTest, Quantity::Fraction)};
    return unequal && !modelOf(withSubjects(plan, {4 * plan.layout.sequenceCount()})).simpleLaw({.cvTest = 0.4});
}

} // namespace

Options planOptions() {
    return Options{Option::Method, Option::Regulator, Field::DrugClass, Option::Metric} + designOptions();
}

Options scenarioOptions() {
    return {Option::Cv, Option::CvTest, Option::VarianceRatio, Option::Ratio};
}

Options sizeOptions() {
    return {Option::N, Option::N1, Option::SequenceSizes};
}

Options engineOptions() {
    return {Field::Engine, Field::Runs, Field::Seed, Field::Tolerance, Option::Threads};
}

std::string methodOf(const Arguments& arguments) {
    return arguments.has(Option::Method) ? arguments.text(Option::Method) : std::string(kBasicMethod);
}

Study assumptionsOf(const Arguments& arguments) {
    Study study;
    study.regulators = regulatorsOf(arguments);
    study.metrics = {{arguments.choice<MetricKind>(Option::Metric).value_or(MetricKind::Cmax)}};
    const Design method = designForMethod(methodOf(arguments));
    if (method.staging)
        study.targetPower = method.staging->targetPower;
    readFurtherMetrics(arguments, study);
    readSettings(arguments, study);

    std::vector<double>& given = study.correlations.pairs;
    const std::size_t pairs = study.metrics.size() * (study.metrics.size() - 1) / 2;
    if (pairs == 0)
        arguments.refuse(Field::Correlation, "this describes a second metric; give its CV with --second-cv.");
    if (given.size() > 1 && given.size() != pairs)
        throw UsageError(Field::Correlation, "give one value for all pairs of metrics, or one for each of the " +
                                                 std::to_string(pairs) + " in the order 1-2, 1-3, 2-3, 1-4, 2-4, 3-4.");
    given.resize(pairs, study.correlations.at(0, 1));
    if (study.drugClass == DrugClass::Narrow && !arguments.has(Option::Regulator))
        throw UsageError(Option::Regulator,
                         "the rules for a narrow therapeutic index differ between regulators; name one.");
    if (Regulator& only = study.regulators.front(); only.id.empty() && pairs > 0)
        only.minSubjects = Regulator().minSubjects;
    checkAssumptions(study);
    return study;
}

Candidate candidateOf(const Arguments& arguments, const Study& study) {
    Candidate candidate{.plan = designForMethod(methodOf(arguments))};
    Design& design = candidate.plan;
    design.layout = usualLayout(design, study.regulators, study.drugClass);
    if (!arguments.has(Option::Regulator))
        design.comparison = Comparison::Pooled;
    if (design.staging)
        candidate.origin = methodOf(arguments);
    // In one stage these two are the study's target, and a request for an approximate power.
    readSettings(design.staging ? arguments : arguments.without({Field::TargetPower, Field::PowerMethod}), candidate);
    designSettings().check(candidate);
    return candidate;
}

AppliedPlan appliedPlanOf(const Arguments& arguments) {
    const Study study = assumptionsOf(arguments);
    if (study.regulators.size() > 1)
        throw UsageError(Option::Regulator, "this command takes one regulator; run it once for each.");
    return appliedPlan(study, candidateOf(arguments, study).plan, 0, 0);
}

Plan planOf(const Arguments& arguments) {
    return appliedPlanOf(arguments).plan;
}

void warnOfRules(Output& output, const Arguments& arguments) {
    for (const Message& warning : appliedPlanOf(arguments).warnings)
        output.warn(Text::of(warning));
}

std::vector<Subjects> sizesOf(const Arguments& arguments, bool twoStage) {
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
    Region region{sizesOf(arguments, plan.staging.has_value())};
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
    const Study study = assumptionsOf(arguments);
    EngineSettings settings = study.engine;
    // Runs or a seed select the simulator for these; scripts rely on that.
    const Design design = candidateOf(arguments, study).plan;
    if (!settings.engine && (arguments.has(Field::Runs) || arguments.has(Field::Seed)) &&
        (study.metrics.size() > 1 ||
         (design.staging ? design.staging->followsEstimate()
                         : mixesVariances(arguments, appliedPlan(study, design, 0, 0).plan))))
        settings.engine = Engine::Simulation;
    return settings;
}

} // namespace beplan::cli
