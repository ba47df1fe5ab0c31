#include "core/study/protocol_file.h"

#include "core/design/checks.h"
#include "core/study/codecs.h"
#include "core/study/product_settings.h"
#include "core/study/regulator_settings.h"
#include "core/study/settings.h"
#include "core/study/study_sections.h"

namespace beplan {
namespace {

Settings<Terms> declareTerms() {
    Settings<Terms> table;
    table.add({Field::DrugClass}, &Terms::drugClass);
    table.add({Field::Correlation}, &Terms::correlations, &Correlations::pairs);
    table.add({Field::LikeForLike}, &Terms::likeForLike);
    table.add({Field::Dropout}, &Terms::dropout);
    table.add({Field::VarianceRatios}, &Terms::varianceRatios);
    table.add({kFilingField}, &Terms::filing);
    declareProduct(table);
    return table;
}

Settings<ProtocolMetric> declareProtocolMetric() {
    Settings<ProtocolMetric> table;
    table.add({Field::MetricName}, &ProtocolMetric::name);
    table.add({Field::MetricKind}, &ProtocolMetric::kind);
    table.add({Field::Cv}, &ProtocolMetric::assumed, &Scenario::cv);
    table.add({Field::CvTest}, &ProtocolMetric::assumed, &Scenario::cvTest);
    table.add({Field::Ratio}, &ProtocolMetric::assumed, &Scenario::ratio);
    table.add({kOtherRatioField}, &ProtocolMetric::assumed, &Scenario::otherRatios);
    table.add({Field::Limits}, &ProtocolMetric::own, &OwnLimits::limits);
    table.add({kSidesField}, &ProtocolMetric::own, &OwnLimits::sides);
    return table;
}

Settings<Plan> declarePart() {
    Settings<Plan> table;
    const auto addRule = [&table](FieldKey key, auto... path) -> Setting<Plan>& {
        return table.add({key}, &Plan::rule, path...);
    };
    const auto addScaling = [&addRule](FieldKey key, auto member) {
        addRule(key, &AcceptanceRule::scaling, member).only({[](const Plan& plan) {
            return plan.rule.usesReference();
        }});
    };
    addRule({"criterion"}, &AcceptanceRule::criterion);
    addRule(Field::Limits, &AcceptanceRule::limits);
    addRule(Field::Estimation, &AcceptanceRule::estimation);
    addRule({"max_sd_ratio"}, &AcceptanceRule::maxSdRatio);
    addRule(Field::Model, &AcceptanceRule::model);
    addRule({"stage_term"}, &AcceptanceRule::stageTerm);
    table.add({.field = FieldKey{"decimals"}, .quantity = Quantity::Whole}, &Plan::rule, &AcceptanceRule::decimals);
    addScaling(Field::SwitchCv, &Scaling::switchCv);
    addScaling({"observed_switch_sd"}, &Scaling::observedSwitchSd);
    addScaling(Field::ScalingConstant, &Scaling::constant);
    addScaling(Field::CapCv, &Scaling::capCv);
    addScaling(Field::WidenedLimits, &Scaling::widened);
    addScaling(Field::EstimateLimits, &Scaling::estimate);
    table.add({Field::NominalAlpha}, &Plan::nominalAlpha);
    table.add({FieldKey{"alpha_policy"}}, &Plan::alphaRule, &AlphaRule::policy);
    table.add({Field::Alpha}, &Plan::alpha);
    table.add({Field::Alpha1}, &Plan::staging, &Staging::alpha1).only({[](const Plan& plan) {
        return plan.staging.has_value();
    }});
    // α, the CVwR up to which it applies, the next α, and so on.
    table
        .addDerived<std::vector<double>>(
            {FieldKey{"alpha_table"}},
            [](const Plan& plan) {
                std::vector<double> entries;
                for (const auto& [upToCv, alpha] : plan.alphaRule.table.value_or(AlphaTable{}).bands)
                    entries.insert(entries.end(), {alpha, upToCv});
                entries.resize(std::max<std::size_t>(entries.size(), 1) - 1);
                return entries;
            },
            [](Plan& plan, std::vector<double> entries) {
                if (entries.empty())
                    return;
                entries.push_back(kInfinity);
                std::vector<AlphaTable::Band>& bands = plan.alphaRule.table.emplace().bands;
                for (std::size_t at = 0; at + 1 < entries.size(); at += 2)
                    bands.push_back({entries[at + 1], entries[at]});
                const auto isLevel = [](const AlphaTable::Band& band) { return band.alpha > 0 && band.alpha < 0.5; };
                if (entries.size() % 2 != 0 || !std::ranges::is_sorted(bands, {}, &AlphaTable::Band::upToCv) ||
                    !std::ranges::all_of(bands, isLevel))
                    throw InputError(Field::Alpha, {});
            })
        .only({[](const Plan& plan) { return plan.alphaRule.isTable(); }});
    return table;
}

struct ProtocolKeys {
    Settings<Terms> terms = declareTerms();
    Settings<ProtocolMetric> metric = declareProtocolMetric();
    Settings<Plan> part = declarePart();
};

const ProtocolKeys& protocolKeys() {
    static const ProtocolKeys keys;
    return keys;
}

} // namespace

QJsonObject toJson(Candidate candidate, const Protocol& protocol) {
    QJsonObject section = toJson(protocolKeys().terms, protocol.terms);
    candidate.design = protocol.design();
    section.insert("design", toJson(designSettings(), candidate));
    section.insert("regulators", listToJson(regulatorSettings(), protocol.terms.regulators));
    section.insert("metrics", listToJson(protocolKeys().metric, protocol.terms.metrics));
    QJsonArray parts;
    for (const Part& part : protocol.parts)
        parts.append(toJson(protocolKeys().part, part.plan));
    section.insert("parts", parts);
    return section;
}

Protocol readProtocol(const JsonFields& section, Candidate& candidate) {
    section.child("design").read(designSettings(), candidate);
    Terms terms{candidate.design};
    section.read(protocolKeys().terms, terms);
    std::ranges::transform(section.children("regulators"), std::back_inserter(terms.regulators), readRegulator);
    for (const JsonFields& item : section.children("metrics"))
        item.read(protocolKeys().metric, terms.metrics.emplace_back(ProtocolMetric{.assumed = Scenario{}}));
    section.require("regulators", terms.regulators.size() <= kMaxRegulators);
    section.require("metrics", terms.metrics.size() <= kMaxMetrics);
    const std::vector<JsonFields> items = section.childrenIfAny("parts");
    if (items.empty())
        return {std::move(terms)};
    Protocol protocol = protocolOf(std::move(terms));
    section.require("parts", items.size() == protocol.parts.size());
    for (std::size_t index = 0; index < items.size(); ++index) {
        items[index].read(protocolKeys().part, protocol.parts[index].plan);
        items[index].require("decimals", Interval{0, 6}.contains(protocol.parts[index].plan.rule.decimals));
    }
    return protocol;
}

} // namespace beplan
