#include "core/figures/alpha_figure.h"

#include "core/document/text.h"
#include "core/figures/curve_marks.h"
#include "core/planning/curves.h"
#include "core/planning/description.h"
#include "core/planning/sweep.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

struct PolicyCurve {
    QString name;
    Protocol protocol; ///< of one part

    [[nodiscard]] const Plan& plan() const { return protocol.parts.front().plan; }
};

std::vector<PolicyCurve> policiesOf(const ChartInput& input) {
    const MetricResult& metric = input.metric();
    const Plan& plan = metric.plan;
    if (plan.staging || !plan.rule.switches() || plan.rule.criterion == Criterion::NoncentralT)
        throw InputError(Field::Method,
                         Message::tr("This chart is about ABEL and RSABE; select such a design, and a metric that it "
                                     "scales."));
    const Protocol& protocol = input.design().protocol;
    const Protocol alone = protocol.only(protocol.part(input.focus.metric, input.focus.regulator));
    std::vector<PolicyCurve> curves;
    for (const auto& [policy, name] : {std::pair{AlphaPolicy::Calibrated, Text::tr("Calibrated")},
                                       {AlphaPolicy::WorstCase, Text::tr("For the worst case")},
                                       {AlphaPolicy::Given, Text::tr("Unadjusted")}}) {
        curves.push_back({name, underPolicy(alone, policy, input.control.quiet())});
    }
    return curves;
}

Interval policyCvRange(const MetricResult& metric) {
    const double switchCv = metric.plan.rule.scaling.switchCv;
    return {std::min(switchCv / 2, metric.scenario.cv), std::max(7 * switchCv / 3, metric.scenario.cv)};
}

LinePlot byTrueCv(const ChartInput& input, const std::vector<PolicyCurve>& policies, MapQuantity quantity) {
    const MetricResult& metric = input.metric();
    const Interval range = policyCvRange(metric);
    const double switchCv = metric.plan.rule.scaling.switchCv;
    std::vector<double> cvs{switchCv, switchCv + 1e-3};
    for (int step = 0; step <= 55; ++step)
        cvs = including(cvs, range.lower + range.width() * step / 55);
    LinePlot plot;
    const EngineSettings settings = chartSettings(input.study());
    for (const auto& [name, protocol] : policies) {
        Curve curve{name, {static_cast<int>(plot.curves.size())}};
        if (quantity == MapQuantity::Power)
            for (const std::optional<Prospects>& found :
                 prospectsAlong({protocol}, CurveAxis::Cv, cvs, settings, input.control.quiet()))
                curve.points.emplace_back(cvs[curve.points.size()], found.value().power.value);
        else
            for (const std::optional<Probability>& error :
                 errorsAlong(protocol, cvs, NullLimit::Upper, settings, input.control.quiet()))
                curve.points.emplace_back(cvs[curve.points.size()], error.value().value);

        plot.curves.push_back(std::move(curve));
    }
    return plot;
}

} // namespace

Figure alphaPoliciesFigure(const ChartInput& input) {
    const std::vector<PolicyCurve> policies = policiesOf(input);
    const Interval range = policyCvRange(input.metric());
    LinePlot levels;
    for (const PolicyCurve& policy : policies) {
        const AlphaTable table = policy.plan().alphaRule.table.value_or(AlphaTable{{{kInfinity, policy.plan().alpha}}});
        Curve curve{.name = policy.name, .style = {static_cast<int>(levels.curves.size())}, .stepped = true};
        double from = range.lower;
        for (const auto& [upTo, alpha] : table.bands)
            curve.points.emplace_back(std::exchange(from, upTo), alpha);
        curve.points.emplace_back(range.upper, table.bands.back().alpha);
        levels.curves.push_back(std::move(curve));
    }
    const double nominal = input.metric().plan.nominalAlpha;
    Panel errors{errorAxis(nominal),
                 byTrueCv(input, policies, MapQuantity::TypeOneError),
                 {{Qt::Horizontal, nominal, Text::tr("Nominal")}}};
    Figure figure{.caption =
                      Text::tr("Above, the alpha that each policy applies at an observed CVwR; below, its type I "
                               "error at that true CVwR, with %1 subjects. The calibrated table: %2.")
                          .arg(Text::count(input.metric().plan.subjects.total),
                               alphaTableLines(policies.front().plan().alphaRule.table.value()).join(u"; "_s)),
                  .x = {QStringLiteral("CVwR"), AxisUnit::Percent, range},
                  .y = {Text::tr("Alpha"), {}, Interval{0, 1.1 * nominal}},
                  .plot = std::move(levels)};
    if (coveredRatios(policies.front().plan()).size() > 1)
        figure.caption += u' ' + worstRatioSentence(input.study()) + u'.';
    figure.beneath = std::move(errors);
    return figure;
}

Figure powerByPolicyFigure(const ChartInput& input) {
    const MetricResult& metric = input.metric();
    LinePlot powers = byTrueCv(input, policiesOf(input), MapQuantity::Power);
    return {.caption = Text::tr("With %1 subjects and a true ratio of %2.")
                           .arg(Text::count(metric.plan.subjects.total), Text::percent(metric.scenario.ratio)),
            .x = {QStringLiteral("CVwR"), AxisUnit::Percent, policyCvRange(metric)},
            .y = {Text::tr("Power"), AxisUnit::Percent},
            .plot = std::move(powers),
            .guides = {{Qt::Horizontal, input.study().targetPower, Text::tr("Target")},
                       {Qt::Vertical, metric.scenario.cv, Text::tr("Assumed")}}};
}

} // namespace beplan
