#include "core/nca/parameters.h"

#include "core/data/metric_names.h"

#include <algorithm>
#include <numbers>

namespace beplan::analysis {

namespace {

using Value = std::optional<double>;

template <class OfFit>
auto fromFit(OfFit ofFit) {
    return [ofFit](const Exposure& profile) {
        return profile.fit() ? Value(ofFit(profile, *profile.fit())) : std::nullopt;
    };
}

double areaToLast(const Exposure& profile) {
    return profile.area({0, kInfinity}).value();
}

Value average(const Exposure& profile) {
    const double tau = profile.rules().tau.value();
    const Value area = profile.area({0, tau});
    return area ? Value(*area / tau) : std::nullopt;
}

Value rangeOver(const Exposure& profile, Value base) {
    return base > 0 ? Value((profile.peak().value - profile.lowest()) / *base) : std::nullopt;
}

std::string hoursText(double hours) {
    return std::isfinite(hours) ? Cell::ofNumber(hours).text : "t";
}

} // namespace

std::vector<Parameter> parametersFor(Dosing dosing, std::span<const std::string> names) {
    using enum Dimension;
    using enum Parameter::Use;
    const bool single = dosing == Dosing::Single;
    std::vector<Parameter> all{
        {"Cmax", "cmax", Concentration, Judged, [](const Exposure& one) { return one.peak().value; }}};
    if (!single)
        all.insert(all.end(), {{"AUCtau", "auc_tau", Area, Judged,
                                [](const Exposure& one) {
                                    return one.area({0, one.rules().tau.value()});
                                }},
                               {"Ctau", "c_tau", Concentration, Judged,
                                [](const Exposure& one) { return one.at(one.rules().tau.value()); }},
                               {"Cmin", "c_min", Concentration, Described, &Exposure::lowest},
                               {"Cavg", "c_avg", Concentration, Described, average},
                               {"Fluctuation", "fluctuation", Number, Described,
                                [](const Exposure& one) { return rangeOver(one, average(one)); }},
                               {"Swing", "swing", Number, Described,
                                [](const Exposure& one) { return rangeOver(one, one.lowest()); }}});
    all.push_back({"AUC0-t", "auc_last", Area, single ? Judged : Diagnostic, areaToLast});
    if (single)
        all.push_back({"AUC0-inf", "auc_inf", Area, Judged, fromFit([](const Exposure& one, const TerminalFit& fit) {
                           return areaToLast(one) + one.last().value / fit.rate;
                       })});
    for (const std::string& name : names) {
        const std::optional<Interval> bounds = boundsOfArea(name);
        if (!bounds)
            continue;
        const std::string ends = hoursText(bounds->lower) + '-' + hoursText(bounds->upper);
        std::string key = "auc_" + ends;
        std::ranges::replace(key, '-', '_');
        if (std::ranges::count(all, key, &Parameter::key) == 0)
            all.push_back(
                {"AUC" + ends, key, Area, Judged, [bounds](const Exposure& one) { return one.area(*bounds); }});
    }
    all.insert(
        all.end(),
        {{"tmax", "tmax", Time, Described, [](const Exposure& one) { return one.peak().time; }},
         {"Half-life", "half_life", Time, single ? Described : Diagnostic,
          fromFit([](const Exposure&, const TerminalFit& fit) { return std::numbers::ln2 / fit.rate; })},
         {"Lambda z", "lambda_z", Rate, single ? Described : Diagnostic,
          fromFit([](const Exposure&, const TerminalFit& fit) { return fit.rate; })},
         {"Points", "lambda_z_points", Number, Diagnostic,
          fromFit([](const Exposure&, const TerminalFit& fit) { return static_cast<double>(fit.points.size()); })},
         {"Adjusted R²", "r2_adjusted", Number, Diagnostic,
          fromFit([](const Exposure&, const TerminalFit& fit) { return fit.adjustedR2; })},
         {"Fit from", "lambda_z_from", Time, Diagnostic,
          fromFit([](const Exposure& one, const TerminalFit& fit) { return one.curve()[fit.points.front()].time; })},
         {"Fit to", "lambda_z_to", Time, Diagnostic,
          fromFit([](const Exposure& one, const TerminalFit& fit) { return one.curve()[fit.points.back()].time; })},
         {"Clast", "c_last", Concentration, Diagnostic, [](const Exposure& one) { return one.last().value; }},
         {"tlast", "t_last", Time, Diagnostic, [](const Exposure& one) { return one.last().time; }}});
    if (single)
        all.insert(all.end(), {{"Extrapolated", "auc_extrapolated", Number, Diagnostic, &Exposure::extrapolatedShare},
                               {"AUC0-inf, predicted", "auc_inf_predicted", Area, Diagnostic,
                                fromFit([](const Exposure& one, const TerminalFit& fit) {
                                    return areaToLast(one) + fit.at(one.last().time) / fit.rate;
                                })}});
    return all;
}

} // namespace beplan::analysis
