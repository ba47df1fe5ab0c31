#include "core/study/names.h"
#include "core/trial/trial_evaluation.h"
#include "tests/support/commands.h"
#include "tests/support/random_designs.h"
#include "tests/support/testing.h"
#include "tests/support/window_driver.h"

#include <QCheckBox>

using namespace Qt::StringLiterals;
using namespace beplan;
using namespace beplan::testing;

/// A study is entered in the window and on the command line, with whatever each does by default.
class OneAnswerTest : public QObject {
    Q_OBJECT

    RandomDesigns random_{23};

    /// Returns the options that say the same, without the CVs and ratios.
    QString enterRules(WindowDriver& window) {
        const QString method = random_.oneOf({"basic", "scaled", "scaled", "potvin-b", "molins-b", "maurer"});
        const bool narrow = method == "basic" && random_.chance(0.5);
        QStringList regulators{"ema"};
        if (const QString further = random_.oneOf({"", "fda", "hc"}); !further.isEmpty()) {
            window.click(qPrintable(further));
            regulators += further;
        }
        window.choose("drug_class", narrow ? 1 : 0);
        window.choose("method", window.find<QComboBox>("method")->findData(method));
        QString options = u"--method %1 --regulator %2 --drug-class %3"_s.arg(method, regulators.join(u','),
                                                                              narrow ? "narrow" : "usual");
        if (method == "scaled" && random_.chance(0.6)) {
            window.choose("alpha_policy", static_cast<int>(AlphaPolicy::WorstCase));
            options += " --alpha worst-case";
        }
        if (method == "basic" && !narrow) {
            const QString layout = random_.oneOf({"3x6x3", "parallel", "4x4"});
            window.choose("layout", window.find<QComboBox>("layout")->findData(layout));
            options += " --design " + layout;
        }
        return options;
    }

    QString enterAssumptions(WindowDriver& window, bool twoMetrics) {
        const bool narrow = window.document().study().drugClass == DrugClass::Narrow;
        QString options;
        const auto enter = [&](const char* field, const char* option, int percent) {
            window.typeQuickly(field, QString::number(percent));
            options += u" %1 %2%"_s.arg(option).arg(percent);
        };
        enter("cv", "--cv", narrow ? random_.whole(8, 14) : random_.whole(8, 42));
        enter("ratio", "--ratio", narrow ? 98 : random_.whole(93, 104));
        enter("dropout", "--dropout", random_.whole(0, 20));
        if (twoMetrics) {
            enter("cv2", "--second-cv", random_.whole(8, narrow ? 14 : 25));
            enter("ratio2", "--second-ratio", 98);
        }
        window.settle();
        return options;
    }

    void compareVerdicts(WindowDriver& window, const QString& rules, std::set<QString>& decisions) {
        const Design design = window.result().designs.front().design();
        const QString n =
            QString::number(random_.chance(0.2) ? 2 * design.layout.sequenceCount() + 4 : design.subjects.total);
        const QString cv = QString::number(random_.whole(8, 40));
        const QString pe = QString::number(random_.whole(88, 108));
        window.show(View::Evaluation);
        window.click("typeSummaries");
        window.click("confirmProtocol");
        for (const auto& [field, text] : {std::pair{"n1 Cmax", n}, {"cv1 Cmax", cv}, {"pe1 Cmax", pe}})
            window.typeQuickly(field, text);
        window.click("acceptSummaries");
        const RecordedVerdict shown = window.document().trial().verdict.value();
        const QString dropout = " --dropout " + QString::number(window.document().study().dropout);
        const QJsonObject printed =
            printedBy(design.staging ? "interim" : "interval",
                      u"%1 %2 %3 --cv %4% --pe %5%"_s.arg(design.staging ? rules + dropout : rules,
                                                          design.staging ? "--n1" : "--n", n, cv, pe))
                .results.at(0);
        QCOMPARE(printed["study_decision"].toString(), nameOf(shown.decision).c_str());
        QCOMPARE(printed["study_n2"].toInt(), shown.n2);
        QCOMPARE(printed["study_conclusion"].toString(), window.find<QLabel>("studyConclusion")->text());
        decisions.insert(printed["study_decision"].toString());
    }

private slots:
    void bothRoutesGiveTheSameSizeAlphaPowerAndVerdict() {
        WindowDriver window;
        std::set<QString> decisions;
        for (int draw = 0; draw < 36; ++draw) {
            window.beginWithBasicDesign();
            window.show(View::Scheme, "limits");
            const bool twoMetrics = draw % 3 == 0;
            if (!twoMetrics)
                window.click("removeMetric2");
            const QString rules = enterRules(window);
            const QString options = rules + enterAssumptions(window, twoMetrics);
            QVERIFY2(window.window.workspace().results.isCurrent(), qPrintable(options + window.visibleText()));
            const DesignResult design = window.result().designs.front();
            const QJsonObject printed = printedBy("size", options).results.at(0);
            const auto agree = [&](const char* field, double shown) {
                QVERIFY2(printed[field].toDouble(-1) == shown, qPrintable(options + ": " + field));
            };
            agree("n", design.design().subjects.total);
            agree("n_enrol", design.enrol());
            agree(design.twoStage() ? "alpha2" : "alpha", design.drivingRegulator().metrics.front().plan.alpha);
            agree(design.regulators.size() > 1 ? "p_pass_all" : "p_pass", design.power().value);
            if (!twoMetrics)
                compareVerdicts(window, rules, decisions);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(options));
        }
        QVERIFY(decisions.contains("pass") && decisions.contains("fail") && decisions.contains("continue") &&
                decisions.contains("undecided"));
    }
};

BEPLAN_TEST(OneAnswerTest);
#include "one_answer_test.moc"
