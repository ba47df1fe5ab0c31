#include "core/data/subject_data.h"

#include <algorithm>
#include <functional>
#include <set>

namespace beplan::analysis {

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

} // namespace beplan::analysis
