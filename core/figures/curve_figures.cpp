#include "core/figures/curve_figures.h"

#include "core/document/text.h"
#include "core/results/description.h"
#include "core/results/sweep.h"

#include <limits>

namespace beplan {
namespace {

constexpr double kGap = std::numeric_limits<double>::quiet_NaN();

/// What a design gives at one x.
struct CurvePoint {
    double value = 0;
    double inStageOne = 0; ///< of a power
    int medianN = 0;
};

class CurveMaker {
public:
    CurveMaker(const ChartInput& input, CurveQuantity quantity, CurveAxis axis)
        : result_(input.result), study_(input.study()), focus_(input.focus), quantity_(quantity), axis_(axis),
          assumed_(study_.metrics.at(focus_.metric).scenario), settings_(chartSettings(study_)) {
        // A curve of power is read to three digits at most.
        if (quantity != CurveQuantity::TypeOneError)
            settings_.tolerance = std::max(settings_.tolerance, 1e-4);
    }

    Figure make(const Control& control) {
        const std::size_t count = result_.designs.size();
        for (std::size_t index = 0; index < count; ++index)
            addDesign(result_.designs[index], control.step(1.0 * index / count, (index + 1.0) / count));
        figure_.plot = std::move(plot_);
        labelAxes();
        figure_.caption = caption();
        return std::move(figure_);
    }

private:
    [[nodiscard]] const MetricResult& metricOf(const DesignResult& design) const {
        return design.regulators[focus_.regulator].metrics[focus_.metric];
    }

    [[nodiscard]] std::vector<double> gridFor(const MetricResult& metric) const {
        Limits widest{1, 1};
        int largest = 0;
        for (const DesignResult& design : result_.designs) {
            const Limits own =
                closed(metricOf(design).evaluator.plan().rule.limitsAt(study_.likeForLike ? 0 : assumed_.cv));
            widest = {std::min(widest.lower, own.lower), std::max(widest.upper, own.upper)};
            largest = std::max(largest, design.plan.subjects.total);
        }
        const Plan& plan = metric.evaluator.plan();
        const Engine engine = metric.alone.engine;
        if (axis_ == CurveAxis::Size)
            return including(sizeGrid(largest, plan.layout.sequenceCount(), engine), plan.subjects.total);
        if (axis_ == CurveAxis::Ratio)
            return including(ratioGrid(widest.lower < 0.999 ? widest : Limits{}, engine), assumed_.ratio);
        std::vector<double> cvs = including(cvGrid(assumed_.cv, engine), assumed_.cv);
        // The limits may jump at the switch, and the error with them.
        if (plan.rule.switches())
            if (const double corner = plan.rule.scaling.switchCv; corner > cvs.front() && corner + 0.001 < cvs.back())
                cvs = including(including(cvs, corner), corner + 0.001);
        return cvs;
    }

    static CurvePoint powerPoint(const Characteristics& result) {
        return {result.pass(), result.passStage1(), result.quantileN(0.5)};
    }

    [[nodiscard]] CurvePoint resultAt(const Evaluator& evaluator, const MetricResult& metric, double x, NullLimit limit,
                                      const Control& control) const {
        if (axis_ == CurveAxis::Size)
            return powerPoint(
                Evaluator(withSubjects(evaluator.plan(), {static_cast<int>(x)}), metric.scenario, settings_, control)
                    .at(metric.scenario, control));
        Scenario truth = axis_ == CurveAxis::Cv ? assumed_.withCv(x) : assumed_.withRatio(x);
        if (quantity_ == CurveQuantity::TypeOneError)
            return {limit == NullLimit::Upper ? evaluator.typeOneError(truth, control).value
                                              : evaluator.at(evaluator.onLimit(truth, limit), control).pass()};
        if (study_.likeForLike)
            truth = likeForLike(evaluator.plan(), truth);
        if (quantity_ == CurveQuantity::MeanN)
            return {(evaluator.plan().staging ? evaluator.sizesAt(truth, control) : metric.alone).meanN()};
        return powerPoint(evaluator.at(truth, control));
    }

    void addDesign(const DesignResult& design, const Control& control) {
        const MetricResult& metric = metricOf(design);
        const Evaluator evaluator = metric.evaluator.with(settings_);
        const std::vector<double> xs = gridFor(metric);
        const auto resultsOn = [&](NullLimit limit) {
            return sweep(xs, control, [&](double x) { return resultAt(evaluator, metric, x, limit, control.quiet()); });
        };
        const auto addCurve = [&](const QString& name, CurveKind kind, const auto& results, auto valueOf) {
            Curve& curve = plot_.curves.emplace_back(Curve{name, design.candidate.style, kind});
            for (std::size_t point = 0; point < xs.size(); ++point)
                curve.points.emplace_back(xs[point], results[point] ? std::invoke(valueOf, *results[point]) : kGap);
        };
        engines_ += chartEnginePhrase(metric.alone.engine, settings_);
        const auto results = resultsOn(NullLimit::Upper);
        addCurve(design.name, CurveKind::Main, results, &CurvePoint::value);

        const double current = axis_ == CurveAxis::Cv      ? assumed_.cv
                               : axis_ == CurveAxis::Ratio ? assumed_.ratio
                                                           : design.plan.subjects.total;
        Curve& main = plot_.curves.back();
        for (std::size_t point = 0; point < xs.size(); ++point) {
            if (std::abs(xs[point] - current) < 1e-11 && results[point])
                figure_.markers.push_back({main.points[point], MarkerKind::Scenario, {}, design.candidate.style});
            const double tenths = xs[point] / (xs.back() > 1.2 ? 0.5 : xs.back() > 0.35 ? 0.1 : 0.05);
            if (labelsMedians() && design.twoStage() && results[point] && std::abs(tenths - std::round(tenths)) < 1e-6)
                main.labels.push_back({main.points[point], Text::count(results[point]->medianN)});
        }
        if (design.twoStage() && quantity_ == CurveQuantity::Power)
            addCurve(Text::tr("%1: stage 1").arg(design.name), CurveKind::Secondary, results, &CurvePoint::inStageOne);
        if (!evaluator.plan().staging && quantity_ == CurveQuantity::TypeOneError &&
            evaluator.plan().rule.criterion == Criterion::ScaledBound)
            addCurve(Text::tr("%1: desired consumer risk").arg(design.name), CurveKind::Secondary,
                     resultsOn(NullLimit::ConsumerRisk), &CurvePoint::value);
    }

    [[nodiscard]] bool labelsMedians() const { return quantity_ == CurveQuantity::Power && axis_ == CurveAxis::Cv; }

    void labelAxes() {
        if (axis_ == CurveAxis::Size) {
            figure_.x = {Text::tr("Subjects (n, or n1 in two stages)"), AxisUnit::Count};
        } else if (axis_ == CurveAxis::Cv) {
            figure_.x = {assumed_.equalVariances() ? Text::tr("True CV") : Text::tr("True CVwR"), AxisUnit::Percent};
            figure_.guides.push_back({Qt::Vertical, assumed_.cv, Text::tr("Assumed")});
        } else {
            figure_.x = {study_.likeForLike ? Text::tr("True T/R ratio on the scale of the unscaled limits")
                                            : Text::tr("True T/R ratio"),
                         AxisUnit::Percent};
            figure_.guides.push_back({Qt::Vertical, assumed_.ratio, Text::tr("Assumed")});
        }
        if (quantity_ == CurveQuantity::Power) {
            figure_.y = {Text::tr("Power"), AxisUnit::Percent, Interval{0, 1}};
            figure_.guides.push_back(
                {Qt::Horizontal, study_.targetPower, Text::tr("Target %1").arg(Text::percent(study_.targetPower))});
        } else if (quantity_ == CurveQuantity::MeanN) {
            figure_.y = {Text::tr("Mean total subjects"), AxisUnit::Count};
        } else {
            const double nominal = result_.designs.front().plan.nominalAlpha;
            figure_.y = {Text::tr("Type I error")};
            figure_.guides.push_back({Qt::Horizontal, nominal, Text::tr("Nominal %1").arg(Text::number(nominal))});
        }
    }

    QString caption() {
        QStringList sentences;
        if (quantity_ == CurveQuantity::TypeOneError)
            sentences += Text::tr("The true ratio lies on the limit that applies at each true CV");
        else if (axis_ == CurveAxis::Cv)
            sentences += Text::tr("True ratio %1").arg(Text::percent(assumed_.ratio));
        else
            sentences += axis_ == CurveAxis::Ratio ? cvPhrase(assumed_) : scenarioPhrase(assumed_);
        if (axis_ == CurveAxis::Cv && !assumed_.equalVariances())
            sentences += Text::tr("The test's variance is %1 times the reference's")
                             .arg(Text::number(assumed_.testVariance() / assumed_.referenceVariance(), 2));
        if (study_.likeForLike && quantity_ != CurveQuantity::TypeOneError)
            sentences += Text::tr("Like for like: where the limits are scaled, the true ratio is scaled with them");
        if (labelsMedians() && std::ranges::any_of(result_.designs, &DesignResult::twoStage))
            sentences += Text::tr("Numbers along a curve are the median total sample size");
        engines_.removeDuplicates();
        return (sentences + engines_).join(u". "_qs) + u'.';
    }

    const StudyResult& result_;
    const Study& study_;
    Focus focus_;
    CurveQuantity quantity_;
    CurveAxis axis_;
    Scenario assumed_;
    EngineSettings settings_;
    Figure figure_;
    LinePlot plot_;
    QStringList engines_;
};

} // namespace

Figure curveFigure(const ChartInput& input, CurveQuantity quantity, CurveAxis axis) {
    return CurveMaker(input, quantity, axis).make(input.control);
}

Figure limitsFigure(const ChartInput& input) {
    const Study& study = input.study();
    const double assumed = study.metrics.front().scenario.cv;
    std::vector<std::pair<AcceptanceRule, QStringList>> rules;
    const auto addRule = [&rules](const std::optional<AcceptanceRule>& rule, const QString& name) {
        if (!rule)
            return;
        const auto same = std::ranges::find(rules, *rule, &std::pair<AcceptanceRule, QStringList>::first);
        if (same == rules.end())
            rules.push_back({*rule, {name}});
        else if (!same->second.contains(name))
            same->second += name;
    };
    for (const Regulator& regulator : regulators())
        addRule(regulator.scaledRule, QString::fromStdString(regulator.name));
    for (const Regulator& regulator : study.regulators)
        addRule(regulator.scaledRule, QString::fromStdString(regulator.name));
    addRule(standardRule(Criterion::NarrowIndex), QStringLiteral("FDA, NTID"));
    for (const DesignResult& design : input.result.designs)
        for (const auto& [regulator, metric] : design.distinctTests())
            if (const AcceptanceRule& rule = metric->plan().rule;
                rule.switches() &&
                std::ranges::count(rules, rule.scaling, [](const auto& known) { return known.first.scaling; }) == 0)
                addRule(rule, design.name);

    const double highest = std::max(0.70, std::ceil(11 * assumed) / 10);
    LinePlot plot;
    for (const auto& [rule, names] : rules) {
        std::vector<double> cvs = including({rule.scaling.switchCv, rule.scaling.switchCv + 1e-6},
                                            std::min(highest, rule.scaling.capCv.value_or(highest)));
        for (int step = 0; step <= 65; ++step)
            cvs = including(cvs, 0.05 + (highest - 0.05) * step / 65);
        const SeriesStyle style{static_cast<int>(plot.curves.size() / 2)};
        for (const auto side : {&Limits::upper, &Limits::lower}) {
            Curve curve{side == &Limits::upper ? names.join(u", "_qs) : QString(), style};
            for (const double cv : cvs)
                curve.points.emplace_back(cv, rule.limitsAt(cv).*side);
            plot.curves.push_back(std::move(curve));
        }
    }
    return {.caption =
                Text::tr("The limits for the confidence interval, or for the FDA those that its criterion implies. "
                         "Under scaling the point estimate must also lie within 80.00–125.00%."),
            .x = {QStringLiteral("CVwR"), AxisUnit::Percent, Interval{0.05, highest}},
            .y = {Text::tr("Acceptance limits"), AxisUnit::Percent},
            .plot = std::move(plot),
            .guides = {{Qt::Vertical, assumed, Text::tr("Assumed")}}};
}

} // namespace beplan
