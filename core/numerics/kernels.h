#pragma once
// The inner loops of the exact engine, vectorised with Highway and dispatched at run time to the processor's widest
// instruction set. Φ has an absolute error below 3e-11, a chi density a relative error below 1e-11 up to
// 100,000 df.

#include "core/numerics/chi_law.h"
#include "core/numerics/gauss_rules.h"

#include <cstdint>
#include <span>

namespace beplan::kernels {

/// Replaces each value by Φ of it.
void normalCdf(std::span<double> values);

/// Multiplies each weight by the chi density at its node.
void weighByChiDensity(const ChiLaw& law, std::span<const double> nodes, std::span<double> weights);

/// The rule's sum of Φ(upper(s)) − Φ(lower(s)).
double normalMass(const GaussRule& rule, Line lower, Line upper);

/// ∫ over `range` of the chi density times Φ(upper(s)) − Φ(lower(s)).
double chiNormalMass(const ChiLaw& law, Interval range, const GaussRule& rule, Line lower, Line upper);

/// The same with the lines taken at √(offset + s²), and with their difference never below zero.
double chiNormalMassAtRoot(const ChiLaw& law, Interval range, const GaussRule& rule, double offset, Line lower,
                           Line upper);

/// Two independent standard normal variables (u, w) and the region between two hyperbolas,
/// limits.lower + r ≤ u ≤ limits.upper − r with r = curvature·√(offset + w²), cut by a slanted band.
struct Lens {
    Interval limits;
    double curvature = 0;
    double slant = 0;
};

/// The part of a lens with w in `range` and u + slant·w in `band`, over which neither edge changes its form.
struct LensSlice {
    Interval range;
    Interval band;
    double offset = 0;
    double weight = 0;
    const GaussRule* rule = nullptr;
};

/// A rough Φ is a shorter polynomial, with an absolute error below kRoughPhiError.
enum class Phi { Precise, Rough };
inline constexpr double kRoughPhiError = 1.5e-7;

/// The weighted sum of the slices' probabilities.
double lensMass(const Lens& lens, std::span<const LensSlice> slices, Phi precision = Phi::Precise);

/// The instruction sets that this build and this processor have in common, widest first.
struct Target {
    std::int64_t id = 0;
    const char* name = "";
};
std::vector<Target> availableTargets();
/// Confines all kernels to one of them, or with id 0 frees them again. For validation; no kernel may be running.
void useTarget(std::int64_t id);

} // namespace beplan::kernels
