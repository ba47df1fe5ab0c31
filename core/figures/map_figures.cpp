#include "core/figures/map_figures.h"

#include "core/document/text.h"
#include "core/planning/comparison_text.h"
#include "core/planning/description.h"
#include "core/planning/sweep.h"

#include <QElapsedTimer>

#include <limits>
#include <mutex>

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

constexpr double kUnknown = std::numeric_limits<double>::quiet_NaN();

Figure emptyMap(const MapRequest& request, Engine engine) {
    const int size = request.varied.protocol.design().subjects.total;
    HeatMap map{request.sizes.empty() ? sizeGrid(size, request.varied.protocol.design().layout.sequenceCount(), engine)
                                      : request.sizes,
                request.cvs.empty() ? cvGrid(request.varied.assumed().cv, engine) : request.cvs};
    map.values.assign(map.xs.size() * map.ys.size(), kUnknown);
    map.decimals = 1;
    QString conditions = Text::tr("True ratio %1").arg(Text::percent(request.varied.assumed().ratio));
    switch (request.quantity) {
    case MapQuantity::TypeOneError:
    case MapQuantity::ConsumerRisk:
        map.scale = {Text::tr("Type I error")};
        map.decimals = 4;
        map.centre = request.varied.protocol.design().nominalAlpha;
        conditions = request.quantity == MapQuantity::TypeOneError
                         ? Text::tr("The true ratio lies on the limit that applies at each true CV")
                         : Text::tr("The true ratio lies on the limit of the FDA's desired consumer risk model");
        break;
    case MapQuantity::Power:
        map.scale = {Text::tr("Power"), AxisUnit::Percent};
        break;
    case MapQuantity::MeanN:
        map.scale = {Text::tr("Mean total subjects")};
        break;
    case MapQuantity::SecondStage:
        map.scale = {Text::tr("Chance of a second stage"), AxisUnit::Percent, Interval{0, 1}};
        break;
    }
    QStringList sentences{conditions};
    const Protocol& protocol = request.varied.protocol;
    if (map.centre &&
        std::ranges::any_of(protocol.tests(), [](const Part* part) { return coveredRatios(part->plan).size() > 1; }))
        sentences += worstRatioSentence({.varianceRatios = protocol.terms.varianceRatios});
    else
        sentences += heldVarianceRatio(request.varied.assumed());
    sentences += chartEnginePhrase(engine, request.settings);
    if (engine == Engine::Simulation && map.centre)
        sentences += Text::tr("An excess within four standard errors is noise, and is not coloured as inflation");
    const bool twoStage = request.varied.protocol.design().staging.has_value();
    if (!request.varied.protocol.design().alphaRule.isNumber())
        sentences += Text::tr("Alpha is adjusted anew for each size");
    Figure figure{.title = map.scale.title + u": "_s + request.name,
                  .caption = sentences.join(u". "_s) + u'.',
                  .x = {twoStage ? Text::tr("Subjects in stage 1") : Text::tr("Subjects"), AxisUnit::Count},
                  .y = {trueCvLabel(request.varied.assumed()), AxisUnit::Percent}};
    figure.markers.push_back({{1.0 * size, request.varied.assumed().cv}, MarkerKind::Scenario, Text::tr("Assumed")});
    figure.plot = std::move(map);
    return figure;
}

/// The contour and the maximum, once all values are known.
void finishErrorMap(Figure& figure, Engine engine) {
    auto& map = std::get<HeatMap>(figure.plot);
    const auto highest =
        std::ranges::max_element(map.values, {}, [](double value) { return std::isnan(value) ? -1 : value; });
    const std::size_t cell = highest - map.values.begin();
    const bool inflated = *highest > *map.centre + map.noise;
    if (inflated)
        map.border = {Text::tr("Nominal %1").arg(Text::number(*map.centre)), map.values, *map.centre + map.noise};
    // The highest of many noisy cells says nothing unless it stands out.
    if (!std::isnan(*highest) && (engine == Engine::Exact || inflated))
        figure.markers.push_back({{map.xs[cell % map.xs.size()], map.ys[cell / map.xs.size()]},
                                  MarkerKind::Extreme,
                                  Text::tr("Maximum %1").arg(Text::number(*highest, 4))});
}

/// An excess counts as inflation beyond the tolerated error. Points get four standard errors, because a map has
/// hundreds of cells.
double noiseOf(double nominal, Engine engine, const EngineSettings& settings) {
    return std::max(toleratedError(nominal) - nominal, engine == Engine::Exact
                                                           ? settings.tolerance
                                                           : 4 * std::sqrt(nominal * (1 - nominal) / settings.runs));
}

void refuseIfFlat(const HeatMap& map) {
    std::vector<double> known = map.values;
    std::erase_if(known, [](double value) { return std::isnan(value); });
    if (known.empty())
        return;
    if (const auto [least, most] = std::ranges::minmax(known);
        most - least < 0.02 * most && !(map.centre && most > *map.centre + map.noise))
        throw InputError(Field::Method, Message::tr("There is nothing to map: the value is about %1 everywhere.")
                                            .with(std::round(1e3 * most) / 1e3));
}

/// Puts each column into the map, and passes that on a few times a second.
class MapFiller {
public:
    MapFiller(Figure& figure, const FigureSink& partial) : figure_(figure), partial_(partial) {
        sincePublished_.start();
    }

    void operator()(std::size_t column, const std::vector<double>& values) {
        const std::scoped_lock lock(mutex_);
        auto& map = std::get<HeatMap>(figure_.plot);
        for (std::size_t row = 0; row < values.size(); ++row)
            map.values[row * map.xs.size() + column] = values[row];
        if (partial_ && sincePublished_.elapsed() > 80) {
            partial_(figure_);
            sincePublished_.restart();
        }
    }

private:
    Figure& figure_;
    const FigureSink& partial_;
    std::mutex mutex_;
    QElapsedTimer sincePublished_;
};

} // namespace

Figure mapFigure(const MapRequest& request, const Control& control, const FigureSink& partial) {
    const Engine engine = engineOf(request.varied, request.quantity, request.settings, control);
    Figure figure = emptyMap(request, engine);
    auto& map = std::get<HeatMap>(figure.plot);
    if (map.centre)
        map.noise = noiseOf(*map.centre, engine, request.settings);
    MapFiller filler(figure, partial);
    computeMap(request.varied, request.quantity, map.xs, map.ys, request.settings, control, std::ref(filler));
    if (map.centre)
        finishErrorMap(figure, engine);
    if (request.quantity == MapQuantity::Power)
        map.border = {Text::tr("Target %1").arg(Text::percent(request.targetPower)), map.values, request.targetPower};
    return figure;
}

Figure designMapFigure(const ChartInput& input, MapQuantity quantity) {
    Varied varied = variedIn(input.design(), input.focus);
    if (quantity == MapQuantity::ConsumerRisk) {
        const auto bound = std::ranges::find(varied.protocol.parts, Criterion::ScaledBound,
                                             [](const Part& part) { return part.plan.rule.criterion; });
        if (bound == varied.protocol.parts.end())
            throw InputError(Field::Method, Message::tr("This chart is about the FDA's RSABE; select such a design."));
        varied = {varied.protocol.only(*bound)};
    }
    EngineSettings settings = chartSettings(input.study());
    const bool ofErrors = quantity == MapQuantity::TypeOneError || quantity == MapQuantity::ConsumerRisk;
    // A cell of a joint power is read to a hundredth at most.
    if (!ofErrors && varied.protocol.distinctParts().size() > 1)
        settings.tolerance = std::max(settings.tolerance, 1e-3);
    Figure figure = mapFigure({varied, unsizedNames(input.study())[static_cast<qsizetype>(input.focus.design)],
                               quantity, settings, input.study().targetPower},
                              input.control, input.partial);
    refuseIfFlat(std::get<HeatMap>(figure.plot));
    if (!ofErrors)
        figure.y.title = variedLabel(figure.y.title, input.study(), input.focus);
    return figure;
}

Figure varianceRatioMapFigure(const ChartInput& input) {
    const Varied varied = variedIn(input.design(), input.focus);
    const std::vector<const Part*> tests = varied.protocol.tests();
    if (std::ranges::none_of(tests, [](const Part* part) { return seesVarianceRatio(part->plan); }))
        throw InputError(Field::Method,
                         Message::tr("The type I error of this part does not depend on the ratio of the variances."));

    const EngineSettings settings = chartSettings(input.study());
    Varied wide = varied;
    for (Part& part : wide.protocol.parts)
        part.plan.alphaRule.coverage.varianceRatios = kUsualVarianceRatios;
    const Engine engine = engineOf(wide, MapQuantity::TypeOneError, settings, input.control);
    const Scenario assumed = varied.assumed();
    const Interval covered = tests.front()->plan.alphaRule.coverage.ratioRange();
    HeatMap map{{}, cvGrid(assumed.cv, engine), {}, {Text::tr("Type I error")}, 4};
    const double step = 0.1 * std::ceil(std::max(covered.upper, 2.5) / 2.5);
    for (int column = 0; 0.4 + step * column <= std::max(covered.upper, 2.5) + 1e-9; ++column)
        map.xs.push_back(std::round(10 * (0.4 + step * column)) / 10);
    map.values.assign(map.xs.size() * map.ys.size(), kUnknown);
    map.centre = varied.protocol.design().nominalAlpha;
    map.noise = noiseOf(*map.centre, engine, settings);
    Figure figure{.title = map.scale.title + u": "_s + input.design().name,
                  .caption = Text::tr("The true ratio lies on the limit that applies at each true CV") + u". "_s +
                             chartEnginePhrase(engine, settings) + u'.',
                  .x = {Text::tr("Variance of the test over that of the reference")},
                  .y = {Text::tr("True CVwR"), AxisUnit::Percent}};
    figure.markers.push_back({{assumed.varianceRatio(), assumed.cv}, MarkerKind::Scenario, Text::tr("Assumed")});
    if (covered.width() > 0)
        figure.guides = {{Qt::Vertical, covered.lower, Text::tr("Covered from")},
                         {Qt::Vertical, covered.upper, Text::tr("Covered up to")}};
    figure.plot = map;
    MapFiller filler(figure, input.partial);
    computeErrorsByVarianceRatio(varied.protocol, map.xs, map.ys, settings, input.control, std::ref(filler));
    refuseIfFlat(std::get<HeatMap>(figure.plot));
    finishErrorMap(figure, engine);
    return figure;
}

Figure costContourFigure(const CostSurface& surface, const Optimum& optimum, Interval cvs) {
    const Design& design = optimum.design;
    const Staging& staging = design.staging.value();
    HeatMap map{surface.alphas1,
                surface.alphas2,
                surface.costs,
                {optimum.objective == Objective::XuCost      ? Text::tr("Cost")
                 : optimum.objective == Objective::ExpectedN ? Text::tr("Mean total subjects")
                                                             : Text::tr("Administrations")},
                2};

    map.border = {Text::tr("Border of the feasible designs"), surface.margins, 0};

    return {
        .id = "cost-contour",
        .title = Text::tr("Cost over the two alphas"),
        .caption =
            (design.mayReplicate() ? Text::tr("n1 %1, replicate above a CV of %2, CVs %3. Beyond the border the type I "
                                              "error is too high or the power too low.")
                                   : Text::tr("n1 %1, futility bound %2, CVs %3. Beyond the border the type I error is "
                                              "too high or the power too low."))
                .arg(Text::count(design.subjects.total),
                     Text::percent(design.mayReplicate() ? staging.second.threshold() : staging.futilityCi.value_or(0),
                                   2),
                     Text::percentRange(cvs.lower, cvs.upper, 0)),
        .x = {Text::tr("Alpha 1")},
        .y = {Text::tr("Alpha 2")},
        .plot = std::move(map),
        .markers = {{{staging.alpha1, design.alpha}, MarkerKind::Extreme, Text::tr("Optimum")}}};
}

} // namespace beplan
