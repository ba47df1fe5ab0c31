#include "core/trial/trial_decision.h"

#include "core/data/metric_names.h"
#include "core/data/vocabulary.h"
#include "core/design/stage_decision.h"
#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/study/settings.h"
#include "core/trial/doubts.h"
#include "core/trial/metric_choice.h"

#include <QHash>

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

using analysis::Decision;
using analysis::Standing;

std::vector<AnalysedMetric> identifyMetrics(const Terms& terms, const std::vector<MetricInput>& inputs) {
    std::vector<MetricIdentity> identities;
    for (const MetricInput& input : inputs) {
        const std::string name = input.name.isEmpty() && !input.sources.empty() ? input.sources.front().data.metric
                                                                                : input.name.toStdString();
        identities.push_back({name, input.kind, input.suggested ? input.suggested : analysis::metricKindOf(name)});
    }
    const std::vector<std::optional<std::size_t>> places = plannedPlaces(terms, identities);
    std::vector<AnalysedMetric> metrics;
    for (std::size_t at = 0; at < inputs.size(); ++at) {
        const auto& [name, stated, suggested] = identities[at];
        metrics.push_back({QString::fromStdString(name),
                           stated       ? stated
                           : places[at] ? terms.metrics[*places[at]].kind
                                        : suggested,
                           places[at]});
    }
    return metrics;
}

/// What the protocol assumes of its first metric of this kind.
std::optional<Scenario> assumptionOf(const Terms& terms, std::optional<MetricKind> kind) {
    const auto ofKind = std::ranges::find(terms.metrics, kind, &ProtocolMetric::kind);
    return ofKind != terms.metrics.end() ? ofKind->assumed : std::nullopt;
}

/// That of stage 1. The data may hold only one of several comparisons, but α is that of the planned ones.
Layout layoutOf(const MetricInput& input, const Design& design) {
    if (input.sources.empty() || productsOf(design) > 1 || design.mayReplicate())
        return input.layout.value_or(design.layout);
    const std::vector<analysis::Subject>& all = input.sources.front().data.subjects;
    std::vector<analysis::Subject> first;
    if (design.staging)
        std::ranges::copy_if(all, std::back_inserter(first),
                             [](const analysis::Subject& one) { return one.stage == 0; });
    const std::vector<std::string> sequences = analysis::sequencesOf(design.staging ? first : all);
    return sequences.empty() || std::ranges::is_permutation(sequences, design.layout.sequences) ? design.layout
                                                                                                : Layout{sequences};
}

/// The frozen protocol, with the metrics that it did not plan. Data in other sequences get what its terms give those,
/// since a rule may depend on the layout. Returns each input's place among its metrics too.
std::pair<Protocol, std::vector<std::size_t>> protocolFor(const TrialRules& rules,
                                                          const std::vector<AnalysedMetric>& metrics,
                                                          const std::vector<MetricInput>& inputs) {
    const MetricInput& first = inputs.front();
    Protocol protocol = rules.protocol;
    std::vector<ProtocolMetric> further;
    std::vector<std::size_t> places;
    for (const AnalysedMetric& metric : metrics) {
        places.push_back(metric.planned.value_or(protocol.terms.metrics.size() + further.size()));
        const QString name = metric.name.isEmpty() && metric.kind ? Metric{*metric.kind}.name() : metric.name;
        if (!metric.planned)
            further.push_back({name.toStdString(), metric.kind, assumptionOf(protocol.terms, metric.kind),
                               inputs[places.size() - 1].own});
    }
    if (const Layout layout = layoutOf(first, rules.design());
        protocol.parts.empty() || layout != rules.design().layout) {
        Terms terms = protocol.terms;
        terms.design.layout = layout;
        if (terms.metrics.empty())
            terms.metrics = std::exchange(further, {});
        // The models leave further treatments out.
        if (!first.sources.empty())
            terms.design.comparison = Comparison::Pairwise;
        protocol = protocolOf(std::move(terms));
        for (std::size_t part = 0; part < rules.protocol.parts.size(); ++part)
            if (AlphaRule& rule = protocol.parts[part].plan.alphaRule; rule.isTable())
                rule.table = rules.protocol.parts[part].plan.alphaRule.table;
    }
    for (ProtocolMetric& metric : further)
        protocol = withFurtherMetric(std::move(protocol), std::move(metric));
    return {std::move(protocol), std::move(places)};
}

Analysis analysePart(const TrialRules& rules, const Protocol& protocol, const Part& part, const MetricInput& input,
                     const Control& control) {
    const Design& design = rules.design();
    const LayoutSource layout = design.staging ? LayoutSource::Planned : rules.layout;
    AnalysisPlan plan{part,
                      design,
                      rules.candidate.origin,
                      protocol.regulatorOf(part),
                      protocol.terms.metrics[part.metric],
                      layout,
                      modelOptionsOf(rules),
                      protocol.terms.dropout};
    if (input.sources.empty() && design.selects())
        throw InputError(Field::Method, Message::tr("The choice between two candidates needs the data of both. "
                                                    "Evaluate the subject data."));
    if (input.sources.empty())
        return analyseSummaries(std::move(plan), input.summaries, control);

    const Prespecified& terms = protocol.terms.prespecified;
    const analysis::SubjectData& data = input.sources.front().data;
    const bool adjusted =
        std::ranges::any_of(data.subjects, [](const analysis::Subject& one) { return !one.covariates.empty(); });
    if (design.staging && (adjusted || plan.model.incomplete == analysis::Incomplete::Keep ||
                           plan.model.comparison == Comparison::Pooled))
        throw InputError(Field::Method,
                         Message::tr("The level of two stages is known only for their usual model. Evaluate them "
                                     "without covariates, incomplete subjects or further treatments."));
    const auto analyse = [&](Correction correction, bool withCovariates) {
        AnalysisPlan own = plan;
        std::vector<DataSource> sources = input.sources;
        own.model.test = withCovariates ? ParallelTest::Anova : own.model.test;
        for (DataSource& source : sources) {
            std::vector<analysis::Subject>& subjects = source.data.subjects;
            if (correction == Correction::Decides)
                subjects = analysis::corrected(std::move(subjects));
            for (analysis::Subject& subject : subjects)
                subject.covariates.resize(withCovariates ? subject.covariates.size() : 0);
        }
        return analyseSubjects(std::move(own), std::move(sources), control);
    };
    Analysis run = analyse(terms.correction, adjusted);
    const bool decides = terms.correction == Correction::Decides;
    if (data.correctable)
        run.beside.push_back({decides ? SideAnalysis::Kind::Uncorrected : SideAnalysis::Kind::Corrected,
                              analyse(decides ? Correction::Information : Correction::Decides, adjusted).estimate()});
    if (adjusted)
        run.beside.push_back({SideAnalysis::Kind::WithoutCovariates, analyse(terms.correction, false).estimate()});
    return run;
}

std::optional<Interim> interimOf(const PartAnalysis& part) {
    const analysis::TwoStageEvaluation* staged = part.run.twoStage();
    return staged != nullptr
               ? std::optional(Interim{staged->interim.branch, staged->interim.n2, staged->interim.replicate})
               : std::nullopt;
}

void decideParts(StudyAnalysis& study) {
    std::vector<PartAnalysis>& parts = study.parts;
    study.replicateStage2 = decideStage(
                                parts.size(), 0, [&](std::size_t part) { return interimOf(parts[part]); },
                                [&](std::size_t part) {
                                    Analysis& run = parts[part].run;
                                    analysis::InterimResult& interim =
                                        std::get<analysis::TwoStageEvaluation>(run.result).interim;
                                    interim = analysis::inReplicateStage(interim, run.applied, run.plan.dropout);
                                    return interimOf(parts[part]).value();
                                })
                                .replicate;
    std::vector<analysis::PartResult> results;
    for (const PartAnalysis& part : parts) {
        results.push_back({interimOf(part), part.run.decision()});
        study.hasStage2 = study.hasStage2 || (part.run.twoStage() != nullptr && part.run.twoStage()->conclusion);
    }
    study.outcome = analysis::decideStudy(results, study.rules.design().staging, study.hasStage2);
    for (std::size_t at = 0; at < results.size(); ++at) {
        PartAnalysis& part = parts[at];
        part.standing = study.outcome.standings[at];
        if (study.hasStage2 && results[at].interim && !part.settledInStage1() && !part.run.twoStage()->conclusion)
            throw InputError(Field::DataMetric,
                             Message::tr("Stage 2 has no values of %1, which the last analysis must judge. "
                                         "Add them to the data of stage 2.")
                                 .with(study.metrics[part.metric].name.toStdString()))
                .inMetric(part.metric);
    }
    if (study.byTests() == Decision::Continue)
        study.n2ToEnrol = parts[study.outcome.decisive.front()].run.twoStage()->interim.n2ToEnrol;
}

/// Where stage 2 is not the one that the scheme asked for.
std::optional<Message> departureOf(const StudyAnalysis& study, const PartAnalysis& part) {
    const analysis::TwoStageEvaluation* staged = part.run.twoStage();
    if (staged == nullptr || !staged->conclusion)
        return std::nullopt;
    if (part.standing == Standing::PassedInStage1 && study.outcome.endedInStage1 && study.byTests() == Decision::Pass)
        return Message::tr("The study had already passed in stage 1, so the method would not have continued. The "
                           "analysis of both stages does not change its decision.");
    if (part.standing == Standing::FailedInStage1)
        return Message::tr("The method would have stopped the study after stage 1 without a pass. The analysis of both "
                           "stages does not change that decision, because its type I error is not controlled.");
    if (part.settledInStage1())
        return std::nullopt;
    if (part.run.applied.staging.value().combines() &&
        (staged->interim.decision == Decision::Fail || staged->interim.decision == Decision::Futile))
        return Message::tr("The method would have stopped the study after stage 1. The combination test keeps its "
                           "level although the study went on.");
    if (staged->conclusion->n2 != study.outcome.n2 && study.outcome.n2 > 0)
        return Message::tr("Stage 2 has %1 evaluable subjects; the method asks for %2.")
            .with(staged->conclusion->n2, study.outcome.n2);
    return std::nullopt;
}

std::optional<Message> outliersOf(const PartAnalysis& part) {
    const std::optional<analysis::OutlierCheck>& check = part.run.outlierCheck();
    if (!check || check->outliers.empty() || (part.run.single() != nullptr && !part.run.single()->scaled))
        return std::nullopt;
    std::vector<std::string> subjects;
    std::ranges::transform(check->outliers, std::back_inserter(subjects), &analysis::Outlier::subject);
    return Message::tr("These subjects are outliers in CVwR: %1. Without them it is %2. The test uses all data.")
        .with(analysis::listed(subjects), Percent{analysis::roundedRatio(check->referenceVariance.cv())});
}

std::optional<Message> lowExposureOf(const StudyAnalysis& study, const PartAnalysis& part) {
    if (study.metrics[part.metric].kind.value_or(MetricKind::Auc) != MetricKind::Auc)
        return std::nullopt;
    std::vector<std::string> subjects;
    for (const analysis::Treatment treatment : {analysis::Treatment::Test, analysis::Treatment::Reference}) {
        std::vector<analysis::SubjectValue> values;
        for (const analysis::Subject& subject : part.run.subjects)
            for (const analysis::Observation& one : subject.observations)
                if (one.treatment == treatment)
                    values.push_back({subject.id, one.logValue});
        for (const std::size_t at : analysis::veryLowAmong(values))
            subjects.push_back(std::string(values[at].subject) + " (" + static_cast<char>(treatment) + ')');
    }
    if (subjects.empty())
        return std::nullopt;
    return Message::tr("These subjects have less than 5% of the product's geometric mean: %1. They are in the "
                       "analysis; ICH M13A lets such a period be excluded only exceptionally.")
        .with(analysis::listed(subjects));
}

std::vector<Message> warningsOf(const StudyAnalysis& study, const PartAnalysis& part) {
    std::vector<Message> warnings = part.run.warnings;
    for (const std::optional<Message>& further :
         {outliersOf(part), lowExposureOf(study, part), departureOf(study, part)})
        if (further)
            warnings.push_back(*further);
    if (part.standing == Standing::NeedsStage2 && part.run.applied.staging.value().isBlinded())
        warnings.push_back(Message::tr("This evaluation shows the treatments. To keep the review blinded, let someone "
                                       "outside the study run it, and pass on only the size of stage 2."));
    if (!study.metrics[part.metric].kind && study.metrics.size() > 1)
        warnings.push_back(Message::tr("By its name this is no measure of exposure, but it counts in the "
                                       "decision. Leave it out unless the protocol judges it."));
    return warnings;
}

} // namespace

analysis::ModelOptions modelOptionsOf(const TrialRules& rules) {
    const Design& design = rules.design();
    analysis::ModelOptions model = rules.model;
    model.paired = model.paired || (rules.layout == LayoutSource::Planned && design.layout.sequenceCount() == 1);
    model.test = model.test.value_or(design.test);
    return model;
}

Decision PartAnalysis::decision() const {
    switch (standing) {
    case Standing::Passed:
    case Standing::PassedInStage1:
        return Decision::Pass;
    case Standing::Failed:
        return Decision::Fail;
    case Standing::NeedsStage2:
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

Decision StudyAnalysis::decision() const {
    const bool withheld = !doubts.isEmpty() && rules.doubts == analysis::Doubts::Withhold;
    return withheld || (byTests() == Decision::Pass && !missing.isEmpty()) ? Decision::Undecided : byTests();
}

QStringList StudyAnalysis::gather(const std::function<std::vector<Message>(const PartAnalysis&)>& messagesOf) const {
    QStringList texts;
    QHash<QString, std::vector<const PartAnalysis*>> partsOfText;
    for (const PartAnalysis& part : parts)
        for (const Message& message : messagesOf(part)) {
            texts += Text::of(message);
            partsOfText[texts.back()].push_back(&part);
        }
    texts.removeDuplicates();
    for (QString& text : texts) {
        const std::vector<const PartAnalysis*>& concerned = partsOfText[text];
        QStringList names;
        for (const PartAnalysis* part : concerned) {
            const auto alike =
                static_cast<std::size_t>(std::ranges::count(concerned, part->metric, &PartAnalysis::metric));
            names += alike >= regulators ? metrics[part->metric].name : nameOf(*part);
        }
        names.removeDuplicates();
        if (concerned.size() < parts.size())
            text = Text::tr("%1: %2").arg(listPhrase(names), text);
    }
    return texts;
}

const PartAnalysis& StudyAnalysis::firstPartOf(std::size_t metric) const {
    return *std::ranges::find(parts, metric, &PartAnalysis::metric);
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

StudyAnalysis analyseStudy(const TrialRules& rules, const std::vector<MetricInput>& inputs, const Control& control) {
    const Terms& terms = rules.protocol.terms;
    if (inputs.empty())
        throw InputError(Field::DataMetric, Message::tr("No metric is chosen. Choose at least one."));
    if (terms.regulators.empty())
        throw InputError(Field::Regulator, Message::tr("No regulator is chosen. Choose at least one."));
    StudyAnalysis analysed{
        .metrics = identifyMetrics(terms, inputs), .regulators = terms.regulators.size(), .rules = rules};
    for (std::size_t planned = 0; planned < terms.metrics.size(); ++planned)
        if (std::ranges::count(analysed.metrics, std::optional(planned), &AnalysedMetric::planned) == 0)
            analysed.missing += QString::fromStdString(terms.metrics[planned].name);
    const auto [protocol, places] = protocolFor(rules, analysed.metrics, inputs);
    if (rules.doubts == analysis::Doubts::Withhold) {
        requireProvidedRules(protocol);
        for (const MetricInput& input : inputs)
            if (const std::optional<Message> question = stagesWithoutMethod(rules.design(), input.sources))
                throw InputError(Field::Method, *question);
    }

    for (std::size_t at = 0; at < inputs.size(); ++at)
        try {
            for (const Part& part : protocol.parts) {
                control.checkpoint();
                if (part.metric != places[at] ||
                    (inputs[at].onlyWhereAsked && !protocol.regulatorOf(part).asksForAucInfinity))
                    continue;
                Analysis run = analysePart(rules, protocol, part, inputs[at], control);
                analysed.parts.push_back({at, part.regulator, std::move(run)});
            }
        } catch (const InputError& error) {
            const Message named = Message::tr("%1: %2").with(analysed.metrics[at].name.toStdString(),
                                                             Text::of(error.message()).toStdString());
            throw InputError(error.field(), inputs.size() > 1 ? named : error.message()).inMetric(at);
        }
    decideParts(analysed);
    analysed.doubts = analysed.gather([&](const PartAnalysis& part) { return doubtsAbout(analysed, part, control); });
    analysed.provisos = analysed.gather([&](const PartAnalysis& part) { return provisosOf(analysed, part, control); });
    analysed.warnings = analysed.gather([&](const PartAnalysis& part) { return warningsOf(analysed, part); });
    return analysed;
}

Study withObservedCvs(Study study, const StudyAnalysis& analysed) {
    for (const PartAnalysis& part : analysed.parts) {
        const auto same =
            std::ranges::find(study.metrics, QString::fromStdString(part.run.plan.metric.name), &Metric::name);
        if (&part == &analysed.firstPartOf(part.metric) && same != study.metrics.end())
            same->assume(part.run.withObservedCv(same->scenario));
    }
    return study;
}

} // namespace beplan
