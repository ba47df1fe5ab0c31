#pragma once

// One design applied to one study. Power, size, type I error, the protocol's text and the decision on real data are all
// functions of this value, and protocolOf() is the only code that multiplies metrics by regulators.

#include "core/catalogue/applied_rules.h"
#include "core/design/correlations.h"
#include "core/design/prespecified.h"

namespace beplan {

struct ProtocolMetric {
    std::string name;
    std::optional<MetricKind> kind;  ///< none if its name does not tell
    std::optional<Scenario> assumed; ///< none if it is known from real data only
    OwnLimits own;

    bool operator==(const ProtocolMetric&) const = default;
};

/// How a study with several regulators is planned.
enum class Filing {
    Together, ///< one study must satisfy them all
    EachAlone ///< as if it were filed with each of them alone
};

/// What a protocol is made from.
struct Terms {
    Design design; ///< with its size settled
    std::vector<Regulator> regulators;
    DrugClass drugClass = DrugClass::Usual;
    std::vector<ProtocolMetric> metrics;
    Correlations correlations;
    bool likeForLike = false;
    double dropout = 0;
    std::optional<Interval> varianceRatios = kUsualVarianceRatios;
    Filing filing = Filing::Together;
    Release release = Release::Immediate;
    Prespecified prespecified;

    bool operator==(const Terms&) const = default;
};

/// One metric under one regulator's rule.
struct Part : AppliedPlan {
    std::size_t metric = 0;
    std::size_t regulator = 0;
    int fewest = 0; ///< subjects with which its regulator lets it be planned

    [[nodiscard]] Role role() const { return plan.rule.role(); }
    /// The warnings follow from the terms.
    bool operator==(const Part& other) const {
        return metric == other.metric && regulator == other.regulator && plan == other.plan;
    }
};

/// The true CVs and ratio of each metric.
using Truth = std::vector<Scenario>;

struct Protocol {
    Terms terms;
    std::vector<Part> parts; ///< by metric, and within it by regulator; they share layout, subjects and staging

    [[nodiscard]] const Design& design() const { return terms.design; }
    [[nodiscard]] const Part& part(std::size_t metric, std::size_t regulator) const {
        return parts.at(metric * terms.regulators.size() + regulator);
    }
    [[nodiscard]] const Regulator& regulatorOf(const Part& part) const { return terms.regulators.at(part.regulator); }

    /// Each way in which a metric is judged, once, under the first regulator that judges it so.
    [[nodiscard]] std::vector<const Part*> distinctParts() const;
    /// Those of them that have a type I error.
    [[nodiscard]] std::vector<const Part*> tests() const;
    /// Whether the two regulators judge every metric alike.
    [[nodiscard]] bool judgeAlike(std::size_t one, std::size_t other) const;
    [[nodiscard]] bool regulatorsDiffer() const { return distinctParts().size() > terms.metrics.size(); }
    /// Whether there is one chance of satisfying all regulators. Like for like each has a true ratio of its own.
    [[nodiscard]] bool hasOneTruth() const { return !terms.likeForLike || !regulatorsDiffer(); }
    /// The fewest subjects that all its regulators accept.
    [[nodiscard]] int fewest() const;
    [[nodiscard]] int enrolled() const;

    [[nodiscard]] Truth assumed() const;
    /// As assumed, but for one metric.
    [[nodiscard]] Truth assumedBut(std::size_t metric, const Scenario& scenario) const;
    /// What a part meets: its metric's truth, or like for like that ratio scaled with its limits.
    [[nodiscard]] Scenario truthOf(const Part& part, const Truth& truth, int product = 0) const;

    /// Made for another size, to which each α rule applies anew.
    [[nodiscard]] Protocol resized(const Subjects& subjects) const;
    /// A settled protocol that is run with other subjects, and keeps each α.
    [[nodiscard]] Protocol runWith(const Subjects& subjects) const;
    /// One part as if it were the whole study.
    [[nodiscard]] Protocol only(const Part& part) const;

    bool operator==(const Protocol&) const = default;
};

/// No α is settled yet. Throws InputError, placed in its metric.
Protocol protocolOf(Terms terms);

/// With a further metric that was not planned, under the rules that the regulators give it among several. The other
/// parts stay as they are.
Protocol withFurtherMetric(Protocol protocol, ProtocolMetric metric);

/// Whether every part can be planned. Throws InputError, placed in its metric. Quick enough for every keystroke.
void check(const Protocol& protocol);

/// Real data are not judged by a rule that a regulator does not provide. Throws InputError, naming the one it does.
void requireProvidedRules(const Protocol& protocol);

/// The ratio exp(λ·W), where W is the plan's own limit at the true CV and λ = ln(ratio)/ln(its unscaled limit).
Scenario likeForLike(const Plan& plan, const Scenario& scenario);

} // namespace beplan
