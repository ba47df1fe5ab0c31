#include "core/data/stage_joining.h"

#include "core/data/vocabulary.h"
#include "core/input/input_error.h"

#include <algorithm>
#include <unordered_set>

namespace beplan::analysis {

SubjectData joinStages(const SubjectData& first, const SubjectData& second) {
    if (hasSecondStage(first.subjects))
        throw InputError(Field::DataFile, Message::tr("The first data already hold subjects of stage 2. Give both "
                                                      "stages together, or each on its own."));
    if (std::any_of(second.subjects.begin(), second.subjects.end(),
                    [&second](const Subject& subject) { return subject.stage != second.subjects.front().stage; }))
        throw InputError(Field::DataFile, Message::tr("The data added as stage 2 hold two stages. Give both stages "
                                                      "together, or each on its own."));
    if ((kindOf(first.subjects) == StudyKind::Parallel) != (kindOf(second.subjects) == StudyKind::Parallel))
        throw InputError(Field::DataFile, Message::tr("The two stages have different designs. Check their periods "
                                                      "and sequences."));
    std::unordered_set<std::string> codes;
    for (const Subject& subject : first.subjects)
        codes.insert(labelKey(subject.id));
    SubjectData both{first.metric, first.subjects};
    for (Subject subject : second.subjects) {
        if (codes.contains(labelKey(subject.id)))
            throw InputError(Field::DataFile, Message::tr("Subject %1 is in the data of both stages. Add only the new "
                                                          "subjects as stage 2, with codes of their own.")
                                                  .with(excerpt(subject.id)));
        subject.stage = 1;
        both.subjects.push_back(std::move(subject));
    }
    return both;
}

} // namespace beplan::analysis
