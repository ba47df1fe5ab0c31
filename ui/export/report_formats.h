#pragma once
// The three renderings of a report, and what they have in common.

#include "core/document/report.h"
#include "core/numerics/control.h"
#include "ui/export/picture_files.h"

namespace beplan::ui {

QByteArray reportPdf(const Report& report, const Control& control);
QByteArray reportHtml(const Report& report, const Control& control);
QByteArray reportDocx(const Report& report, const Control& control);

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

/// As wide as the text, and without the title, which the caption gives.
Picture reportPicture(const Figure& figure);

/// Calls `write` for each block in turn, reporting progress and stopping on request.
void forEachBlock(const Report& report, const Control& control, const std::function<void(const ReportBlock&)>& write);

} // namespace beplan::ui
