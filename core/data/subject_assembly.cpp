#include "core/data/subject_assembly.h"

#include "core/data/vocabulary.h"
#include "core/files/data_limits.h"
#include "core/input/input_error.h"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace beplan::analysis {
namespace {

constexpr char kUnknown = '?';

/// The treatments of one subject or of one coded sequence, with the rows that tell them.
struct Schedule {
    std::string letters = std::string(kMaxPeriods, kUnknown);
    std::array<int, kMaxPeriods> rows{};
};

struct Draft {
    Subject subject;
    int firstRow = 0; ///< of those that are not excluded; 0 if there is none
    std::string sequenceLabel;
    Schedule schedule;
    std::vector<const ValueRecord*> excluded;
};

[[noreturn]] void refuseRow(const Message& message) {
    throw InputError(Field::DataFile, message);
}

void checkSameSubject(const Draft& draft, const DataTable& table, const ValueRecord& record) {
    const Row& row = *record.row;
    const int period = record.period;
    const std::string id = excerpt(draft.subject.id);
    if (draft.subject.stage != record.stage)
        refuseRow(Message::tr("Subject %1 is in one stage in row %2 and in the other in row %3. Correct the stage, or "
                              "give each subject a code of its own.")
                      .with(id, draft.firstRow, row.number));
    const std::string& label = table.text(row, ColumnRole::Sequence);
    if (!meansMissing(label) && !draft.sequenceLabel.empty() && labelKey(label) != labelKey(draft.sequenceLabel))
        refuseRow(Message::tr("Subject %1 has the sequence %2 in row %3, but %4 in an earlier row. Correct the "
                              "sequence, or give each subject a code of its own.")
                      .with(id, excerpt(label), row.number, excerpt(draft.sequenceLabel)));
    if (labelKey(table.text(row, ColumnRole::Group)) != draft.subject.group)
        throw InputError(
            Field::DataColumns,
            Message::tr("Subject %1 is in one group in row %2 and in another in row %3. Correct the group, "
                        "or say that there is no column of groups.")
                .with(id, draft.firstRow, row.number));
    if (period == kNoPeriod || draft.schedule.letters[period] == kUnknown)
        return;
    if (draft.schedule.rows[period] == row.number && !meansMissing(label))
        refuseRow(unspelledSequence(label, row.number));
    if (draft.schedule.rows[period] == row.number)
        throw InputError(Field::DataColumns,
                         Message::tr("Row %1 has several treatments, but no sequence such as TR tells their order. "
                                     "Choose the sequences' column or, if the data are paired, say that there is no "
                                     "column of periods.")
                             .with(row.number));
    if (!table.has(ColumnRole::Period) && table.wide.empty())
        throw InputError(Field::DataColumns,
                         Message::tr("Subject %1 is in rows %2 and %3, but no column is headed Period. Choose the "
                                     "periods' column, or remove the duplicate if the groups are parallel.")
                             .with(id, draft.firstRow, row.number));
    refuseRow(Message::tr("Row %1 repeats the subject (%2) and period of row %3. Remove or correct one of them.")
                  .with(row.number, id, draft.schedule.rows[period]));
}

void checkSpelledSequence(const Draft& draft, const std::string& sequence) {
    if (sequence.size() > kMaxPeriods)
        refuseRow(Message::tr("The sequence in row %1 has more than %2 periods. Correct it.")
                      .with(draft.firstRow, kMaxPeriods));
    for (int period = 0; period < kMaxPeriods; ++period) {
        const char given = draft.schedule.letters[period];
        if (given != kUnknown && (period >= std::ssize(sequence) || given != sequence[period]))
            refuseRow(Message::tr("The treatment in row %1 contradicts the sequence %2 of subject %3. Correct the "
                                  "treatment, the period or the sequence.")
                          .with(draft.schedule.rows[period], excerpt(draft.sequenceLabel), excerpt(draft.subject.id)));
    }
}

/// Adds what one subject tells about its coded sequence.
void mergeSchedule(Schedule& shared, const Draft& draft) {
    for (int period = 0; period < kMaxPeriods; ++period) {
        const char given = draft.schedule.letters[period];
        if (given == kUnknown || given == shared.letters[period])
            continue;
        if (shared.letters[period] != kUnknown)
            refuseRow(Message::tr("Rows %1 and %2 give the sequence %3 different treatments in one period. Correct the "
                                  "treatment, the period or the sequence.")
                          .with(shared.rows[period], draft.schedule.rows[period], excerpt(draft.sequenceLabel)));
        shared.letters[period] = given;
        shared.rows[period] = draft.schedule.rows[period];
    }
}

/// The one known sequence that agrees with a subject who missed periods.
std::string completeSequence(const Draft& draft, const std::set<std::string>& known) {
    const std::string& partial = draft.subject.sequence;
    std::vector<std::string> matches;
    for (const std::string& sequence : known)
        if (std::equal(partial.begin(), partial.end(), sequence.begin(), sequence.end(),
                       [](char given, char planned) { return given == kUnknown || given == planned; }))
            matches.push_back(sequence);
    if (matches.size() != 1)
        refuseRow(Message::tr("The sequence of subject %1 (row %2) cannot be told from its treatments. Write it out, "
                              "such as TRTR, in a column headed Sequence.")
                      .with(excerpt(draft.subject.id), draft.firstRow));
    return matches[0];
}

/// An excluded row is not checked, but it may be all that tells a period's treatment.
void learnFromExcluded(Draft& draft, const TreatmentLabels& treatments) {
    for (const ValueRecord* record : draft.excluded)
        if (const auto treatment = treatments.find(record->treatment);
            treatment && record->period < std::ssize(draft.subject.sequence) && record->period != kNoPeriod &&
            draft.subject.sequence[record->period] == kUnknown)
            draft.subject.sequence[record->period] = static_cast<char>(*treatment);
}

/// Gives a subject without a row that counts its sequence, if others have that too.
void learnSequenceOfExcluded(Draft& draft, const DataTable& table, const TreatmentLabels& treatments,
                             const std::set<std::string>& known) {
    const std::string blank = draft.subject.sequence;
    learnFromExcluded(draft, treatments);
    const auto spelled = treatments.spelledSequence(table.text(*draft.excluded.front()->row, ColumnRole::Sequence));
    const std::string sequence = spelled.value_or(draft.subject.sequence);
    draft.subject.sequence = known.contains(sequence) ? sequence : blank;
}

void assignSequences(std::vector<Draft>& drafts, const DataTable& table, const TreatmentLabels& treatments) {
    std::array<std::size_t, 2> periods{};
    std::map<std::string, Schedule> coded;
    for (Draft& draft : drafts) {
        std::size_t& ofStage = periods.at(draft.subject.stage);
        ofStage = std::max(ofStage, draft.schedule.letters.find_last_not_of(kUnknown) + 1);
        if (const auto spelled = treatments.spelledSequence(draft.sequenceLabel)) {
            checkSpelledSequence(draft, *spelled);
            draft.subject.sequence = *spelled;
        } else if (!draft.sequenceLabel.empty()) {
            mergeSchedule(coded[labelKey(draft.sequenceLabel)], draft);
        }
    }
    // Stages have equally many periods, unless a full replicate follows a 2×2 crossover.
    if (periods[0] != 2 || periods[1] != 4)
        periods.fill(std::ranges::max(periods));
    std::set<std::string> known;
    for (Draft& draft : drafts) {
        std::string& sequence = draft.subject.sequence;
        if (sequence.empty())
            sequence = (draft.sequenceLabel.empty() ? draft.schedule : coded[labelKey(draft.sequenceLabel)])
                           .letters.substr(0, periods.at(draft.subject.stage));
        if (draft.firstRow != 0)
            learnFromExcluded(draft, treatments);
        if (sequence.find(kUnknown) == std::string::npos)
            known.insert(sequence);
        if (known.size() > kMaxSequences)
            refuseRow(Message::tr("The data have more than %1 sequences. Check the periods and treatments.")
                          .with(kMaxSequences));
    }
    for (Draft& draft : drafts) {
        std::string& sequence = draft.subject.sequence;
        if (draft.firstRow == 0) // wholly excluded
            learnSequenceOfExcluded(draft, table, treatments, known);
        if (draft.subject.observations.empty()) // enters no model
            std::replace(sequence.begin(), sequence.end(), kUnknown, static_cast<char>(Treatment::Other));
        else if (sequence.find(kUnknown) != std::string::npos)
            sequence = completeSequence(draft, known);
    }
}

void addRecord(Draft& draft, const DataTable& table, const TreatmentLabels& treatments, Comparison comparison,
               ValueRecord& record) {
    const Row& row = *record.row;
    if (draft.firstRow == 0) {
        draft.firstRow = row.number;
        draft.subject.stage = record.stage;
        draft.subject.group = labelKey(table.text(row, ColumnRole::Group));
    }
    checkSameSubject(draft, table, record);
    if (const std::string& label = table.text(row, ColumnRole::Sequence); !meansMissing(label))
        draft.sequenceLabel = label;
    const auto treatment = treatments.find(record.treatment);
    if (treatment && record.period != kNoPeriod) {
        draft.schedule.letters[record.period] = static_cast<char>(*treatment);
        draft.schedule.rows[record.period] = row.number;
    }
    if (!record.logValue)
        record.omission = Message::tr("The value of subject %1 is missing.").with(excerpt(draft.subject.id));
    else if (!treatment)
        refuseRow(Message::tr("Row %1 names no treatment. Fill it in.").with(row.number));
    else if (*treatment == Treatment::Other && comparison == Comparison::Pooled)
        draft.subject.further.push_back({record.period, *treatment, *record.logValue, record.logAmount,
                                         treatments.numberOfFurther(record.treatment)});
    else if (*treatment == Treatment::Other && !treatments.product().empty())
        return; // it has a comparison of its own
    else if (*treatment == Treatment::Other)
        record.omission = Message::tr("The treatment \"%1\" is not being compared.").with(excerpt(record.treatment));
    else if (table.has(ColumnRole::Group) && meansMissing(draft.subject.group))
        throw InputError(Field::DataColumns, Message::tr("Row %1 names no group. Fill it in, or say that there is no "
                                                         "column of groups.")
                                                 .with(row.number));
    else
        draft.subject.observations.push_back({record.period, *treatment, *record.logValue, record.logAmount});
}

/// Whether "Group" is only the file's word for the sequence.
bool groupsAreSequences(const std::vector<Draft>& drafts) {
    std::map<std::string, std::string> sequenceOfGroup;
    std::map<std::string, std::string> groupOfSequence;
    return std::ranges::all_of(drafts, [&](const Draft& draft) {
        const Subject& subject = draft.subject;
        return subject.observations.empty() ||
               (sequenceOfGroup.try_emplace(subject.group, subject.sequence).first->second == subject.sequence &&
                groupOfSequence.try_emplace(subject.sequence, subject.group).first->second == subject.group);
    });
}

/// Spells each group as the file first does.
void nameGroups(std::vector<Draft>& drafts, const DataTable& table, const ReadOptions& options) {
    std::map<std::string, std::string> names;
    if (options.columns[ColumnRole::Group] || !groupsAreSequences(drafts))
        for (const std::string& label : table.labels(table.columns[ColumnRole::Group]))
            names[labelKey(label)] = label;
    for (Draft& draft : drafts)
        draft.subject.group = names[draft.subject.group];
}

} // namespace

std::vector<Subject> assembleSubjects(const DataTable& table, const TreatmentLabels& treatments,
                                      const ReadOptions& options, MetricRecords& metric) {
    std::vector<Draft> drafts;
    std::unordered_map<std::string, std::size_t> indexOfId;
    for (ValueRecord& record : metric.records) {
        const std::string& id = table.text(*record.row, ColumnRole::Subject);
        if (meansMissing(id) && record.excluded)
            continue;
        if (meansMissing(id))
            refuseRow(Message::tr("Row %1 names no subject. Fill it in.").with(record.row->number));
        const auto [entry, isNew] = indexOfId.try_emplace(labelKey(id), drafts.size());
        if (isNew)
            drafts.push_back({.subject = {.id = id,
                                          .stage = record.stage,
                                          .group = labelKey(table.text(*record.row, ColumnRole::Group))}});
        if (record.excluded)
            drafts[entry->second].subject.exclusion = record.omission;
        if (record.excluded)
            drafts[entry->second].excluded.push_back(&record);
        else
            addRecord(drafts[entry->second], table, treatments, options.expected.comparison, record);
    }
    assignSequences(drafts, table, treatments);
    nameGroups(drafts, table, options);

    std::vector<Subject> subjects;
    subjects.reserve(drafts.size());
    for (Draft& draft : drafts) {
        std::sort(draft.subject.observations.begin(), draft.subject.observations.end(),
                  [](const Observation& a, const Observation& b) { return a.period < b.period; });
        subjects.push_back(std::move(draft.subject));
    }
    return subjects;
}

} // namespace beplan::analysis
