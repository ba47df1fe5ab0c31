#include "core/study/methods.h"

#include "core/catalogue/frameworks.h"
#include "core/document/text.h"
#include "core/study/names.h"

namespace beplan {

std::vector<Method> methods() {
    std::vector<Method> all{
        {"abe", Text::tr("ABE: average bioequivalence")},     {"abel", Text::tr("ABEL: expanding limits")},
        {"rsabe", Text::tr("RSABE: reference-scaled")},       {"ntid", Text::tr("NTID: narrow therapeutic index")},
        {"hvntid", Text::tr("HVNTID: highly variable NTID")}, {"nctost", Text::tr("ncTOST: non-central t")},
        {"estimate", Text::tr("Point estimate only")}};
    for (const Framework& framework : frameworks())
        all.push_back({framework.id, Text::of(framework.name), true});
    return all;
}

Plan planForMethod(std::string_view id, const Regulator* regulator) {
    if (const Framework* framework = findFramework(id))
        return withSubjects(framework->plan, {framework->n1.value_or(framework->n1Range.lower > 24 ? 48 : 24)});
    const std::optional<Criterion> criterion = valueNamed<Criterion>(id);
    if (!criterion) {
        std::string ids;
        for (const Method& method : methods())
            ids += (ids.empty() ? "" : ", ") + method.id;
        throw InputError(Field::Method,
                         Message::tr("“%1” is not a known method; choose one of %2.").with(std::string(id), ids));
    }
    Plan plan{.rule = standardRule(*criterion)};
    if (plan.rule.usesReference())
        plan.layout = Layout::parse("2x2x4");
    if (plan.rule.switches() && regulator != nullptr) {
        if (!regulator->scaledRule)
            throw InputError(Field::Regulator, Message::tr("%1 allows no reference scaling; choose another regulator "
                                                           "or method.")
                                                   .with(regulator->name));
        plan.rule = *regulator->scaledRule;
        plan.rule.criterion = *criterion;
    }
    return plan;
}

std::string methodIdOf(const Plan& plan) {
    if (!plan.staging)
        return nameOf(plan.rule.criterion);
    const Framework* framework = matchFramework(plan);
    return framework != nullptr ? framework->id : std::string();
}

void setLayout(Plan& plan, const Layout& layout) {
    if (plan.staging)
        checkStageable(layout);
    plan.layout = layout;
}

} // namespace beplan
