#include "ui/charts/colour_scale.h"
#include "ui/charts/map_grid.h"
#include "ui/charts/plot_drawings.h"
#include "ui/charts/symbols.h"

#include <QPainterPath>

#include <cmath>

namespace beplan::ui {
namespace {

using MapState = CategoryMap::State;

struct ShadedBox {
    QRectF box;
    QColor colour;
};

struct RegionName {
    QRectF box;
    TextBlock text;
};

bool areRivals(const CategoryMap::Cell& one, const CategoryMap::Cell& other) {
    if (one.state == MapState::Pending || other.state == MapState::Pending)
        return false;
    return one.state != other.state || (one.state == MapState::Won && one.winner != other.winner);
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
    const QRectF area = frame.area();
    std::vector<Tile> tiles;
    std::vector<ShadedBox> fills;
    std::vector<QPolygonF> unwon;
    QPainterPath borders;
    const auto addBorder = [&](QPointF from, QPointF to) {
        borders.moveTo(from);
        borders.lineTo(to);
        placer.avoid(QLineF(from, to));
    };
    for (std::size_t row = map.ys.size(); row-- > 0;) {
        for (std::size_t column = 0; column < map.xs.size(); ++column) {
            const QRectF box = boxes.at({column, row});
            if (!box.isValid())
                continue;
            const CategoryMap::Cell cell = map.at(column, row);
            const QColor colour =
                cell.state == MapState::Won
                    ? shades.shade(categoryColour(map.categories[cell.winner].style, style), cell.margin, style)
                    : unwonColour(style);
            tiles.push_back({box, cell});
            if (!fills.empty() && fills.back().colour == colour && fills.back().box.topRight() == box.topLeft())
                fills.back().box.setRight(box.right());
            else
                fills.push_back({box, colour});
            if (cell.state == MapState::Nobody)
                unwon.emplace_back(box);
            if (column > 0 && box.left() > area.left() && areRivals(cell, map.at(column - 1, row)))
                addBorder(box.topLeft(), box.bottomLeft());
            if (row > 0 && box.bottom() < area.bottom() && areRivals(cell, map.at(column, row - 1)))
                addBorder(box.bottomLeft(), box.bottomRight());
        }
    }
    return {.ground =
                [fills = std::move(fills), unwon = std::move(unwon), borders, area, style](QPainter& painter) {
                    // Each cell reaches under those that follow it, or viewers would show seams between them.
                    constexpr double kOverlap = 1.5;
                    for (const ShadedBox& fill : fills)
                        painter.fillRect(fill.box.adjusted(0, 0, kOverlap, kOverlap) & area, fill.colour);
                    drawUnwonHatching(painter, unwon, style);
                    painter.strokePath(borders, QPen(style.text, 0.12 * style.em(), Qt::SolidLine, Qt::SquareCap));
                },
            .lettering = [tiles = std::move(tiles), categories = map.categories,
                          style](LabelPlacer& room) { return regionLettering(tiles, categories, style, room); }};
}

} // namespace beplan::ui
