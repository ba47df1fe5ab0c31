#pragma once

#include "ui/charts/theme.h"

namespace beplan::ui {

/// The colours of a heat map's values.
class ColourScale {
public:
    ColourScale(const HeatMap& map, const ChartStyle& style);

    /// That of the colour bar; values beyond it get the colour of its end.
    [[nodiscard]] Interval range() const { return range_; }
    /// `value` must not be NaN.
    [[nodiscard]] QColor colour(double value) const;

private:
    Interval range_;
    std::optional<double> centre_;
    double noise_;
    std::vector<QRgb> below_; ///< from the centre downwards
    std::vector<QRgb> above_; ///< from the centre upwards, or the whole of a sequential scale
};

} // namespace beplan::ui
