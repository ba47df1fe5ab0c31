#include "core/data/column_doubts.h"

#include "core/data/header_words.h"
#include "core/data/number_text.h"
#include "core/data/row_selection.h"
#include "core/data/vocabulary.h"
#include "core/files/data_limits.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

namespace beplan::analysis {
namespace {

bool subjectsRepeat(const DataTable& table) {
    std::set<std::string> seen;
    return !table.wide.empty() || std::ranges::any_of(table.rows, [&](const Row* row) {
        return !seen.insert(labelKey(table.text(*row, ColumnRole::Subject)) + '\n' +
                            table.text(*row, ColumnRole::Parameter))
                    .second;
    });
}

/// Whether most entries come equally often, in a few rows with different treatments, as subjects of a crossover do.
bool pairsTreatments(const DataTable& table, int column) {
    const ColumnRole crossed = table.has(ColumnRole::Treatment) ? ColumnRole::Treatment : ColumnRole::Period;
    std::unordered_map<std::string_view, std::vector<std::string_view>> treatments;
    for (const Row* row : table.rows)
        if (table.text(*row, ColumnRole::Parameter) == table.text(*table.rows[0], ColumnRole::Parameter))
            treatments[row->at(column).text].push_back(table.text(*row, crossed));
    std::array<std::size_t, kMaxPeriods + 1> bySize{};
    for (const auto& [entry, given] : treatments)
        if (given.size() <= kMaxPeriods && std::ranges::count(given, given[0]) < std::ssize(given))
            ++bySize[given.size()];
    return treatments.size() > 2 && 3 * std::ranges::max(bySize) >= 2 * treatments.size();
}

/// Whether the entries are 1 down to some row and 2 from there on.
bool countsTwoBlocks(const DataTable& table, int column) {
    int reached = 1;
    for (const Row* row : table.rows) {
        const int number = ordinalOf(row->at(column).text).value_or(0);
        if (table.text(*row, ColumnRole::Parameter) != table.text(*table.rows[0], ColumnRole::Parameter))
            continue;
        if (number < reached || number > 2)
            return false;
        reached = number;
    }
    return reached == 2;
}

bool holdsYesOrNo(const DataTable& table, int column) {
    const std::vector<std::string> entries = table.labels(column, 3);
    return !entries.empty() && entries.size() < 3 && std::ranges::all_of(entries, [&entries](const std::string& entry) {
        return (yesOrNo(entry) && !ordinalOf(entry) && !isOneOf(labelKey(entry), "t f s j")) ||
               verdictOfEntry(entry).value_or(false) || (verdictOfEntry(entry) && entries.size() > 1);
    });
}

/// Blanks count as an entry.
bool isUniform(const DataTable& table, int column) {
    return std::ranges::all_of(table.rows, [&](const Row* row) {
        return labelKey(row->at(column).text) == labelKey(table.rows[0]->at(column).text);
    });
}

/// Whether the column marks no row that the flag in use keeps, as a column of reasons does.
bool explainsFlag(const DataTable& table, int column) {
    if (!table.has(ColumnRole::Exclude))
        return false;
    const RowFlag used(table, table.columns[ColumnRole::Exclude]);
    const RowFlag other(table, column);
    return std::ranges::all_of(table.rows,
                               [&](const Row* row) { return used.leavesOut(*row) || !other.leavesOut(*row); });
}

/// Whether it is the role of values that are measured before the dose.
bool precedesDose(std::optional<ColumnRole> role) {
    return role == ColumnRole::Predose || role == ColumnRole::Baseline;
}

std::optional<ColumnRole> suspectedRole(const DataTable& table, int column, bool repeated) {
    const std::string& title = table.title(column);
    const auto hint = roleOfHeader(title) ? roleOfHeader(title) : hintOfHeader(title);
    const bool plain = !hint && !isBookkeepingHeader(title) && !isExposureMetric(title);
    if (precedesDose(hint))
        return table.has(*hint) ? std::nullopt : hint;
    if (hint == ColumnRole::Exclude || (plain && holdsYesOrNo(table, column)))
        return explainsFlag(table, column) ? std::nullopt : std::optional(ColumnRole::Exclude);
    if (!repeated && pairsTreatments(table, column) && !isSecondaryMetric(title))
        return ColumnRole::Subject;
    const bool divides = hint == ColumnRole::Stage || hint == ColumnRole::Group;
    if (!divides && hint != ColumnRole::Period && !(plain && countsTwoBlocks(table, column)))
        return std::nullopt;
    if (std::ranges::any_of(table.columns.values, [&](int used) { return table.equivalent(column, used); }))
        return std::nullopt;
    const bool perSubject = table.determines(table.columns[ColumnRole::Subject], column);
    if (!table.has(ColumnRole::Period) && table.wide.empty() && (hint == ColumnRole::Period || !perSubject))
        return table.labels(column, kMaxPeriods + 1).size() <= kMaxPeriods ? std::optional(ColumnRole::Period)
                                                                           : std::nullopt;
    if (divides)
        return perSubject || hint == ColumnRole::Stage ? hint : std::nullopt;
    return plain && perSubject && !table.has(ColumnRole::Stage) ? std::optional(ColumnRole::Stage) : std::nullopt;
}

Message doubtAbout(ColumnRole role) {
    switch (role) {
    case ColumnRole::Subject:
        return Message::tr("Each subject has one row, as in parallel groups, but the column \"%1\" (%2) looks like the "
                           "subjects of a crossover. Choose the subjects' column.");
    case ColumnRole::Period:
        return Message::tr("The column \"%1\" (%2) may hold the period. Choose the periods' column, or say that there "
                           "is none.");
    case ColumnRole::Stage:
        return Message::tr("The column \"%1\" (%2) may hold the stage. Choose the stages' column, or say that there is "
                           "none.");
    case ColumnRole::Group:
        return Message::tr("The column \"%1\" (%2) may hold the dosing group. Choose the groups' column, or say that "
                           "there is none.");
    case ColumnRole::Predose:
        return Message::tr(
            "The column \"%1\" (%2) may hold pre-dose values. Choose their column, or say that there is none.");
    case ColumnRole::Baseline:
        return Message::tr("The column \"%1\" (%2) may hold a baseline. Choose the baseline's column to have it "
                           "subtracted, or say that there is none if the values are corrected already.");
    default:
        return Message::tr("The column \"%1\" (%2) may flag rows to exclude. Choose the flags' column, filter the rows "
                           "by it, or say that there is none.");
    }
}

} // namespace

void askAboutUnusedColumns(DataTable& table, const ReadOptions& options) {
    if (!table.has(ColumnRole::Subject) || table.rows.empty())
        return;
    const bool repeated = subjectsRepeat(table);
    std::multimap<ColumnRole, int> suspects;
    for (int column = 0; column < table.width(); ++column) {
        const auto headed = roleOfHeader(table.title(column));
        if (table.isUsed(column) || (headed && options.columns[*headed]) || isUniform(table, column))
            continue;
        if (const auto role = suspectedRole(table, column, repeated);
            role && !options.columns[*role] && (!table.samples || role == ColumnRole::Exclude))
            suspects.emplace(*role, column);
    }
    // Pre-dose values and baselines may also be laid out like a metric.
    for (int column = 0; column < table.width() && !table.samples; ++column) {
        const bool spread = !table.wide.empty() && table.isUsed(column) && !table.hasRole(column);
        const std::vector<std::string> names = column == table.columns[ColumnRole::Parameter]
                                                   ? table.labels(column, 100)
                                               : spread ? std::vector{table.title(column)}
                                                        : std::vector<std::string>();
        for (const std::string& name : names)
            if (const auto role = hintOfHeader(name);
                precedesDose(role) && !options.columns[*role] && !suspects.contains(*role))
                suspects.emplace(*role, column);
    }
    // The subject comes first, because the other doubts may follow from it.
    for (const auto& [role, column] : suspects) {
        if (role == ColumnRole::Predose && options.expected.dosing == Dosing::SteadyState)
            continue;
        const Message doubt = doubtAbout(role).with(table.title(column), listed(table.labels(column, 4)));
        if (options.expected.doubts == Doubts::Note && precedesDose(role))
            table.notes.push_back(doubt);
        else
            table.ask(role, doubt);
    }
}

} // namespace beplan::analysis
