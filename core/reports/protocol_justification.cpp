#include "core/reports/protocol_justification.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/planning/justification.h"
#include "core/planning/sweep.h"
#include "core/reports/advice.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

/// The type I error at the planned size and at those to which dropouts or spare subjects may take it.
Table errorTable(const Study& study, const DesignResult& design, const Part& part, const Control& control) {
    const MetricResult& metric = design.resultOf(part);
    std::vector<double> cvs{0.10, 0.15, 0.20, 0.25, 0.30, 0.35, 0.40, 0.50, 0.60, 0.80, 1.00};
    cvs = including(including(cvs, metric.scenario.cv), std::round(1000 * metric.worst.value().cv) / 1000);
    Table table{Text::tr("Type I error of %1 (%2)")
                    .arg(design.name, chartEnginePhrase(metric.worst->error.engine, study.engine)),
                {trueCvLabel(metric.scenario)}};
    for (const QString& held : coveredRatios(metric.plan).size() > 1 ? QStringList{worstRatioSentence(study)}
                                                                     : heldVarianceRatio(metric.scenario))
        table.title += u". "_s + held;

    for (const double cv : cvs)
        table.rows.push_back({{Text::percent(cv), 100 * cv}});
    for (const auto& [subjects, alpha, errors] : errorsAroundSize(design.protocol, part, cvs, study.engine, control)) {
        table.header += (design.twoStage() ? u"n1 = "_s : u"n = "_s) + Text::count(subjects);
        if (metric.plan.alphaRule.followsSize())
            table.header.back() += u", α = "_s + Text::alpha(alpha);
        for (std::size_t row = 0; row < cvs.size(); ++row)
            table.rows[row].emplace_back(errorCell(errors[row])).emphasised = isInflated(metric.plan, errors[row]);
    }

    return table;
}

QString argumentFor(const MetricResult& metric) {
    const Plan& plan = metric.plan;
    if (plan.reviews() && plan.alphaRule.followsSize())
        return Text::
            tr("A review of the sample size raises the type I error even without an interim test. So that "
               "error was computed for the design exactly as specified, and the test uses the largest α of "
               "four decimals that keeps it at or below %1 over %4. For the planned %2 subjects in stage 1 it is %3.")
                .arg(Text::number(plan.nominalAlpha), Text::count(plan.subjects.total), Text::alpha(plan.alpha),
                     coveragePhrase(plan, metric.scenario.cv));
    if (plan.staging && metric.plan.alphaRule.followsSize())
        return Text::tr(
                   "No publication describes this design, so its type I error was computed for the design exactly "
                   "as specified, with the true ratio on the limit that applies at the true CV. Both stages use "
                   "the largest α of four decimals that keeps this error at or below %1 over %4. For the planned %2 "
                   "subjects in stage 1 it is %3.")
            .arg(Text::number(plan.nominalAlpha), Text::count(plan.subjects.total), Text::alpha(plan.alpha),
                 coveragePhrase(plan, metric.scenario.cv));

    if (plan.staging)
        return keepsProof(plan, metric.scenario)
                   ? Text::tr("The combination test holds its level whatever the rules for the size of stage 2 and for "
                              "futility (Maurer et al. 2018), so its proof covers these settings. As a check, the type "
                              "I error was computed for the design exactly as specified.")
                   : Text::tr("No publication has validated this design for these settings, so its type I error was "
                              "computed for the design exactly as specified, with the true ratio on the acceptance "
                              "limit. All levels and rules are fixed in advance and do not depend on the data.");
    const QString nominal = Text::number(plan.nominalAlpha);
    const QString reason =
        (plan.rule.switches() ? Text::tr("Because the limits depend on the observed CVwR, testing at %1 would inflate "
                                         "the type I error near the switching CV.")
         : plan.rule.usesReference()
             ? Text::tr("Because the limits depend on the observed CVwR, testing at %1 would inflate the type I error.")
             : Text::tr("In this layout the ANOVA understates the standard error if the test varies more than the "
                        "reference, so testing at %1 would inflate the type I error."))
            .arg(nominal) +
        u' ';
    const AlphaRule& rule = plan.alphaRule;
    const QString coverage = coveragePhrase(plan, metric.scenario.cv);
    if (const Interval sizes = coveredSizes(plan); rule.table)
        return reason +
               Text::tr(
                   "Alpha therefore follows the observed CVwR by a table that is fixed in advance. It is calibrated so "
                   "that the type I error is at most %1 over %2, with %3 evaluable subjects. No guideline or "
                   "paper describes this method; seek the agency's advice first.")
                   .arg(nominal, coverage,
                        sizes.width() > 0 ? Text::number(sizes.lower) + u'–' + Text::number(sizes.upper)
                                          : Text::number(sizes.lower));
    const QString alpha = Text::alpha(plan.alpha);
    if (rule.isNumber())
        return reason +
               Text::tr("Alpha is therefore lowered to %1, whatever the number of evaluable subjects.").arg(alpha);
    const QString where = rule.isForWorstCase() ? Text::tr("over %1").arg(coverage)
                          : rule.followsObservedCv()
                              ? Text::tr("at the CVwR that is observed")
                              : Text::tr("at a true CVwR of %1").arg(Text::percent(rule.assumedCv));
    return reason + Text::tr("Alpha is therefore the largest level of four significant digits at which the type I "
                             "error is at most %1 %2, for "
                             "the evaluable subjects in each sequence. For the planned %3 it is %4.")
                        .arg(nominal, where, Text::count(plan.subjects.total), alpha);
}

} // namespace

bool needsJustification(const MetricResult& metric) {
    const Plan& plan = metric.plan;
    return metric.worst && (isCustom(plan, metric.scenario) || metric.plan.alphaRule.table ||
                            (plan.lowersAlpha() && (plan.rule.usesReference() || !plan.alphaRule.isNumber()) &&
                             metric.plan.alpha < plan.nominalAlpha));
}

std::vector<ReportBlock> justificationBlocks(const Study& study, const DesignResult& design, const Part& part,
                                             const Control& control) {
    const MetricResult& metric = design.resultOf(part);
    const QString nominal = Text::number(metric.plan.nominalAlpha);
    QStringList sentences{argumentFor(metric)};
    sentences +=
        metric.worst.value().error.engine == Engine::Exact
            ? Text::tr(
                  "The error was obtained by numerical integration, without simulation noise, and maximised over the "
                  "whole range of CVs rather than over a grid.")
            : Text::tr(
                  "The error was computed over a grid of CVs, and its highest values afresh with a standard error.");
    const bool slightly = exceedsNominal(metric.plan, metric.worst->error);
    sentences +=
        (metric.isInflated() ? Text::tr("Over %3 its maximum is %1, which exceeds the nominal %2: alpha must be "
                                        "adjusted before this design is used.")
         : slightly
             ? Text::tr(
                   "Over %3 its maximum is %1, which a million simulated studies could not tell from the nominal %2.")
             : Text::tr("Over %3 its maximum is %1, which does not exceed the nominal %2."))
            .arg(worstCasePhrase(metric), nominal, coveragePhrase(metric.plan, metric.scenario.cv));

    sentences += Text::tr("The table shows the error for the planned size and for neighbouring ones; values that do "
                          "not hold the level are in bold.");
    return {Paragraph{sentences.join(u' ')}, errorTable(study, design, part, control)};
}

} // namespace beplan
