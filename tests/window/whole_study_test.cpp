#include "app/cli/study_arguments.h"
#include "core/planning/description.h"
#include "core/planning/sizing.h"
#include "core/reports/overview.h"
#include "tests/support/testing.h"
#include "tests/support/window_driver.h"
#include "ui/forms/assumption_forms.h"
#include "ui/forms/design_forms.h"
#include "ui/forms/regulator_dialog.h"

#include <QTemporaryDir>

using namespace beplan;
using testing::WindowDriver;

class WholeStudyTest : public QObject {
    Q_OBJECT

    /// The plans for each metric, or the complaint.
    using Applied = std::variant<std::vector<Plan>, std::string>;

    template <class Source>
    static Applied plansFrom(Source source) {
        try {
            const auto [study, design] = source();
            std::vector<Plan> plans;
            for (std::size_t metric = 0; metric < study.metrics.size(); ++metric)
                plans.push_back(withSubjects(protocolOf(study, design).part(metric, 0).plan, {48}));
            return plans;
        } catch (const InputError& error) {
            return error.what();
        }
    }

    static QStringList cellsOf(WindowDriver& driver) {
        QStringList cells;
        for (const std::vector<Cell>& row : overviewTable(driver.result()).rows)
            for (const Cell& cell : row)
                cells += cell.text + QString::number(cell.value.value_or(0), 'g', 17);
        return cells;
    }

private slots:
    void twoMetricsAndTwoRegulatorsAreSizedSavedAndReopened() {
        WindowDriver driver;
        driver.beginWithBasicDesign();
        QCOMPARE(metricNames(driver.document().study()), QStringList({"Cmax", "AUC"}));
        driver.click("fda");
        for (const auto& [field, typed] :
             {std::pair{"cv", "38"}, {"cv2", "22"}, {"ratio", "92"}, {"ratio2", "92"}, {"dropout", "15"}})
            driver.typeQuickly(field, typed);
        driver.choose("method", "Each regulator's own scaling");
        driver.trigger("addDesign");
        driver.choose("method", "Potvin B");
        QVERIFY(driver.find<QCheckBox>("sized_for_power")->isChecked());

        const StudyResult result = driver.result();
        QCOMPARE(result.designs.size(), 2U);
        QCOMPARE(result.designs[0].regulators[0].metrics[0].plan.rule.criterion, Criterion::ExpandingLimits);
        QCOMPARE(result.designs[0].regulators[1].metrics[0].plan.rule.criterion, Criterion::ScaledBound);
        QVERIFY(result.designs[1].twoStage());
        for (std::size_t index = 0; index < 2; ++index) {
            const DesignResult& design = result.designs[index];
            QVERIFY(driver.overview("Power, all metrics, EMA", index).value.value() >= 80);
            QVERIFY(driver.overview("Power, all metrics, FDA", index).value.value() >= 80);
            QVERIFY(driver.overview("Worst type I error, FDA", index).value.has_value());
            QVERIFY(driver.overview("What drives the size", index).text.startsWith("Cmax"));
            const int n = design.design().subjects.total;
            QVERIFY(design.enrol() >= n / 0.85 && design.enrol() < n / 0.85 + 2);
            QVERIFY(prospectsOf(result.study, withSubjects(design.design(), {n - 2})).power.value < 0.80);
            // Source: the simulator, which shares no integral with the search
            Study simulated = result.study;
            simulated.engine = {.engine = Engine::Simulation, .runs = 100'000};
            const Probability check = prospectsOf(simulated, design.design()).power;
            CHECK_NEAR(design.power().value, check.value, 4.5 * check.error);
        }

        const QTemporaryDir folder;
        const QStringList before = cellsOf(driver);
        driver.document().saveAs(folder.filePath("a.beplan"));
        WindowDriver other;
        other.window.openFile(folder.filePath("a.beplan"));
        other.settle();
        QVERIFY(other.document().study() == result.study);
        QCOMPARE(cellsOf(other), before);
        QVERIFY(other.find<QCheckBox>("fda")->isChecked());
    }

    void theFormAndTheCommandLineApplyTheSamePlan() {
        ui::StudyDocument document;
        const ui::AssumptionsForm assumptions(document);
        const ui::DesignForm design(document);
        const auto choose = [](const QWidget& form, const char* name, std::size_t index) {
            emit form.findChild<QComboBox*>(name)->activated(static_cast<int>(index));
        };
        const std::vector<Method> known = methods();
        std::size_t checked = 0;
        for (const Regulator& regulator : regulators())
            for (std::size_t setting = 0; setting < 6; ++setting) {
                const std::size_t drugClass = setting % 2;
                const std::size_t metrics = setting / 2; // Cmax, AUC, or both
                Study fresh{.regulators = {regulator}};
                addDesign(fresh, basicDesign(fresh));
                document.reset({fresh});
                choose(assumptions, "drug_class", drugClass);
                if (metrics < 2)
                    assumptions.findChild<QAbstractButton*>(metrics == 0 ? "removeMetric2" : "removeMetric")->click();
                cli::Arguments arguments{{{"--regulator", regulator.id},
                                          {"--drug-class", drugClass == 0 ? "usual" : "narrow"},
                                          {"--metric", metrics == 1 ? "auc" : "cmax"}}};
                if (metrics == 2)
                    arguments.given["--second-cv"] = "0.2";
                const SavedStudy start = document.saved();
                for (std::size_t method = 0; method < known.size(); ++method, ++checked) {
                    document.reset(start);
                    choose(design, "method",
                           design.findChild<QComboBox*>("method")->findData(known[method].id.c_str()));
                    arguments.given["--method"] = known[method].id;
                    const Applied inForm =
                        plansFrom([&] { return std::pair(document.study(), document.selectedDesign().design); });
                    const Applied typed = plansFrom([&] {
                        const Study study = cli::studyOf(arguments);
                        return std::pair(study, study.designs.front().design);
                    });
                    QVERIFY2(inForm == typed && inForm.index() == 0,
                             (regulator.id + ' ' + known[method].id + ' ' + std::to_string(setting)).c_str());
                }
            }
        QCOMPARE(checked, 6 * regulators().size() * known.size());
    }

    void choosingARegulatorNeverRewritesADesign() {
        WindowDriver driver;
        driver.show(View::Overview, "power-by-cv", 1);
        driver.choose("method", "RSABE");
        const Study before = driver.document().study();
        for (const char* tick : {"fda", "ema", "ema", "fda"})
            driver.click(tick);
        QVERIFY(driver.document().study() == before);
        QCOMPARE(driver.overview("Rule, Cmax", 1).text, "RSABE");
    }

    void typedLimitsMoveTheConstraintAsOnTheCommandLine() {
        WindowDriver driver;
        driver.show(View::Overview, "power-by-cv", 1);
        driver.click("advancedFold");
        driver.type("limits", "85-120");
        const cli::Arguments arguments{{{"--method", "scaled"}, {"--regulator", "ema"}, {"--limits", "0.85,1.2"}}};
        const AcceptanceRule rule = metricAt(driver.result(), {1}).plan.rule;
        const Study typed = cli::studyOf(arguments);
        QVERIFY(rule == protocolOf(typed, typed.designs.front().design).parts.front().plan.rule);
        QVERIFY(rule.scaling.estimate == (Limits{0.85, 1.2}));
    }

    void contradictoryAssumptionsAreMarked() {
        WindowDriver driver;
        driver.click("ema");
        QVERIFY(driver.visibleText().contains("Choose between 1 and"));
        driver.click("ema");
        driver.click("addMetric");
        driver.type("correlation", "0.9");
        driver.type("correlation2", "0.9");
        driver.type("correlation3", "-0.9");
        QVERIFY(driver.window.workspace().results.problem().value().field == Field::Correlation);
        driver.click("removeMetric3");
        driver.type("cv2", "900");
        QVERIFY(!driver.find<QLineEdit>("cv2")->styleSheet().isEmpty());
        QVERIFY(driver.find<QLineEdit>("cv")->styleSheet().isEmpty());
    }

    void anOldFileOffersTodaysRules() {
        WindowDriver driver;
        driver.window.openFile(BEPLAN_SOURCE_DIR "/tests/data/studies/format-1.beplan");
        driver.settle();
        QVERIFY(driver.find<QLabel>("outdatedRules")->text().contains("Fewest in a group"));
        driver.click("updateRules");
        QVERIFY(driver.document().study().regulators == std::vector{findRegulator("ema")});
        QVERIFY(!driver.visibleText().contains("has changed since"));
    }

    void anOwnRegulatorServesAnotherStudy() {
        const QTemporaryDir folder;
        WindowDriver driver;
        driver.click("regulatorRules");
        auto* dialog = driver.find<ui::RegulatorDialog>();
        QVERIFY(driver.find<QLabel>("provenance", dialog)->text().contains("2025-01-25"));
        driver.click("ownCopy", dialog);
        driver.type("name", "Mine", dialog);
        driver.type("min_subjects", "50", dialog);
        dialog->saveFile(folder.filePath("mine.beplan-regulator"));

        WindowDriver other;
        other.trigger("new");
        other.click("regulatorRules");
        other.find<ui::RegulatorDialog>()->openFile(folder.filePath("mine.beplan-regulator"));
        other.settle();
        QCOMPARE(other.result().designs[0].regulators.at(1).name, "Mine");
        QCOMPARE(other.result().designs[0].design().subjects.total, 50);
    }
};

BEPLAN_TEST(WholeStudyTest);
#include "whole_study_test.moc"
