#include "core/reports/verdict.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/reports/advice.h"

#include <map>

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

QString designVerdict(const Study& study, const DesignResult& design) {
    const Characteristics& all = design.sizes();
    const QString power = Text::percent(design.power().value, 1);
    QStringList sentences{reachesTarget(study, design)
                              ? Text::tr("Passes in %1 of studies.").arg(power)
                              : Text::tr("Passes in only %1 of studies, short of the target.").arg(power)};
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
    sentences += riskSentence(design);
    return sentences.join(u' ').trimmed();
}

QString outlayPhrase(const Study& study, const DesignResult& design) {
    const QString amount = amountText(study, std::round(design.outlay.in(comparedBy(study))));
    return design.twoStage() ? Text::tr("%1 on average").arg(amount) : amount;
}

} // namespace

QString riskSentence(const DesignResult& design) {
    const MetricResult* riskiest = design.riskiestMetric();
    if (riskiest == nullptr)
        return {};
    const std::optional<WorstCase>& worst = riskiest->worst;
    const QString nominal = Text::percent(design.design().nominalAlpha);
    if (!design.isInflated())
        return Text::tr("The risk of passing a product that is not equivalent stays within %1.").arg(nominal);
    return Text::tr("A product that is not equivalent passes in up to %1 of studies, more than the %2 allowed.")
        .arg(Text::percent(worst->error.value, worst->error.value < design.design().nominalAlpha + 1e-4 ? 3 : 2),
             nominal);
}

bool reachesTarget(const Study& study, const DesignResult& design) {
    return design.power().value >= study.targetPower;
}

std::optional<std::size_t> preferredDesign(const StudyResult& result) {
    const auto best = std::ranges::min_element(result.designs, {}, [&result](const DesignResult& design) {
        return std::tuple(!reachesTarget(result.study, design), design.isInflated(),
                          design.outlay.in(comparedBy(result.study)));
    });
    if (best == result.designs.end() || !reachesTarget(result.study, *best))
        return std::nullopt;
    return best - result.designs.begin();
}

QString headlineOf(const StudyResult& result) {
    const Study& study = result.study;
    const QString target = Text::percent(study.targetPower);
    const std::optional<std::size_t> preferred = preferredDesign(result);
    if (!preferred) {
        const DesignResult& best =
            *std::ranges::max_element(result.designs, {}, [](const DesignResult& one) { return one.power().value; });
        return (result.designs.size() == 1
                    ? Text::tr("As planned, “%2” falls short of %1 power: it has %3.")
                    : Text::tr("As planned, no design reaches %1 power; “%2” comes closest, with %3."))
            .arg(target, best.name, Text::percent(best.power().value, 1));
    }
    const DesignResult& best = result.designs[*preferred];
    const auto adequate = [&study](const DesignResult& design) { return reachesTarget(study, design); };
    const auto cheaper = [&](const DesignResult& design) {
        return adequate(design) && design.outlay.in(comparedBy(study)) < best.outlay.in(comparedBy(study));
    };
    QString sentence = Text::tr("As planned, “%1” is the cheapest way to %2 power: %3.");
    if (best.isInflated())
        sentence = Text::tr("As planned, “%1” reaches %2 power for %3, but its type I error is too high.");
    else if (result.designs.size() == 1)
        sentence = Text::tr("As planned, “%1” reaches %2 power, for %3.");
    else if (std::ranges::count_if(result.designs, adequate) == 1)
        sentence = Text::tr("As planned, only “%1” reaches %2 power, for %3.");
    else if (std::ranges::any_of(result.designs, cheaper))
        sentence = Text::tr("As planned, “%1” is the cheapest way to %2 power that keeps the type I error: %3.");
    return sentence.arg(best.name, target, outlayPhrase(study, best));
}

Verdict verdictOf(const StudyResult& result) {
    Verdict verdict{headlineOf(result)};
    for (const DesignResult& design : result.designs)
        verdict.designs += designVerdict(result.study, design);
    return verdict;
}

QString assumptionsPhrase(const Study& study) {
    QStringList sentences;
    for (const Metric& metric : study.metrics)
        sentences += metric.name() + u": "_s + scenarioPhrase(metric.scenario);
    if (study.likeForLike)
        sentences += Text::tr("Like for like (λ)");
    if (study.drugClass == DrugClass::Narrow)
        sentences += Text::tr("Narrow therapeutic index");
    sentences += Text::tr("Filed with %1").arg(listPhrase(regulatorNames(study)));
    return sentences.join(u". "_s) + u'.';
}

QString titleOf(const Study& study) {
    return study.title.trimmed().isEmpty() ? Text::tr("Comparison of bioequivalence designs") : study.title;
}

} // namespace beplan
