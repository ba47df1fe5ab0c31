#include "core/catalogue/methods.h"

namespace beplan {

std::vector<Method> methods() {
    std::vector<Method> all{
        {std::string(kBasicMethod), Message::tr("Each regulator's basic rule"), MethodGroup::RegulatorsOwn},
        {std::string(kScaledMethod), Message::tr("Each regulator's own scaling"), MethodGroup::RegulatorsOwn},
        {"abe", Message::tr("ABE: average bioequivalence")},
        {"abel", Message::tr("ABEL: expanding limits")},
        {"rsabe", Message::tr("RSABE: reference-scaled")},
        {"ntid", Message::tr("NTID: narrow therapeutic index")},
        {"hvntid", Message::tr("HVNTID: highly variable NTID")},
        {"nctost", Message::tr("ncTOST: non-central t")},
        {"estimate", Message::tr("Point estimate only")}};
    for (const Framework& framework : frameworks())
        all.push_back({framework.id, framework.name, MethodGroup::TwoStage});
    return all;
}

Design designForMethod(std::string_view id) {
    Design design;
    if (const Framework* framework = findFramework(id)) {
        design = designOf(framework->plan);
        design.subjects = {framework->n1.value_or(framework->n1Range.lower > 24 ? 48 : 24)};
    } else if (const std::optional<Criterion> criterion = valueNamed<Criterion>(id)) {
        design.rule = {RuleSource::Named, *criterion};
    } else if (id == kScaledMethod) {
        design.rule.source = RuleSource::Scaled;
    } else if (id != kBasicMethod) {
        std::string ids;
        for (const Method& method : methods())
            ids += (ids.empty() ? "" : ", ") + method.id;
        throw InputError(Field::Method,
                         Message::tr("“%1” is not a known method; choose one of %2.").with(std::string(id), ids));
    }
    design.layout = usualLayout(design, {}, DrugClass::Usual);
    design.comparison = Comparison::Pairwise;
    design.test = ParallelTest::Welch;
    return design;
}

Design withMethod(const Design& design, std::string_view id) {
    Design next = designForMethod(id);
    const Layout& layout = design.layout;
    const bool needsTest = AcceptanceRule{next.rule.criterion}.comparesVariances();
    if (!next.staging &&
        (!next.rule.mayScale() || (layout.replicates('R') && (layout.replicates('T') || !needsTest)))) {
        next.layout = layout;
        next.comparison = design.comparison;
    }
    if (const Framework* framework = findFramework(id); framework == nullptr || !framework->n1)
        next.subjects = {design.subjects.total};
    return next;
}

Design designOf(const Plan& plan) {
    return plan.under(choiceOf(plan.rule, Regulator{}));
}

const Framework* matchFramework(const Design& design) {
    return matchFramework(design.under(AcceptanceRule{.limits = design.rule.limits.own.value_or(Limits{})}));
}

const Regulator& homeRegulatorOf(const Design& design) {
    if (!design.rule.mayScale())
        return findRegulator("ich");
    return findRegulator(standardRule(design.rule.criterion).estimation == Estimation::Anova ? "ema" : "fda");
}

std::string methodIdOf(const Design& design) {
    if (design.staging) {
        const Framework* framework = matchFramework(design);
        return framework != nullptr ? framework->id : std::string();
    }
    if (design.rule.source == RuleSource::Named)
        return nameOf(design.rule.criterion);
    return std::string(design.rule.source == RuleSource::Scaled ? kScaledMethod : kBasicMethod);
}

} // namespace beplan
