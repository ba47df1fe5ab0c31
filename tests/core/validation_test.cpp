#include "core/validation/validation_report.h"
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
            const bool agrees = std::abs(row.computed - row.published) <= row.tolerance;
            QCOMPARE(row.verdict == validation::Verdict::Agrees, agrees);
            QVERIFY(agrees || row.independent.value().call.find("::") != std::string::npos);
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
        sheet.dispute("neither value", 0.5, 0.7, 0.01, {0.6, 0.01}, "cause");
        for (const validation::Check& row : sheet.checks())
            QVERIFY2(row.verdict == validation::Verdict::Fails, row.quantity.c_str());
    }

    void anErratumNeedsACauseAndAPrintedValueThatIsOff() {
        using enum validation::Verdict;
        validation::Sheet sheet({});
        sheet.dispute("within the source's noise", 0.5, 0.505, 0.01, {0.505, 0.001}, "cause");
        sheet.dispute("the second program is within it", 0.5, 0.511, 0.01, {0.509, 0.005}, "cause");
        sheet.dispute("no cause", 0.5, 0.6, 0.01, {0.6, 0.001}, std::nullopt);
        sheet.dispute("both", 0.5, 0.6, 0.01, {0.6, 0.001}, "cause");
        sheet.cite("engines", validation::Basis::OtherEngine);
        sheet.compare("not published", 0.5, 0.5, 0);
        QVERIFY(std::ranges::equal(sheet.checks(),
                                   std::array{Agrees, NotReproduced, NotReproduced, KnownErratum, Agrees}, {},
                                   &validation::Check::verdict));
        QVERIFY(validationSummary(sheet.checks())
                    .contains("Published values: 1 agree, 1 are errata of their source, 2 are not"));
    }
};

BEPLAN_TEST(ValidationTest);
#include "validation_test.moc"
