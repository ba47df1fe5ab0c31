#include "core/validation/validation.h"
#include "tests/core/plans.h"

using namespace beplan;
using namespace beplan::testing;

class ValidationTest : public QObject {
    Q_OBJECT

private slots:
    // Source: the five papers, as cited in each row
    void thePapersReproduce() {
        const std::vector<validation::Check> checks = validation::runValidation();
        for (const validation::Check& row : checks) {
            QVERIFY2(row.verdict != validation::Verdict::Fails,
                     qPrintable(QString::fromStdString(row.source + ", " + row.quantity + ": %1").arg(row.computed)));
            QCOMPARE(row.independent.has_value(), row.verdict == validation::Verdict::KnownErratum);
            QVERIFY(row.note || !row.independent);
        }
        for (const char* source : {"Molins", "Xu", "Schütz", "PowerTOST", "Karalis", "Exact engine"})
            QVERIFY2(std::ranges::count_if(checks,
                                           [source](const auto& row) { return row.source.starts_with(source); }) >= 10,
                     source);
    }

    void aWrongNumberFails() {
        validation::Sheet sheet({});
        sheet.compare("too far", 0.5, 0.52, 0.01);
        sheet.compare("not a number", 0.5, std::nan(""), 0.01);
        sheet.erratum("as printed, which is wrong", 0.5, 0.6, 0.5, 0.01, "note");
        for (const validation::Check& row : sheet.checks())
            QVERIFY2(row.verdict == validation::Verdict::Fails, row.quantity.c_str());
    }
};

BEPLAN_TEST(ValidationTest);
#include "validation_test.moc"
