#pragma once

// The one place where an α rule becomes an α.

#include "core/design/level.h"
#include "core/numerics/control.h"
#include "core/numerics/roots.h"

namespace beplan {

/// The plan with the α, or the table, that its rule gives: rounded as it is printed, and never above the nominal level.
/// The rule stays. Where α follows the observed CV it is that at the assumed one, and a table that is there is kept. In
/// two stages both get the same. The latest answers are remembered. Throws InputError.
Plan settled(Plan plan, const Control& control = {});

/// α as a function of the observed CVwR, interpolated in a table that assumes equal variances.
Function alphaByObservedCv(const Plan& plan, const Control& control);
/// An allowance for that interpolation, added to the error of a probability. Beyond 40,000 df the table is no finer.
inline constexpr double kAlphaTableError = 4e-6;

/// How closely to solve for α, so that the root adds next to nothing to the error of this type I error.
double rootPrecision(const Probability& error, double tolerance);

/// The α at which a type I error that grows with α equals `nominal`, searched from `start`. None if even the
/// smallest α allowed exceeds it.
std::optional<double> alphaForError(const Function& errorAt, FunctionPoint start, double nominal, double precision);

} // namespace beplan
