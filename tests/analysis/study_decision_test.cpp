#include "core/analysis/study_decision.h"
#include "tests/support/testing.h"

using namespace beplan::analysis;

namespace {

PartResult afterStage1(Decision interim, int n2 = 0) {
    return {interim, n2, interim};
}

PartResult outsideScheme(Decision last) {
    return {std::nullopt, 0, last};
}

StudyDecision decided(const std::vector<PartResult>& parts, bool hasStage2 = false) {
    return decideStudy(parts, hasStage2);
}

} // namespace

class StudyDecisionTest : public QObject {
    Q_OBJECT
    using enum Decision;

private slots:
    void everyPartMustPass() {
        QCOMPARE(decided({outsideScheme(Pass), outsideScheme(Pass)}).decision, Pass);
        const StudyDecision study = decided({outsideScheme(Pass), outsideScheme(Fail)});
        QCOMPARE(study.decision, Fail);
        QCOMPARE(study.decisive, std::vector<std::size_t>{1});
    }

    void theLargestSecondStageIsRun() {
        const StudyDecision study = decided({afterStage1(Continue, 8), afterStage1(Pass), afterStage1(Continue, 20)});
        QCOMPARE(study.decision, Continue);
        QCOMPARE(study.n2, 20);
        QCOMPARE(study.decisive, std::vector<std::size_t>{2});
        QCOMPARE(study.standings[1], Standing::PassedInStage1);
    }

    void onePartStopsTheStudy() {
        const StudyDecision study = decided({afterStage1(Continue, 8), afterStage1(Futile)});
        QCOMPARE(study.decision, Futile);
        QCOMPARE(study.n2, 0);
        QCOMPARE(study.standings[0], Standing::Undecided);
        QCOMPARE(decided({afterStage1(Fail), afterStage1(Futile)}).decision, Fail);
        QCOMPARE(decided({afterStage1(Futile), afterStage1(Fail)}).decision, Fail);
    }

    void aPassInStageOneStands() {
        QCOMPARE(decided({{Pass, 0, Fail}, {Continue, 12, Pass}}, true).decision, Pass);
        QCOMPARE(decided({{Pass, 0, Pass}, {Continue, 12, Fail}}, true).decision, Fail);
    }

    void aSecondStageDoesNotUndoABindingStop() {
        QCOMPARE(decided({{Fail, 0, Pass}, {Continue, 12, Pass}}, true).decision, Fail);
        QCOMPARE(decided({{Futile, 0, Pass, false}, {Continue, 12, Pass, false}}, true).decision, Pass);
    }

    void anEstimateAloneTakesNoPartInTheScheme() {
        const StudyDecision open = decided({outsideScheme(Fail), afterStage1(Continue, 12)});
        QCOMPARE(open.decision, Continue);
        QCOMPARE(open.standings[0], Standing::Pending);
        QCOMPARE(decided({outsideScheme(Fail), afterStage1(Pass)}).decision, Fail);
        QCOMPARE(decided({outsideScheme(Pass), {Continue, 12, Pass}}, true).decision, Pass);
    }
};

BEPLAN_TEST(StudyDecisionTest);
#include "study_decision_test.moc"
