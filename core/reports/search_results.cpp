#include "core/reports/search_results.h"

#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/figures/map_figures.h"
#include "core/planning/description.h"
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

AdjustedDesign adjustDesign(const StudyResult& result, std::size_t design, const std::vector<int>& sizes, Interval cvs,
                            Adjusting what, const Control& control) {
    const DesignResult& own = result.designs.at(design);
    Region region{{}, {checkedCvRange(cvs).lower, cvs.upper}, true};
    for (const int size : sizes)
        region.sizes.push_back(size == own.plan.subjects.total ? own.plan.subjects : Subjects{size});
    std::vector<const MetricResult*> tests;
    for (const auto& [regulator, metric] : own.distinctTests())
        if (!metric->estimateOnly() && (own.twoStage() || metric->plan().rule.usesReference()))
            tests.push_back(metric);
    if (tests.empty())
        throw InputError(
            Field::Method,
            Message::tr("No regulator of this study scales this design, so its alpha needs no adjusting."));
    std::vector<Adjustment> each;
    for (const MetricResult* metric : tests) {
        const double share = 0.6 / static_cast<double>(tests.size());
        each.push_back(reachedOrThrow(adjustAlpha(metric->plan(), region, metric->scenario, what, result.study.engine,
                                                  control.step(share * each.size(), share * (each.size() + 1)))));
    }
    const auto strictest = std::ranges::min_element(each, {}, &Adjustment::alpha);
    const Adjustment& found = *strictest;
    const MetricResult& binding = *tests[strictest - each.begin()];
    const Scenario& assumed = binding.scenario;
    const double alpha = Text::parseNumber(Text::alpha(found.alpha)).value();
    AdjustedDesign adjusted{withAlpha(own.plan.under(binding.plan().rule), alpha, what).under(own.plan.rule)};

    const Engine engine = found.after.error.engine;
    QStringList sentences{Text::tr("The largest alpha is %1, which gives a %2 confidence interval.")
                              .arg(Text::alpha(alpha), confidenceLevel(alpha)),
                          Text::tr("The maximum type I error is then %1; before, it was %2.")
                              .arg(placeOf(found.after), placeOf(found.before))};
    // Another metric's error at any CV is known at its own, higher α, so only an inflated one needs a second look.
    WorstCase anyCv = found.anyCv;
    for (std::size_t test = 0; test < tests.size(); ++test)
        if (&each[test] != &found && isInflated(each[test].plan, each[test].anyCv.error))
            anyCv = worseOf(anyCv, findWorstCase(withAlpha(tests[test]->plan(), alpha, what), atAnyCv(region),
                                                 tests[test]->scenario, result.study.engine, control.quiet()));
    if (isInflated(found.plan, anyCv.error))
        sentences += errorElsewhere(anyCv);
    const auto powerOf = [&](const Design& plan) {
        return powerText(prospectsOf(result.study, plan, control.quiet()).power);
    };
    sentences += Text::tr("Power goes from %1 to %2.").arg(powerOf(own.plan), powerOf(adjusted.plan));
    if (engine == Engine::Simulation)
        sentences += Text::tr("This design can only be simulated: alpha has a standard error of %1.")
                         .arg(Text::number(found.alphaError, 5));
    adjusted.conclusion = sentences.join(u' ');

    MapRequest map{binding.plan(), own.name, assumed, MapQuantity::TypeOneError, chartSettings(result.study)};
    map.settings.tolerance = std::max(map.settings.tolerance, 2e-5);
    // One size makes no map; its neighbours are shown with it.
    const int step = own.plan.layout.sequenceCount();
    for (const int size : sizes)
        for (int offset = -3; offset <= 3; ++offset)
            if (offset == 0 || sizes.size() == 1)
                map.sizes = including(map.sizes, size + offset * std::max(2, step));
    const Interval shown = cvs.width() > 0 ? cvs : Interval{0.8 * cvs.lower, std::min(kCvRange.upper, 1.2 * cvs.upper)};
    const int rows = engine == Engine::Exact ? 38 : 19;
    for (int row = 0; row <= rows; ++row)
        map.cvs.push_back(std::round(1e9 * (shown.lower + shown.width() * row / rows)) / 1e9);
    adjusted.before = mapFigure(map, control.step(0.6, 0.8));
    map.plan = withAlpha(binding.plan(), alpha, what);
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
