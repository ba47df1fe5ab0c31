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

using PlanText = std::function<QString(const Plan&)>;

/// One text if it is the same for all the parts that steer the stages, and otherwise a line for each.
QString textOfParts(const DesignResult& design, const PlanText& textOf) {
    QStringList texts;
    std::vector<QStringList> names;
    for (const auto& [regulator, metric] : design.distinctTests()) {
        if (!metric->role().steersStages())
            continue;
        const QString text = textOf(metric->plan);
        if (!texts.contains(text)) {
            texts += text;
            names.emplace_back();
        }
        names[texts.indexOf(text)] += testName(design, *metric);
    }
    for (qsizetype at = 0; at < texts.size() && texts.size() > 1; ++at)
        texts[at].prepend(listPhrase(names[at]) + u": "_s);
    return texts.join(u'\n');
}

QString stageOneTest(const Plan& plan) {
    const Staging& staging = plan.staging.value();
    QString test = testQuestion(staging.alpha1, plan.rule.limits);
    if (!staging.asksPower() || (!staging.powerFirst() && plan.poweredAlpha() <= staging.alpha1))
        return test;
    return Text::tr("%1 With a power of at least %2, the %3 interval decides.")
        .arg(test, Text::percent(staging.targetPower), confidenceLevel(plan.poweredAlpha()));
}

QString lastTest(const Plan& plan) {
    return plan.staging->combines()
               ? Text::tr("both combination tests significant at α %1?").arg(Text::alpha(plan.alpha))
               : testQuestion(plan.alpha, plan.rule.limits);
}

QString lastTestInReplicate(const Plan& plan) {
    return plan.rule.switches() ? Text::tr("ABEL met at α %1?").arg(Text::alpha(plan.alpha)) : lastTest(plan);
}

class SchemeBuilder {
public:
    /// Of a study with several parts, which share one second stage.
    explicit SchemeBuilder(const DesignResult& design)
        : plan_(design.drivingMetric().plan), n1_(plan_.subjects.total), shares_(&design.sizes()), onPath_(false),
          study_(&design) {
        addStageOne();
        if (plan_.reviews()) {
            addReviewOfStudy();
            return;
        }
        addQuestion({.text = Text::tr("Every metric passes?") + u'\n' + textOfParts(design, stageOneTest),
                     .ends = {{edgeLabel(true, shareOf(Branch::PassFirstTest) + shareOf(Branch::PassPowered)),
                               Text::tr("Pass")}}},
                    {Branch::PassFirstTest, Branch::PassPowered});
        addEndOfStudy();
        if (plan_.mayReplicate())
            addLayoutBranch();
        else
            addAction(largestOfAll(sizingText()));
        addFinalTest();
    }
    SchemeBuilder(const Plan& plan, const Characteristics* shares, std::optional<SchemePath> path)
        : plan_(plan), n1_(plan.subjects.total), shares_(shares), path_(path), onPath_(path.has_value()) {
        addStageOne();

        if (plan_.staging->futilityPe && plan_.staging->futilityPeFirst)
            addStop(estimateQuestion(), Branch::EstimateOutside);
        if (plan_.staging->powerFirst() || plan_.reviews())
            addPowerStep();
        if (!plan_.reviews())
            addQuestion({.text = testQuestion(plan_.staging->alpha1, plan_.rule.limits),
                         .ends = {end(true, Branch::PassFirstTest)}},
                        {Branch::PassFirstTest});
        if (plan_.staging->order == InterimOrder::TestFirst)
            addPowerStep();
        if (plan_.staging->futilityCi)
            addStop(intervalQuestion(), Branch::FutileInterval);
        if (plan_.staging->futilityPe && !plan_.staging->futilityPeFirst)
            addStop(estimateQuestion(), Branch::FutileEstimate);
        if (plan_.mayReplicate()) {
            if (plan_.staging->stopAbove)
                addStop(Text::tr("Total, as found below, above %1?").arg(Text::count(*plan_.staging->stopAbove)),
                        Branch::TooLarge);
            addLayoutBranch();
        } else {
            addSizing();
        }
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

    void addStageOne() {
        addAction(plan_.layout.periods() > 2
                      ? Text::tr("Stage 1: %1 subjects in %2").arg(Text::count(n1_), layoutName(plan_.layout))
                      : Text::tr("Stage 1: %1 subjects").arg(Text::count(n1_)));
        if (plan_.selects())
            addAction(Text::tr("Choose the candidate nearer to 100%; any stage 2 is a 2×2 crossover"));
        if (plan_.staging->isBlinded())
            addAction(Text::tr("Estimate the variance without the treatments"));
    }

    void addReviewOfStudy() {
        addQuestion(
            {.text = Text::tr("For every metric:") + u'\n' + textOfParts(*study_, powerQuestion),
             .sideEdge = edgeLabel(true, shareOf(Branch::PassFirstTest) + shareOf(Branch::PassPowered) +
                                             shareOf(Branch::FailPowered)),
             .sideQuestion = Text::tr("Every metric passes?") + u'\n' + textOfParts(*study_, lastTest),
             .ends = {{edgeLabel(true, shares_->passStage1()), Text::tr("Pass")}, end(false, Branch::FailPowered)}},
            {Branch::PassFirstTest, Branch::PassPowered, Branch::FailPowered});
        addEndOfStudy();
        addAction(largestOfAll(sizingText()));
        addFinalTest();
    }

    /// Whatever would end a study of one metric ends the whole study.
    void addEndOfStudy() {
        const Staging& staging = plan_.staging.value();
        QStringList reasons;
        if (staging.asksPower() && !staging.reviews())
            reasons += textOfParts(*study_, powerQuestion);
        if (staging.futilityCi)
            reasons += intervalQuestion();
        if (staging.futilityPe)
            reasons += estimateQuestion();
        if (staging.stopAbove)
            reasons += Text::tr("Total, as found below, above %1?").arg(Text::count(*staging.stopAbove));
        if (reasons.isEmpty())
            return;
        const double ended = std::max(0.0, remaining_ - shares_->stage2());
        remaining_ = shares_->stage2();
        addQuestion({.text = Text::tr("For any metric that does not pass:") + u'\n' + reasons.join(u'\n'),
                     .ends = {{edgeLabel(true, ended), Text::tr("Stop and fail"), Outcome::Stopped}}},
                    {});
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

    [[nodiscard]] QString intervalQuestion() const {
        return Text::tr("90% interval wholly outside %1?")
            .arg(limitsPhrase({plan_.staging->futilityCi.value(), 1 / plan_.staging->futilityCi.value()}));
    }

    static QString ratioPhrase(std::optional<double> ratio) {
        return ratio ? Text::tr("a ratio of %1").arg(Text::percent(*ratio)) : Text::tr("the observed ratio");
    }

    static QString powerQuestion(const Plan& plan) {
        return Text::tr("Power at least %1, for α %2 and %3?")
            .arg(Text::percent(plan.staging->targetPower), Text::alpha(plan.poweredAlpha()),
                 ratioPhrase(plan.staging->poweredRatio()));
    }

    void addPowerStep() {
        Flowchart::Step step{powerQuestion(plan_)};

        // After a failed test at α1, a second one can pass only at a higher level.
        if (plan_.staging->order == InterimOrder::TestFirst && plan_.poweredAlpha() <= plan_.staging->alpha1) {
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
        const bool scaled = plan_.rule.switches() && study_ == nullptr;
        const double replicated = shares_ != nullptr ? shares_->replicated() : 0;
        const bool taken = onPath_ && path_->replicate;
        chart_.steps.push_back(
            {.text = (scaled ? Text::tr("CV of stage 1 above %1?") : Text::tr("CV of a scaled metric above %1?"))
                         .arg(Text::percent(staging.second.threshold())),
             .sideEdge = edgeLabel(true, share(replicated)),
             .sideQuestion = lastQuestion(lastTestInReplicate),

             .ends = finalEnds(true),
             .nextEdge = edgeLabel(false, share(std::max(0.0, remaining_ - replicated))),
             .taken = onPath_,
             .sideAction = stageTwoText(SecondStage::replicateLayout(),
                                        std::max(SecondStage::kFewestInReplicate, leastSecondStage(plan_))),
             .sideTaken = taken});
        onPath_ = onPath_ && !taken;
        addAction(stageTwoText(plan_.layout, leastSecondStage(plan_)));
    }

    [[nodiscard]] QString withCap(const QString& text) const {
        return plan_.staging->cap ? Text::tr("%1, total at most %2").arg(text, Text::count(*plan_.staging->cap)) : text;
    }

    [[nodiscard]] QString stageTwoText(const Layout& layout, int fewest) const {
        return largestOfAll(withCap(Text::tr("Stage 2 in %1, sized for %2 power; n2 at least %3")
                                        .arg(QString::fromStdString(layout.joinedSequences()),
                                             Text::percent(plan_.staging->targetPower), Text::count(fewest))));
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
        const QString text = plan_.staging->sizing == SizeRule::ConditionalPower
                                 ? Text::tr("Size stage 2 by conditional error and power, for %1; n2 at least %2")
                                       .arg(ratioPhrase(plan_.staging->assumedRatio), n2)
                                 : Text::tr("Find the total for %1 power at α %2; n2 at least %3")
                                       .arg(Text::percent(plan_.staging->targetPower), Text::alpha(plan_.alpha), n2);
        return withCap(text);
    }

    [[nodiscard]] QString largestOfAll(const QString& sizing) const {
        return study_ != nullptr && plan_.staging->reestimates()
                   ? Text::tr("%1. The largest n2 of any metric counts").arg(sizing)
                   : sizing;
    }

    [[nodiscard]] QString lastQuestion(const PlanText& test) const {
        if (study_ == nullptr)
            return (plan_.staging->combines() ? Text::tr("After stage 2: %1") : Text::tr("After stage 2, pooled: %1"))
                .arg(test(plan_));
        return (plan_.staging->retests() ? Text::tr("After stage 2, every metric on all data:")
                                         : Text::tr("After stage 2, every metric that has not passed yet:")) +
               u'\n' + textOfParts(*study_, test);
    }

    void addFinalTest() {
        chart_.steps.push_back({.text = lastQuestion(lastTest), .ends = finalEnds(false), .taken = onPath_});
    }

    const Plan& plan_;
    int n1_;
    const Characteristics* shares_;
    std::optional<SchemePath> path_;
    bool onPath_;
    const DesignResult* study_ = nullptr; ///< null for one part alone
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
    const double alpha = metric.plan.alpha;
    Flowchart chart;
    const auto addAction = [&chart](const QString& text) { chart.steps.push_back({text, false}); };
    addAction(Text::tr("%1 subjects in %2").arg(Text::count(plan.subjects.total), layoutName(plan.layout)));
    QString question = testQuestion(alpha, plan.rule.limits);
    if (rule.switches()) {
        addAction(Text::tr("Estimate CVwR. Up to %1 the limits are %2")
                      .arg(Text::percent(rule.scaling.switchCv), limitsPhrase(plan.rule.limits)));
        addAction(scalingText(rule));
        question =
            metric.plan.alphaRule.table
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
    if (!rule.role().hasLevel()) {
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

QString criterionOf(const Plan& plan) {
    const AcceptanceRule& rule = plan.rule;
    if (!rule.role().hasLevel())
        return Text::tr("estimate within %1").arg(limitsPhrase(rule.limits));
    const QString level =
        plan.alphaRule.table ? Text::tr("the table's α") : Text::tr("α %1").arg(Text::alpha(plan.alpha));
    if (!rule.usesReference())
        return Text::tr("%1 interval (%2) within %3")
            .arg(confidenceLevel(plan.alpha), level, limitsPhrase(rule.limits));
    QString test = Text::tr("%1 at %2").arg(criterionName(rule.criterion), level);
    if (!rule.switches())
        return test;
    QString text = Text::tr("%1. Up to CVwR %2 the limits are %3. %4")
                       .arg(test, Text::percent(rule.scaling.switchCv), limitsPhrase(rule.limits), scalingText(rule));
    return rule.scaling.estimate ? Text::tr("%1. Estimate within %2").arg(text, limitsPhrase(*rule.scaling.estimate))
                                 : text;
}

Flowchart singleStageChart(const DesignResult& design) {
    Flowchart chart;
    chart.steps.push_back({Text::tr("%1 subjects in %2")
                               .arg(Text::count(design.design().subjects.total), layoutName(design.design().layout)),
                           false});
    for (const auto& [regulator, metric] : design.distinctTests())
        chart.steps.push_back(
            {Text::tr("%1: %2. Met in %3")
                 .arg(testName(design, *metric), criterionOf(metric->plan), Text::percent(metric->alone.pass(), 1)),
             false});
    const double pass = design.power().value;
    chart.steps.push_back({.text = Text::tr("All of these met?"),
                           .ends = {{edgeLabel(true, pass), Text::tr("Pass"), Outcome::PassedStage1},
                                    {edgeLabel(false, 1 - pass), Text::tr("Fail"), Outcome::FailedStage1}}});
    return chart;
}

Figure wholeStudyScheme(const DesignResult& design) {
    QStringList assumed;
    for (const ProtocolMetric& metric : design.protocol.terms.metrics)
        assumed += QString::fromStdString(metric.name) + u": "_s + scenarioPhrase(metric.assumed.value());
    QString caption = Text::tr("Percentages are shares of all studies. %1. %2.")
                          .arg(assumed.join(u"; "_s), precisionPhrase(design.power()));
    for (const auto& [regulator, metric] : design.distinctTests())
        if (design.twoStage() && !metric->role().steersStages())
            caption += u' ' + Text::tr("At the end of the study %1 must also have its %2.")
                                  .arg(testName(design, *metric), criterionOf(metric->plan));
    return {.caption = caption, .plot = design.twoStage() ? SchemeBuilder(design).chart() : singleStageChart(design)};
}

Figure partScheme(const MetricResult& metric) {
    const Plan& plan = metric.plan;
    return {.caption = Text::tr("Percentages are shares of all studies. %1. %2.")
                           .arg(scenarioPhrase(metric.scenario), precisionPhrase(metric.alone.power())),
            .plot = plan.staging ? flowchartOf(plan, &metric.alone) : singleStageChart(plan, metric)};
}

} // namespace

Flowchart flowchartOf(const Plan& plan, const Characteristics* shares, std::optional<SchemePath> path) {
    return SchemeBuilder(plan, shares, path).chart();
}

Figure schemeFigure(const ChartInput& input) {
    const DesignResult& design = input.design();
    const bool whole = input.focus.lens == Lens::WholeStudy && design.protocol.distinctParts().size() > 1;
    Figure figure = whole ? wholeStudyScheme(design) : partScheme(input.metric());
    figure.title = Text::tr("Decision scheme: %1").arg(design.name);
    return figure;
}

} // namespace beplan
