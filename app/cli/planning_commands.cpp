#include "app/cli/command.h"
#include "app/cli/records.h"
#include "app/cli/setting_options.h"
#include "app/cli/study_arguments.h"
#include "core/planning/points.h"
#include "core/reports/advice.h"

#include <algorithm>

namespace beplan::cli {
namespace {

struct Point {
    Subjects subjects;
    Scenario scenario;
};

/// Above this many results the JSON leaves out their distributions of N, which would take gigabytes.
constexpr std::size_t kMostDistributions = 15'000;
/// How many results are held at once. A distribution of N can take a megabyte.
constexpr std::size_t kHeldWithDistribution = 96;
constexpr std::size_t kHeldWithout = 4096;

void moveTo(Study& study, const Point& point) {
    study.metrics.front().scenario = point.scenario;
    study.designs.front().design.subjects = point.subjects;
}

/// Bad input is refused here, before the first result is printed.
std::vector<Point> pointsOf(const Arguments& arguments, Question question, Study study) {
    Candidate& candidate = study.designs.front();
    candidate.sizedForPower = question == Question::Size;
    const std::vector<Subjects> sizes = candidate.sizedForPower
                                            ? std::vector{candidate.design.subjects}
                                            : sizesOf(arguments, candidate.design.staging.has_value());
    const std::vector<double> cvs = arguments.list(Option::Cv, Quantity::Fraction);
    const std::vector<double> ratios = ratiosOf(arguments);
    if (sizes.size() * cvs.size() * ratios.size() > kMaxCombinations)
        throw UsageError(Option::Cv, "with the sizes and ratios this makes more than " +
                                         std::to_string(kMaxCombinations) + " combinations; give fewer values.");
    std::vector<Point> points;
    for (const Subjects& size : sizes) {
        for (const double cv : cvs)
            for (const double ratio : ratios)
                points.push_back({size, scenarioOf(arguments, cv, ratio)});
        moveTo(study, points.back());
        if (question != Question::Size)
            check(protocolOf(study, candidate.design));
    }
    return points;
}

class Planner {
public:
    Planner(const Invocation& invocation, Question question)
        : arguments_(invocation.arguments), question_(question), study_(studyOf(arguments_)),
          points_(pointsOf(arguments_, question, study_)),
          sizes_(invocation.format == Format::Json && points_.size() <= kMostDistributions ? Sizes::Distribution
                                                                                           : Sizes::Summary) {}

    void advance(Output& output, const Control& whole) {
        const bool twoStage = study_.designs.front().design.staging.has_value();
        const std::size_t held = sizes_ == Sizes::Distribution && twoStage ? kHeldWithDistribution : kHeldWithout;
        const auto points = std::span(points_).subspan(done_, std::min(held, points_.size() - done_));
        const Control control =
            whole.step(1.0 * done_ / points_.size(), 1.0 * (done_ + points.size()) / points_.size());
        const Control inner = points_.size() == 1 ? control : control.quiet();
        output.results.clear();
        std::vector<Output> answers(points.size());
        const std::size_t batch = std::clamp<std::size_t>(std::min(points_.size() / 64, held / 8), 1, 16);
        parallelFor((points.size() + batch - 1) / batch, control, [&](std::size_t task) {
            Study study = study_;
            PointEvaluator evaluator;
            for (std::size_t at = task * batch; at < std::min(points.size(), (task + 1) * batch); ++at) {
                moveTo(study, points[at]);
                answers[at] = answerOf(
                    study, evaluator(study, question_, points_.size() == 1 ? Detail::All : Detail::Numbers, inner),
                    done_ + at == 0);
            }
        });
        for (Output& answer : answers) {
            output.results.push_back(std::move(answer.results.front()));
            for (const std::string& warning : answer.warnings)
                output.warn(QString::fromStdString(warning));
        }
        done_ += points.size();
        if (points.empty() && points_.size() > kMostDistributions && twoStage)
            output.warn(QStringLiteral("n_distribution is left out of more than %1 results.").arg(kMostDistributions));
    }

private:
    static void addSize(Record& record, const Study& study, const PointResult& point) {
        const int n = point.design().subjects.total;
        if (point.twoStage())
            record.add("n", n).add("alpha", point.drivingMetric().plan.alpha);
        record.add("n_evaluable", n)
            .add("n_for_power",
                 point.sizeForPower ? Record::Value(std::int64_t{*point.sizeForPower}) : Record::Value());
        record.add("target_power", study.targetPower).add("reachable", true);
        if (point.price && point.price->sizeUnadjusted)
            record.add("n_unadjusted", *point.price->sizeUnadjusted);
        if (point.price)
            record.add("p_pass_unadjusted", point.price->powerUnadjusted);
    }

    void addChecks(Record& record, const PointResult& point) const {
        if (point.consumerRisk)
            record.add("consumer_risk_limit", point.consumerRisk->first)
                .add("p_pass_consumer_risk", point.consumerRisk->second);
        if (const std::optional<PowerMethod> method = arguments_.choice<PowerMethod>(Field::PowerMethod);
            method && !point.twoStage()) {
            const std::optional<double> power =
                point.protocol.parts.size() == 1 ? approximatePower(point.drivingMetric(), *method) : std::nullopt;
            if (!power)
                throw UsageError(Field::PowerMethod,
                                 "this applies to two-stage designs, and to ABE of one metric with one variance.");
            record.add("p_pass_approximate", *power);
        }
        if (point.exact)
            record.add("p_pass_exact", point.exact->power());
        if (point.exact && point.twoStage())
            record.add("p_pass_stage1_exact", point.exact->passStage1())
                .add("p_stage2_exact", point.exact->stage2())
                .add("n_mean_exact", point.exact->meanN());
    }

    [[nodiscard]] Output answerOf(const Study& study, const Sought<PointResult>& found, bool isFirst) const {
        Output answer;
        Record& record = answer.results.emplace_back();
        if (isFirst)
            answer.warn(ruleWarnings(protocolOf(study, study.designs.front().design)));
        if (const auto* failure = std::get_if<NotReachable>(&found)) {
            record
                .add("method", methodFieldOf(protocolOf(study, study.designs.front().design).parts.front().plan,
                                             methodOf(arguments_)))
                .add("n", Record::Value());
            addScenario(record, study.metrics.front().scenario);
            addFailure(answer, record, "reachable", *failure);
            return answer;
        }
        const auto& point = std::get<PointResult>(found);
        const auto passOf = [](const RegulatorResult& regulator) { return regulator.overall.pass(); };
        const RegulatorResult& lead = question_ == Question::TypeOneError
                                          ? *std::ranges::max_element(point.regulators, {}, passOf)
                                          : point.drivingRegulator();
        addDesign(record, study, point, lead, methodOf(arguments_), sizes_);
        if (question_ == Question::Size)
            addSize(record, study, point);
        addChecks(record, point);
        if (points_.size() == 1)
            answer.warn(inflationWarnings(study, point) + (question_ == Question::TypeOneError
                                                               ? partWarnings(study, point)
                                                               : designWarnings(study, point)));
        else
            answer.warn(engineWarnings(point.drivingMetric(), study.engine));
        return answer;
    }

    const Arguments& arguments_;
    Question question_;
    Study study_; ///< the settings that all points share
    std::vector<Point> points_;
    Sizes sizes_;
    std::size_t done_ = 0; ///< points that have been answered
};

template <Question kQuestion>
Output answer(const Invocation& invocation) {
    const auto planner = std::make_shared<Planner>(invocation, kQuestion);
    Output output;
    planner->advance(output, invocation.control);
    output.advance = [planner, &invocation](Output& next) { planner->advance(next, invocation.control); };
    return output;
}

} // namespace

std::vector<Command> planningCommands() {
    using enum Option;
    const Options common = Options{Cv, CvTest, VarianceRatio, OtherRatio} + planOptions() + engineOptions() +
                           (studyOptions() - Options{Field::LikeForLike} - budgetOptions());
    const Options ratio{Ratio, Field::LikeForLike};
    return {
        {"power", "Operating characteristics at a true ratio", sizeOptions() + ratio + common, answer<Question::Power>},
        {"tie", "The same with the true ratio on the upper limit: the type I error", sizeOptions() + common,
         answer<Question::TypeOneError>},
        {"size", "The smallest balanced size that reaches the target power", ratio + common, answer<Question::Size>}};
}

} // namespace beplan::cli
