#include "core/reports/protocol.h"

#include "core/catalogue/frameworks.h"

#include "core/document/text.h"
#include "core/reports/advice.h"
#include "core/reports/r_call.h"
#include "core/reports/rule_text.h"
#include "core/results/description.h"
#include "core/results/sweep.h"

namespace beplan {
namespace {

QString sizeText(const Study& study, const DesignResult& design) {
    const Layout layout = design.plan.layout;
    const Subjects& subjects = design.plan.subjects;
    const QString size = Text::count(subjects.total);
    QStringList sentences;
    if (design.twoStage())
        sentences +=
            (layout.parallel()
                 ? Text::tr(
                       "The study has two stages, each with two parallel groups. Stage 1 has %1 evaluable subjects.")
                 : Text::tr("The study has two stages, each a 2×2 crossover. Stage 1 has %1 evaluable subjects."))
                .arg(size);
    else if (layout.parallel())
        sentences += Text::tr("The study has two parallel groups, with %1 evaluable subjects in all.").arg(size);
    else
        sentences += Text::tr("The study is a crossover with the sequences %1 and %2 evaluable subjects in all.")
                         .arg(layoutName(layout), size);
    if (!subjects.perSequence.empty()) {
        QStringList sizes;
        for (const int inSequence : subjects.perSequence)
            sizes += Text::count(inSequence);
        sentences += Text::tr("They are allocated %1.").arg(sizes.join(u':'));
    }
    if (study.dropout > 0) {
        sentences += Text::tr("To allow for %1 dropouts, %2 subjects are enrolled.")
                         .arg(Text::percent(study.dropout), Text::count(design.enrol));
        if (design.twoStage())
            sentences += Text::tr("Stage 2 is enlarged in the same proportion.");
    }
    if (design.plan.staging && design.plan.staging->dropout1 + design.plan.staging->dropout2 > 0)
        sentences +=
            Text::tr(
                "The figures below assume that a further %1 of stage 1 and %2 of stage 2 are lost and not replaced.")
                .arg(Text::percent(design.plan.staging->dropout1), Text::percent(design.plan.staging->dropout2));
    if (study.drugClass == DrugClass::Narrow)
        sentences += Text::tr("The drug has a narrow therapeutic index.");
    for (const MetricResult& metric : design.drivingRegulator().metrics)
        sentences += Text::tr("For %1 the plan assumes: %2.").arg(metric.name, scenarioPhrase(metric.scenario));
    if (study.metrics.size() == 1)
        return (sentences << Text::tr("The target power is %1.").arg(Text::percent(study.targetPower))).join(u' ');
    sentences += Text::tr("The correlation of the metrics is taken as %1.").arg(correlationPhrase(study));
    sentences += Text::tr("The target is a power of %1 to pass in all metrics.").arg(Text::percent(study.targetPower));
    return sentences.join(u' ');
}

/// What one regulator asks, with metrics that are judged alike named together.
std::vector<std::variant<QString, QStringList>> rulesUnder(const RegulatorResult& regulator) {
    std::vector<std::variant<QString, QStringList>> parts;
    QStringList models;
    for (const MetricResult& metric : regulator.metrics) {
        QStringList alike;
        const auto isAlike = [&metric](const MetricResult& other) {
            return other.plan() == metric.plan() && other.evaluator.alpha() == metric.evaluator.alpha();
        };
        if (&*std::ranges::find_if(regulator.metrics, isAlike) != &metric)
            continue;
        for (const MetricResult& other : regulator.metrics)
            if (isAlike(other))
                alike += other.name;
        const QString prefix = listPhrase(alike) + u": "_qs;
        if (metric.plan().staging && !metric.estimateOnly()) {
            parts.emplace_back(prefix + Text::tr("After stage 1 the following rules are applied in this order."));
            parts.emplace_back(schemeSteps(metric.plan()));
        } else {
            parts.emplace_back(prefix + acceptanceText(metric.plan(), metric.evaluator.alpha()));
        }
        if (metric.plan().staging && metric.estimateOnly())
            parts.emplace_back(
                Text::tr("%1 takes no part in the interim decision, and is judged on all data when the study ends.")
                    .arg(listPhrase(alike)));
        if (!models.contains(modelText(metric.plan())))
            parts.emplace_back(models.emplace_back(modelText(metric.plan())));
    }
    return parts;
}

void addRules(std::vector<ReportBlock>& blocks, const Study& study, const DesignResult& design) {
    std::vector<std::pair<QStringList, std::vector<std::variant<QString, QStringList>>>> groups;
    for (const RegulatorResult& regulator : design.regulators) {
        const auto rules = rulesUnder(regulator);
        const auto same = std::ranges::find_if(groups, [&rules](const auto& group) { return group.second == rules; });
        if (same != groups.end())
            same->first += regulator.name;
        else
            groups.emplace_back(QStringList{regulator.name}, rules);
    }
    for (const auto& [names, rules] : groups) {
        blocks.emplace_back(Heading{groups.size() > 1 ? Text::tr("Decision rules and model: %1").arg(listPhrase(names))
                                                      : Text::tr("Decision rules and model"),
                                    2});
        for (const auto& part : rules)
            if (const auto* text = std::get_if<QString>(&part))
                blocks.emplace_back(Paragraph{*text});
            else
                blocks.emplace_back(BulletList{std::get<QStringList>(part)});
    }
    if (study.metrics.size() == 1)
        return;
    QString all =
        Text::tr("The study shows bioequivalence only if it does so in %1.").arg(listPhrase(metricNames(study)));
    if (design.twoStage())
        all += u' ' + Text::tr("It stops if one metric fails or is futile; otherwise the largest second stage is run, "
                               "and a metric that has passed in stage 1 is not tested again.");
    blocks.emplace_back(Paragraph{all});
}

/// The metric, with the regulators that judge it so unless all do.
QString testName(const DesignResult& design, const MetricResult& metric) {
    QStringList names;
    for (const RegulatorResult& regulator : design.regulators)
        if (plannedAlike(regulator.metrics[metric.index].plan(), metric.plan()))
            names += regulator.name;
    return names.size() == std::ssize(design.regulators) ? metric.name
                                                         : Text::tr("%1 under %2").arg(metric.name, listPhrase(names));
}

QString characteristicsText(const Study& study, const DesignResult& design) {
    const Characteristics& all = design.overall();
    QStringList powers;
    for (const RegulatorResult& regulator : design.regulators)
        powers += design.regulators.size() > 1
                      ? Text::tr("%1 under %2").arg(powerText(regulator.overall.power()), regulator.name)
                      : powerText(all.power());
    QStringList sentences{Text::tr("Under these assumptions the power is %1.").arg(listPhrase(powers))};
    if (design.passAll && design.distinctTests().size() > study.metrics.size())
        sentences += Text::tr("The chance of satisfying all regulators at once is %1.").arg(powerText(*design.passAll));
    if (const QString driver = driverPhrase(study, design); !driver.isEmpty())
        sentences += Text::tr("%1 drives its size.").arg(driver);
    if (design.twoStage())
        sentences +=
            Text::tr("%1 of studies pass in stage 1 and %2 go on to stage 2. The total sample size has a mean of %3; "
                     "its 5th, 50th and 95th percentiles are %4.")
                .arg(Text::percent(all.passStage1(), 1), Text::percent(all.stage2(), 1), Text::number(all.meanN(), 1),
                     percentilesCell(all).text);
    for (const auto& [regulator, metric] : design.distinctTests())
        if (const Interval range = riskRange(metric->scenario.cv); metric->worst)
            sentences += Text::tr("Over CVs of %1, the largest type I error for %2 is %3.")
                             .arg(Text::percentRange(range.lower, range.upper, 0), testName(design, *metric),
                                  worstCasePhrase(*metric));
    return (sentences << Text::tr("Computed with BEplan %1 (%2).").arg(programVersion(), enginePhrase(all.power())))
        .join(u' ');
}

bool isLowered(const MetricResult& metric) {
    return isAdjusted(metric.plan()) && metric.evaluator.alpha() < metric.plan().nominalAlpha;
}

/// Whether α is adjusted anew for each number of subjects.
bool followsSize(const MetricResult& metric) {
    return metric.evaluator.plan().policy != AlphaPolicy::Given;
}

/// The type I error at the planned size and at those to which dropouts or spare subjects may take it.
Table errorTable(const Study& study, const DesignResult& design, const MetricResult& metric, const Control& control) {
    std::vector<double> cvs{0.10, 0.15, 0.20, 0.25, 0.30, 0.35, 0.40, 0.50, 0.60, 0.80, 1.00};
    cvs = including(including(cvs, metric.scenario.cv), std::round(1000 * metric.worst.value().cv) / 1000);
    const int size = design.plan.subjects.total;
    const int step = design.plan.layout.sequenceCount();
    Table table{
        Text::tr("Type I error of %1 (%2)").arg(design.name, chartEnginePhrase(metric.alone.engine, study.engine)),
        {Text::tr("True CV")}};
    for (const double cv : cvs)
        table.rows.push_back({{Text::percent(cv), 100 * cv}});
    for (const double subjects :
         including({1.0 * size - 2 * step, 1.0 * size - step, 1.0 * size}, std::max(design.enrol, size + step))) {
        try {
            const Evaluator evaluator =
                subjects == size ? metric.evaluator
                                 : Evaluator(withSubjects(metric.evaluator.plan(), {static_cast<int>(subjects)}),
                                             metric.scenario, study.engine, control.quiet());
            std::vector<Probability> errors(cvs.size());
            parallelFor(cvs.size(), control.quiet(), [&](std::size_t row) {
                errors[row] = evaluator.typeOneError(metric.scenario.withCv(cvs[row]), control.quiet());
            });
            table.header += (design.twoStage() ? u"n1 = "_qs : u"n = "_qs) + Text::number(subjects);
            if (followsSize(metric))
                table.header.back() += u", α = "_qs + Text::alpha(evaluator.alpha());
            for (std::size_t row = 0; row < cvs.size(); ++row)
                table.rows[row].emplace_back(errorCell(errors[row])).emphasised =
                    isInflated(metric.plan(), errors[row]);
        } catch (const InputError&) {
            continue; // the design does not allow this size
        }
    }
    return table;
}

void addJustification(std::vector<ReportBlock>& blocks, const Study& study, const DesignResult& design,
                      const MetricResult& metric, const Control& control) {
    const QString nominal = Text::number(design.plan.nominalAlpha);
    QStringList sentences;
    if (!design.twoStage())
        sentences +=
            Text::tr(
                "Because the limits depend on the observed CVwR, testing at %1 would inflate the type I error near "
                "the switching CV. Alpha is therefore lowered to %2, fixed in advance.")
                .arg(nominal, Text::alpha(metric.evaluator.alpha()));
    else
        sentences += Text::tr(
            "No publication has validated this design for these settings, so its type I error was computed for "
            "the design exactly as specified, with the true ratio on the acceptance limit. All levels and rules "
            "are fixed in advance and do not depend on the data.");
    sentences +=
        metric.alone.engine == Engine::Exact
            ? Text::tr(
                  "The error was obtained by numerical integration, without simulation noise, and maximised over the "
                  "whole range of CVs rather than over a grid.")
            : Text::tr("The error was obtained by simulation over a grid of CVs, and its highest values were simulated "
                       "afresh.");
    sentences += (isInflated(metric.plan(), metric.worst.value().error)
                      ? Text::tr("Its maximum is %1, which exceeds the nominal %2: alpha must be adjusted before this "
                                 "design is used.")
                      : Text::tr("Its maximum is %1, which does not exceed the nominal %2."))
                     .arg(worstCasePhrase(metric), nominal);
    if (followsSize(metric))
        sentences += Text::tr("If the number of evaluable subjects differs from the plan, alpha is adjusted in the "
                              "same way for that number.");
    sentences +=
        Text::tr("The table shows the error for the planned size and for neighbouring ones; values above the nominal "
                 "level are in bold.");
    blocks.emplace_back(
        Heading{Text::tr("Justification") +
                    (design.distinctTests().size() > 1 ? u", "_qs + testName(design, metric) : QString()),
                2});
    blocks.emplace_back(Paragraph{sentences.join(u' ')});
    blocks.emplace_back(errorTable(study, design, metric, control));
}

QStringList referencesOf(const Plan& plan, const std::string& origin) {
    QStringList references{
        u"Schuirmann DJ. A comparison of the two one-sided tests procedure and the power approach for assessing the "
        "equivalence of average bioavailability. J Pharmacokinet Biopharm 1987;15:657–680."_qs};
    const auto cite = [&references](const Framework* framework) {
        if (framework != nullptr)
            references += QString::fromStdString(framework->citation);
    };
    if (plan.staging) {
        cite(matchFramework(plan));
        cite(findFramework(origin));
        if (plan.staging->reestimates())
            cite(findFramework(plan.staging->combines() ? "maurer" : "potvin-b"));
    } else if (plan.rule.switches()) {
        references += u"Labes D, Schütz H. Inflation of type I error in the evaluation of scaled average "
                      u"bioequivalence, and a method "
                      "for its control. Pharm Res 2016;33:2805–2814."_qs;
        if (plan.policy == AlphaPolicy::WorstCase)
            cite(findFramework("molins-b"));
        if (plan.rule.criterion == Criterion::ScaledBound)
            references +=
                u"Davit BM, Chen ML, Conner DP, et al. Implementation of a reference-scaled average bioequivalence "
                u"approach for "
                "highly variable generic drug products by the US Food and Drug Administration. AAPS J 2012;14:915–924."_qs;
        if (plan.rule.criterion == Criterion::NoncentralT)
            references += u"Tóthfalusi L, Endrényi L. Algorithms for evaluating reference scaled average "
                          u"bioequivalence: power, bias, "
                          "and consumer risk. Stat Med 2017;36:4378–4390."_qs;
    }
    return references;
}

} // namespace

std::vector<ReportBlock> protocolSection(const StudyResult& result, std::size_t design, const Control& control) {
    const Study& study = result.study;
    const DesignResult& own = result.designs.at(design);
    std::vector<ReportBlock> blocks{Heading{Text::tr("Design and sample size"), 2}, Paragraph{sizeText(study, own)}};
    addRules(blocks, study, own);
    QStringList caveats;
    for (const RegulatorResult& regulator : own.regulators)
        for (const Message& warning : regulator.warnings)
            caveats += Text::of(warning);
    caveats.removeDuplicates();
    for (const QString& caveat : std::as_const(caveats))
        blocks.emplace_back(Paragraph{caveat, ParagraphKind::Warning});
    blocks.emplace_back(Heading{Text::tr("Power and type I error"), 2});
    blocks.emplace_back(Paragraph{characteristicsText(study, own)});
    std::vector<ReportBlock> calls;
    QStringList references;
    std::vector<Plan> justified;
    const auto tests = own.distinctTests();
    for (const auto& [regulator, metric] : tests) {
        // A two-stage design's error over all CVs is the same for every metric that it judges alike.
        const bool repeats = own.twoStage() && std::ranges::count(justified, metric->plan()) > 0;
        if (metric->worst && !repeats && (isCustom(metric->plan(), metric->scenario) || isLowered(*metric))) {
            addJustification(blocks, study, own, *metric, control);
            justified.push_back(metric->plan());
        }
        if (const std::optional<QString> call = equivalentRCall(metric->evaluator, metric->scenario);
            call && !metric->estimateOnly())
            calls.emplace_back(
                Paragraph{*call + (tests.size() > 1 ? u" # "_qs + testName(own, *metric).simplified() : QString()),
                          ParagraphKind::Code});
        references += referencesOf(metric->plan(), own.candidate.origin);
    }
    references.removeDuplicates();
    if (!calls.empty()) {
        blocks.emplace_back(Heading{Text::tr("Check in R"), 2});
        blocks.emplace_back(Paragraph{Text::tr(
            "This gives the power for one metric, apart from simulation noise and those packages' approximations.")});
        blocks.insert(blocks.end(), calls.begin(), calls.end());
    }
    blocks.emplace_back(Heading{Text::tr("References"), 2});
    blocks.emplace_back(BulletList{references});
    return blocks;
}

} // namespace beplan
