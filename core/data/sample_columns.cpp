#include "core/data/sample_columns.h"

#include "core/data/header_words.h"
#include "core/data/number_text.h"
#include "core/data/sample_text.h"
#include "core/data/vocabulary.h"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace beplan::analysis {

namespace {

/// Whether some profile has three or more different entries in the column.
bool variesWithinProfile(const DataTable& table, int column) {
    constexpr std::size_t kRowsLookedAt = 20'000;
    std::unordered_map<std::string, std::set<std::string_view>> entries;
    return std::ranges::any_of(
        std::span(table.rows).first(std::min(table.rows.size(), kRowsLookedAt)), [&](const Row* row) {
            std::string profile;
            for (const ColumnRole role :
                 {ColumnRole::Subject, ColumnRole::Period, ColumnRole::Treatment, ColumnRole::Parameter})
                profile += table.text(*row, role) + '\n';
            std::set<std::string_view>& seen = entries[profile];
            seen.insert(row->at(column).text);
            return seen.size() > 2;
        });
}

/// Headers such as 0, 0.5, 1, 2, 4, "30 min" or "C_1.5h": rising times that do not merely count.
std::vector<TimeColumn> columnsOfTimes(const DataTable& table) {
    constexpr std::size_t kFewestTimes = 4;
    double unit = 1;
    for (const Row& row : table.sheet->rows)
        for (const Cell& cell : &row < table.header.last ? std::span(row.cells) : std::span<const Cell>())
            if (isTimeHeader(cell.text))
                unit = hoursOfUnit(cell.text).value_or(unit);
    std::vector<TimeColumn> times;
    bool named = false;
    for (int column = 0; column < table.width(); ++column) {
        std::string title = table.title(column);
        if (table.hasRole(column) && column != table.columns[ColumnRole::Predose])
            continue;
        const std::size_t start = title.find_first_of("-0123456789");
        const bool predose = hintOfHeader(title) == ColumnRole::Predose;
        if (!predose && (start == std::string::npos || !(start == 0 || isOneOf(bareWord(title.substr(0, start)),
                                                                               "c t h x cp conc time concentration"))))
            continue;
        if (!predose) {
            title = title.substr(start > 0 && title[start] == '-' ? start + 1 : start);
            std::ranges::replace(title, '_', '.');
        }
        if (const std::optional<double> hours = elapsedHours({title}, unit)) {
            times.push_back({column, *hours});
            named = named || hoursOfUnit(title);
        }
    }
    const auto notLater = [](const TimeColumn& one, const TimeColumn& next) { return next.hours < one.hours; };
    const bool counts = !times.empty() && !named && times.front().hours > 0 &&
                        times.back().hours - times.front().hours == static_cast<double>(times.size() - 1);
    return times.size() >= kFewestTimes && !counts && std::ranges::adjacent_find(times, notLater) == times.end()
               ? times
               : std::vector<TimeColumn>();
}

/// The role of a column of times, and its rank among those of that role.
std::optional<std::pair<ColumnRole, int>> roleOfTimes(const std::string& title) {
    const std::string word = bareWord(title);
    const auto says = [&word](std::initializer_list<const char*> parts) {
        return std::ranges::any_of(parts, [&word](const char* part) { return word.find(part) != std::string::npos; });
    };
    int rank = 0;
    for (const auto& [nominal, actual] : {std::pair{"nrrlt", "arrlt"},
                                          {"ntad", "atad"},
                                          {"nfrlt", "afrlt"},
                                          {"pceltm", "adtm"},
                                          {"pctpt", "pcdtc"},
                                          {"atpt", ""}}) {
        if (word == nominal || word == actual)
            return std::pair(word == nominal ? ColumnRole::Time : ColumnRole::ActualTime, rank);
        ++rank;
    }
    if (isOneOf(word, "pcrftdtm pcrftdtc exstdtc"))
        return std::pair(ColumnRole::DoseTime, rank);
    if (!isTimeHeader(title) && !word.ends_with("time") && !word.ends_with("zeit"))
        return std::nullopt;
    if (says({"dev", "diff", "abweich", "unit"}) || isOneOf(word, "atptn pctptnum"))
        return std::nullopt;
    if (says({"dos", "admin"}) && !says({"after", "since", "post", "from", "nach"}))
        return std::pair(ColumnRole::DoseTime, rank);
    const bool actual =
        says({"act", "real", "clock", "tats", "uhr", "collect", "draw"}) || word == "atime" || word.starts_with("ist");
    return std::pair(
        actual ? ColumnRole::ActualTime : ColumnRole::Time,
        says({"nom", "sched", "plan", "theor", "soll", "teoric", "protocol"}) || word == "ntime" ? rank : rank + 1);
}

void findTimes(DataTable& table, const ReadOptions& options) {
    PerRole<std::vector<std::pair<int, int>>> found;
    for (int column = 0; column < table.width(); ++column)
        if (const auto role = roleOfTimes(table.title(column));
            role && !table.hasRole(column) &&
            (role->first == ColumnRole::DoseTime || variesWithinProfile(table, column)))
            found[role->first].emplace_back(role->second, column);
    // Beside a time that is called nominal, a plain one is the actual.
    std::vector<std::pair<int, int>>& nominal = found[ColumnRole::Time];
    std::ranges::sort(nominal);
    if (nominal.size() > 1 && nominal[0].first < nominal.back().first &&
        !isOneOf(bareWord(table.title(nominal.back().second)), "ntad nfrlt pceltm pctpt atpt timepoint") &&
        found[ColumnRole::ActualTime].empty()) {
        found[ColumnRole::ActualTime].push_back(nominal.back());
        nominal.pop_back();
    }
    for (const ColumnRole role : {ColumnRole::Time, ColumnRole::ActualTime, ColumnRole::DoseTime}) {
        std::ranges::sort(found[role]);
        if (found[role].empty() || options.columns[role])
            continue;
        table.columns[role] = found[role][0].second;
        if (found[role].size() > 1 && found[role][0].first == found[role][1].first)
            table.ask(role, Message::tr("The columns \"%1\" and \"%2\" may mean the same. Choose the one to use.")
                                .with(table.title(found[role][0].second), table.title(found[role][1].second)));
    }
}

void findConcentrations(DataTable& table) {
    std::vector<int> named;
    std::vector<int> others;
    for (int column = 0; column < table.width(); ++column) {
        const std::string& title = table.title(column);
        const std::string word = bareWord(title);
        if (isOneOf(word, "avalc pcstresc pcorres blq bql bloq blqfl blqflag comment comments remark remarks"))
            table.samples->remarks.push_back(column);
        if (table.hasRole(column) || roleOfTimes(title) || isBookkeepingHeader(title) ||
            !variesWithinProfile(table, column))
            continue;
        if (word.find("conc") != std::string::npos || word.starts_with("konz") ||
            isOneOf(word, "aval pcstresn dv cp c") || (roleOfHeader(title) == ColumnRole::Value && word != "avalc"))
            named.push_back(column);
        else if (table.holdsNumbers(column) || namesUnit(title))
            others.push_back(column);
    }
    if (table.has(ColumnRole::Value))
        return;
    if (const auto best =
            std::ranges::find(named, "aval", [&table](int column) { return bareWord(table.title(column)); });
        best != named.end())
        named = {*best};
    const std::vector<int>& candidates = named.empty() ? others : named;
    if (candidates.size() == 1)
        table.columns[ColumnRole::Value] = candidates.front();
    else
        table.ask(ColumnRole::Value,
                  Message::tr(
                      "It is unclear which column holds the concentrations. Choose the values' column from these: %1.")
                      .with(listed(table.titles())));
}

} // namespace

void findSampleColumns(DataTable& table, const ReadOptions& options) {
    const bool told = table.has(ColumnRole::Time) || table.has(ColumnRole::ActualTime);
    if (!told && (std::ranges::any_of(table.titles(), isExposureMetric) ||
                  std::ranges::any_of(table.labels(table.columns[ColumnRole::Parameter], 100), isExposureMetric)))
        return;
    if (std::vector<TimeColumn> times = told ? std::vector<TimeColumn>() : columnsOfTimes(table); !times.empty()) {
        table.columns[ColumnRole::Predose] = kNoColumn;
        for (const TimeColumn& time : times)
            table.settledColumns.push_back(time.column);
        table.samples = {std::move(times)};
        return;
    }
    findTimes(table, options);
    if (!table.has(ColumnRole::Time) && !table.has(ColumnRole::ActualTime)) {
        table.columns[ColumnRole::DoseTime] = kNoColumn;
        return;
    }
    table.samples.emplace();
    findConcentrations(table);
    table.settledColumns.insert(table.settledColumns.end(), table.samples->remarks.begin(),
                                table.samples->remarks.end());
}

} // namespace beplan::analysis
