#include "core/trial/next_study.h"

#include "core/analysis/metric_correlations.h"
#include "core/data/metric_names.h"
#include "core/document/text.h"

namespace beplan {
namespace {

EarlierResult earlierResultOf(const PartAnalysis& part, const QString& name, const Scenario& observed) {
    const Plan& plan = part.run.evaluated;
    const DegreesOfFreedom df =
        modelOf({.layout = plan.layout, .subjects = {part.subjects()}, .comparison = plan.comparison}).df();
    const bool ofReference = !plan.staging && plan.rule.usesReference();
    return {.name = name.toStdString(),
            .layout = plan.layout,
            .sizes = {part.subjects()},
            .df = ofReference ? df.reference : df.error,
            .cv = observed.cv,
            .ratio = analysis::roundedRatio(part.estimate().ratio)};
}

} // namespace

Study informedBy(Study study, const StudyAnalysis& analysed, const QString& name) {
    std::vector<const PartAnalysis*> left;
    for (const PartAnalysis& part : analysed.parts)
        if (&part == &analysed.firstPartOf(part.metric))
            left.push_back(&part);
    std::vector<const PartAnalysis*> sources(study.metrics.size());
    for (const bool byName : {true, false})
        for (std::size_t index = 0; index < sources.size(); ++index) {
            const auto same = std::ranges::find_if(left, [&](const PartAnalysis* part) {
                const ProtocolMetric& found = part->run.plan.metric;
                return byName ? analysis::metricKey(found.name) ==
                                    analysis::metricKey(study.metrics[index].name().toStdString())
                              : found.kind == study.metrics[index].kind;
            });
            if (sources[index] != nullptr || same == left.end())
                continue;
            sources[index] = *same;
            left.erase(same);
        }

    for (std::size_t index = 0; index < sources.size(); ++index) {
        if (sources[index] == nullptr)
            continue;
        Metric& metric = study.metrics[index];
        metric.scenario = sources[index]->run.withObservedCv(metric.scenario);
        std::vector<EarlierResult> evidence = metric.knowledge.evidence;
        std::erase_if(evidence, [&name](const EarlierResult& known) { return known.name == name.toStdString(); });
        evidence.push_back(earlierResultOf(*sources[index], name, metric.scenario));
        metric.knowledge = {.evidence = evidence};
        metric.followKnowledge();
    }
    if (std::ranges::count(sources, nullptr) > 0)
        return study;
    std::vector<const std::vector<analysis::Subject>*> subjects;
    std::ranges::transform(sources, std::back_inserter(subjects),
                           [](const PartAnalysis* part) { return &part->run.subjects; });
    study.correlations = analysis::observedCorrelations(subjects).value_or(study.correlations);
    return study;
}

std::size_t planNextStudy(Programme& programme, std::size_t evaluated, const StudyAnalysis& analysed) {
    const Place place = programme.studies.at(evaluated).study.place;
    const bool pilot = place.purpose == Purpose::Pilot;
    const bool failed = !pilot && (analysed.decision() == analysis::Decision::Fail ||
                                   analysed.decision() == analysis::Decision::Futile);
    const QString name = programme.nameOf(evaluated);

    const auto follows = [&](const Member& other) {
        return !other.trial.rules && !other.isPilot() && (!failed || other.study.place.repeats == place.id);
    };
    auto next = static_cast<std::size_t>(std::ranges::find_if(programme.studies, follows) - programme.studies.begin());
    if (next == programme.studies.size()) {
        next = addCopy(programme, evaluated,
                       failed  ? Text::tr("%1, repeated").arg(name)
                       : pilot ? Text::tr("Pivotal")
                               : QString(),
                       failed || pilot ? place.after : std::optional(place.id));
        Study& added = programme.studies[next].study;
        added.designsBy = added.designs.front().design.rule.hasReferences() ? Chooser::User : Chooser::Program;
        if (failed)
            added.place.repeats = place.id;
    }
    programme.studies[next].study = informedBy(programme.studies[next].study, analysed, name);
    return next;
}

} // namespace beplan
