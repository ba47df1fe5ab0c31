#include "core/planning/results.h"
#include "core/search/joint.h"
#include "tests/support/random_designs.h"
#include "tests/support/testing.h"

using namespace beplan;
using testing::RandomDesigns;

class LevelTest : public QObject {
    Q_OBJECT

    static Study drawStudy(RandomDesigns& random) {
        Study study{.regulators = {findRegulator(random.oneOf({"ema", "hc", "who", "gcc-2021"}))},
                    .metrics = {{MetricKind::Cmax, {random.uniform(0.2, 0.55)}},
                                {MetricKind::Auc, {random.uniform(0.15, 0.4)}}},
                    .correlations = {{random.uniform(0, 0.9)}},
                    .dropout = random.oneOf({0.0, 0.1, 0.2})};
        const std::string method =
            random.oneOf({"scaled", "scaled", "scaled", "basic", "potvin-b", "molins-b", "maurer", "two-stage-abel"});
        Candidate candidate;
        chooseMethod(study, candidate, method);
        Design& design = candidate.design;
        if (!design.staging) {
            design.layout = Layout::parse(random.oneOf({"2x2x4", "2x2x3", "2x3x3"}));
            design.alphaRule.policy =
                method == "basic"
                    ? AlphaPolicy::Given
                    : random.oneOf({AlphaPolicy::WorstCase, AlphaPolicy::WorstCase, AlphaPolicy::Calibrated});
        }
        if (random.chance(0.4))
            addRegulator(study, findRegulator("fda"));
        design.subjects = {6 * random.whole(design.staging ? 2 : 4, 7)};
        addDesign(study, candidate);
        return study;
    }

    static Scenario drawTruth(RandomDesigns& random) {
        const double cv = random.chance(0.4) ? random.uniform(0.27, 0.33) : random.logUniform(0.05, 1);
        return Scenario::ofReferenceCv(cv, random.chance(0.5) ? random.oneOf({0.5, 2.0}) : random.logUniform(0.5, 2));
    }

    /// With the subjects who are left: a table stays, and an α that follows the size is found anew.
    static Protocol afterDropouts(const Protocol& planned, RandomDesigns& random) {
        const int total = random.whole(planned.design().subjects.total - 2, planned.enrolled());
        if (planned.design().staging)
            return planned;
        return planned.design().alphaRule.isTable() ? planned.runWith({total}) : planned.resized({total});
    }

private slots:
    // By definition, at points that no search has seen. The part's own chance of passing bounds the study's.
    void aDesignThatIsSaidToHoldTheLevelHoldsIt() {
        RandomDesigns random(24);
        int designs = 0;
        int refuted = 0;
        int points = 0;
        double highest = 0;
        for (int draw = 0; draw < 36; ++draw) {
            const Study study = drawStudy(random);
            const DesignResult design = assessFully(study).designs.front();
            if (design.isInflated()) {
                QVERIFY(design.design().alphaRule.isNumber());
                ++refuted;
                continue;
            }
            ++designs;
            for (int truths = 0; truths < 8; ++truths) {
                const Protocol run = afterDropouts(design.protocol, random);
                const std::vector<const Part*> parts = run.tests();
                const Part& onItsLimit = *parts.at(random.whole(0, static_cast<int>(parts.size()) - 1));
                Truth truth{drawTruth(random).withRatio(random.uniform(0.9, 1.1)),
                            drawTruth(random).withRatio(random.uniform(0.9, 1.1))};
                truth[onItsLimit.metric] = onLimit(onItsLimit.plan.rule, truth[onItsLimit.metric],
                                                   random.oneOf({NullLimit::Lower, NullLimit::Upper}));
                std::vector<JointTest> tests;
                for (const Part& part : run.parts)
                    if (&part == &onItsLimit || part.plan.staging)
                        tests.push_back({part.metric, truth[part.metric], Evaluator(part.plan, {.tolerance = 1e-4}),
                                         &part == &onItsLimit});
                const Probability error = jointly(tests, study.correlations).study.power();
                QVERIFY2(!error.exceeds(toleratedError(0.05)),
                         qPrintable(design.name + QString::asprintf(": %.5f with n %d at CV %.3f, variance ratio %.2f",
                                                                    error.value, run.design().subjects.total,
                                                                    truth[onItsLimit.metric].cv,
                                                                    truth[onItsLimit.metric].varianceRatio())));
                highest = std::max(highest, error.value);
                ++points;
            }
        }
        qInfo("%d designs hold the level at %d points, at most %.5f; %d others were said not to", designs, points,
              highest, refuted);
        QVERIFY(designs >= 25 && points == 8 * designs && refuted > 0 && highest > 0.049);
    }

    void oneToleranceDecides() {
        QVERIFY(!isInflated(Plan{}, {0.0502}) && isInflated(Plan{}, {0.054}) && isInflated(Plan{}, {0.0504}));
    }

    void aCalibratedTableExistsAtEverySize() {
        for (const char* layout : {"2x2x3", "2x3x3"})
            for (const int n : {12, 30, 54, 132}) {
                Study study{.metrics = {{}}, .dropout = 0.15};
                Design design = withSubjects(designForMethod("abel"), {n});
                design.layout = Layout::parse(layout);
                design.alphaRule.policy = AlphaPolicy::Calibrated;
                addDesign(study, {.design = design});
                const DesignResult found = assessFully(study).designs.front();
                QVERIFY2(found.drivingMetric().plan.alphaRule.table && !found.isInflated(), qPrintable(found.name));
            }
    }
};

BEPLAN_TEST(LevelTest);
#include "level_test.moc"
