#pragma once

#include "core/document/figure.h"
#include "core/numerics/control.h"

#include <span>

namespace beplan::ui {

enum class FigureFile { Svg, Pdf, Png, Data, Caption };

/// Where many figures go, and as what.
struct FigureBatch {
    QString folder;
    QString prefix; ///< of each file's name, before the figure's id
    std::vector<FigureFile> files{FigureFile::Svg, FigureFile::Pdf, FigureFile::Png, FigureFile::Data,
                                  FigureFile::Caption};

    [[nodiscard]] QString pathOf(const QString& figureId, FigureFile file) const;
    [[nodiscard]] QStringList pathsOf(std::span<const Figure> figures) const;
};

/// The folder is created if need be. Throws InputError.
void exportFigures(std::span<const Figure> figures, const FigureBatch& batch, const Control& control = {});

} // namespace beplan::ui
