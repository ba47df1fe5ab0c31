#include "core/reports/suggestion_report.h"

#include "core/document/text.h"
#include "core/planning/comparison_text.h"
#include "core/planning/description.h"
#include "core/reports/advice.h"
#include "core/reports/design_recipe.h"
#include "core/reports/plain_words.h"
#include "core/reports/verdict.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

double amountOf(const Suggestions& found, const Suggestion& one) {
    return one.outcome.mean.in(comparedBy(found.span.study));
}

/// From the cost of a study that ends after stage 1 to the 95th percentile at the dearest CV.
Interval costSpread(const Study& study, const Suggestion& one) {
    const Design& design = one.candidate.design;
    const Ranking measure = comparedBy(study);
    const double least = outlayOf(study, design, Characteristics::ofSingleStage(design.subjects.total, 1)).in(measure);
    if (measure == Ranking::Cost)
        return {least, one.outcome.mean.cost.value().p95};
    return {least, measure == Ranking::Subjects ? one.outcome.percentileN : one.outcome.mean.administrationsP95};
}

QString standingWithSource(const Suggestion& one) {
    const DesignStanding standing = standingOf(one);
    const Framework* framework = findFramework(one.candidate.origin);
    if (standing != DesignStanding::Published)
        return standingText(standing);
    return standingText(standing) + u' ' +
           Text::tr("Source: %1")
               .arg(framework != nullptr ? QString::fromStdString(framework->citation) : u"Molins et al. 2017."_s);
}

/// "0.02932 (Cmax, EMA)", for each test whose α is lowered.
QStringList loweredLevels(const Suggestion& one) {
    QStringList levels;
    for (const auto& [regulator, metric] : one.design().distinctTests())
        if (metric->plan.alpha < metric->plan.nominalAlpha) {
            const QString focus = focusPhrase(one.ends.front().study, metric->index, regulator->index);
            levels += Text::alpha(metric->plan.alpha) + (focus.isEmpty() ? focus : u" (%1)"_s.arg(focus));
        }
    return levels;
}

QString spanPhrase(const CvSpan& span) {
    QStringList parts;
    for (std::size_t index = 0; index < span.study.metrics.size(); ++index) {
        const auto phraseAt = [&](double cv) { return span.at(cv).metrics[index].scenario; };
        const QString highest = scenarioPhrase(phraseAt(span.cvs.upper));
        parts += span.study.metrics[index].name() + u": "_s +
                 (index == span.metric && span.cvs.width() > 0
                      ? Text::tr("from %1 to %2").arg(cvPhrase(phraseAt(span.cvs.lower)), highest)
                      : highest);
    }
    return parts.join(u"; "_s);
}

QString omissionText(Omission omission) {
    switch (omission) {
    case Omission::ScalingNotProvided:
        return Text::tr("Scaling for high variability is not listed: the regulators do not provide it for this drug "
                        "and these metrics.");
    case Omission::NothingWidens:
        return Text::tr("Scaling is not listed: at these CVs no limit widens.");
    case Omission::ScalingSavesNothing:
        return Text::tr("Scaling is not listed: it would save no subjects.");
    case Omission::TwoStagesNotProvided:
        return Text::tr("Two stages are not listed: a regulator judges this study by a rule that has one stage.");
    case Omission::CalibrationSavesNothing:
        return Text::tr("A calibrated alpha is not listed: here it would save nothing.");
    case Omission::ReplicateStageSavesNothing:
        return Text::tr("Two stages with scaling are not listed: here they would save nothing.");
    case Omission::TooLarge:
        return Text::tr("Two stages are not fitted, because a single stage needs more than %1 subjects.")
            .arg(Text::count(kLargestFitted));
    case Omission::NeedsOneStage:
        return Text::tr("Two stages are not listed: several test products, and one-sided limits, need a single stage.");
    case Omission::TwoStagesFallShort:
        break;
    }
    return Text::tr(
        "Two stages are not listed: no first stage up to the size of the single-stage study reaches the target.");
}

/// The first that takes less than the best, and so is new or not eligible.
const Suggestion* cheaperRival(const Suggestions& found) {
    const auto first = std::ranges::find_if(found.ranked, [&found](const Suggestion& one) {
        return one.merit.tier < Tier::Underpowered && one.merit.cost < found.ranked.front().merit.cost;
    });
    return first != found.ranked.end() ? &*first : nullptr;
}

QString nameOfSuggestion(const Suggestion& one) {
    return plainName(one.design().protocol, unsizedNames(one.ends.front().study).front());
}

} // namespace

DesignStanding standingOf(const Suggestion& suggestion) {
    return std::max(standingOf(suggestion.design().protocol),
                    standingOf(suggestion.ends.back().designs.front().protocol));
}

QString rankReason(const Suggestions& found, std::size_t place) {
    const Suggestion& one = found.ranked.at(place);
    const Suggestion& best = found.ranked.front();
    const double amount = amountOf(found, one);
    const QString own = amountText(found.span.study, amount);
    if (one.merit.tier == Tier::Underpowered)
        return Text::tr("It falls short of the target at a CV of %1.").arg(Text::percent(one.outcome.leastPowerCv));
    if (one.merit.tier == Tier::Inflated)
        return Text::tr("It takes %1, but comes after the designs that hold the level: its type I error reaches %2 at "
                        "a CV of %3.")
            .arg(own, riskText(one.design()), Text::percent(one.worst.at.cv, 0));
    if (place == 0)
        return (cheaperRival(found) != nullptr ? Text::tr("With %1, whatever takes less is new or not eligible.")
                                               : Text::tr("With %1, no other design takes less."))
            .arg(own);

    if (one.candidate.design.isNew() && amount <= amountOf(found, best))
        return Text::tr("It takes %1, against %2 for %3, but is a new design, and so comes after the others.")
            .arg(own, amountText(found.span.study, amountOf(found, best)), best.design().name);
    const double extra = amountOf(found, best) > 0 ? amount / amountOf(found, best) - 1 : 0;
    if (extra > 0)
        return Text::tr("It takes %1, %2 more than %3.")
            .arg(own, Text::percent(std::max(extra, 0.001), extra < 0.01 ? 1 : 0), best.design().name);
    if (one.outcome.mean.administrations > best.outcome.mean.administrations)
        return Text::tr("It takes %1, as %2 does, but more administrations.").arg(own, best.design().name);
    return one.outcome.mean.subjects > best.outcome.mean.subjects
               ? Text::tr("It takes %1, as %2 does, but more subjects.").arg(own, best.design().name)
               : Text::tr("It takes %1, as %2 does, which is the more usual design.").arg(own, best.design().name);
}

QString tradeOffText(const Suggestion& suggestion) {
    const Design& design = suggestion.candidate.design;
    const QString periods = Text::count(design.layout.periods());
    if (design.alphaRule.isTable())
        return Text::tr("The limits widen with the CV, and each subject must complete %1 periods. Alpha follows the "
                        "observed CVwR by a table, which keeps the type I error and gives power back at a high CV.")
            .arg(periods);
    if (design.mayReplicate())
        return Text::tr("Above a CV of %1 stage 2 has four periods and the limits widen, so a high CV costs far less "
                        "than without scaling. The size is not known in advance: at a CV of %2 the 95th percentile is "
                        "%3 subjects. A second stage takes time.")
            .arg(Text::percent(design.staging->second.threshold()), Text::percent(suggestion.outcome.dearestCv),
                 Text::count(suggestion.outcome.percentileN));
    if (design.staging)
        return Text::tr("The size follows the CV that is found, so it is not known in advance: at a CV of %1 the 95th "
                        "percentile is %2 subjects, and up to one study in 20 needs more. A second stage takes time.")
            .arg(Text::percent(suggestion.outcome.dearestCv), Text::count(suggestion.outcome.percentileN));
    if (!design.rule.mayScale() && design.alpha < design.nominalAlpha)
        return Text::tr("The regulators' own rule in %1 periods, with alpha lowered to %2 to keep the type I error.")
            .arg(periods, Text::alpha(design.alpha));
    if (!design.rule.mayScale())
        return Text::tr("One stage of %1 periods, sized for the least favourable CV; at any other it is larger than "
                        "needed.")
            .arg(periods);
    const QStringList levels = loweredLevels(suggestion);
    return levels.isEmpty()
               ? Text::tr("The limits widen with the CV, and each subject must complete %1 periods. Most scaled "
                          "studies use this unadjusted method.")
                     .arg(periods)
               : Text::tr("The limits widen with the CV, and each subject must complete %1 periods. Alpha is lowered "
                          "to %2 to keep the type I error.")
                     .arg(periods, listPhrase(levels));
}

QStringList warningsOf(const Suggestion& suggestion) {
    static const QRegularExpression numbers(QStringLiteral("[0-9.,]+"));
    const QString prefix = suggestion.design().name + u": "_s;
    QStringList warnings;
    QStringList kinds;
    for (const StudyResult& end : suggestion.ends) {
        const QStringList earlier = kinds;
        for (const Warning& warning : warningsFor(end))
            if (const QString kind = QString(warning.text).remove(numbers);
                warning.text.startsWith(prefix) && !earlier.contains(kind)) {
                warnings += warning.text.mid(prefix.size());
                kinds += kind;
            }
    }
    return warnings;
}

QStringList warningsOf(const Suggestions& found) {
    QStringList warnings;
    for (const Warning& warning : warningsFor({found.span.at(found.span.cvs.upper)}))
        warnings += warning.text;
    return warnings;
}

QStringList omissionTexts(const Suggestions& found) {
    QStringList texts;
    for (const Omission omission : found.omissions)
        texts += omissionText(omission);
    return texts;
}

QString conclusionOf(const Suggestions& found) {
    const Study& study = found.span.study;
    const Suggestion& best = found.ranked.front();
    if (!best.merit.isEligible())
        return Text::tr("No design can be recommended: each of these inflates the type I error.");
    if (found.span.cvs.width() > 0)
        return Text::tr("For every CV from %1 to %2 the choice would be %3, with %4 subjects to enrol.")
            .arg(Text::percent(found.span.cvs.lower), Text::percent(found.span.cvs.upper), nameOfSuggestion(best),
                 Text::count(best.design().enrol()));
    const Suggestion& chosen = found.ranked.at(found.own.value_or(0));
    QString headline = recommendationOf(study, chosen.design(), nameOfSuggestion(chosen));
    if (&chosen != &best && std::round(best.merit.cost) < std::round(chosen.merit.cost))
        return headline + u' ' +
               Text::tr("“%1” would save %2; add it to the study to take its place.")
                   .arg(best.design().name, savingPhrase(study, best.design(), chosen.design()));
    const Suggestion* rival = cheaperRival(found);
    if (rival == nullptr || rival->merit.tier != Tier::EligibleButNew)
        return headline;
    return headline + u' ' +
           Text::tr("“%1” saves %2, but %3.")
               .arg(rival->design().name, savingPhrase(study, rival->design(), chosen.design()),
                    Text::tr("it is a new design that needs the agency's advice"));
}

Figure figureOf(const Suggestions& found) {
    const Study& study = found.span.study;
    constexpr double kNoLimit = std::numeric_limits<double>::quiet_NaN();
    IntervalPlot plot;
    double most = 0;
    for (const Suggestion& one : found.ranked) {
        const QString error = riskText(one.design());
        plot.rows.push_back({one.design().name,
                             amountOf(found, one),
                             costSpread(study, one),
                             {kNoLimit, kNoLimit},
                             one.merit.tier == Tier::Inflated ? Text::tr("risk %1: inflated").arg(error)
                             : one.candidate.design.isNew()   ? Text::tr("risk %1; new design").arg(error)
                                                              : Text::tr("risk %1").arg(error),
                             one.merit.tier == Tier::Inflated ? Outcome::FailedStage1
                             : one.candidate.design.isNew()   ? Outcome::PassedReplicate
                                                              : Outcome::PassedStage1});
        most = std::max(most, plot.rows.back().interval.upper);
    }
    QString caption = Text::tr("%1; for %2. The risk is the worst type I error at any CV.")
                          .arg(spanPhrase(found.span), listPhrase(regulatorNames(study)));
    if (std::ranges::any_of(found.ranked, [](const Suggestion& one) { return one.design().twoStage(); }))
        caption += u' ' + Text::tr("A square is the mean; its bar runs from stage 1 alone to the 95th percentile.");
    return {.id = "suggested-designs",
            .title = Text::tr("What each design takes, and its risk"),
            .caption = caption,
            .x = {measureName(study), AxisUnit::Count, Interval{0, std::max(1.0, 1.05 * most)}},
            .plot = plot};
}

Table tableOf(const Suggestions& found) {
    const Study& study = found.span.study;
    Table table{Text::tr("Suggested designs"),
                {Text::tr("Design"), Text::tr("Standing"), Text::tr("Least power"), Text::tr("Risk"),
                 Text::tr("Mean subjects"), Text::tr("Administrations")}};
    if (study.budget.hasPrices())
        table.header += Text::tr("Cost");
    if (study.budget.hasTimes())
        table.header += Text::tr("Weeks");
    for (std::size_t place = 0; place < found.ranked.size(); ++place) {
        const Suggestion& one = found.ranked[place];
        const Outlay& mean = one.outcome.mean;
        std::vector<Cell> cells{{.text = one.design().name, .note = rankReason(found, place)},
                                {.text = standingName(standingOf(one)), .note = standingWithSource(one)},
                                powerCell(one.outcome.leastPower),
                                errorCell(one.worst.at.error)};
        cells.back().text = riskText(one.design());
        cells.back().emphasised = one.merit.tier == Tier::Inflated;
        cells.back().value = 100 * one.worst.at.error.value;
        if (place == found.own)
            cells.front().text = Text::tr("%1 (in the study)").arg(cells.front().text);
        cells.push_back(numberCell(mean.subjects, 1));
        cells.push_back(numberCell(mean.administrations, 0));
        if (mean.cost)
            cells.push_back({moneyText(study.budget, mean.cost->mean), mean.cost->mean});
        if (mean.weeks)
            cells.push_back(numberCell(mean.weeks->mean, 1));
        table.rows.push_back(std::move(cells));
    }
    return table;
}

std::vector<ReportBlock> detailsOf(const Suggestions& found, std::size_t place) {
    const Suggestion& one = found.ranked.at(place);
    BulletList settings;
    for (const RecipeStep& step : recipeOf(found.span.study, one.candidate))
        settings.items += step.label + u": "_s + step.value;
    std::vector<ReportBlock> blocks{Heading{one.design().name, 2}, Paragraph{rankReason(found, place)}, settings,
                                    Paragraph{tradeOffText(one)}};
    for (const QString& warning : warningsOf(one))
        blocks.emplace_back(Paragraph{warning, ParagraphKind::Warning});
    blocks.emplace_back(Paragraph{standingWithSource(one), ParagraphKind::Note});
    return blocks;
}

} // namespace beplan
