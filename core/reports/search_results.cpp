#include "core/reports/search_results.h"

#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/figures/map_figures.h"
#include "core/planning/description.h"
#include "core/planning/sizing.h"
#include "core/planning/sweep.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

QString placeOf(const WorstCase& worst) {
    return Text::tr("%1 (%2 subjects, CV %3)")
        .arg(errorText(worst.error), Text::count(worst.size.total), Text::percent(worst.cv, 1));
}

/// Gives two maps one colour scale, and marks on each the true maximum in place of its highest cell.
void matchMaps(Figure& before, Figure& after, const Adjustment& adjustment) {
    Interval range{kInfinity, -kInfinity};
    for (const Figure* figure : {&before, &after})
        for (const double value : std::get<HeatMap>(figure->plot).values)
            if (!std::isnan(value))
                range = {std::min(range.lower, value), std::max(range.upper, value)};
    for (const auto& [figure, worst] : {std::pair{&before, adjustment.before}, {&after, adjustment.after}}) {
        if (range.width() > 0)
            std::get<HeatMap>(figure->plot).scale.range = range;
        figure->markers = {{{1.0 * worst.size.total, worst.cv},
                            MarkerKind::Extreme,
                            Text::tr("Maximum %1").arg(Text::number(worst.error.value, 4))}};
    }
}

} // namespace

QString errorElsewhere(const WorstCase& worst) {
    return Text::tr("Warning: the true CV is unknown, and outside this range the type I error reaches %1. Hold the "
                    "level at any CV to cure that.")
        .arg(placeOf(worst));
}

AdjustedDesign adjustDesign(const StudyResult& result, std::size_t design, const std::vector<int>& sizes,
                            std::optional<Interval> range, Adjusting what, const Control& control) {
    const DesignResult& own = result.designs.at(design);
    const Interval cvs = range ? checkedCvRange(*range) : riskRange(own.drivingMetric().scenario.cv);
    AlphaRequest request{{{}, {cvs.lower, cvs.upper}, true}, range ? Holding::InRegion : Holding::AtAnyCv, what};
    for (const int size : sizes)
        request.region.sizes.push_back(size == own.design().subjects.total ? own.design().subjects : Subjects{size});
    const StudyAdjustment found =
        reachedOrThrow(adjustStudy(result.study, own.design(), request, control.step(0, 0.6)));
    const double alpha = found.alpha;
    AdjustedDesign adjusted{found.design};

    const Engine engine = found.after.error.engine;
    QStringList sentences{Text::tr("The largest alpha is %1, which gives a %2 confidence interval.")
                              .arg(Text::alpha(alpha), confidenceLevel(alpha)),
                          Text::tr("The maximum type I error is then %1; before, it was %2.")
                              .arg(placeOf(found.after), placeOf(found.before))};
    if (isInflated(found.plan, found.anyCv.error))
        sentences += errorElsewhere(found.anyCv);

    const auto powerOf = [&](const Design& chosen) {
        return powerText(prospectsOf(result.study, chosen, control.quiet()).power);
    };
    sentences += Text::tr("Power goes from %1 to %2.").arg(powerOf(own.design()), powerOf(adjusted.design));
    if (engine == Engine::Simulation)
        sentences += Text::tr("This design can only be simulated: alpha has a standard error of %1.")
                         .arg(Text::number(found.alphaError, 5));
    adjusted.conclusion = sentences.join(u' ');

    Study held = result.study;
    if (range)
        held.varianceRatios.reset();
    const auto bindingIn = [&](const Design& which) {
        const Protocol protocol = protocolOf(held, which);
        return Varied{protocol.only(protocol.part(found.metric, found.regulator))};
    };
    MapRequest map{bindingIn(own.design()), own.name, MapQuantity::TypeOneError, chartSettings(result.study)};
    map.settings.tolerance = std::max(map.settings.tolerance, 2e-5);
    // One size makes no map; its neighbours are shown with it.
    const int step = own.design().layout.sequenceCount();
    for (const int size : sizes)
        for (int offset = -3; offset <= 3; ++offset)
            if (offset == 0 || sizes.size() == 1)
                map.sizes = including(map.sizes, size + offset * std::max(2, step));
    const Interval shown = cvs.width() > 0 ? cvs : Interval{0.8 * cvs.lower, std::min(kCvRange.upper, 1.2 * cvs.upper)};
    const int rows = engine == Engine::Exact ? 38 : 19;
    for (int row = 0; row <= rows; ++row)
        map.cvs.push_back(std::round(1e9 * (shown.lower + shown.width() * row / rows)) / 1e9);
    adjusted.before = mapFigure(map, control.step(0.6, 0.8));
    map.varied = bindingIn(adjusted.design);
    adjusted.after = mapFigure(map, control.step(0.8, 1));
    adjusted.before.id = QStringLiteral("error-before");
    adjusted.before.title = Text::tr("Before adjusting");
    adjusted.after.id = QStringLiteral("error-after");
    adjusted.after.title = Text::tr("With alpha %1").arg(Text::alpha(alpha));
    for (Figure* figure : {&adjusted.before, &adjusted.after}) {
        figure->caption = own.name + u". "_s + figure->caption;
        if (sizes.size() == 1) {
            figure->guides = {{Qt::Vertical, 1.0 * sizes.front(), Text::tr("Covered")}};
            figure->caption += u' ' + Text::tr("The neighbouring sizes are not covered by the adjustment.");
        }
    }
    matchMaps(adjusted.before, adjusted.after, found);
    return adjusted;
}

} // namespace beplan
