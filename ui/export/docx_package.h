#pragma once
// The parts of a Word document around its body (ECMA-376): styles, list numbering, footer and relationships.

#include "core/document/report.h"

namespace beplan::ui {

/// `body` may use the styles Title, Subtitle, Heading1, Heading2, Warning, Code, Note, ListBullet, Caption, Figure,
/// TableText and ReportTable, and refers to the PNG pictures as image1, image2 and so on.
QByteArray docxPackage(const Report& report, const QString& body, const QByteArrayList& pictures);

/// A run of plain text, with its line breaks.
QString docxRun(const QString& text, const QString& properties = {});

/// Word measures in twentieths of a point.
int twipsOf(double millimetres);

} // namespace beplan::ui
