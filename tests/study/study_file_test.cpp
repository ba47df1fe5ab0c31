#include "core/catalogue/methods.h"
#include "core/figures/charts.h"
#include "core/planning/results.h"
#include "core/study/examples.h"
#include "core/study/regulator_settings.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QJsonDocument>
#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

using namespace beplan;

class StudyFileTest : public QObject {
    Q_OBJECT

    static QString complaintAbout(const QByteArray& bytes) {
        try {
            decodeStudy(bytes);
        } catch (const InputError& error) {
            return error.what();
        }
        return {};
    }

    /// What tests/data/studies/format-1-every-setting.beplan holds: no setting has its default.
    static SavedStudy unusualStudy() {
        Regulator canada{.id = "hc",
                         .name = "Health Canada",
                         .scaledRule = findRegulator("hc").scaledRule,
                         .cmax = MetricRule::EstimateOnly,
                         .auc = MetricRule::Scaled,
                         .minInGroup = 0,
                         .acceptsPowerFirst = true,
                         .pairwise = false,
                         .region = "CA",
                         .source =
                             "Schütz H, PowerTOST vignette “Reference-Scaled Average Bioequivalence”, 2022-02-19; "
                             "Schütz H, “Two-Stage Sequential Designs in Bioequivalence”, Barcelona, 2015-01-27",
                         .confirmation = Confirmation::Secondary};
        Study study{.title = "<b>Ünïcode & \"quotes\"</b>",
                    .notes = "Two\nlines",
                    .regulators = {canada},
                    .metrics = {{MetricKind::Auc, {0.41, 0.93, 0.37}}, {MetricKind::Cmax, {0.22, 1.04, 0.19}}},
                    .correlations = {{0.3}},
                    .likeForLike = true,
                    .targetPower = 0.85,
                    .dropout = 0.1,
                    .varianceRatios = std::nullopt,
                    .filing = Filing::EachAlone,
                    .budget = {.subjectCost = 1500.5, .periodCost = 800},
                    .engine = {Engine::Simulation, 1e-6, 20'000, 1ULL << 50U}};
        const Staging staging{InterimOrder::TestFirst,
                              SizeRule::ConditionalPower,
                              FinalTest::Combination,
                              0.021,
                              std::nullopt,
                              std::nullopt,
                              0.9,
                              PowerMethod::NoncentralT,
                              PowerMethod::Exact,
                              ReestimationDf::NMinus2,
                              {SecondStageSize::Kind::HalfOfN1, 6},
                              100,
                              120,
                              0.93,
                              0.8,
                              true,
                              {0.6, std::nullopt},
                              {},
                              {},
                              PassedParts::Stay,
                              0.05,
                              0.1};
        addDesign(study, {.name = "=1+1",
                          .design = {.layout = Layout::parallelGroups(),
                                     .subjects = Subjects::ofSequences({20, 17}),
                                     .rule = {.source = RuleSource::Named, .limits = {Limits{0.75, 1.3}}},
                                     .alpha = 0.031,
                                     .nominalAlpha = 0.045,
                                     .test = ParallelTest::Anova,
                                     .comparison = Comparison::Pairwise,
                                     .staging = staging},
                          .origin = "maurer"});
        const AcceptanceRule scaled{Criterion::ExpandingLimits,
                                    {0.85, 1.2},
                                    {0.25, 0.8, std::nullopt, Limits{0.7, 1.4}, std::nullopt, 0.25},
                                    Estimation::Contrasts,
                                    2};
        const Plan plan{Layout::parse("TRRT|RTTR"), {30}, scaled, {AlphaPolicy::AtCv}, 0.04, 0.045, ParallelTest::Welch,
                        Comparison::Pairwise};
        addDesign(study, {.design = plan.under(choiceOf(scaled, canada)), .sizedForPower = true});
        return {study, {View::TypeOneError, {"size-map"}, 1}};
    }

private slots:
    void everyMethodReopensWithTheSameNumbers() {
        const QTemporaryDir folder;
        for (const Method& method : methods()) {
            SavedStudy saved{{.metrics = {{}}, .engine = {.runs = 5000}}};
            addDesign(saved.study(), {.design = designForMethod(method.id)});
            saveStudy(saved, folder.filePath("a.beplan"));
            const SavedStudy reopened = loadStudy(folder.filePath("a.beplan"));
            QVERIFY2(reopened == saved, method.id.c_str());
            QCOMPARE(methodIdOf(reopened.study().designs[0].design), method.id);
            QVERIFY(assess(reopened.study()).designs[0].power().value ==
                    assess(saved.study()).designs[0].power().value);
        }
    }

    void everySettingIsStored() {
        SavedStudy saved = unusualStudy();
        QVERIFY(decodeStudy(encodeStudy(saved)) == saved);
        saved.study().drugClass = DrugClass::Narrow;
        saved.study().varianceRatios = {0.4, 3};
        saved.study().designs[0].design.staging->interimRatio = 0.93;
        saved.study().regulators.assign(regulators().begin(), regulators().end());
        addMetric(saved.study());
        addMetric(saved.study());
        saved.study().designs[0].design.staging->order = InterimOrder::TestOnly;
        saved.study().designs[1].design.comparison = Comparison::Pooled;
        QVERIFY(decodeStudy(encodeStudy(saved)) == saved);
    }

    void aMissingKeyTakesItsDefault() {
        const Study study =
            decodeStudy(R"({"format": "beplan-study", "format_version": 2, "regulators": [{"id": "fda"}],
                                            "designs": [{"two_stages": true, "cap": 80}, {}]})")
                .study();
        QVERIFY(study.metrics == Study().metrics);
        QVERIFY(study.regulators == std::vector{findRegulator("fda")});
        Design capped = designForMethod("potvin-b");
        capped.staging->cap = 80;
        capped.staging->passedParts = PassedParts::Stay;
        QVERIFY(study.designs[0].design == capped);
        QVERIFY(study.designs[1].design == Candidate().design);
    }

    void anUnknownKeyOrRegulatorIsRefusedInEveryFormat() {
        for (const char* name : {"format-1", "format-2", "format-3"}) {
            QFile file(BEPLAN_SOURCE_DIR "/tests/data/studies/" + QString(name) + ".beplan");
            QVERIFY(file.open(QIODevice::ReadOnly));
            const QByteArray whole = file.readAll();
            int objects = 0;
            for (qsizetype at = whole.indexOf('{'); at >= 0; at = whole.indexOf('{', at + 1), ++objects) {
                const bool empty = whole.mid(at + 1, 40).trimmed().startsWith('}');
                const QString complaint =
                    complaintAbout(QByteArray(whole).insert(at + 1, empty ? R"("CV": 1)" : R"("CV": 1,)"));
                QVERIFY2(complaint.contains("CV”"), qPrintable(name + whole.mid(at - 30, 90) + complaint));
            }
            QVERIFY(objects >= 8);
        }
        for (const char* file :
             {R"({"format": "beplan-study", "format_version": 2, "regulators": [{"id": "anvisa"}]})",
              R"({"format": "beplan-study", "format_version": 3, "studies": [{"regulators": [{"id": "anvisa"}]}]})"})
            QVERIFY2(complaintAbout(file).contains("anvisa"), qPrintable(complaintAbout(file)));
    }

    void formatOneKeepsItsRulesAndSaysWhatHasChanged() {
        const Study study = loadStudy(BEPLAN_SOURCE_DIR "/tests/data/studies/format-1-every-setting.beplan").study();
        const AcceptanceRule auc = protocolOf(study, study.designs[1].design).part(0, 0).plan.rule;
        QVERIFY(auc.limits == (Limits{0.85, 1.2}));
        QVERIFY(auc.scaling == (Scaling{0.25, 0.8, std::nullopt, Limits{0.7, 1.4}, std::nullopt, 0.25}));
        QCOMPARE(protocolOf(study, study.designs[1].design).part(1, 0).plan.rule.criterion, Criterion::EstimateOnly);
        QCOMPARE(study.designs[1].design.comparison, Comparison::Pooled);
        QVERIFY(changesInCatalogue(study.regulators[0]).contains("Rule for Cmax"));
        QVERIFY(changesInCatalogue(findRegulator("hc")).isEmpty());
    }

    void formatTwoOpens() {
        const Study study = loadStudy(BEPLAN_SOURCE_DIR "/tests/data/studies/format-2.beplan").study();
        QCOMPARE(study.regulators.size(), 2U);
        QCOMPARE(study.metrics.at(2).name(), "AUC0-∞");
        QCOMPARE(study.correlations.at(1, 2), 0.9);
        QCOMPARE(methodIdOf(study.designs.at(0).design), "molins-b");
        QCOMPARE(protocolOf(study, study.designs.at(1).design).part(2, 1).plan.rule.criterion, Criterion::ScaledBound);
    }

    // These files stay as they are for good: every later version must open them whole.
    void formatOneOpens() {
        SavedStudy opened = loadStudy(BEPLAN_SOURCE_DIR "/tests/data/studies/format-1-every-setting.beplan");
        for (Candidate& candidate : opened.study().designs)
            QCOMPARE(std::exchange(candidate.design.comparison, Comparison::Pairwise), Comparison::Pooled);
        QCOMPARE(encodeStudy(opened).split('\n'), encodeStudy(unusualStudy()).split('\n'));
        const StudyResult result = assess(loadStudy(BEPLAN_SOURCE_DIR "/tests/data/studies/format-1.beplan").study());
        // Molins et al. 2017, Table 2 (10^5 simulated studies)
        CHECK_NEAR(result.designs[0].power().value, 0.839, 0.004);
        CHECK_NEAR(result.designs[1].power().value, 0.864, 0.004);
    }

    void theFileAndNotTheCatalogueDecides() {
        const Study study = decodeStudy(encodeStudy({openingExample()}).replace("0.03018396", "0.02")).study();
        QCOMPARE(study.designs[0].design.alpha, 0.02);
    }

    void theExampleFilesAreCurrent() {
        for (const Example& example : examples())
            QVERIFY2(loadStudy(BEPLAN_SOURCE_DIR "/resources/examples/" + example.id + ".beplan") == example.saved,
                     qPrintable(example.id));
    }

    void filesDoNotDependOnTheLocale() {
        const QByteArray english = encodeStudy(unusualStudy());
        const QLocale before;
        QLocale::setDefault(QLocale(QLocale::German));
        const QByteArray german = encodeStudy(unusualStudy());
        QLocale::setDefault(before);
        QCOMPARE(german, english);
    }

    void aDamagedFileNamesTheCause() {
        const QByteArray whole = encodeStudy({openingExample()});
        QVERIFY(complaintAbout(whole.left(whole.size() / 2)).contains("breaks off"));
        QVERIFY(complaintAbout("").contains("breaks off"));
        QVERIFY(complaintAbout("{\"a\": 1}").contains("not a BEplan study"));
        QVERIFY(complaintAbout(QByteArray(whole).replace("\"format_version\": 3", "\"format_version\": 4"))
                    .contains("newer BEplan"));
        const auto complaint = [&whole](const char* before, const char* after) {
            return complaintAbout(QByteArray(whole).replace(before, after));
        };
        QVERIFY(complaint("\"worst-case\"", "\"best-case\"").contains("designs[1].alpha_policy"));
        QVERIFY(complaint("\"2x2x4\"", "\"TRTR|RT\"").contains("designs[1].layout"));
        QVERIFY(complaint("\"n1\": 24", "\"n1\": 24.5").contains("designs[0].n1"));
        QVERIFY(complaint("\"metrics\": [", "\"metrics\": [], \"other\": [").contains("“metrics”"));

        QFile old(BEPLAN_SOURCE_DIR "/tests/data/studies/format-1.beplan");
        QVERIFY(old.open(QIODevice::ReadOnly));
        const QByteArray first = old.readAll();
        QVERIFY(
            complaintAbout(QByteArray(first).replace("\"alpha2\"", "\"alpha3\"")).contains("designs[0].plan.alpha2"));
        QVERIFY(complaintAbout(QByteArray(first).replace("\"RTRT\"", "\"RT\"")).contains("designs[1].plan.layout"));
    }

    void aStudyWithAMistakeStillOpens() {
        SavedStudy saved{openingExample()};
        saved.study().metrics[0].scenario.cv = 30;
        saved.study().designs[0].design =
            withSubjects(saved.study().designs[0].design, {std::numeric_limits<int>::max()});
        QVERIFY(decodeStudy(encodeStudy(saved)) == saved);
        QVERIFY_THROWS_EXCEPTION(InputError, check(saved.study()));
    }

    void anInterruptedSaveLeavesTheOldFile() {
#ifdef Q_OS_UNIX
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.beplan");
        const SavedStudy old{openingExample()};
        saveStudy(old, path);
        // A limit on file size either fails the write, as a full disk does, or kills the process in the middle of it.
        for (const bool killed : {false, true}) {
            const pid_t child = fork();
            if (child == 0) {
                std::signal(SIGXFSZ, killed ? SIG_DFL : SIG_IGN);
                const rlimit noCore{0, 0};
                const rlimit limit{1000, 1000};
                setrlimit(RLIMIT_CORE, &noCore);
                setrlimit(RLIMIT_FSIZE, &limit);
                try {
                    saveStudy(unusualStudy(), path);
                } catch (const InputError&) {
                    _exit(2);
                }
                _exit(0);
            }
            int status = 0;
            waitpid(child, &status, 0);
            QVERIFY(killed ? WIFSIGNALED(status) : WIFEXITED(status) && WEXITSTATUS(status) == 2);
            QVERIFY(loadStudy(path) == old);
        }
#else
        QSKIP("needs a limit on file size");
#endif
    }
};

BEPLAN_TEST(StudyFileTest);
#include "study_file_test.moc"
