#include "core/catalogue/methods.h"
#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/reports/protocol.h"
#include "core/reports/r_call.h"
#include "tests/support/testing.h"

using namespace beplan;

class ProtocolTest : public QObject {
    Q_OBJECT

    static QString protocolOf(const Design& plan, double dropout = 0) {
        Study study{.metrics = {{}}, .dropout = dropout, .engine = {.runs = 10'000}};
        addDesign(study, {.design = plan});
        return protocolOf(study);
    }

    static QString protocolOf(const Study& study) {
        QString text;
        for (const ReportBlock& block : protocolSection(assessFully(study), 0)) {
            if (const auto* heading = std::get_if<Heading>(&block))
                text += heading->text;
            else if (const auto* paragraph = std::get_if<Paragraph>(&block))
                text += paragraph->text;
            else if (const auto* list = std::get_if<BulletList>(&block))
                text += list->items.join(u'\n');
            else if (const auto* table = std::get_if<Table>(&block))
                text += table->title + u'\n' + table->header.join(u'\t');
            text += u'\n';
        }
        return text;
    }

private slots:
    void everyMethodHasACompleteText() {
        for (const Method& method : methods()) {
            const QString text = protocolOf(designForMethod(method.id));
            for (const char* part : {"evaluable subjects", "AUC", "are rounded", "is evaluable", "metric passes",
                                     "the power is", "largest type I error", "Schuirmann"})
                QVERIFY2(text.contains(part) ||
                             (method.id == "estimate" && part == std::string("largest type I error")),
                         (method.id + ": " + part).c_str());
            QVERIFY2(!text.contains(QRegularExpression("%\\d")), method.id.c_str());
        }
    }

    void eachRegulatorsRuleIsStatedForEachMetric() {
        Study study{.regulators = {findRegulator("ema"), findRegulator("fda")}};
        addDesign(study, {.design = designForMethod("scaled")});
        const QString text = protocolOf(study);
        const QString ema =
            text.section("Decision rules and model: EMA", 1).section("Decision rules and model: FDA", 0, 0);
        QVERIFY(ema.section("AUC:", 0, 0).contains("exp(±0.76·swR)") && !ema.contains("Howe"));
        QVERIFY(ema.section("AUC:", 1).contains("passes if the 90%") && !ema.section("AUC:", 1).contains("CVwR"));
        const QString fda = text.section("Decision rules and model: FDA", 1).section("Evaluable subjects", 0, 0);
        QVERIFY(fda.contains("Cmax and AUC:") && fda.contains("swR is below 0.294") && !fda.contains("30%"));
        QVERIFY(fda.contains("mixed model") && fda.contains("do not hold the type I error of Cmax under EMA"));
        QVERIFY(text.contains("CVwR of Cmax does not come from outliers") && text.contains("clinically irrelevant"));
        QVERIFY(text.contains("only if it does so in Cmax and AUC"));
    }

    void xusRulesAreStatedWithTheirLevels() {
        // Xu et al. 2016, example of use: 94.92% and 92.86% intervals, futility region 93.05–107.47%
        const QString text = protocolOf(designForMethod("xu-e-high"), 0.10);
        for (const char* part :
             {"94.92% confidence interval (α = 0.0254)", "92.86% confidence interval (α = 0.0357)", "93.05–107.47%",
              "lowered to 180", "54 subjects are enrolled", "sequence × stage", "Xu J"})
            QVERIFY2(text.contains(QString::fromUtf8(part)), part);
        QVERIFY(!text.contains("Justification"));
    }

    // Closed form: in TRR|RTR|RRT with σ²wT = 4σ²wR the ANOVA's SE² tends to 2/3 of var(d), so 0.05 becomes about 0.09.
    void theCombinationTestsProofIsNotClaimedForUnequalVariances() {
        Study study{.metrics = {{}}, .varianceRatios = std::nullopt, .engine = {.runs = 10'000}};
        Design design = designForMethod("maurer");
        addDesign(study, {.design = design});
        study.metrics.front().scenario = Scenario::ofPooledCv(0.3, 4, 0.95);
        QVERIFY(!protocolOf(study).contains("proof needs equal CVs"));

        design.layout = Layout::parse("2x3x3");
        design.staging->cap = 60;
        study.designs.front().design = design;
        const QString text = protocolOf(study);
        QVERIFY(text.contains("proof needs equal CVs") && text.contains("alpha must be adjusted"));
        QVERIFY(!text.contains("its proof covers"));
        QVERIFY(text.contains("True CVwR") && text.contains("variance is 4.00 times"));
        study.metrics.front().scenario = {};
        QVERIFY(protocolOf(study).contains("proof needs equal CVs") && protocolOf(study).contains("its proof covers"));
    }

    void aCustomDesignIsJustifiedOrRefuted() {
        auto plan = designForMethod("potvin-b");
        plan.staging->cap = 60;
        QVERIFY(protocolOf(plan).contains("does not exceed the nominal 0.05"));
        plan.staging->alpha1 = plan.alpha = 0.04;
        QVERIFY(protocolOf(plan).contains("alpha must be adjusted"));
    }

    void aCappedCombinationTestRestsOnItsProof() {
        auto plan = designForMethod("maurer");
        plan.staging->cap = 60;
        const QString text = protocolOf(plan);
        QVERIFY(text.contains("its proof covers these settings") && !text.contains("No publication"));
        QVERIFY(text.contains("by the method “non-central t”; the study itself uses “exact (Owen's Q)”"));
    }

    void theConfidenceLevelIsThatOfThePrintedAlpha() {
        QCOMPARE(confidenceLevel(0.0288412345678), "94.2318%"); // 1 − 2 × 0.0288412
        QCOMPARE(confidenceLevel(0.0294), "94.12%");
    }

    void everyTreatmentIsDefinedAndTheSourceOfTheCvCited() {
        Study study;
        study.treatments = "Tablet %1; Brand";
        study.metrics.front().setCvSource("a pilot study");
        Design plan = designForMethod(kBasicMethod);
        plan.layout = Layout::parse("4x4");
        plan.rule.tests = 2;
        plan.rule.success = Success::Any;
        addDesign(study, {.design = plan});
        const QString text = protocolOf(study);
        for (const char* part :
             {"T is test product 1 (Tablet %1), R is the reference (Brand), U is test product 2 and V "
              "is a further treatment.",
              "95% confidence interval (α = 0.025)", "The source of that CV is: a pilot study."})
            QVERIFY2(text.contains(QString::fromUtf8(part)), qPrintable(text));
    }

    void theRCallIsGivenOnlyWhereItIsEquivalent() {
        const auto call = [](const Plan& plan) { return equivalentRCall(plan, {}).value_or("none"); };
        QCOMPARE(call(Plan{}),
                 "PowerTOST::power.TOST(alpha = 0.05, design = \"2x2\", n = 24, CV = 0.3, theta0 = 0.95)");
        Plan molins = findFramework("molins-b")->plan;
        QVERIFY(call(molins).contains("min.n2 = 12, Nmax = 150"));
        molins.staging->cap = 100; // Power2Stage has a cap or a stop, never both
        QCOMPARE(call(molins), "none");
    }

    void alphaIsRoundedDownAndTypedLevelsAreKept() {
        QCOMPARE(Text::alpha(0.029325272293), "0.0293252");
        QCOMPARE(Text::alpha(0.0299999912345), "0.0299999");
        QCOMPARE(Text::alpha(0.03018396), "0.03018396");
        QCOMPARE(Text::alpha(0.0294), "0.0294");
    }
};

BEPLAN_TEST(ProtocolTest);
#include "protocol_test.moc"
