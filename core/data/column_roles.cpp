#include "core/data/column_roles.h"

#include "core/data/header_words.h"
#include "core/data/row_selection.h"
#include "core/data/vocabulary.h"
#include "core/data/wide_columns.h"
#include "core/files/data_limits.h"

#include <algorithm>
#include <utility>

namespace beplan::analysis {
namespace {

void takeNamedColumns(DataTable& table, const ReadOptions& options) {
    for (const ColumnRole role : kColumnRoles) {
        const std::string name = options.columns[role].value_or("");
        if (name.empty())
            continue;
        const std::vector<int> named = table.columnsNamed(name);
        if (named.size() != 1)
            table.ask(role, Message::tr(
                                "\"%1\" does not name exactly one column. Give a position or one of these headers: %2.")
                                .with(name, listed(table.titles())));
        else if (table.hasRole(named[0]))
            table.ask(role, Message::tr("The column \"%1\" was given two meanings. Give it one.").with(name));
        else
            table.columns[role] = named[0];
    }
}

/// The unused columns whose header means `role`, the best first.
std::vector<int> headedAs(const DataTable& table, ColumnRole role) {
    std::vector<int> found;
    for (int column = 0; column < table.width(); ++column)
        if (roleOfHeader(table.title(column)) == role && !table.isUsed(column))
            found.push_back(column);
    std::ranges::stable_sort(found, {}, [&table](int column) { return rankOfHeader(table.title(column)); });
    return found;
}

std::optional<ColumnRole> roleOfEntry(const std::string& entry) {
    if (treatmentOfLabel(entry) || numberedTreatmentOf(entry))
        return ColumnRole::Treatment;
    const std::vector<std::string_view> words = sequenceWords(entry);
    if (words.size() > 1 && std::ranges::all_of(words, [](auto word) { return treatmentOfLabel(word).has_value(); }))
        return ColumnRole::Sequence;
    if (isOneOf(bareWord(entry), "cmax auc auct auclast auclst aucinf aucifo auc0t auc0inf"))
        return ColumnRole::Parameter;
    // "Period 2", "Stage 1", "Group 3"
    const std::vector<std::string_view> parts = headerWords(entry);
    const auto role = parts.size() == 2 && ordinalOf(parts[1]) ? roleOfHeader(parts[0]) : std::nullopt;
    return role == ColumnRole::Period || role == ColumnRole::Stage || role == ColumnRole::Group ? role : std::nullopt;
}

/// The role that all of a column's few different entries point to.
std::optional<ColumnRole> roleOfEntries(const DataTable& table, int column) {
    constexpr std::size_t kMostEntries = 12;
    const std::vector<std::string> entries = table.labels(column, kMostEntries + 1);
    if (entries.size() < 2 || entries.size() > kMostEntries)
        return std::nullopt;
    const auto role = roleOfEntry(entries[0]);
    return std::ranges::all_of(entries, [&](const std::string& entry) { return roleOfEntry(entry) == role; })
               ? role
               : std::nullopt;
}

void takeColumnsByEntries(DataTable& table, const ReadOptions& options) {
    PerRole<std::vector<int>> found;
    for (int column = 0; column < table.width(); ++column) {
        const bool looseGroup = column == table.columns[ColumnRole::Group] && !options.columns[ColumnRole::Group];
        if (!table.hasRole(column) || looseGroup)
            if (const auto role = roleOfEntries(table, column))
                found[*role].push_back(column);
    }
    for (const ColumnRole role : kColumnRoles) {
        if (found[role].size() != 1 || table.has(role) || options.columns[role])
            continue;
        if (found[role][0] == table.columns[ColumnRole::Group])
            table.columns[ColumnRole::Group] = kNoColumn;
        table.columns[role] = found[role][0];
    }
}

void askWhichOf(DataTable& table, ColumnRole role, int first, int second) {
    const Message question =
        role == ColumnRole::Subject
            ? Message::tr("The columns \"%1\" and \"%2\" may mean the same. Choose the subjects' column.")
            : Message::tr("The columns \"%1\" and \"%2\" may mean the same. Choose the one to use.");
    table.ask(role, question.with(table.title(first), table.title(second)));
}

/// Whether two columns that divide the rows alike say different things, as T/R and R/T do.
bool contradict(const DataTable& table, ColumnRole role, int first, int second) {
    return std::ranges::any_of(table.rows, [&](const Row* row) {
        const std::string& a = row->at(first).text;
        const std::string& b = row->at(second).text;
        if (role == ColumnRole::Period || role == ColumnRole::Stage)
            return ordinalOf(a) && ordinalOf(b) && ordinalOf(a) != ordinalOf(b);
        if (role == ColumnRole::Sequence)
            return roleOfEntry(a) == role && roleOfEntry(b) == role &&
                   treatmentOfLabel(sequenceWords(a)[0]) != treatmentOfLabel(sequenceWords(b)[0]);
        return role == ColumnRole::Treatment && treatmentOfLabel(a) && treatmentOfLabel(b) &&
               treatmentOfLabel(a) != treatmentOfLabel(b);
    });
}

bool hasWeakHeader(const DataTable& table, int column) {
    return rankOfHeader(table.title(column)) == rankOfHeader("Part");
}

/// Several columns often say one thing: USUBJID and SUBJID, TRTP and TRTA, APERIOD and APERIODC.
void weighRivals(DataTable& table, ColumnRole role) {
    int& chosen = table.columns[role];
    for (int rival : headedAs(table, role)) {
        const bool chosenVaries = table.labels(chosen, 2).size() > 1;
        if (table.labels(rival, 2).size() < (chosenVaries ? 2 : 1)) {
            table.settledColumns.push_back(rival);
            continue;
        }
        const bool alike = table.equivalent(chosen, rival) && !contradict(table, role, chosen, rival);
        if (!alike && chosenVaries && hasWeakHeader(table, rival))
            continue; // its entries decide whether it is asked about
        if (!alike && (chosenVaries || role == ColumnRole::Stage))
            askWhichOf(table, role, chosen, rival);
        else if (!alike || table.labels(chosen, 1).empty() ||
                 (roleOfEntries(table, rival) == role && roleOfEntries(table, chosen) != role))
            std::swap(chosen, rival);
        if (role == ColumnRole::Parameter && alike)
            table.parameterNames.push_back(rival);
        table.settledColumns.push_back(rival);
    }
}

/// A flag that leaves out only rows which the chosen one leaves out too adds nothing.
void weighFlags(DataTable& table, const ReadOptions& options) {
    int& chosen = table.columns[ColumnRole::Exclude];
    const auto covers = [&table](int wider, int narrower) {
        const RowFlag first(table, wider);
        const RowFlag second(table, narrower);
        return std::ranges::all_of(table.rows,
                                   [&](const Row* row) { return first.leavesOut(*row) || !second.leavesOut(*row); });
    };
    std::vector<int> flags = headedAs(table, ColumnRole::Exclude);
    flags.insert(flags.begin(), std::exchange(chosen, kNoColumn));
    const bool filtersAnalysisFlag =
        std::ranges::any_of(options.filters, [](const RowFilter& filter) { return isAnalysisFlag(filter.column); });
    for (int flag : flags) {
        if (filtersAnalysisFlag && isAnalysisFlag(table.title(flag)))
            table.settledColumns.push_back(flag);
        if (table.isUsed(flag))
            continue;
        if (chosen == kNoColumn) {
            chosen = flag;
            continue;
        }
        const bool alternatives = isAnalysisFlag(table.title(flag)) && isAnalysisFlag(table.title(chosen));
        const bool covered = covers(chosen, flag);
        const bool covering = covers(flag, chosen);
        if (alternatives ? !covered || !covering : !covered && !covering)
            askWhichOf(table, ColumnRole::Exclude, chosen, flag);
        else if (!covered)
            std::swap(chosen, flag);
        table.settledColumns.push_back(flag);
    }
}

void chooseValueColumn(DataTable& table) {
    std::vector<int> columns = headedAs(table, ColumnRole::Value);
    std::erase_if(columns, [&table](int column) { return !table.holdsNumbers(column); });
    if (columns.empty())
        for (int column = 0; column < table.width(); ++column)
            if (!table.isUsed(column) && !isBookkeepingHeader(table.title(column)) && table.holdsNumbers(column))
                columns.push_back(column);
    const auto differs = [&](int column) {
        return std::ranges::any_of(table.rows,
                                   [&](const Row* row) { return row->at(column).text != row->at(columns[0]).text; });
    };
    const auto ties = [&](int column) {
        return rankOfHeader(table.title(column)) == rankOfHeader(table.title(columns[0])) && differs(column);
    };
    if (columns.empty() || std::ranges::any_of(columns, ties)) {
        table.ask(ColumnRole::Value,
                  Message::tr("It is unclear which column holds the parameters' values. Choose the values' column from "
                              "these: %1.")
                      .with(listed(table.titles())));
        return;
    }
    table.columns[ColumnRole::Value] = columns[0];
    if (const auto other = std::ranges::find_if(columns, differs); other != columns.end())
        table.notes.push_back(Message::tr("The values were taken from the column \"%1\". Those in \"%2\" differ.")
                                  .with(table.title(columns[0]), table.title(*other)));
}

/// "Group" often stands for the sequence or the treatment, and "Part" for anything.
void checkGroupAndStage(DataTable& table, const ReadOptions& options) {
    const auto release = [&table](ColumnRole role) {
        table.settledColumns.push_back(std::exchange(table.columns[role], kNoColumn));
    };
    if (const int stage = table.columns[ColumnRole::Stage];
        stage != kNoColumn && !options.columns[ColumnRole::Stage] && hasWeakHeader(table, stage)) {
        const std::vector<std::string> parts = table.labels(stage, 3);
        if (parts.size() < 2)
            release(ColumnRole::Stage);
        else if (parts.size() > 2 || stageNumberOf(parts[0]).value_or(0) + stageNumberOf(parts[1]).value_or(0) != 3 ||
                 !table.determines(table.columns[ColumnRole::Subject], stage))
            table.columns[ColumnRole::Stage] = kNoColumn; // and is asked about
        else
            table.notes.push_back(Message::tr("The column \"%1\" was read as the stage.").with(table.title(stage)));
    }
    const int group = table.columns[ColumnRole::Group];
    if (group == kNoColumn || options.columns[ColumnRole::Group])
        return;
    const bool repeats = std::ranges::any_of(
        std::array{ColumnRole::Treatment, ColumnRole::Sequence, ColumnRole::Stage, ColumnRole::Period},
        [&](ColumnRole role) { return table.equivalent(group, table.columns[role]); });
    if (repeats || table.labels(group, 2).size() < 2)
        release(ColumnRole::Group);
}

/// Such as TRT, A-B-C or Test/Reference, and not a code such as 1 or Seq2.
bool spellsTreatments(const std::string& label) {
    const std::vector<std::string_view> words = sequenceWords(label);
    const auto sameLength = [&words](auto word) { return word.size() == words[0].size(); };
    const auto known = [](auto word) { return treatmentOfLabel(word) || numberedTreatmentOf(word); };
    const bool code = label.starts_with('0') || (label.size() > 4 && !isOneOf(label.substr(1, 1), "- / _"));
    return words.size() > 1 && (std::ranges::all_of(words, known) || (std::ranges::all_of(words, sameLength) && !code));
}

void askForLackingRoles(DataTable& table) {
    if (!table.has(ColumnRole::Subject))
        table.ask(ColumnRole::Subject,
                  Message::tr("No column is headed Subject. Choose the subjects' column from these: %1.")
                      .with(listed(table.titles())));
    if (table.samples)
        return; // their metrics are asked about
    const Slot* slot = table.wide.empty() ? nullptr : table.wide[0].spread.data();
    if (table.has(ColumnRole::Treatment) || (slot != nullptr && (!slot->period || slot->companion != kNoColumn)))
        return;
    const std::vector<std::string> sequences =
        table.labels(table.columns[ColumnRole::Sequence], 2 * std::size_t{kMaxSequences});
    const auto odd = std::ranges::find_if_not(sequences, spellsTreatments);
    const bool derivable =
        std::ranges::any_of(sequences, spellsTreatments) && (slot != nullptr || table.has(ColumnRole::Period));
    if (derivable && odd != sequences.end()) {
        const auto row = std::ranges::find(table.rows, *odd,
                                           [&table](const Row* one) { return table.text(*one, ColumnRole::Sequence); });
        table.ask(ColumnRole::Sequence, unspelledSequence(*odd, (*row)->number));
    }
    if (!derivable && !table.rows.empty())
        table.ask(
            ColumnRole::Treatment,
            Message::tr(
                "No column is headed Treatment, and no sequences such as TR tell the treatment of each "
                "period. Say what the sequences' codes stand for, or choose the treatments' column from these: %1.")
                .with(listed(table.titles())));
}

} // namespace

void proposeRoles(DataTable& table, const ReadOptions& options) {
    table.columns.values.fill(kNoColumn);
    takeNamedColumns(table, options);
    for (const ColumnRole role : kColumnRoles) {
        std::vector<int> found = headedAs(table, role);
        // "Treatment (P1)" and "Treatment (P2)" belong to a wide table.
        if (found.size() > 1)
            std::erase_if(found, [&table](int column) { return namesTreatmentOrPeriod(table.title(column)); });
        const bool unasked = role != ColumnRole::Value && role != ColumnRole::Baseline &&
                             (role != ColumnRole::Predose || options.expected.doubts == Doubts::Withhold);
        if (!options.columns[role] && unasked && !found.empty())
            table.columns[role] = found[0];
    }
    takeColumnsByEntries(table, options);
}

void settleRoles(DataTable& table, const ReadOptions& options) {
    for (const ColumnRole role : kColumnRoles) {
        if (options.columns[role] || !table.has(role) || role == ColumnRole::Value ||
            (table.samples && role == ColumnRole::Predose))
            continue;
        if (role == ColumnRole::Exclude)
            weighFlags(table, options);
        else
            weighRivals(table, role);
    }
    if (table.has(ColumnRole::Parameter) && !table.has(ColumnRole::Value) && !table.samples && table.wide.empty() &&
        !table.rows.empty())
        chooseValueColumn(table);
    checkGroupAndStage(table, options);
    if (table.has(ColumnRole::Exclude))
        RowFlag(table, table.columns[ColumnRole::Exclude]).check(table);
    askForLackingRoles(table);
}

} // namespace beplan::analysis
