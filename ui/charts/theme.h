#pragma once
// The application's palettes and the colours of charts. Hues follow Okabe and Ito's colour-blind-safe set.

#include "core/document/figure.h"

#include <QColor>
#include <QFont>
#include <QIcon>
#include <QPalette>

namespace beplan::ui {

enum class Theme { System, Light, Dark };

/// Sets the Fusion style and the palette. System is light or dark as the desktop was at the first call.
void applyTheme(Theme theme);

enum class ColourMode { Colour, Greyscale };

enum class ChartDetail {
    Full,
    Compact, ///< no legend and no title on the y axis; labels only where they find room
    Tiny     ///< the data and the x axis
};

/// The inks and type of a chart. Lengths are logical pixels on screen and 1/96 inch in print.
struct ChartStyle {
    QColor background;
    QColor text;
    QColor muted;
    QColor grid;
    QFont font; ///< sized in pixels, so that it measures the same on every device
    bool dark = false;
    ColourMode mode = ColourMode::Colour;
    ChartDetail detail = ChartDetail::Full;

    static ChartStyle screen(const QPalette& palette, const QFont& font, double magnification = 1);
    static ChartStyle print(ColourMode mode = ColourMode::Colour);

    [[nodiscard]] QColor colour(SeriesStyle series) const;
    [[nodiscard]] QColor colour(Outcome outcome) const;
    /// The font's size, in which all spacing is measured.
    [[nodiscard]] double em() const { return font.pixelSize(); }
    [[nodiscard]] QFont scaledFont(double factor, QFont::Weight weight = QFont::Normal) const;
    /// For text that is turned, whose letters must not be fitted to the pixels.
    [[nodiscard]] QFont slantedFont(double factor) const;
    /// With type that can be read from the back of a room when a screen of this size fills the wall.
    [[nodiscard]] ChartStyle projected(QSizeF screen) const;
};

/// `from` at share 0, `to` at share 1.
QColor blend(const QColor& from, const QColor& to, double share);
/// Black or white, whichever is read more easily on `ground`.
QColor inkOn(const QColor& ground);

/// A design's colour in the application's current palette.
QColor seriesColour(SeriesStyle series);
/// A sample of a design's line and marker, best at 28×14. The icon follows later changes of theme.
QIcon seriesIcon(SeriesStyle series);

// These suit the application's current palette; ask again on QEvent::PaletteChange.
QColor errorTextColour();
QColor warningTextColour();
QColor approvalColour();
QColor warningBackgroundColour();
/// Also the palette's PlaceholderText, which a label follows through setForegroundRole().
QColor mutedTextColour();

} // namespace beplan::ui
