#include "core/reports/programme_report.h"

#include "core/document/text.h"
#include "core/figures/programme_figures.h"
#include "core/planning/description.h"
#include "core/planning/knowledge_text.h"
#include "core/planning/ranking.h"
#include "core/reports/design_card.h"
#include "core/reports/plain_words.h"
#include "core/study/examples.h"
#include "core/study/reference_products.h"

namespace beplan {

using namespace Qt::StringLiterals;

namespace {

Cell wholeCell(double value) {
    return std::isfinite(value) ? Cell{Text::count(std::llround(value)), value} : textCell(u"–"_s);
}

Cell chanceCell(double chance) {
    return {Text::percent(chance, 1), 100 * chance};
}

/// "120", or "96 (up to 160)".
Cell spreadCell(double mean, double most) {
    Cell cell = wholeCell(mean);
    if (std::llround(most) > std::llround(mean))
        cell.text = Text::tr("%1 (up to %2)").arg(cell.text, wholeCell(most).text);
    return cell;
}

QString pilotPhrase(const Opening& pilot) {
    return (pilot.candidates > 1
                ? Text::tr("a pilot of %1 subjects with %3 candidates, going on within %2")
                      .arg(Text::count(pilot.subjects), goPhrase(pilot.go), Text::count(pilot.candidates))
                : Text::tr("a pilot of %1 subjects, going on within %2")
                      .arg(Text::count(pilot.subjects), goPhrase(pilot.go)));
}

QString gainPhrase(const ProgrammePlan& plan, const PilotComparison& comparison, const Opening& opening) {
    const double without = comparison.openings.front().worth;
    return (comparison.byGain ? Text::tr("raises the expected gain from %1 to %2")
                              : Text::tr("lowers the cost of each success from %1 to %2"))
        .arg(spentText(plan.first(), without), spentText(plan.first(), opening.worth));
}

QString titleOf(const Programme& programme) {
    const QString title = programme.studies[programme.firstPivotal().value_or(0)].study.title.trimmed();
    return title.isEmpty() ? Text::tr("The bioequivalence programme") : title;
}

/// Studies with the same assumptions are named together.
QString basisOf(const ProgrammePlan& plan) {
    QStringList phrases;
    std::vector<QStringList> names;
    for (const PlannedStudy& planned : plan.studies) {
        QStringList metrics;
        for (const Metric& metric : planned.study.metrics)
            metrics += metric.name() + u' ' + knowledgePhrase(metric);
        const QString phrase = metrics.join(u"; "_s) + u"; "_s + listPhrase(regulatorNames(planned.study));
        if (!phrases.contains(phrase)) {
            phrases += phrase;
            names.emplace_back();
        }
        names[phrases.indexOf(phrase)] += planned.name;
    }
    for (qsizetype index = 0; index < phrases.size(); ++index)
        phrases[index] = Text::tr("%1: %2").arg(listPhrase(names[index]), phrases[index]) + u'.';
    if (std::ranges::any_of(plan.studies, isUncertain, &PlannedStudy::study))
        phrases += Text::tr("In brackets is the central 90% of what is known.");
    for (const PlannedStudy& later : std::span(plan.studies).subspan(1))
        if (isUncertain(later.study))
            phrases += Text::tr("The true ratios of %1 and %2 correlate at %3.")
                           .arg(plan.studies.front().name, later.name, Text::number(later.study.place.correlation));
    return (phrases << termsPhrase(plan.first())).join(u' ').trimmed();
}

} // namespace

QString headlineOf(const ProgrammeOutlook& outlook) {
    const ProgrammePlan& plan = outlook.plan;
    if (!plan.failed.isEmpty())
        return Text::tr("The programme cannot succeed unless what has failed is repeated: %1.")
            .arg(listPhrase(plan.failed));
    if (plan.studies.empty())
        return plan.passed.isEmpty() ? Text::tr("The programme has no pivotal study; add one.")
                                     : Text::tr("All pivotal studies have passed.");
    const Study& study = plan.first();
    const Amounts mean = outlook.odds.mean();
    const QString chance = Text::percent(outlook.odds.success.value, 0);
    const QString expected = spentText(study, spentOn(study, mean));
    const QString worst = spentText(study, spentOn(study, outlook.worst));
    QStringList sentences{(plan.isUnderWay ? Text::tr("From here on the programme succeeds with a chance of %1.")
                                           : Text::tr("The programme succeeds with a chance of %1."))
                              .arg(chance),
                          expected == worst
                              ? Text::tr("It takes %1.").arg(worst)
                              : Text::tr("It takes %1 on average, and %2 at worst.").arg(expected, worst)};
    if (const auto weeks = [](const Amounts& amounts) { return Text::count(std::llround(amounts.weeks)); };
        study.budget.hasTimes())
        sentences +=
            weeks(mean) == weeks(outlook.worst)
                ? Text::tr("It lasts %1 weeks.").arg(weeks(mean))
                : Text::tr("It lasts %1 weeks on average, and %2 at worst.").arg(weeks(mean), weeks(outlook.worst));
    return sentences.join(u' ');
}

Table studiesTable(const ProgrammeOutlook& outlook) {
    const auto& [plan, odds, worst, worstOfEach] = outlook;
    const Study& shared = plan.first();
    Table table{Text::tr("The studies"),
                {Text::tr("Study"), Text::tr("Design"), Text::tr("Is run"), Text::tr("Then passes"), Text::tr("Risk"),
                 Text::tr("To enrol"), costName(shared)}};
    if (const std::optional<PlannedStudy>& pilot = plan.pilot) {
        const Amounts amounts = amountsOf(pilot->study, pilot->design.design(), pilot->design.design().subjects.total);
        table.rows.push_back({textCell(pilot->name), textCell(plainName(pilot->design.protocol)), chanceCell(1),
                              chanceCell(odds.go()), textCell(u"–"_s), wholeCell(amounts.subjects),
                              wholeCell(spentOn(shared, amounts))});
    }
    for (std::size_t index = 0; index < plan.studies.size(); ++index) {
        const auto& [name, study, design, wave] = plan.studies[index];
        const Amounts& mean = odds.studies[index].mean;
        table.rows.push_back({textCell(name), Cell{.text = plainName(design.protocol), .note = design.name},
                              chanceCell(odds.studies[index].run), chanceCell(odds.studies[index].passes),
                              textCell(riskText(design)), spreadCell(mean.subjects, worstOfEach[index].subjects),
                              spreadCell(spentOn(shared, mean), spentOn(shared, worstOfEach[index]))});
    }
    return table;
}

QStringList warningsOf(const ProgrammePlan& plan) {
    QStringList warnings;
    QStringList certain;
    QStringList oneReference;
    for (const auto& [name, study, design, wave] : plan.studies) {
        const Tier tier = meritOf(study, design).tier;
        const QString doubt =
            tier == Tier::Underpowered  ? Text::tr("As planned it falls short of %1.").arg(targetPhrase(study))
            : tier == Tier::NotProvided ? Text::tr("A regulator does not provide its rule.")
            : tier == Tier::Inflated
                ? Text::tr("It passes up to %1 of products that are not equivalent.").arg(riskText(design))
                : QString();
        for (const QString& text : {doubt, repeatSentence(study, design.design().nominalAlpha)})
            if (!text.isEmpty())
                warnings += Text::tr("%1: %2").arg(name, text);
        if (std::ranges::all_of(study.metrics,
                                [](const Metric& one) { return one.knowledge.ofRatio() == Basis::Value; }))
            certain += name;
        if (hasSeveralRegions(study) && !design.design().rule.hasReferences())
            oneReference += name;
    }
    if (!certain.isEmpty())
        warnings +=
            Text::tr("The true ratios are taken as known in %1, which flatters the chance of success. Give a range "
                     "such as 85-110 for each, or evidence.")
                .arg(listPhrase(certain));
    if (!oneReference.isEmpty())
        warnings +=
            Text::tr("One reference product is taken to serve several regions in %1.").arg(listPhrase(oneReference));
    return warnings;
}

bool mayGainByPilot(const ProgrammePlan& plan) {
    return !plan.isUnderWay && std::ranges::any_of(plan.first().metrics, [](const Metric& metric) {
        return metric.knowledge.ofRatio() != Basis::Value;
    });
}

QString conclusionOf(const ProgrammePlan& plan, const PilotComparison& comparison) {
    const Opening& best = comparison.openings[comparison.best];
    QStringList sentences;
    if (best.kind == Opening::Kind::Pilot)
        sentences += Text::tr("A pilot is worth it. The best is %1: it %2.")
                         .arg(pilotPhrase(best), gainPhrase(plan, comparison, best));
    else if (best.candidates > 1)
        sentences += Text::tr("Two candidates in one study do better than a pilot: running %1 so %2. That is a new "
                              "design, which needs the agency's advice.")
                         .arg(plan.studies.front().name, gainPhrase(plan, comparison, best));
    else if (best.kind == Opening::Kind::TwoStages)
        sentences += Text::tr("Two stages do better than a pilot: running %1 so %2.")
                         .arg(plan.studies.front().name, gainPhrase(plan, comparison, best));
    else
        sentences += Text::tr("A pilot is not worth it.");
    if (comparison.byGain && best.worth < 0)
        sentences += Text::tr("Even so the programme is expected to cost more than it gains.");
    if (const Opening& wider = comparison.openings[comparison.bestOfAll]; &wider != &best)
        sentences += Text::tr("If %1 candidates were at hand, a pilot would do better still.")
                         .arg(Text::count(wider.candidates));
    return sentences.join(u' ');
}

Table tableOf(const ProgrammePlan& plan, const PilotComparison& comparison) {
    const Study& study = plan.first();
    Table table{Text::tr("Ways to begin"),
                {Text::tr("Start"), Text::tr("Subjects"), Text::tr("Go on within"), Text::tr("Goes on"),
                 Text::tr("Succeeds"), Text::tr("%1, expected").arg(costName(study)), worthName(plan, comparison)}};
    for (const Opening& opening : comparison.openings) {
        const bool pilot = opening.kind == Opening::Kind::Pilot;
        const Cell none = textCell(u"–"_s);
        const QString name = !pilot ? opening.candidates > 1 ? Text::tr("Two candidates in one study")
                                      : opening.staged       ? Text::tr("No pilot, two stages")
                                                             : Text::tr("No pilot")
                             : opening.candidates > 1
                                 ? Text::tr("Pilot, %1 candidates").arg(Text::count(opening.candidates))
                                 : Text::tr("Pilot, one candidate");
        std::vector<Cell> row{textCell(name),
                              opening.subjects > 0 ? countCell(opening.subjects) : none,
                              pilot ? textCell(goPhrase(opening.go)) : none,
                              pilot ? chanceCell(opening.odds.go()) : none,
                              chanceCell(opening.odds.success.value),
                              wholeCell(spentOn(study, opening.odds.mean())),
                              wholeCell(opening.worth)};
        for (Cell& cell : row)
            cell.emphasised = table.rows.size() == comparison.best;
        table.rows.push_back(std::move(row));
    }
    return table;
}

Report programmeReport(const Programme& programme, const Control& control) {
    const ProgrammeOutlook outlook = outlookOf(planOf(programme, control.step(0, 0.5)), control);
    const ProgrammePlan& plan = outlook.plan;
    Report report = emptyReport(titleOf(programme));
    report.blocks.emplace_back(Paragraph{headlineOf(outlook), ParagraphKind::Lead});
    if (!plan.passed.isEmpty())
        report.blocks.emplace_back(Paragraph{Text::tr("Passed so far: %1.").arg(listPhrase(plan.passed))});
    if (!plan.isOpen())
        return report;
    if (mayGainByPilot(plan))
        report.blocks.emplace_back(Paragraph{conclusionOf(plan, comparePilots(plan, control.step(0.5, 1)))});
    report.blocks.emplace_back(studiesTable(outlook));
    if (const QStringList warnings = warningsOf(plan); !warnings.isEmpty())
        report.blocks.emplace_back(Paragraph{warnings.join(u' '), ParagraphKind::Warning});
    const auto steps = static_cast<double>(outlook.odds.failed.size() + (plan.pilot ? 2 : 1));
    report.blocks.emplace_back(FigureRow{{outcomesFigure(outlook)}, std::min(90.0, 10 + 17 * steps)});
    report.blocks.emplace_back(Paragraph{
        basisOf(plan) + u' ' +
            Text::tr("At worst every study is run, and one whose size is open takes what 95% do not exceed. The "
                     "risk is the highest chance that a product that is not equivalent passes."),
        ParagraphKind::Note});
    return report;
}

SlideDeck programmeTalk(const Programme& programme, const Control& control) {
    const ProgrammeOutlook outlook = outlookOf(planOf(programme, control.step(0, 0.5)), control);
    const ProgrammePlan& plan = outlook.plan;
    SlideDeck deck{titleOf(programme)};
    if (!plan.isOpen()) {
        deck.slides.push_back({deck.title, {}, headlineOf(outlook)});
        return deck;
    }
    const QString basis = basisOf(plan);
    deck.slides.push_back({deck.title, {}, Text::tr("What is the chance of approval, and what will it take?"), basis});

    IntervalPlot costs;
    double most = 1;
    for (std::size_t index = 0; index < plan.studies.size(); ++index) {
        const ProgrammeOdds::OfStudy& own = outlook.odds.studies[index];
        const double mean = spentOn(plan.first(), own.mean);
        const double dear = spentOn(plan.first(), outlook.worstOfEach[index]);
        costs.rows.push_back({plan.studies[index].name,
                              mean,
                              {mean, std::max(mean, dear)},
                              {qQNaN(), qQNaN()},
                              Text::tr("passes %1").arg(Text::percent(own.passes, 0)),
                              Outcome::PassedStage1});
        most = std::max({most, mean, dear});
    }
    deck.slides.push_back({Text::tr("Every pivotal study must pass, and each may fail."),
                           Figure{.id = u"programme-studies"_s,
                                  .title = Text::tr("The studies"),
                                  .x = {costName(plan.first()), AxisUnit::Count, Interval{0, 1.05 * most}},
                                  .plot = std::move(costs)},
                           basis,
                           Text::tr("A study's chance is that once it is started, after all before it have passed.")});
    if (mayGainByPilot(plan)) {
        const PilotComparison comparison = comparePilots(plan, control.step(0.5, 1));
        const Figure figure = pilotsFigure(plan, comparison);
        deck.slides.push_back({conclusionOf(plan, comparison), figure, figure.caption, figure.caption});
    }
    const Figure tree = outcomesFigure(outlook);
    deck.slides.push_back({headlineOf(outlook), tree, warningsOf(plan).join(u' '), tree.caption + u' ' + basis});
    return deck;
}

} // namespace beplan
