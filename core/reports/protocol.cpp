#include "core/reports/protocol.h"

#include "core/catalogue/frameworks.h"
#include "core/document/text.h"
#include "core/planning/cv_results.h"
#include "core/planning/description.h"
#include "core/planning/knowledge_text.h"
#include "core/planning/ranking.h"
#include "core/protocol/demand.h"
#include "core/reports/advice.h"
#include "core/reports/protocol_justification.h"
#include "core/reports/protocol_rules.h"
#include "core/reports/r_call.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

/// What each letter of the sequences stands for.
QString treatmentsText(const Study& study, const Design& design) {
    QStringList meanings;
    int tests = 0;
    for (const auto& [letter, name] : treatmentsOf(study, design.layout)) {
        const QString role = letter == 'R'                                  ? Text::tr("the reference")
                             : ++tests > productsOf(design)                 ? Text::tr("a further treatment")
                             : design.rule.hasReferences() && letter != 'T' ? Text::tr("a further reference")
                             : productsOf(design) > 1 && !design.rule.hasReferences()
                                 ? Text::tr("test product %1").arg(Text::count(tests))
                                 : Text::tr("the test product");
        meanings += Text::tr("%1 is %2").arg(QChar(letter), name.isEmpty() ? role : u"%1 (%2)"_s.arg(role, name));
    }
    return listPhrase(meanings) + u'.';
}

QString sizeText(const Study& study, const DesignResult& design) {
    const Layout layout = design.design().layout;
    const Subjects& subjects = design.design().subjects;
    const QString size = Text::count(subjects.total);
    QStringList sentences;
    if (design.design().mayReplicate())
        sentences +=
            Text::tr("The study has two stages. Stage 1 is a 2×2 crossover with %1 evaluable subjects; stage 2 "
                     "is a 2×2 crossover or, if the variability is high, a full replicate.")
                .arg(size);
    else if (design.design().selects())
        sentences += Text::tr("The study has two stages. Stage 1 is a crossover of two candidates and the reference, "
                              "with the sequences %1 and %2 evaluable subjects; stage 2 is a 2×2 crossover of the "
                              "chosen candidate.")
                         .arg(layoutName(layout), size);
    else if (design.twoStage() && layout.periods() > 2)
        sentences += Text::tr("The study has two stages, each a crossover with the sequences %1. Stage 1 has %2 "
                              "evaluable subjects.")
                         .arg(layoutName(layout), size);
    else if (design.twoStage())
        sentences +=
            (layout.parallel()
                 ? Text::tr(
                       "The study has two stages, each with two parallel groups. Stage 1 has %1 evaluable subjects.")
                 : Text::tr("The study has two stages, each a 2×2 crossover. Stage 1 has %1 evaluable subjects."))
                .arg(size);
    else if (layout.parallel())
        sentences += Text::tr("The study has %1 parallel groups, with %2 evaluable subjects in all.")
                         .arg(Text::count(layout.distinct().sequenceCount()), size);
    else
        sentences += Text::tr("The study is a crossover with the sequences %1 and %2 evaluable subjects in all.")
                         .arg(layoutName(layout), size);
    if (layout.allocatesUnequally() && subjects.perSequence.empty())
        sentences +=
            Text::tr("They are allocated %1, test to reference.").arg(QString::fromStdString(layout.allocation()));
    if (!subjects.perSequence.empty()) {
        QStringList sizes;
        for (const int inSequence : subjects.perSequence)
            sizes += Text::count(inSequence);
        sentences += Text::tr("They are allocated %1.").arg(sizes.join(u':'));
    }
    sentences += treatmentsText(study, design.design());
    sentences += Text::tr("Product and dosing: %1.").arg(productPhrase(study.release, study.prespecified.profiles));
    if (study.dropout > 0) {
        sentences += Text::tr("To allow for %1 dropouts, %2 subjects are enrolled.")
                         .arg(Text::percent(study.dropout), Text::count(design.enrol()));
        if (design.twoStage())
            sentences +=
                Text::tr("Stage 2 enrols the n2 evaluable subjects that the rules below ask for, divided by "
                         "%1 and rounded up to a multiple of %2.")
                    .arg(Text::number(1 - study.dropout), Text::count(design.design().secondLayout().sequenceCount()));
    }
    if (design.design().staging && design.design().staging->dropout1 + design.design().staging->dropout2 > 0)
        sentences +=
            Text::tr(
                "The figures below assume that a further %1 of stage 1 and %2 of stage 2 are lost and not replaced.")
                .arg(Text::percent(design.design().staging->dropout1),
                     Text::percent(design.design().staging->dropout2));
    if (study.drugClass == DrugClass::Narrow)
        sentences += Text::tr("The drug has a narrow therapeutic index.");
    for (const MetricResult& metric : design.drivingRegulator().metrics) {
        Metric assumed = study.metrics[metric.index];
        if (productsOf(design.design()) == 1)
            assumed.scenario = assumed.scenario.ofProduct(0);
        sentences +=
            Text::tr("For %1 the plan assumes: %2.")
                .arg(metric.name, study.likeForLike ? scenarioPhrase(metric.scenario) : knowledgePhrase(assumed));
        sentences += sourceSentences(study.metrics[metric.index]);
    }
    if (const double sd = design.drivingMetric().plan.interactionSd; sd > 0)
        sentences += Text::tr("The subject-by-formulation interaction is taken to have a standard deviation of %1.")
                         .arg(Text::number(sd));
    if (isUncertain(study))
        sentences += Text::tr("In brackets is the central 90% of what is known.");
    if (study.metrics.size() > 1)
        sentences += Text::tr("The correlation of the metrics is taken as %1.").arg(correlationPhrase(study));
    const bool together = design.protocol.regulatorsDiffer() && filingsOf(design.protocol).size() == 1;
    if (design.design().rule.hasReferences())
        sentences += referencesSentence(study, design.design());
    if (study.place.purpose == Purpose::Pilot)
        return (sentences << Text::tr("This is a pilot study, and is not sized for a power.")).join(u' ');
    sentences += (aimsAtSuccess(study) ? Text::tr("The target is a chance of success of %1: the power of the whole "
                                                  "study, averaged over what is not known.")
                  : together           ? Text::tr("The target is a chance of %1 of satisfying all regulators at once.")
                  : study.metrics.size() > 1 ? Text::tr("The target is a power of %1 to pass in all metrics.")
                                             : Text::tr("The target power is %1."))
                     .arg(Text::percent(study.targetPower));

    return sentences.join(u' ');
}

/// Tests with the same largest type I error are named together.
QStringList errorSentences(const DesignResult& design) {
    QStringList findings;
    std::vector<QStringList> names;
    for (const auto& [regulator, metric] : design.distinctTests()) {
        if (!metric->worst)
            continue;
        const QString finding = coveragePhrase(metric->plan, metric->scenario.cv) + u'\n' + worstCasePhrase(*metric);
        if (!findings.contains(finding)) {
            findings += finding;
            names.emplace_back();
        }
        names[findings.indexOf(finding)] += testName(design, *metric);
    }
    for (qsizetype at = 0; at < findings.size(); ++at)
        findings[at] =
            Text::tr("Over %1, the largest type I error for %2 is %3.")
                .arg(findings[at].section(u'\n', 0, 0), listPhrase(names[at]), findings[at].section(u'\n', 1));
    const double nominal = design.design().nominalAlpha;
    if (const MetricResult* riskiest = design.riskiestMetric();
        riskiest != nullptr && !design.isInflated() && riskiest->worst->error.value >= nominal + 5e-5)
        findings += Text::tr("An error of up to %1 counts as holding the level, since the million simulated studies of "
                             "the literature cannot tell it from %2.")
                        .arg(Text::number(toleratedError(nominal), 5), Text::number(nominal));
    return findings;
}

QString characteristicsText(const Study& study, const DesignResult& design) {
    const Characteristics& all = design.sizes();
    QStringList powers;
    for (const RegulatorResult& regulator : design.regulators)
        powers += Text::tr("%1 under %2").arg(powerText(regulator.overall.power()), regulator.name);
    QStringList sentences{
        design.passAll && design.protocol.regulatorsDiffer()
            ? Text::tr(
                  "Under these assumptions the chance of satisfying all regulators at once is %1; the power is %2.")
                  .arg(powerText(*design.passAll), listPhrase(powers))
            : Text::tr("Under these assumptions the power is %1.")
                  .arg(design.protocol.regulatorsDiffer() ? listPhrase(powers) : powerText(design.power()))};

    if (const RuleChoice& rule = design.design().rule; rule.tests > 1 && !rule.hasReferences())
        sentences += rule.success == Success::All
                         ? Text::tr("That is the chance that all test products pass, if each is as assumed; one alone "
                                    "passes with %1.")
                               .arg(powerText(design.drivingRegulator().eachTest))
                         : Text::tr("That is the power of the first test product's own comparison, and of any other "
                                    "with its ratios.");
    if (const QString driver = driverPhrase(study, design); !driver.isEmpty())
        sentences += Text::tr("%1 drives its size.").arg(driver);
    if (design.twoStage())
        sentences +=
            Text::tr("%1 of studies pass in stage 1 and %2 go on to stage 2. The total sample size has a mean of %3; "
                     "its 5th, 50th and 95th percentiles are %4.")
                .arg(Text::percent(all.passStage1(), 1), Text::percent(all.stage2(), 1), Text::number(all.meanN(), 1),
                     percentilesCell(all).text);
    if (design.design().mayReplicate())
        sentences += Text::tr("%1 of studies go on in a full replicate, and the mean number of administrations is %2.")
                         .arg(Text::percent(all.replicated(), 1),
                              Text::number(all.inAdministrationsOf(design.design()).meanN(), 0));
    if (design.design().selects())
        sentences +=
            Text::tr("The power is the chance that the chosen candidate passes. The type I error is taken with "
                     "the candidates on opposite limits, where it is largest. The choice draws the estimate "
                     "toward 100%: by 2 to 4 points if both true ratios are 90% and the CV is 25%.");
    if (design.expected) {
        sentences += Text::tr("Averaged over what is not known, the chance of success is %1.")
                         .arg(Text::percent(design.expected->power.value, 1));
        if (design.twoStage())
            sentences += Text::tr("The total sample size then has a mean of %1 and a 95th percentile of %2.")
                             .arg(Text::number(design.expected->sizes.meanN(), 0),
                                  Text::count(design.expected->sizes.quantileN(0.95)));
    }
    sentences += errorSentences(design);
    return (sentences << Text::tr("Computed with BEplan %1. %2.").arg(programVersion(), precisionPhrase(all.power())))
        .join(u' ');
}

/// Where the figures were computed for something a little other than what the evaluation will do.
QStringList approximationsOf(const DesignResult& design) {
    QStringList sentences;
    const Layout& layout = design.design().layout;
    for (const RegulatorResult& regulator : design.regulators)
        for (const MetricResult& metric : regulator.metrics) {
            const AcceptanceRule& rule = metric.plan.rule;
            if (rule.model != IntervalModel::FixedSubjects && (layout.replicates('T') || layout.replicates('R')))
                sentences += (rule.estimation == Estimation::Contrasts
                                  ? Text::tr("For %1 these figures take intra-subject contrasts of complete data in "
                                             "place of the mixed model.")
                                  : Text::tr("For %1 these figures take the ANOVA of complete data in place of the "
                                             "mixed model."))
                                 .arg(regulator.name);
            if (rule.stageTerm && metric.plan.test != ParallelTest::Anova && !metric.plan.staging.value().combines())
                sentences +=
                    Text::tr(
                        "For %1 these figures leave out the term for the stage, which takes one degree of freedom.")
                        .arg(regulator.name);
            if (rule.switches() && rule.scaling.observedSwitchSd)
                sentences +=
                    Text::tr("They put the switch at a CVwR of %1, of which swR = %2 is the rounded value.")
                        .arg(Text::percent(rule.scaling.switchCv), Text::number(*rule.scaling.observedSwitchSd));
        }
    if (const std::optional<Staging>& staging = design.design().staging;
        staging && staging->usesPower() &&
        staging->dataPowerMethod.value_or(staging->powerMethod) != staging->powerMethod)
        sentences += Text::tr("These figures compute the power at the interim analysis by the method “%1”; the study "
                              "itself uses “%2”.")
                         .arg(powerMethodName(staging->powerMethod), powerMethodName(staging->dataPowerMethod.value()));
    sentences.removeDuplicates();
    return sentences;
}

/// What an assessor would object to.
QStringList caveatsOf(const Study& study, const DesignResult& design) {
    QStringList caveats;
    if (design.design().staging && design.design().isNew())
        caveats += planWarnings(design.drivingMetric().plan).front();
    if (const std::optional<QString> condition = conditionOfProof(design.drivingMetric().plan);
        condition && coveredRatios(design.drivingMetric().plan).size() == 1)
        caveats += *condition;
    for (const Part& part : design.protocol.parts) {
        std::ranges::transform(part.warnings, std::back_inserter(caveats), Text::of);
        const Regulator& regulator = design.protocol.regulatorOf(part);
        const bool enrolled = part.plan.rule.switches() && regulator.scaledMinimumOf == Counted::Enrolled;
        if ((enrolled ? design.enrol() : design.design().subjects.total) < part.fewest)
            caveats += (enrolled ? Text::tr("%1 asks that at least %2 subjects be enrolled in this design.")
                                 : Text::tr("%1 asks for at least %2 evaluable subjects in this design."))
                           .arg(QString::fromStdString(regulator.name), Text::count(part.fewest));
    }

    for (const auto& [regulator, metric] : design.distinctTests())
        if (metric->isInflated() && isAlarming(study, design))
            caveats += Text::tr("These rules do not hold the type I error of %1 at %2.")
                           .arg(testName(design, *metric), Text::number(design.design().nominalAlpha));
    if (study.place.repeats)
        caveats += repeatSentence(study, design.design().nominalAlpha);
    if (const Probability power = design.aimed().power;
        !reachesTarget(study, design) && power.value + power.margin() < study.targetPower)
        caveats += (aimsAtSuccess(study) ? Text::tr("The chance of success of %1 falls short of the target of %2.")
                                         : Text::tr("The power of %1 falls short of the target of %2."))
                       .arg(powerText(power), Text::percent(study.targetPower));
    caveats.removeDuplicates();
    return caveats;
}

QStringList referencesOf(const Plan& plan, const std::string& origin) {
    QStringList references{
        u"Schuirmann DJ. A comparison of the two one-sided tests procedure and the power approach for assessing the "
        "equivalence of average bioavailability. J Pharmacokinet Biopharm 1987;15:657–680."_s};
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
                      "for its control. Pharm Res 2016;33:2805–2814."_s;
        if (plan.alphaRule.isForWorstCase())
            cite(findFramework("molins-b"));
        if (plan.rule.criterion == Criterion::ScaledBound)
            references +=
                u"Davit BM, Chen ML, Conner DP, et al. Implementation of a reference-scaled average bioequivalence "
                u"approach for "
                "highly variable generic drug products by the US Food and Drug Administration. AAPS J 2012;14:915–924."_s;
        if (plan.rule.criterion == Criterion::NoncentralT)
            references += u"Tóthfalusi L, Endrényi L. Algorithms for evaluating reference scaled average "
                          u"bioequivalence: power, bias, "
                          "and consumer risk. Stat Med 2017;36:4378–4390."_s;
    }
    return references;
}

} // namespace

std::vector<ReportBlock> protocolSection(const StudyResult& result, std::size_t design, const Control& control) {
    const Study& study = result.study;
    const DesignResult& own = result.designs.at(design);
    std::vector<ReportBlock> blocks{Heading{Text::tr("Design and sample size"), 2}, Paragraph{sizeText(study, own)}};
    const auto append = [&blocks](std::vector<ReportBlock> more) {
        std::ranges::move(more, std::back_inserter(blocks));
    };
    append(ruleBlocks(study, own, control));
    for (const QString& caveat : caveatsOf(study, own))
        blocks.emplace_back(Paragraph{caveat, ParagraphKind::Warning});
    append(conductBlocks(own));
    blocks.emplace_back(Heading{Text::tr("Power and type I error"), 2});
    blocks.emplace_back(Paragraph{characteristicsText(study, own)});
    if (const QStringList differences = approximationsOf(own); !differences.isEmpty())
        blocks.emplace_back(Paragraph{differences.join(u' ')});
    std::vector<ReportBlock> calls;
    QStringList references;
    std::vector<const MetricResult*> justified;
    const auto tests = own.distinctTests();
    for (const auto& [regulator, metric] : tests) {
        // The error over all CVs is the same for metrics that are judged alike, unless their variances differ unalike.
        const auto covers = [test = metric](const MetricResult* earlier) {
            Plan other = earlier->plan;
            other.alphaRule.assumedCv = test->plan.alphaRule.assumedCv;
            other.alpha = other.alphaRule.table ? test->plan.alpha : other.alpha;
            return plannedAlike(other, test->plan);
        };
        if (needsJustification(*metric) && std::ranges::none_of(justified, covers)) {
            QStringList names;
            for (const auto& other : tests)
                if (other.second == metric || covers(other.second))
                    names += testName(own, *other.second);
            blocks.emplace_back(
                Heading{Text::tr("Justification") + (tests.size() > 1 ? u", "_s + listPhrase(names) : QString()), 2});
            append(justificationBlocks(study, own, own.protocol.part(metric->index, regulator->index), control));
            justified.push_back(metric);
        }
        if (const std::optional<QString> call = equivalentRCall(metric->plan, metric->scenario))
            calls.emplace_back(
                Paragraph{*call + (tests.size() > 1 ? u" # "_s + testName(own, *metric).simplified() : QString()),
                          ParagraphKind::Code});
        references += referencesOf(metric->plan, own.candidate.origin);
    }
    references += u"ICH. Bioequivalence for immediate-release solid oral dosage forms, M13A. 2024."_s;
    if (study.release == Release::Modified)
        references +=
            u"EMA. Guideline on the pharmacokinetic and clinical evaluation of modified release dosage forms, EMA/CHMP/EWP/280/96 Rev1. 2014."_s;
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
