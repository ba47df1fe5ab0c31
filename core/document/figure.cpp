#include "core/document/figure.h"

#include "core/document/text.h"

using namespace Qt::StringLiterals;

namespace beplan {

CategoryMap::Cell CategoryMap::at(std::size_t column, std::size_t row) const {
    const std::size_t index = row * xs.size() + column;
    if (index >= cells.size() || (cells[index].state == State::Won && cells[index].winner >= categories.size()))
        return {};
    return cells[index];
}

QString bandNameOf(const LinePlot& plot) {
    return plot.bandName.isEmpty() ? Text::tr("Simulation error") : plot.bandName;
}

QString shortfallNameOf(const LinePlot& plot) {
    return plot.shortfallName.isEmpty() ? Text::tr("Below the target power") : plot.shortfallName;
}

QString nobodyNameOf(const CategoryMap& map) {
    return map.nobodyName.isEmpty() ? Text::tr("None") : map.nobodyName;
}

const ZoneMap::Zone* ZoneMap::zoneAt(QPointF point) const {
    for (const Zone& zone : zones)
        for (const Line& outline : zone.outlines) {
            bool inside = false;
            for (std::size_t at = 0; at < outline.size(); ++at)
                if (const QPointF from = outline[at], to = outline[(at + 1) % outline.size()];
                    (from.x() > point.x()) != (to.x() > point.x()))
                    inside = inside != (point.y() <
                                        from.y() + (to.y() - from.y()) * (point.x() - from.x()) / (to.x() - from.x()));
            if (inside)
                return &zone;
        }
    return nullptr;
}

QString fullNameOf(const Curve& curve) {
    const bool both = !curve.name.isEmpty() && !curve.member.isEmpty();
    return curve.name + (both ? u", "_s : QString()) + curve.member;
}

bool fallsShortAt(const Curve& curve, double x) {
    return std::ranges::any_of(curve.shortfalls, [x](Interval stretch) { return stretch.shrunk(-1e-12).contains(x); });
}

Figure lowerFigureOf(const Figure& figure) {
    const Panel& panel = figure.beneath.value();
    Figure lower{.x = figure.x, .y = panel.y, .plot = panel.plot, .guides = panel.guides, .markers = panel.markers};
    for (const Guide& guide : figure.guides) {
        if (guide.orientation == Qt::Vertical)
            lower.guides.push_back({Qt::Vertical, guide.position, {}, guide.style});
    }
    for (const Marker& marker : figure.markers) {
        if (marker.kind == MarkerKind::Crossing)
            lower.guides.push_back({Qt::Vertical, marker.at.x()});
    }
    return lower;
}

} // namespace beplan
