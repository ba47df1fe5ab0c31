#pragma once

#include "app/cli/output.h"
#include "app/cli/study_arguments.h"
#include "core/numerics/control.h"

namespace beplan::cli {

struct Invocation {
    Arguments arguments;
    Control control;
    Format format = Format::Table;
};

struct Command {
    std::string_view name;
    std::string_view help;
    Options options;
    Output (*run)(const Invocation&);
    bool printsLists = false; ///< the readable output also shows the lists within a result
};

std::vector<Command> planningCommands();  ///< power, tie, size
std::vector<Command> searchCommands();    ///< adjust, cost, optimize
std::vector<Command> adviceCommands();    ///< choose-n1, suggest
std::vector<Command> compareCommands();   ///< compare
std::vector<Command> programmeCommands(); ///< programme
std::vector<Command> cvCommands();        ///< cv, assurance, sensitivity, limits
std::vector<Command> analysisCommands();  ///< interval, interim, final, analyze, nca, randomize
std::vector<Command> studyCommands();     ///< run, list
Command analyzeCommand();
Command ncaCommand();
Command randomisationCommand();

} // namespace beplan::cli
