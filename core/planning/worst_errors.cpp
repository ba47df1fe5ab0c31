#include "core/planning/worst_errors.h"

namespace beplan {
namespace {

/// The type I error at any CV depends on a scenario only through the ratio of its variances.
bool haveOneRisk(const MetricResult& one, const MetricResult& other) {
    return plannedAlike(one.plan(), other.plan()) && one.evaluator.alpha() == other.evaluator.alpha() &&
           one.scenario.withCv(1).cvTest == other.scenario.withCv(1).cvTest &&
           riskRange(one.scenario.cv) == riskRange(other.scenario.cv);
}

WorstCase worstCaseOf(const MetricResult& metric, const Control& control) {
    EngineSettings settings = metric.evaluator.settings();
    settings.engine.reset();
    settings.tolerance = std::min(settings.tolerance, EngineSettings().tolerance);
    const Interval range = riskRange(metric.scenario.cv);
    return findWorstCase(metric.evaluator.with(settings), {{}, {range.lower, range.upper}, true}, metric.scenario,
                         control);
}

} // namespace

WorstError assessWorstErrors(DesignResult& design, const Control& control) {
    WorstError worst;
    std::vector<const MetricResult*> assessed;
    for (RegulatorResult& regulator : design.regulators)
        for (MetricResult& metric : regulator.metrics) {
            if (metric.estimateOnly())
                continue;
            const auto same =
                std::ranges::find_if(assessed, [&](const MetricResult* known) { return haveOneRisk(*known, metric); });
            const WorstCase own = same != assessed.end() ? (*same)->worst.value() : worstCaseOf(metric, control);
            metric.worst = own;
            assessed.push_back(&metric);
            worst.inflated = worst.inflated || isInflated(metric.plan(), own.error);
            if (own.error.value > worst.at.error.value)
                worst.at = own;
        }
    return worst;
}

} // namespace beplan
