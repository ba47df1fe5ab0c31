#pragma once

#include "core/design/acceptance_rule.h"

namespace beplan {

enum class MetricKind { Cmax, Auc };

enum class DrugClass { Usual, Narrow };

/// How a regulator lets a metric of a usual drug be judged.
enum class MetricRule {
    Unscaled,
    Scaled,
    ScaledInFullReplicate, ///< only with four periods in which both products are replicated
    EstimateOnly
};

/// What it asks of a drug with a narrow therapeutic index.
enum class NarrowRule {
    NotOnRecord,
    Limits,   ///< ABE within the record's narrow limits
    Procedure ///< the NTID procedure, in a full replicate
};

/// How well a record is confirmed.
enum class Confirmation {
    Notice,    ///< the agency's own announcement was read; the details come from quotations and summaries
    Secondary, ///< quotations and summaries only
    Own        ///< the user's
};

/// A regulator's rules as data; a user's own regulator is the same record.
struct Regulator {
    std::string id; ///< empty where no regulator is named
    std::string name;
    std::optional<AcceptanceRule> scaledRule; ///< none if it allows no scaling
    MetricRule cmax = MetricRule::Unscaled;
    MetricRule auc = MetricRule::Unscaled;
    NarrowRule narrow = NarrowRule::NotOnRecord;
    Limits narrowCmax;
    Limits narrowAuc;
    int minSubjects = 12;
    int minSubjectsScaled = 12;
    int minInGroup = 12;            ///< of a parallel study
    int minReplicatedReference = 0; ///< subjects who receive the reference twice
    bool acceptsPowerFirst = false; ///< two-stage designs of type 2
    bool pairwise = true;           ///< a comparison must leave out the data of further treatments
    IntervalModel model = IntervalModel::FixedSubjects;
    int decimals = 2; ///< of the percentages that are compared with the limits
    std::string source;
    std::string date; ///< of the newest source
    Confirmation confirmation = Confirmation::Own;

    [[nodiscard]] MetricRule ruleFor(MetricKind metric) const { return metric == MetricKind::Cmax ? cmax : auc; }
    /// The fewest evaluable subjects, in equal sequences, that it accepts.
    [[nodiscard]] int minimumSize(const AcceptanceRule& rule, const Layout& layout) const;
    bool operator==(const Regulator&) const = default;
};

std::span<const Regulator> regulators();
/// Null if the catalogue has none of this id.
const Regulator* catalogued(std::string_view id);
/// Throws InputError for an unknown id.
const Regulator& findRegulator(std::string_view id);
/// What a catalogue record leaves open, or users should know beside its numbers.
std::optional<Message> remarkOn(const Regulator& regulator);
/// Whether this is a record of rules that no longer apply.
bool isReplaced(std::string_view id);
/// Asks for nothing and objects to nothing.
Regulator noRegulator();

} // namespace beplan
