#include "core/numerics/integer_search.h"
#include "core/search/optimise_design.h"
#include "tests/core/plans.h"

using namespace beplan;
using namespace beplan::testing;

class OptimiserTest : public QObject {
    Q_OBJECT

    /// The least cost of the feasible designs on a grid. The cost falls as α2 rises, so for each n1, α1 and bound only
    /// the largest α2 that holds the type I error is tried.
    static double bestOnGrid(const Plan& start, const CostBasis& basis, const std::vector<int>& sizes) {
        std::vector<Plan> grid;
        for (const int n1 : sizes)
            for (double alpha1 = 0.020; alpha1 < 0.0341; alpha1 += 0.002 * kSlowdown)
                for (double bound = 0.91; bound < 0.9451; bound += 0.005) {
                    Plan& plan = grid.emplace_back(withSubjects(start, {n1}));
                    plan.staging->alpha1 = alpha1;
                    plan.staging->futilityCi = bound;
                }
        std::vector<double> costs(grid.size(), kInfinity);
        parallelFor(grid.size(), {}, [&](std::size_t at) {
            Plan& plan = grid[at];
            const EngineSettings settings{.tolerance = 1e-4};
            int step = 450; // α2 in steps of 0.0001
            for (const double cv : basis.cvs()) {
                const auto holds = [&](int candidate) {
                    plan.alpha = 1e-4 * candidate;
                    return evaluatorOf(plan, {cv}, settings).typeOneError({cv}).value <= 0.05 + 1e-6;
                };
                step -= firstTrue(0, step - 100, 0, [&](int less) { return holds(step - less); });
            }
            plan.alpha = 1e-4 * step;
            if (const DesignCost cost = designCost(plan, basis, settings); feasibilityMargin(cost, plan) >= 0)
                costs[at] = cost.cost;
        });
        return std::ranges::min(costs);
    }

    static void checkHighRange(const char* framework) {
        DesignProblem problem{findFramework(framework)->plan, costGrid({0.30, 0.55})};
        if (kSlowdown > 1)
            problem.firstStages = {48};
        const OptimalDesign found = std::get<OptimalDesign>(optimiseDesign(problem));
        const CostBasis basis(problem.plan, problem.cvs);
        const DesignCost afresh = designCost(found.plan, basis, {.tolerance = 1e-8});
        QVERIFY(feasibilityMargin(afresh, found.plan) >= -kVerificationTolerance);
        const int n1 = found.plan.subjects.total;
        const double best =
            bestOnGrid(problem.plan, basis, kSlowdown > 1 ? std::vector{n1} : std::vector{n1 - 2, n1, n1 + 2});
        qInfo("n1 %d, cost %.3f; the grid's best is %.3f", n1, afresh.cost, best);
        QVERIFY(std::isfinite(best) || kSlowdown > 1);
        QVERIFY(afresh.cost <= best);
    }

private slots:
    void methodE() { checkHighRange("xu-e-high"); }
    void methodF() { checkHighRange("xu-f-high"); }

    /// Source: a grid over α1 and the threshold, each with the largest α2 that holds the level at the switch.
    void theThresholdIsChosenWithTheLevels() {
        DesignProblem problem{findFramework("two-stage-abel")->plan, {0.25, 0.35}, {28}, Objective::Administrations};
        problem.holding = Holding::AtAnyCv;
        problem.plan.staging->cap = 60;
        const OptimalDesign found = std::get<OptimalDesign>(optimiseDesign(problem));
        for (int step = 0; step < scaled(40); ++step)
            QVERIFY(!evaluatorOf(found.plan, {}).typeOneError({0.15 + 0.6 * step / scaled(40)}).exceeds(0.05));
        const CostBasis basis(problem.plan, problem.cvs);
        double best = kInfinity;
        for (const double threshold : {0.30, 0.35, 0.40})
            for (const double alpha1 : {0.015, 0.025}) {
                Plan plan = found.plan;
                plan.staging->second = SecondStage::replicateAbove(threshold);
                plan.staging->alpha1 = alpha1;
                plan.alpha =
                    5e-4 * (firstTrue(10, 100, 60,
                                      [&](int steps) {
                                          plan.alpha = 5e-4 * steps;
                                          return evaluatorOf(plan, {}, {.tolerance = 1e-4}).typeOneError({0.30}).value >
                                                 0.05;
                                      }) -
                            1);
                if (const DesignCost cost = designCost(plan, basis); feasibilityMargin(cost, plan) >= 0)
                    best = std::min(best, cost.administrations);
            }
        qInfo("%.2f administrations; the grid's best is %.2f", found.cost.administrations, best);
        QVERIFY(std::isfinite(best) && found.cost.administrations <= best);
    }

    /// At a CV of 15% stage 1 nearly always decides under the usual limits, and seldom under narrow ones.
    void theLevelIsHeldInEveryTestThatIsNamed() {
        DesignProblem problem{findFramework("potvin-b")->plan, {0.15}, {24}, Objective::ExpectedN};
        const HeldPoint narrow{{{.limits = {0.9, 1 / 0.9}}, {}}, 0.15};
        QVERIFY(
            narrow.errorOf(std::get<OptimalDesign>(optimiseDesign(problem)).plan, {.tolerance = 1e-6}).exceeds(0.05));
        problem.alsoHeld = {narrow.test};
        QVERIFY(
            !narrow.errorOf(std::get<OptimalDesign>(optimiseDesign(problem)).plan, {.tolerance = 1e-6}).exceeds(0.05));
    }

    /// Source: PowerTOST 1.5-7, sampleN.TOST(CV = 0.30, design = "2x2x4") is 20, with a power of 0.820.
    void aReplicateLayoutIsMeasuredAgainstItsOwnFixedDesign() {
        Plan plan = findFramework("potvin-b")->plan;
        plan.layout = Layout::parse("2x2x4");
        QCOMPARE(CostBasis(plan, {0.30}).fixedSizes().front(), 20);
    }

    void anInfeasibleProblemNamesItsCure() {
        DesignProblem problem{findFramework("xu-e-low")->plan, {0.2, 0.3}, {18}};
        problem.plan.staging->cap = 36;
        const auto found = optimiseDesign(problem);
        QVERIFY(std::holds_alternative<NotReachable>(found));
        QVERIFY(std::get<NotReachable>(found).reason.english().find("would cure it") != std::string::npos);
    }

    void expectedSizeOverAContinuum() {
        const Plan potvin = publishedPlan("potvin-b", 24);
        const DesignProblem problem{potvin, {0.2, 0.3}, {24}, Objective::ExpectedN, true};
        const OptimalDesign found = std::get<OptimalDesign>(optimiseDesign(problem));
        QVERIFY(found.cost.expectedN < designCost(potvin, {potvin, problem.cvs}).expectedN);
        for (double cv = 0.2; cv <= 0.3; cv += 0.004)
            QVERIFY(!evaluatorOf(found.plan, {cv}).typeOneError({cv}).exceeds(0.05));
    }

    // Source: the definition, a scan of the CV
    void theErrorAtAnyCvIsReportedOrHeld() {
        DesignProblem problem{findFramework("xu-e-low")->plan, {0.10, 0.15}, {14}};
        const OptimalDesign inRegion = std::get<OptimalDesign>(optimiseDesign(problem));
        const double cv = inRegion.anyCv.cv;
        QVERIFY(inRegion.anyCv.error.exceeds(0.055));
        CHECK_NEAR(evaluatorOf(inRegion.plan, {cv}).typeOneError({cv}).value, inRegion.anyCv.error.value, 1e-5);

        problem.holding = Holding::AtAnyCv;
        const OptimalDesign held = std::get<OptimalDesign>(optimiseDesign(problem));
        CHECK_NEAR(held.anyCv.error.value, 0.05, 1e-4);
        for (double each = 0.05; each <= 1; each *= 1 + 0.02 * kSlowdown)
            QVERIFY(!evaluatorOf(held.plan, {each}).typeOneError({each}).exceeds(0.05));
    }
};

BEPLAN_TEST(OptimiserTest);
#include "optimiser_test.moc"
