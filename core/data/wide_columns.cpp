#include "core/data/wide_columns.h"

#include "core/data/header_words.h"
#include "core/data/vocabulary.h"
#include "core/files/data_limits.h"

#include <algorithm>
#include <map>
#include <set>

namespace beplan::analysis {
namespace {

enum class SlotKind { Treatment, Period, BareNumber };

/// One way to take a header apart.
struct HeaderSplit {
    SlotKind kind = SlotKind::Treatment;
    std::string stem;
    Slot slot;
};

/// `header` without the words from `first` to `last`, and without the punctuation that held them.
std::string stemOf(std::string_view header, std::string_view first, std::string_view last) {
    std::string before(header.substr(0, static_cast<std::size_t>(first.data() - header.data())));
    std::string after(header.substr(static_cast<std::size_t>(last.data() + last.size() - header.data())));
    if ((before.ends_with('(') && after.starts_with(')')) || (before.ends_with('[') && after.starts_with(']'))) {
        before.pop_back();
        after.erase(0, 1);
    }
    constexpr std::string_view punctuation = " _.-:,/";
    before.erase(before.find_last_not_of(punctuation) + 1);
    after.erase(0, after.find_first_not_of(punctuation));
    return before + (before.empty() || after.empty() ? "" : " ") + after;
}

/// `letters` are the treatments' labels that the sequences use.
std::vector<HeaderSplit> splitsOf(std::string_view header, const std::set<std::string>& letters) {
    std::vector<std::string_view> words = headerWords(header);
    if (!words.empty() && words.back().size() > 3 && isExposureMetric(words.back()) &&
        (words.back().ends_with('T') || words.back().ends_with('R'))) // as in CMAXT
        words.push_back(words.back().substr(words.back().size() - 1));
    std::vector<HeaderSplit> splits;
    for (std::size_t index = 0; index < words.size(); ++index) {
        const std::string_view word = words[index];
        const std::string_view next = index + 1 < words.size() ? words[index + 1] : std::string_view();
        const std::optional<int> number = next.size() <= 3 ? ordinalOf(next) : std::nullopt;
        const bool small = number && *number <= kMaxPeriods;
        if (treatmentOfLabel(word) || letters.contains(labelKey(word))) {
            splits.push_back({SlotKind::Treatment, stemOf(header, word, word), {.treatment = std::string(word)}});
            if (small)
                splits.push_back({SlotKind::Treatment,
                                  stemOf(header, word, next),
                                  {.treatment = std::string(word) + std::to_string(*number)}});
        } else if (small && isOneOf(bareWord(word), "p per prd period periode periodo")) {
            splits.push_back({SlotKind::Period, stemOf(header, word, next), {.period = number}});
        } else if (word.size() == 1 && word[0] >= '1' && word[0] <= '0' + kMaxPeriods) {
            splits.push_back({SlotKind::BareNumber, stemOf(header, word, word), {.period = word[0] - '0'}});
        }
    }
    return splits;
}

std::set<std::string> sequenceLetters(const DataTable& table) {
    std::set<std::string> letters;
    for (const std::string& label : table.labels(table.columns[ColumnRole::Sequence], kMaxSequences))
        for (const std::string_view word : sequenceWords(label))
            if (word.size() == 1 && !ordinalOf(word))
                letters.insert(labelKey(word));
    return letters;
}

bool isComplete(const WideMetric& family, SlotKind kind) {
    std::set<std::string> spread;
    std::set<std::string> treatments;
    for (const Slot& slot : family.spread) {
        const auto numbered = numberedTreatmentOf(slot.treatment);
        const auto treatment = numbered ? numbered->treatment : treatmentOfLabel(slot.treatment);
        treatments.insert(treatment ? std::string(1, static_cast<char>(*treatment)) : labelKey(slot.treatment));
        if (!spread.insert(slot.period ? std::to_string(*slot.period) : labelKey(slot.treatment)).second)
            return false;
    }
    if (kind == SlotKind::Treatment)
        return treatments.size() > 1;
    return spread.size() > 1 &&
           (kind == SlotKind::Period || (spread.contains("1") && spread.contains(std::to_string(spread.size()))));
}

/// The families of columns of one kind, in the order of the file. A column joins the largest that it fits.
std::vector<WideMetric> familiesOf(const DataTable& table, SlotKind kind) {
    const std::set<std::string> letters = sequenceLetters(table);
    std::map<std::string, WideMetric> byStem;
    for (int column = 0; column < table.width(); ++column) {
        for (HeaderSplit& split : splitsOf(table.header.columns[column].full, letters)) {
            if (split.kind != kind || table.hasRole(column))
                continue;
            split.slot.column = column;
            byStem.try_emplace(labelKey(split.stem), WideMetric{split.stem}).first->second.spread.push_back(split.slot);
        }
    }
    std::vector<WideMetric> families;
    for (const auto& [stem, family] : byStem)
        if (isComplete(family, kind))
            families.push_back(family);
    std::ranges::stable_sort(families, std::greater<>(), [](const WideMetric& family) {
        return std::pair(family.spread.size(), -std::ssize(family.name));
    });
    std::set<int> taken;
    std::erase_if(families, [&taken](const WideMetric& family) {
        if (std::ranges::any_of(family.spread, [&taken](const Slot& slot) { return taken.contains(slot.column); }))
            return true;
        for (const Slot& slot : family.spread)
            taken.insert(slot.column);
        return false;
    });
    std::ranges::sort(families, {}, [](const WideMetric& family) { return family.spread[0].column; });
    return families;
}

/// Columns such as "Treatment P1" beside "Cmax P1", or "Period T" beside "Cmax T".
void attachCompanions(std::vector<WideMetric>& metrics, const WideMetric& companions) {
    for (WideMetric& metric : metrics)
        for (Slot& slot : metric.spread)
            for (const Slot& other : companions.spread)
                if (other.period == slot.period && labelKey(other.treatment) == labelKey(slot.treatment))
                    slot.companion = other.column;
}

std::vector<WideMetric> wideMetricsOf(const DataTable& table, SlotKind kind) {
    const ColumnRole other = kind == SlotKind::Treatment ? ColumnRole::Period : ColumnRole::Treatment;
    std::vector<WideMetric> metrics;
    std::optional<WideMetric> companions;
    for (WideMetric& family : familiesOf(table, kind)) {
        const bool numbers =
            std::ranges::any_of(family.spread, [&](const Slot& slot) { return table.holdsNumbers(slot.column); });
        const auto role = roleOfHeader(family.name);
        if (role == other || (!numbers && kind != SlotKind::Treatment &&
                              treatmentOfLabel(table.rows[0]->at(family.spread[0].column).text))) {
            companions = family;
        } else if (numbers && hintOfHeader(family.name) != ColumnRole::Exclude && role != ColumnRole::Exclude) {
            if (role || isUnit(family.name))
                family.name.clear();
            metrics.push_back(std::move(family));
        }
    }
    if (companions)
        attachCompanions(metrics, *companions);
    return metrics;
}

} // namespace

bool namesTreatmentOrPeriod(std::string_view header) {
    return std::ranges::any_of(splitsOf(header, {}),
                               [](const HeaderSplit& split) { return split.kind != SlotKind::BareNumber; });
}

void findWideMetrics(DataTable& table, const ReadOptions& options) {
    if (table.has(ColumnRole::Treatment) || !options.columns[ColumnRole::Value].value_or("").empty() ||
        table.rows.empty())
        return;
    for (const SlotKind kind : {SlotKind::Treatment, SlotKind::Period, SlotKind::BareNumber})
        if (table.wide.empty() && (kind == SlotKind::Treatment || !table.has(ColumnRole::Period)))
            table.wide = wideMetricsOf(table, kind);
}

} // namespace beplan::analysis
