#include "core/reports/analysis_wording.h"

#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/planning/description.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

using analysis::Decision;
using analysis::Standing;

QString observedIntervalClause(const analysis::RatioEstimate& estimate, Limits limits, bool within, int decimals) {
    return (within ? Text::tr("The %1 confidence interval, %2, lies within %3.")
                   : Text::tr("The %1 confidence interval, %2, does not lie within %3."))
        .arg(confidenceLevel(estimate.alpha), roundedRange(estimate.interval.lower, estimate.interval.upper, decimals),
             roundedRange(limits.lower, limits.upper, decimals));
}

QString conditionClause(const analysis::Condition& condition, const analysis::RatioEstimate& estimate, int decimals) {
    using Kind = analysis::Condition::Kind;
    const bool met = condition.met;
    switch (condition.kind) {
    case Kind::IntervalWithinLimits:
        return observedIntervalClause(estimate, condition.limits.value(), met, decimals);
    case Kind::EstimateWithinLimits:
        return (met ? Text::tr("The point estimate, %1, lies within %2.")
                    : Text::tr("The point estimate, %1, lies outside %2."))
            .arg(roundedPercent(condition.value.value(), decimals),
                 roundedRange(condition.limits.value().lower, condition.limits.value().upper, decimals));
    case Kind::HoweBound:
        return met ? Text::tr("The upper bound of the scaled criterion does not exceed zero.")
                   : Text::tr("The upper bound of the scaled criterion exceeds zero.");
    case Kind::NoncentralT:
        return met ? Text::tr("Both non-central t-tests are significant.")
                   : Text::tr("At least one non-central t-test is not significant.");
    case Kind::SdRatio:
        break;
    }
    return met ? Text::tr("The upper confidence limit of σwT/σwR is acceptable.")
               : Text::tr("The upper confidence limit of σwT/σwR is too high.");
}

QStringList interimClauses(const analysis::InterimResult& interim, const Plan& plan) {
    const Staging& rule = plan.staging.value();
    const QString interval =
        observedIntervalClause(interim.estimate, interim.limits, passed(interim.branch), plan.rule.decimals);
    const auto region = [](std::optional<double> bound) { return limitsPhrase({bound.value(), 1 / bound.value()}); };
    switch (interim.branch) {
    case Branch::FailPowered:
        return {interval, Text::tr("The interim power, %1, reaches the target of %2.")
                              .arg(Text::percent(interim.power.value(), 2), Text::percent(rule.targetPower))};
    case Branch::EstimateOutside:
    case Branch::FutileEstimate:
        return {Text::tr("The point estimate, %1, lies outside %2.")
                    .arg(roundedPercent(interim.estimate.ratio), region(rule.futilityPe))};
    case Branch::FutileInterval:
        return {Text::tr("The 90% confidence interval, %1, lies wholly outside %2.")
                    .arg(roundedRange(interim.futilityInterval.value().lower, interim.futilityInterval.value().upper),
                         region(rule.futilityCi))};
    case Branch::TooLarge:
        return {Text::tr("It would need more than %1 subjects in all.")
                    .arg(Text::count(rule.stopAbove.value_or(kMaxTwoStageTotal)))};
    default:
        return {interval};
    }
}

QStringList continuationClauses(const StudyAnalysis& study) {
    const Analysis& driver = study.parts[study.outcome.decisive.front()].run;
    QStringList clauses{Text::tr("The study continues with %1 evaluable subjects in stage 2, %2 in all.")
                            .arg(Text::count(study.outcome.n2), Text::count(driver.twoStage()->interim.total))};
    if (driver.applied.mayReplicate() || driver.applied.selects())
        clauses +=
            Text::tr("Stage 2 has the layout %1.").arg(layoutName(driver.applied.secondLayout(study.replicateStage2)));

    if (driver.plan.dropout > 0)
        clauses += Text::tr("With %1 dropouts, enrol %2.")
                       .arg(Text::percent(driver.plan.dropout), Text::count(study.n2ToEnrol));
    return clauses;
}

QString decisionClause(const StudyAnalysis& study) {
    const Limits limits = study.parts.front().run.applied.rule.limits;
    if (sidesOf(limits) != Sides::Both && std::ranges::all_of(study.parts, [limits](const PartAnalysis& part) {
            return sidesOf(part.run.applied.rule.limits) == sidesOf(limits);
        }))
        return (study.decision() == Decision::Pass ? Text::tr("%1 is concluded.") : Text::tr("%1 is not concluded."))
            .arg(claimName(limits));
    const bool early = study.outcome.endedInStage1;
    if (study.decision() == Decision::Futile)
        return Text::tr("The study stops for futility; bioequivalence is not concluded.");
    if (study.decision() == Decision::Pass)
        return early             ? Text::tr("Bioequivalence is concluded in stage 1.")
               : study.hasStage2 ? Text::tr("Bioequivalence is concluded after stage 2.")
                                 : Text::tr("Bioequivalence is concluded.");
    return early             ? Text::tr("The study stops after stage 1; bioequivalence is not concluded.")
           : study.hasStage2 ? Text::tr("Bioequivalence is not concluded after stage 2.")
                             : Text::tr("Bioequivalence is not concluded.");
}

/// The decisive parts, with their regulators where not all of them find the same.
QString decisivePhrase(const StudyAnalysis& study) {
    QStringList names;
    for (std::size_t metric = 0; metric < study.metrics.size(); ++metric) {
        QStringList regulators;
        for (const std::size_t at : study.outcome.decisive)
            if (study.parts[at].metric == metric)
                regulators += QString::fromStdString(study.parts[at].run.plan.regulator.name);
        const QString& name = study.metrics[metric].name;
        if (static_cast<std::size_t>(regulators.size()) == study.regulators)
            names += name;
        else if (!regulators.isEmpty())
            names += u"%1 (%2)"_s.arg(name, listPhrase(regulators)).trimmed();
    }
    return listPhrase(names);
}

QStringList satisfiedRegulators(const StudyAnalysis& study) {
    QStringList names;
    for (std::size_t regulator = 0; regulator < study.regulators && study.missing.isEmpty(); ++regulator)
        if (std::ranges::all_of(study.parts, [regulator](const PartAnalysis& part) {
                return part.regulator != regulator || part.decision() == Decision::Pass;
            }))
            names += QString::fromStdString(study.parts[regulator].run.plan.regulator.name);
    return names;
}

QStringList productClauses(const StudyAnalysis& study) {
    const RuleChoice& rule = study.rules.design().rule;
    const auto labelsWith = [&study](std::optional<Decision> decision) {
        QStringList labels;
        for (const ProductVerdict& product : study.products)
            if (product.decision == decision)
                labels += product.label;
        return labels;
    };
    QStringList clauses{
        study.decision() == Decision::Pass && rule.jointTests() == 1 &&
                labelsWith(Decision::Pass).size() < std::ssize(study.products)
            ? Text::tr("%1 is concluded for %2 only.")
                  .arg(claimName(study.parts.front().run.applied.rule.limits), listPhrase(labelsWith(Decision::Pass)))
            : decisionClause(study)};
    const auto add = [&](std::optional<Decision> decision, const QString& sentence) {
        if (const QStringList labels = labelsWith(decision); !labels.isEmpty())
            clauses += sentence.arg(listPhrase(labels));
    };
    add(Decision::Pass,
        rule.hasReferences() ? Text::tr("The criteria are met against %1.") : Text::tr("The criteria are met for %1."));
    add(Decision::Fail, rule.hasReferences() ? Text::tr("The criteria are not met against %1.")
                                             : Text::tr("The criteria are not met for %1."));
    add(Decision::Undecided, Text::tr("There is no conclusion on %1."));
    add(std::nullopt, Text::tr("The order of testing does not reach %1."));
    return clauses;
}

bool judgedAlike(const PartAnalysis& one, const PartAnalysis& other) {
    // Only a replicate study gets the rule's model, so compare what came of it.
    const auto comparable = [](const Analysis& run) {
        Plan plan = run.applied;
        plan.alphaRule.coverage = {};
        plan.rule.model = run.lastModel() != nullptr ? run.lastModel()->model : IntervalModel::FixedSubjects;
        return plan;
    };
    return one.metric == other.metric && comparable(one.run) == comparable(other.run);
}

} // namespace

QString roundedPercent(double ratio, int decimals) {
    return Text::percent(analysis::roundedRatio(ratio, decimals), decimals);
}

QString roundedRange(double lower, double upper, int decimals) {
    if (sidesOf({lower, upper}) != Sides::Both)
        return limitsPhrase({lower, upper}, decimals);
    return Text::percentRange(analysis::roundedRatio(lower, decimals), analysis::roundedRatio(upper, decimals),
                              decimals);
}

QString studyConclusion(const StudyAnalysis& study) {
    QStringList metrics;
    for (const AnalysedMetric& metric : study.metrics)
        metrics += metric.name;
    const bool named = !metrics.contains(QString());
    const bool partial = !study.missing.isEmpty();
    const QString lacking = Text::tr("There are no data for %1.").arg(listPhrase(study.missing));
    QStringList clauses;
    if (study.decision() == Decision::Undecided && !study.doubts.isEmpty() &&
        study.rules.doubts == analysis::Doubts::Withhold) {
        clauses = QStringList{Text::tr("No conclusion is drawn.")} + study.doubts;
        if (partial)
            clauses += lacking;
        if (study.byTests() != Decision::Continue)
            clauses += study.byTests() == Decision::Pass ? Text::tr("The statistical criteria themselves are met.")
                                                         : Text::tr("The statistical criteria are not met either.");
        return clauses.join(u' ');
    }
    if (!study.products.empty() && !partial) {
        clauses = productClauses(study);
    } else if (study.byTests() == Decision::Continue) {
        if (partial)
            clauses = {Text::tr("The study has no conclusion yet."), lacking,
                       Text::tr("Unless it stops, stage 2 needs at least %1 evaluable subjects.")
                           .arg(Text::count(study.outcome.n2))};
        else
            clauses = continuationClauses(study);
        if (named)
            clauses += Text::tr("That size is set by %1.").arg(decisivePhrase(study));
        if (study.rules.design().staging.value().retests() &&
            std::ranges::count(study.parts, Standing::PassedInStage1, &PartAnalysis::standing) > 0)
            clauses += Text::tr("The last analysis will judge every metric on all data.");
    } else if (study.byTests() == Decision::Pass) {
        clauses = partial ? QStringList{Text::tr("The study has no conclusion yet."), lacking}
                          : QStringList{decisionClause(study)};
        if (named && study.products.empty())
            clauses += Text::tr("The criteria are met for %1.").arg(listPhrase(metrics));
    } else {
        clauses += decisionClause(study);
        if (named && study.products.empty())
            clauses += Text::tr("The criteria are not met for %1.").arg(decisivePhrase(study));
        if (const QStringList satisfied = satisfiedRegulators(study); !satisfied.isEmpty())
            clauses += Text::tr("Those of %1 are all met.").arg(listPhrase(satisfied));
    }
    clauses += study.provisos;
    if (!study.doubts.isEmpty())
        clauses += QStringList{Text::tr(
                       "This evaluation is kept as BEplan 1 showed it; this version would draw no conclusion.")} +
                   study.doubts;
    return clauses.join(u' ');
}

QString decisionPhrase(Decision decision) {
    return QStringList{Text::tr("concluded"), Text::tr("not concluded"), Text::tr("goes on to stage 2"),
                       Text::tr("stopped for futility"), Text::tr("no conclusion")}
        .at(static_cast<int>(decision));
}

QString trialConclusion(const TrialAnalysis& trial) {
    if (!trial.recorded)
        return studyConclusion(trial);
    const auto phrase = [](const RecordedVerdict& verdict) {
        return decisionPhrase(verdict.decision) + (verdict.n2 > 0 ? u", n2 "_s + Text::count(verdict.n2) : QString());
    };
    return Text::tr("The verdict on record, from BEplan %1, is “%2”, but BEplan %3 computes “%4” from the same "
                    "protocol and data:")
               .arg(trial.recorded->version, phrase(*trial.recorded), programVersion(), phrase(trial.verdict())) +
           u' ' + studyConclusion(trial);
}

QString partReason(const PartAnalysis& part) {
    const Analysis& run = part.run;
    const int decimals = run.applied.rule.decimals;
    const bool pass = run.decision() == Decision::Pass;
    QStringList clauses;
    if (const analysis::StudyEvaluation* study = run.single()) {
        for (const analysis::Condition& condition : study->conditions)
            if (condition.met == pass)
                clauses += conditionClause(condition, study->estimate, decimals);
    } else if (const auto& conclusion = run.twoStage()->conclusion; conclusion && !part.settledInStage1()) {
        for (const analysis::Condition& condition : conclusion->conditions)
            if (condition.met == pass)
                clauses += conditionClause(condition, conclusion->estimate, decimals);
        if (clauses.isEmpty())
            clauses += conclusion->pooled
                           ? observedIntervalClause(conclusion->estimate, conclusion->limits, pass, decimals)
                       : pass ? Text::tr("Both combination tests are significant.")
                              : Text::tr("At least one combination test is not significant.");
    } else if (part.standing == Standing::NeedsStage2 && run.applied.reviews()) {
        clauses +=
            Text::tr("At the review its power is %1.").arg(Text::percent(run.twoStage()->interim.power.value(), 2));
    } else {
        clauses = interimClauses(run.twoStage()->interim, run.applied);
    }
    return clauses.join(u' ');
}

QString partSentence(const PartAnalysis& part, const QString& name) {
    if (name.isEmpty())
        return partReason(part);
    const auto opening = [&] {
        switch (part.standing) {
        case Standing::Passed:
            return Text::tr("%1 meets the criteria.").arg(name);
        case Standing::PassedInStage1:
            return Text::tr("%1 meets the criteria in stage 1.").arg(name);
        case Standing::Failed:
            return Text::tr("%1 does not meet the criteria.").arg(name);
        case Standing::FailedInStage1:
            return Text::tr("%1 does not meet the criteria in stage 1, and allows no second stage.").arg(name);
        case Standing::NeedsStage2:
            if (part.run.twoStage()->interim.n2 == 0)
                return Text::tr("%1 needs no further subjects, and will be judged on all data.").arg(name);
            return Text::tr("%1 needs a second stage of %2 evaluable subjects.")
                .arg(name, Text::count(part.run.twoStage()->interim.n2));
        case Standing::Pending:
            return Text::tr("%1 will be judged by its point estimate after stage 2.").arg(name);
        case Standing::Undecided:
            break;
        }
        return Text::tr("%1 would have needed a second stage.").arg(name);
    };
    return opening() + u' ' + partReason(part);
}

QString standingPhrase(const PartAnalysis& part) {
    switch (part.standing) {
    case Standing::Passed:
        return Text::tr("met");
    case Standing::PassedInStage1:
        return Text::tr("met in stage 1");
    case Standing::Failed:
        return Text::tr("not met");
    case Standing::FailedInStage1:
        return part.decision() == Decision::Futile ? Text::tr("futile") : Text::tr("not met in stage 1");
    case Standing::NeedsStage2:
        return Text::tr("needs n2 = %1").arg(Text::count(part.run.twoStage()->interim.n2));
    case Standing::Pending:
        return Text::tr("judged after stage 2");
    case Standing::Undecided:
        break;
    }
    return Text::tr("undecided");
}

std::vector<DistinctPart> distinctParts(const StudyAnalysis& study) {
    std::vector<DistinctPart> distinct;
    for (const PartAnalysis& part : study.parts) {
        if (std::ranges::any_of(distinct, [&](const DistinctPart& known) { return judgedAlike(*known.part, part); }))
            continue;
        QStringList regulators;
        for (const PartAnalysis& other : study.parts)
            if (judgedAlike(other, part))
                regulators += QString::fromStdString(other.run.plan.regulator.name);
        const QString& metric = study.metrics[part.metric].name;
        if (static_cast<std::size_t>(regulators.size()) == study.regulators)
            distinct.push_back({&part, metric, {}});
        else
            distinct.push_back(
                {&part, u"%1 (%2)"_s.arg(metric, listPhrase(regulators)).trimmed(), listPhrase(regulators)});
    }
    return distinct;
}

} // namespace beplan
