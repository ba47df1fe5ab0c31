#include "core/study/regulator_file.h"
#include "core/study/regulator_settings.h"
#include "core/trial/trial_decision.h"
#include "core/trial/trial_evaluation.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace beplan;

/// The expected rules are those of the sources that each record names.
class RulesTest : public QObject {
    Q_OBJECT

    static AppliedPlan applied(const char* method, const char* regulator, MetricKind kind,
                               DrugClass drugClass = DrugClass::Usual, bool alone = true,
                               const char* layout = "2x2x4") {
        Design design = designForMethod(method);
        if (!design.staging)
            design.layout = Layout::parse(layout);
        return applyRules(design, findRegulator(regulator), {drugClass, kind, "it", alone});
    }

    static QString warningsOf(const std::vector<Message>& warnings) {
        QString all;
        for (const Message& warning : warnings)
            all += QString::fromStdString(warning.english());
        return all;
    }

    static analysis::SubjectData dataIn(const std::vector<std::string>& sequences, const char* metric, int stages = 1) {
        analysis::SubjectData data{.metric = metric};
        for (int index = 0; index < 12 * stages; ++index) {
            analysis::Subject& subject = data.subjects.emplace_back();
            subject.id = std::to_string(index);
            subject.stage = index / 12;
            subject.sequence = sequences[index % sequences.size()];
            for (int period = 0; period < std::ssize(subject.sequence); ++period)
                subject.observations.push_back({period, static_cast<analysis::Treatment>(subject.sequence[period]),
                                                0.6 * std::sin(7.0 * index * index + 2.3 * period * (index + 1))});
        }
        return data;
    }

private slots:
    void aScaledDesignGetsEachRegulatorsOwnScaling() {
        using enum Criterion;
        for (const auto& [regulator, cmax, auc] : {std::tuple{"ema", ExpandingLimits, Average},
                                                   {"fda", ScaledBound, ScaledBound},
                                                   {"china", ScaledBound, ScaledBound},
                                                   {"hc", Average, ExpandingLimits},
                                                   {"hc-2018", EstimateOnly, ExpandingLimits},
                                                   {"who", ExpandingLimits, ExpandingLimits},
                                                   {"gcc-2022", ExpandingLimits, Average},
                                                   {"japan", Average, Average},
                                                   {"ich", Average, Average}}) {
            QCOMPARE(applied("scaled", regulator, MetricKind::Cmax).plan.rule.criterion, cmax);
            QCOMPARE(applied("scaled", regulator, MetricKind::Auc).plan.rule.criterion, auc);
        }
        QCOMPARE(applied("scaled", "who", MetricKind::Auc, DrugClass::Usual, true, "2x3x3").plan.rule.criterion,
                 Average);
    }

    void theDrugClassSetsLimitsAndMethod() {
        for (const char* method : {"basic", "scaled"}) {
            const auto narrow = [method](const char* regulator, MetricKind kind) {
                return applied(method, regulator, kind, DrugClass::Narrow).plan.rule;
            };
            QVERIFY(narrow("ema", MetricKind::Auc).limits == (Limits{0.90, 1 / 0.90}));
            QCOMPARE(narrow("ema", MetricKind::Cmax).criterion, Criterion::Average);
            QVERIFY(narrow("hc", MetricKind::Auc).limits == (Limits{0.90, 1.12}));
            QVERIFY(narrow("hc", MetricKind::Cmax).limits == Limits{});
            QCOMPARE(narrow("fda", MetricKind::Cmax).criterion, Criterion::NarrowIndex);
        }
        QVERIFY(applied("potvin-b", "ema", MetricKind::Auc, DrugClass::Narrow).plan.rule.limits.lower == 0.90);
        QVERIFY_THROWS_EXCEPTION(InputError, applied("basic", "fda", MetricKind::Auc, DrugClass::Narrow, true, "2x2"));
    }

    void aDepartureIsObeyedWithAWarning() {
        using enum MetricKind;
        for (const auto& [plan, warning] :
             {std::pair{applied("ntid", "ema", Auc), "EMA does not provide NTID"},
              {applied("abel", "fda", Cmax), "FDA scales by RSABE"},
              {applied("abel", "ema", Auc), "does not allow scaling"},
              {applied("abel", "japan", Cmax), "does not allow scaling"},
              {applied("abel", "ema", Cmax, DrugClass::Narrow), "narrow therapeutic index"},
              {applied("potvin-b", "fda", Cmax, DrugClass::Narrow, false), "would not accept"},
              {applied("basic", "ich", Cmax, DrugClass::Narrow), "no rule for a narrow"},
              {applied("abe", "hc-2018", Cmax), "point estimate alone"}})
            QVERIFY2(warningsOf(plan.warnings).contains(warning), warning);
        QCOMPARE(applied("abel", "ema", Auc).plan.rule.criterion, Criterion::ExpandingLimits);
        QCOMPARE(applied("abel", "ema", Auc, DrugClass::Usual, false).plan.rule.criterion, Criterion::Average);
        for (const Regulator& regulator : regulators())
            QCOMPARE(warningsOf(applied("basic", regulator.id.c_str(), Cmax).warnings), QString());
    }

    void ownLimitsMoveTheConstraintOnTheEstimate() {
        Design design = designForMethod("abel");
        design.rule.limits = {Limits{0.85, 1.2}};
        const AppliedPlan moved = applyRules(design, findRegulator("ema"), {.kind = MetricKind::Cmax});
        QVERIFY(moved.plan.rule.scaling.estimate == (Limits{0.85, 1.2}));
        QVERIFY(warningsOf(moved.warnings).contains("not those of EMA"));
    }

    void parallelGroupsNeedTwelveEach() {
        QCOMPARE(findRegulator("ich").minimumSize({}, Layout::parallelGroups()), 24);
        QCOMPARE(findRegulator("ich").minimumSize({}, Layout{}), 12);
    }

    void theEvaluationAsksWithTheLayoutOfTheData() {
        const TrialRules rules =
            rulesForAnyMetrics({.regulators = {findRegulator("who")}}, publishedMethod("abel"), LayoutSource::Data);
        const auto refusal = [&rules](const std::vector<std::string>& sequences) {
            try {
                analyseStudy(rules, {{.sources = {{{}, dataIn(sequences, "AUC")}}}});
            } catch (const InputError& error) {
                return QString(error.what());
            }
            return QString();
        };
        QVERIFY(refusal({"TRR", "RTR", "RRT"}).contains("WHO does not judge AUC by ABEL, but by ABE"));
        QCOMPARE(refusal({"TRTR", "RTRT"}), QString());
    }

    void aTwoStageCmaxIsJudgedAsTheProtocolSays() {
        Study study{.regulators = {findRegulator("hc-2018"), findRegulator("hc")}};
        addDesign(study, {.design = designForMethod("potvin-b")});
        const DataSource source{{}, dataIn({"TR", "RT"}, "Cmax", 2)};
        const StudyAnalysis analysed =
            analyseStudy(rulesFor(study, study.designs[0], LayoutSource::Planned), {{{}, std::nullopt, {source}}});
        for (const std::size_t regulator : {0, 1}) {
            const Analysis& run = analysed.parts.at(regulator).run;
            QCOMPARE(run.applied.rule.criterion, regulator == 0 ? Criterion::EstimateOnly : Criterion::Average);
            QVERIFY(run.applied.rule == protocolOf(study, study.designs[0].design).part(0, regulator).plan.rule);
        }
    }

    void aRegulatorsFileHoldsTheWholeRecord() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("mine.beplan-regulator");
        for (const Regulator& regulator : regulators()) {
            saveRegulator(regulator, path);
            QVERIFY2(loadRegulator(path) == regulator, regulator.id.c_str());
        }
        Regulator edited = findRegulator("ema");
        edited.minSubjects = 20;
        saveRegulator(edited, path);
        const Regulator own = loadRegulator(path);
        QVERIFY(own.id != "ema" && own.confirmation == Confirmation::Own && own.minSubjects == 20);
    }

    void aDamagedRegulatorsFileNamesTheField() {
        const QTemporaryDir folder;
        for (const auto& [fields, named] : {std::pair{R"("min_subjects": "many")", "min_subjects"},
                                            {R"("min_subjects": -3)", "min_subjects"},
                                            {R"("min_subject": 18)", "min_subject"},
                                            {R"("scaling": "abel", "scaling_constant": 76)", "scaling_constant"},
                                            {R"("narrow_auc": [1.2, 0.9])", "narrow_auc"},
                                            {R"("cmax": )", "line 1"}}) {
            QFile file(folder.filePath("a"));
            QVERIFY(file.open(QIODevice::WriteOnly));
            file.write(QByteArray(R"({"format": "beplan-regulator", )") + fields + "}");
            file.close();
            QString complaint;
            try {
                loadRegulator(file.fileName());
            } catch (const InputError& error) {
                complaint = error.what();
            }
            QVERIFY2(complaint.contains(named), fields);
        }
    }
};

BEPLAN_TEST(RulesTest);
#include "rules_test.moc"
