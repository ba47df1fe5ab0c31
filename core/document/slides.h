#pragma once
// A talk, for the screen and for export. All text is plain text, and may be the user's.

#include "core/document/figure.h"

namespace beplan {

/// One sentence above a figure, which loses its own title; without a figure, a title slide.
struct Slide {
    QString sentence;
    std::optional<Figure> figure;
    QString detail; ///< in smaller type: the subtitle of a title slide, the footnote of any other
    QString notes;  ///< for the speaker
};

struct SlideDeck {
    QString title;
    std::vector<Slide> slides;
};

} // namespace beplan
