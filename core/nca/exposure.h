#pragma once

#include "core/data/profiles.h"
#include <cmath>

#include <span>

// The non-compartmental analysis of one profile after extravascular dosing. docs/methods.md has the rules. They are
// tested against closed forms, and reproduce Phoenix WinNonlin's published results.

namespace beplan::analysis {

struct CurvePoint {
    double time = 0;
    double value = 0;
    std::optional<std::size_t> sample; ///< none for a start that was not measured
};

/// ln C = intercept − rate·t
struct TerminalFit {
    double rate = 0;
    double intercept = 0;
    double adjustedR2 = 0;
    std::vector<std::size_t> points; ///< of the curve, ascending

    [[nodiscard]] double at(double time) const { return std::exp(intercept - rate * time); }
};

class Exposure {
public:
    /// None if the profile has no sample after the dose. At steady state the rules must have τ.
    static std::optional<Exposure> of(const Profile& profile, const ProfileRules& rules);

    /// From time 0, with any baseline subtracted.
    [[nodiscard]] const std::vector<CurvePoint>& curve() const { return curve_; }
    [[nodiscard]] const ProfileRules& rules() const { return rules_; }
    [[nodiscard]] const std::optional<TerminalFit>& fit() const { return fit_; }

    /// At steady state these two lie within the dosing interval.
    [[nodiscard]] const CurvePoint& peak() const { return curve_[peak_]; }
    [[nodiscard]] double lowest() const;
    /// The last positive value; the start if there is none.
    [[nodiscard]] const CurvePoint& last() const { return curve_[last_]; }
    [[nodiscard]] bool peaksAtFirstSample() const { return peak_ == 1; }
    /// As measured.
    [[nodiscard]] std::optional<double> predose() const { return predose_; }

    /// These are none beyond the last sample, unless there is a terminal fit or that sample is zero.
    [[nodiscard]] std::optional<double> at(double time) const;
    /// An infinite end stands for the last positive value.
    [[nodiscard]] std::optional<double> area(Interval hours) const;

    /// The share of AUC0-∞ that lies beyond the last positive value.
    [[nodiscard]] std::optional<double> extrapolatedShare() const;

private:
    Exposure() = default;
    [[nodiscard]] std::span<const CurvePoint> withinInterval() const;
    [[nodiscard]] bool fallsExponentially(const CurvePoint& from, const CurvePoint& to) const;

    ProfileRules rules_;
    std::vector<CurvePoint> curve_;
    std::optional<TerminalFit> fit_;
    std::optional<double> predose_;
    std::size_t peak_ = 0;
    std::size_t last_ = 0;
};

} // namespace beplan::analysis
