#include "ui/charts/colour_scale.h"
#include "ui/charts/map_grid.h"
#include "ui/charts/plot_drawings.h"
#include "ui/charts/smooth_map.h"
#include "ui/charts/symbols.h"

#include <QPainterPath>

#include <cmath>

namespace beplan::ui {
namespace {

using MapState = CategoryMap::State;

struct RegionName {
    QRectF box;
    TextBlock text;
};

/// By how much a category leads in each cell; below zero where it trails.
SmoothMap::Field leadsOf(const CategoryMap& map, std::size_t category, double deepest) {
    SmoothMap::Field leads;
    for (std::size_t index = 0; index < map.xs.size() * map.ys.size(); ++index) {
        const CategoryMap::Cell cell = map.at(index % map.xs.size(), index / map.xs.size());
        const double margin = std::min(cell.margin, 1.2 * deepest);
        leads.push_back(cell.state != MapState::Won ? std::nan("")
                        : cell.winner == category   ? margin
                        : cell.runnerUp == category ? -margin
                                                    : -std::max(margin, map.levelBelow));
    }
    return leads;
}

/// A cell in sight.
struct Tile {
    QRectF box;
    CategoryMap::Cell cell;
};

/// A name within the region that a category has won, as near to its middle as it fits.
std::optional<RegionName> nameRegion(std::size_t category, const TextBlock& name, const std::vector<Tile>& tiles,
                                     LabelPlacer& placer) {
    if (name.lineCount() == 0)
        return {};
    std::vector<const Tile*> own;
    std::vector<QRectF> foreign;
    QPointF middle;
    for (const Tile& tile : tiles) {
        if (tile.cell.state == MapState::Won && tile.cell.winner == category) {
            own.push_back(&tile);
            middle += tile.box.center();
        } else if (!foreign.empty() && foreign.back().topRight() == tile.box.topLeft()) {
            foreign.back().setRight(tile.box.right());
        } else {
            foreign.push_back(tile.box);
        }
    }
    middle /= std::max(1.0, static_cast<double>(own.size()));
    std::ranges::sort(own, {}, [middle](const Tile* tile) { return (tile->box.center() - middle).manhattanLength(); });
    for (const Tile* tile : own) {
        QRectF box(QPointF(), name.size() + QSizeF(0.6, 0.2) * name.lineHeight());
        box.moveCenter(tile->box.center());
        if (placer.isFree(box) &&
            std::ranges::none_of(foreign, [&](const QRectF& other) { return other.intersects(box); })) {
            placer.reserve(box);
            return RegionName{box, name};
        }
    }
    return {};
}

Drawing regionLettering(const std::vector<Tile>& tiles, const std::vector<CategoryMap::Category>& categories,
                        const ChartStyle& style, LabelPlacer& placer) {
    const double em = style.em();
    std::vector<RegionName> names;
    for (std::size_t category = 0; category < categories.size(); ++category) {
        for (const double ems : {16.0, 8.0}) {
            const TextBlock text(categories[category].name, style.scaledFont(1, QFont::Bold), ems * em);
            if (auto name = nameRegion(category, text, tiles, placer)) {
                names.push_back(std::move(*name));
                break;
            }
        }
    }
    std::vector<std::pair<QPointF, SeriesStyle>> symbols;
    for (const Tile& tile : tiles) {
        const QRectF spot(tile.box.center() - QPointF(0.4, 0.4) * em, QSizeF(0.8, 0.8) * em);
        if (style.mode == ColourMode::Greyscale && tile.cell.state == MapState::Won && placer.isFree(spot)) {
            placer.reserve(spot.adjusted(-0.6 * em, -0.6 * em, 0.6 * em, 0.6 * em));
            symbols.emplace_back(spot.center(), categories[tile.cell.winner].style);
        }
    }
    return [names, symbols, style](QPainter& painter) {
        for (const auto& [at, series] : symbols)
            drawCategorySymbol(painter, at, series, style);
        for (const RegionName& name : names)
            drawLabel(painter, name.text, name.box, style.text, style);
    };
}

} // namespace

PlotMarks marksOf(const CategoryMap& map, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer) {
    const MarginScale shades(map);
    const CellBoxes boxes({map.xs, map.ys}, frame);
    std::vector<Tile> tiles;
    std::vector<QPolygonF> unwon;
    std::vector<QRectF> blank;
    for (std::size_t row = map.ys.size(); row-- > 0;)
        for (std::size_t column = 0; column < map.xs.size(); ++column) {
            const QRectF box = boxes.at({column, row});
            if (!box.isValid())
                continue;
            CategoryMap::Cell cell = map.at(column, row);
            if (cell.state != MapState::Won)
                blank.push_back(box);
            if (cell.state == MapState::Nobody)
                unwon.emplace_back(box);
            // No name is written where the lead does not count.
            cell.state = cell.margin < map.levelBelow ? MapState::Pending : cell.state;
            tiles.push_back({box, cell});
        }

    constexpr int kShades = 5;
    std::vector<double> levels;
    levels.reserve(kShades);
    for (int shade = 0; shade < kShades; ++shade)
        levels.push_back(map.levelBelow + (shades.deepest() - map.levelBelow) * shade / (kShades - 1));
    const SmoothMap smooth({map.xs, map.ys}, frame, style.em());
    std::vector<std::pair<QPainterPath, QColor>> fills;
    std::vector<QPolygonF> borders;
    for (std::size_t category = 0; category < map.categories.size(); ++category) {
        const SmoothMap::Field leads = leadsOf(map, category, shades.deepest());
        const Surface surface = smooth.surfaceOf(leads);
        if (surface.values.empty())
            continue;
        const std::vector<Region> regions = regionsAbove(surface, levels);
        for (std::size_t shade = 0; shade < regions.size(); ++shade)
            fills.emplace_back(
                smooth.shapeOf(regions[shade]),
                shades.shade(categoryColour(map.categories[category].style, style), levels[shade], style));
        std::ranges::copy(smooth.linesOf(regions.front(), leads), std::back_inserter(borders));
    }
    for (const QPolygonF& border : borders)
        placer.avoid(border);

    return {.ground =
                [fills = std::move(fills), unwon = std::move(unwon), blank, borders, area = frame.area(),
                 style](QPainter& painter) {
                    painter.fillRect(area, levelColour(style));
                    for (const auto& [shape, colour] : fills)
                        painter.fillPath(shape, colour);
                    for (const QRectF& box : blank)
                        painter.fillRect(box.adjusted(-0.5, -0.5, 0.5, 0.5) & area, unwonColour(style));
                    drawUnwonHatching(painter, unwon, style);
                    painter.setPen(QPen(style.muted, 0.08 * style.em()));
                    for (const QPolygonF& border : borders)
                        painter.drawPolyline(border);
                },

            .lettering = [tiles = std::move(tiles), categories = map.categories,
                          style](LabelPlacer& room) { return regionLettering(tiles, categories, style, room); }};
}

} // namespace beplan::ui
