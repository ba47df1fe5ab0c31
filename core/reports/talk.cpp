#include "core/reports/talk.h"

#include "core/document/spoken_loop.h"
#include "core/document/text.h"
#include "core/figures/trade_figures.h"
#include "core/planning/break_even.h"
#include "core/planning/comparison_text.h"
#include "core/planning/cv_results.h"
#include "core/planning/description.h"
#include "core/reports/advice.h"
#include "core/reports/design_card.h"
#include "core/reports/glance.h"
#include "core/reports/plain_words.h"
#include "core/reports/verdict.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

/// A result under its technical names and under its plain ones.
struct TalkMatter {
    const StudyResult& technical;
    StudyResult plain;

    /// Small print: what the plain names stand for.
    [[nodiscard]] QString key() const {
        QStringList names;
        for (std::size_t index = 0; index < plain.designs.size(); ++index)
            if (const QString& word = plain.designs[index].name, &name = technical.designs[index].name;
                word != name && !word.endsWith(u')'))
                names += Text::tr("%1: %2").arg(word, name);
        return names.isEmpty() ? QString() : names.join(u". "_s) + u". "_s;
    }

    [[nodiscard]] Slide slide(const QString& sentence, std::optional<Figure> figure, const QString& notes) const {
        const QString caption = figure ? figure->caption : QString();
        if (figure && comparedBy(plain.study) == Ranking::Administrations &&
            figure->y.title == measureName(plain.study))
            figure->y.title = Text::tr("Doses given");
        return {sentence, std::move(figure), key() + assumptionsPhrase(plain.study),
                (notes + u' ' + caption).trimmed()};
    }
};

Slide questionSlide(const TalkMatter& matter) {
    const Study& study = matter.plain.study;
    QStringList names;
    for (const DesignResult& design : matter.plain.designs)
        names += design.name;
    const QString question =
        (names.size() > 1 ? Text::tr("Which study passes %1 of the time for the least, and at what risk?")
                          : Text::tr("Does this study pass %1 of the time, and at what risk?"))
            .arg(Text::percent(study.targetPower));
    QStringList lines{names.join(u"  ·  "_s), assumptionsPhrase(study)};
    const QString notes = Text::tr("The CV says how much one person's values vary from dose to dose, and the true "
                                   "ratio how far the products really differ. Neither is known before the study.") +
                          u' ' + matter.key() + termsPhrase(study);
    if (study.title.trimmed().isEmpty())
        return {question, {}, lines.join(u'\n'), notes};
    lines.prepend(question);
    return {study.title, {}, lines.join(u'\n'), notes};
}

Slide whySlide(const TalkMatter& matter, std::size_t shown, const Control& control) {
    const DesignResult& design = matter.plain.designs.at(shown);
    const bool widens =
        std::ranges::any_of(design.protocol.parts, [](const Part& part) { return part.plan.rule.switches(); });
    const QString sentence =
        design.twoStage() ? Text::tr("%1: the first result decides whether the study passes, stops or goes on.")
        : widens          ? Text::tr("%1: the more the reference varies, the further the result may lie from 100%.")
                          : Text::tr("%1: the more the values vary, the nearer to 100% the result must lie.");
    return matter.slide(sentence.arg(design.name), figureIfAny(matter.plain, {"decision-plane"}, {shown}, control),
                        Text::tr("Each dot is one study that could happen with this product. Where it falls is chance; "
                                 "what happens there is fixed in the protocol."));
}

Slide powerSlide(const TalkMatter& matter, const Control& control) {
    const StudyResult& result = matter.plain;
    const Study& study = result.study;
    QStringList powers;
    for (const DesignResult& design : result.designs)
        powers += Text::tr("%1 with “%2”").arg(Text::percent(design.power().value, 0), design.name);
    QStringList successes;
    for (const DesignResult& design : result.designs)
        if (design.expected)
            successes += Text::percent(design.expected->power.value, 0);
    const QString doubt =
        successes.isEmpty() ? QString() : u' ' + Text::tr("With what is not known: %1.").arg(listPhrase(successes));
    const auto adequate = std::ranges::count_if(
        result.designs, [&study](const DesignResult& design) { return design.power().value >= study.targetPower; });
    const QString all = Text::tr("If our assumptions hold, the chance of passing is %1.").arg(listPhrase(powers));
    std::vector<Glance> glances = powerAndCostGlances(result, control);
    std::optional<Figure> figure;
    if (!glances.empty()) {
        figure = std::move(glances.front().figure);
        figure->y.title = Text::tr("Chance of passing");
    }
    return matter.slide((result.designs.size() <= 2
                             ? all
                             : Text::tr("If our assumptions hold, %1 of %2 designs pass at least %3 of the time.")
                                   .arg(Text::count(adequate), Text::count(std::ssize(result.designs)),
                                        Text::percent(study.targetPower))) +
                            doubt,
                        std::move(figure), (all + doubt + u' ' + ceilingSentence(result.designs.front())).trimmed());
}

Slide sizesSlide(const TalkMatter& matter, std::size_t wanted, const Control& control) {
    const ChartId id{"size-distribution"};
    const Focus focus = resolved(matter.plain, *findChart(id), {wanted}).value();
    const DesignResult& design = matter.plain.designs[focus.design];
    const Characteristics& all = design.sizes();
    return matter.slide(Text::tr("%1: %2 of studies end at %3 subjects, and 19 in 20 need at most %4.")
                            .arg(design.name, Text::percent(1 - all.stage2(), 0), Text::count(all.n1),
                                 Text::count(all.quantileN(0.95))),
                        figureIfAny(matter.plain, id, focus, control),
                        Text::tr("The size is not known in advance, so the budget must allow for more than the mean. "
                                 "These are evaluable subjects."));
}

/// The result with the agencies' own rule beside a scaled design that has lowered its α, unless it is there already.
StudyResult withAgenciesRule(StudyResult result, const Control& control) {
    if (std::ranges::any_of(result.designs, &DesignResult::isInflated))
        return result;
    const std::optional<std::size_t> winner = recommendedDesign(result);
    std::optional<Candidate> twin;
    for (std::size_t index = 0; index < result.designs.size(); ++index)
        if (const DesignResult& design = result.designs[index];
            design.design().lowersAlpha() && (!twin || index == winner))
            twin = twinOf(result.study, design.candidate);
    if (!twin)
        return result;
    addDesign(result.study, *twin);
    result.designs.push_back(assessDesign(result.study, result.study.designs.back(), control));
    assessRisks(result.study, result.designs.back(), control);
    return result;
}

Slide riskSlide(const StudyResult& given, const Control& control) {
    const StudyResult result = withAgenciesRule(given, control.quiet());
    const TalkMatter matter{result, inPlainWords(result)};
    const auto errorOf = [](const DesignResult& design) {
        return design.riskiestMetric() != nullptr ? design.riskiestMetric()->worst->error.value : 0;
    };
    const DesignResult& riskiest = *std::ranges::max_element(matter.plain.designs, {}, errorOf);
    if (errorOf(riskiest) == 0)
        return {Text::tr("A point estimate alone does not control the type I error.")};
    std::optional<Figure> figure;
    if (std::optional<Glance> glance = riskGlance(matter.plain, control)) {
        figure = std::move(glance->figure);
        figure->y.title = Text::tr("False passes");
        figure->markers.clear();
        figure->y.unit = AxisUnit::Percent;
        for (Guide& guide : figure->guides)
            if (guide.orientation == Qt::Horizontal)
                guide.label = Text::tr("Intended %1").arg(Text::percent(guide.position));
    }
    return matter.slide(
        riskiest.isInflated()
            ? Text::tr("%1: a product that is not equivalent passes in up to %2 of studies.")
                  .arg(riskiest.name, riskText(riskiest))
            : Text::tr("A product that is not equivalent passes in up to %1 of studies.").arg(riskText(riskiest)),
        std::move(figure), Text::tr("This is the patient's risk, which statisticians call the type I error."));
}

Slide breakEvenSlide(const TalkMatter& matter, const Control& control) {
    std::optional<Figure> figure = figureIfAny(matter.plain, {"break-even"}, {}, control);
    if (figure) {
        figure->beneath.reset();
        for (Curve& curve : std::get<LinePlot>(figure->plot).curves)
            curve.labels.clear();
    }
    return matter.slide(breakEvenSentence(matter.plain.study, control.quiet()), std::move(figure), {});
}

Slide tradeOffSlide(const TalkMatter& matter, const Control& control) {
    const std::vector<TradeCurve> curves = tradeOffOf(matter.plain, control);
    Figure figure = tradeOffFigure(matter.plain, curves);
    if (comparedBy(matter.plain.study) == Ranking::Administrations)
        figure.x.title = Text::tr("%1, expected").arg(Text::tr("Doses given"));
    return matter.slide(tradeOffSentence(matter.plain, curves), std::move(figure), {});
}

/// Each design's cost, from stage 1 alone to what 19 studies in 20 do not exceed.
Figure costsFigure(const StudyResult& result) {
    constexpr double kNoLimit = std::numeric_limits<double>::quiet_NaN();
    const Study& study = result.study;
    const std::optional<std::size_t> winner = recommendedDesign(result);
    IntervalPlot plot;
    double most = 1;
    for (const DesignResult& design : result.designs) {
        const Spread cost = costOf(design);
        const Outlay first = outlayOf(study, design.design(), Characteristics::ofSingleStage(design.sizes().n1, 1));
        const bool chosen = winner == plot.rows.size();
        const Tier tier = meritOf(study, design).tier;
        const std::array verdicts{Text::tr("risk %1").arg(riskText(design)), Text::tr("new design"),
                                  Text::tr("risk %1: too high").arg(riskText(design)), Text::tr("not provided"),
                                  Text::tr("passes only %1").arg(Text::percent(design.aimed().power.value, 0))};
        plot.rows.push_back({design.name,
                             cost.mean,
                             {first.cost ? first.cost->mean : first.administrations, cost.p95},
                             {kNoLimit, kNoLimit},
                             chosen ? Text::tr("Recommended") : verdicts.at(static_cast<std::size_t>(tier)),
                             chosen                   ? Outcome::PassedReplicate
                             : tier >= Tier::Inflated ? Outcome::FailedStage1
                                                      : Outcome::PassedStage1});
        most = std::max({most, cost.p95, cost.mean});
    }
    return {.id = "costs",
            .title = Text::tr("What each design takes, and its risk"),
            .caption = Text::tr("A square is the mean; its bar runs from stage 1 alone to the 95th percentile."),
            .x = {study.budget.hasPrices() ? costName(study) : Text::tr("Doses given"), AxisUnit::Count,
                  Interval{0, 1.05 * most}},
            .plot = std::move(plot)};
}

Slide recommendationSlide(const TalkMatter& matter, const Control& control) {
    QStringList changes;
    for (const Alternative& alternative : alternativesTo(matter.technical, control))
        changes += sentenceOf(matter.plain, alternative, Naming::AsGiven);
    Slide slide = matter.slide(headlineOf(matter.plain, Naming::AsGiven), std::nullopt,
                               headlineOf(matter.technical) + u' ' + changes.join(u' '));
    if (matter.plain.designs.size() > 1)
        slide.figure = costsFigure(matter.plain);
    slide.detail = (changes.value(0) + u' ' + matter.key() + termsPhrase(matter.plain.study)).trimmed();
    return slide;
}

} // namespace

std::vector<TalkStep> talkSteps(const Study& study) {
    using enum TalkStep;
    std::vector steps{Question, Why, Power, Sizes, Risk, BreakEven, TradeOff, Recommendation};
    if (!isUncertain(study))
        std::erase(steps, TradeOff);
    if (std::ranges::none_of(study.designs, [](const Candidate& one) { return one.design.staging.has_value(); }))
        std::erase(steps, Sizes);
    if (study.designs.size() < 2)
        std::erase(steps, BreakEven);
    return steps;
}

QString nameOfStep(TalkStep step) {
    const std::array names{Text::tr("Question"),  Text::tr("Why"),           Text::tr("Passing"),
                           Text::tr("Subjects"),  Text::tr("Risk"),          Text::tr("Break-even"),
                           Text::tr("Trade-off"), Text::tr("Recommendation")};
    return names.at(static_cast<std::size_t>(step));
}

Study supposing(Study study, const WhatIf& whatIf) {
    study.designsBy = Chooser::User; // the question is what becomes of these designs
    const Scenario assumed = study.metrics.front().scenario;
    if (whatIf.cv || whatIf.ratio)
        study = studyAt(study, whatIf.cv.value_or(assumed.cv), whatIf.ratio.value_or(assumed.ratio));
    if (whatIf.size) {
        Candidate& candidate = study.designs.at(whatIf.design);
        candidate.design = withSubjects(candidate.design, {*whatIf.size});
        candidate.sizedForPower = false;
    }
    return study;
}

bool needsRisks(TalkStep step) {
    return step == TalkStep::Risk || step == TalkStep::TradeOff || step == TalkStep::Recommendation;
}

Slide slideOf(const StudyResult& result, TalkStep step, std::size_t design, const Control& control) {
    const TalkMatter matter{result, inPlainWords(result)};
    switch (step) {
    case TalkStep::Why:
        return whySlide(matter, design, control);
    case TalkStep::Power:
        return powerSlide(matter, control);
    case TalkStep::Sizes:
        return sizesSlide(matter, design, control);
    case TalkStep::Risk:
        return riskSlide(result, control);
    case TalkStep::BreakEven:
        return breakEvenSlide(matter, control);
    case TalkStep::TradeOff:
        return tradeOffSlide(matter, control);
    case TalkStep::Recommendation:
        return recommendationSlide(matter, control);
    case TalkStep::Question:
        break;
    }
    return questionSlide(matter);
}

Slide withStudiesRun(Slide slide, std::size_t run, std::size_t count) {
    auto* map = slide.figure ? std::get_if<ZoneMap>(&slide.figure->plot) : nullptr;
    if (map == nullptr || map->dots.size() < kStudiesInRun || count == 0)
        return slide;
    const auto first =
        map->dots.begin() + static_cast<std::ptrdiff_t>(run % (map->dots.size() / kStudiesInRun) * kStudiesInRun);
    map->dots = std::vector(first, first + static_cast<std::ptrdiff_t>(std::min(count, kStudiesInRun)));
    double subjects = 0;
    for (const ZoneMap::Dot& dot : map->dots)
        subjects += dot.subjects;
    slide.sentence = Text::tr("Studies run: %1. Passed: %2. Subjects on average: %3.")
                         .arg(Text::count(std::ssize(map->dots)),
                              Text::count(std::ranges::count(map->dots, true, &ZoneMap::Dot::passed)),
                              Text::number(subjects / static_cast<double>(map->dots.size()), 0));
    return slide;
}

SlideDeck talkOf(const Study& study, std::size_t design, const Control& control) {
    const StudyResult result = assessFully(study, control.step(0, 0.2));
    const std::vector<TalkStep> steps = talkSteps(result.study);
    SlideDeck deck{titleOf(study), std::vector<Slide>(steps.size())};
    parallelForSpoken(steps.size(), control.step(0.2, 1), [&](std::size_t index) {
        deck.slides[index] =
            slideOf(result, steps[index], std::min(design, result.designs.size() - 1), control.quiet());
    });
    return deck;
}

} // namespace beplan
