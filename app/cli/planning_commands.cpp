#include "app/cli/command.h"
#include "app/cli/records.h"
#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/reports/advice.h"

namespace beplan::cli {
namespace {

enum class Question { Power, TypeOneError, Size };

struct Point {
    Plan plan;
    Scenario scenario;
};

struct Answer {
    Record record;
    QStringList warnings;
};

/// Above this many results the JSON leaves out their distributions of N, which would take gigabytes.
constexpr std::size_t kMostDistributions = 15'000;
/// How many results are held at once. A distribution of N can take a megabyte.
constexpr std::size_t kHeldWithDistribution = 96;
constexpr std::size_t kHeldWithout = 4096;

std::vector<Point> pointsOf(const Arguments& arguments, Question question, const Plan& plan) {
    const std::vector<Subjects> sizes =
        question == Question::Size ? std::vector{plan.subjects} : sizesOf(arguments, plan.staging.has_value());
    const std::vector<double> cvs = arguments.list(Option::Cv, Quantity::Fraction);
    const std::vector<double> ratios =
        arguments.has(Option::Ratio) ? arguments.list(Option::Ratio, Quantity::Fraction) : std::vector{0.95};
    if (sizes.size() * cvs.size() * ratios.size() > kMaxCombinations)
        throw UsageError(Option::Cv, "with the sizes and ratios this makes more than " +
                                         std::to_string(kMaxCombinations) + " combinations; give fewer values.");
    std::vector<Point> points;
    for (const Subjects& size : sizes) {
        for (const double cv : cvs)
            for (const double ratio : ratios)
                points.push_back({withSubjects(plan, size), scenarioOf(arguments, cv, ratio)});
        if (question != Question::Size)
            check(points.back().plan, points.back().scenario);
    }
    // Bad input is refused before the first result is printed.
    for (const Point& point : std::span(points).first(cvs.size() * ratios.size()))
        check(point.scenario);
    return points;
}

class Planner {
public:
    Planner(const Invocation& invocation, Question question)
        : arguments_(invocation.arguments), question_(question), study_(assumptionsOf(arguments_)),
          candidate_(candidateOf(arguments_, study_)), applied_(appliedPlan(study_, candidate_.plan, 0, 0)),
          points_(pointsOf(arguments_, question, applied_.plan)),
          withDistribution_(invocation.format == Format::Json && points_.size() <= kMostDistributions),
          method_(methodOf(arguments_) == kBasicMethod ? methodFieldOf(applied_.plan) : methodOf(arguments_)) {
        study_.engine = engineOf(arguments_);
    }

    [[nodiscard]] Output start(const Control& control) {
        Output output;
        for (const Message& warning : applied_.warnings)
            output.warn(Text::of(warning));
        for (const QString& warning : planWarnings(applied_.plan))
            output.warn(warning);
        advance(output, control);
        return output;
    }

    void advance(Output& output, const Control& whole) {
        const std::size_t held = withDistribution_ && applied_.plan.staging ? kHeldWithDistribution : kHeldWithout;
        const auto points = std::span(points_).subspan(done_, std::min(held, points_.size() - done_));
        const Control control =
            whole.step(1.0 * done_ / points_.size(), 1.0 * (done_ + points.size()) / points_.size());
        const Control inner = points_.size() == 1 ? control : control.quiet();
        output.results.clear();
        std::vector<Answer> answers(points.size());
        // Neighbouring points share their plan, and with it the cost of setting it up.
        const std::size_t batch = std::clamp<std::size_t>(std::min(points_.size() / 64, held / 8), 1, 16);
        parallelFor((points.size() + batch - 1) / batch, control, [&](std::size_t task) {
            std::optional<Evaluator> evaluator;
            for (std::size_t at = task * batch; at < std::min(points.size(), (task + 1) * batch); ++at)
                answers[at] = isWholeStudy()                ? wholeStudy(points[at], inner)
                              : question_ == Question::Size ? size(points[at], inner)
                                                            : probability(points[at], evaluator, inner);
        });
        for (Answer& answer : answers) {
            output.results.push_back(std::move(answer.record));
            for (const QString& warning : std::as_const(answer.warnings))
                output.warn(warning);
        }
        done_ += points.size();
        if (points.empty() && points_.size() > kMostDistributions && applied_.plan.staging)
            output.warn(QStringLiteral("n_distribution is left out of more than %1 results.").arg(kMostDistributions));
    }

private:
    [[nodiscard]] bool isWholeStudy() const {
        return study_.metrics.size() > 1 || study_.regulators.size() > 1 || candidate_.plan.rule.tests > 1;
    }

    [[nodiscard]] Study studyAt(const Point& point) const {
        Study study = study_;
        study.metrics.front().scenario = point.scenario;
        study.designs = {candidate_};
        study.designs.front().plan.subjects = point.plan.subjects;
        return study;
    }

    [[nodiscard]] Scenario truthAt(const Point& point) const {
        return study_.likeForLike ? likeForLike(point.plan, point.scenario) : point.scenario;
    }

    void addPrelude(Answer& answer, const Evaluator& evaluator, const Scenario& truth) const {
        addPlan(answer.record, evaluator.plan(), method_);
        addScenario(answer.record, truth);
        addLevels(answer.record, evaluator, truth.cv);
        if (points_.size() == 1)
            answer.warnings += scenarioWarnings(evaluator.plan(), truth, study_.regulators.front());
    }

    void addSingleStageDetails(Record& record, const Evaluator& evaluator, const Scenario& truth,
                               const Control& control) const {
        const auto& plan = evaluator.plan();
        if (question_ != Question::TypeOneError)
            for (const Component component : componentsOf(plan.rule))
                record.add("p_" + nameOf(component), evaluator.componentPower(component, truth, control));
        if (question_ == Question::TypeOneError && plan.rule.criterion == Criterion::ScaledBound) {
            const Scenario desired = evaluator.onLimit(truth, NullLimit::ConsumerRisk);
            record.add("consumer_risk_limit", desired.ratio)
                .add("p_pass_consumer_risk", evaluator.at(desired, control).power());
        }
        if (const std::optional<PowerMethod> method = arguments_.choice<PowerMethod>(Field::PowerMethod)) {
            const std::optional<SimpleLaw> law = modelOf(plan).simpleLaw(truth);
            if (plan.rule.criterion != Criterion::Average || !law || plan.welch())
                throw UsageError(Field::PowerMethod,
                                 "this applies to two-stage designs, and to ABE with one variance.");
            record.add("p_pass_approximate",
                       tostPower(*method, Tost::at(plan.alpha, plan.rule.limits.logarithmic(), law->df.error),
                                 std::log(truth.ratio), law->sd));
        }
    }

    void addResult(Answer& answer, const Evaluator& evaluator, const Scenario& truth, const Control& control) const {
        const Characteristics result = evaluator.at(truth, control);
        const bool twoStage = evaluator.plan().staging.has_value();
        addCharacteristics(answer.record, result, evaluator.plan().staging, withDistribution_);
        if (twoStage)
            answer.record.add("administrations", outlayOf(study_, evaluator.plan().layout, result).administrations);
        answer.warnings += engineWarnings(evaluator, result);
        if (!twoStage)
            addSingleStageDetails(answer.record, evaluator, truth, control);
        if (result.engine == Engine::Simulation && evaluator.canBeExact(truth)) {
            const Characteristics exact = evaluator.with({.tolerance = study_.engine.tolerance}).at(truth, control);
            answer.record.add("p_pass_exact", exact.power());
            if (twoStage)
                answer.record.add("p_pass_stage1_exact", exact.passStage1())
                    .add("p_stage2_exact", exact.stage2())
                    .add("n_mean_exact", exact.meanN());
        }
    }

    Answer probability(const Point& point, std::optional<Evaluator>& evaluator, const Control& control) const {
        if (!evaluator || evaluator->plan() != point.plan || (point.plan.policy != AlphaPolicy::Given))
            evaluator.emplace(point.plan, point.scenario, study_.engine, control.quiet());
        const Scenario truth =
            question_ == Question::TypeOneError ? evaluator->onLimit(point.scenario) : truthAt(point);
        Answer answer;
        addPrelude(answer, *evaluator, truth);
        addResult(answer, *evaluator, truth, control);
        if (points_.size() == 1 && isCustom(point.plan, truth) && evaluator->engineFor(truth) == Engine::Exact) {
            const Interval range = riskRange(truth.cv);
            const WorstCase worst =
                findWorstCase(*evaluator, {{}, {range.lower, range.upper}, true}, truth, control.quiet());
            answer.record.add("tie_max", worst.error).add("worst_cv", worst.cv);
        }
        if (arguments_.has(Field::Dropout))
            answer.record.add("n_enrol", subjectsToEnrol(point.plan.subjects.total, study_.dropout,
                                                         point.plan.layout.sequenceCount()));
        return answer;
    }

    [[nodiscard]] Answer unreachable(const NotReachable& failure, const Scenario& truth) const {
        Answer answer;
        answer.record.add("method", method_).add("n", Record::Value());
        addScenario(answer.record, truth);
        answer.record.add("reachable", false).add("reason", Text::of(failure.reason));
        answer.warnings += Text::of(failure.reason);
        return answer;
    }

    [[nodiscard]] Answer size(const Point& point, const Control& control) const {
        const Scenario truth = truthAt(point);
        const auto found = findSampleSize(point.plan, truth, study_.targetPower, study_.engine, control);
        if (const auto* failure = std::get_if<NotReachable>(&found))
            return unreachable(*failure, truth);
        Answer answer;
        const int n = std::get<SampleSize>(found).n;
        const Evaluator evaluator(withSubjects(point.plan, {n}), truth, study_.engine, control.quiet());
        const Layout layout = point.plan.layout;
        const int evaluable = std::max(n, minimumSize(study_, candidate_.plan));
        addPrelude(answer, evaluator, truth);
        if (evaluator.plan().staging)
            answer.record.add("n", n).add("alpha", evaluator.alpha());
        answer.record.add("n_evaluable", evaluable)
            .add("n_enrol", subjectsToEnrol(evaluable, study_.dropout, layout.sequenceCount()));
        answer.record.add("target_power", study_.targetPower).add("reachable", true);
        addResult(answer, evaluator, truth, control.quiet());
        if (evaluator.plan().policy != AlphaPolicy::Given && !evaluator.plan().staging) {
            const AdjustmentPrice price =
                adjustmentPrice(studyAt(point), withSubjects(candidate_.plan, {n}), control.quiet());
            if (price.sizeUnadjusted)
                answer.record.add("n_unadjusted", *price.sizeUnadjusted);
            answer.record.add("p_pass_unadjusted", price.powerUnadjusted);
        }
        return answer;
    }

    [[nodiscard]] Answer answerOf(const Study& study, const Control& control) const {
        const DesignResult design = evaluate(study, control).designs.front();
        Answer answer{recordOf(study, design, withDistribution_)};
        if (points_.size() == 1)
            answer.warnings = designWarnings(study, design);
        for (const RegulatorResult& regulator : design.regulators)
            for (const Message& warning : regulator.warnings)
                answer.warnings += Text::of(warning);
        return answer;
    }

    /// The first metric lies on each regulator's own limit, and the result is that of the highest error.
    [[nodiscard]] Answer studyError(const Study& study, const Control& control) const {
        std::vector<Study> each;
        std::vector<Probability> errors;
        for (std::size_t regulator = 0; regulator < study.regulators.size(); ++regulator) {
            Study& alone = each.emplace_back(study);
            alone.regulators = {study.regulators[regulator]};
            Scenario& first = alone.metrics.front().scenario;
            const Limits limits = appliedPlan(study, candidate_.plan, regulator, 0).plan.rule.limitsAt(first.cv);
            first.ratio = sidesOf(limits) == Sides::Lower ? limits.lower : limits.upper;
            // One product on its limit is the worst case, not all of them at once.
            if (RuleChoice& rule = alone.designs.front().plan.rule; rule.jointTests() > 1)
                rule.success = Success::Ordered;
            if (study.regulators.size() == 1)
                return answerOf(alone, control);
            errors.push_back(evaluate(alone, control.quiet()).designs.front().overall().power());
        }
        const auto highest = std::ranges::max_element(errors, {}, &Probability::value) - errors.begin();
        Answer answer = answerOf(each[highest], control);
        answer.record.add("driving_regulator", study.regulators[highest].id);
        for (std::size_t regulator = 0; regulator < errors.size(); ++regulator)
            answer.record.add("p_pass_" + fieldKeyOf(study.regulators[regulator]), errors[regulator]);
        return answer;
    }

    [[nodiscard]] Answer studySize(Study study, const Control& control) const {
        Candidate& candidate = study.designs.front();
        candidate.sizedForPower = true;
        check(study);
        const int fewest = minimumSize(study, candidate.plan);
        if (study.metrics.size() > 1) {
            candidate.plan = settledDesign(study, candidate, control.quiet());
        } else {
            const auto found = findStudySize(study, candidate.plan, 0, control.quiet());
            if (const auto* failure = std::get_if<NotReachable>(&found))
                return unreachable(*failure, study.metrics.front().scenario);
            candidate.plan.subjects = {std::get<SampleSize>(found).n};
        }
        candidate.sizedForPower = false;
        const int n = candidate.plan.subjects.total;
        Answer answer = answerOf(study, control);
        if (candidate.plan.staging)
            answer.record.add("n", n);
        answer.record.add("n_evaluable", std::max(n, fewest))
            .add("target_power", study.targetPower)
            .add("reachable", true);
        answer.record.replace(
            "n_enrol", subjectsToEnrol(std::max(n, fewest), study.dropout, candidate.plan.layout.sequenceCount()));
        return answer;
    }

    [[nodiscard]] Answer wholeStudy(const Point& point, const Control& control) const {
        return question_ == Question::Size           ? studySize(studyAt(point), control)
               : question_ == Question::TypeOneError ? studyError(studyAt(point), control)
                                                     : answerOf(studyAt(point), control);
    }

    const Arguments& arguments_;
    Question question_;
    Study study_; ///< the settings that all points share
    Candidate candidate_;
    AppliedPlan applied_; ///< for the first metric under the first regulator
    std::vector<Point> points_;
    bool withDistribution_;
    std::string method_;
    std::size_t done_ = 0; ///< points that have been answered
};

template <Question kQuestion>
Output answer(const Invocation& invocation) {
    const auto planner = std::make_shared<Planner>(invocation, kQuestion);
    Output output = planner->start(invocation.control);
    output.advance = [planner, &invocation](Output& next) { planner->advance(next, invocation.control); };
    return output;
}

} // namespace

std::vector<Command> planningCommands() {
    using enum Option;
    const Options common = Options{Cv, CvTest, VarianceRatio} + planOptions() + furtherMetricOptions() +
                           engineOptions() + (studyOptions() - Options{Field::LikeForLike} - budgetOptions());
    const Options ratio{Ratio, Field::LikeForLike};
    return {
        {"power", "Operating characteristics at a true ratio", sizeOptions() + ratio + common, answer<Question::Power>},
        {"tie", "The same with the true ratio on the upper limit: the type I error", sizeOptions() + common,
         answer<Question::TypeOneError>},
        {"size", "The smallest balanced size that reaches the target power", ratio + common, answer<Question::Size>}};
}

} // namespace beplan::cli
