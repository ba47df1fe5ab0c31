#pragma once
// The options that say which data files to read, and how.

#include "app/cli/analysis_records.h"
#include "app/cli/command.h"
#include "core/data/read_options.h"
#include "core/study/trial.h"

#include <QStringList>

namespace beplan::cli {

/// The position of the option's word among `words`, as an enumerator.
template <class Enum>
std::optional<Enum> wordChoice(const Arguments& arguments, Option option, const QStringList& words) {
    if (!arguments.has(option))
        return std::nullopt;
    const qsizetype index = words.indexOf(QString::fromStdString(arguments.text(option)).toLower());
    if (index < 0)
        throw UsageError(option, "choose one of " + words.join(", ").toStdString() + ".");
    return static_cast<Enum>(index);
}

Options dataOptions();
analysis::ReadOptions readOptionsOf(const Arguments& arguments);

/// Those on how concentrations become metrics.
Options profileOptions();
ProfileRules profileRulesOf(const Arguments& arguments);
/// The names of the areas of --partial.
std::vector<std::string> partialAreasOf(const Arguments& arguments);

/// The file and any file of stage 2, each with the exclusions of its own subjects.
std::vector<StageData> stageDataOf(const Arguments& arguments, const analysis::Expectation& expected);

} // namespace beplan::cli
