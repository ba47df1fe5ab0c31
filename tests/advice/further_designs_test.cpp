#include "core/catalogue/methods.h"
#include "core/numerics/distributions.h"
#include "core/planning/programme_outlook.h"
#include "core/study/study_file.h"
#include "tests/analysis/samples.h"
#include "tests/support/adaptive_subjects.h"
#include "tests/support/commands.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace beplan;
using testing::AdaptiveDesign;
using testing::AdaptiveShares;
using testing::AdaptiveSubjects;

class FurtherDesignsTest : public QObject {
    Q_OBJECT

    static constexpr int kStudies = 100'000;

    static QJsonObject powerOf(const QString& options) { return testing::printedBy("power", options).results.at(0); }

    static void checkShare(const QJsonValue& computed, double drawn) {
        CHECK_NEAR(computed.toDouble(), drawn, 4 * std::sqrt(drawn * (1 - drawn) / kStudies) + 5e-4);
    }

    static void checkAgainst(const QString& options, const AdaptiveShares& drawn) {
        for (const char* engine : {"", " --engine simulation"}) {
            const QJsonObject result = powerOf(options + engine);
            checkShare(result["p_pass"], drawn.pass);
            checkShare(result["p_stage2"], drawn.stage2);
            CHECK_NEAR(result["n_mean"].toDouble(), drawn.meanN, 0.01 * drawn.meanN);
        }
    }

    /// Pairs of subjects whose errors cancel, so that each estimate is its product's ratio. AUC varies a fifth as much.
    QString dataFile(const QString& name, const QStringList& sequences, int pairs, const QMap<QChar, double>& ratios,
                     double error, int subject = 0) const {
        QString text = "Subject,Sequence,Period,Treatment,Cmax,AUC\n";
        for (const QString& sequence : sequences)
            for (int one = 0; one < 2 * pairs; ++one) {
                ++subject;
                for (int period = 0; period < sequence.size(); ++period) {
                    const double ratio = ratios.value(sequence[period], 1);
                    const double own = (one % 2 == 0 ? error : -error) * period;
                    text += QString("%1,%2,%3,%4,%5,%6\n")
                                .arg(subject)
                                .arg(sequence)
                                .arg(period + 1)
                                .arg(sequence[period])
                                .arg(100 * ratio * std::exp(own), 0, 'g', 14)
                                .arg(100 * ratio * std::exp(own / 5), 0, 'g', 14);
                }
            }
        QFile file(folder_.filePath(name));
        file.open(QIODevice::WriteOnly);
        file.write(text.toUtf8());
        return file.fileName();
    }

    QTemporaryDir folder_;

private slots:
    void reviewsAgreeWithDrawnSubjects() {
        using enum AdaptiveDesign::Kind;
        checkAgainst("--method review --n1 12 --alpha 0.05 --cv 0.25 --ratio 1.25",
                     AdaptiveSubjects({Review}, {{0.25, {1.25}}}).run(kStudies));
        checkAgainst("--method review-blinded --n1 16 --alpha 0.04 --cv 0.18 --ratio 0.92",
                     AdaptiveSubjects({BlindedReview, 16, 0.04}, {{0.18, {0.92}}}).run(kStudies));
        // A metric that is powered and would fail stops nothing while the other goes on.
        checkAgainst("--method review-blinded --n1 12 --alpha 0.05 --cv 0.25 --second-cv 0.1 --second-ratio 0.87 "
                     "--correlation 0",
                     AdaptiveSubjects({BlindedReview}, {{0.25}, {0.1, {0.87}}}).run(kStudies));
    }

    void selectionAgreesWithDrawnSubjects() {
        const AdaptiveDesign design{AdaptiveDesign::Kind::Selection, 18, 0.015};
        const QString options =
            "--method two-stage-select --n1 18 --alpha 0.015 --cv 0.22 --ratio 0.9 --other-ratio 1.04";
        const AdaptiveShares drawn = AdaptiveSubjects(design, {{0.22, {0.9, 1.04}}}).run(kStudies);
        checkAgainst(options, drawn);
        const QJsonObject exact = powerOf(options);
        QCOMPARE(exact["engine"], "exact");
        checkShare(exact["p_first_chosen"], drawn.firstChosen);
        CHECK_NEAR(exact["administrations"].toDouble(), 3 * 18 + 2 * (exact["n_mean"].toDouble() - 18), 1e-6);
        checkAgainst(options + " --second-cv 0.18 --second-ratio 0.98 --second-other-ratio 1.12 --correlation 0",
                     AdaptiveSubjects(design, {{0.22, {0.9, 1.04}}, {0.18, {0.98, 1.12}}}).run(kStudies));
    }

    void theBiasThatTheProtocolStatesIsThatOfDrawnSubjects() {
        const AdaptiveShares drawn =
            AdaptiveSubjects({AdaptiveDesign::Kind::Selection, 18, 0.015}, {{0.25, {0.9, 0.9}}}).run(kStudies);
        CHECK_NEAR(std::exp(drawn.meanEstimate), 0.93, 0.01);
    }

    void theAlphaThatIsFoundHoldsTheLevel() {
        for (const char* method : {"review", "review-blinded", "two-stage-select"}) {
            double highest = 0;
            for (const QJsonObject& point :
                 testing::printedBy("tie", QString("--n1 18 --cv 0.1:0.6:0.01 --method ") + method).results)
                highest = std::max(highest, point["p_pass"].toDouble());
            QVERIFY2(highest > 0.048 && highest <= 0.05, method);
        }
        for (const char* other : {"0.7", "0.78", "1.25", "1.3"})
            QVERIFY(powerOf(QString("--method two-stage-select --n1 18 --cv 0.25 --ratio 1.25 --other-ratio ") +
                            other)["p_pass"]
                        .toDouble() < 0.049);
    }

    void theEvaluationChoosesTheCandidate() {
        const QString first =
            dataFile("first.csv", {"TRU", "RUT", "UTR", "TUR", "RTU", "URT"}, 1, {{u'T', 0.85}, {u'U', 1.05}}, 0.2);
        const QString options = "FILE " + first + " --method two-stage-select --metric all";
        const QJsonObject interim = testing::printedBy("analyze", options).results.at(0);
        CHECK_NEAR(interim["pe"].toDouble(), 1.05, 1e-9);
        QCOMPARE(interim["df"], 12 - 3);
        QCOMPARE(interim["study_decision"], "continue");
        QVERIFY(interim["study_conclusion"].toString().contains("candidate U"));

        const int pairs = interim["n2"].toInt() / 4;
        const auto finalWith = [&](const QString& product) {
            const QString second =
                dataFile("second.csv", {product + 'R', 'R' + product}, pairs, {{product[0], 1.05}}, 0.2, 12);
            return testing::printedBy("analyze", options + " --stage2 " + second).results.at(0);
        };
        const QJsonObject last = finalWith("U");
        CHECK_NEAR(last["pe"].toDouble(), 1.05, 1e-9);
        QCOMPARE(last["df"], 12 + 4 * pairs - 4);
        QCOMPARE(last["study_decision"], "pass");
        QCOMPARE(finalWith("T")["study_decision"], "undecided");
        CHECK_REFUSED(testing::printedBy("analyze", options + " --test-label T --reference-label R"),
                      Field::DataTreatments, "both candidates");
    }

    void aReviewDecidesNothingBeforeItsSizeIsReached() {
        const auto reviewed = [this](const char* method, double ratio, double error) {
            return testing::printedBy("analyze", "FILE " +
                                                     dataFile("review.csv", {"TR", "RT"}, 3, {{u'T', ratio}}, error) +
                                                     " --metric all --alpha 0.04 --method " + method)
                .results.at(1);
        };
        QCOMPARE(reviewed("review", 1, 0.1)["study_decision"], "pass");
        QCOMPARE(reviewed("review", 1.3, 0.1)["study_decision"], "fail");
        // AUC has its power and lies outside, and Cmax needs more subjects.
        QCOMPARE(reviewed("review", 1.3, 0.3)["study_decision"], "continue");
        QCOMPARE(reviewed("review", 1.3, 0.3)["standing"], "needs-stage-2");
        // Blinded, the difference between the products counts as variance.
        QCOMPARE(reviewed("review-blinded", 1.3, 0.1)["study_decision"], "continue");
    }

    void anAllocationIsItsGroupSizes() {
        for (const QString test : {"t", "welch"}) {
            const QString options = "--design parallel --cv 0.3 --cv-test 0.4 --test " + test;
            CHECK_NEAR(powerOf(options + " --allocation 4:2 --n 90")["p_pass"].toDouble(),
                       powerOf(options + " --sequence-sizes 60,30")["p_pass"].toDouble(), 1e-9);
        }
        const auto upper = [](const QString& sizes) {
            return testing::printedBy("interval", "--design parallel --cv 0.3 --pe 0.95 " + sizes)
                .results.at(0)["ci_upper"]
                .toDouble();
        };
        QCOMPARE(upper("--allocation 2:1 --n 90"), upper("--sequence-sizes 60,30"));
        CHECK_REFUSED(powerOf("--design parallel --cv 0.3 --n 90 --allocation 2"), Field(kAllocationField), "2:1");
    }

    void anInteractionAgreesWithDrawnSubjects() {
        // Method A in TRTR|RTRT, from each subject's contrast T − R and the two differences between replicates.
        constexpr int kEach = 10;
        const double sd = std::sqrt(std::log1p(0.09));
        const double critical = studentUpperQuantile(0.05, 6 * kEach - 4);
        std::mt19937_64 random(7);
        std::normal_distribution<double> normal;
        int passes = 0;
        for (int study = 0; study < kStudies; ++study) {
            double squares = 0;
            std::array<std::array<double, 3>, 2> means{};
            for (auto& sequence : means)
                for (int subject = 0; subject < kEach; ++subject) {
                    const double shift = std::log(1.25) + 0.2 * normal(random);
                    const std::array values{shift + sd * normal(random), shift + sd * normal(random),
                                            sd * normal(random), sd * normal(random)};
                    const std::array contrasts{(values[0] + values[1] - values[2] - values[3]) / 2,
                                               (values[0] - values[1]) / std::numbers::sqrt2,
                                               (values[2] - values[3]) / std::numbers::sqrt2};
                    for (std::size_t one = 0; one < contrasts.size(); ++one) {
                        squares += contrasts.at(one) * contrasts.at(one);
                        sequence.at(one) += contrasts.at(one) / kEach;
                    }
                }
            // The treatment and a period take both means of T − R; each other period takes T's of one sequence with R's
            // of the other.
            squares -=
                kEach * (means[0][0] * means[0][0] + means[1][0] * means[1][0] +
                         std::pow(means[0][1] + means[1][2], 2) / 2 + std::pow(means[0][2] + means[1][1], 2) / 2);
            const double se = std::sqrt(squares / (6 * kEach - 4) / (2 * kEach));
            passes += std::abs(means[0][0] + means[1][0]) / 2 + critical * se <= std::log(1.25) ? 1 : 0;
        }
        const QString options = "--design 2x2x4 --n 20 --cv 0.3 --ratio 1.25 --interaction-sd 0.2 --regulator ";
        checkShare(powerOf(options + "ema")["p_pass"], 1.0 * passes / kStudies);
        // Contrasts are an exact t-test whatever the interaction.
        CHECK_NEAR(powerOf(options + "fda")["p_pass"].toDouble(), 0.05, 1e-4);
    }

    void eachTestProductHasItsOwnRatio() {
        const QString options = "--design 3x6x3 --n 36 --cv 0.15 ";
        // The first is as good as certain to pass.
        CHECK_NEAR(powerOf(options + "--ratio 1 --tests 2 --other-ratio 0.86")["p_pass"].toDouble(),
                   powerOf(options + "--ratio 0.86")["p_pass"].toDouble(), 1e-4);
        CHECK_REFUSED(powerOf("--method abel --design TRAR|ARTR|RTRA|RART --n 32 --cv 0.45 --tests 2"),
                      Field(kTestsField), "any");
    }

    void allAreSavedWhole() {
        Study study;
        study.metrics.front().scenario.otherRatios = {0.85, 1.1};
        for (const char* method : {"two-stage-select", "review", "review-blinded", "abe", "abel"})
            addDesign(study, {.design = designForMethod(method)});
        study.designs[3].design.layout = Layout::allocating("3:2");
        study.designs[4].design.interactionSd = 0.15;
        QVERIFY(decodeStudy(encodeStudy({study})).study() == study);
    }

    void aProgrammeWeighsTwoCandidatesAgainstAPilot() {
        Study study;
        study.metrics.resize(1);
        study.correlations = {};
        study.metrics.front().scenario.cv = 0.2;
        study.metrics.front().knowledge.ratioRange = Interval{0.82, 1.1};
        study.metrics.front().followKnowledge();
        study.stakes.candidatesAtHand = 2;
        addDesign(study, basicDesign(study));
        const PilotComparison found = comparePilots(planOf(SavedStudy(study).programme));
        const auto both =
            std::ranges::find_if(found.openings, [](const Opening& one) { return one.staged && one.candidates == 2; });
        QVERIFY(both != found.openings.end());
        // Each candidate's ratio is drawn from the range, and the exact power is averaged over both.
        const QString design =
            QString("--method two-stage-select --cv 0.2 --n1 %1 --ratio %2 --other-ratio %3").arg(both->subjects);
        constexpr int kNodes = 20;
        const auto ratioAt = [](int node) {
            return std::sqrt(0.82 * 1.1) *
                   std::pow(1.1 / 0.82, normalQuantile((node + 0.5) / kNodes) / (2 * normalQuantile(0.95)));
        };
        double mean = 0;
        for (int node = 0; node < kNodes * kNodes; ++node)
            mean += powerOf(design.arg(ratioAt(node / kNodes)).arg(ratioAt(node % kNodes)))["p_pass"].toDouble() /
                    (kNodes * kNodes);
        CHECK_NEAR(both->odds.success.value, mean, 0.005);
    }

    void severalTestsAreEvaluatedWithScaling() {
        const QString file =
            dataFile("scaled.csv", {"TRAR", "ARTR", "RTRA", "RART"}, 8, {{u'T', 1.4}, {u'A', 1.1}}, 0.25);
        const QJsonObject second =
            testing::printedBy("analyze",
                               "FILE " + file +
                                   " --metric Cmax --method abel --design TRAR|ARTR|RTRA|RART --tests 2 --success any")
                .results.at(1);
        CHECK_NEAR(second["pe"].toDouble(), 1.1, 1e-9);
        QCOMPARE(second["alpha"], 0.025);
        QCOMPARE(second["scaled"], true);
        // Each subject's two values of R differ by ±0.5, and the periods take two df.
        CHECK_NEAR(std::log1p(std::pow(second["cv_reference"].toDouble(), 2)), 64 * 0.125 / 62, 1e-9);
    }
};

BEPLAN_TEST(FurtherDesignsTest);
#include "further_designs_test.moc"
