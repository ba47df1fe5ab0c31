#include "core/reports/analysis_figures.h"

#include "core/analysis/models/descriptive.h"
#include "core/document/text.h"
#include "core/figures/plane_figure.h"
#include "core/figures/scheme_figure.h"
#include "core/planning/description.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

using analysis::Treatment;

/// More lines than this only blacken the plot.
constexpr std::size_t kMostSubjectsDrawn = 400;

std::optional<Outcome> outcomeOfPart(const PartAnalysis& part) {
    const bool late = part.run.twoStage() != nullptr && !part.settledInStage1();
    switch (part.decision()) {
    case analysis::Decision::Pass:
        return late ? Outcome::PassedStage2 : Outcome::PassedStage1;
    case analysis::Decision::Fail:
        return late ? Outcome::FailedStage2 : Outcome::FailedStage1;
    case analysis::Decision::Futile:
        return Outcome::Stopped;
    case analysis::Decision::Continue:
    case analysis::Decision::Undecided:
        break;
    }
    return std::nullopt;
}

QString figureId(const QString& stem, std::size_t metric) {
    return u"%1-%2"_s.arg(stem, QString::number(metric + 1));
}

QString thinningNote(std::size_t step) {
    return step > 1 ? u' ' + Text::tr("One subject in %1 is drawn.").arg(Text::count(static_cast<qint64>(step)))
                    : QString();
}

Figure subjectValuesFigure(const Analysis& run, const QString& name, std::size_t metric, std::size_t step) {
    LinePlot plot;
    for (std::size_t at = 0; at < run.subjects.size(); at += step) {
        Curve line{QString::fromStdString(run.subjects[at].id), {0}, CurveKind::Individual};
        // Parallel groups have no lines, so their dots are spread to keep them apart.
        const double spread =
            run.kind() == analysis::StudyKind::Parallel ? 0.01 * static_cast<double>(at / step * 8 % 21) - 0.1 : 0;
        for (const Treatment treatment : {Treatment::Reference, Treatment::Test})
            if (const std::optional<double> value = analysis::geometricMeanOf(run.subjects[at], treatment))
                line.points.emplace_back((treatment == Treatment::Test ? 1 : 0) + spread, *value);
        plot.curves.push_back(std::move(line));
    }
    if (run.kind() == analysis::StudyKind::Parallel) {
        Curve dots{Text::tr("Subjects"), {0}, CurveKind::Points};
        for (const Curve& line : plot.curves)
            dots.points.push_back(line.points.front());
        plot.curves = {dots};
    }
    Curve means{Text::tr("Geometric mean"), {1}};
    for (const Treatment treatment : {Treatment::Reference, Treatment::Test})
        means.points.emplace_back(treatment == Treatment::Test ? 1 : 0,
                                  analysis::describe(run.subjects, treatment).value().geometricMean);
    plot.curves.push_back(std::move(means));

    Figure figure{figureId(u"subject-values"_s, metric), Text::tr("%1 of each subject").arg(name)};
    figure.caption = (run.kind() == analysis::StudyKind::Parallel    ? Text::tr("Each dot is one subject.")
                      : run.kind() == analysis::StudyKind::Crossover ? Text::tr("Each line is one subject.")
                                                                     : Text::tr("Each line is one subject, with the "
                                                                                "geometric mean of repeated values.")) +
                     thinningNote(step);
    figure.x.title = Text::tr("Treatment");
    figure.x.categories = {Text::tr("Reference"), Text::tr("Test")};
    figure.y.title = name;
    figure.plot = std::move(plot);
    return figure;
}

Figure subjectRatiosFigure(const Analysis& run, const QString& name, std::size_t metric, std::size_t step) {
    const std::vector<std::string> sequences = analysis::sequencesOf(run.subjects);
    LinePlot plot;
    for (const std::string& sequence : sequences)
        plot.curves.push_back({Text::tr("Sequence %1").arg(QString::fromStdString(sequence)),
                               {static_cast<int>(plot.curves.size())},
                               CurveKind::Points});
    Figure figure{figureId(u"subject-ratios"_s, metric), Text::tr("T/R ratio of %1 in each subject").arg(name)};
    for (std::size_t at = 0; at < run.subjects.size(); at += step) {
        const analysis::Subject& subject = run.subjects[at];
        const std::optional<double> test = analysis::geometricMeanOf(subject, Treatment::Test);
        const std::optional<double> reference = analysis::geometricMeanOf(subject, Treatment::Reference);
        if (!test || !reference)
            continue;
        plot.curves[std::ranges::find(sequences, subject.sequence) - sequences.begin()].points.emplace_back(
            static_cast<double>(figure.x.categories.size()), *test / *reference);
        figure.x.categories += QString::fromStdString(subject.id);
    }
    std::erase_if(plot.curves, [](const Curve& curve) { return curve.points.empty(); });
    figure.caption =
        Text::tr("The acceptance limits apply to the study's mean ratio, not to single subjects.") + thinningNote(step);
    figure.x.title = Text::tr("Subject");
    figure.y = {Text::tr("T/R ratio"), AxisUnit::Percent};
    figure.plot = std::move(plot);
    figure.guides = {{Qt::Horizontal, 1}};
    return figure;
}

} // namespace

Figure forestFigure(const StudyAnalysis& study) {
    IntervalPlot plot;
    QStringList levels;
    QStringList notByInterval;
    for (const DistinctPart& distinct : distinctParts(study)) {
        const PartAnalysis& part = *distinct.part;
        const analysis::RatioEstimate& estimate = part.estimate();
        const QString name = distinct.name.isEmpty() ? Text::tr("T/R ratio") : distinct.name;
        plot.rows.push_back({name, estimate.ratio, estimate.interval, endsOf(part.limits()), standingPhrase(part),
                             outcomeOfPart(part)});
        levels += confidenceLevel(estimate.alpha);
        if (const analysis::StudyEvaluation* single = part.run.single();
            single != nullptr && (!single->condition(analysis::Condition::Kind::IntervalWithinLimits) ||
                                  part.run.applied.rule.comparesVariances()))
            notByInterval += name;
    }
    levels.removeDuplicates();
    Figure figure{u"confidence-interval"_s, Text::tr("Confidence intervals and acceptance limits")};
    figure.caption = Text::tr("Point estimates with their %1 confidence intervals; the bands mark the limits.")
                         .arg(listPhrase(levels));
    if (!notByInterval.isEmpty())
        figure.caption += u' ' + Text::tr("For %1 the picture alone does not decide: see the conditions of the method.")
                                     .arg(listPhrase(notByInterval));
    figure.x = {Text::tr("T/R ratio"), AxisUnit::Percent};
    figure.plot = std::move(plot);
    figure.guides = {{Qt::Vertical, 1}};
    return figure;
}

std::vector<Figure> subjectFigures(const StudyAnalysis& study, std::size_t metric) {
    const Analysis& run = study.firstPartOf(metric).run;
    if (run.subjects.empty())
        return {};
    // An odd step, because sequences and groups often alternate.
    const std::size_t step = ((run.subjects.size() + kMostSubjectsDrawn - 1) / kMostSubjectsDrawn) | 1U;
    const QString& name = study.metrics[metric].name;
    std::vector<Figure> figures{subjectValuesFigure(run, name, metric, step)};
    if (run.kind() != analysis::StudyKind::Parallel)
        figures.push_back(subjectRatiosFigure(run, name, metric, step));
    return figures;
}

std::optional<Figure> interimFigure(const DistinctPart& distinct) {
    const PartAnalysis& part = *distinct.part;
    const analysis::TwoStageEvaluation* staged = part.run.twoStage();
    if (staged == nullptr || !part.run.applied.rule.role().steersStages())
        return std::nullopt;
    const analysis::StageSummary& first = staged->interim.stage1;
    Plan plan = keepingAlpha(forObservedData(part.run.applied), first.subjects);
    plan.staging->dropout1 = plan.staging->dropout2 = 0;
    Figure figure = planeFigure(plan, {cvOfVariance(first.result.variance), std::exp(first.result.estimate)});
    figure.id = figureId(u"interim-plane"_s, part.metric) + u'-' + QString::number(part.regulator + 1);
    figure.title = distinct.name.isEmpty() ? Text::tr("Where stage 1 fell")
                                           : Text::tr("Where stage 1 fell: %1").arg(distinct.name);
    figure.caption = Text::tr("What the protocol asks of this metric alone, with the %1 subjects of stage 1.")
                         .arg(Text::count(first.subjects.total));
    return figure;
}

std::optional<Figure> pathFigure(const DistinctPart& distinct) {
    const PartAnalysis& part = *distinct.part;
    const analysis::TwoStageEvaluation* staged = part.run.twoStage();
    if (staged == nullptr)
        return std::nullopt;
    SchemePath path{staged->interim.branch};
    const bool concluded = staged->conclusion && !part.settledInStage1();
    // A second stage that the method did not ask for lies on no path.
    if (concluded && path.branch == Branch::Continue)
        path.passedStage2 = staged->decision() == analysis::Decision::Pass;
    path.replicate = concluded ? staged->replicateStage : staged->interim.replicate;
    Flowchart chart = flowchartOf(part.run.applied, nullptr, path);
    if (!concluded)
        chart.steps.back().taken = false;
    const QString method = methodName(part.run.applied, part.run.plan.origin);
    Figure figure{figureId(u"decision-path"_s, part.metric) + u'-' + QString::number(part.regulator + 1),
                  Text::tr("Path through the decision scheme: %1")
                      .arg(distinct.name.isEmpty() ? method : u"%1, %2"_s.arg(distinct.name, method)),
                  Text::tr("The steps that this metric took are highlighted.")};
    figure.plot = std::move(chart);
    return figure;
}

} // namespace beplan
