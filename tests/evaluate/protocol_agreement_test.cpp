// The protocol's text against what the evaluation then does.
#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/reports/protocol_rules.h"
#include "core/trial/trial_decision.h"
#include "tests/support/testing.h"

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
                text += within || paragraph->text.contains("are rounded") ? paragraph->text : QString();
            } else if (const auto* list = std::get_if<BulletList>(&block); list != nullptr && within) {
                text += list->items.join(u' ');
            }
        }
        return text;
    }

    /// What a reader would need to find in the text to repeat this analysis.
    static QStringList neededFor(const Analysis& run) {
        const AcceptanceRule& rule = run.applied.rule;
        QStringList needed{rule.decimals == 1 ? "steps of 0.1%" : "steps of 0.01%"};
        if (rule.criterion != Criterion::EstimateOnly)
            needed += u"%1% confidence interval (α = %2)"_s.arg(100 - 200 * alphaAsPrinted(run.estimate().alpha))
                          .arg(alphaAsPrinted(run.estimate().alpha), 0, 'g', 8);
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
        candidate.plan.subjects = {24};
        // An only metric is scaled even against the regulator, and so gets another α than it does among several.
        if (candidate.plan.staging && !plansAuc)
            candidate.plan.policy = AlphaPolicy::Given;
        addDesign(study, candidate);
        return study;
    }

    /// The rules need no figures, so none are computed.
    static DesignResult rulesOnly(const Study& study) {
        const Candidate& candidate = study.designs.front();
        DesignResult design{candidate, candidate.plan, {}, {{}}};
        for (std::size_t metric = 0; metric < study.metrics.size(); ++metric) {
            const Scenario& scenario = study.metrics[metric].scenario;
            design.regulators[0].metrics.push_back(
                {metric, study.metrics[metric].name(), scenario,
                 Evaluator(appliedPlan(study, candidate.plan, 0, metric).plan, scenario)});
        }
        return design;
    }

    static int checkAgreement(const Study& study, QStringList& faults) {
        const Design& plan = study.designs.front().plan;
        const std::vector<ReportBlock> blocks = ruleBlocks(study, rulesOnly(study), {});
        const StudyAnalysis analysed =
            analyseStudy(study, {study.designs.front()},
                         {metricIn("Cmax", plan.layout, 24, 1.0), metricIn("AUC", plan.layout, 24, 0.2)});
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
                    if (Design& plan = study.designs.front().plan; method.id == kScaledMethod) {
                        plan.policy = AlphaPolicy::WorstCase;
                        checked += checkAgreement(study, faults);
                    }
                }
        QVERIFY2(faults.isEmpty(), qPrintable(QString::number(faults.size()) + u' ' + faults.value(0)));
        QCOMPARE(checked, 4 * (std::ssize(methods()) + 1) * std::ssize(regulators()));
    }

    void aCalibratedAlphaIsReadFromThePrintedTable() {
        Study study = studyOf("abel", findRegulator("ema"), false);
        study.designs.front().plan.policy = AlphaPolicy::Calibrated;
        const QString text = statedFor("Cmax", ruleBlocks(study, rulesOnly(study), {}));
        const QRegularExpression band(R"((?:up to ([\d.]+)%|%): α = ([\d.]+))");
        std::set<double> applied;
        for (const double spread : {0.2, 0.38, 0.45, 0.55, 1.0}) {
            const Analysis run = analyseStudy(study, {study.designs.front()},
                                              {metricIn("Cmax", study.designs.front().plan.layout, 22, spread)})
                                     .parts.at(0)
                                     .run;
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
        Design& plan = study.designs.front().plan;
        plan.policy = AlphaPolicy::WorstCase;
        plan.subjects = {34};
        for (const int evaluable : {29, 34, 40}) {
            const StudyAnalysis analysed =
                analyseStudy(study, {study.designs.front()}, {metricIn("Cmax", plan.layout, evaluable, 0.5)});
            Plan applied = appliedPlan(study, plan, 0, 0).plan;
            applied.policy = AlphaPolicy::Given;
            applied.alpha = analysed.parts.at(0).estimate().alpha;
            applied.subjects = Subjects::ofSequences({(evaluable + 1) / 2, evaluable / 2});
            // By definition: at the switching CV the error is the nominal level, less what rounding α down takes.
            CHECK_NEAR(Evaluator(applied, {0.30}).typeOneError({0.30}).value, 0.04999, 1.5e-5);
        }
    }
};

BEPLAN_TEST(ProtocolAgreementTest);
#include "protocol_agreement_test.moc"
