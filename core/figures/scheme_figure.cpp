#include "core/figures/scheme_figure.h"

#include "core/document/text.h"
#include "core/planning/description.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

QString edgeLabel(bool yes, std::optional<double> share) {
    const QString answer = yes ? Text::tr("yes") : Text::tr("no");
    if (share && *share > 0 && *share < 5e-5)
        return answer + u": < "_s + Text::percent(1e-4);
    return share ? answer + u": "_s + Text::percent(*share, *share > 0 && *share < 0.001 ? 2 : 1) : answer;
}

QString testQuestion(double alpha, Limits limits) {
    return Text::tr("%1 interval (α %2) within %3?")
        .arg(confidenceLevel(alpha), Text::alpha(alpha), limitsPhrase(limits));
}

class SchemeBuilder {
public:
    SchemeBuilder(const Plan& plan, const Characteristics* shares, std::optional<SchemePath> path)
        : plan_(plan), n1_(plan.subjects.total), shares_(shares), path_(path), onPath_(path.has_value()) {
        addAction(plan_.layout.periods() > 2
                      ? Text::tr("Stage 1: %1 subjects in %2").arg(Text::count(n1_), layoutName(plan_.layout))
                      : Text::tr("Stage 1: %1 subjects").arg(Text::count(n1_)));
        if (plan_.staging->futilityPe && plan_.staging->futilityPeFirst)
            addStop(estimateQuestion(), Branch::EstimateOutside);
        if (plan_.staging->powerFirst())
            addPowerStep();
        addQuestion({.text = testQuestion(plan_.staging->alpha1, plan_.rule.limits),
                     .ends = {end(true, Branch::PassFirstTest)}},
                    {Branch::PassFirstTest});
        if (plan_.staging->order == InterimOrder::TestFirst)
            addPowerStep();
        if (plan_.staging->futilityCi)
            addStop(Text::tr("90% interval wholly outside %1?")
                        .arg(limitsPhrase({*plan_.staging->futilityCi, 1 / *plan_.staging->futilityCi})),
                    Branch::FutileInterval);
        if (plan_.staging->futilityPe && !plan_.staging->futilityPeFirst)
            addStop(estimateQuestion(), Branch::FutileEstimate);
        if (plan_.staging->replicateAbove)
            addLayoutBranch();
        else
            addSizing();
        addFinalTest();
    }

    [[nodiscard]] const Flowchart& chart() const { return chart_; }

private:
    [[nodiscard]] std::optional<double> share(double value) const {
        return shares_ != nullptr ? std::optional(value) : std::nullopt;
    }
    [[nodiscard]] double shareOf(Branch branch) const { return shares_ != nullptr ? (*shares_)[branch] : 0; }

    [[nodiscard]] Flowchart::End end(bool yes, Branch branch) const {
        const bool failed = branch == Branch::FailPowered;
        return {edgeLabel(yes, share(shareOf(branch))),
                passed(branch) ? Text::tr("Pass")
                : failed       ? Text::tr("Fail")
                               : Text::tr("Stop and fail"),
                passed(branch) ? Outcome::PassedStage1
                : failed       ? Outcome::FailedStage1
                               : Outcome::Stopped,
                path_ && path_->branch == branch};
    }

    void addAction(const QString& text) { chart_.steps.push_back({.text = text, .question = false, .taken = onPath_}); }

    void addQuestion(Flowchart::Step step, std::initializer_list<Branch> leaving) {
        step.taken = onPath_;
        for (const Branch branch : leaving) {
            remaining_ = std::max(0.0, remaining_ - shareOf(branch));
            onPath_ = onPath_ && path_->branch != branch;
        }
        step.nextEdge = edgeLabel(false, share(remaining_));
        chart_.steps.push_back(std::move(step));
    }

    void addStop(const QString& question, Branch branch) {
        addQuestion({.text = question, .ends = {end(true, branch)}}, {branch});
    }

    [[nodiscard]] QString estimateQuestion() const {
        return Text::tr("Estimate outside %1?")
            .arg(limitsPhrase({plan_.staging->futilityPe.value(), 1 / plan_.staging->futilityPe.value()}));
    }

    [[nodiscard]] QString ratioPhrase() const {
        return plan_.staging->assumedRatio ? Text::tr("a ratio of %1").arg(Text::percent(*plan_.staging->assumedRatio))
                                           : Text::tr("the observed ratio");
    }

    void addPowerStep() {
        Flowchart::Step step{
            Text::tr("Power at least %1, for α %2 and %3?")
                .arg(Text::percent(plan_.staging->targetPower), Text::alpha(plan_.poweredAlpha()), ratioPhrase())};
        // After a failed test at α1, a second one can pass only at a higher level.
        if (!plan_.staging->powerFirst() && plan_.poweredAlpha() <= plan_.staging->alpha1) {
            step.ends = {end(true, Branch::FailPowered)};
        } else {
            step.sideEdge = edgeLabel(true, share(shareOf(Branch::PassPowered) + shareOf(Branch::FailPowered)));
            step.sideQuestion = testQuestion(plan_.poweredAlpha(), plan_.rule.limits);
            step.ends = {end(true, Branch::PassPowered), end(false, Branch::FailPowered)};
        }
        addQuestion(step, {Branch::PassPowered, Branch::FailPowered});
    }

    void addSizing() {
        addAction(sizingText());
        if (plan_.staging->stopAbove)
            addStop(Text::tr("Total above %1?").arg(Text::count(*plan_.staging->stopAbove)), Branch::TooLarge);
    }

    /// The replicate stage 2 stands beside the 2×2 one, with a final test of its own.
    void addLayoutBranch() {
        const Staging& staging = plan_.staging.value();
        if (staging.stopAbove)
            addStop(Text::tr("Total, as found below, above %1?").arg(Text::count(*staging.stopAbove)),
                    Branch::TooLarge);
        const bool scaled = plan_.rule.switches();
        const double replicated = shares_ != nullptr ? shares_->replicated() : 0;
        const bool taken = onPath_ && path_->replicate;
        chart_.steps.push_back(
            {.text = (scaled ? Text::tr("CV of stage 1 above %1?") : Text::tr("CV of a scaled metric above %1?"))
                         .arg(Text::percent(staging.replicateAbove.value())),
             .sideEdge = edgeLabel(true, share(replicated)),
             .sideQuestion =
                 scaled ? Text::tr("After stage 2, pooled: ABEL met at α %1?").arg(Text::alpha(plan_.alpha))
                        : Text::tr("After stage 2, pooled: %1").arg(testQuestion(plan_.alpha, plan_.rule.limits)),
             .ends = finalEnds(true),
             .nextEdge = edgeLabel(false, share(std::max(0.0, remaining_ - replicated))),
             .taken = onPath_,
             .sideAction =
                 stageTwoText(replicateStageLayout(), std::max(kFewestInReplicateStage, leastSecondStage(plan_))),
             .sideTaken = taken});
        onPath_ = onPath_ && !taken;
        addAction(stageTwoText(plan_.layout, leastSecondStage(plan_)));
    }

    [[nodiscard]] QString withCap(const QString& text) const {
        return plan_.staging->cap ? Text::tr("%1, total at most %2").arg(text, Text::count(*plan_.staging->cap)) : text;
    }

    [[nodiscard]] QString stageTwoText(const Layout& layout, int fewest) const {
        return withCap(Text::tr("Stage 2 in %1, sized for %2 power; n2 at least %3")
                           .arg(QString::fromStdString(layout.joinedSequences()),
                                Text::percent(plan_.staging->targetPower), Text::count(fewest)));
    }

    /// After a stage 2 that has changed to a replicate layout, or after one that has not.
    [[nodiscard]] std::vector<Flowchart::End> finalEnds(bool replicate) const {
        double pass = 0;
        double all = 0;
        if (shares_ != nullptr) {
            pass = replicate ? shares_->passReplicated()
                             : std::max(0.0, shares_->passStage2() - shares_->passReplicated());
            all = replicate ? shares_->replicated() : shares_->stage2() - shares_->replicated();
        }
        const std::optional<bool> passed = path_ && path_->replicate == replicate ? path_->passedStage2 : std::nullopt;
        return {{edgeLabel(true, share(pass)), Text::tr("Pass"),
                 replicate ? Outcome::PassedReplicate : Outcome::PassedStage2, passed == true},
                {edgeLabel(false, share(std::max(0.0, all - pass))), Text::tr("Fail"),
                 replicate ? Outcome::FailedReplicate : Outcome::FailedStage2, passed == false}};
    }

    [[nodiscard]] QString sizingText() const {
        const QString n2 = Text::count(leastSecondStage(plan_));
        if (!plan_.staging->reestimates())
            return Text::tr("Stage 2: %1 more subjects").arg(n2);
        const QString text =
            plan_.staging->sizing == SizeRule::ConditionalPower
                ? Text::tr("Size stage 2 by conditional error and power, for %1; n2 at least %2").arg(ratioPhrase(), n2)
                : Text::tr("Find the total for %1 power at α %2; n2 at least %3")
                      .arg(Text::percent(plan_.staging->targetPower), Text::alpha(plan_.alpha), n2);
        return withCap(text);
    }

    void addFinalTest() {
        const QString question =
            plan_.staging->combines()
                ? Text::tr("After stage 2: both combination tests significant at α %1?").arg(Text::alpha(plan_.alpha))
                : Text::tr("After stage 2, pooled: %1").arg(testQuestion(plan_.alpha, plan_.rule.limits));
        chart_.steps.push_back({.text = question, .ends = finalEnds(false), .taken = onPath_});
    }

    const Plan& plan_;
    int n1_;
    const Characteristics* shares_;
    std::optional<SchemePath> path_;
    bool onPath_;
    double remaining_ = 1;
    Flowchart chart_;
};

/// How the limits follow CVwR above the switch.
QString scalingText(const AcceptanceRule& rule) {
    const Scaling& scaling = rule.scaling;
    if (scaling.widened)
        return Text::tr("Above it they are %1").arg(limitsPhrase(*scaling.widened));
    const QString scaled =
        (rule.criterion == Criterion::ExpandingLimits ? Text::tr("Above it they widen to exp(±%1·swR)")
                                                      : Text::tr("Above it the criterion is (ln ratio)² ≤ (%1·σwR)²"))
            .arg(Text::number(scaling.constant, 3));
    return scaling.capCv ? Text::tr("%1, capped at %3 from CVwR %2 on")
                               .arg(scaled, Text::percent(std::round(1e4 * *scaling.capCv) / 1e4),
                                    limitsPhrase(rule.limitsAt(*scaling.capCv)))
                         : Text::tr("%1, without a cap").arg(scaled);
}

Flowchart singleStageChart(const Plan& plan, const MetricResult& metric) {
    const AcceptanceRule& rule = plan.rule;
    const double alpha = metric.evaluator.alpha();
    Flowchart chart;
    const auto addAction = [&chart](const QString& text) { chart.steps.push_back({text, false}); };
    addAction(Text::tr("%1 subjects in %2").arg(Text::count(plan.subjects.total), layoutName(plan.layout)));
    QString question = testQuestion(alpha, plan.rule.limits);
    if (rule.switches()) {
        addAction(Text::tr("Estimate CVwR. Up to %1 the limits are %2")
                      .arg(Text::percent(rule.scaling.switchCv), limitsPhrase(plan.rule.limits)));
        addAction(scalingText(rule));
        question =
            metric.evaluator.alphaTable()
                ? Text::tr("%1 criterion met at the table's α for that CVwR?").arg(criterionName(rule.criterion))
            : rule.criterion == Criterion::ExpandingLimits
                ? Text::tr("%1 interval (α %2) within these limits?").arg(confidenceLevel(alpha), Text::alpha(alpha))
                : Text::tr("%1 criterion met at α %2?").arg(criterionName(rule.criterion), Text::alpha(alpha));
    } else if (rule.usesReference()) {
        question = Text::tr("All %1 criteria met at α %2?").arg(criterionName(rule.criterion), Text::alpha(alpha));
    }
    const QString estimateQuestion = Text::tr("Estimate within %1?");
    const double pass = metric.alone.pass();
    double reaching = 1;
    if (rule.criterion == Criterion::EstimateOnly) {
        question = estimateQuestion.arg(limitsPhrase(plan.rule.limits));
    } else if (rule.switches() && rule.scaling.estimate) {
        reaching = std::max(pass, metric.components.front().second.value);
        chart.steps.push_back({.text = question,
                               .ends = {{edgeLabel(false, 1 - reaching), Text::tr("Fail"), Outcome::FailedStage1}},
                               .nextEdge = edgeLabel(true, reaching)});
        question = estimateQuestion.arg(limitsPhrase(*rule.scaling.estimate));
    }
    chart.steps.push_back({.text = question,
                           .ends = {{edgeLabel(true, pass), Text::tr("Pass"), Outcome::PassedStage1},
                                    {edgeLabel(false, reaching - pass), Text::tr("Fail"), Outcome::FailedStage1}}});
    return chart;
}

} // namespace

Flowchart flowchartOf(const Plan& plan, const Characteristics* shares, std::optional<SchemePath> path) {
    return SchemeBuilder(plan, shares, path).chart();
}

Figure schemeFigure(const ChartInput& input) {
    const DesignResult& design = input.design();
    const MetricResult& metric = input.metric();
    const Plan& plan = metric.plan();
    return {.title = Text::tr("Decision scheme: %1").arg(design.name),
            .caption = Text::tr("Percentages are shares of all studies. %1. %2.")
                           .arg(scenarioPhrase(metric.scenario), enginePhrase(metric.alone.power())),
            .plot = plan.staging ? flowchartOf(plan, &metric.alone) : singleStageChart(plan, metric)};
}

} // namespace beplan
