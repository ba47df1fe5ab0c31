#include "ui/charts/colour_scale.h"

#include "ui/charts/axis_scale.h"

#include <cmath>

namespace beplan::ui {
namespace {

QColor alongRamp(const std::vector<QRgb>& ramp, double share) {
    constexpr double kShades = 64; // few enough for neighbouring cells to share a fill in a vector file
    const double position = std::round(kShades * std::clamp(share, 0.0, 1.0)) / kShades * (ramp.size() - 1.0);
    const std::size_t stop = std::min(static_cast<std::size_t>(position), ramp.size() - 2);
    return blend(QColor(ramp[stop]), QColor(ramp[stop + 1]), position - static_cast<double>(stop));
}

Interval colourRange(const HeatMap& map) {
    if (map.scale.range && isDrawable(*map.scale.range))
        return *map.scale.range;
    Extent extent;
    for (const double value : map.values)
        extent.include(value);
    if (map.centre) {
        // Both sides of the centre stay on the bar, whatever the data.
        extent.include(0.96 * *map.centre);
        extent.include(1.04 * *map.centre);
    }
    return roundRange(extent.interval, map.scale.unit);
}

} // namespace

ColourScale::ColourScale(const HeatMap& map, const ChartStyle& style)
    : range_(colourRange(map)), centre_(map.centre), noise_(map.noise) {
    const bool grey = style.mode == ColourMode::Greyscale;
    if (!centre_) {
        above_ = grey ? std::vector<QRgb>{0xf4f4f4, 0x303030}
                      : std::vector<QRgb>{0x3d1a63, 0x3b528b, 0x21918c, 0x5ec962, 0xf6e53a};
    } else if (grey) {
        // Greys cannot diverge: they darken throughout, with a step at the centre.
        below_ = {0xbcbcbc, 0xfafafa};
        above_ = {0x808080, 0x101010};
    } else if (style.dark) {
        below_ = {0x3a4048, 0x2d5f8c, 0x3f8cc8, 0x9ccdf0};
        above_ = {0x96502f, 0xdc6a30, 0xf9a35c, 0xffdcaa};
    } else {
        below_ = {0xf1f1ef, 0xb4d5e8, 0x5ba0cd, 0x1c5a9e};
        above_ = {0xf9c4a4, 0xe9825a, 0xc43c2c, 0x7f1420};
    }
}

QColor ColourScale::colour(double value) const {
    if (!centre_)
        return alongRamp(above_, (value - range_.lower) / range_.width());
    // Each side reaches at least half as far as the other, so that a slight departure does not look extreme.
    const double down = *centre_ - range_.lower;
    const double up = range_.upper - *centre_;
    const double excess = std::clamp(value, range_.lower, range_.upper) - *centre_;
    if (value - *centre_ > noise_)
        return alongRamp(above_, excess / std::max(up, 0.5 * down));
    return alongRamp(below_, -excess / std::max(down, 0.5 * up));
}

} // namespace beplan::ui
