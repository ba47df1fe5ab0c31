#pragma once
// The results of a study. The window, the command line and the report all get them here.

#include "core/planning/outlay.h"
#include "core/planning/sizing.h"
#include "core/search/worst_case.h"

namespace beplan {

/// One metric of one design under one regulator.
struct MetricResult {
    std::size_t index = 0; ///< among the study's metrics
    QString name;
    Scenario scenario;
    Evaluator evaluator;   ///< of the plan as it applies to this metric
    Characteristics alone; ///< as if it were the only metric
    std::vector<std::pair<Component, Probability>> components;

    // Set by assessRisks():
    std::optional<Probability> errorAtCv;
    std::optional<WorstCase> worst;
    /// With several metrics: the chance that the study passes with this one on its limit and the others as assumed.
    std::optional<Probability> errorInStudy;

    [[nodiscard]] const Plan& plan() const { return evaluator.plan(); }
    /// Such a metric has no type I error, and takes no part in a two-stage scheme.
    [[nodiscard]] bool estimateOnly() const { return plan().rule.criterion == Criterion::EstimateOnly; }
};

/// One design as if the study were filed with this regulator alone.
struct RegulatorResult {
    std::size_t index = 0; ///< among the study's regulators
    QString name;
    std::vector<MetricResult> metrics;
    Characteristics overall;       ///< of passing in all metrics, with all the test products that must pass together
    Probability eachTest;          ///< of one test product passing in all metrics
    std::vector<Message> warnings; ///< where the design departs from what it provides

    /// The one that needs the most subjects.
    [[nodiscard]] const MetricResult& drivingMetric() const;
    /// The one with the highest worst type I error; null if none is tested, or before the risks are assessed.
    [[nodiscard]] const MetricResult* riskiestMetric() const;
    /// Whether it judges every metric as the other does.
    [[nodiscard]] bool judgesLike(const RegulatorResult& other) const;
};

struct DesignResult {
    Candidate candidate;
    Design plan; ///< with its size settled
    QString name;
    std::vector<RegulatorResult> regulators;
    /// The chance of satisfying all regulators at once. None if each is given a true ratio of its own (like for like).
    std::optional<Probability> passAll;
    int enrol = 0;                        ///< for a two-stage design, into stage 1
    Outlay outlay;                        ///< under the costliest regulator
    std::optional<AdjustmentPrice> price; ///< set by assessRisks()

    [[nodiscard]] bool twoStage() const { return plan.staging.has_value(); }
    /// The first of those that give it the least power.
    [[nodiscard]] const RegulatorResult& drivingRegulator() const;
    [[nodiscard]] const Characteristics& overall() const { return drivingRegulator().overall; }
    [[nodiscard]] const MetricResult& drivingMetric() const { return drivingRegulator().drivingMetric(); }
    /// The one that asks for the most subjects. In a single stage it is the driving one.
    [[nodiscard]] const RegulatorResult& costliestRegulator() const;
    [[nodiscard]] const Characteristics& sizes() const { return costliestRegulator().overall; }
    /// Over all regulators.
    [[nodiscard]] const MetricResult* riskiestMetric() const;
    /// Each way in which a metric is judged, once, with the first regulator that judges it so.
    [[nodiscard]] std::vector<std::pair<const RegulatorResult*, const MetricResult*>> distinctTests() const;
};

struct StudyResult {
    Study study;
    std::vector<DesignResult> designs;
    bool risksAssessed = false;
};

/// One metric of one design under one regulator, by their places in the study.
struct Focus {
    std::size_t design = 0;
    std::size_t metric = 0;
    std::size_t regulator = 0;
    bool operator==(const Focus&) const = default;
};

/// `focus` with each place brought within the study.
Focus within(const Study& study, Focus focus);
const MetricResult& metricAt(const StudyResult& result, Focus focus);

/// The CVs over which the worst type I error is sought: 5% to 100%, and on to the assumed one.
Interval riskRange(double cv);

/// One design of a study whose assumptions are checked. Throws InputError.
DesignResult evaluateDesign(const Study& study, const Candidate& candidate, const Control& control = {});
void assessRisks(const Study& study, DesignResult& design, const Control& control = {});

/// Power and sizes. Throws InputError.
StudyResult evaluate(const Study& study, const Control& control = {});
/// Adds the type I errors, which take longer.
void assessRisks(StudyResult& result, const Control& control = {});
/// Both steps.
StudyResult evaluateFully(const Study& study, const Control& control = {});

} // namespace beplan
