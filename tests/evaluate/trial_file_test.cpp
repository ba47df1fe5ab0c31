#include "core/study/study_file.h"
#include "core/trial/trial_evaluation.h"
#include "tests/support/testing.h"

#include <QJsonDocument>

using namespace beplan;

class TrialFileTest : public QObject {
    Q_OBJECT

    static SavedStudy withEverything() {
        SavedStudy saved{openingExample()};
        Trial& trial = saved.trial();
        freeze(trial, rulesFor(saved.study(), saved.study().designs.back(), LayoutSource::Planned), {2027, 1, 4});
        trial.title = "Study 7";
        analysis::ReadOptions options{"Fasted",
                                      3,
                                      {},
                                      "Cmax",
                                      "B",
                                      "A",
                                      analysis::ValueScale::DecimalLog,
                                      analysis::DecimalMark::Comma,
                                      {{"Analyte", "Parent"}},
                                      {{"7", 2, "Vomited"}, {"Ü-9", std::nullopt, ""}}};
        options.columns[analysis::ColumnRole::Subject] = "Volunteer";
        options.columns[analysis::ColumnRole::Group] = "";
        trial.data = {{std::make_shared<const DataFile>("first.csv", "abc"), options},
                      {std::make_shared<const DataFile>("", QByteArray("\0\xff", 2)), {.addsSecondStage = true}}};
        trial.summaries = {{"Cmax", {{Subjects::ofSequences({13, 11}), 0.3, 0.92, 0.4, 120.5}, {{20}, 0.25, 1.01}}}};
        TrialRules rules = rulesFor(saved.study(), saved.study().designs.front(), LayoutSource::Planned);
        rules.metricUses = {{"Peak", MetricUse::Cmax}, {"AUCinf", MetricUse::LeftOut}};
        rules.model = {IntervalModel::Mixed, false, ParallelTest::Anova, true};
        rules.randomisation[1] = {Layout::parse("TRT|RTR"), {30}, 6, analysis::kMaxRandomisationSeed, 2, 25};
        amend(trial, rules, "The agency's advice", {2027, 2, 1}, analysis::Decision::Fail);
        trial.summaryLayout = Layout::parse("2x2x3");
        trial.verdict = {analysis::Decision::Continue, 26, "2.0.0"};

        return saved;
    }

    static QString refusalOf(const QByteArray& bytes) {
        try {
            decodeStudy(bytes);
        } catch (const InputError& error) {
            return error.what();
        }
        return "opened";
    }

private slots:
    void everythingSurvives() {
        SavedStudy saved = withEverything();
        QVERIFY(decodeStudy(encodeStudy(saved)) == saved);
        for (const Method& method : methods()) {
            saved.trial().rules->candidate = publishedMethod(method.id);
            saved.trial().rules->protocol = protocolOf(saved.study(), saved.trial().rules->candidate.design);
            QVERIFY2(decodeStudy(encodeStudy(saved)) == saved, method.id.c_str());
        }
    }

    // Source: FIPS 180-2, appendix B.1
    void theChecksumIsSha256() {
        QVERIFY(
            encodeStudy(withEverything()).contains("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"));
    }

    void removedDataLeaveTheFile() {
        SavedStudy saved = decodeStudy(encodeStudy(withEverything()));
        saved.trial() = {};
        QVERIFY(!encodeStudy(saved).contains("first.csv"));
    }

    void damageIsNamed() {
        const QByteArray whole = QJsonDocument::fromJson(encodeStudy(withEverything())).toJson(QJsonDocument::Compact);
        const std::vector<std::array<const char*, 3>> damages{
            {"YWJj", "YWJk", "stage 1 no longer have the checksum"},
            {"YWJj", "Y?Jj", "trial.data[0].content"},
            {R"("data":[)", R"("data":[{},)", "trial.data"},
            {R"("exclusions":)", R"("exclusion":)", "exclusion"},
            {R"("log10")", R"("log2")", "trial.data[0].mapping.scale"},
            {R"("subject":"7")", R"("subject":7)", "trial.data[0].exclusions[0].subject"},
            {R"("estimate":0.92,)", "", "trial.summaries[0].stages[0].estimate"},
            {R"("stages":[)", R"("stages":[],"lost":[)", "trial.summaries[0].stages"},
            {R"("stage":2)", R"("stage":3)", "randomisation[0].stage"},
            {R"("seed":999999999999999)", R"("seed":-1)", "randomisation[0].seed"}};
        for (const auto& [sound, damaged, words] : damages) {
            const QString refusal = refusalOf(QByteArray(whole).replace(sound, damaged));
            QVERIFY2(refusal.contains(words), qPrintable(words + (": " + refusal)));
        }
    }

    // This file stays as it is for good: every later version must open it whole.
    void formatThreeOpens() {
        const Trial trial = loadStudy(BEPLAN_SOURCE_DIR "/tests/data/studies/format-3.beplan").trial();
        const Trial expected = withEverything().trial();
        QVERIFY(trial.restsOnSameAs(expected) && trial.verdict == expected.verdict && trial.title == expected.title);
        QCOMPARE(trial.amendments.at(0).before.protocol.parts.at(0).plan.rule.criterion, Criterion::ExpandingLimits);
    }

    void theFuzzersSeedHasEverySection() {
        const Trial trial = loadStudy(BEPLAN_SOURCE_DIR "/tests/fuzz/seeds/evaluation.beplan").trial();
        QVERIFY(!trial.data.at(0).options.exclusions.empty() && !trial.summaries.empty() &&
                trial.rules.value().randomisation[1]);
    }
};

BEPLAN_TEST(TrialFileTest);
#include "trial_file_test.moc"
