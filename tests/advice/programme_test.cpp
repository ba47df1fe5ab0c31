#include "core/numerics/distributions.h"
#include "core/planning/cv_results.h"
#include "core/planning/sizing.h"
#include "core/planning/trade_off.h"
#include "core/reports/programme_report.h"
#include "core/study/reference_products.h"
#include "core/study/study_file.h"
#include "tests/support/commands.h"
#include "tests/support/subject_protocol.h"
#include "tests/support/testing.h"

#include <random>

using namespace beplan;
using testing::printedBy;

namespace {

using Pair = std::array<double, 2>;

/// A programme of two metrics, subject by subject: a Williams pilot with two candidates, Potvin B, and then a 2×2. Only
/// the questions of Potvin's scheme come from elsewhere, from the tests' own simulator.
class SubjectProgrammes {
public:
    static constexpr int kPilot = 12;
    static constexpr int kFirst = 18;
    static constexpr int kFed = 30;
    static constexpr double kGo = 0.88;
    static constexpr double kTie = 0.7;
    static constexpr Pair kCvs{0.25, 0.18};
    static constexpr Interval kRatios{0.84, 1.10};

    struct Fate {
        bool goes = false;
        bool succeeds = false;
        double administrations = 3 * kPilot;
    };

    explicit SubjectProgrammes(const Plan& potvin) : scheme_(potvin, kFirst, kFirst), alpha_(potvin.alpha) {}

    Fate next() {
        const std::array<Pair, 2> candidates{pair(), pair()};
        std::array<Pair, 2> estimates{};
        for (int subject = 0; subject < kPilot; ++subject) {
            const Pair reference = pair();
            for (std::size_t candidate = 0; candidate < 2; ++candidate)
                for (const Pair test = pair(); const std::size_t metric : {0, 1})
                    estimates.at(candidate).at(metric) += (logRatio(candidates.at(candidate).at(metric)) +
                                                           sd(metric) * (test.at(metric) - reference.at(metric))) /
                                                          kPilot;
        }
        const auto worst = [&](std::size_t one) {
            return std::max(std::abs(estimates.at(one)[0]), std::abs(estimates.at(one)[1]));
        };
        const std::size_t chosen = worst(1) < worst(0) ? 1 : 0;
        Fate fate{worst(chosen) <= -std::log(kGo)};
        if (!fate.goes || !passesInTwoStages(candidates.at(chosen), fate))
            return fate;

        Pair fed = pair();
        for (const std::size_t metric : {0, 1})
            fed.at(metric) = kTie * candidates.at(chosen).at(metric) + std::sqrt(1 - kTie * kTie) * fed.at(metric);
        const std::array<StageSums, 2> sums = crossover(fed, kFed);
        fate.administrations += 2 * kFed;
        fate.succeeds = passes(sums[0], 0.05) && passes(sums[1], 0.05);
        return fate;
    }

private:
    static double sd(std::size_t metric) { return std::sqrt(varianceOfCv(kCvs.at(metric))); }
    static double logRatio(double deviate) {
        return (std::log(kRatios.lower * kRatios.upper) +
                deviate * std::log(kRatios.upper / kRatios.lower) / 1.6448536) /
               2;
    }
    static bool passes(const StageSums& sums, double alpha) {
        return std::abs(sums.estimate) + studentUpperQuantile(alpha, sums.df) * sums.result().se <= std::log(1.25);
    }

    double normal() { return normalQuantile((static_cast<double>(bits_() >> 11U) + 0.5) * 0x1p-53); }
    Pair pair() {
        const double first = normal();
        return {first, 0.5 * first + std::sqrt(0.75) * normal()};
    }

    std::array<StageSums, 2> crossover(const Pair& deviates, int subjects) {
        std::array<StageSums, 2> sums{StageSums{0, 0, 2.0 / subjects, subjects - 2},
                                      StageSums{0, 0, 2.0 / subjects, subjects - 2}};
        for (int sequence = 0; sequence < 2; ++sequence) {
            Pair totals{};
            for (int subject = 0; subject < subjects / 2; ++subject)
                for (const std::array errors{pair(), pair()}; const std::size_t metric : {0, 1}) {
                    const double contrast =
                        logRatio(deviates.at(metric)) + sd(metric) * (errors[0].at(metric) - errors[1].at(metric));
                    totals.at(metric) += contrast;
                    sums.at(metric).squares += contrast * contrast / 2;
                }
            for (const std::size_t metric : {0, 1}) {
                sums.at(metric).estimate += totals.at(metric) / subjects;
                sums.at(metric).squares -= totals.at(metric) * totals.at(metric) / subjects;
            }
        }
        return sums;
    }

    bool passesInTwoStages(const Pair& deviates, Fate& fate) {
        using Scheme = testing::subjects::Protocol;
        const std::array<StageSums, 2> first = crossover(deviates, kFirst);
        fate.administrations += 2 * kFirst;
        int n2 = 0;
        for (const StageSums& own : first) {
            const int answer = scheme_.ask(own.result());
            if (answer == Scheme::kFailed)
                return false;
            n2 = std::max(n2, answer == Scheme::kGoesOn ? scheme_.size(own.result()) : 0);
        }
        if (n2 == 0)
            return true;
        const std::array<StageSums, 2> second = crossover(deviates, n2);
        fate.administrations += 2 * n2;
        return passes(pool(first[0], second[0]), alpha_) && passes(pool(first[1], second[1]), alpha_);
    }

    testing::subjects::Protocol scheme_;
    double alpha_;
    std::mt19937_64 bits_{27};
};

Study uncertainStudy(const char* method, int size) {
    Study study{.regulators = {findRegulator("ich")}};
    for (const std::size_t metric : {0, 1}) {
        study.metrics[metric].scenario.cv = SubjectProgrammes::kCvs.at(metric);
        study.metrics[metric].knowledge.ratioRange = SubjectProgrammes::kRatios;
        study.metrics[metric].followKnowledge();
    }
    addDesign(study, {.design = withSubjects(designForMethod(method), {size})});
    return study;
}

QString refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const std::invalid_argument& error) {
        return error.what();
    }
    return {};
}

} // namespace

class ProgrammeTest : public QObject {
    Q_OBJECT

private slots:
    void aSimulatorOfSubjectsAgrees() {
        Programme programme{{{uncertainStudy("potvin-b", SubjectProgrammes::kFirst)}}};
        Study& fed = programme.studies[addStudy(programme, FurtherStudy::Fed)].study;
        fed.designs.front().design = withSubjects(designForMethod("abe"), {SubjectProgrammes::kFed});
        fed.place.correlation = SubjectProgrammes::kTie;
        takeOpening(programme, {Opening::Kind::Pilot, SubjectProgrammes::kPilot, 2, SubjectProgrammes::kGo});
        const ProgrammeOutlook outlook = outlookOf(planOf(programme));

        constexpr int kRuns = 30'000;
        SubjectProgrammes simulator(outlook.plan.studies.front().design.protocol.parts.front().plan);
        double goes = 0;
        double successes = 0;
        double administrations = 0;
        for (int run = 0; run < kRuns; ++run) {
            const SubjectProgrammes::Fate fate = simulator.next();
            goes += fate.goes ? 1.0 / kRuns : 0;
            successes += fate.succeeds ? 1.0 / kRuns : 0;
            administrations += fate.administrations / kRuns;
        }
        QVERIFY(outlook.odds.success.error <= 4e-4 && !outlook.odds.success.seed);
        CHECK_NEAR(outlook.odds.go(), goes, 4 * 0.5 / std::sqrt(kRuns));
        CHECK_NEAR(outlook.odds.success.value, successes, 4 * 0.5 / std::sqrt(kRuns));
        CHECK_NEAR(outlook.odds.mean().administrations, administrations, 4 * 60 / std::sqrt(kRuns));
    }

    // Source: closed forms. A pilot's estimate is normal, and with known ratios the studies are independent.
    void closedForms() {
        const QJsonObject piloted =
            printedBy("programme", "--ratio-range 0.8,1.2 --cv 0.2 --n 30 --pilot-n 12 --go 0.9").results.at(0);
        const double mean = std::log(0.96) / 2;
        const double spread = std::log(1.5) / (2 * normalQuantile(0.95));
        const auto within = [mean](double limit, double sd) {
            return normalCdf((limit - mean) / sd) - normalCdf((-limit - mean) / sd);
        };
        CHECK_NEAR(piloted["p_go"].toDouble(),
                   within(-std::log(0.9), std::hypot(spread, std::sqrt(varianceOfCv(0.2) / 6))), 1.5e-3);
        CHECK_NEAR(
            printedBy("assurance", "--ratio-range 0.8,1.2 --cv 0.2 --n 30").results.at(0)["p_ceiling"].toDouble(),
            within(std::log(1.25), spread), 5e-4);

        // PowerTOST 1.5-7: power.TOST(CV = 0.3, n = 40) is 0.8158453, and (CV = 0.2, n = 20) 0.8346802
        const QString two = "--cv 0.3 --n 40 --fed-cv 0.2 --fed-n 20 --period-weeks 2";
        const QJsonObject inOrder = printedBy("programme", two).results.at(0);
        CHECK_NEAR(inOrder["p_success"].toDouble(), 0.8158453 * 0.8346802, 1e-3);
        CHECK_NEAR(inOrder["administrations"].toDouble(), 80 + 0.8158453 * 40, 0.05);
        CHECK_NEAR(inOrder["weeks"].toDouble(), 4 + 0.8158453 * 4, 0.01);
        const QJsonObject atOnce = printedBy("programme", two + " --at-once").results.at(0);
        CHECK_NEAR(atOnce["administrations"].toDouble(), 120, 1e-6);
        CHECK_NEAR(atOnce["weeks_worst"].toDouble(), 4, 1e-9);
    }

    // Source: the exact power, averaged over the normal law of ln CV by the midpoint rule
    void aRangeOfTheCv() {
        Study study{.metrics = {{MetricKind::Cmax, {}, {}, {}, {.cvRange = Interval{0.15, 0.40}}}}};
        study.metrics.front().followKnowledge();
        for (const char* method : {"abe", "potvin-b", "abel"}) {
            const Design design = withSubjects(designForMethod(method), {24});
            double power = 0;
            double size = 0;
            constexpr int kNodes = 200;
            for (int node = 0; node < kNodes; ++node) {
                const double cv =
                    std::sqrt(0.06) * std::pow(0.40 / 0.15, normalQuantile((node + 0.5) / kNodes) / (2 * 1.6448536));
                const Prospects there = prospectsOf(studyAt(study, cv, 0.95), design);
                power += there.power.value / kNodes;
                size += there.sizes.meanN() / kNodes;
            }
            const Prospects expected = expectedProspects(study, design);
            CHECK_NEAR(expected.power.value, power, 2e-3);
            CHECK_NEAR(expected.sizes.meanN(), size, 0.3);
        }
    }

    void aPilotsRatioCounts() {
        const auto chanceOf = [](const QString& interval) {
            return printedBy("assurance", "--n 56 --pilot-n 12 --ci " + interval)
                .results.at(0)["p_expected"]
                .toDouble();
        };
        QVERIFY(chanceOf("0.82,1.12") > chanceOf("0.73,1.00") + 0.2);
        // PowerTOST 1.5-7, expsampleN.TOST at the observed ratio
        QCOMPARE(printedBy("assurance", "--ci 0.789,1.013 --pilot-n 36 --uncertain cv").results.at(0)["n"].toInt(),
                 106);
    }

    void everyRouteGivesOneChance() {
        Study study = uncertainStudy("abe", 24);
        study.aim = Aim::Success;
        study.targetPower = 0.7;
        study.designs.front().sizedForPower = true;
        const StudyResult result = assessFully(study);
        const DesignResult& design = result.designs.front();
        QVERIFY(design.aimed().power.value >= 0.7 && design.power().value > 0.9);
        QVERIFY(expectedProspects(study, withSubjects(design.design(), {design.sizes().n1 - 2})).power.value < 0.7);

        const QJsonObject printed =
            printedBy("assurance", "--cv 0.25 --second-cv 0.18 --ratio-range 0.84,1.10 --target-power 0.7")
                .results.at(0);
        QCOMPARE(printed["n"].toInt(), design.sizes().n1);
        QCOMPARE(printed["p_expected"].toDouble(), design.aimed().power.value);
        CHECK_NEAR(outlookOf(planOf({{{study}}})).odds.success.value, design.aimed().power.value, 1.5e-3);
        const std::vector<TradePoint> points = tradeOffOf(result).front().points;
        QCOMPARE(std::ranges::find(points, design.sizes().n1, &TradePoint::n)->success.value,
                 design.aimed().power.value);

        study.targetPower = 0.99;
        QVERIFY(refusalOf([&] { assess(study); }).startsWith("No size gives a chance of success above"));
    }

    void theBestPilotIsWhatThePlanThenShows() {
        Programme programme{{{uncertainStudy("abe", 60)}}};
        programme.studies.front().study.stakes.candidatesAtHand = 3;
        addStudy(programme, FurtherStudy::Fed);
        const PilotComparison comparison = comparePilots(planOf(programme));
        QCOMPARE(comparison.openings.size(), 5U);
        for (const Opening& opening : comparison.openings) {
            QVERIFY(opening.worth >= comparison.openings[comparison.best].worth);
            Programme taken = programme;
            takeOpening(taken, opening);
            QCOMPARE(outlookOf(planOf(taken)).odds.success.value, opening.odds.success.value);
        }
    }

    // With a known CV, sizing on a pilot's estimate of it loses power: PowerTOST gives 0.807 for the planned 28
    // subjects.
    void sizesThatFollowThePilot() {
        const QString options = "--cv 0.25 --pilot-n 12 --go 0.5";
        CHECK_NEAR(printedBy("programme", options).results.at(0)["p_success"].toDouble(), 0.8074395, 1e-3);
        Study study{.metrics = {{MetricKind::Cmax, {0.25}}}};
        double power = 0;
        constexpr int kNodes = 100;
        for (int node = 0; node < kNodes; ++node) {
            const double cv = cvOfVariance(varianceOfCv(0.25) * chiSquareQuantile((node + 0.5) / kNodes, 10) / 10);
            const Design design = settledDesign(studyAt(study, cv, 0.95), basicDesign(study));
            power += prospectsOf(study, design).power.value / kNodes;
        }
        CHECK_NEAR(
            printedBy("programme", options + " --pivotal-sizes from-pilot").results.at(0)["p_success"].toDouble(),
            power, 0.01);
    }

    void referenceProductsAreCosted() {
        Study study = uncertainStudy("abe", 24);
        study.regulators = {findRegulator("ema"), findRegulator("fda"), findRegulator("who")};
        for (Metric& metric : study.metrics)
            metric.knowledge = {};
        study.designs.front().sizedForPower = true;
        const auto outlookWith = [&study](ReferenceProducts choice) {
            Programme programme{{{study}}};
            chooseReferenceProducts(programme, 0, choice);
            return outlookOf(planOf(decodeStudy(encodeStudy([&] {
                                        SavedStudy saved;
                                        saved.programme = programme;
                                        return saved;
                                    }()))
                                        .programme));
        };
        const ProgrammeOdds one = outlookWith(ReferenceProducts::One).odds;
        const ProgrammeOutlook each = outlookWith(ReferenceProducts::StudyForEach);
        QCOMPARE(each.plan.studies.at(0).study.regulators.size(), 2U);
        CHECK_NEAR(each.odds.mean().administrations, 2 * one.mean().administrations, 1e-6);
        CHECK_NEAR(each.odds.success.value, one.success.value * one.success.value, 1.5e-3);
        const ProgrammeOdds both = outlookWith(ReferenceProducts::InOneStudy).odds;
        QVERIFY(both.success.value > 0.799 && both.mean().administrations > 1.5 * one.mean().administrations);
    }

    void badInputNamesItsCause() {
        const auto refusalOfOptions = [](const QString& options) {
            return refusalOf([&] { printedBy("programme", options); });
        };
        QVERIFY(refusalOfOptions("--cv 0.2 --ratio-range 1.1,0.9").contains("lower end first"));
        QVERIFY(refusalOfOptions("--cv 0.2 --n 24 --ratio-range 1.3,1.5").contains("outside the acceptance limits"));
        QVERIFY(refusalOfOptions("--cv 0.2 --pilot-n 12 --candidates 4").contains("between 1 and 3"));
        QVERIFY(refusalOf([] { pooledEvidence(std::array{EarlierResult{.cv = 0.3}}); }).contains("degrees of freedom"));

        Programme programme{{{uncertainStudy("abe", 24)}}};
        const std::size_t fed = addStudy(programme, FurtherStudy::Fed);
        programme.studies.front().study.place.after = programme.studies[fed].study.place.id;
        QVERIFY(refusalOf([&] { planOf(programme); }).contains("wait for each other"));
    }
};

BEPLAN_TEST(ProgrammeTest);
#include "programme_test.moc"
