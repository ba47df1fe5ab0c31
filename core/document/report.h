#pragma once
// The one model behind the PDF, HTML and DOCX reports. All text is plain text, and may be the user's.

#include "core/document/figure.h"

#include <QLocale>

namespace beplan {

struct Heading {
    QString text;
    int level = 1; ///< 1 or 2
};

enum class ParagraphKind {
    Body,
    Warning,
    Code,
    Note,
    Lead ///< the one sentence to remember, in large type
};

struct Paragraph {
    QString text;
    ParagraphKind kind = ParagraphKind::Body;
};

struct BulletList {
    QStringList items;
};

/// Figures side by side, each under its own title, without numbers or captions. Several share one legend.
struct FigureRow {
    std::vector<Figure> figures;
    double heightMm = 55;
};

using ReportBlock = std::variant<Heading, Paragraph, BulletList, Table, Figure, FigureRow>;

struct Report {
    QString title;
    QString subtitle; ///< program version and date
    QLocale locale;
    std::vector<ReportBlock> blocks;
};

/// A report with a title, the program's version and today's date, in the current language.
Report emptyReport(const QString& title);

} // namespace beplan
