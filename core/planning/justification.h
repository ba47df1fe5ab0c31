#pragma once

// The numbers that a protocol's text needs beside the design's results.

#include "core/planning/results.h"

namespace beplan {

/// Every regulator asks for a Cmax and an AUC, so a protocol states the rule for the one that was not planned too,
/// unless its α would need an assumed CV. That metric comes last.
Protocol statedProtocol(const Protocol& protocol, const Control& control = {});

/// A part's type I error with some number of subjects.
struct ErrorColumn {
    int subjects = 0;
    double alpha = 0;
    std::vector<Probability> errors; ///< at each CV, the highest over the covered ratios of the variances
};

/// For the planned size, and those to which dropouts or spare subjects may take it.
std::vector<ErrorColumn> errorsAroundSize(const Protocol& protocol, const Part& part, const std::vector<double>& cvs,
                                          const EngineSettings& settings, const Control& control = {});

} // namespace beplan
