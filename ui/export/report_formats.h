#pragma once
// The three renderings of a report, and what they have in common.

#include "core/document/report.h"
#include "ui/export/figure_export.h"

namespace beplan::ui {

QByteArray reportPdf(const Report& report);
QByteArray reportHtml(const Report& report);
QByteArray reportDocx(const Report& report);

/// The width of the text on a page.
inline constexpr double kTextWidthMm = 166;

/// Numbers the figures and the tables of one report.
class Captions {
public:
    /// "Figure 2. Power against CV"
    QString next(const Figure& figure);
    QString next(const Table& table);

private:
    int figures_ = 0;
    int tables_ = 0;
};

QSizeF reportFigureSizeMm(const Figure& figure);
/// As wide as the text, and without the title, which the caption gives.
ExportOptions reportFigureOptions(const Figure& figure);

} // namespace beplan::ui
