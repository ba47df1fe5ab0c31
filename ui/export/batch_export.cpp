#include "ui/export/batch_export.h"

#include "core/document/atomic_file.h"
#include "core/document/spoken_loop.h"
#include "core/document/table_file.h"
#include "core/document/text.h"
#include "ui/export/figure_export.h"

#include <QDir>

#include <array>

using namespace Qt::StringLiterals;

namespace beplan::ui {

QString FigureBatch::pathOf(const QString& figureId, FigureFile file) const {
    constexpr std::array kSuffixes{".svg", ".pdf", ".png", ".csv", ".txt"};
    return QDir(folder).filePath((prefix.isEmpty() ? QString() : prefix + u'-') + figureId +
                                 kSuffixes.at(static_cast<std::size_t>(file)));
}

QStringList FigureBatch::pathsOf(std::span<const Figure> figures) const {
    QStringList paths;
    for (const Figure& figure : figures)
        for (const FigureFile file : files)
            paths += pathOf(figure.id, file);
    return paths;
}

void exportFigures(std::span<const Figure> figures, const FigureBatch& batch, const Control& control) {
    QDir().mkpath(batch.folder);
    parallelForSpoken(figures.size(), control, [&](std::size_t index) {
        const Figure& figure = figures[index];
        for (const FigureFile file : batch.files) {
            const QString path = batch.pathOf(figure.id, file);
            if (file == FigureFile::Data)
                exportTable(tableOf(figure), path);
            else if (file == FigureFile::Caption)
                writeAtomically(path, (figure.title + u". "_s + figure.caption + u'\n').toUtf8());
            else
                exportFigure(figure, {}, path);
        }
    });
}

} // namespace beplan::ui
