// Takes the manual's screenshots: beplan-screenshots FOLDER [light|dark] [en|de|es] [all]
// With "all" it also takes every other view and state, for looking over.
#include "tests/support/window_driver.h"
#include "ui/base/preferences.h"

#include <QApplication>
#include <QDialog>
#include <QDir>
#include <QPushButton>
#include <QStandardPaths>

#include <iostream>

namespace {

using namespace beplan;

class Photographer : testing::WindowDriver {
public:
    explicit Photographer(const QString& folder) : folder_(folder) { folder_.mkpath("."); }

    void takeManualPictures() {
        take("overview");
        takeView("power", View::Power, "power-by-cv");
        takeView("sample-size", View::SampleSize, "size-distribution");
        takeView("type-1-error", View::TypeOneError, "error-map");
        takeView("scheme", View::Scheme, "scheme");
        takeTool("suggest");
        type("n1", "12");
        takeTool("adjust");
        document().reset({openingExample()});
        settle();
    }

    void takeOtherPictures() {
        takeView("power-by-ratio", View::Power, "power-by-ratio");
        takeView("power-by-size", View::Power, "power-by-size");
        takeView("abel-map", View::TypeOneError, "error-map", 1);
        takeView("abel-scheme", View::Scheme, "scheme", 1);
        takeView("size-map", View::TypeOneError, "size-map");
        takeView("limits", View::Scheme, "limits");
        takeView("sensitivity", View::Compare, "sensitivity");
        takeView("protocol", View::Protocol, "limits", 1);
        for (const char* tool : {"chooseN1", "cvTools", "simulate", "optimise", "evaluate", "helpOnView"})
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
        take("two-metrics");
        click("moreFold");
        for (const char* example :
             {"molins-figure-3", "xu-low", "abel-inflation", "add-on", "first-stage-cost", "xu-high"}) {
            document().history().setClean();
            trigger(example);
            take(example);
        }
        takeView("outcomes", View::Power, "outcomes-by-ratio");
        takeView("xu-scheme", View::Scheme, "scheme");
        show(View::Power);
        trigger("present");
        window.resize(1366, 768);
        take("presentation");
    }

private:
    void take(const QString& name, QWidget* widget = nullptr) {
        QTest::qWait(60);
        if (!(widget != nullptr ? widget : &window)->grab().save(folder_.filePath(name + ".png")))
            throw std::runtime_error("cannot write " + name.toStdString());
    }

    void takeView(const char* name, View view, const char* chart, std::size_t design = 0) {
        show(view, chart, design);
        take(name);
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
        Photographer photographer(arguments.value(1, "."));
        photographer.takeManualPictures();
        if (arguments.value(4) == "all")
            photographer.takeOtherPictures();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}
