#include "tests/support/testing.h"
#include "ui/charts/table_view.h"
#include "ui/tools/data_mapping_dialog.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

using namespace beplan;
using namespace beplan::analysis;

namespace {

/// Two analytes, two metrics, the treatments A and B, and a column that may be the stage.
std::string doubtfulTable() {
    QString text = "USUBJID,APERIOD,TRTA,PPCAT,PARAMCD,AVAL,Phase\n";
    for (int subject = 1; subject <= 8; ++subject)
        for (int period = 1; period <= 2; ++period)
            for (const char* series : {"PARENT,CMAX", "PARENT,AUCLST", "METABOLITE,CMAX", "METABOLITE,AUCLST"})
                text += QString::asprintf("X-%d,%d,%c,%s,%d.5,%d\n", subject, period,
                                          (subject + period) % 2 == 0 ? 'A' : 'B', series, 40 * subject + 9 * period,
                                          subject > 4 ? 2 : 1);
    return text.toStdString();
}

struct MappingUser {
    ui::JobRunner jobs;
    ui::DataMappingDialog dialog;

    explicit MappingUser(const ReadOptions& options = {})
        : dialog(jobs, "adpp.csv", std::make_shared<const Workbook>(parseWorkbook(doubtfulTable())), options,
                 MetricScope::All, nullptr) {
        dialog.setAttribute(Qt::WA_DeleteOnClose, false);
        dialog.show();
        settle();
    }

    void settle() const {
        while (!jobs.isIdle())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::processEvents();
    }

    template <class Widget>
    [[nodiscard]] Widget& find(const char* name) const {
        return *dialog.findChild<Widget*>(name);
    }

    void choose(const char* name, const QString& entry) const {
        auto& box = find<QComboBox>(name);
        box.setCurrentIndex(box.findText(entry));
        emit box.activated(box.currentIndex());
        settle();
    }

    void press(const char* name) const {
        find<QPushButton>(name).click();
        settle();
    }

    [[nodiscard]] QString previewRow(std::size_t index) const {
        QStringList texts;
        for (const beplan::Cell& cell : find<ui::TableView>("asRead").table().rows.at(index))
            texts += cell.text;
        return texts.join(u'|');
    }
};

} // namespace

class DataMappingTest : public QObject {
    Q_OBJECT

private slots:
    void asksEverythingAtOnce() {
        const MappingUser user;
        const QString questions = user.find<QLabel>("question").text();
        for (const char* words : {"may hold the stage", "several analytes", "which is the test"})
            QVERIFY2(questions.contains(words), qPrintable(questions));
        QVERIFY(!user.find<QPushButton>("acceptMapping").isEnabled());
        user.choose("stage", "Phase");
        user.choose("testLabel", "B");
        user.choose("filterEntry", "PARENT");
        user.press("addFilter");
        QCOMPARE(user.previewRow(0), "2|X-1|1|RT|1|R|49.5|49.5");
        user.press("acceptMapping");
        QCOMPARE(user.dialog.result(), QDialog::Accepted);
        ReadOptions answers{.testLabel = "B", .filters = {{"PPCAT", "PARENT"}}};
        answers.columns[ColumnRole::Stage] = "Phase";
        QVERIFY(user.dialog.options() == answers);
    }

    void excludesWithAReasonAndTakesItBack() {
        ReadOptions answers{.testLabel = "A", .filters = {{"PPCAT", "PARENT"}}};
        answers.columns[ColumnRole::Stage] = "";
        const MappingUser user(answers);
        user.choose("excludedSubject", "X-2");
        user.choose("excludedPeriod", "Period 1");
        QVERIFY(!user.find<QPushButton>("addExclusion").isEnabled());
        QTest::keyClicks(&user.find<QLineEdit>("reason"), "vomited");
        user.press("acceptMapping");
        QVERIFY(user.dialog.isVisible());
        QVERIFY(user.dialog.options().exclusions == std::vector<DataExclusion>({{"X-2", 1, "vomited"}}));
        QVERIFY(user.previewRow(2).endsWith("(89.5)|Period 1 of subject X-2 is excluded: vomited"));
        user.press("takeBack");
        QVERIFY(user.dialog.options() == answers);
    }
};

BEPLAN_TEST(DataMappingTest);
#include "data_mapping_test.moc"
