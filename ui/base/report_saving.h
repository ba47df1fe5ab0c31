#pragma once

#include "core/document/report.h"
#include "core/document/slides.h"
#include "ui/base/job_runner.h"
#include "ui/base/languages.h"
#include "ui/export/batch_export.h"

class QWidget;

namespace beplan::ui {

/// Builds a report on a worker thread; Text speaks the report's language there. It must hold its inputs by value.
using ReportBuilder = std::function<Report(const Control&)>;
using SlidesBuilder = std::function<SlideDeck(const Control&)>;
using FiguresBuilder = std::function<std::vector<Figure>(const Control&)>;

/// Builds and writes on a worker thread, and asks before it replaces a file.
void writeFigures(QWidget* parent, JobRunner& jobs, const FigureBatch& batch, const FiguresBuilder& build);

/// Builds and writes the report on a worker thread, behind a progress dialog that can cancel it. A failure is shown in
/// a message box.
void writeReport(QWidget* parent, JobRunner& jobs, const QString& path, Language language, const ReportBuilder& build);

/// The same, after asking where and in which format; in the language chosen for reports.
void saveReportAs(QWidget* parent, JobRunner& jobs, const QString& suggestedName, const ReportBuilder& build);

/// A table as CSV or XLSX, as the suffix of `path` says.
void writeTable(QWidget* parent, JobRunner& jobs, const QString& path,
                const std::function<Table(const Control&)>& build);

/// Slides likewise: as one PPTX or PDF, or as a numbered PNG or SVG file for each slide.
void writeSlides(QWidget* parent, JobRunner& jobs, const QString& path, Language language, const SlidesBuilder& build);
void saveSlidesAs(QWidget* parent, JobRunner& jobs, const QString& suggestedName, const SlidesBuilder& build);

/// A message box with plain text.
void showProblem(QWidget* parent, const QString& title, const QString& text);

/// A file name to save under, with the chosen filter's suffix unless it has that of a filter; empty if the user
/// declines.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName, const QStringList& filters);

} // namespace beplan::ui
