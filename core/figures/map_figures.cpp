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

Probability mapValue(const Evaluator& evaluator, const Scenario& scenario, MapQuantity quantity,
                     const Control& control) {
    if (quantity == MapQuantity::TypeOneError)
        return evaluator.typeOneError(scenario, control);
    if (quantity == MapQuantity::ConsumerRisk)
        return evaluator.at(evaluator.onLimit(scenario, NullLimit::ConsumerRisk), control).power();
    if (quantity == MapQuantity::Power)
        return evaluator.at(scenario, control).power();
    const Characteristics sizes = evaluator.sizesAt(scenario, control);
    return {quantity == MapQuantity::MeanN ? sizes.meanN() : sizes.stage2()};
}

Figure emptyMap(const MapRequest& request, Engine engine) {
    const int size = request.plan.subjects.total;
    HeatMap map{request.sizes.empty() ? sizeGrid(size, request.plan.layout.sequenceCount(), engine) : request.sizes,
                request.cvs.empty() ? cvGrid(request.scenario.cv, engine) : request.cvs};
    map.values.assign(map.xs.size() * map.ys.size(), kUnknown);
    map.decimals = 1;
    QString conditions = Text::tr("True ratio %1").arg(Text::percent(request.scenario.ratio));
    switch (request.quantity) {
    case MapQuantity::TypeOneError:
    case MapQuantity::ConsumerRisk:
        map.scale = {Text::tr("Type I error")};
        map.decimals = 4;
        map.centre = request.plan.nominalAlpha;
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
    sentences += heldVarianceRatio(request.scenario);
    sentences += chartEnginePhrase(engine, request.settings);
    if (engine == Engine::Simulation && map.centre)
        sentences += Text::tr("An excess within four standard errors is noise, and is not coloured as inflation");
    const bool twoStage = request.plan.staging.has_value();
    if (request.plan.policy != AlphaPolicy::Given)
        sentences += Text::tr("Alpha is adjusted anew for each size");
    Figure figure{.title = map.scale.title + u": "_s + request.name,
                  .caption = sentences.join(u". "_s) + u'.',
                  .x = {twoStage ? Text::tr("Subjects in stage 1") : Text::tr("Subjects"), AxisUnit::Count},
                  .y = {trueCvLabel(request.scenario), AxisUnit::Percent}};
    figure.markers.push_back({{1.0 * size, request.scenario.cv}, MarkerKind::Scenario, Text::tr("Assumed")});
    figure.plot = std::move(map);
    return figure;
}

/// The contour and the maximum, once all values are known.
void finishMap(Figure& figure, const MapRequest& request, Engine engine) {
    auto& map = std::get<HeatMap>(figure.plot);
    if (request.quantity == MapQuantity::Power)
        map.border = {Text::tr("Target %1").arg(Text::percent(request.targetPower)), map.values, request.targetPower};
    if (!map.centre)
        return;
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

} // namespace

Figure mapFigure(const MapRequest& request, const Control& control, const FigureSink& partial) {
    const Engine engine =
        Evaluator(request.plan, request.scenario, request.settings, control.quiet()).engineFor(request.scenario);
    Figure figure = emptyMap(request, engine);
    auto& map = std::get<HeatMap>(figure.plot);
    // Four standard errors, because a map has hundreds of cells.
    if (map.centre)
        map.noise = engine == Engine::Exact ? std::max(request.settings.tolerance, kPlateauRipple)
                                            : 4 * std::sqrt(*map.centre * (1 - *map.centre) / request.settings.runs);
    std::mutex mutex;
    QElapsedTimer sincePublished;
    sincePublished.start();
    parallelFor(map.xs.size(), control, [&](std::size_t column) {
        std::vector<double> values;
        try {
            const Evaluator evaluator(withSubjects(request.plan, {static_cast<int>(map.xs[column])}), request.scenario,
                                      request.settings, control.quiet());
            for (const double cv : map.ys)
                values.push_back(
                    mapValue(evaluator, request.scenario.withCv(cv), request.quantity, control.quiet()).value);
        } catch (const InputError&) {
            return; // the design does not allow this size
        }
        const std::scoped_lock lock(mutex);
        for (std::size_t row = 0; row < values.size(); ++row)
            map.values[row * map.xs.size() + column] = values[row];
        if (partial && sincePublished.elapsed() > 80) {
            partial(figure);
            sincePublished.restart();
        }
    });
    finishMap(figure, request, engine);
    return figure;
}

Figure designMapFigure(const ChartInput& input, MapQuantity quantity) {
    const MetricResult& metric = input.metric();
    if (quantity == MapQuantity::ConsumerRisk && metric.plan().rule.criterion != Criterion::ScaledBound)
        throw InputError(Field::Method, Message::tr("This chart is about the FDA's RSABE; select such a design."));
    return mapFigure({metric.plan(), unsizedNames(input.study())[static_cast<qsizetype>(input.focus.design)],
                      metric.scenario, quantity, chartSettings(input.study()), input.study().targetPower},
                     input.control, input.partial);
}

Figure costContourFigure(const DesignProblem& problem, const Plan& optimum, const Control& control) {
    const std::optional<double> threshold = optimum.staging->replicateAbove;
    const int points = threshold ? 11 : 17;
    const CostBasis basis(optimum, problem.cvs);
    const double step = optimum.nominalAlpha / (threshold ? 100 : 125);
    const auto around = [step, points](double alpha) {
        std::vector<double> levels;
        levels.reserve(points);
        for (int point = 0; point < points; ++point)
            levels.push_back(alpha + step * (point - std::min((points - 1) / 2.0, std::floor(alpha / step - 0.1))));
        return levels;
    };
    HeatMap map{around(optimum.staging->alpha1),
                around(optimum.alpha),
                std::vector<double>(static_cast<std::size_t>(points) * points),
                {problem.objective == Objective::XuCost      ? Text::tr("Cost")
                 : problem.objective == Objective::ExpectedN ? Text::tr("Mean total subjects")
                                                             : Text::tr("Administrations")},
                2};
    HeatMap::Border border{Text::tr("Border of the feasible designs"), map.values, 0};
    parallelFor(map.values.size(), control, [&](std::size_t cell) {
        Plan plan = optimum;
        plan.staging->alpha1 = map.xs[cell % points];
        plan.alpha = map.ys[cell / points];
        const DesignCost cost = designCost(plan, basis, {.tolerance = 1e-4}, control.quiet(), partsForSearch(problem));
        map.values[cell] = objectiveValue(cost, problem.objective);
        // Cells on a type 2 design's plateau would pull the interpolated border towards themselves.
        double margin = cost.powers[cost.leastPower()].value - plan.staging->targetPower;
        for (std::size_t cv = 0; cv < cost.typeOneErrors.size(); ++cv)
            if (cost.unpowered[cv] > 0.5 || isInflated(plan, cost.typeOneErrors[cv]))
                margin = std::min(margin, plan.nominalAlpha - cost.typeOneErrors[cv].value);
        for (const HeldPoint& point : switchPoints(problem))
            margin = std::min(margin, plan.nominalAlpha - point.errorOf(plan, 1e-4).value);
        border.field[cell] = margin;
    });
    map.border = std::move(border);
    return {.id = "cost-contour",
            .title = Text::tr("Cost over the two alphas"),
            .caption = (threshold ? Text::tr("n1 %1, replicate above a CV of %2, CVs %3. Beyond the border the type I "
                                             "error is too high or the power too low.")
                                  : Text::tr("n1 %1, futility bound %2, CVs %3. Beyond the border the type I error is "
                                             "too high or the power too low."))
                           .arg(Text::count(optimum.subjects.total),
                                Text::percent(threshold.value_or(optimum.staging->futilityCi.value_or(0)), 2),
                                Text::percentRange(std::ranges::min(problem.cvs), std::ranges::max(problem.cvs), 0)),
            .x = {Text::tr("Alpha 1")},
            .y = {Text::tr("Alpha 2")},
            .plot = std::move(map),
            .markers = {{{optimum.staging->alpha1, optimum.alpha}, MarkerKind::Extreme, Text::tr("Optimum")}}};
}

} // namespace beplan
