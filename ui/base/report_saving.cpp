#include "ui/base/report_saving.h"

#include "core/document/table_file.h"
#include "ui/base/preferences.h"
#include "ui/export/report_export.h"
#include "ui/export/save_dialog.h"
#include "ui/export/slide_export.h"

#include <QDir>
#include <QMessageBox>
#include <QProgressDialog>
#include <QStatusTipEvent>

using namespace Qt::StringLiterals;

namespace beplan::ui {
namespace {

struct ReportSaving {
    Q_DECLARE_TR_FUNCTIONS(ReportSaving)
};

struct JobTexts {
    QString running;
    QString failed;
};

/// Runs `work(const Control&)` on a worker thread that speaks the language, and gives `done` its result.
template <class Work, class Done>
void runWithProgress(QWidget* parent, JobRunner& jobs, const JobTexts& texts, Language language, const Work& work,
                     const Done& done) {
    auto* progress = new QProgressDialog(texts.running, ReportSaving::tr("Stop"), 0, 100, parent);
    progress->setAutoReset(false);
    progress->setMinimumDuration(400);
    progress->setValue(0);
    QObject::connect(progress, &QProgressDialog::canceled, progress, [progress, &jobs] {
        jobs.cancel(progress);
        progress->deleteLater();
    });
    QObject::connect(&jobs, &JobRunner::progressed, progress, [progress](const QObject* owner, int percent) {
        if (owner == progress)
            progress->setValue(percent);
    });
    jobs.start(
        progress,
        [work, language](const JobContext& job) {
            const SpokenLanguage spoken(language);
            return work(job.control);
        },
        [progress, done](const auto& result) {
            progress->reset(); // or it would appear over a question that `done` asks
            progress->deleteLater();
            done(result);
        },
        [parent, progress, texts](const JobFailure& failure) {
            progress->deleteLater();
            showProblem(parent, texts.failed, failure.text);
        });
}

void announceSaved(QWidget* parent, const QStringList& paths) {
    const QString first = QDir::toNativeSeparators(paths.value(0));
    QStatusTipEvent note(ReportSaving::tr("Saved %1")
                             .arg(paths.size() > 1 ? first + u" … "_s + QFileInfo(paths.last()).fileName() : first));
    QCoreApplication::sendEvent(parent, &note);
}

} // namespace

void showProblem(QWidget* parent, const QString& title, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, text, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName, const QStringList& filters) {
    QString path = chooseSavePath(parent, {title, preferences::folder(), suggestedName, filters});
    if (!path.isEmpty())
        preferences::noteFolderOf(path);
    return path;
}

void writeReport(QWidget* parent, JobRunner& jobs, const QString& path, Language language, const ReportBuilder& build) {
    runWithProgress(
        parent, jobs, {ReportSaving::tr("Writing the report…"), ReportSaving::tr("The report was not written")},
        language,
        [build, path](const Control& control) {
            constexpr double kComputing = 0.7;
            exportReport(build(control.step(0, kComputing)), path, control.step(kComputing, 1));
            return path;
        },
        [parent](const QString& written) { announceSaved(parent, {written}); });
}

void writeTable(QWidget* parent, JobRunner& jobs, const QString& path,
                const std::function<Table(const Control&)>& build) {
    runWithProgress(
        parent, jobs, {ReportSaving::tr("Writing the table…"), ReportSaving::tr("The table was not written")},
        preferences::effectiveReportLanguage(),
        [build, path](const Control& control) {
            exportTable(build(control), path);
            return path;
        },
        [parent](const QString& written) { announceSaved(parent, {written}); });
}

void writeSlides(QWidget* parent, JobRunner& jobs, const QString& path, Language language, const SlidesBuilder& build) {
    const JobTexts texts{ReportSaving::tr("Writing the slides…"), ReportSaving::tr("The slides were not written")};
    runWithProgress(
        parent, jobs, texts, language,
        [build, path](const Control& control) {
            SlideDeck deck = build(control);
            return std::pair(slidePaths(deck, path), std::move(deck));
        },
        [=, &jobs](const std::pair<QStringList, SlideDeck>& built) {
            // The user has chosen `path`, but has not seen the numbered names.
            if (built.first != QStringList{path} && !mayReplace(parent, built.first))
                return;
            runWithProgress(
                parent, jobs, texts, language,
                [built, path](const Control& control) {
                    exportSlides(built.second, path, control);
                    return built.first;
                },
                [parent](const QStringList& written) { announceSaved(parent, written); });
        });
}

void writeFigures(QWidget* parent, JobRunner& jobs, const FigureBatch& batch, const FiguresBuilder& build) {
    const JobTexts texts{ReportSaving::tr("Writing the figures…"), ReportSaving::tr("The figures were not written")};
    const Language language = preferences::effectiveReportLanguage();
    runWithProgress(parent, jobs, texts, language, build, [=, &jobs](const std::vector<Figure>& figures) {
        const QStringList paths = batch.pathsOf(figures);
        if (paths.isEmpty())
            showProblem(parent, texts.failed,
                        ReportSaving::tr("None of the chosen charts applies to the designs of this study."));
        else if (mayReplace(parent, paths))
            runWithProgress(
                parent, jobs, texts, language,
                [=](const Control& control) {
                    exportFigures(figures, batch, control);
                    return batch.pathsOf(figures);
                },
                [parent](const QStringList& written) { announceSaved(parent, written); });
    });
}

void saveSlidesAs(QWidget* parent, JobRunner& jobs, const QString& suggestedName, const SlidesBuilder& build) {
    const QString path =
        askSavePath(parent, ReportSaving::tr("Save as slides"), suggestedName,
                    {ReportSaving::tr("PowerPoint presentation (*.pptx)"), ReportSaving::tr("PDF document (*.pdf)"),
                     ReportSaving::tr("A PNG picture for each slide (*.png)"),
                     ReportSaving::tr("An SVG drawing for each slide (*.svg)")});
    if (!path.isEmpty())
        writeSlides(parent, jobs, path, preferences::effectiveReportLanguage(), build);
}

void saveReportAs(QWidget* parent, JobRunner& jobs, const QString& suggestedName, const ReportBuilder& build) {
    const QString path =
        askSavePath(parent, ReportSaving::tr("Save as a document"), suggestedName,
                    {ReportSaving::tr("PDF document (*.pdf)"), ReportSaving::tr("Word document (*.docx)"),
                     ReportSaving::tr("Web page (*.html)")});
    if (!path.isEmpty())
        writeReport(parent, jobs, path, preferences::effectiveReportLanguage(), build);
}

} // namespace beplan::ui
