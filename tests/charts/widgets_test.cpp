#include "tests/charts/samples.h"
#include "tests/support/testing.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/figure_pane.h"
#include "ui/charts/slide_view.h"
#include "ui/charts/small_chart.h"
#include "ui/charts/table_view.h"
#include "ui/export/export_dialog.h"
#include "ui/export/save_dialog.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QScrollBar>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTemporaryDir>
#include <QTimer>

using namespace beplan;
using namespace beplan::ui;

class WidgetsTest : public QObject {
    Q_OBJECT

    static void show(FigurePane& pane, const Figure& figure) {
        pane.resize(900, 560);
        pane.setFigure(figure);
        pane.show();
        QVERIFY(QTest::qWaitForWindowExposed(&pane));
    }
    static void press(const QWidget& parent, const char* button) {
        QTest::keyClick(parent.findChild<QAbstractButton*>(button), Qt::Key_Space);
    }
    static void drag(const ChartView& chart, QPointF from, QPointF to) {
        QTest::mousePress(chart.viewport(), Qt::LeftButton, {}, chart.positionOf(from));
        QTest::mouseRelease(chart.viewport(), Qt::LeftButton, {}, chart.positionOf(to));
    }

private slots:
    void init() { applyTheme(Theme::Light); }

    void cellsArePickedByClickAndByKeys() {
        FigurePane pane;
        show(pane, samples::errorMap());
        auto* chart = pane.findChild<ChartView*>();
        const QSignalSpy picks(&pane, &FigurePane::pointPicked);
        const QPoint position = chart->positionOf({30.4, 0.401});
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, position);
        QCOMPARE(picks.size(), 0);
        QVERIFY(pane.findChild<QLabel*>("readout")->text().contains("Within-subject CV: 40%"));

        pane.setPickable(true);
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, position);
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Up, Qt::Key_Return})
            QTest::keyClick(chart, key);
        QCOMPARE(picks.size(), 2);
        QCOMPARE(picks[0][0].toPointF(), QPointF(30, 0.40));
        QCOMPARE(picks[1][0].toPointF(), QPointF(32, 0.41));
    }

    void winnerMapIsPickedAndZoomingPicksNothing() {
        FigurePane pane;
        show(pane, samples::winnerMap());
        pane.setPickable(true);
        auto* chart = pane.findChild<ChartView*>();
        const QSignalSpy picks(&pane, &FigurePane::pointPicked);
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, chart->positionOf({0.203, 0.981}));
        QCOMPARE(picks.size(), 1);
        QCOMPARE(picks[0][0].toPointF(), QPointF(0.2, 0.98));
        QVERIFY(pane.findChild<QLabel*>("readout")->text().contains("Modified Potvin B"));

        QApplication::setDoubleClickInterval(20);
        drag(*chart, {0.2, 0.9}, {0.4, 0.98});
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, chart->positionOf({0.3, 0.92}));
        QTRY_COMPARE(picks.size(), 2);
        QCOMPARE(picks[1][0].toPointF(), QPointF(0.3, 0.92));
        QTest::mouseClick(chart->viewport(), Qt::LeftButton);
        QTest::mouseDClick(chart->viewport(), Qt::LeftButton);
        QTest::qWait(60);
        QVERIFY(!chart->isAdjusted());
        QCOMPARE(picks.size(), 2);
    }

    void legendHidesDragZoomsAndDoubleClickResets() {
        FigurePane pane;
        show(pane, samples::breakEven());
        auto* chart = pane.findChild<ChartView*>();
        const QImage whole = chart->grab().toImage();
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, chart->legendPositionOf("Modified Potvin B"));
        drag(*chart, {0.2, 50}, {0.4, 150});
        pane.setFigure(samples::breakEven());
        const Figure shown = pane.shownFigure();
        QCOMPARE(std::get<LinePlot>(shown.plot).curves.size(), 2U);
        QCOMPARE(shown.beneath.value_or(Panel()).plot.curves.size(), 2U);
        CHECK_NEAR(shown.x.range.value_or(Interval()).lower, 0.2, 0.002);
        CHECK_NEAR(shown.y.range.value_or(Interval()).upper, 150, 2);
        QVERIFY(chart->grab().toImage() != whole);

        QTest::mouseDClick(chart->viewport(), Qt::LeftButton, {}, {3, 3});
        QCOMPARE(chart->grab().toImage(), whole);
        drag(*chart, {0.2, 50}, {0.4, 50});
        QVERIFY(pane.shownFigure().x.range && !pane.shownFigure().y.range);
        pane.setFigure(samples::family());
        QVERIFY(!chart->isAdjusted());
    }

    void rightButtonOffersCopyAndExport() {
        FigurePane pane;
        show(pane, samples::family());
        const QSignalSpy requests(&pane, &FigurePane::exportRequested);
        QWidget* viewport = pane.findChild<ChartView*>()->viewport();
        QContextMenuEvent event(QContextMenuEvent::Mouse, {200, 200}, viewport->mapToGlobal(QPoint(200, 200)));
        QApplication::sendEvent(viewport, &event);
        const auto* menu = pane.findChild<QMenu*>();
        QVERIFY(menu != nullptr);
        menu->actions()[0]->trigger();
        QVERIFY(!QApplication::clipboard()->image().isNull());
        menu->actions()[1]->trigger();
        QVERIFY(QApplication::clipboard()->mimeData()->html().contains("<table"));
        QVERIFY(QApplication::clipboard()->text().contains("\tModified Potvin B, n1 = 12\t"));
        menu->actions()[2]->trigger();
        QCOMPARE(requests.size(), 1);
    }

    void smallChartsAndSlidesFollowTheirFigureAndTheTheme() {
        SmallChart small(SmallChart::Kind::Compact);
        small.resize(280, 200);
        small.setFigure(samples::powerCurves());
        const QImage first = small.grab().toImage();
        small.setFigure(samples::histogram());
        QVERIFY(small.grab().toImage() != first);
        const QSignalSpy clicks(&small, &SmallChart::clicked);
        QTest::mouseClick(&small, Qt::LeftButton);
        QCOMPARE(clicks.size(), 1);
        SlideView slide;
        slide.setSlide(samples::talk().slides[1]);
        QVERIFY(slide.grab().toImage().pixelColor(2, 2).lightness() > 240);
        applyTheme(Theme::Dark);
        QTRY_VERIFY(small.grab().toImage().pixelColor(2, 2).lightness() < 50);
        QVERIFY(slide.grab().toImage().pixelColor(2, 2).lightness() < 50);
    }

    void nameWithADotGetsItsSuffixAndReplacesNothingUnasked() {
        const QTemporaryDir folder;
        QWidget window;
        const SaveRequest request{"Save", folder.path(), "Drug 2.5 mg", {"PDF (*.pdf)", "Word (*.docx)"}};
        QString typed;
        int questions = 0;
        QTimer user;
        connect(&user, &QTimer::timeout, &window, [&] {
            if (auto* box = window.findChild<QMessageBox*>()) {
                ++questions;
                box->button(QMessageBox::No)->click();
            } else if (QDialog* chooser = window.findChild<QFileDialog*>()) {
                if (!typed.isEmpty())
                    chooser->findChild<QLineEdit*>("fileNameEdit")->setText(typed);
                questions == 0 ? chooser->accept() : chooser->reject();
            }
        });
        user.start(1);
        QCOMPARE(chooseSavePath(&window, request), folder.filePath("Drug 2.5 mg.pdf"));
        typed = "plan v1.2";
        QCOMPARE(chooseSavePath(&window, request), folder.filePath("plan v1.2.pdf"));
        QVERIFY(QFile(folder.filePath("plan v1.2.pdf")).open(QIODevice::WriteOnly));
        QCOMPARE(chooseSavePath(&window, request), QString());
        QCOMPARE(questions, 1);
    }

    void chartFollowsTheTheme() {
        FigurePane pane;
        show(pane, samples::powerCurves());
        const auto ground = [&] { return pane.grab().toImage().pixelColor(5, 5).lightness(); };
        QVERIFY(ground() > 240);
        applyTheme(Theme::Dark);
        QTRY_VERIFY(ground() < 50);
    }

    void buttonsSwitchCopyAndExport() {
        FigurePane pane;
        show(pane, samples::powerCurves());
        press(pane, "copy");
        QCOMPARE(QApplication::clipboard()->image().width(), 1890);
        press(pane, "showTable");
        QVERIFY(pane.findChild<TableView*>()->isVisible());
        pane.setFigure(samples::histogram());
        press(pane, "copy");
        QVERIFY(QApplication::clipboard()->text().contains("\n24\t36.00\t4.00\t2.00\t0.00\t0.00\t42.00\n"));
        const QSignalSpy requests(&pane, &FigurePane::exportRequested);
        press(pane, "export");
        QCOMPARE(requests.size(), 1);
    }

    void messageStandsInUntilTheNextFigure() {
        FigurePane pane;
        show(pane, samples::powerCurves());
        pane.setMessage(samples::kHostile);
        const auto* message = pane.findChild<QLabel*>("message");
        QVERIFY(message->isVisible());
        QCOMPARE(message->textFormat(), Qt::PlainText);
        QVERIFY(!pane.findChild<QAbstractButton*>("export")->isEnabled());
        pane.setFigure(samples::histogram());
        QVERIFY(pane.findChild<ChartView*>()->isVisible());
    }

    void tableCopiesTextAsText() {
        TableView view;
        view.setTable(samples::overview());
        QTest::keySequence(&view, QKeySequence::Copy);
        const QMimeData* data = QApplication::clipboard()->mimeData();
        QVERIFY(data->text().contains("\n'" + samples::kHostile + "\t-1.5\t"));
        QVERIFY(data->html().contains(">'" + samples::kHostile.toHtmlEscaped()));
        const QModelIndex power = view.model()->index(0, 1);
        view.setCurrentIndex(power);
        view.copySelection();
        QCOMPARE(QApplication::clipboard()->text(), "83.9%\n");
        QVERIFY(power.data(Qt::FontRole).value<QFont>().bold());
        QVERIFY(power.data(Qt::ToolTipRole).toString().contains("&lt;i&gt;"));
    }

    void fittedTableShowsEveryRowAndColumn() {
        QWidget page;
        auto* view = new TableView(&page);
        view->fitHeightToRows(true);
        view->setTable(samples::overview());
        page.show();
        for (const int width : {900, 520}) {
            view->resize(width, view->height());
            QTRY_COMPARE(view->rowViewportPosition(2) + view->rowHeight(2), view->viewport()->height());
            QCOMPARE(view->horizontalScrollBar()->maximum(), 0);
        }
    }

    void dialogAppliesPresetsAndRefusesAnEmptyRange() {
        ExportDialog dialog(samples::powerCurves());
        auto* preset = dialog.findChild<QComboBox*>("preset");
        preset->setCurrentText("Journal, one column");
        QCOMPARE(dialog.options().sizeMm.value().width(), 85);
        QCOMPARE(dialog.options().title, QString());
        QCOMPARE(ExportDialog(samples::histogram()).findChild<QComboBox*>("preset")->currentText(),
                 "Journal, one column");
        preset->setCurrentIndex(0);
        dialog.findChild<QDoubleSpinBox*>("width")->setValue(100);
        QCOMPARE(preset->currentText(), "Custom");
        dialog.findChild<QCheckBox*>("xAutomatic")->setChecked(false);
        QCOMPARE(dialog.options().xRange, (Interval{0.1, 0.6}));
        dialog.findChild<QDoubleSpinBox*>("xLower")->setValue(70);
        QVERIFY(!dialog.findChild<QAbstractButton*>("saveFigure")->isEnabled());
        QVERIFY(dialog.findChild<QLabel*>("status")->text().contains("Within-subject CV"));
    }

    void dialogSavesWithTheSuffixOfTheChosenType() {
        const QTemporaryDir folder;
        ExportDialog dialog(samples::powerCurves());
        dialog.show();
        QTimer::singleShot(0, &dialog, [&] {
            auto* chooser = dialog.findChild<QFileDialog*>();
            chooser->findChild<QLineEdit*>("fileNameEdit")->setText(folder.filePath("curves"));
            static_cast<QDialog*>(chooser)->accept();
        });
        press(dialog, "saveFigure");
        QVERIFY(QFileInfo(folder.filePath("curves.pdf")).size() > 1000);
    }

    void controlsAreNamedAndExplained() {
        const FigurePane pane;
        const ExportDialog dialog(samples::powerCurves());
        int controls = 0;
        for (const QWidget* control : pane.findChildren<QWidget*>() + dialog.findChildren<QWidget*>()) {
            if (!(control->focusPolicy() & Qt::TabFocus) || control->focusProxy() != nullptr ||
                control->inherits("QListView"))
                continue;
            ++controls;
            QVERIFY2(!control->accessibleName().isEmpty() && !control->toolTip().isEmpty(),
                     control->metaObject()->className());
        }
        QVERIFY(controls > 20);
    }
};

BEPLAN_TEST(WidgetsTest);
#include "widgets_test.moc"
