#pragma once
// A study is a value: assumptions, up to two metrics, and the candidate designs.

#include "core/catalogue/regulator.h"
#include "core/design/characteristics.h"
#include "core/design/plan.h"
#include "core/document/figure.h"

namespace beplan {

inline constexpr std::size_t kMaxDesigns = 12;

struct Candidate {
    QString name; ///< empty: named after its method and size
    SeriesStyle style;
    Plan plan;
    bool sizedForPower = false; ///< its size is the smallest that reaches the target and the regulator's minimum
    std::string origin;         ///< the framework from which a two-stage design was derived
    bool operator==(const Candidate&) const = default;
};

struct Study {
    QString title;
    QString notes;
    Regulator regulator = findRegulator("ema");
    MetricKind metric = MetricKind::Cmax; ///< the one that `scenario` describes
    Scenario scenario;
    std::optional<Scenario> second; ///< the other metric
    double correlation = 0.5;
    bool likeForLike = false;
    double targetPower = 0.80;
    double dropout = 0;
    std::optional<double> subjectCost;
    std::optional<double> periodCost;
    EngineSettings engine;
    std::vector<Candidate> designs;

    [[nodiscard]] std::size_t metricCount() const { return second ? 2 : 1; }
    [[nodiscard]] MetricKind kindOf(std::size_t index) const {
        return (index == 0) == (metric == MetricKind::Cmax) ? MetricKind::Cmax : MetricKind::Auc;
    }
    /// Of this many evaluable subjects, with those who are enrolled to make up for dropouts; none without prices.
    [[nodiscard]] std::optional<double> costOf(double subjects, int periods) const {
        if (!subjectCost && !periodCost)
            return std::nullopt;
        return subjects / (1 - dropout) * (subjectCost.value_or(0) + periodCost.value_or(0) * periods);
    }
    bool operator==(const Study&) const = default;
};

/// Throws InputError. Quick enough to run on every keystroke.
void check(const Study& study);

/// Molins' comparison, with which the window opens.
Study openingExample();

/// Appends a design with the first colour that is free.
void addDesign(Study& study, Candidate candidate);

/// Changes the regulator, and with it the rule of every design that followed the old one's.
void setRegulator(Study& study, const Regulator& regulator);

/// With two metrics the regulator decides which rule applies to which; with one, the design's own does.
Plan planForMetric(const Study& study, const Plan& plan, std::size_t metric);

/// The ratio exp(λ·W), where W is the plan's own limit at the true CV and λ = ln(ratio)/ln(its unscaled limit).
Scenario likeForLike(const Plan& plan, const Scenario& scenario);

} // namespace beplan
