#include "core/study/study_file.h"
#include "tests/support/testing.h"

#include <QJsonDocument>

using namespace beplan;

class TrialFileTest : public QObject {
    Q_OBJECT

    static SavedStudy withEverything() {
        SavedStudy saved{openingExample()};
        Trial& trial = saved.trial;
        choosePlannedDesign(trial, saved.study.designs.front());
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
        trial.metricUses = {{"Peak", MetricUse::Cmax}, {"AUCinf", MetricUse::LeftOut}};
        trial.model = {IntervalModel::Mixed, false, ParallelTest::Anova, true};
        trial.randomisation[1] = {Layout::parse("TRT|RTR"), {30}, 6, analysis::kMaxRandomisationSeed, 2, 25};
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
            choosePublishedMethod(saved.trial, method.id);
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
        saved.trial = {};
        QVERIFY(!encodeStudy(saved).contains("first.csv"));
    }

    void damageIsNamed() {
        const QByteArray whole = QJsonDocument::fromJson(encodeStudy(withEverything())).toJson(QJsonDocument::Compact);
        const std::vector<std::array<const char*, 3>> damages{
            {"YWJj", "YWJk", "stage 1 no longer have the checksum"},
            {"YWJj", "Y?Jj", "evaluation.data[0].content"},
            {R"("data":[)", R"("data":[{},)", "evaluation.data"},
            {R"("design":{)", R"("lost":{)", "evaluation.design"},
            {R"("log10")", R"("log2")", "evaluation.data[0].mapping.scale"},
            {R"("subject":"7")", R"("subject":7)", "evaluation.data[0].exclusions[0].subject"},
            {R"("estimate":0.92,)", "", "evaluation.summaries[0].stages[0].estimate"},
            {R"("stages":[)", R"("stages":[],"lost":[)", "evaluation.summaries[0].stages"},
            {R"("stage":2)", R"("stage":3)", "randomisation[0].stage"},
            {R"("seed":999999999999999)", R"("seed":-1)", "randomisation[0].seed"}};
        for (const auto& [sound, damaged, words] : damages) {
            const QString refusal = refusalOf(QByteArray(whole).replace(sound, damaged));
            QVERIFY2(refusal.contains(words), qPrintable(words + (": " + refusal)));
        }
    }

    void theFuzzersSeedHasEverySection() {
        const Trial trial = loadStudy(BEPLAN_SOURCE_DIR "/tests/fuzz/seeds/evaluation.beplan").trial;
        QVERIFY(!trial.data.at(0).options.exclusions.empty() && !trial.summaries.empty() && trial.randomisation[1]);
    }
};

BEPLAN_TEST(TrialFileTest);
#include "trial_file_test.moc"
