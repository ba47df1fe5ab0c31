#include "core/reports/study_report.h"
#include "tests/support/testing.h"
#include "tests/support/window_driver.h"
#include "ui/base/preferences.h"

#include <QSettings>

using namespace beplan;

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() {
        QSettings().clear();
        ui::useLanguage(ui::Language::English);
    }

    void switchingKeepsTheStudyAndItsHistory() {
        testing::WindowDriver driver;
        driver.type("cv", "35.5");
        const QList<QAction*> actions = driver.window.findChildren<QAction*>();
        (*std::ranges::find(actions, "Deutsch", &QAction::text))->trigger();
        driver.settle();
        QCOMPARE(driver.find<QTabWidget>("views")->tabText(0), "Übersicht");
        QCOMPARE(driver.find<QLineEdit>("cv")->text(), "35,5");
        QVERIFY(driver.document().history().canUndo());
        driver.type("cv", "900.5");
        QVERIFY(driver.visibleText().contains("900,5\u00a0%"));
        QVERIFY(!driver.visibleText().contains("must lie between"));
    }

    void theReportHasALanguageOfItsOwn() {
        ui::useLanguage(ui::Language::German);
        const auto titleIn = [](ui::Language language) {
            const ui::SpokenLanguage spoken(language);
            return protocolReport(openingExample(), 0).title + u' ' + Text::number(0.5);
        };
        QCOMPARE(titleIn(ui::Language::English), "Statistical methods 0.5");
        QCOMPARE(titleIn(ui::Language::Spanish), "Métodos estadísticos 0,5");
        QCOMPARE(Text::tr("Statistical methods"), "Statistische Methoden");
    }
};

BEPLAN_TEST(LanguageTest);
#include "language_test.moc"
