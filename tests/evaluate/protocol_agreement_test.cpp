// The protocol's text against what the evaluation then does.
#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/planning/sizing.h"
#include "core/reports/analysis_wording.h"
#include "core/reports/protocol_rules.h"
#include "core/search/evaluator.h"
#include "core/trial/trial_decision.h"
#include "tests/evaluate/protocol_reader.h"
#include "tests/support/testing.h"

#include <random>
#include <set>

using namespace Qt::StringLiterals;

using namespace beplan;

class ProtocolAgreementTest : public QObject {
    Q_OBJECT

    /// Made-up values of subjects who are dealt to the sequences in turn.
    static MetricInput metricIn(const QString& name, const Layout& layout, int subjects, double spread) {
        analysis::SubjectData data{.metric = name.toStdString()};
        for (int number = 0; number < subjects; ++number) {
            analysis::Subject& subject = data.subjects.emplace_back();
            subject.id = std::to_string(number);
            subject.sequence = layout.sequences[number % layout.sequenceCount()];
            for (int period = 0; period < std::ssize(subject.sequence); ++period)
                subject.observations.push_back(
                    {.period = period,
                     .treatment = static_cast<analysis::Treatment>(subject.sequence[period]),
                     .logValue = std::cos(3.0 * number) + spread * std::sin(number * number + 7.0 * period * period)});
        }
        return {name, std::nullopt, {{"made up", data}}};
    }

    /// The paragraph, and the list after it, that states this metric's rule; then the sentence on rounding.
    static QString statedFor(const QString& metric, const std::vector<ReportBlock>& blocks) {
        QString text;
        bool within = false;
        for (const ReportBlock& block : blocks) {
            if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
                within = paragraph->text.contains(u':') && paragraph->text.section(u':', 0, 0).contains(metric);
                text += within || paragraph->text.contains("are rounded") ? paragraph->text + u'\n' : QString();
            } else if (const auto* list = std::get_if<BulletList>(&block); list != nullptr && within) {
                text += list->items.join(u'\n') + u'\n';
            }
        }
        return text;
    }

    /// What a reader would need to find in the text to repeat this analysis.
    static QStringList neededFor(const Analysis& run) {
        const AcceptanceRule& rule = run.applied.rule;
        QStringList needed{rule.decimals == 1 ? "steps of 0.1%" : "steps of 0.01%"};
        if (rule.criterion != Criterion::EstimateOnly)
            needed +=
                u"%1% confidence interval (α = %2)"_s.arg(100 - 200 * Text::alpha(run.estimate().alpha).toDouble())
                    .arg(Text::alpha(run.estimate().alpha));

        const analysis::StudyEvaluation* single = run.single();
        if (single == nullptr || !rule.usesReference() ||
            (rule.switches() && single->referenceVariance.value().cv() < 0.29))
            needed += Text::percentRange(run.limits().lower, run.limits().upper);
        else
            needed += Text::percentRange(rule.limits.lower, rule.limits.upper);
        if (single == nullptr || single->kind != analysis::StudyKind::Replicate)
            return needed;
        if (single->condition(analysis::Condition::Kind::HoweBound))
            needed += "(μT − μR)²";
        else if (rule.criterion == Criterion::ExpandingLimits && single->referenceVariance.value().cv() > 0.6)
            needed += rule.scaling.capCv || rule.scaling.widened
                          ? Text::percentRange(run.limits().lower, run.limits().upper)
                          : u"exp(±%1·swR)"_s.arg(std::log(run.limits().upper) /
                                                  std::sqrt(varianceOfCv(single->referenceVariance.value().cv())));
        const IntervalModel model = single->model.model;
        return needed << (model == IntervalModel::Mixed ? "(Method C)"
                          : model == IntervalModel::RandomSatterthwaite
                              ? "random effect, fitted by REML with Satterthwaite"
                          : single->resultByContrasts ? "estimated from intra-subject contrasts"
                                                      : "(the EMA's Method A)");
    }

    static Study studyOf(std::string_view method, const Regulator& regulator, bool plansAuc) {
        Study study{.regulators = {regulator}, .engine = {.tolerance = 1e-2, .runs = 1000}};
        study.metrics.resize(plansAuc ? 2 : 1);
        study.correlations = {};
        Candidate candidate;
        chooseMethod(study, candidate, method);
        candidate.design.subjects = {24};
        // An only metric is scaled even against the regulator, and so gets another α than it does among several.
        if (candidate.design.staging && !plansAuc)
            candidate.design.alphaRule.policy = AlphaPolicy::Given;
        addDesign(study, candidate);
        return study;
    }

    /// The rules need no figures, so none are computed.
    static DesignResult rulesOnly(const Study& study) {
        const Candidate& candidate = study.designs.front();
        DesignResult design{candidate, settled(protocolOf(study, candidate.design)), {}, {{}}};
        for (const Part& part : design.protocol.parts)
            design.regulators[0].metrics.push_back(
                {part.metric, study.metrics[part.metric].name(), study.metrics[part.metric].scenario, part.plan});
        return design;
    }

    /// Also by a rule that the regulator does not provide, as a trial of BEplan 1 may be.
    static StudyAnalysis analysedIn(const Study& study, const std::vector<MetricInput>& inputs) {
        return analyseStudy({.candidate = study.designs.front(),
                             .protocol = rulesOnly(study).protocol,
                             .doubts = analysis::Doubts::Note},
                            inputs);
    }

    static int checkAgreement(const Study& study, QStringList& faults) {
        const Design& plan = study.designs.front().design;
        const std::vector<ReportBlock> blocks = ruleBlocks(study, rulesOnly(study), {});
        const StudyAnalysis analysed =
            analysedIn(study, {metricIn("Cmax", plan.layout, 24, 1.0), metricIn("AUC", plan.layout, 24, 0.2)});
        for (const PartAnalysis& part : analysed.parts) {
            const QString& metric = analysed.metrics[part.metric].name;
            const QString text = statedFor(metric, blocks);
            for (const QString& words : neededFor(part.run))
                if (!text.contains(words))
                    faults +=
                        u"%1, %2: \"%3\" is not in: %4"_s.arg(study.regulators[0].name.c_str(), metric, words, text);
        }
        return static_cast<int>(analysed.parts.size());
    }

private slots:
    void everyMethodAndRegulatorIsEvaluatedAsItsProtocolSays() {
        QStringList faults;
        int checked = 0;
        for (const Method& method : methods())
            for (const Regulator& regulator : regulators())
                for (const bool plansAuc : {false, true}) {
                    Study study = studyOf(method.id, regulator, plansAuc);
                    checked += checkAgreement(study, faults);
                    if (Design& plan = study.designs.front().design; method.id == kScaledMethod) {
                        plan.alphaRule.policy = AlphaPolicy::WorstCase;
                        checked += checkAgreement(study, faults);
                    }
                }
        QVERIFY2(faults.isEmpty(), qPrintable(QString::number(faults.size()) + u' ' + faults.value(0)));
        QCOMPARE(checked, 4 * (std::ssize(methods()) + 1) * std::ssize(regulators()));
    }

    // Source: a reader who has only the printed rules
    void theSizeOfStageTwoAndTheVerdictFollowFromThePrintedRules_data() {
        QTest::addColumn<QString>("method");
        QTest::addColumn<QString>("regulator");
        for (const char* method :
             {"abe", "abel", "potvin-b", "potvin-c", "molins-b", "xu-e-high", "xu-f-low", "karalis", "pocock", "maurer",
              "maurer-standard", "fuglsang-parallel-b", "two-stage-abel"})
            QTest::newRow(method) << method << "ema";
        QTest::newRow("rsabe") << "rsabe"
                               << "fda";
    }

    void theSizeOfStageTwoAndTheVerdictFollowFromThePrintedRules() {
        using analysis::Decision;
        QFETCH(QString, method);
        QFETCH(QString, regulator);
        Study study = studyOf(method.toStdString(), findRegulator(regulator.toStdString()), false);
        Design& design = study.designs.front().design;
        if (design.layout.parallel())
            design.test = ParallelTest::Anova;
        if (design.rule.mayScale() && !design.staging)
            design.alphaRule.policy = AlphaPolicy::WorstCase;
        if (method == "rsabe")
            design.rule.estimation.own = Estimation::Contrasts;
        const testing::ProtocolReader reader(statedFor("Cmax", ruleBlocks(study, rulesOnly(study), {})).split(u'\n'),
                                             design.layout.parallel());
        const TrialRules rules{.candidate = study.designs.front(), .protocol = rulesOnly(study).protocol};
        std::mt19937 random(2008);
        const auto between = [&random](double from, double to) {
            return from + (to - from) * static_cast<double>(random() % 1000) / 1000;
        };
        std::set<std::pair<bool, Decision>> seen;
        for (int draw = 0; draw < 60; ++draw) {
            std::vector<analysis::ReportedStage> stages{
                {{24}, between(0.1, design.layout.parallel() ? 0.3 : 0.55), between(0.82, 1.12)}};
            const auto analysed = [&] { return analyseStudy(rules, {{.name = "Cmax", .summaries = stages}}); };
            const StudyAnalysis first = analysed();
            seen.emplace(false, first.byTests());
            if (!design.staging) {
                QCOMPARE(first.byTests() == Decision::Pass,
                         reader.passesSingleStage(stages[0], design.layout.periods() == 4));
                continue;
            }
            const testing::ProtocolReader::StageOne read = reader.afterStageOne(stages[0]);
            QCOMPARE(first.byTests(), read.decision);
            if (read.decision != Decision::Continue)
                continue;
            QCOMPARE(first.outcome.n2, read.n2);
            QCOMPARE(first.replicateStage2, read.replicate);
            if (read.n2 < 4)
                continue;
            const double cv = stages[0].cv * between(0.8, 1.2);
            stages.push_back({.n = {read.n2},
                              .cv = cv,
                              .ratio = between(0.82, 1.08),
                              .replicate = read.replicate,
                              .cvReference = read.replicate ? std::optional(cv) : std::nullopt});
            const Decision last = analysed().byTests();
            QVERIFY2((last == Decision::Pass) == reader.passesBothStages(stages[0], stages[1]),
                     qPrintable(partReason(analysed().parts.front())));
            seen.emplace(true, last);
        }
        QVERIFY(seen.contains({design.staging.has_value(), Decision::Pass}) &&
                seen.contains({design.staging.has_value(), Decision::Fail}));
    }

    void aCalibratedAlphaIsReadFromThePrintedTable() {
        Study study = studyOf("abel", findRegulator("ema"), false);
        study.designs.front().design.alphaRule.policy = AlphaPolicy::Calibrated;
        const QString text = statedFor("Cmax", ruleBlocks(study, rulesOnly(study), {}));
        const QRegularExpression band(R"((?:up to ([\d.]+)%|%): α = ([\d.]+))");
        std::set<double> applied;
        for (const double spread : {0.2, 0.38, 0.45, 0.55, 1.0}) {
            const Analysis run =
                analysedIn(study, {metricIn("Cmax", study.designs.front().design.layout, 22, spread)}).parts.at(0).run;
            const double cv = 100 * run.single()->referenceVariance.value().cv();
            QRegularExpressionMatchIterator lines = band.globalMatch(text);
            QRegularExpressionMatch line = lines.next();
            while (line.capturedLength(1) > 0 && line.captured(1).toDouble() < cv)
                line = lines.next();
            QCOMPARE(run.estimate().alpha, line.captured(2).toDouble());
            applied.insert(run.estimate().alpha);
        }
        QVERIFY(applied.size() >= 3);
    }

    void anAdjustedAlphaHoldsTheLevelForTheEvaluableSubjects() {
        Study study = studyOf("abel", findRegulator("ema"), false);
        Design& plan = study.designs.front().design;
        plan.alphaRule.policy = AlphaPolicy::WorstCase;
        plan.subjects = {34};
        for (const int evaluable : {29, 34, 40}) {
            const StudyAnalysis analysed = analysedIn(study, {metricIn("Cmax", plan.layout, evaluable, 0.5)});
            Plan applied = protocolOf(study, plan).parts.front().plan;
            applied.alphaRule.policy = AlphaPolicy::Given;
            applied.alpha = analysed.parts.at(0).estimate().alpha;
            applied.subjects = Subjects::ofSequences({(evaluable + 1) / 2, evaluable / 2});
            // By definition: at the switching CV and half the variance the error is the nominal level, less what
            // rounding α down takes.
            CHECK_NEAR(Evaluator(applied).typeOneError(Scenario::ofReferenceCv(0.30, 0.5)).value, 0.04999, 1.5e-5);
        }
    }
};

BEPLAN_TEST(ProtocolAgreementTest);
#include "protocol_agreement_test.moc"
