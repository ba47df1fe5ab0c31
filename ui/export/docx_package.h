#pragma once
// The parts of a Word document around its body (ECMA-376): styles, list numbering, footer and relationships.

#include "core/document/report.h"

namespace beplan::ui {

struct DocxPicture {
    QByteArray png;
    QByteArray svg;
};

/// `body` may use the styles Title, Subtitle, Heading1, Heading2, Lead, Warning, Code, Note, ListBullet, Caption,
/// Figure, TableText and ReportTable. It refers to the first picture's PNG as image1 and to its SVG as drawing1, and so
/// on.
QByteArray docxPackage(const Report& report, const QString& body, const std::vector<DocxPicture>& pictures);

/// A run of plain text, with its line breaks.
QString docxRun(const QString& text, const QString& properties = {});

/// Word measures in twentieths of a point.
int twipsOf(double millimetres);

} // namespace beplan::ui
