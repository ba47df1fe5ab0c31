// Two stages with scaling in the real window: planned, optimised, evaluated from summaries, saved and reopened.
#include "core/planning/description.h"
#include "core/reports/design_card.h"
#include "core/study/study_file.h"
#include "tests/evaluate/evaluation_driver.h"

using namespace beplan;
using namespace beplan::testing;

class ScaledStagesStoryTest : public QObject {
    Q_OBJECT

    static Study scaledStages() {
        Study study{.metrics = {{MetricKind::Cmax, {0.42, 0.95}}, {MetricKind::Auc, {0.25, 0.95}}}};
        study.dropout = 0.1;
        study.engine.tolerance = 1e-4;
        addDesign(study, {.design = withSubjects(designForMethod("two-stage-abel"), {24}), .origin = "two-stage-abel"});
        study.designs.front().design.alphaRule.policy = AlphaPolicy::Given;
        return study;
    }

private slots:
    void thePicturesAreSplitByTheLayoutOfStageTwo() {
        EvaluationDriver user(scaledStages());
        user.show(View::Scheme, "scheme");
        const std::vector<Flowchart::Step> steps = std::get<Flowchart>(user.figure().plot).steps;
        QCOMPARE(std::ranges::count_if(steps, [](const auto& step) { return step.sideAction.contains("TRTR|RTRT"); }),
                 1);

        // By definition: the bars' mean is the mean number of administrations, and 95% lie at or below the percentile.
        user.show(View::SampleSize, "administrations-distribution");
        const auto plot = std::get<StackedPlot>(user.figure().plot);
        const DesignResult& design = user.result().designs.front();
        double mean = 0;
        double within = 0;
        double replicated = 0;
        for (const Layer& layer : plot.layers)
            for (std::size_t bar = 0; bar < plot.positions.size(); ++bar) {
                mean += layer.values[bar] * plot.positions[bar];
                within += plot.positions[bar] <= costOf(design).p95 ? layer.values[bar] : 0;
                replicated += layer.name.contains("replicate") ? layer.values[bar] : 0;
            }
        CHECK_NEAR(mean, design.outlay.administrations, 0.01);
        CHECK_NEAR(replicated, design.sizes().replicated(), 1e-6);
        QVERIFY(within >= 0.95);
    }

    void aMetricThatIsNotScaledBearsTheDesignsName() {
        Study study = scaledStages();
        study.designs.front().design = designForMethod("two-stage-abel");
        QCOMPARE(methodName(protocolOf(study, study.designs.front().design).part(1, 0).plan, "two-stage-abel"),
                 "Two stages with scaling");
    }

    // By hand: weights 12 and 16 give the estimate 0.9^(3/7)·0.86^(4/7) = 87.69%; exp(0.76·√ln(1 + 0.45²)) = 138.59%.
    void theFinalAnalysisFromSummariesSurvivesSaving() {
        EvaluationDriver user(scaledStages());
        user.click("typeSummaries");
        for (const auto& [field, text] : {std::pair("n1 Cmax", "24"),
                                          {"cv1 Cmax", "42"},
                                          {"pe1 Cmax", "90"},
                                          {"n1 AUC", "24"},
                                          {"cv1 AUC", "28"},
                                          {"pe1 AUC", "92"}})
            user.typeQuickly(field, text);
        user.click("acceptSummaries");
        CHECK_SHOWN(user, "TRTR|RTRT");

        user.click("editSummaries");
        user.choose("secondLayout", 1);
        for (const auto& [field, text] : {std::pair("n2 Cmax", "16"),
                                          {"cv2 Cmax", "40"},
                                          {"pe2 Cmax", "86"},
                                          {"n2 AUC", "16"},
                                          {"cv2 AUC", "24"},
                                          {"pe2 AUC", "96"}})
            user.typeQuickly(field, text);
        user.click("acceptSummaries");
        CHECK_SHOWN(user, "needs the CVwR");
        user.click("editSummaries");
        user.type("cvReference2 Cmax", "45");
        user.click("acceptSummaries");

        const Trial trial = user.document().trial();
        const SavedStudy reopened = decodeStudy(encodeStudy({user.document().study(), {View::Evaluation}, trial}));
        QVERIFY(reopened.trial() == trial);
        user.document().reset(reopened);
        user.settle();
        CHECK_SHOWN(user, "87.69%");
        CHECK_SHOWN(user, "72.15–138.59%");
    }
};

BEPLAN_TEST(ScaledStagesStoryTest);
#include "scaled_stages_story_test.moc"
