#include "core/numerics/distributions.h"
#include "core/search/joint.h"
#include "core/simulation/block_math.h"
#include "core/simulation/normal_box.h"
#include "core/simulation/quasi_sampler.h"
#include "tests/core/plans.h"
#include "tests/support/random_designs.h"

#include <numbers>

using namespace beplan;
using namespace beplan::testing;

class JointTestCases : public QObject {
    Q_OBJECT

    static std::vector<JointTest> testsOf(const Plan& plan, const std::vector<Scenario>& metrics,
                                          const EngineSettings& settings = {}) {
        std::vector<JointTest> tests;
        tests.reserve(metrics.size());
        for (const Scenario& scenario : metrics)
            tests.push_back({tests.size(), scenario, evaluatorOf(plan, scenario, settings)});
        return tests;
    }

    static bool refused(const Correlations& correlations, std::size_t metrics) {
        try {
            check(correlations, metrics);
            return false;
        } catch (const InputError& error) {
            return error.field() == Field::Correlation;
        }
    }

private slots:
    void correlationsKeepTheirPairs() {
        const Correlations all{{0.01, 0.02, 0.12, 0.03, 0.13, 0.23}};
        QCOMPARE(all.at(3, 1), 0.13);
        QCOMPARE(all.at(2, 2), 1.0);
        QCOMPARE(Correlations{{0.3}}.at(0, 2), kUsualCorrelation);
        QCOMPARE(all.without(0), (Correlations{{0.12, 0.13, 0.23}}));
        QCOMPARE(all.without(2), (Correlations{{0.01, 0.03, 0.13}}));
        QCOMPARE(Correlations{{0.3}}.without(1), Correlations{});
        QCOMPARE(Correlations{{0.3}}.without(2), Correlations{{0.3}});
    }

    // Source: three equal correlations are possible from −½ on
    void impossibleCorrelationsAreRefused() {
        QVERIFY(!refused({{-0.5, -0.5, -0.5}}, 3));
        QVERIFY(refused({{-0.501, -0.501, -0.501}}, 3));
        QVERIFY(!refused({{1, -1, -1, 1, 1, -1}}, 4));
        QVERIFY(refused({{1, 0.5, 0.6}}, 3));
        QVERIFY(refused({{0.9, 0.9, 0.1}}, 4));
        QVERIFY(!refused({{0.9, 0.9, 0.1}}, 2));
        QVERIFY(refused({{1.01}}, 2));
        QVERIFY(refused({{std::nan("")}}, 2));
        QVERIFY(refused({}, kMaxMetrics + 1));
    }

    // Source: Boost.Math
    void tablesHaveTheirStatedAccuracy() {
        const auto& quantile = simulation::FloatNormalQuantile::shared();
        for (int step = -6000; step <= 6000; step += 7) {
            const double z = step / 1000.0;
            const auto single = static_cast<float>(z);
            CHECK_NEAR(simulation::floatNormalCdf(single), normalCdf(z), 2e-6);
            CHECK_NEAR(quantile.ofTail(static_cast<float>(normalCdf(-std::abs(z)))), std::abs(z), 1e-5);
            for (const float df : {4.0F, 7.5F, 30.0F, 9000.0F}) {
                CHECK_NEAR(normalCdf(simulation::floatStudentToNormal(single, df)), studentCdf(z, df), 2e-6);
                CHECK_NEAR(studentCdf(simulation::floatNormalToStudent(single, df), df), normalCdf(z), 2e-6);
            }
        }
        simulation::Block<float> deviates;
        simulation::QuasiSampler(3).normals(deviates);
        for (const int df : {1, 2, 7, 15, 16, 40, 3000}) {
            simulation::Block<float> dfs;
            simulation::Block<float> squares;
            dfs.fill(static_cast<float>(df));
            simulation::QuasiSampler(3).chiSquares(dfs, squares);
            for (std::size_t point = 0; point < squares.size(); ++point)
                CHECK_NEAR(chiSquareCdf(squares[point], df), normalCdf(deviates[point]), 2e-5);
        }
    }

    // Source: the definition of a net. Each replicate has one of its first 64 points in each of 8 × 8 squares.
    void pointsAreEvenlySpread() {
        std::array<std::array<int, 64>, simulation::kReplicates> counts{};
        for (std::size_t block = 0; block < 2; ++block) {
            simulation::QuasiSampler sampler(block);
            std::array<simulation::Block<float>, 2> axes;
            for (auto& axis : axes)
                sampler.normals(axis);
            for (std::size_t point = 0; point < simulation::kBlockSize; ++point) {
                const auto eighth = [&](int axis) { return static_cast<int>(8 * normalCdf(axes[axis][point])); };
                ++counts[point % simulation::kReplicates].at(8 * eighth(0) + eighth(1));
            }
        }
        for (const auto& replicate : counts)
            QCOMPARE(std::ranges::count(replicate, 1), 64);
    }

    // Source: Sheppard's orthant probabilities: ⅛ + Σ arcsin ρ/(4π) for three normals, and 1/5 for four at ρ = ½
    void estimatesOnTheirLimits() {
        const Plan plan{.subjects = {2000}, .rule = standardRule(Criterion::EstimateOnly)};
        const Scenario onLimit{0.3, 1.25};
        const Probability three = jointly(testsOf(plan, {3, onLimit}), {{0.7, -0.3, 0.2}}).study.power();
        const double arcs = std::asin(0.7) + std::asin(-0.3) + std::asin(0.2);
        CHECK_NEAR(three.value, 0.125 + arcs / (4 * std::numbers::pi), 4.5 * three.error);
        const Probability four = jointly(testsOf(plan, {4, onLimit}), {}).study.power();
        CHECK_NEAR(four.value, 0.2, 4.5 * four.error);
        QVERIFY(std::max(three.error, four.error) <= 1e-4);
    }

    // Source: PowerTOST 1.5-7, power.2TOST(CV = c(0.3, 0.25), n = 30, theta0 = c(0.95, 0.92), rho = 0.7), 10⁶ studies
    void twoMetrics() {
        for (const auto engine : {std::optional<Engine>(), std::optional(Engine::Simulation)}) {
            const auto tests = testsOf(Plan{.subjects = {30}}, {{0.3, 0.95}, {0.25, 0.92}},
                                       {.engine = engine, .runs = scaled(1'000'000)});
            const JointResult found = jointly(tests, {{0.7}});
            const double tolerance = noise(0.5, engine ? scaled(500'000) : 1e6);
            CHECK_NEAR(found.study.pass(), 0.562144, tolerance);
            CHECK_NEAR(found.tests[1].value, evaluate(Plan{.subjects = {30}}, tests[1].scenario).pass(), tolerance);
            QCOMPARE(found.study.seed.has_value(), engine.has_value());
        }
    }

    // Source: the exact engine, since a metric and its copy pass together and independent ones multiply
    void extremeCorrelations() {
        const Scenario scenario{0.35, 0.92};
        for (const Plan& plan : {scaledPlan("ema", "2x2x4", 20), publishedPlan("molins-b", 24)}) {
            const Characteristics alone = evaluate(plan, scenario);
            const Characteristics copies = jointly(testsOf(plan, {3, scenario}), {{1, 1, 1}}).study;
            CHECK_NEAR(copies.pass(), alone.pass(), 4.5 * copies.power().error + alone.bound);
            CHECK_NEAR(copies.meanN(), alone.meanN(), 4.5 * copies.meanNError());
            CHECK_NEAR(copies.stage2(), alone.stage2(), 4.5 * copies.withError(copies.stage2()).error);
        }
        const Plan plan = scaledPlan("fda", "2x2x4", 20);
        const double product = std::pow(evaluate(plan, scenario).pass(), 2);
        const Characteristics independent = jointly(testsOf(plan, {2, scenario}), {{0}}).study;
        QCOMPARE(independent.engine, Engine::Exact);
        CHECK_NEAR(independent.pass(), product, 1e-12);
        const Probability nearly = jointly(testsOf(plan, {2, scenario}), {{1e-9}}).study.power();
        QCOMPARE(nearly.engine, Engine::Simulation);
        CHECK_NEAR(nearly.value, product, 4.5 * nearly.error);
    }

    void testsThatAreAlikeCountOnce() {
        Plan other{.subjects = {30}};
        other.rule.estimation = Estimation::Contrasts;
        other.rule.scaling.capCv = 0.57;
        const JointResult found = jointly(
            std::array{JointTest{2, {}, Evaluator(Plan{.subjects = {30}})}, JointTest{2, {}, Evaluator(other)}}, {});
        QCOMPARE(found.study.engine, Engine::Exact);
        QCOMPARE(found.study.pass(), evaluate(other, {}).pass());
        QCOMPARE(found.tests.size(), 2U);
    }

    void neitherSeedNorThreadsMatter() {
        for (const Plan& plan : {scaledPlan("fda", "2x3x3", 24), publishedPlan("molins-b", 24)}) {
            const std::vector<Scenario> metrics{{0.3, 0.92}, {0.25, 0.95, 0.3}};
            const Characteristics one = jointly(testsOf(plan, metrics), {}, {1}).study;
            const Characteristics other = jointly(testsOf(plan, metrics, {.runs = 5000, .seed = 9}), {}, {3}).study;
            QVERIFY(one.pass() == other.pass() && one.meanN() == other.meanN() && !other.seed);
        }
    }

    void itCanBeCancelled() {
        const std::atomic stop = true;
        const auto tests = testsOf(publishedPlan("molins-b", 24), {{0.3}, {0.25}});
        QVERIFY_THROWS_EXCEPTION(Cancelled, jointly(tests, {}, {2, &stop}));
    }

    // Source: the simulator, which draws every variate and integrates nothing
    void randomStudiesAgreeWithTheSimulator() {
        RandomDesigns random(33);
        int open = 0; // cases whose outcome is not a foregone conclusion
        for (int trial = 0; trial < scaled(120); ++trial) {
            const RandomCase drawn = trial % 3 == 0 ? random.twoStage(trial % 2 == 0) : random.singleStage();
            const double cv = std::clamp(0.04 * std::sqrt(drawn.plan.subjects.total), 0.1, 1.0);
            std::vector<Scenario> metrics(random.whole(2, drawn.plan.staging ? 2 : 4));
            for (Scenario& metric : metrics)
                metric = {cv * random.uniform(0.6, 1.3), random.uniform(0.93, 1.05),
                          drawn.scenario.cvTest ? std::optional(cv * random.uniform(0.6, 1.3)) : std::nullopt};
            const double tie = random.uniform(-0.3, 0.98);
            const Correlations correlations{std::vector(6, tie)};
            const EngineSettings simulated{.engine = Engine::Simulation, .runs = drawn.plan.staging ? 10'000 : 30'000};
            const Characteristics expected = jointly(testsOf(drawn.plan, metrics, simulated), correlations).study;
            const Characteristics found =
                jointly(testsOf(drawn.plan, metrics, {.tolerance = 1e-3}), correlations).study;
            const double allowed = noise(found.pass(), simulated.runs) + 1.5 * found.power().margin();
            QVERIFY2(std::abs(found.pass() - expected.pass()) <= allowed, drawn.text.c_str());
            QVERIFY2(std::abs(std::accumulate(found.branches.begin(), found.branches.end(), 0.0) - 1) < 1e-6,
                     drawn.text.c_str());
            open += static_cast<int>(Interval{0.02, 0.98}.contains(found.pass()));
        }
        QVERIFY(open >= scaled(120) / 3);
    }

    // Source: the same integral on many more points. The standardised errors must have a variance near 1 or below.
    void standardErrorIsHonest() {
        RandomDesigns random(5);
        const int trials = scaled(60);
        double squares = 0;
        for (int trial = 0; trial < trials; ++trial) {
            const Plan plan = trial % 3 == 0
                                  ? publishedPlan("molins-b", random.whole(12, 36))
                                  : scaledPlan(trial % 3 == 1 ? "ema" : "fda", "2x2x4", random.whole(12, 30));
            const std::vector<Scenario> metrics{{random.uniform(0.25, 0.45), random.uniform(0.88, 1)},
                                                {random.uniform(0.2, 0.35), random.uniform(0.9, 1.1)}};
            const Correlations correlations{{random.uniform(0.1, 0.95)}};
            const Probability rough = jointly(testsOf(plan, metrics, {.tolerance = 1e-4}), correlations).study.power();
            const Probability fine = jointly(testsOf(plan, metrics, {.tolerance = 2e-6}), correlations).study.power();
            QVERIFY(fine.error <= (plan.staging ? 3e-4 : 1e-4) && fine.error < rough.error + 1e-5);
            squares += std::pow((rough.value - fine.value) / std::hypot(rough.error, fine.error), 2);
        }
        QVERIFY2(squares / trials < 1.15 + 4 * std::sqrt(2.0 / trials), qPrintable(QString::number(squares / trials)));
    }
};

BEPLAN_TEST(JointTestCases);
#include "joint_test.moc"
