#include "core/data/subject_assembly.h"

#include "core/data/files/data_limits.h"
#include "core/data/vocabulary.h"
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
    int firstRow = 0;
    std::string sequenceLabel;
    Schedule schedule;
};

[[noreturn]] void refuseRow(const Message& message) {
    throw InputError(Field::DataFile, message);
}

int stageInRow(const DataTable& table, const Row& row) {
    const std::string& text = table.text(row, ColumnRole::Stage);
    const int stage = table.has(ColumnRole::Stage) ? ordinalOf(text).value_or(0) : 1;
    if (stage != 1 && stage != 2)
        refuseRow(Message::tr("The stage in row %1 is \"%2\". Write 1 or 2.").with(row.number, excerpt(text)));
    return stage - 1;
}

int periodInRow(const DataTable& table, const Row& row) {
    const std::string& text = table.text(row, ColumnRole::Period);
    const int period = table.has(ColumnRole::Period) ? ordinalOf(text).value_or(0) : 1;
    if (period < 1 || period > kMaxPeriods)
        refuseRow(Message::tr("The period in row %1 is \"%2\". Write a whole number from 1 to %3.")
                      .with(row.number, excerpt(text), kMaxPeriods));
    return period - 1;
}

int firstPeriodIn(const DataTable& table) {
    int first = kMaxPeriods;
    for (const Row* row : table.rows)
        first = std::min(first, periodInRow(table, *row));
    return first;
}

/// How far the periods of stage 2 are shifted, in files that go on counting after stage 1.
int secondStageShift(const DataTable& table) {
    int lastOfFirst = -1;
    int firstOfSecond = kMaxPeriods;
    for (const Row* row : table.rows) {
        const int period = periodInRow(table, *row);
        if (stageInRow(table, *row) == 0)
            lastOfFirst = std::max(lastOfFirst, period);
        else
            firstOfSecond = std::min(firstOfSecond, period);
    }
    if (lastOfFirst < 0)
        refuseRow(Message::tr("The data hold stage 2 only. Add the rows of stage 1."));
    return firstOfSecond > lastOfFirst ? lastOfFirst + 1 : 0;
}

void checkSameSubject(const Draft& draft, const DataTable& table, const Row& row, int period) {
    const std::string id = excerpt(draft.subject.id);
    if (draft.subject.stage != stageInRow(table, row))
        refuseRow(Message::tr("Subject %1 is in one stage in row %2 and in the other in row %3. Correct the stage, or "
                              "give each subject a code of its own.")
                      .with(id, draft.firstRow, row.number));
    const std::string& label = table.text(row, ColumnRole::Sequence);
    if (!meansMissing(label) && !draft.sequenceLabel.empty() && labelKey(label) != labelKey(draft.sequenceLabel))
        refuseRow(Message::tr("Subject %1 has the sequence %2 in row %3, but %4 in an earlier row. Correct the "
                              "sequence, or give each subject a code of its own.")
                      .with(id, excerpt(label), row.number, excerpt(draft.sequenceLabel)));
    if (draft.schedule.letters[period] == kUnknown)
        return;
    if (!table.has(ColumnRole::Period))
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

void assignSequences(std::vector<Draft>& drafts, const TreatmentLabels& treatments) {
    std::size_t periods = 0;
    std::map<std::string, Schedule> coded;
    for (Draft& draft : drafts) {
        periods = std::max(periods, draft.schedule.letters.find_last_not_of(kUnknown) + 1);
        if (const auto spelled = treatments.spelledSequence(draft.sequenceLabel)) {
            checkSpelledSequence(draft, *spelled);
            draft.subject.sequence = *spelled;
        } else if (!draft.sequenceLabel.empty()) {
            mergeSchedule(coded[labelKey(draft.sequenceLabel)], draft);
        }
    }
    std::set<std::string> known;
    for (Draft& draft : drafts) {
        std::string& sequence = draft.subject.sequence;
        if (sequence.empty())
            sequence = (draft.sequenceLabel.empty() ? draft.schedule : coded[labelKey(draft.sequenceLabel)])
                           .letters.substr(0, periods);
        if (sequence.find(kUnknown) == std::string::npos)
            known.insert(sequence);
        if (known.size() > kMaxSequences)
            refuseRow(Message::tr("The data have more than %1 sequences. Check the periods and treatments.")
                          .with(kMaxSequences));
    }
    for (Draft& draft : drafts) {
        std::string& sequence = draft.subject.sequence;
        if (draft.subject.observations.empty()) // enters no model
            std::replace(sequence.begin(), sequence.end(), kUnknown, static_cast<char>(Treatment::Other));
        else if (sequence.find(kUnknown) != std::string::npos)
            sequence = completeSequence(draft, known);
    }
}

} // namespace

std::vector<Subject> assembleSubjects(const DataTable& table, const TreatmentLabels& treatments,
                                      const std::vector<std::optional<double>>& logValues, bool addsSecondStage,
                                      std::vector<SkippedRow>& skippedRows) {
    const int shift = addsSecondStage ? firstPeriodIn(table) : secondStageShift(table);
    std::vector<Draft> drafts;
    std::unordered_map<std::string, std::size_t> indexOfId;
    for (std::size_t index = 0; index < table.rows.size(); ++index) {
        const Row& row = *table.rows[index];
        const std::string& id = table.text(row, ColumnRole::Subject);
        if (meansMissing(id))
            refuseRow(Message::tr("Row %1 names no subject. Fill it in.").with(row.number));
        const int stage = stageInRow(table, row);
        const int period = periodInRow(table, row) - (addsSecondStage || stage == 1 ? shift : 0);
        const auto [entry, isNew] = indexOfId.try_emplace(labelKey(id), drafts.size());
        if (isNew)
            drafts.push_back(
                {.subject = {.id = id, .stage = stage, .group = labelKey(table.text(row, ColumnRole::Group))},
                 .firstRow = row.number});
        Draft& draft = drafts[entry->second];
        checkSameSubject(draft, table, row, period);
        if (const std::string& label = table.text(row, ColumnRole::Sequence); !meansMissing(label))
            draft.sequenceLabel = label;

        const std::string& label = table.text(row, ColumnRole::Treatment);
        const auto treatment = treatments.find(label);
        const std::optional<double>& logValue = logValues[index];
        if (treatment) {
            draft.schedule.letters[period] = static_cast<char>(*treatment);
            draft.schedule.rows[period] = row.number;
        }
        if (!logValue)
            skippedRows.push_back({row.number, Message::tr("The value of subject %1 is missing.").with(excerpt(id))});
        else if (!treatment)
            refuseRow(Message::tr("Row %1 names no treatment. Fill it in.").with(row.number));
        else if (*treatment == Treatment::Other)
            skippedRows.push_back(
                {row.number, Message::tr("The treatment \"%1\" is not being compared.").with(excerpt(label))});
        else
            draft.subject.observations.push_back({period, *treatment, *logValue});
    }
    assignSequences(drafts, treatments);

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
