#pragma once

// The results of a study. The window, the command line and the report all get them here.

#include "core/design/acceptance.h"
#include "core/numerics/control.h"
#include "core/planning/outlay.h"
#include "core/planning/prospects.h"
#include "core/study/study.h"

namespace beplan {

/// One part of a design: a metric under a regulator.
struct MetricResult {
    std::size_t index = 0; ///< among the study's metrics
    QString name;
    Scenario scenario;
    Plan plan;             ///< as it applies to this metric, with its α settled
    Characteristics alone; ///< as if it were the only metric
    std::vector<std::pair<Component, Probability>> components;

    // Set by assessRisks():
    std::optional<Probability> errorAtCv;
    std::optional<WorstCase> worst;
    /// With several metrics: the chance that the study passes with this one on its limit and the others as assumed.
    std::optional<Probability> errorInStudy;

    [[nodiscard]] Role role() const { return plan.rule.role(); }
    [[nodiscard]] bool isInflated() const { return worst && beplan::isInflated(plan, worst->error); }
};

/// One regulator's parts, in the study that is run.
struct RegulatorResult {
    std::size_t index = 0; ///< among the study's regulators
    QString name;
    std::vector<MetricResult> metrics;
    Characteristics overall; ///< of passing in all metrics, with all the test products that must pass together
    Probability eachTest;    ///< of one test product passing in all metrics

    /// The one that needs the most subjects.
    [[nodiscard]] const MetricResult& drivingMetric() const;
    /// The one with the highest worst type I error; null if none is tested, or before the risks are assessed.
    [[nodiscard]] const MetricResult* riskiestMetric() const;
};

struct DesignResult {
    Candidate candidate;
    Protocol protocol; ///< with its size and every α settled
    QString name;
    std::vector<RegulatorResult> regulators;
    Prospects whole;
    /// The chance of satisfying all regulators at once. None if each is given a true ratio of its own (like for like).
    std::optional<Probability> passAll;
    /// Where something is uncertain.
    struct Expectation : Prospects {
        Probability ceiling; ///< which no size exceeds
        Aim aim = Aim::Power;
    };
    std::optional<Expectation> expected;
    Outlay outlay;                        ///< of aimed()
    std::optional<AdjustmentPrice> price; ///< set by assessRisks()

    [[nodiscard]] const Design& design() const { return protocol.design(); }
    [[nodiscard]] bool twoStage() const { return design().staging.has_value(); }
    /// Those that are to reach the target.
    [[nodiscard]] const Prospects& aimed() const {
        return expected && expected->aim == Aim::Success ? *expected : whole;
    }
    /// As assumed, like the sizes.
    [[nodiscard]] const Probability& power() const { return whole.power; }
    [[nodiscard]] const Characteristics& sizes() const { return whole.sizes; }
    /// For a two-stage design, into stage 1.
    [[nodiscard]] int enrol() const { return protocol.enrolled(); }
    [[nodiscard]] const MetricResult& resultOf(const Part& part) const {
        return regulators.at(part.regulator).metrics.at(part.metric);
    }
    /// The first of those that give it the least power.
    [[nodiscard]] const RegulatorResult& drivingRegulator() const;
    /// The part that, alone, needs the most subjects.
    [[nodiscard]] const Part& drivingPart() const;
    [[nodiscard]] const MetricResult& drivingMetric() const { return resultOf(drivingPart()); }
    /// Over all regulators.
    [[nodiscard]] const MetricResult* riskiestMetric() const;
    [[nodiscard]] bool isInflated() const;
    /// Each way in which a metric is judged, once, with the first regulator that judges it so.
    [[nodiscard]] std::vector<std::pair<const RegulatorResult*, const MetricResult*>> distinctTests() const;
};

struct StudyResult {
    Study study;
    std::vector<DesignResult> designs;
    bool risksAssessed = false;
};

/// What a chart or a table is about.
enum class Lens {
    WholeStudy, ///< in which the metric that drives the size is varied
    OnePart     ///< as if it were the only one
};

/// One design, and one of its parts, by their places in the study.
struct Focus {
    std::size_t design = 0;
    std::size_t metric = 0;
    std::size_t regulator = 0;
    Lens lens = Lens::WholeStudy;

    bool operator==(const Focus&) const = default;
};

/// `focus` with each place brought within the study. For the whole study its part is the one that drives the size of
/// most designs.
Focus within(const StudyResult& result, Focus focus);

const MetricResult& metricAt(const StudyResult& result, Focus focus);

/// A protocol, and the metric in it whose CV or ratio is varied.
struct Varied {
    Protocol protocol;
    std::size_t metric = 0;

    [[nodiscard]] Scenario assumed() const { return protocol.assumed()[metric]; }
};

Varied variedIn(const DesignResult& design, Focus focus);

/// One design of a study whose assumptions are checked. Throws InputError.
DesignResult assessDesign(const Study& study, const Candidate& candidate, const Control& control = {});

/// Power and sizes. The result's study has its designs chosen. Throws InputError.
StudyResult assess(const Study& given, const Control& control = {});

/// Adds the type I errors, which take longer.
void assessRisks(const Study& study, DesignResult& design, const Control& control = {});
void assessRisks(StudyResult& result, const Control& control = {});

/// Both steps.
StudyResult assessFully(const Study& study, const Control& control = {});

} // namespace beplan
