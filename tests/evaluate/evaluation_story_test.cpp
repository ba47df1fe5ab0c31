#include "core/reports/study_report.h"
#include "tests/evaluate/evaluation_driver.h"

#include <QCryptographicHash>
#include <QTemporaryDir>

using namespace beplan;
using namespace beplan::testing;

class EvaluationStoryTest : public QObject {
    Q_OBJECT

    static QString workbook(int stage) {
        return QString(BEPLAN_SOURCE_DIR "/resources/examples/stage-%1.xlsx").arg(stage);
    }

    static QString checksumOf(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly)
                   ? QCryptographicHash::hash(file.readAll(), QCryptographicHash::Sha256).toHex()
                   : "unreadable";
    }

private slots:
    // The manual's worked example. Source: R 4.2, lm() and Potvin's formula, in wide_stages.R
    void fromTheWorkbookToTheFinalReport() {
        const QTemporaryDir folder;
        const QString delivered = folder.filePath("stage-1.xlsx");
        const QString saved = folder.filePath("study.beplan");
        QVERIFY(QFile::copy(workbook(1), delivered));
        const std::vector<std::function<void(EvaluationDriver&)>> interim{
            [](auto& user) { user.click("fda"); },
            [](auto& user) { user.type("dropout", "10"); },
            [](auto& user) { user.chooseMethod("potvin-b"); },
            [&](auto& user) { user.drop(delivered); },
            [](auto& user) { user.click("review1"); },
            [](auto& user) { user.choose("excludedSubject", "12"); },
            [](auto& user) { user.type("reason", "Vomited <1 h after the dose"); },
            [](auto& user) { user.click("addExclusion"); },
            [](auto& user) { user.click("acceptMapping"); },
            [&](auto& user) { user.nameNextFile(saved); },
            [](auto& user) { user.trigger("save"); }};
        const std::vector<std::function<void(EvaluationDriver&)>> conclusion{
            [&](auto& user) { user.drop(saved); }, [](auto& user) { user.drop(workbook(2)); },
            [&](auto& user) { user.nameNextFile(folder.filePath("results.html")); },
            [](auto& user) { user.click("exportResults"); }};
        QVERIFY(interim.size() + conclusion.size() <= 15);
        {
            EvaluationDriver user(smallStudy({}));
            user.show(View::Overview);
            for (const auto& act : interim)
                act(user);
            const QString decision = user.find<QLabel>("studyConclusion")->text();
            QVERIFY2(decision.contains("26 evaluable") && decision.contains("30"), qPrintable(decision));
            QCOMPARE(std::get<IntervalPlot>(user.figure().plot).rows.size(), 2U);
            CHECK_SHOWN(user, "76.94–110.03%");
            CHECK_SHOWN(user, "96.21–114.81%");
            QVERIFY(!user.document().isModified());
        }
        QVERIFY(QFile::remove(delivered));

        EvaluationDriver user;
        for (const auto& act : conclusion)
            act(user);
        QVERIFY(user.find<QLabel>("studyConclusion")->text().contains("is concluded"));
        const QString report = textOfFile(folder.filePath("results.html"));
        for (const QString& words : QStringList{"is concluded", "83.61–105.46%", "96.21–114.81%", "FDA", "stage-1.xlsx",
                                                checksumOf(workbook(1)), checksumOf(workbook(2)), "Vomited &lt;1 h"})
            QVERIFY2(report.contains(words), qPrintable(words));
    }

    void editsAreUndoneAndLeaveThePlanningAlone() {
        bool planningTold = false;
        EvaluationDriver user;
        const auto planned = user.window.workspace().results.result();
        connect(&user.document(), &ui::StudyDocument::studyChanged, &user.window,
                [&planningTold] { planningTold = true; });
        user.drop(samplePath("crossover.csv"));
        const auto file = user.document().trial().data.at(0).file;
        user.trigger("removeData1");
        CHECK_SHOWN(user, "Drop the study's data here");
        user.document().history().undo();
        user.settle();
        QVERIFY(user.hasResult() && !planningTold && user.window.workspace().results.result() == planned);
        user.show(View::Overview);
        user.type("dropout", "5");
        QVERIFY(user.document().trial().data.at(0).file == file);
    }

    void theStudysReportHasTheEvaluationOnce() {
        EvaluationDriver user;
        user.drop(samplePath("crossover.csv"));
        user.drop(samplePath("crossover.csv"));
        user.click("asStage1");
        const SavedStudy reopened = decodeStudy(encodeStudy(user.document().saved()));
        QCOMPARE(std::ranges::count_if(studyReport(reopened.study(), reopened.trial()).blocks,
                                       [](const ReportBlock& block) {
                                           const auto* heading = std::get_if<Heading>(&block);
                                           return heading != nullptr && heading->text == "Evaluation: Conclusion";
                                       }),
                 1);
    }

    void stage2IsRandomisedAndTheListIsKept() {
        const QTemporaryDir folder;
        EvaluationDriver user(smallStudy({}));
        user.chooseMethod("potvin-b");
        user.drop(workbook(1));
        user.click("randomise2");
        auto* dialog = user.find<QDialog>();
        QCOMPARE(user.find<QLineEdit>("firstSubject", dialog)->text(), "25");
        QVERIFY(user.visibleText().contains(user.find<QLineEdit>("subjects", dialog)->text() + " evaluable"));
        user.type("blockSize", "3", dialog);
        CHECK_SHOWN(user, "must be a multiple");
        QVERIFY(!user.find<QAbstractButton>("exportList")->isEnabled());
        user.type("blockSize", "6", dialog);
        user.type("seed", "481516", dialog);
        for (const char* name : {"list.csv", "list.xlsx", "list.pdf"}) {
            user.nameNextFile(folder.filePath(name));
            user.click("exportList");
            QVERIFY2(QFileInfo(folder.filePath(name)).size() > 100, name);
        }
        dialog->reject();

        user.document().reset(decodeStudy(encodeStudy(user.document().saved())));
        user.settle();
        user.click("randomise2");
        user.nameNextFile(folder.filePath("again.csv"));
        user.click("exportList");
        QCOMPARE(textOfFile(folder.filePath("again.csv")), textOfFile(folder.filePath("list.csv")));
    }
};

BEPLAN_TEST(EvaluationStoryTest);
#include "evaluation_story_test.moc"
