#pragma once
// The results of a study. The window, the command line and the report all get them here.

#include "core/search/sample_size.h"
#include "core/search/worst_case.h"
#include "core/study/study.h"

namespace beplan {

/// What adjusting α costs a scaled design.
struct AdjustmentPrice {
    Probability powerUnadjusted;
    std::optional<int> sizeUnadjusted; ///< for the target power; none if it cannot be reached
    std::optional<int> sizeAdjusted;
};

AdjustmentPrice adjustmentPrice(const Plan& plan, const Scenario& scenario, double targetPower,
                                const EngineSettings& settings, const Control& control);

struct MetricResult {
    MetricKind kind;
    Scenario scenario;
    Evaluator evaluator;       ///< of the plan as it applies to this metric
    bool estimateOnly = false; ///< the regulator judges it by its estimate alone
    Characteristics alone;     ///< as if it were the only metric
    std::vector<std::pair<Component, Probability>> components;

    // Set by assessRisks():
    std::optional<Probability> errorAtCv;
    std::optional<WorstCase> worst;
    /// With two metrics: the chance that the study passes with this one on its limit and the other as assumed.
    std::optional<Probability> errorInStudy;
    std::optional<AdjustmentPrice> price;
};

struct DesignResult {
    Candidate candidate;
    Plan plan; ///< with its size settled
    QString name;
    std::vector<MetricResult> metrics;
    Characteristics overall; ///< of passing in all metrics
    int enrol = 0;           ///< for a two-stage design, into stage 1
    double administrations = 0;
    std::optional<double> cost;

    [[nodiscard]] bool twoStage() const { return plan.staging.has_value(); }
    /// The one that needs more subjects.
    [[nodiscard]] const MetricResult& drivingMetric() const;
    /// Over the metrics that are tested.
    [[nodiscard]] std::optional<WorstCase> worstCase() const;
};

struct StudyResult {
    Study study;
    std::vector<DesignResult> designs;
    bool risksAssessed = false;
};

/// The CVs over which the worst type I error is sought: 5% to 100%, and on to the assumed one.
Interval riskRange(double cv);

/// Power and sizes. Throws InputError.
StudyResult evaluate(const Study& study, const Control& control = {});
/// Adds the type I errors, which take longer.
void assessRisks(StudyResult& result, const Control& control = {});
/// Both steps.
StudyResult evaluateFully(const Study& study, const Control& control = {});

} // namespace beplan
