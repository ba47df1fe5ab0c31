#include "core/reports/protocol_justification.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/planning/sweep.h"
#include "core/reports/advice.h"
#include "core/search/sensitivity.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

/// Whether α is adjusted anew for each number of subjects.
bool followsSize(const MetricResult& metric) {
    return metric.plan().policy != AlphaPolicy::Given && !metric.evaluator.alphaTable();
}

/// The type I error at the planned size and at those to which dropouts or spare subjects may take it.
Table errorTable(const Study& study, const DesignResult& design, const MetricResult& metric, const Control& control) {
    std::vector<double> cvs{0.10, 0.15, 0.20, 0.25, 0.30, 0.35, 0.40, 0.50, 0.60, 0.80, 1.00};
    cvs = including(including(cvs, metric.scenario.cv), std::round(1000 * metric.worst.value().cv) / 1000);
    const int size = design.plan.subjects.total;
    const int step = design.plan.layout.sequenceCount();
    Table table{
        Text::tr("Type I error of %1 (%2)").arg(design.name, chartEnginePhrase(metric.alone.engine, study.engine)),
        {trueCvLabel(metric.scenario)}};
    for (const QString& held : heldVarianceRatio(metric.scenario))
        table.title += u". "_s + held;
    for (const double cv : cvs)
        table.rows.push_back({{Text::percent(cv), 100 * cv}});
    for (const double subjects :
         including({1.0 * size - 2 * step, 1.0 * size - step, 1.0 * size}, std::max(design.enrol, size + step))) {
        try {
            const Evaluator evaluator =
                subjects == size ? metric.evaluator
                : metric.evaluator.alphaTable()
                    ? resized(metric.evaluator, static_cast<int>(subjects), metric.scenario)
                    : Evaluator(withSubjects(metric.evaluator.plan(), {static_cast<int>(subjects)}), metric.scenario,
                                study.engine, control.quiet());
            std::vector<Probability> errors(cvs.size());
            parallelFor(cvs.size(), control.quiet(), [&](std::size_t row) {
                errors[row] = evaluator.typeOneError(metric.scenario.withCv(cvs[row]), control.quiet());
            });
            table.header += (design.twoStage() ? u"n1 = "_s : u"n = "_s) + Text::number(subjects);
            if (followsSize(metric))
                table.header.back() += u", α = "_s + Text::alpha(evaluator.alpha());
            for (std::size_t row = 0; row < cvs.size(); ++row)
                table.rows[row].emplace_back(errorCell(errors[row])).emphasised =
                    isInflated(metric.plan(), errors[row]);
        } catch (const InputError&) {
            continue; // the design does not allow this size
        }
    }
    return table;
}

QString argumentFor(const MetricResult& metric) {
    const Plan& plan = metric.plan();
    if (plan.staging && followsSize(metric))
        return Text::tr("No publication describes this design, so its type I error was computed for the design exactly "
                        "as specified, with the true ratio on the limit that applies at the true CV. Both stages use "
                        "the largest α of four decimals that keeps this error at or below %1 at every CV from 5% to "
                        "100%, for equal variances of test and reference and for those assumed. For the planned %2 "
                        "subjects in stage 1 it is %3.")
            .arg(Text::number(plan.nominalAlpha), Text::count(plan.subjects.total), Text::alpha(plan.alpha));
    if (plan.staging)
        return keepsProof(plan, metric.scenario)
                   ? Text::tr("The combination test holds its level whatever the rules for the size of stage 2 and for "
                              "futility (Maurer et al. 2018), so its proof covers these settings. As a check, the type "
                              "I error was computed for the design exactly as specified.")
                   : Text::tr("No publication has validated this design for these settings, so its type I error was "
                              "computed for the design exactly as specified, with the true ratio on the acceptance "
                              "limit. All levels and rules are fixed in advance and do not depend on the data.");
    const QString reason =
        Text::tr("Because the limits depend on the observed CVwR, testing at %1 would inflate the type I error near "
                 "the switching CV.")
            .arg(Text::number(plan.nominalAlpha)) +
        u' ';
    if (metric.evaluator.alphaTable())
        return reason + Text::tr("Alpha therefore follows the observed CVwR by a table that is fixed in advance, and "
                                 "calibrated so that the type I error is at most %1 at every true CV. No guideline or "
                                 "paper describes this method; seek the agency's advice first.")
                            .arg(Text::number(plan.nominalAlpha));
    const QString alpha = Text::alpha(metric.evaluator.alpha());
    if (!followsSize(metric))
        return reason +
               Text::tr("Alpha is therefore lowered to %1, whatever the number of evaluable subjects.").arg(alpha);
    const QString where =
        plan.policy == AlphaPolicy::AtObservedCv
            ? Text::tr("the CVwR that is observed")
            : Text::tr("a true CVwR of %1")
                  .arg(Text::percent(plan.policy == AlphaPolicy::WorstCase ? plan.rule.scaling.switchCv
                                                                           : metric.scenario.cv));
    return reason + Text::tr("Alpha is therefore the largest level at which the type I error is at most %1 at %2, for "
                             "the evaluable subjects in each sequence. For the planned %3 it is %4.")
                        .arg(Text::number(plan.nominalAlpha), where, Text::count(plan.subjects.total), alpha);
}

} // namespace

QString varianceRatioSentence(const Evaluator& evaluator, const Control& control) {
    const auto [worst, ratio] = findWorstVarianceRatio(evaluator, control);
    const QString sentence = Text::tr("The level depends on the ratio of the within-subject variances of test and "
                                      "reference. For ratios from %1 to %2 the type I error is highest at %3, with %4.")
                                 .arg(Text::number(kVarianceRatios.front()), Text::number(kVarianceRatios.back()),
                                      Text::number(ratio), Text::number(worst.error.value, 4));
    return isInflated(evaluator.plan(), worst.error)
               ? sentence + u' ' + Text::tr("If that ratio is plausible, the study must be planned with it.")
               : sentence;
}

bool needsJustification(const MetricResult& metric) {
    const Plan& plan = metric.plan();
    return metric.worst && (isCustom(plan, metric.scenario) || metric.evaluator.alphaTable() ||
                            (isAdjusted(plan) && metric.evaluator.alpha() < plan.nominalAlpha));
}

std::vector<ReportBlock> justificationBlocks(const Study& study, const DesignResult& design, const MetricResult& metric,
                                             const Control& control) {
    const QString nominal = Text::number(design.plan.nominalAlpha);
    QStringList sentences{argumentFor(metric)};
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
    if (metric.plan().isNew() && metric.plan().rule.switches())
        sentences += varianceRatioSentence(metric.evaluator, control);
    sentences +=
        Text::tr("The table shows the error for the planned size and for neighbouring ones; values above the nominal "
                 "level are in bold.");
    return {Paragraph{sentences.join(u' ')}, errorTable(study, design, metric, control)};
}

} // namespace beplan
