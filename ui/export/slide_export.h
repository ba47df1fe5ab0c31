#pragma once
// Slides of 16:9, on white whatever the theme. All of these throw InputError(Field::OutputFile), and Cancelled.

#include "core/document/slides.h"
#include "core/numerics/control.h"

namespace beplan::ui {

/// As the suffix of `path` says: one PPTX, one PDF with a page for each slide, or a PNG or SVG file for each.
void exportSlides(const SlideDeck& deck, const QString& path, const Control& control = {});

/// As a picture, on the GUI thread.
void copySlide(const Slide& slide);
/// The files that exportSlides() writes: "talk.pdf" itself, or "talk-1.png", "talk-2.png" and so on.
QStringList slidePaths(const SlideDeck& deck, const QString& path);

} // namespace beplan::ui
