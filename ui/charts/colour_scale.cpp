#include "ui/charts/colour_scale.h"

#include "ui/charts/axis_scale.h"

#include <cmath>

namespace beplan::ui {
namespace {

QColor alongRamp(const std::vector<QRgb>& ramp, double share) {
    const double position = std::clamp(share, 0.0, 1.0) * (ramp.size() - 1.0);
    const std::size_t stop = std::min(static_cast<std::size_t>(position), ramp.size() - 2);
    return blend(QColor(ramp[stop]), QColor(ramp[stop + 1]), position - static_cast<double>(stop));
}

Extent extentOf(const HeatMap& map) {
    Extent extent;
    for (const double value : map.values)
        extent.include(value);
    return extent;
}

Interval colourRange(const HeatMap& map) {
    if (map.scale.range && isDrawable(*map.scale.range))
        return *map.scale.range;
    Extent extent = extentOf(map);
    if (map.centre) {
        // Both sides of the centre stay on the bar, whatever the data.
        extent.include(0.96 * *map.centre);
        extent.include(1.04 * *map.centre);
    }
    return roundRange(extent.interval, map.scale.unit);
}

} // namespace

ColourScale::ColourScale(const HeatMap& map, const ChartStyle& style) : range_(colourRange(map)) {
    const bool grey = style.mode == ColourMode::Greyscale;
    using Ramp = std::vector<QRgb>;
    if (!map.centre) {
        const Ramp ramp = grey ? Ramp{0xf4f4f4, 0x505050} : Ramp{0x46327e, 0x365c8d, 0x21918c, 0x5ec962, 0xf6e53a};
        // Fifths of the step between contours, so that these run along the edges of bands.
        AxisScale bands = AxisScale::over(range_, AxisUnit::Number, 9);
        bands.step /= 5;
        steps_ = bands.ticks();
        std::erase_if(steps_, [&](double step) { return !range_.shrunk(0.01 * bands.step).contains(step); });
        for (std::size_t band = 0; band <= steps_.size(); ++band)
            colours_.push_back(alongRamp(ramp, static_cast<double>(band) / static_cast<double>(steps_.size())));
        return;
    }
    // Greys darken throughout, with a step at the centre.
    const Ramp below = grey ? Ramp{0xfafafa, 0xb4b4b4} : Ramp{0x2f5496, 0x3189b8, 0x55bba8, 0xb3dc7c, 0xfdeb5e};
    const Ramp above = grey ? Ramp{0x747474, 0x101010} : Ramp{0xf25c2a, 0xc2181f, 0x650a2c};
    constexpr int kBandsBelow = 24;
    constexpr int kBandsAbove = 12;
    const double edge = *map.centre + map.noise;
    const double down = std::max(*map.centre - range_.lower, 0.02 * range_.width());
    // The reds reach at least half as far as the other colours, so that a slight excess does not look extreme.
    const double up = std::max(range_.upper - edge, 0.5 * down);
    for (int band = 1; band <= kBandsBelow; ++band) {
        const double depth = 1 - static_cast<double>(band) / kBandsBelow;
        colours_.push_back(alongRamp(below, (band - 1.0) / (kBandsBelow - 1)));
        steps_.push_back(band == kBandsBelow ? edge : *map.centre - down * std::pow(depth, 1.6));
    }
    for (int band = 0; band < kBandsAbove; ++band) {
        colours_.push_back(alongRamp(above, band / (kBandsAbove - 1.0)));
        if (band > 0)
            steps_.push_back(edge + up * band / kBandsAbove);
    }
}

QColor ColourScale::colour(double value) const {
    return colours_[std::ranges::lower_bound(steps_, value) - steps_.begin()];
}

std::vector<double> contourLevelsOf(const HeatMap& map) {
    if (map.levels) {
        std::vector<double> levels = *map.levels;
        std::erase_if(levels, [](double level) { return !std::isfinite(level); });
        std::ranges::sort(levels);
        return levels;
    }
    const Interval data = extentOf(map).interval;
    if (!isDrawable(data))
        return {};
    // Contours closer together than the engine's error would trace nothing but that error.
    const double room = map.noise > 0 ? data.width() / (2 * map.noise) : kInfinity;
    if (room < 2)
        return {};
    const AxisScale scale = AxisScale::over(data, map.scale.unit, std::min(9.0, room));
    std::vector<double> levels = scale.ticks();
    const auto clashesWith = [&](double other, double gap) {
        return [=](double level) { return std::abs(level - other) <= gap; };
    };
    if (map.centre) {
        const double ridge = 0.96 * *map.centre;
        std::erase_if(levels, clashesWith(*map.centre, map.noise + 0.01 * scale.step));
        if (*map.centre - ridge > std::max(2 * map.noise, 0.15 * scale.step) && data.contains(ridge) &&
            std::ranges::none_of(levels, clashesWith(ridge, 0.3 * scale.step)))
            levels.insert(std::ranges::lower_bound(levels, ridge), ridge);
    }
    if (map.border && !map.centre && data.contains(map.border->level))
        std::erase_if(levels, clashesWith(map.border->level, 0.2 * scale.step));
    // A level on a floor or a ceiling would trace its rounding errors.
    std::erase_if(levels, [&](double level) { return !data.shrunk(0.02 * scale.step + map.noise).contains(level); });
    return levels;
}

MarginScale::MarginScale(const CategoryMap& map) {
    Extent extent;
    extent.include(0);
    for (const CategoryMap::Cell& cell : map.cells)
        extent.include(cell.state == CategoryMap::State::Won ? cell.margin : 0);
    const Interval range = map.margin.range.value_or(roundRange(extent.interval, map.margin.unit));
    if (range.upper > 0 && std::isfinite(range.upper))
        deepest_ = range.upper;
}

QColor MarginScale::shade(const QColor& colour, double margin, const ChartStyle& style) const {
    constexpr double kShades = 12; // few enough for neighbouring cells to share a fill in a vector file
    const double share = std::isnan(margin) ? 0 : std::clamp(margin / deepest_, 0.0, 1.0);
    return blend(style.background, colour, 0.24 + 0.68 * std::round(kShades * share) / kShades);
}

} // namespace beplan::ui
