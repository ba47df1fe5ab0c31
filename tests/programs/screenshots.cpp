// Takes the manual's screenshots: beplan-screenshots FOLDER [light|dark] [en|de|es] [all|studies|whole|uncertain]
// [HEIGHT] With "all" it also takes every other view and state, for looking over; with "studies", only studies of
// several sizes; with "whole", only a study of two metrics and two regulators; with "uncertain", only evidence and
// programmes. HEIGHT is the screen's: 768, or 1080.
#include "core/reports/analysis_report.h"
#include "core/reports/programme_report.h"
#include "core/reports/study_report.h"
#include "core/reports/talk.h"
#include "core/study/study_file.h"
#include "core/trial/trial_evaluation.h"
#include "tests/support/window_driver.h"
#include "ui/base/preferences.h"
#include "ui/export/report_export.h"
#include "ui/export/slide_export.h"

#include <QApplication>
#include <QDialog>
#include <QDir>
#include <QPushButton>
#include <QStandardPaths>

#include <QListWidget>
#include <iostream>

namespace {

using namespace beplan;

/// Only assumptions: two metrics under two regulators, with dropouts and prices.
Study filedTwice() {
    Study study = newStudy();
    addRegulator(study, findRegulator("fda"));
    study.metrics = {{MetricKind::Cmax, {0.38, 0.92}}, {MetricKind::Auc, {0.22, 0.92}}};
    study.dropout = 0.15;
    study.budget = {"EUR", 1500, 900, 20'000};
    return study;
}

class Photographer : testing::WindowDriver {
public:
    Photographer(const QString& folder, QSize screen) : folder_(folder), screen_(screen) {
        folder_.mkpath(".");
        window.resize(screen - QSize(0, 30));
    }

    void takeManualPictures() {
        document().reset({filedTwice()});
        takeOverview("overview");
        document().reset({openingExample()});
        takeView("decision-plane", View::Scheme, "decision-plane");
        takeView("break-even", View::Compare, "break-even");
        takeView("winner-map", View::Compare, "winner-map");
        takeSlides("presentation", 7);
        takeView("power", View::Power, "power-by-cv");
        takeView("sample-size", View::SampleSize, "size-distribution");
        takeView("type-1-error", View::TypeOneError, "error-map");
        takeView("scheme", View::Scheme, "scheme");
        takeTool("suggest");
        type("n1", "12");
        takeTool("adjust");
        takeEvaluation();
        takeNewDesigns();
        takeProgramme();
        takeProfiles();
        document().reset({openingExample()});
        settle();
    }

    void takeOtherPictures() {
        document().history().setClean();
        trigger("new");
        take("new-study");
        document().reset({openingExample()});
        settle();
        takeView("power-by-ratio", View::Power, "power-by-ratio");
        takeView("power-by-size", View::Power, "power-by-size");
        takeView("abel-map", View::TypeOneError, "error-map", 1);
        takeView("abel-scheme", View::Scheme, "scheme", 1);
        takeView("size-map", View::TypeOneError, "size-map");
        takeView("limits", View::Scheme, "limits");
        takeView("sensitivity", View::Compare, "sensitivity");
        takeView("protocol", View::Protocol, "limits", 1);
        for (const char* tool : {"chooseN1", "simulate", "optimise", "randomise", "helpOnView"})
            takeTool(tool);
        show(View::Overview);
        click("advancedFold");
        type("cap", "20");
        take("bad-input");
        type("cap", "");
        click("advancedFold");
        click("fda");
        click("addMetric");
        click("moreFold");
        takeOverview("two-metrics");
        click("moreFold");
        for (const char* example :
             {"molins-figure-3", "xu-low", "abel-inflation", "add-on", "first-stage-cost", "xu-high"}) {
            document().history().setClean();
            trigger(example);
            take(example);
        }
        takeView("outcomes", View::Power, "outcomes-by-ratio");
        takeView("xu-scheme", View::Scheme, "scheme");
    }

    void takeProgramme() {
        document().history().setClean();
        trigger("uncertain-cv");
        take("trade-off");
        document().history().setClean();
        trigger("programme");
        take("programme");
    }

    void takeUncertainty() {
        takeProgramme();
        find<QTabWidget>("programmePages")->setCurrentIndex(1);
        take("pilots");
        ui::exportReport(programmeReport(document().programme()), folder_.filePath("programme.pdf"));
        ui::exportSlides(programmeTalk(document().programme()), folder_.filePath("programme-talk.png"));
        document().reset({filedTwice()});
        settle();
        click("evidence");
        typeQuickly("sizes", "12");
        typeQuickly("interval", "78-116");
        type("interval2", "85-107");
        take("evidence", find<QDialog>());
        click("apply");
        takeStudy("informed", document().study());
        takeView("informed-trade", View::Compare, "success-by-cost");
        takeView("informed-map", View::Compare, "uncertainty-map");
        takeView("informed-references", View::Compare, "reference-products");
    }

    void takeProfiles() {
        SavedStudy saved{filedTwice(), {View::Evaluation}};
        freeze(saved.trial(), rulesFor(saved.study(), publishedMethod("abe"), LayoutSource::Data), {2027, 1, 4});
        saved.trial().data = {{DataFile::load(BEPLAN_SOURCE_DIR "/resources/examples/concentrations.xlsx")}};
        document().reset(saved);
        settle();
        find<QTabWidget>("evaluationPages")->setCurrentIndex(1);
        take("mean-profiles");
        find<QListWidget>("profileList")->setCurrentRow(1);
        take("profiles");
    }

    void takeFurtherDesigns() {
        Study study = filedTwice();
        study.designsBy = Chooser::User;
        study.designs.clear();
        for (Metric& metric : study.metrics)
            metric.scenario = {0.7 * metric.scenario.cv, 0.95, std::nullopt, {0.85}};
        for (const char* method : {"two-stage-select", "review-blinded"})
            addDesign(study, publishedMethod(method));
        document().reset({study});
        takeOverview("further-overview");
        takeView("selection-scheme", View::Scheme, "scheme");
        takeView("review-scheme", View::Scheme, "scheme", 1);
        takeView("selection-sizes", View::SampleSize, "size-distribution");
        takeView("review-plane", View::Scheme, "decision-plane", 1);
        takeView("selection-error", View::TypeOneError, "error-map");
    }

    void takeProducts() {
        takeFurtherDesigns();
        takeProfiles();
        ui::exportReport(analysisReport(analyseTrial(document().trial())), folder_.filePath("profiles.pdf"));
        find<QTabWidget>("evaluationPages")->setCurrentIndex(4);
        take("secondary");
        click("review1");
        take("profile-columns", find<QDialog>());
        find<QDialog>()->reject();
        trigger("new");
        choose("release", 1);
        choose("dosing", 1);
        type("cv3", "55");
        click("addMetric");
        click("addMetric");
        takeOverview("steady-state");
        takeView("steady-protocol", View::Protocol, "");
    }

    /// Two metrics under two regulators.
    void takeWholeStudy() {
        takeStudy("job", filedTwice());
        saveStudy(document().saved(), folder_.filePath("job.beplan"));
        for (const char* chart : {"break-even", "winner-map"})
            takeView(qPrintable(QString("job-") + chart), View::Compare, chart);
        takeView("job-size-table", View::SampleSize, "size-table");
        takeView("job-plane", View::Scheme, "decision-plane");
        click("budgetFold");
        takeTool("suggest");
        takeView("job-protocol", View::Protocol, "scheme");
        click("budgetFold");
        ui::exportReport(protocolReport(document().study(), 0), folder_.filePath("job-protocol.docx"));

        Study study{.regulators = {findRegulator("ema"), findRegulator("fda")},
                    .metrics = {{MetricKind::Cmax, {0.38}}, {MetricKind::Auc, {0.24}}},
                    .dropout = 0.1};
        addDesign(study, openingExample().designs.back());
        for (const char* method : {"xu-f-high", "two-stage-abel"})
            addDesign(study, {.design = designForMethod(method), .origin = method});
        document().reset({study});
        takeOverview("whole-overview");
        for (const std::size_t design : {0, 1, 2})
            takeView(qPrintable(QString("whole-scheme%1").arg(design + 1)), View::Scheme, "scheme", design);
        takeView("whole-plane2", View::Scheme, "decision-plane", 1);
        takeView("whole-plane3", View::Scheme, "decision-plane", 2);
        takeView("whole-power", View::Power, "power-by-cv");
        takeView("whole-map", View::TypeOneError, "error-map");
        takeView("whole-variances", View::TypeOneError, "error-by-variances");
        document().reset({openingExample()});
    }

    /// The Overview, the talk and the summary of studies with few and many designs.
    void takeStudies() {
        takeStudy("two", openingExample());
        takeTool("exportReport");
        find<QComboBox>("method")->showPopup();
        take("methods", find<QComboBox>("method")->view());
        find<QComboBox>("method")->hidePopup();

        Study study = openingExample();
        study.designs.pop_back();
        takeStudy("one", study);
        study = openingExample();
        addRegulator(study, findRegulator("fda"));
        study.dropout = 0.1;
        study.budget = {"EUR", 1500, 900, 20'000, 50'000, 2, 6};
        addDesign(study, basicDesign(study));
        takeStudy("three", study);
        study.regulators.pop_back();
        for (const char* method : {"abel", "potvin-c", "xu-e-low"})
            addDesign(study, {.design = designForMethod(method)});
        takeStudy("six", study);
    }

private:
    void takeStudy(const QString& name, Study study) {
        document().reset({study});
        takeOverview(name + "-overview");
        takeSlides(name + "-slide", 1);
        ui::exportSlides(talkOf(study, 0), folder_.filePath(name + "-slides.pptx"));
        study.report = ReportChoices::summaryOnly();
        ui::exportReport(studyReport(study), folder_.filePath(name + "-summary.pdf"));
    }

    void takeOverview(const QString& name) {
        show(View::Overview);
        completeOverview();
        take(name);
    }

    /// From step `first` on; numbered if there are several.
    void takeSlides(const QString& name, int first) {
        constexpr int kLast = 7;
        const QSize size = window.size();
        trigger("present");
        window.resize(screen_);
        for (int step = first; step <= kLast; ++step) {
            const QString button = QString("step%1").arg(step);
            if (window.findChild<QWidget*>(button)->isHidden())
                continue;
            click(qPrintable(button));
            take(first < kLast ? name + QString::number(step) : name);
        }
        click("leave");
        window.resize(size);
    }

    void take(const QString& name, QWidget* widget = nullptr) {
        QTest::qWait(60);
        if (!(widget != nullptr ? widget : &window)->grab().save(folder_.filePath(name + ".png")))
            throw std::runtime_error("cannot write " + name.toStdString());
    }

    void takeView(const char* name, View view, const char* chart, std::size_t design = 0) {
        show(view, chart, design);
        take(name);
    }

    /// The manual's worked example, after stage 1.
    void takeEvaluation() {
        SavedStudy saved{openingExample(), {View::Evaluation}};
        addRegulator(saved.study(), findRegulator("fda"));
        saved.study().dropout = 0.10;
        freeze(saved.trial(), rulesFor(saved.study(), publishedMethod("potvin-b"), LayoutSource::Data), {2027, 1, 4});
        saved.trial().title = "Study 24-017";
        const auto file = DataFile::load(BEPLAN_SOURCE_DIR "/resources/examples/stage-1.xlsx");
        saved.trial().data = {{file, {.exclusions = {{"12", std::nullopt, "Vomited"}}}}};
        document().reset(saved);
        settle();
        take("evaluation");
        auto* pages = find<QTabWidget>("evaluationPages");
        pages->setCurrentIndex(3);
        auto* figures = pages->currentWidget()->findChild<QComboBox*>("figureChoice");
        figures->setCurrentIndex(1);
        emit figures->activated(1);
        take("interim-plane");
        pages->setCurrentIndex(0);
        click("review1");
        take("data-columns", find<QDialog>());
        find<QDialog>()->reject();
        settle();
        document().edit("", [](Study& study) {
            study.drugClass = DrugClass::Narrow;
            study.regulators.pop_back();
        });
        click("amend");
        type("amendmentReason", "The agency's advice");
        take("amendment", find<QDialog>());
        find<QDialog>()->reject();
    }

    void takeNewDesigns() {
        document().history().setClean();
        trigger("five-approaches");
        take("five-approaches");
        takeView("scaled-stages", View::Scheme, "scheme", 4);
    }

    void takeTool(const char* action) {
        trigger(action);
        auto* dialog = find<QDialog>();
        if (action == std::string_view("optimise"))
            click("compute", dialog);
        take(action, dialog);
        dialog->reject();
        settle();
    }

    QDir folder_;
    QSize screen_;
};

} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    QStandardPaths::setTestModeEnabled(true);
    try {
        const ui::Language language = ui::languageOfCode(arguments.value(3)).value_or(ui::Language::English);
        ui::preferences::setLanguage(language);
        ui::useLanguage(language);
        ui::applyTheme(arguments.value(2) == "dark" ? ui::Theme::Dark : ui::Theme::Light);
        Photographer photographer(arguments.value(1, "."),
                                  arguments.value(5) == "1080" ? QSize(1920, 1080) : QSize(1366, 768));
        if (arguments.value(4) == "all" || arguments.value(4) == "whole")
            photographer.takeWholeStudy();
        if (arguments.value(4) == "all" || arguments.value(4) == "products")
            photographer.takeProducts();
        if (arguments.value(4) == "all" || arguments.value(4) == "uncertain")
            photographer.takeUncertainty();
        if (arguments.value(4) == "all" || arguments.value(4).isEmpty())
            photographer.takeManualPictures();
        if (arguments.value(4) == "all")
            photographer.takeOtherPictures();
        if (arguments.value(4) == "all" || arguments.value(4) == "studies")
            photographer.takeStudies();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}
