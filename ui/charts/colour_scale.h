#pragma once

#include "ui/charts/theme.h"

namespace beplan::ui {

/// The colours of a heat map's values, in bands. Around a centre the bands are narrowest and brightest just below
/// it, where a type I error has its ridge, and they turn red at once above it.
class ColourScale {
public:
    ColourScale(const HeatMap& map, const ChartStyle& style);

    /// That of the colour bar; values beyond it get the colour of its end.
    [[nodiscard]] Interval range() const { return range_; }
    /// Where one band ends and the next begins, ascending.
    [[nodiscard]] const std::vector<double>& steps() const { return steps_; }
    /// `value` must not be NaN. A step belongs to the band below it.
    [[nodiscard]] QColor colour(double value) const;
    [[nodiscard]] QColor colourAbove(std::size_t step) const { return colours_[step + 1]; }

private:
    Interval range_;
    std::vector<double> steps_;
    std::vector<QColor> colours_; ///< one more than there are steps
};

/// The levels of a map's labelled contours, ascending; its border is not among them.
std::vector<double> contourLevelsOf(const HeatMap& map);

/// The shades of a map of categories.
class MarginScale {
public:
    explicit MarginScale(const CategoryMap& map);

    /// The margin that gets the deepest shade.
    [[nodiscard]] double deepest() const { return deepest_; }
    [[nodiscard]] QColor shade(const QColor& colour, double margin, const ChartStyle& style) const;

private:
    double deepest_ = 1;
};

} // namespace beplan::ui
