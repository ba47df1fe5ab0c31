#include "core/document/figure.h"

#include "core/document/text.h"

#include <cmath>
#include <map>

namespace beplan {
namespace {

QString columnTitle(const QString& name, AxisUnit unit) {
    return unit == AxisUnit::Percent ? Text::tr("%1 (%)").arg(name) : name;
}

Cell plottedCell(double value, AxisUnit unit, std::optional<int> decimals = {}) {
    if (!std::isfinite(value))
        return {};
    const double shown = unit == AxisUnit::Percent ? 100 * value : value;
    return {decimals ? Text::number(shown, *decimals) : Text::number(shown), shown};
}

/// An ordinate, with as many decimals as its neighbours in the column.
Cell ordinateCell(double value, AxisUnit unit) {
    if (unit == AxisUnit::Count && value == std::round(value))
        return plottedCell(value, unit, 0);
    return plottedCell(value, unit, unit == AxisUnit::Number ? 4 : 2);
}

double valueOrGap(const std::vector<double>& values, std::size_t index) {
    return index < values.size() ? values[index] : std::nan("");
}

void tabulate(Table& table, const Figure& figure, const LinePlot& plot) {
    table.header << columnTitle(figure.x.title, figure.x.unit);
    std::map<double, std::vector<Cell>> rows;
    const auto put = [&](double x, Cell cell) {
        if (!std::isfinite(x))
            return;
        // Curves that were computed apart may differ in the last bits of an abscissa.
        const double key = QString::number(x, 'g', 12).toDouble();
        std::vector<Cell>& row = rows[key];
        row.resize(table.header.size());
        row.front() = plottedCell(key, figure.x.unit);
        row.back() = std::move(cell);
    };
    for (const Curve& curve : plot.curves) {
        const QString name = curve.name.isEmpty() ? figure.y.title : curve.name;
        table.header << columnTitle(name, figure.y.unit);
        for (const QPointF& point : curve.points)
            put(point.x(), ordinateCell(point.y(), figure.y.unit));
        if (!curve.labels.empty())
            table.header << Text::tr("%1: label").arg(name);
        for (const PointLabel& label : curve.labels)
            put(label.at.x(), {label.text});
    }
    for (auto& [x, row] : rows) {
        row.resize(table.header.size());
        table.rows.push_back(std::move(row));
    }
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
        if (asksFurther)
            add(step.text, step.sideEdge, step.sideQuestion, false);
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
    for (const IntervalPlot::Row& row : plot.rows) {
        std::vector<Cell> cells{{row.name}};
        for (double value : {row.estimate, row.interval.lower, row.interval.upper, row.limits.lower, row.limits.upper})
            cells.push_back(ordinateCell(value, unit));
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
