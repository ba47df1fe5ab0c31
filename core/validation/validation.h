#pragma once
// The built-in validation suite: published tables and worked examples, recomputed on this machine,
// and the exact engine against the simulator.

#include "core/numerics/control.h"

#include <optional>
#include <string>
#include <vector>

namespace beplan::validation {

enum class Verdict {
    Agrees,
    KnownErratum,  ///< a second program shows that the printed value is off, and the cause is known
    NotReproduced, ///< a second program agrees with BEplan and not with the source, and nobody knows why
    Fails
};

/// What a computed value is held against.
enum class Basis { Publication, OtherProgram, OtherEngine, ClosedForm };

/// The value of a second program.
struct Independent {
    double value = 0;
    double tolerance = 0;
    std::string call; ///< an R expression that gives the value with the versions of kIndependentPrograms
};

inline constexpr const char* kIndependentPrograms =
    "R 4.2.2, PowerTOST 1.5-7, Power2Stage 0.5.4.9000, nlme 3.1-162, lmerTest 3.1-3";

/// One row of the report. Its text is English, like the sources that it cites.
struct Check {
    std::string source;   ///< such as "Molins et al. 2017, Table 1"
    std::string quantity; ///< what was computed
    double published = 0; ///< or the other program's, or the simulated value
    double computed = 0;
    double tolerance = 0; ///< on the difference from `published`
    Basis basis = Basis::Publication;
    Verdict verdict = Verdict::Fails;
    std::optional<Independent> independent; ///< where there is no published value, or BEplan does not get it
    std::optional<std::string> note;

    /// The one that the verdict rests on.
    [[nodiscard]] double decidingTolerance() const { return independent ? independent->tolerance : tolerance; }
};

/// Runs every check, in a fixed order that keeps the rows of one source together. Throws Cancelled.
std::vector<Check> runValidation(const Control& control = {});

} // namespace beplan::validation
