#include "core/catalogue/applied_rules.h"

#include <set>

namespace beplan {
namespace {

bool bears(const Design& design, const AcceptanceRule& rule) {
    return !rule.usesReference() || (!design.staging && design.layout.replicates('R') &&
                                     (!rule.comparesVariances() || design.layout.replicates('T')));
}

/// One regulator's answers about one metric.
class Provisions {
public:
    Provisions(const Regulator& regulator, const JudgedMetric& metric, const Layout& layout)
        : regulator_(regulator), metric_(metric), layout_(layout) {}

    [[nodiscard]] AcceptanceRule basic() const {
        if (metric_.drugClass == DrugClass::Usual)
            return {metric_.kind && regulator_.ruleFor(*metric_.kind, metric_.release) == MetricRule::EstimateOnly
                        ? Criterion::EstimateOnly
                        : Criterion::Average};
        if (regulator_.narrow == NarrowRule::Procedure)
            return standardRule(Criterion::NarrowIndex);
        if (regulator_.narrow == NarrowRule::NotOnRecord)
            return {};
        return {.limits = metric_.kind == MetricKind::Cmax ? regulator_.narrowCmax : regulator_.narrowAuc};
    }

    [[nodiscard]] bool scales() const {
        return metric_.kind ? scales(*metric_.kind) : scales(MetricKind::Cmax) && scales(MetricKind::Auc);
    }
    /// A metric of unknown kind may be of the kind that is scaled.
    [[nodiscard]] bool mayScale() const {
        return metric_.kind ? scales() : scales(MetricKind::Cmax) || scales(MetricKind::Auc);
    }

    /// A criterion that switches takes the constants of the regulator's own scaling, if it has any that fit.
    [[nodiscard]] AcceptanceRule named(Criterion criterion) const {
        AcceptanceRule rule = standardRule(criterion);
        if (rule.switches() && lendsConstantsTo(criterion))
            rule = *regulator_.scaledRule;
        else if (!rule.usesReference())
            rule.limits = basic().limits;
        rule.criterion = criterion;
        return rule;
    }

    [[nodiscard]] bool lendsConstantsTo(Criterion criterion) const {
        return regulator_.scaledRule &&
               (!regulator_.scaledRule->scaling.widened || criterion == Criterion::ExpandingLimits);
    }

    /// Why the regulator would not take this criterion for this metric, if it would not.
    [[nodiscard]] std::optional<Message> objectionTo(const AcceptanceRule& rule) const {
        const std::string& name = regulator_.name;
        const std::string method = abbreviationOf(rule.criterion);
        const AcceptanceRule asked = basic();
        if (rule.criterion == asked.criterion ||
            (rule.comparesVariances() && regulator_.narrow == NarrowRule::Procedure))
            return std::nullopt;
        if (asked.comparesVariances())
            return Message::tr("For a narrow therapeutic index %1 asks for its NTID procedure, in one stage of a full "
                               "replicate. These figures are for %2, which it would not accept.")
                .with(name, method);
        if (rule.comparesVariances() || (rule.switches() && metric_.drugClass == DrugClass::Narrow))
            return Message::tr("%1 does not provide %2 for a narrow therapeutic index. Choose the regulator's own rule "
                               "for that class of drug; check the current guideline.")
                .with(name, method);
        if (rule.criterion == Criterion::EstimateOnly)
            return Message::tr("%1 does not judge %2 by its point estimate alone; check the current guideline.")
                .with(name, metric_.name);
        if (!rule.switches())
            return Message::tr("%1 judges %2 by its point estimate alone; these figures are for its confidence "
                               "interval, which asks more.")
                .with(name, metric_.name);
        if (!mayScale())
            return noScaling();
        if (rule.criterion == regulator_.scaledRule.value().criterion)
            return std::nullopt;
        return (lendsConstantsTo(rule.criterion)
                    ? Message::tr("%1 scales by %3 and does not provide %2, which is computed here with the constants "
                                  "of its %3. Choose each regulator's own scaling.")
                    : Message::tr("%1 scales by %3 and does not provide %2. Choose each regulator's own scaling."))
            .with(name, method, abbreviationOf(regulator_.scaledRule->criterion));
    }

    [[nodiscard]] Message noScaling() const {
        if (regulator_.scaledRule && metric_.kind &&
            regulator_.ruleFor(*metric_.kind, metric_.release) == MetricRule::ScaledInFullReplicate)
            return Message::tr("%1 allows scaling of %2 only in a four-period full replicate; check the current "
                               "guideline.")
                .with(regulator_.name, metric_.name);
        if (mayScale())
            return Message::tr("It is not known whether “%2” is a Cmax or an AUC, and %1 scales only one of them; say "
                               "which it is.")
                .with(regulator_.name, metric_.name);
        return Message::tr("%1 does not allow scaling of %2; check the current guideline.")
            .with(regulator_.name, metric_.name);
    }

private:
    [[nodiscard]] bool scales(MetricKind kind) const {
        const MetricRule rule = regulator_.ruleFor(kind, metric_.release);
        const bool fullReplicate = layout_.periods() >= 4 && layout_.replicates('T');
        return regulator_.scaledRule && metric_.drugClass == DrugClass::Usual &&
               (rule == MetricRule::Scaled || (rule == MetricRule::ScaledInFullReplicate && fullReplicate));
    }

    const Regulator& regulator_;
    const JudgedMetric& metric_;
    const Layout& layout_;
};

AcceptanceRule namedRule(const Design& design, const Provisions& provided, bool alone) {
    const Criterion asked = !design.staging         ? design.rule.criterion
                            : design.mayReplicate() ? Criterion::ExpandingLimits
                                                    : Criterion::Average;
    AcceptanceRule rule = provided.named(asked);
    const AcceptanceRule basic = provided.basic();
    if (alone)
        return rule;
    if (basic.criterion == Criterion::EstimateOnly ||
        (basic.comparesVariances() && !rule.comparesVariances() && bears(design, basic)))
        return basic;
    // Such a metric keeps the design's way of estimating variances.
    if (rule.switches() && !provided.scales())
        return {.limits = basic.limits, .estimation = rule.estimation};
    return rule;
}

AcceptanceRule overridden(AcceptanceRule rule, const RuleChoice& choice) {
    choice.estimation.applyTo(rule.estimation);
    if (rule.criterion == Criterion::EstimateOnly && choice.criterion != Criterion::EstimateOnly)
        return rule;
    choice.limits.applyTo(rule.limits);
    if (!rule.usesReference())
        return rule;
    Scaling& scaling = rule.scaling;
    if (choice.limits.own && scaling.estimate)
        scaling.estimate = rule.limits;
    if (choice.switchCv.own)
        scaling.observedSwitchSd.reset();
    choice.switchCv.applyTo(scaling.switchCv);
    choice.observedSwitchSd.applyTo(scaling.observedSwitchSd);
    choice.constant.applyTo(scaling.constant);
    choice.capCv.applyTo(scaling.capCv);
    if (choice.source == RuleSource::Named || rule.criterion == Criterion::ExpandingLimits)
        choice.widened.applyTo(scaling.widened);
    choice.estimate.applyTo(scaling.estimate);
    choice.maxSdRatio.applyTo(rule.maxSdRatio);
    return rule;
}

/// An α that is lowered on account of scaling does not apply where nothing is scaled. Such a part has the nominal
/// level, lowered in turn if the layout would not let it hold that.
void settleLevel(Plan& plan, const RuleChoice& choice, bool alone) {
    // An estimate alone has no level to hold.
    if (plan.staging && !plan.rule.role().hasLevel() && !plan.alphaRule.isNumber())
        plan = withAlpha(plan, plan.nominalAlpha / 2);
    const bool replaced = choice.source != RuleSource::Named || choice.criterion != plan.rule.criterion;
    if (!choice.mayScale() || !replaced || plan.rule.switches())
        return;
    const AlphaRule asked = plan.alphaRule;
    if (plan.staging) {
        // Other metrics may size stage 2, so the level is split evenly between the two tests.
        if (!asked.isNumber())
            plan = withAlpha(plan, plan.nominalAlpha / 2);
    } else if (!asked.isNumber() || !alone) {
        const bool adjusts = plan.lowersAlpha() && asked.coverage.isWide() && plan.rule.role().hasLevel();
        plan = withAlpha(plan, plan.nominalAlpha);
        if (adjusts && seesVarianceRatio(plan))
            plan.alphaRule = asked.under(AlphaPolicy::WorstCase);
    }
}

void settleSides(Plan& plan, Sides sides) {
    if (sides == Sides::Both)
        return;
    if (plan.staging || plan.rule.criterion != Criterion::Average)
        throw InputError(kSidesField, Message::tr("A one-sided limit needs a single stage without scaling, judged by "
                                                  "its confidence interval. Choose ABE, or test both limits."));
    plan.rule.limits = withSides(plan.rule.limits, sides);
}

void settleTests(Plan& plan, const RuleChoice& choice) {
    if (choice.tests == 1)
        return;
    std::set<char> treatments;
    for (const std::string& sequence : plan.layout.sequences)
        treatments.insert(sequence.begin(), sequence.end());
    if (choice.tests < 1 || choice.tests >= std::ssize(treatments))
        throw InputError(kTestsField,
                         Message::tr("The design %1 has room for 1 to %2 test products, not %3. Choose one "
                                     "with a treatment for each, such as 3x6x3 for two.")
                             .with(plan.layout.name(), static_cast<int>(treatments.size()) - 1, choice.tests));
    if (plan.staging)
        throw InputError(kTestsField, Message::tr("Several test products need a single stage. To choose one of two "
                                                  "after stage 1, take the method two-stage-select."));
    if ((plan.layout.replicates('R') || plan.layout.replicates('T')) && choice.jointTests() > 1)
        throw InputError(kTestsField,
                         Message::tr("In a replicate layout BEplan has the power of each test product, but not that of "
                                     "all together. Let any pass, or test them in a fixed order."));
    if (choice.success == Success::Any) {
        plan.alpha /= choice.tests;
        plan.nominalAlpha /= choice.tests;
    }
}

bool rejectsConduct(const Plan& plan, const Regulator& regulator) {
    return plan.staging && plan.staging->powerFirst() && !regulator.acceptsPowerFirst;
}

std::vector<Message> objectionsToConduct(const Plan& plan, const Regulator& regulator, const JudgedMetric& metric) {
    std::vector<Message> warnings;
    if (metric.drugClass == DrugClass::Narrow && regulator.narrow == NarrowRule::NotOnRecord)
        warnings.push_back(Message::tr("The record of %1 has no rule for a narrow therapeutic index, so the usual "
                                       "limits are applied. Check the current guideline, and enter its limits.")
                               .with(regulator.name));
    if (plan.interactionSd > 0 && plan.rule.estimation == Estimation::Anova && plan.alphaRule.isNumber())
        warnings.push_back(Message::tr("The ANOVA ignores the interaction that is assumed, so the type I error exceeds "
                                       "alpha. Adjust alpha, or estimate by intra-subject contrasts."));
    if (rejectsConduct(plan, regulator))
        warnings.push_back(Message::tr("A type 2 design may test stage 1 at the unadjusted alpha, which European "
                                       "assessors have rejected. For %1 a type 1 design is the safer choice; check the "
                                       "current guideline.")
                               .with(regulator.name));
    if (regulator.pairwise && plan.comparison == Comparison::Pooled && plan.layout.hasFurtherTreatments())
        warnings.push_back(Message::tr("%1 asks that each comparison leave out the other treatments' data. Pooling "
                                       "them overstates the power; choose the pairwise comparison.")
                               .with(regulator.name));
    return warnings;
}

} // namespace

AppliedPlan applyRules(const Design& design, const Regulator& regulator, const JudgedMetric& metric) {
    const RuleChoice& choice = design.rule;
    const Provisions provided(regulator, metric, design.layout);
    const bool named = choice.source == RuleSource::Named || design.staging;
    const bool scaled = !named && choice.source == RuleSource::Scaled;
    AcceptanceRule rule = named                         ? namedRule(design, provided, metric.alone)
                          : scaled && provided.scales() ? regulator.scaledRule.value()
                                                        : provided.basic();
    if (!named && rule.comparesVariances() && !bears(design, rule))
        throw InputError(Field::Layout, Message::tr("For a narrow therapeutic index %1 needs a design that gives both "
                                                    "products twice, such as 2x2x4; %2 does not.")
                                            .with(regulator.name, design.layout.name()));

    const bool passedOver = choice.maySwitch() && !rule.switches() && metric.drugClass == DrugClass::Usual;
    // A metric's own limits are fixed ones.
    if (metric.own.any() && rule.switches())
        rule = {.limits = provided.basic().limits, .estimation = rule.estimation};
    AppliedPlan applied{design.under(overridden(rule, choice))};
    AcceptanceRule& result = applied.plan.rule;
    const bool departs =
        result.limits != rule.limits || result.scaling != rule.scaling || result.maxSdRatio != rule.maxSdRatio;
    result.limits = metric.own.limits.value_or(result.limits);
    const bool relaxed = metric.own.sides != Sides::Both ||
                         (metric.own.limits &&
                          (result.limits.lower < rule.limits.lower || result.limits.upper > rule.limits.upper + 1e-9));
    result.decimals = regulator.decimals;
    result.stageTerm = regulator.stageTerm && design.staging && design.layout.parallel();
    if (design.staging)
        result.estimation = Estimation::Anova;
    if (choice.estimation.own || (design.staging && (design.layout.periods() > 2 || design.mayReplicate())))
        result.model = IntervalModel::FixedSubjects;
    else if (!result.comparesVariances())
        result.model = regulator.model;
    settleLevel(applied.plan, choice, metric.alone && !metric.own.any());
    settleSides(applied.plan, metric.own.any() ? metric.own.sides : choice.sides);
    settleTests(applied.plan, choice);
    // Without replicates, or in two stages, an interaction is part of the CV that is entered.
    if (design.staging || !(design.layout.replicates('R') || design.layout.replicates('T')))
        applied.plan.interactionSd = 0;
    // Unlike the ANOVA, the mixed model allows for it; contrasts stand in for that model.
    if (applied.plan.interactionSd > 0 && result.model == IntervalModel::Mixed)
        result.estimation = Estimation::Contrasts;

    applied.warnings = objectionsToConduct(applied.plan, regulator, metric);
    applied.objection = provided.objectionTo(rule);
    applied.rejectedConduct = rejectsConduct(applied.plan, regulator);
    applied.ownLimits = departs;
    if (applied.objection)
        applied.warnings.push_back(*applied.objection);
    else if (departs || relaxed || choice.sides != Sides::Both)
        applied.warnings.push_back(
            Message::tr("Its limits or scaling constants are not those of %1; check whether they would be accepted.")
                .with(regulator.name));
    const bool forLayout =
        metric.kind && regulator.ruleFor(*metric.kind, metric.release) == MetricRule::ScaledInFullReplicate;
    if (passedOver && !metric.own.any() && (metric.alone || forLayout || !regulator.scaledRule))
        applied.warnings.push_back(provided.noScaling());
    return applied;
}

AcceptanceRule providedRule(const Regulator& regulator, const JudgedMetric& metric, const Layout& layout) {
    const Provisions provided(regulator, metric, layout);
    return provided.scales() && layout.replicates('R') ? regulator.scaledRule.value() : provided.basic();
}

Layout usualLayout(const Design& design, std::span<const Regulator> regulators, DrugClass drugClass) {
    const bool procedure = drugClass == DrugClass::Narrow && design.rule.source == RuleSource::Basic &&
                           std::ranges::count(regulators, NarrowRule::Procedure, &Regulator::narrow) > 0;
    return !design.staging && (procedure || design.rule.mayScale()) ? Layout::parse("2x2x4") : design.layout;
}

RuleChoice choiceOf(const AcceptanceRule& rule, const Regulator& regulator) {
    RuleChoice choice{RuleSource::Named, rule.criterion};
    const auto current = [&] { return overridden(Provisions(regulator, {}, {}).named(rule.criterion), choice); };
    const auto keep = []<class Value>(Override<Value>& part, const Value& wanted, const Value& given) {
        if (wanted != given)
            part.own.emplace(wanted);
    };
    keep(choice.limits, rule.limits, current().limits);
    keep(choice.estimation, rule.estimation, current().estimation);
    if (!rule.usesReference())
        return choice;
    keep(choice.switchCv, rule.scaling.switchCv, current().scaling.switchCv);
    const AcceptanceRule given = current();
    keep(choice.observedSwitchSd, rule.scaling.observedSwitchSd, given.scaling.observedSwitchSd);
    keep(choice.constant, rule.scaling.constant, given.scaling.constant);
    keep(choice.capCv, rule.scaling.capCv, given.scaling.capCv);
    keep(choice.widened, rule.scaling.widened, given.scaling.widened);
    keep(choice.estimate, rule.scaling.estimate, given.scaling.estimate);
    keep(choice.maxSdRatio, rule.maxSdRatio, given.maxSdRatio);
    return choice;
}

std::string abbreviationOf(Criterion criterion) {
    switch (criterion) {
    case Criterion::Average:
        return "ABE";
    case Criterion::ExpandingLimits:
        return "ABEL";
    case Criterion::ScaledBound:
        return "RSABE";
    case Criterion::NarrowIndex:
        return "NTID";
    case Criterion::VariableNarrowIndex:
        return "HVNTID";
    case Criterion::NoncentralT:
        return "ncTOST";
    case Criterion::EstimateOnly:
        break;
    }
    return "PE";
}

std::vector<MetricKind> requiredKinds(Release release, Dosing dosing) {
    std::vector kinds{MetricKind::Cmax, MetricKind::Auc};
    if (release == Release::Modified && dosing == Dosing::SteadyState)
        kinds.push_back(MetricKind::Trough);
    return kinds;
}

} // namespace beplan
