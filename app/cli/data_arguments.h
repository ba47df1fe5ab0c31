#pragma once
// The options that say which data files to read, and how.

#include "app/cli/analysis_records.h"
#include "app/cli/command.h"
#include "core/data/read_options.h"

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

/// The metrics of the first file, in its order.
std::vector<std::string> metricsInData(const Arguments& arguments);
/// One metric of each file: `metric`, or else that of --metric, or else the only one.
std::vector<DataSource> dataSourcesOf(const Arguments& arguments, const std::optional<std::string>& metric = {});

} // namespace beplan::cli
