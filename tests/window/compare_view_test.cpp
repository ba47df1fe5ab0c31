#include "tests/support/testing.h"
#include "tests/support/window_driver.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QTabBar>

using namespace beplan;
using testing::WindowDriver;

class CompareViewTest : public QObject {
    Q_OBJECT

    static void clickCompareTab(WindowDriver& driver) {
        QTabBar* tabs = driver.find<QTabWidget>("views")->tabBar();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(static_cast<int>(View::Compare)).center());
        driver.settle();
    }

private slots:
    void oneClickAnswersTheQuestion() {
        WindowDriver driver;
        clickCompareTab(driver);
        QCOMPARE(driver.figure().id, "break-even");
        QVERIFY(driver.figure().beneath);
        QCOMPARE(driver.figure().markers.size(), 1U);
        const QString cv = QString::number(100 * driver.figure().markers[0].at.x()) + "%";
        QVERIFY(driver.find<QLabel>("headline")->text().contains(cv));
        driver.choose("measureChoice", "By subjects");
        QCOMPARE(driver.document().study().compareBy, Ranking::Subjects);
        QCOMPARE(driver.figure().y.title, "Subjects");
    }

    /// The tab, the list and its entry, and Copy; the fifth is to paste.
    void theSizeTableIsOnTheClipboardInFourActions() {
        WindowDriver driver;
        driver.show(View::SampleSize);
        driver.choose("chartChoice", "Size table");
        driver.click("copyTable");
        const QMimeData* copied = QApplication::clipboard()->mimeData();
        QCOMPARE(copied->html().count("<tr"), 1 + 5);
        QVERIFY(copied->html().contains("<table") && copied->html().contains("95%: Administrations"));

        driver.type("table_cvs", "30");
        driver.type("table_target_powers", "80 90");
        QCOMPARE(driver.find<ui::TableView>("pageTable")->table().rows.size(), 2U);
        driver.type("table_cvs", "thirty");
        QVERIFY(driver.visibleText().contains("CVs: True CVs in percent"));
        driver.document().history().undo();
        driver.settle();
        QCOMPARE(driver.find<QLineEdit>("table_target_powers")->text(), "");
        QCOMPARE(driver.find<QLineEdit>("table_cvs")->text(), "30");
    }

    void aCellOfTheMapBecomesTheScenario() {
        WindowDriver driver;
        driver.document().edit("", [](Study& study) { study.designs[0].design = designForMethod("abe"); });
        driver.show(View::Compare, "winner-map");
        emit driver.find<ui::FigurePane>()->pointPicked({0.44, 0.91});
        driver.settle();
        QCOMPARE(driver.document().study().metrics[0].scenario, (Scenario{0.44, 0.91}));
        QCOMPARE(driver.figure().markers.at(0).at, QPointF(0.44, 0.91));
    }

    void theSelectorNamesTheDesignThatIsDrawn() {
        WindowDriver driver;
        driver.show(View::SampleSize, "size-distribution", 1);
        QVERIFY(driver.figure().title.contains(driver.result().designs[0].name));
        QCOMPARE(driver.find<QComboBox>("designChoice")->currentText(), driver.result().designs[0].name);
    }

    void aFamilyIsChosenAboveItsChart() {
        WindowDriver driver;
        driver.show(View::Power);
        driver.choose("familyChoice", "A curve for each size");
        QCOMPARE(std::get<LinePlot>(driver.figure().plot).curves.size(), 2U * 3U);
        driver.type("table_sizes", "24 48");
        QCOMPARE(std::get<LinePlot>(driver.figure().plot).curves.at(1).member, "n1 = 48");
    }
};

BEPLAN_TEST(CompareViewTest);
#include "compare_view_test.moc"
