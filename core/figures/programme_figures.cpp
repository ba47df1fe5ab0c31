#include "core/figures/programme_figures.h"

#include "core/document/text.h"
#include "core/planning/description.h"

namespace beplan {

using namespace Qt::StringLiterals;

namespace {

Flowchart::End endOf(const Study& study, const QString& what, const ProgrammeOdds::Ending& ending, Outcome outcome) {
    return {{},
            Text::tr("%1: %2").arg(what, Text::percent(ending.chance, 1)) + u'\n' +
                Text::tr("%1 spent").arg(spentText(study, spentOn(study, ending.spent))),
            outcome};
}

Flowchart::Step stepOf(const QString& question, Flowchart::End end, double reached, double goesOn) {
    const double share = reached > 0 ? goesOn / reached : 0;
    return {.text = question,
            .sideEdge = Text::tr("no, %1").arg(Text::percent(1 - share, 0)),
            .ends = {std::move(end)},
            .nextEdge = Text::tr("yes, %1").arg(Text::percent(share, 0))};
}

} // namespace

QString spentText(const Study& study, double spent) {
    if (!study.budget.hasPrices())
        return Text::tr("%1 doses").arg(Text::count(std::llround(spent)));
    // The figures of a programme are good to three digits.
    const double unit = std::pow(10, std::max(0.0, std::floor(std::log10(std::max(1.0, std::abs(spent)))) - 2));
    return moneyText(study.budget, unit * std::round(spent / unit));
}

QString goPhrase(double go) {
    const double percent = 100 * go;
    return Text::percentRange(go, 1 / go, std::abs(percent - std::round(percent)) < 1e-9 ? 0 : 1);
}

Figure outcomesFigure(const ProgrammeOutlook& outlook) {
    const auto& [plan, odds, worst, worstOfEach] = outlook;
    const Study& study = plan.first();
    Flowchart tree;
    if (plan.pilot) {
        const int candidates = plan.pilot->design.design().rule.tests;
        const QString range = goPhrase(plan.pilot->study.place.go);
        tree.steps.push_back(
            stepOf(candidates > 1 ? Text::tr("%1: does the best of %2 candidates lie within %3?")
                                        .arg(plan.pilot->name, Text::count(candidates), range)
                                  : Text::tr("%1: do the estimates lie within %2?").arg(plan.pilot->name, range),
                   endOf(study, Text::tr("Stop after the pilot"), odds.stopped, Outcome::Stopped), 1, odds.go()));
    }
    double reached = odds.go();
    for (std::size_t wave = 0; wave < odds.failed.size(); ++wave) {
        QStringList names;
        for (const PlannedStudy& planned : plan.studies)
            if (planned.wave == wave)
                names += planned.name;
        const double left = reached - odds.failed[wave].chance;
        const bool several = names.size() > 1;
        tree.steps.push_back(stepOf(
            (several ? Text::tr("%1, at once: do all pass?") : Text::tr("%1: does it pass?")).arg(listPhrase(names)),
            endOf(study, several ? Text::tr("One of them fails") : Text::tr("%1 fails").arg(names.front()),
                  odds.failed[wave], Outcome::FailedStage1),
            reached, left));
        reached = left;
    }
    tree.steps.push_back({.text = Text::tr("File for approval"),
                          .question = false,
                          .ends = {endOf(study, Text::tr("Success"), odds.passed, Outcome::PassedStage1)}});
    return {.id = u"programme-outcomes"_s,
            .title = Text::tr("How the programme may end"),
            .caption =
                Text::tr("The arrows give the chance of each answer once that point is reached; the boxes, the chance "
                         "of ending there and what has been spent by then on average."),
            .plot = std::move(tree)};
}

QString worthName(const ProgrammePlan& plan, const PilotComparison& comparison) {
    const Budget& budget = plan.first().budget;
    if (!budget.hasPrices())
        return Text::tr("Doses for each success");
    const QString name = comparison.byGain ? Text::tr("Expected gain") : Text::tr("Cost of each success");
    return budget.currency.simplified().isEmpty() ? name : u"%1 (%2)"_s.arg(name, budget.currency.simplified());
}

Figure pilotsFigure(const ProgrammePlan& plan, const PilotComparison& comparison) {
    Figure figure{.id = u"pilots"_s, .title = Text::tr("Is a pilot worth it?")};
    figure.x = {Text::tr("Subjects in the pilot"), AxisUnit::Count};
    figure.y = {worthName(plan, comparison), AxisUnit::Count};
    LinePlot plot;
    for (const Opening& pilot : comparison.pilots) {
        if (std::ssize(plot.curves) < pilot.candidates)
            plot.curves.push_back({pilot.candidates > 1 ? Text::tr("%1 candidates").arg(Text::count(pilot.candidates))
                                                        : Text::tr("One candidate"),
                                   {pilot.candidates - 1}});
        plot.curves.back().points.emplace_back(pilot.subjects, std::isfinite(pilot.worth) ? pilot.worth : qQNaN());
    }
    for (const Opening& opening : comparison.openings)
        if (opening.kind != Opening::Kind::Pilot && std::isfinite(opening.worth)) {
            Curve level{opening.candidates > 1                     ? Text::tr("Two candidates in one study")
                        : opening.kind == Opening::Kind::AsPlanned ? Text::tr("No pilot")
                                                                   : Text::tr("No pilot, two stages"),
                        {static_cast<int>(plot.curves.size())}};
            for (const QPointF& point : {plot.curves.front().points.front(), plot.curves.front().points.back()})
                level.points.emplace_back(point.x(), opening.worth);
            plot.curves.push_back(std::move(level));
        }
    figure.plot = std::move(plot);
    if (const Opening& best = comparison.openings[comparison.best]; best.kind == Opening::Kind::Pilot)
        figure.markers = {{{1.0 * best.subjects, best.worth}, MarkerKind::Extreme, Text::tr("Best")}};
    figure.caption =
        (comparison.byGain
             ? Text::tr("The value of approval times its chance, less the expected cost: higher is better.")
             : Text::tr("The expected cost over the chance of success, as if a new formulation followed "
                        "each failure: lower is better.")) +
        u' ' + Text::tr("Each pilot has the rule for going on that serves it best.");
    return figure;
}

} // namespace beplan
