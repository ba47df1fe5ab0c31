#pragma once

#include "core/design/acceptance_rule.h"

namespace beplan {

enum class MetricKind { Cmax, Auc };

/// How a regulator lets a metric be judged.
enum class MetricRule {
    Unscaled,
    Scaled,
    ScaledInFullReplicate, ///< only with four periods in which both products are replicated
    EstimateOnly
};

/// A regulator's rules as data; a custom regulator is the same record with the user's numbers.
struct Regulator {
    std::string id;
    std::string name;
    std::optional<AcceptanceRule> scaledRule; ///< none if it allows no scaling
    MetricRule cmax = MetricRule::Unscaled;
    MetricRule auc = MetricRule::Unscaled;
    int minSubjects = 12;
    int minSubjectsScaled = 12;
    int minReplicatedReference = 0; ///< subjects who receive the reference twice
    bool acceptsPowerFirst = false; ///< two-stage designs of type 2
    std::string source;             ///< where the record was checked, with its date

    [[nodiscard]] MetricRule ruleFor(MetricKind metric) const { return metric == MetricKind::Cmax ? cmax : auc; }
    [[nodiscard]] bool allowsScaling(MetricKind metric, const Layout& layout) const;
    /// The rule by which it judges `metric` in a study designed around `planned`.
    [[nodiscard]] AcceptanceRule ruleApplied(const AcceptanceRule& planned, MetricKind metric,
                                             const Layout& layout) const;
    /// The fewest evaluable subjects, in equal sequences, that it accepts.
    [[nodiscard]] int minimumSize(const AcceptanceRule& rule, const Layout& layout) const;
    bool operator==(const Regulator&) const = default;
};

std::span<const Regulator> regulators();
/// Throws InputError for an unknown id.
const Regulator& findRegulator(std::string_view id);

} // namespace beplan
