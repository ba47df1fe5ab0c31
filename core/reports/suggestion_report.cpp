#include "core/reports/suggestion_report.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/reports/advice.h"
#include "core/reports/design_recipe.h"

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
    const double least =
        outlayOf(study, design.layout, Characteristics::ofSingleStage(design.subjects.total, 1)).in(measure);
    if (measure == Ranking::Cost)
        return {least, one.outcome.mean.cost.value().p95};
    return {least, measure == Ranking::Subjects ? one.outcome.percentileN : one.outcome.mean.administrationsP95};
}

/// Four decimals could print a slight excess as the nominal level itself.
QString riskText(const Suggestion& one) {
    const Probability& error = one.worst.at.error;
    const bool slight = one.worst.inflated && error.value < one.candidate.design.nominalAlpha + 1e-4;
    return slight ? Text::number(error.value, 6) : errorText(error);
}

QString standingName(DesignStanding standing) {
    return standing == DesignStanding::Guideline   ? Text::tr("In the guideline")
           : standing == DesignStanding::Published ? Text::tr("Published")
           : standing == DesignStanding::Custom    ? Text::tr("Custom")
                                                   : Text::tr("New design");
}

QString standingText(const Suggestion& one) {
    const DesignStanding standing = standingOf(one);
    const Design& design = one.candidate.design;
    if (standing == DesignStanding::Guideline)
        return Text::tr("It is the regulators' own rule; check the current guideline.");
    if (standing == DesignStanding::Custom || standing == DesignStanding::New)
        return Text::tr("BEplan knows no guideline or publication for these settings; seek the agency's advice first.");
    const QString source = !design.staging ? QStringLiteral("Molins et al. 2017.")
                                           : QString::fromStdString(findFramework(one.candidate.origin)->citation);
    return (design.staging && design.staging->combines()
                ? Text::tr("Its proof covers any rule for the size of stage 2. Source: %1")
                : Text::tr("It is published, which is no promise that an agency accepts it. Source: %1"))
        .arg(source);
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
    case Omission::TwoStagesFallShort:
        break;
    }
    return Text::tr(
        "Two stages are not listed: no first stage up to the size of the single-stage study reaches the target.");
}

/// The new design that holds the level and takes the least, if that is less than the first in rank.
const Suggestion* cheaperNewDesign(const Suggestions& found) {
    const auto first = std::ranges::find_if(
        found.ranked, [](const Suggestion& one) { return one.candidate.design.isNew() && !one.worst.inflated; });
    return first != found.ranked.end() && amountOf(found, *first) < amountOf(found, found.ranked.front()) ? &*first
                                                                                                          : nullptr;
}

QString meanAmountText(const Suggestions& found, const Suggestion& one) {
    const QString amount = amountText(found.span.study, amountOf(found, one));
    return one.design().twoStage() ? Text::tr("on average %1").arg(amount) : amount;
}

} // namespace

DesignStanding standingOf(const Suggestion& suggestion) {
    if (suggestion.candidate.design.isNew())
        return DesignStanding::New;
    DesignStanding standing = DesignStanding::Guideline;
    for (const StudyResult& end : suggestion.ends)
        for (const RegulatorResult& regulator : end.designs.front().regulators)
            for (const MetricResult& metric : regulator.metrics) {
                const Plan& plan = metric.plan;
                const bool unrecorded = end.study.drugClass == DrugClass::Narrow &&
                                        end.study.regulators[regulator.index].narrow == NarrowRule::NotOnRecord;
                const bool adjusted = plan.lowersAlpha() && plan.rule.usesReference();
                const bool uncovered = plan.staging ? metric.role().hasLevel() && !keepsProof(plan, metric.scenario) &&
                                                          isCustom(plan, metric.scenario)
                                                    : adjusted && plan.rule.criterion != Criterion::ExpandingLimits;
                if (unrecorded || uncovered)
                    return DesignStanding::Custom;
                if (plan.staging || adjusted)
                    standing = DesignStanding::Published;
            }
    return standing;
}

QString rankReason(const Suggestions& found, std::size_t place) {
    const Suggestion& one = found.ranked.at(place);
    const Suggestion& best = found.ranked.front();
    const double amount = amountOf(found, one);
    const QString own = amountText(found.span.study, amount);
    if (one.worst.inflated)
        return Text::tr("It takes %1, but comes after the designs that hold the level: its type I error reaches %2 at "
                        "a CV of %3.")
            .arg(own, riskText(one), Text::percent(one.worst.at.cv, 0));
    if (place == 0)
        return (cheaperNewDesign(found) != nullptr
                    ? Text::tr("With %1, no established design that holds the level takes less.")
                    : Text::tr("With %1, no design that holds the level takes less."))
            .arg(own);
    if (one.candidate.design.isNew() && amount <= amountOf(found, best))
        return Text::
            tr("It takes %1, against %2 for %3, but comes after the established designs: no guideline describes it.")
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
    const Suggestion& best = found.ranked.front();
    if (best.worst.inflated)
        return Text::tr("No design can be recommended: each of these inflates the type I error.");
    const Suggestion* cheaper = cheaperNewDesign(found);
    QString conclusion =
        (cheaper != nullptr ? Text::tr("%1 takes the least (%2) of the established designs that reach a power of %3 at "
                                       "every CV of the range and hold the type I error at any CV.")
                            : Text::tr("%1 takes the least (%2) of the designs that reach a power of %3 at every CV of "
                                       "the range and hold the type I error at any CV."))
            .arg(best.design().name, meanAmountText(found, best), Text::percent(found.span.study.targetPower));
    if (cheaper == nullptr)
        return conclusion;
    return conclusion + u' ' +
           Text::tr("%1 takes less (%2), but is a new design that needs the agency's advice.")
               .arg(cheaper->design().name, meanAmountText(found, *cheaper));
}

Figure figureOf(const Suggestions& found) {
    const Study& study = found.span.study;
    constexpr double kNoLimit = std::numeric_limits<double>::quiet_NaN();
    IntervalPlot plot;
    double most = 0;
    for (const Suggestion& one : found.ranked) {
        const QString error = riskText(one);
        plot.rows.push_back({one.design().name,
                             amountOf(found, one),
                             costSpread(study, one),
                             {kNoLimit, kNoLimit},
                             one.worst.inflated             ? Text::tr("risk %1: inflated").arg(error)
                             : one.candidate.design.isNew() ? Text::tr("risk %1; new design").arg(error)
                                                            : Text::tr("risk %1").arg(error),
                             one.worst.inflated             ? Outcome::FailedStage1
                             : one.candidate.design.isNew() ? Outcome::PassedReplicate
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
                {Text::tr("Design"), Text::tr("Standing"), Text::tr("Least power"), Text::tr("Worst type I error"),
                 Text::tr("Mean subjects"), Text::tr("Administrations")}};
    if (study.budget.hasPrices())
        table.header += Text::tr("Cost");
    if (study.budget.hasTimes())
        table.header += Text::tr("Weeks");
    for (std::size_t place = 0; place < found.ranked.size(); ++place) {
        const Suggestion& one = found.ranked[place];
        const Outlay& mean = one.outcome.mean;
        std::vector<Cell> cells{{.text = one.design().name, .note = rankReason(found, place)},
                                {.text = standingName(standingOf(one)), .note = standingText(one)},
                                powerCell(one.outcome.leastPower),
                                errorCell(one.worst.at.error)};
        cells.back().text = riskText(one);
        cells.back().emphasised = one.worst.inflated;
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
    blocks.emplace_back(Paragraph{standingText(one), ParagraphKind::Note});
    return blocks;
}

} // namespace beplan
