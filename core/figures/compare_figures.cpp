#include "core/figures/compare_figures.h"

#include "core/document/text.h"
#include "core/figures/curve_marks.h"
#include "core/planning/comparison_text.h"
#include "core/planning/curves.h"
#include "core/planning/description.h"
#include "core/planning/knowledge_text.h"
#include "core/planning/sweep.h"
#include "core/planning/trade_off.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

Axis firstCvAxis(const Study& study) {
    const Metric& first = study.metrics.front();
    const QString cv = trueCvLabel(first.scenario);
    return {study.metrics.size() > 1 ? Text::tr("%1 of %2").arg(cv, first.name()) : cv, AxisUnit::Percent};
}

QString ratioSentence(const Study& study) {
    return Text::tr("True ratio %1").arg(Text::percent(study.metrics.front().scenario.ratio)) + u'.';
}

/// `sentences`, and what holds for every comparison.
QString comparisonCaption(const Study& study, QStringList sentences) {
    for (const QString& held : heldVarianceRatio(study.metrics.front().scenario))
        sentences += held + u'.';
    sentences += otherMetricsSentence(study);
    if (study.likeForLike)
        sentences += Text::tr("Like for like: where the limits are scaled, the true ratio is scaled with them") + u'.';
    if (study.compareBy == Ranking::Cost && !study.budget.hasPrices())
        sentences += Text::tr("The budget has no prices, so administrations stand in for money.");
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

/// The costs and the type I errors of one design along the line.
void addSizedCurves(Figure& figure, const Study& study, std::span<const ComparedPoint> points, std::size_t design,
                    const QString& name) {
    const Candidate& candidate = study.designs[design];
    std::vector<double> cvs;
    std::vector<Plotted> costs;
    std::vector<Plotted> worsts;
    std::vector<QPointF> eligible;
    Curve need{name, candidate.style};
    for (const ComparedPoint& point : points) {
        const SizedDesign& sized = point.designs[design];
        cvs.push_back(point.cv);
        costs.push_back({sized.shortfall ? kGap : sized.merit.cost});
        worsts.push_back({sized.worst ? sized.worst->error.value : kGap});
        eligible.emplace_back(point.cv, sized.shortfall || sized.merit.isEligible() ? 1 : 0);
        const double tenths = point.cv / (points.back().cv > 1.2 ? 0.5 : 0.1);
        if (point.leads(design) && std::abs(tenths - std::round(tenths)) < 1e-6)
            need.labels.push_back({{point.cv, sized.merit.cost},
                                   (candidate.design.staging ? u"n1\u00a0"_s : u"n\u00a0"_s) + Text::count(sized.n)});
    }
    need.shortfalls = shortfallsOf(eligible, 0.5);
    addCurve(std::get<LinePlot>(figure.plot), std::move(need), cvs, costs);
    addCurve(figure.beneath.value().plot, {name, candidate.style}, cvs, worsts);
}

Figure figureOfSizes(const Study& study, std::span<const ComparedPoint> points) {
    const double nominal = study.designs.front().design.nominalAlpha;
    Figure figure;
    figure.title = Text::tr("What each design needs for %1").arg(targetPhrase(study));
    figure.x = firstCvAxis(study);
    figure.y = {.title = measureName(study), .unit = AxisUnit::Count, .spans = Interval{0, 0}};
    figure.plot = LinePlot{.shortfallName = Text::tr("Not eligible")};
    figure.guides = {{Qt::Vertical, study.metrics.front().scenario.cv, Text::tr("Assumed")}};
    Panel& beneath = figure.beneath.emplace();
    beneath.y = errorAxis(nominal);
    beneath.y.title = Text::tr("Worst type I error");
    beneath.guides = {{Qt::Horizontal, nominal, Text::tr("Nominal %1").arg(Text::number(nominal))}};

    const QStringList names = unsizedNames(study);
    QStringList sentences{Text::tr("Each design is sized anew at each CV, for the least mean cost."),
                          ratioSentence(study)};
    for (std::size_t design = 0; design < study.designs.size(); ++design) {
        const QString& name = names[static_cast<qsizetype>(design)];
        addSizedCurves(figure, study, points, design, name);
        sentences += reservationAbout(study, design, points);
        if (points.back().designs[design].shortfall)
            sentences += Text::tr("Where its line is missing, “%1”: %2.")
                             .arg(name, shortfallNote(study, study.designs[design].design));
    }
    figure.caption = comparisonCaption(study, sentences);
    return figure;
}

CategoryMap::Cell winnerCell(const Study& study, const ComparedPoint& point, const QStringList& names) {
    if (!point.winner)
        return {CategoryMap::State::Nobody};
    const SizedDesign& best = point.designs[*point.winner];
    const QString size = study.designs[*point.winner].design.staging ? u"n1\u00a0"_s : u"n\u00a0"_s;
    QStringList notes{size + Text::count(best.n) + u", "_s + amountText(study, best.merit.cost)};
    double saving = kInfinity;
    if (point.runnerUp) {
        const double rival = point.designs[*point.runnerUp].merit.cost;
        saving = rival > 0 ? 1 - best.merit.cost / rival : 0;
        notes += Text::tr("%1: %2").arg(names[static_cast<qsizetype>(*point.runnerUp)], amountText(study, rival));
    }
    return {CategoryMap::State::Won, *point.winner, saving, notes.join(u"; "_s), point.runnerUp};
}

Figure figureOfWinners(const Study& study, const WinnerMap& winners, bool whole) {
    const QStringList names = unsizedNames(study);
    CategoryMap map{winners.cvs, winners.ratios};
    map.margin = {Text::tr("Saving"), AxisUnit::Percent, Interval{0, 0.5}};
    map.nobodyName = Text::tr("None is eligible");
    // One more pair of subjects changes a small study's cost by about as much.
    map.levelBelow = 0.1;
    for (const ComparedPoint& cell : winners.cells)
        map.cells.push_back(winnerCell(study, cell, names));
    QStringList sentences{
        Text::tr("Each design is sized anew for %1 at each of %2 points, and the shades run smoothly between them.")
            .arg(targetPhrase(study), Text::count(std::ssize(winners.cells)))};
    QStringList neverWinning;
    for (std::size_t design = 0; design < study.designs.size(); ++design) {
        const QString& name = names[static_cast<qsizetype>(design)];
        map.categories.push_back({name, study.designs[design].style});
        sentences += reservationAbout(study, design, winners.cells);
        if (study.designs[design].design.isNew())
            neverWinning += name;
    }
    if (!neverWinning.isEmpty())
        sentences += Text::tr("A new design wins only where no other is eligible: %1.").arg(neverWinning.join(u"; "_s));
    if (!whole)
        sentences += Text::tr("This is an outline.");

    const Scenario& assumed = study.metrics.front().scenario;
    Figure figure;
    figure.id = u"winner-map"_s;
    figure.title = Text::tr("Which design wins: %1").arg(measureName(study));
    figure.caption = comparisonCaption(study, sentences);
    figure.x = firstCvAxis(study);
    figure.y = {Text::tr("True T/R ratio"), AxisUnit::Percent};
    figure.plot = std::move(map);
    figure.markers = {{{assumed.cv, assumed.ratio}, MarkerKind::Scenario, Text::tr("Assumed")}};
    return figure;
}

Study rivalsIn(const Study& study) {
    if (study.designs.size() < 2)
        throw InputError(Field::Method,
                         Message::tr("This chart compares designs, and the study has only one. Add another."));
    return ledByHardestMetric(study);
}

} // namespace

Figure breakEvenFigure(const ChartInput& input) {
    const Study study = ledByHardestMetric(input.study());
    const auto outline = [&](const std::vector<ComparedPoint>& points) {
        Figure figure = figureOfSizes(study, points);
        const std::vector<double> cvs = comparisonCvs(study);
        figure.x.range = Interval{cvs.front(), cvs.back()};
        figure.caption = Text::tr("This is an outline.");
        input.partial(figure);
    };
    const BreakEven found = findBreakEven(study, input.control, input.partial ? PointSink(outline) : PointSink());
    Figure figure = figureOfSizes(study, found.points);
    for (const Crossing& crossing : found.crossings)
        figure.markers.push_back({{crossing.cv, found.points[crossing.point].designs[crossing.cheaper].merit.cost},
                                  MarkerKind::Crossing,
                                  Text::tr("Break-even %1").arg(Text::percent(crossing.cv))});
    return figure;
}

Figure uncertaintyWinnerFigure(const ChartInput& input) {
    const Study study = rivalsIn(input.study());
    const auto figureOf = [&study](const WinnerMap& winners, bool whole) {
        Figure figure = figureOfWinners(withCvKnownWithin(study, 2), winners, whole);
        const Metric& first = study.metrics.front();
        figure.id = u"uncertainty-map"_s;
        figure.x.title =
            study.metrics.size() > 1 ? Text::tr("Assumed CV of %1").arg(first.name()) : Text::tr("Assumed CV");
        figure.y.title = Text::tr("The true CV may be higher by");
        figure.markers.front().at.setY(
            std::min(winners.ratios.back(),
                     likelyCvs(first).value_or(Interval{0, first.scenario.cv}).upper / first.scenario.cv - 1));
        figure.caption =
            Text::tr("At 40% and an assumed CV of 30%, you are 90% sure that the CV lies between 21% and 42%.") + u' ' +
            (aimsAtSuccess(study) ? QString() : Text::tr("The ratios are taken as known.") + u' ') + figure.caption;
        return figure;
    };
    const auto outline = [&](const WinnerMap& coarse) { input.partial(figureOf(coarse, false)); };
    return figureOf(findWinnersByUncertainty(study, input.control,
                                             input.partial ? outline : std::function<void(const WinnerMap&)>()),
                    true);
}

Figure winnerFigure(const ChartInput& input) {
    const Study study = rivalsIn(input.study());
    const WinnerMap winners = findWinners(study, input.control, [&](const WinnerMap& coarse) {
        if (input.partial)
            input.partial(figureOfWinners(study, coarse, false));
    });
    return figureOfWinners(study, winners, true);
}

Figure standingFigure(const ChartInput& input) {
    const Study study = ledByMetric(input.study(), input.focus.metric);
    const Scenario& assumed = study.metrics.front().scenario;
    const EngineSettings settings = chartSettings(study);
    const std::vector<double> cvs = including(comparisonCvs(study), assumed.cv);
    const auto count = static_cast<double>(input.result.designs.size());

    Figure figure;
    figure.x = firstCvAxis(study);
    figure.y = {.title = measureName(study), .unit = AxisUnit::Count, .spans = Interval{0, 0}};
    figure.guides = {{Qt::Vertical, assumed.cv, Text::tr("Assumed")}};
    Panel& beneath = figure.beneath.emplace();
    beneath.y = {Text::tr("Power"), AxisUnit::Percent};
    beneath.guides = {{Qt::Horizontal, study.targetPower, Text::tr("Target %1").arg(Text::percent(study.targetPower))}};
    for (std::size_t index = 0; index < input.result.designs.size(); ++index) {
        const DesignResult& design = input.result.designs[index];
        std::vector<Plotted> costs;
        std::vector<Plotted> powers;
        const auto results = prospectsAlong({design.protocol, input.focus.metric}, CurveAxis::Cv, cvs, settings,
                                            input.control.step(index / count, (index + 1) / count));

        for (const std::optional<Prospects>& point : results) {
            const double cost = point ? outlayOf(study, design.design(), point->sizes).in(comparedBy(study)) : kGap;
            costs.push_back(point ? Plotted::ofMean(cost, point->sizes) : Plotted{});
            powers.push_back(point ? Plotted::of(point->power) : Plotted{});
        }
        const Curve named{design.name, design.candidate.style};
        const Curve& power = addCurve(beneath.plot, named, cvs, powers);
        addCurve(std::get<LinePlot>(figure.plot), named, cvs, costs).shortfalls =
            shortfallsOf(power.points, study.targetPower);
    }
    figure.caption = comparisonCaption(
        study,
        {Text::tr("Each design keeps its size and its alpha. Where it lacks its power, a low mean is no saving."),
         input.family == Family::Ratio ? QString() : ratioSentence(study)});
    return figure;
}

} // namespace beplan
