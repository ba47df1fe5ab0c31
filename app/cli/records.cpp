#include "app/cli/records.h"

#include "app/cli/setting_options.h"
#include "core/catalogue/methods.h"
#include "core/design/selection.h"
#include "core/study/names.h"

#include <set>

namespace beplan::cli {

namespace {

/// `alpha` or `alpha1` and `alpha2`, and the limits that apply at this CV.
void addLevels(Record& record, const Plan& plan, double cv) {
    if (plan.staging)
        record.add("alpha1", plan.staging->alpha1).add("alpha2", plan.alpha);
    else
        record.add("alpha", plan.alpha);
    if (const std::optional<AlphaTable>& table = plan.alphaRule.table) {
        std::vector<Record> bands;
        QStringList words;
        for (const auto& [upTo, alpha] : table->bands) {
            bands.emplace_back().add("cv_up_to", upTo).add("alpha", alpha);
            words += QString::number(upTo) + u':' + QString::number(alpha);
        }
        record.add("alpha_table", std::move(bands)).add("alpha_by_cv", words.join(u' '));
    }
    const Interval limits = endsOf(plan.rule.limitsAt(cv));
    record.add("limit_lower", limits.lower).add("limit_upper", limits.upper);
}

void addMetrics(Record& record, const Study& study, const RegulatorResult& lead) {
    for (const MetricResult& metric : std::span(lead.metrics).subspan(1))
        record.add(ordinalOf(metric.index) + "_cv", metric.scenario.cv)
            .add(ordinalOf(metric.index) + "_ratio", metric.scenario.ratio);
    record.add("correlation", study.correlations.at(0, 1));
    record.add("driving_metric", study.metrics[lead.drivingMetric().index].key());
    for (const MetricResult& metric : lead.metrics) {
        record.add("p_pass_" + study.metrics[metric.index].key(), metric.alone.power());
        if (metric.errorInStudy)
            record.add("tie_" + study.metrics[metric.index].key(), *metric.errorInStudy);
    }
}

/// A regulator's fields bear its id, and that without the year too if it is the newest of its name.
void addRegulators(Record& record, const Study& study, const DesignResult& design) {
    for (const RegulatorResult& result : design.regulators) {
        const Regulator& regulator = study.regulators[result.index];
        for (const std::string& id : std::set{regulator.id, shortestIdOf(regulator)}) {
            const std::string key = keyOf(QString::fromStdString(id));
            record.add("p_pass_" + key, result.overall.power());
            if (const MetricResult* riskiest = result.riskiestMetric())
                record.add("tie_max_" + key, riskiest->worst->error);
            if (!design.twoStage())
                continue;
            const Outlay outlay = outlayOf(study, design.design(), result.overall);
            record.add("n_mean_" + key, outlay.subjects).add("administrations_" + key, outlay.administrations);
        }
    }
    if (design.passAll)
        record.add("p_pass_all", *design.passAll);
}

} // namespace

std::string methodFieldOf(const Plan& plan, const std::string& method) {
    const std::string id = method.empty() || method == kBasicMethod ? methodIdOf(designOf(plan)) : method;
    return id.empty() ? "custom" : id;
}

void addPlan(Record& record, const Plan& plan, const std::string& method) {
    record.add("method", methodFieldOf(plan, method)).add("design", plan.layout.name());
    const Subjects& subjects = plan.subjects;
    record.add(!plan.staging ? "n" : "n1", subjects.total);
    std::string sizes;
    for (const int size : subjects.perSequence)
        sizes += (sizes.empty() ? "" : ",") + std::to_string(size);
    if (!sizes.empty())
        record.add("sequence_sizes", sizes);
}

void addScenario(Record& record, const Scenario& scenario) {
    record.add("cv", scenario.cv);
    if (scenario.cvTest)
        record.add("cv_test", *scenario.cvTest);
    record.add("ratio", scenario.ratio);
}

void addCharacteristics(Record& record, const Characteristics& result, const std::optional<Staging>& staging,
                        Sizes detail) {
    record.add("p_pass", result.pass()).addEngine(result.power());
    if (!staging)
        return;
    record.add("p_pass_stage1", result.withError(result.passStage1()))
        .add("p_fail_stage1", result.withError(result.failStage1()))
        .add("p_stopped", result.withError(result.stopped()))
        .add("p_stage2", result.withError(result.stage2()))
        .add("n_mean", result.meanN())
        .add("n_mean_error", result.meanNError())
        .add("n_p05", result.quantileN(0.05))
        .add("n_median", result.quantileN(0.5))
        .add("n_p95", result.quantileN(0.95));
    if (staging->second.mayReplicate())
        record.add("p_replicate", result.withError(result.replicated()));
    if (detail == Sizes::Summary)
        return;
    std::vector<Record> sizes;
    const auto addSize = [&sizes](int n, double pass, double fail, double stopped) {
        sizes.emplace_back()
            .add("n", n)
            .add("p", pass + fail + stopped)
            .add("pass", pass)
            .add("fail", fail)
            .add("stopped", stopped);
    };
    addSize(result.n1, result.passStage1(), result.failStage1(), result.stopped());
    if (staging->second.mayReplicate())
        sizes.back().add("replicate", 0.0).add("replicate_pass", 0.0);
    for (const SizeShare& share : result.secondStage) {
        addSize(share.total, share.pass, share.fail, 0);
        if (staging->second.mayReplicate())
            sizes.back().add("replicate", share.replicated).add("replicate_pass", share.replicatedPass);
    }
    record.add("n_distribution", std::move(sizes));
    if (!staging->second.mayReplicate())
        return;
    const Characteristics counted = result.inAdministrations({}, {});
    std::vector<Record> administrations(1);
    administrations.back().add("administrations", counted.n1).add("p", 1 - counted.stage2()).add("replicate", 0.0);
    for (const SizeShare& share : counted.secondStage)
        administrations.emplace_back()
            .add("administrations", share.total)
            .add("p", share.pass + share.fail)
            .add("replicate", share.replicated);
    record.add("administrations_distribution", std::move(administrations));
}

void addOutlay(Record& record, const Outlay& outlay) {
    record.add("administrations", outlay.administrations);
    if (outlay.cost)
        record.add("cost", outlay.cost->mean).add("cost_p95", outlay.cost->p95);
    if (outlay.weeks)
        record.add("weeks", outlay.weeks->mean).add("weeks_p95", outlay.weeks->p95);
}

void addDesign(Record& record, const Study& study, const DesignResult& design, const RegulatorResult& lead,
               const std::string& method, Sizes sizes) {
    addPlan(record, lead.drivingMetric().plan, method);
    const MetricResult& first = lead.metrics.front();
    addScenario(record, first.scenario);
    addLevels(record, first.plan, first.scenario.cv);
    addCharacteristics(record, lead.overall, design.design().staging, sizes);
    if (first.plan.selects())
        record.add("other_ratio", first.scenario.ofProduct(1).ratio);
    if (first.plan.selects() && lead.metrics.size() == 1)
        record.add("p_first_chosen", chanceOfChoosingFirst(first.plan, first.scenario));
    if (const RuleChoice& rule = design.design().rule; rule.tests > 1)
        record.add("tests", rule.tests).add("success", nameOf(rule.success)).add("p_pass_each", lead.eachTest);
    if (lead.metrics.size() > 1)
        addMetrics(record, study, lead);
    else
        for (const auto& [component, power] : first.components)
            record.add("p_" + nameOf(component), power);
    if (design.expected)
        record.add("p_expected", design.expected->power).add("p_ceiling", design.expected->ceiling);
    addOutlay(record, design.outlay);
    if (const MetricResult* riskiest = design.riskiestMetric())
        record.add("tie_max", riskiest->worst->error)
            .add("worst_cv", riskiest->worst->cv)
            .add("worst_variance_ratio", riskiest->worst->varianceRatio);
    record.add("n_enrol", design.enrol());
    if (design.regulators.size() > 1)
        addRegulators(record.add("driving_regulator", study.regulators[lead.index].id), study, design);
}

void addFailure(Output& output, Record& record, const char* flag, const NotReachable& failure) {
    record.add(flag, false).add("reason", Text::of(failure.reason));
    output.warn(Text::of(failure.reason));
}

} // namespace beplan::cli
