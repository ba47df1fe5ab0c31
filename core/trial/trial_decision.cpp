#include "core/trial/trial_decision.h"

#include "core/data/vocabulary.h"
#include "core/document/text.h"
#include "core/planning/description.h"

#include <QHash>

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

using analysis::Decision;
using analysis::Standing;

/// Pairs the inputs with the study's metrics: by name, and what is left by kind.
std::vector<AnalysedMetric> identifyMetrics(const Study& study, const std::vector<MetricInput>& inputs) {
    std::vector<AnalysedMetric> metrics;
    for (const MetricInput& input : inputs) {
        const bool fromData = input.name.isEmpty() && !input.sources.empty();
        metrics.push_back(
            {fromData ? QString::fromStdString(input.sources.front().data.metric) : input.name, input.kind});
    }
    const auto pair = [&](const auto& matches) {
        for (AnalysedMetric& metric : metrics)
            for (std::size_t planned = 0; planned < study.metrics.size() && !metric.planned; ++planned)
                if (matches(metric, study.metrics[planned]) &&
                    std::ranges::count(metrics, std::optional(planned), &AnalysedMetric::planned) == 0)
                    metric = {metric.name, metric.kind.value_or(study.metrics[planned].kind), planned};
    };
    pair([](const AnalysedMetric& metric, const Metric& planned) {
        return metric.kind.value_or(planned.kind) == planned.kind &&
               analysis::labelKey(metric.name.toStdString()) == analysis::labelKey(planned.name().toStdString());
    });
    for (AnalysedMetric& metric : metrics)
        metric.kind = metric.kind ? metric.kind : metricKindOf(metric.name.toStdString());
    pair([](const AnalysedMetric& metric, const Metric& planned) { return metric.kind == planned.kind; });
    if (metrics.size() == 1 && study.metrics.size() == 1 && !metrics.front().kind)
        pair([](const AnalysedMetric& /*metric*/, const Metric& /*planned*/) { return true; });
    return metrics;
}

/// What the study assumes of this metric, or else of its first of that kind.
std::optional<Scenario> assumptionOf(const Study& study, const AnalysedMetric& metric) {
    if (metric.planned)
        return study.metrics[*metric.planned].scenario;
    const auto ofKind = std::ranges::find(study.metrics, metric.kind, &Metric::kind);
    return ofKind != study.metrics.end() ? std::optional(ofKind->scenario) : std::nullopt;
}

Analysis analysePart(const Study& study, const AnalysisRequest& request, const MetricInput& input,
                     const JudgedMetric& judged, const std::optional<Scenario>& assumed, std::size_t regulator,
                     const Control& control) {
    AnalysisPlan plan{request.design,  std::nullopt, study.regulators[regulator], judged, request.model,
                      request.dropout, assumed};
    const Design& design = request.design.plan;
    if (design.policy == AlphaPolicy::Calibrated)
        plan.design.plan = settledDesign(study, request.design, control);
    if (request.checksLayout) {
        plan.expectedLayout = design.layout;
        plan.model.paired = plan.model.paired || design.layout.sequenceCount() == 1;
        if (design.layout.parallel() && !plan.model.test)
            plan.model.test = design.test;
    }
    return input.sources.empty() ? analyseSummaries(std::move(plan), input.summaries)
                                 : analyseSubjects(std::move(plan), input.sources, control);
}

/// One part that calls for a replicate stage 2 sets that layout for all.
void settleSecondLayout(StudyAnalysis& study) {
    const bool replicate = std::ranges::any_of(study.parts, [](const PartAnalysis& part) {
        return part.run.twoStage() != nullptr && part.run.twoStage()->interim.replicate;
    });
    for (PartAnalysis& part : study.parts) {
        auto* staged = std::get_if<analysis::TwoStageEvaluation>(&part.run.result);
        if (staged == nullptr)
            continue;
        if (replicate)
            staged->interim = analysis::inReplicateStage(staged->interim, part.run.applied, part.run.plan.dropout);
        if (staged->conclusion && staged->interim.decision == Decision::Continue && staged->replicateStage != replicate)
            part.run.warnings.push_back(
                Message::tr("For the metrics evaluated here the method asks for the sequences %1 in stage 2, but the "
                            "data have others. Evaluate all metrics together; otherwise the type I error is not "
                            "controlled.")
                    .with((replicate ? replicateStageLayout() : Layout{}).joinedSequences()));
    }
}

void decideParts(StudyAnalysis& study) {
    settleSecondLayout(study);
    std::vector<analysis::PartResult> results;
    for (const PartAnalysis& part : study.parts) {
        analysis::PartResult& result = results.emplace_back();
        result.last = part.run.decision();
        if (const analysis::TwoStageEvaluation* staged = part.run.twoStage()) {
            result = {staged->interim.decision, staged->interim.n2, result.last, !staged->combination()};
            study.hasStage2 = study.hasStage2 || staged->conclusion;
        }
    }
    study.outcome = analysis::decideStudy(results, study.hasStage2);
    for (std::size_t at = 0; at < results.size(); ++at) {
        PartAnalysis& part = study.parts[at];
        part.standing = study.outcome.standings[at];
        if (study.hasStage2 && results[at].interim && !part.settledInStage1() && !part.run.twoStage()->conclusion)
            throw InputError(Field::DataMetric, Message::tr("Stage 2 has no values of %1, which did not pass in stage "
                                                            "1. Add them to the data of stage 2.")
                                                    .with(study.metrics[part.metric].name.toStdString()))
                .inMetric(part.metric);
    }
    if (study.decision() == Decision::Continue)
        study.n2ToEnrol = study.parts[study.outcome.decisive.front()].run.twoStage()->interim.n2ToEnrol;
}

/// Where stage 2 is not the one that the scheme asked for.
std::optional<Message> departureOf(const StudyAnalysis& study, const PartAnalysis& part) {
    const analysis::TwoStageEvaluation* staged = part.run.twoStage();
    if (staged == nullptr || !staged->conclusion)
        return std::nullopt;
    if (part.standing == Standing::PassedInStage1 && study.outcome.endedInStage1 && study.decision() == Decision::Pass)
        return Message::tr("The study had already passed in stage 1, so the method would not have continued. The "
                           "analysis of both stages does not change its decision.");
    if (part.standing == Standing::FailedInStage1)
        return Message::tr("The method would have stopped the study after stage 1 without a pass. The analysis of both "
                           "stages does not change that decision, because its type I error is not controlled.");
    if (part.settledInStage1())
        return std::nullopt;
    if (staged->interim.decision != Decision::Continue)
        return Message::tr("The method would have stopped the study after stage 1. The combination test keeps its "
                           "level although the study went on.");
    if (staged->conclusion->n2 != study.outcome.n2)
        return Message::tr("Stage 2 has %1 evaluable subjects; the method asks for %2.")
            .with(staged->conclusion->n2, study.outcome.n2);
    return std::nullopt;
}

std::optional<Message> shortfallOf(const PartAnalysis& part) {
    const Regulator& regulator = part.run.plan.regulator;
    if (regulator.id.empty() || part.decision() != Decision::Pass)
        return std::nullopt;
    const int subjects = part.subjects();
    const int fewest = regulator.minimumSize(part.run.applied.rule, part.run.applied.layout);
    if (subjects >= fewest)
        return std::nullopt;
    return Message::tr("There are %1 evaluable subjects; %2 asks for at least %3 in this design. Check the current "
                       "guideline.")
        .with(subjects, regulator.name, fewest);
}

/// Each text once, with the parts that it concerns unless it concerns them all.
void collectWarnings(StudyAnalysis& study) {
    QStringList texts;
    QHash<QString, std::vector<const PartAnalysis*>> partsOfText;
    for (const PartAnalysis& part : study.parts) {
        std::vector<Message> warnings = part.run.warnings;
        for (const std::optional<Message>& further : {departureOf(study, part), shortfallOf(part)})
            if (further)
                warnings.push_back(*further);
        if (!study.metrics[part.metric].kind && study.metrics.size() > 1)
            warnings.push_back(Message::tr("By its name this is neither a Cmax nor an AUC, but it counts in the "
                                           "decision. Leave it out unless the protocol judges it."));
        if (const int tests = part.run.plan.design.plan.rule.tests; tests > 1)
            warnings.push_back(
                Message::tr("This is the result of one of the design's %1 test products. Evaluate each of "
                            "the others by choosing it as the test.")
                    .with(tests));
        for (const Message& warning : warnings) {
            texts += Text::of(warning);
            partsOfText[texts.back()].push_back(&part);
        }
    }
    texts.removeDuplicates();
    for (const QString& text : texts) {
        const std::vector<const PartAnalysis*>& parts = partsOfText[text];
        QStringList names;
        for (const PartAnalysis* part : parts) {
            const auto alike = static_cast<std::size_t>(std::ranges::count(parts, part->metric, &PartAnalysis::metric));
            names += alike >= study.regulators ? study.metrics[part->metric].name : study.nameOf(*part);
        }
        names.removeDuplicates();
        study.warnings += parts.size() >= study.parts.size() ? text : Text::tr("%1: %2").arg(listPhrase(names), text);
    }
}

} // namespace

Decision PartAnalysis::decision() const {
    switch (standing) {
    case Standing::Passed:
    case Standing::PassedInStage1:
        return Decision::Pass;
    case Standing::Failed:
        return Decision::Fail;
    case Standing::Pending:
        return Decision::Continue;
    default:
        return run.twoStage()->interim.decision;
    }
}

bool PartAnalysis::settledInStage1() const {
    return standing == Standing::PassedInStage1 || standing == Standing::FailedInStage1 ||
           standing == Standing::Undecided;
}

const analysis::RatioEstimate& PartAnalysis::estimate() const {
    return settledInStage1() ? run.twoStage()->interim.estimate : run.estimate();
}

Limits PartAnalysis::limits() const {
    return settledInStage1() ? run.twoStage()->interim.limits : run.limits();
}

int PartAnalysis::subjects() const {
    int total = 0;
    for (const analysis::SequenceSize& size : run.sizes())
        total += size.stage == 0 || !settledInStage1() ? size.subjects : 0;
    return total;
}

QString StudyAnalysis::nameOf(const PartAnalysis& part) const {
    const QString& metric = metrics[part.metric].name;
    const QString regulator = QString::fromStdString(part.run.plan.regulator.name);
    return regulators == 1 ? metric : metric.isEmpty() ? regulator : u"%1 (%2)"_s.arg(metric, regulator);
}

std::vector<Message> StudyAnalysis::notesOn(const DataSource& source) const {
    std::vector<std::string> evaluated;
    for (const PartAnalysis& part : parts)
        for (const DataSource& used : part.run.sources)
            evaluated.push_back(used.data.metric);
    return analysis::notesOn(source.data, evaluated);
}

StudyAnalysis analyseStudy(const Study& study, const AnalysisRequest& request, const std::vector<MetricInput>& inputs,
                           const Control& control) {
    if (inputs.empty())
        throw InputError(Field::DataMetric, Message::tr("No metric is chosen. Choose at least one."));
    if (study.regulators.empty())
        throw InputError(Field::Regulator, Message::tr("No regulator is chosen. Choose at least one."));
    StudyAnalysis analysed;
    analysed.metrics = identifyMetrics(study, inputs);
    analysed.regulators = study.regulators.size();
    for (std::size_t planned = 0; planned < study.metrics.size(); ++planned)
        if (std::ranges::count(analysed.metrics, std::optional(planned), &AnalysedMetric::planned) == 0)
            analysed.missing += study.metrics[planned].name();

    for (std::size_t at = 0; at < inputs.size(); ++at) {
        const AnalysedMetric& metric = analysed.metrics[at];
        const QString name = metric.name.isEmpty() && metric.kind ? Metric{*metric.kind}.name() : metric.name;
        const JudgedMetric judged{study.drugClass, metric.kind, name.toStdString(),
                                  study.metrics.size() <= 1 && (inputs.size() == 1 || metric.planned)};
        try {
            for (std::size_t regulator = 0; regulator < study.regulators.size(); ++regulator) {
                control.checkpoint();
                Analysis run =
                    analysePart(study, request, inputs[at], judged, assumptionOf(study, metric), regulator, control);
                analysed.parts.push_back({at, regulator, std::move(run)});
            }
        } catch (const InputError& error) {
            const Message named = Message::tr("%1: %2").with(judged.name, Text::of(error.message()).toStdString());
            throw InputError(error.field(), inputs.size() > 1 ? named : error.message()).inMetric(at);
        }
    }
    decideParts(analysed);
    collectWarnings(analysed);
    return analysed;
}

Study withObservedCvs(Study study, const StudyAnalysis& analysed) {
    for (const PartAnalysis& part : analysed.parts) {
        const std::optional<std::size_t> planned = analysed.metrics[part.metric].planned;
        if (part.regulator == 0 && planned && *planned < study.metrics.size())
            study.metrics[*planned].scenario = part.run.withObservedCv(study.metrics[*planned].scenario);
    }
    return study;
}

} // namespace beplan
