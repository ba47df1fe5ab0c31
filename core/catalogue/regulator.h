#pragma once

#include "core/design/acceptance_rule.h"

#include "core/design/product.h"

namespace beplan {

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

enum class Counted { Evaluable, Enrolled };

/// A regulator's rules as data; a user's own regulator is the same record.
struct Regulator {
    std::string id;
    std::string name;
    std::optional<AcceptanceRule> scaledRule; ///< none if it allows no scaling
    MetricRule cmax = MetricRule::Unscaled;
    MetricRule auc = MetricRule::Unscaled;
    bool scalesShape = false; ///< with modified release, partial AUCs and troughs follow the rule for Cmax
    NarrowRule narrow = NarrowRule::NotOnRecord;
    Limits narrowCmax;
    Limits narrowAuc;
    int minSubjects = 12;
    int minSubjectsScaled = 12;
    Counted scaledMinimumOf = Counted::Evaluable; ///< whom minSubjectsScaled counts
    int minInGroup = 12;                          ///< of a parallel study
    int minReplicatedReference = 0;               ///< subjects who receive the reference twice
    bool acceptsPowerFirst = false;               ///< two-stage designs of type 2
    bool stageTerm = false; ///< the model of two stages must have a term for the stage, also in parallel groups
    bool asksForAucInfinity = false; ///< beside AUC0-t
    bool pairwise = true;            ///< a comparison must leave out the data of further treatments
    IntervalModel model = IntervalModel::FixedSubjects;
    int decimals = 2;   ///< of the percentages that are compared with the limits
    std::string region; ///< from which it wants the reference product; empty if it takes that of another
    std::string source;
    std::string date; ///< of the newest source
    Confirmation confirmation = Confirmation::Own;

    [[nodiscard]] MetricRule ruleFor(MetricKind metric, Release release) const;
    /// The fewest subjects, in equal sequences, with which a study may be planned.
    [[nodiscard]] int minimumSize(const AcceptanceRule& rule, const Layout& layout) const;
    bool operator==(const Regulator&) const = default;
};

std::span<const Regulator> regulators();
/// A name without a year is that regulator's newest record. Null if the catalogue has none.
const Regulator* catalogued(std::string_view id);

/// Throws InputError for an unknown id.
const Regulator& findRegulator(std::string_view id);
/// What a catalogue record leaves open, or users should know beside its numbers.
std::optional<Message> remarkOn(const Regulator& regulator);
/// The regions that these regulators want a reference product from, each once.
std::vector<std::string> regionsOf(std::span<const Regulator> listed);

/// Whether this is a record of rules that no longer apply.
bool isReplaced(std::string_view id);
/// The id without its year if it is the newest record of that name, and else the id itself.
std::string shortestIdOf(const Regulator& regulator);

} // namespace beplan
