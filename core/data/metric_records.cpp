#include "core/data/metric_records.h"

#include "core/data/header_words.h"
#include "core/data/row_selection.h"
#include "core/data/vocabulary.h"
#include "core/files/cell_budget.h"

#include <algorithm>
#include <set>

namespace beplan::analysis {
namespace {

constexpr const char* kUnnamedMetric = "Value";

std::string nameOf(const WideMetric& metric) {
    return metric.name.empty() ? kUnnamedMetric : metric.name;
}

std::vector<std::string> parametersInUse(const DataTable& table) {
    const int column = table.columns[ColumnRole::Parameter];
    std::vector<std::string> names = table.labels(column);
    if (table.has(ColumnRole::Exclude)) {
        const RowFlag flag(table, table.columns[ColumnRole::Exclude]);
        std::set<std::string> kept;
        for (const Row* row : table.rows)
            if (!flag.leavesOut(*row))
                kept.insert(labelKey(row->at(column).text));
        std::erase_if(names, [&kept](const std::string& name) { return !kept.contains(labelKey(name)); });
    }
    return names;
}

/// Lower-case letters and digits, so that "AUC(0-t)" is "AUC0-t".
std::string compactName(std::string name) {
    std::erase_if(name, [](char c) { return c == '(' || c == '['; });
    return bareWord(name);
}

[[noreturn]] void refuseMetric(const DataTable& table, const std::string& name) {
    const std::vector<std::string> candidates = candidateMetrics(table);
    if (candidates.empty())
        throw InputError(
            Field::DataMetric,
            Message::tr("There is no metric \"%1\", and no other column of values. Add the metric's column.")
                .with(name));
    throw InputError(Field::DataMetric,
                     Message::tr("There is no metric \"%1\". Choose one of these: %2.").with(name, listed(candidates)));
}

std::string onlyMetric(const DataTable& table) {
    const std::vector<std::string> candidates = candidateMetrics(table);
    if (candidates.empty())
        throw InputError(Field::DataMetric, Message::tr("No column of values was found. Choose the metric's column."));
    if (candidates.size() > 1)
        throw InputError(
            Field::DataMetric,
            Message::tr("The data hold several metrics. Choose one of these: %1.").with(listed(candidates)));
    return candidates[0];
}

int metricColumn(const DataTable& table, const std::string& name) {
    std::vector<int> named = table.columnsNamed(name);
    if (named.size() > 1)
        throw InputError(Field::DataMetric, Message::tr("Several columns are headed \"%1\". Rename one, or choose "
                                                        "the metric by its position.")
                                                .with(name));
    if (const std::vector<std::size_t> alike = matchesOf(name, table.titles()); named.empty() && alike.size() == 1)
        named.push_back(static_cast<int>(alike[0]));
    if (named.empty() || (table.hasRole(named[0]) && named[0] != table.columns[ColumnRole::Value]))
        refuseMetric(table, name);
    return named[0];
}

/// The rows of one parameter, which any of the columns that name parameters may call `name`.
std::vector<const Row*> rowsOfParameter(const DataTable& table, const std::string& name, MetricRecords& metric) {
    std::vector<int> columns{table.columns[ColumnRole::Parameter]};
    columns.insert(columns.end(), table.parameterNames.begin(), table.parameterNames.end());
    for (const int column : columns) {
        const std::vector<std::string> labels = table.labels(column);
        const std::vector<std::size_t> found = matchesOf(name, labels);
        if (found.size() != 1)
            continue;
        metric.name = labels[found[0]];
        const std::string key = labelKey(metric.name);
        std::vector<const Row*> kept;
        for (const Row* row : table.rows) {
            const std::string& parameter = row->at(column).text;
            if (meansMissing(parameter))
                throw InputError(Field::DataFile,
                                 Message::tr("Row %1 names no parameter. Fill it in.").with(row->number));
            if (labelKey(parameter) == key)
                kept.push_back(row);
            else
                metric.skippedRows.push_back(
                    {row->number, Message::tr("The row holds another metric, \"%1\".").with(excerpt(parameter))});
        }
        return kept;
    }
    refuseMetric(table, name);
}

/// A table that does not name its one metric takes any name for it.
void takeName(MetricRecords& metric, const std::string& name) {
    metric.name = name;
    if (labelKey(name) != labelKey(kUnnamedMetric))
        metric.notes.push_back(
            Message::tr("The file does not name its metric. The values were taken as %1.").with(name));
}

const WideMetric& wideMetricNamed(const DataTable& table, const std::string& name, MetricRecords& metric) {
    if (table.wide.size() == 1 && table.wide[0].name.empty()) {
        takeName(metric, name);
        return table.wide[0];
    }
    std::vector<std::string> names;
    for (const WideMetric& wide : table.wide)
        names.push_back(nameOf(wide));
    const std::vector<std::size_t> found = matchesOf(name, names);
    if (found.size() != 1)
        refuseMetric(table, name);
    metric.name = names[found[0]];
    return table.wide[found[0]];
}

void addRecords(const DataTable& table, const Row& row, const std::vector<Slot>& spread, MetricRecords& metric) {
    // Where no sequence plans an administration, an empty cell only says that there was none.
    const bool sparse =
        !table.wide.empty() && !spread[0].period &&
        (table.has(ColumnRole::Period) || !table.has(ColumnRole::Sequence)) &&
        std::ranges::any_of(spread, [&row](const Slot& slot) { return !meansNoValue(row.at(slot.column).text); });
    for (const Slot& slot : spread) {
        ValueRecord record{&row, &row.at(slot.column), slot.treatment, std::nullopt, slot.period};
        if (slot.treatment.empty())
            record.treatment = row.at(slot.period ? slot.companion : table.columns[ColumnRole::Treatment]).text;
        if (!slot.period)
            record.filePeriod = ordinalOf(
                row.at(slot.companion != kNoColumn ? slot.companion : table.columns[ColumnRole::Period]).text);
        if (!sparse || !meansNoValue(record.value->text))
            metric.records.push_back(record);
    }
}

std::vector<std::string> columnsOfValues(const DataTable& table) {
    std::vector<std::string> names;
    if (table.has(ColumnRole::Parameter)) {
        names = parametersInUse(table);
    } else if (table.has(ColumnRole::Value)) {
        names.push_back(table.title(table.columns[ColumnRole::Value]));
    } else if (!table.wide.empty()) {
        for (const WideMetric& metric : table.wide)
            if (metric.name.empty() || !isBookkeepingHeader(metric.name))
                names.push_back(nameOf(metric));
    } else {
        for (int column = 0; column < table.width(); ++column) {
            const std::string& title = table.title(column);
            if (!table.isUsed(column) && !isBookkeepingHeader(title) && !isReplicateHeader(title) &&
                roleOfHeader(title).value_or(ColumnRole::Value) == ColumnRole::Value &&
                (isExposureMetric(title) || !hintOfHeader(title)) && table.holdsNumbers(column))
                names.push_back(title);
        }
    }
    return names;
}

std::vector<std::string> withoutLogarithms(std::vector<std::string> names) {
    std::set<std::string> raw;
    for (const std::string& name : names)
        if (!namesLogarithm(name))
            raw.insert({compactName(name), bareWord(name)});
    std::erase_if(names, [&raw](const std::string& name) {
        const std::string word = compactName(name);
        return namesLogarithm(name) &&
               std::ranges::any_of(std::array{"log10", "log", "ln", "lg", "l"}, [&](std::string_view mark) {
                   return (word.starts_with(mark) && raw.contains(word.substr(mark.size()))) ||
                          (word.ends_with(mark) && raw.contains(word.substr(0, word.size() - mark.size())));
               });
    });
    return names;
}

} // namespace

std::vector<std::string> candidateMetrics(const DataTable& table) {
    std::vector<std::string> names = columnsOfValues(table);
    if (!std::ranges::all_of(names, isSecondaryMetric))
        std::erase_if(names, isSecondaryMetric);
    return names;
}

std::vector<std::string> distinctMetrics(const DataTable& table) {
    return withoutLogarithms(candidateMetrics(table));
}

std::vector<std::string> allMetrics(const DataTable& table) {
    return withoutLogarithms(columnsOfValues(table));
}

MetricRecords recordsOf(const DataTable& table, const std::optional<std::string>& name) {
    const std::string wanted = name ? *name : onlyMetric(table);
    MetricRecords metric{.column = table.columns[ColumnRole::Value]};
    const bool byParameter = table.has(ColumnRole::Parameter);
    const std::vector<const Row*> rows = byParameter ? rowsOfParameter(table, wanted, metric) : table.rows;
    const WideMetric* wide = nullptr;
    if (!table.wide.empty()) {
        if (byParameter && table.wide.size() > 1)
            throw InputError(Field::DataColumns, Message::tr("It is unclear which column holds the parameters' values. "
                                                             "Choose the values' column from these: %1.")
                                                     .with(listed(table.titles())));
        wide = byParameter ? table.wide.data() : &wideMetricNamed(table, wanted, metric);
    } else if (!byParameter) {
        metric.column = metricColumn(table, wanted);
        metric.name = table.title(metric.column);
    }
    const std::vector<Slot> single{{metric.column}};
    for (const Row* row : rows) {
        addRecords(table, *row, wide != nullptr ? wide->spread : single, metric);
        checkTableSize(metric.records.size(), 0);
    }
    return metric;
}

std::vector<std::size_t> matchesOf(const std::string& wanted, const std::vector<std::string>& names) {
    std::vector<std::size_t> found;
    for (int leniency = 0; leniency < 3 && found.empty(); ++leniency) {
        const std::string key = leniency == 0 ? labelKey(wanted) : compactName(wanted);
        for (std::size_t index = 0; index < names.size() && !key.empty(); ++index) {
            const std::string& name = names[index];
            const std::string withoutUnit = name.substr(0, name.find_last_of("(["));
            if (key == (leniency == 0 ? labelKey(name) : compactName(leniency == 1 ? name : withoutUnit)))
                found.push_back(index);
        }
    }
    return found;
}

} // namespace beplan::analysis
