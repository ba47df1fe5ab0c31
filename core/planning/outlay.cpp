#include "core/planning/outlay.h"

#include "core/document/text.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

/// Of one study that ends with this total.
Outlay outlayAt(const Study& study, const Design& design, int n1, const Interim& ending) {
    const int total = std::max(n1, ending.total);
    const Layout& layout = design.layout;
    const Layout& second = design.secondLayout(ending.replicate);
    const Budget& budget = study.budget;
    const double periods = layout.periods();
    const double periods2 = total > n1 ? second.periods() : 0;
    const double first = subjectsToEnrol(n1, study.dropout, layout.sequenceCount());
    const double further = subjectsToEnrol(total - n1, study.dropout, second.sequenceCount());
    const double enrolled = first + further;
    const double enrolledPeriods = first * periods + further * periods2;
    const double stages = total > n1 ? 2 : 1;
    const double cost = enrolled * budget.subjectCost.value_or(0) + enrolledPeriods * budget.periodCost.value_or(0) +
                        stages * budget.stageCost.value_or(0) + budget.studyCost.value_or(0);
    const double weeks =
        (periods + periods2) * budget.periodWeeks.value_or(0) + (stages - 1) * budget.interimWeeks.value_or(0);
    return {1.0 * total,
            n1 * periods + (total - n1) * periods2,
            enrolled,
            enrolledPeriods,
            stages,
            0,
            Spread{cost, cost},
            Spread{weeks, weeks}};
}

struct Ending {
    double chance = 0;
    Outlay outlay;
};

Spread spreadOver(std::vector<Ending> endings, std::optional<Spread> Outlay::*amount) {
    const auto amountOf = [amount](const Ending& ending) { return (ending.outlay.*amount).value().mean; };
    std::ranges::sort(endings, {}, amountOf);
    const double least = amountOf(endings.front());
    Spread spread{least, least};
    double reached = 0;
    for (const Ending& ending : endings) {
        spread.mean += ending.chance * (amountOf(ending) - least);
        if (reached < 0.95 - 1e-9)
            spread.p95 = amountOf(ending);
        reached += ending.chance;
    }
    return spread;
}

QString meanCountText(double count, int decimals) {
    return Text::locale().toString(count, 'f', std::abs(count - std::round(count)) < 1e-9 ? 0 : decimals);
}

} // namespace

double Outlay::in(Ranking measure) const {
    if (measure == Ranking::Cost)
        return cost.value_or(Spread{}).mean;
    return measure == Ranking::Subjects ? subjects : administrations;
}

Outlay outlayOf(const Study& study, const Design& design, const Characteristics& outcomes) {
    const int n1 = outcomes.n1;
    const Outlay first = outlayAt(study, design, n1, {});
    std::vector<Ending> endings{{1 - outcomes.stage2(), first}};
    for (const SizeShare& share : outcomes.secondStage) {
        endings.push_back(
            {share.pass + share.fail - share.replicated, outlayAt(study, design, n1, {.total = share.total})});
        if (share.replicated > 0)
            endings.push_back(
                {share.replicated, outlayAt(study, design, n1, {.total = share.total, .replicate = true})});
    }
    Outlay mean = first;
    for (const auto& [chance, own] : endings)
        for (const auto count : {&Outlay::subjects, &Outlay::administrations, &Outlay::enrolled,
                                 &Outlay::enrolledPeriods, &Outlay::stages})
            mean.*count += chance * (own.*count - first.*count);
    mean.administrationsP95 = outcomes.replicated() > 0
                                  ? outcomes.inAdministrationsOf(design).quantileN(0.95)
                                  : outlayAt(study, design, n1, {.total = outcomes.quantileN(0.95)}).administrations;
    mean.cost = study.budget.hasPrices() ? std::optional(spreadOver(endings, &Outlay::cost)) : std::nullopt;
    mean.weeks = study.budget.hasTimes() ? std::optional(spreadOver(endings, &Outlay::weeks)) : std::nullopt;
    return mean;
}

Amounts amountsOf(const Study& study, const Design& design, int n1, const Interim& ending) {
    const Outlay outlay = outlayAt(study, design, n1, ending);
    return {outlay.enrolled, outlay.administrations, outlay.cost.value().mean, outlay.weeks.value().mean};
}

Amounts mostOf(const Study& study, const Design& design, const Characteristics& outcomes) {
    const Outlay outlay = outlayOf(study, design, outcomes);
    return {amountsOf(study, design, outcomes.n1, {.total = outcomes.quantileN(0.95)}).subjects,
            outlay.administrationsP95, outlay.cost.value_or(Spread{}).p95, outlay.weeks.value_or(Spread{}).p95};
}

QString priceText(double price) {
    return meanCountText(price, 2);
}

QString moneyText(const Budget& budget, double amount) {
    const QString currency = budget.currency.simplified();
    return Text::locale().toString(amount, 'f', 0) + (currency.isEmpty() ? QString() : u'\u00a0' + currency);
}

QString costSum(const Budget& budget, const Outlay& outlay) {
    if (!outlay.cost)
        return {};
    QStringList terms;
    if (budget.subjectCost)
        terms += Text::tr("%1 enrolled × %2").arg(meanCountText(outlay.enrolled, 2), priceText(*budget.subjectCost));
    if (budget.periodCost)
        terms += Text::tr("%1 subject periods × %2")
                     .arg(meanCountText(outlay.enrolledPeriods, 2), priceText(*budget.periodCost));
    if (budget.stageCost)
        terms += outlay.stages > 1
                     ? Text::tr("%1 stages × %2").arg(Text::number(outlay.stages, 2), priceText(*budget.stageCost))
                     : Text::tr("%1 for the stage").arg(priceText(*budget.stageCost));
    if (budget.studyCost)
        terms += Text::tr("%1 for the study").arg(priceText(*budget.studyCost));
    const QString sum = terms.join(u" + "_s) + u" = "_s + moneyText(budget, outlay.cost->mean);
    return outlay.stages > 1 ? Text::tr("On average %1").arg(sum) : sum;
}

QString measureName(const Study& study) {
    const QString currency = study.budget.currency.simplified();
    if (comparedBy(study) == Ranking::Cost)
        return currency.isEmpty() ? Text::tr("Cost") : Text::tr("Cost (%1)").arg(currency);
    return comparedBy(study) == Ranking::Subjects ? Text::tr("Subjects") : Text::tr("Administrations");
}

QString amountText(const Study& study, double amount) {
    if (comparedBy(study) == Ranking::Cost)
        return moneyText(study.budget, amount);
    return (comparedBy(study) == Ranking::Subjects ? Text::tr("%1 subjects") : Text::tr("%1 administrations"))
        .arg(meanCountText(amount, 1));
}

} // namespace beplan
