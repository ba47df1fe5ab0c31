#include "app/cli/records.h"

#include "core/study/methods.h"
#include "core/study/names.h"

namespace beplan::cli {

void addPlan(Record& record, const Plan& plan, const std::string& method) {
    const std::string id = method.empty() ? methodIdOf(plan) : method;
    record.add("method", id.empty() ? "custom" : id).add("design", plan.layout.name());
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
    const Limits limits = evaluator.plan().rule.limitsAt(cv);
    record.add("limit_lower", limits.lower).add("limit_upper", limits.upper);
}

void addCharacteristics(Record& record, const Characteristics& result, bool twoStage, bool withDistribution) {
    record.add("p_pass", result.pass()).addEngine(result.power());
    if (!twoStage)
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
    for (const SizeShare& share : result.secondStage)
        addSize(share.total, share.pass, share.fail, 0);
    record.add("n_distribution", std::move(sizes));
}

Record recordOf(const Study& study, const DesignResult& design, bool withDistribution) {
    Record record;
    record.add("name", design.name);
    addPlan(record, design.plan, {});
    const MetricResult& first = design.metrics.front();
    addScenario(record, first.scenario);
    addLevels(record, first.evaluator, first.scenario.cv);
    addCharacteristics(record, design.overall, design.twoStage(), withDistribution);
    if (design.metrics.size() > 1) {
        record.add("second_cv", design.metrics[1].scenario.cv).add("second_ratio", design.metrics[1].scenario.ratio);
        record.add("correlation", study.correlation).add("driving_metric", nameOf(design.drivingMetric().kind));
        for (const MetricResult& metric : design.metrics) {
            record.add("p_pass_" + nameOf(metric.kind), metric.alone.power());
            if (metric.errorInStudy)
                record.add("tie_" + nameOf(metric.kind), *metric.errorInStudy);
        }
    }
    if (const std::optional<WorstCase> worst = design.worstCase())
        record.add("tie_max", worst->error).add("worst_cv", worst->cv);
    record.add("n_enrol", design.enrol).add("administrations", design.administrations);
    if (design.cost)
        record.add("cost", *design.cost);
    return record;
}

} // namespace beplan::cli
