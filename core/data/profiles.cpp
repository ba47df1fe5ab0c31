#include "core/data/profiles.h"

#include "core/data/header_words.h"
#include "core/data/number_text.h"
#include "core/data/row_selection.h"
#include "core/data/sample_text.h"
#include "core/data/sample_times.h"
#include "core/data/vocabulary.h"

#include <algorithm>
#include <unordered_map>

namespace beplan::analysis {

namespace {

/// Reads the cells of concentrations.
class ConcentrationReader {
public:
    ConcentrationReader(const DataTable& table, const ReadOptions& options)
        : table_(table), notDetected_(options.notDetected) {
        std::vector<ValueCell> cells;
        for (const Row* row : options.decimalMark ? std::span<const Row* const>() : table.rows) {
            for (const TimeColumn& time : table.samples->times)
                cells.push_back({&row->at(time.column), row->number});
            if (table.samples->times.empty())
                cells.push_back({&row->at(table.columns[ColumnRole::Value]), row->number});
        }
        mark_ = options.decimalMark ? *options.decimalMark : detectDecimalMark(cells);
    }

    void read(const Row& row, int column, Sample& sample) const {
        const Cell& cell = row.at(column);
        const std::optional<double> number = numberIn(cell, mark_);
        // ADPC leaves such a value empty, or imputes one.
        for (const int remark : table_.samples->remarks) {
            const std::string& text = row.at(remark).text;
            const std::string title = bareWord(table_.title(remark));
            if (text.empty() || remark == column)
                continue;
            if ((meansBelowLimit(text) && (!number || !isOneOf(title, "comment comments remark remarks"))) ||
                (meansBelowLimit(title) && yesOrNo(text).value_or(false)))
                sample.lack = NoValue::BelowLimit;
            else if (!number && isNd(text))
                sample.lack = meaningOfNd(row);
        }
        if (sample.lack)
            return;
        if (!number)
            sample.lack = isNd(cell.text)              ? meaningOfNd(row)
                          : meansBelowLimit(cell.text) ? std::optional(NoValue::BelowLimit)
                          : meansNoSample(cell.text)   ? std::optional(NoValue::Missing)
                                                       : std::nullopt;
        if (!sample.lack)
            sample.value = number ? *number : valueIn(cell, row.number, mark_);
        if (sample.value < 0)
            throw InputError(
                Field::DataFile,
                Message::tr(
                    "The concentration in row %1 is negative. Correct it, or write BLQ if it is below the limit.")
                    .with(row.number));
    }

private:
    [[nodiscard]] NoValue meaningOfNd(const Row& row) const {
        if (!notDetected_)
            throw InputError(kNotDetectedField, Message::tr("Row %1 has ND. Say whether that means not detected, which "
                                                            "counts as zero, or not done, which is left out.")
                                                    .with(row.number));
        return *notDetected_;
    }

    const DataTable& table_;
    std::optional<NoValue> notDetected_;
    DecimalMark mark_ = DecimalMark::Point;
};

int analyteColumn(const DataTable& table) {
    for (int column = 0; column < table.width() && !table.has(ColumnRole::Parameter); ++column)
        if (isAnalyteHeader(table.title(column)) && !table.hasRole(column))
            return column;
    return table.columns[ColumnRole::Parameter];
}

/// Those that tell one profile from another.
std::vector<int> keyColumns(const DataTable& table) {
    std::vector<int> columns;
    for (const ColumnRole role :
         {ColumnRole::Subject, ColumnRole::Stage, ColumnRole::Period, ColumnRole::Treatment, ColumnRole::Parameter})
        if (table.has(role))
            columns.push_back(table.columns[role]);
    for (int column = 0; column < table.width(); ++column) {
        const std::string& title = table.title(column);
        if (!table.hasRole(column) && (isAnalyteHeader(title) || isConditionHeader(title) || isReplicateHeader(title)))
            columns.push_back(column);
    }
    return columns;
}

/// The rows of each profile.
std::vector<std::vector<const Row*>> groupRows(const DataTable& table, std::vector<Profile>& profiles) {
    const std::vector<int> columns = keyColumns(table);
    const int analyte = analyteColumn(table);
    std::vector<std::vector<const Row*>> rows;
    std::unordered_map<std::string, std::size_t> places;
    std::size_t place = 0;
    for (const Row* row : table.rows) {
        if (rows.empty() || !std::ranges::all_of(columns, [&](int column) {
                return row->at(column).text == profiles[place].row->at(column).text;
            })) {
            if (meansMissing(table.text(*row, ColumnRole::Subject)))
                throw InputError(Field::DataFile,
                                 Message::tr("Row %1 names no subject. Fill it in.").with(row->number));
            std::string key;
            for (const int column : columns)
                key += (key.empty() ? "" : " | ") + labelKey(row->at(column).text);
            place = places.try_emplace(key, profiles.size()).first->second;
            if (place == profiles.size()) {
                profiles.push_back({row, key, table.text(*row, ColumnRole::Subject),
                                    table.text(*row, ColumnRole::Period), table.text(*row, ColumnRole::Treatment),
                                    row->at(analyte).text});
                rows.emplace_back();
            }
        }
        rows[place].push_back(row);
    }
    return rows;
}

std::string unitOf(const DataTable& table) {
    const int values = table.columns[ColumnRole::Value];
    const int analyte = analyteColumn(table);
    for (int column = 0; column < table.width(); ++column) {
        const std::vector<std::string> first =
            table.labels(isUnitHeaderOf(table.title(column), values != kNoColumn ? table.title(values) : "") ||
                                 isOneOf(bareWord(table.title(column)), "pcstresu concunit")
                             ? column
                             : kNoColumn,
                         1);
        if (first.empty() || !namesUnit(first.front()))
            continue;
        std::unordered_map<std::string_view, std::string_view> units;
        for (const Row* row : table.rows) {
            const std::string& unit = row->at(column).text;
            if (meansMissing(unit))
                continue;
            if (const std::string_view known = units.try_emplace(row->at(analyte).text, unit).first->second;
                known != unit && labelKey(known) != labelKey(unit))
                throw InputError(
                    Field::DataFile,
                    Message::tr("Row %1 has the unit %2, but earlier rows have %3. Convert the values to one unit.")
                        .with(row->number, excerpt(unit), excerpt(known)));
        }
        return first.front();
    }
    for (const Row* row = table.header.last + 1; row-- != table.sheet->rows.data();)
        for (const Cell& cell :
             row == table.header.last && values != kNoColumn ? std::span(&row->at(values), 1) : std::span(row->cells))
            if (const std::size_t open = cell.text.find_last_of("([");
                open != std::string::npos && namesUnit(cell.text.substr(open)))
                return excerpt(cell.text.substr(open + 1, cell.text.find_first_of(")]", open) - open - 1));
    return {};
}

void readSamples(const DataTable& table, const ConcentrationReader& values, const SampleTimes& times,
                 std::span<const Row* const> rows, Profile& profile) {
    for (const Row* row : rows) {
        for (const TimeColumn& time : table.samples->times)
            values.read(*row, time.column, profile.samples.emplace_back(Sample{row->number, time.hours, time.hours}));
        if (table.samples->times.empty())
            values.read(*row, table.columns[ColumnRole::Value], profile.samples.emplace_back(Sample{row->number}));
    }
    if (table.samples->times.empty())
        times.read(rows, profile.samples);
}

void applyFlags(const DataTable& table, const RowFlag& flag, std::span<const Row* const> rows, Profile& profile) {
    const int column = table.columns[ColumnRole::Exclude];
    for (Sample& sample : profile.samples)
        if (const Row& row = **std::ranges::lower_bound(rows, sample.row, {}, &Row::number); flag.leavesOut(row)) {
            sample.use = SampleUse::Excluded;
            sample.reason = table.title(column) + " = " + row.at(column).text;
        }
}

void orderSamples(Profile& profile) {
    std::ranges::stable_sort(profile.samples, {}, &Sample::time);
    std::vector<const Sample*> counted;
    for (const Sample& sample : profile.samples)
        if (sample.counts())
            counted.push_back(&sample);
    for (const auto time : {&Sample::time, &Sample::nominal}) {
        std::ranges::stable_sort(counted, {}, time);
        // Several samples may be called pre-dose, if their actual times differ.
        const auto twice = std::ranges::adjacent_find(counted, [time](const Sample* one, const Sample* next) {
            return one->*time == next->*time && (one->nominal > 0 || time == &Sample::time);
        });
        if (twice != counted.end())
            throw InputError(Field::DataFile,
                             Message::tr("Rows %1 and %2 give subject %3 two values at %4 h. Remove or correct one of "
                                         "them, or choose the column that tells them apart.")
                                 .with((*twice)->row, (*(twice + 1))->row, excerpt(profile.subject), (*twice)->*time));
    }
}

bool isExcluded(const Profile& profile, const std::vector<DataExclusion>& exclusions) {
    return std::ranges::any_of(exclusions, [&](const DataExclusion& one) {
        return labelKey(one.subject) == labelKey(profile.subject) &&
               (!one.period || one.period == ordinalOf(profile.period));
    });
}

} // namespace

Profiles readProfiles(const DataTable& table, const ReadOptions& options) {
    Profiles found{.unit = unitOf(table)};
    const std::vector<std::vector<const Row*>> rows = groupRows(table, found.all);
    const ConcentrationReader values(table, options);
    const SampleTimes times(table, options);
    const std::optional<RowFlag> flag = table.has(ColumnRole::Exclude)
                                            ? std::optional(RowFlag(table, table.columns[ColumnRole::Exclude]))
                                            : std::nullopt;
    std::size_t applied = 0;
    for (std::size_t place = 0; place < rows.size(); ++place) {
        Profile& profile = found.all[place];
        profile.excluded = isExcluded(profile, options.exclusions);
        try {
            readSamples(table, values, times, rows[place], profile);
            if (flag)
                applyFlags(table, *flag, rows[place], profile);
            for (Sample& sample : profile.samples) {
                sample.nominal -= options.lastDose.value_or(0);
                sample.time -= options.lastDose.value_or(0);
                for (const SampleChoice& choice : options.samples)
                    if (std::abs(choice.time - sample.nominal) < 1e-9 && choice.profile == profile.key) {
                        sample.use = choice.use;
                        sample.reason = choice.reason;
                        ++applied;
                    }
            }
            orderSamples(profile);
        } catch (const InputError&) {
            if (!profile.excluded)
                throw;
            profile.samples.clear();
        }
    }
    if (applied < options.samples.size())
        found.notes.push_back(Message::tr("Choices about samples that these data do not have were passed over: %1.")
                                  .with(static_cast<int>(options.samples.size() - applied)));
    if (options.notDetected)
        found.notes.push_back(options.notDetected == NoValue::Missing ? Message::tr("ND was read as not done.")
                                                                      : Message::tr("ND was read as not detected."));
    if (options.lastDose)
        found.notes.push_back(Message::tr("Times count from the last dose, at %1 h.").with(*options.lastDose));
    for (int column = 0; column < table.width(); ++column) {
        const auto isConstant = [column](const std::vector<const Row*>& own) {
            return std::ranges::all_of(own, [&](const Row* row) {
                return row->at(column).text == own.front()->at(column).text ||
                       labelKey(row->at(column).text) == labelKey(own.front()->at(column).text);
            });
        };
        const bool describes =
            std::ranges::any_of(std::array{ColumnRole::Sequence, ColumnRole::Group, ColumnRole::Dose},
                                [&](ColumnRole role) { return table.columns[role] == column; });
        const auto odd = std::ranges::find_if_not(rows, isConstant);
        if (odd != rows.end() && describes)
            throw InputError(
                Field::DataFile,
                Message::tr("The column \"%1\" changes within the profile that begins in row %2. Correct it.")
                    .with(table.title(column), odd->front()->number));
        if (odd == rows.end() && column != table.columns[ColumnRole::Exclude] &&
            column != table.columns[ColumnRole::Value] &&
            std::ranges::count(table.samples->times, column, &TimeColumn::column) == 0)
            found.constantColumns.push_back(column);
    }
    return found;
}

} // namespace beplan::analysis
