#include "core/planning/comparison_text.h"
#include "core/reports/plain_words.h"
#include "core/reports/summary_page.h"
#include "core/reports/talk.h"
#include "core/study/study_file.h"
#include "tests/support/random_designs.h"
#include "tests/support/testing.h"
#include "tests/support/window_driver.h"
#include "ui/views/card_view.h"

#include <QListWidget>
#include <QTemporaryDir>
#include <QTextEdit>

using namespace beplan;
using testing::bytesOf;
using testing::WindowDriver;

class RecommendationTest : public QObject {
    Q_OBJECT

    static QString headlineIn(const WindowDriver& driver) { return driver.find<QLabel>("recommendation")->text(); }

    static Study drawStudy(testing::RandomDesigns& random) {
        Study study = newStudy();
        const double ratio = random.whole(91, 97) / 100.0;
        study.metrics = {{MetricKind::Cmax, {random.whole(22, 48) / 100.0, ratio}}};
        if (random.chance(0.5))
            study.metrics.push_back({MetricKind::Auc, {random.whole(12, 22) / 100.0, ratio}});
        if (random.chance(0.4))
            addRegulator(study, findRegulator(random.oneOf({"fda", "who"})));
        study.dropout = random.oneOf({0.0, 0.15});
        study.standard = random.chance(0.3) ? Standard::Guideline : Standard::Level;
        if (random.chance(0.5))
            study.budget = {"EUR", 1500, 900, 20'000};
        if (random.chance(0.4))
            return study;
        study.designsBy = Chooser::User;
        addDesign(study, {.design = withSubjects(designForMethod("potvin-b"), {2 * random.whole(12, 30)})});
        for (const AlphaPolicy policy : {AlphaPolicy::Given, AlphaPolicy::WorstCase}) {
            addDesign(study, {.design = designForMethod(kScaledMethod), .sizedForPower = true});
            study.designs.back().design.alphaRule.policy = policy;
        }
        return study;
    }

    /// Enters the study of two metrics and two regulators in a new one, and counts the user's actions.
    static int enterAssumptions(WindowDriver& driver) {
        driver.trigger("new");
        driver.click("fda");
        int actions = 2;
        for (const auto& [field, typed] :
             {std::pair{"cv", "38"}, {"ratio", "92"}, {"cv2", "22"}, {"ratio2", "92"}, {"dropout", "15"}}) {
            driver.typeQuickly(field, typed);
            ++actions;
        }
        driver.click("budgetFold");
        driver.typeQuickly("subject_cost", "1500");
        driver.type("period_cost", "900");
        return actions + 3;
    }

private slots:
    void allSixPlacesNameOneDesign() {
        testing::RandomDesigns random(26);
        WindowDriver driver;
        std::set<QString> kinds;
        for (int drawn = 0; drawn < 10; ++drawn) {
            driver.document().reset({drawStudy(random)});
            driver.settle();
            const StudyResult result = driver.result();
            std::vector<std::size_t> badged;
            const QList<ui::CardView*> cards = driver.window.findChildren<ui::CardView*>();
            for (std::size_t card = 0; card < result.designs.size(); ++card)
                if (cards.at(static_cast<qsizetype>(card))->card().recommended)
                    badged.push_back(card);
            QCOMPARE(badged.size(), 1U);

            // The order of the methods, written out.
            const DesignResult& design = result.designs[badged.front()];
            const auto isEligible = [&study = result.study](const DesignResult& one) {
                return one.power().value >= study.targetPower &&
                       (!one.isInflated() || (study.standard == Standard::Guideline && !one.twoStage()));
            };
            QVERIFY(isEligible(design));
            for (const DesignResult& other : result.designs)
                QVERIFY(!isEligible(other) ||
                        other.outlay.in(comparedBy(result.study)) >= design.outlay.in(comparedBy(result.study)));

            const QString headline = headlineIn(driver);
            const QString name = unsizedNames(result.study)[static_cast<qsizetype>(badged.front())];
            QVERIFY2(headline.section(name, 1).sliced(1).startsWith(QString(", with %1 subjects").arg(design.enrol())),
                     qPrintable(headline));
            QCOMPARE(std::get<Paragraph>(summaryPage(result).front()).text, headline);
            const Slide last = talkOf(driver.document().study(), 0).slides.back();
            QVERIFY(last.sentence.contains(inPlainWords(result).designs[badged.front()].name +
                                           QString(", with %1 ").arg(design.enrol())));
            QVERIFY(last.notes.startsWith(headline));
            driver.show(View::Compare, "break-even");
            QVERIFY(driver.find<QLabel>("headline")->text().startsWith(headline));
            driver.trigger("suggest");
            QVERIFY2(driver.find<QLabel>("conclusion")->text().startsWith(headline),
                     qPrintable(driver.find<QLabel>("conclusion")->text() + headline));
            driver.find<QDialog>()->reject();
            kinds.insert(plainName(design.protocol));
        }
        QVERIFY(kinds.size() >= 3);
    }

    void assumptionsAloneLeadToAProtocol() {
        const QTemporaryDir folder;
        WindowDriver driver;
        int actions = enterAssumptions(driver);
        QVERIFY(headlineIn(driver).startsWith("Recommended: wider limits (Adjusted ABEL/RSABE 2×2×4)"));
        const QListWidget* list = driver.find<QListWidget>("designs");
        QCOMPARE(list->visibleRegion().boundingRect().size(), list->size());

        driver.click("showProtocol");
        WindowDriver::willSaveAs(folder.filePath("protocol.html"));
        driver.click("exportProtocol");
        actions += 4; // the two buttons, the file's name and Save
        QVERIFY(actions <= 15);
        const QByteArray html = bytesOf(folder.filePath("protocol.html"));
        for (const char* part : {"for each CV and true ratio", "Decision scheme: Adjusted",
                                 "What happens at each result", "CV<sub>wR</sub>"})
            QVERIFY2(html.contains(part), part);
        QVERIFY(!html.contains("quasi-random") && !html.contains(": Cost"));

        const QString headline = (driver.show(View::Overview), headlineIn(driver));
        driver.document().reset(decodeStudy(encodeStudy(driver.document().saved())));
        driver.settle();
        QCOMPARE(headlineIn(driver), headline);
        QCOMPARE(driver.document().study().designsBy, Chooser::Program);
    }

    void theOtherStandardIsOneClickAway() {
        WindowDriver driver;
        enterAssumptions(driver);
        driver.completeOverview();
        const QString held = headlineIn(driver);
        QVERIFY(driver.find<QLabel>("change")->text().contains(
            QRegularExpression("own rule saves \\d+ subjects, and passes up to 1\\d\\.\\d%")));
        driver.click("takeChange");
        driver.completeOverview();
        QVERIFY(headlineIn(driver).contains("by the agencies' own rule"));
        const DesignCard& card = driver.window.findChild<ui::CardView*>()->card();
        QVERIFY(card.recommended && !card.risk.alarming && card.cautions.empty());
        driver.show(View::Protocol);
        QCOMPARE(driver.find<QTextEdit>()->toPlainText().count("do not hold"), 0);
        QVERIFY(driver.find<QTextEdit>()->toPlainText().contains(
            QRegularExpression("largest type I error for .* is 0\\.1")));
        driver.show(View::Overview);
        driver.completeOverview();
        driver.click("takeChange");
        QCOMPARE(headlineIn(driver), held);
    }

    void anEditMakesTheDesignsTheUsers() {
        WindowDriver driver;
        driver.trigger("new");
        driver.type("cv", "41.");
        QCOMPARE(driver.find<QLineEdit>("cv")->text(), "41.");
        const std::vector<Candidate> chosen = driver.document().study().designs;
        QCOMPARE(chosen.size(), 3U);
        driver.type("designName", "Ours");
        driver.type("cv", "20");
        QVERIFY(!driver.find<QAbstractButton>("automaticDesigns")->isChecked());
        QVERIFY(driver.document().study().designs[1] == chosen[1]);
    }

    // At a ratio of 92% Molins' B, which assumes 95% and stops above 150, has its power only as a single stage.
    void findingTheSizeKeepsTwoStagesTwo() {
        WindowDriver driver;
        driver.typeQuickly("cv", "38");
        driver.type("ratio", "92");
        driver.completeOverview();
        QVERIFY(headlineIn(driver).startsWith("As planned, no design can be recommended"));
        QVERIFY(driver.find<QLabel>("change")->text().startsWith("Sized for this study"));
        driver.click("cure");
        const DesignResult& design = driver.result().designs[0];
        QVERIFY(design.power().value >= 0.8 && !design.isInflated());
        QVERIFY(design.sizes().stage2() > 0.3);
        QCOMPARE(design.design().staging.value().assumedRatio, 0.92);
        // PowerTOST 1.5-7: sampleN.TOST(CV = 0.38, theta0 = 0.92) is 88
        QVERIFY(design.sizes().n1 < 88 && design.sizes().meanN() < 1.1 * 88);
    }

    void theTalkIsExportedInFourActionsAndLeavesTheWindowItsSize() {
        const QTemporaryDir folder;
        WindowDriver driver;
        WindowDriver::willSaveAs(folder.filePath("talk"));
        driver.trigger("exportSlides"); // the menu, its entry, the name and Save
        QVERIFY(bytesOf(folder.filePath("talk.pptx")).contains("ppt/slides/slide7.xml"));

        const QSize size = driver.window.size();
        driver.trigger("present");
        driver.click("leave");
        QTRY_COMPARE(driver.window.size(), size);
    }

    void chartsWithNothingToShowAreNotOffered() {
        Study study;
        addDesign(study, basicDesign(study));
        WindowDriver driver(SavedStudy{study, {View::TypeOneError, {"error-map"}}});
        QCOMPARE(driver.figure().id, "error-by-cv");
        for (const Figure& figure : allFigures(driver.result(), Selection::All))
            for (const char* empty : {"error-map", "stopped-by", "size-distribution", "size-by", "winner-map"})
                QVERIFY2(!figure.id.startsWith(empty), qPrintable(figure.id));
    }
};

BEPLAN_TEST(RecommendationTest);
#include "recommendation_test.moc"
