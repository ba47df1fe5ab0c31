#include "core/planning/cv_results.h"

#include "core/document/spoken_loop.h"
#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/planning/knowledge_text.h"
#include "core/planning/sizing.h"

namespace beplan {

using namespace Qt::StringLiterals;

namespace {

double upperCvLimit(const CvEstimate& estimate, double confidence) {
    if (!Interval{0.51, 0.999}.contains(confidence))
        throw InputError(Field::NominalAlpha, Message::tr("The confidence is %1; it must lie between %2 and %3.")
                                                  .with(Percent{confidence}, Percent{0.51}, Percent{0.999}));
    return cvConfidenceLimits(estimate, 1 - confidence).upper;
}

Table estimatesTable(const Study& study, double confidence) {
    Table table{Text::tr("What the earlier studies say"),
                {Text::tr("Metric"), Text::tr("CV"), Text::tr("Degrees of freedom"),
                 Text::tr("Upper %1 limit").arg(Text::percent(confidence)), Text::tr("Ratio"),
                 Text::tr("Its central 90%")}};
    const auto percentage = [](double share) { return Cell{Text::percent(share, 2), 100 * share}; };
    for (const Metric& metric : study.metrics) {
        if (metric.knowledge.evidence.empty())
            continue;
        const PooledEvidence pooled = pooledEvidence(metric.knowledge.evidence);
        Metric informed{.knowledge = {.evidence = metric.knowledge.evidence}};
        informed.followKnowledge();
        const std::optional<Interval> ratios = likelyRatios(informed);
        table.rows.push_back({textCell(metric.name()), percentage(pooled.estimate.cv),
                              numberCell(pooled.estimate.df, 0), percentage(upperCvLimit(pooled.estimate, confidence)),
                              pooled.ratio ? percentage(pooled.ratio->estimate) : textCell(u"–"_s),
                              textCell(ratios ? Text::percentRange(ratios->lower, ratios->upper, 0) : u"–"_s)});
    }
    return table;
}

Cell sizeCell(Study study, Aim aim, const Design& design, const Control& control) {
    study.aim = aim;
    try {
        const int size = reachedOrThrow(findStudySize(study, design, {}, control)).n;
        QString text = (design.staging ? u"n1\u00a0"_s : u"n\u00a0"_s) + Text::count(size);
        if (worstErrorOf(study, withSubjects(design, {size}), control).inflated)
            text += u" (%1)"_s.arg(Text::tr("inflates the type I error"));
        return {text, size};
    } catch (const InputError& error) {
        return {.text = Text::tr("not reachable"), .note = Text::of(error.message())};
    }
}

} // namespace

Study withEvidence(Study study, const StudyEvidence& evidence, Informing informing) {
    for (std::size_t index = 0; index < study.metrics.size(); ++index) {
        Knowledge& known = study.metrics[index].knowledge;
        known.evidence = evidence.at(index);
        known.informing = known.evidence.empty() ? Informing::Both : informing;
        const Knowledge alone{.evidence = known.evidence, .informing = informing};
        if (alone.ofCv() == Basis::Evidence)
            known.cvRange.reset();
        if (alone.ofRatio() == Basis::Evidence)
            known.ratioRange.reset();
        try {
            study.metrics[index].followKnowledge();
        } catch (const InputError& error) {
            throw error.inMetric(index);
        }
    }
    return study;
}

Study withUpperCvLimits(Study study, double confidence) {
    for (Metric& metric : study.metrics) {
        if (metric.knowledge.ofCv() != Basis::Evidence)
            continue;
        const double limit = upperCvLimit(pooledEvidence(metric.knowledge.evidence).estimate, confidence);
        metric.assume(metric.scenario.withCv(std::round(1e4 * limit) / 1e4));
        metric.setCvSource(Text::tr("the upper %1 confidence limit from %2")
                               .arg(Text::percent(confidence), evidencePhrase(metric.knowledge.evidence)));
    }
    return study;
}

EvidenceFindings examineEvidence(Study study, std::span<const DesignResult> designs, double confidence,
                                 const Control& control) {
    const QString target = Text::percent(study.targetPower);
    EvidenceFindings findings{estimatesTable(study, confidence)};
    findings.designs = {Text::tr("What that means for the designs"),
                        {Text::tr("Design"), Text::tr("Power"), Text::tr("Chance of success"),
                         Text::tr("Size for a power of %1").arg(target),
                         Text::tr("Size for a chance of success of %1").arg(target)},
                        std::vector<std::vector<Cell>>(designs.size())};
    parallelForSpoken(designs.size(), control, [&](std::size_t index) {
        const Design& design = designs[index].design();
        const DesignResult now = assessDesign(study, {.design = design}, control.quiet());
        findings.designs.rows[index] = {textCell(designs[index].name), powerCell(now.power()),
                                        powerCell(now.expected ? now.expected->power : now.power()),
                                        sizeCell(study, Aim::Power, design, control.quiet()),
                                        sizeCell(study, Aim::Success, design, control.quiet())};
        if (index == 0)
            findings.conclusion = ceilingSentence(now);
    });
    return findings;
}

QString ceilingSentence(const DesignResult& design) {
    if (!design.expected || design.expected->ceiling.value > 0.9995)
        return {};
    return Text::tr(
               "No size gives a chance of success above %1, the chance that the true ratios lie within their limits.")
        .arg(Text::percent(design.expected->ceiling.value, 1));
}

} // namespace beplan
