#include "core/reports/verdict.h"

#include "core/document/text.h"
#include "core/planning/comparison_text.h"
#include "core/planning/cv_results.h"
#include "core/planning/description.h"
#include "core/planning/knowledge_text.h"
#include "core/reports/advice.h"
#include "core/reports/plain_words.h"

#include <map>

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

QString successSentence(const DesignResult& design) {
    return Text::tr("With what is not known, its chance of success is %1.")
        .arg(Text::percent(design.expected.value().power.value, 0));
}

QString designVerdict(const Study& study, const DesignResult& design) {
    const Characteristics& all = design.aimed().sizes;
    const QString power = Text::percent(design.aimed().power.value, 1);
    QStringList sentences{reachesTarget(study, design)
                              ? Text::tr("Passes in %1 of studies.").arg(power)
                              : Text::tr("Passes in only %1 of studies, short of the target.").arg(power)};
    if (design.expected && !aimsAtSuccess(study))
        sentences += successSentence(design);
    if (const QString driver = driverPhrase(study, design); !driver.isEmpty())
        sentences += Text::tr("%1 drives its size.").arg(driver);
    if (design.twoStage())
        sentences +=
            Text::tr("%1 of studies end after stage 1 with %2 subjects and the rest go on, so the total is not "
                     "known in advance: the median is %3, and 19 studies in 20 need at most %4.")
                .arg(Text::percent(1 - all.stage2(), 0), Text::count(all.n1), Text::count(all.quantileN(0.5)),
                     Text::count(all.quantileN(0.95)));
    else if (design.design().layout.parallel())
        sentences += Text::tr("It needs %1 subjects, each dosed once.").arg(Text::count(all.n1));
    else
        sentences += Text::tr("It needs %1 subjects, each of whom must complete %2 periods.")
                         .arg(Text::count(all.n1), Text::count(design.design().layout.periods()));

    return sentences.join(u' ').trimmed();
}

QString nameIn(const StudyResult& result, const DesignResult& design, Naming naming) {
    const auto& designs = result.study.designs;
    const qsizetype place = std::ranges::find(designs, design.candidate.id, &Candidate::id) - designs.begin();
    Study named = result.study;
    // An alternative may have other rules than the design that it stems from.
    named.designs.at(place).design = design.design();
    const QString own = unsizedNames(named).at(place);
    return naming == Naming::AsGiven ? own : plainName(design.protocol, own);
}

QString passedSentence(const StudyResult& result, const DesignResult& design, const QString& name) {
    const Tier tier = meritOf(result.study, design).tier;
    const QString reason =
        tier == Tier::NotProvided ? Text::tr("a regulator does not provide its rule")
        : tier == Tier::Inflated
            ? Text::tr("it passes up to %1 of products that are not equivalent").arg(riskText(design))
            : Text::tr("it is a new design that needs the agency's advice");
    if (const std::optional<std::size_t> winner = recommendedDesign(result))
        return Text::tr("“%1” saves %2, but %3.")
            .arg(name, savingPhrase(result.study, design, result.designs[*winner]), reason);
    return Text::tr("“%1” reaches the target, but %2.").arg(name, reason);
}

} // namespace

QString recommendationOf(const Study& study, const DesignResult& design, const QString& name) {
    return (design.twoStage() ? Text::tr("Recommended: %1, with %2 subjects to enrol first, for %3.")
                              : Text::tr("Recommended: %1, with %2 subjects to enrol, for %3."))
               .arg(name, Text::count(design.enrol()), costPhrase(study, design)) +
           (design.expected ? u' ' + successSentence(design) : QString());
}

QString headlineOf(const StudyResult& result, Naming naming) {
    if (const DesignResult& first = result.designs.front(); result.study.place.purpose == Purpose::Pilot)
        return Text::tr(
                   "A pilot with %1 subjects to enrol, for %2. It need not pass; the Programme shows what it is worth.")
            .arg(Text::count(first.enrol()), costPhrase(result.study, first));
    if (const std::optional<std::size_t> winner = recommendedDesign(result))
        return recommendationOf(result.study, result.designs[*winner], nameIn(result, result.designs[*winner], naming));
    const DesignResult& strongest =
        *std::ranges::max_element(result.designs, {}, [](const DesignResult& one) { return one.aimed().power.value; });
    if (reachesTarget(result.study, strongest))
        return Text::tr("As planned, no design can be recommended.");
    const bool bySuccess = aimsAtSuccess(result.study);
    return ((bySuccess
                 ? Text::tr(
                       "As planned, no design can be recommended: the chance of success is at most %1, short of %2.")
                 : Text::tr("As planned, no design can be recommended: the power is at most %1, short of %2."))
                .arg(Text::percent(std::floor(1e3 * strongest.aimed().power.value) / 1e3, 1),
                     Text::percent(result.study.targetPower)) +
            u' ' + (bySuccess ? ceilingSentence(strongest) : QString()))
        .trimmed();
}

QString sentenceOf(const StudyResult& result, const Alternative& alternative, Naming naming) {
    const Study& study = result.study;
    const DesignResult& design = alternative.design;
    const std::optional<std::size_t> winner = recommendedDesign(result);
    if (alternative.kind == Alternative::Kind::Passed)
        return passedSentence(result, design, nameIn(result, design, Naming::AsGiven));
    if (alternative.kind == Alternative::Kind::Resized)
        return (design.twoStage()
                    ? Text::tr("Sized for this study, the choice would be %1, with %2 subjects to enrol first, for %3.")
                    : Text::tr("Sized for this study, the choice would be %1, with %2 subjects to enrol, for %3."))
            .arg(nameIn(result, design, naming), Text::count(design.enrol()), costPhrase(study, design));
    const DesignResult& present = result.designs.at(winner.value());
    if (study.standard == Standard::Level)
        return Text::tr("The agencies' own rule saves %1, and passes up to %2 of products that are not equivalent.")
            .arg(savingPhrase(study, design, present), riskText(design));
    const bool dearer = meritOf(study, design).cost > meritOf(study, present).cost;
    return Text::tr("It passes up to %1 of products that are not equivalent. Holding that risk at %2 costs %3.")
        .arg(riskText(present), Text::percent(present.design().nominalAlpha),
             dearer ? savingPhrase(study, present, design) : Text::tr("nothing"));
}

QString actionOf(const StudyResult& result, const Alternative& alternative) {
    if (alternative.kind != Alternative::Kind::OtherStandard)
        return alternative.kind == Alternative::Kind::Resized ? Text::tr("Find the sizes") : QString();
    return result.study.standard == Standard::Level ? Text::tr("Accept the agencies' rule") : Text::tr("Hold the risk");
}

QStringList alternativeSentences(const StudyResult& result, const Control& control) {
    QStringList sentences;
    for (const Alternative& alternative : alternativesTo(result, control))
        sentences += sentenceOf(result, alternative);
    return sentences;
}

QString verdictOn(const Study& study, const DesignResult& design) {
    QStringList sentences{designVerdict(study, design)};
    if (const QString risk = riskText(design); !risk.isEmpty())
        sentences += Text::tr("A product that is not equivalent passes in up to %1 of studies.").arg(risk);
    return (sentences << standingText(standingOf(design.protocol))).join(u' ');
}

QString assumptionsPhrase(const Study& study) {
    QStringList sentences;
    for (const Metric& metric : study.metrics)
        sentences += metric.name() + u": "_s + knowledgePhrase(metric);
    if (study.likeForLike)
        sentences += Text::tr("Like for like (λ)");
    if (study.drugClass == DrugClass::Narrow)
        sentences += Text::tr("Narrow therapeutic index");
    sentences += Text::tr("Filed with %1").arg(listPhrase(regulatorNames(study)));
    return (sentences.join(u". "_s) + u". "_s +
            (study.designs.empty() ? QString() : referencesSentence(study, study.designs.front().design)))
        .trimmed();
}

QString titleOf(const Study& study) {
    return study.title.trimmed().isEmpty() ? Text::tr("Comparison of bioequivalence designs") : study.title;
}

} // namespace beplan
