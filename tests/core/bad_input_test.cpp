#include "core/planning/robustness.h"
#include "core/search/adjust_alpha.h"
#include "core/search/expected_power.h"
#include "core/search/optimise_design.h"
#include "tests/core/plans.h"

using namespace beplan;
using namespace beplan::testing;

class BadInputTest : public QObject {
    Q_OBJECT

    static constexpr double kNan = std::numeric_limits<double>::quiet_NaN();

    /// Whether the call is refused for this field, with a message whose placeholders are all filled.
    static bool refused(Field field, const std::function<void()>& call) {
        try {
            call();
        } catch (const InputError& error) {
            return error.field() == field && std::string_view(error.what()).find("%1") == std::string_view::npos;
        }
        return false;
    }

    static bool refused(Field field, const Plan& plan, const Scenario& scenario = {},
                        const EngineSettings& settings = {}) {
        return refused(field, [&] { evaluate(plan, scenario, settings); });
    }

    static bool refusedRule(Field field, const Staging& staging) { return refused(field, Plan{.staging = staging}); }

private slots:
    void scenario() {
        for (const double bad : {30.0, 0.0, -0.3, kNan, kInfinity}) {
            QVERIFY(refused(Field::Cv, Plan{}, {bad}));
            QVERIFY(refused(Field::Ratio, Plan{}, {0.3, bad}));
            QVERIFY(refused(Field::CvTest, Plan{}, {0.3, 0.95, bad}));
        }
    }

    void singleStage() {
        for (const double alpha : {0.0, 0.5, kNan})
            QVERIFY(refused(Field::Alpha, Plan{.alpha = alpha}));
        for (const int n : {-2, 2, 20'000'000})
            QVERIFY(refused(Field::N, Plan{.subjects = {n}}));
        QVERIFY(refused(Field::SequenceSizes, Plan{.subjects = Subjects::ofSequences({12, 0})}));
        QVERIFY(refused(Field::Limits, Plan{.rule = {.limits = {1.25, 0.8}}}));
        QVERIFY(refused(Field::Layout, scaledPlan("ema", "2x2", 24)));
        QVERIFY(refused(Field::Alpha, Plan{.alphaRule = {AlphaPolicy::AtCv}}));
        for (const char* layout : {"", "2x9", "TR|RTR", "TR|TR", "TT|RR"})
            QVERIFY2(refused(Field::Layout, [layout] { evaluate(Plan{Layout::parse(layout)}, {}); }), layout);
    }

    void twoStages() {
        for (const int n1 : {3, 20'000})
            QVERIFY(refused(Field::N1, publishedPlan("potvin-b", n1)));
        QVERIFY(refusedRule(Field::Alpha1, {.alpha1 = kNan}));
        QVERIFY(refused(Field::Alpha2, Plan{.alpha = 0.5, .staging = Staging{}}));
        QVERIFY(refusedRule(Field::AssumedRatio, {.assumedRatio = 1.25}));
        QVERIFY(refusedRule(Field::InnerTargetPower, {.targetPower = 80}));
        QVERIFY(refusedRule(Field::MinN2, {.n2 = {.count = 0}}));
        QVERIFY(refusedRule(Field::SizeRule, {.sizing = SizeRule::ConditionalPower}));
        QVERIFY(refusedRule(Field::Cap, {.cap = 24}));
        QVERIFY(refusedRule(Field::StopAbove, {.stopAbove = 10}));
        QVERIFY(refusedRule(Field::FutilityCi, {.futilityCi = 1.05}));
        QVERIFY(refusedRule(Field::Dropout1, {.dropout1 = 0.9}));
        QVERIFY(refusedRule(Field::Weights, {.weights = {1}}));
    }

    void engines() {
        QVERIFY(refused(Field::Tolerance, Plan{}, {}, {.tolerance = 0}));
        QVERIFY(refused(Field::Runs, Plan{}, {}, {.runs = 0}));
        QVERIFY(refused(Field::Engine, publishedPlan("fuglsang-parallel-b", 48), {}, {.engine = Engine::Exact}));
    }

    void searches() {
        const Plan plan = publishedPlan("potvin-b", 24);
        QVERIFY(refused(Field::Ratio, [] { findSampleSize(Plan{}, {0.3, 1.3}, 0.8); }));
        QVERIFY(refused(Field::Ratio, [] { findSampleSize(scaledPlan("ema", "2x2x4", 24), {0.5, 1.3}, 0.8); }));
        QVERIFY(refused(Field::TargetPower, [] { findSampleSize(Plan{}, {}, 1); }));
        QVERIFY(refused(Field::Cv, [&] { findWorstCase(plan, {{{12}}, {0.2, 30}}, {}); }));
        QVERIFY(refused(Field::Cv, [&] { findWorstCase(plan, {{{12}}, {}}, {}); }));
        QVERIFY(refused(Field::N1, [&] { findWorstCase(plan, {{}, {0.2}}, {}); }));
        QVERIFY(refused(Field::Cv, [&] { optimiseDesign({plan, {}}); }));
        QVERIFY(refused(Field::Method, [] { optimiseDesign({findFramework("maurer")->plan, {0.3}}); }));
        DesignProblem mixed{findFramework("potvin-b")->plan, {0.3}};
        mixed.plan.layout = Layout::parse("2x3x3");
        mixed.alsoHeld = {{mixed.plan.rule, 4}};
        QVERIFY(refused(Field::CvTest, [&] { optimiseDesign(mixed); }));
        QVERIFY(refused(Field::PowerFloor, [&] { findSensitivity({protocolOf(plan, {})}, kNan, {}); }));
        QVERIFY(refused(Field::ConfidenceInterval, [] { cvFromInterval({{1.1, 0.9}}, {}, {24}); }));
        QVERIFY(refused(Field::Df, [] { cvConfidenceLimits({0.3, 0}, 0.05); }));
        QVERIFY(refused(Field::PilotSize, [] { uncertaintyAfter({}, {2}); }));
    }
};

BEPLAN_TEST(BadInputTest);
#include "bad_input_test.moc"
