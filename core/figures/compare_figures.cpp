#include "core/figures/compare_figures.h"

#include "core/document/text.h"
#include "core/figures/curve_marks.h"
#include "core/planning/comparison_text.h"
#include "core/planning/curves.h"
#include "core/planning/description.h"
#include "core/planning/sweep.h"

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
void addSizedCurves(Figure& figure, const Study& study, const BreakEven& found, std::size_t design,
                    const QString& name) {
    const Candidate& candidate = study.designs[design];
    std::vector<double> cvs;
    std::vector<Plotted> costs;
    std::vector<Plotted> errors;
    std::vector<Plotted> worsts;
    Curve need{name, candidate.style};
    for (const ComparedPoint& point : found.points) {
        const SizedDesign& sized = point.designs[design];
        cvs.push_back(point.cv);
        costs.push_back({sized.shortfall ? kGap : sized.cost});
        errors.push_back(sized.errorAtCv ? Plotted::of(*sized.errorAtCv) : Plotted{});
        worsts.push_back({sized.worst ? sized.worst->error.value : kGap});
        const double tenths = point.cv / (found.points.back().cv > 1.2 ? 0.5 : 0.1);
        if (!sized.shortfall && study.designs.size() <= 3 && std::abs(tenths - std::round(tenths)) < 1e-6)
            need.labels.push_back({{point.cv, sized.cost},
                                   (candidate.design.staging ? u"n1\u00a0"_s : u"n\u00a0"_s) + Text::count(sized.n)});
    }
    if (found.points.back().designs[design].shortfall)
        need.endNote = shortfallNote(study, candidate.design);
    addCurve(std::get<LinePlot>(figure.plot), std::move(need), cvs, costs);
    LinePlot& risks = figure.beneath.value().plot;
    addCurve(risks, {name, candidate.style}, cvs, errors);
    addCurve(risks, {Text::tr("%1: at worst").arg(name), candidate.style, CurveKind::Secondary}, cvs, worsts);
}

CategoryMap::Cell winnerCell(const Study& study, const ComparedPoint& point, const QStringList& names) {
    if (!point.winner)
        return {CategoryMap::State::Nobody};
    const SizedDesign& best = point.designs[*point.winner];
    const QString size = study.designs[*point.winner].design.staging ? u"n1\u00a0"_s : u"n\u00a0"_s;
    QStringList notes{size + Text::count(best.n) + u", "_s + amountText(study, best.cost)};
    double saving = kInfinity;
    if (const std::optional<std::size_t> next = point.runnerUp()) {
        const double rival = point.designs[*next].cost;
        saving = rival > 0 ? 1 - best.cost / rival : 0;
        notes += Text::tr("%1: %2").arg(names[static_cast<qsizetype>(*next)], amountText(study, rival));
    }
    if (best.inflated)
        notes += Text::tr("type I error inflated, to %1").arg(errorText(best.worst.value().error));
    return {CategoryMap::State::Won, *point.winner, saving, notes.join(u"; "_s)};
}

Figure figureOfWinners(const Study& study, const WinnerMap& winners, bool whole) {
    const QStringList names = unsizedNames(study);
    CategoryMap map{winners.cvs, winners.ratios};
    map.margin = {Text::tr("Saving"), AxisUnit::Percent, Interval{0, 0.5}};
    map.nobodyName = Text::tr("None reaches %1").arg(Text::percent(study.targetPower));
    for (const ComparedPoint& cell : winners.cells)
        map.cells.push_back(winnerCell(study, cell, names));
    QStringList sentences{
        Text::tr("Each design is sized anew for %1 power in each cell. The deeper the shade, the more "
                 "the winner saves against the next best.")
            .arg(Text::percent(study.targetPower))};
    for (std::size_t design = 0; design < study.designs.size(); ++design) {
        const QString& name = names[static_cast<qsizetype>(design)];
        const QString warning = inflationSentence(study, design, winners.cells);
        const bool soundSomewhere = std::ranges::any_of(winners.cells, [design](const ComparedPoint& cell) {
            return cell.winner == design && !cell.designs[design].inflated;
        });
        map.categories.push_back({warning.isEmpty() ? name
                                  : soundSomewhere  ? Text::tr("%1, type I error inflated in places").arg(name)
                                                    : Text::tr("%1, type I error inflated").arg(name),
                                  study.designs[design].style});
        sentences += warning;
    }
    if (!whole)
        sentences += Text::tr("This is an outline; the type I errors are still to be checked.");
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

} // namespace

Figure breakEvenFigure(const ChartInput& input) {
    const Study study = ledByHardestMetric(input.study());
    const BreakEven found = findBreakEven(study, input.control);
    const double nominal = study.designs.front().design.nominalAlpha;
    Figure figure;
    figure.title = Text::tr("What each design needs for %1 power").arg(Text::percent(study.targetPower));
    figure.x = firstCvAxis(study);
    figure.y = {measureName(study), AxisUnit::Count};
    figure.guides = {{Qt::Vertical, found.assumed().cv, Text::tr("Assumed")}};
    Panel& beneath = figure.beneath.emplace();
    beneath.y = {Text::tr("Type I error")};
    beneath.guides = {{Qt::Horizontal, nominal, Text::tr("Nominal %1").arg(Text::number(nominal))}};

    const QStringList names = unsizedNames(study);
    QStringList sentences{
        Text::tr("Each design is sized anew at each CV, for the least mean cost."), ratioSentence(study),
        Text::tr("Beneath is its type I error at that CV and, thin and dashed, at the worst of all CVs.")};
    for (std::size_t design = 0; design < study.designs.size(); ++design) {
        const QString& name = names[static_cast<qsizetype>(design)];
        addSizedCurves(figure, study, found, design, name);
        sentences += inflationSentence(study, design, found.points);
        // A design without any line has no end at which to say why.
        if (std::ranges::all_of(found.points,
                                [design](const auto& one) { return one.designs[design].shortfall.has_value(); }))
            sentences += Text::tr("%1: %2").arg(name, Text::of(found.assumed().designs[design].shortfall.value()));
    }
    for (const Crossing& crossing : found.crossings)
        figure.markers.push_back({{crossing.cv, found.points[crossing.point].designs[crossing.cheaper].cost},
                                  MarkerKind::Crossing,
                                  Text::tr("Break-even %1").arg(Text::percent(crossing.cv))});
    figure.caption = comparisonCaption(study, sentences);
    return figure;
}

Figure winnerFigure(const ChartInput& input) {
    const Study study = ledByHardestMetric(input.study());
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
    figure.y = {measureName(study), AxisUnit::Count};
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
            const double cost =
                point ? outlayOf(study, design.design().layout, point->sizes).in(comparedBy(study)) : kGap;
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
