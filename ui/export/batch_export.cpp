#include "ui/export/batch_export.h"

#include "core/document/atomic_file.h"
#include "ui/export/figure_export.h"
#include "ui/export/table_export.h"

#include <QDir>

namespace beplan::ui {

void exportFigures(std::span<const Figure> figures, const QString& folder) {
    QDir().mkpath(folder);
    for (const Figure& figure : figures) {
        const QString stem = QDir(folder).filePath(figure.id);
        for (const char* suffix : {".svg", ".pdf", ".png"})
            exportFigure(figure, {}, stem + suffix);
        exportTable(tableOf(figure), stem + u".csv"_qs);
        writeAtomically(stem + u".txt"_qs, (figure.title + u". "_qs + figure.caption + u'\n').toUtf8());
    }
}

} // namespace beplan::ui
