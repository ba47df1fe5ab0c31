#pragma once

#include "core/document/figure.h"

#include <span>

namespace beplan::ui {

/// Each figure as SVG, PDF and PNG, its data as CSV and its caption as text. The folder is created if need be.
/// Throws InputError.
void exportFigures(std::span<const Figure> figures, const QString& folder);

} // namespace beplan::ui
