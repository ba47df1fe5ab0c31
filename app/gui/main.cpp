#include "app/console.h"
#include "core/figures/charts.h"
#include "core/reports/study_report.h"
#include "core/reports/talk.h"
#include "ui/base/preferences.h"
#include "ui/export/batch_export.h"
#include "ui/export/report_export.h"
#include "ui/export/slide_export.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileOpenEvent>
#include <QLoggingCategory>

#include <iostream>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

enum ExitStatus { kDone = 0, kFailed = 1, kBadInput = 2 };

int complain(const QString& message, ExitStatus status) {
    useConsole();
    std::cerr << "beplan: " << message.toStdString() << '\n';
    return status;
}

/// Qt's own printing does not reach a console that a Windows program has joined after its start.
int answer(const QString& text) {
    useConsole();
    std::cout << text.toStdString() << std::flush;
    return kDone;
}

/// Qt must be told before it starts that there is no display. Windows and macOS always have one, and have fonts only
/// there.
void dropDisplayUnlessNeeded([[maybe_unused]] std::span<char*> arguments) {
#if !defined(Q_OS_WIN) && !defined(Q_OS_MACOS)
    for (const std::string_view word : arguments)
        if (word.starts_with("--export-") || word.starts_with("--help") || word == "-h" || word == "--version" ||
            word == "-v")
            qputenv("QT_QPA_PLATFORM", "offscreen");
    if (qEnvironmentVariableIsEmpty("XDG_RUNTIME_DIR") && qgetenv("QT_QPA_PLATFORM") == "offscreen")
        QLoggingCategory::setFilterRules(QStringLiteral("default.warning=false"));
#endif
}

/// macOS hands over a double-clicked file as an event, not as an argument.
class FileOpener : public QObject {
public:
    explicit FileOpener(MainWindow& window) : window_(window) {
        QCoreApplication::instance()->installEventFilter(this);
    }

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::FileOpen)
            window_.openFile(static_cast<QFileOpenEvent*>(event)->file());
        return event->type() == QEvent::FileOpen;
    }

    MainWindow& window_;
};

int exportStudy(const QString& path, const QString& figureFolder, const QString& reportPath) {
    const SavedStudy saved = loadStudy(path);
    const Study& study = saved.study();
    if (!figureFolder.isEmpty())
        exportFigures(allFigures(assess(study), Selection::All), {figureFolder});
    if (reportPath.endsWith(u".pptx"_s, Qt::CaseInsensitive))
        exportSlides(talkOf(study, saved.display.design), reportPath);
    else if (!reportPath.isEmpty())
        exportReport(studyReport(study, saved.trial()), reportPath);
    return kDone;
}

int runApplication() {
    const QCommandLineOption figures(u"export-figures"_s, u"Write every figure of STUDY into DIR, without a window."_s,
                                     u"DIR"_s);
    const QCommandLineOption report(
        u"export-report"_s,
        u"Write the report of STUDY as .pdf, .html or .docx, or its talk as .pptx, without a window."_s, u"FILE"_s);
    const QCommandLineOption language(u"language"_s,
                                      u"en, de, es or system. Exports are English unless this is given."_s, u"CODE"_s);
    QCommandLineParser parser;
    parser.setApplicationDescription(u"Plans and evaluates bioequivalence studies."_s);
    parser.addPositionalArgument(u"STUDY"_s, u"A .beplan file to open."_s, u"[STUDY]"_s);
    parser.addOptions({figures, report, language});
    const QCommandLineOption help = parser.addHelpOption();
    const QCommandLineOption version = parser.addVersionOption();
    if (!parser.parse(QCoreApplication::arguments()))
        return complain(parser.errorText() + u" See beplan --help."_s, kBadInput);
    if (parser.isSet(version))
        return answer(u"beplan %1\n"_s.arg(programVersion()));
    if (parser.isSet(help))
        return answer(parser.helpText());
    if (parser.isSet(u"help-all"_s))
        parser.process(QCoreApplication::arguments());

    const bool exporting = parser.isSet(figures) || parser.isSet(report);
    const std::optional<Language> chosen = parser.isSet(language) ? languageOfCode(parser.value(language))
                                           : exporting            ? Language::English
                                                                  : preferences::language();
    if (!chosen)
        return complain(u"--language: choose one of en, de, es, system."_s, kBadInput);
    useLanguage(*chosen);
    const QStringList files = parser.positionalArguments();
    if (files.size() > 1 || (exporting && files.isEmpty()))
        return complain(u"STUDY: give one study file."_s, kBadInput);
    if (exporting)
        return exportStudy(files.front(), parser.value(figures), parser.value(report));

    applyTheme(preferences::theme());
    MainWindow window;
    const FileOpener opener(window);
    window.show();
    QTimer::singleShot(0, &window, [&window, files] {
        if (!files.isEmpty())
            window.openFile(files.front());
        window.offerRecovery();
    });
    return QApplication::exec();
}

} // namespace
} // namespace beplan::ui

int main(int argc, char** argv) {
    using namespace beplan;
    ui::dropDisplayUnlessNeeded({argv, static_cast<std::size_t>(argc)});
    const QApplication application(argc, argv);
    beplan::useDecimalPointInC();
    QApplication::setOrganizationName(QStringLiteral("BEplan"));
    QApplication::setApplicationName(QStringLiteral("beplan"));
    QApplication::setDesktopFileName(QStringLiteral("beplan"));
    QApplication::setApplicationVersion(programVersion());
    try {
        return ui::runApplication();
    } catch (const InputError& error) {
        return ui::complain(Text::of(error.message()), ui::kBadInput);
    } catch (const std::exception& error) {
        return ui::complain(QString::fromUtf8(error.what()), ui::kFailed);
    }
}
