#include "core/planning/description.h"
#include "core/planning/ranking.h"
#include "tests/evaluate/evaluation_driver.h"
#include "tests/support/profiles.h"
#include "tests/support/testing.h"
#include "ui/charts/chart_view.h"

#include <QListWidget>
#include <QTemporaryDir>

using namespace beplan;
using testing::bytesOf;
using testing::EvaluationDriver;
using testing::smallStudy;

class ProfilesStoryTest : public QObject {
    Q_OBJECT

    static QString exported(EvaluationDriver& user, const char* button, const QString& path) {
        user.nameNextFile(path);
        user.click(button);
        return QString::fromUtf8(bytesOf(path));
    }

private slots:
    void fromADroppedWorkbookToTheReport() {
        const QTemporaryDir folder;
        EvaluationDriver user(smallStudy({.regulators = {findRegulator("ema"), findRegulator("fda")}, .dropout = 0.1}));
        // Four actions: drop, freeze, export, name the file.
        user.drop(BEPLAN_SOURCE_DIR "/resources/examples/concentrations.xlsx");
        QVERIFY(!user.isAsking());
        const QString report = exported(user, "exportResults", folder.filePath("results.html"));
        for (const char* words :
             {"Bioequivalence is concluded.", "AUC0-inf (FDA)", "Mean concentrations", "Terminal fits",
              "linear trapezoids", "Hodges–Lehmann", "In 1 of 48 profiles the pre-dose value exceeds"})
            QVERIFY2(report.contains(words), words);

        user.showPage("Profiles");
        auto* list = user.find<QListWidget>("profileList");
        QVERIFY(list->item(1)->text().startsWith(u'⚠') && !list->item(list->count() - 1)->text().startsWith(u'⚠'));
        while (!list->currentItem()->text().endsWith("Subject 12"))
            QTest::keyClick(list, Qt::Key_Down);
        const auto clickLateSample = [&user] {
            auto* chart = user.find<ui::ChartView>(nullptr, user.find<QWidget>("logarithmicProfiles"));
            const std::vector<QPointF>& samples = std::get<LinePlot>(chart->figure().plot).curves.front().points;
            QTest::mouseClick(
                chart->viewport(), Qt::LeftButton, {},
                chart->positionOf(*std::ranges::find_if(samples, [](QPointF one) { return one.x() > 23; })));
            user.settle();
        };
        const auto halfLife = [&user] {
            const Table& table = user.find<ui::TableView>("profileTable")->table();
            return table.rows.front().at(table.header.indexOf("Half-life (h)")).value;
        };
        const std::optional<double> before = halfLife();
        clickLateSample();
        user.click("acceptSample");
        CHECK_SHOWN(user, "Give the reason");
        user.type("sampleReason", "=Mislabelled <tube>");
        user.click("acceptSample");
        QVERIFY(list->currentItem()->text().endsWith("Subject 12") && halfLife() != before);
        QCOMPARE(exported(user, "exportParameters", folder.filePath("parameters.csv")).count(u'\n'), 49);

        user.document().saveAs(folder.filePath("study.beplan"));
        EvaluationDriver reopened;
        reopened.window.openFile(folder.filePath("study.beplan"));
        reopened.settle();
        QVERIFY(reopened.document().trial() == user.document().trial());
        QVERIFY(
            exported(reopened, "exportResults", folder.filePath("again.html")).contains("=Mislabelled &lt;tube&gt;"));
        user.document().history().undo();
        user.settle();
        QCOMPARE(halfLife(), before);

        user.click("planNext");
        user.click("wasPilot");
        const Study& next = user.document().study();
        QCOMPARE(uncertaintiesOf(next).front().cvDf, 23 - 2);
        // The example's periods differ in their level by 14%, and in their rate of absorption.
        QVERIFY(next.correlations.at(0, 1) > 0.6 && next.correlations.at(0, 1) < 1);
    }

    void modifiedReleaseAtSteadyStateWithFiveMetrics() {
        const QTemporaryDir folder;
        EvaluationDriver user;
        user.trigger("new");
        user.choose("release", "Modified");
        user.choose("dosing", "Steady state");
        user.type("tau", "12");
        user.click("addMetric");
        user.click("addMetric");
        user.type("name4", "AUC0-3");
        user.type("name5", "AUC3-12");
        user.type("cv3", "55");
        user.type("dropout", "10");
        QCOMPARE(metricNames(user.result().study), QStringList({"Cmax", "AUCτ", "Cτ", "AUC0-3", "AUC3-12"}));
        const std::size_t best = recommendedDesign(user.result()).value();
        const Protocol planned = user.result().designs[best].protocol;
        for (std::size_t metric = 0; metric < 5; ++metric)
            QCOMPARE(planned.part(metric, 0).plan.rule.switches(), metric != 1);

        user.show(View::Protocol, "", best);
        const QString text = user.find<QTextEdit>()->toPlainText();
        QVERIFY(text.contains("at steady state with doses every 12 h") &&
                text.contains("modified release dosage forms") && !text.contains("exceeds 5% of Cmax"));

        // The errors cancel within each sequence, so every ratio is 96%.
        QStringList sequences;
        for (const std::string& sequence : planned.design().layout.sequences)
            sequences += QString::fromStdString(sequence);
        user.show(View::Evaluation, "", best);
        user.paste("paste1",
                   testing::proportionalProfiles(36, sequences, {0, 1, 2, 3, 4, 6, 8, 12}, 18,
                                                 [count = sequences.size()](int subject, int period, QChar given) {
                                                     return (given == u'T' ? 0.96 : 1) *
                                                            std::exp((subject / count % 2 == 0 ? 0.1 : -0.1) * period);
                                                 }));
        const QString report = exported(user, "exportResults", folder.filePath("results.html"));
        QVERIFY2(report.contains("The criteria are met for Cmax, AUCtau, Ctau, AUC0-3 and AUC3-12."),
                 qPrintable(user.shown().left(2000)));
        QVERIFY(report.count("96.00%") >= 5 && report.contains("No subject was left out.") &&
                report.contains("Fluctuation"));
    }
};

BEPLAN_TEST(ProfilesStoryTest);
#include "profiles_story_test.moc"
