#include "core/document/text.h"
#include "core/figures/curve_marks.h"
#include "core/figures/tables.h"
#include "core/planning/comparison_text.h"
#include "core/planning/description.h"
#include "core/planning/grid_tables.h"
#include "core/planning/sizing.h"
#include "core/reports/verdict.h"
#include "core/search/sample_size.h"
#include "core/study/study_file.h"
#include "tests/support/program_run.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

using namespace beplan;

class ComparisonTest : public QObject {
    Q_OBJECT

    static Study studyOf(std::initializer_list<const char*> methods, const Scenario& scenario = {}) {
        Study study;
        study.metrics = {{.scenario = scenario}};
        for (const char* method : methods)
            addDesign(study, {.design = designForMethod(method)});
        return study;
    }

    /// By trying every n1 that could be the cheapest, with none of the search's short cuts.
    static std::pair<int, double> exhaustively(const Study& study) {
        const Design& design = study.designs.front().design;
        std::pair best{0, kInfinity};
        for (int n1 = 12; n1 <= largestFirstStage(design.staging.value()); n1 += 2) {
            const auto costOf = [&](const Characteristics& outcomes) {
                return outlayOf(study, design, outcomes).in(comparedBy(study));
            };
            if (costOf(Characteristics::ofSingleStage(n1, 1)) > best.second)
                break;
            const auto [power, sizes] = prospectsOf(study, withSubjects(design, {n1}));
            if (power.value >= study.targetPower && costOf(sizes) < best.second)
                best = {n1, costOf(sizes)};
        }
        return best;
    }

    /// A CV of 10%, 20%… for each row of costs.
    static std::vector<ComparedPoint> pointsOf(const std::vector<std::vector<double>>& costs) {
        std::vector<ComparedPoint> points;
        for (const std::vector<double>& row : costs) {
            ComparedPoint point{0.1 * static_cast<double>(points.size() + 1)};
            for (const double cost : row)
                point.designs.emplace_back().merit = {std::isfinite(cost) ? Tier::Eligible : Tier::Underpowered, cost};
            point.winner = std::ranges::min_element(row) - row.begin();
            points.push_back(point);
        }
        return points;
    }

    static Figure figureOf(const Study& study, const char* chart, Family family = Family::None) {
        return std::get<Figure>(makeFigure(assess(study), *findChart({chart}), {}, {}, {}, family));
    }

    static const std::vector<Curve>& curvesOf(const Figure& figure) { return std::get<LinePlot>(figure.plot).curves; }

private slots:
    void everyEnrolledSubjectIsChargedInFull() {
        Study study = studyOf({"abel"});
        study.dropout = 0.2;
        study.budget = {.currency = "EUR", .subjectCost = 1500, .periodCost = 900};
        const Outlay outlay = assess(study).designs[0].outlay;
        CHECK_NEAR(outlay.cost.value().mean, 30 * 5100, 1e-9);
        CHECK_NEAR(outlay.administrations, 24 * 4, 1e-9);
        QVERIFY(costSum(study.budget, outlay).startsWith("30 enrolled × 1"));
        QVERIFY(!outlay.weeks);
    }

    void eachStageIsEnrolledAndPaidForByItself() {
        Study study;
        study.dropout = 0.1;
        study.budget = {{}, 100, 10, 1000, 5000, 3, 8};
        // Half end with 24 (28 enrolled), 40% add 12 (14 enrolled) and 10% add 40 (46 enrolled).
        Characteristics outcomes = Characteristics::ofSingleStage(24, 1);
        outcomes[Branch::PassFirstTest] = outcomes[Branch::Continue] = 0.5;
        outcomes.secondStage = {{36, 0.3, 0.1}, {64, 0.1, 0}};
        const Outlay outlay = outlayOf(study, {}, outcomes);
        CHECK_NEAR(outlay.cost.value().mean, (28 + 0.4 * 14 + 0.1 * 46) * 120 + 1.5 * 1000 + 5000, 1e-9);
        CHECK_NEAR(outlay.cost.value().p95, (28 + 46) * 120 + 2 * 1000 + 5000, 1e-9);
        CHECK_NEAR(outlay.weeks.value().mean, 6 + 0.5 * (8 + 6), 1e-12);
        CHECK_NEAR(outlay.weeks.value().p95, 20, 1e-12);
    }

    void moneyNeedsPrices() {
        Study study;
        study.compareBy = Ranking::Cost;
        QCOMPARE(comparedBy(study), Ranking::Administrations);
        study.budget.stageCost = 1;
        study.compareBy.reset();
        QCOMPARE(comparedBy(study), Ranking::Cost);
    }

    void theSearchAgreesWithTryingEverySize() {
        for (const char* method : {"molins-b", "potvin-c", "xu-e-high", "xu-f-low", "pocock"})
            for (const Scenario& scenario : {Scenario{0.17, 0.92}, Scenario{0.27, 1.0}, Scenario{0.42, 0.95}})
                for (const bool priced : {false, true}) {
                    Study study = studyOf({method}, scenario);
                    study.engine.tolerance = 1e-4;
                    if (priced) {
                        study.dropout = 0.15;
                        study.budget = {.subjectCost = 1000, .stageCost = 8000};
                    }
                    const auto [n1, cost] = exhaustively(study);
                    study.engine = {};
                    const SizedDesign found = findCheapestSize(study, study.designs[0].design);
                    QCOMPARE(found.n, n1);
                    QCOMPARE(found.shortfall.has_value(), n1 == 0);
                    QVERIFY(n1 == 0 || std::abs(found.merit.cost / cost - 1) < 2e-4);
                }
    }

    void severalMetricsAreSizedForTheirJointPower() {
        for (const double cv : {0.2, 0.34}) {
            const Study study = studyAt(openingExample(), cv, 0.95);
            const SizedDesign found = findCheapestSize(study, study.designs[0].design);
            QVERIFY(prospectsOf(study, withSubjects(study.designs[0].design, {found.n})).power.value >=
                    study.targetPower);
            CHECK_NEAR(found.merit.cost / exhaustively(study).second, 1, 0.005);
        }
    }

    // At this CV the EMA's limits give less power, and the GCC's narrower ones a larger stage 2. The expected values
    // are those of a study for each alone.
    void aStudyForAllIsNoCheaperThanOneForAnyRegulator() {
        const auto filedWith = [](std::initializer_list<const char*> regulators) {
            Study study = studyOf({"two-stage-abel"}, {0.40, 0.95});
            study.designs[0].design = withSubjects(study.designs[0].design, {24});
            study.compareBy = Ranking::Administrations;
            study.filing = Filing::EachAlone;
            study.regulators.clear();
            for (const char* id : regulators)
                study.regulators.push_back(findRegulator(id));
            return study;
        };
        const DesignResult ema = assess(filedWith({"ema"})).designs[0];
        const DesignResult gcc = assess(filedWith({"gcc-2021"})).designs[0];
        QVERIFY(ema.power().value < gcc.power().value);
        QVERIFY(gcc.outlay.administrations > 1.1 * ema.outlay.administrations);

        const Study study = filedWith({"ema", "gcc-2021"});
        const StudyResult result = assess(study);
        const DesignResult& both = result.designs[0];
        QCOMPARE(both.power().value, ema.power().value);
        QCOMPARE(both.outlay.administrations, gcc.outlay.administrations);
        QVERIFY(driverPhrase(study, both).contains("GCC"));
        const QString verdict = verdictOn(study, both);
        QVERIFY(verdict.contains(Text::percent(ema.power().value, 1)));
        QVERIFY(verdict.contains("at most " + Text::count(gcc.sizes().quantileN(0.95))));
        const Prospects prospects = prospectsOf(study, both.design());
        CHECK_NEAR(prospects.power.value, ema.power().value, 1e-6);
        CHECK_NEAR(prospects.sizes.meanN(), gcc.sizes().meanN(), 1e-6);
        const SizedDesign sized = findCheapestSize(study, both.design());
        const Prospects alone = prospectsOf(filedWith({"gcc-2021"}), withSubjects(both.design(), {sized.n}));
        CHECK_NEAR(sized.outlay.subjects, alone.sizes.meanN(), 0.05);
    }

    void theBreakEvenIsTheLastCrossing() {
        const auto crossings = crossingsOf(pointsOf({{1, 2}, {3, 2}, {3, 4}, {5, 5}, {kInfinity, 6}}));
        QCOMPARE(crossings.size(), 1U);
        CHECK_NEAR(crossings[0].cv, 0.4, 1e-12);
        QCOMPARE(crossings[0].cheaper, 1U);
        QVERIFY(crossingsOf(pointsOf({{1, 2}, {2, 2}, {3, 4}})).empty());
        // Two that cross while a third is cheaper than both change nothing.
        QVERIFY(crossingsOf(pointsOf({{1, 2, 3}, {1, 5, 4}})).empty());
        QCOMPARE(crossingsOf(pointsOf({{1, 2, 9}, {4, 3, 9}, {8, 7, 6}})).size(), 2U);
    }

    void theBreakEvenHoldsOnAFinerGrid() {
        Study study = openingExample();
        removeMetric(study, 1);
        const BreakEven found = findBreakEven(study);
        QCOMPARE(found.crossings.size(), 1U);
        const double from = found.crossings[0].cv;
        QCOMPARE(compareAt(study, from - 0.005, 0.95).winner, 0U);
        for (int step = 0; step < 30; ++step)
            QVERIFY(compareAt(study, from + 0.005 * step, 0.95).leads(1));
        QVERIFY(leadSentence(study, found).contains(QString::number(100 * from) + "%"));
    }

    void aLineEndsAndSaysWhy() {
        const Figure figure = figureOf(studyOf({"xu-e-low", "abe"}), "break-even");
        QVERIFY(std::isnan(curvesOf(figure)[0].points.back().y()));
        QVERIFY(figure.caption.contains("within 42 subjects"));
    }

    // Source: the order of the methods, for unadjusted ABEL's 8% (Labes and Schütz 2016)
    void anInflatedDesignWinsOnlyWhereItsGuidelineIsTheStandard() {
        Study study = studyOf({"abe", "abel"}, {0.40, 0.95});
        QCOMPARE(findBreakEven(study).assumed().winner, 0U);
        QVERIFY(figureOf(study, "break-even").caption.contains("does not win where its type I error is inflated"));
        study.standard = Standard::Guideline;
        QCOMPARE(findBreakEven(study).assumed().winner, 1U);
        QVERIFY(figureOf(study, "winner-map").caption.contains("of products that are not equivalent"));
        // The FDA's guideline has another rule.
        study.regulators = {findRegulator("fda")};
        QCOMPARE(compareAt(study, 0.40, 0.95).winner, 0U);
    }

    void aNewDesignIsNamedAndDoesNotWin() {
        const Study study = studyOf({"two-stage-abel", "potvin-b"}, {0.50, 0.95});
        const ComparedPoint point = compareAt(study, 0.50, 0.95);
        QVERIFY(point.designs[0].merit.cost < point.designs[1].merit.cost);
        QCOMPARE(point.winner, 1U);
        QVERIFY(reservationAbout(study, 0, {&point, 1}).contains("new design"));
    }

    void theSizeTableHasPowerTostsSizes() {
        Study study = studyOf({"abe"});
        study.dropout = 0.1;
        study.budget.subjectCost = 1000;
        study.tables = {{0.3, 0.2}, {0.95, 1.3}, {0.8, 0.9}};
        const Table table = sizeTable(study, 0);
        QCOMPARE(table.rows.size(), 4U);
        // Diletti, Hauschke and Steinijans (1991), Table 1; PowerTOST 1.5-7, sampleN.TOST
        for (const auto& [row, n, enrolled] : {std::tuple{0, 20, 24}, {1, 40, 46}, {2, 26, 30}, {3, 52, 58}}) {
            QCOMPARE(table.rows[row][2].text, QString("%1 (%2)").arg(n).arg(enrolled));
            QCOMPARE(table.rows[row][3].value, 1000 * enrolled);
        }
        QVERIFY(table.rows[1][2].note.contains("81.6%"));
        QVERIFY(!table.rows[1][4].value && !table.rows[1][4].note.isEmpty());
        study.tables.targetPowers = {8};
        QVERIFY_THROWS_EXCEPTION(InputError, sizeTable(study, 0));
    }

    void theTableOfCharacteristicsHasARowForEachCase() {
        Study study = studyOf({"potvin-b"});
        study.designs[0].design.staging->powerMethod = PowerMethod::Exact;
        study.designs[0].design.staging->n2.count = 12;
        study.tables = {.cvs = {0.19, 0.1}, .ratios = {0.95}, .sizes = {12, 24}};
        const std::vector<Cell> row = characteristicsTable(assess(study), {}).rows.at(1);
        // An independent quadrature of Potvin B with n1 12 and n2 of at least 12, at a CV of 19%
        CHECK_NEAR(row[3].value.value(), 89.16134, 0.002);
        CHECK_NEAR(row[4].value.value(), 47.44307, 0.002);
        CHECK_NEAR(row[6].value.value(), 49.63825, 0.002);
        CHECK_NEAR(row[7].value.value(), 19.8839, 0.01);
    }

    void aFamilyIsTheChartForEachMember() {
        Study study = studyOf({"potvin-b", "abel"});
        study.tables.sizes = {12, 36};
        const Figure family = figureOf(study, "power-by-cv", Family::Size);
        QCOMPARE(curvesOf(family).size(), 4U);
        QCOMPARE(curvesOf(family)[1].member, "n1 = 36");
        QCOMPARE(curvesOf(family)[2].member, "n = 12");
        study.designs[0].design.subjects = {36};
        QCOMPARE(curvesOf(family)[1].points, curvesOf(figureOf(study, "power-by-cv"))[0].points);
        study.tables = {{0.2, 0.3}, {0.9, 0.95}, {}, {12, 24}};
        study.designs[0].design.staging.value().futilityCi = 0.90;
        for (const Chart& chart : charts())
            for (const Family one : chart.families) {
                const Figure figure = figureOf(study, std::string(chart.id).c_str(), one);
                QVERIFY(curvesOf(figure)[0].member != curvesOf(figure)[1].member);
                QVERIFY(curvesOf(figure)[0].points != curvesOf(figure)[1].points);
            }
    }

    void lostPowerIsMarked() {
        const auto stretches = shortfallsOf({{1, 0.7}, {2, 0.9}, {3, 0.6}, {4, 0.5}, {5, kGap}}, 0.8);
        QCOMPARE(stretches.size(), 2U);
        CHECK_NEAR(stretches[0].upper, 1.5, 1e-12);
        CHECK_NEAR(stretches[1].lower, 2 + 1.0 / 3, 1e-12);
        CHECK_NEAR(stretches[1].upper, 4, 1e-12);
        Study study = studyOf({"abe"});
        study.designs[0].design.subjects = {40}; // PowerTOST 1.5-7: 81.6% at a CV of 30%
        const Figure figure = figureOf(study, "cost-by-cv");
        QVERIFY(!fallsShortAt(curvesOf(figure)[0], 0.30) && fallsShortAt(curvesOf(figure)[0], 0.32));
    }

    void onlySimulatedCurvesHaveABand() {
        Study study = studyOf({"abe"});
        QVERIFY(curvesOf(figureOf(study, "power-by-cv"))[0].band.empty());
        study.engine = {.engine = Engine::Simulation, .runs = 20'000};
        const Curve curve = curvesOf(figureOf(study, "power-by-cv"))[0];
        const double power = curve.points.at(8).y();
        CHECK_NEAR(curve.band.at(8).width(), 4 * std::sqrt(power * (1 - power) / 1000), 1e-3);
    }

    void filesThatNameFormerViewsOpenOnThem() {
        for (const auto& [name, view] : {std::pair{"limits", View::Scheme}, {"sensitivity", View::Compare}}) {
            QByteArray bytes = encodeStudy({openingExample()});
            const Display display = decodeStudy(bytes.replace("\"overview\"", QByteArray("\"") + name + '"')).display;
            QCOMPARE(display.view, view);
            QCOMPARE(findChart(display.chart) != nullptr ? findChart(display.chart)->view
                                                         : findTable(display.chart)->view,
                     view);
        }
    }

    void theCommandGivesTheNumbersOfTheChart() {
        const Study study = openingExample();
        const QTemporaryDir folder;
        saveStudy({study}, folder.filePath("study.beplan"));
        const auto run = testing::runProgram(
            "beplan-cli", {"compare", folder.filePath("study.beplan"), "--cv", "0.10:0.60", "--json"});
        QCOMPARE(run.status, 0);
        const QJsonArray results = QJsonDocument::fromJson(run.out.toUtf8())["results"].toArray();
        const BreakEven found = findBreakEven(study);
        QCOMPARE(results[10]["cv"].toDouble(), 0.30);
        QCOMPARE(results[10]["winner_cost"].toDouble(),
                 found.assumed().designs[found.assumed().winner.value()].merit.cost);
        QCOMPARE(results[10]["designs"][0]["size"].toInt(), found.assumed().designs[0].n);
        QCOMPARE(results[10]["break_even_cv"].toDouble(), found.crossings.back().cv);
        const auto unpriced =
            testing::runProgram("beplan-cli", {"compare", folder.filePath("study.beplan"), "--by", "cost"});
        QCOMPARE(unpriced.status, 2);
        QVERIFY(unpriced.err.contains("--by"));
    }
};

BEPLAN_TEST(ComparisonTest);
#include "comparison_test.moc"
