#include "app/cli/records.h"

#include "app/cli/setting_options.h"
#include "core/catalogue/methods.h"
#include "core/study/names.h"

namespace beplan::cli {

std::string methodFieldOf(const Plan& plan) {
    const std::string id = methodIdOf(designOf(plan));
    return id.empty() ? "custom" : id;
}

void addPlan(Record& record, const Plan& plan, const std::string& method) {
    record.add("method", method.empty() || method == kBasicMethod ? methodFieldOf(plan) : method)
        .add("design", plan.layout.name());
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

void addLevels(Record& record, const Evaluator& evaluator, double cv) {
    if (evaluator.plan().staging)
        record.add("alpha1", evaluator.plan().staging->alpha1).add("alpha2", evaluator.plan().alpha);
    else
        record.add("alpha", evaluator.alpha());
    if (const std::optional<AlphaTable>& table = evaluator.alphaTable()) {
        std::vector<Record> bands;
        QStringList words;
        for (const auto& [upTo, alpha] : table->bands) {
            bands.emplace_back().add("cv_up_to", upTo).add("alpha", alpha);
            words += QString::number(upTo) + u':' + QString::number(alpha);
        }
        record.add("alpha_table", std::move(bands)).add("alpha_by_cv", words.join(u' '));
    }
    const Interval limits = endsOf(evaluator.plan().rule.limitsAt(cv));
    record.add("limit_lower", limits.lower).add("limit_upper", limits.upper);
}

void addCharacteristics(Record& record, const Characteristics& result, const std::optional<Staging>& staging,
                        bool withDistribution) {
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
    if (staging->replicateAbove)
        record.add("p_replicate", result.withError(result.replicated()));
    if (!withDistribution)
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
    if (staging->replicateAbove)
        sizes.back().add("replicate", 0.0).add("replicate_pass", 0.0);
    for (const SizeShare& share : result.secondStage) {
        addSize(share.total, share.pass, share.fail, 0);
        if (staging->replicateAbove)
            sizes.back().add("replicate", share.replicated).add("replicate_pass", share.replicatedPass);
    }
    record.add("n_distribution", std::move(sizes));
    if (!staging->replicateAbove)
        return;
    const Characteristics counted = result.inAdministrations(Layout{});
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

std::string fieldKeyOf(const Regulator& regulator) {
    return keyOf(QString::fromStdString(regulator.id));
}

Record recordOf(const Study& study, const DesignResult& design, bool withDistribution) {
    Record record;
    record.add("name", design.name);
    const RegulatorResult& driving = design.drivingRegulator();
    const std::string method = methodIdOf(design.plan);
    addPlan(record, design.drivingMetric().plan(), method.empty() ? "custom" : method);
    const MetricResult& first = driving.metrics.front();
    addScenario(record, first.scenario);
    addLevels(record, first.evaluator, first.scenario.cv);
    addCharacteristics(record, driving.overall, design.plan.staging, withDistribution);
    if (const RuleChoice& rule = design.plan.rule; rule.tests > 1)
        record.add("tests", rule.tests).add("success", nameOf(rule.success)).add("p_pass_each", driving.eachTest);
    if (driving.metrics.size() > 1) {
        for (const MetricResult& metric : std::span(driving.metrics).subspan(1))
            record.add(ordinalOf(metric.index) + "_cv", metric.scenario.cv)
                .add(ordinalOf(metric.index) + "_ratio", metric.scenario.ratio);
        record.add("correlation", study.correlations.at(0, 1));
        record.add("driving_metric", study.metrics[driving.drivingMetric().index].key());
        for (const MetricResult& metric : driving.metrics) {
            record.add("p_pass_" + study.metrics[metric.index].key(), metric.alone.power());
            if (metric.errorInStudy)
                record.add("tie_" + study.metrics[metric.index].key(), *metric.errorInStudy);
        }
    }
    if (const MetricResult* riskiest = design.riskiestMetric())
        record.add("tie_max", riskiest->worst->error).add("worst_cv", riskiest->worst->cv);
    record.add("n_enrol", design.enrol);
    addOutlay(record, outlayOf(study, design.plan.layout, driving.overall));
    if (design.regulators.size() == 1)
        return record;
    record.add("driving_regulator", study.regulators[driving.index].id);
    for (const RegulatorResult& regulator : design.regulators) {
        const std::string key = fieldKeyOf(study.regulators[regulator.index]);
        record.add("p_pass_" + key, regulator.overall.power());
        if (const MetricResult* riskiest = regulator.riskiestMetric())
            record.add("tie_max_" + key, riskiest->worst->error);
    }
    if (design.passAll)
        record.add("p_pass_all", *design.passAll);
    if (design.twoStage())
        for (const RegulatorResult& regulator : design.regulators) {
            const std::string key = fieldKeyOf(study.regulators[regulator.index]);
            const Outlay outlay = outlayOf(study, design.plan.layout, regulator.overall);
            record.add("n_mean_" + key, outlay.subjects).add("administrations_" + key, outlay.administrations);
        }
    return record;
}

} // namespace beplan::cli
