#include "ui/base/report_saving.h"

#include "ui/base/preferences.h"
#include "ui/export/report_export.h"

#include <QDir>
#include <QFileDialog>
#include <QMessageBox>
#include <QProgressDialog>
#include <QStatusTipEvent>

namespace beplan::ui {
namespace {

struct ReportSaving {
    Q_DECLARE_TR_FUNCTIONS(ReportSaving)
};

} // namespace

void showProblem(QWidget* parent, const QString& title, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, text, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName, const QStringList& filters) {
    QFileDialog dialog(parent, title, preferences::folder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    // The dialog adds the suffix itself, so that it also asks before that name is overwritten.
    const auto followFilter = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.section(u"*."_qs, -1).chopped(1));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, followFilter);
    followFilter(filters.front());
    dialog.selectFile(suggestedName);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    preferences::noteFolderOf(dialog.selectedFiles().constFirst());
    return dialog.selectedFiles().constFirst();
}

void writeReport(QWidget* parent, JobRunner& jobs, const QString& path, Language language, const ReportBuilder& build) {
    auto* progress =
        new QProgressDialog(ReportSaving::tr("Computing the report…"), ReportSaving::tr("Stop"), 0, 100, parent);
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
    const auto fail = [parent, progress](const JobFailure& failure) {
        progress->deleteLater();
        showProblem(parent, ReportSaving::tr("The report was not written"), failure.text);
    };
    jobs.start(
        progress,
        [build, language](const JobContext& job) {
            const SpokenLanguage spoken(language);
            return build(job.control);
        },
        [=](const Report& report) {
            try {
                const SpokenLanguage spoken(language);
                exportReport(report, path);
            } catch (const InputError&) {
                fail(JobFailure::current());
                return;
            }
            progress->deleteLater();
            QStatusTipEvent note(ReportSaving::tr("Saved %1").arg(QDir::toNativeSeparators(path)));
            QCoreApplication::sendEvent(parent, &note);
        },
        fail);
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
