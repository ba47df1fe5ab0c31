#pragma once

#include "core/nca/dataset.h"
#include "core/study/trial.h"

// Which metrics of the data are judged, which are described, and as what.

namespace beplan {

/// A metric of the data, before it is matched with the protocol's.
struct MetricIdentity {
    std::string name;
    std::optional<MetricKind> stated;    ///< by the user
    std::optional<MetricKind> suggested; ///< by its name
};

/// For each, its place among the protocol's metrics: by name, and what is left by kind.
std::vector<std::optional<std::size_t>> plannedPlaces(const Terms& terms, const std::vector<MetricIdentity>& metrics);

/// What the command line says of the metrics, where no protocol does.
struct MetricSelection {
    /// An empty name is that of the only metric.
    struct Statement {
        std::string name;
        std::optional<MetricKind> kind;
        OwnLimits own;
    };
    enum class Rest { Described, Ignored };

    std::vector<std::optional<std::string>>
        named;                      ///< empty: those that the protocol or the regulators ask for; none: the only one
    std::vector<std::string> areas; ///< partial ones that are to be computed and judged
    std::vector<std::string> secondary;
    std::vector<Statement> statements;
    Rest rest = Rest::Described;
};

struct ChosenMetric : MetricIdentity {
    enum class Role {
        Judged,
        JudgedWhereAsked, ///< AUC0-∞ beside AUC0-t
        Secondary,        ///< by the protocol's or the user's word
        Bystander,        ///< it is described, unless the selection ignores the rest
        LeftOut
    };

    Role role = Role::Bystander;
    OwnLimits own;
    std::optional<std::string> asked; ///< the word by which it was named

    [[nodiscard]] bool isJudged() const { return role == Role::Judged || role == Role::JudgedWhereAsked; }
};

analysis::ProfileRequest profileRequestOf(const TrialRules& rules, const MetricSelection& selection = {});

/// In the order of the file. Throws InputError for a name that the data do not have.
std::vector<ChosenMetric> chooseMetrics(const analysis::Dataset& data, const TrialRules& rules,
                                        const MetricSelection& selection);

} // namespace beplan
