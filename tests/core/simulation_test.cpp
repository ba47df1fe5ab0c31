#include "core/numerics/distributions.h"
#include "tests/core/plans.h"

#include <Random123/philox.h>

#include <numeric>

using namespace beplan;
using namespace beplan::testing;

class SimulationTest : public QObject {
    Q_OBJECT

    template <class Value>
    using Block = simulation::Block<Value>;

    static std::vector<double> fingerprint(const Characteristics& found) {
        std::vector<double> numbers(found.branches.begin(), found.branches.end());
        for (const SizeShare& share : found.secondStage)
            numbers.insert(numbers.end(), {static_cast<double>(share.total), share.pass, share.fail});
        return numbers;
    }

    /// Counts the variates below each of several quantiles, far tails included.
    template <class Draw, class Quantile>
    static void checkLaw(Draw draw, Quantile quantile) {
        constexpr std::array kShares{1e-4, 0.01, 0.2, 0.5, 0.8, 0.99, 1 - 1e-4};
        std::array<double, kShares.size()> cuts{};
        std::ranges::transform(kShares, cuts.begin(), quantile);
        std::array<double, kShares.size()> counts{};
        const int blocks = scaled(4000);
        for (int block = 0; block < blocks; ++block) {
            simulation::Sampler sampler(5, block);
            Block<float> values;
            draw(sampler, values);
            for (std::size_t cut = 0; cut < cuts.size(); ++cut)
                counts[cut] += std::ranges::count_if(values, [&](float value) { return value < cuts[cut]; });
        }
        const double runs = static_cast<double>(blocks) * simulation::kBlockSize;
        for (std::size_t cut = 0; cut < cuts.size(); ++cut)
            CHECK_NEAR(counts[cut] / runs, kShares[cut], noise(kShares[cut], runs));
    }

private slots:
    // Source: Random123's own Philox-4x32-8
    void generatorOnEveryTarget() {
        for (const kernels::Target& target : kernels::availableTargets()) {
            const OnTarget confined(target);
            Block<std::uint32_t> words;
            simulation::Sampler(0x0123456789ABCDEF, 0x500000007).words(words);
            constexpr std::uint32_t kQuarter = simulation::kBlockSize / 4;
            for (std::uint32_t index = 0; index < kQuarter; ++index) {
                const philox4x32_ctr_t expected = philox4x32_R(8, {{index, 1, 7, 5}}, {{0x89ABCDEF, 0x01234567}});
                for (std::uint32_t word = 0; word < 4; ++word)
                    QCOMPARE(words[index + word * kQuarter], expected.v[word]);
            }
        }
    }

    // Source: Boost.Math's quantiles
    void variatesFollowTheirLaws() {
        checkLaw([](simulation::Sampler& sampler, Block<float>& out) { sampler.normals(out); }, normalQuantile);
        Block<std::uint32_t> studies;
        std::iota(studies.rbegin(), studies.rend(), 0U);
        for (const int df : {1, 2, 3, 22, 100'000}) {
            const auto quantile = [df](double share) { return chiSquareQuantile(share, df); };
            checkLaw([df](simulation::Sampler& sampler, Block<float>& out) { sampler.chiSquares(df, out); }, quantile);
            checkLaw(
                [&](simulation::Sampler& sampler, Block<float>& out) {
                    Block<float> dfs;
                    Block<float> normals;
                    Block<float> squares;
                    dfs.fill(static_cast<float>(df));
                    sampler.normalsAndChiSquares(studies, studies.size(), dfs, normals, squares);
                    for (std::size_t at = 0; at < out.size(); ++at)
                        out[at] = normals[at] / std::sqrt(squares[at] / dfs[at]);
                },
                [df](double share) { return -studentUpperQuantile(share, df); });
        }
    }

    void oneSeedGivesOneResult() {
        const Scenario scenario{0.3, 0.92, 0.35};
        for (const Plan& plan : std::vector<Plan>{publishedPlan("molins-b", 24), publishedPlan("xu-f-low", 18),
                                                  publishedPlan("fuglsang-parallel-b", 48), publishedPlan("maurer", 24),
                                                  publishedPlan("karalis", 24), scaledPlan("fda", "2x3x3", 24)}) {
            const Evaluator evaluator =
                evaluatorOf(plan, scenario, {.engine = Engine::Simulation, .runs = 20'001, .seed = 7});
            const std::vector<double> first = fingerprint(evaluator.at(scenario, {1}));
            for (const int threads : {2, 5})
                QVERIFY(fingerprint(evaluator.at(scenario, {threads})) == first);
            for (const kernels::Target& target : kernels::availableTargets()) {
                const OnTarget confined(target);
                QVERIFY2(fingerprint(evaluator.at(scenario)) == first, target.name);
            }
            QVERIFY(fingerprint(evaluate(plan, scenario, {.engine = Engine::Simulation, .runs = 20'001})) != first);
        }
    }

    // Source: the exact engine. Over many seeds the standardised error must have mean 0 and variance 1.
    void standardErrorIsTrue() {
        const Plan plan = publishedPlan("molins-b", 12);
        const double truth = evaluate(plan, {0.5}, {.tolerance = 1e-7}).pass();
        const int seeds = scaled(1000);
        double sum = 0;
        double squares = 0;
        for (int seed = 0; seed < seeds; ++seed) {
            const EngineSettings settings{Engine::Simulation, 1e-5, 20'000, static_cast<std::uint64_t>(seed)};
            const Probability power = evaluate(plan, {0.5}, settings).power();
            sum += (power.value - truth) / power.error;
            squares += std::pow((power.value - truth) / power.error, 2);
        }
        CHECK_NEAR(sum / seeds, 0, 4 / std::sqrt(seeds));
        CHECK_NEAR(squares / seeds, 1, 4 * std::sqrt(2.0 / seeds));
    }

    // Source: Power2Stage 0.5.4.9000 (power.tsd.in, power.tsd.KM, power.tsd.p), at least 10⁵ studies
    void agreesWithPower2Stage() {
        struct Row {
            const char* method;
            int n1;
            double cv, pass, passStage1, meanN;
        };
        for (const Row& row : {Row{"maurer", 24, 0.3, 0.80512, 0.38156, 39.068},
                               {"karalis", 24, 0.3, 0.79246, 0.410215, 46.338},
                               {"fuglsang-parallel-b", 48, 0.4, 0.805815, 0.087765, 148.912}}) {
            const Characteristics found = evaluate(publishedPlan(row.method, row.n1), {row.cv},
                                                   {.engine = Engine::Simulation, .runs = scaled(400'000)});
            const double runs = 1 / (1e-5 + 1.0 / found.runs);
            CHECK_NEAR(found.pass(), row.pass, noise(row.pass, runs));
            CHECK_NEAR(found.passStage1(), row.passStage1, noise(row.passStage1, runs));
            CHECK_NEAR(found.meanN(), row.meanN, 4.5 * found.meanNError() * std::sqrt(found.runs / runs));
        }
    }
};

BEPLAN_TEST(SimulationTest);
#include "simulation_test.moc"
