#include "core/data/subject_data.h"

#include "core/data/vocabulary.h"

#include <algorithm>
#include <functional>
#include <set>
#include <utility>

namespace beplan::analysis {

std::vector<Message> notesOn(const SubjectData& data, const std::vector<std::string>& evaluated) {
    std::vector<Message> notes = data.notes;
    std::vector<std::string> unused = data.unusedColumns;
    std::erase_if(unused, [&evaluated](const std::string& title) { return std::ranges::count(evaluated, title) > 0; });
    if (!unused.empty())
        notes.push_back(Message::tr("These columns were not used: %1.").with(listed(unused)));
    return notes;
}

StudyKind kindOf(const std::vector<Subject>& subjects) {
    StudyKind kind = StudyKind::Parallel;
    for (const std::string& sequence : sequencesOf(subjects)) {
        if (plannedCount(sequence, Treatment::Test) > 1 || plannedCount(sequence, Treatment::Reference) > 1)
            return StudyKind::Replicate;
        if (sequence.size() > 1)
            kind = StudyKind::Crossover;
    }
    return kind;
}

bool hasSecondStage(const std::vector<Subject>& subjects) {
    return std::any_of(subjects.begin(), subjects.end(), [](const Subject& subject) { return subject.stage == 1; });
}

std::vector<std::string> sequencesOf(const std::vector<Subject>& subjects) {
    std::set<std::string, std::greater<>> sequences;
    for (const Subject& subject : subjects)
        sequences.insert(subject.sequence);
    return {sequences.begin(), sequences.end()};
}

int plannedCount(const std::string& sequence, Treatment treatment) {
    return static_cast<int>(std::count(sequence.begin(), sequence.end(), static_cast<char>(treatment)));
}

int observedCount(const Subject& subject, Treatment treatment) {
    return static_cast<int>(std::count_if(subject.observations.begin(), subject.observations.end(),
                                          [treatment](const Observation& one) { return one.treatment == treatment; }));
}

std::vector<Subject> corrected(std::vector<Subject> subjects) {
    for (Subject& subject : subjects)
        for (std::vector<Observation>* values : {&subject.observations, &subject.further})
            for (Observation& one : *values)
                one.logValue -= std::exchange(one.logAmount, 0);
    return subjects;
}

} // namespace beplan::analysis
