#include "core/reports/protocol_rules.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/planning/justification.h"
#include "core/reports/profile_report.h"
#include "core/reports/rule_text.h"

namespace beplan {
namespace {

struct StatedRule {
    QString metric;
    Plan plan;

    [[nodiscard]] bool sameAs(const StatedRule& other) const {
        Plan alike = other.plan;
        alike.alphaRule.coverage = plan.alphaRule.coverage;
        alike.alphaRule.assumedCv = plan.alphaRule.assumedCv;
        alike.alpha = alike.alphaRule.table ? plan.alpha : alike.alpha;
        return plan == alike;
    }
};

/// A paragraph or a list.
using RulePart = std::variant<QString, QStringList>;

QStringList textsOf(const std::vector<std::string>& names) {
    QStringList texts;
    std::ranges::transform(names, std::back_inserter(texts), QString::fromStdString);
    return texts;
}

/// Those that every regulator asks for.
QStringList unplannedMetrics(const Study& study) {
    QStringList names;
    for (const MetricKind kind : requiredKinds(study.release, study.prespecified.profiles.dosing))
        if (std::ranges::count(study.metrics, kind, &Metric::kind) == 0)
            names += Metric{kind}.name();
    return names;
}

std::vector<StatedRule> statedRules(const Protocol& stated, std::size_t regulator) {
    std::vector<StatedRule> rules;
    for (const Part& part : stated.parts)
        if (part.regulator == regulator)
            rules.push_back({QString::fromStdString(stated.terms.metrics[part.metric].name), part.plan});
    return rules;
}

/// Metrics that are judged alike are named together.
std::vector<RulePart> partsOf(const std::vector<StatedRule>& rules) {
    std::vector<RulePart> parts;
    for (auto rule = rules.begin(); rule != rules.end(); ++rule) {
        if (std::any_of(rules.begin(), rule, [&rule](const StatedRule& earlier) { return earlier.sameAs(*rule); }))
            continue;
        QStringList alike;
        for (const StatedRule& other : rules)
            if (other.sameAs(*rule))
                alike += other.metric;
        const Plan& plan = rule->plan;
        const bool inScheme = plan.staging && plan.rule.role().steersStages();
        QStringList sentences{listPhrase(alike) + u':', hypothesesText(plan), modelText(plan),
                              inScheme ? Text::tr("After stage 1 the following rules are applied in this order.")
                                       : acceptanceText(plan, plan.alpha)};
        if (plan.staging && !inScheme)
            sentences +=
                Text::tr("%1 takes no part in the interim decision, and is judged on all data when the study ends.")
                    .arg(listPhrase(alike));
        sentences.removeAll(QString());
        parts.emplace_back(sentences.join(u' '));
        if (inScheme)
            parts.emplace_back(schemeSteps(plan));
        if (plan.alphaRule.table)
            parts.emplace_back(alphaTableLines(*plan.alphaRule.table));
    }
    parts.emplace_back(roundingText(rules.front().plan.rule.decimals));
    return parts;
}

QString allMetricsText(const Study& study, const DesignResult& design) {
    const QStringList names = metricNames(study) + unplannedMetrics(study);
    QStringList sentences{(design.design().rule.sides != Sides::Both || design.design().rule.tests > 1
                               ? Text::tr("A test product passes only if it does so in %1.")
                               : Text::tr("The study shows bioequivalence only if it does so in %1."))
                              .arg(listPhrase(names)),
                          Text::tr("Since all must pass, α is not adjusted for their number.")};
    if (const RuleChoice& rule = design.design().rule; rule.tests > 1)
        sentences += productsSentence(rule);
    if (design.twoStage())
        sentences += wholeStageText(design.design().staging.value());
    const auto asksForTwoAreas = [](const Regulator& regulator) { return regulator.asksForAucInfinity; };
    if (const auto asking = std::ranges::find_if(study.regulators, asksForTwoAreas);
        asking != study.regulators.end() && !study.prespecified.profiles.atSteadyState() &&
        std::ranges::count(study.metrics, MetricKind::Auc, &Metric::kind) < 2)
        sentences +=
            Text::tr(
                "For %1, AUC stands for both AUC0-t and AUC0-∞, each of which must pass; the power counts them as one.")
                .arg(QString::fromStdString(asking->name));
    if (!study.prespecified.secondary.empty())
        sentences += Text::tr("These metrics are secondary, and are described without a test: %1.")
                         .arg(listPhrase(textsOf(study.prespecified.secondary)));
    return sentences.join(u' ');
}

QString metricsText(const Terms& terms) {
    const Prespecified& fixed = terms.prespecified;
    QStringList sentences{
        profileRulesText(fixed.profiles),
        Text::tr("tmax is described by its median and range, and by the Hodges–Lehmann estimate of the difference.")};
    if (fixed.correction == Correction::Decides)
        sentences += Text::tr("Each value is divided by its batch's measured content or by its dose. That analysis "
                              "decides, and the uncorrected one is reported too.");
    if (!fixed.covariates.empty() && terms.design.layout.parallel())
        sentences += Text::tr("In place of the test above, an analysis of covariance with %1 decides, and the analysis "
                              "without them is reported too. The power does not count on them.")
                         .arg(listPhrase(textsOf(fixed.covariates)));
    return sentences.join(u' ');
}

QString exclusionsText(const ProfileRules& rules) {
    return (rules.atSteadyState() ? Text::tr("No period is excluded for its pre-dose concentration; the troughs of the "
                                             "last doses are reported, to show that steady state was reached.")
            : rules.substance == Substance::Endogenous
                ? Text::tr("No period is excluded for its pre-dose concentration, since the body makes the substance.")
                : Text::tr("A period is excluded if its pre-dose concentration exceeds 5% of Cmax.")) +
           u' ' +
           Text::tr("An AUC below 5% of the product's geometric mean may exceptionally be excluded. Any other "
                    "exclusion needs a reason that this protocol names, and is decided before the bioanalysis. No "
                    "value is excluded as a statistical outlier, and all exclusions are reported (ICH M13A).");
}

QString evaluableText(const DesignResult& design) {
    const Layout& layout = design.design().layout;
    if (layout.parallel())
        return Text::tr("A subject is evaluable for a metric if there is a value of it.");
    if (!layout.replicates('T') && !layout.replicates('R') && !design.design().mayReplicate())
        return Text::tr("A subject is evaluable for a metric if there is a value of it after both the test and the "
                        "reference.");
    QStringList sentences{
        Text::tr("A subject is evaluable for a metric, and counts towards a size or a regulator's minimum, if there "
                 "is a value of it after both the test and the reference. In a replicate layout the values of "
                 "the other subjects stay in the model, and a variance within subjects comes from those who have that "
                 "product twice.")};

    const auto byContrasts = [](const MetricResult& metric) {
        return metric.plan.rule.estimation == Estimation::Contrasts;
    };
    if (std::ranges::any_of(design.regulators,
                            [&](const RegulatorResult& one) { return std::ranges::any_of(one.metrics, byContrasts); }))
        sentences += Text::tr("A subject who missed a period does not enter the contrast of test and reference, which "
                              "may therefore rest on fewer subjects than are evaluable.");
    return sentences.join(u' ');
}

} // namespace

std::vector<ReportBlock> ruleBlocks(const Study& study, const DesignResult& design, const Control& control) {
    std::vector<std::pair<QStringList, std::vector<RulePart>>> groups;
    const Protocol stated = statedProtocol(design.protocol, control);
    for (const RegulatorResult& regulator : design.regulators) {
        const std::vector<RulePart> parts = partsOf(statedRules(stated, regulator.index));
        const auto same = std::ranges::find_if(groups, [&parts](const auto& group) { return group.second == parts; });
        if (same != groups.end())
            same->first += regulator.name;
        else
            groups.emplace_back(QStringList{regulator.name}, parts);
    }
    std::vector<ReportBlock> blocks{Paragraph{allMetricsText(study, design)}};
    for (const QString& other : unplannedMetrics(study))
        blocks.emplace_back(
            Paragraph{Text::tr("%1 is not part of the power calculation, so the power of the whole study "
                               "is lower than stated. Add it to the study, or say why it will pass.")
                          .arg(other),
                      ParagraphKind::Warning});
    for (const auto& [names, parts] : groups) {
        blocks.emplace_back(Heading{groups.size() > 1 ? Text::tr("Decision rules and model: %1").arg(listPhrase(names))
                                                      : Text::tr("Decision rules and model"),
                                    2});
        for (const RulePart& part : parts)
            if (const auto* text = std::get_if<QString>(&part))
                blocks.emplace_back(Paragraph{*text});
            else
                blocks.emplace_back(BulletList{std::get<QStringList>(part)});
    }
    return blocks;
}

std::vector<ReportBlock> conductBlocks(const DesignResult& design) {
    std::vector<ReportBlock> blocks{
        Heading{Text::tr("Metrics"), 2}, Paragraph{metricsText(design.protocol.terms)},
        Heading{Text::tr("Evaluable subjects and exclusions"), 2},
        Paragraph{evaluableText(design) + u' ' +
                  Text::tr("Missing values are not imputed. If subjects are dosed in groups, the groups enter the "
                           "model.")},
        Paragraph{exclusionsText(design.protocol.terms.prespecified.profiles)}};
    QStringList widened;
    for (const auto& [regulator, metric] : design.distinctTests())
        if (metric->plan.rule.examinesOutliers())
            widened += metric->name;
    widened.removeDuplicates();
    if (widened.isEmpty())
        return blocks;
    blocks.emplace_back(Paragraph{
        Text::tr("To show that the CVwR of %1 does not come from outliers, each subject's studentised residual in the "
                 "model of the reference is examined; one that lies more than twice the interquartile range beyond the "
                 "quartiles is an outlier. The test uses all data, and the result without the outliers is "
                 "reported beside it. If the criteria are met only with the outliers, no conclusion is drawn.")
            .arg(listPhrase(widened))});
    blocks.emplace_back(
        Paragraph{Text::tr("To be written by the sponsor: why a wider difference in %1 is clinically irrelevant. Wider "
                           "limits need that justification.")
                      .arg(listPhrase(widened)),
                  ParagraphKind::Warning});
    return blocks;
}

} // namespace beplan
