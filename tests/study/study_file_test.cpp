#include "core/results/evaluation.h"
#include "core/study/examples.h"
#include "core/study/methods.h"
#include "tests/support/testing.h"

#include <QDir>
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

    /// A study in which no setting has its default.
    static SavedStudy unusualStudy() {
        Study study{.title = "<b>Ünïcode & \"quotes\"</b>",
                    .notes = "Two\nlines",
                    .regulator = findRegulator("hc"),
                    .metric = MetricKind::Auc,
                    .scenario = {0.41, 0.93, 0.37},
                    .second = Scenario{0.22, 1.04, 0.19},
                    .correlation = 0.3,
                    .likeForLike = true,
                    .targetPower = 0.85,
                    .dropout = 0.1,
                    .subjectCost = 1500.5,
                    .periodCost = 800,
                    .engine = {Engine::Simulation, 1e-6, 20'000, 1ULL << 50U}};
        const Staging staging{InterimOrder::TestFirst,
                              SizeRule::ConditionalPower,
                              FinalTest::Combination,
                              0.021,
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
                              0.05,
                              0.1};
        addDesign(study, {.name = "=1+1",
                          .plan = {.layout = Layout::parallelGroups(),
                                   .subjects = Subjects::ofSequences({20, 17}),
                                   .rule = {.limits = {0.75, 1.3}},
                                   .alpha = 0.031,
                                   .nominalAlpha = 0.045,
                                   .test = ParallelTest::Anova,
                                   .staging = staging},
                          .origin = "maurer"});
        const AcceptanceRule scaled{Criterion::ExpandingLimits,
                                    {0.85, 1.2},
                                    {0.25, 0.8, std::nullopt, Limits{0.7, 1.4}, std::nullopt, 0.25},
                                    Estimation::Contrasts,
                                    2};
        addDesign(
            study,
            {.plan =
                 Plan{Layout::parse("TRRT|RTTR"), {30}, scaled, AlphaPolicy::AtCv, 0.04, 0.045, ParallelTest::Welch},
             .sizedForPower = true});
        return {study, {View::TypeOneError, Chart::SizeMap, 1}};
    }

private slots:
    void everyMethodReopensWithTheSameNumbers() {
        const QTemporaryDir folder;
        for (const Method& method : methods()) {
            SavedStudy saved{{.engine = {.runs = 5000}}};
            addDesign(saved.study, {.plan = planForMethod(method.id, nullptr)});
            saveStudy(saved, folder.filePath("a.beplan"));
            const SavedStudy reopened = loadStudy(folder.filePath("a.beplan"));
            QVERIFY2(reopened == saved, method.id.c_str());
            QCOMPARE(methodIdOf(reopened.study.designs[0].plan), method.id);
            QVERIFY(evaluate(reopened.study).designs[0].overall.pass() ==
                    evaluate(saved.study).designs[0].overall.pass());
        }
    }

    void everySettingIsStored() { QVERIFY(decodeStudy(encodeStudy(unusualStudy())) == unusualStudy()); }

    // These files stay as they are for good: every later version must open them whole.
    void formatOneOpens() {
        QVERIFY(loadStudy(BEPLAN_SOURCE_DIR "/tests/data/studies/format-1-every-setting.beplan") == unusualStudy());
        const StudyResult result = evaluate(loadStudy(BEPLAN_SOURCE_DIR "/tests/data/studies/format-1.beplan").study);
        // Molins et al. 2017, Table 2 (10^5 simulated studies)
        CHECK_NEAR(result.designs[0].overall.pass(), 0.839, 0.004);
        CHECK_NEAR(result.designs[1].overall.pass(), 0.864, 0.004);
    }

    void theFileAndNotTheCatalogueDecides() {
        const Study study = decodeStudy(encodeStudy({openingExample()}).replace("0.03018396", "0.02")).study;
        QCOMPARE(study.designs[0].plan.alpha, 0.02);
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
        QVERIFY(complaintAbout(QByteArray(whole).replace("\"format_version\": 1", "\"format_version\": 2"))
                    .contains("newer BEplan"));
        QVERIFY(
            complaintAbout(QByteArray(whole).replace("\"alpha2\"", "\"alpha3\"")).contains("designs[0].plan.alpha2"));
        QVERIFY(complaintAbout(QByteArray(whole).replace("\"worst-case\"", "\"best-case\""))
                    .contains("designs[1].plan.alpha_policy"));
        QVERIFY(complaintAbout(QByteArray(whole).replace("\"RTRT\"", "\"RT\"")).contains("designs[1].plan.layout"));
        QVERIFY(
            complaintAbout(QByteArray(whole).replace("\"total\": 24", "\"total\": 24.5")).contains("subjects.total"));
    }

    void aStudyWithAMistakeStillOpens() {
        SavedStudy saved{openingExample()};
        saved.study.scenario.cv = 30;
        saved.study.designs[0].plan = withSubjects(saved.study.designs[0].plan, {std::numeric_limits<int>::max()});
        QVERIFY(decodeStudy(encodeStudy(saved)) == saved);
        QVERIFY_THROWS_EXCEPTION(InputError, check(saved.study));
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
