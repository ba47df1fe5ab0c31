#include "core/figures/plane_figure.h"

#include "core/document/text.h"
#include "core/planning/decision_plane.h"
#include "core/planning/description.h"

namespace beplan {

namespace {

ZoneMap::Zone zoneOf(Fate fate, const DecisionPlane& plane, bool staged) {
    using enum Fate::Kind;
    switch (fate.kind) {
    case Passes:
        return {staged ? Text::tr("Passes at stage 1") : Text::tr("Passes"), Outcome::PassedStage1, 0.8};
    case PassesForSome:
        return {Text::tr("Passes for some regulators only"), Outcome::FailedStage2, 0.6};
    case Fails:
        return {staged ? Text::tr("Fails at stage 1") : Text::tr("Fails"), Outcome::FailedStage1, 0.3};
    case Stops:
        return {Text::tr("Stops for futility or size"), Outcome::Stopped, 0.5};
    case GoesOn:
    case GoesOnInReplicate:
        break;
    }
    const std::vector<int>& sizes = plane.secondStages;
    const auto band = static_cast<std::size_t>(fate.band);
    return {fate.kind == GoesOn ? Text::tr("Goes on to stage 2") : Text::tr("Goes on in four periods"),
            fate.kind == GoesOn ? Outcome::FailedStage2 : Outcome::PassedReplicate, 0.1 + 0.22 * fate.band,
            sizes.empty()         ? QString()
            : band < sizes.size() ? QStringLiteral("n2\u00a0≤\u00a0") + Text::count(sizes[band])
                                  : QStringLiteral("n2\u00a0>\u00a0") + Text::count(sizes.back())};
}

std::vector<ZoneMap::Line> limitLines(const std::vector<Plan>& plans, Interval cvs) {
    constexpr int kSteps = 120;
    std::vector<ZoneMap::Line> lines;
    for (const Plan& plan : plans)
        for (const auto side : {&Limits::lower, &Limits::upper}) {
            ZoneMap::Line line;
            for (int step = 0; step <= kSteps; ++step) {
                const double cv = cvs.lower + cvs.width() * step / kSteps;
                line.emplace_back(cv, plan.rule.limitsAt(plan.staging ? 0 : cv).*side);
            }
            if (std::isfinite(line.front().y()) && std::ranges::count(lines, line) == 0)
                lines.push_back(std::move(line));
        }
    return lines;
}

Figure zonesFigure(const std::vector<Plan>& plans, const Scenario& shown, const Control& control) {
    const DecisionPlane plane = decisionPlaneOf(plans, shown, control);
    const bool staged = plans.front().staging.has_value();
    ZoneMap map{.limits = limitLines(plans, plane.cvs)};
    for (const auto& [fate, outlines] : plane.zones)
        map.zones.emplace_back(zoneOf(fate, plane, staged)).outlines = outlines;
    const bool scaled = !staged && plans.front().rule.usesReference();
    return {.caption = scaled ? Text::tr("The zones hold if the test shows the same CV as the reference.") : QString(),
            .x = {staged   ? Text::tr("CV observed in stage 1")
                  : scaled ? Text::tr("Observed CV of the reference")
                           : Text::tr("Observed CV"),
                  AxisUnit::Percent, plane.cvs},
            .y = {Text::tr("Observed T/R ratio"), AxisUnit::Percent, plane.ratios},
            .plot = std::move(map)};
}

} // namespace

Figure planeFigure(const ChartInput& input) {
    constexpr std::size_t kDots = 500;
    const Varied varied = variedIn(input.design(), input.focus);
    const Scenario assumed = varied.assumed();
    Figure figure = zonesFigure(plansOf(varied), assumed, input.control);
    std::vector<SampledStudy> studies = sampleOf(varied, input.study().engine.seed);
    studies.resize(std::min(kDots, studies.size()));
    for (const SampledStudy& study : studies)
        std::get<ZoneMap>(figure.plot).dots.push_back({{study.cv, study.ratio}, study.passed, study.subjects});
    figure.title = Text::tr("What happens at each result: %1").arg(input.design().name);
    if (input.study().metrics.size() > 1)
        figure.x.title = Text::tr("%1: %2").arg(input.metric().name, figure.x.title);
    QStringList sentences{Text::tr("The dots are %1 simulated studies (%2).")
                              .arg(Text::count(std::ssize(studies)), scenarioPhrase(assumed)),
                          figure.caption};
    if (varied.protocol.terms.metrics.size() > 1)
        sentences += Text::tr("The zones take the other metrics to pass; the dots count them too.");
    figure.caption = sentences.join(u' ').simplified();
    return figure;
}

Figure planeFigure(const Plan& plan, const Scenario& observed) {
    Figure figure = zonesFigure({plan}, observed, {});
    figure.markers.push_back({{observed.cv, observed.ratio}, MarkerKind::Scenario, Text::tr("This study")});
    return figure;
}

} // namespace beplan
