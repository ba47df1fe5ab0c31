#include "core/figures/curve_figures.h"

#include "core/document/text.h"
#include "core/figures/curve_marks.h"
#include "core/planning/comparison_text.h"
#include "core/planning/description.h"
#include "core/planning/sweep.h"

#include <map>

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

/// What a design gives at one x.
struct CurvePoint {
    Plotted value;
    Plotted power;
    Plotted inStageOne;
    int medianN = 0;
};

bool isAboutStages(CurveQuantity quantity) {
    return quantity >= CurveQuantity::PassedStageOne;
}

Plotted plottedOf(const Characteristics& all, CurveQuantity quantity) {
    const auto share = [&all](double value) { return Plotted::of(all.withError(value)); };
    switch (quantity) {
    case CurveQuantity::MeanN:
        return Plotted::ofMean(all.meanN(), all);
    case CurveQuantity::PassedStageOne:
        return share(all.passStage1());
    case CurveQuantity::PassedStageTwo: {
        // Of a share that is not far above the engine's error, the part that passes is noise.
        if (all.stage2() < std::max(0.002, 10 * all.withError(all.stage2()).margin()))
            return {};
        const double passed = all.passStage2() / all.stage2();
        return {passed, all.seed ? std::sqrt(passed * (1 - passed) / (all.stage2() * all.runs)) : 0};
    }
    case CurveQuantity::DecidedInStageOne:
        return share(1 - all.stage2());
    case CurveQuantity::Stopped:
        return share(all.stopped());
    default:
        return Plotted::of(all.power());
    }
}

QString shareTitle(CurveQuantity quantity) {
    return quantity == CurveQuantity::PassedStageOne      ? Text::tr("Pass in stage 1")
           : quantity == CurveQuantity::PassedStageTwo    ? Text::tr("Pass in stage 2")
           : quantity == CurveQuantity::DecidedInStageOne ? Text::tr("Decided in stage 1")
                                                          : Text::tr("Stopped for futility or size");
}

class CurveMaker {
public:
    CurveMaker(const ChartInput& input, CurveQuantity quantity, CurveAxis axis)
        : result_(input.result), study_(input.study()), focus_(input.focus), quantity_(quantity), axis_(axis),
          family_(input.family), assumed_(study_.metrics.at(focus_.metric).scenario), settings_(chartSettings(study_)) {
    }

    Figure make(const Control& control) {
        const std::size_t count = result_.designs.size();
        // Along the size, a name must not give one.
        const QStringList unsized = unsizedNames(study_);
        for (std::size_t index = 0; index < count; ++index)
            if (const DesignResult& design = result_.designs[index]; design.twoStage() || !isAboutStages(quantity_))
                addDesign(design, axis_ == CurveAxis::Size ? unsized[static_cast<qsizetype>(index)] : design.name,
                          control.step(1.0 * index / count, (index + 1.0) / count));
        figure_.plot = std::move(plot_);
        labelAxes();
        figure_.caption = caption();
        return std::move(figure_);
    }

private:
    [[nodiscard]] const MetricResult& metricOf(const DesignResult& design) const {
        return design.regulators[focus_.regulator].metrics[focus_.metric];
    }

    [[nodiscard]] std::vector<double> gridFor(const Varied& varied, Engine engine) const {
        Limits widest{1, 1};
        int largest = 0;
        for (const DesignResult& design : result_.designs) {
            const Limits own = closed(metricOf(design).plan.rule.limitsAt(study_.likeForLike ? 0 : assumed_.cv));
            widest = {std::min(widest.lower, own.lower), std::max(widest.upper, own.upper)};
            largest = std::max(largest, design.design().subjects.total);
        }
        const Design& chosen = varied.protocol.design();
        if (axis_ == CurveAxis::Size)
            return including(sizeGrid(largest, chosen.layout.sequenceCount(), engine), chosen.subjects.total);
        if (axis_ == CurveAxis::Ratio)
            return including(ratioGrid(widest.lower < 0.999 ? widest : Limits{}, engine), assumed_.ratio);
        std::vector<double> cvs = including(cvGrid(assumed_.cv, engine), assumed_.cv);
        // The limits may jump at the switch, and the error with them.
        for (const Part& part : varied.protocol.parts)
            if (const double corner = part.plan.rule.scaling.switchCv;
                part.plan.rule.switches() && corner > cvs.front() && corner + 0.001 < cvs.back())
                cvs = including(including(cvs, corner), corner + 0.001);
        return cvs;
    }

    [[nodiscard]] std::vector<std::optional<CurvePoint>> pointsOf(const Varied& varied, const std::vector<double>& xs,
                                                                  NullLimit limit, const Control& control) const {
        std::vector<std::optional<CurvePoint>> points;
        if (quantity_ == CurveQuantity::TypeOneError) {
            for (const std::optional<Probability>& error : errorsAlong(varied.protocol, xs, limit, settings_, control))
                points.push_back(error ? std::optional(CurvePoint{Plotted::of(*error)}) : std::nullopt);
            return points;
        }
        for (const std::optional<Prospects>& found : prospectsAlong(varied, axis_, xs, settings_, control)) {
            points.emplace_back();
            if (found)
                points.back() = {quantity_ == CurveQuantity::Power ? Plotted::of(found->power)
                                                                   : plottedOf(found->sizes, quantity_),
                                 Plotted::of(found->power), plottedOf(found->sizes, CurveQuantity::PassedStageOne),
                                 found->sizes.quantileN(0.5)};
        }
        return points;
    }

    void addDesign(const DesignResult& design, const QString& name, const Control& control) {
        const Varied varied = variedIn(design, focus_);
        const Engine engine =
            engineOf(varied, quantity_ == CurveQuantity::TypeOneError ? MapQuantity::TypeOneError : MapQuantity::Power,
                     settings_, control);
        const std::vector<double> xs = gridFor(varied, engine);
        const auto resultsOn = [&](NullLimit limit) { return pointsOf(varied, xs, limit, control); };
        for (const Part* part : varied.protocol.tests())
            coversRatios_ = coversRatios_ || coveredRatios(part->plan).size() > 1;

        const auto add = [&](const QString& title, CurveKind kind, const auto& results, Plotted CurvePoint::*which) {
            std::vector<Plotted> values;
            values.reserve(results.size());
            for (const std::optional<CurvePoint>& point : results)
                values.push_back(point.value_or(CurvePoint{}).*which);
            addCurve(plot_, {title, design.candidate.style, kind}, xs, values);
        };
        curvesBy_[engine] += name;
        const auto results = resultsOn(NullLimit::Upper);
        add(name, CurveKind::Main, results, &CurvePoint::value);

        const double current = axis_ == CurveAxis::Cv      ? assumed_.cv
                               : axis_ == CurveAxis::Ratio ? assumed_.ratio
                                                           : design.design().subjects.total;
        Curve& main = plot_.curves.back();
        std::vector<QPointF> powers;
        for (std::size_t point = 0; point < xs.size(); ++point) {
            powers.emplace_back(xs[point], results[point].value_or(CurvePoint{}).power.value);
            if (std::abs(xs[point] - current) < 1e-11 && !std::isnan(main.points[point].y()))
                figure_.markers.push_back({main.points[point], MarkerKind::Scenario, {}, design.candidate.style});
            const double tenths = xs[point] / (xs.back() > 1.2 ? 0.5 : xs.back() > 0.35 ? 0.1 : 0.05);
            if (labelsMedians() && design.twoStage() && results[point] && std::abs(tenths - std::round(tenths)) < 1e-6)
                main.labels.push_back({main.points[point], Text::count(results[point]->medianN)});
        }
        if (quantity_ == CurveQuantity::MeanN)
            main.shortfalls = shortfallsOf(powers, study_.targetPower);
        if (design.twoStage() && quantity_ == CurveQuantity::Power)
            add(Text::tr("%1: stage 1").arg(name), CurveKind::Secondary, results, &CurvePoint::inStageOne);
        if (quantity_ == CurveQuantity::TypeOneError && varied.protocol.distinctParts().size() == 1 &&
            varied.protocol.parts.front().plan.rule.criterion == Criterion::ScaledBound)
            add(Text::tr("%1: desired consumer risk").arg(name), CurveKind::Secondary,
                resultsOn(NullLimit::ConsumerRisk), &CurvePoint::value);
    }

    [[nodiscard]] bool labelsMedians() const { return quantity_ == CurveQuantity::Power && axis_ == CurveAxis::Cv; }

    void labelAxes() {
        if (axis_ == CurveAxis::Size) {
            figure_.x = {Text::tr("Subjects (n, or n1 in two stages)"), AxisUnit::Count};
        } else if (axis_ == CurveAxis::Cv) {
            figure_.x = {quantity_ == CurveQuantity::TypeOneError ? trueCvLabel(assumed_)
                                                                  : variedLabel(trueCvLabel(assumed_), study_, focus_),
                         AxisUnit::Percent};
            figure_.guides.push_back({Qt::Vertical, assumed_.cv, Text::tr("Assumed")});
        } else {
            figure_.x = {variedLabel(study_.likeForLike ? Text::tr("True T/R ratio on the scale of the unscaled limits")
                                                        : Text::tr("True T/R ratio"),
                                     study_, focus_),
                         AxisUnit::Percent};
            figure_.guides.push_back({Qt::Vertical, assumed_.ratio, Text::tr("Assumed")});
        }
        if (quantity_ == CurveQuantity::Power) {
            figure_.y = {Text::tr("Power"), AxisUnit::Percent, Interval{0, 1}};
            figure_.guides.push_back(
                {Qt::Horizontal, study_.targetPower, Text::tr("Target %1").arg(Text::percent(study_.targetPower))});
        } else if (quantity_ == CurveQuantity::MeanN) {
            figure_.y = {Text::tr("Mean total subjects"), AxisUnit::Count};
        } else if (isAboutStages(quantity_)) {
            figure_.y = {shareTitle(quantity_), AxisUnit::Percent, Interval{0, 1}};
        } else {
            const double nominal = result_.designs.front().design().nominalAlpha;
            figure_.y = errorAxis(nominal);
            figure_.guides.push_back({Qt::Horizontal, nominal, Text::tr("Nominal %1").arg(Text::number(nominal))});
        }
    }

    QString caption() {
        QStringList sentences;
        if (quantity_ == CurveQuantity::TypeOneError)
            sentences += Text::tr("The true ratio lies on the limit that applies at each true CV");
        else if (const bool cv = axis_ != CurveAxis::Cv && family_ != Family::Cv,
                 ratio = axis_ != CurveAxis::Ratio && family_ != Family::Ratio;
                 cv || ratio)
            sentences += !cv     ? Text::tr("True ratio %1").arg(Text::percent(assumed_.ratio))
                         : ratio ? scenarioPhrase(assumed_)
                                 : cvPhrase(assumed_);
        if (quantity_ == CurveQuantity::TypeOneError && coversRatios_)
            sentences += worstRatioSentence(study_);
        else if (axis_ == CurveAxis::Cv)
            sentences += heldVarianceRatio(assumed_);
        if (study_.likeForLike && quantity_ != CurveQuantity::TypeOneError)
            sentences += Text::tr("Like for like: where the limits are scaled, the true ratio is scaled with them");
        if (labelsMedians() && std::ranges::any_of(result_.designs, &DesignResult::twoStage))
            sentences += Text::tr("Numbers along a curve are the median total sample size");
        for (const auto& [engine, names] : curvesBy_) {
            sentences += chartEnginePhrase(engine, settings_);
            if (curvesBy_.size() > 1)
                sentences.back() += u" ("_s + names.join(u"; "_s) + u')';
        }
        return sentences.join(u". "_s) + u'.';
    }

    const StudyResult& result_;
    const Study& study_;
    Focus focus_;
    CurveQuantity quantity_;
    CurveAxis axis_;
    Family family_;
    Scenario assumed_;
    EngineSettings settings_;
    Figure figure_;
    LinePlot plot_;
    std::map<Engine, QStringList> curvesBy_;
    bool coversRatios_ = false;
};

} // namespace

Figure curveFigure(const ChartInput& input, CurveQuantity quantity, CurveAxis axis) {
    return CurveMaker(input, quantity, axis).make(input.control);
}

Figure stagesFigure(const ChartInput& input) {
    Figure figure = CurveMaker(input, CurveQuantity::PassedStageOne, CurveAxis::Ratio).make(input.control.step(0, 0.5));
    const Figure second =
        CurveMaker(input, CurveQuantity::PassedStageTwo, CurveAxis::Ratio).make(input.control.step(0.5, 1));
    figure.beneath = Panel{second.y, std::get<LinePlot>(second.plot)};
    figure.caption = Text::tr("Beneath, as a share of the studies that have a second stage.") + u' ' + figure.caption;
    return figure;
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
            if (const AcceptanceRule& rule = metric->plan.rule;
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
            Curve curve{side == &Limits::upper ? names.join(u", "_s) : QString(), style};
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
