#pragma once
// Runs the commands within the test, and reads back only what they print.

#include "app/cli/command.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <sstream>

namespace beplan::testing {

/// Options with one value each; a later one replaces an earlier.
inline cli::Arguments argumentsOf(const QString& options) {
    cli::Arguments arguments;
    const QStringList words = options.split(u' ', Qt::SkipEmptyParts);
    for (qsizetype word = 0; word < words.size(); word += 2)
        arguments.given[words[word].toStdString()] = words.value(word + 1).toStdString();
    return arguments;
}

struct Printed {
    std::vector<QJsonObject> results;
    QStringList warnings;
};

inline Printed printedBy(std::string_view name, const QString& options) {
    for (const auto group : {cli::planningCommands, cli::searchCommands, cli::adviceCommands, cli::cvCommands,
                             cli::programmeCommands, cli::analysisCommands})
        for (const cli::Command& command : group()) {
            if (command.name != name)
                continue;
            const cli::Arguments arguments = argumentsOf(options);
            for (const auto& given : arguments.given)
                if (std::ranges::none_of(command.options, [&](cli::OptionRef one) { return one->name == given.first; }))
                    throw std::logic_error("the command does not take " + given.first);
            const cli::Invocation invocation{arguments};
            cli::Output output = command.run(invocation);
            std::ostringstream text;
            cli::print(output, cli::Format::Json, text, text);
            const QJsonDocument json = QJsonDocument::fromJson(QByteArray::fromStdString(text.str()));
            Printed printed{{}, json["warnings"].toVariant().toStringList()};
            for (const auto result : json["results"].toArray())
                printed.results.push_back(result.toObject());
            return printed;
        }
    throw std::logic_error("no such command");
}

} // namespace beplan::testing
