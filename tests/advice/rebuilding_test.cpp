// Every design that a tool recommends is entered anew from what the tool printed, and evaluated as any other study.
#include "core/planning/sizing.h"
#include "core/reports/advice.h"
#include "core/search/evaluator.h"
#include "tests/support/commands.h"
#include "tests/support/testing.h"

#include <QRegularExpression>

#include <random>

using namespace beplan;
using testing::Printed;
using testing::printedBy;

class RebuildingTest : public QObject {
    Q_OBJECT

    std::mt19937 random_{20170420};
    int checked_ = 0;

    template <class Value>
    Value oneOf(std::initializer_list<Value> values) {
        return std::data(values)[random_() % values.size()];
    }
    double cvFrom(int lowest, int highest) {
        return (lowest + static_cast<int>(random_() % (highest - lowest + 1))) / 100.0;
    }
    static QString word(const QJsonValue& number) { return QString::number(number.toDouble(), 'g', 17); }
    static QString kindOf(QString warning) {
        static const QRegularExpression numbers("[0-9.,]+");
        return warning.remove(numbers);
    }

    /// `assumptions` include the first metric's CV.
    static Study entered(const QString& assumptions, const QString& design) {
        const cli::Arguments all = testing::argumentsOf(assumptions + ' ' + design);
        Study study = cli::studyOf(all);
        study.targetPower = cli::studyOf(testing::argumentsOf(assumptions)).targetPower;
        study.metrics.front().scenario = cli::scenarioOf(all);
        Design& chosen = study.designs.front().design;
        chosen.subjects = cli::sizesOf(all, chosen.staging.has_value()).at(0);

        return study;
    }

    /// The search for the worst case is not trusted either: no CV that is drawn may exceed it.
    void checkWorstError(const DesignResult& design, double stated) {
        CHECK_NEAR(design.riskiestMetric()->worst->error.value, stated, 3e-5);
        for (const auto& [regulator, metric] : design.distinctTests())
            for (int draw = 0; draw < 4 && metric->role().hasLevel(); ++draw)
                QVERIFY(Evaluator(metric->plan).typeOneError(metric->scenario.withCv(cvFrom(5, 100))).value <=
                        stated + 3e-5);
    }

    void checkSuggestion(const QString& assumptions, const QJsonObject& row, const QStringList& warnings,
                         double inside) {
        QString hardest = assumptions + " --cv " + word(row["least_power_cv"]);
        if (row.contains("least_power_cv_test"))
            hardest += " --cv-test " + word(row["least_power_cv_test"]);
        Study study = entered(hardest, row["options"].toString());
        const StudyResult result = assessFully(study);
        const DesignResult& design = result.designs.front();
        QCOMPARE(design.name, row["name"].toString());
        CHECK_NEAR(design.power().value, row["power_min"].toDouble(), 1e-5);
        QVERIFY(design.power().value >= study.targetPower);
        checkWorstError(design, row["tie_max"].toDouble());
        QCOMPARE(!design.isInflated(), row["holds_level"].toBool());
        QStringList kinds;
        std::ranges::transform(warnings, std::back_inserter(kinds), kindOf);
        for (const Warning& warning : warningsFor(result))
            QVERIFY2(kinds.contains(kindOf(warning.text)), qPrintable(warning.text));

        study.metrics.front().scenario = study.metrics.front().scenario.withCv(inside);
        const Probability power = prospectsOf(study, design.design()).power;
        QVERIFY(power.value + power.margin() + 1e-3 >= row["power_min"].toDouble());
        ++checked_;
    }

private slots:
    void init() { checked_ = 0; }

    void suggestedDesigns() {
        // Each kind of study occurs; its numbers are drawn.
        const QStringList kinds{
            "--regulator ema --cv-test %1",        "--regulator ema,fda --second-cv %2 --dropout 0.1",
            "--regulator fda --target-power 0.9",  "--regulator hc,gcc-2022 --metric auc",
            "--regulator ema --drug-class narrow", "--regulator ema,fda --drug-class narrow"};
        for (QString kind : kinds) {
            const bool narrow = kind.contains("narrow");
            const double lowest = narrow ? cvFrom(8, 12) : cvFrom(18, 36);
            const double highest = lowest + (narrow ? cvFrom(0, 4) : cvFrom(4, 15));
            kind.replace("%1", word(lowest * oneOf({0.8, 1.3}))).replace("%2", word(cvFrom(15, 25)));
            const QString assumptions = kind + " --ratio " + word(narrow ? 0.975 : oneOf({0.90, 0.95, 1.03}));
            const QString asked = assumptions + " --cv " + word(lowest) + ':' + word(highest);
            const Printed printed = printedBy("suggest", asked);
            QVERIFY(printed.results.at(0)["holds_level"].toBool());
            QVERIFY(std::ranges::is_partitioned(printed.results,
                                                [](const QJsonObject& row) { return row["holds_level"].toBool(); }));
            for (const QJsonObject& row : printed.results) {
                checkSuggestion(assumptions, row, printed.warnings, lowest + (highest - lowest) * cvFrom(0, 100));
                QVERIFY2(!QTest::currentTestFailed(), qPrintable(asked + ": " + row["options"].toString()));
            }
        }
        qInfo("%d suggested designs checked", checked_);
        QVERIFY(checked_ >= 25);
    }

    void markedFirstStages() {
        for (int draw = 0; draw < 8; ++draw) {
            const QString method = QString("--method ") + oneOf({"potvin-b", "potvin-c", "molins-b", "maurer"});
            const QString assumptions =
                "--regulator fda --cv " + word(cvFrom(10, 40)) + (draw % 4 == 0 ? " --second-cv 0.2" : "");
            const Printed printed = printedBy("choose-n1", assumptions + ' ' + method + " --n1 8:48:8");
            for (const QJsonObject& row : printed.results) {
                if (!row["least_n_mean"].toBool() && !row["first_with_stage1_power"].toBool())
                    continue;
                const Study study = entered(assumptions, method + " --n1 " + word(row["n1"]));
                const DesignResult design = assessFully(study).designs.front();
                CHECK_NEAR(design.power().value, row["p_pass"].toDouble(), 1e-5);
                QVERIFY(design.power().value >= 0.80 && !design.isInflated() && row["n1"].toInt() >= 12);
                checkWorstError(design, row["tie_max"].toDouble());
                for (const QString& warning : designWarnings(study, design))
                    QVERIFY2(printed.warnings.join(u' ').contains(warning), qPrintable(warning));
                ++checked_;
            }
        }
        qInfo("%d first stages checked", checked_);
        QVERIFY(checked_ >= 8);
    }

    void adjustedAndOptimisedDesigns() {
        const auto checkLevel = [this](const QString& design, const Printed& printed) {
            const DesignResult result = assessFully(entered("--regulator ema --cv 0.3", design)).designs.front();
            checkWorstError(result, printed.results.at(0)["tie_max_any_cv"].toDouble());
            QCOMPARE(printed.warnings.join(u' ').contains("type I error"), result.isInflated());
            ++checked_;
        };
        for (const char* holding : {"region", "any-cv"}) {
            for (const char* method : {"--method potvin-b --n1 ", "--method abel --n "}) {
                const QString design = method + word(oneOf({12, 18, 24, 36}));
                const double lowest = cvFrom(10, 45);
                const Printed printed = printedBy("adjust", design + " --cv " + word(lowest) + ':' +
                                                                word(lowest + 0.1) + " --control " + holding);
                checkLevel(design + (holding == std::string_view("region") ? " --variance-ratios assumed" : "") +
                               " --alpha " + word(printed.results.at(0)["alpha"]),
                           printed);
            }
        }
        const Printed printed = printedBy("optimize", "--method xu-e-low --n1 18 --cv 0.10,0.15 --control region");
        const QJsonObject& row = printed.results.at(0);
        const QString design = "--method xu-e-low --n1 18 --alpha1 " + word(row["alpha1"]) + " --alpha2 " +
                               word(row["alpha2"]) + " --futility-ci " +
                               (row["futility_ci"].isNull() ? "none" : word(row["futility_ci"]));
        checkLevel(design, printed);
        CHECK_NEAR(
            printedBy("power", design + " --cv " + word(row["least_power_cv"])).results.at(0)["p_pass"].toDouble(),
            row["power_min"].toDouble(), 2e-5);
        QCOMPARE(checked_, 5);
    }
};

BEPLAN_TEST(RebuildingTest);
#include "rebuilding_test.moc"
