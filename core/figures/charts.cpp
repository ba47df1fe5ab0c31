#include "core/figures/charts.h"

#include "core/document/spoken_loop.h"
#include "core/document/text.h"
#include "core/figures/alpha_figure.h"
#include "core/figures/compare_figures.h"
#include "core/figures/curve_figures.h"
#include "core/figures/family_figure.h"
#include "core/figures/map_figures.h"
#include "core/figures/plane_figure.h"
#include "core/figures/scheme_figure.h"
#include "core/figures/size_figures.h"
#include "core/figures/trade_figures.h"
#include "core/planning/comparison_text.h"
#include "core/planning/description.h"
#include "core/study/settings.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

/// A click on a map over the size and the CV.
void takeSizeAndCv(Study& study, Focus focus, QPointF cell) {
    Metric& metric = study.metrics.at(focus.metric);
    metric.assume(metric.scenario.withCv(cell.y()));
    Candidate& candidate = study.designs.at(focus.design);
    candidate.design.subjects = {qRound(cell.x())};
    candidate.sizedForPower = false;
}

/// A click on a map over the hardest metric's CV and ratio.
void takeCvAndRatio(Study& study, Focus /*focus*/, QPointF cell) {
    Metric& metric = study.metrics[hardestMetric(study)];
    metric.assume(metric.scenario.withCv(cell.x()).withRatio(cell.y()));
}

template <bool (*kHolds)(const Plan&)>
bool inSomeTest(const DesignResult& design) {
    return std::ranges::any_of(design.protocol.tests(), [](const Part* part) { return kHolds(part->plan); });
}

bool hasTwoStages(const DesignResult& design) {
    return design.twoStage();
}

bool mayStop(const DesignResult& design) {
    const std::optional<Staging>& staging = design.design().staging;
    return staging && (staging->futilityCi || staging->futilityPe || staging->stopAbove);
}

bool scalesInOneStage(const Plan& plan) {
    return !plan.staging && plan.rule.switches() && plan.rule.criterion != Criterion::NoncentralT;
}

bool isRsabe(const Plan& plan) {
    return plan.rule.criterion == Criterion::ScaledBound;
}

/// That of one unscaled stage is the nominal level wherever it has any power.
bool hasVaryingError(const Plan& plan) {
    return plan.staging || plan.rule.usesReference();
}

std::vector<Chart> makeCharts() {
    using enum Page::Designs;
    using Subject = Chart::Subject;
    const auto curves = [](CurveQuantity quantity, CurveAxis axis) {
        return [=](const ChartInput& input) { return curveFigure(input, quantity, axis); };
    };
    const auto map = [](MapQuantity quantity) {
        return [=](const ChartInput& input) { return designMapFigure(input, quantity); };
    };
    const Message highestError = Message::tr("The whole study: the highest error of any metric under any regulator.");
    const std::vector alongCv{Family::Size, Family::Ratio};
    const std::vector alongRatio{Family::Size, Family::Cv};
    const std::vector alongSize{Family::Cv, Family::Ratio};
    return {{.id = "break-even",
             .view = View::Compare,
             .name = Message::tr("Break-even"),
             .subject = Subject::Study,
             .inReport = true,
             .build = breakEvenFigure,
             .inputs = {Field::CompareBy},
             .headline = breakEvenSentence},
            {.id = "winner-map",
             .view = View::Compare,
             .name = Message::tr("Which design wins"),
             .subject = Subject::Study,
             .build = winnerFigure,
             .pick = takeCvAndRatio,
             .inputs = {Field::CompareBy},
             .shows = Chart::Shows::Rivalry},
            {.id = "success-by-cost",
             .view = View::Compare,
             .name = Message::tr("Chance of success against the expected cost"),
             .subject = Subject::Study,
             .suits = [](const DesignResult& design) { return design.expected.has_value(); },
             .inReport = true,
             .build = [](const ChartInput& input) { return tradeOffFigure(input); },
             .inputs = {Field::CompareBy}},
            {.id = "uncertainty-map",
             .view = View::Compare,
             .name = Message::tr("Which design wins if the CV is uncertain"),
             .subject = Subject::Study,
             .suits = [](const DesignResult& design) { return design.expected.has_value(); },
             .build = uncertaintyWinnerFigure,
             .inputs = {Field::CompareBy},
             .shows = Chart::Shows::Rivalry},
            {.id = "cost-by-cv",
             .view = View::Compare,
             .name = Message::tr("If the CV is not what you assumed"),
             .subject = Subject::Study,
             .build = standingFigure,
             .families = alongCv,
             .inputs = {Field::CompareBy}},
            {.id = "power-by-cv",
             .view = View::Power,
             .name = Message::tr("Power against the CV"),
             .inReport = true,
             .build = curves(CurveQuantity::Power, CurveAxis::Cv),
             .families = alongCv},
            {.id = "power-by-ratio",
             .view = View::Power,
             .name = Message::tr("Power against the true ratio"),
             .inReport = true,
             .build = curves(CurveQuantity::Power, CurveAxis::Ratio),
             .families = alongRatio},
            {.id = "power-by-size",
             .view = View::Power,
             .name = Message::tr("Power against the sample size"),
             .build = curves(CurveQuantity::Power, CurveAxis::Size),
             .families = alongSize},
            {.id = "outcomes-by-ratio",
             .view = View::Power,
             .name = Message::tr("Outcomes against the true ratio"),
             .designs = One,
             .suits = hasTwoStages,
             .build = outcomesFigure},
            {.id = "stages-by-ratio",
             .view = View::Power,
             .name = Message::tr("Passing in each stage against the true ratio"),
             .suits = hasTwoStages,
             .build = stagesFigure,
             .families = alongRatio},
            {.id = "decided-by-ratio",
             .view = View::Power,
             .name = Message::tr("Decisions in stage 1 against the true ratio"),
             .suits = hasTwoStages,
             .build = curves(CurveQuantity::DecidedInStageOne, CurveAxis::Ratio),
             .families = alongRatio},
            {.id = "stopped-by-ratio",
             .view = View::Power,
             .name = Message::tr("Stops for futility against the true ratio"),
             .suits = mayStop,
             .build = curves(CurveQuantity::Stopped, CurveAxis::Ratio),
             .families = alongRatio},
            {.id = "size-distribution",
             .view = View::SampleSize,
             .name = Message::tr("Distribution of the total sample size"),
             .designs = One,
             .subject = Subject::Study,
             .suits = hasTwoStages,
             .inReport = true,
             .build = distributionFigure},
            {.id = "administrations-distribution",
             .view = View::SampleSize,
             .name = Message::tr("Distribution of the administrations"),
             .designs = One,
             .subject = Subject::Study,
             .suits = [](const DesignResult& design) { return design.design().mayReplicate(); },
             .inReport = true,
             .build = administrationsFigure},
            {.id = "size-by-cv",
             .view = View::SampleSize,
             .name = Message::tr("Mean sample size against the CV"),
             .suits = hasTwoStages,
             .build = curves(CurveQuantity::MeanN, CurveAxis::Cv),
             .families = alongCv},
            {.id = "size-by-ratio",
             .view = View::SampleSize,
             .name = Message::tr("Mean sample size against the true ratio"),
             .suits = hasTwoStages,
             .build = curves(CurveQuantity::MeanN, CurveAxis::Ratio),
             .families = alongRatio},
            {.id = "first-stage-cost",
             .view = View::SampleSize,
             .name = Message::tr("Total sample size against the size of stage 1"),
             .designs = One,
             .subject = Chart::Subject::Study,
             .suits = hasTwoStages,
             .build = firstStageFigure,
             .families = alongSize},
            {.id = "error-map",
             .view = View::TypeOneError,
             .name = Message::tr("Map of the type I error"),
             .designs = One,
             .suits = inSomeTest<hasVaryingError>,
             .inReport = true,
             .build = map(MapQuantity::TypeOneError),
             .pick = takeSizeAndCv,
             .ofWholeStudy = highestError},
            {.id = "error-by-cv",
             .view = View::TypeOneError,
             .name = Message::tr("Type I error against the CV"),
             .inReport = true,
             .build = curves(CurveQuantity::TypeOneError, CurveAxis::Cv),
             .families = {Family::Size},
             .ofWholeStudy = highestError},
            {.id = "error-by-variances",
             .view = View::TypeOneError,
             .name = Message::tr("Map over the ratio of the variances"),
             .designs = One,
             .suits = inSomeTest<seesVarianceRatio>,
             .build = varianceRatioMapFigure,
             .ofWholeStudy = highestError},
            {.id = "alpha-policies",
             .view = View::TypeOneError,
             .name = Message::tr("Ways to adjust alpha, and their type I error"),
             .designs = One,
             .subject = Subject::Part,
             .suits = inSomeTest<scalesInOneStage>,
             .build = alphaPoliciesFigure},
            {.id = "power-by-policy",
             .view = View::TypeOneError,
             .name = Message::tr("Ways to adjust alpha, and their power"),
             .designs = One,
             .subject = Subject::Part,
             .suits = inSomeTest<scalesInOneStage>,
             .build = powerByPolicyFigure},
            {.id = "consumer-risk-map",
             .view = View::TypeOneError,
             .name = Message::tr("Map of the desired consumer risk (RSABE)"),
             .designs = One,
             .suits = inSomeTest<isRsabe>,
             .build = map(MapQuantity::ConsumerRisk),
             .pick = takeSizeAndCv,
             .ofWholeStudy = Message::tr("For a metric that is judged by RSABE.")},
            {.id = "power-map",
             .view = View::TypeOneError,
             .name = Message::tr("Map of the power"),
             .designs = One,
             .build = map(MapQuantity::Power),
             .pick = takeSizeAndCv},
            {.id = "size-map",
             .view = View::TypeOneError,
             .name = Message::tr("Map of the mean sample size"),
             .designs = One,
             .suits = hasTwoStages,
             .build = map(MapQuantity::MeanN),
             .pick = takeSizeAndCv},
            {.id = "second-stage-map",
             .view = View::TypeOneError,
             .name = Message::tr("Map of the chance of a second stage"),
             .designs = One,
             .suits = hasTwoStages,
             .build = map(MapQuantity::SecondStage),
             .pick = takeSizeAndCv},
            {.id = "scheme",
             .view = View::Scheme,
             .name = Message::tr("Decision scheme"),
             .designs = One,
             .inReport = true,
             .build = schemeFigure,
             .ofWholeStudy = Message::tr("The whole study.")},
            {.id = "decision-plane",
             .view = View::Scheme,
             .name = Message::tr("What happens at each result"),
             .designs = One,
             .inReport = true,
             .build = [](const ChartInput& input) { return planeFigure(input); },
             .ofWholeStudy = Message::tr("The whole study.")},
            {.id = "limits",
             .view = View::Scheme,
             .name = Message::tr("Acceptance limits against CVwR"),
             .subject = Subject::Study,
             .build = limitsFigure,
             .shows = Chart::Shows::Rules}};
}

/// Whether the chart is the same under these two regulators.
bool drawsAlike(const StudyResult& result, const Chart& chart, Focus focus, std::size_t other) {
    for (std::size_t design = 0; design < result.designs.size(); ++design) {
        const Protocol& protocol = result.designs[design].protocol;
        const bool alike =
            plannedAlike(protocol.part(focus.metric, focus.regulator).plan, protocol.part(focus.metric, other).plan);

        if (!alike && (chart.designs == Chart::Designs::All || design == focus.design))
            return false;
    }
    return true;
}

/// A flowchart states them itself.
void addLimitingSettings(Figure& figure, const StudyResult& result, const Chart& chart, Focus focus) {
    if (std::holds_alternative<Flowchart>(figure.plot) || chart.shows == Chart::Shows::Rules)
        return;
    const QStringList names = unsizedNames(result.study);
    for (std::size_t design = 0; design < result.designs.size(); ++design) {
        const QStringList settings = limitingSettings(result.designs[design].design());
        // Of many designs, only those that do more than size stage 2.
        if (chart.designs == Chart::Designs::One ? design == focus.design && !settings.isEmpty() : settings.size() > 1)
            figure.caption +=
                u' ' + Text::tr("%1 has %2.").arg(names[static_cast<qsizetype>(design)], listPhrase(settings));
    }
}

/// Says in the figure's id and title which part of the study it is about.
void nameAfterFocus(Figure& figure, const StudyResult& result, const Chart& chart, Focus focus) {
    const Study& study = result.study;
    figure.id = chart.stem();
    if (figure.title.isEmpty())
        figure.title = Text::of(chart.name);
    if (chart.designs != Chart::Designs::All)
        figure.id += u'-' + QString::number(focus.design + 1);
    const auto addToId = [&figure](const std::string& key) {
        figure.id += u'-' + QString::fromStdString(keyOf(QString::fromStdString(key))).replace(u'_', u'-');
    };
    if (const QString lens = lensSentence(study, focus); !lens.isEmpty() && chart.subject != Chart::Subject::Study)
        figure.caption = (focus.lens == Lens::WholeStudy && chart.ofWholeStudy ? Text::of(*chart.ofWholeStudy) : lens) +
                         u' ' + figure.caption;
    if (focus.lens == Lens::WholeStudy)
        return;
    QStringList parts;
    if (study.metrics.size() > 1) {
        addToId(study.metrics[focus.metric].key());
        parts += study.metrics[focus.metric].name();
    }

    QStringList alike;
    for (std::size_t other = 0; other < study.regulators.size(); ++other)
        if (drawsAlike(result, chart, focus, other))
            alike += QString::fromStdString(study.regulators[other].name);
    if (alike.size() < std::ssize(study.regulators)) {
        addToId(study.regulators[focus.regulator].id);
        parts += listPhrase(alike);
    }
    if (!parts.isEmpty())
        figure.title += u" ("_s + parts.join(u", "_s) + u')';
}

std::vector<Focus> distinctFoci(const StudyResult& result, const Chart& chart) {
    const Study& study = result.study;
    const std::size_t designs = chart.designs == Chart::Designs::All ? 1 : study.designs.size();
    const std::size_t parts = result.designs.front().protocol.parts.size();
    std::vector<Focus> foci;
    for (std::size_t design = 0; design < designs && chart.subject != Chart::Subject::Part; ++design)
        if (const std::optional<Focus> whole = resolved(result, chart, {design}); whole && whole->design == design)
            foci.push_back(*whole);
    const bool hasParts =
        chart.subject == Chart::Subject::Part || (chart.subject == Chart::Subject::StudyOrPart && parts > 1);
    for (std::size_t index = 0; hasParts && index < designs * parts; ++index) {
        const Part& part = result.designs.front().protocol.parts[index % parts];
        const Focus focus{index / parts, part.metric, part.regulator, Lens::OnePart};

        bool repeats = false;
        for (std::size_t earlier = 0; earlier < focus.regulator; ++earlier)
            repeats = repeats || drawsAlike(result, chart, focus, earlier);
        if (!repeats && resolved(result, chart, focus) == focus)
            foci.push_back(focus);
    }
    return foci;
}

} // namespace

std::span<const Chart> charts() {
    static const std::vector<Chart> all = makeCharts();
    return all;
}

std::vector<const Chart*> chartsOf(View view) {
    std::vector<const Chart*> found;
    for (const Chart& chart : charts())
        if (chart.view == view)
            found.push_back(&chart);
    return found;
}

const Chart* findChart(const ChartId& id) {
    const auto found = std::ranges::find(charts(), id.name, &Chart::id);
    return found != charts().end() ? &*found : nullptr;
}

std::optional<Focus> resolved(const StudyResult& result, const Chart& chart, Focus focus) {
    if (chart.subject == Chart::Subject::Study)
        focus.lens = Lens::WholeStudy;
    focus = within(result, focus);
    if (chart.subject == Chart::Subject::Part)
        focus.lens = Lens::OnePart;
    const Page page = chart.page();
    if (!page.showsAnyOf(result))
        return std::nullopt;
    if (chart.designs == Chart::Designs::One && !page.shows(result.designs.at(focus.design)))
        focus.design = std::ranges::find_if(result.designs, chart.suits) - result.designs.begin();
    return focus;
}

std::variant<Figure, NoFigure> makeFigure(const StudyResult& result, const Chart& chart, Focus focus,
                                          const Control& control, const FigureSink& partial, Family family) {
    const std::optional<Focus> possible = resolved(result, chart, focus);
    if (!possible)
        return NoFigure{Text::tr("This chart has nothing to show of the designs in this study. Choose another chart.")};
    const MetricResult& metric = metricAt(result, *possible);
    if (!metric.role().hasLevel() && result.study.metrics.size() > 1 && possible->lens == Lens::OnePart)
        return NoFigure{Text::tr("%1 is judged by its point estimate alone; choose another metric.").arg(metric.name)};
    try {
        Figure figure = std::ranges::count(chart.families, family) > 0
                            ? familyFigure(chart, {result, *possible, control, partial, family})
                            : chart.build({result, *possible, control, partial});
        addLimitingSettings(figure, result, chart, *possible);
        nameAfterFocus(figure, result, chart, *possible);
        return figure;
    } catch (const InputError& error) {
        return NoFigure{Text::of(error.message())};
    }
}

bool isMainFocus(const Chart& chart, Focus focus) {
    return focus.lens == Lens::WholeStudy || chart.subject == Chart::Subject::Part;
}

std::vector<Figure> allFigures(const StudyResult& result, Selection selection, const Control& control) {
    return figuresWhere(
        result,
        [selection](const Chart& chart, Focus focus) {
            return (chart.inReport || selection == Selection::All) && isMainFocus(chart, focus);
        },
        control);
}

std::vector<Figure> figuresWhere(const StudyResult& result, const std::function<bool(const Chart&, Focus)>& wanted,
                                 const Control& control) {
    std::vector<std::pair<const Chart*, Focus>> requests;
    for (const Chart& chart : charts())
        for (const Focus focus : distinctFoci(result, chart))
            if (wanted(chart, focus))
                requests.emplace_back(&chart, focus);
    std::vector<std::variant<Figure, NoFigure>> made(requests.size());
    parallelForSpoken(requests.size(), control, [&](std::size_t index) {
        made[index] = makeFigure(result, *requests[index].first, requests[index].second, control.quiet());
    });
    std::vector<Figure> figures;
    for (auto& one : made)
        if (auto* figure = std::get_if<Figure>(&one))
            figures.push_back(std::move(*figure));

    return figures;
}

} // namespace beplan
