#include "core/trial/rule_changes.h"

#include "core/planning/description.h"
#include "core/study/product_settings.h"
#include "core/study/regulator_settings.h"
#include "core/study/settings.h"

namespace beplan {

using namespace Qt::StringLiterals;

namespace {

using Lines = std::vector<std::pair<QString, QString>>;

QString valueText(const Declaration& setting, const SettingType& type, const SettingValue& value) {
    const auto number = [&setting](double one) {
        return setting.quantity == Quantity::Fraction || setting.quantity == Quantity::Share ? Text::percent(one)
                                                                                             : Text::number(one);
    };
    if (const auto* flag = std::get_if<bool>(&value))
        return *flag ? Text::tr("yes") : Text::tr("no");
    if (const auto* one = std::get_if<double>(&value))
        return number(*one);
    if (const auto* text = std::get_if<std::string>(&value)) {
        const auto choice = static_cast<std::size_t>(std::ranges::find(type.names, *text) - type.names.begin());
        return choice < setting.choices.size() ? Text::of(setting.choices[choice]) : QString::fromStdString(*text);
    }
    QStringList numbers;
    if (const auto* list = std::get_if<std::vector<double>>(&value))
        std::ranges::transform(*list, std::back_inserter(numbers), number);
    return !numbers.isEmpty() ? numbers.join(u"; "_s) : setting.none ? Text::of(*setting.none) : u"–"_s;
}

template <class Owner>
void addSettings(Lines& lines, const Settings<Owner>& settings, const Owner& owner, const QString& prefix = {}) {
    for (const Setting<Owner>& setting : settings)
        if (*setting.label.source() != '\0' && setting.appliesTo(owner))
            lines.emplace_back(prefix + Text::of(setting.label), valueText(setting, setting, setting.get(owner)));
}

QString alphaText(const Plan& plan) {
    if (plan.alphaRule.table)
        return alphaTableLines(*plan.alphaRule.table).join(u"; "_s);
    const bool two = plan.staging && plan.staging->alpha1 != plan.alpha;
    const QString level =
        u"α "_s + (two ? Text::alpha(plan.staging->alpha1) + u" / "_s : QString()) + Text::alpha(plan.alpha);
    return plan.alphaRule.followsSize() ? Text::tr("%1, adjusted anew for the evaluable subjects").arg(level) : level;
}

QString ruleText(const Plan& plan) {
    const QString rule = criterionName(plan.rule.criterion) + u", "_s + limitsPhrase(plan.rule.limits);
    return plan.rule.role().hasLevel() ? rule + u", "_s + alphaText(plan) : rule;
}

QString listText(const std::optional<analysis::RandomisationRequest>& list) {
    return list ? Text::tr("%1 subjects in %2, from number %3, seed %4")
                      .arg(Text::count(list->subjects.total), layoutName(list->layout), Text::count(list->firstSubject),
                           QString::number(list->seed))
                : u"–"_s;
}

/// What a summary leaves out.
Lines detailsOf(const TrialRules& rules) {
    const Terms& terms = rules.protocol.terms;
    Lines lines;
    for (const ProtocolMetric& metric : terms.metrics)
        lines.emplace_back(Text::tr("Assumed for %1").arg(QString::fromStdString(metric.name)),
                           scenarioPhrase(metric.assumed.value_or(Scenario{})));
    addSettings(lines, designSettings(), rules.candidate);
    for (const Regulator& regulator : terms.regulators)
        addSettings(lines, regulatorSettings(), regulator, QString::fromStdString(regulator.name) + u", "_s);
    static const Settings<Terms> product = [] {
        Settings<Terms> table;
        declareProduct(table);
        return table;
    }();
    addSettings(lines, product, terms);
    const auto& ratios = studySettings()[Field::VarianceRatios];
    lines.emplace_back(Text::of(ratios.label),
                       valueText(ratios, ratios, ratios.get(Study{.varianceRatios = terms.varianceRatios})));
    const analysis::ModelOptions& model = rules.model;
    const auto yesOrNo = [](bool yes) { return yes ? Text::tr("yes") : Text::tr("no"); };
    const QStringList models{Text::tr("Fixed subjects (Method A)"), Text::tr("Random subjects (Method B)"),
                             Text::tr("Random subjects, Satterthwaite's df"),
                             Text::tr("The FDA's mixed model (Method C)")};
    const QStringList tests{Text::tr("t-test"), Text::tr("Welch's test"), Text::tr("ANOVA")};
    lines.insert(lines.end(),
                 {{Text::tr("Model"),
                   model.model ? models.at(static_cast<int>(*model.model)) : Text::tr("As each regulator asks")},
                  {Text::tr("Test of parallel groups"),
                   model.test ? tests.at(static_cast<int>(*model.test)) : Text::tr("As in the design")},
                  {Text::tr("Term for sequence × stage"), yesOrNo(model.sequenceByStage)},
                  {Text::tr("Dosing groups in the model of parallel groups"), yesOrNo(model.parallelGroupTerm)},
                  {Text::tr("Keep subjects with one period"), yesOrNo(model.incomplete == analysis::Incomplete::Keep)},
                  {Text::tr("Accept data in a single sequence"), yesOrNo(model.paired)},
                  {Text::tr("A doubt withholds the conclusion"), yesOrNo(rules.doubts == analysis::Doubts::Withhold)},
                  {Text::tr("Randomisation of stage 1"), listText(rules.randomisation.front())},
                  {Text::tr("Randomisation of stage 2"), listText(rules.randomisation.back())}});
    return lines;
}

QString valueIn(const Lines& lines, const QString& label) {
    const auto found = std::ranges::find(lines, label, &Lines::value_type::first);
    return found != lines.end() ? found->second : QString();
}

} // namespace

Lines summaryOf(const TrialRules& rules) {
    const Protocol& protocol = rules.protocol;
    QStringList regulators;
    for (const Regulator& regulator : protocol.terms.regulators)
        regulators += QString::fromStdString(regulator.name);
    Lines lines;
    if (!protocol.parts.empty())
        lines.emplace_back(Text::tr("Design"), rules.layout == LayoutSource::Data
                                                   ? methodName(protocol, rules.candidate.origin)
                                                   : displayName(protocol, rules.candidate));
    lines.emplace_back(Text::tr("Regulators"), listPhrase(regulators));
    lines.emplace_back(Text::tr("Drug class"), protocol.terms.drugClass == DrugClass::Narrow
                                                   ? Text::tr("Narrow therapeutic index")
                                                   : Text::tr("Usual"));
    if (protocol.terms.release == Release::Modified || protocol.terms.prespecified.profiles.atSteadyState())
        lines.emplace_back(Text::tr("Product"),
                           productPhrase(protocol.terms.release, protocol.terms.prespecified.profiles));
    for (const Part* part : protocol.distinctParts()) {
        QStringList alike;
        for (const Part& other : protocol.parts)
            if (other.metric == part->metric && plannedAlike(other.plan, part->plan))
                alike += regulators[static_cast<qsizetype>(other.regulator)];
        const QString metric = QString::fromStdString(protocol.terms.metrics[part->metric].name);
        lines.emplace_back(alike.size() < regulators.size() ? Text::tr("%1 under %2").arg(metric, listPhrase(alike))
                                                            : metric,
                           ruleText(part->plan));
    }
    if (protocol.design().staging)
        lines.emplace_back(Text::tr("Dropouts"), Text::percent(protocol.terms.dropout));
    return lines;
}

QStringList changesBetween(const TrialRules& before, const TrialRules& after) {
    QStringList changes;
    const auto add = [&changes](const QString& label, const QString& old, const QString& now) {
        if (old != now)
            changes += u"%1: %2 → %3"_s.arg(label, old.isEmpty() ? u"–"_s : old, now.isEmpty() ? u"–"_s : now);
    };
    const Lines old = summaryOf(before);
    const Lines now = summaryOf(after);
    for (const Lines* lines : {&old, &now})
        for (const auto& [label, value] : *lines)
            add(label, valueIn(old, label), valueIn(now, label));
    // A setting that only one of them has came with another method or regulator, which is named above.
    const Lines earlier = detailsOf(before);
    const Lines later = detailsOf(after);
    for (const auto& [label, value] : later)
        if (const QString was = valueIn(earlier, label); !was.isEmpty())
            add(label, was, valueIn(later, label));
    for (const TrialRules* rules : {&before, &after})
        for (const auto& [metric, use] : rules->metricUses)
            add(QString::fromStdString(metric), useNames().at(static_cast<int>(before.useOf(metric))),
                useNames().at(static_cast<int>(after.useOf(metric))));
    changes.removeDuplicates();
    if (changes.isEmpty() && before != after)
        changes += Text::tr("Assumptions of the plan on which no verdict rests");
    return changes;
}

QStringList useNames() {
    return {Text::tr("As the protocol says"),
            Text::tr("Judged as Cmax"),
            Text::tr("Judged as AUC"),
            Text::tr("Judged as a partial AUC"),
            Text::tr("Judged as a trough"),
            Text::tr("Secondary"),
            Text::tr("Left out")};
}

} // namespace beplan
