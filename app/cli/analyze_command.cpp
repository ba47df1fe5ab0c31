#include "app/cli/analysis_records.h"
#include "app/cli/command.h"
#include "app/cli/data_arguments.h"
#include "app/cli/records.h"
#include "app/cli/setting_options.h"
#include "app/cli/study_arguments.h"
#include "core/catalogue/methods.h"
#include "core/data/metric_records.h"
#include "core/reports/analysis_wording.h"
#include "core/study/names.h"
#include "core/trial/trial_evaluation.h"

#include <QRegularExpression>

namespace beplan::cli {

namespace {

Options analyzeOptions() {
    using enum Option;
    return dataOptions() +
           Options{Kind,    Secondary, Nonparametric,     Model,          Incomplete, Field::Comparison, Covariates,
                   Potency, NoGroups,  NoSequenceByStage, Field::Dropout, SteadyState} +
           profileOptions() + observedPlanOptions();
}

bool asksForAll(const Arguments& arguments, Option option) {
    return arguments.has(option) &&
           QString::fromStdString(arguments.text(option)).compare(u"all", Qt::CaseInsensitive) == 0;
}

/// A name may have commas of its own, so the longest run of words that is one of the `known` counts as one.
std::vector<std::string> namesIn(const Arguments& arguments, Option option, const std::vector<std::string>& known) {
    std::vector<std::string> names;
    const QStringList words = arguments.has(option) && !asksForAll(arguments, option)
                                  ? QString::fromStdString(arguments.text(option)).split(u',', Qt::SkipEmptyParts)
                                  : QStringList();
    for (qsizetype first = 0, count = 0; first < words.size(); first += count) {
        const auto run = [&] { return words.mid(first, count).join(u',').trimmed().toStdString(); };
        for (count = words.size() - first; count > 1 && analysis::matchesOf(run(), known).empty();)
            --count;
        names.push_back(run());
    }
    return names;
}

TrialRules dataRulesOf(const Arguments& arguments) {
    // The data tell the layout, and so whether --test applies; and they name the metrics.
    Arguments ofDesign = arguments.without({Field::Test, Option::DataMetric});
    ofDesign.repeated.clear();
    Study study = studyOf(ofDesign);
    if (!study.designs.front().design.staging)
        arguments.refuse(Options{Field::Dropout, Field::TargetPower, Field::PowerMethod},
                         "this applies to two-stage designs only; choose one with --method.");
    study.prespecified.profiles = profileRulesOf(arguments);
    study.prespecified.covariates = namesIn(arguments, Option::Covariates, {});
    if (arguments.has(Option::Potency) ||
        !readOptionsOf(arguments).columns[analysis::ColumnRole::Dose].value_or("").empty())
        study.prespecified.correction = Correction::Decides;
    if (arguments.has(Option::Design) && !study.designs.front().design.layout.parallel())
        arguments.refuse(Option::Covariates, "this applies to parallel groups only.");
    TrialRules rules = rulesForAnyMetrics(study, study.designs.front(),
                                          arguments.has(Option::Design) ? LayoutSource::Planned : LayoutSource::Data);
    rules.model = {
        .model = wordChoice<IntervalModel>(arguments, Option::Model, modelWords()),
        .sequenceByStage = !arguments.has(Option::NoSequenceByStage),
        .test = arguments.choice<ParallelTest>(Field::Test),
        .comparison = study.designs.front().design.comparison,
        .incomplete =
            arguments.choice<analysis::Incomplete>(Option::Incomplete).value_or(analysis::ModelOptions().incomplete)};
    return rules;
}

/// --kind is one word for the only metric, or pairs NAME=WORD.
void readKinds(const Arguments& arguments, MetricSelection& selection) {
    if (!arguments.has(Option::Kind))
        return;
    const QString text = QString::fromStdString(arguments.text(Option::Kind));
    qsizetype read = 0;
    for (const QRegularExpressionMatch& pair :
         QRegularExpression(QStringLiteral(R"(\G(?:([^=]+)=)?([^=,]+)(?:,|$))")).globalMatch(text)) {
        const std::optional<MetricKind> kind =
            valueNamed<MetricKind>(pair.captured(2).trimmed().toLower().toStdString());
        if (!kind || (pair.captured(1).isEmpty() && selection.named.size() > 1))
            break;
        selection.statements.push_back({pair.captured(1).trimmed().toStdString(), kind});
        read = pair.capturedEnd();
    }
    if (read < text.size() || read == 0)
        throw UsageError(Option::Kind, "give one of " + allNames<MetricKind>() +
                                           "; for several metrics, pairs such as Peak=cmax,Total=auc.");
}

MetricSelection selectionOf(const Arguments& arguments, const Trial& trial) {
    MetricSelection selection{.areas = partialAreasOf(arguments),
                              .rest = asksForAll(arguments, Option::Secondary) ? MetricSelection::Rest::Described
                                                                               : MetricSelection::Rest::Ignored};
    const auto hasCommas = [&arguments](Option option) {
        return arguments.has(option) && arguments.text(option).find(',') != std::string::npos;
    };
    const std::vector<std::string> known = hasCommas(Option::DataMetric) || hasCommas(Option::Secondary)
                                               ? metricsOfData(trial)
                                               : std::vector<std::string>();
    for (const std::string& name : namesIn(arguments, Option::DataMetric, known))
        selection.named.emplace_back(name);
    if (!arguments.has(Option::DataMetric))
        selection.named.emplace_back();
    selection.secondary = namesIn(arguments, Option::Secondary, known);
    readKinds(arguments, selection);
    for (const auto& [name, own] : metricLimitsOf(arguments))
        selection.statements.push_back({name, std::nullopt, own});
    return selection;
}

Output outputOf(const Invocation& invocation, const TrialAnalysis& study, const std::string& method) {
    Output output;
    for (const PartAnalysis& part : study.parts) {
        Record& record = output.results.emplace_back().add("method", methodFieldOf(part.run.applied, method));
        if (part.run.sources.empty())
            addAnalysis(record.add("metric", study.metrics[part.metric].name), study, part);
        else
            addDataAnalysis(record, study, part);
        if (invocation.arguments.has(Option::Nonparametric))
            addShift(record, analysis::hodgesLehmann(part.run.subjects, part.estimate().alpha));
        addStudyDecision(record, study, part);
    }
    for (const DescribedMetric& metric : study.described) {
        addDescribed(output.results.emplace_back(), metric);
        if (!study.parts.empty())
            output.results.back().add("study_decision", nameOf(study.decision()));
        if (metric.problem)
            output.warn(metric.name + QStringLiteral(": ") + Text::of(*metric.problem));
    }
    addAnalysisWarnings(output, study, invocation.format);
    return output;
}

Output analyzeSavedTrial(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    const bool describes = asksForAll(arguments, Option::Secondary);
    for (const OptionRef option : analyzeOptions() - Options{Option::File})
        if ((arguments.has(option) || !arguments.words(option).empty()) && !(describes && option == Option::Secondary))
            throw UsageError(option, "a study file holds its own protocol and choices; amend them in the window.");
    const Trial trial = memberOf(arguments).trial;
    if (!trial.hasResults())
        throw UsageError(Option::File, "this study holds no data yet; add them in the window, under Evaluate.");
    TrialAnalysis analysed = analyseTrial(trial, invocation.control);
    if (!describes)
        analysed.described.clear();
    Output output = outputOf(invocation, analysed, methodIdOf(analysed.rules.design()));
    if (analysed.recorded)
        output.warn(trialConclusion(analysed));
    return output;
}

Output runAnalyze(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    if (QString::fromStdString(arguments.text(Option::File)).endsWith(u".beplan", Qt::CaseInsensitive))
        return analyzeSavedTrial(invocation);
    arguments.refuse(Option::Study, "this names a study in a study file; for rows of a table give --where.");
    Trial trial{.rules = dataRulesOf(arguments)};
    trial.data = stageDataOf(arguments, expectationOf(*trial.rules));
    const TrialAnalysis study = analyseSelection(trial, selectionOf(arguments, trial), invocation.control);
    if (!study.parts.empty() && study.parts.front().run.kind() != analysis::StudyKind::Parallel)
        arguments.refuse(Field::Test, "this applies to parallel groups only, but the data have several periods.");
    for (const OptionRef option : profileOptions())
        if (!study.profiles.front() && (arguments.has(option) || !arguments.words(option).empty()) &&
            option != Option::Tau)
            throw UsageError(option, "this applies to concentrations over time, but the file holds metrics.");
    return outputOf(invocation, study, methodOf(arguments));
}

} // namespace

Command analyzeCommand() {
    return {
        "analyze",
        "Evaluates metrics or concentrations in a text file, a workbook or a SAS file, or the trial in a study file",
        analyzeOptions() + Options{Option::Study}, runAnalyze, true};
}

} // namespace beplan::cli
