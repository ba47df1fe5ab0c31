// Times every command, view and export on ordinary studies that are drawn from a seed.
//
//     beplan-study-benchmark SEED [COUNT [PATTERN [FOLDER]]]
//
// PATTERN is a regular expression for the names of the jobs to time. The studies are left in FOLDER.
#include "core/figures/tables.h"
#include "core/numerics/memo.h"
#include "core/reports/study_report.h"
#include "core/reports/talk.h"
#include "tests/benchmarks/baselines.h"
#include "tests/benchmarks/drawn_studies.h"
#include "tests/benchmarks/peak_memory.h"
#include "tests/support/window_driver.h"
#include "ui/charts/theme.h"
#include "ui/export/batch_export.h"
#include "ui/export/report_export.h"
#include "ui/export/slide_export.h"

#include <QApplication>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <cstdio>

using namespace Qt::StringLiterals;

namespace beplan::benchmark {
namespace {

constexpr double kFirstAnswer = 0.3;
constexpr double kPrompt = 1;
constexpr double kLastAnswer = 3;
constexpr double kAllFigures = 4;

/// The times of one kind of job, against the most that each may take.
class Timings {
public:
    explicit Timings(const char* kind) : kind_(kind) {}

    void add(const QString& job, double seconds, double allowed, const QString& subject) {
        all_.push_back({job, subject, seconds, allowed});
    }

    void print() {
        if (all_.empty())
            return;
        std::ranges::sort(all_, {}, &Timing::seconds);
        std::map<QString, std::vector<Timing>> byJob;
        for (const Timing& timing : all_)
            byJob[timing.job].push_back(timing);
        std::printf("\n%-36s %6s %10s %10s %9s\n", kind_, "timed", "median ms", "worst ms", "too slow");
        for (const auto& [job, timings] : byJob)
            printRow(job, timings);
        printRow(u"all"_s, all_);
        std::ranges::sort(all_, std::greater(), [](const Timing& one) { return one.seconds / one.allowed; });
        for (const Timing& timing : std::span(all_).first(std::min<std::size_t>(10, all_.size())))
            std::printf("%8.0f ms, %5.2f of the target: %s, %s\n", 1000 * timing.seconds,
                        timing.seconds / timing.allowed, qPrintable(timing.job), qPrintable(timing.subject));
        std::fflush(stdout);
    }

private:
    struct Timing {
        QString job;
        QString subject;
        double seconds = 0;
        double allowed = 0;
    };

    static void printRow(const QString& job, const std::vector<Timing>& ascending) {
        std::printf("  %-34s %6zu %10.0f %10.0f %9td\n", qPrintable(job), ascending.size(),
                    1000 * ascending[ascending.size() / 2].seconds, 1000 * ascending.back().seconds,
                    std::ranges::count_if(ascending, [](const Timing& one) { return one.seconds > one.allowed; }));
    }

    const char* kind_;
    std::vector<Timing> all_;
};

struct Request {
    std::vector<std::pair<Study, QString>> studies; ///< each with its file
    QRegularExpression pattern;

    [[nodiscard]] bool asksFor(const QString& job) const { return pattern.match(job).hasMatch(); }
};

void timeCommands(const Request& request) {
    Timings timings("Commands, as processes");
    int refused = 0;
    for (const auto& [study, path] : request.studies)
        for (const CommandLine& command : commandsFor(study, path)) {
            const QString job = u"command "_s + command.words.front();
            if (!request.asksFor(job))
                continue;
            int status = 0;
            const double seconds = timeOf([&] { status = runProgram("beplan-cli", command.words); }, 1);
            if (status == 0)
                timings.add(job, seconds, command.patience == Patience::Prompt ? kPrompt : kLastAnswer,
                            command.words.sliced(1).join(u' '));
            else
                ++refused; // such as an optimisation of a combination test
        }
    timings.print();
    std::printf("%d commands did not apply to their design.\n", refused);
    if (const std::optional<double> memory = peakMegabytesOfPrograms())
        std::printf("Peak memory of any command: %.0f MB\n", *memory);
}

std::vector<std::pair<QString, Display>> everyPage() {
    std::vector<std::pair<QString, Display>> pages{{u"overview"_s, {View::Overview}},
                                                   {u"protocol"_s, {View::Protocol}}};
    const auto add = [&pages](const Page& page) {
        pages.emplace_back(QString::fromUtf8(page.id.data(), std::ssize(page.id)),
                           Display{page.view, {std::string(page.id)}});
    };
    for (const View view : {View::Compare, View::Power, View::SampleSize, View::TypeOneError, View::Scheme}) {
        for (const Chart* chart : chartsOf(view))
            add(chart->page());
        for (const Tabulation* table : tablesOf(view))
            add(*table);
    }
    return pages;
}

/// The study is opened. Then each page is chosen, for the first time, together with an edit of the CV.
void timeViews(const Request& request) {
    Timings firsts("Views, first answer");
    Timings lasts("Views, last answer");
    const auto waitUntil = [](const std::function<bool()>& holds) {
        while (!holds())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::processEvents();
    };
    testing::WindowDriver driver;
    for (const auto& [study, path] : request.studies) {
        Remembering::forgetAll();
        driver.document().reset({study, {View::Scheme, {"limits"}}});
        driver.settle();
        double percent = 100 * study.metrics.front().scenario.cv;
        for (const auto& [name, display] : everyPage()) {
            const QString job = u"view "_s + name;
            if (!request.asksFor(job))
                continue;
            const double first = timeOf(
                [&, &shown = display] {
                    driver.find<QLineEdit>("cv")->selectAll();
                    QKeyEvent keys(QEvent::KeyPress, 0, {}, QString::number(percent += 0.1));
                    QCoreApplication::sendEvent(driver.find<QLineEdit>("cv"), &keys);
                    driver.document().setDisplay(shown);
                    waitUntil([view = driver.find<ui::ResultView>(), &driver] {
                        return !view->isOutdated() || driver.window.workspace().results.problem();
                    });
                },
                1);
            const double rest = timeOf(
                [&] {
                    const auto* overview = qobject_cast<const ui::OverviewView*>(driver.find<ui::ResultView>());
                    waitUntil([&] {
                        return driver.window.workspace().jobs.isIdle() &&
                               (overview == nullptr || overview->isComplete() ||
                                driver.window.workspace().results.problem());
                    });
                },
                1);
            firsts.add(job, first, kFirstAnswer, path);
            lasts.add(job, first + rest, kLastAnswer, path);
        }
    }
    firsts.print();
    lasts.print();
}

/// Each with nothing remembered.
void timeExports(const Request& request) {
    Timings timings("Exports");
    const QTemporaryDir folder;
    for (const auto& [study, path] : request.studies) {
        const auto time = [&, &subject = path](const QString& job, double allowed, const std::function<void()>& write) {
            Remembering::forgetAll();
            if (request.asksFor(job))
                timings.add(job, timeOf(write, 1), allowed, subject);
        };
        const Study& own = study;
        for (const char* name : {"report.pdf", "report.docx", "report.html"})
            time(u"export "_s + name, kLastAnswer, [&] { ui::exportReport(studyReport(own), folder.filePath(name)); });
        time(u"export protocol.docx"_s, kLastAnswer,
             [&] { ui::exportReport(protocolReport(own, 0), folder.filePath("protocol.docx")); });
        time(u"export talk.pdf"_s, kLastAnswer, [&] { ui::exportSlides(talkOf(own, 0), folder.filePath("talk.pdf")); });
        time(u"export figures"_s, kAllFigures,
             [&] { ui::exportFigures(allFigures(assess(own), Selection::All), {folder.filePath("figures")}); });
    }
    timings.print();
}

} // namespace
} // namespace beplan::benchmark

int main(int argc, char** argv) {
    using namespace beplan;
    const QApplication application(argc, argv);
    QStandardPaths::setTestModeEnabled(true);
    const QStringList words = QApplication::arguments();
    if (words.size() < 2) {
        std::fputs("usage: beplan-study-benchmark SEED [COUNT [PATTERN [FOLDER]]]\n", stderr);
        return 2;
    }
    try {
        ui::applyTheme(ui::Theme::Light);
        const QTemporaryDir temporary;
        const QDir folder(words.value(4, temporary.path()));
        folder.mkpath(u"."_s);
        testing::RandomDesigns random(words[1].toULongLong());
        benchmark::Request request{.pattern = QRegularExpression(words.value(3))};
        for (int number = 1; number <= words.value(2, u"200"_s).toInt(); ++number) {
            const auto& [study, path] =
                request.studies.emplace_back(benchmark::drawStudy(random), folder.filePath(u"%1.beplan"_s.arg(number)));
            saveStudy({study}, path);
        }
        benchmark::timeCommands(request);
        benchmark::timeViews(request);
        benchmark::timeExports(request);
        std::printf("\nPeak memory of the window and its exports: %.0f MB\n", benchmark::peakMegabytes());
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
