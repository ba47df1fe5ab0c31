#include "core/document/atomic_file.h"
#include "tests/support/program_run.h"
#include "tests/support/testing.h"
#include "tests/support/window_driver.h"
#include "ui/base/preferences.h"

#include <QApplication>
#include <QCheckBox>
#include <QDir>
#include <QDropEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>
#include <QTreeWidget>

using namespace beplan;
using testing::WindowDriver;

class FilesTest : public QObject {
    Q_OBJECT

    /// Presses this button of the next question.
    static void answerNext(QMessageBox::StandardButton button) {
        QTimer::singleShot(0, qApp, [button] {
            qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->button(button)->click();
        });
    }

    static void answerNext(const char* button) {
        QTimer::singleShot(0, qApp,
                           [button] { QApplication::activeModalWidget()->findChild<QPushButton*>(button)->click(); });
    }

    static double savedCv(const QString& path) { return loadStudy(path).study().metrics[0].scenario.cv; }

    static void saveElsewhere(const QString& path, double cv) {
        SavedStudy other = loadStudy(path);
        other.study().metrics[0].scenario.cv = cv;
        saveStudy(other, path);
    }

    static QByteArray contentOf(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    static int runWithoutDisplay(const QStringList& arguments) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            environment.remove(name);
        return beplan::testing::runProgram("beplan", arguments, environment).status;
    }

private slots:
    void init() { QSettings().clear(); }

    void workIsNotLostWithoutAQuestion() {
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.document().saveAs(folder.filePath("a.beplan"));
        QVERIFY(driver.window.windowTitle().startsWith("a.beplan"));
        driver.type("cv", "35");
        answerNext(QMessageBox::Cancel);
        QVERIFY(!driver.window.close());
        answerNext(QMessageBox::Cancel);
        driver.trigger("new");
        QCOMPARE(driver.document().study().metrics[0].scenario.cv, 0.35);
        answerNext(QMessageBox::Save);
        driver.trigger("new");
        QCOMPARE(driver.document().study().designsBy, Chooser::Program);
        QCOMPARE(loadStudy(folder.filePath("a.beplan")).study().metrics[0].scenario.cv, 0.35);
        QCOMPARE(ui::preferences::recentFiles(), QStringList{folder.filePath("a.beplan")});
    }

    void aSaveDoesNotEraseThatOfAnotherWindow() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("plan v1.2.beplan");
        WindowDriver driver;
        const auto cv = [&driver] { return driver.document().study().metrics[0].scenario.cv; };
        driver.document().saveAs(path);
        driver.type("cv", "35");
        saveElsewhere(path, 0.41);
        answerNext(QMessageBox::Cancel);
        driver.trigger("save");
        QVERIFY(savedCv(path) == 0.41 && driver.document().isModified());
        answerNext("reload");
        driver.trigger("save");
        QVERIFY(cv() == 0.41 && !driver.document().isModified());
        driver.document().history().undo();
        QVERIFY(cv() == 0.35 && driver.document().isModified());

        saveElsewhere(path, 0.42);
        answerNext("overwrite");
        driver.trigger("save");
        QCOMPARE(savedCv(path), 0.35);

        saveElsewhere(path, 0.43);
        QEvent back(QEvent::WindowActivate);
        QCoreApplication::sendEvent(&driver.window, &back);
        answerNext("keepBoth");
        QTRY_COMPARE(driver.document().path(), folder.filePath("plan v1.2 (2).beplan"));
        QVERIFY(savedCv(path) == 0.43 && savedCv(driver.document().path()) == 0.35);
    }

    void figuresAreChosenNamedAfterTheStudyAndReplaceNothingUnasked() {
        const QTemporaryDir folder;
        const QString mine = folder.filePath("out/Drug 2.5 mg-limits.svg");
        WindowDriver driver;
        driver.document().saveAs(folder.filePath("Drug 2.5 mg.beplan"));
        const auto exportLimits = [&] {
            driver.trigger("exportFigures");
            const QWidget* dialog = QApplication::activeModalWidget();
            QTreeWidgetItem* all = dialog->findChild<QTreeWidget*>()->topLevelItem(0);
            for (int row = 0; row < all->childCount(); ++row)
                all->child(row)->setCheckState(0, all->child(row)->data(0, Qt::UserRole) == "limits" ? Qt::Checked
                                                                                                     : Qt::Unchecked);
            dialog->findChild<QCheckBox*>("png")->click();
            QVERIFY(!dialog->findChild<QPushButton*>("export")->isEnabled());
            dialog->findChild<QCheckBox*>("svg")->click();
            dialog->findChild<QLineEdit*>("folder")->setText(folder.filePath("out"));
            dialog->findChild<QPushButton*>("export")->click();
            driver.settle();
        };
        exportLimits();
        QTRY_COMPARE(QDir(folder.filePath("out")).entryList(QDir::Files), QStringList{"Drug 2.5 mg-limits.svg"});
        writeAtomically(mine, "my own");
        bool asked = false;
        QTimer refuser;
        refuser.callOnTimeout([&asked] {
            if (auto* question = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                asked = true;
                question->close();
            }
        });
        refuser.start(10);
        exportLimits();
        QTRY_VERIFY(asked);
        driver.settle();
        QCOMPARE(contentOf(mine), "my own");
    }

    void theLocksOfEndedProgramsAreRemoved() {
        const QTemporaryDir folder;
        ui::StudyDocument document;
        const ui::Recovery running(document, folder.path());
        const QStringList held = QDir(folder.path()).entryList(QDir::Files);
        // A lock file starts with the number of its process; no system gives one this high.
        const QByteArray lock = contentOf(folder.filePath(held.at(0)));
        writeAtomically(folder.filePath("ended.beplan.lock"), "2000000000" + lock.sliced(lock.indexOf('\n')));
        std::ignore = ui::Recovery(document, folder.path()).orphans();
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), held);
    }

    void aFailedSaveKeepsTheStudyOpen() {
        QTemporaryDir folder;
        WindowDriver driver;
        driver.document().saveAs(folder.filePath("a.beplan"));
        driver.type("cv", "35");
        folder.remove();
        answerNext(QMessageBox::Save);
        QVERIFY(!driver.window.close());
        QVERIFY(driver.find<QMessageBox>()->text().contains("does not exist"));
        QVERIFY(driver.window.isWindowModified());
    }

    void aDroppedFileOpensWhereItWasLeft() {
        WindowDriver driver;
        QMimeData content;
        content.setUrls({QUrl::fromLocalFile(BEPLAN_SOURCE_DIR "/resources/examples/add-on.beplan")});
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &content, Qt::LeftButton, {});
        QDropEvent drop({5, 5}, Qt::CopyAction, &content, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window, &enter);
        QCoreApplication::sendEvent(&driver.window, &drop);
        driver.settle();
        QCOMPARE(driver.figure().id, "error-by-cv");
        CHECK_NEAR(driver.figure().markers.front().at.y(), 0.075, 5e-4); // Schütz 2015: up to 7.5%
    }

    void aDamagedFileChangesNothing() {
        WindowDriver driver;
        driver.type("cv", "35");
        driver.window.openFile(BEPLAN_SOURCE_DIR "/LICENSE");
        QVERIFY(driver.find<QMessageBox>()->text().contains("damaged"));
        QCOMPARE(driver.document().study().metrics[0].scenario.cv, 0.35);
    }

    void aCrashLeavesTheStudyRecoverable() {
        const QTemporaryDir folder;
        const QTemporaryDir afterCrash;
        ui::StudyDocument edited;
        ui::StudyDocument next;
        {
            ui::Recovery running(edited, folder.path());
            edited.edit({}, [](Study& study) { study.metrics[0].scenario.cv = 0.37; });
            const auto copies = [&folder] { return QDir(folder.path()).entryList({"*.beplan"}); };
            QTRY_COMPARE(copies().size(), 1);
            QVERIFY(ui::Recovery(next, folder.path()).orphans().isEmpty());
            // What a crash leaves is the copy with nobody holding its lock.
            QVERIFY(QFile::copy(folder.filePath(copies().front()), afterCrash.filePath("left.beplan")));
        }
        QVERIFY(QDir(folder.path()).isEmpty());
        ui::Recovery recovery(next, afterCrash.path());
        recovery.restore(recovery.orphans().at(0));
        QVERIFY(next.study() == edited.study() && next.isModified());
        QVERIFY(recovery.orphans().isEmpty());
    }

    void theGeometryIsRemembered() {
        {
            WindowDriver driver;
            driver.window.resize(driver.window.width(), 500);
            QVERIFY(driver.window.close());
        }
        QCOMPARE(ui::MainWindow().height(), 500);
    }

    void exportsNeedNoDisplayAndKeepTextAsText() {
        const QTemporaryDir folder;
        SavedStudy saved{openingExample()};
        saved.study().engine.tolerance = 1e-3;
        saved.study().title = "<script>alert(1)</script>";
        saved.study().designs[0].name = "=SUM(A1) <b>%1";
        const QString study = folder.filePath("a.beplan");
        saveStudy(saved, study);
        QCOMPARE(runWithoutDisplay({study, "--export-figures", folder.filePath("figures"), "--export-report",
                                    folder.filePath("a.html")}),
                 0);
        const QByteArray html = contentOf(folder.filePath("a.html"));
        QVERIFY(!html.contains("<script>") && !html.contains("<b>%1") && html.contains("=SUM(A1) &lt;b&gt;%1"));
        for (const char* part :
             {"Assumptions", "Protocol text", "How each number was obtained", "Molins E", "BEplan 2."})
            QVERIFY2(html.contains(part), part);
        QVERIFY(contentOf(folder.filePath("figures/power-by-cv.svg")).contains("=SUM(A1) &lt;b&gt;%1"));
        QVERIFY(contentOf(folder.filePath("figures/power-by-cv.csv")).contains("'=SUM(A1)"));
        QVERIFY(contentOf(folder.filePath("figures/scheme-1.pdf")).startsWith("%PDF"));
        QVERIFY(contentOf(folder.filePath("figures/error-map-2.txt")).contains("Exact"));
        QCOMPARE(runWithoutDisplay({study, "--export-report", folder.filePath("a.odt")}), 2);
    }
};

BEPLAN_TEST(FilesTest);
#include "files_test.moc"
