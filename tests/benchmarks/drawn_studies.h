#pragma once
// Ordinary studies, drawn from a seed, and the commands that a user would put to them.

#include "core/study/study.h"
#include "tests/support/random_designs.h"

namespace beplan::benchmark {

/// One to four metrics, one to three regulators and one to five designs of any method and layout, some with unequal
/// CVs, dropouts or prices. Every design can be planned.
Study drawStudy(testing::RandomDesigns& random);

enum class Patience {
    Prompt, ///< a user waits for it
    Search  ///< an optimisation or a report
};

struct CommandLine {
    QStringList words;
    Patience patience = Patience::Prompt;
};

/// Each command that applies: to the study as it is saved at `path`, or to its first design.
std::vector<CommandLine> commandsFor(const Study& study, const QString& path);

} // namespace beplan::benchmark
