#include "core/analysis/study_decision.h"
#include "tests/support/testing.h"

using namespace beplan::analysis;

namespace {

using beplan::Branch;
using beplan::Staging;

PartResult afterStage1(Decision interim, int n2 = 0, std::optional<Decision> last = std::nullopt) {
    const Branch branch = interim == Decision::Pass     ? Branch::PassFirstTest
                          : interim == Decision::Fail   ? Branch::FailPowered
                          : interim == Decision::Futile ? Branch::FutileInterval
                                                        : Branch::Continue;
    return {beplan::Interim{branch, n2}, last.value_or(interim)};
}

PartResult outsideScheme(Decision last) {
    return {std::nullopt, last};
}

StudyDecision decided(const std::vector<PartResult>& parts) {
    const bool staged = std::ranges::any_of(parts, [](const PartResult& part) { return part.interim.has_value(); });
    return decideStudy(parts, staged ? std::optional(Staging{}) : std::nullopt, false);
}

Decision afterStage2(const std::vector<PartResult>& parts, const Staging& staging = {}) {
    return decideStudy(parts, staging, true).decision;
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

    void theLastAnalysisJudgesEveryPart() {
        const std::vector parts{afterStage1(Pass, 0, Fail), afterStage1(Continue, 12, Pass)};
        QCOMPARE(afterStage2(parts), Fail);
        QCOMPARE(afterStage2(parts, {.passedParts = beplan::PassedParts::Stay}), Pass);
        QCOMPARE(afterStage2({afterStage1(Pass), afterStage1(Continue, 12, Fail)}), Fail);
    }

    void aSecondStageDoesNotUndoABindingStop() {
        const std::vector parts{afterStage1(Futile, 0, Pass), afterStage1(Continue, 12, Pass)};
        QCOMPARE(afterStage2({afterStage1(Fail, 0, Pass), afterStage1(Continue, 12, Pass)}), Fail);
        QCOMPARE(afterStage2(parts), Futile);
        QCOMPARE(afterStage2(parts, {.finalTest = beplan::FinalTest::Combination}), Pass);
    }

    void anEstimateAloneTakesNoPartInTheScheme() {
        const StudyDecision open = decided({outsideScheme(Fail), afterStage1(Continue, 12)});
        QCOMPARE(open.decision, Continue);
        QCOMPARE(open.standings[0], Standing::Pending);
        QCOMPARE(decided({outsideScheme(Fail), afterStage1(Pass)}).decision, Fail);
        QCOMPARE(afterStage2({outsideScheme(Pass), afterStage1(Continue, 12, Pass)}), Pass);
    }
};

BEPLAN_TEST(StudyDecisionTest);
#include "study_decision_test.moc"
