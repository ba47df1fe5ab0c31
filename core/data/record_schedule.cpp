#include "core/data/record_schedule.h"

#include "core/data/header_words.h"
#include "core/data/vocabulary.h"
#include "core/files/data_limits.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

namespace beplan::analysis {
namespace {

bool tellsPeriods(const DataTable& table) {
    const Slot* slot = table.wide.empty() ? nullptr : table.wide[0].spread.data();
    return table.has(ColumnRole::Period) || (slot != nullptr && (slot->period || slot->companion != kNoColumn));
}

void readStage(const DataTable& table, ValueRecord& record) {
    const std::string& text = table.text(*record.row, ColumnRole::Stage);
    const int stage = table.has(ColumnRole::Stage) ? stageNumberOf(text).value_or(0) : 1;
    if (stage != 1 && stage != 2 && !record.excluded)
        throw InputError(
            Field::DataFile,
            Message::tr("The stage in row %1 is \"%2\". Write 1 or 2.").with(record.row->number, excerpt(text)));
    record.stage = stage == 2 ? 1 : 0;
}

[[noreturn]] void refusePeriod(const DataTable& table, const ValueRecord& record) {
    throw InputError(Field::DataFile,
                     Message::tr("The period in row %1 is \"%2\". Write a whole number from 1 to %3.")
                         .with(record.row->number, excerpt(table.text(*record.row, ColumnRole::Period)), kMaxPeriods));
}

/// The file's number for the first period of each stage.
std::array<int, 2> firstPeriods(const MetricRecords& metric, bool addsSecondStage) {
    constexpr int kNone = 10'000;
    std::array<int, 2> lowest{kNone, kNone};
    int lastOfFirst = 0;
    bool fromZero = false;
    for (const ValueRecord& record : metric.records) {
        if (!record.filePeriod || *record.filePeriod > kMaxPeriods)
            continue;
        // An excluded period 0 is a screening visit.
        fromZero = fromZero || (*record.filePeriod == 0 && !record.excluded);
        lowest[record.stage] = std::min(lowest[record.stage], *record.filePeriod);
        lastOfFirst = std::max(lastOfFirst, record.stage == 0 ? *record.filePeriod : 0);
    }
    const int origin = fromZero ? 0 : 1;
    if (addsSecondStage) {
        const int first = std::max(origin, std::min(lowest[0], lowest[1]));
        return {first, first};
    }
    return {origin, lowest[1] > lastOfFirst ? lastOfFirst + 1 : origin};
}

/// The periods that precede each dosing group's own, if no two groups of a stage share a period.
std::map<std::string, int> periodsBeforeGroups(const DataTable& table, const MetricRecords& metric) {
    std::map<std::string, Interval> spans;
    for (const ValueRecord& record : metric.records) {
        if (!table.has(ColumnRole::Group) || !record.filePeriod || record.excluded)
            continue;
        const double period = *record.filePeriod;
        Interval& span =
            spans
                .try_emplace(std::to_string(record.stage) + labelKey(table.text(*record.row, ColumnRole::Group)),
                             Interval{period, period})
                .first->second;
        span = {std::min(span.lower, period), std::max(span.upper, period)};
    }
    std::map<std::string, int> before;
    bool several = false;
    for (const auto& [group, span] : spans) {
        for (const auto& [other, theirs] : spans) {
            if (other == group || other.front() != group.front())
                continue;
            if (theirs.lower <= span.upper && span.lower <= theirs.upper)
                return {};
            several = true;
        }
        before[group] = static_cast<int>(span.lower) - 1;
    }
    return several ? before : std::map<std::string, int>();
}

bool ascendInSequence(const std::string& sequence) {
    std::array<int, 2> counts{};
    return std::ranges::all_of(sequenceWords(sequence), [&counts](std::string_view word) {
        const auto numbered = numberedTreatmentOf(word);
        const auto treatment = numbered ? numbered->treatment : treatmentOfLabel(word);
        const int count = ++counts[treatment == Treatment::Test ? 0 : 1];
        return treatment && (!numbered || numbered->number == count);
    });
}

/// Whether some subject has two numbers of one treatment, and every subject has them in rising order.
bool numbersRise(const DataTable& table, const MetricRecords& metric) {
    std::unordered_map<std::string, std::pair<int, int>> earlier;
    bool repeated = false;
    for (const ValueRecord& record : metric.records) {
        const auto numbered = numberedTreatmentOf(record.treatment);
        if (!numbered || record.excluded)
            continue;
        if (const std::string& sequence = table.text(*record.row, ColumnRole::Sequence);
            record.period == kNoPeriod && (sequence.empty() || !ascendInSequence(sequence)))
            return false;
        const std::string key =
            labelKey(table.text(*record.row, ColumnRole::Subject)) + static_cast<char>(numbered->treatment);
        const auto [entry, isNew] = earlier.try_emplace(key, numbered->number, record.period);
        const auto [number, period] = entry->second;
        repeated = repeated || !isNew;
        if (!isNew && record.period != kNoPeriod && (number < numbered->number) != (period < record.period))
            return false;
    }
    return repeated;
}

int replicateColumn(const DataTable& table) {
    for (int column = 0; column < table.width(); ++column)
        if (isReplicateHeader(table.title(column)))
            return column;
    return kNoColumn;
}

/// The place in `sequence` of the record's treatment, or kNoPeriod if it has none.
int placeInSequence(const DataTable& table, const ValueRecord& record, const std::string& sequence,
                    Treatment treatment) {
    const std::string& label = table.text(*record.row, ColumnRole::Sequence);
    const std::vector<std::string_view> words = sequenceWords(label);
    std::vector<int> places;
    for (int place = 0; place < std::ssize(sequence); ++place)
        if (sequence[place] == static_cast<char>(treatment) &&
            (treatment != Treatment::Other || labelKey(words[place]) == labelKey(record.treatment)))
            places.push_back(place);
    if (places.size() > 1 && record.replicate == 0 && !record.excluded)
        throw InputError(Field::DataColumns,
                         Message::tr("The sequence %1 in row %2 does not tell the period, because it repeats the "
                                     "treatment. Choose the periods' column, or number the treatments as T1 and T2.")
                             .with(excerpt(label), record.row->number));
    const int index = std::max(0, record.replicate - 1);
    return index < std::ssize(places) && places[index] < kMaxPeriods ? places[index] : kNoPeriod;
}

bool givesBothToSomeone(const DataTable& table, const MetricRecords& metric) {
    std::unordered_map<std::string, std::string_view> given;
    return std::ranges::any_of(metric.records, [&](const ValueRecord& record) {
        const std::string subject = labelKey(table.text(*record.row, ColumnRole::Subject));
        return given.try_emplace(subject, record.treatment).first->second != record.treatment;
    });
}

} // namespace

void readStagesAndPeriods(const DataTable& table, const ReadOptions& options, MetricRecords& metric) {
    const bool addsSecondStage = options.addsSecondStage;
    for (ValueRecord& record : metric.records)
        readStage(table, record);
    if (!addsSecondStage && std::ranges::all_of(metric.records, [](const ValueRecord& one) { return one.stage == 1; }))
        throw InputError(Field::DataFile, Message::tr("The data hold stage 2 only. Add the rows of stage 1."));
    if (!tellsPeriods(table))
        return;
    if (options.expected.layout && options.expected.layout->parallel() && !givesBothToSomeone(table, metric)) {
        for (ValueRecord& record : metric.records)
            record.period = 0;
        return;
    }
    const std::array<int, 2> first = firstPeriods(metric, addsSecondStage);
    const std::map<std::string, int> before = periodsBeforeGroups(table, metric);
    if (!before.empty())
        metric.notes.push_back(
            Message::tr("The periods count on over the dosing groups; each group's first was taken as period 1."));
    for (ValueRecord& record : metric.records) {
        const auto own =
            before.empty()
                ? before.end()
                : before.find(std::to_string(record.stage) + labelKey(table.text(*record.row, ColumnRole::Group)));
        const int period = record.filePeriod
                               ? *record.filePeriod - (own != before.end() ? own->second + 1 : first[record.stage])
                               : kNoPeriod;
        if (period >= 0 && period < kMaxPeriods)
            record.period = period;
        else if (!record.excluded && (record.filePeriod || table.wide.empty() || !meansNoValue(record.value->text)))
            refusePeriod(table, record);
    }
}

void takeTreatmentsFromSequences(const DataTable& table, MetricRecords& metric) {
    if (table.has(ColumnRole::Treatment))
        return;
    for (ValueRecord& record : metric.records) {
        if (!record.treatment.empty() || record.period == kNoPeriod)
            continue;
        const std::vector<std::string_view> words = sequenceWords(table.text(*record.row, ColumnRole::Sequence));
        if (words.size() > 1 && record.period < std::ssize(words))
            record.treatment = words[record.period];
    }
}

void poolReplicateLabels(const DataTable& table, const ReadOptions& options, MetricRecords& metric) {
    for (const auto& label : {options.testLabel, options.referenceLabel})
        if (label && numberedTreatmentOf(*label))
            return;
    std::vector<std::string> labels = treatmentLabelsOf(metric);
    const bool onlyTwo = labels.size() == 2;
    std::erase_if(labels, [](const std::string& label) { return !numberedTreatmentOf(label); });
    const bool numberPeriods = std::ranges::all_of(metric.records, [](const ValueRecord& record) {
        const auto numbered = numberedTreatmentOf(record.treatment);
        return record.excluded || (numbered && numbered->number == record.filePeriod);
    });
    const bool twoProducts = onlyTwo && labels.size() == 2 &&
                             numberedTreatmentOf(labels[0])->treatment == numberedTreatmentOf(labels[1])->treatment;
    if (labels.empty() || twoProducts || !(onlyTwo || numberPeriods || numbersRise(table, metric)))
        return;
    for (ValueRecord& record : metric.records) {
        if (const auto numbered = numberedTreatmentOf(record.treatment)) {
            record.treatment = numbered->treatment == Treatment::Test ? "T" : "R";
            record.replicate = onlyTwo ? 0 : numbered->number;
        }
    }
    metric.notes.push_back(Message::tr("The treatments %1 were read as administrations of one test and one reference.")
                               .with(listed(labels)));
}

void takePeriodsFromSequences(const DataTable& table, const TreatmentLabels& treatments, const ReadOptions& options,
                              MetricRecords& metric) {
    if (tellsPeriods(table))
        return;
    const bool paired = (options.columns[ColumnRole::Period] ||
                         (options.expected.layout && options.expected.layout->sequenceCount() == 1)) &&
                        table.labels(table.columns[ColumnRole::Sequence], 2).size() < 2 &&
                        givesBothToSomeone(table, metric);
    const int replicates = replicateColumn(table);
    bool madePairs = false;
    for (ValueRecord& record : metric.records) {
        const std::string& label = table.text(*record.row, ColumnRole::Sequence);
        const auto sequence = treatments.spelledSequence(label);
        const auto treatment = treatments.find(record.treatment);
        if (record.replicate == 0)
            record.replicate = ordinalOf(record.row->at(replicates).text).value_or(0);
        if (!sequence) {
            record.period = !paired || treatment == Treatment::Test ? 0
                            : treatment == Treatment::Reference     ? 1
                                                                    : kNoPeriod;
            madePairs = paired;
        } else if (treatment) {
            record.period = placeInSequence(table, record, *sequence, *treatment);
            if (record.period == kNoPeriod && !record.excluded && !meansNoValue(record.value->text))
                throw InputError(
                    Field::DataFile,
                    Message::tr("The treatment in row %1 contradicts the sequence %2 of subject %3. Correct the "
                                "treatment, the period or the sequence.")
                        .with(record.row->number, excerpt(label),
                              excerpt(table.text(*record.row, ColumnRole::Subject))));
        }
        if (record.period != kNoPeriod)
            record.filePeriod = record.period + 1;
    }
    if (madePairs)
        metric.notes.push_back(Message::tr("The data tell no periods. Each subject's T and R were read as a pair."));
}

} // namespace beplan::analysis
