#pragma once
// The built-in validation suite: the published tables and worked examples of five papers, recomputed on this machine,
// and the exact engine against the simulator.

#include "core/numerics/control.h"

#include <optional>
#include <string>
#include <vector>

namespace beplan::validation {

enum class Verdict {
    Agrees,
    KnownErratum, ///< the source does not reproduce, and the result agrees with the independently computed value
    Fails
};

/// One row of the report. Its text is English, like the sources that it cites.
struct Check {
    std::string source;   ///< such as "Molins et al. 2017, Table 1"
    std::string quantity; ///< what was computed
    double published = 0; ///< for a comparison of the engines, the simulated value
    double computed = 0;
    double tolerance = 0; ///< on the difference from `independent` if there is one, or else from `published`
    Verdict verdict = Verdict::Fails;
    std::optional<double> independent; ///< set for a known erratum: what a second program gives
    std::optional<std::string> note;
};

/// Runs every check, in a fixed order that keeps the rows of one source together. Throws Cancelled.
std::vector<Check> runValidation(const Control& control = {});

} // namespace beplan::validation
