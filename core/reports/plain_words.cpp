#include "core/reports/plain_words.h"

#include "core/document/text.h"
#include "core/planning/comparison_text.h"
#include "core/planning/description.h"

namespace beplan {

using namespace Qt::StringLiterals;

namespace {

QString dosesText(double doses) {
    return Text::tr("%1 doses").arg(Text::count(std::llround(doses)));
}

} // namespace

QString plainName(const Protocol& protocol, const QString& technical) {
    return (technical.contains(u'(') ? Text::tr("%1, “%2”") : QStringLiteral("%1 (%2)"))
        .arg(plainName(protocol), technical);
}

QString plainName(const Protocol& protocol) {
    const Design& design = protocol.design();
    const auto any = [&protocol](bool (AcceptanceRule::*holds)() const) {
        return std::ranges::any_of(protocol.parts, [holds](const Part& part) { return (part.plan.rule.*holds)(); });
    };
    if (design.selects() || design.reviews())
        return design.selects() ? Text::tr("two candidates in one study") : Text::tr("a review of the size");
    if (design.staging)
        return any(&AcceptanceRule::switches) ? Text::tr("two stages with wider limits") : Text::tr("two stages");
    if (any(&AcceptanceRule::switches))
        return design.lowersAlpha() ? Text::tr("wider limits") : Text::tr("wider limits by the agencies' own rule");
    if (any(&AcceptanceRule::comparesVariances))
        return Text::tr("the rule for a narrow index");
    return design.layout.parallel() ? Text::tr("parallel groups")
                                    : Text::tr("one stage of %1 periods").arg(Text::count(design.layout.periods()));
}

StudyResult inPlainWords(StudyResult result) {
    const QStringList technical = unsizedNames(result.study);
    QStringList plain;
    for (const DesignResult& design : result.designs) {
        const QString name = plainName(design.protocol);
        plain += design.candidate.name.trimmed().isEmpty() ? Text::locale().toUpper(name.first(1)) + name.sliced(1)
                                                           : QString();
    }
    for (std::size_t index = 0; index < result.designs.size(); ++index) {
        const auto at = static_cast<qsizetype>(index);
        DesignResult& design = result.designs[index];
        design.name = plain[at].isEmpty()          ? technical[at]
                      : plain.count(plain[at]) > 1 ? u"%1 (%2)"_s.arg(plain[at], technical[at])
                                                   : plain[at];
        result.study.designs[index].name = design.candidate.name = design.name;
    }
    return result;
}

QString costPhrase(const Study& study, const DesignResult& design) {
    const QString amount = design.outlay.cost ? moneyText(study.budget, design.outlay.cost->mean)
                                              : dosesText(design.outlay.administrations);
    return design.twoStage() ? Text::tr("%1 on average").arg(amount) : amount;
}

QString savingPhrase(const Study& study, const DesignResult& cheaper, const DesignResult& dearer) {
    if (!cheaper.twoStage() && !dearer.twoStage() && cheaper.design().layout == dearer.design().layout &&
        cheaper.enrol() < dearer.enrol())
        return Text::tr("%1 subjects").arg(Text::count(dearer.enrol() - cheaper.enrol()));
    const Ranking measure = comparedBy(study);
    const double saving = std::max(1.0, std::round(dearer.outlay.in(measure)) - std::round(cheaper.outlay.in(measure)));
    return measure == Ranking::Administrations ? dosesText(saving) : amountText(study, saving);
}

QString riskText(const DesignResult& design) {
    const MetricResult* riskiest = design.riskiestMetric();
    return riskiest != nullptr ? riskText(riskiest->plan.nominalAlpha, riskiest->worst.value().error) : QString();
}

QString termsPhrase(const Study& study) {
    QStringList sentences;
    if (study.dropout > 0)
        sentences += Text::tr("The numbers to enrol allow for %1 dropouts.").arg(Text::percent(study.dropout));
    const Budget& budget = study.budget;
    QStringList prices;
    for (const auto& [price, pattern] : {std::pair{budget.subjectCost, Text::tr("%1 a subject")},
                                         {budget.periodCost, Text::tr("%1 a subject and period")},
                                         {budget.stageCost, Text::tr("%1 a stage")},
                                         {budget.studyCost, Text::tr("%1 a study")}})
        if (price)
            prices += pattern.arg((priceText(*price) + u'\u00a0' + budget.currency.simplified()).trimmed());
    if (budget.hasPrices())
        sentences += Text::tr("The prices are %1.").arg(listPhrase(prices));
    else if (study.dropout > 0)
        sentences += Text::tr("Doses count the evaluable subjects.");
    return sentences.join(u' ');
}

} // namespace beplan
