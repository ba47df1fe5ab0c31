#include "core/search/expected_power.h"

#include "core/design/checks.h"
#include "core/numerics/distributions.h"
#include "core/numerics/integer_search.h"
#include "core/numerics/kernels.h"
#include "core/search/joint_power.h"
#include "core/simulation/metric_sampler.h"
#include "core/simulation/quasi_integral.h"

#include <map>
#include <numeric>

namespace beplan {
namespace {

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

Probability integratedPower(const Evaluator& evaluator, const Scenario& estimated, const Uncertainty& uncertainty,
                            const Control& control) {

    const double tolerance = std::max(evaluator.settings().tolerance, 1e-5);

    const auto integrate = [&](int nodes, const Control& part) {
        const auto posterior =
            posteriorNodes(evaluator, estimated, uncertainty, nodes, -normalQuantile(tolerance / 40));
        std::vector<Probability> terms(posterior.size());
        parallelFor(posterior.size(), part, [&](std::size_t node) {
            const auto& [scenario, weight] = posterior[node];
            EngineSettings settings = evaluator.settings();

            settings.tolerance = std::min(kToleranceRange.upper, 0.1 * tolerance * (1 + 1 / (weight * terms.size())));
            const Probability power = evaluator.with(settings).at(scenario, control.quiet()).power();
            terms[node] = {weight * power.value, weight * power.error};
        });
        Probability sum;
        for (const Probability& term : terms)
            sum = {sum.value + term.value, sum.error + term.error};

        return sum;
    };

    Probability coarse = integrate(24, control.step(0, 0.2));
    for (int nodes = 36;; nodes = nodes * 3 / 2) {
        const Probability fine = integrate(nodes, control.step(1 - 28.8 / nodes, 1 - 19.2 / nodes));
        const double error = fine.error + 2 * std::abs(fine.value - coarse.value) + tolerance / 10;
        if (error <= tolerance || nodes > 150)
            return {std::min(1.0, fine.value), error};
        coarse = fine;
    }
}

} // namespace

Characteristics expectedOutcomes(std::span<const JointTest> tests, const Correlations& correlations,
                                 const Control& control) {
    for (const JointTest& test : tests)
        check(CvEstimate{test.scenario.cv, test.uncertainty.cvDf.value_or(1)});
    const auto& [metric, scenario, evaluator, counts, uncertainty] = tests.front();
    const Plan& plan = evaluator.plan();
    const bool quick = !plan.rule.usesReference() || evaluator.settings().engine == Engine::Exact;
    if (tests.size() > 1 || plan.staging || !quick || uncertainty.cvSpread > 0 || uncertainty.ratioSpread > 0 ||
        evaluator.engineFor(scenario) != Engine::Exact)
        return jointly(tests, correlations, control).study;

    const Probability power = integratedPower(evaluator, scenario, uncertainty, control);
    Characteristics outcomes = Characteristics::ofSingleStage(plan.subjects.total, power.value);
    outcomes.bound = outcomes.stageOneBound = power.error;
    return outcomes;
}

Probability chanceOfEquivalence(std::span<const JointTest> tests, const Correlations& correlations) {
    using namespace simulation;
    constexpr std::int64_t kPoints = 1 << 15;
    std::vector<Belief> beliefs(metricsOf(tests));
    for (const JointTest& test : tests)
        beliefs[test.metric] = {test.scenario, test.uncertainty};
    const Prior prior(beliefs, correlations);

    QuasiIntegral integral(0, [&](QuasiSampler& sampler) {
        const std::vector<TrueValues> truths = prior.draw(sampler);
        PointValues values{blockOf(1.0F)};
        for (const JointTest& test : tests) {
            const AcceptanceRule& rule = test.evaluator.plan().rule;
            const TrueValues& truth = truths[test.metric];
            Interval passing = rule.reachableRatios(test.scenario.cv).logarithmic();
            for (std::size_t point = 0; point < kBlockSize; ++point) {
                if (rule.usesReference() && test.uncertainty.ofCv())
                    passing = rule.reachableRatios(
                                      cvOfVariance(test.scenario.referenceVariance() * std::pow(truth.scale[point], 2)))
                                  .logarithmic();
                values.study[point] *= passing.contains(truth.mean[point]) ? 1.0F : 0.0F;
            }
        }
        return values;
    });
    while (integral.points() < kPoints)
        integral.refine({});
    return integral.power({});
}

} // namespace beplan
