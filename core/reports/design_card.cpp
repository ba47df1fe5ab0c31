#include "core/reports/design_card.h"

#include "core/document/text.h"
#include "core/planning/cv_results.h"
#include "core/planning/description.h"
#include "core/planning/knowledge_text.h"
#include "core/reports/advice.h"
#include "core/reports/plain_words.h"
#include "core/reports/verdict.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

Fact powerFact(const Probability& power, bool fallsShort) {
    const bool simulated = power.engine == Engine::Simulation && power.error >= 1e-3;
    return {Text::percent(power.value, 1), simulated ? u"±\u00a0"_s + Text::percent(power.error, 1) : QString(),
            enginePhrase(power), fallsShort};
}

Fact riskFact(const StudyResult& result, const DesignResult& design) {
    const MetricResult* metric = design.riskiestMetric();
    if (metric == nullptr)
        return {result.risksAssessed ? u"–"_s : u"…"_s};
    return {riskText(design),
            {},
            Text::tr("The worst type I error, which is that of %1: %2.")
                    .arg(testName(design, *metric), worstCasePhrase(*metric)) +
                u' ' + enginePhrase(metric->worst->error),
            isAlarming(result.study, design)};
}

void addCost(DesignCard& card, const Study& study, const DesignResult& design) {
    const Outlay& outlay = design.outlay;
    const Spread cost = costOf(design);
    card.costName = costName(study);
    card.cost.value = Text::count(std::llround(cost.mean));
    if (design.twoStage())
        card.cost.detail = Text::tr("95%: up to %1").arg(Text::count(std::llround(cost.p95)));
    const auto weeks = [](double value) { return Text::number(std::round(10 * value) / 10); };
    if (outlay.weeks)
        card.remarks +=
            design.twoStage()
                ? Text::tr("%1 weeks; 95%: up to %2").arg(weeks(outlay.weeks->mean), weeks(outlay.weeks->p95))
                : Text::tr("%1 weeks").arg(weeks(outlay.weeks->mean));
    card.cost.note = costSum(study.budget, outlay);
}

QString subjectsPhrase(const DesignResult& design) {
    const QString enrol = Text::count(design.enrol());
    if (design.twoStage())
        return Text::tr("Enrol %1 first").arg(enrol);
    return design.design().layout.parallel()
               ? Text::tr("Enrol %1, dosed once").arg(enrol)
               : Text::tr("Enrol %1, for %2 periods").arg(enrol, Text::count(design.design().layout.periods()));
}

QStringList sizeRemarks(const Study& study, const DesignResult& design) {
    const Characteristics& all = design.aimed().sizes;
    QStringList remarks;
    if (design.twoStage())
        remarks +=
            Text::tr("Mean N %1; 95%: up to %2").arg(Text::number(all.meanN(), 0), Text::count(all.quantileN(0.95)));
    if (design.protocol.regulatorsDiffer()) {
        QStringList powers;
        for (const RegulatorResult& regulator : design.regulators)
            powers += regulator.name + u'\u00a0' + Text::percent(regulator.overall.pass(), 1);
        remarks += Text::tr("Power: %1").arg(powers.join(u", "_s));
    }
    if (const QString driver = driverPhrase(study, design); !driver.isEmpty())
        remarks += Text::tr("Driven by %1").arg(driver);
    return remarks;
}

Figure sizesFigure(const DesignResult& design, Interval range) {
    const Characteristics& all = design.aimed().sizes;
    StackedPlot plot{.positions = {1.0 * all.n1},
                     .layers = {{Text::tr("Stage 1"), Outcome::PassedStage1, {1 - all.stage2()}},
                                {Text::tr("Stage 2"), Outcome::PassedStage2, {0.0}}},
                     .barWidth = std::max(2.0, range.width() / 40)};
    for (const SizeShare& share : all.secondStage) {
        if (share.total > range.upper)
            break;
        // Sizes are pooled into bars that are wide enough to see.
        if (plot.positions.size() == 1 || share.total > plot.positions.back() + *plot.barWidth - 0.5) {
            plot.positions.push_back(share.total);
            for (Layer& layer : plot.layers)
                layer.values.push_back(0);
        }
        plot.layers[1].values.back() += share.pass + share.fail;
    }
    return {.id = "sizes",
            .title = Text::tr("Total sample size: %1").arg(design.name),
            .x = {Text::tr("Total subjects"), AxisUnit::Count, range},
            .y = {Text::tr("Share of studies"), AxisUnit::Percent},
            .plot = std::move(plot)};
}

std::vector<Caution> cautionsFor(const Study& study, const DesignResult& design) {
    std::vector<Caution> cautions;
    for (const QString& text : inflationWarnings(study, design))
        cautions.push_back({text, cautions.empty() ? Cure::AdjustAlpha : Cure::None});
    if (!reachesTarget(study, design))
        cautions.push_back({(aimsAtSuccess(study) ? Text::tr("Its chance of success is short of %1.")
                                                  : Text::tr("Its power is short of %1."))
                                .arg(Text::percent(study.targetPower)),
                            design.candidate.sizedForPower ? Cure::None : Cure::SizeForPower});
    for (const QString& text : designWarnings(study, design))
        cautions.push_back({text});
    return cautions;
}

} // namespace

QString costName(const Study& study) {
    Study byCost = study;
    byCost.compareBy = Ranking::Cost;
    return study.budget.hasPrices() ? measureName(byCost) : Text::tr("Doses");
}

Spread costOf(const DesignResult& design) {
    return design.outlay.cost.value_or(Spread{design.outlay.administrations, design.outlay.administrationsP95});
}

std::vector<DesignCard> cardsOf(const StudyResult& result) {
    const Study& study = result.study;
    int largest = 0;
    for (const DesignResult& design : result.designs)
        largest = std::max(largest, design.twoStage() ? design.aimed().sizes.quantileN(0.99) : 0);
    const Interval sizes{0, 20 * std::ceil(1.1 * largest / 20)};
    const std::optional<std::size_t> winner = result.risksAssessed ? recommendedDesign(result) : std::nullopt;
    std::vector<DesignCard> cards;
    for (const DesignResult& design : result.designs) {
        DesignCard card;
        card.name = design.name;
        card.style = design.candidate.style;
        card.recommended = winner == cards.size();
        const DesignStanding standing = standingOf(design.protocol);
        card.standing = {standingName(standing), {}, standingText(standing)};
        const bool fallsShort = !reachesTarget(study, design);
        card.power = powerFact(design.power(), fallsShort && !aimsAtSuccess(study));
        if (design.expected) {
            card.success = powerFact(design.expected->power, fallsShort && aimsAtSuccess(study));
            if (design.expected->ceiling.value < 0.995)
                card.success->detail = Text::tr("at most %1").arg(Text::percent(design.expected->ceiling.value, 0));
            card.success->note = (Text::tr("The power averaged over what is not known of the CVs and ratios.") + u' ' +
                                  ceilingSentence(design) + u' ' + card.success->note)
                                     .simplified();
        }
        card.risk = riskFact(result, design);

        card.subjects = subjectsPhrase(design);
        card.remarks = sizeRemarks(study, design);
        addCost(card, study, design);
        if (design.twoStage())
            card.sizes = sizesFigure(design, sizes);
        card.cautions = cautionsFor(study, design);
        cards.push_back(std::move(card));
    }
    return cards;
}

} // namespace beplan
