#include "core/reports/study_report.h"
#include "tests/support/testing.h"
#include "tests/support/window_driver.h"
#include "ui/base/report_saving.h"

#include <QDialog>
#include <QTemporaryDir>
#include <QTextBlock>
#include <QTextBrowser>

using namespace beplan;
using testing::WindowDriver;

class ToolsTest : public QObject {
    Q_OBJECT

    static QString exportedProtocol(WindowDriver& driver) {
        const QTemporaryDir folder;
        ui::writeReport(&driver.window, driver.window.workspace().jobs, folder.filePath("a.html"),
                        ui::Language::English, [saved = driver.document().saved()](const Control& control) {
                            return protocolReport(saved.study(), saved.display.design, control);
                        });
        driver.settle();
        QFile file(folder.filePath("a.html"));
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }

private slots:
    void adjustingAlphaIsOneClick() {
        WindowDriver driver;
        driver.type("n1", "12");
        QVERIFY(driver.overview("Worst type I error", 0).text.startsWith("0.0502"));
        QVERIFY(!driver.visibleText().contains("above the nominal"));
        driver.trigger("adjust");
        driver.click("apply");
        // A separate quadrature gives 0.0300285 for this design
        QCOMPARE(driver.overview("Alpha, Cmax", 0).text, "0.03002");
    }

    void aLevelHeldOverARangeAloneIsWarnedOf() {
        WindowDriver driver;
        driver.trigger("adjust");
        QVERIFY(!driver.visibleText().contains("outside this range"));
        driver.click("anyCv");
        driver.type("highestCv", "15");
        driver.click("compute");
        QVERIFY(driver.visibleText().contains("outside this range"));
    }

    void editingAToolsInputWithdrawsItsResult() {
        WindowDriver driver;
        driver.trigger("adjust");
        QVERIFY(driver.find<QAbstractButton>("apply")->isEnabled());
        driver.type("sizes", "12 to 60");
        QVERIFY(!driver.find<QAbstractButton>("apply")->isEnabled());
        driver.click("compute");
        QVERIFY(driver.visibleText().contains("Enter whole numbers"));
    }

    void aCappedPotvinBIsAdjustedAndJustified() {
        WindowDriver driver;
        driver.choose("method", "Potvin B");
        driver.click("advancedFold");
        driver.type("cap", "60");
        driver.type("min_n2", "12");
        driver.trigger("adjust");
        driver.click("apply");
        const QString text = exportedProtocol(driver);
        for (const char* part : {"lowered to 60", "at least 12 subjects", "Justification",
                                 "does not exceed the nominal 0.05", "power.tsd.fC", "Decision scheme"})
            QVERIFY2(text.contains(part), part);
    }

    void anEmaStudyIsPlannedFromSuggestions() {
        WindowDriver driver;
        driver.type("dropout", "10");
        driver.document().edit({}, [](Study& study) { study.compareBy = Ranking::Subjects; });
        driver.trigger("suggest");
        QCOMPARE(driver.find<QLineEdit>("lowestCv")->text(), driver.find<QLineEdit>("highestCv")->text());
        driver.click("widenRange");
        driver.type("highestCv", "45");
        auto* suggestions = driver.find<ui::TableView>("suggestions");
        const auto& rows = suggestions->table().rows;
        const auto scaled = std::ranges::find_if(rows, [](const auto& row) {
            return std::ranges::any_of(row, [](const Cell& cell) { return cell.text.contains("ABEL 2×2×3"); });
        });
        QVERIFY(scaled != rows.end());
        suggestions->selectRow(static_cast<int>(scaled - rows.begin()));
        driver.click("apply");
        QCOMPARE(driver.result().designs.size(), 3U);
        QVERIFY(driver.overview("Power, all metrics", 2).value.value() >= 80);
        const QString text = exportedProtocol(driver);
        for (const char* part : {"10% dropouts", "does not come from outliers", "The metric passes if the 90%"})
            QVERIFY2(text.contains(part), part);
    }

    void aNewStudyFollowsItsAssumptions() {
        WindowDriver driver;
        driver.trigger("new");
        driver.click("fda");
        driver.choose("drug_class", "Narrow");
        driver.type("cv", "12");
        driver.type("cv2", "10");
        driver.type("ratio", "98");
        driver.type("ratio2", "98");
        QVERIFY(driver.find<QLabel>("recommendation")->text().startsWith("Recommended: the rule for a narrow index"));
        QCOMPARE(driver.result().designs.front().design().layout.name(), "2x2x4");
    }

    void theCheapestFirstStageIsPreselected() {
        WindowDriver driver;
        driver.trigger("first-stage-cost");
        driver.trigger("chooseN1");
        driver.click("apply");
        QCOMPARE(driver.find<QLineEdit>("n1")->text(), "14"); // Schütz 2015, cost table
    }

    void aCvGoesIntoTheFormWithOneClick() {
        WindowDriver driver;
        driver.trigger("evidence");
        driver.type("interval", "91-115");
        QVERIFY(driver.visibleText().contains("does not say how well the CV is known"));
        driver.type("sizes", "22");
        driver.click("apply");
        // PowerTOST 1.5-7, CVfromCI(lower = 0.91, upper = 1.15, n = 22)
        QCOMPARE(driver.find<QLineEdit>("cv")->text(), "22.79");
        QCOMPARE(driver.find<QLineEdit>("ratio")->text(), "102.3");

        driver.type("cv", "25");
        QCOMPARE(driver.document().study().metrics.front().knowledge.ofCv(), Basis::Value);
        QCOMPARE(driver.document().study().metrics.front().knowledge.ofRatio(), Basis::Evidence);
        driver.click("evidence");
        QCOMPARE(driver.find<QLineEdit>("interval")->text(), "91–115");
        QCOMPARE(driver.find<QLineEdit>("interval2")->text(), "");
    }

    void anOptimumIsAddedToTheStudy() {
        WindowDriver driver;
        driver.trigger("optimise");
        driver.type("sizes", "46");
        driver.click("compute");
        const Table table = driver.find<ui::TableView>(nullptr, driver.find<QDialog>())->table();
        QCOMPARE(table.rows[0].back().text, "yes");
        QCOMPARE(table.rows[1].back().text, "no"); // Xu's printed design has a power of 79.8%
        driver.click("apply");
        QCOMPARE(driver.overview("Subjects to enrol", 2).text, "46 in stage 1");
    }

    void aSearchCanBeStopped() {
        WindowDriver driver;
        driver.trigger("optimise");
        auto* button = driver.find<QAbstractButton>("compute");
        button->click();
        QCOMPARE(button->text(), "Stop");
        button->click();
        QVERIFY(driver.window.workspace().jobs.isIdle());
        QVERIFY(!driver.find<QAbstractButton>("apply")->isEnabled());
    }

    void f1OpensTheManualAtEachView() {
        WindowDriver driver;
        for (int view = 0; view <= static_cast<int>(View::Programme); ++view) {
            driver.show(static_cast<View>(view));
            driver.trigger("helpOnView");
            QCOMPARE(driver.find<QTextBrowser>(nullptr, driver.find<QDialog>())->textCursor().block().text(),
                     driver.find<QTabWidget>("views")->tabText(view));
        }
    }

    void everyControlHasANameAndATooltip() {
        WindowDriver driver;
        for (const char* tool : {"suggest", "adjust", "chooseN1", "optimise", "evidence", "simulate", "randomise"})
            driver.find<QAction>(tool)->trigger();
        int checked = 0;
        for (const QWidget* widget : driver.window.findChildren<QWidget*>()) {
            const auto* button = qobject_cast<const QAbstractButton*>(widget);
            const bool input = qobject_cast<const QLineEdit*>(widget) != nullptr ||
                               qobject_cast<const QComboBox*>(widget) != nullptr || widget->inherits("QSlider");
            // Qt's own parts of tables, tab bars, menus and button boxes name themselves.
            if ((button == nullptr && !input) || widget->inherits("QTableCornerButton") ||
                widget->parent()->inherits("QTabBar") || widget->parent()->inherits("QMenuBar") ||
                (widget->parent()->inherits("QDialogButtonBox") && widget->toolTip().isEmpty()))
                continue;
            const QString name =
                widget->accessibleName().isEmpty() && button != nullptr ? button->text() : widget->accessibleName();
            QVERIFY2(!name.isEmpty() && !widget->toolTip().isEmpty() &&
                         (widget->focusPolicy() & Qt::TabFocus) + (button != nullptr && button->autoExclusive()) +
                                 (button != nullptr && button->group() != nullptr) >
                             0,
                     qPrintable(QString("%1 in %2: %3")
                                    .arg(widget->metaObject()->className(), widget->parent()->metaObject()->className(),
                                         name)));
            ++checked;
        }
        QVERIFY(checked > 100);
    }

    void tabGoesDownTheFormInOrder() {
        WindowDriver driver;
        QStringList order;
        const QWidget* first = driver.find<QWidget>("ema");
        for (const QWidget* widget = first; order.isEmpty() || widget != first; widget = widget->nextInFocusChain())
            if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->objectName().isEmpty())
                order += widget->objectName();
        QCOMPARE(order.mid(8, 30).join(u' '),
                 QString("regulatorRules addMetric name kind cv ratio removeMetric name2 kind2 cv2 ratio2 "
                         "removeMetric2 evidence correlation drug_class target_power dropout standard release dosing "
                         "budgetFold moreFold "
                         "automaticDesigns designs designName method layout sequences sized_for_power n1"));
    }
};

BEPLAN_TEST(ToolsTest);
#include "tools_test.moc"
