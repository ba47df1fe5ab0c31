#include "core/catalogue/methods.h"
#include "core/figures/charts.h"
#include "core/figures/map_figures.h"
#include "core/planning/cross_checks.h"
#include "core/planning/sweep.h"
#include "core/reports/advice.h"
#include "core/reports/overview.h"
#include "core/reports/verdict.h"
#include "core/study/examples.h"
#include "tests/support/testing.h"

using namespace beplan;

class EvaluationTest : public QObject {
    Q_OBJECT

    /// For the assumed variances, as in the papers.
    static Study studyOf(const char* method, int size, const Scenario& scenario, const char* regulator = "ema") {
        Study study{.regulators = {findRegulator(regulator)},
                    .metrics = {{.scenario = scenario}},
                    .varianceRatios = std::nullopt,
                    .engine = {.runs = 200'000}};
        addDesign(study, {.design = withSubjects(designForMethod(method), {size}), .origin = method});
        return study;
    }

    static Study molinsComparison() {
        Study study = openingExample();
        removeMetric(study, 1);
        return study;
    }

    static QString warningsOf(const Study& study) {
        QString all;
        for (const Warning& warning : warningsFor(assessFully(study)))
            all += warning.text + u'\n';
        return all;
    }

    static Figure figureOf(const Study& study, const char* chart) {
        return std::get<Figure>(makeFigure(assess(study), *findChart({chart})));
    }

private slots:
    void jointPowerHasItsClosedFormsAtTheEnds() {
        Study study = studyOf("abe", 40, {0.30, 0.95});
        study.metrics.push_back({MetricKind::Auc, study.metrics[0].scenario});
        const double single = 0.8158453; // PowerTOST 1.5-7, power.TOST(CV = 0.30, theta0 = 0.95, n = 40)
        for (const auto& [correlation, expected] : {std::pair{0.0, single * single}, {1.0, single}}) {
            study.correlations = {{correlation}};
            const Probability joint = assess(study).designs[0].power();
            CHECK_NEAR(joint.value, expected, 4 * joint.error + 1e-7);
        }
    }

    void likeForLikePutsTheBorderOnEachLimit() {
        const Plan abel{.rule = standardRule(Criterion::ExpandingLimits)};
        CHECK_NEAR(likeForLike(abel, {0.50, 1.25}).ratio, 1.4319, 1e-4); // the EMA's widest limit
        CHECK_NEAR(likeForLike(abel, {0.50, 1.0}).ratio, 1.0, 1e-12);
        CHECK_NEAR(likeForLike(findFramework("potvin-b")->plan, {0.50, 1.12}).ratio, 1.12, 1e-12);
    }

    void sizingHonoursDropoutsAndTheMinimum() {
        Study study = studyOf("abe", 0, {0.30, 0.95});
        study.designs[0].sizedForPower = true;
        study.dropout = 0.20;
        study.budget.subjectCost = 100;
        study.budget.periodCost = 10;
        const DesignResult sized = assess(study).designs[0];
        QCOMPARE(sized.sizes().n1, 40); // PowerTOST 1.5-7, sampleN.TOST(CV = 0.30)
        QCOMPARE(sized.enrol(), 50);
        CHECK_NEAR(sized.outlay.cost.value().mean, 50 * 120, 1e-9);
        study.metrics[0].scenario.cv = 0.08;
        study.regulators = {findRegulator("gcc")};
        QCOMPARE(assess(study).designs[0].sizes().n1, 18);
    }

    void eachWarningAppearsWhenItShould() {
        QCOMPARE(warningsOf(openingExample()), QString());
        QVERIFY(warningsOf(studyOf("potvin-c", 24, {})).contains("type 2 design"));
        QVERIFY(!warningsOf(studyOf("potvin-c", 24, {}, "fda")).contains("type 2 design"));
        QVERIFY(warningsOf(studyOf("abel", 24, {}))
                    .contains("reaches 0.0804 at a CV of 30%")); // Molins et al. 2017, review
        QVERIFY(warningsOf(studyOf("potvin-b", 8, {})).contains("validated for n1 12–60"));
        QVERIFY(warningsOf(studyOf("potvin-b", 12, {})).contains("go on to stage 2"));
        QVERIFY(warningsOf(studyOf("xu-f-low", 18, {}, "fda")).contains("below the target"));
        QVERIFY(warningsOf(studyOf("rsabe", 20, {}, "fda")).contains("fewer than the 24"));
        QVERIFY(warningsOf(studyOf("abel", 24, {}, "hc")).contains("does not allow scaling of Cmax"));
        QVERIFY(warningsOf(studyOf("abe", 90, {0.45, 0.95})).contains("plan with 90%"));
        QVERIFY(warningsOf(studyOf("add-on", 20, {})).contains("withdrew"));
        Study edited = studyOf("potvin-b", 24, {});
        edited.designs[0].design.staging->cap = 100;
        QVERIFY(warningsOf(edited).contains("Potvin B, custom"));
    }

    void theVerdictSaysWhatEachDesignCostsAndRisks() {
        const auto verdict = [](const Study& study, std::size_t design) {
            return verdictOn(study, assessFully(study).designs[design]);
        };
        // Molins et al. 2017, Table 1: median 36, 95th percentile 70
        QVERIFY(verdict(molinsComparison(), 0).contains("the median is 36, and 19 studies in 20 need at most 70"));
        QVERIFY(verdict(molinsComparison(), 1).contains(QRegularExpression("4 periods.*up to 5\\.0%")));
        QVERIFY(verdict(studyOf("abel", 24, {}), 0).contains("up to 8.0%"));
    }

    void aCapMakesAThirdMode() {
        Study study = studyOf("molins-b", 24, {0.35, 0.95});
        study.designs[0].design.staging->cap = 80;
        const auto plot = std::get<StackedPlot>(figureOf(study, "size-distribution").plot);
        std::vector<double> heights(plot.positions.size());
        for (const Layer& layer : plot.layers)
            std::ranges::transform(heights, layer.values, heights.begin(), std::plus());
        CHECK_NEAR(std::accumulate(heights.begin(), heights.end(), 0.0), 1, 1e-9);
        QCOMPARE(plot.positions[1], 36.0);
        QCOMPARE(plot.positions.back(), 80.0);
        QVERIFY(heights[1] > heights[2] && heights.back() > 3 * heights[heights.size() - 2]);
    }

    void theSchemeAccountsForEveryStudy() {
        for (const char* method : {"xu-e-high", "xu-f-high", "karalis", "maurer", "pocock", "abel", "ntid"}) {
            Study study = studyOf(method, 48, {0.35, 0.9});
            study.engine.runs = 20'000;
            double total = 0;
            for (const auto chart = std::get<Flowchart>(figureOf(study, "scheme").plot);
                 const Flowchart::Step& step : chart.steps)
                for (const Flowchart::End& end : step.ends)
                    total += end.edge.section(u' ', -1).chopped(1).toDouble();
            CHECK_NEAR(total, 100, 0.3);
        }
    }

    void rsabeIsMappedUnderBothModels() {
        // PowerTOST vignette, n 32 at a CVwR of 30%: 0.1471 at the implied limit, 0.0456 at the desired consumer risk
        for (const auto& [chart, expected] : {std::pair{"error-map", 0.1471}, {"consumer-risk-map", 0.0456}}) {
            const auto map = std::get<HeatMap>(figureOf(studyOf("rsabe", 32, {}, "fda"), chart).plot);
            const auto row = std::ranges::find(map.ys, 0.30) - map.ys.begin();
            CHECK_NEAR(map.values.at(row * map.xs.size() + (std::ranges::find(map.xs, 32) - map.xs.begin())), expected,
                       0.002);
        }
    }

    void aSimulatedMapDoesNotFlagNoise() {
        // ABE's type I error never exceeds its level, and equals it over much of the map.
        Study study = studyOf("abe", 24, {});
        study.engine.engine = Engine::Simulation;
        double highest = 0;
        for (study.engine.seed = 1; study.engine.seed <= 5; ++study.engine.seed) {
            const Figure figure =
                mapFigure({.varied = variedIn(assess(study).designs[0], {}), .settings = chartSettings(study)}, {});
            const auto& map = std::get<HeatMap>(figure.plot);
            QVERIFY(figure.caption.contains("Simulated"));
            QVERIFY(!map.border);
            highest = std::max(highest, std::ranges::max(map.values));
        }
        QVERIFY(highest > 0.05);
    }

    void captionsSayWhatIsHeldAndWhichCurvesAreSimulated() {
        Study study = studyOf("abe", 24, Scenario::ofPooledCv(0.25, 4, 0.95));
        study.engine.runs = 10'000;
        QVERIFY(figureOf(study, "power-map").caption.contains("variance is 4.00 times"));
        QVERIFY(!figureOf(study, "power-by-ratio").caption.contains("(ABE"));

        Design design = withSubjects(designForMethod("maurer"), {12});
        design.layout = Layout::parse("2x3x3");
        design.staging->cap = 36;
        addDesign(study, {.design = design, .origin = "maurer"});
        const StudyResult result = assess(study);
        const QString caption = figureOf(study, "power-by-ratio").caption;
        const QString simulated = caption.section("quasi-random", 1);
        QVERIFY(caption.section("quasi-random", 0, 0).section("Exact", 1).contains(result.designs[0].name));
        QVERIFY(simulated.contains(result.designs[1].name) && !simulated.contains(result.designs[0].name));
    }

    void everyExampleOpensOnAFigure() {
        for (Example example : examples()) {
            example.saved.study().engine.tolerance = 1e-3;
            const auto made = makeFigure(assess(example.saved.study()), *findChart(example.saved.display.chart));
            QVERIFY2(std::holds_alternative<Figure>(made) && !tableOf(std::get<Figure>(made)).rows.empty(),
                     qPrintable(example.id));
        }
    }

    void theEnginesAgreeSideBySide() {
        const SimulationCheck checked = checkBySimulation(assess(openingExample()), {.runs = 200'000});
        QCOMPARE(checked.table.rows.size(), 16U);
        QVERIFY(checked.conclusion.startsWith("The results agree"));
    }
};

BEPLAN_TEST(EvaluationTest);
#include "evaluation_test.moc"
