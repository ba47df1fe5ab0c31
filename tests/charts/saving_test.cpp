#include "tests/charts/samples.h"
#include "tests/support/testing.h"
#include "ui/base/report_saving.h"

#include <QAbstractButton>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>
#include <QTemporaryDir>
#include <QThread>
#include <QTimer>

using namespace beplan;
using namespace beplan::ui;

class SavingTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void reportIsWrittenWithoutTheEventLoop() {
        QWidget window;
        JobRunner jobs;
        const QString path = folder_.filePath("Drug 2.5 mg.docx");
        writeReport(&window, jobs, path, Language::English, [](const Control&) { return samples::summary(); });
        // No event is handled meanwhile, so only a worker can write the file.
        for (int wait = 0; wait < 3000 && !QFile::exists(path); ++wait)
            QThread::msleep(10);
        QVERIFY(QFile::exists(path));
        QTRY_VERIFY(jobs.isIdle());
    }

    void stoppedReportLeavesNoFile() {
        QWidget window;
        JobRunner jobs;
        const QString path = folder_.filePath("stopped.pdf");
        std::promise<void> stopped;
        writeReport(&window, jobs, path, Language::English, [signal = stopped.get_future().share()](const Control&) {
            signal.wait();
            return samples::summary();
        });
        window.findChild<QProgressDialog*>()->findChild<QPushButton*>()->click();
        const bool idle = jobs.isIdle();
        stopped.set_value();
        jobs.cancelAllAndWait();
        QVERIFY(idle && !QFile::exists(path));
    }

    void numberedSlidesReplaceNothingUnasked() {
        QWidget window;
        JobRunner jobs;
        QFile own(folder_.filePath("talk-2.svg"));
        QVERIFY(own.open(QIODevice::WriteOnly));
        own.close();
        for (const auto answer : {QMessageBox::No, QMessageBox::Yes}) {
            bool asked = false;
            QTimer user;
            connect(&user, &QTimer::timeout, &window, [&] {
                if (auto* box = window.findChild<QMessageBox*>()) {
                    asked = box->text().contains("talk-2.svg");
                    box->button(answer)->click();
                }
            });
            user.start(1);
            writeSlides(&window, jobs, folder_.filePath("talk.svg"), Language::English, [](const Control&) {
                return SlideDeck{"Talk", {{"One"}, {"Two", samples::family()}}};
            });
            QTRY_VERIFY(asked && jobs.isIdle());
            QCOMPARE(QFileInfo(own.fileName()).size() > 0, answer == QMessageBox::Yes);
            QCOMPARE(QFile::exists(folder_.filePath("talk-1.svg")), answer == QMessageBox::Yes);
        }
    }
};

BEPLAN_TEST(SavingTest);
#include "saving_test.moc"
