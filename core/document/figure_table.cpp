#include "core/document/figure.h"

#include "core/document/text.h"

#include <cmath>
#include <map>

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

QString columnTitle(const QString& name, AxisUnit unit) {
    return unit == AxisUnit::Percent ? Text::tr("%1 (%)").arg(name) : name;
}

Cell plottedCell(double value, AxisUnit unit, std::optional<int> decimals = {}) {
    if (!std::isfinite(value))
        return {};
    const double shown = unit == AxisUnit::Percent     ? 100 * value
                         : unit == AxisUnit::Logarithm ? std::pow(10, value)
                                                       : value;
    return {decimals ? Text::number(shown, *decimals) : Text::number(shown), shown};
}

/// An ordinate, with as many decimals as its neighbours in the column.
Cell ordinateCell(double value, AxisUnit unit) {
    if (unit == AxisUnit::Count && std::isfinite(value) && (value == std::round(value) || value >= 1000))
        return {Text::count(std::llround(value)), value};
    return plottedCell(value, unit, unit == AxisUnit::Number ? 4 : 2);
}

double valueOrGap(const std::vector<double>& values, std::size_t index) {
    return index < values.size() ? values[index] : std::nan("");
}

/// Columns that are filled one after the other, with a row for each abscissa.
class CurveColumns {
public:
    explicit CurveColumns(const Axis& x) : unit_(x.unit), header_{columnTitle(x.title, x.unit)} {}

    /// `prefix` tells the columns of one panel from those of another.
    void add(const LinePlot& plot, const Axis& y, const QString& prefix) {
        for (const Curve& curve : plot.curves) {
            const QString own = fullNameOf(curve);
            const QString name = own.isEmpty() ? y.title : prefix.isEmpty() ? own : Text::tr("%1: %2").arg(prefix, own);
            header_ << columnTitle(name, y.unit);
            for (const QPointF& point : curve.points)
                put(point.x(), ordinateCell(point.y(), y.unit));
            addBand(curve, Text::tr("%1: lower bound").arg(name), y.unit, &Interval::lower);
            addBand(curve, Text::tr("%1: upper bound").arg(name), y.unit, &Interval::upper);
            if (!curve.labels.empty())
                header_ << Text::tr("%1: label").arg(name);
            for (const PointLabel& label : curve.labels)
                put(label.at.x(), {label.text});
            addRemarks(plot, curve, name);
        }
    }

    void moveInto(Table& table) {
        table.header = header_;
        for (auto& [x, row] : rows_) {
            row.resize(header_.size());
            table.rows.push_back(std::move(row));
        }
    }

private:
    void addBand(const Curve& curve, const QString& title, AxisUnit unit, double Interval::*end) {
        if (!curve.band.empty())
            header_ << columnTitle(title, unit);
        for (std::size_t at = 0; at < std::min(curve.band.size(), curve.points.size()); ++at)
            put(curve.points[at].x(), ordinateCell(curve.band[at].*end, unit));
    }

    void addRemarks(const LinePlot& plot, const Curve& curve, const QString& name) {
        if (curve.shortfalls.empty())
            return;
        header_ << Text::tr("%1: remark").arg(name);
        for (const QPointF& point : curve.points)
            put(point.x(), {fallsShortAt(curve, point.x()) ? shortfallNameOf(plot) : QString()});
    }

    void put(double x, Cell cell) {
        if (!std::isfinite(x))
            return;
        // Curves that were computed apart may differ in the last bits of an abscissa.
        const double key = QString::number(x, 'g', 12).toDouble();
        std::vector<Cell>& row = rows_[key];
        row.resize(header_.size());
        row.front() = plottedCell(key, unit_);
        row.back() = std::move(cell);
    }

    AxisUnit unit_;
    QStringList header_;
    std::map<double, std::vector<Cell>> rows_;
};

/// A row for each curve and a column for each category.
void tabulateByCategory(Table& table, const Figure& figure, const LinePlot& plot) {
    table.header << figure.y.title;
    for (const QString& category : figure.x.categories)
        table.header << columnTitle(category, figure.y.unit);
    for (const Curve& curve : plot.curves) {
        std::vector<Cell>& row = table.rows.emplace_back(table.header.size());
        row.front() = {fullNameOf(curve)};
        for (const QPointF& point : curve.points) {
            if (const double column = std::round(point.x()) + 1; column >= 1 && column < table.header.size())
                row[static_cast<std::size_t>(column)] = ordinateCell(point.y(), figure.y.unit);
        }
    }
}

void tabulate(Table& table, const Figure& figure, const LinePlot& plot) {
    if (!figure.x.categories.isEmpty()) {
        tabulateByCategory(table, figure, plot);
        return;
    }
    CurveColumns columns(figure.x);
    columns.add(plot, figure.y, figure.beneath ? figure.y.title : QString());
    if (figure.beneath)
        columns.add(figure.beneath->plot, figure.beneath->y, figure.beneath->y.title);
    columns.moveInto(table);
}

void tabulate(Table& table, const Figure& figure, const StackedPlot& plot) {
    table.header << columnTitle(figure.x.title, figure.x.unit);
    for (const Layer& layer : plot.layers)
        table.header << columnTitle(layer.name, figure.y.unit);
    table.header << columnTitle(Text::tr("Total"), figure.y.unit);
    for (std::size_t at = 0; at < plot.positions.size(); ++at) {
        std::vector<Cell> row{plottedCell(plot.positions[at], figure.x.unit)};
        double total = 0;
        for (const Layer& layer : plot.layers) {
            const double value = valueOrGap(layer.values, at);
            row.push_back(ordinateCell(value, figure.y.unit));
            total += std::isfinite(value) ? value : 0;
        }
        row.push_back(ordinateCell(total, figure.y.unit));
        table.rows.push_back(std::move(row));
    }
}

void tabulate(Table& table, const Figure& figure, const HeatMap& map) {
    table.header << columnTitle(figure.x.title, figure.x.unit) << columnTitle(figure.y.title, figure.y.unit)
                 << columnTitle(map.scale.title, map.scale.unit);
    for (std::size_t column = 0; column < map.xs.size(); ++column) {
        for (std::size_t row = 0; row < map.ys.size(); ++row) {
            const double value = valueOrGap(map.values, row * map.xs.size() + column);
            table.rows.push_back({plottedCell(map.xs[column], figure.x.unit), plottedCell(map.ys[row], figure.y.unit),
                                  plottedCell(value, map.scale.unit, map.decimals)});
        }
    }
}

void tabulate(Table& table, const Figure& figure, const CategoryMap& map) {
    table.header << columnTitle(figure.x.title, figure.x.unit) << columnTitle(figure.y.title, figure.y.unit)
                 << Text::tr("Winner") << columnTitle(map.margin.title, map.margin.unit);
    const bool noted = std::ranges::any_of(map.cells, &QString::size, &CategoryMap::Cell::note);
    if (noted)
        table.header << Text::tr("Remark");
    for (std::size_t column = 0; column < map.xs.size(); ++column) {
        for (std::size_t row = 0; row < map.ys.size(); ++row) {
            const CategoryMap::Cell cell = map.at(column, row);
            std::vector<Cell> cells{
                plottedCell(map.xs[column], figure.x.unit), plottedCell(map.ys[row], figure.y.unit), {}, {}};
            if (cell.state == CategoryMap::State::Nobody)
                cells[2] = {nobodyNameOf(map)};
            if (cell.state == CategoryMap::State::Won) {
                cells[2] = {map.categories[cell.winner].name};
                cells[3] = ordinateCell(cell.margin, map.margin.unit);
            }
            if (noted)
                cells.push_back({cell.note});
            table.rows.push_back(std::move(cells));
        }
    }
}

/// A row for each piece of a zone, with the box around it, and one for each study.
void tabulate(Table& table, const Figure& figure, const ZoneMap& map) {
    const auto bound = [](const QString& pattern, const Axis& axis) {
        return columnTitle(pattern.arg(axis.title), axis.unit);
    };
    table.header << Text::tr("Zone or study");
    for (const Axis* axis : {&figure.x, &figure.y})
        table.header << bound(Text::tr("%1: lower bound"), *axis) << bound(Text::tr("%1: upper bound"), *axis);
    const auto add = [&](const QString& name, const ZoneMap::Line& points) {
        const auto [left, right] = std::ranges::minmax(points, {}, &QPointF::x);
        const auto [lowest, highest] = std::ranges::minmax(points, {}, &QPointF::y);
        table.rows.push_back({{name},
                              ordinateCell(left.x(), figure.x.unit),
                              ordinateCell(right.x(), figure.x.unit),
                              ordinateCell(lowest.y(), figure.y.unit),
                              ordinateCell(highest.y(), figure.y.unit)});
    };
    for (const ZoneMap::Zone& zone : map.zones)
        for (const ZoneMap::Line& outline : zone.outlines)
            add(zone.label.isEmpty() ? zone.name : Text::tr("%1: %2").arg(zone.name, zone.label), outline);
    for (const ZoneMap::Dot& dot : map.dots)
        add((dot.passed ? Text::tr("Passed with %1 subjects") : Text::tr("Failed with %1 subjects"))
                .arg(Text::count(dot.subjects)),
            {dot.at});
}

void tabulate(Table& table, const Figure& /*figure*/, const Flowchart& chart) {
    table.header << Text::tr("Step") << Text::tr("Question or action") << Text::tr("Answer") << Text::tr("Leads to");
    qint64 number = 0;
    for (const Flowchart::Step& step : chart.steps) {
        ++number;
        const std::size_t firstRow = table.rows.size();
        const auto add = [&](const QString& from, const QString& edge, const QString& to, bool taken) {
            table.rows.push_back({{Text::count(number), static_cast<double>(number)}, {from}, {edge}, {to, {}, taken}});
        };
        const bool asksFurther = !step.sideQuestion.isEmpty();
        if (!step.sideAction.isEmpty()) {
            add(step.text, step.sideEdge, step.sideAction, false);
            add(step.sideAction, {}, step.sideQuestion, false);
        } else if (asksFurther) {
            add(step.text, step.sideEdge, step.sideQuestion, false);
        }
        for (const Flowchart::End& end : step.ends)
            add(asksFurther ? step.sideQuestion : step.text,
                end.edge.isEmpty() && !asksFurther ? step.sideEdge : end.edge, end.text, end.taken);
        if (&step != &chart.steps.back())
            add(step.text, step.nextEdge, Text::tr("Step %1").arg(Text::count(number + 1)), false);
        if (table.rows.size() == firstRow)
            add(step.text, {}, {}, false);
    }
}

void tabulate(Table& table, const Figure& figure, const IntervalPlot& plot) {
    const AxisUnit unit = figure.x.unit;
    table.header << figure.y.title;
    for (const QString& name : {Text::tr("Estimate"), Text::tr("Lower bound"), Text::tr("Upper bound"),
                                Text::tr("Lower limit"), Text::tr("Upper limit")})
        table.header << columnTitle(name, unit);
    const bool judged = std::ranges::any_of(plot.rows, &QString::size, &IntervalPlot::Row::verdict);
    if (judged)
        table.header << Text::tr("Verdict");
    for (const IntervalPlot::Row& row : plot.rows) {
        std::vector<Cell> cells{{row.name}};
        for (double value : {row.estimate, row.interval.lower, row.interval.upper, row.limits.lower, row.limits.upper})
            cells.push_back(ordinateCell(value, unit));
        if (judged)
            cells.push_back({row.verdict});
        table.rows.push_back(std::move(cells));
    }
}

} // namespace

Table tableOf(const Figure& figure) {
    Table table{.title = figure.title};
    std::visit([&](const auto& plot) { tabulate(table, figure, plot); }, figure.plot);
    return table;
}

} // namespace beplan
