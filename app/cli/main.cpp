#include "app/cli/command.h"
#include "app/cli/progress_line.h"
#include "app/console.h"
#include "core/document/text.h"
#include "core/study/study.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <csignal>
#include <iostream>

namespace beplan::cli {
namespace {

enum ExitStatus { kDone = 0, kFailed = 1, kBadInput = 2 };

std::atomic<bool> interrupted = false;

std::vector<Command> allCommands() {
    std::vector<Command> all;
    for (const auto group : {planningCommands, searchCommands, adviceCommands, compareCommands, programmeCommands,
                             cvCommands, analysisCommands, studyCommands})
        std::ranges::move(group(), std::back_inserter(all));
    return all;
}

void declare(CLI::App& program, const Command& command, Invocation& invocation) {
    CLI::App* sub = program.add_subcommand(std::string(command.name), std::string(command.help));
    for (const OptionRef option : command.options) {
        const auto keep = [&invocation, option](const std::string& word) {
            invocation.arguments.given[option->name] = word;
        };
        if (option->value.empty())
            sub->add_flag_callback(
                option->name, [keep] { keep({}); }, option->help);
        else if (option->namesMetrics)
            sub->add_option_function<std::vector<std::string>>(
                   option->name,
                   [&invocation, option](const std::vector<std::string>& words) {
                       for (const std::string& word : words)
                           if (word.find('=') != std::string::npos)
                               invocation.arguments.repeated[option->name].push_back(word);
                           else if (!invocation.arguments.given.emplace(option->name, word).second)
                               throw CLI::ValidationError(option->name,
                                                          "give it once for all metrics, or as NAME=A,B for each.");
                   },
                   option->help)
                ->type_name("[NAME=]" + option->value)
                ->allow_extra_args(false);
        else if (option->repeatable)
            sub->add_option(option->name, invocation.arguments.repeated[option->name], option->help)
                ->type_name(option->value)
                ->allow_extra_args(false);
        else
            sub->add_option_function<std::string>(option->name, keep, option->help)->type_name(option->value);
    }
    CLI::Option* json = sub->add_flag_callback(
        "--json", [&invocation] { invocation.format = Format::Json; }, "Print JSON");
    sub->add_flag_callback(
           "--csv", [&invocation] { invocation.format = Format::Csv; }, "Print CSV")
        ->excludes(json);
}

/// The option of this command that an error is about, with its colon.
std::string blame(const Command& command, const InputError& error) {
    for (const std::optional<std::size_t> metric : {error.metric(), std::optional<std::size_t>()})
        for (const OptionRef option : command.options)
            if (option->metric == metric && std::ranges::count(option->fields, error.field()) > 0 &&
                option != Option::File)
                return option->name + ": ";
    return {};
}

/// Among several results, the metric and the regulator to which a list belongs.
std::string ownerOf(const Output& output, const Record& result) {
    std::string owner;
    for (const auto& [name, value] : result.entries())
        if (const auto* text = std::get_if<std::string>(&value);
            output.results.size() > 1 && text != nullptr && (name == "metric" || name == "regulator"))
            owner += ' ' + *text;
    return owner;
}

void printLists(const Output& output) {
    for (const Record& result : output.results)
        for (const auto& [name, value] : result.entries())
            if (const auto* list = std::get_if<std::vector<Record>>(&value); list != nullptr && !list->empty()) {
                std::cout << "\n[" << name << "]" << ownerOf(output, result) << '\n';
                Output rows{*list};
                print(rows, Format::Table, std::cout, std::cerr);
            }
}

int execute(const Command& command, Invocation& invocation) {
    const auto complain = [](const std::string& message, ExitStatus status) {
        std::cerr << "beplan-cli: " << message << '\n';
        return status;
    };
    try {
        invocation.arguments.read(Option::Threads, Quantity::Whole, invocation.control.threads);
        if (invocation.arguments.has(Option::Threads) && !Interval{1, 1024}.contains(invocation.control.threads))
            throw UsageError(Option::Threads, "give a number from 1 to 1024.");
        invocation.control.stop = &interrupted;
        ProgressLine progress(errorsGoToTerminal() ? &std::cerr : nullptr);
        invocation.control.progress = [&progress](double share) { progress.reach(share); };
        Output output;
        progress.during([&] { output = command.run(invocation); });
        if (output.advance)
            output.advance = [&progress, advance = std::move(output.advance)](Output& next) {
                progress.during([&] { advance(next); });
            };
        print(output, invocation.format, std::cout, std::cerr);
        if (command.printsLists && invocation.format == Format::Table)
            printLists(output);
        if (!std::cout.flush())
            return complain("the output could not be written.", kFailed);
        return output.failed ? kFailed : kDone;
    } catch (const InputError& error) {
        return complain(blame(command, error) + Text::of(error.message()).toStdString(), kBadInput);
    } catch (const UsageError& error) {
        return complain(error.what(), kBadInput);
    } catch (const std::exception& error) {
        return complain(error.what(), kFailed);
    }
}

int runProgram() {
    CLI::App program("Plans and evaluates bioequivalence studies. A CV, ratio, power or rate is a fraction (0.30) or "
                     "has a percent sign (30%).\nA LIST is 12,18,24 or FROM:TO:STEP.",
                     "beplan-cli");
    program.set_version_flag("--version", "beplan-cli " + programVersion().toStdString());
    program.allow_windows_style_options(false); // a word that starts with a slash is a path
    program.require_subcommand(0, 1);
    program.get_formatter()->column_width(36);
    const std::vector<Command> commands = allCommands();
    Invocation invocation;
    for (const Command& command : commands)
        declare(program, command, invocation);

    // Qt's copy of the arguments is Unicode on every platform; CLI11 wants them last first.
    std::vector<std::string> words;
    for (const QString& word : QCoreApplication::arguments().sliced(1))
        words.insert(words.begin(), word.toStdString());
    try {
        program.parse(words);
    } catch (const CLI::Success& request) {
        return program.exit(request);
    } catch (const CLI::ParseError& error) {
        std::cerr << "beplan-cli: " << error.what() << ". See beplan-cli COMMAND --help.\n";
        return kBadInput;
    }
    for (const Command& command : commands)
        if (program.got_subcommand(std::string(command.name)))
            return execute(command, invocation);
    std::cerr << program.help();
    return kBadInput;
}

} // namespace
} // namespace beplan::cli

int main(int argc, char** argv) {
    beplan::useConsole();
    const QCoreApplication application(argc, argv);
    beplan::useDecimalPointInC();
    // Scripts read this program's output, so it is English, with decimal points, everywhere.
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
    std::signal(SIGINT, [](int) {
        beplan::cli::interrupted = true;
        std::signal(SIGINT, SIG_DFL);
    });
    try {
        return beplan::cli::runProgram();
    } catch (const std::exception& error) {
        std::cerr << "beplan-cli: " << error.what() << '\n';
        return beplan::cli::kFailed;
    }
}
