#include "app/cli/study_arguments.h"

#include "app/cli/setting_options.h"
#include "core/data/metric_names.h"
#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/study/product_settings.h"
#include "core/study/regulator_file.h"
#include "core/study/settings.h"
#include "core/study/study_file.h"

#include <QFileInfo>

namespace beplan::cli {
namespace {

std::vector<Regulator> regulatorsOf(const Arguments& arguments) {
    if (!arguments.has(Option::Regulator))
        return {homeRegulatorOf(designForMethod(methodOf(arguments)))};

    const QString words = QString::fromStdString(arguments.text(Option::Regulator));
    std::vector<Regulator> named;
    for (const QString& word : QFileInfo(words).isFile() ? QStringList{words} : words.split(u',')) {
        const std::string id = word.trimmed().toLower().toStdString();
        const bool isFile = catalogued(id) == nullptr && (QFileInfo::exists(word) || word.contains(u'.'));
        named.push_back(isFile ? loadRegulator(word) : findRegulator(id));
    }
    return named;
}

Candidate candidateOf(const Arguments& arguments, const Study& study) {
    Candidate candidate;
    chooseMethod(study, candidate, methodOf(arguments));
    // In one stage these two are the study's target, and a request for an approximate power.
    readSettings(candidate.design.staging ? arguments : arguments.without({Field::TargetPower, Field::PowerMethod}),
                 candidate);
    designSettings().check(candidate);
    return candidate;
}

const Framework* sizedFrameworkOf(const Arguments& arguments) {
    const Framework* framework = findFramework(methodOf(arguments));
    return framework != nullptr && framework->n1 ? framework : nullptr;
}

} // namespace

Options ruleOptions() {
    return Options{Option::Method, Option::Regulator, Field::DrugClass, kReleaseField, Option::Metric} +
           designOptions();
}

Options observedPlanOptions() {
    return (ruleOptions() - Options{Field::Dropout1, Field::Dropout2, Field::Comparison, kInteractionField}) +
           Options{Field::VarianceRatios};
}

Options planOptions() {
    return ruleOptions() + furtherMetricOptions() + Options{Field::Correlation, Field::VarianceRatios, kFilingField};
}

Options scenarioOptions() {
    return {Option::Cv, Option::CvTest, Option::VarianceRatio, Option::Ratio, Option::OtherRatio};
}

Options rangeOptions() {
    return Options{Option::CvRange, Option::RatioRange} + furtherRangeOptions();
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

Study studyOf(const Arguments& arguments) {
    Study study;
    study.regulators = regulatorsOf(arguments);
    study.metrics = {{arguments.choice<MetricKind>(Option::Metric).value_or(MetricKind::Cmax)}};
    const Design method = designForMethod(methodOf(arguments));
    if (method.staging)
        study.targetPower = method.staging->targetPower;
    readFurtherMetrics(arguments, study);
    readSettings(arguments, study);
    for (const auto& [name, own] : metricLimitsOf(arguments)) {
        const auto metric = std::ranges::find(study.metrics, analysis::metricKey(name), [](const Metric& one) {
            return analysis::metricKey(one.name().toStdString());
        });
        if (metric == study.metrics.end())
            throw UsageError(Field::Limits, "“" + name + "” is not among the metrics " +
                                                metricNames(study).join(", ").toStdString() + ".");
        metric->own = own;
    }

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
    checkAssumptions(study);
    study.designs = {candidateOf(arguments, study)};
    if (productsOf(study.designs.front().design) == 1)
        arguments.refuse(Option::OtherRatio,
                         "this needs a second test product: --tests 2, or --method two-stage-select.");
    return study;
}

Study twoStageStudyOf(const Arguments& arguments) {
    Study study = studyOf(arguments);
    if (!study.designs.front().design.staging)
        throw UsageError(Option::Method,
                         "this command needs a two-stage design, such as potvin-b or xu-e-high; see 'list'.");
    return study;
}

bool givesSize(const Arguments& arguments) {
    return sizedFrameworkOf(arguments) != nullptr ||
           std::ranges::any_of(sizeOptions(), [&](OptionRef option) { return arguments.has(option); });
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
    if (const Framework* framework = sizedFrameworkOf(arguments); framework != nullptr && !arguments.has(total))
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
    if (arguments.has(Option::OtherRatio))
        scenario.otherRatios = arguments.list(Option::OtherRatio, Quantity::Fraction);
    check(scenario);
    return scenario;
}

Scenario scenarioOf(const Arguments& arguments) {
    return scenarioOf(arguments, arguments.value(Option::Cv, Quantity::Fraction),
                      arguments.valueOr(Option::Ratio, Quantity::Fraction, Scenario().ratio));
}

Study assumedStudyOf(const Arguments& arguments) {
    const auto rangeOf = [&arguments](Option range, Option value) -> std::optional<Interval> {
        if (!arguments.has(range))
            return std::nullopt;
        arguments.refuse(value, "give this or " + OptionRef(range)->name + ", not both.");
        const Limits ends = arguments.limits(range);
        return Interval{ends.lower, ends.upper};
    };
    Study study = studyOf(arguments);
    Metric& first = study.metrics.front();
    first.knowledge = {rangeOf(Option::CvRange, Option::Cv), rangeOf(Option::RatioRange, Option::Ratio)};
    first.scenario = first.knowledge.cvRange
                         ? scenarioOf(arguments, first.knowledge.centreOf({}).cv,
                                      arguments.valueOr(Option::Ratio, Quantity::Fraction, Scenario().ratio))
                         : scenarioOf(arguments);
    for (std::size_t index = 0; index < study.metrics.size(); ++index) {
        Metric& metric = study.metrics[index];
        if (!metric.knowledge.ratioRange && !arguments.given.contains("--" + ordinalOf(index) + "-ratio"))
            metric.knowledge.ratioRange = first.knowledge.ratioRange;
        metric.followKnowledge();
    }
    return study;
}

Member memberOf(const Arguments& arguments) {
    const Programme programme = loadStudy(QString::fromStdString(arguments.text(Option::File))).programme;
    if (programme.studies.size() == 1 && !arguments.has(Option::Study))
        return programme.studies.front();
    const QString asked =
        arguments.has(Option::Study) ? QString::fromStdString(arguments.text(Option::Study)) : QString();
    QStringList names;
    for (std::size_t index = 0; index < programme.studies.size(); ++index)
        names += programme.nameOf(index);
    const qsizetype place = names.count(asked) == 1 ? names.indexOf(asked) : asked.toInt() - 1;
    if (place < 0 || place >= names.size())
        throw UsageError(Option::Study, "the file holds the studies " + names.join(", ").toStdString() +
                                            "; give one's name, or its place from 1.");
    return programme.studies[place];
}

std::vector<double> ratiosOf(const Arguments& arguments) {
    return arguments.has(Option::Ratio) ? arguments.list(Option::Ratio, Quantity::Fraction)
                                        : std::vector{Scenario().ratio};
}

Region regionOf(const Arguments& arguments) {
    Region region;
    if (const std::optional<Interval> span = arguments.span(Option::Cv, Quantity::Fraction)) {
        region.cvs = {span->lower, span->upper};
        region.continuous = true;
    } else {
        region.cvs = arguments.list(Option::Cv, Quantity::Fraction);
    }
    return region;
}

} // namespace beplan::cli
