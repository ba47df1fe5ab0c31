#include "core/trial/metric_choice.h"

#include "core/data/metric_names.h"
#include "core/data/vocabulary.h"

#include <algorithm>

namespace beplan {

namespace {

using Choice = ChosenMetric::Role;

bool nameAlike(const std::string& one, const std::string& other) {
    const std::optional<Interval> bounds = analysis::boundsOfArea(one);
    return bounds ? bounds == analysis::boundsOfArea(other) : analysis::metricKey(one) == analysis::metricKey(other);
}

std::optional<MetricKind> kindOfUse(MetricUse use) {
    switch (use) {
    case MetricUse::Cmax:
        return MetricKind::Cmax;
    case MetricUse::Auc:
        return MetricKind::Auc;
    case MetricUse::PartialAuc:
        return MetricKind::PartialAuc;
    case MetricUse::Trough:
        return MetricKind::Trough;
    default:
        return std::nullopt;
    }
}

bool isWholeArea(const MetricIdentity& metric) {
    return metric.suggested == MetricKind::Auc && !analysis::extrapolates(metric.name);
}

/// From profiles come all metrics, so one that the protocol does not name is judged only if its kind is still lacking.
bool isLacking(const ChosenMetric& metric, const std::vector<ChosenMetric>& all, const Terms& terms,
               const analysis::ProfileSet& profiles) {
    const std::vector<MetricKind> required = requiredKinds(terms.release, profiles.rules.dosing);
    return std::ranges::find(profiles.parameters, metric.name, &analysis::Parameter::name)->use ==
               analysis::Parameter::Use::Judged &&
           !analysis::boundsOfArea(metric.name) && std::ranges::count(required, metric.suggested) > 0 &&
           std::ranges::none_of(all, [&](const ChosenMetric& other) {
               return other.role == Choice::Judged && other.suggested == metric.suggested &&
                      analysis::extrapolates(other.name) == analysis::extrapolates(metric.name);
           });
}

/// For those that nobody has named.
void chooseByProtocol(std::vector<ChosenMetric>& all, const TrialRules& rules, const analysis::ProfileSet* profiles) {
    const Terms& terms = rules.protocol.terms;
    std::vector<ChosenMetric*> open;
    std::vector<MetricIdentity> identities;
    for (ChosenMetric& metric : all)
        if (metric.role == Choice::Bystander || metric.role == Choice::Judged) {
            open.push_back(&metric);
            identities.push_back(metric);
        }
    const std::vector<std::optional<std::size_t>> places = plannedPlaces(terms, identities);
    for (std::size_t at = 0; at < open.size(); ++at)
        if (places[at] && !analysis::isSamplingTime(open[at]->name))
            open[at]->role = Choice::Judged;
    // BEplan 1 judged every column.
    const bool judgesAll =
        rules.doubts == analysis::Doubts::Note ||
        std::ranges::none_of(all, [](const ChosenMetric& one) { return one.suggested || one.role == Choice::Judged; });
    const bool onlySecondary = std::ranges::all_of(all, analysis::isSecondaryMetric, &ChosenMetric::name);
    const bool asked = std::ranges::any_of(terms.regulators, &Regulator::asksForAucInfinity);
    for (ChosenMetric* metric : open) {
        if (metric->role == Choice::Judged)
            continue;
        if (analysis::isSamplingTime(metric->name))
            metric->role = onlySecondary ? Choice::Secondary : Choice::Bystander;
        else if (judgesAll && profiles == nullptr)
            metric->role =
                onlySecondary || !analysis::isSecondaryMetric(metric->name) ? Choice::Judged : Choice::Bystander;
        else if (metric->suggested == MetricKind::Auc && analysis::extrapolates(metric->name) &&
                 std::ranges::any_of(all, isWholeArea))
            metric->role = asked ? Choice::JudgedWhereAsked : Choice::Bystander;
        else if (profiles != nullptr ? isLacking(*metric, all, terms, *profiles) : metric->suggested.has_value())
            metric->role = Choice::Judged;
    }
}

} // namespace

std::vector<std::optional<std::size_t>> plannedPlaces(const Terms& terms, const std::vector<MetricIdentity>& metrics) {
    std::vector<std::optional<std::size_t>> places(metrics.size());
    const auto pair = [&](const auto& matches) {
        for (std::size_t at = 0; at < metrics.size(); ++at)
            for (std::size_t planned = 0; planned < terms.metrics.size() && !places[at]; ++planned)
                if (std::ranges::count(places, std::optional(planned)) == 0 &&
                    matches(metrics[at], terms.metrics[planned]))
                    places[at] = planned;
    };
    const auto ofKind = [](const MetricIdentity& metric, const ProtocolMetric& planned) {
        const std::optional<MetricKind> kind = metric.stated ? metric.stated : metric.suggested;
        const bool otherHours = analysis::boundsOfArea(metric.name) && analysis::boundsOfArea(planned.name) &&
                                !nameAlike(metric.name, planned.name);
        return kind && !otherHours &&
               (kind == planned.kind || (!metric.stated && kind == analysis::metricKindOf(planned.name)));
    };
    pair([](const MetricIdentity& metric, const ProtocolMetric& planned) {
        return (!metric.stated || metric.stated == planned.kind) && nameAlike(metric.name, planned.name);
    });
    pair([&](const MetricIdentity& metric, const ProtocolMetric& planned) {
        return ofKind(metric, planned) && analysis::extrapolates(metric.name) == analysis::extrapolates(planned.name);
    });
    pair(ofKind);
    if (metrics.size() == 1 && terms.metrics.size() == 1 && !metrics.front().stated && !metrics.front().suggested)
        places.front() = 0;
    return places;
}

analysis::ProfileRequest profileRequestOf(const TrialRules& rules, const MetricSelection& selection) {
    const Terms& terms = rules.protocol.terms;
    analysis::ProfileRequest request{terms.prespecified.profiles, selection.areas};
    for (const ProtocolMetric& metric : terms.metrics)
        request.names.push_back(metric.name);
    request.names.insert(request.names.end(), terms.prespecified.secondary.begin(), terms.prespecified.secondary.end());
    request.names.insert(request.names.end(), selection.secondary.begin(), selection.secondary.end());
    for (const std::optional<std::string>& name : selection.named)
        request.names.push_back(name.value_or(""));
    return request;
}

std::vector<ChosenMetric> chooseMetrics(const analysis::Dataset& data, const TrialRules& rules,
                                        const MetricSelection& selection) {
    // A metric may be named although no column looks like one.
    std::vector<std::string> named;
    std::ranges::transform(selection.named, std::back_inserter(named),
                           [&data](const auto& word) { return data.metricNamed(word); });
    std::vector<std::string> names = data.metrics();
    if (names.empty() && named.empty())
        throw InputError(Field::DataMetric, Message::tr("No column of values was found. Choose the metric's column."));
    for (const std::string& name : named) {
        if (std::ranges::count(named, name) > 1)
            throw InputError(Field::DataMetric, Message::tr("“%1” is named twice.").with(name));
        if (std::ranges::count(names, name) == 0)
            names.push_back(name);
    }

    std::vector<std::string> secondary;
    for (const std::string& word : selection.secondary)
        if (std::ranges::count(names, secondary.emplace_back(data.metricNamed(word))) == 0)
            names.push_back(secondary.back());

    std::vector<ChosenMetric> all;
    for (const std::string& name : names) {
        const MetricUse use = rules.useOf(name);
        ChosenMetric& metric =
            all.emplace_back(ChosenMetric{{name, kindOfUse(use), analysis::metricKindOf(name, names)}});
        const auto isIt = [&name](const std::string& other) { return nameAlike(other, name); };
        const auto asked = std::ranges::find(named, name);
        if (asked != named.end())
            metric.asked = selection.named[asked - named.begin()].value_or(name);
        if (use == MetricUse::LeftOut)
            metric.role = Choice::LeftOut;
        else if (use == MetricUse::Secondary || std::ranges::count(secondary, name) > 0 ||
                 (metric.asked && analysis::isSamplingTime(name)) ||
                 (!metric.stated && std::ranges::any_of(rules.protocol.terms.prespecified.secondary, isIt)))
            metric.role = Choice::Secondary;
        else if (metric.asked || (named.empty() && (metric.stated || std::ranges::any_of(selection.areas, isIt))))
            metric.role = Choice::Judged;
    }

    for (const MetricSelection::Statement& statement : selection.statements) {
        const std::string name = !statement.name.empty() ? data.metricNamed(statement.name)
                                 : named.size() == 1     ? named.front()
                                                         : data.metricNamed(std::nullopt);
        const auto metric = std::ranges::find(all, name, &ChosenMetric::name);
        if (metric == all.end() || (!named.empty() && !metric->asked))
            throw InputError(Field::DataMetric,
                             Message::tr("“%1” is not among the metrics that are evaluated.").with(name));
        metric->stated = statement.kind ? statement.kind : metric->stated;
        metric->own = statement.own.any() ? statement.own : metric->own;
        metric->role = metric->role == Choice::Bystander ? Choice::Judged : metric->role;
    }
    if (named.empty())
        chooseByProtocol(all, rules, data.profiles().get());
    return all;
}

} // namespace beplan
