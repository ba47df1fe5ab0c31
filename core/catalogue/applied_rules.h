#pragma once
// Which rule applies to one metric under one regulator. protocolOf() asks this for each part of a study.

#include "core/catalogue/regulator.h"
#include "core/design/open_limits.h"
#include "core/design/plan.h"
#include "core/input/setting.h"

namespace beplan {

enum class RuleSource {
    Basic,  ///< the regulator's rule for the metric and the class of drug, without scaling for high variability
    Scaled, ///< its scaling where it provides that, and else its basic rule
    Named   ///< a criterion of the user's choice
};

/// What counts as success with several test products.
enum class Success {
    All,
    Any,          ///< α is divided by their number
    Ordered,      ///< each is tested only if those before it have passed
    EachReference ///< the further treatments are references, and the one test product must pass against each
};

/// What the user asks for. Whatever is not overridden follows each regulator, so choosing one never rewrites a design.
struct RuleChoice {
    RuleSource source = RuleSource::Basic;
    Criterion criterion = Criterion::Average; ///< if it is named
    Override<Limits> limits;                  ///< they move the constraint on the estimate with them
    Override<Estimation> estimation;
    Override<double> switchCv;
    Override<std::optional<double>> observedSwitchSd;
    Override<double> constant;
    Override<std::optional<double>> capCv;
    Override<std::optional<Limits>> widened;
    Override<std::optional<Limits>> estimate;
    Override<double> maxSdRatio;
    Sides sides = Sides::Both;
    int tests = 1; ///< products that are each compared with the reference
    Success success = Success::All;

    /// The comparisons that must pass together.
    [[nodiscard]] int jointTests() const { return success == Success::All || hasReferences() ? tests : 1; }
    [[nodiscard]] bool hasReferences() const { return success == Success::EachReference && tests > 1; }

    /// Whether some regulator may scale the limits of a usual drug under this choice.
    [[nodiscard]] bool mayScale() const {
        return source == RuleSource::Scaled ||
               (source == RuleSource::Named && AcceptanceRule{criterion}.usesReference());
    }
    [[nodiscard]] bool maySwitch() const {
        return source == RuleSource::Scaled || (source == RuleSource::Named && AcceptanceRule{criterion}.switches());
    }
    bool operator==(const RuleChoice&) const = default;
};

inline constexpr FieldKey kSidesField{"sides"};

using Design = BasicPlan<RuleChoice>;

/// What a rule depends on, beside the design and the regulator.
struct JudgedMetric {
    DrugClass drugClass = DrugClass::Usual;
    std::optional<MetricKind> kind; ///< one of unknown kind gets only what the regulator grants to both kinds
    std::string name;               ///< for the warnings
    /// A study's only metric is judged by the method that is named. Among several, it is where the regulator provides
    /// it.
    bool alone = true;
    Release release = Release::Immediate;
    OwnLimits own;
};

struct AppliedPlan {
    Plan plan;
    std::vector<Message> warnings; ///< where it departs from what the regulator provides
    /// Set, and among the warnings, if the regulator does not provide this rule for this metric and class of drug.
    std::optional<Message> objection;
    bool rejectedConduct = false; ///< its assessors have turned down the way that the study is run
    bool ownLimits = false;       ///< its limits or scaling constants are not the regulator's
};

/// Throws InputError if the regulator's own rule is asked for and the layout cannot bear it.
AppliedPlan applyRules(const Design& design, const Regulator& regulator, const JudgedMetric& metric);

/// What the regulator does provide, for the message that refuses another rule.
AcceptanceRule providedRule(const Regulator& regulator, const JudgedMetric& metric, const Layout& layout);

/// The layout that a design gets if none is chosen: a full replicate where some regulator's rule may need one.
Layout usualLayout(const Design& design, std::span<const Regulator> regulators, DrugClass drugClass);

/// The choice that names this very rule, with as few overrides as this regulator allows.
RuleChoice choiceOf(const AcceptanceRule& rule, const Regulator& regulator);

/// "ABEL"; "PE" for the point estimate alone.
std::string abbreviationOf(Criterion criterion);

/// The treatments that are each compared with a common one.
inline int productsOf(const Design& design) {
    return design.selects() ? 2 : design.rule.tests;
}

/// The kinds of metric that every regulator asks for.
std::vector<MetricKind> requiredKinds(Release release, Dosing dosing);

} // namespace beplan
