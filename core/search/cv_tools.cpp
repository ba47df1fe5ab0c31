#include "core/search/cv_tools.h"

#include "core/design/checks.h"
#include "core/numerics/distributions.h"
#include "core/numerics/integer_search.h"
#include "core/numerics/kernels.h"

#include <map>
#include <numeric>

namespace beplan {
namespace {

/// The largest study that is tried for an assurance; a first stage has at most a tenth of it.
constexpr int kMostAssured = 5000;

void checkEstimate(CvEstimate estimate) {
    checkCv(Field::Cv, estimate.cv);
    if (!Interval{1, 1e8}.contains(estimate.df))
        throw InputError(Field::Df,
                         Message::tr("The degrees of freedom are %1; they must be at least 1.").with(estimate.df));
}

struct WeightedScenario {
    Scenario scenario;
    double weight = 0;
};

/// σ² is df·s²/χ²(df) and, given σ², the log ratio is normal. The latter is integrated over the ratios that have any
/// power, which for a vague ratio is a small part of its range.
std::vector<WeightedScenario> posteriorNodes(const Evaluator& evaluator, const Scenario& estimated,
                                             const Uncertainty& uncertainty, int nodes, double deviate) {
    std::vector<double> chis{1};
    std::vector<double> weights{1};
    const ChiLaw law(uncertainty.cvDf.value_or(1));
    if (uncertainty.cvDf) {
        chis.clear();
        weights.clear();
        const Interval range = law.range(deviate);
        forEachLegendreNode(range.lower, range.upper, nodes, [&](double chi, double weight) {
            chis.push_back(chi);
            weights.push_back(weight);
        });
        kernels::weighByChiDensity(law, chis, weights);
    }
    std::vector<WeightedScenario> posterior;
    for (std::size_t node = 0; node < chis.size(); ++node) {
        const double variance = std::clamp(estimated.referenceVariance() * law.df / (chis[node] * chis[node]),
                                           varianceOfCv(kCvRange.lower), varianceOfCv(100));
        const Scenario scenario = estimated.withCv(cvOfVariance(variance));
        if (!uncertainty.ratioVarianceFactor) {
            posterior.push_back({scenario, weights[node]});
            continue;
        }
        const double mean = std::log(estimated.ratio);
        const double sd = std::sqrt(variance * *uncertainty.ratioVarianceFactor);
        const double reach =
            deviate * std::sqrt(4 * std::max(variance, scenario.testVariance()) * 2 / evaluator.plan().subjects.total);
        const Interval range = evaluator.plan()
                                   .rule.limitsAt(scenario.cv)
                                   .logarithmic()
                                   .shrunk(-reach)
                                   .intersected({mean - deviate * sd, mean + deviate * sd});
        if (!range.empty())
            forEachLegendreNode(range.lower, range.upper, nodes, [&](double logRatio, double weight) {
                posterior.push_back({scenario.withRatio(std::exp(logRatio)),
                                     weights[node] * weight * normalDensity((logRatio - mean) / sd) / sd});
            });
    }
    return posterior;
}

} // namespace

CvEstimate cvOfStudy(double cv, const Layout& layout, const Subjects& subjects) {
    return {cv, static_cast<double>(modelOf({layout, subjects}).df().error)};
}

CvEstimate cvFromInterval(Limits interval, double alpha, const Layout& layout, const Subjects& subjects) {
    if (!(interval.lower > 0 && interval.upper > interval.lower && std::isfinite(interval.upper)))
        throw InputError(Field::ConfidenceInterval,
                         Message::tr("The confidence limits are %1 and %2; give the lower first, both above zero.")
                             .with(Percent{interval.lower}, Percent{interval.upper}));
    const LinearModel model = modelOf({.layout = layout, .subjects = subjects, .alpha = alpha});
    const double se = interval.logarithmic().width() / (2 * studentUpperQuantile(alpha, model.df().error));
    const double cv = cvOfVariance(se * se / model.varianceFactor());
    checkCv(Field::ConfidenceInterval, cv);
    return {cv, static_cast<double>(model.df().error)};
}

CvEstimate poolCvs(std::span<const CvEstimate> studies) {
    if (studies.empty())
        throw InputError(Field::Cv, Message::tr("Give the CV of at least one study."));
    double squares = 0;
    double df = 0;
    for (const CvEstimate& study : studies) {
        checkEstimate(study);
        squares += study.df * varianceOfCv(study.cv);
        df += study.df;
    }
    return {cvOfVariance(squares / df), df};
}

Interval cvConfidenceLimits(CvEstimate estimate, double alpha) {
    checkEstimate(estimate);
    checkAlpha(Field::Alpha, alpha);
    const double squares = estimate.df * varianceOfCv(estimate.cv);
    return {cvOfVariance(squares / chiSquareQuantile(1 - alpha, estimate.df)),
            cvOfVariance(squares / chiSquareQuantile(alpha, estimate.df))};
}

Uncertainty uncertaintyAfter(const Layout& layout, const Subjects& subjects) {
    try {
        const LinearModel model = modelOf({layout, subjects});
        return {model.df().error, model.varianceFactor()};
    } catch (const InputError& error) {
        throw InputError(Field::PilotSize, error.message());
    }
}

Probability expectedPower(const Evaluator& evaluator, const Scenario& estimated, const Uncertainty& uncertainty,
                          const Control& control) {
    checkEstimate({estimated.cv, uncertainty.cvDf.value_or(1)});
    const Engine engine = evaluator.engineFor(estimated);
    const double tolerance = engine == Engine::Exact ? std::max(evaluator.settings().tolerance, 1e-5) : 1e-3;
    const auto integrate = [&](int nodes, const Control& part) {
        const auto posterior =
            posteriorNodes(evaluator, estimated, uncertainty, nodes, -normalQuantile(tolerance / 40));
        std::vector<Probability> terms(posterior.size());
        parallelFor(posterior.size(), part, [&](std::size_t node) {
            // Each node gets its own seed and a share of the runs in proportion to its weight.
            const auto& [scenario, weight] = posterior[node];
            EngineSettings settings = evaluator.settings();
            settings.seed += node;
            settings.runs = std::clamp(static_cast<std::int64_t>(weight * settings.runs), kMinRuns, kMaxRuns);
            settings.tolerance = std::min(kToleranceRange.upper, 0.1 * tolerance * (1 + 1 / (weight * terms.size())));
            const Probability power = evaluator.with(settings).at(scenario, control.quiet()).power();
            terms[node] = {weight * power.value, weight * power.error};
        });
        Probability sum{0, 0, engine, evaluator.settings().runs, evaluator.settings().seed};
        for (const Probability& term : terms) {
            sum.value += term.value;
            sum.error = engine == Engine::Exact ? sum.error + term.error : std::hypot(sum.error, term.error);
        }
        return sum;
    };
    if (engine == Engine::Simulation)
        return integrate(32, control);
    Probability coarse = integrate(24, control.step(0, 0.2));
    for (int nodes = 36;; nodes = nodes * 3 / 2) {
        const Probability fine = integrate(nodes, control.step(1 - 28.8 / nodes, 1 - 19.2 / nodes));
        const double error = fine.error + 2 * std::abs(fine.value - coarse.value) + tolerance / 10;
        if (error <= tolerance || nodes > 150)
            return {std::min(1.0, fine.value), error};
        coarse = fine;
    }
}

std::variant<SampleSize, NotReachable> findAssuredSize(const Plan& plan, const Scenario& estimated,
                                                       const Uncertainty& uncertainty, double target, int fewest,
                                                       const EngineSettings& settings, const Control& control) {
    auto certain = findSampleSize(plan, estimated, target, settings, control.quiet());
    if (std::holds_alternative<NotReachable>(certain))
        return certain;
    const int sequences = plan.layout.sequenceCount();
    std::map<int, SampleSize> tried;
    const auto enough = [&](int perSequence) {
        const int n = perSequence * sequences;
        if (!tried.contains(n)) {
            const Evaluator evaluator(withSubjects(plan, {n}), estimated, settings, control.quiet());
            tried[n] = {n, evaluator.alpha(), expectedPower(evaluator, estimated, uncertainty, control.quiet())};
        }
        return tried[n].power.value >= target;
    };
    const int guess = std::get<SampleSize>(certain).n / sequences;
    const int lowest = std::max({2, smallestSize(plan) / sequences, (fewest + sequences - 1) / sequences});
    const int highest = std::max(
        {lowest, guess,
         (plan.staging ? std::min(kMostAssured / 10, largestFirstStage(*plan.staging)) : kMostAssured) / sequences});
    // Doubling finds an unreachable target in a few steps.
    int below = lowest - 1;
    int above = std::max(lowest, guess);
    for (int step = 1 + above / 8; !enough(above); step *= 3) {
        if (above == highest)
            return NotReachable{Message::tr("Even %1 subjects give an expected power of only %2, because the earlier "
                                            "study leaves too much unknown. Lower the target, or gather more data.")
                                    .with(highest * sequences,
                                          Percent{std::floor(1000 * tried[highest * sequences].power.value) / 1000})};
        below = above;
        above = std::min(highest, above + step);
    }
    return tried.at(firstTrue(below + 1, above, below < lowest ? above : (below + above) / 2, enough) * sequences);
}

} // namespace beplan
