#pragma once

#include "core/document/report.h"
#include "ui/base/job_runner.h"
#include "ui/base/languages.h"

class QWidget;

namespace beplan::ui {

/// Builds a report on a worker thread; Text speaks the report's language there. It must hold its inputs by value.
using ReportBuilder = std::function<Report(const Control&)>;

/// Builds the report behind a progress dialog that can cancel it, and writes it. A failure is shown in a message box.
void writeReport(QWidget* parent, JobRunner& jobs, const QString& path, Language language, const ReportBuilder& build);

/// The same, after asking where and in which format; in the language chosen for reports.
void saveReportAs(QWidget* parent, JobRunner& jobs, const QString& suggestedName, const ReportBuilder& build);

/// A message box with plain text.
void showProblem(QWidget* parent, const QString& title, const QString& text);

/// A file name to save under, with the chosen filter's suffix if it lacks one; empty if the user declines.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName, const QStringList& filters);

} // namespace beplan::ui
