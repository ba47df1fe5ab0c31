#pragma once
// The α of a reference-scaled design, adjusted so that its type I error at one CVwR is the nominal level.

#include "core/design/characteristics.h"
#include "core/design/plan.h"
#include "core/numerics/control.h"

namespace beplan {

/// The α that the plan's policy gives; never above the nominal level. It belongs to the design: of the settings only
/// a tolerance below 1e-6 has an effect on it. The latest answers are remembered.
double settledAlpha(const Plan& plan, const Scenario& assumed, const EngineSettings& settings, const Control& control);

/// α as a function of the observed CVwR, interpolated in a table that assumes equal variances.
Function alphaByObservedCv(const Plan& plan, const Control& control);
/// An allowance for that interpolation, added to the error of a probability. Beyond 40,000 df the table is no finer.
inline constexpr double kAlphaTableError = 4e-6;

/// Forgets the levels and tables that are remembered, for the benchmark.
void forgetSettledAlphas();

/// The plan at its nominal level, and the assumed ratio of the variances at this CVwR: all that an α depends on.
Plan withoutLevel(Plan plan);
Scenario variancesAt(double cv, const Scenario& assumed);

/// How closely to solve for α, so that the root adds next to nothing to the error of this type I error.
double rootPrecision(const Probability& error, double tolerance);

/// The α at which a type I error that grows with α equals `nominal`, searched from `start`. None if even the
/// smallest α allowed exceeds it.
std::optional<double> alphaForError(const Function& errorAt, FunctionPoint start, double nominal, double precision);

} // namespace beplan
