#pragma once

#include "core/document/slides.h"
#include "core/numerics/control.h"

namespace beplan::ui {

/// A PowerPoint file whose text can be edited. Each figure is an SVG drawing, with a PNG for programs that cannot show
/// one. Throws InputError(Field::OutputFile), and Cancelled.
QByteArray slidesPptx(const SlideDeck& deck, const Control& control);

} // namespace beplan::ui
