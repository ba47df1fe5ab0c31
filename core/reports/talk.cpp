#include "core/reports/talk.h"

#include "core/document/text.h"
#include "core/planning/break_even.h"
#include "core/planning/comparison_text.h"
#include "core/planning/description.h"
#include "core/reports/advice.h"
#include "core/reports/glance.h"
#include "core/reports/verdict.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

Slide questionSlide(const StudyResult& result) {
    const Study& study = result.study;
    QStringList names;
    for (const DesignResult& design : result.designs)
        names += design.name;
    const QString question =
        (names.size() > 1 ? Text::tr("Which design reaches %1 power most cheaply, and at what risk?")
                          : Text::tr("Does this design reach %1 power, and at what risk?"))
            .arg(Text::percent(study.targetPower));
    QStringList lines{names.join(u"  ·  "_s), assumptionsPhrase(study)};
    if (study.title.trimmed().isEmpty())
        return {question, {}, lines.join(u'\n')};
    lines.prepend(question);
    return {study.title, {}, lines.join(u'\n')};
}

QString powerSentence(const StudyResult& result) {
    const Study& study = result.study;
    const QString cv = cvPhrase(study.metrics[within(result, {}).metric].scenario);
    if (result.designs.size() > 2) {
        const auto adequate = std::ranges::count_if(
            result.designs, [&study](const DesignResult& design) { return reachesTarget(study, design); });
        return Text::tr("Designs that reach %1 power at %2: %3 of %4.")
            .arg(Text::percent(study.targetPower), cv, Text::count(adequate), Text::count(std::ssize(result.designs)));
    }
    QStringList powers;
    for (const DesignResult& design : result.designs)
        powers += Text::tr("%1 with “%2”").arg(Text::percent(design.power().value, 1), design.name);
    return Text::tr("At %1 the power is %2.").arg(cv, listPhrase(powers));
}

Slide sizesSlide(const StudyResult& result, std::size_t wanted, const Control& control) {
    const ChartId id{"size-distribution"};
    const Focus focus = resolved(result, *findChart(id), {wanted}).value();
    const DesignResult& design = result.designs[focus.design];

    const Characteristics& all = design.sizes();
    std::optional<Figure> figure = figureIfAny(result, id, focus, control);
    return {Text::tr("With “%1”, %2 of studies end at %3 subjects; 19 in 20 need at most %4.")
                .arg(design.name, Text::percent(1 - all.stage2(), 0), Text::count(all.n1),
                     Text::count(all.quantileN(0.95))),
            std::move(figure), assumptionsPhrase(result.study)};
}

QString riskOfAllSentence(const StudyResult& result) {
    std::vector<const DesignResult*> inflated;
    double nominal = 0;
    for (const DesignResult& design : result.designs) {
        nominal = std::max(nominal, design.design().nominalAlpha);
        if (design.isInflated())
            inflated.push_back(&design);
    }
    if (inflated.empty())
        return Text::tr("At any CV from 5% to 100%, a product that is not equivalent passes in at most %1 of studies.")
            .arg(Text::percent(nominal));
    const DesignResult& worst = *std::ranges::max(
        inflated, {}, [](const DesignResult* design) { return design->riskiestMetric()->worst->error.value; });
    return worst.name + u": "_s + riskSentence(worst);
}

Slide riskSlide(const StudyResult& result, const Control& control) {
    if (std::ranges::none_of(result.designs, [](const DesignResult& one) { return one.riskiestMetric() != nullptr; }))
        return {Text::tr("A point estimate alone does not control the type I error.")};
    const std::optional<Glance> glance = riskGlance(result, control);
    if (!glance)
        return {riskOfAllSentence(result)};
    return {riskOfAllSentence(result), glance->figure, glance->figure.title + u". "_s + glance->figure.caption};
}

/// The crossing next above the assumed CV, or else the last, with the risk of the design that takes the lead there.
QString crossingSentence(const Study& study, const BreakEven& found) {
    const auto above = std::ranges::find_if(
        found.crossings, [&found](const Crossing& crossing) { return crossing.point > found.assumedPoint; });
    const Crossing& crossing = above != found.crossings.end() ? *above : found.crossings.back();
    std::optional<double> highest;
    bool inflated = false;
    for (const ComparedPoint& point : std::span(found.points).subspan(crossing.point))
        if (const SizedDesign& sized = point.designs[crossing.cheaper]; sized.worst) {
            highest = std::max(highest.value_or(0), sized.worst->error.value);
            inflated = inflated || sized.inflated;
        }
    if (!highest)
        return verdictSentence(study, found);
    const QStringList names = unsizedNames(study);
    const bool slight = inflated && *highest < study.designs[crossing.cheaper].design.nominalAlpha + 1e-4;
    return (inflated
                ? Text::tr("From a CV of %1 on, %2 is never dearer than %3, but its type I error is inflated, to %4.")
                : Text::tr("From a CV of %1 on, %2 is never dearer than %3, with a type I error of at most %4."))
        .arg(Text::percent(std::round(1e4 * crossing.cv) / 1e4), names[static_cast<qsizetype>(crossing.cheaper)],
             names[static_cast<qsizetype>(crossing.dearer)], Text::number(*highest, slight ? 5 : 4));
}

Slide breakEvenSlide(const StudyResult& result, const Control& control) {
    const Study study = ledByHardestMetric(result.study);
    const BreakEven breakEven = findBreakEven(study, control);
    std::optional<Figure> figure = figureIfAny(result, {"break-even"}, {}, control.quiet());
    QStringList detail{Text::tr("Each design is sized anew at each CV.")};
    for (std::size_t design = 0; design < study.designs.size(); ++design)
        detail += inflationSentence(study, design, breakEven.points);
    detail += assumptionsPhrase(study);
    detail.removeAll(QString());
    return {breakEven.crossings.empty() ? verdictSentence(study, breakEven) : crossingSentence(study, breakEven),
            std::move(figure), detail.join(u' ')};
}

} // namespace

std::vector<TalkStep> talkSteps(const Study& study) {
    using enum TalkStep;
    std::vector steps{Question, Power, Sizes, Risk, BreakEven};
    if (std::ranges::none_of(study.designs, [](const Candidate& one) { return one.design.staging.has_value(); }))
        std::erase(steps, Sizes);
    return steps;
}

QString nameOfStep(TalkStep step) {
    const std::array names{Text::tr("Question"), Text::tr("Power"), Text::tr("Subjects"), Text::tr("Type I error"),
                           Text::tr("Break-even")};
    return names.at(static_cast<std::size_t>(step));
}

Study supposing(Study study, const WhatIf& whatIf) {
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
    return step == TalkStep::Risk;
}

Slide slideOf(const StudyResult& result, TalkStep step, std::size_t design, const Control& control) {
    switch (step) {
    case TalkStep::Power: {
        const std::vector<Glance> glances = powerAndCostGlances(result, control);
        return {powerSentence(result), glances.empty() ? std::nullopt : std::optional(glances.front().figure),
                assumptionsPhrase(result.study)};
    }
    case TalkStep::Sizes:
        return sizesSlide(result, design, control);
    case TalkStep::Risk:
        return riskSlide(result, control);
    case TalkStep::BreakEven:
        return breakEvenSlide(result, control);
    case TalkStep::Question:
        break;
    }
    return questionSlide(result);
}

SlideDeck talkOf(const Study& study, std::size_t design, const Control& control) {
    const StudyResult result = assessFully(study, control.step(0, 0.2));
    const Control drawing = control.step(0.2, 1);
    const std::vector<TalkStep> steps = talkSteps(study);
    SlideDeck deck{titleOf(study)};
    for (std::size_t index = 0; index < steps.size(); ++index)
        deck.slides.push_back(slideOf(result, steps[index], design,
                                      drawing.step(1.0 * index / steps.size(), (index + 1.0) / steps.size())));
    return deck;
}

} // namespace beplan
